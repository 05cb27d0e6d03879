<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP" sourcelanguage="en">
<context>
<name>Teashi</name>
<message>
<location filename="../../core/agreement.py" />
<source>Agreement needs at least three pairs of values. Measure more.</source>
<translation>一致度の計算には 3 組以上の値が必要です。測定を追加してください。</translation>
</message>
<message>
<location filename="../../core/alignment.py" />
<source>the recordings share no movement to align them by. Use ones made at the same time.</source>
<translation>時刻合わせに使える共通の動きがありません。同時に測定した記録を使ってください。</translation>
</message>
<message>
<location filename="../../core/calibration/accelerometer.py" />
<source>At rest the accelerometer is far from 1 g. Check its range and unit.</source>
<translation>静止時の加速度が 1 g から大きく外れています。レンジと単位を確認してください。</translation>
</message>
<message>
<location filename="../../core/calibration/accelerometer.py" />
<source>The faces were not square to each other, so the cross-axis terms are left at zero. Fix the sensor in a square box, on a level table.</source>
<translation>各面が直交していないため、他軸感度はゼロのままにします。センサを直方体の箱に固定し、水平な机に置いてください。</translation>
</message>
<message>
<location filename="../../core/calibration/accelerometer.py" />
<source>The accelerometer's errors are unusually large. Repeat; if they stay, replace the sensor.</source>
<translation>加速度センサの誤差が異常に大きくなっています。やり直し、改善しなければセンサを交換してください。</translation>
</message>
<message>
<location filename="../../core/calibration/accelerometer.py" />
<source>It never lay still with these axes up: {faces}. Record it for 3 s on each of those faces, hands off, and give both recordings.</source>
<translation>次の軸を上にして静止した区間がありません: {faces}。それぞれの面で手を離して 3 秒記録し、両方の記録を指定してください。</translation>
</message>
<message>
<location filename="../../core/calibration/belonging.py" />
<source>The calibration comes from simulated data. Calibrate the real sensors.</source>
<translation>模擬データによる較正です。実際のセンサを較正してください。</translation>
</message>
<message>
<location filename="../../core/calibration/belonging.py" />
<source>The sensor calibration was not applied to {sensor}, as it is for {known}. If that is the same sensor, give it the same name in both.</source>
<translation>センサ較正は {known} 用のため、{sensor} には適用していません。同じセンサであれば、両方で名前をそろえてください。</translation>
</message>
<message>
<location filename="../../core/calibration/belonging.py" />
<source>a sensor with no name</source>
<translation>名前のないセンサ</translation>
</message>
<message>
<location filename="../../core/calibration/belonging.py" />
<source>The sensor calibration was applied to {sensor} ({parts}).</source>
<translation>{sensor} にセンサ較正を適用しました（{parts}）。</translation>
</message>
<message>
<location filename="../../core/calibration/belonging.py" />
<source>The sensor calibration was not applied to {sensor}, as several sensors have that name. Give each a prefix, as in left.acc_x, and calibrate them under those names.</source>
<translation>同じ名前のセンサが複数あるため、{sensor} にはセンサ較正を適用していません。left.acc_x のようにそれぞれに接頭辞を付け、その名前で較正してください。</translation>
</message>
<message>
<location filename="../../core/calibration/belonging.py" />
<source>The sensor calibration was not applied to {sensor}, as it seems to be another sensor's: at rest it gives {after:.2f} m/s², against {before:.2f} without it. Calibrate this sensor.</source>
<translation>センサ較正は別のセンサのものと思われるため、{sensor} には適用していません。静止時の値は較正ありで {after:.2f} m/s²、較正なしで {before:.2f} です。このセンサを較正してください。</translation>
</message>
<message>
<location filename="../../core/calibration/compass.py" />
<source>The recordings differ in the magnetometer's unit. Give them the same.</source>
<translation>記録によって地磁気の単位が異なります。同じ単位にしてください。</translation>
</message>
<message>
<location filename="../../core/calibration/compass.py" />
<source>The magnetometer gave too few different readings. Turn it every way for half a minute.</source>
<translation>地磁気センサの値の変化が少なすぎます。30 秒間、あらゆる向きに回してください。</translation>
</message>
<message>
<location filename="../../core/calibration/compass.py" />
<source>The field was not steady, or the sensor was hardly turned. Turn it every way, away from iron and magnets, or use only the part of the recording where that was so.</source>
<translation>磁場が安定していないか、センサがほとんど回されていません。鉄や磁石から離してあらゆる向きに回すか、そのようにした区間だけを使ってください。</translation>
</message>
<message>
<location filename="../../core/calibration/compass.py" />
<source>The magnetometer saw too few directions to find its offset. Turn it about all three axes, upside down too, away from iron and magnets.</source>
<translation>地磁気センサの向きが少なく、オフセットを求められません。鉄や磁石から離し、裏返しも含めて 3 軸すべての周りに回してください。</translation>
</message>
<message>
<location filename="../../core/calibration/compass.py" />
<source>Only hard iron is corrected: these directions ({share:.0%} of all) do not determine soft iron, and any there is shifts the offset. Turn the sensor more ways, in a steady field.</source>
<translation>ハードアイアンのみ補正します。この向き（全体の {share:.0%}）ではソフトアイアンが定まらず、その影響でオフセットがずれることがあります。安定した磁場で、さらに多くの向きに回してください。</translation>
</message>
<message>
<location filename="../../core/calibration/compass.py" />
<source>The corrected field still varies by {spread:.1%}, and {strays:.1%} of the samples lie far off. Repeat it further from iron and magnets.</source>
<translation>補正後も磁場が {spread:.1%} 変動し、サンプルの {strays:.1%} が大きく外れています。鉄や磁石からさらに離れてやり直してください。</translation>
</message>
<message>
<location filename="../../core/calibration/compass.py" />
<source>A field of {field:.3g} uT is not the Earth's. Check the unit, and move away from iron.</source>
<translation>{field:.3g} uT は地磁気の大きさではありません。単位を確認し、鉄から離れてください。</translation>
</message>
<message>
<location filename="../../core/calibration/corrections.py" />
<source>this is not a sensor calibration. Choose another file.</source>
<translation>センサの較正ファイルではありません。別のファイルを選んでください。</translation>
</message>
<message>
<location filename="../../core/calibration/corrections.py" />
<source>the calibration comes from a newer Teashi. Update Teashi.</source>
<translation>新しい版の Teashi で作られた較正です。Teashi を更新してください。</translation>
</message>
<message>
<location filename="../../core/calibration/corrections.py" />
<source>the calibration is damaged. Restore it from a backup, or calibrate again.</source>
<translation>較正が破損しています。バックアップから復元するか、較正し直してください。</translation>
</message>
<message>
<location filename="../../core/calibration/corrections.py" />
<source>The {quantity} columns are in "{unit}", but were calibrated in "{known}". Give both recordings the same unit.</source>
<translation>{quantity} の列の単位は「{unit}」ですが、較正時は「{known}」でした。両方の記録を同じ単位にしてください。</translation>
</message>
<message>
<location filename="../../core/calibration/corrections.py" />
<source>The calibration does not cover {quantity}, which is unchanged.</source>
<translation>{quantity} は較正に含まれないため、補正していません。</translation>
</message>
<message>
<location filename="../../core/calibration/corrections.py" />
<source>The calibration covers none of these sensors; it is for {known}. Choose this set's calibration, or give the columns the same prefixes.</source>
<translation>この較正は {known} 用で、どのセンサにも該当しません。このセットの較正を選ぶか、列の接頭辞をそろえてください。</translation>
</message>
<message>
<location filename="../../core/calibration/corrections.py" />
<source>The sensor with no name was taken to be {name}.</source>
<translation>名前のないセンサを {name} とみなしました。</translation>
</message>
<message>
<location filename="../../core/calibration/faces.py" />
<source>Gravity on Earth is 9.76 to 9.84 m/s^2. Give it in that unit.</source>
<translation>地上の重力加速度は 9.76〜9.84 m/s^2 です。この単位で入力してください。</translation>
</message>
<message>
<location filename="../../core/calibration/gyroscope.py" />
<source>The gyroscope's offset needs a rest. Leave it still between the moves.</source>
<translation>ジャイロセンサのオフセットを求めるには静止区間が必要です。動作の合間に静止させてください。</translation>
</message>
<message>
<location filename="../../core/calibration/gyroscope.py" />
<source>The gyroscope's offset differs by {rate:.1f} deg/s between rests. Let it warm up, and check that all recordings are of the same sensor.</source>
<translation>ジャイロセンサのオフセットが静止区間の間で {rate:.1f} deg/s 異なります。暖機を行い、すべて同じセンサの記録か確認してください。</translation>
</message>
<message>
<location filename="../../core/calibration/gyroscope.py" />
<source>The gyroscope's scale was not measured. Record a whole turn about each axis.</source>
<translation>ジャイロセンサの感度は測定していません。各軸の周りに 1 回転させて記録してください。</translation>
</message>
<message>
<location filename="../../core/calibration/gyroscope.py" />
<source>There is no whole turn about these axes: {axes}. With each of them upright, rest the sensor against an edge, slide it once around and back to the edge, and let it rest. If you did, check the rate and the gyroscope's unit.</source>
<translation>次の軸の周りの 1 回転がありません: {axes}。各軸を鉛直にしてセンサを縁に当てて静止させ、滑らせて 1 回転し、縁に戻して静止させてください。実施済みなら、サンプリング周波数とジャイロセンサの単位を確認してください。</translation>
</message>
<message>
<location filename="../../core/calibration/gyroscope.py" />
<source>samples were lost, or it went too fast to measure</source>
<translation>サンプルが欠落したか、回転が速すぎました</translation>
</message>
<message>
<location filename="../../core/calibration/gyroscope.py" />
<source>it was moved again just before or after the turn</source>
<translation>回転の直前または直後に動かされました</translation>
</message>
<message>
<location filename="../../core/calibration/gyroscope.py" />
<source>the turns differ by {angle:.0f} degrees</source>
<translation>回転どうしが {angle:.0f} 度異なります</translation>
</message>
<message>
<location filename="../../core/calibration/gyroscope.py" />
<source>a turn reads as {angle:.0f} degrees</source>
<translation>1 回転が {angle:.0f} 度と測定されました</translation>
</message>
<message>
<location filename="../../core/calibration/gyroscope.py" />
<source>The gyroscope's {axis} scale is doubtful: {reason}. Repeat that turn slowly, from edge to edge.</source>
<translation>ジャイロセンサの {axis} 軸の感度は不確かです: {reason}。縁から縁まで、ゆっくり回し直してください。</translation>
</message>
<message>
<location filename="../../core/calibration/noise.py" />
<source>The rest is too short. Record a minute for white noise, and some hours for the other terms.</source>
<translation>静止時間が短すぎます。白色雑音には 1 分、その他の項には数時間記録してください。</translation>
</message>
<message>
<location filename="../../core/calibration/noise.py" />
<source>The recording has pauses. Only its longest part, {seconds:.0f} s, is used.</source>
<translation>記録に中断があります。最も長い {seconds:.0f} 秒の区間だけを使います。</translation>
</message>
<message>
<location filename="../../core/calibration/noise.py" />
<source>{lost:.0%} of the samples were lost, so white noise reads high.</source>
<translation>サンプルの {lost:.0%} が欠落したため、白色雑音が大きめに出ます。</translation>
</message>
<message>
<location filename="../../core/calibration/noise.py" />
<source>White noise</source>
<translation>白色雑音</translation>
</message>
<message>
<location filename="../../core/calibration/noise.py" />
<source>Check for vibration, filtering and coarse rounding.</source>
<translation>振動、フィルタ、粗い丸めがないか確認してください。</translation>
</message>
<message>
<location filename="../../core/calibration/noise.py" />
<source>Bias instability</source>
<translation>バイアス不安定性</translation>
</message>
<message>
<location filename="../../core/calibration/noise.py" />
<source>Record for longer.</source>
<translation>さらに長く記録してください。</translation>
</message>
<message>
<location filename="../../core/calibration/noise.py" />
<source>Random walk</source>
<translation>ランダムウォーク</translation>
</message>
<message>
<location filename="../../core/calibration/noise.py" />
<source>Record for longer, at a steady temperature.</source>
<translation>一定の温度で、さらに長く記録してください。</translation>
</message>
<message>
<location filename="../../core/calibration/noise.py" />
<source>{term} is left out for {channels}, as the curve does not show its slope. {remedy}</source>
<translation>曲線にその傾きが現れないため、{channels} の{term}は省きました。{remedy}</translation>
</message>
<message>
<location filename="../../core/calibration/noise.py" />
<source>The sensor moved, as at {time:.0f} s. Use only a part where it lay still.</source>
<translation>{time:.0f} 秒付近などでセンサが動きました。静止していた区間だけを使ってください。</translation>
</message>
<message>
<location filename="../../core/calibration/noise.py" />
<source>The sensor was disturbed, as at {time:.0f} s, which adds to its noise. Leave that out.</source>
<translation>{time:.0f} 秒付近などで外乱があり、雑音が増えています。その区間を除いてください。</translation>
</message>
<message>
<location filename="../../core/calibration/selection.py" />
<source>No sensor has the channels {needed}. Check the column names.</source>
<translation>チャネル {needed} を持つセンサがありません。列名を確認してください。</translation>
</message>
<message>
<location filename="../../core/calibration/selection.py" />
<source>There is no recording. Give at least one.</source>
<translation>記録がありません。1 つ以上指定してください。</translation>
</message>
<message>
<location filename="../../core/calibration/selection.py" />
<source>There is no sensor {name}. Use the prefix of its columns, as s01 in s01.acc_x.</source>
<translation>センサ {name} はありません。s01.acc_x の s01 のように、列の接頭辞を指定してください。</translation>
</message>
<message>
<location filename="../../core/calibration/selection.py" />
<source>{first} {rest}</source>
<translation>{first}{rest}</translation>
</message>
<message>
<location filename="../../core/devices/collector.py" />
<source>No samples arrived. Check the devices.</source>
<translation>サンプルが届きませんでした。機器を確認してください。</translation>
</message>
<message>
<location filename="../../core/devices/driving.py" />
<source>The model was trained on simulated signals, but the device is real.</source>
<translation>モデルは模擬信号で学習していますが、機器は実機です。</translation>
</message>
<message>
<location filename="../../core/devices/driving.py" />
<source>{cause} Train one on this person.</source>
<translation>{cause}この対象者で学習してください。</translation>
</message>
<message>
<location filename="../../core/devices/driving.py" />
<source>The hand has no pose for {names}, and stays still.</source>
<translation>{names} に対応する手の形がないため、手は動きません。</translation>
</message>
<message>
<location filename="../../core/devices/driving.py" />
<source>Decoding has stopped: {reason}</source>
<translation>識別が停止しました: {reason}</translation>
</message>
<message>
<location filename="../../core/devices/faults.py" />
<source>A fault in Teashi cost some samples, and the gap is marked. Repeat the measurement if the gap matters.</source>
<translation>Teashi の内部エラーで一部のサンプルが失われ、欠測として記録しました。評価に影響する場合は測定をやり直してください。</translation>
</message>
<message>
<location filename="../../core/devices/health.py" />
<source>Silent: {names}. Check the sensor's wiring.</source>
<translation>無応答: {names}。センサの配線を確認してください。</translation>
</message>
<message>
<location filename="../../core/devices/health.py" />
<source>Flat: {names}. Check the sensor's wiring.</source>
<translation>信号が平坦: {names}。センサの配線を確認してください。</translation>
</message>
<message>
<location filename="../../core/devices/health.py" />
<source>Clipped: {names}. Set a wider range or less gain.</source>
<translation>飽和: {names}。レンジを広げるか、ゲインを下げてください。</translation>
</message>
<message>
<location filename="../../core/devices/link.py" />
<source>No samples arrive. Check the device's power and its baud rate.</source>
<translation>サンプルが届きません。機器の電源とボーレートを確認してください。</translation>
</message>
<message>
<location filename="../../core/devices/link.py" />
<source>The stream is lost. Start its program again; it reconnects by itself.</source>
<translation>ストリームが途絶えました。送信側のプログラムを再起動すると、自動で再接続します。</translation>
</message>
<message>
<location filename="../../core/devices/link.py" />
<source>The connection is lost. Plug it in again; it reconnects by itself.</source>
<translation>接続が切れました。挿し直すと、自動で再接続します。</translation>
</message>
<message>
<location filename="../../core/devices/live_emg.py" />
<source>Waiting for the signal.</source>
<translation>信号を待っています。</translation>
</message>
<message>
<location filename="../../core/devices/live_emg.py" />
<source>No samples arrive. Check the device's power and its cable.</source>
<translation>サンプルが届きません。機器の電源とケーブルを確認してください。</translation>
</message>
<message>
<location filename="../../core/devices/live_emg.py" />
<source>Samples are missing. Check the device and its connection.</source>
<translation>サンプルが欠落しています。機器と接続を確認してください。</translation>
</message>
<message>
<location filename="../../core/devices/live_emg.py" />
<source>The signal is flat. Check the electrodes and the amplifier.</source>
<translation>信号が平坦です。電極とアンプを確認してください。</translation>
</message>
<message>
<location filename="../../core/devices/live_emg.py" />
<source>The decoder is unsure. Make the posture more clearly.</source>
<translation>識別結果が不確かです。手姿勢をはっきり作ってください。</translation>
</message>
<message>
<location filename="../../core/devices/lsl.py" />
<source>LSL: {name}</source>
<translation>LSL: {name}</translation>
</message>
<message>
<location filename="../../core/devices/lsl.py" />
<source>this LSL stream was found, but does not answer. Check the firewalls.</source>
<translation>この LSL ストリームは見つかりましたが、応答しません。ファイアウォールを確認してください。</translation>
</message>
<message>
<location filename="../../core/devices/lsl.py" />
<source>no LSL stream has this name. Start its program, and check the name and the firewall.</source>
<translation>この名前の LSL ストリームはありません。送信側のプログラムを起動し、名前とファイアウォールを確認してください。</translation>
</message>
<message>
<location filename="../../core/devices/lsl.py" />
<source>several LSL streams have this name. Add one of their sources, as in lsl:NAME@SOURCE: {sources}</source>
<translation>同じ名前の LSL ストリームが複数あります。lsl:NAME@SOURCE のように送信元を付けてください: {sources}</translation>
</message>
<message>
<location filename="../../core/devices/lsl.py" />
<source>No samples arrive. Check the device, and that its LSL program is sending.</source>
<translation>サンプルが届きません。機器と、その LSL プログラムが送信中かを確認してください。</translation>
</message>
<message>
<location filename="../../core/devices/lsl.py" />
<source>Its time stamps are not on LSL's clock, so they are placed by arrival.</source>
<translation>タイムスタンプが LSL の時計に基づいていないため、到着時刻を使います。</translation>
</message>
<message>
<location filename="../../core/devices/lsl.py" />
<source>The stream does not name its channels. Name them when connecting.</source>
<translation>ストリームにチャネル名がありません。接続時に名前を付けてください。</translation>
</message>
<message>
<location filename="../../core/devices/lsl.py" />
<source>No usable unit for {names}, so bare numbers are kept. Add units, as in acc_x [g].</source>
<translation>{names} の単位が不明なため、数値のまま保存します。acc_x [g] のように単位を付けてください。</translation>
</message>
<message>
<location filename="../../core/devices/lsl_channels.py" />
<source>it has {count} channels, but {given} are named. Name each one, as in emg1..8 [uV].</source>
<translation>チャネルは {count} 個ですが、名前は {given} 個です。emg1..8 [uV] のように、すべてに名前を付けてください。</translation>
</message>
<message>
<location filename="../../core/devices/lsl_channels.py" />
<source>Every channel needs a name, as in: emg1..8 [uV],force [N]</source>
<translation>すべてのチャネルに名前が必要です。例: emg1..8 [uV],force [N]</translation>
</message>
<message>
<location filename="../../core/devices/lsl_library.py" />
<source>Lab Streaming Layer cannot be loaded. Install liblsl, or name its file in PYLSL_LIB.</source>
<translation>Lab Streaming Layer を読み込めません。liblsl をインストールするか、PYLSL_LIB にそのファイルを指定してください。</translation>
</message>
<message>
<location filename="../../core/devices/lsl_out.py" />
<source>The LSL stream "{name}" cannot be opened. Check its name and the network.</source>
<translation>LSL ストリーム「{name}」を開けません。名前とネットワークを確認してください。</translation>
</message>
<message>
<location filename="../../core/devices/playback.py" />
<source>Replay</source>
<translation>再生</translation>
</message>
<message>
<location filename="../../core/devices/playback.py" />
<source>Simulated</source>
<translation>模擬</translation>
</message>
<message>
<location filename="../../core/devices/playback.py" />
<source>"{value}" is not known. Choose from {known}.</source>
<translation>「{value}」は使えません。{known} から選んでください。</translation>
</message>
<message>
<location filename="../../core/devices/profiles.py" />
<source>the file is damaged. Restore it from a backup.</source>
<translation>ファイルが破損しています。バックアップから復元してください。</translation>
</message>
<message>
<location filename="../../core/devices/recorder.py" />
<source>It changed its columns, so the later samples are a stream of their own.</source>
<translation>途中で列の構成が変わったため、以降のサンプルは別のストリームとして保存しました。</translation>
</message>
<message>
<location filename="../../core/devices/recorder.py" />
<source>Gaps: {count}.</source>
<translation>欠測: {count} 回。</translation>
</message>
<message>
<location filename="../../core/devices/recorder.py" />
<source>Samples lost: {count}.</source>
<translation>欠落サンプル: {count} 個。</translation>
</message>
<message>
<location filename="../../core/devices/recorder.py" />
<source>Garbled lines or frames skipped: {count}.</source>
<translation>読み飛ばした不正な行またはフレーム: {count} 個。</translation>
</message>
<message>
<location filename="../../core/devices/recorder.py" />
<source>The disk is full, so the recording stopped. What came before is kept. Free some space.</source>
<translation>ディスクが満杯のため、記録を停止しました。それまでのデータは保存されています。空き容量を増やしてください。</translation>
</message>
<message>
<location filename="../../core/devices/recorder.py" />
<source>The study's folder has gone, so the recording stopped. Connect its disk again.</source>
<translation>スタディのフォルダーが見つからないため、記録を停止しました。ディスクを接続し直してください。</translation>
</message>
<message>
<location filename="../../core/devices/recorder.py" />
<source>The recording stopped, and what came before is kept: {reason}</source>
<translation>記録が停止しました。それまでのデータは保存されています: {reason}</translation>
</message>
<message>
<location filename="../../core/devices/serial_binary.py" />
<source>The board speaks version {version} of the serial protocol, which is not known here. Update Teashi.</source>
<translation>基板は未対応のシリアルプロトコル（第 {version} 版）を使っています。Teashi を更新してください。</translation>
</message>
<message>
<location filename="../../core/devices/serial_layout.py" />
<source>The board's description does not match its layout number. Correct its firmware.</source>
<translation>基板の自己記述がレイアウト番号と一致しません。ファームウェアを修正してください。</translation>
</message>
<message>
<location filename="../../core/devices/serial_layout.py" />
<source>The board's description of channel {number} cannot be used. Correct its name, unit, type or scale in the firmware.</source>
<translation>基板のチャネル {number} の記述を使えません。ファームウェアで名前、単位、型、倍率を修正してください。</translation>
</message>
<message>
<location filename="../../core/devices/serial_port.py" />
<source>{baud} is no baud rate. Use the board's, such as 115200.</source>
<translation>{baud} はボーレートとして使えません。115200 など、基板の値を指定してください。</translation>
</message>
<message>
<location filename="../../core/devices/serial_port.py" />
<source>Samples arrive, but the board has not yet described its channels.</source>
<translation>サンプルは届いていますが、基板からチャネルの記述がまだ届いていません。</translation>
</message>
<message>
<location filename="../../core/devices/serial_port.py" />
<source>Rows of {count} numbers arrive, but no header. Name the columns in the device's settings.</source>
<translation>{count} 個の数値の行が届いていますが、ヘッダーがありません。機器の設定で列名を指定してください。</translation>
</message>
<message>
<location filename="../../core/devices/serial_port.py" />
<source>What arrives cannot be read. Check the baud rate and the number of columns.</source>
<translation>届いたデータを読めません。ボーレートと列数を確認してください。</translation>
</message>
<message>
<location filename="../../core/devices/serial_port.py" />
<source>there is no such port. Plug the board in, and check the port's name.</source>
<translation>このポートはありません。基板を接続し、ポート名を確認してください。</translation>
</message>
<message>
<location filename="../../core/devices/serial_port.py" />
<source>another program is using this port. Close it there first.</source>
<translation>ほかのプログラムがこのポートを使用中です。先にそちらを閉じてください。</translation>
</message>
<message>
<location filename="../../core/devices/serial_port.py" />
<source>access is denied. On Linux, add your user to the group dialout and log in again.</source>
<translation>アクセスが拒否されました。Linux では、ユーザーを dialout グループに追加してログインし直してください。</translation>
</message>
<message>
<location filename="../../core/devices/serial_port.py" />
<source>this cannot be opened as a serial port ({reason}). Check its name and baud rate.</source>
<translation>シリアルポートとして開けません（{reason}）。名前とボーレートを確認してください。</translation>
</message>
<message>
<location filename="../../core/devices/serial_text.py" />
<source>Every column needs a name, as in: time [ms],acc_x [g],acc_y [g]</source>
<translation>すべての列に名前が必要です。例: time [ms],acc_x [g],acc_y [g]</translation>
</message>
<message>
<location filename="../../core/devices/servos.py" />
<source>the port is being opened.</source>
<translation>ポートを開いています。</translation>
</message>
<message>
<location filename="../../core/devices/servos.py" />
<source>the port takes no data. Check the hand's board.</source>
<translation>ポートがデータを受け付けません。義手の基板を確認してください。</translation>
</message>
<message>
<location filename="../../core/devices/specs.py" />
<source>"{spec}" names no device. Write serial:PORT, lsl:NAME, profile:NAME, replay:FILE or simulated.</source>
<translation>「{spec}」は機器の指定として使えません。serial:PORT、lsl:NAME、profile:NAME、replay:FILE、simulated のいずれかで指定してください。</translation>
</message>
<message>
<location filename="../../core/devices/specs.py" />
<source>There is no profile "{name}". Save it in the window.</source>
<translation>プロファイル「{name}」はありません。ウィンドウで保存してください。</translation>
</message>
<message>
<location filename="../../core/emg/control/grasping.py" />
<source>Block, 30 mm</source>
<translation>ブロック 30 mm</translation>
</message>
<message>
<location filename="../../core/emg/control/grasping.py" />
<source>Block, 15 mm</source>
<translation>ブロック 15 mm</translation>
</message>
<message>
<location filename="../../core/emg/control/grasping.py" />
<source>Block, 10 mm</source>
<translation>ブロック 10 mm</translation>
</message>
<message>
<location filename="../../core/emg/control/grasping.py" />
<source>Ball, high</source>
<translation>ボール（高）</translation>
</message>
<message>
<location filename="../../core/emg/control/grasping.py" />
<source>Ball, low</source>
<translation>ボール（低）</translation>
</message>
<message>
<location filename="../../core/emg/control/grasping.py" />
<source>Card</source>
<translation>カード</translation>
</message>
<message>
<location filename="../../core/emg/control/grasping.py" />
<source>Block, 7 mm</source>
<translation>ブロック 7 mm</translation>
</message>
<message>
<location filename="../../core/emg/control/grasping.py" />
<source>{model}, fixed fast</source>
<translation>{model}（高速固定）</translation>
</message>
<message>
<location filename="../../core/emg/control/grasping.py" />
<source>{model}, fixed slow</source>
<translation>{model}（低速固定）</translation>
</message>
<message>
<location filename="../../core/emg/control/grasping.py" />
<source>Choose at least one decoder, and none twice.</source>
<translation>識別器を重複なく 1 つ以上選んでください。</translation>
</message>
<message>
<location filename="../../core/emg/control/grasping.py" />
<source>Give 1 to 100 trials, and 1 to 20 rounds.</source>
<translation>試行は 1〜100 回、巡回は 1〜20 回にしてください。</translation>
</message>
<message>
<location filename="../../core/emg/control/motion.py" />
<source>The top speed must be above zero and at most 1000°/s. Correct it.</source>
<translation>最高速度は 0 より大きく 1000°/s 以下にしてください。</translation>
</message>
<message>
<location filename="../../core/emg/control/reaching.py" />
<source>None of the model's postures moves the hand. Choose another model.</source>
<translation>このモデルには手を動かす手姿勢がありません。別のモデルを選んでください。</translation>
</message>
<message>
<location filename="../../core/emg/control/reaching.py" />
<source>Give 1 to 100 repeats, and a tolerance of 1° to 20°.</source>
<translation>繰り返しは 1〜100 回、許容誤差は 1°〜20° にしてください。</translation>
</message>
<message>
<location filename="../../core/emg/control/reaching.py" />
<source>The time limit must be longer than the hold, and at most 600 s.</source>
<translation>制限時間は保持時間より長く、600 秒以下にしてください。</translation>
</message>
<message>
<location filename="../../core/emg/control/tables.py" />
<source>Decoder</source>
<translation>識別器</translation>
</message>
<message>
<location filename="../../core/emg/control/tables.py" />
<source>Total</source>
<translation>合計</translation>
</message>
<message>
<location filename="../../core/emg/control/tables.py" />
<source>Mean failures in a trial</source>
<translation>1 試行あたりの平均失敗数</translation>
</message>
<message>
<location filename="../../core/emg/control/tables.py" />
<source>Completed [%]</source>
<translation>達成率 [%]</translation>
</message>
<message>
<location filename="../../core/emg/control/tables.py" />
<source>Attempts</source>
<translation>試技数</translation>
</message>
<message>
<location filename="../../core/emg/control/tables.py" />
<source>Mean approach time [s], without failures or times of 30 s or more</source>
<translation>平均到達時間 [s]（失敗と 30 秒以上を除く）</translation>
</message>
<message>
<location filename="../../core/emg/control/tables.py" />
<source>What was decoded [%]</source>
<translation>識別結果 [%]</translation>
</message>
<message>
<location filename="../../core/emg/control/tables.py" />
<source>What was decoded in whole trials with no failure [%]</source>
<translation>失敗のない試行全体での識別結果 [%]</translation>
</message>
<message>
<location filename="../../core/emg/control/tables.py" />
<source>Weak</source>
<translation>弱</translation>
</message>
<message>
<location filename="../../core/emg/control/tables.py" />
<source>Medium</source>
<translation>中</translation>
</message>
<message>
<location filename="../../core/emg/control/tables.py" />
<source>Strong</source>
<translation>強</translation>
</message>
<message>
<location filename="../../core/emg/control/tables.py" />
<source>Force</source>
<translation>力</translation>
</message>
<message>
<location filename="../../core/emg/control/tables.py" />
<source>None</source>
<translation>なし</translation>
</message>
<message>
<location filename="../../core/emg/control/tables.py" />
<source>Trial</source>
<translation>試行</translation>
</message>
<message>
<location filename="../../core/emg/control/tables.py" />
<source>Round</source>
<translation>巡回</translation>
</message>
<message>
<location filename="../../core/emg/control/tables.py" />
<source>Object</source>
<translation>対象物</translation>
</message>
<message>
<location filename="../../core/emg/control/tables.py" />
<source>Outcome</source>
<translation>成否</translation>
</message>
<message>
<location filename="../../core/emg/control/tables.py" />
<source>Approach [s]</source>
<translation>到達 [s]</translation>
</message>
<message>
<location filename="../../core/emg/control/tables.py" />
<source>Recording</source>
<translation>記録</translation>
</message>
<message>
<location filename="../../core/emg/control/tables.py" />
<source>Start [s]</source>
<translation>開始 [s]</translation>
</message>
<message>
<location filename="../../core/emg/control/tables.py" />
<source>Done</source>
<translation>完了</translation>
</message>
<message>
<location filename="../../core/emg/control/tables.py" />
<source>Failed</source>
<translation>失敗</translation>
</message>
<message>
<location filename="../../core/emg/control/tables.py" />
<source>Every attempt</source>
<translation>全試技</translation>
</message>
<message>
<location filename="../../core/emg/control/tables.py" />
<source>All</source>
<translation>すべて</translation>
</message>
<message>
<location filename="../../core/emg/control/tables.py" />
<source>Target</source>
<translation>目標</translation>
</message>
<message>
<location filename="../../core/emg/control/tables.py" />
<source>Time [s]</source>
<translation>時間 [s]</translation>
</message>
<message>
<location filename="../../core/emg/control/tables.py" />
<source>Overshoots</source>
<translation>行き過ぎ</translation>
</message>
<message>
<location filename="../../core/emg/control/tables.py" />
<source>Completion rate and mean time</source>
<translation>達成率と平均時間</translation>
</message>
<message>
<location filename="../../core/emg/day_labels.py" />
<source>The day "{label}" can be read as more than one date, so the days may be out of order. Write dates as 2026-03-31.</source>
<translation>日付「{label}」は複数の読み方があり、日の順序が誤っているおそれがあります。2026-03-31 のように書いてください。</translation>
</message>
<message>
<location filename="../../core/emg/dcnn.py" />
<source>Error of autoencoder {number}</source>
<translation>オートエンコーダ {number} の誤差</translation>
</message>
<message>
<location filename="../../core/emg/decoder.py" />
<source>The signal is like no trained posture. Check the electrodes for hum and drift, or train anew.</source>
<translation>信号が学習したどの手姿勢にも似ていません。電極のハムやドリフトを確認するか、学習し直してください。</translation>
</message>
<message>
<location filename="../../core/emg/decoder.py" />
<source>the model</source>
<translation>モデル</translation>
</message>
<message>
<location filename="../../core/emg/decoder.py" />
<source>The signal is far weaker or stronger than in training. Check its unit and the gain.</source>
<translation>信号が学習時より著しく弱いか、強くなっています。単位とゲインを確認してください。</translation>
</message>
<message>
<location filename="../../core/emg/decoder.py" />
<source>Channel {number} is flat, but was not in training. Check its electrodes.</source>
<translation>チャネル {number} が平坦です（学習時は正常）。電極を確認してください。</translation>
</message>
<message>
<location filename="../../core/emg/decoder.py" />
<source>Training needs at least two postures, and one for every row. Add more.</source>
<translation>学習には 2 種類以上の手姿勢と、各行の手姿勢の指定が必要です。追加してください。</translation>
</message>
<message>
<location filename="../../core/emg/decoder.py" />
<source>the first</source>
<translation>最初のデータ</translation>
</message>
<message>
<location filename="../../core/emg/decoder.py" />
<source>The window is too short. Make it at least {seconds:.3g} s.</source>
<translation>窓が短すぎます。{seconds:.3g} 秒以上にしてください。</translation>
</message>
<message>
<location filename="../../core/emg/decoder.py" />
<source>Every channel is flat. Check the amplifier, and record again.</source>
<translation>すべてのチャネルが平坦です。アンプを確認して、記録し直してください。</translation>
</message>
<message>
<location filename="../../core/emg/decoder.py" />
<source>{name} must be a number from zero up. Correct it.</source>
<translation>{name} は 0 以上の数にしてください。</translation>
</message>
<message>
<location filename="../../core/emg/decoder.py" />
<source>The window must be above zero and at most 10 s. Give it in seconds.</source>
<translation>窓は 0 より長く 10 秒以下にしてください。秒で指定します。</translation>
</message>
<message>
<location filename="../../core/emg/decoder.py" />
<source>it has {count} channels, but {other} has {wanted}. Use the same electrodes, or train anew.</source>
<translation>チャネル数は {count} ですが、{other}では {wanted} です。同じ電極を使うか、学習し直してください。</translation>
</message>
<message>
<location filename="../../core/emg/decoder.py" />
<source>its channels are {names}, but {other} has {wanted}. Name and order them alike, or train anew.</source>
<translation>チャネルは {names} ですが、{other}では {wanted} です。名前と順序をそろえるか、学習し直してください。</translation>
</message>
<message>
<location filename="../../core/emg/decoder.py" />
<source>its rate is {rate:.0f} Hz, but {other} has {wanted:.0f} Hz. Use the same rate, or train anew.</source>
<translation>サンプリング周波数は {rate:.0f} Hz ですが、{other}では {wanted:.0f} Hz です。同じ周波数にするか、学習し直してください。</translation>
</message>
<message>
<location filename="../../core/emg/decoder.py" />
<source>The signal</source>
<translation>信号</translation>
</message>
<message>
<location filename="../../core/emg/decoder.py" />
<source>The posture {posture} has no data to speak of: under three windows of {seconds:.2f} s. Record more of it, leave it out, or shorten the window.</source>
<translation>手姿勢 {posture} のデータがほとんどありません（{seconds:.2f} 秒の窓が 3 個未満）。記録を増やすか、除外するか、窓を短くしてください。</translation>
</message>
<message>
<location filename="../../core/emg/decoder.py" />
<source>it has no whole window, and was left out.</source>
<translation>窓 1 つ分の長さがないため、除外しました。</translation>
</message>
<message>
<location filename="../../core/emg/decoder.py" />
<source>Only some rows give a force. Give one for every row, or for none.</source>
<translation>把持力が一部の行にしかありません。全行に入れるか、すべて空にしてください。</translation>
</message>
<message>
<location filename="../../core/emg/decoder.py" />
<source>Channel {number} is flat. Check its electrodes.</source>
<translation>チャネル {number} が平坦です。電極を確認してください。</translation>
</message>
<message>
<location filename="../../core/emg/decoder.py" />
<source>One model was trained for {names} together. One for each person does better.</source>
<translation>{names} をまとめて 1 つのモデルを学習しました。対象者ごとに学習するほうが高精度です。</translation>
</message>
<message>
<location filename="../../core/emg/decoder.py" />
<source>The model to start from has another kind, postures, channels or window. Start afresh.</source>
<translation>初期値とするモデルは、種類、手姿勢、チャネル、窓のいずれかが異なります。最初から学習してください。</translation>
</message>
<message>
<location filename="../../core/emg/default/placement.py" />
<source>Electrodes seem to have been reversed or turned between day {last} and these days: {days}. Training allowed for it.</source>
<translation>{last} 日目と次の日の間で、電極の反転または回転があったようです: {days}。学習ではこれを考慮しました。</translation>
</message>
<message>
<location filename="../../core/emg/electrodes.py" />
<source>no signal. Check its cable and electrodes.</source>
<translation>信号がありません。ケーブルと電極を確認してください。</translation>
</message>
<message>
<location filename="../../core/emg/electrodes.py" />
<source>the signal is clipped. Lower the gain.</source>
<translation>信号が飽和しています。ゲインを下げてください。</translation>
</message>
<message>
<location filename="../../core/emg/electrodes.py" />
<source>it picks up mains hum. Check the reference electrode, and move cables from the mains.</source>
<translation>交流雑音が混入しています。基準電極を確認し、ケーブルを電源から離してください。</translation>
</message>
<message>
<location filename="../../core/emg/electrodes.py" />
<source>its baseline drifts. Fix the cables, and high-pass it at 10 to 20 Hz in the amplifier.</source>
<translation>基線がドリフトしています。ケーブルを固定し、増幅器で 10～20 Hz のハイパスフィルタをかけてください。</translation>
</message>
<message>
<location filename="../../core/emg/electrodes.py" />
<source>it is noisy at rest. Clean the skin and press the electrodes on.</source>
<translation>安静時の雑音が大きいです。皮膚を拭き、電極を密着させてください。</translation>
</message>
<message>
<location filename="../../core/emg/electrodes.py" />
<source>samples are being lost. Check the connection.</source>
<translation>サンプルが欠落しています。接続を確認してください。</translation>
</message>
<message>
<location filename="../../core/emg/electrodes.py" />
<source>No contraction stands out from rest. Record some rest and a firm grip.</source>
<translation>安静と区別できる筋収縮がありません。安静と強い握りを記録してください。</translation>
</message>
<message>
<location filename="../../core/emg/electrodes.py" />
<source>there are too few samples. Choose a longer recording.</source>
<translation>サンプルが少なすぎます。より長い記録を選んでください。</translation>
</message>
<message>
<location filename="../../core/emg/electrodes.py" />
<source>{rate:.3g} Hz is too slow for EMG. Check the rate.</source>
<translation>{rate:.3g} Hz は筋電には低すぎます。サンプリング周波数を確認してください。</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/charts.py" />
<source>Posture</source>
<translation>手姿勢</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/charts.py" />
<source>Decoded posture</source>
<translation>識別された手姿勢</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/charts.py" />
<source>Decoded force</source>
<translation>推定把持力</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/charts.py" />
<source>Windows</source>
<translation>窓の数</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/charts.py" />
<source>Share [%]</source>
<translation>割合 [%]</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/charts.py" />
<source>Splits</source>
<translation>分割数</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/charts.py" />
<source>Fold</source>
<translation>分割</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/charts.py" />
<source>Trained on</source>
<translation>学習データ</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/charts.py" />
<source>Posture right [%]</source>
<translation>手姿勢の識別率 [%]</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/charts.py" />
<source>Posture and force right [%]</source>
<translation>手姿勢と把持力の識別率 [%]</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/charts.py" />
<source>Force error</source>
<translation>把持力の誤差</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/charts.py" />
<source>Wrong posture [%]</source>
<translation>手姿勢の誤り [%]</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/charts.py" />
<source>Wrong force only [%]</source>
<translation>把持力のみの誤り [%]</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/charts.py" />
<source>Right [%]</source>
<translation>識別率 [%]</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/charts.py" />
<source>Test day</source>
<translation>評価日</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/charts.py" />
<source>Training days</source>
<translation>学習日数</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/charts.py" />
<source>Signal to noise [dB]</source>
<translation>SN 比 [dB]</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/charts.py" />
<source>Smoothing [s]</source>
<translation>平滑化 [s]</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/charts.py" />
<source>Delay [s]</source>
<translation>遅延 [s]</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/charts.py" />
<source>Setting</source>
<translation>設定項目</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/charts.py" />
<source>Value</source>
<translation>値</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/charts.py" />
<source>Window [s]</source>
<translation>窓 [s]</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/charts.py" />
<source>{decoder}, {count} before</source>
<translation>{decoder}（直前 {count} 日）</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/charts.py" />
<source>{decoder}, by force</source>
<translation>{decoder}（把持力別）</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/planning.py" />
<source>no forces are given. Fill in the manifest's force column.</source>
<translation>把持力の指定がありません。マニフェストの force 列に入力してください。</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/running.py" />
<source>The model was trained on days named {days}. If they are these, the score is too good.</source>
<translation>このモデルは {days} という名前の日で学習しています。同じ日であれば、成績は過大です。</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/running.py" />
<source>Simulated and real data cannot be mixed. Choose days of one kind.</source>
<translation>模擬データと実データは混在できません。どちらか一方の日を選んでください。</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/running.py" />
<source>An evaluation needs rows, each with its posture. Add them.</source>
<translation>評価には、手姿勢を指定した行が必要です。追加してください。</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/running.py" />
<source>There is too little to evaluate: one day, with one trial. Record a second day or trial, or number them in the manifest.</source>
<translation>1 日 1 試行だけでは評価できません。2 日目か 2 試行目を記録するか、マニフェストで番号を付けてください。</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/running.py" />
<source>some windows have a lost or flat signal, and count as wrong.</source>
<translation>信号が欠落または平坦な窓があり、誤りとして数えます。</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/running.py" />
<source>The posture {posture} was tested by a model with no data of it, and counts as wrong.</source>
<translation>手姿勢 {posture} は、そのデータを持たないモデルで評価したため、誤りとして数えます。</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/running.py" />
<source>the test data has no whole window. Shorten the window.</source>
<translation>評価データが窓 1 つ分に足りません。窓を短くしてください。</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/settings.py" />
<source>Within a day</source>
<translation>日内</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/settings.py" />
<source>Leave one day out</source>
<translation>1 日抜き交差検証</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/settings.py" />
<source>The days before</source>
<translation>直前の日で学習</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/settings.py" />
<source>Number of training days</source>
<translation>学習に使う日数</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/settings.py" />
<source>Added noise</source>
<translation>雑音の付加</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/settings.py" />
<source>Smoothing length</source>
<translation>平滑化の長さ</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/settings.py" />
<source>Confusion matrix</source>
<translation>混同行列</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/settings.py" />
<source>Kinds of error</source>
<translation>誤りの種類</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/settings.py" />
<source>Sweep</source>
<translation>設定値の掃引</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/settings.py" />
<source>A trained model</source>
<translation>学習済みモデル</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/settings.py" />
<source>No decoder is chosen. Choose at least one.</source>
<translation>識別器が選ばれていません。1 つ以上選んでください。</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/settings.py" />
<source>Test days</source>
<translation>評価日数</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/settings.py" />
<source>Repeats</source>
<translation>繰り返し</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/settings.py" />
<source>Folds</source>
<translation>分割の数</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/settings.py" />
<source>Days before</source>
<translation>直前の日数</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/settings.py" />
<source>Noise [dB]</source>
<translation>雑音 [dB]</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/settings.py" />
<source>Seed</source>
<translation>乱数シード</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/settings.py" />
<source>{name} must be from {least} to {most}. Correct it.</source>
<translation>{name} は {least}〜{most} にしてください。</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/settings.py" />
<source>The noise's reference must be above zero. Correct it.</source>
<translation>雑音の基準は 0 より大きくしてください。</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/settings.py" />
<source>A sweep needs values from zero up. Correct them.</source>
<translation>掃引には 0 以上の値が必要です。修正してください。</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/splits.py" />
<source>no day has two trials of its postures. Record more trials, or number them in the manifest.</source>
<translation>各手姿勢を 2 試行以上含む日がありません。試行を追加するか、マニフェストで番号を付けてください。</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/splits.py" />
<source>Only some rows give a day. Give one for every row, or for none.</source>
<translation>日の指定が一部の行にしかありません。全行に入れるか、すべて空にしてください。</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/splits.py" />
<source>the same signal is listed under two days or trials, so it would both train and test. List it once.</source>
<translation>同じ信号が 2 つの日または試行に載っており、学習と評価の両方に使われてしまいます。1 回だけ載せてください。</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/splits.py" />
<source>it needs {count} days, and has {found}. Record more days.</source>
<translation>{count} 日分が必要ですが、{found} 日分しかありません。記録する日を増やしてください。</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/tables.py" />
<source>At most {count} of the {days} days were tested. Set the test days to 0 for all.</source>
<translation>{days} 日のうち最大 {count} 日を評価しました。全日を評価するには評価日数を 0 にしてください。</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/tables.py" />
<source>Splits for each point of the training days, noise and sweep: at most {count}. Set the repeats to 0 for all.</source>
<translation>学習日数、雑音、掃引の各点の分割は最大 {count} 通りです。全通りにするには繰り返しを 0 にしてください。</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/tables.py" />
<source>There are too few days to train on the {count} before.</source>
<translation>直前の {count} 日で学習するには日数が足りません。</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/tables.py" />
<source>With one day, every figure is from trials of that day. A new day will do worse.</source>
<translation>1 日分しかないため、すべて同じ日の試行による値です。別の日では成績が下がります。</translation>
</message>
<message>
<location filename="../../core/emg/evaluation/tables.py" />
<source>Force classes need two to five forces for a posture, so none were scored.</source>
<translation>把持力のクラスには手姿勢ごとに 2〜5 段階が必要なため、評価していません。</translation>
</message>
<message>
<location filename="../../core/emg/faults.py" />
<source>{channels}: no signal for a part of the time, so the results are probably wrong there. Check the cable and the electrodes, and record again.</source>
<translation>{channels}: 一部の区間で信号がなく、その区間の結果は誤っている可能性が高いです。ケーブルと電極を確認して、記録し直してください。</translation>
</message>
<message>
<location filename="../../core/emg/faults.py" />
<source>{channels}: saturated, so the peaks are cut off. Set a wider range or less gain.</source>
<translation>{channels}: 飽和してピークが欠けています。レンジを広げるか、ゲインを下げてください。</translation>
</message>
<message>
<location filename="../../core/emg/following.py" />
<source>no contraction stands out from rest. Repeat it.</source>
<translation>安静と区別できる筋収縮がありません。やり直してください。</translation>
</message>
<message>
<location filename="../../core/emg/following.py" />
<source>{lost:.0%} of the samples were lost. Check the connection, and repeat.</source>
<translation>サンプルの {lost:.0%} が欠落しました。接続を確認して、やり直してください。</translation>
</message>
<message>
<location filename="../../core/emg/following.py" />
<source>every channel is flat. Check the amplifier.</source>
<translation>すべてのチャネルが平坦です。アンプを確認してください。</translation>
</message>
<message>
<location filename="../../core/emg/live.py" />
<source>The step must be above zero. Give it in seconds.</source>
<translation>刻みは 0 より大きくしてください。秒で指定します。</translation>
</message>
<message>
<location filename="../../core/emg/live.py" />
<source>The smoothing must be zero or more. Give it in seconds.</source>
<translation>平滑化は 0 以上にしてください。秒で指定します。</translation>
</message>
<message>
<location filename="../../core/emg/live.py" />
<source>The least confidence must be from 0 to 1. Correct it.</source>
<translation>確信度の下限は 0〜1 にしてください。</translation>
</message>
<message>
<location filename="../../core/emg/live.py" />
<source>Windows with a lost or flat signal, and so no posture: {count}.</source>
<translation>信号が欠落または平坦で、手姿勢を識別できない窓: {count} 個。</translation>
</message>
<message>
<location filename="../../core/emg/manifest.py" />
<source>the rate must be above zero. Give it in hertz.</source>
<translation>サンプリング周波数は 0 より大きくしてください。Hz で指定します。</translation>
</message>
<message>
<location filename="../../core/emg/manifest.py" />
<source>line {line} has no {column}. Fill it in.</source>
<translation>{line} 行目に {column} がありません。入力してください。</translation>
</message>
<message>
<location filename="../../core/emg/manifest.py" />
<source>line {line} has a force below zero. Correct it.</source>
<translation>{line} 行目の把持力が負です。修正してください。</translation>
</message>
<message>
<location filename="../../core/emg/manifest.py" />
<source>line {line} has an impossible rate. Write it in hertz, as 1000.</source>
<translation>{line} 行目のサンプリング周波数が不正です。1000 のように Hz で書いてください。</translation>
</message>
<message>
<location filename="../../core/emg/manifest.py" />
<source>the column {name} must be in seconds. Convert it.</source>
<translation>列 {name} の単位は秒にしてください。</translation>
</message>
<message>
<location filename="../../core/emg/manifest.py" />
<source>bare numbers state no rate. Add a column rate [Hz] to the manifest.</source>
<translation>数値だけのファイルにはサンプリング周波数がありません。マニフェストに rate [Hz] の列を加えてください。</translation>
</message>
<message>
<location filename="../../core/emg/manifest.py" />
<source>the manifest's start and end do not lie within the file, which runs from {first:.2f} s to {last:.2f} s. Correct them, or the rate.</source>
<translation>マニフェストの開始と終了が、ファイルの範囲（{first:.2f}〜{last:.2f} 秒）に収まっていません。時刻かサンプリング周波数を修正してください。</translation>
</message>
<message>
<location filename="../../core/emg/networks/dense.py" />
<source>Error of the classes</source>
<translation>クラスの誤差</translation>
</message>
<message>
<location filename="../../core/emg/networks/descent.py" />
<source>Training diverged at every rate. Check the recordings for huge values.</source>
<translation>どの学習率でも学習が発散しました。記録に極端に大きな値がないか確認してください。</translation>
</message>
<message>
<location filename="../../core/emg/networks/setup.py" />
<source>{name} must be a whole number from {least} to {most}. Correct it.</source>
<translation>{name} は {least}〜{most} の整数にしてください。</translation>
</message>
<message>
<location filename="../../core/emg/networks/setup.py" />
<source>dropout must be below 1. Give it as a share, such as 0.2.</source>
<translation>dropout は 1 未満にしてください。0.2 のように割合で指定します。</translation>
</message>
<message>
<location filename="../../core/emg/networks/setup.py" />
<source>{name} must be above 0 and at most 10. Correct it.</source>
<translation>{name} は 0 より大きく 10 以下にしてください。</translation>
</message>
<message>
<location filename="../../core/emg/networks/setup.py" />
<source>The model to start from has other levels of force. Start afresh.</source>
<translation>初期値とするモデルは把持力の段階が異なります。最初から学習してください。</translation>
</message>
<message>
<location filename="../../core/emg/networks/setup.py" />
<source>The model to start from has layers of other sizes. Use its options, or start afresh.</source>
<translation>初期値とするモデルは層の大きさが異なります。同じ設定にするか、最初から学習してください。</translation>
</message>
<message>
<location filename="../../core/emg/placement.py" />
<source>The band seems turned: {now} sees what {first} saw on earlier days. Turn it back.</source>
<translation>バンドが回転しているようです。以前の {first} の信号が {now} に出ています。元の向きに戻してください。</translation>
</message>
<message>
<location filename="../../core/emg/placement.py" />
<source>The level is {ratio:.2g} times that of earlier days. Check the gain.</source>
<translation>振幅が以前の日の {ratio:.2g} 倍です。ゲインを確認してください。</translation>
</message>
<message>
<location filename="../../core/emg/placement.py" />
<source>the pair seems to be the other way round. Turn it, or swap its leads.</source>
<translation>電極対が逆向きのようです。向きを変えるか、リード線を入れ替えてください。</translation>
</message>
<message>
<location filename="../../core/emg/placement.py" />
<source>much stronger than on earlier days. Check its place.</source>
<translation>以前の日より著しく強い信号です。位置を確認してください。</translation>
</message>
<message>
<location filename="../../core/emg/placement.py" />
<source>much weaker than on earlier days. Check its place and contact.</source>
<translation>以前の日より著しく弱い信号です。位置と接触を確認してください。</translation>
</message>
<message>
<location filename="../../core/emg/placement.py" />
<source>its spectrum differs from earlier days'. Check its place and contact.</source>
<translation>スペクトルが以前の日と異なります。位置と接触を確認してください。</translation>
</message>
<message>
<location filename="../../core/emg/posture_titles.py" />
<source>Rest</source>
<translation>安静</translation>
</message>
<message>
<location filename="../../core/emg/posture_titles.py" />
<source>Open</source>
<translation>開き</translation>
</message>
<message>
<location filename="../../core/emg/posture_titles.py" />
<source>Power grip</source>
<translation>握力把持</translation>
</message>
<message>
<location filename="../../core/emg/posture_titles.py" />
<source>Precision grip</source>
<translation>精密把持</translation>
</message>
<message>
<location filename="../../core/emg/posture_titles.py" />
<source>Lateral grip</source>
<translation>側面把持</translation>
</message>
<message>
<location filename="../../core/emg/posture_titles.py" />
<source>Wrist flexion</source>
<translation>手関節の屈曲</translation>
</message>
<message>
<location filename="../../core/emg/posture_titles.py" />
<source>Wrist extension</source>
<translation>手関節の背屈</translation>
</message>
<message>
<location filename="../../core/emg/posture_titles.py" />
<source>Pronation</source>
<translation>回内</translation>
</message>
<message>
<location filename="../../core/emg/posture_titles.py" />
<source>Supination</source>
<translation>回外</translation>
</message>
<message>
<location filename="../../core/emg/posture_titles.py" />
<source>Close</source>
<translation>閉じる</translation>
</message>
<message>
<location filename="../../core/emg/posture_titles.py" />
<source>Chuck grip</source>
<translation>三指把持</translation>
</message>
<message>
<location filename="../../core/emg/posture_titles.py" />
<source>Key grip</source>
<translation>鍵把持</translation>
</message>
<message>
<location filename="../../core/emg/posture_titles.py" />
<source>Pincer grip</source>
<translation>指尖つまみ</translation>
</message>
<message>
<location filename="../../core/emg/posture_titles.py" />
<source>Index extension</source>
<translation>示指伸展</translation>
</message>
<message>
<location filename="../../core/emg/posture_titles.py" />
<source>Radial deviation</source>
<translation>橈屈</translation>
</message>
<message>
<location filename="../../core/emg/posture_titles.py" />
<source>Ulnar deviation</source>
<translation>尺屈</translation>
</message>
<message>
<location filename="../../core/emg/protocol.py" />
<source>the protocol needs a name of 1 to 40 characters. Give it one.</source>
<translation>プロトコルには 1〜40 文字の名前を付けてください。</translation>
</message>
<message>
<location filename="../../core/emg/protocol.py" />
<source>{key} must be a number from {least} to {most}. Correct it.</source>
<translation>{key} は {least}〜{most} の数にしてください。</translation>
</message>
<message>
<location filename="../../core/emg/protocol.py" />
<source>{key} must be a whole number, from 0 up. Correct it.</source>
<translation>{key} は 0 以上の整数にしてください。</translation>
</message>
<message>
<location filename="../../core/emg/protocol.py" />
<source>this is no protocol in TOML ({reason}). Correct it.</source>
<translation>TOML のプロトコルとして読めません（{reason}）。修正してください。</translation>
</message>
<message>
<location filename="../../core/emg/protocol.py" />
<source>this was written by a newer Teashi. Update Teashi to open it.</source>
<translation>新しい版の Teashi で作られています。開くには Teashi を更新してください。</translation>
</message>
<message>
<location filename="../../core/emg/protocol.py" />
<source>the protocol has no {key}. Add it.</source>
<translation>プロトコルに {key} がありません。追加してください。</translation>
</message>
<message>
<location filename="../../core/emg/protocol.py" />
<source>postures must be 2 to {most} different names of up to 40 characters. Correct them.</source>
<translation>手姿勢は、40 文字以内の異なる名前を 2〜{most} 個にしてください。</translation>
</message>
<message>
<location filename="../../core/emg/protocol.py" />
<source>peaks must be 1 to 20 different numbers above zero. Correct them.</source>
<translation>ピークは、0 より大きい異なる数を 1〜20 個にしてください。</translation>
</message>
<message>
<location filename="../../core/emg/protocol.py" />
<source>a peak is above the maximal contraction. Write 40 % as 0.4.</source>
<translation>ピークが最大随意収縮を超えています。40 % は 0.4 と書いてください。</translation>
</message>
<message>
<location filename="../../core/emg/segments.py" />
<source>there is no EMG in it. Name the columns emg1 [V], emg2 [V] and so on.</source>
<translation>筋電が含まれていません。列名を emg1 [V]、emg2 [V] のようにしてください。</translation>
</message>
<message>
<location filename="../../core/emg/segments.py" />
<source>its EMG channels are on different clocks. Export them at one rate.</source>
<translation>筋電チャネルの時計が異なります。同じサンプリング周波数で書き出してください。</translation>
</message>
<message>
<location filename="../../core/emg/segments.py" />
<source>it is nearly all pauses. Split the file at them.</source>
<translation>ほとんどが中断区間です。中断の位置でファイルを分けてください。</translation>
</message>
<message>
<location filename="../../core/emg/slrm.py" />
<source>spectrum_weight must be at most {most}. Correct it.</source>
<translation>spectrum_weight は {most} 以下にしてください。</translation>
</message>
<message>
<location filename="../../core/emg/storage.py" />
<source>this is no EMG model, or a damaged one. Choose a file that training wrote.</source>
<translation>筋電モデルではないか、破損しています。学習で作られたファイルを選んでください。</translation>
</message>
<message>
<location filename="../../core/emg/trial.py" />
<source>The recording ends before the last posture does. Repeat it.</source>
<translation>最後の手姿勢の途中で記録が終わっています。やり直してください。</translation>
</message>
<message>
<location filename="../../core/errors.py" />
<source>there is no such file or folder. Check the name.</source>
<translation>このファイルまたはフォルダーはありません。名前を確認してください。</translation>
</message>
<message>
<location filename="../../core/errors.py" />
<source>this is a folder. Name a file.</source>
<translation>これはフォルダーです。ファイルを指定してください。</translation>
</message>
<message>
<location filename="../../core/errors.py" />
<source>a file stands where a folder is needed. Choose another name.</source>
<translation>フォルダーが必要な場所にファイルがあります。別の名前にしてください。</translation>
</message>
<message>
<location filename="../../core/errors.py" />
<source>access is denied. Close it in other programs, or check its permissions.</source>
<translation>アクセスが拒否されました。ほかのプログラムで開いていれば閉じるか、権限を確認してください。</translation>
</message>
<message>
<location filename="../../core/errors.py" />
<source>{reason}. Check that the disk is connected, writable and not full.</source>
<translation>{reason}。ディスクの接続、書き込み権限、空き容量を確認してください。</translation>
</message>
<message>
<location filename="../../core/formats/assemble.py" />
<source>there are no columns of measurements. Export the file again with them.</source>
<translation>測定値の列がありません。測定値を含めて書き出し直してください。</translation>
</message>
<message>
<location filename="../../core/formats/assemble.py" />
<source>no row has a usable time. Check the time column and its unit.</source>
<translation>時刻を読める行がありません。時間の列とその単位を確認してください。</translation>
</message>
<message>
<location filename="../../core/formats/assemble.py" />
<source>Rows with no time were skipped: {count}.</source>
<translation>時刻のない行を読み飛ばしました: {count} 行。</translation>
</message>
<message>
<location filename="../../core/formats/assemble.py" />
<source>The {quantity} channels state no unit, so they are kept as raw numbers. To analyse them, give the units.</source>
<translation>{quantity} のチャネルに単位がないため、生の数値のまま保存します。解析するには単位を指定してください。</translation>
</message>
<message>
<location filename="../../core/formats/assemble.py" />
<source>the {quantity} columns state no unit, and the numbers do not settle it. Give the units.</source>
<translation>{quantity} の列に単位がなく、数値からも判断できません。単位を指定してください。</translation>
</message>
<message>
<location filename="../../core/formats/assemble.py" />
<source>The acc and gyr columns state no unit; the numbers fit {acc} and {gyr}.</source>
<translation>加速度と角速度の列に単位がありません。数値から {acc} と {gyr} とみなしました。</translation>
</message>
<message>
<location filename="../../core/formats/assemble.py" />
<source>The {quantity} columns state no unit; the numbers fit {unit}.</source>
<translation>{quantity} の列に単位がありません。数値から {unit} とみなしました。</translation>
</message>
<message>
<location filename="../../core/formats/columns.py" />
<source>the column {name} is given two units. Remove the wrong one.</source>
<translation>列 {name} に単位が 2 つあります。誤っているほうを削除してください。</translation>
</message>
<message>
<location filename="../../core/formats/columns.py" />
<source>the column {name} has the unit "{unit}", which cannot be converted to {needed}. Correct the header, or give the units.</source>
<translation>列 {name} の単位「{unit}」は {needed} に換算できません。ヘッダーを修正するか、単位を指定してください。</translation>
</message>
<message>
<location filename="../../core/formats/columns.py" />
<source>two columns are both named {name}. Put each sensor's name in front, as in left.acc_x.</source>
<translation>{name} という名前の列が 2 つあります。left.acc_x のように、センサ名を先頭に付けてください。</translation>
</message>
<message>
<location filename="../../core/formats/combining.py" />
<source>Nothing says that these share a clock, so each keeps its own times.</source>
<translation>時計が共通か分からないため、それぞれの時刻のままにします。</translation>
</message>
<message>
<location filename="../../core/formats/combining.py" />
<source>These were lined up by their own clocks, which may differ.</source>
<translation>それぞれの時計に従って並べました。時計どうしがずれている可能性があります。</translation>
</message>
<message>
<location filename="../../core/formats/combining.py" />
<source>{names}: these lie over an hour apart. Open them one by one.</source>
<translation>{names}: 互いに 1 時間以上離れています。1 つずつ開いてください。</translation>
</message>
<message>
<location filename="../../core/formats/combining.py" />
<source>The accelerometer and gyroscope were sampled apart. The one at {slow:.1f} Hz was interpolated at the times of the one at {fast:.1f} Hz.</source>
<translation>加速度と角速度は別々にサンプリングされています。{slow:.1f} Hz のほうを {fast:.1f} Hz のほうの時刻で補間しました。</translation>
</message>
<message>
<location filename="../../core/formats/dates.py" />
<source>"{date}" is no date. Write it as in 2026-03-31.</source>
<translation>「{date}」は日付として読めません。2026-03-31 のように書いてください。</translation>
</message>
<message>
<location filename="../../core/formats/dates.py" />
<source>in "{date}", day and month cannot be told apart. Write it as in 2026-03-31.</source>
<translation>「{date}」は日と月を区別できません。2026-03-31 のように書いてください。</translation>
</message>
<message>
<location filename="../../core/formats/journal.py" />
<source>This recording was interrupted. It holds what came until then.</source>
<translation>この記録は中断されました。それまでのデータが入っています。</translation>
</message>
<message>
<location filename="../../core/formats/journal.py" />
<source>Rows left out as their time stamps are damaged: {count}. Restore the recording from a backup.</source>
<translation>タイムスタンプの破損により除外した行: {count} 行。バックアップから記録を復元してください。</translation>
</message>
<message>
<location filename="../../core/formats/journal.py" />
<source>Its clock does not keep time with the computer's, so it may be out of step with the others.</source>
<translation>時計の進み方がコンピューターと異なるため、ほかの機器とずれているおそれがあります。</translation>
</message>
<message>
<location filename="../../core/formats/layout.py" />
<source>has "{cell}" in place of a number</source>
<translation>数値の代わりに「{cell}」があります</translation>
</message>
<message>
<location filename="../../core/formats/layout.py" />
<source>has "{cell}", with another decimal mark than the rest</source>
<translation>「{cell}」の小数点がほかと異なります</translation>
</message>
<message>
<location filename="../../core/formats/layout.py" />
<source>no rows of numbers were found. Export the recording as a table, with a row a sample.</source>
<translation>数値の行が見つかりません。1 サンプル 1 行の表として書き出してください。</translation>
</message>
<message>
<location filename="../../core/formats/layout.py" />
<source>"{cell}" could have a decimal mark or a thousands separator. Save the numbers without thousands separators, and with a decimal point.</source>
<translation>「{cell}」は小数点か桁区切りか分かりません。桁区切りなしで、小数点をピリオドにして保存してください。</translation>
</message>
<message>
<location filename="../../core/formats/limits.py" />
<source>the file holds more than the limit of {limit} GB. Split it into shorter recordings.</source>
<translation>ファイルが上限の {limit} GB を超えています。短い記録に分けてください。</translation>
</message>
<message>
<location filename="../../core/formats/limits.py" />
<source>the file has {count} channels, more than the limit of {limit}. Export fewer, with one row for each sample.</source>
<translation>チャネル数 {count} は上限の {limit} を超えています。チャネルを減らし、1 サンプル 1 行で書き出してください。</translation>
</message>
<message>
<location filename="../../core/formats/limits.py" />
<source>the file has more than the limit of {limit:,} values. Split it into shorter recordings.</source>
<translation>値の数が上限の {limit:,} 個を超えています。短い記録に分けてください。</translation>
</message>
<message>
<location filename="../../core/formats/limits.py" />
<source>a rate of {rate:g} Hz is outside the limits, which are above 0 and up to {limit:,} Hz. Check the rate and the unit of time.</source>
<translation>{rate:g} Hz は範囲外です（0 より大きく {limit:,} Hz 以下）。サンプリング周波数と時間の単位を確認してください。</translation>
</message>
<message>
<location filename="../../core/formats/limits.py" />
<source>the file unpacks to more than the limit of {limit} times its size. If it really is a recording, save it without compression.</source>
<translation>展開後の大きさが上限の {limit} 倍を超えます。本当に記録であれば、圧縮せずに保存してください。</translation>
</message>
<message>
<location filename="../../core/formats/limits.py" />
<source>the file has more than the limit of {limit} streams. Export fewer.</source>
<translation>ストリーム数が上限の {limit} を超えています。減らして書き出してください。</translation>
</message>
<message>
<location filename="../../core/formats/limits.py" />
<source>the file has more than the limit of {limit:,} markers. Export fewer.</source>
<translation>マーカー数が上限の {limit:,} を超えています。減らして書き出してください。</translation>
</message>
<message>
<location filename="../../core/formats/limits.py" />
<source>the contents are nested deeper than the limit of {limit} levels. Save them flatter.</source>
<translation>入れ子が上限の {limit} 段を超えています。浅い構造で保存してください。</translation>
</message>
<message>
<location filename="../../core/formats/limits.py" />
<source>a line is longer than the limit of {limit:,} characters. Save one row for each sample.</source>
<translation>上限の {limit:,} 文字を超える行があります。1 サンプル 1 行で保存してください。</translation>
</message>
<message>
<location filename="../../core/formats/makers/actigraph.py" />
<source>These are activity counts for every {seconds} s, not acceleration.</source>
<translation>これは加速度ではなく、{seconds} 秒ごとの活動カウントです。</translation>
</message>
<message>
<location filename="../../core/formats/makers/actigraph.py" />
<source>commas part both the columns and the decimals. Export it again with decimal points.</source>
<translation>カンマが列の区切りと小数点の両方に使われています。小数点をピリオドにして書き出し直してください。</translation>
</message>
<message>
<location filename="../../core/formats/makers/actigraph.py" />
<source>these look like activity counts, but the header states no epoch. Export it again.</source>
<translation>活動量カウントのようですが、ヘッダーにエポック長がありません。書き出し直してください。</translation>
</message>
<message>
<location filename="../../core/formats/makers/actigraph.py" />
<source>Rows of zeros, which ActiLife writes where nothing was measured: {count}.</source>
<translation>未測定時に ActiLife が書くゼロの行: {count} 行。</translation>
</message>
<message>
<location filename="../../core/formats/makers/apdm.py" />
<source>The file states no units; APDM's m/s^2, rad/s and uT were taken.</source>
<translation>単位の記載がないため、APDM の m/s^2、rad/s、uT とみなしました。</translation>
</message>
<message>
<location filename="../../core/formats/makers/axivity.py" />
<source>Damaged blocks were skipped: {count}.</source>
<translation>破損したブロックを読み飛ばしました: {count} 個。</translation>
</message>
<message>
<location filename="../../core/formats/makers/delsys.py" />
<source>The file holds fewer samples than its header states.</source>
<translation>サンプル数がヘッダーの記載より少なくなっています。</translation>
</message>
<message>
<location filename="../../core/formats/makers/delsys.py" />
<source>The file states no units; EMGworks's V, g and deg/s were taken.</source>
<translation>単位の記載がないため、EMGworks の V、g、deg/s とみなしました。</translation>
</message>
<message>
<location filename="../../core/formats/makers/delsys.py" />
<source>the export has neither times nor rates. Export it again with time series.</source>
<translation>時刻も周波数も含まれていません。時系列を含めて書き出し直してください。</translation>
</message>
<message>
<location filename="../../core/formats/makers/metawear.py" />
<source>The epoch column was rounded, so the elapsed time was used.</source>
<translation>エポック時刻の列が丸められていたため、経過時間を使いました。</translation>
</message>
<message>
<location filename="../../core/formats/makers/metawear.py" />
<source>The acceleration shows no gravity, so it is named freeacc.</source>
<translation>加速度に重力が含まれないため、freeacc と名付けました。</translation>
</message>
<message>
<location filename="../../core/formats/makers/movella.py" />
<source>Acceleration and angular rate were worked out from the file's increments.</source>
<translation>加速度と角速度は、ファイルの増分値から計算しました。</translation>
</message>
<message>
<location filename="../../core/formats/makers/openbci.py" />
<source>Acceleration of exactly zero means no new value, and was left empty.</source>
<translation>ちょうどゼロの加速度は値の更新なしを意味するため、空欄にしました。</translation>
</message>
<message>
<location filename="../../core/formats/makers/shimmer.py" />
<source>The export is uncalibrated, so its values are raw counts.</source>
<translation>未較正で書き出されているため、値は生のカウントです。</translation>
</message>
<message>
<location filename="../../core/formats/makers/witmotion.py" />
<source>Bytes that are no whole record were skipped: {count}.</source>
<translation>レコードとして不完全な部分を読み飛ばしました: {count} バイト。</translation>
</message>
<message>
<location filename="../../core/formats/makers/witmotion.py" />
<source>most of the file is not WitMotion records. Copy it from the sensor again.</source>
<translation>ファイルの大部分が WitMotion のレコードではありません。センサからコピーし直してください。</translation>
</message>
<message>
<location filename="../../core/formats/makers/xsens.py" />
<source>this looks like a Movella DOT file, or an Xsens export without its // lines; their units differ. Export it from MT Manager, or write each unit in the header, as in gyr_x [deg/s].</source>
<translation>Movella DOT のファイルか、// の行を欠く Xsens の書き出しのようですが、両者は単位が異なります。MT Manager から書き出すか、gyr_x [deg/s] のようにヘッダーに単位を書いてください。</translation>
</message>
<message>
<location filename="../../core/formats/makers/xsens.py" />
<source>The file states no rate; the sensor's own integration shows {rate:g} Hz.</source>
<translation>周波数の記載がありません。センサ内部の積分値から {rate:g} Hz と判断しました。</translation>
</message>
<message>
<location filename="../../core/formats/makers/xsens.py" />
<source>The file's orientations have z down (NED), and were not turned.</source>
<translation>このファイルの姿勢は z 軸が下向き（NED）です。変換はしていません。</translation>
</message>
<message>
<location filename="../../core/formats/numbers.py" />
<source>there are no samples. Export the recording again.</source>
<translation>サンプルがありません。記録を書き出し直してください。</translation>
</message>
<message>
<location filename="../../core/formats/numbers.py" />
<source>Unreadable rows were skipped: {count} ({first}).</source>
<translation>読めない行を読み飛ばしました: {count} 行（{first}）。</translation>
</message>
<message>
<location filename="../../core/formats/numbers.py" />
<source>{count} rows cannot be read ({first}). Correct them, or export the file again.</source>
<translation>{count} 行を読めません（{first}）。修正するか、書き出し直してください。</translation>
</message>
<message>
<location filename="../../core/formats/numbers.py" />
<source>The last line is incomplete and was skipped.</source>
<translation>最後の行が不完全なため、読み飛ばしました。</translation>
</message>
<message>
<location filename="../../core/formats/numbers.py" />
<source>line {number} {cause}</source>
<translation>{number} 行目: {cause}</translation>
</message>
<message>
<location filename="../../core/formats/numbers.py" />
<source>has {found} cells, not {width}</source>
<translation>セルが {width} 個ではなく {found} 個です</translation>
</message>
<message>
<location filename="../../core/formats/options.py" />
<source>"{item}" is not a known unit. Write, for example, acc=g,gyr=deg/s.</source>
<translation>「{item}」は不明な単位です。acc=g,gyr=deg/s のように書いてください。</translation>
</message>
<message>
<location filename="../../core/formats/out/__init__.py" />
<source>Plain table (.csv)</source>
<translation>標準の表 (.csv)</translation>
</message>
<message>
<location filename="../../core/formats/out/__init__.py" />
<source>Plain table, compressed (.csv.gz)</source>
<translation>標準の表、圧縮 (.csv.gz)</translation>
</message>
<message>
<location filename="../../core/formats/out/__init__.py" />
<source>Excel workbook (.xlsx)</source>
<translation>Excel ブック (.xlsx)</translation>
</message>
<message>
<location filename="../../core/formats/out/__init__.py" />
<source>EDF+ for EMG, 16 bits (.edf)</source>
<translation>筋電用 EDF+、16 ビット (.edf)</translation>
</message>
<message>
<location filename="../../core/formats/out/__init__.py" />
<source>BDF+ for EMG, 24 bits (.bdf)</source>
<translation>筋電用 BDF+、24 ビット (.bdf)</translation>
</message>
<message>
<location filename="../../core/formats/out/__init__.py" />
<source>C3D positions (.c3d)</source>
<translation>C3D 位置データ (.c3d)</translation>
</message>
<message>
<location filename="../../core/formats/out/__init__.py" />
<source>TRC positions (.trc)</source>
<translation>TRC 位置データ (.trc)</translation>
</message>
<message>
<location filename="../../core/formats/out/__init__.py" />
<source>OpenSim storage (.sto)</source>
<translation>OpenSim ストレージ (.sto)</translation>
</message>
<message>
<location filename="../../core/formats/out/__init__.py" />
<source>OpenSim motion (.mot)</source>
<translation>OpenSim モーション (.mot)</translation>
</message>
<message>
<location filename="../../core/formats/out/__init__.py" />
<source>there are no samples to write. Choose another recording.</source>
<translation>書き出すサンプルがありません。別の記録を選んでください。</translation>
</message>
<message>
<location filename="../../core/formats/out/__init__.py" />
<source>BVH holds a skeleton, and a recording has none. Track the hand and export the result, as in teashi hand track --format bvh.</source>
<translation>BVH は骨格の形式ですが、記録には骨格がありません。手を解析し、その結果を書き出してください。</translation>
</message>
<message>
<location filename="../../core/formats/out/__init__.py" />
<source>this ending names no format. Use one of {endings}.</source>
<translation>この拡張子の形式はありません。{endings} のいずれかを使ってください。</translation>
</message>
<message>
<location filename="../../core/formats/out/bvh.py" />
<source>BVH needs every joint, and at no time are all of them known. Use .csv.</source>
<translation>BVH には全関節が必要ですが、すべてがそろう時点がありません。.csv を使ってください。</translation>
</message>
<message>
<location filename="../../core/formats/out/bvh.py" />
<source>BVH has no empty frames, so the pose is held where samples are missing.</source>
<translation>BVH は空のフレームを持てないため、サンプルのない区間は直前の姿勢を保ちます。</translation>
</message>
<message>
<location filename="../../core/formats/out/c3d.py" />
<source>C3D readers agree only up to {frames} frames and {points} points. Use .trc.</source>
<translation>C3D で互換性があるのは {frames} フレーム、{points} 点までです。.trc を使ってください。</translation>
</message>
<message>
<location filename="../../core/formats/out/c3d.py" />
<source>C3D has no empty analog values, so the missing ones are zero.</source>
<translation>C3D は空のアナログ値を持てないため、欠測はゼロにしました。</translation>
</message>
<message>
<location filename="../../core/formats/out/c3d.py" />
<source>C3D holds {most} event markers; the later ones are left out.</source>
<translation>C3D のイベントマーカーは {most} 個までのため、以降は省きました。</translation>
</message>
<message>
<location filename="../../core/formats/out/edf.py" />
<source>EDF readers take fewer than {most} signals. Use .csv.</source>
<translation>EDF で扱える信号は {most} 個未満です。.csv を使ってください。</translation>
</message>
<message>
<location filename="../../core/formats/out/edf.py" />
<source>The format has no empty values. Missing samples, and any that fill the last record, are zero or the nearest value in range, and are annotated BAD_missing.</source>
<translation>この形式は空の値を持てません。欠測と最終レコードの余りは、ゼロまたは範囲内で最も近い値とし、BAD_missing の注釈を付けました。</translation>
</message>
<message>
<location filename="../../core/formats/out/edf.py" />
<source>Small changes are lost in rounding, as these channels span a wide range: {names}. A plain table keeps them, and .bdf keeps more than .edf.</source>
<translation>次のチャネルは値の幅が広く、小さな変化が丸めで失われます: {names}。標準の表なら失われず、.bdf は .edf より細かく残ります。</translation>
</message>
<message>
<location filename="../../core/formats/out/edf.py" />
<source>the values of {name} are too large for the format's header. Use .csv.</source>
<translation>{name} の値が大きすぎ、この形式のヘッダーに収まりません。.csv を使ってください。</translation>
</message>
<message>
<location filename="../../core/formats/out/even.py" />
<source>the format needs a rate, and one moment has none. Use .csv or .xlsx.</source>
<translation>この形式には周波数が必要ですが、1 時点だけでは決まりません。.csv か .xlsx を使ってください。</translation>
</message>
<message>
<location filename="../../core/formats/out/even.py" />
<source>the recording is mostly pauses, which this format would have to fill. Use .csv.</source>
<translation>記録の大部分が中断区間で、この形式では埋める必要があります。.csv を使ってください。</translation>
</message>
<message>
<location filename="../../core/formats/out/even.py" />
<source>The time stamps are uneven and the format needs a fixed rate. At {rate:.6g} Hz, samples moved by up to {moved:.1f} ms; {dropped} were dropped and {repeated} repeated.</source>
<translation>タイムスタンプが不等間隔ですが、この形式は一定の周波数が必要です。{rate:.6g} Hz にそろえるため、最大 {moved:.1f} ms 移動し、{dropped} 個を除き、{repeated} 個を繰り返しました。</translation>
</message>
<message>
<location filename="../../core/formats/out/limits.py" />
<source>Names were changed to fit the format: {names}.</source>
<translation>形式に合わせて名前を変えました: {names}。</translation>
</message>
<message>
<location filename="../../core/formats/out/limits.py" />
<source>The format has no place for these channels, so they are left out: {names}.</source>
<translation>次のチャネルはこの形式に入らないため、省きました: {names}。</translation>
</message>
<message>
<location filename="../../core/formats/out/limits.py" />
<source>The format has no place for event markers, so they are left out.</source>
<translation>イベントマーカーはこの形式に入らないため、省きました。</translation>
</message>
<message>
<location filename="../../core/formats/out/opensim.py" />
<source>OpenSim needs rising times, so repeated time stamps were spread out.</source>
<translation>OpenSim では時刻が増加する必要があるため、重複したタイムスタンプをずらしました。</translation>
</message>
<message>
<location filename="../../core/formats/out/opensim.py" />
<source>The format has one time column, so the other streams were interpolated at the times of the one with the most samples.</source>
<translation>この形式の時間の列は 1 つのため、サンプルが最も多いストリームの時刻でほかを補間しました。</translation>
</message>
<message>
<location filename="../../core/formats/out/points.py" />
<source>this format holds positions, and the recording has none such as heel.x [mm]. Choose another format, or analyse it and export the feet's path or the hand's joints.</source>
<translation>この形式は位置データ用ですが、記録に heel.x [mm] のような位置がありません。別の形式を選ぶか、解析して足の軌跡や手の関節位置を書き出してください。</translation>
</message>
<message>
<location filename="../../core/formats/out/xlsx.py" />
<source>a sheet holds at most {rows} rows and {columns} columns, and this has more. Use .csv.</source>
<translation>シートの上限（{rows} 行、{columns} 列）を超えています。.csv を使ってください。</translation>
</message>
<message>
<location filename="../../core/formats/page.py" />
<source>the header has {named} columns but the rows have {width}. Correct the header; with decimal commas, separate the columns by semicolons.</source>
<translation>ヘッダーは {named} 列ですが、データは {width} 列です。ヘッダーを修正してください。小数点がコンマの場合は、列をセミコロンで区切ってください。</translation>
</message>
<message>
<location filename="../../core/formats/page.py" />
<source>the column {name} does not hold plain numbers. Write it as numbers, with no unit or thousands separator in the cells.</source>
<translation>列 {name} が単純な数値ではありません。セルには単位や桁区切りを付けず、数値だけを書いてください。</translation>
</message>
<message>
<location filename="../../core/formats/page.py" />
<source>The column {name} holds text and was left out.</source>
<translation>列 {name} は文字列のため、除外しました。</translation>
</message>
<message>
<location filename="../../core/formats/plain.py" />
<source>The columns have no names, so they were numbered.</source>
<translation>列に名前がないため、番号を付けました。</translation>
</message>
<message>
<location filename="../../core/formats/plain.py" />
<source>The lines above the header state a rate of {rate:g} Hz.</source>
<translation>ヘッダーより上の行に、周波数 {rate:g} Hz の記載があります。</translation>
</message>
<message>
<location filename="../../core/formats/plain.py" />
<source>the header names {named} columns but the rows fill {width}. Name them all.</source>
<translation>ヘッダーの名前は {named} 列分ですが、データは {width} 列です。すべてに名前を付けてください。</translation>
</message>
<message>
<location filename="../../core/formats/plain.py" />
<source>the columns have no names. Add a first line such as: time [s],acc_x [m/s^2],...</source>
<translation>列に名前がありません。先頭に次のような行を追加してください: time [s],acc_x [m/s^2],...</translation>
</message>
<message>
<location filename="../../core/formats/plain.py" />
<source>{named} columns were named but the file has {width}. Name each, or leave its place empty.</source>
<translation>名前は {named} 列分ですが、ファイルは {width} 列です。各列に名前を付けるか、その位置を空欄にしてください。</translation>
</message>
<message>
<location filename="../../core/formats/readers.py" />
<source>Teashi does not read {kind} files. Save it as CSV or .xlsx.</source>
<translation>Teashi は {kind} ファイルを読めません。CSV か .xlsx で保存してください。</translation>
</message>
<message>
<location filename="../../core/formats/reading.py" />
<source>there is not enough memory for it. Close other programs, or split the recording.</source>
<translation>メモリが足りません。ほかのプログラムを閉じるか、記録を分けてください。</translation>
</message>
<message>
<location filename="../../core/formats/reading.py" />
<source>No file was named. Choose at least one.</source>
<translation>ファイルが指定されていません。1 つ以上選んでください。</translation>
</message>
<message>
<location filename="../../core/formats/reading.py" />
<source>this kind of file names its own channels. Leave the columns unnamed.</source>
<translation>この種類のファイルにはチャネル名が含まれます。列名は指定しないでください。</translation>
</message>
<message>
<location filename="../../core/formats/reading.py" />
<source>The columns were read as you named them for an earlier file with this header.</source>
<translation>同じヘッダーのファイルで以前に指定した列名で読み込みました。</translation>
</message>
<message>
<location filename="../../core/formats/reading.py" />
<source>Empty cells: {count}.</source>
<translation>空のセル: {count} 個。</translation>
</message>
<message>
<location filename="../../core/formats/records.py" />
<source>line {line} has "{cell}" as its {column}. Write a plain number.</source>
<translation>{line} 行目の {column} が「{cell}」です。数値だけを書いてください。</translation>
</message>
<message>
<location filename="../../core/formats/records.py" />
<source>two columns are both named {name}. Remove one.</source>
<translation>{name} という名前の列が 2 つあります。一方を削除してください。</translation>
</message>
<message>
<location filename="../../core/formats/records.py" />
<source>line {line} has more cells than the header. With decimal commas, separate the columns by semicolons.</source>
<translation>{line} 行目のセルがヘッダーより多くなっています。小数点がコンマの場合は、列をセミコロンで区切ってください。</translation>
</message>
<message>
<location filename="../../core/formats/records.py" />
<source>line {line} cannot be read. Check its quotes.</source>
<translation>{line} 行目を読めません。引用符を確認してください。</translation>
</message>
<message>
<location filename="../../core/formats/records.py" />
<source>there are no rows below the header. Add some.</source>
<translation>ヘッダーの下に行がありません。追加してください。</translation>
</message>
<message>
<location filename="../../core/formats/records.py" />
<source>these columns are missing: {names}. Add them to the header.</source>
<translation>次の列がありません: {names}。ヘッダーに追加してください。</translation>
</message>
<message>
<location filename="../../core/formats/sheets.py" />
<source>the file is empty. Copy or export it again.</source>
<translation>ファイルが空です。コピーまたは書き出しをやり直してください。</translation>
</message>
<message>
<location filename="../../core/formats/sheets.py" />
<source>Left out, as {cause}</source>
<translation>除外しました: {cause}</translation>
</message>
<message>
<location filename="../../core/formats/signals.py" />
<source>the markers have the unit "{unit}", which is not a length. Give the unit.</source>
<translation>マーカーの単位「{unit}」は長さではありません。単位を指定してください。</translation>
</message>
<message>
<location filename="../../core/formats/source.py" />
<source>this is a device or pipe. Save its data to a file first.</source>
<translation>これはデバイスまたはパイプです。先にデータをファイルに保存してください。</translation>
</message>
<message>
<location filename="../../core/formats/source.py" />
<source>the compressed file is cut short or damaged. Copy it again.</source>
<translation>圧縮ファイルが途中で切れているか、破損しています。コピーし直してください。</translation>
</message>
<message>
<location filename="../../core/formats/source.py" />
<source>the archive is packed in an unusual way. Unpack it first.</source>
<translation>アーカイブの圧縮方式に対応していません。先に展開してください。</translation>
</message>
<message>
<location filename="../../core/formats/source.py" />
<source>the {kind} file is cut short or damaged. Copy or export it again.</source>
<translation>{kind} ファイルが途中で切れているか、破損しています。コピーまたは書き出しをやり直してください。</translation>
</message>
<message>
<location filename="../../core/formats/standards/arrays.py" />
<source>it holds no table of numbers. Save a matrix with a row for each sample.</source>
<translation>数値の表が含まれていません。1 サンプル 1 行の行列を保存してください。</translation>
</message>
<message>
<location filename="../../core/formats/standards/arrays.py" />
<source>Arrays of another length or shape were left out: {names}.</source>
<translation>長さや形の異なる配列を除外しました: {names}。</translation>
</message>
<message>
<location filename="../../core/formats/standards/arrays.py" />
<source>There are more columns than rows, so the columns were taken as samples.</source>
<translation>行より列が多いため、列をサンプルとみなしました。</translation>
</message>
<message>
<location filename="../../core/formats/standards/arrays.py" />
<source>arrays of one length state different rates. Save each in a file of its own.</source>
<translation>同じ長さの配列に異なる周波数が記載されています。別々のファイルに保存してください。</translation>
</message>
<message>
<location filename="../../core/formats/standards/c3d.py" />
<source>The markers state no unit; the usual millimetres were taken.</source>
<translation>マーカーの単位の記載がないため、通例どおりミリメートルとみなしました。</translation>
</message>
<message>
<location filename="../../core/formats/standards/edf.py" />
<source>the file holds markers but no signals. Choose the recording itself.</source>
<translation>マーカーだけで信号がありません。記録本体のファイルを選んでください。</translation>
</message>
<message>
<location filename="../../core/formats/standards/edf.py" />
<source>The markers are damaged and were left out.</source>
<translation>マーカーが破損しているため、除外しました。</translation>
</message>
<message>
<location filename="../../core/formats/standards/edf.py" />
<source>Stretches that the file marks as bad or missing, but fills with values: {count}.</source>
<translation>不良または欠測と記されながら値で埋められている区間: {count} 個。</translation>
</message>
<message>
<location filename="../../core/formats/standards/matlab.py" />
<source>this is MATLAB's version 7.3, which is HDF5. Save it with the option -v7.</source>
<translation>これは MATLAB 7.3 形式（HDF5）です。-v7 オプションで保存してください。</translation>
</message>
<message>
<location filename="../../core/formats/standards/matlab.py" />
<source>it holds only MATLAB objects, such as tables. Save plain matrices.</source>
<translation>table などの MATLAB オブジェクトしかありません。通常の行列で保存してください。</translation>
</message>
<message>
<location filename="../../core/formats/standards/matlab.py" />
<source>MATLAB objects, such as tables, were left out.</source>
<translation>table などの MATLAB オブジェクトは除外しました。</translation>
</message>
<message>
<location filename="../../core/formats/standards/matlab.py" />
<source>it holds more than the limit of {limit:,} arrays. Save fewer.</source>
<translation>配列の数が上限の {limit:,} を超えています。減らして保存してください。</translation>
</message>
<message>
<location filename="../../core/formats/standards/npy.py" />
<source>it holds Python objects, which could run code. Save plain numbers.</source>
<translation>コードを実行しうる Python オブジェクトが含まれています。数値だけを保存してください。</translation>
</message>
<message>
<location filename="../../core/formats/standards/xdf.py" />
<source>The file is cut short or damaged; what is whole was read.</source>
<translation>ファイルが途中で切れているか、破損しています。無事な部分を読み込みました。</translation>
</message>
<message>
<location filename="../../core/formats/table_time.py" />
<source>Every row has the same time, so the rate was used.</source>
<translation>すべての行の時刻が同じため、サンプリング周波数を使いました。</translation>
</message>
<message>
<location filename="../../core/formats/table_time.py" />
<source>every row has the same time; a spreadsheet may have rounded it. Use the original file, or give the rate.</source>
<translation>すべての行の時刻が同じです。表計算ソフトで丸められた可能性があります。元のファイルを使うか、サンプリング周波数を指定してください。</translation>
</message>
<message>
<location filename="../../core/formats/table_time.py" />
<source>the file has no time column and states no sampling rate. Give the rate.</source>
<translation>時間の列もサンプリング周波数の記載もありません。周波数を指定してください。</translation>
</message>
<message>
<location filename="../../core/formats/table_time.py" />
<source>The rate given was used, although the file shows {rate:g} Hz.</source>
<translation>ファイルでは {rate:g} Hz ですが、指定された周波数を使いました。</translation>
</message>
<message>
<location filename="../../core/formats/table_time.py" />
<source>The column {name} does not count samples, so lost ones cannot show.</source>
<translation>列 {name} はサンプルの連番になっていないため、欠落を検出できません。</translation>
</message>
<message>
<location filename="../../core/formats/table_time.py" />
<source>Many rows share a time stamp, so they were spaced evenly.</source>
<translation>同じタイムスタンプの行が多いため、等間隔に並べました。</translation>
</message>
<message>
<location filename="../../core/formats/table_time.py" />
<source>The time column states no unit; it fits {unit} since 1970.</source>
<translation>時間の列に単位がありません。1970 年からの {unit} とみなしました。</translation>
</message>
<message>
<location filename="../../core/formats/table_time.py" />
<source>The time column states no unit; its steps fit seconds.</source>
<translation>時間の列に単位がありません。間隔から秒とみなしました。</translation>
</message>
<message>
<location filename="../../core/formats/table_time.py" />
<source>the time column states no unit. Give the unit.</source>
<translation>時間の列に単位がありません。単位を指定してください。</translation>
</message>
<message>
<location filename="../../core/formats/table_time.py" />
<source>The header states {stated:g} Hz, but the time stamps show {rate:.4g} Hz, which was used.</source>
<translation>ヘッダーには {stated:g} Hz とありますが、タイムスタンプが示す {rate:.4g} Hz を使いました。</translation>
</message>
<message>
<location filename="../../core/formats/table_time.py" />
<source>The rate given differs from the file's time column, which was used.</source>
<translation>指定された周波数は時間の列と合いません。時間の列を使いました。</translation>
</message>
<message>
<location filename="../../core/formats/text.py" />
<source>this is not a text table. Export it as CSV from the maker's program.</source>
<translation>テキストの表ではありません。メーカーのプログラムから CSV で書き出してください。</translation>
</message>
<message>
<location filename="../../core/formats/text.py" />
<source>the text is longer than the limit of {limit} MB. Check that this is the right file.</source>
<translation>テキストが上限の {limit} MB を超えています。正しいファイルか確認してください。</translation>
</message>
<message>
<location filename="../../core/formats/timebase.py" />
<source>the time column does not rise. Sort the rows by time, or name the right column.</source>
<translation>時間の列が増加していません。行を時刻順に並べるか、正しい列を指定してください。</translation>
</message>
<message>
<location filename="../../core/formats/timebase.py" />
<source>Rows with a stray time stamp were skipped: {count}.</source>
<translation>タイムスタンプが飛び離れた行を読み飛ばしました: {count} 行。</translation>
</message>
<message>
<location filename="../../core/formats/timebase.py" />
<source>The clock starts again {count} times, first at {time:.2f} s. The parts were put one after another with a 1 s pause; the real pause is not known.</source>
<translation>時計が {count} 回リセットされています（最初は {time:.2f} 秒）。各部分を 1 秒空けて順につなぎました。実際の中断時間は不明です。</translation>
</message>
<message>
<location filename="../../core/formats/timebase.py" />
<source>Some rows were out of order and were sorted by time.</source>
<translation>順序の乱れた行を時刻順に並べ替えました。</translation>
</message>
<message>
<location filename="../../core/formats/workbook.py" />
<source>the archive holds no tables. Export it as CSV or .xlsx from the maker's program.</source>
<translation>アーカイブに表がありません。メーカーのプログラムから CSV か .xlsx で書き出してください。</translation>
</message>
<message>
<location filename="../../core/formats/workbook.py" />
<source>the workbook has more than the limit of {limit} MB of text and styles. Save it as CSV.</source>
<translation>ブックの文字列と書式が上限の {limit} MB を超えています。CSV で保存してください。</translation>
</message>
<message>
<location filename="../../core/gait/agreement.py" />
<source>The motion fits a rate near {fitting:.0f} Hz, not {rate:.0f} Hz, so these results are probably wrong. Check the sampling rate, and the gyroscope's scale.</source>
<translation>動きは {rate:.0f} Hz ではなく約 {fitting:.0f} Hz に合うため、結果はおそらく誤りです。サンプリング周波数とジャイロセンサの感度を確認してください。</translation>
</message>
<message>
<location filename="../../core/gait/agreement.py" />
<source>The gyroscope and the accelerometer disagree, so these results are wrong. Check the sampling rate, the gyroscope's range, and the order and signs of the axes.</source>
<translation>ジャイロセンサと加速度センサが矛盾するため、結果は誤りです。サンプリング周波数、ジャイロセンサのレンジ、軸の順序と符号を確認してください。</translation>
</message>
<message>
<location filename="../../core/gait/analysis.py" />
<source>There is no recording to analyse. Give at least one.</source>
<translation>解析する記録がありません。1 つ以上指定してください。</translation>
</message>
<message>
<location filename="../../core/gait/analysis.py" />
<source>The heel's heights are left out: {message}</source>
<translation>踵の高さは求めていません: {message}</translation>
</message>
<message>
<location filename="../../core/gait/checks.py" />
<source>No strides were found. Check that the sensor was on a foot, and that it walked.</source>
<translation>重複歩が見つかりません。センサを足に付けて歩いたか確認してください。</translation>
</message>
<message>
<location filename="../../core/gait/checks.py" />
<source>This does not move like a walking foot, which rests flat at every step. If the sensor is not on a foot, these results mean nothing: fix it firmly to the shoe and record again.</source>
<translation>1 歩ごとに足底が接地する、歩行中の足の動きではありません。センサが足に付いていなければ結果は無意味です。靴にしっかり固定して、記録し直してください。</translation>
</message>
<message>
<location filename="../../core/gait/checks.py" />
<source>Movements with no clear rest, marked unclear and not counted: {count}.</source>
<translation>明確な静止がなく、「不明瞭」として集計から除いた動き: {count} 回。</translation>
</message>
<message>
<location filename="../../core/gait/checks.py" />
<source>These steps do not show which way the toe points, so toe angles, toe heights and the kinds side and back are doubtful. Include a few forward strides. If the sensor is not on a foot, the results mean nothing.</source>
<translation>爪先の向きが分からないため、爪先角度、爪先高さ、横歩き・後ろ歩きの分類は不確かです。前向きの歩行を数歩含めてください。センサが足に付いていなければ結果は無意味です。</translation>
</message>
<message>
<location filename="../../core/gait/checks.py" />
<source>The strides are quicker than anyone walks. Check the sampling rate.</source>
<translation>重複歩が歩行としてはあり得ない速さです。サンプリング周波数を確認してください。</translation>
</message>
<message>
<location filename="../../core/gait/checks.py" />
<source>Below 0.15 m/s a swing is hard to tell from rest, and lengths may be a fifth too short.</source>
<translation>0.15 m/s 未満では遊脚と静止を区別しにくく、距離が 2 割ほど短く出ることがあります。</translation>
</message>
<message>
<location filename="../../core/gait/checks.py" />
<source>The mean speed is {speed:.1f} m/s, which no one walks. Check the sampling rate and the units.</source>
<translation>平均速度が {speed:.1f} m/s で、歩行ではありえません。サンプリング周波数と単位を確認してください。</translation>
</message>
<message>
<location filename="../../core/gait/checks.py" />
<source>The mean clearance is {depth:.0f} mm below the floor, which cannot be, so the heights are wrong. Check the entered toe offset, and that the sensor is firm on the shoe.</source>
<translation>平均クリアランスが床より {depth:.0f} mm 低く、ありえない値です。高さの値は誤っています。入力した爪先までの距離と、センサが靴にしっかり固定されているかを確認してください。</translation>
</message>
<message>
<location filename="../../core/gait/checks.py" />
<source>The mean clearance is {depth:.0f} mm below the floor, which cannot be, so the heights are wrong. Measure and enter the toe offset, and check that the sensor is firm on the shoe.</source>
<translation>平均クリアランスが床より {depth:.0f} mm 低く、ありえない値です。高さの値は誤っています。爪先までの距離を測って入力し、センサが靴にしっかり固定されているかを確認してください。</translation>
</message>
<message>
<location filename="../../core/gait/checks.py" />
<source>Both feet swing inward, so left and right may be exchanged. Check which sensor was on which foot.</source>
<translation>両足とも内側へ振り出しているため、左右が入れ替わっている可能性があります。どのセンサをどちらの足に付けたか確認してください。</translation>
</message>
<message>
<location filename="../../core/gait/foot.py" />
<source>there are too few samples for a stride. Record for some seconds.</source>
<translation>1 重複歩分のサンプルがありません。数秒以上記録してください。</translation>
</message>
<message>
<location filename="../../core/gait/foot.py" />
<source>the sensor never rests, so it is not on a foot, or its gyroscope's unit is wrong. Fix it to the shoe, or give the unit.</source>
<translation>センサが一度も静止していません。足に付いていないか、ジャイロセンサの単位が誤っています。靴に固定するか、単位を指定してください。</translation>
</message>
<message>
<location filename="../../core/gait/foot.py" />
<source>Gaps in the samples: {count}. Whatever was walked in them is missing from the path and the distance.</source>
<translation>サンプルの欠測: {count} 回。その間の歩行は軌跡と距離に含まれません。</translation>
</message>
<message>
<location filename="../../core/gait/foot.py" />
<source>The gyroscope ran {lag:.0f} ms behind the accelerometer, which was corrected.</source>
<translation>ジャイロが加速度センサより {lag:.0f} ms 遅れていたため、補正しました。</translation>
</message>
<message>
<location filename="../../core/gait/foot.py" />
<source>The accelerometer ran {lag:.0f} ms behind the gyroscope, which was corrected.</source>
<translation>加速度センサがジャイロより {lag:.0f} ms 遅れていたため、補正しました。</translation>
</message>
<message>
<location filename="../../core/gait/heel.py" />
<source>Its clock was aligned with the toe sensor's by their common motion.</source>
<translation>共通の動きをもとに、爪先のセンサと時刻を合わせました。</translation>
</message>
<message>
<location filename="../../core/gait/heel.py" />
<source>It rises less than the toe's sensor, so the two may be exchanged. Check which was where.</source>
<translation>爪先のセンサより持ち上がりが小さいため、2 つが入れ替わっている可能性があります。取り付け位置を確認してください。</translation>
</message>
<message>
<location filename="../../core/gait/heel.py" />
<source>It does not step with the toe sensor of that side, so the heel's heights are left out. Check that both are on the same foot and are of the same walk.</source>
<translation>同じ側の爪先のセンサと歩みが一致しないため、踵の高さは求めていません。2 つが同じ足に付いていて、同じ歩行の記録であることを確認してください。</translation>
</message>
<message>
<location filename="../../core/gait/pairing.py" />
<source>no tap was found before the walk. Knock the shoes together once, or enter the offset.</source>
<translation>歩行前の打ち合わせが見つかりません。左右の靴を 1 回打ち合わせるか、オフセットを入力してください。</translation>
</message>
<message>
<location filename="../../core/gait/pairing.py" />
<source>Both feet are often in the air at once. Unless this is running, their clocks disagree and double support is wrong: align them by a tap or an offset.</source>
<translation>両足が同時に浮いている時間が多くあります。走行でなければ左右の時計がずれており、両脚支持期は誤りです。靴の打ち合わせかオフセットで合わせてください。</translation>
</message>
<message>
<location filename="../../core/gait/pairing.py" />
<source>One foot went {far:.1f} m and the other {near:.1f} m. Check that both sensors were firm and recorded the whole walk.</source>
<translation>一方の足は {far:.1f} m、他方は {near:.1f} m 進んでいます。両センサが固定され、歩行全体を記録したか確認してください。</translation>
</message>
<message>
<location filename="../../core/gait/result.py" />
<source>No stride lies between the times given. The walk runs from {first:.1f} s to {last:.1f} s.</source>
<translation>指定した時間内に重複歩がありません。歩行は {first:.1f}〜{last:.1f} 秒です。</translation>
</message>
<message>
<location filename="../../core/gait/result.py" />
<source>There is no stride {number} of the {foot} foot. See strides.csv.</source>
<translation>{foot} の足に重複歩 {number} はありません。strides.csv を確認してください。</translation>
</message>
<message>
<location filename="../../core/gait/result.py" />
<source>Toe heights rest on an estimated toe position, not a measured one.</source>
<translation>爪先高さは、実測ではなく推定した爪先位置に基づきます。</translation>
</message>
<message>
<location filename="../../core/gait/result.py" />
<source>The feet share no clock. Double support and step time need a tap or an offset.</source>
<translation>左右の足の時計が共通ではありません。両脚支持期とステップ時間には、靴の打ち合わせかオフセットが必要です。</translation>
</message>
<message>
<location filename="../../core/gait/result.py" />
<source>Strides of speeding up or slowing down, not in the means: {count}.</source>
<translation>加速中・減速中のため平均から除いた重複歩: {count} 回。</translation>
</message>
<message>
<location filename="../../core/gait/result.py" />
<source>Strides outside the chosen times, not counted: {count}.</source>
<translation>指定した時間の範囲外のため集計しない重複歩: {count} 回。</translation>
</message>
<message>
<location filename="../../core/gait/result.py" />
<source>Part of the walk is missing, so the distance and any test are the other foot's alone.</source>
<translation>歩行の一部が欠けているため、距離とテストの結果は反対側の足だけから求めました。</translation>
</message>
<message>
<location filename="../../core/gait/result.py" />
<source>Too few straight strides: the means are of those on stairs.</source>
<translation>直進の重複歩が少ないため、階段での平均を示します。</translation>
</message>
<message>
<location filename="../../core/gait/result.py" />
<source>Too few straight strides: the means include turns and first steps.</source>
<translation>直進の重複歩が少ないため、平均に方向転換と歩き始めを含みます。</translation>
</message>
<message>
<location filename="../../core/gait/result.py" />
<source>With no push-off to find the toe by, toe heights are the sensor's. Enter the toe offset.</source>
<translation>蹴り出しがなく爪先の位置が分からないため、爪先高さはセンサの高さです。爪先までの距離を入力してください。</translation>
</message>
<message>
<location filename="../../core/gait/saturation.py" />
<source>The sensor saturated in {count} of {total} strides ({channels}), for too long to estimate the peaks. Their lengths, speeds and heights are withheld, and the path is wrong; their times hold. Set the sensor to a wider range and record again.</source>
<translation>{total} 回中 {count} 回の重複歩でセンサが飽和しました（{channels}）。飽和が長く、ピークを推定できません。その重複歩の距離・速度・高さは表示せず、軌跡も誤っています。時間の値は使えます。センサのレンジを広げて、記録し直してください。</translation>
</message>
<message>
<location filename="../../core/gait/saturation.py" />
<source>The sensor saturated in {count} of {total} strides ({channels}). The clipped peaks were estimated, but lengths and speeds may be 10 % off, and those strides' heights are withheld. Set the sensor to a wider range.</source>
<translation>{total} 回中 {count} 回の重複歩でセンサが飽和しました（{channels}）。飽和部分は推定しましたが、距離と速度に 10 % 程度の誤差がありえます。その重複歩の高さは表示しません。センサのレンジを広げてください。</translation>
</message>
<message>
<location filename="../../core/gait/saturation.py" />
<source>The sensor saturated in {count} of {total} strides ({channels}). The clipped peaks were estimated, but lengths and speeds may be 10 % off, and toe heights 1 cm. Set the sensor to a wider range.</source>
<translation>{total} 回中 {count} 回の重複歩でセンサが飽和しました（{channels}）。飽和部分は推定しましたが、距離と速度に 10 %、爪先高さに 1 cm 程度の誤差がありえます。センサのレンジを広げてください。</translation>
</message>
<message>
<location filename="../../core/gait/saturation.py" />
<source>The sensor saturated in {count} of {total} strides ({channels}). The clipped peaks were estimated, so those strides are less certain. Set the sensor to a wider range.</source>
<translation>{total} 回中 {count} 回の重複歩でセンサが飽和しました（{channels}）。飽和部分は推定値のため、精度が落ちます。センサのレンジを広げてください。</translation>
</message>
<message>
<location filename="../../core/gait/seating.py" />
<source>The sensor tipped by {angle:.0f}° on the shoe, at about {time:.0f} s. Toe heights and angles were corrected for it. Fix it more firmly.</source>
<translation>{time:.0f} 秒頃に、センサが靴の上で {angle:.0f}° 傾きました。爪先の高さと角度は補正済みです。もっとしっかり固定してください。</translation>
</message>
<message>
<location filename="../../core/gait/settings.py" />
<source>The toe offset is forward, left and up, in metres, and within half a metre.</source>
<translation>爪先までの距離は、前、左、上の順に、0.5 m 以内の値をメートルで指定します。</translation>
</message>
<message>
<location filename="../../core/gait/settings.py" />
<source>A time is not a usable number. Give it in seconds.</source>
<translation>時刻が数値として使えません。秒で指定してください。</translation>
</message>
<message>
<location filename="../../core/gait/settings.py" />
<source>The start is not before the end. Exchange or correct them.</source>
<translation>開始が終了より前になっていません。入れ替えるか、修正してください。</translation>
</message>
<message>
<location filename="../../core/gait/settings.py" />
<source>Both a tap and an offset are to align the feet. Choose one.</source>
<translation>左右の時刻合わせに、打ち合わせとオフセットの両方が指定されています。どちらかを選んでください。</translation>
</message>
<message>
<location filename="../../core/gait/sides.py" />
<source>Name the foot, left or right, once for each file and in the same order.</source>
<translation>足（left または right）を、ファイルごとに同じ順序で指定してください。</translation>
</message>
<message>
<location filename="../../core/gait/sides.py" />
<source>an earlier file has the {side} foot too. Analyse one walk at a time.</source>
<translation>前のファイルにも {side} の足があります。歩行は 1 回分ずつ解析してください。</translation>
</message>
<message>
<location filename="../../core/gait/sides.py" />
<source>Nothing names the foot, so it is {foot}. Choose it in the settings.</source>
<translation>左右の指定がないため、{foot} としました。設定で選んでください。</translation>
</message>
<message>
<location filename="../../core/gait/sides.py" />
<source>Another sensor is on the same foot, so this one is {foot}.</source>
<translation>同じ足に別のセンサがあるため、こちらは {foot} としました。</translation>
</message>
<message>
<location filename="../../core/gait/sides.py" />
<source>gait needs the columns acc_x, acc_y, acc_z, gyr_x, gyr_y and gyr_z. Add or rename them.</source>
<translation>歩行には列 acc_x、acc_y、acc_z、gyr_x、gyr_y、gyr_z が必要です。追加するか、列名を変えてください。</translation>
</message>
<message>
<location filename="../../core/gait/sides.py" />
<source>The name says {named}, but {given} was given and used.</source>
<translation>名前は {named} ですが、指定された {given} を使いました。</translation>
</message>
<message>
<location filename="../../core/gait/sides.py" />
<source>Not named as feet, and left out: {sensors}.</source>
<translation>足の名前が付いていないため除外: {sensors}。</translation>
</message>
<message>
<location filename="../../core/gait/sides.py" />
<source>none of its sensors is named {given}. Put the side in front, as in left.acc_x.</source>
<translation>{given} という名前のセンサがありません。left.acc_x のように、左右を先頭に付けてください。</translation>
</message>
<message>
<location filename="../../core/gait/signals.py" />
<source>the samples come at {rate:.3g} Hz, and gait needs 20 Hz to 20 kHz. Check the unit of time or the rate.</source>
<translation>サンプリング周波数が {rate:.3g} Hz ですが、歩行には 20 Hz〜20 kHz が必要です。時間の単位か周波数を確認してください。</translation>
</message>
<message>
<location filename="../../core/gait/signals.py" />
<source>the accelerometer reads {gravity:.3g} m/s² at rest, not 9.8, so its unit is wrong or gravity was removed. Export the raw acceleration, or give the unit.</source>
<translation>静止時の加速度が 9.8 ではなく {gravity:.3g} m/s² です。単位が誤っているか、重力が除かれています。生の加速度を書き出すか、単位を指定してください。</translation>
</message>
<message>
<location filename="../../core/gait/signals.py" />
<source>the gyroscope peaks at {peak:.0f} deg/s, which does not fit the accelerations of a foot, so its unit is probably wrong. Give the right one.</source>
<translation>角速度の最大値 {peak:.0f} deg/s が足の加速度と合わず、単位が誤っているようです。正しい単位を指定してください。</translation>
</message>
<message>
<location filename="../../core/gait/signals.py" />
<source>The accelerometer reads {gravity:.2f} m/s² at rest, not 9.81. Lengths may be off by as much; calibrate the sensor.</source>
<translation>静止時の加速度が 9.81 ではなく {gravity:.2f} m/s² です。距離も同程度ずれるおそれがあります。センサを較正してください。</translation>
</message>
<message>
<location filename="../../core/gait/signals.py" />
<source>At {rate:.0f} Hz heel strikes are missed and lengths suffer. Use 100 Hz or more.</source>
<translation>{rate:.0f} Hz では踵接地を捉えきれず、距離の精度が落ちます。100 Hz 以上にしてください。</translation>
</message>
<message>
<location filename="../../core/gait/walk_tests.py" />
<source>The walk ends after {distance:.1f} m, too soon to time. Repeat it.</source>
<translation>歩行が {distance:.1f} m で終わっており、計時できません。やり直してください。</translation>
</message>
<message>
<location filename="../../core/gait/walk_tests.py" />
<source>The walk measures {distance:.1f} m, not 10. It was timed from 2 m to 8 m.</source>
<translation>歩行距離が 10 m ではなく {distance:.1f} m です。2 m から 8 m までを計時しました。</translation>
</message>
<message>
<location filename="../../core/gait/walk_tests.py" />
<source>The walking ends after {walked:.0f} s of the test's {whole:g} s.</source>
<translation>テスト時間 {whole:g} 秒のうち、{walked:.0f} 秒で歩行が終わっています。</translation>
</message>
<message>
<location filename="../../core/hand/anatomy.py" />
<source>its name tells no trial. Put one of these in it: {known}.</source>
<translation>名前から試行の種類が分かりません。次のいずれかを名前に含めてください: {known}。</translation>
</message>
<message>
<location filename="../../core/hand/anatomy.py" />
<source>the joint {joint} moved only {reach:.0f}°. Check that its sensors are on the right links, and repeat the trial with a larger movement.</source>
<translation>関節 {joint} が {reach:.0f}° しか動いていません。センサの取り付け部位を確認し、大きな動きでやり直してください。</translation>
</message>
<message>
<location filename="../../core/hand/calibration.py" />
<source>Give at least one trial, and left or right as the side.</source>
<translation>試行を 1 つ以上と、左右（left または right）を指定してください。</translation>
</message>
<message>
<location filename="../../core/hand/calibration.py" />
<source>Lengths and the palm model are for a hand. Leave them out, or leave out the layout.</source>
<translation>長さと手掌モデルは手専用です。それらか、レイアウトのどちらかを外してください。</translation>
</message>
<message>
<location filename="../../core/hand/calibration.py" />
<source>At {rate:.0f} Hz brisk movements fall between samples, so places and angles may be far off. Record at 100 Hz if the sensors allow it.</source>
<translation>{rate:.0f} Hz では速い動きを捉えられず、位置と角度が大きくずれるおそれがあります。可能なら 100 Hz で記録してください。</translation>
</message>
<message>
<location filename="../../core/hand/calibration.py" />
<source>A hand is 50 to 300 mm long, from the wrist's crease to the tip of the middle finger, not {mm:g} mm. Check the unit.</source>
<translation>手長（手首のしわから中指の先端まで）は 50〜300 mm で、{mm:g} mm は範囲外です。単位を確認してください。</translation>
</message>
<message>
<location filename="../../core/hand/calibration.py" />
<source>the trial is too short. Move every joint for half a minute or so.</source>
<translation>試行が短すぎます。すべての関節を 30 秒ほど動かしてください。</translation>
</message>
<message>
<location filename="../../core/hand/calibration.py" />
<source>These joints are assumed, not measured: {joints}. They follow an average hand {mm:.0f} mm long ({source}). To measure them, add the trials {trials}.</source>
<translation>次の関節は実測ではなく仮定です: {joints}。手長 {mm:.0f} mm（{source}）の平均的な手に従います。実測するには試行 {trials} を追加してください。</translation>
</message>
<message>
<location filename="../../core/hand/calibration.py" />
<source>as entered</source>
<translation>入力値</translation>
</message>
<message>
<location filename="../../core/hand/calibration.py" />
<source>estimated from the other trials</source>
<translation>ほかの試行からの推定</translation>
</message>
<message>
<location filename="../../core/hand/calibration.py" />
<source>{first} The angles of {joints} are measured, but their places are partly assumed.</source>
<translation>{first}{joints} の角度は実測ですが、位置は一部仮定です。</translation>
</message>
<message>
<location filename="../../core/hand/checks.py" />
<source>there is only one sample. Give a longer recording.</source>
<translation>サンプルが1つしかありません。もっと長い記録を指定してください。</translation>
</message>
<message>
<location filename="../../core/hand/checks.py" />
<source>the samples come at {rate:.3g} Hz, and this needs 10 Hz to 20 kHz. Check the rate.</source>
<translation>サンプリング周波数が {rate:.3g} Hz ですが、10 Hz〜20 kHz が必要です。周波数を確認してください。</translation>
</message>
<message>
<location filename="../../core/hand/checks.py" />
<source>the accelerometers do not read about 1 g. Give their unit.</source>
<translation>加速度センサの値が約 1 g になりません。単位を指定してください。</translation>
</message>
<message>
<location filename="../../core/hand/checks.py" />
<source>the gyroscopes read more than any can. Give their unit.</source>
<translation>ジャイロセンサの値があり得ない大きさです。単位を指定してください。</translation>
</message>
<message>
<location filename="../../core/hand/checks.py" />
<source>{name} is no joint here. Choose from {known}.</source>
<translation>{name} という関節はありません。{known} から選んでください。</translation>
</message>
<message>
<location filename="../../core/hand/checks.py" />
<source>The starting angle of {name} is not in degrees. Check it.</source>
<translation>{name} の開始角度が度の値ではありません。確認してください。</translation>
</message>
<message>
<location filename="../../core/hand/checks.py" />
<source>{name} is no digit with a sensor on its last link. Check the name.</source>
<translation>{name} は、末節にセンサのある指ではありません。名前を確認してください。</translation>
</message>
<message>
<location filename="../../core/hand/checks.py" />
<source>From the last joint to the tip is 5 to 60 mm, not {mm:g} mm. Check the unit.</source>
<translation>最も遠位の関節から指先までは 5〜60 mm で、{mm:g} mm は範囲外です。単位を確認してください。</translation>
</message>
<message>
<location filename="../../core/hand/directions.py" />
<source>{joints} turned about another axis than this trial asks for, so angles may be wrong. Start palm down, and repeat the trial or skip it.</source>
<translation>{joints} がこの試行で求める軸とは別の軸で回転したため、角度が誤っている可能性があります。手のひらを下にして始め、試行をやり直すか省略してください。</translation>
</message>
<message>
<location filename="../../core/hand/directions.py" />
<source>{joints} bent further up than down, so flexion may have the wrong sign. Start palm down and bend only downwards, or skip the trial.</source>
<translation>{joints} が下よりも上に大きく曲がったため、屈曲の符号が逆の可能性があります。手のひらを下にして始め、下向きにだけ曲げるか、試行を省略してください。</translation>
</message>
<message>
<location filename="../../core/hand/directions.py" />
<source>The thumb's joints did not bend the same way in their flexion trials, so its angles may be wrong. Repeat the thumb's trials.</source>
<translation>屈曲の試行で母指の各関節の曲がる向きがそろっていないため、角度が誤っている可能性があります。母指の試行をやり直してください。</translation>
</message>
<message>
<location filename="../../core/hand/doubts.py" />
<source>The trials show a {shown} hand, not a {side} one, so abduction has the wrong sign, and assumed joints are wrong. Calibrate again with that side.</source>
<translation>試行が示す側は {side} ではなく {shown} です。外転の符号が逆になり、仮定した関節も正しくありません。その側で較正し直してください。</translation>
</message>
<message>
<location filename="../../core/hand/doubts.py" />
<source>The place of {joint} is known only to {mm:.0f} mm. Repeat its trials with a brisker movement.</source>
<translation>{joint} の位置の精度は {mm:.0f} mm にとどまります。より速い動きで試行をやり直してください。</translation>
</message>
<message>
<location filename="../../core/hand/doubts.py" />
<source>{link} strays {angle:.0f}° from a {kind} joint. Check that its sensors are firm and on the right links.</source>
<translation>{link} の動きが {kind} 関節から {angle:.0f}° 外れています。センサの固定と取り付け部位を確認してください。</translation>
</message>
<message>
<location filename="../../core/hand/doubts.py" />
<source>{sensors} lie in the wrong order across a {side} hand. Check whether they are on the wrong fingers.</source>
<translation>{sensors} の並び順が {side} の手と合いません。別の指に付いていないか確認してください。</translation>
</message>
<message>
<location filename="../../core/hand/faults.py" />
<source>the sensor {name} is silent. Check its wiring, and repeat the trial.</source>
<translation>センサ {name} が無応答です。配線を確認して、やり直してください。</translation>
</message>
<message>
<location filename="../../core/hand/fingertips.py" />
<source>Give a trial for the fingertip, and a spare sensor that is on no link.</source>
<translation>指先の試行と、どのリンクにも付いていない予備センサを指定してください。</translation>
</message>
<message>
<location filename="../../core/hand/fingertips.py" />
<source>A fingertip's offset is 20 mm at most, not {mm:g} mm. Check the unit.</source>
<translation>指先のオフセットは最大 20 mm で、{mm:g} mm は範囲外です。単位を確認してください。</translation>
</message>
<message>
<location filename="../../core/hand/fingertips.py" />
<source>this does not show where the tip of {digit} is. Bend it briskly, and also move it from side to side.</source>
<translation>{digit} の指先の位置が分かりません。すばやく曲げ、左右にも動かしてください。</translation>
</message>
<message>
<location filename="../../core/hand/fingertips.py" />
<source>the sensor {spare} did not move with {name}. Tape it to that digit's tip, and repeat the trial.</source>
<translation>センサ {spare} が {name} と一緒に動いていません。その指の先にテープで固定して、やり直してください。</translation>
</message>
<message>
<location filename="../../core/hand/fitting.py" />
<source>The sensor {name} never gives two whole seconds. Check for lost samples.</source>
<translation>センサ {name} に 2 秒連続したデータがありません。サンプルの欠落を確認してください。</translation>
</message>
<message>
<location filename="../../core/hand/grasps.py" />
<source>Heavy wrap, large diameter</source>
<translation>握力把握（太い円筒）</translation>
</message>
<message>
<location filename="../../core/hand/grasps.py" />
<source>Wrap your whole hand around a bottle.</source>
<translation>手全体でボトルを握ってください。</translation>
</message>
<message>
<location filename="../../core/hand/grasps.py" />
<source>Heavy wrap, small diameter</source>
<translation>握力把握（細い円筒）</translation>
</message>
<message>
<location filename="../../core/hand/grasps.py" />
<source>Grip the handle of a hammer tightly.</source>
<translation>金づちの柄をしっかり握ってください。</translation>
</message>
<message>
<location filename="../../core/hand/grasps.py" />
<source>Medium wrap</source>
<translation>握力把握（中間の円筒）</translation>
</message>
<message>
<location filename="../../core/hand/grasps.py" />
<source>Wrap your fingers and thumb around a broom handle.</source>
<translation>ほうきの柄を母指とほかの指で握ってください。</translation>
</message>
<message>
<location filename="../../core/hand/grasps.py" />
<source>Adducted thumb</source>
<translation>母指内転把握</translation>
</message>
<message>
<location filename="../../core/hand/grasps.py" />
<source>Hold a frying pan with your thumb lying along its handle.</source>
<translation>母指を柄に沿わせてフライパンを持ってください。</translation>
</message>
<message>
<location filename="../../core/hand/grasps.py" />
<source>Light tool</source>
<translation>軽い道具の把握</translation>
</message>
<message>
<location filename="../../core/hand/grasps.py" />
<source>Curl your fingers around a toothbrush, with your thumb on its handle.</source>
<translation>母指を柄に当て、ほかの指で歯ブラシを握ってください。</translation>
</message>
<message>
<location filename="../../core/hand/grasps.py" />
<source>Power disk</source>
<translation>握力把握（円盤）</translation>
</message>
<message>
<location filename="../../core/hand/grasps.py" />
<source>Press your palm on the lid of a jar and grip its rim.</source>
<translation>びんのふたに手のひらを当て、縁をつかんでください。</translation>
</message>
<message>
<location filename="../../core/hand/grasps.py" />
<source>Power sphere</source>
<translation>握力把握（球）</translation>
</message>
<message>
<location filename="../../core/hand/grasps.py" />
<source>Hold a tennis ball in your palm with all your fingers around it.</source>
<translation>テニスボールを手のひらに収め、すべての指で包んでください。</translation>
</message>
<message>
<location filename="../../core/hand/grasps.py" />
<source>Thumb and four fingers</source>
<translation>母指と 4 指</translation>
</message>
<message>
<location filename="../../core/hand/grasps.py" />
<source>Hold a pencil level between your thumb and all four fingertips.</source>
<translation>母指と 4 本の指先で、鉛筆を水平に持ってください。</translation>
</message>
<message>
<location filename="../../core/hand/grasps.py" />
<source>Thumb and three fingers</source>
<translation>母指と 3 指</translation>
</message>
<message>
<location filename="../../core/hand/grasps.py" />
<source>Hold a pencil level between your thumb and three fingertips.</source>
<translation>母指と 3 本の指先で、鉛筆を水平に持ってください。</translation>
</message>
<message>
<location filename="../../core/hand/grasps.py" />
<source>Thumb and two fingers</source>
<translation>母指と 2 指</translation>
</message>
<message>
<location filename="../../core/hand/grasps.py" />
<source>Hold a pencil level between your thumb and two fingertips.</source>
<translation>母指と 2 本の指先で、鉛筆を水平に持ってください。</translation>
</message>
<message>
<location filename="../../core/hand/grasps.py" />
<source>Thumb and index finger</source>
<translation>母指と示指</translation>
</message>
<message>
<location filename="../../core/hand/grasps.py" />
<source>Pick up a coin between your thumb and index fingertip.</source>
<translation>母指と示指の先で硬貨をつまんでください。</translation>
</message>
<message>
<location filename="../../core/hand/grasps.py" />
<source>Precision disk</source>
<translation>精密把握（円盤）</translation>
</message>
<message>
<location filename="../../core/hand/grasps.py" />
<source>Hold a coaster by its rim with your five fingertips.</source>
<translation>5 本の指先でコースターの縁を持ってください。</translation>
</message>
<message>
<location filename="../../core/hand/grasps.py" />
<source>Precision sphere</source>
<translation>精密把握（球）</translation>
</message>
<message>
<location filename="../../core/hand/grasps.py" />
<source>Hold a tennis ball with your fingertips, clear of your palm.</source>
<translation>手のひらに触れないように、指先でテニスボールを持ってください。</translation>
</message>
<message>
<location filename="../../core/hand/grasps.py" />
<source>Tripod</source>
<translation>三指つまみ</translation>
</message>
<message>
<location filename="../../core/hand/grasps.py" />
<source>Hold a marble between your thumb, index and middle fingertips.</source>
<translation>母指、示指、中指の先でビー玉を持ってください。</translation>
</message>
<message>
<location filename="../../core/hand/grasps.py" />
<source>Lateral pinch</source>
<translation>側腹つまみ</translation>
</message>
<message>
<location filename="../../core/hand/grasps.py" />
<source>Hold a key between your thumb and the side of your index finger.</source>
<translation>母指と示指の側面で鍵を持ってください。</translation>
</message>
<message>
<location filename="../../core/hand/grasps.py" />
<source>Platform</source>
<translation>手掌支持</translation>
</message>
<message>
<location filename="../../core/hand/grasps.py" />
<source>Carry a plate on your flat, open hand.</source>
<translation>開いた手のひらに皿を載せてください。</translation>
</message>
<message>
<location filename="../../core/hand/layout.py" />
<source>there is no palm model {value}. Choose 1, 2 or 3.</source>
<translation>手掌モデル {value} はありません。1、2、3 から選んでください。</translation>
</message>
<message>
<location filename="../../core/hand/layout.py" />
<source>a hand needs at least the sensors s01 and s11. For other sensors, describe them in a layout file.</source>
<translation>手には少なくともセンサ s01 と s11 が必要です。ほかのセンサ構成はレイアウトファイルに記述してください。</translation>
</message>
<message>
<location filename="../../core/hand/layout.py" />
<source>this is not valid TOML ({reason}). Correct it.</source>
<translation>TOML として読めません（{reason}）。修正してください。</translation>
</message>
<message>
<location filename="../../core/hand/layout.py" />
<source>each [[link]] needs name and sensor, and may have only parent, joint and kind besides.</source>
<translation>各 [[link]] には name と sensor が必要で、ほかに書けるのは parent、joint、kind だけです。</translation>
</message>
<message>
<location filename="../../core/hand/layout.py" />
<source>a layout has 1 to {most} links, with every value in quotes.</source>
<translation>レイアウトのリンクは 1〜{most} 個で、値はすべて引用符で囲みます。</translation>
</message>
<message>
<location filename="../../core/hand/layout.py" />
<source>a link's name or sensor is empty. Fill it in.</source>
<translation>リンクの name または sensor が空です。入力してください。</translation>
</message>
<message>
<location filename="../../core/hand/layout.py" />
<source>the link {name} has a parent but no joint. Name the joint.</source>
<translation>リンク {name} に parent はありますが、joint がありません。関節名を付けてください。</translation>
</message>
<message>
<location filename="../../core/hand/layout.py" />
<source>two links have the {field} {name}. Give each its own.</source>
<translation>2 つのリンクの {field} が同じ {name} です。別々にしてください。</translation>
</message>
<message>
<location filename="../../core/hand/layout.py" />
<source>the parent "{parent}" of {name} is no link. Choose from {known}.</source>
<translation>{name} の親「{parent}」というリンクはありません。{known} から選んでください。</translation>
</message>
<message>
<location filename="../../core/hand/layout.py" />
<source>the link {name} does not hang from the one root. Check its parent's name.</source>
<translation>リンク {name} が根元のリンクにつながっていません。親の名前を確認してください。</translation>
</message>
<message>
<location filename="../../core/hand/measures.py" />
<source>A ball needs three whole digits that can be trusted. Choose another moment.</source>
<translation>球の当てはめには、信頼できる指が 3 本必要です。別の時点を選んでください。</translation>
</message>
<message>
<location filename="../../core/hand/measures.py" />
<source>The fingers do not lie on a ball of {least:.0f} to {most:.0f} mm. Choose a moment when the whole hand is closed around one.</source>
<translation>指が {least:.0f}〜{most:.0f} mm の球面上にありません。手全体で球を握っている時点を選んでください。</translation>
</message>
<message>
<location filename="../../core/hand/measures.py" />
<source>A pen trace needs every sensor of the thumb, index and middle finger. Put them on.</source>
<translation>ペンの軌跡には、母指、示指、中指のすべてのセンサが必要です。取り付けてください。</translation>
</message>
<message>
<location filename="../../core/hand/model.py" />
<source>the hand model is damaged. Calibrate again.</source>
<translation>手のモデルが破損しています。較正し直してください。</translation>
</message>
<message>
<location filename="../../core/hand/model.py" />
<source>this is no hand model, or a damaged one: it is not valid JSON. Give the file that "teashi hand calibrate" wrote.</source>
<translation>手のモデルではないか、破損しています（JSON として読めません）。「teashi hand calibrate」が作ったファイルを指定してください。</translation>
</message>
<message>
<location filename="../../core/hand/model.py" />
<source>this is no hand model: it has no links. Give the file that "teashi hand calibrate" wrote.</source>
<translation>リンクがなく、手のモデルではありません。「teashi hand calibrate」が作ったファイルを指定してください。</translation>
</message>
<message>
<location filename="../../core/hand/opening.py" />
<source>the trial is too short. Hold still for 2 s, swing for 2 s, then do the movement.</source>
<translation>試行が短すぎます。2 秒静止し、2 秒振ってから、動作を行ってください。</translation>
</message>
<message>
<location filename="../../core/hand/opening.py" />
<source>the hand was not still for the first 2 s. Rest it flat, and repeat the trial.</source>
<translation>最初の 2 秒間、手が静止していません。手を平らに置いて、やり直してください。</translation>
</message>
<message>
<location filename="../../core/hand/opening.py" />
<source>there is no swing from 2 s to 4 s. Swing forearm and hand up and down, and repeat the trial.</source>
<translation>2〜4 秒の間に腕振りがありません。前腕と手を上下に振って、やり直してください。</translation>
</message>
<message>
<location filename="../../core/hand/opening.py" />
<source>the opening swing was about the vertical, which shows no heading. Swing up and down, and repeat the trial.</source>
<translation>最初の腕振りが鉛直軸周りだったため、方位が分かりません。上下に振って、やり直してください。</translation>
</message>
<message>
<location filename="../../core/hand/opening.py" />
<source>the sensor {name} did not swing with the forearm. Fix it firmly, keep the hand stiff, and repeat the trial.</source>
<translation>センサ {name} が前腕と一緒に振れていません。しっかり固定し、手の形を保ったまま、やり直してください。</translation>
</message>
<message>
<location filename="../../core/hand/placement.py" />
<source>{first} and {second} seem to be swapped. Put each on the link named.</source>
<translation>{first} と {second} が入れ替わっているようです。それぞれ所定の部位に付けてください。</translation>
</message>
<message>
<location filename="../../core/hand/placement.py" />
<source>{sensors} do not lie in the order of a flat hand. Check that each is on the link named.</source>
<translation>{sensors} の並びが平らな手と合いません。それぞれ所定の部位にあるか確認してください。</translation>
</message>
<message>
<location filename="../../core/hand/poses.py" />
<source>Because of the sensors' faults, no range or total active motion is given for {joints}.</source>
<translation>センサの異常のため、{joints} の可動域と総自動運動域（TAM）は示しません。</translation>
</message>
<message>
<location filename="../../core/hand/poses.py" />
<source>The model does not match the recording at {joints}. Check that it is this person's and that no sensor was moved or swapped; if so, calibrate again.</source>
<translation>{joints} でモデルと記録が合いません。本人のモデルか、センサのずれや入れ替わりがないかを確認し、あれば較正し直してください。</translation>
</message>
<message>
<location filename="../../core/hand/poses.py" />
<source>As no joint fits, check first the sampling rate, the units, and that the sensors' ranges are wide enough.</source>
<translation>どの関節も合わないため、まずサンプリング周波数、単位、センサの測定範囲が十分かを確認してください。</translation>
</message>
<message>
<location filename="../../core/hand/poses.py" />
<source>At times these joints cannot be trusted: {joints}. See the doubtful columns.</source>
<translation>次の関節は信頼できない時間帯があります: {joints}。doubtful の列を参照してください。</translation>
</message>
<message>
<location filename="../../core/hand/remounting.py" />
<source>Only a hand can be remounted. With a layout, calibrate again.</source>
<translation>取り付けの確認は手専用です。レイアウトの場合は較正し直してください。</translation>
</message>
<message>
<location filename="../../core/hand/remounting.py" />
<source>The check of the mounting fails at {joints}. Check that the model is this person's, and that the sensors are firm and on the right links; if so, calibrate again.</source>
<translation>{joints} で取り付けの確認に失敗しました。本人のモデルか、センサが所定の部位に固定されているかを確認し、問題がなければ較正し直してください。</translation>
</message>
<message>
<location filename="../../core/hand/remounting.py" />
<source>These joints hardly moved, so their mounting is not checked: {joints}. If they can move, record again and move them too.</source>
<translation>次の関節はほとんど動かず、取り付けを確認できていません: {joints}。動かせる場合は、それらも動かして記録し直してください。</translation>
</message>
<message>
<location filename="../../core/hand/samples.py" />
<source>all sensors must be in the same rows of one table, with columns such as s01.acc_x and s01.gyr_x.</source>
<translation>すべてのセンサを 1 つの表の同じ行に入れ、列名を s01.acc_x、s01.gyr_x のようにしてください。</translation>
</message>
<message>
<location filename="../../core/hand/thesis/compass.py" />
<source>the sensor {name} gives no magnetic field, which the compass correction and Filters 1 to 4 need. Record mag_x, mag_y and mag_z, or use the method tree or raw.</source>
<translation>センサ {name} に地磁気のデータがありません。方位補正とフィルタ 1〜4 に必要です。mag_x、mag_y、mag_z を記録するか、手法 tree または raw を使ってください。</translation>
</message>
<message>
<location filename="../../core/hand/thesis/noise.py" />
<source>The period and the noise levels must be above zero. Check them.</source>
<translation>周期と雑音レベルは 0 より大きくしてください。</translation>
</message>
<message>
<location filename="../../core/hand/thesis/turning_points.py" />
<source>Turning points need a hand's rotation trials. For a layout, keep its own lever arms.</source>
<translation>折り返し点による方法には手の回転試行が必要です。レイアウトでは、そのセンサ位置ベクトルを使ってください。</translation>
</message>
<message>
<location filename="../../core/hand/thesis/turning_points.py" />
<source>These trials are missing: {names}. Record them and add them.</source>
<translation>次の試行がありません: {names}。記録して追加してください。</translation>
</message>
<message>
<location filename="../../core/hand/thesis/turning_points.py" />
<source>the sensor {name} hardly turns to and fro. Repeat the trial with several brisk movements.</source>
<translation>センサ {name} がほとんど往復回転していません。すばやい動きを数回行って、やり直してください。</translation>
</message>
<message>
<location filename="../../core/hand/tracking.py" />
<source>There are no samples to track. Give at least one.</source>
<translation>追跡するサンプルがありません。1 つ以上指定してください。</translation>
</message>
<message>
<location filename="../../core/hand/verdict.py" />
<source>{first} {second}</source>
<translation>{first}{second}</translation>
</message>
<message>
<location filename="../../core/hand/verdict.py" />
<source>{moved} moved in place of {stayed}. Check whether these sensors are swapped.</source>
<translation>{stayed} の代わりに {moved} が動きました。センサが入れ替わっていないか確認してください。</translation>
</message>
<message>
<location filename="../../core/hand/verdict.py" />
<source>{moved} moved too, but should rest in this trial. Check that each is on that link.</source>
<translation>この試行では静止するはずの {moved} も動きました。取り付け部位を確認してください。</translation>
</message>
<message>
<location filename="../../core/hand/verdict.py" />
<source>{stayed} hardly moved, but should in this trial. Check that each is on that link.</source>
<translation>この試行で動くはずの {stayed} がほとんど動いていません。取り付け部位を確認してください。</translation>
</message>
<message>
<location filename="../../core/imu/triads.py" />
<source>No samples lie between the start and the end. Correct those times.</source>
<translation>開始から終了までの間にサンプルがありません。時刻を修正してください。</translation>
</message>
<message>
<location filename="../../core/inputs.py" />
<source>this would overwrite one of the inputs. Choose another name or folder for the output.</source>
<translation>入力ファイルを上書きしてしまいます。出力には別の名前かフォルダーを指定してください。</translation>
</message>
<message>
<location filename="../../core/marker_tracks.py" />
<source>there is no marker {name}. Check the marker names.</source>
<translation>マーカー {name} はありません。マーカー名を確認してください。</translation>
</message>
<message>
<location filename="../../core/marker_tracks.py" />
<source>the marker {name} is used twice. Give each place its own.</source>
<translation>マーカー {name} が 2 回使われています。部位ごとに別のマーカーを指定してください。</translation>
</message>
<message>
<location filename="../../core/marker_tracks.py" />
<source>these markers were not found: {names}. Say what the file calls them.</source>
<translation>次のマーカーが見つかりません: {names}。ファイルでの名前を指定してください。</translation>
</message>
<message>
<location filename="../../core/marker_tracks.py" />
<source>there are too few samples. Use the whole recording.</source>
<translation>サンプルが少なすぎます。記録全体を使ってください。</translation>
</message>
<message>
<location filename="../../core/marker_tracks.py" />
<source>the recording is too long. Cut out the trial, and use that.</source>
<translation>記録が長すぎます。試行の部分を切り出して使ってください。</translation>
</message>
<message>
<location filename="../../core/marker_tracks.py" />
<source>the marker {name} states no unit. Write it in the header, like {name}.x [mm].</source>
<translation>マーカー {name} に単位がありません。{name}.x [mm] のようにヘッダーに書いてください。</translation>
</message>
<message>
<location filename="../../core/messages.py" />
<source>{message}</source>
<translation>{message}</translation>
</message>
<message>
<location filename="../../core/messages.py" />
<source>{subject}: {message}</source>
<translation>{subject}: {message}</translation>
</message>
<message>
<location filename="../../core/mounting/checks.py" />
<source>The reference rings more than the wobbling sensor, so this model is not to be trusted. Check that the two are not exchanged, and that the reference sits on bone.</source>
<translation>基準センサのほうが揺れるセンサより大きく振動しているため、このモデルは信頼できません。2つが入れ替わっていないか、基準センサが骨の上にあるかを確認してください。</translation>
</message>
<message>
<location filename="../../core/mounting/checks.py" />
<source>there is too little motion to identify the mount. Shake the limb briskly, every way.</source>
<translation>動きが小さく、取り付け特性を同定できません。肢をあらゆる方向にすばやく振ってください。</translation>
</message>
<message>
<location filename="../../core/mounting/checks.py" />
<source>the motion leaves out a direction, so the mount cannot be identified. Shake it every way.</source>
<translation>動いていない方向があり、取り付け特性を同定できません。あらゆる方向に振ってください。</translation>
</message>
<message>
<location filename="../../core/mounting/checks.py" />
<source>the motion is too slow or too even to identify the mount. Shake briskly, with sudden stops.</source>
<translation>動きが遅いか単調で、取り付け特性を同定できません。急停止を交えて、すばやく振ってください。</translation>
</message>
<message>
<location filename="../../core/mounting/checks.py" />
<source>The two sensors do not move as one segment, so this model is not to be trusted. Put them on the same segment, with no joint between. If their clocks differ, have them aligned.</source>
<translation>2 つのセンサが同じ体節として動いておらず、このモデルは信頼できません。関節をはさまず同じ体節に付けてください。時計が異なる場合は、時刻合わせを指定してください。</translation>
</message>
<message>
<location filename="../../core/mounting/checks.py" />
<source>The correction does not help on samples kept out of the fit. Do not use it.</source>
<translation>当てはめに使わなかったサンプルでは補正の効果がありません。使用しないでください。</translation>
</message>
<message>
<location filename="../../core/mounting/checks.py" />
<source>The motion reached only {band:.0f} Hz, so faster ringing is unknown. Add sudden stops.</source>
<translation>動きは {band:.0f} Hz までしか含まず、それより速い振動は不明です。急停止を加えてください。</translation>
</message>
<message>
<location filename="../../core/mounting/checks.py" />
<source>The two sensors are {ms:.0f} ms apart, and a correction shifts the signals by that much. If their clocks differ, have them aligned.</source>
<translation>2つのセンサには {ms:.0f} ms のずれがあり、補正すると信号がその分ずれます。時計が別々なら、時刻を合わせてください。</translation>
</message>
<message>
<location filename="../../core/mounting/checks.py" />
<source>Along one axis the mount passes no steady acceleration. There, a corrected recording gets the mean of the fitted one.</source>
<translation>1 つの軸で定常的な加速度が伝わっていません。その軸の補正結果には、当てはめた記録の平均値を使います。</translation>
</message>
<message>
<location filename="../../core/mounting/checks.py" />
<source>Nothing can be said about the strap from this recording.</source>
<translation>この記録からはベルトの状態を判断できません。</translation>
</message>
<message>
<location filename="../../core/mounting/checks.py" />
<source>No ringing was found up to {band:.0f} Hz. Leave the strap as it is.</source>
<translation>{band:.0f} Hz まで共振は見られません。ベルトはこのままで結構です。</translation>
</message>
<message>
<location filename="../../core/mounting/checks.py" />
<source>The mount does not ring, but the two sensors read differently. Use the correction.</source>
<translation>共振はありませんが、2 つのセンサの値が異なります。補正を使ってください。</translation>
</message>
<message>
<location filename="../../core/mounting/checks.py" />
<source>The mount is loose: it rings at {hz:.0f} Hz, within the range of ordinary movement. Tighten the strap or move the sensor from muscle onto bone, then measure again.</source>
<translation>取り付けが緩く、通常の動作の範囲内の {hz:.0f} Hz で共振します。ベルトを締めるか、センサを筋の上から骨の上に移して、測定し直してください。</translation>
</message>
<message>
<location filename="../../core/mounting/checks.py" />
<source>The mount rings at {hz:.0f} Hz, which steps and sudden stops will set off. Tighten the strap if that is comfortable, or use the correction.</source>
<translation>{hz:.0f} Hz で共振し、歩行や急停止で振動が生じます。不快でなければベルトを締めるか、補正を使ってください。</translation>
</message>
<message>
<location filename="../../core/mounting/checks.py" />
<source>The mount is firm: it rings only at {hz:.0f} Hz, which matters for impacts alone.</source>
<translation>取り付けは良好です。共振は {hz:.0f} Hz で、影響するのは衝撃だけです。</translation>
</message>
<message>
<location filename="../../core/mounting/fitting.py" />
<source>The recordings</source>
<translation>記録</translation>
</message>
<message>
<location filename="../../core/mounting/fitting.py" />
<source>the reference and the wobbling sensor are the same one. Choose two sensors.</source>
<translation>基準センサと揺れるセンサが同じです。別々のセンサを選んでください。</translation>
</message>
<message>
<location filename="../../core/mounting/fitting.py" />
<source>The limb turned too little to model angular rate, which will only be turned straight.</source>
<translation>肢の回転が小さく角速度をモデル化できないため、角速度は向きの補正だけを行います。</translation>
</message>
<message>
<location filename="../../core/mounting/fitting.py" />
<source>The clocks could not be aligned for certain. Move less regularly.</source>
<translation>時刻合わせが確実ではありません。より不規則に動かしてください。</translation>
</message>
<message>
<location filename="../../core/mounting/fitting.py" />
<source>The Kalman filter did not settle. Use the default method.</source>
<translation>カルマンフィルタが収束しませんでした。標準の手法を使ってください。</translation>
</message>
<message>
<location filename="../../core/mounting/model.py" />
<source>Two mounting models are for one sensor. Say which sensor each is for.</source>
<translation>1 つのセンサに取り付けモデルが 2 つあります。それぞれの対象センサを指定してください。</translation>
</message>
<message>
<location filename="../../core/mounting/model.py" />
<source>no sensor has the channels acc_x, acc_y and acc_z. Check the column names.</source>
<translation>チャネル acc_x、acc_y、acc_z を持つセンサがありません。列名を確認してください。</translation>
</message>
<message>
<location filename="../../core/mounting/model.py" />
<source>there is no sensor "{name}". Choose from {known}.</source>
<translation>センサ「{name}」はありません。{known} から選んでください。</translation>
</message>
<message>
<location filename="../../core/mounting/model.py" />
<source>there are several sensors. Say which is meant: {known}.</source>
<translation>センサが複数あります。どれかを指定してください: {known}。</translation>
</message>
<message>
<location filename="../../core/mounting/model.py" />
<source>the mounting model is for {known}. Give the columns the same prefix.</source>
<translation>この取り付けモデルは {known} 用です。列の接頭辞をそろえてください。</translation>
</message>
<message>
<location filename="../../core/mounting/model.py" />
<source>The mounting model comes from simulated data. Measure the real mount.</source>
<translation>模擬データによる取り付けモデルです。実際の取り付けを測定してください。</translation>
</message>
<message>
<location filename="../../core/mounting/model.py" />
<source>no row has all of the sensor's axes. Check for an empty column.</source>
<translation>センサのすべての軸がそろった行がありません。空の列がないか確認してください。</translation>
</message>
<message>
<location filename="../../core/mounting/model.py" />
<source>Much of this motion is faster than the {band:.0f} Hz that the mount was measured to, so the correction is less certain. Measure the mount again, with sudden stops.</source>
<translation>この動きの多くは、取り付けを測定した {band:.0f} Hz より速いため、補正が不確かになります。急停止を含めて取り付けを測定し直してください。</translation>
</message>
<message>
<location filename="../../core/mounting/model.py" />
<source>The mounting model uses angular rate, which this recording lacks, so it corrects less well.</source>
<translation>取り付けモデルは角速度を使いますが、この記録にはないため、補正の精度が落ちます。</translation>
</message>
<message>
<location filename="../../core/mounting/model.py" />
<source>The mount was measured at {rate:.0f} Hz, so motion above {half:.0f} Hz is not corrected.</source>
<translation>取り付け特性は {rate:.0f} Hz で測定したため、{half:.0f} Hz を超える動きは補正しません。</translation>
</message>
<message>
<location filename="../../core/mounting/samples.py" />
<source>a sensor's columns are in "{unit}", which is not known. Give the units.</source>
<translation>センサの列の単位「{unit}」が不明です。単位を指定してください。</translation>
</message>
<message>
<location filename="../../core/mounting/samples.py" />
<source>the two recordings share no time. If their clocks differ, have them aligned.</source>
<translation>2 つの記録に重なる時間がありません。時計が異なる場合は、時刻合わせを指定してください。</translation>
</message>
<message>
<location filename="../../core/mounting/samples.py" />
<source>{rate:.0f} Hz is too slow to show a mount ringing. Record at 100 Hz or more.</source>
<translation>{rate:.0f} Hz では取り付けの共振を捉えられません。100 Hz 以上で記録してください。</translation>
</message>
<message>
<location filename="../../core/mounting/samples.py" />
<source>too little was recorded by both sensors without a pause. Record ten seconds of brisk motion.</source>
<translation>両方のセンサで途切れずに記録された時間が短すぎます。すばやい動きを 10 秒間記録してください。</translation>
</message>
<message>
<location filename="../../core/mounting/storage.py" />
<source>this is not a mounting model. Choose another file.</source>
<translation>取り付けモデルではありません。別のファイルを選んでください。</translation>
</message>
<message>
<location filename="../../core/mounting/storage.py" />
<source>the mounting model is damaged. Restore it from a backup, or fit it again.</source>
<translation>取り付けモデルが破損しています。バックアップから復元するか、当てはめ直してください。</translation>
</message>
<message>
<location filename="../../core/optical/capture.py" />
<source>The markers state no unit; the motion fits {unit}.</source>
<translation>マーカーに単位がありません。動きは {unit} に合います。</translation>
</message>
<message>
<location filename="../../core/optical/capture.py" />
<source>the markers' unit does not fit the motion. Correct it in the file.</source>
<translation>マーカーの単位が動きに合いません。ファイルの単位を直してください。</translation>
</message>
<message>
<location filename="../../core/optical/capture.py" />
<source>The time offset is not certain, as the motion repeats itself. Check the plots, or enter it.</source>
<translation>動きが繰り返しのため、時間差は確かではありません。グラフを確認するか、時間差を入力してください。</translation>
</message>
<message>
<location filename="../../core/optical/feet.py" />
<source>This foot has no heel and toe markers, and is left out.</source>
<translation>この足には踵と爪先のマーカーがないため、除外しました。</translation>
</message>
<message>
<location filename="../../core/optical/feet.py" />
<source>no foot's heel and toe markers were found. Name them.</source>
<translation>どちらの足にも踵と爪先のマーカーが見つかりません。名前を指定してください。</translation>
</message>
<message>
<location filename="../../core/optical/feet.py" />
<source>The feet's time offsets differ by {seconds:.1f} s. If the sensors share a clock, check that left and right are not exchanged.</source>
<translation>左右の足の時間差が {seconds:.1f} s 違います。センサの時計が共通なら、左右が入れ替わっていないか確認してください。</translation>
</message>
<message>
<location filename="../../core/optical/feet.py" />
<source>Both feet</source>
<translation>両足</translation>
</message>
<message>
<location filename="../../core/optical/feet.py" />
<source>Only {found} of the reference's {count} strides match ours. Check the offset and the feet.</source>
<translation>基準の重複歩 {count} のうち、一致したのは {found} だけです。時間差と左右を確認してください。</translation>
</message>
<message>
<location filename="../../core/optical/feet.py" />
<source>The markers do not move like the sensor, so these errors mean little. Check that both are of one walk, their rates, and which foot is which.</source>
<translation>マーカーの動きがセンサと合わないため、この誤差にはほとんど意味がありません。同じ歩行のものか、サンプリング周波数、左右を確認してください。</translation>
</message>
<message>
<location filename="../../core/optical/feet.py" />
<source>the markers were not seen moving while the foot moved. Check the offset and names.</source>
<translation>足が動いている間にマーカーの動きが見られません。時間差と名前を確認してください。</translation>
</message>
<message>
<location filename="../../core/optical/links.py" />
<source>{name} cannot be {own}. A sensor needs a rigid body, and a joint a marker.</source>
<translation>{name} を {own} に対応づけることはできません。センサには剛体が、関節にはマーカーが必要です。</translation>
</message>
<message>
<location filename="../../core/optical/links.py" />
<source>the capture has no rigid body, and fewer than three markers named as joints. Name them.</source>
<translation>光学計測に剛体がなく、関節名のマーカーも3つ未満です。名前を指定してください。</translation>
</message>
<message>
<location filename="../../core/optical/links.py" />
<source>no body turns as any sensor does. Use the capture of the same movement.</source>
<translation>どの剛体もセンサと同じようには回転していません。同じ動作の光学計測を使ってください。</translation>
</message>
<message>
<location filename="../../core/optical/links.py" />
<source>These sensors do not turn as their bodies do: {names}. Check the names and the offset.</source>
<translation>次のセンサは対応する剛体と回転が合いません: {names}。名前と時間差を確認してください。</translation>
</message>
<message>
<location filename="../../core/optical/links.py" />
<source>These sensors turned about one axis at most, so their errors are unsure: {names}.</source>
<translation>次のセンサは多くても1軸まわりにしか回転していないため、誤差は不確かです: {names}。</translation>
</message>
<message>
<location filename="../../core/optical/orientations.py" />
<source>a body was never seen while its sensor recorded. Check the offset and names.</source>
<translation>センサの記録中に一度も写っていない剛体があります。時間差と名前を確認してください。</translation>
</message>
<message>
<location filename="../../core/optical/result.py" />
<source>The offset must be a number, and the time left out zero or more.</source>
<translation>時間差には数値を、除外する時間には0以上の値を入力してください。</translation>
</message>
<message>
<location filename="../../core/optical/result.py" />
<source>Orientation between neighbours</source>
<translation>隣接リンク間の姿勢</translation>
</message>
<message>
<location filename="../../core/optical/result.py" />
<source>Inclination</source>
<translation>傾き</translation>
</message>
<message>
<location filename="../../core/optical/result.py" />
<source>Orientation</source>
<translation>姿勢</translation>
</message>
<message>
<location filename="../../core/optical/result.py" />
<source>Joint angle</source>
<translation>関節角度</translation>
</message>
<message>
<location filename="../../core/optical/result.py" />
<source>Stride length</source>
<translation>重複歩距離</translation>
</message>
<message>
<location filename="../../core/optical/result.py" />
<source>Lowest toe height</source>
<translation>最小爪先高さ</translation>
</message>
<message>
<location filename="../../core/optical/result.py" />
<source>Lowest toe height, offset fitted</source>
<translation>最小爪先高さ（オフセット当てはめ）</translation>
</message>
<message>
<location filename="../../core/optical/result.py" />
<source>Toe-off</source>
<translation>爪先離地</translation>
</message>
<message>
<location filename="../../core/optical/result.py" />
<source>Foot contact</source>
<translation>接地</translation>
</message>
<message>
<location filename="../../core/optical/result.py" />
<source>Foot angle</source>
<translation>足部角度</translation>
</message>
<message>
<location filename="../../core/optical/result.py" />
<source>Position</source>
<translation>位置</translation>
</message>
<message>
<location filename="../../core/optical/result.py" />
<source>the capture and the sensors share too few samples. Check the offset and the time left out.</source>
<translation>光学計測とセンサに共通するサンプルが少なすぎます。時間差と除外する時間を確認してください。</translation>
</message>
<message>
<location filename="../../core/optical/stride_tables.py" />
<source>line {line} is no stride. It needs left or right, and numbers for a start and a later end.</source>
<translation>{line} 行目は重複歩ではありません。left か right と、開始およびそれより後の終了の数値が必要です。</translation>
</message>
<message>
<location filename="../../core/optical/stride_tables.py" />
<source>this is no table of strides. It needs rows under the headings foot, start [s] and end [s].</source>
<translation>重複歩の表ではありません。見出し foot、start [s]、end [s] とその下の行が必要です。</translation>
</message>
<message>
<location filename="../../core/optical/stride_tables.py" />
<source>start and end are read as sample numbers, but these are too close. If they are seconds, write start [s], end [s], toe_off [s] and contact [s].</source>
<translation>start と end をサンプル番号として読みましたが、間隔が短すぎます。秒であれば、start [s]、end [s]、toe_off [s]、contact [s] と書いてください。</translation>
</message>
<message>
<location filename="../../core/placement/analysis.py" />
<source>the markers are never all seen together. Label them, or record again.</source>
<translation>全マーカーが同時に見える時点がありません。ラベルを付けるか、記録し直してください。</translation>
</message>
<message>
<location filename="../../core/placement/analysis.py" />
<source>Markers are hidden at first, so the posture at {time:.1f} s is zero.</source>
<translation>最初はマーカーが隠れているため、{time:.1f} 秒の姿勢を基準とします。</translation>
</message>
<message>
<location filename="../../core/placement/analysis.py" />
<source>Long gaps may hide the peaks of {names}.</source>
<translation>長い欠測のため、{names} のピークを捉えていない可能性があります。</translation>
</message>
<message>
<location filename="../../core/placement/analysis.py" />
<source>the markers are {length:.3g} mm apart, which is no hand. Check their names and unit.</source>
<translation>マーカーの間隔が {length:.3g} mm で、手の大きさではありません。名前と単位を確認してください。</translation>
</message>
<message>
<location filename="../../core/placement/analysis.py" />
<source>The grid folds or stretches as skin cannot. Check for exchanged labels.</source>
<translation>格子が皮膚ではあり得ない形に折れたり伸びたりしています。ラベルの入れ替わりを確認してください。</translation>
</message>
<message>
<location filename="../../core/placement/analysis.py" />
<source>The skin hardly moves, so the patches cannot be told apart.</source>
<translation>皮膚がほとんど動かず、区画の差を判別できません。</translation>
</message>
<message>
<location filename="../../core/placement/result.py" />
<source>The cutoff is out of range. Choose 0.5 to 20 Hz.</source>
<translation>遮断周波数が範囲外です。0.5〜20 Hz にしてください。</translation>
</message>
<message>
<location filename="../../core/placement/result.py" />
<source>Put a sensor on {patch}, where the skin strains by {strain:.1f} %.</source>
<translation>センサは、皮膚のひずみが {strain:.1f} % の {patch} に付けてください。</translation>
</message>
<message>
<location filename="../../core/placement/result.py" />
<source>Part of the hand travels over 10 mm from there: put a second on {patch}.</source>
<translation>そこから 10 mm 以上動く部位があります。2 個目を {patch} に付けてください。</translation>
</message>
<message>
<location filename="../../core/placement/result.py" />
<source>One sensor is enough for these movements.</source>
<translation>これらの動作にはセンサ 1 個で十分です。</translation>
</message>
<message>
<location filename="../../core/placement/result.py" />
<source>The forearm turns most {distance:.0f} mm from the elbow: {own:.0f}° of the hand's {hand:.0f}°.</source>
<translation>前腕の回旋は肘から {distance:.0f} mm で最大です（手の {hand:.0f}° に対して {own:.0f}°）。</translation>
</message>
<message>
<location filename="../../core/quality/axes.py" />
<source>{names} are not in the order of the accelerometer's axes, so the results are wrong. Correct the order of the columns, in the file or the sensor's settings.</source>
<translation>{names} の軸の順序が加速度センサと異なるため、結果は誤っています。ファイルまたはセンサの設定で列の順序を直してください。</translation>
</message>
<message>
<location filename="../../core/quality/axes.py" />
<source>{names} all turn the wrong way for the accelerometer, so the results are wrong. Either the gyroscope is mirrored or one axis is reversed in both. Correct the signs, in the file or the sensor's settings.</source>
<translation>{names} の回転方向がすべて加速度センサと逆のため、結果は誤っています。ジャイロセンサの全軸が反転しているか、両センサの同じ 1 軸が反転しています。ファイルまたはセンサの設定で符号を直してください。</translation>
</message>
<message>
<location filename="../../core/quality/axes.py" />
<source>{channels}: reversed, so the results are wrong. The gyroscope and the accelerometer agree only with the opposite sign. Correct it, in the file or the sensor's settings.</source>
<translation>{channels}: 符号が反転しているため、結果は誤っています。符号を逆にした場合にのみジャイロセンサと加速度センサが一致します。ファイルまたはセンサの設定で直してください。</translation>
</message>
<message>
<location filename="../../core/quality/axes.py" />
<source>An axis is reversed, so the results are wrong. The likeliest: {names}. Check the signs, in the file or the sensor's settings.</source>
<translation>いずれかの軸の符号が反転しているため、結果は誤っています。候補: {names}。ファイルまたはセンサの設定で符号を確認してください。</translation>
</message>
<message>
<location filename="../../core/quality/dead.py" />
<source>{channels}: only noise from {start:.1f} s to {end:.1f} s while the sensor moves, so the results are probably wrong. Repair or replace the sensor, and record again.</source>
<translation>{channels}: {start:.1f} 秒から {end:.1f} 秒まで、センサが動いているのにノイズしかなく、結果は誤っている可能性が高いです。センサを修理または交換して、記録し直してください。</translation>
</message>
<message>
<location filename="../../core/quality/dead.py" />
<source>no values</source>
<translation>値なし</translation>
</message>
<message>
<location filename="../../core/quality/dead.py" />
<source>stuck</source>
<translation>値が固定</translation>
</message>
<message>
<location filename="../../core/quality/dead.py" />
<source>stuck at {value}</source>
<translation>値が {value} で固定</translation>
</message>
<message>
<location filename="../../core/quality/dead.py" />
<source>{channels}: {cause} throughout, so the results are probably wrong. Check the sensor and its wiring, and record again.</source>
<translation>{channels}: 全区間で{cause}のため、結果は誤っている可能性が高いです。センサと配線を確認して、記録し直してください。</translation>
</message>
<message>
<location filename="../../core/quality/dead.py" />
<source>{channels}: {cause} from {start:.1f} s to {end:.1f} s, so the results there are probably wrong. Check the sensor and its wiring, and record again.</source>
<translation>{channels}: {start:.1f} 秒から {end:.1f} 秒まで{cause}のため、その区間の結果は誤っている可能性が高いです。センサと配線を確認して、記録し直してください。</translation>
</message>
<message>
<location filename="../../core/quality/losses.py" />
<source>The counter misses {count} samples, but the time stamps show no gap, and were used. If they were worked out from the row number, leave the time column out and give the rate.</source>
<translation>カウンタでは {count} 個のサンプルが欠けていますが、タイムスタンプには欠落がないため、タイムスタンプを使いました。時刻を行番号から計算した場合は、時刻の列を除いてサンプリング周波数を指定してください。</translation>
</message>
<message>
<location filename="../../core/quality/losses.py" />
<source>Rows that repeat the time stamp before: {count}.</source>
<translation>直前と同じタイムスタンプの行: {count} 行。</translation>
</message>
<message>
<location filename="../../core/quality/losses.py" />
<source>The samples arrived in bursts, so their times were rebuilt from the counter.</source>
<translation>サンプルがまとめて受信されていたため、カウンタから時刻を復元しました。</translation>
</message>
<message>
<location filename="../../core/quality/losses.py" />
<source>The samples arrived in bursts, so they were spaced evenly. None seems lost in between.</source>
<translation>サンプルがまとめて受信されていたため、等間隔に並べました。その間に欠落は見当たりません。</translation>
</message>
<message>
<location filename="../../core/quality/losses.py" />
<source>The samples arrived in bursts, and some were lost with no counter to show where. The clock cannot be rebuilt exactly, so times, lengths and angles may be off. Record a sample counter as well.</source>
<translation>サンプルがまとめて受信され、一部が欠落していますが、その位置を示すカウンタがありません。時刻を正確には復元できないため、時間・距離・角度がずれている可能性があります。サンプルのカウンタも記録してください。</translation>
</message>
<message>
<location filename="../../core/quality/losses.py" />
<source>The time stamps are uneven, so the number and places of the lost samples are estimates. Record a sample counter as well.</source>
<translation>タイムスタンプが不規則なため、欠落サンプルの数と位置は推定値です。サンプルのカウンタも記録してください。</translation>
</message>
<message>
<location filename="../../core/quality/losses.py" />
<source>Pauses in the recording: {pauses}, with {count} samples lost or not taken ({percent:.2g} %). The longest gap lasts {seconds:.2f} s, at {time:.2f} s from the start.</source>
<translation>記録の中断: {pauses} 回（欠落または未計測のサンプル {count} 個、{percent:.2g} %）。最長の中断は開始から {time:.2f} 秒の時点で、{seconds:.2f} 秒間です。</translation>
</message>
<message>
<location filename="../../core/quality/losses.py" />
<source>Samples lost: {count} ({percent:.2g} %). The longest gap lasts {seconds:.3g} s, at {time:.2f} s from the start.</source>
<translation>欠落サンプル: {count} 個（{percent:.2g} %）。最長の欠落は開始から {time:.2f} 秒の時点で、{seconds:.3g} 秒間です。</translation>
</message>
<message>
<location filename="../../core/quality/losses.py" />
<source>The sensor is frozen at its last reading in {count} rows ({percent:.2g} %), which count as lost. The longest gap lasts {seconds:.3g} s, at {time:.2f} s from the start. Check the radio link and the battery.</source>
<translation>センサの値が直前のまま止まっている行が {count} 行（{percent:.2g} %）あり、欠落として扱います。最長の欠落は開始から {time:.2f} 秒の時点で、{seconds:.3g} 秒間です。無線の接続と電池を確認してください。</translation>
</message>
<message>
<location filename="../../core/quality/losses.py" />
<source>The sensor reads all zeros in {count} rows ({percent:.2g} %), which count as lost. The longest gap lasts {seconds:.3g} s, at {time:.2f} s from the start. Check the radio link and the cable.</source>
<translation>センサの値がすべて 0 の行が {count} 行（{percent:.2g} %）あり、欠落として扱います。最長の欠落は開始から {time:.2f} 秒の時点で、{seconds:.3g} 秒間です。無線の接続とケーブルを確認してください。</translation>
</message>
<message>
<location filename="../../core/quality/losses.py" />
<source>The sensor's cells are empty in {count} rows ({percent:.2g} %), which count as lost. The longest gap lasts {seconds:.3g} s, at {time:.2f} s from the start. Check the radio link and the battery.</source>
<translation>センサの値が空欄の行が {count} 行（{percent:.2g} %）あり、欠落として扱います。最長の欠落は開始から {time:.2f} 秒の時点で、{seconds:.3g} 秒間です。無線の接続と電池を確認してください。</translation>
</message>
<message>
<location filename="../../core/quality/saturation.py" />
<source>{channels}: saturated at {limit}, so the peaks are cut off. Set the sensor to a wider range.</source>
<translation>{channels}: {limit} で飽和してピークが欠けています。センサのレンジを広げてください。</translation>
</message>
<message>
<location filename="../../core/recording.py" />
<source>There is no channel {name}. Check the column names.</source>
<translation>チャネル {name} はありません。列名を確認してください。</translation>
</message>
<message>
<location filename="../../core/ring/analysis.py" />
<source>Give the card of one hand, or of both.</source>
<translation>片手または両手のカードを指定してください。</translation>
</message>
<message>
<location filename="../../core/ring/analysis.py" />
<source>The two cards start more than a month apart. Correct their start times.</source>
<translation>2 枚のカードの開始が 1 か月以上離れています。開始時刻を修正してください。</translation>
</message>
<message>
<location filename="../../core/ring/analysis.py" />
<source>The second card was moved by {seconds:+d} s, where both arms move alike.</source>
<translation>両腕の動きが一致するよう、2 枚目のカードを {seconds:+d} 秒ずらしました。</translation>
</message>
<message>
<location filename="../../core/ring/analysis.py" />
<source>With two poses the sensor's curve is assumed. More poses measure it.</source>
<translation>2 姿勢ではセンサの特性曲線を仮定します。姿勢を増やすと実測できます。</translation>
</message>
<message>
<location filename="../../core/ring/calibration.py" />
<source>this is not a ring's calibration. Make one with teashi ring calibrate.</source>
<translation>指輪の較正ファイルではありません。teashi ring calibrate で作成してください。</translation>
</message>
<message>
<location filename="../../core/ring/calibration.py" />
<source>a calibration needs two poses. Record a straight and a bent finger.</source>
<translation>較正には 2 つの姿勢が必要です。指を伸ばした姿勢と曲げた姿勢を記録してください。</translation>
</message>
<message>
<location filename="../../core/ring/calibration.py" />
<source>the poses must lie from 0 to 130 degrees, at least 5 apart. Correct their angles.</source>
<translation>姿勢は 0〜130 度で、互いに 5 度以上離す必要があります。角度を修正してください。</translation>
</message>
<message>
<location filename="../../core/ring/calibration.py" />
<source>the straight and the bent pose cannot be told apart ({straight:.0f} and {bent:.0f} counts). Turn the ring so that its sensor faces the middle phalanx, and record both again.</source>
<translation>伸展位と屈曲位を区別できません（{straight:.0f} と {bent:.0f} カウント）。センサが中節に向くよう指輪を回し、両方を記録し直してください。</translation>
</message>
<message>
<location filename="../../core/ring/calibration.py" />
<source>the poses at {first:g} and {second:g} degrees cannot be told apart, or are swapped. Record them again, or leave one out.</source>
<translation>{first:g} 度と {second:g} 度の姿勢を区別できないか、入れ替わっています。記録し直すか、一方を除いてください。</translation>
</message>
<message>
<location filename="../../core/ring/checks.py" />
<source>Nothing stirred all the time, so the ring seems not to have been worn.</source>
<translation>終始動きがなく、指輪は装着されていなかったようです。</translation>
</message>
<message>
<location filename="../../core/ring/checks.py" />
<source>The ring may have slipped since its calibration: for {minutes} min from {time} on, its readings do not fit the poses. The finger's figures are doubtful there. Calibrate again.</source>
<translation>較正後に指輪がずれた可能性があります。{time} から {minutes} 分間、値が較正時の姿勢と合いません。その間の指の値は不確かです。較正し直してください。</translation>
</message>
<message>
<location filename="../../core/ring/checks.py" />
<source>For {percent:.0f} % of the time the reading lay outside the poses and was clipped, so travel may be too low. Check that the ring has not slipped, or calibrate with wider poses.</source>
<translation>時間の {percent:.0f} % で値が較正範囲を外れて打ち切られ、累積角度が過小のおそれがあります。指輪のずれを確認するか、より広い範囲で較正してください。</translation>
</message>
<message>
<location filename="../../core/ring/checks.py" />
<source>The ring's reading never changed. Check its cable.</source>
<translation>指輪の値がまったく変化していません。ケーブルを確認してください。</translation>
</message>
<message>
<location filename="../../core/ring/checks.py" />
<source>{channels}: no signal while the arm moves, so the arm's figures are too low. Check the accelerometer's wiring.</source>
<translation>{channels}: 腕が動いているのに信号がなく、上肢の値は過小です。加速度センサの配線を確認してください。</translation>
</message>
<message>
<location filename="../../core/ring/checks.py" />
<source>The finger keeps returning to {angle:.0f}°, not 0°. If it was in fact straight, the reading has shifted and travel is about {percent:.0f} % too low. Calibrate again to tell.</source>
<translation>指が 0° ではなく {angle:.0f}° に戻っています。実際にはまっすぐだったなら、読みがずれており、使用量は約 {percent:.0f} % 低く出ています。較正し直すと確かめられます。</translation>
</message>
<message>
<location filename="../../core/ring/checks.py" />
<source>The finger was often nearly straight, where this ring's noise can hide bends of {angle:.0f}°, so travel may be over 5 % off. Shade the sensor, and check that the ring sits firmly.</source>
<translation>指がほぼまっすぐな時間が多く、その付近ではこの指輪のノイズで {angle:.0f}° の屈曲が隠れるため、使用量が 5 % 以上ずれている可能性があります。センサを遮光し、指輪がしっかり着いているか確認してください。</translation>
</message>
<message>
<location filename="../../core/ring/clock.py" />
<source>Restarts of the logger: {count}. How long it was off is not known, so what follows comes directly after, and its time of day may be too early. Give each file its start time.</source>
<translation>ロガーの再起動: {count} 回。停止していた時間が不明なため、続きを直後につなげており、時刻が実際より早い可能性があります。ファイルごとに開始時刻を指定してください。</translation>
</message>
<message>
<location filename="../../core/ring/clock.py" />
<source>Gaps in the recording: {count}, together {seconds:.0f} s. They count as time not logged.</source>
<translation>記録の欠測: {count} 回、合計 {seconds:.0f} 秒。未記録の時間として扱います。</translation>
</message>
<message>
<location filename="../../core/ring/clock.py" />
<source>Rows with a garbled time were skipped: {count}.</source>
<translation>時刻が不正な行を読み飛ばしました: {count} 行。</translation>
</message>
<message>
<location filename="../../core/ring/columns.py" />
<source>The columns must be time, x, y, z and ring, in any order. Name all.</source>
<translation>列は time、x、y、z、ring です（順不同）。すべて指定してください。</translation>
</message>
<message>
<location filename="../../core/ring/columns.py" />
<source>"{unit}" is no unit of time. Use s, ms or us.</source>
<translation>「{unit}」は時間の単位ではありません。s、ms、us を使ってください。</translation>
</message>
<message>
<location filename="../../core/ring/columns.py" />
<source>this is not a ring logger's file: {reason}. Choose a file with time, three axes of acceleration and the ring.</source>
<translation>指輪ロガーのファイルではありません: {reason}。時間、3 軸の加速度、指輪の値を含むファイルを選んでください。</translation>
</message>
<message>
<location filename="../../core/ring/columns.py" />
<source>this holds more than one ring. Name the hand.</source>
<translation>複数の指輪が含まれています。左右を指定してください。</translation>
</message>
<message>
<location filename="../../core/ring/columns.py" />
<source>it has no time column</source>
<translation>時間の列がありません</translation>
</message>
<message>
<location filename="../../core/ring/columns.py" />
<source>no column rises like a clock</source>
<translation>時計のように増加する列がありません</translation>
</message>
<message>
<location filename="../../core/ring/columns.py" />
<source>Column {time} was taken for the time and column {ring} for the ring. If that is wrong, give the order.</source>
<translation>列 {time} を時間、列 {ring} を指輪とみなしました。違う場合は、列の順序を指定してください。</translation>
</message>
<message>
<location filename="../../core/ring/columns.py" />
<source>the ring is given in "{unit}". Give it in counts or volts.</source>
<translation>指輪の単位が「{unit}」です。カウントかボルトにしてください。</translation>
</message>
<message>
<location filename="../../core/ring/columns.py" />
<source>acceleration is given in "{unit}". Give it in counts or g.</source>
<translation>加速度の単位が「{unit}」です。カウントか g にしてください。</translation>
</message>
<message>
<location filename="../../core/ring/logger_file.py" />
<source>it has no rows of numbers</source>
<translation>数値の行がありません</translation>
</message>
<message>
<location filename="../../core/ring/logger_file.py" />
<source>it has hardly any rows of numbers</source>
<translation>数値の行がほとんどありません</translation>
</message>
<message>
<location filename="../../core/ring/logger_file.py" />
<source>its clock does not run at about 100 Hz</source>
<translation>時計が約 100 Hz で進んでいません</translation>
</message>
<message>
<location filename="../../core/ring/logger_file.py" />
<source>its numbers are not counts from 0 to 1023</source>
<translation>数値が 0〜1023 のカウントではありません</translation>
</message>
<message>
<location filename="../../core/ring/logger_file.py" />
<source>The rate is {rate:.0f} Hz, not about 100. Check the time unit.</source>
<translation>周波数が約 100 Hz ではなく {rate:.0f} Hz です。時間の単位を確認してください。</translation>
</message>
<message>
<location filename="../../core/ring/logger_file.py" />
<source>{count} rows cannot be read. Copy the file from the card again.</source>
<translation>{count} 行を読めません。カードからコピーし直してください。</translation>
</message>
<message>
<location filename="../../core/ring/logger_file.py" />
<source>Damaged rows were skipped: {count}.</source>
<translation>破損した行を読み飛ばしました: {count} 行。</translation>
</message>
<message>
<location filename="../../core/ring/logger_file.py" />
<source>it has {count} columns of numbers, not five</source>
<translation>数値の列が 5 列ではなく {count} 列です</translation>
</message>
<message>
<location filename="../../core/ring/posing.py" />
<source>the pose lasts under a second. Hold it for 3 s.</source>
<translation>姿勢の保持が 1 秒未満です。3 秒保持してください。</translation>
</message>
<message>
<location filename="../../core/ring/posing.py" />
<source>The finger was not steady at {angle:g} degrees. Rest the hand on the table and repeat.</source>
<translation>{angle:g} 度で指が安定していません。手を机に置いて、やり直してください。</translation>
</message>
<message>
<location filename="../../core/ring/posing.py" />
<source>At {angle:g} degrees the ring is at the end of its range. Check its cable and the light.</source>
<translation>{angle:g} 度で指輪の値が測定範囲の端に達しています。ケーブルと周囲の光を確認してください。</translation>
</message>
<message>
<location filename="../../core/ring/posing.py" />
<source>The reading falls as the finger bends, which is unusual. Check that no poses are swapped.</source>
<translation>指を曲げると値が下がっており、通常と逆です。姿勢が入れ替わっていないか確認してください。</translation>
</message>
<message>
<location filename="../../core/ring/posing.py" />
<source>the finger moved throughout the pose at {angle:g} degrees. Hold it still for 3 s.</source>
<translation>{angle:g} 度の姿勢の間、指が動き続けていました。3 秒静止してください。</translation>
</message>
<message>
<location filename="../../core/ring/posing.py" />
<source>the logger never lay still with these axes up: {faces}. Rest it for 3 s on each face.</source>
<translation>次の軸を上にしてロガーが静止した区間がありません: {faces}。各面で 3 秒静止させてください。</translation>
</message>
<message>
<location filename="../../core/ring/reading.py" />
<source>Give one start time for the first file, or one for each file.</source>
<translation>開始時刻は、最初のファイルに 1 つ、またはファイルごとに 1 つ指定してください。</translation>
</message>
<message>
<location filename="../../core/ring/reading.py" />
<source>there are no logger files here. Choose the card's folder.</source>
<translation>ここにロガーのファイルはありません。カードのフォルダーを選んでください。</translation>
</message>
<message>
<location filename="../../core/ring/reading.py" />
<source>Choose at least one file.</source>
<translation>ファイルを 1 つ以上選んでください。</translation>
</message>
<message>
<location filename="../../core/ring/reading.py" />
<source>Too few samples arrived. Check the device, and record again.</source>
<translation>届いたサンプルが少なすぎます。機器を確認して、記録し直してください。</translation>
</message>
<message>
<location filename="../../core/ring/reading.py" />
<source>The file is empty or nearly so, and was left out.</source>
<translation>ファイルがほぼ空のため、除外しました。</translation>
</message>
<message>
<location filename="../../core/ring/reading.py" />
<source>this holds the same samples as another file. Leave one out.</source>
<translation>ほかのファイルと同じサンプルです。一方を除いてください。</translation>
</message>
<message>
<location filename="../../core/ring/reading.py" />
<source>it starts before the file before it ends. Correct its start.</source>
<translation>前のファイルが終わる前に始まっています。開始時刻を修正してください。</translation>
</message>
<message>
<location filename="../../core/ring/reading.py" />
<source>the card spans more than a month. Check its times, or split it.</source>
<translation>カードの期間が 1 か月を超えています。時刻を確認するか、分けてください。</translation>
</message>
<message>
<location filename="../../core/ring/result.py" />
<source>The calibration is the other hand's. Check the files.</source>
<translation>反対の手の較正です。ファイルを確認してください。</translation>
</message>
<message>
<location filename="../../core/ring/result.py" />
<source>The calibration is a simulated one. Calibrate with the real ring.</source>
<translation>模擬データによる較正です。実際の指輪で較正してください。</translation>
</message>
<message>
<location filename="../../core/ring/result.py" />
<source>The two rings were worn together for under half the time. Check their start times.</source>
<translation>2 つの指輪を同時に装着していた時間が半分未満です。開始時刻を確認してください。</translation>
</message>
<message>
<location filename="../../core/ring/result.py" />
<source>Both hands have the same samples. Check that each has its own card.</source>
<translation>両手のサンプルが同じです。それぞれのカードか確認してください。</translation>
</message>
<message>
<location filename="../../core/ring/result.py" />
<source>The task "{name}" lies partly outside the recording.</source>
<translation>課題「{name}」の一部が記録の範囲外です。</translation>
</message>
<message>
<location filename="../../core/ring/settings.py" />
<source>The thresholds must be numbers above zero. Correct them.</source>
<translation>しきい値は 0 より大きい数にしてください。</translation>
</message>
<message>
<location filename="../../core/ring/studies/gesture_model.py" />
<source>The model is for {needed} infrared sensors, but this has {found}. Use the logger that it was trained with.</source>
<translation>モデルは赤外線センサ {needed} 個用ですが、これは {found} 個です。学習に使ったロガーを使ってください。</translation>
</message>
<message>
<location filename="../../core/ring/studies/gesture_model.py" />
<source>this is not a gesture model. Make one with teashi ring gestures.</source>
<translation>ジェスチャのモデルではありません。teashi ring gestures で作成してください。</translation>
</message>
<message>
<location filename="../../core/ring/studies/gestures.py" />
<source>Give at least 2 folds, a penalty above 0 and up to 10000, and a seed from 0 up.</source>
<translation>分割数は 2 以上、ペナルティは 0 より大きく 10000 以下、乱数シードは 0 以上にしてください。</translation>
</message>
<message>
<location filename="../../core/ring/studies/gestures.py" />
<source>There is only one infrared sensor. The published study had two.</source>
<translation>赤外線センサが 1 個だけです。発表された研究では 2 個でした。</translation>
</message>
<message>
<location filename="../../core/ring/studies/gestures.py" />
<source>The gestures are often confused. Check where the sensors point.</source>
<translation>ジェスチャの誤識別が多くなっています。センサの向きを確認してください。</translation>
</message>
<message>
<location filename="../../core/ring/studies/gestures.py" />
<source>at least two gestures are needed. Record another.</source>
<translation>ジェスチャが 2 種類以上必要です。追加で記録してください。</translation>
</message>
<message>
<location filename="../../core/ring/studies/gestures.py" />
<source>the holds differ in their number of infrared sensors. Use one kind of logger.</source>
<translation>保持によって赤外線センサの数が異なります。同じ種類のロガーを使ってください。</translation>
</message>
<message>
<location filename="../../core/ring/studies/gestures.py" />
<source>{folds} folds need {folds} holds of each gesture, but "{name}" has {count}. Record more.</source>
<translation>{folds} 分割には各ジェスチャ {folds} 回の保持が必要ですが、「{name}」は {count} 回です。追加で記録してください。</translation>
</message>
<message>
<location filename="../../core/ring/studies/holds.py" />
<source>this holds the rings of two hands. Give each hand a file of its own.</source>
<translation>両手の指輪が含まれています。手ごとに別のファイルにしてください。</translation>
</message>
<message>
<location filename="../../core/ring/studies/holds.py" />
<source>Most of the hold has no samples. Check its times, or record it again.</source>
<translation>保持区間の大部分にサンプルがありません。時刻を確認するか、記録し直してください。</translation>
</message>
<message>
<location filename="../../core/ring/studies/holds.py" />
<source>Holds in which the finger moved: {count}. They are counted.</source>
<translation>指が動いた保持: {count} 回。集計には含めています。</translation>
</message>
<message>
<location filename="../../core/ring/studies/holds.py" />
<source>Holds with a sensor at the end of its range: {count}.</source>
<translation>センサが測定範囲の端に達した保持: {count} 回。</translation>
</message>
<message>
<location filename="../../core/ring/studies/holds.py" />
<source>the column {name} must be in degrees. Convert it.</source>
<translation>列 {name} の単位は度にしてください。</translation>
</message>
<message>
<location filename="../../core/ring/studies/scores.py" />
<source>two participants would be named {name}. Rename one.</source>
<translation>2 人の対象者が同じ名前 {name} になります。一方を変更してください。</translation>
</message>
<message>
<location filename="../../core/ring/studies/scores.py" />
<source>it has no rows for the hand "{hand}". Choose another.</source>
<translation>手「{hand}」の行がありません。別の手を選んでください。</translation>
</message>
<message>
<location filename="../../core/ring/studies/scores.py" />
<source>it has both hands of a participant. Name one.</source>
<translation>同じ対象者の両手が含まれています。どちらかを指定してください。</translation>
</message>
<message>
<location filename="../../core/ring/studies/scores.py" />
<source>it has no column to compare. Add one, such as finger_travel [deg].</source>
<translation>比較する列がありません。finger_travel [deg] などの列を追加してください。</translation>
</message>
<message>
<location filename="../../core/ring/studies/splints.py" />
<source>There are no holds yet. Record some.</source>
<translation>保持の記録がまだありません。記録してください。</translation>
</message>
<message>
<location filename="../../core/ring/studies/splints.py" />
<source>at least three holds on two splints must be left to score. Record more.</source>
<translation>評価には、2 種類のスプリントで 3 回以上の保持が必要です。追加で記録してください。</translation>
</message>
<message>
<location filename="../../core/ring/studies/splints.py" />
<source>The mean error is {error:.0f} degrees. Check the splints' angles, and that the ring has not moved since its calibration.</source>
<translation>平均誤差が {error:.0f} 度です。スプリントの角度と、較正後に指輪がずれていないかを確認してください。</translation>
</message>
<message>
<location filename="../../core/ring/studies/splints.py" />
<source>"{value}" is no splint's angle. Give 0 to 130 degrees.</source>
<translation>「{value}」はスプリントの角度として使えません。0〜130 度にしてください。</translation>
</message>
<message>
<location filename="../../core/ring/studies/tasks.py" />
<source>There are no tasks to compare. Mark some, or run the six tasks.</source>
<translation>比較する課題がありません。課題に印を付けるか、6 課題を実施してください。</translation>
</message>
<message>
<location filename="../../core/ring/studies/tasks.py" />
<source>at least three participants must have done the same 2 to 20 tasks. Check the tasks' names.</source>
<translation>3 人以上の対象者が同じ 2〜20 個の課題を行っている必要があります。課題名を確認してください。</translation>
</message>
<message>
<location filename="../../core/ring/studies/tasks.py" />
<source>Left out, as few did them: {names}.</source>
<translation>実施者が少ないため除外: {names}。</translation>
</message>
<message>
<location filename="../../core/ring/studies/tasks.py" />
<source>Left out, as a task is missing: {names}.</source>
<translation>欠けた課題があるため除外: {names}。</translation>
</message>
<message>
<location filename="../../core/ring/studies/tasks.py" />
<source>With fewer than six participants, the p values are only rough.</source>
<translation>対象者が 6 人未満のため、p 値は概算です。</translation>
</message>
<message>
<location filename="../../core/ring/studies/tasks.py" />
<source>only some tasks say how long they lasted. Give logged [s] for all or none.</source>
<translation>所要時間が一部の課題にしかありません。logged [s] は全行に入れるか、すべて空にしてください。</translation>
</message>
<message>
<location filename="../../core/ring/tasks.py" />
<source>"{text}" is no date and time. Write it as 2026-03-31 08:30.</source>
<translation>「{text}」は日時として読めません。2026-03-31 08:30 のように書いてください。</translation>
</message>
<message>
<location filename="../../core/ring/tasks.py" />
<source>line {line} has no start or end in seconds. Add it.</source>
<translation>{line} 行目に秒単位の開始または終了がありません。追加してください。</translation>
</message>
<message>
<location filename="../../core/ring/tasks.py" />
<source>clock times need the card's start time. Give it.</source>
<translation>時刻での指定には、カードの開始時刻が必要です。指定してください。</translation>
</message>
<message>
<location filename="../../core/ring/tasks.py" />
<source>A task has no name. Give it one.</source>
<translation>名前のない課題があります。名前を付けてください。</translation>
</message>
<message>
<location filename="../../core/ring/tasks.py" />
<source>The task "{name}" must last at least a second. Correct its end.</source>
<translation>課題「{name}」は 1 秒以上必要です。終了を修正してください。</translation>
</message>
<message>
<location filename="../../core/simulate/emg.py" />
<source>Simulated EMG needs a channel or more, at 50 Hz to 100 kHz.</source>
<translation>模擬筋電には、1 つ以上のチャネルと 50 Hz〜100 kHz の周波数が必要です。</translation>
</message>
<message>
<location filename="../../core/study/backups.py" />
<source>it exists, and a backup never replaces a file. Choose another name.</source>
<translation>すでに存在します。バックアップはファイルを上書きしません。別の名前にしてください。</translation>
</message>
<message>
<location filename="../../core/study/backups.py" />
<source>this is inside the study. Choose another place, best another disk.</source>
<translation>スタディの中の場所です。別の場所、できれば別のディスクを選んでください。</translation>
</message>
<message>
<location filename="../../core/study/backups.py" />
<source>this name cannot go into a backup. Rename it.</source>
<translation>この名前はバックアップに入れられません。名前を変えてください。</translation>
</message>
<message>
<location filename="../../core/study/backups.py" />
<source>the disk has too little room. Free some, or choose another.</source>
<translation>ディスクの空きが足りません。空きを増やすか、別のディスクを選んでください。</translation>
</message>
<message>
<location filename="../../core/study/backups.py" />
<source>the folder is not empty. Name a new one to restore into.</source>
<translation>フォルダーが空ではありません。復元先には新しいフォルダーを指定してください。</translation>
</message>
<message>
<location filename="../../core/study/backups.py" />
<source>this is no backup of a study, or it is damaged. Choose another file.</source>
<translation>スタディのバックアップではないか、破損しています。別のファイルを選んでください。</translation>
</message>
<message>
<location filename="../../core/study/backups.py" />
<source>it was already damaged or unreadable when this backup was made. Try an earlier backup.</source>
<translation>このバックアップの作成時点で、すでに破損していたか読めませんでした。もっと前のバックアップを試してください。</translation>
</message>
<message>
<location filename="../../core/study/backups.py" />
<source>it is damaged in the backup. Take it from another backup.</source>
<translation>バックアップ内で破損しています。別のバックアップから取り出してください。</translation>
</message>
<message>
<location filename="../../core/study/batch.py" />
<source>It was changed meanwhile, and was left as it is. Run the batch again.</source>
<translation>途中で変更されたため、そのままにしました。一括解析をもう一度実行してください。</translation>
</message>
<message>
<location filename="../../core/study/batch.py" />
<source>a worker cannot reach this folder. Share it with every worker, under the same path.</source>
<translation>このフォルダーにアクセスできないワーカーがあります。全ワーカーに同じパスで共有してください。</translation>
</message>
<message>
<location filename="../../core/study/batch_folder.py" />
<source>results would mix with the recordings. Name another folder.</source>
<translation>結果が記録と混ざってしまいます。別のフォルダーを指定してください。</translation>
</message>
<message>
<location filename="../../core/study/batch_folder.py" />
<source>there are no recordings here. Choose another folder.</source>
<translation>ここに記録はありません。別のフォルダーを選んでください。</translation>
</message>
<message>
<location filename="../../core/study/batch_folder.py" />
<source>A hand needs its link model. Give it.</source>
<translation>手にはリンクモデルが必要です。指定してください。</translation>
</message>
<message>
<location filename="../../core/study/batch_folder.py" />
<source>A link model fits one hand. Put each hand's files in a folder of their own.</source>
<translation>リンクモデルは 1 つの手専用です。手ごとに別のフォルダーに入れてください。</translation>
</message>
<message>
<location filename="../../core/study/batch_folder.py" />
<source>A ring needs its calibration. Give it.</source>
<translation>指輪には較正が必要です。指定してください。</translation>
</message>
<message>
<location filename="../../core/study/batch_folder.py" />
<source>A calibration fits one ring. Put each hand's files in a folder of their own.</source>
<translation>較正は 1 つの指輪専用です。手ごとに別のフォルダーに入れてください。</translation>
</message>
<message>
<location filename="../../core/study/batch_workers.py" />
<source>A worker has Teashi {own}. Install {wanted} there.</source>
<translation>Teashi {own} のワーカーがあります。そこに {wanted} をインストールしてください。</translation>
</message>
<message>
<location filename="../../core/study/batch_workers.py" />
<source>The analysis broke down ({error}). Try it alone.</source>
<translation>解析が異常終了しました（{error}）。単独で試してください。</translation>
</message>
<message>
<location filename="../../core/study/batch_workers.py" />
<source>A cluster needs Dask. Install Teashi with its extra, teashi[cluster].</source>
<translation>クラスターには Dask が必要です。追加機能付きの teashi[cluster] をインストールしてください。</translation>
</message>
<message>
<location filename="../../core/study/batch_workers.py" />
<source>no Dask scheduler with workers answers there. Check the address, and start them.</source>
<translation>ワーカーを持つ Dask スケジューラーが応答しません。アドレスを確認し、起動してください。</translation>
</message>
<message>
<location filename="../../core/study/batch_workers.py" />
<source>the cluster has gone. Run the batch again to resume.</source>
<translation>クラスターとの接続が切れました。もう一度実行すると、続きから再開します。</translation>
</message>
<message>
<location filename="../../core/study/batch_workers.py" />
<source>The number of workers is below one. Give one or more.</source>
<translation>ワーカー数は 1 以上にしてください。</translation>
</message>
<message>
<location filename="../../core/study/batch_workers.py" />
<source>Its worker stopped dead. The file may be damaged, or too large for the memory.</source>
<translation>ワーカーが突然停止しました。ファイルが破損しているか、メモリに対して大きすぎる可能性があります。</translation>
</message>
<message>
<location filename="../../core/study/bids.py" />
<source>a BIDS data set needs a folder of its own. Choose a new or empty one.</source>
<translation>BIDS データセットには専用のフォルダーが必要です。新しいか空のフォルダーを選んでください。</translation>
</message>
<message>
<location filename="../../core/study/bids_runs.py" />
<source>This EMG is stored as a motion table: {cause}</source>
<translation>この筋電は動作データの表として保存します: {cause}</translation>
</message>
<message>
<location filename="../../core/study/catalogue.py" />
<source>this needs an upgrade. Open the study once, with write access.</source>
<translation>形式の更新が必要です。書き込み可能な状態で、スタディを一度開いてください。</translation>
</message>
<message>
<location filename="../../core/study/catalogue.py" />
<source>the catalogue is damaged. Close the study and open it again, which rebuilds it.</source>
<translation>カタログが破損しています。スタディを閉じて開き直すと、再構築されます。</translation>
</message>
<message>
<location filename="../../core/study/catalogue.py" />
<source>the study is open in another program. Close it there first.</source>
<translation>スタディはほかのプログラムで開かれています。先にそちらを閉じてください。</translation>
</message>
<message>
<location filename="../../core/study/catalogue.py" />
<source>The text has a broken character. Type it again.</source>
<translation>不正な文字が含まれています。入力し直してください。</translation>
</message>
<message>
<location filename="../../core/study/damage.py" />
<source>Recording {id} cannot be used</source>
<translation>記録 {id} は使用できません</translation>
</message>
<message>
<location filename="../../core/study/damage.py" />
<source>it has changed since it was written. Restore it from a backup.</source>
<translation>書き込み後に変更されています。バックアップから復元してください。</translation>
</message>
<message>
<location filename="../../core/study/damage.py" />
<source>it is cut short, to {percent} % of its length. Restore it from a backup.</source>
<translation>途中で切れており、元の長さの {percent} % しかありません。バックアップから復元してください。</translation>
</message>
<message>
<location filename="../../core/study/emg_collecting.py" />
<source>An imported day cannot be continued. Begin a new day.</source>
<translation>取り込んだ日は続行できません。新しい日を始めてください。</translation>
</message>
<message>
<location filename="../../core/study/emg_collecting.py" />
<source>EMG day {day}, electrode check</source>
<translation>筋電 {day} 日目・電極の確認</translation>
</message>
<message>
<location filename="../../core/study/emg_collecting.py" />
<source>EMG day {day}, maximal contractions</source>
<translation>筋電 {day} 日目・最大随意収縮</translation>
</message>
<message>
<location filename="../../core/study/emg_collecting.py" />
<source>The peaks are shares. Record the maximal contractions first.</source>
<translation>ピークは割合で指定されています。先に最大随意収縮を記録してください。</translation>
</message>
<message>
<location filename="../../core/study/emg_collecting.py" />
<source>EMG day {day}, trial {number}</source>
<translation>筋電 {day} 日目・試行 {number}</translation>
</message>
<message>
<location filename="../../core/study/emg_collecting.py" />
<source>it is not connected. Connect it first.</source>
<translation>接続されていません。先に接続してください。</translation>
</message>
<message>
<location filename="../../core/study/emg_collecting.py" />
<source>This day began with another device, of {count} channels at {rate:.0f} Hz. Connect that one, or begin a new day.</source>
<translation>この日は別の機器（{count} チャネル、{rate:.0f} Hz）で始めました。その機器を接続するか、新しい日を始めてください。</translation>
</message>
<message>
<location filename="../../core/study/emg_collecting.py" />
<source>A firm contraction reads {level:.2g}, far from the protocol's peaks. Begin a day with peaks in shares of the maximal contraction.</source>
<translation>強い収縮の値が {level:.2g} で、プロトコルのピークと大きく異なります。ピークを最大随意収縮の割合にして、新しい日を始めてください。</translation>
</message>
<message>
<location filename="../../core/study/emg_control.py" />
<source>this model is gone. Restore it, or start a new test.</source>
<translation>このモデルは削除されています。復元するか、新しいテストを始めてください。</translation>
</message>
<message>
<location filename="../../core/study/emg_control.py" />
<source>the test needs {names}, which it has no data for. Train on them.</source>
<translation>テストには {names} が必要ですが、そのデータがありません。これらを含めて学習してください。</translation>
</message>
<message>
<location filename="../../core/study/emg_control.py" />
<source>The reaching test is for the screen alone. Leave out the servo port.</source>
<translation>到達テストは画面のみで行います。サーボのポートを外してください。</translation>
</message>
<message>
<location filename="../../core/study/emg_days.py" />
<source>Some days have forces in volts and others in shares. Choose days of one kind.</source>
<translation>把持力がボルトの日と割合の日が混在しています。どちらか一方の日を選んでください。</translation>
</message>
<message>
<location filename="../../core/study/emg_days.py" />
<source>Day {label}</source>
<translation>{label} 日目</translation>
</message>
<message>
<location filename="../../core/study/emg_days.py" />
<source>There are no samples to add. Choose a file that has some.</source>
<translation>追加するサンプルがありません。サンプルのあるファイルを選んでください。</translation>
</message>
<message>
<location filename="../../core/study/emg_days.py" />
<source>The manifest holds several participants. Choose one of {known}.</source>
<translation>マニフェストに複数の対象者が含まれます。{known} から 1 人選んでください。</translation>
</message>
<message>
<location filename="../../core/study/emg_days.py" />
<source>EMG day {day}</source>
<translation>筋電 {day} 日目</translation>
</message>
<message>
<location filename="../../core/study/emg_days.py" />
<source>There is no accepted trial to export. Collect or import a day first.</source>
<translation>書き出せる採用済みの試行がありません。先に 1 日分を収集するか、取り込んでください。</translation>
</message>
<message>
<location filename="../../core/study/emg_days.py" />
<source>it exists already. Choose an empty folder.</source>
<translation>すでに存在します。空のフォルダーを選んでください。</translation>
</message>
<message>
<location filename="../../core/study/emg_protocols.py" />
<source>The thesis's protocol stays as it is. Give yours another name.</source>
<translation>論文のプロトコルは変更できません。別の名前を付けてください。</translation>
</message>
<message>
<location filename="../../core/study/hand_results.py" />
<source>Elbow rotation</source>
<translation>肘の回旋</translation>
</message>
<message>
<location filename="../../core/study/hand_results.py" />
<source>Elbow flexion</source>
<translation>肘の屈曲</translation>
</message>
<message>
<location filename="../../core/study/hand_results.py" />
<source>Wrist deviation</source>
<translation>手関節の橈尺屈</translation>
</message>
<message>
<location filename="../../core/study/hand_results.py" />
<source>Palm cupping</source>
<translation>手掌のすぼめ</translation>
</message>
<message>
<location filename="../../core/study/hand_results.py" />
<source>Knuckle flexion</source>
<translation>MP 関節の屈曲</translation>
</message>
<message>
<location filename="../../core/study/hand_results.py" />
<source>Finger spread</source>
<translation>指の内外転</translation>
</message>
<message>
<location filename="../../core/study/hand_results.py" />
<source>Middle joints</source>
<translation>PIP 関節の屈曲</translation>
</message>
<message>
<location filename="../../core/study/hand_results.py" />
<source>End joints</source>
<translation>DIP 関節の屈曲</translation>
</message>
<message>
<location filename="../../core/study/hand_results.py" />
<source>Thumb base flexion</source>
<translation>母指 CM 関節の屈曲</translation>
</message>
<message>
<location filename="../../core/study/hand_results.py" />
<source>Thumb base spread</source>
<translation>母指 CM 関節の外転</translation>
</message>
<message>
<location filename="../../core/study/hand_results.py" />
<source>Thumb knuckle</source>
<translation>母指 MP 関節の屈曲</translation>
</message>
<message>
<location filename="../../core/study/hand_results.py" />
<source>Thumb tip</source>
<translation>母指 IP 関節の屈曲</translation>
</message>
<message>
<location filename="../../core/study/hand_results.py" />
<source>This visit has no hand calibration. Calibrate, or import the rotation trials.</source>
<translation>この測定日には手の較正がありません。較正するか、回転試行を取り込んでください。</translation>
</message>
<message>
<location filename="../../core/study/mounting_results.py" />
<source>That recording has no mounting model. Fit it on the Mounting page first.</source>
<translation>その記録には取り付けモデルがありません。先に「取り付け」ページで当てはめてください。</translation>
</message>
<message>
<location filename="../../core/study/mounting_results.py" />
<source>The mounting model is from another visit, and straps sit differently each time. Fit it anew.</source>
<translation>別の測定日の取り付けモデルです。ベルトの状態は毎回変わるため、当てはめ直してください。</translation>
</message>
<message>
<location filename="../../core/study/optical_comparing.py" />
<source>The optical capture</source>
<translation>光学計測</translation>
</message>
<message>
<location filename="../../core/study/optical_results.py" />
<source>Which recording was captured? Choose a walk or a hand under Settings.</source>
<translation>どの記録を光学計測しましたか。「設定」で歩行か手の記録を選んでください。</translation>
</message>
<message>
<location filename="../../core/study/participant_list.py" />
<source>line {line} has no code. Add one, such as P001.</source>
<translation>{line} 行目に ID がありません。P001 のような ID を入れてください。</translation>
</message>
<message>
<location filename="../../core/study/participant_list.py" />
<source>line {line}</source>
<translation>{line} 行目</translation>
</message>
<message>
<location filename="../../core/study/participant_list.py" />
<source>Already in the study, and not changed: {codes}.</source>
<translation>登録済みのため変更なし: {codes}。</translation>
</message>
<message>
<location filename="../../core/study/participant_list.py" />
<source>the list has more than the limit of {limit:,} rows. Split it.</source>
<translation>一覧が上限の {limit:,} 行を超えています。分けてください。</translation>
</message>
<message>
<location filename="../../core/study/participant_list.py" />
<source>line {line} has "{cell}" as the affected side. Write left, right or both, or nothing.</source>
<translation>{line} 行目の患側が「{cell}」です。left、right、both のいずれか、または空欄にしてください。</translation>
</message>
<message>
<location filename="../../core/study/participant_list.py" />
<source>lines {first} and {second} give the code {code} different names or sides. Correct one.</source>
<translation>{first} 行目と {second} 行目で、ID {code} の氏名または患側が異なります。一方を修正してください。</translation>
</message>
<message>
<location filename="../../core/study/people.py" />
<source>This participant or visit is from another study. Look it up in this one.</source>
<translation>この対象者または測定日は別のスタディのものです。このスタディの中から選び直してください。</translation>
</message>
<message>
<location filename="../../core/study/people.py" />
<source>The study holds nothing with the id {key}. It may have been erased.</source>
<translation>スタディに識別子 {key} の項目がありません。消去された可能性があります。</translation>
</message>
<message>
<location filename="../../core/study/people.py" />
<source>A recording is still running here. Stop it first.</source>
<translation>記録中です。先に停止してください。</translation>
</message>
<message>
<location filename="../../core/study/people.py" />
<source>The code {code} is taken, perhaps in the bin. Choose another, or restore that one.</source>
<translation>ID {code} は使用済みです（ごみ箱の中かもしれません）。別の ID にするか、それを復元してください。</translation>
</message>
<message>
<location filename="../../core/study/people.py" />
<source>A participant needs a code of 1 to 40 characters, such as P001.</source>
<translation>対象者には、P001 のような 1〜40 文字の ID が必要です。</translation>
</message>
<message>
<location filename="../../core/study/people.py" />
<source>The affected side is left, right or both, or stays empty.</source>
<translation>患側は left、right、both のいずれか、または空欄にします。</translation>
</message>
<message>
<location filename="../../core/study/reports/history.py" />
<source>Recording {id} is left out</source>
<translation>記録 {id} を除外しました</translation>
</message>
<message>
<location filename="../../core/study/reports/history.py" />
<source>A saved result is damaged, or from a newer Teashi. Analyse it again, or update.</source>
<translation>保存された結果が破損しているか、新しい版の Teashi のものです。解析し直すか、Teashi を更新してください。</translation>
</message>
<message>
<location filename="../../core/study/reports/history.py" />
<source>{damage} Its saved result is shown as doubtful, as it cannot be checked.</source>
<translation>{damage}保存済みの結果は確認できないため、不確かな値として表示します。</translation>
</message>
<message>
<location filename="../../core/study/reports/pages.py" />
<source>A recording was interrupted. What had been saved of it is counted.</source>
<translation>中断された記録があります。保存されていた部分を集計しています。</translation>
</message>
<message>
<location filename="../../core/study/reports/pages.py" />
<source>The last visit had another method or version, which may explain a change.</source>
<translation>前回は手法または版が異なり、変化の原因になっている可能性があります。</translation>
</message>
<message>
<location filename="../../core/study/reports/pages.py" />
<source>The last visit had warnings of its own. See its report.</source>
<translation>前回の測定には警告がありました。前回の報告書を参照してください。</translation>
</message>
<message>
<location filename="../../core/study/reports/pages.py" />
<source>The pictures are missing</source>
<translation>図を作成できませんでした</translation>
</message>
<message>
<location filename="../../core/study/reports/pages.py" />
<source>The pictures are missing.</source>
<translation>図を作成できませんでした。</translation>
</message>
<message>
<location filename="../../core/study/reports/table.py" />
<source>The study has no results yet, so the table is empty.</source>
<translation>スタディにまだ結果がないため、表は空です。</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/emg.py" />
<source>Trials done</source>
<translation>実施した試行</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/emg.py" />
<source>Time on target</source>
<translation>目標内の時間</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/emg.py" />
<source>Postures</source>
<translation>手姿勢</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/emg.py" />
<source>{posture}, strongest</source>
<translation>{posture}（最大）</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/emg.py" />
<source>Levels are mean absolute values. They change with the electrodes' places and the amplifier's gain, so a change between visits need not be a change in strength.</source>
<translation>振幅は絶対値平均です。電極の位置やアンプのゲインで変わるため、測定日間の変化が筋力の変化とは限りません。</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/emg.py" />
<source>Surface EMG while postures are held</source>
<translation>手姿勢を保持している間の表面筋電図</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/emg.py" />
<source>Activity by channel (darker is more)</source>
<translation>チャネル別の活動（濃いほど大）</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/emg.py" />
<source>Channel</source>
<translation>チャネル</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/emg.py" />
<source>Level, relative to the most active posture</source>
<translation>最も活動の大きい手姿勢に対するレベル</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/emg.py" />
<source>EMG training</source>
<translation>筋電の学習</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/emg_tests.py" />
<source>Grasp test</source>
<translation>把持テスト</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/emg_tests.py" />
<source>Speed test</source>
<translation>速度テスト</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/emg_tests.py" />
<source>Reaching test</source>
<translation>到達テスト</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/emg_tests.py" />
<source>{test}, completed</source>
<translation>{test}の達成率</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/emg_tests.py" />
<source>{test}, mean time</source>
<translation>{test}の平均時間</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/emg_tests.py" />
<source>{test}, attempts</source>
<translation>{test}の試技数</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/emg_tests.py" />
<source>All of a test's decoders and speeds are pooled, with its earlier sittings. Times leave out failures, and grasps that took {seconds:g} s or more.</source>
<translation>各テストの全識別器、全速度と、以前の実施分をまとめています。時間には、失敗と {seconds:g} 秒以上かかった把持を含みません。</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/emg_tests.py" />
<source>A hand driven by decoded surface EMG ({decoders})</source>
<translation>表面筋電図の識別による手の操作（{decoders}）</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/emg_tests.py" />
<source>EMG control tests</source>
<translation>筋電制御テスト</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/gait.py" />
<source>Reference speed: the span of the group means of healthy adults aged 20 to 79 at a comfortable pace, not limits of normal (Bohannon, Age and Ageing 26, 1997).</source>
<translation>速度の参考値: 20〜79 歳の健常成人の快適歩行における群平均の範囲で、正常範囲ではありません（Bohannon, Age and Ageing 26, 1997）。</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/gait.py" />
<source>Speed</source>
<translation>速度</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/gait.py" />
<source>Cadence</source>
<translation>歩行率</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/gait.py" />
<source>Stride time</source>
<translation>歩行周期</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/gait.py" />
<source>Step time</source>
<translation>ステップ時間</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/gait.py" />
<source>Swing time</source>
<translation>遊脚時間</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/gait.py" />
<source>Stance time</source>
<translation>立脚時間</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/gait.py" />
<source>Stance</source>
<translation>立脚期</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/gait.py" />
<source>Double support</source>
<translation>両脚支持期</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/gait.py" />
<source>Single support</source>
<translation>単脚支持期</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/gait.py" />
<source>Toe clearance</source>
<translation>爪先クリアランス</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/gait.py" />
<source>Highest toe</source>
<translation>爪先の最高点</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/gait.py" />
<source>Heel clearance</source>
<translation>踵クリアランス</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/gait.py" />
<source>Highest heel</source>
<translation>踵の最高点</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/gait.py" />
<source>Circumduction</source>
<translation>ぶん回し量</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/gait.py" />
<source>Toe-off angle</source>
<translation>離地時の角度</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/gait.py" />
<source>Contact angle</source>
<translation>接地時の角度</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/gait.py" />
<source>Stride time variability</source>
<translation>歩行周期の変動</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/gait.py" />
<source>Strides counted</source>
<translation>集計した重複歩</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/gait.py" />
<source>10 m walk test</source>
<translation>10 m 歩行テスト</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/gait.py" />
<source>Foot-worn inertial sensors, with a Kalman smoother between the foot's rests</source>
<translation>足部の慣性センサと、足の静止区間の間のカルマンスムーザ</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/gait.py" />
<source>Foot-worn inertial sensors, by patent JP 5421571 with its distance fit</source>
<translation>足部の慣性センサと、特許第 5421571 号の方法（距離で補正）</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/gait.py" />
<source>Foot-worn inertial sensors, by patent JP 5421571 with its height fit</source>
<translation>足部の慣性センサと、特許第 5421571 号の方法（高さで補正）</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/gait.py" />
<source>The walks differ in pace, from {slow:.2f} to {fast:.2f} m/s, and their strides are pooled.</source>
<translation>速度の異なる歩行（{slow:.2f}〜{fast:.2f} m/s）の重複歩をまとめています。</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/gait.py" />
<source>Walks left out for too few straight strides, as on stairs: {count}.</source>
<translation>階段など、直進の重複歩が少ないため除外した歩行: {count} 回。</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/gait.py" />
<source>Values are means ± SD over the counted strides of all the visit's walks.</source>
<translation>値は、この測定日の全歩行で集計した重複歩の平均 ± SD です。</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/gait.py" />
<source>Distance in {seconds:g} s</source>
<translation>{seconds:g} 秒間の距離</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/gait.py" />
<source>Cycle from foot contact [%]</source>
<translation>初期接地からの歩行周期 [%]</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/gait.py" />
<source>Toe height</source>
<translation>爪先高さ</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/gait.py" />
<source>Toe angle</source>
<translation>爪先角度</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/gait.py" />
<source>Gait</source>
<translation>歩行</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/hand.py" />
<source>Thumb</source>
<translation>母指</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/hand.py" />
<source>Index</source>
<translation>示指</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/hand.py" />
<source>Middle</source>
<translation>中指</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/hand.py" />
<source>Ring|finger</source>
<translation>環指</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/hand.py" />
<source>Little</source>
<translation>小指</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/hand.py" />
<source>CM</source>
<translation>CM</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/hand.py" />
<source>MP</source>
<translation>MP</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/hand.py" />
<source>IP</source>
<translation>IP</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/hand.py" />
<source>PIP</source>
<translation>PIP</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/hand.py" />
<source>DIP</source>
<translation>DIP</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/hand.py" />
<source>Wrist</source>
<translation>手関節</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/hand.py" />
<source>Palm</source>
<translation>手掌</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/hand.py" />
<source>Ulnar wrist</source>
<translation>手関節尺側</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/hand.py" />
<source>{digit} {joint}</source>
<translation>{digit} {joint}</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/hand.py" />
<source>Reference motion: typical joint ranges, and their sums for each digit, from e-hand.com (Normal Range of Motion Reference Values). They are not limits of normal.</source>
<translation>可動域の参考値: 代表的な関節可動域と指ごとの合計で、e-hand.com（Normal Range of Motion Reference Values）によります。正常範囲ではありません。</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/hand.py" />
<source>Left</source>
<translation>左</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/hand.py" />
<source>Right</source>
<translation>右</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/hand.py" />
<source>Each value is the widest seen in the visit's recordings, so it shows full motion only if that was asked for. Bending is positive. TAM is total active motion.</source>
<translation>各値はこの測定日の記録中の最大値で、最大限動かすよう指示した場合にのみ全可動域を表します。屈曲が正です。TAM は総自動運動域です。</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/hand.py" />
<source>An inertial sensor on each segment, with a calibrated link model and a Kalman smoother</source>
<translation>各体節の慣性センサ、較正済みリンクモデル、カルマンスムーザ</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/hand.py" />
<source>{digit} TAM</source>
<translation>{digit} TAM</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/hand.py" />
<source>{joint}, range</source>
<translation>{joint} 可動域</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/hand.py" />
<source>{joint}, most bent</source>
<translation>{joint} 最大屈曲</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/hand.py" />
<source>{joint}, most extended</source>
<translation>{joint} 最大伸展</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/hand.py" />
<source>Most closed, at {time}</source>
<translation>最も握った姿勢（{time}）</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/hand.py" />
<source>Flexion, left hand</source>
<translation>左手の屈曲</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/hand.py" />
<source>Flexion, right hand</source>
<translation>右手の屈曲</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/hand.py" />
<source>Flexion</source>
<translation>屈曲</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/hand.py" />
<source>Hand</source>
<translation>手</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/mounting.py" />
<source>Lowest natural frequency</source>
<translation>最低固有振動数</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/mounting.py" />
<source>Wobble</source>
<translation>揺れ</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/mounting.py" />
<source>Left after correction</source>
<translation>補正後の残り</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/mounting.py" />
<source>Explained by the model</source>
<translation>モデルの説明率</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/mounting.py" />
<source>Wobble is the root mean square difference in acceleration, on samples kept out of the fit.</source>
<translation>揺れは、当てはめに使わなかったサンプルにおける加速度の差の二乗平均平方根です。</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/mounting.py" />
<source>A firm and a wobbling sensor on one segment, with a filter fitted for each axis</source>
<translation>同じ体節の固定センサと揺れるセンサ、および軸ごとに当てはめたフィルタ</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/mounting.py" />
<source>Gain along axis {number}</source>
<translation>軸 {number} のゲイン</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/mounting.py" />
<source>Frequency [Hz]</source>
<translation>周波数 [Hz]</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/mounting.py" />
<source>Sensor mounting</source>
<translation>センサの取り付け</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/optical.py" />
<source>Error: {measure}</source>
<translation>誤差: {measure}</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/optical.py" />
<source>These are the sensors' errors against optical capture. They do not rate the participant.</source>
<translation>光学計測に対するセンサの誤差です。対象者を評価するものではありません。</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/optical.py" />
<source>Measures of a stride give the mean absolute error. The others give the root mean square error, averaged over the feet, sensors or joints.</source>
<translation>重複歩の指標は平均絶対誤差です。その他は二乗平均平方根誤差を、足、センサまたは関節について平均した値です。</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/optical.py" />
<source>Inertial sensors and optical capture of the same movement, put on one clock</source>
<translation>同じ動作の慣性センサと光学計測を、時刻をそろえて比較</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/optical.py" />
<source>Largest errors: {measure}</source>
<translation>誤差の大きい順: {measure}</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/optical.py" />
<source>Error of each foot</source>
<translation>左右の足の誤差</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/optical.py" />
<source>Optical comparison</source>
<translation>光学計測との比較</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/placement.py" />
<source>Least skin strain</source>
<translation>皮膚ひずみの最小</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/placement.py" />
<source>Most skin strain</source>
<translation>皮膚ひずみの最大</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/placement.py" />
<source>Largest twist</source>
<translation>最大のねじれ</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/placement.py" />
<source>Optical markers on the back of the hand and along the forearm</source>
<translation>手背と前腕の光学マーカー</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/placement.py" />
<source>{distance:.0f} mm from the elbow</source>
<translation>肘から {distance:.0f} mm</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/placement.py" />
<source>Mean peak strain by patch</source>
<translation>区画別の平均ピークひずみ</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/placement.py" />
<source>Twist</source>
<translation>ねじれ</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/placement.py" />
<source>Sensor placement</source>
<translation>センサの配置</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/ring.py" />
<source>Finger use, affected ÷ unaffected</source>
<translation>手指使用量（患側 ÷ 健側）</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/ring.py" />
<source>Arm use, affected ÷ unaffected</source>
<translation>上肢使用量（患側 ÷ 健側）</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/ring.py" />
<source>Time worn</source>
<translation>装着時間</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/ring.py" />
<source>Finger travel</source>
<translation>指の累積角度</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/ring.py" />
<source>Arm in use</source>
<translation>上肢の使用</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/ring.py" />
<source>Finger movements</source>
<translation>指の運動回数</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/ring.py" />
<source>Walking</source>
<translation>歩行</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/ring.py" />
<source>Eating</source>
<translation>食事</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/ring.py" />
<source>Wiping</source>
<translation>机拭き</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/ring.py" />
<source>Typing</source>
<translation>タイピング</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/ring.py" />
<source>Writing</source>
<translation>書字</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/ring.py" />
<source>Folding</source>
<translation>布たたみ</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/ring.py" />
<source>Pegs</source>
<translation>ペグ</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/ring.py" />
<source>Finger travel, {task}</source>
<translation>指の累積角度（{task}）</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/ring.py" />
<source>Rates and shares are of the time that the ring was worn. Ratios are of the time that both were.</source>
<translation>頻度と割合は指輪の装着時間に対する値です。比は両手とも装着していた時間の値です。</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/ring.py" />
<source>An infrared ring at the index finger's PIP joint, and an accelerometer at the wrist</source>
<translation>示指 PIP 関節の赤外線指輪と、手首の加速度センサ</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/ring.py" />
<source>Time from the start [min]</source>
<translation>開始からの時間 [min]</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/ring.py" />
<source>Time from the start [h]</source>
<translation>開始からの時間 [h]</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/ring.py" />
<source>Hand use in daily life</source>
<translation>日常生活での手の使用</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/ring.py" />
<source>Hand use in a session</source>
<translation>訓練中の手の使用</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/thumb.py" />
<source>Reference stiffness: the span of nine healthy adults (Kitano, 2019). It is no norm.</source>
<translation>剛性の参考値: 健常成人 9 名の範囲（Kitano, 2019）で、基準値ではありません。</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/thumb.py" />
<source>Stiffness</source>
<translation>剛性</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/thumb.py" />
<source>Fit (R²)</source>
<translation>当てはまり (R²)</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/thumb.py" />
<source>Peak force</source>
<translation>最大の力</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/thumb.py" />
<source>Peak glide</source>
<translation>最大の滑り</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/thumb.py" />
<source>Cycles counted</source>
<translation>集計したサイクル</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/thumb.py" />
<source>The stiffness is in the published form, and is the mean of the visit's trials.</source>
<translation>剛性は発表された式による値で、この測定日の試行の平均です。</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/thumb.py" />
<source>The trials range from {low:.2f} to {high:.2f} N/mm. If they are of both thumbs, choose each one's side under Settings on the Thumb page.</source>
<translation>試行の値は {low:.2f}～{high:.2f} N/mm です。両方の母指を含む場合は、「母指」ページの「設定」で各試行の左右を選んでください。</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/thumb.py" />
<source>95 % confidence interval: {low} to {high} N/mm</source>
<translation>95 % 信頼区間: {low}〜{high} N/mm</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/thumb.py" />
<source>Optical markers and a fingertip force sensor, with a line fitted to the balance of moments</source>
<translation>光学マーカー、指先の力センサ、モーメントのつり合いへの直線の当てはめ</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/thumb.py" />
<source>Glide</source>
<translation>滑り</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/thumb.py" />
<source>Moment</source>
<translation>モーメント</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/thumb.py" />
<source>Lever arm × glide [mm²]</source>
<translation>モーメントアーム × 滑り [mm²]</translation>
</message>
<message>
<location filename="../../core/study/reports/topics/thumb.py" />
<source>Thumb stiffness</source>
<translation>母指の関節剛性</translation>
</message>
<message>
<location filename="../../core/study/ring_results.py" />
<source>Two rings need the names "left" and "right". Rename the devices.</source>
<translation>2 つの指輪には「left」と「right」の名前が必要です。機器の名前を変えてください。</translation>
</message>
<message>
<location filename="../../core/study/ring_results.py" />
<source>This ring has no calibration for this participant. Calibrate it first.</source>
<translation>この指輪はこの対象者で較正されていません。先に較正してください。</translation>
</message>
<message>
<location filename="../../core/study/ring_results.py" />
<source>One ring has no calibration, and was left out.</source>
<translation>一方の指輪は較正がないため、除外しました。</translation>
</message>
<message>
<location filename="../../core/study/ring_studies.py" />
<source>This ring was not calibrated earlier that day. Use the run's own calibration.</source>
<translation>この指輪は当日それより前に較正されていません。この実施回の較正を使ってください。</translation>
</message>
<message>
<location filename="../../core/study/ring_studies.py" />
<source>A newer Teashi saved these holds. Update the program.</source>
<translation>これらの保持は新しい版の Teashi で保存されています。Teashi を更新してください。</translation>
</message>
<message>
<location filename="../../core/study/shelf.py" />
<source>it is missing. Check that the disk is connected, or restore it from a backup.</source>
<translation>見つかりません。ディスクが接続されているか確認するか、バックアップから復元してください。</translation>
</message>
<message>
<location filename="../../core/study/shelf.py" />
<source>this file belongs to a study, and would be lost. Choose another name.</source>
<translation>このファイルはスタディの一部で、上書きすると失われます。別の名前を指定してください。</translation>
</message>
<message>
<location filename="../../core/study/shelf.py" />
<source>The catalogue was damaged or missing, and has been rebuilt from the recordings and its spare copy. Check the names, notes and results: some may have been lost.</source>
<translation>カタログが破損または消失していたため、記録と予備のコピーから再構築しました。氏名、メモ、結果の一部が失われた可能性があるため、確認してください。</translation>
</message>
<message>
<location filename="../../core/study/shelf.py" />
<source>The catalogue was damaged or missing and had no spare copy, so it has been rebuilt from the recordings. If names, notes or results are gone, restore a backup.</source>
<translation>カタログが破損または消失しており、予備のコピーもなかったため、記録から再構築しました。氏名、メモ、結果が失われている場合は、バックアップを復元してください。</translation>
</message>
<message>
<location filename="../../core/study/study.py" />
<source>there is no study here. Choose the folder that holds catalogue.sqlite.</source>
<translation>ここにスタディはありません。catalogue.sqlite のあるフォルダーを選んでください。</translation>
</message>
<message>
<location filename="../../core/study/study.py" />
<source>a recording is in use or protected, so the erasure is finished when the study is next opened. Close Teashi and any program that shows the recording.</source>
<translation>記録が使用中か保護されているため、消去は次にスタディを開いたときに完了します。Teashi と、その記録を表示しているプログラムを閉じてください。</translation>
</message>
<message>
<location filename="../../core/study/study.py" />
<source>the study was opened only for reading. Open it anew.</source>
<translation>スタディは読み取り専用で開かれています。開き直してください。</translation>
</message>
<message>
<location filename="../../core/study/verifying.py" />
<source>a saved result is damaged. Analyse the recording again.</source>
<translation>保存された結果が破損しています。記録を解析し直してください。</translation>
</message>
<message>
<location filename="../../core/thumb/analysis.py" />
<source>the markers are seen together for under 3 s. Check their labels, or record again.</source>
<translation>マーカーが同時に見える時間が 3 秒未満です。ラベルを確認するか、記録し直してください。</translation>
</message>
<message>
<location filename="../../core/thumb/analysis.py" />
<source>PP1 and PP2 are never seen together with PP, IP1 and IP2. Label them at the start.</source>
<translation>PP1 と PP2 が PP、IP1、IP2 と同時に見える時点がありません。冒頭でラベルを付けてください。</translation>
</message>
<message>
<location filename="../../core/thumb/analysis.py" />
<source>the joint does not move with the force. Check the labels, and if the force has a clock of its own, have it aligned.</source>
<translation>関節が力に応じて動いていません。ラベルを確認し、力の時計が別であれば時刻合わせを指定してください。</translation>
</message>
<message>
<location filename="../../core/thumb/analysis.py" />
<source>with that offset, the force misses the markers. Correct the offset.</source>
<translation>そのオフセットでは、力とマーカーの時間が重なりません。オフセットを修正してください。</translation>
</message>
<message>
<location filename="../../core/thumb/analysis.py" />
<source>The force and the markers have different clocks, and were taken to start together.</source>
<translation>力とマーカーの時計が異なるため、同時に開始したものとみなしました。</translation>
</message>
<message>
<location filename="../../core/thumb/analysis.py" />
<source>The force and the movement are {seconds:.2f} s apart, which lowers the stiffness. If they were not recorded on one clock, have them aligned.</source>
<translation>力と動きが {seconds:.2f} 秒ずれており、剛性が低く出ます。同じ時計で記録していなければ、時刻合わせを指定してください。</translation>
</message>
<message>
<location filename="../../core/thumb/analysis.py" />
<source>the joints are {length:.3g} mm apart, which is no thumb. Check the markers' names and unit.</source>
<translation>関節間の距離が {length:.3g} mm で、母指の大きさではありません。マーカーの名前と単位を確認してください。</translation>
</message>
<message>
<location filename="../../core/thumb/analysis.py" />
<source>markers are hidden during every push. Move the cameras, and record again.</source>
<translation>どの押し込みでもマーカーが隠れています。カメラを移動して、記録し直してください。</translation>
</message>
<message>
<location filename="../../core/thumb/analysis.py" />
<source>S1, S2 and Tip lie in a line, so the force has no direction. Put Tip level with the pad.</source>
<translation>S1、S2、Tip が一直線上にあり、力の向きが決まりません。Tip を指腹と同じ高さに付けてください。</translation>
</message>
<message>
<location filename="../../core/thumb/analysis.py" />
<source>The force acts beside the phalanx, not on it. Check the labels S1, S2 and Tip.</source>
<translation>力の作用点が基節骨から外れています。ラベル S1、S2、Tip を確認してください。</translation>
</message>
<message>
<location filename="../../core/thumb/analysis.py" />
<source>The push is more than 45° from square to the bone. Check S1, S2 and Tip.</source>
<translation>押す向きが骨の垂直方向から 45° 以上外れています。S1、S2、Tip を確認してください。</translation>
</message>
<message>
<location filename="../../core/thumb/analysis.py" />
<source>The phalanx does not point at the MP joint. Check the labels PP, PP1 and PP2.</source>
<translation>基節骨が MP 関節を向いていません。ラベル PP、PP1、PP2 を確認してください。</translation>
</message>
<message>
<location filename="../../core/thumb/analysis.py" />
<source>Marker positions dropped as mislabelled: {count}.</source>
<translation>ラベルの誤りとして除いたマーカー位置: {count} 個。</translation>
</message>
<message>
<location filename="../../core/thumb/analysis.py" />
<source>Without MB and MBD the metacarpal is not drawn. The stiffness does not need them.</source>
<translation>MB と MBD がないため、中手骨は描きません。剛性の計算には不要です。</translation>
</message>
<message>
<location filename="../../core/thumb/cycles.py" />
<source>the force shows no push. Check the force channel and its unit.</source>
<translation>力に押し込みが見られません。力のチャネルと単位を確認してください。</translation>
</message>
<message>
<location filename="../../core/thumb/force.py" />
<source>several channels hold a force. Name the fingertip's.</source>
<translation>力のチャネルが複数あります。指先のものを指定してください。</translation>
</message>
<message>
<location filename="../../core/thumb/force.py" />
<source>there is no force. Add the force's file, or a column force [N].</source>
<translation>力のデータがありません。力のファイルか、列 force [N] を追加してください。</translation>
</message>
<message>
<location filename="../../core/thumb/force.py" />
<source>the force has the unit "{unit}". Give the newtons for each unit.</source>
<translation>力の単位が「{unit}」です。1 単位あたりのニュートン数を指定してください。</translation>
</message>
<message>
<location filename="../../core/thumb/force.py" />
<source>The channel {name} is not marked as newtons, but was taken as such. If that is wrong, so is the stiffness: give the force's scale.</source>
<translation>チャネル {name} の単位は不明ですが、ニュートンとみなしました。違う場合は剛性も誤りになるため、力の換算係数を指定してください。</translation>
</message>
<message>
<location filename="../../core/thumb/force.py" />
<source>the force channel is empty. Check the sensor, and record again.</source>
<translation>力のチャネルが空です。センサを確認して、記録し直してください。</translation>
</message>
<message>
<location filename="../../core/thumb/force.py" />
<source>The force is negative, and was taken as a push.</source>
<translation>力が負の値のため、押す力とみなしました。</translation>
</message>
<message>
<location filename="../../core/thumb/force.py" />
<source>The force at rest drifts by {newtons:.1f} N, which was taken out. Let the sensor warm up.</source>
<translation>安静時の力が {newtons:.1f} N ドリフトしていたため、取り除きました。センサを暖機してください。</translation>
</message>
<message>
<location filename="../../core/thumb/force.py" />
<source>The force sensor reached its limit, so the stiffness is too low. Push less hard.</source>
<translation>力センサが上限に達したため、剛性が低く出ています。弱めに押してください。</translation>
</message>
<message>
<location filename="../../core/thumb/markers.py" />
<source>there are no markers. Use a C3D, a TRC or a table with columns like MP1.x [mm].</source>
<translation>マーカーがありません。C3D、TRC、または MP1.x [mm] のような列を持つ表を使ってください。</translation>
</message>
<message>
<location filename="../../core/thumb/markers.py" />
<source>the marker {name} is never seen. Label it, or record again.</source>
<translation>マーカー {name} が一度も見えていません。ラベルを付けるか、記録し直してください。</translation>
</message>
<message>
<location filename="../../core/thumb/result.py" />
<source>There is no cycle {number}. Choose 1 to {count}.</source>
<translation>サイクル {number} はありません。1〜{count} から選んでください。</translation>
</message>
<message>
<location filename="../../core/thumb/result.py" />
<source>No cycle would be left to fit. Keep at least one.</source>
<translation>当てはめるサイクルがなくなります。1 つ以上残してください。</translation>
</message>
<message>
<location filename="../../core/thumb/result.py" />
<source>The joint moves against the force, so this is no stiffness. Check the labels.</source>
<translation>関節が力と逆向きに動いており、剛性とは言えません。ラベルを確認してください。</translation>
</message>
<message>
<location filename="../../core/thumb/result.py" />
<source>The glide hardly repeats from cycle to cycle: do not rely on the stiffness.</source>
<translation>滑りの再現性がサイクル間でほとんどなく、剛性は信頼できません。</translation>
</message>
<message>
<location filename="../../core/thumb/result.py" />
<source>A straight line fits poorly (R² {share:.2f}).</source>
<translation>直線の当てはまりが不良です（R² {share:.2f}）。</translation>
</message>
<message>
<location filename="../../core/thumb/result.py" />
<source>One cycle gives no confidence interval.</source>
<translation>1 サイクルでは信頼区間を求められません。</translation>
</message>
<message>
<location filename="../../core/thumb/result.py" />
<source>The cycles disagree: the stiffness is uncertain by more than 20 %.</source>
<translation>サイクル間のばらつきが大きく、剛性の不確かさが 20 % を超えます。</translation>
</message>
<message>
<location filename="../../core/thumb/result.py" />
<source>Cycles found: {count}, where a trial has five.</source>
<translation>1 試行は 5 サイクルですが、{count} サイクル見つかりました。</translation>
</message>
<message>
<location filename="../../core/thumb/result.py" />
<source>Cycles over 25 % from the others' stiffness: {cycles}.</source>
<translation>剛性がほかと 25 % 以上異なるサイクル: {cycles}。</translation>
</message>
<message>
<location filename="../../core/thumb/result.py" />
<source>Cycles too hidden to count: {cycles}.</source>
<translation>マーカーが隠れて集計できないサイクル: {cycles}。</translation>
</message>
<message>
<location filename="../../core/thumb/result.py" />
<source>Gaps too long to fill leave {seconds:.1f} s out of the fit, first at {time:.1f} s: {names}.</source>
<translation>補間できない長い欠測のため、{seconds:.1f} 秒分を当てはめから除きました（最初は {time:.1f} 秒）: {names}。</translation>
</message>
<message>
<location filename="../../core/thumb/settings.py" />
<source>The longest gap is out of range. Choose 0 to 1 s.</source>
<translation>補間する欠測の長さが範囲外です。0〜1 秒にしてください。</translation>
</message>
<message>
<location filename="../../core/thumb/settings.py" />
<source>The mass is out of range. Choose 0 to 100 g.</source>
<translation>質量が範囲外です。0〜100 g にしてください。</translation>
</message>
<message>
<location filename="../../core/thumb/settings.py" />
<source>The force's scale is not a usable number. Give it in newtons for each unit.</source>
<translation>力の換算係数が数値として使えません。1 単位あたりのニュートン数で指定してください。</translation>
</message>
<message>
<location filename="../../core/thumb/settings.py" />
<source>The force's offset is both given and to be found. Choose one.</source>
<translation>力のオフセットの指定と自動検出が両方選ばれています。どちらかを選んでください。</translation>
</message>
<message>
<location filename="../../widgets/agreement_plot.py" />
<source>Measured [{unit}]</source>
<translation>測定値 [{unit}]</translation>
</message>
<message>
<location filename="../../widgets/agreement_plot.py" />
<source>Reference [{unit}]</source>
<translation>基準値 [{unit}]</translation>
</message>
<message>
<location filename="../../widgets/agreement_plot.py" />
<source>Measured − reference [{unit}]</source>
<translation>測定値 − 基準値 [{unit}]</translation>
</message>
<message>
<location filename="../../widgets/agreement_plot.py" />
<source>Mean of the two [{unit}]</source>
<translation>両者の平均 [{unit}]</translation>
</message>
<message>
<location filename="../../widgets/agreement_plot.py" />
<source>Bias {value}</source>
<translation>偏り {value}</translation>
</message>
<message>
<location filename="../../widgets/agreement_plot.py" />
<source>95 % limit {value}</source>
<translation>95 % 一致限界 {value}</translation>
</message>
<message>
<location filename="../../widgets/form.py" />
<source>Cancel</source>
<translation>キャンセル</translation>
</message>
<message>
<location filename="../../widgets/form.py" />
<source>Notes</source>
<translation>メモ</translation>
</message>
<message>
<location filename="../../widgets/form.py" />
<source>{field}: enter a number.</source>
<translation>{field}: 数値を入力してください。</translation>
</message>
<message>
<location filename="../../widgets/form.py" />
<source>{field}: enter {count} numbers.</source>
<translation>{field}: 数値を {count} 個入力してください。</translation>
</message>
<message>
<location filename="../../widgets/guided_step.py" />
<source>Repeat</source>
<translation>やり直す</translation>
</message>
<message>
<location filename="../../widgets/guided_step.py" />
<source>Start</source>
<translation>開始</translation>
</message>
<message>
<location filename="../../widgets/guided_step.py" />
<source>Continue</source>
<translation>次へ</translation>
</message>
<message>
<location filename="../../widgets/guided_step.py" />
<source>Stop</source>
<translation>停止</translation>
</message>
<message>
<location filename="../../widgets/guided_step.py" />
<source>Measuring…</source>
<translation>測定中…</translation>
</message>
<message>
<location filename="../../widgets/hand_view.py" />
<source>3D view of the hand</source>
<translation>手の 3D 表示</translation>
</message>
<message>
<location filename="../../widgets/marks.py" />
<source>Dead channel</source>
<translation>無信号チャンネル</translation>
</message>
<message>
<location filename="../../widgets/marks.py" />
<source>Reversed axis</source>
<translation>軸の反転</translation>
</message>
<message>
<location filename="../../widgets/marks.py" />
<source>Clipped</source>
<translation>飽和</translation>
</message>
<message>
<location filename="../../widgets/marks.py" />
<source>Gap</source>
<translation>欠測</translation>
</message>
<message>
<location filename="../../widgets/marks.py" />
<source>Lost samples</source>
<translation>サンプル欠落</translation>
</message>
<message>
<location filename="../../widgets/marks.py" />
<source>Frozen</source>
<translation>値の停止</translation>
</message>
<message>
<location filename="../../widgets/marks.py" />
<source>All zeros</source>
<translation>全軸ゼロ</translation>
</message>
<message>
<location filename="../../widgets/marks.py" />
<source>Repeated rows</source>
<translation>重複行</translation>
</message>
<message>
<location filename="../../widgets/notice.py" />
<source>Dismiss</source>
<translation>消す</translation>
</message>
<message>
<location filename="../../widgets/radar.py" />
<source>Spectrum of each channel</source>
<translation>チャネルごとのスペクトル</translation>
</message>
<message>
<location filename="../../widgets/scene/painter_canvas.py" />
<source>Preparing the 3D view…</source>
<translation>3D 表示を準備中…</translation>
</message>
<message>
<location filename="../../widgets/scene/view.py" />
<source>3D view</source>
<translation>3D 表示</translation>
</message>
<message>
<location filename="../../widgets/scene/view.py" />
<source>Drag or use the arrow keys to turn it, the wheel or + and − to zoom, Home to reset.</source>
<translation>ドラッグか矢印キーで回転、ホイールか + と − で拡大縮小、Home で元に戻ります。</translation>
</message>
<message>
<location filename="../../widgets/stored_text.py" />
<source>Samples lost, judging by the time stamps: {count}.</source>
<translation>タイムスタンプから推定した欠落サンプル: {count} 個。</translation>
</message>
<message>
<location filename="../../widgets/stored_text.py" />
<source>Pauses in the recording: {count}.</source>
<translation>記録の中断: {count} 回。</translation>
</message>
<message>
<location filename="../../widgets/stored_text.py" />
<source>The sensor saturated in {count} of {total} strides. The clipped peaks were estimated, so those strides are less certain. Set the sensor to a wider range.</source>
<translation>{total} 回中 {count} 回の重複歩でセンサが飽和しました。飽和部分は推定値のため、精度が落ちます。センサのレンジを広げてください。</translation>
</message>
<message>
<location filename="../../widgets/text.py" />
<source>d MMM yyyy</source>
<translation>yyyy年M月d日</translation>
</message>
<message>
<location filename="../../widgets/timeline.py" />
<source>Timeline</source>
<translation>タイムライン</translation>
</message>
<message>
<location filename="../../widgets/timeline.py" />
<source>{time:.10g} s</source>
<translation>{time:.10g} s</translation>
</message>
<message>
<location filename="../../widgets/timeline.py" />
<source>Gap: {device}</source>
<translation>欠測: {device}</translation>
</message>
<message>
<location filename="../../widgets/traces.py" />
<source>Channels shown</source>
<translation>表示するチャネル</translation>
</message>
<message>
<location filename="../../widgets/traces.py" />
<source>acceleration</source>
<translation>加速度</translation>
</message>
<message>
<location filename="../../widgets/traces.py" />
<source>angular rate</source>
<translation>角速度</translation>
</message>
<message>
<location filename="../../widgets/traces.py" />
<source>magnetic field</source>
<translation>磁場</translation>
</message>
<message>
<location filename="../../app/analyse_all.py" />
<source>Analyse all recordings</source>
<translation>すべての記録を解析</translation>
</message>
<message>
<location filename="../../app/analyse_all.py" />
<source>Each keeps its own settings. Other analyses wait meanwhile. If you cancel, it resumes next time.</source>
<translation>各記録の設定で解析します。その間、ほかの解析は待機します。キャンセルしても、次回は続きから再開します。</translation>
</message>
<message>
<location filename="../../app/analyse_all.py" />
<source>Analyse them again too</source>
<translation>これらも解析し直す</translation>
</message>
<message>
<location filename="../../app/analyse_all.py" />
<source>Write one row for each recording</source>
<translation>記録ごとに 1 行を書き出す</translation>
</message>
<message>
<location filename="../../app/analyse_all.py" />
<source>Those up to date</source>
<translation>解析済みの記録</translation>
</message>
<message>
<location filename="../../app/analyse_all.py" />
<source>Table of results</source>
<translation>結果の表</translation>
</message>
<message>
<location filename="../../app/analyse_all.py" />
<source>Export to a folder</source>
<translation>フォルダーに書き出す</translation>
</message>
<message>
<location filename="../../app/analyse_all.py" />
<source>Analysed: {new}. Up to date: {old}. Failed: {failed}. With warnings: {warned}.</source>
<translation>解析: {new}。解析済み: {old}。失敗: {failed}。警告あり: {warned}。</translation>
</message>
<message>
<location filename="../../app/analyse_all.py" />
<source>The result was written to {folder}.</source>
<translation>結果を {folder} に書き出しました。</translation>
</message>
<message>
<location filename="../../app/analyse_all.py" />
<source>Analysing…</source>
<translation>解析中…</translation>
</message>
<message>
<location filename="../../app/analyse_all.py" />
<source>Analyse</source>
<translation>解析</translation>
</message>
<message>
<location filename="../../app/choosers.py" />
<source>Recordings</source>
<translation>記録</translation>
</message>
<message>
<location filename="../../app/choosers.py" />
<source>All files</source>
<translation>すべてのファイル</translation>
</message>
<message>
<location filename="../../app/choosers.py" />
<source>New study</source>
<translation>新しいスタディ</translation>
</message>
<message>
<location filename="../../app/columns_form.py" />
<source>What are the columns of {file}?</source>
<translation>{file} の各列は何ですか？</translation>
</message>
<message>
<location filename="../../app/columns_form.py" />
<source>Choose or type a name and a unit above each column; one with no name is left out. With several sensors, put each one's name in front, as in left.acc_x.</source>
<translation>各列の上で、名前と単位を選ぶか入力してください。名前のない列は除外します。センサが複数ある場合は、left.acc_x のようにセンサ名を先頭に付けます。</translation>
</message>
<message>
<location filename="../../app/columns_form.py" />
<source>Rate [Hz]</source>
<translation>サンプリング周波数 [Hz]</translation>
</message>
<message>
<location filename="../../app/columns_form.py" />
<source>Only if no column holds the time</source>
<translation>時間の列がない場合のみ</translation>
</message>
<message>
<location filename="../../app/columns_form.py" />
<source>Remember this for other tables like it</source>
<translation>同じ形の表のために記憶する</translation>
</message>
<message>
<location filename="../../app/columns_form.py" />
<source>Forget</source>
<translation>記憶を消す</translation>
</message>
<message>
<location filename="../../app/columns_form.py" />
<source>Use these names</source>
<translation>この名前を使う</translation>
</message>
<message>
<location filename="../../app/columns_form.py" />
<source>The first rows</source>
<translation>先頭の行</translation>
</message>
<message>
<location filename="../../app/columns_form.py" />
<source>Name</source>
<translation>名前</translation>
</message>
<message>
<location filename="../../app/columns_form.py" />
<source>Unit</source>
<translation>単位</translation>
</message>
<message>
<location filename="../../app/columns_form.py" />
<source>Name of column {number}</source>
<translation>列 {number} の名前</translation>
</message>
<message>
<location filename="../../app/columns_form.py" />
<source>Left out</source>
<translation>除外</translation>
</message>
<message>
<location filename="../../app/columns_form.py" />
<source>Unit of column {number}</source>
<translation>列 {number} の単位</translation>
</message>
<message>
<location filename="../../app/columns_form.py" />
<source>Name at least one column of measurements.</source>
<translation>測定値の列に 1 つ以上名前を付けてください。</translation>
</message>
<message>
<location filename="../../app/columns_form.py" />
<source>Choose the unit of {name}.</source>
<translation>{name} の単位を選んでください。</translation>
</message>
<message>
<location filename="../../app/columns_form.py" />
<source>The rate must be above zero.</source>
<translation>サンプリング周波数は 0 より大きくしてください。</translation>
</message>
<message>
<location filename="../../app/columns_form.py" />
<source>The table is too wide to name its columns here. Name them in its first line.</source>
<translation>列が多すぎて、ここでは名前を付けられません。ファイルの 1 行目に書いてください。</translation>
</message>
<message>
<location filename="../../app/dropping.py" />
<source>Import one recording: a file, or all of its files</source>
<translation>記録 1 件の取り込み: 1 ファイル、またはその全ファイル</translation>
</message>
<message>
<location filename="../../app/dropping.py" />
<source>Stop the recording first.</source>
<translation>先に記録を停止してください。</translation>
</message>
<message>
<location filename="../../app/dropping.py" />
<source>Reading…</source>
<translation>読み込み中…</translation>
</message>
<message>
<location filename="../../app/faults.py" />
<source>Teashi met a fault of its own</source>
<translation>Teashi の内部エラー</translation>
</message>
<message>
<location filename="../../app/faults.py" />
<source>Details</source>
<translation>詳細</translation>
</message>
<message>
<location filename="../../app/faults.py" />
<source>The last action may not have been completed. Please report the fault with the details below. They hold no names, codes, file names or measurements.</source>
<translation>直前の操作は完了していない可能性があります。下の詳細を添えて、開発元にお知らせください。詳細に氏名、ID、ファイル名、測定値は含まれません。</translation>
</message>
<message>
<location filename="../../app/faults.py" />
<source>Copy details</source>
<translation>詳細をコピー</translation>
</message>
<message>
<location filename="../../app/faults.py" />
<source>The same fault happened again. Your recordings are safe.</source>
<translation>同じエラーが再び発生しました。記録は無事です。</translation>
</message>
<message>
<location filename="../../app/faults.py" />
<source>The recording is still running. Stop it as usual.</source>
<translation>記録は続いています。通常どおり停止してください。</translation>
</message>
<message>
<location filename="../../app/faults.py" />
<source>What has been recorded is safe.</source>
<translation>記録済みのデータは無事です。</translation>
</message>
<message>
<location filename="../../app/header.py" />
<source>Visit</source>
<translation>測定日</translation>
</message>
<message>
<location filename="../../app/header.py" />
<source>No participant chosen</source>
<translation>対象者が未選択です</translation>
</message>
<message>
<location filename="../../app/header.py" />
<source>Left side affected</source>
<translation>患側: 左</translation>
</message>
<message>
<location filename="../../app/header.py" />
<source>Right side affected</source>
<translation>患側: 右</translation>
</message>
<message>
<location filename="../../app/header.py" />
<source>Both sides affected</source>
<translation>患側: 両側</translation>
</message>
<message>
<location filename="../../app/header.py" />
<source>● Recording {time}</source>
<translation>● 記録中 {time}</translation>
</message>
<message>
<location filename="../../app/importing.py" />
<source>Foot in {file}</source>
<translation>{file} の足</translation>
</message>
<message>
<location filename="../../app/importing.py" />
<source>Only if the file does not say</source>
<translation>ファイルに記載がない場合のみ</translation>
</message>
<message>
<location filename="../../app/importing.py" />
<source>Acceleration in</source>
<translation>加速度の単位</translation>
</message>
<message>
<location filename="../../app/importing.py" />
<source>Angular rate in</source>
<translation>角速度の単位</translation>
</message>
<message>
<location filename="../../app/importing.py" />
<source>Time in</source>
<translation>時間の単位</translation>
</message>
<message>
<location filename="../../app/importing.py" />
<source>As the file says</source>
<translation>ファイルの記載どおり</translation>
</message>
<message>
<location filename="../../app/importing.py" />
<source>This kind of file names its own channels.</source>
<translation>この種類のファイルにはチャネル名が含まれます。</translation>
</message>
<message>
<location filename="../../app/importing.py" />
<source>Columns…</source>
<translation>列…</translation>
</message>
<message>
<location filename="../../app/importing.py" />
<source>Choose a participant first.</source>
<translation>先に対象者を選んでください。</translation>
</message>
<message>
<location filename="../../app/importing.py" />
<source>Import for {code}</source>
<translation>{code} への取り込み</translation>
</message>
<message>
<location filename="../../app/importing.py" />
<source>Import</source>
<translation>取り込む</translation>
</message>
<message>
<location filename="../../app/importing.py" />
<source>The files become one recording in the visit of {date}.</source>
<translation>ファイルは {date} の 1 つの記録になります。</translation>
</message>
<message>
<location filename="../../app/importing.py" />
<source>Participant</source>
<translation>対象者</translation>
</message>
<message>
<location filename="../../app/importing.py" />
<source>A code; a new one adds a participant</source>
<translation>ID（新しい ID なら対象者を追加）</translation>
</message>
<message>
<location filename="../../app/importing.py" />
<source>Title</source>
<translation>タイトル</translation>
</message>
<message>
<location filename="../../app/importing.py" />
<source>Enter the code of the participant whose recording this is.</source>
<translation>この記録の対象者の ID を入力してください。</translation>
</message>
<message>
<location filename="../../app/importing.py" />
<source>Import a list of participants</source>
<translation>対象者一覧の取り込み</translation>
</message>
<message>
<location filename="../../app/importing.py" />
<source>Check the names. Anyone who is already in the study stays as they are.</source>
<translation>氏名を確認してください。登録済みの対象者は変更しません。</translation>
</message>
<message>
<location filename="../../app/importing.py" />
<source>Participants</source>
<translation>対象者</translation>
</message>
<message>
<location filename="../../app/importing.py" />
<source>Code</source>
<translation>ID</translation>
</message>
<message>
<location filename="../../app/importing.py" />
<source>Affected side</source>
<translation>患側</translation>
</message>
<message>
<location filename="../../app/importing.py" />
<source>Participants added: {count}.</source>
<translation>対象者を {count} 人追加しました。</translation>
</message>
<message>
<location filename="../../app/launch.py" />
<source>The last study, {folder}, was not found. Connect its disk, then open it.</source>
<translation>前回のスタディ {folder} が見つかりません。ディスクを接続してから開いてください。</translation>
</message>
<message>
<location filename="../../app/launch.py" />
<source>Everything in this demo is simulated. For real work, choose Study &gt; New study.</source>
<translation>このデモはすべて模擬データです。実際の測定には「スタディ &gt; 新しいスタディ」を選んでください。</translation>
</message>
<message>
<location filename="../../app/launch.py" />
<source>The demo is being prepared. The first time, this takes about a minute.</source>
<translation>デモを準備しています。初回は 1 分ほどかかります。</translation>
</message>
<message>
<location filename="../../app/launch.py" />
<source>Preparing the demo…</source>
<translation>デモを準備中…</translation>
</message>
<message>
<location filename="../../app/marker_page.py" />
<source>Import…</source>
<translation>取り込む…</translation>
</message>
<message>
<location filename="../../app/marker_page.py" />
<source>Settings…</source>
<translation>設定…</translation>
</message>
<message>
<location filename="../../app/marker_page.py" />
<source>Export…</source>
<translation>書き出す…</translation>
</message>
<message>
<location filename="../../app/marker_page.py" />
<source>The files become one recording.</source>
<translation>ファイルは 1 つの記録になります。</translation>
</message>
<message>
<location filename="../../app/marker_page.py" />
<source>Exporting…</source>
<translation>書き出し中…</translation>
</message>
<message>
<location filename="../../app/marker_page.py" />
<source>Markers</source>
<translation>マーカー</translation>
</message>
<message>
<location filename="../../app/pages/__init__.py" />
<source>Record</source>
<translation>記録</translation>
</message>
<message>
<location filename="../../app/pages/__init__.py" />
<source>EMG</source>
<translation>筋電</translation>
</message>
<message>
<location filename="../../app/pages/__init__.py" />
<source>Ring</source>
<translation>指輪</translation>
</message>
<message>
<location filename="../../app/pages/__init__.py" />
<source>Progress</source>
<translation>経過</translation>
</message>
<message>
<location filename="../../app/pages/__init__.py" />
<source>Mounting</source>
<translation>取り付け</translation>
</message>
<message>
<location filename="../../app/pages/__init__.py" />
<source>Optical</source>
<translation>光学計測</translation>
</message>
<message>
<location filename="../../app/pages/__init__.py" />
<source>Sensors</source>
<translation>センサ</translation>
</message>
<message>
<location filename="../../app/pages/devices/forms.py" />
<source>Serial board</source>
<translation>シリアル基板</translation>
</message>
<message>
<location filename="../../app/pages/devices/forms.py" />
<source>The board prints a header line, then one line of numbers for each sample.</source>
<translation>基板はヘッダー行に続けて、1 サンプルにつき 1 行の数値を出力します。</translation>
</message>
<message>
<location filename="../../app/pages/devices/forms.py" />
<source>Port</source>
<translation>ポート</translation>
</message>
<message>
<location filename="../../app/pages/devices/forms.py" />
<source>Baud rate</source>
<translation>ボーレート</translation>
</message>
<message>
<location filename="../../app/pages/devices/forms.py" />
<source>"left" or "right" in the name tells the gait analysis which foot it is on.</source>
<translation>名前に「left」か「right」を含めると、歩行解析で左右が決まります。</translation>
</message>
<message>
<location filename="../../app/pages/devices/forms.py" />
<source>Only with no header: time [ms],acc_x [g],…</source>
<translation>ヘッダーがない場合のみ: time [ms],acc_x [g],…</translation>
</message>
<message>
<location filename="../../app/pages/devices/forms.py" />
<source>Columns</source>
<translation>列</translation>
</message>
<message>
<location filename="../../app/pages/devices/forms.py" />
<source>Save as a profile under this name</source>
<translation>この名前でプロファイルとして保存</translation>
</message>
<message>
<location filename="../../app/pages/devices/forms.py" />
<source>No port was found. Plug the board in and try again, or type its port.</source>
<translation>ポートが見つかりません。基板を接続してやり直すか、ポート名を入力してください。</translation>
</message>
<message>
<location filename="../../app/pages/devices/forms.py" />
<source>Delete profile</source>
<translation>プロファイルを削除</translation>
</message>
<message>
<location filename="../../app/pages/devices/forms.py" />
<source>Connect</source>
<translation>接続</translation>
</message>
<message>
<location filename="../../app/pages/devices/forms.py" />
<source>Replay files</source>
<translation>ファイルの再生</translation>
</message>
<message>
<location filename="../../app/pages/devices/forms.py" />
<source>They play at their own pace, and start again when you record.</source>
<translation>元の速さで再生し、記録を始めると先頭に戻ります。</translation>
</message>
<message>
<location filename="../../app/pages/devices/lsl_form.py" />
<source>Start the device's LSL program first. A marker stream sets markers in what you record.</source>
<translation>先に機器の LSL プログラムを起動してください。マーカーのストリームは、記録にマーカーを付けます。</translation>
</message>
<message>
<location filename="../../app/pages/devices/lsl_form.py" />
<source>Lab Streaming Layer</source>
<translation>Lab Streaming Layer</translation>
</message>
<message>
<location filename="../../app/pages/devices/lsl_form.py" />
<source>Stream</source>
<translation>ストリーム</translation>
</message>
<message>
<location filename="../../app/pages/devices/lsl_form.py" />
<source>The stream's own; or left or right, for a foot</source>
<translation>ストリームの名前のまま。足なら left か right</translation>
</message>
<message>
<location filename="../../app/pages/devices/lsl_form.py" />
<source>Channels</source>
<translation>チャネル</translation>
</message>
<message>
<location filename="../../app/pages/devices/lsl_form.py" />
<source>The stream's own; or as in emg1..8 [uV]</source>
<translation>ストリームの記述のまま。または emg1..8 [uV] など</translation>
</message>
<message>
<location filename="../../app/pages/devices/lsl_form.py" />
<source>Search again</source>
<translation>再検索</translation>
</message>
<message>
<location filename="../../app/pages/devices/lsl_form.py" />
<source>Searching…</source>
<translation>検索中…</translation>
</message>
<message>
<location filename="../../app/pages/devices/lsl_form.py" />
<source>No stream was found. Start the device's LSL program, check the firewall, and search again.</source>
<translation>ストリームが見つかりません。機器の LSL プログラムを起動し、ファイアウォールを確認して、再検索してください。</translation>
</message>
<message>
<location filename="../../app/pages/devices/lsl_form.py" />
<source>Search for streams first.</source>
<translation>先にストリームを検索してください。</translation>
</message>
<message>
<location filename="../../app/pages/devices/lsl_form.py" />
<source>Connecting…</source>
<translation>接続中…</translation>
</message>
<message>
<location filename="../../app/pages/devices/lsl_form.py" />
<source>The stream does not name its {count} channels. Enter their names and units, or connect again to keep bare numbers.</source>
<translation>ストリームの {count} チャネルに名前がありません。名前と単位を入力するか、数値のまま保存するならもう一度接続してください。</translation>
</message>
<message>
<location filename="../../app/pages/devices/lsl_form.py" />
<source>{name}: markers, on {host}</source>
<translation>{name}: マーカー（{host}）</translation>
</message>
<message>
<location filename="../../app/pages/devices/lsl_form.py" />
<source>{name}: {count} channels, on {host}</source>
<translation>{name}: {count} チャネル（{host}）</translation>
</message>
<message>
<location filename="../../app/pages/devices/lsl_form.py" />
<source>{name}: {count} channels at {rate:g} Hz, on {host}</source>
<translation>{name}: {count} チャネル、{rate:g} Hz（{host}）</translation>
</message>
<message>
<location filename="../../app/pages/devices/lsl_switch.py" />
<source>Send by LSL</source>
<translation>LSL で送信</translation>
</message>
<message>
<location filename="../../app/pages/devices/lsl_switch.py" />
<source>Any program on the network can then receive the stream "{name}".</source>
<translation>ネットワーク上のどのプログラムもストリーム「{name}」を受信できるようになります。</translation>
</message>
<message>
<location filename="../../app/pages/devices/page.py" />
<source>Disconnect</source>
<translation>切断</translation>
</message>
<message>
<location filename="../../app/pages/devices/page.py" />
<source>Markers: {count}</source>
<translation>マーカー: {count}</translation>
</message>
<message>
<location filename="../../app/pages/devices/page.py" />
<source>Connect a device</source>
<translation>機器を接続</translation>
</message>
<message>
<location filename="../../app/pages/devices/page.py" />
<source>Devices</source>
<translation>機器</translation>
</message>
<message>
<location filename="../../app/pages/devices/page.py" />
<source>Connect a serial board or an LSL stream, replay a file, or try a simulated one.</source>
<translation>シリアル基板や LSL ストリームを接続するか、ファイルの再生や模擬機器を試してください。</translation>
</message>
<message>
<location filename="../../app/pages/devices/page.py" />
<source>No device connected</source>
<translation>機器が接続されていません</translation>
</message>
<message>
<location filename="../../app/pages/devices/page.py" />
<source>Title, such as Corridor walk</source>
<translation>タイトル（例: 廊下歩行）</translation>
</message>
<message>
<location filename="../../app/pages/devices/page.py" />
<source>Marker, such as Stumble</source>
<translation>マーカー（例: つまずき）</translation>
</message>
<message>
<location filename="../../app/pages/devices/page.py" />
<source>Mark</source>
<translation>マーク</translation>
</message>
<message>
<location filename="../../app/pages/devices/page.py" />
<source>Show result</source>
<translation>結果を表示</translation>
</message>
<message>
<location filename="../../app/pages/devices/page.py" />
<source>Serial board…</source>
<translation>シリアル基板…</translation>
</message>
<message>
<location filename="../../app/pages/devices/page.py" />
<source>Lab Streaming Layer…</source>
<translation>Lab Streaming Layer…</translation>
</message>
<message>
<location filename="../../app/pages/devices/page.py" />
<source>Replay files…</source>
<translation>ファイルの再生…</translation>
</message>
<message>
<location filename="../../app/pages/devices/page.py" />
<source>Simulated walk</source>
<translation>模擬歩行</translation>
</message>
<message>
<location filename="../../app/pages/devices/page.py" />
<source>Simulated hand</source>
<translation>模擬の手</translation>
</message>
<message>
<location filename="../../app/pages/devices/page.py" />
<source>Simulated EMG</source>
<translation>模擬筋電</translation>
</message>
<message>
<location filename="../../app/pages/devices/page.py" />
<source>Simulated ring</source>
<translation>模擬の指輪</translation>
</message>
<message>
<location filename="../../app/pages/devices/page.py" />
<source>Simulated strap</source>
<translation>模擬のベルト</translation>
</message>
<message>
<location filename="../../app/pages/devices/page.py" />
<source>Simulated gestures</source>
<translation>模擬ジェスチャ</translation>
</message>
<message>
<location filename="../../app/pages/devices/page.py" />
<source>Simulating…</source>
<translation>模擬データを作成中…</translation>
</message>
<message>
<location filename="../../app/pages/devices/page.py" />
<source>Saved, {length} long.</source>
<translation>保存しました（{length}）。</translation>
</message>
<message>
<location filename="../../app/pages/devices/page.py" />
<source>Ready. The recording goes into today's visit.</source>
<translation>準備ができました。記録は今日の測定日に入ります。</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/forms.py" />
<source>{field}: enter a whole number.</source>
<translation>{field}: 整数を入力してください。</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/forms.py" />
<source>Control settings</source>
<translation>制御の設定</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/forms.py" />
<source>More smoothing steadies the hand, but delays it.</source>
<translation>平滑化を長くすると手は安定しますが、遅れが増えます。</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/forms.py" />
<source>Hold still below a confidence of [%]</source>
<translation>手を止める確信度の下限 [%]</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/forms.py" />
<source>Proportional to force</source>
<translation>把持力に比例</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/forms.py" />
<source>Fixed, fast</source>
<translation>高速固定</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/forms.py" />
<source>Fixed, slow</source>
<translation>低速固定</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/forms.py" />
<source>Top speed [°/s]</source>
<translation>最高速度 [°/s]</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/forms.py" />
<source>Servo port (empty for none)</source>
<translation>サーボのポート（なければ空欄）</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/forms.py" />
<source>Its baud rate</source>
<translation>そのボーレート</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/forms.py" />
<source>The least confidence must be from 0 to 100 %. Correct it.</source>
<translation>確信度の下限は 0〜100 % にしてください。</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/forms.py" />
<source>Apply</source>
<translation>適用</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/forms.py" />
<source>Seed of the order</source>
<translation>順序の乱数シード</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/forms.py" />
<source>With a prosthesis, the participant moves three blocks, two balls and a card to a tray.</source>
<translation>対象者は義手で、ブロック 3 個、ボール 2 個、カード 1 枚をトレーに移します。</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/forms.py" />
<source>A 30 mm block is gripped fast and a 7 mm block slowly. Any other posture opens the hand.</source>
<translation>30 mm のブロックは速く、7 mm のブロックはゆっくり把持します。ほかの手姿勢では手が開きます。</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/forms.py" />
<source>Decoders</source>
<translation>識別器</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/forms.py" />
<source>Fixed-speed baseline</source>
<translation>速度固定の比較条件</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/forms.py" />
<source>Trials for each</source>
<translation>条件ごとの試行数</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/forms.py" />
<source>Rounds in a trial</source>
<translation>1 試行の巡回数</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/forms.py" />
<source>Objects</source>
<translation>対象物</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/forms.py" />
<source>Always from left to right</source>
<translation>常に左から右へ</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/forms.py" />
<source>The participant brings the hand on the screen to each target, and keeps it there.</source>
<translation>対象者は画面の手を各目標に合わせ、そこで保持します。</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/forms.py" />
<source>Repeats of each target</source>
<translation>目標ごとの繰り返し</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/forms.py" />
<source>Tolerance [°]</source>
<translation>許容誤差 [°]</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/forms.py" />
<source>Hold [s]</source>
<translation>保持 [s]</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/forms.py" />
<source>Time limit [s]</source>
<translation>制限時間 [s]</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/panels.py" />
<source>Hand control</source>
<translation>手の制御</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/panels.py" />
<source>Failed (F)</source>
<translation>失敗 (F)</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/panels.py" />
<source>Undo (Backspace)</source>
<translation>元に戻す (Backspace)</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/panels.py" />
<source>Trial {trial} of {trials}, round {round} of {rounds}</source>
<translation>試行 {trial}/{trials}、巡回 {round}/{rounds}</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/panels.py" />
<source>Finished</source>
<translation>終了しました</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/panels.py" />
<source>{seconds} s</source>
<translation>{seconds} 秒</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/panels.py" />
<source>{grip}, fast.</source>
<translation>{grip}で、速く。</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/panels.py" />
<source>{grip}, slowly.</source>
<translation>{grip}で、ゆっくり。</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/panels.py" />
<source>Stop to see the tables.</source>
<translation>停止すると表を表示します。</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/panels.py" />
<source>Two minutes are over, so the participant may give up.</source>
<translation>2 分を過ぎたため、中止してもかまいません。</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/panels.py" />
<source>If the speed was wrong, undo and repeat.</source>
<translation>速度が違っていたら、元に戻してやり直してください。</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/panels.py" />
<source>The arm starts (Space)</source>
<translation>腕が動き始めた (Space)</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/panels.py" />
<source>It is held (Space)</source>
<translation>把持した (Space)</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/panels.py" />
<source>It is in the tray (Space)</source>
<translation>トレーに入った (Space)</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/panels.py" />
<source>Before: {thing}, done</source>
<translation>前回: {thing}、成功</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/panels.py" />
<source>Before: {thing}, failed</source>
<translation>前回: {thing}、失敗</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/panels.py" />
<source>Time in the target</source>
<translation>目標内の時間</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/panels.py" />
<source>Target {number} of {count}</source>
<translation>目標 {number}/{count}</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/panels.py" />
<source>Relax, and get ready.</source>
<translation>力を抜いて、準備してください。</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/panels.py" />
<source>Go: {angle:.0f}° away.</source>
<translation>開始: あと {angle:.0f}°。</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/panels.py" />
<source>Stay there.</source>
<translation>そのまま保持してください。</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/panels.py" />
<source>Reached {reached} of {count}</source>
<translation>{count} 回中 {reached} 回到達</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/readout.py" />
<source>Confidence</source>
<translation>確信度</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/readout.py" />
<source>No posture</source>
<translation>手姿勢なし</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/readout.py" />
<source>{share:.0f} %</source>
<translation>{share:.0f} %</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/readout.py" />
<source>The hand holds still. {reason}</source>
<translation>手を止めています。{reason}</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/readout.py" />
<source>Acts by itself</source>
<translation>自動で動作</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/readout.py" />
<source>Simulated participant</source>
<translation>模擬対象者</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/results.py" />
<source>Results</source>
<translation>結果</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/results.py" />
<source>Back</source>
<translation>戻る</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/results.py" />
<source>Resume</source>
<translation>再開</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/results.py" />
<source>{done} of {count} attempts</source>
<translation>試技 {done}/{count}</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/results.py" />
<source>The test is not finished. The tables hold the attempts so far.</source>
<translation>テストは未完了です。表はこれまでの試技の結果です。</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/results.py" />
<source>The participant was simulated, so these figures say nothing about people.</source>
<translation>模擬対象者のため、この値は人での成績を示しません。</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/results.py" />
<source>Export gives the raw signal, and every prediction with the servos' positions.</source>
<translation>生の信号と、全識別結果およびサーボ位置を書き出せます。</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/results.py" />
<source>Free driving has no score</source>
<translation>自由操作には成績がありません</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/results.py" />
<source>Drive the hand, or run a test.</source>
<translation>手を操作するか、テストを実施してください。</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/results.py" />
<source>Nothing yet</source>
<translation>まだ何もありません</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/results.py" />
<source>{count} files were written to {folder}.</source>
<translation>{count} 個のファイルを {folder} に書き出しました。</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/scene.py" />
<source>Driven hand</source>
<translation>操作中の手</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/tab.py" />
<source>Device</source>
<translation>機器</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/tab.py" />
<source>Drive</source>
<translation>操作</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/tab.py" />
<source>The decoder {title} is gone. Start a new test.</source>
<translation>識別器 {title} は削除されています。新しいテストを始めてください。</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/tab.py" />
<source>Loading the decoder…</source>
<translation>識別器を読み込み中…</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/tab.py" />
<source>It learned from simulated signals, but the device is real. The hand may move at random.</source>
<translation>模擬信号で学習していますが、機器は実機です。手が予期せず動くおそれがあります。</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/tab.py" />
<source>This decoder is simulated</source>
<translation>この識別器は模擬です</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/tab.py" />
<source>Drive anyway</source>
<translation>このまま操作</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/tab.py" />
<source>Train a decoder first, under Decoders.</source>
<translation>先に「識別器」で学習してください。</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/tab.py" />
<source>Connect an EMG device first, on the Record page.</source>
<translation>先に「記録」ページで筋電の機器を接続してください。</translation>
</message>
<message>
<location filename="../../app/pages/emg/control/tab.py" />
<source>The posture sets where the hand goes, and the force how fast. Rest keeps it where it is.</source>
<translation>手姿勢で手の行き先が、把持力で速さが決まります。安静にすると、その位置で止まります。</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/chase.py" />
<source>Mean MAV</source>
<translation>平均 MAV</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/chase.py" />
<source>Mean MAV and its target</source>
<translation>平均 MAV と目標波形</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/importing.py" />
<source>Manifest</source>
<translation>マニフェスト</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/importing.py" />
<source>The days in {file} are copied to {code}.</source>
<translation>{file} の各日を {code} にコピーします。</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/importing.py" />
<source>Import days</source>
<translation>収集日の取り込み</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/importing.py" />
<source>Whose days</source>
<translation>取り込む対象者</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/importing.py" />
<source>Only if neither the manifest nor the files give it</source>
<translation>マニフェストにもファイルにも記載がない場合のみ</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/importing.py" />
<source>Importing…</source>
<translation>取り込み中…</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/importing.py" />
<source>Days imported: {count}.</source>
<translation>{count} 日分を取り込みました。</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/overview.py" />
<source>Days</source>
<translation>収集日</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/overview.py" />
<source>A day is one putting-on of the electrodes. Begin one, or import days from a manifest.</source>
<translation>電極の装着 1 回を 1 日と数えます。新しい日を始めるか、マニフェストから取り込んでください。</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/overview.py" />
<source>No days yet</source>
<translation>収集日がまだありません</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/overview.py" />
<source>Move the day to the bin</source>
<translation>この日をごみ箱に移す</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/overview.py" />
<source>Protocol</source>
<translation>プロトコル</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/overview.py" />
<source>Edit…</source>
<translation>編集…</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/overview.py" />
<source>Connect…</source>
<translation>接続…</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/overview.py" />
<source>Simulate</source>
<translation>模擬機器</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/overview.py" />
<source>Begin a new day</source>
<translation>新しい日を始める</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/overview.py" />
<source>Day</source>
<translation>日</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/overview.py" />
<source>Date</source>
<translation>日付</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/overview.py" />
<source>Trials</source>
<translation>試行</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/overview.py" />
<source>On target</source>
<translation>目標内</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/overview.py" />
<source>Electrodes</source>
<translation>電極</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/overview.py" />
<source>State</source>
<translation>状態</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/overview.py" />
<source>No EMG device is connected.</source>
<translation>筋電の機器が接続されていません。</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/overview.py" />
<source>The day begins with a check of the electrodes.</source>
<translation>最初に電極を確認します。</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/overview.py" />
<source>Resume only if the electrodes have stayed on since then. Otherwise begin a new day.</source>
<translation>電極を付けたままの場合に限り再開してください。付け直した場合は、新しい日を始めてください。</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/overview.py" />
<source>Resume day {day}?</source>
<translation>{day} 日目を再開しますか？</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/overview.py" />
<source>Its recordings can be restored from the bin on the Participants page.</source>
<translation>記録は「対象者」ページのごみ箱から復元できます。</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/overview.py" />
<source>Move day {day} to the bin?</source>
<translation>{day} 日目をごみ箱に移しますか？</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/overview.py" />
<source>Move</source>
<translation>移動</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/overview.py" />
<source>Export the days</source>
<translation>収集日の書き出し</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/overview.py" />
<source>The days are listed in {path}.</source>
<translation>収集日の一覧は {path} にあります。</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/overview.py" />
<source>Complete</source>
<translation>完了</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/overview.py" />
<source>Unfinished</source>
<translation>未完了</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/overview.py" />
<source>Imported</source>
<translation>取り込み</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/overview.py" />
<source>{done} of {planned}</source>
<translation>{done}/{planned}</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/overview.py" />
<source>Warnings: {count}</source>
<translation>警告: {count}</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/overview.py" />
<source>Good</source>
<translation>良好</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/overview.py" />
<source>{state}, simulated</source>
<translation>{state}（模擬）</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/overview.py" />
<source>Peaks of {peaks} V.</source>
<translation>ピーク {peaks} V。</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/overview.py" />
<source>Peaks of {peaks} % of the maximal contraction.</source>
<translation>ピークは最大随意収縮の {peaks} %。</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/overview.py" />
<source>Rest {rest:g} s, climb {climb:g} s, keep {keep:g} s.
Trials: {trials}, in {minutes:.0f} min.</source>
<translation>安静 {rest:g} 秒、増減 {climb:g} 秒、保持 {keep:g} 秒。
{trials} 試行、{minutes:.0f} 分。</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/overview.py" />
<source>With this many trials, some peaks come once more than others.</source>
<translation>この試行数では、一部のピークが 1 回多くなります。</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/protocol_form.py" />
<source>It is saved as a file in the study. Days already begun keep their own.</source>
<translation>スタディ内にファイルとして保存します。開始済みの日のプロトコルは変わりません。</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/protocol_form.py" />
<source>Postures, one a line</source>
<translation>手姿勢（1 行に 1 つ）</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/protocol_form.py" />
<source>Trials in a day</source>
<translation>1 日の試行数</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/protocol_form.py" />
<source>Rest [s]</source>
<translation>安静 [s]</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/protocol_form.py" />
<source>Climb, each way [s]</source>
<translation>増加・減少の各時間 [s]</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/protocol_form.py" />
<source>Keep [s]</source>
<translation>保持 [s]</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/protocol_form.py" />
<source>Volts of mean MAV</source>
<translation>平均 MAV の電圧</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/protocol_form.py" />
<source>Shares of the maximal contraction, 0 to 1</source>
<translation>最大随意収縮に対する割合（0〜1）</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/protocol_form.py" />
<source>Peaks are</source>
<translation>ピークの単位</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/protocol_form.py" />
<source>Peaks</source>
<translation>ピーク</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/protocol_form.py" />
<source>Empty: a new order each day</source>
<translation>空欄なら毎日新しい順序</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/protocol_form.py" />
<source>My protocol</source>
<translation>独自プロトコル</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/protocol_form.py" />
<source>Protocols</source>
<translation>プロトコル</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/protocol_form.py" />
<source>Open a file…</source>
<translation>ファイルを開く…</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/protocol_form.py" />
<source>Save</source>
<translation>保存</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/raw_traces.py" />
<source>Raw signals</source>
<translation>生の信号</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/run.py" />
<source>Check electrodes</source>
<translation>電極を確認</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/run.py" />
<source>No samples arrived, so nothing was saved. Check the devices.</source>
<translation>サンプルが届かなかったため、何も保存していません。機器を確認してください。</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/run.py" />
<source>Checking…</source>
<translation>確認中…</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/run.py" />
<source>The check was cancelled.</source>
<translation>確認をキャンセルしました。</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/run.py" />
<source>Stopped. This take does not count, and starts again from its beginning.</source>
<translation>停止しました。この回は無効とし、最初からやり直します。</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/run.py" />
<source>Electrode check</source>
<translation>電極の確認</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/run.py" />
<source>Rest first. Then make each posture firmly, while it is shaded.</source>
<translation>まず安静にします。色の付いた区間では、各手姿勢をしっかり作ってください。</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/run.py" />
<source>Maximal contractions</source>
<translation>最大随意収縮</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/run.py" />
<source>Make each posture as hard as you can without pain.</source>
<translation>痛みのない範囲で、各手姿勢を全力で作ってください。</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/run.py" />
<source>Trial {number} of {count}</source>
<translation>試行 {number}/{count}</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/run.py" />
<source>Make the posture, and keep the dot on the red line.</source>
<translation>手姿勢を作り、点を赤い線に合わせてください。</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/run.py" />
<source>Day {day} · {take}</source>
<translation>{day} 日目 · {take}</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/run.py" />
<source>Saved. Keep the electrodes on.</source>
<translation>保存しました。電極は付けたままにしてください。</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/run.py" />
<source>The day is complete.</source>
<translation>この日の収集は完了しました。</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/run.py" />
<source>Finish</source>
<translation>終了</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/run.py" />
<source>Start trial {number}</source>
<translation>試行 {number} を開始</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/run.py" />
<source>Pause the day</source>
<translation>一時中断</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/screen.py" />
<source>Raw signals, last 5 s</source>
<translation>生の信号（直近 5 秒）</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/screen.py" />
<source>Spectrum of each channel, 0 to {top:.0f} Hz</source>
<translation>チャネルごとのスペクトル（0〜{top:.0f} Hz）</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/screen.py" />
<source>Next: {posture}</source>
<translation>次: {posture}</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/screen.py" />
<source>Last one</source>
<translation>最後です</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/screen.py" />
<source>Relax</source>
<translation>力を抜く</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/screen.py" />
<source>Relax. Starts in {seconds} s</source>
<translation>力を抜いて。開始まで {seconds} 秒</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/screen.py" />
<source>Stay relaxed</source>
<translation>力を抜いたまま</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/screen.py" />
<source>Build up</source>
<translation>力を入れていく</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/screen.py" />
<source>Let go</source>
<translation>力を抜いていく</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/screen.py" />
<source>Hold on the line: {seconds} s</source>
<translation>線に合わせて保持: {seconds} 秒</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/screen.py" />
<source>As hard as you can: {seconds} s</source>
<translation>全力で: {seconds} 秒</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/screen.py" />
<source>Hold firmly: {seconds} s</source>
<translation>しっかり保持: {seconds} 秒</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/tab.py" />
<source>Choose a participant</source>
<translation>対象者を選んでください</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/tab.py" />
<source>What is measured is filed under a person.</source>
<translation>測定結果は対象者ごとに保存します。</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/verdict_view.py" />
<source>Spectra: today filled, earlier days as a line</source>
<translation>スペクトル: 今日は塗りつぶし、以前の日は線</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/verdict_view.py" />
<source>Check the electrodes</source>
<translation>電極を確認してください</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/verdict_view.py" />
<source>The electrodes are good</source>
<translation>電極は良好です</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/verdict_view.py" />
<source>The strongest second of each. Today's targets are shares of these.</source>
<translation>各手姿勢で最も強い 1 秒間の値です。今日の目標は、これに対する割合です。</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/verdict_view.py" />
<source>On target {percent:.0f} % of the time</source>
<translation>時間の {percent:.0f} % で目標内</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/verdict_view.py" />
<source>Poorly followed: {postures}. Consider repeating the trial.</source>
<translation>追従不良: {postures}。試行のやり直しを検討してください。</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/verdict_view.py" />
<source>A held level within {percent:.0f} % of the target counts.</source>
<translation>保持中に目標の {percent:.0f} % 以内なら、目標内とします。</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/verdict_view.py" />
<source>Held</source>
<translation>保持した値</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/verdict_view.py" />
<source>No signal</source>
<translation>信号なし</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/verdict_view.py" />
<source>Hum</source>
<translation>交流雑音</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/verdict_view.py" />
<source>Drifting</source>
<translation>ドリフト</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/verdict_view.py" />
<source>Noisy</source>
<translation>雑音大</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/verdict_view.py" />
<source>Samples lost</source>
<translation>サンプル欠落</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/verdict_view.py" />
<source>Rest RMS</source>
<translation>安静時 RMS</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/verdict_view.py" />
<source>Signal [dB]</source>
<translation>信号 [dB]</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/verdict_view.py" />
<source>Mains hum</source>
<translation>交流雑音</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/verdict_view.py" />
<source>Clipped [%]</source>
<translation>飽和 [%]</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/verdict_view.py" />
<source>Reversed</source>
<translation>逆向き</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/verdict_view.py" />
<source>Level</source>
<translation>振幅</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/verdict_view.py" />
<source>Median [Hz]</source>
<translation>中央周波数 [Hz]</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/verdict_view.py" />
<source>Level and median frequency (earlier in brackets) are set against days {days}.</source>
<translation>振幅と中央周波数（括弧内は以前の値）を {days} 日目と比較しています。</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/verdict_view.py" />
<source>There is no earlier day with these channels and postures to compare with.</source>
<translation>同じチャネルと手姿勢で比較できる以前の日がありません。</translation>
</message>
<message>
<location filename="../../app/pages/emg/days/verdict_view.py" />
<source>Contact</source>
<translation>接触</translation>
</message>
<message>
<location filename="../../app/pages/emg/decoders/curves.py" />
<source>Step</source>
<translation>ステップ</translation>
</message>
<message>
<location filename="../../app/pages/emg/decoders/model_table.py" />
<source>Models</source>
<translation>モデル</translation>
</message>
<message>
<location filename="../../app/pages/emg/decoders/model_table.py" />
<source>Data</source>
<translation>データ</translation>
</message>
<message>
<location filename="../../app/pages/emg/decoders/model_table.py" />
<source>Saved</source>
<translation>保存済み</translation>
</message>
<message>
<location filename="../../app/pages/emg/decoders/model_table.py" />
<source>Days: {days}</source>
<translation>収集日: {days}</translation>
</message>
<message>
<location filename="../../app/pages/emg/decoders/model_table.py" />
<source>Real</source>
<translation>実データ</translation>
</message>
<message>
<location filename="../../app/pages/emg/decoders/model_table.py" />
<source>{count} from {first} to {last}</source>
<translation>{first}〜{last} の {count} 日</translation>
</message>
<message>
<location filename="../../app/pages/emg/decoders/tab.py" />
<source>Start from</source>
<translation>初期値</translation>
</message>
<message>
<location filename="../../app/pages/emg/decoders/tab.py" />
<source>Name (optional)</source>
<translation>名前（任意）</translation>
</message>
<message>
<location filename="../../app/pages/emg/decoders/tab.py" />
<source>Train</source>
<translation>学習</translation>
</message>
<message>
<location filename="../../app/pages/emg/decoders/tab.py" />
<source>Try on a new day…</source>
<translation>別の日で試す…</translation>
</message>
<message>
<location filename="../../app/pages/emg/decoders/tab.py" />
<source>Delete…</source>
<translation>削除…</translation>
</message>
<message>
<location filename="../../app/pages/emg/decoders/tab.py" />
<source>Tick the days and press Train. Leave a day out to try the model on it. The networks show their learning curves here.</source>
<translation>収集日を選んで「学習」を押してください。1 日残しておくと、その日でモデルを試せます。ニューラルネットワークの学習曲線はここに表示します。</translation>
</message>
<message>
<location filename="../../app/pages/emg/decoders/tab.py" />
<source>Train a decoder</source>
<translation>識別器の学習</translation>
</message>
<message>
<location filename="../../app/pages/emg/decoders/tab.py" />
<source>Start afresh</source>
<translation>最初から学習</translation>
</message>
<message>
<location filename="../../app/pages/emg/decoders/tab.py" />
<source>Start from {name}</source>
<translation>{name} から学習</translation>
</message>
<message>
<location filename="../../app/pages/emg/decoders/tab.py" />
<source>{decoder}, days {days}</source>
<translation>{decoder}、{days} 日目</translation>
</message>
<message>
<location filename="../../app/pages/emg/decoders/tab.py" />
<source>{name} was trained and saved for {code}.</source>
<translation>{name} を学習し、{code} に保存しました。</translation>
</message>
<message>
<location filename="../../app/pages/emg/decoders/tab.py" />
<source>Training for {code}…</source>
<translation>{code} の学習中…</translation>
</message>
<message>
<location filename="../../app/pages/emg/decoders/tab.py" />
<source>This model has seen every day. Collect another, or train without one.</source>
<translation>このモデルはすべての日を学習済みです。別の日を収集するか、1 日除いて学習してください。</translation>
</message>
<message>
<location filename="../../app/pages/emg/decoders/tab.py" />
<source>Try on a new day</source>
<translation>別の日で試す</translation>
</message>
<message>
<location filename="../../app/pages/emg/decoders/tab.py" />
<source>All of these</source>
<translation>これらすべて</translation>
</message>
<message>
<location filename="../../app/pages/emg/decoders/tab.py" />
<source>Try</source>
<translation>試す</translation>
</message>
<message>
<location filename="../../app/pages/emg/decoders/tab.py" />
<source>Decoding…</source>
<translation>識別中…</translation>
</message>
<message>
<location filename="../../app/pages/emg/decoders/tab.py" />
<source>Export the model</source>
<translation>モデルの書き出し</translation>
</message>
<message>
<location filename="../../app/pages/emg/decoders/tab.py" />
<source>The model was written to {file}.</source>
<translation>モデルを {file} に書き出しました。</translation>
</message>
<message>
<location filename="../../app/pages/emg/decoders/tab.py" />
<source>Import a model</source>
<translation>モデルの取り込み</translation>
</message>
<message>
<location filename="../../app/pages/emg/decoders/tab.py" />
<source>Simulated and real data cannot be mixed. Choose a model of the days' kind.</source>
<translation>模擬データと実データは混在できません。収集日と同じ種類のモデルを選んでください。</translation>
</message>
<message>
<location filename="../../app/pages/emg/decoders/tab.py" />
<source>{name} is removed for good. Its days stay.</source>
<translation>{name} を完全に削除します。収集日は残ります。</translation>
</message>
<message>
<location filename="../../app/pages/emg/decoders/tab.py" />
<source>Delete the model</source>
<translation>モデルの削除</translation>
</message>
<message>
<location filename="../../app/pages/emg/decoders/tab.py" />
<source>Delete</source>
<translation>削除</translation>
</message>
<message>
<location filename="../../app/pages/emg/decoders/tab.py" />
<source>EMG models</source>
<translation>筋電モデル</translation>
</message>
<message>
<location filename="../../app/pages/emg/evaluate/settings_form.py" />
<source>Evaluation settings</source>
<translation>評価の設定</translation>
</message>
<message>
<location filename="../../app/pages/emg/evaluate/settings_form.py" />
<source>Most test days (0 is all)</source>
<translation>評価日数の上限（0 は全日）</translation>
</message>
<message>
<location filename="../../app/pages/emg/evaluate/settings_form.py" />
<source>Repeats for each point (0 is all)</source>
<translation>各点の繰り返し（0 は全通り）</translation>
</message>
<message>
<location filename="../../app/pages/emg/evaluate/settings_form.py" />
<source>Folds within a day</source>
<translation>日内の分割数</translation>
</message>
<message>
<location filename="../../app/pages/emg/evaluate/settings_form.py" />
<source>Most training days</source>
<translation>学習日数の上限</translation>
</message>
<message>
<location filename="../../app/pages/emg/evaluate/settings_form.py" />
<source>MAV of 0 dB</source>
<translation>0 dB とする MAV</translation>
</message>
<message>
<location filename="../../app/pages/emg/evaluate/settings_form.py" />
<source>That of the training contractions</source>
<translation>学習時の収縮の値</translation>
</message>
<message>
<location filename="../../app/pages/emg/evaluate/settings_form.py" />
<source>Step [s]</source>
<translation>刻み [s]</translation>
</message>
<message>
<location filename="../../app/pages/emg/evaluate/settings_form.py" />
<source>Half a window</source>
<translation>窓の半分</translation>
</message>
<message>
<location filename="../../app/pages/emg/evaluate/settings_form.py" />
<source>Its values</source>
<translation>掃引する値</translation>
</message>
<message>
<location filename="../../app/pages/emg/evaluate/settings_form.py" />
<source>Half, once and twice the window</source>
<translation>窓の 0.5 倍、1 倍、2 倍</translation>
</message>
<message>
<location filename="../../app/pages/emg/evaluate/settings_form.py" />
<source>Start from the day before's weights</source>
<translation>前日の重みから学習する</translation>
</message>
<message>
<location filename="../../app/pages/emg/evaluate/settings_form.py" />
<source>Train and score on postures alone</source>
<translation>手姿勢のみで学習・評価する</translation>
</message>
<message>
<location filename="../../app/pages/emg/evaluate/settings_form.py" />
<source>Networks</source>
<translation>ネットワーク</translation>
</message>
<message>
<location filename="../../app/pages/emg/evaluate/settings_form.py" />
<source>Decoder settings</source>
<translation>識別器の設定</translation>
</message>
<message>
<location filename="../../app/pages/emg/evaluate/tab.py" />
<source>Evaluations</source>
<translation>評価項目</translation>
</message>
<message>
<location filename="../../app/pages/emg/evaluate/tab.py" />
<source>All that the days allow</source>
<translation>可能なものすべて</translation>
</message>
<message>
<location filename="../../app/pages/emg/evaluate/tab.py" />
<source>Evaluate</source>
<translation>評価</translation>
</message>
<message>
<location filename="../../app/pages/emg/evaluate/tab.py" />
<source>The networks can take minutes for each split.</source>
<translation>ニューラルネットワークは、1 分割に数分かかることがあります。</translation>
</message>
<message>
<location filename="../../app/pages/emg/evaluate/tab.py" />
<source>Each decoder is trained on some trials or days, and scored on the others.</source>
<translation>各識別器を一部の試行または日で学習し、残りで評価します。</translation>
</message>
<message>
<location filename="../../app/pages/emg/evaluate/tab.py" />
<source>How well does it do on a new day?</source>
<translation>別の日でも識別できるでしょうか？</translation>
</message>
<message>
<location filename="../../app/pages/emg/evaluate/tab.py" />
<source>Days {days}, evaluated on {date}</source>
<translation>{days} 日目、{date} に評価</translation>
</message>
<message>
<location filename="../../app/pages/emg/evaluate/tab.py" />
<source>The EMG evaluation of {code} is ready.</source>
<translation>{code} の筋電の評価が終わりました。</translation>
</message>
<message>
<location filename="../../app/pages/emg/evaluate/tab.py" />
<source>Evaluating {code}…</source>
<translation>{code} を評価中…</translation>
</message>
<message>
<location filename="../../app/pages/emg/evaluate/tab.py" />
<source>Tables, plots and summary were written to {folder}.</source>
<translation>表、グラフ、概要を {folder} に書き出しました。</translation>
</message>
<message>
<location filename="../../app/pages/emg/learning/choices.py" />
<source>Default</source>
<translation>標準</translation>
</message>
<message>
<location filename="../../app/pages/emg/learning/choices.py" />
<source>simulated</source>
<translation>模擬</translation>
</message>
<message>
<location filename="../../app/pages/emg/learning/choices.py" />
<source>No day is chosen. Tick at least one.</source>
<translation>収集日が選ばれていません。1 つ以上選んでください。</translation>
</message>
<message>
<location filename="../../app/pages/emg/learning/choices.py" />
<source>Settings</source>
<translation>設定</translation>
</message>
<message>
<location filename="../../app/pages/emg/learning/choices.py" />
<source>Click a value to change it.</source>
<translation>値をクリックすると変更できます。</translation>
</message>
<message>
<location filename="../../app/pages/emg/learning/choices.py" />
<source>Reset</source>
<translation>初期値に戻す</translation>
</message>
<message>
<location filename="../../app/pages/emg/learning/frame.py" />
<source>Collect or import one on the Days tab.</source>
<translation>「収集日」タブで収集するか、取り込んでください。</translation>
</message>
<message>
<location filename="../../app/pages/emg/learning/frame.py" />
<source>No EMG days yet</source>
<translation>筋電の収集日がまだありません</translation>
</message>
<message>
<location filename="../../app/pages/emg/learning/frame.py" />
<source>Cancelled.</source>
<translation>キャンセルしました。</translation>
</message>
<message>
<location filename="../../app/pages/emg/learning/result_view.py" />
<source>Evaluation</source>
<translation>評価結果</translation>
</message>
<message>
<location filename="../../app/pages/emg/learning/result_view.py" />
<source>Every row</source>
<translation>すべての行</translation>
</message>
<message>
<location filename="../../app/pages/emg/learning/result_view.py" />
<source>Skipped: {reason}</source>
<translation>省略: {reason}</translation>
</message>
<message>
<location filename="../../app/pages/emg/page.py" />
<source>Control</source>
<translation>制御</translation>
</message>
<message>
<location filename="../../app/pages/gait/course_picture.py" />
<source>{metres} m</source>
<translation>{metres} m</translation>
</message>
<message>
<location filename="../../app/pages/gait/course_picture.py" />
<source>The middle 6 m are timed</source>
<translation>中央の 6 m を計時します</translation>
</message>
<message>
<location filename="../../app/pages/gait/course_picture.py" />
<source>To and fro, on a course of any length</source>
<translation>任意の長さのコースを往復します</translation>
</message>
<message>
<location filename="../../app/pages/gait/guided_walk.py" />
<source>s</source>
<translation>s</translation>
</message>
<message>
<location filename="../../app/pages/gait/guided_walk.py" />
<source>Duration</source>
<translation>時間</translation>
</message>
<message>
<location filename="../../app/pages/gait/guided_walk.py" />
<source>This walk could not be measured.</source>
<translation>この歩行は測定できませんでした。</translation>
</message>
<message>
<location filename="../../app/pages/gait/guided_walk.py" />
<source>Stand still.</source>
<translation>静止して立ってください。</translation>
</message>
<message>
<location filename="../../app/pages/gait/guided_walk.py" />
<source>Stand at the start of a straight 10 m, with a sensor firm on each shoe.</source>
<translation>左右の靴にセンサを固定し、10 m の直線の始点に立ってください。</translation>
</message>
<message>
<location filename="../../app/pages/gait/guided_walk.py" />
<source>10 m walk</source>
<translation>10 m 歩行</translation>
</message>
<message>
<location filename="../../app/pages/gait/guided_walk.py" />
<source>Walk past the 10 m mark and stand still; then press Stop.</source>
<translation>10 m の印を越えるまで歩いて静止し、「停止」を押してください。</translation>
</message>
<message>
<location filename="../../app/pages/gait/guided_walk.py" />
<source>Stand at one end of the course, with a sensor firm on each shoe.</source>
<translation>左右の靴にセンサを固定し、コースの端に立ってください。</translation>
</message>
<message>
<location filename="../../app/pages/gait/guided_walk.py" />
<source>Walk as far as you can until the time is up.</source>
<translation>時間になるまで、できるだけ長い距離を歩いてください。</translation>
</message>
<message>
<location filename="../../app/pages/gait/guided_walk.py" />
<source>Timed walk</source>
<translation>時間内歩行</translation>
</message>
<message>
<location filename="../../app/pages/gait/guided_walk.py" />
<source>{metres:.1f} m</source>
<translation>{metres:.1f} m</translation>
</message>
<message>
<location filename="../../app/pages/gait/guided_walk.py" />
<source>{speed:.2f} m/s</source>
<translation>{speed:.2f} m/s</translation>
</message>
<message>
<location filename="../../app/pages/gait/guided_walk.py" />
<source>Measured, but read the warnings.</source>
<translation>測定できましたが、警告を確認してください。</translation>
</message>
<message>
<location filename="../../app/pages/gait/guided_walk.py" />
<source>A good recording, with simulated data.</source>
<translation>良好な記録です（模擬データ）。</translation>
</message>
<message>
<location filename="../../app/pages/gait/guided_walk.py" />
<source>A good recording.</source>
<translation>良好な記録です。</translation>
</message>
<message>
<location filename="../../app/pages/gait/page.py" />
<source>No walk in this visit yet</source>
<translation>この測定日にはまだ歩行がありません</translation>
</message>
<message>
<location filename="../../app/pages/gait/page.py" />
<source>Start a 10 m walk or a timed walk, or import files.</source>
<translation>10 m 歩行か時間内歩行を始めるか、ファイルを取り込んでください。</translation>
</message>
<message>
<location filename="../../app/pages/gait/page.py" />
<source>The recording is safe. Change the settings, or import the files again with the right units.</source>
<translation>記録は無事です。設定を変えるか、正しい単位でファイルを取り込み直してください。</translation>
</message>
<message>
<location filename="../../app/pages/gait/page.py" />
<source>No strides to show</source>
<translation>表示する重複歩がありません</translation>
</message>
<message>
<location filename="../../app/pages/gait/page.py" />
<source>Connect the sensors on the shoes first.</source>
<translation>先に靴のセンサを接続してください。</translation>
</message>
<message>
<location filename="../../app/pages/gait/plots.py" />
<source>Forward [m]</source>
<translation>前方 [m]</translation>
</message>
<message>
<location filename="../../app/pages/gait/plots.py" />
<source>Left [m]</source>
<translation>左方 [m]</translation>
</message>
<message>
<location filename="../../app/pages/gait/result_view.py" />
<source>mm</source>
<translation>mm</translation>
</message>
<message>
<location filename="../../app/pages/gait/result_view.py" />
<source>Angle [°]</source>
<translation>角度 [°]</translation>
</message>
<message>
<location filename="../../app/pages/gait/result_view.py" />
<source>Undo trim</source>
<translation>範囲を戻す</translation>
</message>
<message>
<location filename="../../app/pages/gait/result_view.py" />
<source>Heel</source>
<translation>踵</translation>
</message>
<message>
<location filename="../../app/pages/gait/result_view.py" />
<source>Whole walk</source>
<translation>歩行全体</translation>
</message>
<message>
<location filename="../../app/pages/gait/result_view.py" />
<source>Play at half speed</source>
<translation>半分の速さで再生</translation>
</message>
<message>
<location filename="../../app/pages/gait/result_view.py" />
<source>Toe path</source>
<translation>爪先の軌跡</translation>
</message>
<message>
<location filename="../../app/pages/gait/result_view.py" />
<source>From above</source>
<translation>上から</translation>
</message>
<message>
<location filename="../../app/pages/gait/result_view.py" />
<source>Summary</source>
<translation>概要</translation>
</message>
<message>
<location filename="../../app/pages/gait/result_view.py" />
<source>Strides</source>
<translation>重複歩</translation>
</message>
<message>
<location filename="../../app/pages/gait/result_view.py" />
<source>Filled points count in the means. Drag the handles to trim.</source>
<translation>塗りつぶした点が平均の対象です。ハンドルをドラッグして範囲を絞れます。</translation>
</message>
<message>
<location filename="../../app/pages/gait/result_view.py" />
<source>Leave at least one stride between the handles.</source>
<translation>ハンドルの間に重複歩を 1 回以上残してください。</translation>
</message>
<message>
<location filename="../../app/pages/gait/settings_form.py" />
<source>Gait settings</source>
<translation>歩行の設定</translation>
</message>
<message>
<location filename="../../app/pages/gait/settings_form.py" />
<source>Kalman smoother (recommended)</source>
<translation>カルマンスムーザ（推奨）</translation>
</message>
<message>
<location filename="../../app/pages/gait/settings_form.py" />
<source>Patent JP 5421571, distance fit</source>
<translation>特許第 5421571 号（距離で補正）</translation>
</message>
<message>
<location filename="../../app/pages/gait/settings_form.py" />
<source>Patent JP 5421571, height fit</source>
<translation>特許第 5421571 号（高さで補正）</translation>
</message>
<message>
<location filename="../../app/pages/gait/settings_form.py" />
<source>Method</source>
<translation>手法</translation>
</message>
<message>
<location filename="../../app/pages/gait/settings_form.py" />
<source>Level, unless a stride clearly climbs</source>
<translation>明らかな昇降以外は水平とする</translation>
</message>
<message>
<location filename="../../app/pages/gait/settings_form.py" />
<source>Floor</source>
<translation>床</translation>
</message>
<message>
<location filename="../../app/pages/gait/settings_form.py" />
<source>Foot, file {number}</source>
<translation>足（ファイル {number}）</translation>
</message>
<message>
<location filename="../../app/pages/gait/settings_form.py" />
<source>Foot</source>
<translation>足</translation>
</message>
<message>
<location filename="../../app/pages/gait/settings_form.py" />
<source>Forward, left, up: 12 0 −5. Empty estimates it.</source>
<translation>前、左、上: 12 0 −5。空欄なら推定します。</translation>
</message>
<message>
<location filename="../../app/pages/gait/settings_form.py" />
<source>Left sensor to toe [cm]</source>
<translation>左センサから爪先 [cm]</translation>
</message>
<message>
<location filename="../../app/pages/gait/settings_form.py" />
<source>Right sensor to toe [cm]</source>
<translation>右センサから爪先 [cm]</translation>
</message>
<message>
<location filename="../../app/pages/gait/settings_form.py" />
<source>The shoes were tapped together first</source>
<translation>最初に左右の靴を打ち合わせた</translation>
</message>
<message>
<location filename="../../app/pages/gait/settings_form.py" />
<source>Separate clocks</source>
<translation>時計が別々の場合</translation>
</message>
<message>
<location filename="../../app/pages/gait/settings_form.py" />
<source>Or their offset [s]</source>
<translation>またはオフセット [s]</translation>
</message>
<message>
<location filename="../../app/pages/gait/settings_form.py" />
<source>Added to the right foot's times</source>
<translation>右足の時刻に加算します</translation>
</message>
<message>
<location filename="../../app/pages/gait/settings_form.py" />
<source>From [s]</source>
<translation>開始 [s]</translation>
</message>
<message>
<location filename="../../app/pages/gait/settings_form.py" />
<source>The start</source>
<translation>先頭</translation>
</message>
<message>
<location filename="../../app/pages/gait/settings_form.py" />
<source>To [s]</source>
<translation>終了 [s]</translation>
</message>
<message>
<location filename="../../app/pages/gait/settings_form.py" />
<source>The end</source>
<translation>末尾</translation>
</message>
<message>
<location filename="../../app/pages/gait/settings_form.py" />
<source>Score as a test</source>
<translation>テストとして評価</translation>
</message>
<message>
<location filename="../../app/pages/gait/settings_form.py" />
<source>Timed walk [s]</source>
<translation>時間内歩行 [s]</translation>
</message>
<message>
<location filename="../../app/pages/gait/speed_plot.py" />
<source>m/s</source>
<translation>m/s</translation>
</message>
<message>
<location filename="../../app/pages/gait/speed_plot.py" />
<source>Speed against time</source>
<translation>速度の時間変化</translation>
</message>
<message>
<location filename="../../app/pages/gait/stride_table.py" />
<source>Turn</source>
<translation>方向転換</translation>
</message>
<message>
<location filename="../../app/pages/gait/stride_table.py" />
<source>°</source>
<translation>°</translation>
</message>
<message>
<location filename="../../app/pages/gait/stride_table.py" />
<source>Rise</source>
<translation>昇降</translation>
</message>
<message>
<location filename="../../app/pages/gait/stride_table.py" />
<source>cm</source>
<translation>cm</translation>
</message>
<message>
<location filename="../../app/pages/gait/stride_table.py" />
<source>Toe-off at</source>
<translation>爪先離地時刻</translation>
</message>
<message>
<location filename="../../app/pages/gait/stride_table.py" />
<source>Use stride</source>
<translation>採用</translation>
</message>
<message>
<location filename="../../app/pages/gait/stride_table.py" />
<source>Kind</source>
<translation>種類</translation>
</message>
<message>
<location filename="../../app/pages/gait/stride_table.py" />
<source>Not steady</source>
<translation>非定常</translation>
</message>
<message>
<location filename="../../app/pages/gait/summary_view.py" />
<source>Speed [m/s]</source>
<translation>速度 [m/s]</translation>
</message>
<message>
<location filename="../../app/pages/gait/summary_view.py" />
<source>Stride length [m]</source>
<translation>重複歩距離 [m]</translation>
</message>
<message>
<location filename="../../app/pages/gait/summary_view.py" />
<source>Distance [m]</source>
<translation>距離 [m]</translation>
</message>
<message>
<location filename="../../app/pages/gait/summary_view.py" />
<source>10 m test [m/s]</source>
<translation>10 m 歩行 [m/s]</translation>
</message>
<message>
<location filename="../../app/pages/gait/summary_view.py" />
<source>In {seconds:g} s [m]</source>
<translation>{seconds:g} 秒間 [m]</translation>
</message>
<message>
<location filename="../../app/pages/gait/summary_view.py" />
<source>Last visit {value}</source>
<translation>前回 {value}</translation>
</message>
<message>
<location filename="../../app/pages/gait/summary_view.py" />
<source>Mean ± SD</source>
<translation>平均 ± SD</translation>
</message>
<message>
<location filename="../../app/pages/gait/summary_view.py" />
<source>L − R</source>
<translation>左 − 右</translation>
</message>
<message>
<location filename="../../app/pages/gait/summary_view.py" />
<source>Last visit</source>
<translation>前回</translation>
</message>
<message>
<location filename="../../app/pages/gait/summary_view.py" />
<source>Time variability [%]</source>
<translation>周期の変動 [%]</translation>
</message>
<message>
<location filename="../../app/pages/gait/summary_view.py" />
<source>Stairs up [m]</source>
<translation>階段の昇り [m]</translation>
</message>
<message>
<location filename="../../app/pages/gait/summary_view.py" />
<source>Stairs down [m]</source>
<translation>階段の降り [m]</translation>
</message>
<message>
<location filename="../../app/pages/gait/words.py" />
<source>m</source>
<translation>m</translation>
</message>
<message>
<location filename="../../app/pages/gait/words.py" />
<source>Clearance</source>
<translation>クリアランス</translation>
</message>
<message>
<location filename="../../app/pages/gait/words.py" />
<source>/min</source>
<translation>/分</translation>
</message>
<message>
<location filename="../../app/pages/gait/words.py" />
<source>%</source>
<translation>%</translation>
</message>
<message>
<location filename="../../app/pages/gait/words.py" />
<source>Straight</source>
<translation>直進</translation>
</message>
<message>
<location filename="../../app/pages/gait/words.py" />
<source>Stairs</source>
<translation>階段</translation>
</message>
<message>
<location filename="../../app/pages/gait/words.py" />
<source>First</source>
<translation>歩き始め</translation>
</message>
<message>
<location filename="../../app/pages/gait/words.py" />
<source>Last</source>
<translation>歩き終わり</translation>
</message>
<message>
<location filename="../../app/pages/gait/words.py" />
<source>Sideways</source>
<translation>横歩き</translation>
</message>
<message>
<location filename="../../app/pages/gait/words.py" />
<source>Backwards</source>
<translation>後ろ歩き</translation>
</message>
<message>
<location filename="../../app/pages/gait/words.py" />
<source>On the spot</source>
<translation>足踏み</translation>
</message>
<message>
<location filename="../../app/pages/gait/words.py" />
<source>Cut off</source>
<translation>途切れ</translation>
</message>
<message>
<location filename="../../app/pages/gait/words.py" />
<source>Unclear</source>
<translation>不明瞭</translation>
</message>
<message>
<location filename="../../app/pages/hand/forms.py" />
<source>Hand length [mm]</source>
<translation>手長 [mm]</translation>
</message>
<message>
<location filename="../../app/pages/hand/forms.py" />
<source>Wrist crease to middle fingertip; for skipped trials</source>
<translation>手首のしわから中指の先まで。省略した試行に使用</translation>
</message>
<message>
<location filename="../../app/pages/hand/forms.py" />
<source>Advanced</source>
<translation>詳細</translation>
</message>
<message>
<location filename="../../app/pages/hand/forms.py" />
<source>A model file has its layout in it. Give one or the other.</source>
<translation>モデルファイルにはレイアウトが含まれます。どちらか一方を指定してください。</translation>
</message>
<message>
<location filename="../../app/pages/hand/forms.py" />
<source>Enter the hand's length in millimetres, such as 180.</source>
<translation>手長を 180 のようにミリメートルで入力してください。</translation>
</message>
<message>
<location filename="../../app/pages/hand/forms.py" />
<source>From the last joint to the tip is 5 to 60 mm. Check the unit.</source>
<translation>最も遠位の関節から指先までは 5〜60 mm です。単位を確認してください。</translation>
</message>
<message>
<location filename="../../app/pages/hand/forms.py" />
<source>Enter starting angles as in knee=10, ankle=5.</source>
<translation>開始角度は knee=10, ankle=5 のように入力してください。</translation>
</message>
<message>
<location filename="../../app/pages/hand/forms.py" />
<source>Base</source>
<translation>近位</translation>
</message>
<message>
<location filename="../../app/pages/hand/forms.py" />
<source>Middle|joint</source>
<translation>中間</translation>
</message>
<message>
<location filename="../../app/pages/hand/forms.py" />
<source>End</source>
<translation>遠位</translation>
</message>
<message>
<location filename="../../app/pages/hand/forms.py" />
<source>Bend when flattest</source>
<translation>最も伸ばしたときの屈曲角</translation>
</message>
<message>
<location filename="../../app/pages/hand/forms.py" />
<source>3: a hinge in the palm</source>
<translation>3: 手掌内に蝶番</translation>
</message>
<message>
<location filename="../../app/pages/hand/forms.py" />
<source>2: halves hinged at the wrist</source>
<translation>2: 手関節で 2 分割</translation>
</message>
<message>
<location filename="../../app/pages/hand/forms.py" />
<source>1: rigid</source>
<translation>1: 剛体</translation>
</message>
<message>
<location filename="../../app/pages/hand/forms.py" />
<source>Least squares</source>
<translation>最小二乗法</translation>
</message>
<message>
<location filename="../../app/pages/hand/forms.py" />
<source>Thesis: turning points</source>
<translation>論文の方法: 折り返し点</translation>
</message>
<message>
<location filename="../../app/pages/hand/forms.py" />
<source>Palm model</source>
<translation>手掌モデル</translation>
</message>
<message>
<location filename="../../app/pages/hand/forms.py" />
<source>Lever arms</source>
<translation>センサ位置ベクトル</translation>
</message>
<message>
<location filename="../../app/pages/hand/forms.py" />
<source>{digit}, last joint to tip [mm]</source>
<translation>{digit}の遠位関節から指先 [mm]</translation>
</message>
<message>
<location filename="../../app/pages/hand/forms.py" />
<source>Last joint to tip [mm]</source>
<translation>遠位関節から指先 [mm]</translation>
</message>
<message>
<location filename="../../app/pages/hand/forms.py" />
<source>Layout file</source>
<translation>レイアウトファイル</translation>
</message>
<message>
<location filename="../../app/pages/hand/forms.py" />
<source>Any tree of links</source>
<translation>任意の木構造のリンク</translation>
</message>
<message>
<location filename="../../app/pages/hand/forms.py" />
<source>Its starting angles</source>
<translation>その開始角度</translation>
</message>
<message>
<location filename="../../app/pages/hand/forms.py" />
<source>Model file</source>
<translation>モデルファイル</translation>
</message>
<message>
<location filename="../../app/pages/hand/forms.py" />
<source>In place of trials</source>
<translation>試行の代わりに使用</translation>
</message>
<message>
<location filename="../../app/pages/hand/forms.py" />
<source>The first file is a mounting check</source>
<translation>最初のファイルは取り付けの確認</translation>
</message>
<message>
<location filename="../../app/pages/hand/forms.py" />
<source>For trials with a name such as index_tip.csv</source>
<translation>index_tip.csv のような名前の試行に使用</translation>
</message>
<message>
<location filename="../../app/pages/hand/forms.py" />
<source>Spare sensor at the tip</source>
<translation>指先の予備センサ</translation>
</message>
<message>
<location filename="../../app/pages/hand/forms.py" />
<source>Chip to skin [mm]</source>
<translation>チップから皮膚 [mm]</translation>
</message>
<message>
<location filename="../../app/pages/hand/forms.py" />
<source>Choose a file</source>
<translation>ファイルを選ぶ</translation>
</message>
<message>
<location filename="../../app/pages/hand/gallery.py" />
<source>Gallery</source>
<translation>ギャラリー</translation>
</message>
<message>
<location filename="../../app/pages/hand/heading_dials.py" />
<source>Compass headings</source>
<translation>地磁気の方位</translation>
</message>
<message>
<location filename="../../app/pages/hand/heading_dials.py" />
<source>Corrected</source>
<translation>補正後</translation>
</message>
<message>
<location filename="../../app/pages/hand/heading_dials.py" />
<source>Before ±{sd:.1f}°</source>
<translation>補正前 ±{sd:.1f}°</translation>
</message>
<message>
<location filename="../../app/pages/hand/importing.py" />
<source>Import rotation trials or hand recordings</source>
<translation>回転試行または手の記録の取り込み</translation>
</message>
<message>
<location filename="../../app/pages/hand/importing.py" />
<source>Choose the recordings too. For connected sensors, use Calibrate.</source>
<translation>記録も選んでください。接続中のセンサには「較正」を使います。</translation>
</message>
<message>
<location filename="../../app/pages/hand/importing.py" />
<source>Rotation trials: {trials}. Other recordings: {others}.</source>
<translation>回転試行: {trials}。その他の記録: {others}。</translation>
</message>
<message>
<location filename="../../app/pages/hand/importing.py" />
<source>a hand needs at least the sensors s01 and s11. For others, give a layout under Advanced.</source>
<translation>手には少なくともセンサ s01 と s11 が必要です。ほかの構成では「詳細」でレイアウトを指定してください。</translation>
</message>
<message>
<location filename="../../app/pages/hand/importing.py" />
<source>it has no columns for {sensors}. Check the layout or model.</source>
<translation>{sensors} の列がありません。レイアウトかモデルを確認してください。</translation>
</message>
<message>
<location filename="../../app/pages/hand/joint_table.py" />
<source>Joints</source>
<translation>関節</translation>
</message>
<message>
<location filename="../../app/pages/hand/layout_trial.py" />
<source>Angles count from the first pose. Flexion is the way that each joint bends furthest.</source>
<translation>角度は最初の姿勢を 0 とします。各関節が最も大きく曲がる向きを屈曲とします。</translation>
</message>
<message>
<location filename="../../app/pages/hand/layout_trial.py" />
<source>Please repeat it.</source>
<translation>やり直してください。</translation>
</message>
<message>
<location filename="../../app/pages/hand/layout_trial.py" />
<source>Calibrate the layout</source>
<translation>レイアウトの較正</translation>
</message>
<message>
<location filename="../../app/pages/hand/layout_trial.py" />
<source>Move every joint, and the whole, in all directions.</source>
<translation>すべての関節と全体を、あらゆる方向に動かしてください。</translation>
</message>
<message>
<location filename="../../app/pages/hand/layout_trial.py" />
<source>Start still, with every joint at its starting angle.</source>
<translation>すべての関節を開始角度にし、静止して始めてください。</translation>
</message>
<message>
<location filename="../../app/pages/hand/layout_trial.py" />
<source>Hold still.</source>
<translation>動かさないでください。</translation>
</message>
<message>
<location filename="../../app/pages/hand/layout_trial.py" />
<source>Layout trial</source>
<translation>レイアウトの試行</translation>
</message>
<message>
<location filename="../../app/pages/hand/layout_trial.py" />
<source>Usable, but read the warnings.</source>
<translation>使用できますが、警告を確認してください。</translation>
</message>
<message>
<location filename="../../app/pages/hand/lengths.py" />
<source>Link lengths</source>
<translation>リンク長</translation>
</message>
<message>
<location filename="../../app/pages/hand/lengths.py" />
<source>Assumed</source>
<translation>仮定</translation>
</message>
<message>
<location filename="../../app/pages/hand/lengths.py" />
<source>From</source>
<translation>始点</translation>
</message>
<message>
<location filename="../../app/pages/hand/lengths.py" />
<source>To</source>
<translation>終点</translation>
</message>
<message>
<location filename="../../app/pages/hand/lengths.py" />
<source>Length [mm]</source>
<translation>長さ [mm]</translation>
</message>
<message>
<location filename="../../app/pages/hand/lengths.py" />
<source>± [mm]</source>
<translation>± [mm]</translation>
</message>
<message>
<location filename="../../app/pages/hand/lengths.py" />
<source>Source</source>
<translation>出所</translation>
</message>
<message>
<location filename="../../app/pages/hand/lengths.py" />
<source>± is one standard deviation of the fit. It does not cover sensors that move on the skin.</source>
<translation>± は当てはめの標準偏差です。皮膚上でのセンサのずれは含みません。</translation>
</message>
<message>
<location filename="../../app/pages/hand/lengths.py" />
<source>A given fingertip was entered, or measured with a spare sensor.</source>
<translation>「指定」の指先は、入力値または予備センサによる測定値です。</translation>
</message>
<message>
<location filename="../../app/pages/hand/lengths.py" />
<source>Measured</source>
<translation>実測</translation>
</message>
<message>
<location filename="../../app/pages/hand/lengths.py" />
<source>Given</source>
<translation>指定</translation>
</message>
<message>
<location filename="../../app/pages/hand/lengths.py" />
<source>Fingertip</source>
<translation>指先</translation>
</message>
<message>
<location filename="../../app/pages/hand/live.py" />
<source>Live</source>
<translation>ライブ</translation>
</message>
<message>
<location filename="../../app/pages/hand/live.py" />
<source>? marks a joint that cannot be trusted just now, or was assumed.</source>
<translation>? は、現在信頼できないか、仮定した関節です。</translation>
</message>
<message>
<location filename="../../app/pages/hand/live.py" />
<source>Joint</source>
<translation>関節</translation>
</message>
<message>
<location filename="../../app/pages/hand/live.py" />
<source>Flexion [°]</source>
<translation>屈曲 [°]</translation>
</message>
<message>
<location filename="../../app/pages/hand/live.py" />
<source>Abduction [°]</source>
<translation>外転 [°]</translation>
</message>
<message>
<location filename="../../app/pages/hand/page.py" />
<source>Grasps</source>
<translation>把握動作</translation>
</message>
<message>
<location filename="../../app/pages/hand/page.py" />
<source>Calibrate…</source>
<translation>較正…</translation>
</message>
<message>
<location filename="../../app/pages/hand/page.py" />
<source>Check mounting</source>
<translation>取り付けを確認</translation>
</message>
<message>
<location filename="../../app/pages/hand/page.py" />
<source>No hand in this visit yet</source>
<translation>この測定日にはまだ手の記録がありません</translation>
</message>
<message>
<location filename="../../app/pages/hand/page.py" />
<source>Connect the hand's sensors on the Record page, or import files.</source>
<translation>「記録」ページで手のセンサを接続するか、ファイルを取り込んでください。</translation>
</message>
<message>
<location filename="../../app/pages/hand/page.py" />
<source>Calibrate a new hand. For someone calibrated before, Check mounting is enough.</source>
<translation>初めての手は較正してください。較正済みの方は「取り付けを確認」だけで十分です。</translation>
</message>
<message>
<location filename="../../app/pages/hand/page.py" />
<source>The connected hand is not calibrated today</source>
<translation>接続中の手は、今日まだ較正されていません</translation>
</message>
<message>
<location filename="../../app/pages/hand/page.py" />
<source>Nothing to show</source>
<translation>表示するものがありません</translation>
</message>
<message>
<location filename="../../app/pages/hand/page.py" />
<source>The recording is safe.</source>
<translation>記録は無事です。</translation>
</message>
<message>
<location filename="../../app/pages/hand/page.py" />
<source>Gallery of grasps</source>
<translation>把握動作の一覧</translation>
</message>
<message>
<location filename="../../app/pages/hand/page.py" />
<source>Compare with…</source>
<translation>比較する記録…</translation>
</message>
<message>
<location filename="../../app/pages/hand/pane.py" />
<source>View</source>
<translation>視点</translation>
</message>
<message>
<location filename="../../app/pages/hand/pane.py" />
<source>Show</source>
<translation>表示</translation>
</message>
<message>
<location filename="../../app/pages/hand/pane.py" />
<source>Back of the hand</source>
<translation>手背</translation>
</message>
<message>
<location filename="../../app/pages/hand/pane.py" />
<source>Thumb side</source>
<translation>母指側</translation>
</message>
<message>
<location filename="../../app/pages/hand/pane.py" />
<source>Fingertips</source>
<translation>指先側</translation>
</message>
<message>
<location filename="../../app/pages/hand/pane.py" />
<source>Skin</source>
<translation>皮膚</translation>
</message>
<message>
<location filename="../../app/pages/hand/pane.py" />
<source>Links</source>
<translation>リンク</translation>
</message>
<message>
<location filename="../../app/pages/hand/pane.py" />
<source>Sensor axes</source>
<translation>センサの軸</translation>
</message>
<message>
<location filename="../../app/pages/hand/pane.py" />
<source>Fingertip trails</source>
<translation>指先の軌跡</translation>
</message>
<message>
<location filename="../../app/pages/hand/pane.py" />
<source>Fitted ball</source>
<translation>当てはめた球</translation>
</message>
<message>
<location filename="../../app/pages/hand/pane.py" />
<source>Pen trace</source>
<translation>ペンの軌跡</translation>
</message>
<message>
<location filename="../../app/pages/hand/pane.py" />
<source>Link lengths…</source>
<translation>リンク長…</translation>
</message>
<message>
<location filename="../../app/pages/hand/pane.py" />
<source>Save a picture</source>
<translation>画像を保存</translation>
</message>
<message>
<location filename="../../app/pages/hand/pane.py" />
<source>Ball: {mm:.0f} mm across</source>
<translation>球の直径: {mm:.0f} mm</translation>
</message>
<message>
<location filename="../../app/pages/hand/pane.py" />
<source>{file} cannot be written. Choose another folder.</source>
<translation>{file} に書き込めません。別のフォルダーを選んでください。</translation>
</message>
<message>
<location filename="../../app/pages/hand/procedures.py" />
<source>Calibrate the hand</source>
<translation>手の較正</translation>
</message>
<message>
<location filename="../../app/pages/hand/procedures.py" />
<source>Thirteen short trials. Skip any that cannot be done; that joint is then assumed.</source>
<translation>短い試行が 13 回あります。できない試行は省略でき、その関節は仮定値になります。</translation>
</message>
<message>
<location filename="../../app/pages/hand/procedures.py" />
<source>No connected device has s01 and s11. Give a layout under Advanced.</source>
<translation>s01 と s11 を持つ機器が接続されていません。「詳細」でレイアウトを指定してください。</translation>
</message>
<message>
<location filename="../../app/pages/hand/procedures.py" />
<source>No connected device has all of {sensors}. Check the layout.</source>
<translation>{sensors} をすべて持つ機器が接続されていません。レイアウトを確認してください。</translation>
</message>
<message>
<location filename="../../app/pages/hand/procedures.py" />
<source>Then repeat this step. If they are right as they are, just repeat it.</source>
<translation>その後、この手順をやり直してください。今のままで正しければ、そのままやり直してください。</translation>
</message>
<message>
<location filename="../../app/pages/hand/procedures.py" />
<source>Move every finger, the thumb, the wrist and the arm, all at once.</source>
<translation>すべての指、手首、腕を同時に動かしてください。</translation>
</message>
<message>
<location filename="../../app/pages/hand/procedures.py" />
<source>Sensor places</source>
<translation>センサの位置</translation>
</message>
<message>
<location filename="../../app/pages/hand/procedures.py" />
<source>Mounting check</source>
<translation>取り付けの確認</translation>
</message>
<message>
<location filename="../../app/pages/hand/procedures.py" />
<source>The model now follows how the sensors sit today.</source>
<translation>今日のセンサの取り付けをモデルに反映しました。</translation>
</message>
<message>
<location filename="../../app/pages/hand/procedures.py" />
<source>This hand was never calibrated. Import its trials, or a model file.</source>
<translation>この手は較正されたことがありません。試行かモデルファイルを取り込んでください。</translation>
</message>
<message>
<location filename="../../app/pages/hand/procedures.py" />
<source>The hand is calibrated.</source>
<translation>手を較正しました。</translation>
</message>
<message>
<location filename="../../app/pages/hand/procedures.py" />
<source>The layout is calibrated.</source>
<translation>レイアウトを較正しました。</translation>
</message>
<message>
<location filename="../../app/pages/hand/procedures.py" />
<source>Calibrating…</source>
<translation>較正中…</translation>
</message>
<message>
<location filename="../../app/pages/hand/review.py" />
<source>Digit</source>
<translation>指</translation>
</message>
<message>
<location filename="../../app/pages/hand/review.py" />
<source>Compare with</source>
<translation>比較する記録</translation>
</message>
<message>
<location filename="../../app/pages/hand/review.py" />
<source>Default method</source>
<translation>標準の手法</translation>
</message>
<message>
<location filename="../../app/pages/hand/review.py" />
<source>As seen live</source>
<translation>ライブ表示と同じ</translation>
</message>
<message>
<location filename="../../app/pages/hand/review.py" />
<source>Thesis: raw</source>
<translation>論文の方法: 補正なし</translation>
</message>
<message>
<location filename="../../app/pages/hand/review.py" />
<source>Thesis: filter {number}</source>
<translation>論文の方法: フィルタ {number}</translation>
</message>
<message>
<location filename="../../app/pages/hand/review.py" />
<source>Play</source>
<translation>再生</translation>
</message>
<message>
<location filename="../../app/pages/hand/review.py" />
<source>TAM: total active motion. ?: doubtful or assumed. Dotted: the other.</source>
<translation>TAM: 総自動運動域。?: 不確かまたは仮定。点線: 比較対象。</translation>
</message>
<message>
<location filename="../../app/pages/hand/review.py" />
<source>From [°]</source>
<translation>最小 [°]</translation>
</message>
<message>
<location filename="../../app/pages/hand/review.py" />
<source>To [°]</source>
<translation>最大 [°]</translation>
</message>
<message>
<location filename="../../app/pages/hand/review.py" />
<source>Range [°]</source>
<translation>可動域 [°]</translation>
</message>
<message>
<location filename="../../app/pages/hand/review.py" />
<source>Other
range [°]</source>
<translation>比較対象
[°]</translation>
</message>
<message>
<location filename="../../app/pages/hand/sequence.py" />
<source>Steps</source>
<translation>手順</translation>
</message>
<message>
<location filename="../../app/pages/hand/sequence.py" />
<source>Please repeat this one, or skip it.</source>
<translation>やり直すか、省略してください。</translation>
</message>
<message>
<location filename="../../app/pages/hand/sequence.py" />
<source>Skip</source>
<translation>省略</translation>
</message>
<message>
<location filename="../../app/pages/hand/sequence.py" />
<source>Finish now</source>
<translation>ここで終了</translation>
</message>
<message>
<location filename="../../app/pages/hand/sequence.py" />
<source>Start flat and palm down, then swing the forearm.</source>
<translation>手のひらを下にして平らに置き、次に前腕を振ります。</translation>
</message>
<message>
<location filename="../../app/pages/hand/sequence.py" />
<source>Hold the hand flat and still.</source>
<translation>手を平らにして静止してください。</translation>
</message>
<message>
<location filename="../../app/pages/hand/sequence.py" />
<source>Swing the stiff forearm and hand up and down.</source>
<translation>手の形を保ったまま、前腕を上下に振ってください。</translation>
</message>
<message>
<location filename="../../app/pages/hand/words.py" />
<source>Elbow</source>
<translation>肘</translation>
</message>
<message>
<location filename="../../app/pages/hand/words.py" />
<source>metacarpal</source>
<translation>中手骨</translation>
</message>
<message>
<location filename="../../app/pages/hand/words.py" />
<source>base segment</source>
<translation>基節</translation>
</message>
<message>
<location filename="../../app/pages/hand/words.py" />
<source>middle segment</source>
<translation>中節</translation>
</message>
<message>
<location filename="../../app/pages/hand/words.py" />
<source>end segment</source>
<translation>末節</translation>
</message>
<message>
<location filename="../../app/pages/hand/words.py" />
<source>{digit}, {part}</source>
<translation>{digit}の{part}</translation>
</message>
<message>
<location filename="../../app/pages/hand/words.py" />
<source>“{title}”</source>
<translation>「{title}」</translation>
</message>
<message>
<location filename="../../app/pages/hand/words.py" />
<source>{digit} tip, spare sensor</source>
<translation>{digit}の指先（予備センサ）</translation>
</message>
<message>
<location filename="../../app/pages/hand/words.py" />
<source>Keep the elbow in place, and sweep the forearm from side to side.</source>
<translation>肘の位置を保ち、前腕を左右に振ってください。</translation>
</message>
<message>
<location filename="../../app/pages/hand/words.py" />
<source>Keep the elbow in place, and raise and lower the forearm.</source>
<translation>肘の位置を保ち、前腕を上げ下げしてください。</translation>
</message>
<message>
<location filename="../../app/pages/hand/words.py" />
<source>Bend the wrist down and back, again and again.</source>
<translation>手首を下に曲げて戻す動きを繰り返してください。</translation>
</message>
<message>
<location filename="../../app/pages/hand/words.py" />
<source>Wave the flat hand from side to side at the wrist.</source>
<translation>手を平らにしたまま、手首で左右に振ってください。</translation>
</message>
<message>
<location filename="../../app/pages/hand/words.py" />
<source>Cup the palm and flatten it, again and again.</source>
<translation>手のひらをすぼめて戻す動きを繰り返してください。</translation>
</message>
<message>
<location filename="../../app/pages/hand/words.py" />
<source>Bend the straight fingers at the knuckles, and back.</source>
<translation>指を伸ばしたまま、付け根で曲げて戻してください。</translation>
</message>
<message>
<location filename="../../app/pages/hand/words.py" />
<source>Move the straight fingers from side to side.</source>
<translation>指を伸ばしたまま、左右に動かしてください。</translation>
</message>
<message>
<location filename="../../app/pages/hand/words.py" />
<source>Bend the fingers' middle joints, and back.</source>
<translation>指の真ん中の関節を曲げて戻してください。</translation>
</message>
<message>
<location filename="../../app/pages/hand/words.py" />
<source>Bend the fingers' end joints, and back.</source>
<translation>指先の関節を曲げて戻してください。</translation>
</message>
<message>
<location filename="../../app/pages/hand/words.py" />
<source>Bend the straight thumb at its base, and back.</source>
<translation>親指を伸ばしたまま、根元で曲げて戻してください。</translation>
</message>
<message>
<location filename="../../app/pages/hand/words.py" />
<source>Move the straight thumb out and in.</source>
<translation>親指を伸ばしたまま、開いて閉じてください。</translation>
</message>
<message>
<location filename="../../app/pages/hand/words.py" />
<source>Bend the thumb at its knuckle, and back.</source>
<translation>親指を付け根の関節で曲げて戻してください。</translation>
</message>
<message>
<location filename="../../app/pages/hand/words.py" />
<source>Bend the thumb's end joint, and back.</source>
<translation>親指の先の関節を曲げて戻してください。</translation>
</message>
<message>
<location filename="../../app/pages/mounting/forms.py" />
<source>Only if the file has several</source>
<translation>ファイルに複数ある場合のみ</translation>
</message>
<message>
<location filename="../../app/pages/mounting/forms.py" />
<source>Reference sensor</source>
<translation>基準センサ</translation>
</message>
<message>
<location filename="../../app/pages/mounting/forms.py" />
<source>Wobbling sensor</source>
<translation>揺れるセンサ</translation>
</message>
<message>
<location filename="../../app/pages/mounting/forms.py" />
<source>The same for both</source>
<translation>両方とも同じ</translation>
</message>
<message>
<location filename="../../app/pages/mounting/forms.py" />
<source>Different: align by the motion</source>
<translation>別々: 動きで合わせる</translation>
</message>
<message>
<location filename="../../app/pages/mounting/forms.py" />
<source>Clocks</source>
<translation>時計</translation>
</message>
<message>
<location filename="../../app/pages/mounting/forms.py" />
<source>Kalman filter, as in the paper</source>
<translation>論文のカルマンフィルタ</translation>
</message>
<message>
<location filename="../../app/pages/mounting/forms.py" />
<source>Settings of the fit</source>
<translation>当てはめの設定</translation>
</message>
<message>
<location filename="../../app/pages/mounting/forms.py" />
<source>Fit again</source>
<translation>当てはめ直す</translation>
</message>
<message>
<location filename="../../app/pages/mounting/forms.py" />
<source>Import the two sensors: two files, or one with both</source>
<translation>2 つのセンサの取り込み: 2 ファイル、または両方を含む 1 ファイル</translation>
</message>
<message>
<location filename="../../app/pages/mounting/forms.py" />
<source>Choose two files, or one that has both sensors.</source>
<translation>2 つのファイルか、両方のセンサを含む 1 つのファイルを選んでください。</translation>
</message>
<message>
<location filename="../../app/pages/mounting/forms.py" />
<source>Mounting error</source>
<translation>取り付け誤差</translation>
</message>
<message>
<location filename="../../app/pages/mounting/forms.py" />
<source>File of the reference</source>
<translation>基準センサのファイル</translation>
</message>
<message>
<location filename="../../app/pages/mounting/forms.py" />
<source>Choose the wobbling sensor's files to correct</source>
<translation>補正する、揺れるセンサのファイルを選択</translation>
</message>
<message>
<location filename="../../app/pages/mounting/forms.py" />
<source>Each is written as a plain table beside the original, with “corrected” added to its name.</source>
<translation>それぞれ、名前に「corrected」を付けた標準の表として、元のファイルの隣に書き出します。</translation>
</message>
<message>
<location filename="../../app/pages/mounting/forms.py" />
<source>Correct files</source>
<translation>ファイルの補正</translation>
</message>
<message>
<location filename="../../app/pages/mounting/forms.py" />
<source>{file} is there already. Move or rename it first.</source>
<translation>{file} はすでにあります。先に移動するか、名前を変えてください。</translation>
</message>
<message>
<location filename="../../app/pages/mounting/forms.py" />
<source>Files written to {folder}: {count}.</source>
<translation>{folder} に {count} 個のファイルを書き出しました。</translation>
</message>
<message>
<location filename="../../app/pages/mounting/forms.py" />
<source>Correct</source>
<translation>補正</translation>
</message>
<message>
<location filename="../../app/pages/mounting/guide.py" />
<source>The mount could not be measured.</source>
<translation>取り付け特性を測定できませんでした。</translation>
</message>
<message>
<location filename="../../app/pages/mounting/guide.py" />
<source>Reference</source>
<translation>基準</translation>
</message>
<message>
<location filename="../../app/pages/mounting/guide.py" />
<source>Wobbling</source>
<translation>揺れる側</translation>
</message>
<message>
<location filename="../../app/pages/mounting/guide.py" />
<source>Choose two different sensors.</source>
<translation>別々のセンサを 2 つ選んでください。</translation>
</message>
<message>
<location filename="../../app/pages/mounting/guide.py" />
<source>Put both sensors on one segment, with no joint between them.</source>
<translation>2 つのセンサを、関節をはさまず同じ体節に付けてください。</translation>
</message>
<message>
<location filename="../../app/pages/mounting/guide.py" />
<source>Get ready to shake the limb.</source>
<translation>肢を振る準備をしてください。</translation>
</message>
<message>
<location filename="../../app/pages/mounting/guide.py" />
<source>Shake briskly up and down, with sudden stops.</source>
<translation>急停止を交えて、上下にすばやく振ってください。</translation>
</message>
<message>
<location filename="../../app/pages/mounting/guide.py" />
<source>Now from side to side.</source>
<translation>次は左右に。</translation>
</message>
<message>
<location filename="../../app/pages/mounting/guide.py" />
<source>Now to and fro, and twist.</source>
<translation>次は前後に、ひねりも加えて。</translation>
</message>
<message>
<location filename="../../app/pages/mounting/guide.py" />
<source>Now every way at once.</source>
<translation>最後はあらゆる方向に。</translation>
</message>
<message>
<location filename="../../app/pages/mounting/guide.py" />
<source>Rings at {hz:.0f} Hz</source>
<translation>{hz:.0f} Hz で共振</translation>
</message>
<message>
<location filename="../../app/pages/mounting/guide.py" />
<source>One of the two sensors sent nothing. Check the devices.</source>
<translation>一方のセンサからデータが届きませんでした。機器を確認してください。</translation>
</message>
<message>
<location filename="../../app/pages/mounting/page.py" />
<source>Measure</source>
<translation>測定</translation>
</message>
<message>
<location filename="../../app/pages/mounting/page.py" />
<source>Correct files…</source>
<translation>ファイルを補正…</translation>
</message>
<message>
<location filename="../../app/pages/mounting/page.py" />
<source>Export model…</source>
<translation>モデルを書き出す…</translation>
</message>
<message>
<location filename="../../app/pages/mounting/page.py" />
<source>Put a firm sensor on the strapped one's segment and press Measure, or import their files.</source>
<translation>ベルトのセンサと同じ体節にセンサを固定して「測定」を押すか、ファイルを取り込んでください。</translation>
</message>
<message>
<location filename="../../app/pages/mounting/page.py" />
<source>No mount measured in this visit yet</source>
<translation>この測定日にはまだ取り付けの測定がありません</translation>
</message>
<message>
<location filename="../../app/pages/mounting/page.py" />
<source>The recording is safe. Change the settings, or measure again.</source>
<translation>記録は無事です。設定を変えるか、測定し直してください。</translation>
</message>
<message>
<location filename="../../app/pages/mounting/page.py" />
<source>No model to show</source>
<translation>表示するモデルがありません</translation>
</message>
<message>
<location filename="../../app/pages/mounting/page.py" />
<source>Connect the firm sensor and the strapped one first.</source>
<translation>先に固定センサとベルトのセンサを接続してください。</translation>
</message>
<message>
<location filename="../../app/pages/mounting/picture.py" />
<source>A forearm with a firm sensor at the wrist and a strapped one on the muscle</source>
<translation>手首に固定センサ、筋の上にベルトのセンサを付けた前腕</translation>
</message>
<message>
<location filename="../../app/pages/mounting/picture.py" />
<source>Strapped as in use</source>
<translation>使用時と同じベルト</translation>
</message>
<message>
<location filename="../../app/pages/mounting/picture.py" />
<source>Firm, on bone</source>
<translation>骨の上に固定</translation>
</message>
<message>
<location filename="../../app/pages/mounting/plots.py" />
<source>Wobbling ÷ reference</source>
<translation>揺れる側 ÷ 基準</translation>
</message>
<message>
<location filename="../../app/pages/mounting/plots.py" />
<source>Phase [°]</source>
<translation>位相 [°]</translation>
</message>
<message>
<location filename="../../app/pages/mounting/plots.py" />
<source>Yaw</source>
<translation>ヨー</translation>
</message>
<message>
<location filename="../../app/pages/mounting/plots.py" />
<source>Pitch</source>
<translation>ピッチ</translation>
</message>
<message>
<location filename="../../app/pages/mounting/plots.py" />
<source>Roll</source>
<translation>ロール</translation>
</message>
<message>
<location filename="../../app/pages/mounting/plots.py" />
<source>Coefficients of {axis}</source>
<translation>{axis} の係数</translation>
</message>
<message>
<location filename="../../app/pages/mounting/plots.py" />
<source>Passes over the data</source>
<translation>データの反復回数</translation>
</message>
<message>
<location filename="../../app/pages/mounting/result_view.py" />
<source>Sensor</source>
<translation>センサ</translation>
</message>
<message>
<location filename="../../app/pages/mounting/result_view.py" />
<source>Quantity</source>
<translation>測定量</translation>
</message>
<message>
<location filename="../../app/pages/mounting/result_view.py" />
<source>Ringing</source>
<translation>共振</translation>
</message>
<message>
<location filename="../../app/pages/mounting/result_view.py" />
<source>Figures</source>
<translation>数値</translation>
</message>
<message>
<location filename="../../app/pages/mounting/result_view.py" />
<source>Lowest ringing [Hz]</source>
<translation>最低共振周波数 [Hz]</translation>
</message>
<message>
<location filename="../../app/pages/mounting/result_view.py" />
<source>Wobble left [%]</source>
<translation>残った揺れ [%]</translation>
</message>
<message>
<location filename="../../app/pages/mounting/result_view.py" />
<source>Errors are root mean squares on the samples kept out of the fit.</source>
<translation>誤差は、当てはめに使わなかったサンプルでの二乗平均平方根です。</translation>
</message>
<message>
<location filename="../../app/pages/mounting/result_view.py" />
<source>Measured and predicted</source>
<translation>実測と予測</translation>
</message>
<message>
<location filename="../../app/pages/mounting/result_view.py" />
<source>Frequency response</source>
<translation>周波数応答</translation>
</message>
<message>
<location filename="../../app/pages/mounting/result_view.py" />
<source>Convergence</source>
<translation>収束</translation>
</message>
<message>
<location filename="../../app/pages/mounting/result_view.py" />
<source>Acceleration</source>
<translation>加速度</translation>
</message>
<message>
<location filename="../../app/pages/mounting/result_view.py" />
<source>Angular rate</source>
<translation>角速度</translation>
</message>
<message>
<location filename="../../app/pages/mounting/result_view.py" />
<source>m/s²</source>
<translation>m/s²</translation>
</message>
<message>
<location filename="../../app/pages/mounting/result_view.py" />
<source>°/s</source>
<translation>°/s</translation>
</message>
<message>
<location filename="../../app/pages/mounting/result_view.py" />
<source>Axis</source>
<translation>軸</translation>
</message>
<message>
<location filename="../../app/pages/mounting/result_view.py" />
<source>Natural [Hz]</source>
<translation>固有振動数 [Hz]</translation>
</message>
<message>
<location filename="../../app/pages/mounting/result_view.py" />
<source>Damping</source>
<translation>減衰比</translation>
</message>
<message>
<location filename="../../app/pages/mounting/result_view.py" />
<source>Peak gain</source>
<translation>最大ゲイン</translation>
</message>
<message>
<location filename="../../app/pages/mounting/result_view.py" />
<source>Yaw [°]</source>
<translation>ヨー [°]</translation>
</message>
<message>
<location filename="../../app/pages/mounting/result_view.py" />
<source>Pitch [°]</source>
<translation>ピッチ [°]</translation>
</message>
<message>
<location filename="../../app/pages/mounting/result_view.py" />
<source>Roll [°]</source>
<translation>ロール [°]</translation>
</message>
<message>
<location filename="../../app/pages/mounting/result_view.py" />
<source>Lever arm [mm]</source>
<translation>センサ間距離 [mm]</translation>
</message>
<message>
<location filename="../../app/pages/mounting/result_view.py" />
<source>Variance predicted [%]</source>
<translation>分散の説明率 [%]</translation>
</message>
<message>
<location filename="../../app/pages/mounting/result_view.py" />
<source>Error as recorded [{unit}]</source>
<translation>補正前の誤差 [{unit}]</translation>
</message>
<message>
<location filename="../../app/pages/mounting/result_view.py" />
<source>Error turned straight [{unit}]</source>
<translation>向きの補正後の誤差 [{unit}]</translation>
</message>
<message>
<location filename="../../app/pages/mounting/result_view.py" />
<source>Error corrected [{unit}]</source>
<translation>補正後の誤差 [{unit}]</translation>
</message>
<message>
<location filename="../../app/pages/mounting/result_view.py" />
<source>Motion reached [Hz]</source>
<translation>動きの帯域 [Hz]</translation>
</message>
<message>
<location filename="../../app/pages/mounting/result_view.py" />
<source>Clock offset [s]</source>
<translation>時計のずれ [s]</translation>
</message>
<message>
<location filename="../../app/pages/mounting/result_view.py" />
<source>Figure</source>
<translation>項目</translation>
</message>
<message>
<location filename="../../app/pages/mounting/result_view.py" />
<source>Predicted</source>
<translation>予測</translation>
</message>
<message>
<location filename="../../app/pages/mounting/result_view.py" />
<source>Only turned straight</source>
<translation>向きの補正のみ</translation>
</message>
<message>
<location filename="../../app/pages/optical/comparison/result_view.py" />
<source>Errors</source>
<translation>誤差</translation>
</message>
<message>
<location filename="../../app/pages/optical/comparison/result_view.py" />
<source>Mean absolute error for strides; otherwise the mean RMS error.</source>
<translation>重複歩は平均絶対誤差、その他は RMS 誤差の平均です。</translation>
</message>
<message>
<location filename="../../app/pages/optical/comparison/result_view.py" />
<source>Alignment</source>
<translation>対応づけ</translation>
</message>
<message>
<location filename="../../app/pages/optical/comparison/result_view.py" />
<source>Over time</source>
<translation>時系列</translation>
</message>
<message>
<location filename="../../app/pages/optical/comparison/result_view.py" />
<source>Bland–Altman</source>
<translation>Bland–Altman</translation>
</message>
<message>
<location filename="../../app/pages/optical/comparison/result_view.py" />
<source>Scatter</source>
<translation>散布図</translation>
</message>
<message>
<location filename="../../app/pages/optical/comparison/result_view.py" />
<source>Error</source>
<translation>誤差</translation>
</message>
<message>
<location filename="../../app/pages/optical/comparison/result_view.py" />
<source>Body turned by [°]</source>
<translation>剛体の回転 [°]</translation>
</message>
<message>
<location filename="../../app/pages/optical/comparison/result_view.py" />
<source>Toe offset fitted [cm]</source>
<translation>当てはめた爪先オフセット [cm]</translation>
</message>
<message>
<location filename="../../app/pages/optical/comparison/result_view.py" />
<source>Ours</source>
<translation>Teashi</translation>
</message>
<message>
<location filename="../../app/pages/optical/comparison/result_view.py" />
<source>In the capture</source>
<translation>光学計測</translation>
</message>
<message>
<location filename="../../app/pages/optical/comparison/result_view.py" />
<source>Time added [s]</source>
<translation>加えた時間 [s]</translation>
</message>
<message>
<location filename="../../app/pages/optical/comparison/result_view.py" />
<source>Count</source>
<translation>件数</translation>
</message>
<message>
<location filename="../../app/pages/optical/comparison/result_view.py" />
<source>RMSE</source>
<translation>RMSE</translation>
</message>
<message>
<location filename="../../app/pages/optical/comparison/result_view.py" />
<source>MAE</source>
<translation>MAE</translation>
</message>
<message>
<location filename="../../app/pages/optical/comparison/result_view.py" />
<source>Bias</source>
<translation>偏り</translation>
</message>
<message>
<location filename="../../app/pages/optical/comparison/result_view.py" />
<source>Lower</source>
<translation>下限</translation>
</message>
<message>
<location filename="../../app/pages/optical/comparison/result_view.py" />
<source>Upper</source>
<translation>上限</translation>
</message>
<message>
<location filename="../../app/pages/optical/comparison/result_view.py" />
<source>Error [{unit}]</source>
<translation>誤差 [{unit}]</translation>
</message>
<message>
<location filename="../../app/pages/optical/comparison/settings_form.py" />
<source>This visit has no walk or hand recording. Record or import one first.</source>
<translation>この測定日には歩行や手の記録がありません。先に記録するか取り込んでください。</translation>
</message>
<message>
<location filename="../../app/pages/optical/comparison/settings_form.py" />
<source>Comparison settings</source>
<translation>比較の設定</translation>
</message>
<message>
<location filename="../../app/pages/optical/comparison/settings_form.py" />
<source>The capture has {names}.</source>
<translation>光学計測には {names} があります。</translation>
</message>
<message>
<location filename="../../app/pages/optical/comparison/settings_form.py" />
<source>Names</source>
<translation>氏名</translation>
</message>
<message>
<location filename="../../app/pages/optical/comparison/settings_form.py" />
<source>Add to the optical time [s]</source>
<translation>光学計測の時刻に加える [s]</translation>
</message>
<message>
<location filename="../../app/pages/optical/comparison/settings_form.py" />
<source>Found from the motion</source>
<translation>動きから求める</translation>
</message>
<message>
<location filename="../../app/pages/optical/comparison/settings_form.py" />
<source>Leave out the first [s]</source>
<translation>最初の除外時間 [s]</translation>
</message>
<message>
<location filename="../../app/pages/optical/comparison/settings_form.py" />
<source>10, or a quarter</source>
<translation>10、または全体の4分の1</translation>
</message>
<message>
<location filename="../../app/pages/optical/comparison/settings_form.py" />
<source>Estimate</source>
<translation>推定方法</translation>
</message>
<message>
<location filename="../../app/pages/optical/comparison/settings_form.py" />
<source>Smoothed</source>
<translation>平滑化</translation>
</message>
<message>
<location filename="../../app/pages/optical/comparison/settings_form.py" />
<source>Reference strides</source>
<translation>基準の重複歩</translation>
</message>
<message>
<location filename="../../app/pages/optical/comparison/settings_form.py" />
<source>Only where the guess is wrong: {example}</source>
<translation>推測が違う場合のみ: {example}</translation>
</message>
<message>
<location filename="../../app/pages/optical/comparison/settings_form.py" />
<source>A table of {count} strides. Remove it</source>
<translation>重複歩 {count} 件の表を外す</translation>
</message>
<message>
<location filename="../../app/pages/optical/comparison/settings_form.py" />
<source>From the markers. Choose a table…</source>
<translation>マーカーから求めます。表を選ぶ…</translation>
</message>
<message>
<location filename="../../app/pages/optical/comparison/settings_form.py" />
<source>Choose the table of strides</source>
<translation>重複歩の表を選ぶ</translation>
</message>
<message>
<location filename="../../app/pages/optical/comparison/settings_form.py" />
<source>Names: write pairs such as left_heel=LCAL, with commas between them.</source>
<translation>名前: left_heel=LCAL のような組を、カンマで区切って書いてください。</translation>
</message>
<message>
<location filename="../../app/pages/optical/comparison/settings_form.py" />
<source>Compare</source>
<translation>比較</translation>
</message>
<message>
<location filename="../../app/pages/optical/comparison/tab.py" />
<source>No optical capture in this visit yet</source>
<translation>この測定日にはまだ光学計測がありません</translation>
</message>
<message>
<location filename="../../app/pages/optical/comparison/tab.py" />
<source>Record or import a walk or a hand first. Then import the cameras' file of the same movement.</source>
<translation>先に歩行か手を記録するか取り込んでください。次に、同じ動作のカメラのファイルを取り込みます。</translation>
</message>
<message>
<location filename="../../app/pages/optical/comparison/tab.py" />
<source>The capture is safe. Under Settings, choose its recording and name its markers.</source>
<translation>光学計測は保存されています。「設定」で対応する記録を選び、マーカーの名前を指定してください。</translation>
</message>
<message>
<location filename="../../app/pages/optical/comparison/tab.py" />
<source>No comparison to show</source>
<translation>表示できる比較がありません</translation>
</message>
<message>
<location filename="../../app/pages/optical/comparison/tab.py" />
<source>Import optical capture</source>
<translation>光学計測を取り込む</translation>
</message>
<message>
<location filename="../../app/pages/optical/page.py" />
<source>Comparison</source>
<translation>比較</translation>
</message>
<message>
<location filename="../../app/pages/optical/placement/result_view.py" />
<source>Movement</source>
<translation>動作</translation>
</message>
<message>
<location filename="../../app/pages/optical/placement/result_view.py" />
<source>Strain of the skin [%]</source>
<translation>皮膚のひずみ [%]</translation>
</message>
<message>
<location filename="../../app/pages/optical/placement/result_view.py" />
<source>Travel of the markers [mm]</source>
<translation>マーカーの移動量 [mm]</translation>
</message>
<message>
<location filename="../../app/pages/optical/placement/result_view.py" />
<source>Distance from the elbow [mm]</source>
<translation>肘からの距離 [mm]</translation>
</message>
<message>
<location filename="../../app/pages/optical/placement/result_view.py" />
<source>Twist [°]</source>
<translation>ねじれ [°]</translation>
</message>
<message>
<location filename="../../app/pages/optical/placement/result_view.py" />
<source>Twist along the forearm</source>
<translation>前腕に沿ったねじれ</translation>
</message>
<message>
<location filename="../../app/pages/optical/placement/result_view.py" />
<source>All movements</source>
<translation>すべての動作</translation>
</message>
<message>
<location filename="../../app/pages/optical/placement/strain_map.py" />
<source>Frame: a sensor's place</source>
<translation>枠: センサの位置</translation>
</message>
<message>
<location filename="../../app/pages/optical/placement/strain_map.py" />
<source>From the framed patch. Filled: over 10 mm</source>
<translation>枠の区画が基準。塗りつぶし: 10 mm 超</translation>
</message>
<message>
<location filename="../../app/pages/optical/placement/tab.py" />
<source>The recording is safe. Name its markers under Settings, or import it again.</source>
<translation>記録は無事です。「設定」でマーカー名を指定するか、取り込み直してください。</translation>
</message>
<message>
<location filename="../../app/pages/optical/placement/tab.py" />
<source>No placement study in this visit yet</source>
<translation>この測定日にはまだ配置の検討がありません</translation>
</message>
<message>
<location filename="../../app/pages/optical/placement/tab.py" />
<source>Capture a 4 × 4 grid of markers on the back of the hand, or pairs along the forearm, starting from the open hand. Then import one file for each movement.</source>
<translation>手背の 4 × 4 のマーカー格子、または前腕に沿ったマーカー対を、手を開いた姿勢から計測します。動作ごとに 1 ファイルを取り込んでください。</translation>
</message>
<message>
<location filename="../../app/pages/optical/placement/tab.py" />
<source>No map to show</source>
<translation>表示する分布図がありません</translation>
</message>
<message>
<location filename="../../app/pages/optical/placement/tab.py" />
<source>Import one file for each movement</source>
<translation>動作ごとに 1 ファイルを取り込む</translation>
</message>
<message>
<location filename="../../app/pages/optical/placement/tab.py" />
<source>Placement settings</source>
<translation>配置の設定</translation>
</message>
<message>
<location filename="../../app/pages/optical/placement/tab.py" />
<source>I, M, R and P are the lines of the index, middle, ring and little finger; Rad and Uln the forearm's sides. All count from 1 at the wrist.</source>
<translation>I、M、R、P は示指、中指、環指、小指の列、Rad と Uln は前腕の橈側と尺側です。番号はすべて手首側が 1 です。</translation>
</message>
<message>
<location filename="../../app/pages/optical/placement/tab.py" />
<source>The steadiest</source>
<translation>最も安定した区画</translation>
</message>
<message>
<location filename="../../app/pages/optical/placement/tab.py" />
<source>Reference patch</source>
<translation>基準の区画</translation>
</message>
<message>
<location filename="../../app/pages/optical/placement/tab.py" />
<source>Smoothing [Hz]</source>
<translation>平滑化 [Hz]</translation>
</message>
<message>
<location filename="../../app/pages/participants/forms.py" />
<source>Edit participant</source>
<translation>対象者の編集</translation>
</message>
<message>
<location filename="../../app/pages/participants/forms.py" />
<source>Add participant</source>
<translation>対象者を追加</translation>
</message>
<message>
<location filename="../../app/pages/participants/forms.py" />
<source>Optional. It never leaves the study.</source>
<translation>任意です。スタディの外には出ません。</translation>
</message>
<message>
<location filename="../../app/pages/participants/forms.py" />
<source>Add</source>
<translation>追加</translation>
</message>
<message>
<location filename="../../app/pages/participants/forms.py" />
<source>Edit visit</source>
<translation>測定日の編集</translation>
</message>
<message>
<location filename="../../app/pages/participants/forms.py" />
<source>New visit</source>
<translation>新しい測定日</translation>
</message>
<message>
<location filename="../../app/pages/participants/forms.py" />
<source>Edit recording</source>
<translation>記録の編集</translation>
</message>
<message>
<location filename="../../app/pages/participants/forms.py" />
<source>Move recording</source>
<translation>記録の移動</translation>
</message>
<message>
<location filename="../../app/pages/participants/forms.py" />
<source>Its markers and results move with it.</source>
<translation>マーカーと結果も一緒に移動します。</translation>
</message>
<message>
<location filename="../../app/pages/participants/forms.py" />
<source>{date} (new)</source>
<translation>{date}（新規）</translation>
</message>
<message>
<location filename="../../app/pages/participants/forms.py" />
<source>The recording was moved to {code}.</source>
<translation>記録を {code} に移動しました。</translation>
</message>
<message>
<location filename="../../app/pages/participants/forms.py" />
<source>This removes the participant and all their visits, recordings and results, also from the bin. It cannot be undone. Exports and backups made earlier are not touched: delete those yourself.</source>
<translation>対象者と、そのすべての測定日、記録、結果を、ごみ箱からも消去します。元には戻せません。以前の書き出しやバックアップは残るため、別途削除してください。</translation>
</message>
<message>
<location filename="../../app/pages/participants/forms.py" />
<source>Erase {code} for good</source>
<translation>{code} の完全な消去</translation>
</message>
<message>
<location filename="../../app/pages/participants/forms.py" />
<source>Type the code</source>
<translation>ID を入力</translation>
</message>
<message>
<location filename="../../app/pages/participants/forms.py" />
<source>That is not the code. Type {code} to erase.</source>
<translation>ID が違います。消去するには {code} と入力してください。</translation>
</message>
<message>
<location filename="../../app/pages/participants/forms.py" />
<source>{code} was erased.</source>
<translation>{code} を消去しました。</translation>
</message>
<message>
<location filename="../../app/pages/participants/forms.py" />
<source>Erase for good</source>
<translation>完全に消去</translation>
</message>
<message>
<location filename="../../app/pages/participants/forms.py" />
<source>Bin</source>
<translation>ごみ箱</translation>
</message>
<message>
<location filename="../../app/pages/participants/forms.py" />
<source>Deleted things stay here until restored.</source>
<translation>削除した項目は、復元するまでここに残ります。</translation>
</message>
<message>
<location filename="../../app/pages/participants/forms.py" />
<source>The bin is empty.</source>
<translation>ごみ箱は空です。</translation>
</message>
<message>
<location filename="../../app/pages/participants/forms.py" />
<source>Restored: {what}</source>
<translation>復元しました: {what}</translation>
</message>
<message>
<location filename="../../app/pages/participants/forms.py" />
<source>Erase for good…</source>
<translation>完全に消去…</translation>
</message>
<message>
<location filename="../../app/pages/participants/forms.py" />
<source>Restore</source>
<translation>復元</translation>
</message>
<message>
<location filename="../../app/pages/participants/forms.py" />
<source>Participant {code} {name}</source>
<translation>対象者 {code} {name}</translation>
</message>
<message>
<location filename="../../app/pages/participants/forms.py" />
<source>Visit of {code} on {date}</source>
<translation>{code} の測定日 {date}</translation>
</message>
<message>
<location filename="../../app/pages/participants/page.py" />
<source>Who is being measured?</source>
<translation>どなたを測定しますか？</translation>
</message>
<message>
<location filename="../../app/pages/participants/page.py" />
<source>Choose a participant on the left, or add a new one.</source>
<translation>左の一覧から対象者を選ぶか、新しく追加してください。</translation>
</message>
<message>
<location filename="../../app/pages/participants/page.py" />
<source>Search codes, names, notes</source>
<translation>ID、氏名、メモを検索</translation>
</message>
<message>
<location filename="../../app/pages/participants/page.py" />
<source>Search</source>
<translation>検索</translation>
</message>
<message>
<location filename="../../app/pages/participants/page.py" />
<source>Import a list…</source>
<translation>一覧を取り込む…</translation>
</message>
<message>
<location filename="../../app/pages/participants/page.py" />
<source>Edit</source>
<translation>編集</translation>
</message>
<message>
<location filename="../../app/pages/participants/page.py" />
<source>Visits</source>
<translation>測定日</translation>
</message>
<message>
<location filename="../../app/pages/participants/page.py" />
<source>New</source>
<translation>新規</translation>
</message>
<message>
<location filename="../../app/pages/participants/page.py" />
<source>Delete visit</source>
<translation>測定日を削除</translation>
</message>
<message>
<location filename="../../app/pages/participants/page.py" />
<source>Time</source>
<translation>時刻</translation>
</message>
<message>
<location filename="../../app/pages/participants/page.py" />
<source>Length</source>
<translation>長さ</translation>
</message>
<message>
<location filename="../../app/pages/participants/page.py" />
<source>Remarks</source>
<translation>備考</translation>
</message>
<message>
<location filename="../../app/pages/participants/page.py" />
<source>Result</source>
<translation>結果</translation>
</message>
<message>
<location filename="../../app/pages/participants/page.py" />
<source>Signals</source>
<translation>信号</translation>
</message>
<message>
<location filename="../../app/pages/participants/page.py" />
<source>Move…</source>
<translation>移動…</translation>
</message>
<message>
<location filename="../../app/pages/participants/page.py" />
<source>Delete recording</source>
<translation>記録を削除</translation>
</message>
<message>
<location filename="../../app/pages/participants/page.py" />
<source>No recordings yet</source>
<translation>記録がまだありません</translation>
</message>
<message>
<location filename="../../app/pages/participants/page.py" />
<source>Record with a device, or import files.</source>
<translation>機器で記録するか、ファイルを取り込んでください。</translation>
</message>
<message>
<location filename="../../app/pages/participants/page.py" />
<source>No notes</source>
<translation>メモなし</translation>
</message>
<message>
<location filename="../../app/pages/participants/page.py" />
<source>{count} found</source>
<translation>{count} 件</translation>
</message>
<message>
<location filename="../../app/pages/participants/page.py" />
<source>It was deleted. The Bin button brings it back.</source>
<translation>削除しました。「ごみ箱」から元に戻せます。</translation>
</message>
<message>
<location filename="../../app/pages/participants/signals_dialog.py" />
<source>Whole recording</source>
<translation>記録全体</translation>
</message>
<message>
<location filename="../../app/pages/participants/signals_dialog.py" />
<source>30 s at the cursor</source>
<translation>カーソル位置の 30 秒</translation>
</message>
<message>
<location filename="../../app/pages/participants/signals_dialog.py" />
<source>5 s at the cursor</source>
<translation>カーソル位置の 5 秒</translation>
</message>
<message>
<location filename="../../app/pages/participants/signals_dialog.py" />
<source>Time shown</source>
<translation>表示範囲</translation>
</message>
<message>
<location filename="../../app/pages/participants/signals_dialog.py" />
<source>What happened at the cursor</source>
<translation>カーソル位置の出来事</translation>
</message>
<message>
<location filename="../../app/pages/participants/signals_dialog.py" />
<source>Add marker</source>
<translation>マーカーを追加</translation>
</message>
<message>
<location filename="../../app/pages/participants/signals_dialog.py" />
<source>Checking the signals…</source>
<translation>信号を確認しています…</translation>
</message>
<message>
<location filename="../../app/pages/progress/course_view.py" />
<source>Chart across the visits</source>
<translation>測定日ごとのグラフ</translation>
</message>
<message>
<location filename="../../app/pages/progress/course_view.py" />
<source>Values by visit</source>
<translation>測定日ごとの値</translation>
</message>
<message>
<location filename="../../app/pages/progress/course_view.py" />
<source>After a second visit, this shows the change.</source>
<translation>2 回目の測定から、変化を表示します。</translation>
</message>
<message>
<location filename="../../app/pages/progress/course_view.py" />
<source>Whiskers reach one SD to either side.</source>
<translation>ひげは ±1 SD です。</translation>
</message>
<message>
<location filename="../../app/pages/progress/course_view.py" />
<source>? and hollow points mark doubtful values.</source>
<translation>? と白抜きの点は不確かな値です。</translation>
</message>
<message>
<location filename="../../app/pages/progress/course_view.py" />
<source>Point at a row to read its warnings.</source>
<translation>行にポインタを合わせると警告を読めます。</translation>
</message>
<message>
<location filename="../../app/pages/progress/course_view.py" />
<source>Change</source>
<translation>変化</translation>
</message>
<message>
<location filename="../../app/pages/progress/course_view.py" />
<source>Affected − unaffected</source>
<translation>患側 − 健側</translation>
</message>
<message>
<location filename="../../app/pages/progress/course_view.py" />
<source>Warnings</source>
<translation>警告</translation>
</message>
<message>
<location filename="../../app/pages/progress/page.py" />
<source>Report as PDF…</source>
<translation>PDF 報告書…</translation>
</message>
<message>
<location filename="../../app/pages/progress/page.py" />
<source>Table of all participants…</source>
<translation>全対象者の表…</translation>
</message>
<message>
<location filename="../../app/pages/progress/page.py" />
<source>Find a measure</source>
<translation>指標を検索</translation>
</message>
<message>
<location filename="../../app/pages/progress/page.py" />
<source>Measures</source>
<translation>指標</translation>
</message>
<message>
<location filename="../../app/pages/progress/page.py" />
<source>Record or import a measurement. Its results appear here, visit by visit.</source>
<translation>測定を記録するか、取り込んでください。結果が測定日ごとにここに表示されます。</translation>
</message>
<message>
<location filename="../../app/pages/progress/page.py" />
<source>No results yet</source>
<translation>結果がまだありません</translation>
</message>
<message>
<location filename="../../app/pages/progress/page.py" />
<source>The results cannot be read</source>
<translation>結果を読み込めません</translation>
</message>
<message>
<location filename="../../app/pages/progress/page.py" />
<source>Open this page again to retry.</source>
<translation>このページを開き直すと、再試行します。</translation>
</message>
<message>
<location filename="../../app/pages/progress/page.py" />
<source>{kind} (simulated)</source>
<translation>{kind}（模擬）</translation>
</message>
<message>
<location filename="../../app/pages/ring/calibrate_tab.py" />
<source>PIP angle [deg]</source>
<translation>PIP 角度 [deg]</translation>
</message>
<message>
<location filename="../../app/pages/ring/calibrate_tab.py" />
<source>Reading [counts]</source>
<translation>センサ値 [カウント]</translation>
</message>
<message>
<location filename="../../app/pages/ring/calibrate_tab.py" />
<source>From files…</source>
<translation>ファイルから…</translation>
</message>
<message>
<location filename="../../app/pages/ring/calibrate_tab.py" />
<source>Calibrated: {what}</source>
<translation>較正済み: {what}</translation>
</message>
<message>
<location filename="../../app/pages/ring/calibrate_tab.py" />
<source>Not calibrated yet. Put the ring on the index finger's first phalanx, and calibrate it.</source>
<translation>未較正です。指輪を示指の基節に着けて、較正してください。</translation>
</message>
<message>
<location filename="../../app/pages/ring/calibrate_tab.py" />
<source>Connect the ring to see its angle live.</source>
<translation>指輪を接続すると、角度をライブ表示します。</translation>
</message>
<message>
<location filename="../../app/pages/ring/calibrate_tab.py" />
<source>Live from {device}</source>
<translation>{device} のライブ表示</translation>
</message>
<message>
<location filename="../../app/pages/ring/calibrate_tab.py" />
<source>Restore the study from a backup.</source>
<translation>バックアップからスタディを復元してください。</translation>
</message>
<message>
<location filename="../../app/pages/ring/calibrate_tab.py" />
<source>The calibrations cannot be read</source>
<translation>較正を読み込めません</translation>
</message>
<message>
<location filename="../../app/pages/ring/calibration_forms.py" />
<source>Enter the angles as numbers, as in 0, 45, 90.</source>
<translation>角度は 0, 45, 90 のように数値で入力してください。</translation>
</message>
<message>
<location filename="../../app/pages/ring/calibration_forms.py" />
<source>Two poses assume the sensor's curve, and more measure it. If the finger cannot reach 0° or 90°, enter the angles that it can reach.</source>
<translation>2 姿勢ではセンサの特性曲線を仮定し、増やすと実測します。0° や 90° が取れない場合は、取れる角度を入力してください。</translation>
</message>
<message>
<location filename="../../app/pages/ring/calibration_forms.py" />
<source>{hand}: calibrate</source>
<translation>{hand}: 較正</translation>
</message>
<message>
<location filename="../../app/pages/ring/calibration_forms.py" />
<source>Poses [deg]</source>
<translation>姿勢 [deg]</translation>
</message>
<message>
<location filename="../../app/pages/ring/calibration_forms.py" />
<source>Also calibrate the accelerometer on its six faces</source>
<translation>加速度センサも六面で較正する</translation>
</message>
<message>
<location filename="../../app/pages/ring/calibration_forms.py" />
<source>Begin</source>
<translation>開始</translation>
</message>
<message>
<location filename="../../app/pages/ring/calibration_forms.py" />
<source>Each file holds one pose for about 3 s.</source>
<translation>各ファイルには 1 つの姿勢を約 3 秒記録します。</translation>
</message>
<message>
<location filename="../../app/pages/ring/calibration_forms.py" />
<source>{hand}: calibrate from files</source>
<translation>{hand}: ファイルから較正</translation>
</message>
<message>
<location filename="../../app/pages/ring/calibration_forms.py" />
<source>Straight finger</source>
<translation>伸展位</translation>
</message>
<message>
<location filename="../../app/pages/ring/calibration_forms.py" />
<source>Bent finger</source>
<translation>屈曲位</translation>
</message>
<message>
<location filename="../../app/pages/ring/calibration_forms.py" />
<source>Further poses</source>
<translation>追加の姿勢</translation>
</message>
<message>
<location filename="../../app/pages/ring/calibration_forms.py" />
<source>One for each file, as in 30, 60</source>
<translation>ファイルごとに 1 つ（例: 30, 60）</translation>
</message>
<message>
<location filename="../../app/pages/ring/calibration_forms.py" />
<source>at [deg]</source>
<translation>角度 [deg]</translation>
</message>
<message>
<location filename="../../app/pages/ring/calibration_forms.py" />
<source>The logger on its six faces</source>
<translation>ロガーの六面の記録</translation>
</message>
<message>
<location filename="../../app/pages/ring/calibration_forms.py" />
<source>Six faces (optional)</source>
<translation>六面（任意）</translation>
</message>
<message>
<location filename="../../app/pages/ring/calibration_forms.py" />
<source>{hand}: ring poses</source>
<translation>{hand}: 指輪の姿勢</translation>
</message>
<message>
<location filename="../../app/pages/ring/calibration_forms.py" />
<source>Choose one file for each angle.</source>
<translation>角度ごとに 1 つのファイルを選んでください。</translation>
</message>
<message>
<location filename="../../app/pages/ring/calibration_forms.py" />
<source>Calibrate</source>
<translation>較正</translation>
</message>
<message>
<location filename="../../app/pages/ring/day_painting.py" />
<source>Finger travel [deg/min]</source>
<translation>指の累積角度 [deg/min]</translation>
</message>
<message>
<location filename="../../app/pages/ring/day_painting.py" />
<source>Size of the acceleration [g]</source>
<translation>加速度の大きさ [g]</translation>
</message>
<message>
<location filename="../../app/pages/ring/day_painting.py" />
<source>Arm movement [g]</source>
<translation>上肢の動き [g]</translation>
</message>
<message>
<location filename="../../app/pages/ring/day_painting.py" />
<source>Tasks</source>
<translation>課題</translation>
</message>
<message>
<location filename="../../app/pages/ring/day_painting.py" />
<source>Drag here to mark a task</source>
<translation>ここをドラッグして課題に印を付けます</translation>
</message>
<message>
<location filename="../../app/pages/ring/day_painting.py" />
<source>{hand}: PIP angle [deg]</source>
<translation>{hand}: PIP 角度 [deg]</translation>
</message>
<message>
<location filename="../../app/pages/ring/day_view.py" />
<source>Hour</source>
<translation>1 時間</translation>
</message>
<message>
<location filename="../../app/pages/ring/day_view.py" />
<source>Minute</source>
<translation>1 分</translation>
</message>
<message>
<location filename="../../app/pages/ring/day_view.py" />
<source>Samples</source>
<translation>サンプル</translation>
</message>
<message>
<location filename="../../app/pages/ring/day_view.py" />
<source>Mark a task…</source>
<translation>課題に印を付ける…</translation>
</message>
<message>
<location filename="../../app/pages/ring/day_view.py" />
<source>Not worn</source>
<translation>非装着</translation>
</message>
<message>
<location filename="../../app/pages/ring/day_view.py" />
<source>Not logged</source>
<translation>未記録</translation>
</message>
<message>
<location filename="../../app/pages/ring/day_view.py" />
<source>{start} to {end}</source>
<translation>{start}〜{end}</translation>
</message>
<message>
<location filename="../../app/pages/ring/finger_picture.py" />
<source>Angle of the finger</source>
<translation>指の角度</translation>
</message>
<message>
<location filename="../../app/pages/ring/finger_picture.py" />
<source>{angle:.0f}°</source>
<translation>{angle:.0f}°</translation>
</message>
<message>
<location filename="../../app/pages/ring/forms.py" />
<source>Choose…</source>
<translation>選ぶ…</translation>
</message>
<message>
<location filename="../../app/pages/ring/forms.py" />
<source>Clear</source>
<translation>消去</translation>
</message>
<message>
<location filename="../../app/pages/ring/forms.py" />
<source>Detected; or as in time,x,y,z,ring</source>
<translation>自動判別。または time,x,y,z,ring など</translation>
</message>
<message>
<location filename="../../app/pages/ring/forms.py" />
<source>Detected</source>
<translation>自動判別</translation>
</message>
<message>
<location filename="../../app/pages/ring/guide.py" />
<source>This recording cannot be used.</source>
<translation>この記録は使えません。</translation>
</message>
<message>
<location filename="../../app/pages/ring/guide.py" />
<source>{hand}: step {n} of {count}</source>
<translation>{hand}: 手順 {n}/{count}</translation>
</message>
<message>
<location filename="../../app/pages/ring/guide.py" />
<source>Hold the index finger straight.</source>
<translation>人差し指をまっすぐ伸ばしてください。</translation>
</message>
<message>
<location filename="../../app/pages/ring/guide.py" />
<source>Bend the index finger's middle joint to {angle:g}°.</source>
<translation>人差し指の真ん中の関節を {angle:g}° に曲げてください。</translation>
</message>
<message>
<location filename="../../app/pages/ring/guide.py" />
<source>{hand}: ring at {angle:g}°</source>
<translation>{hand}: 指輪 {angle:g}°</translation>
</message>
<message>
<location filename="../../app/pages/ring/guide.py" />
<source>Rest the logger on each of its six faces for 3 s; then press Stop.</source>
<translation>ロガーを 6 つの面それぞれで 3 秒静止させ、「停止」を押してください。</translation>
</message>
<message>
<location filename="../../app/pages/ring/guide.py" />
<source>Lay the logger on the table, and leave the ring in place.</source>
<translation>ロガーを机に置いてください。指輪は着けたままにします。</translation>
</message>
<message>
<location filename="../../app/pages/ring/guide.py" />
<source>{hand}: logger's six faces</source>
<translation>{hand}: ロガーの六面</translation>
</message>
<message>
<location filename="../../app/pages/ring/guide.py" />
<source>Better repeat this pose.</source>
<translation>この姿勢はやり直しをお勧めします。</translation>
</message>
<message>
<location filename="../../app/pages/ring/guide.py" />
<source>A steady pose.</source>
<translation>安定した姿勢です。</translation>
</message>
<message>
<location filename="../../app/pages/ring/guide.py" />
<source>Calibrated. Move the finger to try it.</source>
<translation>較正しました。指を動かして確かめてください。</translation>
</message>
<message>
<location filename="../../app/pages/ring/guide.py" />
<source>All six faces were found.</source>
<translation>6 つの面をすべて検出しました。</translation>
</message>
<message>
<location filename="../../app/pages/ring/page.py" />
<source>Use</source>
<translation>使用量</translation>
</message>
<message>
<location filename="../../app/pages/ring/page.py" />
<source>Six tasks</source>
<translation>6 課題</translation>
</message>
<message>
<location filename="../../app/pages/ring/rings.py" />
<source>Plug the logger in by USB, and connect it as a serial board on the Record page.</source>
<translation>ロガーを USB でつなぎ、「記録」ページでシリアル基板として接続してください。</translation>
</message>
<message>
<location filename="../../app/pages/ring/rings.py" />
<source>No ring is connected</source>
<translation>指輪が接続されていません</translation>
</message>
<message>
<location filename="../../app/pages/ring/rings.py" />
<source>Connect simulated rings</source>
<translation>模擬の指輪を接続</translation>
</message>
<message>
<location filename="../../app/pages/ring/rings.py" />
<source>Go to Record</source>
<translation>「記録」へ移動</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/__init__.py" />
<source>Splints</source>
<translation>スプリント</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/__init__.py" />
<source>Gestures</source>
<translation>ジェスチャ</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/__init__.py" />
<source>Compare tasks</source>
<translation>課題の比較</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/comparison.py" />
<source>Finger travel [°]</source>
<translation>指の累積角度 [°]</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/comparison.py" />
<source>Arm use [s]</source>
<translation>上肢の使用 [s]</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/comparison.py" />
<source>Movements</source>
<translation>運動回数</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/comparison.py" />
<source>Aggregated angle [°/s]</source>
<translation>角度の積算値 [°/s]</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/comparison.py" />
<source>Aggregated acceleration [m/s³]</source>
<translation>加速度の積算値 [m/s³]</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/comparison.py" />
<source>{measure}, in 5 min</source>
<translation>{measure}（5 分あたり）</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/comparison.py" />
<source>Pairs of tasks</source>
<translation>課題の組</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/comparison.py" />
<source>A dot is a participant. The p values allow for all pairs being tested.</source>
<translation>点は対象者 1 人です。p 値は全組の多重比較を考慮しています。</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/comparison.py" />
<source>Games-Howell pairs</source>
<translation>Games-Howell 法による対比較</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/comparison.py" />
<source>Mark the same tasks for at least three participants, or open a table with the columns participant, task and a measure.</source>
<translation>3 人以上の対象者で同じ課題に印を付けるか、列 participant、task と指標を持つ表を開いてください。</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/comparison.py" />
<source>Affected or only hand</source>
<translation>患側または唯一の手</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/comparison.py" />
<source>Left hand</source>
<translation>左手</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/comparison.py" />
<source>Right hand</source>
<translation>右手</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/comparison.py" />
<source>A simulated example</source>
<translation>模擬データの例</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/comparison.py" />
<source>No tasks to compare yet</source>
<translation>比較する課題がまだありません</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/comparison.py" />
<source>Friedman's p: {p}; Kendall's W: {w}; participants: {count}</source>
<translation>Friedman 検定の p: {p}、Kendall の W: {w}、対象者: {count} 人</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/comparison.py" />
<source>Task</source>
<translation>課題</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/comparison.py" />
<source>Against</source>
<translation>比較相手</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/comparison.py" />
<source>Difference</source>
<translation>差</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/comparison.py" />
<source>Hedges' g</source>
<translation>Hedges の g</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/gestures.py" />
<source>First sensor [counts]</source>
<translation>センサ 1 [カウント]</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/gestures.py" />
<source>Second sensor [counts]</source>
<translation>センサ 2 [カウント]</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/gestures.py" />
<source>Confusions</source>
<translation>混同行列</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/gestures.py" />
<source>The mean readings of each hold</source>
<translation>保持ごとの平均値</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/gestures.py" />
<source>What each gesture was taken for, in 5 folds</source>
<translation>各ジェスチャの識別結果（5 分割）</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/gestures.py" />
<source>Record at least five rounds of gestures, or open a table with the columns file and gesture.</source>
<translation>ジェスチャを 5 巡以上記録するか、列 file と gesture を持つ表を開いてください。</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/gestures.py" />
<source>No gestures yet</source>
<translation>ジェスチャがまだありません</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/gestures.py" />
<source>{share} % recognised</source>
<translation>識別率 {share} %</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/gestures.py" />
<source>{share} % recognised; {new} % for a new person</source>
<translation>識別率 {share} %、未学習の人では {new} %</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/gestures.py" />
<source>Gesture made</source>
<translation>行ったジェスチャ</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/gestures.py" />
<source>The readings are missing, or unlike any in training. Check the ring.</source>
<translation>値がないか、学習時と大きく異なります。指輪を確認してください。</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/holding.py" />
<source>Go on by itself</source>
<translation>自動で次へ進む</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/holding.py" />
<source>Hold {number} of {count}</source>
<translation>保持 {number}/{count}</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/holding.py" />
<source>Hold {number} of {count}, to calibrate</source>
<translation>保持 {number}/{count}（較正用）</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/holding.py" />
<source>Put the finger on the {angle}° splint.</source>
<translation>指を {angle}° のスプリントに当ててください。</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/holding.py" />
<source>Please repeat this hold.</source>
<translation>この保持をやり直してください。</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/holding.py" />
<source>The hold was stopped early. Wait for the clock to run out.</source>
<translation>保持が途中で止められました。時間が終わるまで待ってください。</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/holding.py" />
<source>The finger moved. Rest the forearm on the table.</source>
<translation>指が動きました。前腕を机に置いてください。</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/holding.py" />
<source>The device's sensors have changed. Begin a new run.</source>
<translation>機器のセンサが変わりました。新しく始めてください。</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/holds_tab.py" />
<source>This participant</source>
<translation>この対象者</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/holds_tab.py" />
<source>All participants</source>
<translation>すべての対象者</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/holds_tab.py" />
<source>Record…</source>
<translation>記録…</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/holds_tab.py" />
<source>Connect a ring first, on the Record page.</source>
<translation>先に「記録」ページで指輪を接続してください。</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/holds_tab.py" />
<source>The published study had {count} rounds. You can stop at any time.</source>
<translation>発表された研究では {count} 巡でした。いつでも中止できます。</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/holds_tab.py" />
<source>Record holds</source>
<translation>保持の記録</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/holds_tab.py" />
<source>Rounds</source>
<translation>巡回数</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/holds_tab.py" />
<source>Enter a whole number of rounds, from 1 to 200.</source>
<translation>巡回数を 1〜200 の整数で入力してください。</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/picture.py" />
<source>Closed hand</source>
<translation>握り</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/picture.py" />
<source>Thumb-index circle</source>
<translation>母指と示指の輪</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/picture.py" />
<source>Open hand</source>
<translation>開き</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/picture.py" />
<source>Close the hand.</source>
<translation>手を握ってください。</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/picture.py" />
<source>Make a circle with the thumb and the index finger.</source>
<translation>親指と人差し指で輪を作ってください。</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/picture.py" />
<source>Open the hand.</source>
<translation>手を開いてください。</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/splints.py" />
<source>Observed against predicted</source>
<translation>実測値と推定値</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/splints.py" />
<source>Residuals</source>
<translation>残差</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/splints.py" />
<source>Bland-Altman</source>
<translation>Bland-Altman</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/splints.py" />
<source>The splint is the reference. Choose a row to plot it.</source>
<translation>スプリントが基準です。行を選ぶとグラフを表示します。</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/splints.py" />
<source>Record a finger on splints of 0 to 90°, or open a table with the columns file and angle.</source>
<translation>0〜90° のスプリントに当てた指を記録するか、列 file と angle を持つ表を開いてください。</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/splints.py" />
<source>No holds on splints yet</source>
<translation>スプリントでの保持がまだありません</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/splints.py" />
<source>Calibration</source>
<translation>較正</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/splints.py" />
<source>The run's own calibration</source>
<translation>この実施回の較正</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/splints.py" />
<source>The day's calibration</source>
<translation>当日の較正</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/splints.py" />
<source>MAE {mae}°, R {r}</source>
<translation>MAE {mae}°、R {r}</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/splints.py" />
<source>MAE {mae}° (SD {sd}), R {r}</source>
<translation>MAE {mae}°（SD {sd}）、R {r}</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/splints.py" />
<source>All holds</source>
<translation>すべての保持</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/splints.py" />
<source>Holds</source>
<translation>保持</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/splints.py" />
<source>MAE [°]</source>
<translation>MAE [°]</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/splints.py" />
<source>Bias [°]</source>
<translation>偏り [°]</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/splints.py" />
<source>95 % limits [°]</source>
<translation>95 % 一致限界 [°]</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/splints.py" />
<source>{low} to {high}</source>
<translation>{low}〜{high}</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/study_tab.py" />
<source>Open a table…</source>
<translation>表を開く…</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/study_tab.py" />
<source>No result yet</source>
<translation>結果がまだありません</translation>
</message>
<message>
<location filename="../../app/pages/ring/studies/study_tab.py" />
<source>Open a table</source>
<translation>表を開く</translation>
</message>
<message>
<location filename="../../app/pages/ring/summary_view.py" />
<source>Finger travel [deg]</source>
<translation>指の累積角度 [deg]</translation>
</message>
<message>
<location filename="../../app/pages/ring/summary_view.py" />
<source>Arm use [min]</source>
<translation>上肢の使用 [min]</translation>
</message>
<message>
<location filename="../../app/pages/ring/summary_view.py" />
<source>Walking [min]</source>
<translation>歩行 [min]</translation>
</message>
<message>
<location filename="../../app/pages/ring/summary_view.py" />
<source>Worn [min]</source>
<translation>装着 [min]</translation>
</message>
<message>
<location filename="../../app/pages/ring/summary_view.py" />
<source>Finger ratio [%]</source>
<translation>手指の比 [%]</translation>
</message>
<message>
<location filename="../../app/pages/ring/summary_view.py" />
<source>Arm ratio [%]</source>
<translation>上肢の比 [%]</translation>
</message>
<message>
<location filename="../../app/pages/ring/summary_view.py" />
<source>Aggregated angle [10³ deg/s]</source>
<translation>角度の積算値 [10³ deg/s]</translation>
</message>
<message>
<location filename="../../app/pages/ring/summary_view.py" />
<source>Aggregated acceleration [10³ m/s³]</source>
<translation>加速度の積算値 [10³ m/s³]</translation>
</message>
<message>
<location filename="../../app/pages/ring/summary_view.py" />
<source>{percent:.0f} %</source>
<translation>{percent:.0f} %</translation>
</message>
<message>
<location filename="../../app/pages/ring/summary_view.py" />
<source>Finger use, affected / other</source>
<translation>手指使用量（患側 / 健側）</translation>
</message>
<message>
<location filename="../../app/pages/ring/summary_view.py" />
<source>Arm use, affected / other</source>
<translation>上肢使用量（患側 / 健側）</translation>
</message>
<message>
<location filename="../../app/pages/ring/summary_view.py" />
<source>Worn [h]</source>
<translation>装着 [h]</translation>
</message>
<message>
<location filename="../../app/pages/ring/summary_view.py" />
<source>Needs both hands</source>
<translation>両手が必要です</translation>
</message>
<message>
<location filename="../../app/pages/ring/summary_view.py" />
<source>Set the affected side</source>
<translation>患側を設定してください</translation>
</message>
<message>
<location filename="../../app/pages/ring/summary_view.py" />
<source>By task</source>
<translation>課題別</translation>
</message>
<message>
<location filename="../../app/pages/ring/summary_view.py" />
<source>By hour</source>
<translation>時間別</translation>
</message>
<message>
<location filename="../../app/pages/ring/summary_view.py" />
<source>By day</source>
<translation>日別</translation>
</message>
<message>
<location filename="../../app/pages/ring/summary_view.py" />
<source>Sum by</source>
<translation>集計の単位</translation>
</message>
<message>
<location filename="../../app/pages/ring/summary_view.py" />
<source>Time [%]</source>
<translation>時間 [%]</translation>
</message>
<message>
<location filename="../../app/pages/ring/summary_view.py" />
<source>When</source>
<translation>期間</translation>
</message>
<message>
<location filename="../../app/pages/ring/summary_view.py" />
<source>Day {number}</source>
<translation>{number} 日目</translation>
</message>
<message>
<location filename="../../app/pages/ring/summary_view.py" />
<source>Hour {number}</source>
<translation>{number} 時間目</translation>
</message>
<message>
<location filename="../../app/pages/ring/tasks_tab.py" />
<source>If the logger is writing its card, mark the tasks on the timeline after importing it.</source>
<translation>ロガーがカードに記録中の場合は、取り込み後にタイムラインで課題に印を付けてください。</translation>
</message>
<message>
<location filename="../../app/pages/ring/tasks_tab.py" />
<source>Calibrate the ring first.</source>
<translation>先に指輪を較正してください。</translation>
</message>
<message>
<location filename="../../app/pages/ring/tasks_tab.py" />
<source>A ring sent nothing. Check its cable, and repeat the task.</source>
<translation>指輪からデータが届きませんでした。ケーブルを確認して、課題をやり直してください。</translation>
</message>
<message>
<location filename="../../app/pages/ring/tasks_tab.py" />
<source>This task could not be measured.</source>
<translation>この課題は測定できませんでした。</translation>
</message>
<message>
<location filename="../../app/pages/ring/tasks_tab.py" />
<source>{hand}: {travel:,.0f}°</source>
<translation>{hand}: {travel:,.0f}°</translation>
</message>
<message>
<location filename="../../app/pages/ring/time_axis.py" />
<source>ddd d MMM</source>
<translation>M月d日(ddd)</translation>
</message>
<message>
<location filename="../../app/pages/ring/use_forms.py" />
<source>Choose all the files of each card. The logger has no clock, so enter when it was switched on: once, or for each file in the order of their names.</source>
<translation>各カードの全ファイルを選んでください。ロガーには時計がないため、電源を入れた日時を 1 つ、またはファイル名の順にファイルごとに入力します。</translation>
</message>
<message>
<location filename="../../app/pages/ring/use_forms.py" />
<source>Import cards for {code}</source>
<translation>{code} へのカードの取り込み</translation>
</message>
<message>
<location filename="../../app/pages/ring/use_forms.py" />
<source>As in 2026-03-31 08:30</source>
<translation>例: 2026-03-31 08:30</translation>
</message>
<message>
<location filename="../../app/pages/ring/use_forms.py" />
<source>The same as the other hand</source>
<translation>もう一方の手と同じ</translation>
</message>
<message>
<location filename="../../app/pages/ring/use_forms.py" />
<source>Switched on</source>
<translation>電源を入れた日時</translation>
</message>
<message>
<location filename="../../app/pages/ring/use_forms.py" />
<source>The last one before it was switched on</source>
<translation>電源を入れる前の最新のもの</translation>
</message>
<message>
<location filename="../../app/pages/ring/use_forms.py" />
<source>Ring cards</source>
<translation>指輪のカード</translation>
</message>
<message>
<location filename="../../app/pages/ring/use_forms.py" />
<source>They apply to this recording. Its samples stay as they are.</source>
<translation>この記録に適用します。サンプルは変更しません。</translation>
</message>
<message>
<location filename="../../app/pages/ring/use_forms.py" />
<source>{hand}: switched on</source>
<translation>{hand}: 電源を入れた日時</translation>
</message>
<message>
<location filename="../../app/pages/ring/use_forms.py" />
<source>As before</source>
<translation>変更しない</translation>
</message>
<message>
<location filename="../../app/pages/ring/use_forms.py" />
<source>{hand}: calibration</source>
<translation>{hand}: 較正</translation>
</message>
<message>
<location filename="../../app/pages/ring/use_forms.py" />
<source>Least movement counted [deg]</source>
<translation>数える最小の動き [deg]</translation>
</message>
<message>
<location filename="../../app/pages/ring/use_forms.py" />
<source>Least arm use [g]</source>
<translation>上肢の使用のしきい値 [g]</translation>
</message>
<message>
<location filename="../../app/pages/ring/use_forms.py" />
<source>Not worn after stillness of [min]</source>
<translation>非装着とみなす静止時間 [min]</translation>
</message>
<message>
<location filename="../../app/pages/ring/use_forms.py" />
<source>Hold angles within the outer poses</source>
<translation>角度を較正範囲内に制限する</translation>
</message>
<message>
<location filename="../../app/pages/ring/use_forms.py" />
<source>Follow the drift of the straight finger's reading</source>
<translation>伸展位の値のドリフトに追従する</translation>
</message>
<message>
<location filename="../../app/pages/ring/use_forms.py" />
<source>Align the two cards by the arms' movements</source>
<translation>両腕の動きで 2 枚のカードの時刻を合わせる</translation>
</message>
<message>
<location filename="../../app/pages/ring/use_forms.py" />
<source>Write the times as hours, minutes and seconds, as in 1:05:30.</source>
<translation>時間は 1:05:30 のように、時、分、秒で書いてください。</translation>
</message>
<message>
<location filename="../../app/pages/ring/use_forms.py" />
<source>Six tasks from this start</source>
<translation>この開始時点から 6 課題</translation>
</message>
<message>
<location filename="../../app/pages/ring/use_forms.py" />
<source>The published ones, 5 min each</source>
<translation>発表された課題、各 5 分</translation>
</message>
<message>
<location filename="../../app/pages/ring/use_tab.py" />
<source>Import cards…</source>
<translation>カードを取り込む…</translation>
</message>
<message>
<location filename="../../app/pages/ring/use_tab.py" />
<source>Calibrate a ring on each hand, send them home, and import the cards when they come back.</source>
<translation>両手の指輪を較正して自宅で着けてもらい、返却後にカードを取り込みます。</translation>
</message>
<message>
<location filename="../../app/pages/ring/use_tab.py" />
<source>No cards in this visit yet</source>
<translation>この測定日にはまだカードがありません</translation>
</message>
<message>
<location filename="../../app/pages/ring/use_tab.py" />
<source>The recording is safe. Calibrate the ring or change the settings, and choose it again.</source>
<translation>記録は無事です。指輪を較正するか設定を変えて、選び直してください。</translation>
</message>
<message>
<location filename="../../app/pages/ring/use_tab.py" />
<source>No use to show</source>
<translation>表示する使用量がありません</translation>
</message>
<message>
<location filename="../../app/pages/ring/words.py" />
<source>Eat from three dishes with chopsticks.</source>
<translation>箸で 3 つの皿から食べてください。</translation>
</message>
<message>
<location filename="../../app/pages/ring/words.py" />
<source>Wipe a table of 70 by 70 cm with a cloth.</source>
<translation>70 × 70 cm の机を布で拭いてください。</translation>
</message>
<message>
<location filename="../../app/pages/ring/words.py" />
<source>Type with both hands.</source>
<translation>両手でタイピングしてください。</translation>
</message>
<message>
<location filename="../../app/pages/ring/words.py" />
<source>Copy a text with a pen.</source>
<translation>ペンで文章を書き写してください。</translation>
</message>
<message>
<location filename="../../app/pages/ring/words.py" />
<source>With both hands, fold a cloth in four and open it.</source>
<translation>両手で布を四つ折りにし、広げてください。</translation>
</message>
<message>
<location filename="../../app/pages/ring/words.py" />
<source>Put ten pegs into their holes, and take them out again.</source>
<translation>10 本のペグを穴に挿し、抜いてください。</translation>
</message>
<message>
<location filename="../../app/pages/ring/words.py" />
<source>{date} {time}, {count} poses</source>
<translation>{date} {time}、{count} 姿勢</translation>
</message>
<message>
<location filename="../../app/pages/sensors/box_picture.py" />
<source>Slide it once around</source>
<translation>滑らせて 1 回転</translation>
</message>
<message>
<location filename="../../app/pages/sensors/box_picture.py" />
<source>Tip it onto another face</source>
<translation>別の面に倒す</translation>
</message>
<message>
<location filename="../../app/pages/sensors/box_picture.py" />
<source>Hands off for 3 s</source>
<translation>手を離して 3 秒</translation>
</message>
<message>
<location filename="../../app/pages/sensors/box_picture.py" />
<source>Slowly, upside down too</source>
<translation>ゆっくり、裏返しも</translation>
</message>
<message>
<location filename="../../app/pages/sensors/box_picture.py" />
<source>Nothing may shake the table</source>
<translation>机を揺らさないでください</translation>
</message>
<message>
<location filename="../../app/pages/sensors/coverage_picture.py" />
<source>The directions that the field has pointed in will show here.</source>
<translation>磁場が向いた方向をここに表示します。</translation>
</message>
<message>
<location filename="../../app/pages/sensors/coverage_picture.py" />
<source>{share:.0%} of all directions seen. Hollow patches are missing.</source>
<translation>全方向の {share:.0%} を測定済み。白抜きは未測定です。</translation>
</message>
<message>
<location filename="../../app/pages/sensors/coverage_picture.py" />
<source>Field towards +z</source>
<translation>磁場が +z 側</translation>
</message>
<message>
<location filename="../../app/pages/sensors/coverage_picture.py" />
<source>Field towards −z</source>
<translation>磁場が −z 側</translation>
</message>
<message>
<location filename="../../app/pages/sensors/files_form.py" />
<source>Noise is measured from one rest. Choose one file.</source>
<translation>雑音は 1 回の静止記録から求めます。ファイルを 1 つ選んでください。</translation>
</message>
<message>
<location filename="../../app/pages/sensors/files_form.py" />
<source>Files chosen: {count}.</source>
<translation>選択したファイル: {count} 個。</translation>
</message>
<message>
<location filename="../../app/pages/sensors/files_form.py" />
<source>Measure it from the turns</source>
<translation>回転から測定する</translation>
</message>
<message>
<location filename="../../app/pages/sensors/files_form.py" />
<source>Leave it at 1: no turns were made</source>
<translation>1 のままにする（回転なし）</translation>
</message>
<message>
<location filename="../../app/pages/sensors/files_form.py" />
<source>Gyroscope scale</source>
<translation>ジャイロセンサの感度</translation>
</message>
<message>
<location filename="../../app/pages/sensors/files_form.py" />
<source>Local gravity [m/s²]</source>
<translation>現地の重力加速度 [m/s²]</translation>
</message>
<message>
<location filename="../../app/pages/sensors/files_form.py" />
<source>Magnetic field in</source>
<translation>磁場の単位</translation>
</message>
<message>
<location filename="../../app/pages/sensors/files_form.py" />
<source>Gravity on Earth is 9.76 to 9.84 m/s². Give it in that unit.</source>
<translation>地上の重力加速度は 9.76〜9.84 m/s² です。この単位で入力してください。</translation>
</message>
<message>
<location filename="../../app/pages/sensors/guide.py" />
<source>With turns</source>
<translation>回転も行う</translation>
</message>
<message>
<location filename="../../app/pages/sensors/guide.py" />
<source>Rest for</source>
<translation>静止時間</translation>
</message>
<message>
<location filename="../../app/pages/sensors/guide.py" />
<source>min</source>
<translation>分</translation>
</message>
<message>
<location filename="../../app/pages/sensors/guide.py" />
<source>Fix the sensors in a square box, and lay it on a level table.</source>
<translation>センサを直方体の箱に固定し、水平な机に置いてください。</translation>
</message>
<message>
<location filename="../../app/pages/sensors/guide.py" />
<source>Rest it on each face for 3 s, and slide it once around with each axis upright.</source>
<translation>各面で 3 秒静止させ、各軸を鉛直にして、滑らせながら 1 回転させてください。</translation>
</message>
<message>
<location filename="../../app/pages/sensors/guide.py" />
<source>Rest it on each of its six faces for 3 s.</source>
<translation>6 つの面それぞれで 3 秒静止させてください。</translation>
</message>
<message>
<location filename="../../app/pages/sensors/guide.py" />
<source>Hands off.</source>
<translation>手を離してください。</translation>
</message>
<message>
<location filename="../../app/pages/sensors/guide.py" />
<source>Hold the sensors, mounted as they will be worn, away from iron and magnets.</source>
<translation>装着時と同じ状態のセンサを、鉄や磁石から離して持ってください。</translation>
</message>
<message>
<location filename="../../app/pages/sensors/guide.py" />
<source>Turn them every way until the patches are filled; then press Stop.</source>
<translation>すべての区画が埋まるまであらゆる向きに回し、「停止」を押してください。</translation>
</message>
<message>
<location filename="../../app/pages/sensors/guide.py" />
<source>Get ready to turn them.</source>
<translation>回す準備をしてください。</translation>
</message>
<message>
<location filename="../../app/pages/sensors/guide.py" />
<source>Lay the warmed-up sensors on a firm table.</source>
<translation>暖機したセンサを安定した机に置いてください。</translation>
</message>
<message>
<location filename="../../app/pages/sensors/guide.py" />
<source>Touch neither the sensors nor the table.</source>
<translation>センサにも机にも触れないでください。</translation>
</message>
<message>
<location filename="../../app/pages/sensors/guide.py" />
<source>Connect the sensors on the Record page, or choose From files.</source>
<translation>「記録」ページでセンサを接続するか、「ファイルから」を選んでください。</translation>
</message>
<message>
<location filename="../../app/pages/sensors/guide.py" />
<source>That is enough. Press Stop.</source>
<translation>十分です。「停止」を押してください。</translation>
</message>
<message>
<location filename="../../app/pages/sensors/guide.py" />
<source>The measurement was cancelled.</source>
<translation>測定をキャンセルしました。</translation>
</message>
<message>
<location filename="../../app/pages/sensors/guide.py" />
<source>Continue shows the curves and figures.</source>
<translation>「次へ」で曲線と数値を表示します。</translation>
</message>
<message>
<location filename="../../app/pages/sensors/guide.py" />
<source>The data is simulated, so Continue shows the result without keeping it.</source>
<translation>模擬データのため、「次へ」では結果を表示するだけで保存しません。</translation>
</message>
<message>
<location filename="../../app/pages/sensors/guide.py" />
<source>Some sensors failed. Continue keeps the result of the others.</source>
<translation>一部のセンサで失敗しました。「次へ」で、ほかのセンサの結果を保存します。</translation>
</message>
<message>
<location filename="../../app/pages/sensors/guide.py" />
<source>Measured, but read the warnings. Continue keeps the result.</source>
<translation>測定できましたが、警告を確認してください。「次へ」で結果を保存します。</translation>
</message>
<message>
<location filename="../../app/pages/sensors/guide.py" />
<source>A good calibration. Continue keeps it.</source>
<translation>良好な較正です。「次へ」で保存します。</translation>
</message>
<message>
<location filename="../../app/pages/sensors/guide.py" />
<source>{passed} of {count} measured</source>
<translation>{count} 個中 {passed} 個を測定</translation>
</message>
<message>
<location filename="../../app/pages/sensors/guide.py" />
<source>Nothing could be measured, so nothing has changed.</source>
<translation>何も測定できなかったため、変更はありません。</translation>
</message>
<message>
<location filename="../../app/pages/sensors/noise_view.py" />
<source>Averaging time [s]</source>
<translation>平均化時間 [s]</translation>
</message>
<message>
<location filename="../../app/pages/sensors/noise_view.py" />
<source>Export noise…</source>
<translation>雑音を書き出す…</translation>
</message>
<message>
<location filename="../../app/pages/sensors/noise_view.py" />
<source>Allan deviation [{unit}]</source>
<translation>アラン偏差 [{unit}]</translation>
</message>
<message>
<location filename="../../app/pages/sensors/noise_view.py" />
<source>Term</source>
<translation>項</translation>
</message>
<message>
<location filename="../../app/pages/sensors/noise_view.py" />
<source>Noise figures</source>
<translation>雑音特性</translation>
</message>
<message>
<location filename="../../app/pages/sensors/noise_view.py" />
<source>Accelerometer</source>
<translation>加速度センサ</translation>
</message>
<message>
<location filename="../../app/pages/sensors/noise_view.py" />
<source>Gyroscope</source>
<translation>ジャイロセンサ</translation>
</message>
<message>
<location filename="../../app/pages/sensors/noise_view.py" />
<source>{seconds:.0f} s at rest</source>
<translation>静止 {seconds:.0f} 秒</translation>
</message>
<message>
<location filename="../../app/pages/sensors/noise_view.py" />
<source>Acc.</source>
<translation>加速度</translation>
</message>
<message>
<location filename="../../app/pages/sensors/noise_view.py" />
<source>Gyr.</source>
<translation>角速度</translation>
</message>
<message>
<location filename="../../app/pages/sensors/noise_view.py" />
<source>{of} white noise [{unit}/√Hz]</source>
<translation>{of}の白色雑音 [{unit}/√Hz]</translation>
</message>
<message>
<location filename="../../app/pages/sensors/noise_view.py" />
<source>{of} bias instability [{unit}]</source>
<translation>{of}のバイアス不安定性 [{unit}]</translation>
</message>
<message>
<location filename="../../app/pages/sensors/noise_view.py" />
<source>{of} random walk [{unit}/√s]</source>
<translation>{of}のランダムウォーク [{unit}/√s]</translation>
</message>
<message>
<location filename="../../app/pages/sensors/noise_view.py" />
<source>The curves and figures were written to {folder}.</source>
<translation>曲線と数値を {folder} に書き出しました。</translation>
</message>
<message>
<location filename="../../app/pages/sensors/page.py" />
<source>Accelerometer and gyroscope. About 2 minutes.</source>
<translation>加速度とジャイロ。約 2 分。</translation>
</message>
<message>
<location filename="../../app/pages/sensors/page.py" />
<source>Hard and soft iron. About half a minute.</source>
<translation>ハード・ソフトアイアン。約 30 秒。</translation>
</message>
<message>
<location filename="../../app/pages/sensors/page.py" />
<source>Optional: Allan deviation. A minute or more.</source>
<translation>任意: アラン偏差。1 分以上。</translation>
</message>
<message>
<location filename="../../app/pages/sensors/page.py" />
<source>Load…</source>
<translation>読み込む…</translation>
</message>
<message>
<location filename="../../app/pages/sensors/page.py" />
<source>Clear…</source>
<translation>消去…</translation>
</message>
<message>
<location filename="../../app/pages/sensors/page.py" />
<source>Noise</source>
<translation>雑音</translation>
</message>
<message>
<location filename="../../app/pages/sensors/page.py" />
<source>No sensor is calibrated yet</source>
<translation>較正済みのセンサはまだありません</translation>
</message>
<message>
<location filename="../../app/pages/sensors/page.py" />
<source>Do this once for each set of sensors. Begin with faces and turns, or load a calibration.</source>
<translation>センサのセットごとに 1 回行います。「六面と回転」から始めるか、較正を読み込んでください。</translation>
</message>
<message>
<location filename="../../app/pages/sensors/page.py" />
<source>No noise measured yet</source>
<translation>雑音はまだ測定していません</translation>
</message>
<message>
<location filename="../../app/pages/sensors/page.py" />
<source>Start Noise, or give it the file of a long rest.</source>
<translation>「雑音」を開始するか、長い静止記録のファイルを指定してください。</translation>
</message>
<message>
<location filename="../../app/pages/sensors/page.py" />
<source>Load a calibration, or clear this one.</source>
<translation>較正を読み込むか、現在の較正を消去してください。</translation>
</message>
<message>
<location filename="../../app/pages/sensors/page.py" />
<source>Load a calibration</source>
<translation>較正の読み込み</translation>
</message>
<message>
<location filename="../../app/pages/sensors/page.py" />
<source>That calibration holds no sensor. Choose another file.</source>
<translation>その較正にはセンサが含まれていません。別のファイルを選んでください。</translation>
</message>
<message>
<location filename="../../app/pages/sensors/page.py" />
<source>That calibration comes from simulated data, so it is not kept.</source>
<translation>その較正は模擬データによるため、保存しません。</translation>
</message>
<message>
<location filename="../../app/pages/sensors/page.py" />
<source>The present one is lost unless you have exported it.</source>
<translation>現在の較正は、書き出していなければ失われます。</translation>
</message>
<message>
<location filename="../../app/pages/sensors/page.py" />
<source>Replace the calibration?</source>
<translation>較正を置き換えますか？</translation>
</message>
<message>
<location filename="../../app/pages/sensors/page.py" />
<source>Replace</source>
<translation>置き換える</translation>
</message>
<message>
<location filename="../../app/pages/sensors/page.py" />
<source>Export the calibration</source>
<translation>較正の書き出し</translation>
</message>
<message>
<location filename="../../app/pages/sensors/page.py" />
<source>The calibration was written to {file}.</source>
<translation>較正を {file} に書き出しました。</translation>
</message>
<message>
<location filename="../../app/pages/sensors/page.py" />
<source>Samples will be used as they come. Export it first if you may need it again.</source>
<translation>サンプルを補正せずに使うようになります。再び使う可能性があれば、先に書き出してください。</translation>
</message>
<message>
<location filename="../../app/pages/sensors/page.py" />
<source>Clear the calibration?</source>
<translation>較正を消去しますか？</translation>
</message>
<message>
<location filename="../../app/pages/sensors/page.py" />
<source>Calibrations</source>
<translation>較正</translation>
</message>
<message>
<location filename="../../app/pages/sensors/sensor_table.py" />
<source>Accelerometer
offset x y z [m/s²]</source>
<translation>加速度の
オフセット x y z [m/s²]</translation>
</message>
<message>
<location filename="../../app/pages/sensors/sensor_table.py" />
<source>Accelerometer
scale x y z</source>
<translation>加速度の
感度 x y z</translation>
</message>
<message>
<location filename="../../app/pages/sensors/sensor_table.py" />
<source>Gyroscope
offset x y z [deg/s]</source>
<translation>ジャイロの
オフセット x y z [deg/s]</translation>
</message>
<message>
<location filename="../../app/pages/sensors/sensor_table.py" />
<source>Gyroscope
scale x y z</source>
<translation>ジャイロの
感度 x y z</translation>
</message>
<message>
<location filename="../../app/pages/sensors/sensor_table.py" />
<source>Magnetometer
offset x y z [µT]</source>
<translation>地磁気の
オフセット x y z [µT]</translation>
</message>
<message>
<location filename="../../app/pages/sensors/sensor_table.py" />
<source>Coverage
[%]</source>
<translation>網羅率
[%]</translation>
</message>
<message>
<location filename="../../app/pages/sensors/sensor_table.py" />
<source>Cross-axis terms xy xz yz: {terms}.</source>
<translation>他軸感度 xy xz yz: {terms}。</translation>
</message>
<message>
<location filename="../../app/pages/sensors/sensor_table.py" />
<source>Field {field:.1f} µT, spread {spread:.1%}.</source>
<translation>磁場 {field:.1f} µT、ばらつき {spread:.1%}。</translation>
</message>
<message>
<location filename="../../app/pages/sensors/sensor_table.py" />
<source>From {sources}.</source>
<translation>出所: {sources}。</translation>
</message>
<message>
<location filename="../../app/pages/sensors/sensor_table.py" />
<source>Its samples are used as they come. Begin with faces and turns.</source>
<translation>サンプルを補正せずに使います。「六面と回転」から始めてください。</translation>
</message>
<message>
<location filename="../../app/pages/sensors/sensor_table.py" />
<source>Simulated, not kept</source>
<translation>模擬（未保存）</translation>
</message>
<message>
<location filename="../../app/pages/sensors/sensor_table.py" />
<source>Last try failed</source>
<translation>前回は失敗</translation>
</message>
<message>
<location filename="../../app/pages/sensors/sensor_table.py" />
<source>Not calibrated</source>
<translation>未較正</translation>
</message>
<message>
<location filename="../../app/pages/sensors/sensor_table.py" />
<source>Has warnings</source>
<translation>警告あり</translation>
</message>
<message>
<location filename="../../app/pages/sensors/sensor_table.py" />
<source>Magnetometer only</source>
<translation>地磁気のみ</translation>
</message>
<message>
<location filename="../../app/pages/sensors/sensor_table.py" />
<source>Calibrated</source>
<translation>較正済み</translation>
</message>
<message>
<location filename="../../app/pages/sensors/sensor_table.py" />
<source>{offset} (not µT)</source>
<translation>{offset}（µT 以外）</translation>
</message>
<message>
<location filename="../../app/pages/sensors/words.py" />
<source>No name</source>
<translation>名前なし</translation>
</message>
<message>
<location filename="../../app/pages/sensors/words.py" />
<source>Faces and turns</source>
<translation>六面と回転</translation>
</message>
<message>
<location filename="../../app/pages/sensors/words.py" />
<source>Magnetometer</source>
<translation>地磁気センサ</translation>
</message>
<message>
<location filename="../../app/pages/thumb/metronome.py" />
<source>Pull</source>
<translation>牽引</translation>
</message>
<message>
<location filename="../../app/pages/thumb/metronome.py" />
<source>Push</source>
<translation>押す</translation>
</message>
<message>
<location filename="../../app/pages/thumb/metronome.py" />
<source>Return</source>
<translation>戻す</translation>
</message>
<message>
<location filename="../../app/pages/thumb/metronome.py" />
<source>Beep at each change</source>
<translation>切り替えごとに音を鳴らす</translation>
</message>
<message>
<location filename="../../app/pages/thumb/metronome.py" />
<source>Fix the metacarpal, pinch the IP joint and lay your finger under the phalanx. Start the capture.</source>
<translation>中手骨を固定し、IP 関節をつまんで、基節骨の下に指を当てます。計測を開始してください。</translation>
</message>
<message>
<location filename="../../app/pages/thumb/metronome.py" />
<source>Thumb trial</source>
<translation>母指の試行</translation>
</message>
<message>
<location filename="../../app/pages/thumb/metronome.py" />
<source>Get ready.</source>
<translation>準備してください。</translation>
</message>
<message>
<location filename="../../app/pages/thumb/metronome.py" />
<source>Rest, with your finger just touching.</source>
<translation>指を軽く触れたまま、休んでください。</translation>
</message>
<message>
<location filename="../../app/pages/thumb/metronome.py" />
<source>Pull gently along the bone.</source>
<translation>骨に沿って軽く牽引してください。</translation>
</message>
<message>
<location filename="../../app/pages/thumb/metronome.py" />
<source>Push the phalanx slowly towards its back.</source>
<translation>基節骨を背側へゆっくり押してください。</translation>
</message>
<message>
<location filename="../../app/pages/thumb/metronome.py" />
<source>Let it slowly return.</source>
<translation>ゆっくり戻してください。</translation>
</message>
<message>
<location filename="../../app/pages/thumb/metronome.py" />
<source>Cycle {number} of {count}</source>
<translation>サイクル {number}/{count}</translation>
</message>
<message>
<location filename="../../app/pages/thumb/metronome.py" />
<source>{count} cycles of {seconds:g} s</source>
<translation>{seconds:g} 秒 × {count} サイクル</translation>
</message>
<message>
<location filename="../../app/pages/thumb/metronome.py" />
<source>Stop the capture and save its files. Continue imports them.</source>
<translation>計測を止めてファイルを保存してください。「次へ」で取り込みます。</translation>
</message>
<message>
<location filename="../../app/pages/thumb/page.py" />
<source>Metronome</source>
<translation>メトロノーム</translation>
</message>
<message>
<location filename="../../app/pages/thumb/page.py" />
<source>The recording is safe. Name its markers and its force under Settings, or import it again.</source>
<translation>記録は無事です。「設定」でマーカー名と力を指定するか、取り込み直してください。</translation>
</message>
<message>
<location filename="../../app/pages/thumb/page.py" />
<source>No thumb trial in this visit yet</source>
<translation>この測定日にはまだ母指の試行がありません</translation>
</message>
<message>
<location filename="../../app/pages/thumb/page.py" />
<source>Capture five cycles to the metronome, then import the markers and the force.</source>
<translation>メトロノームに合わせて 5 サイクル計測し、マーカーと力を取り込んでください。</translation>
</message>
<message>
<location filename="../../app/pages/thumb/page.py" />
<source>No stiffness to show</source>
<translation>表示する剛性がありません</translation>
</message>
<message>
<location filename="../../app/pages/thumb/page.py" />
<source>Import one trial: the markers, and the force if it has its own file</source>
<translation>1 試行の取り込み: マーカーと、別ファイルであれば力</translation>
</message>
<message>
<location filename="../../app/pages/thumb/plots.py" />
<source>Moment [N·mm]</source>
<translation>モーメント [N·mm]</translation>
</message>
<message>
<location filename="../../app/pages/thumb/result_view.py" />
<source>Force [N]</source>
<translation>力 [N]</translation>
</message>
<message>
<location filename="../../app/pages/thumb/result_view.py" />
<source>Glide [mm]</source>
<translation>滑り [mm]</translation>
</message>
<message>
<location filename="../../app/pages/thumb/result_view.py" />
<source>Form of the equation</source>
<translation>式の形</translation>
</message>
<message>
<location filename="../../app/pages/thumb/result_view.py" />
<source>Printed form</source>
<translation>論文の式</translation>
</message>
<message>
<location filename="../../app/pages/thumb/result_view.py" />
<source>Spring at the MP end</source>
<translation>ばねを MP 側の端に置く式</translation>
</message>
<message>
<location filename="../../app/pages/thumb/result_view.py" />
<source>Use
cycle</source>
<translation>採用</translation>
</message>
<message>
<location filename="../../app/pages/thumb/result_view.py" />
<source>k
[N/mm]</source>
<translation>k
[N/mm]</translation>
</message>
<message>
<location filename="../../app/pages/thumb/result_view.py" />
<source>R²</source>
<translation>R²</translation>
</message>
<message>
<location filename="../../app/pages/thumb/result_view.py" />
<source>Force
[N]</source>
<translation>力
[N]</translation>
</message>
<message>
<location filename="../../app/pages/thumb/result_view.py" />
<source>Glide
[mm]</source>
<translation>滑り
[mm]</translation>
</message>
<message>
<location filename="../../app/pages/thumb/result_view.py" />
<source>Cycles</source>
<translation>サイクル</translation>
</message>
<message>
<location filename="../../app/pages/thumb/result_view.py" />
<source>Thumb and force</source>
<translation>母指と力</translation>
</message>
<message>
<location filename="../../app/pages/thumb/result_view.py" />
<source>Fit</source>
<translation>当てはめ</translation>
</message>
<message>
<location filename="../../app/pages/thumb/result_view.py" />
<source>Stiffness k</source>
<translation>剛性 k</translation>
</message>
<message>
<location filename="../../app/pages/thumb/result_view.py" />
<source>{value} N/mm</source>
<translation>{value} N/mm</translation>
</message>
<message>
<location filename="../../app/pages/thumb/result_view.py" />
<source>Left thumb</source>
<translation>左母指</translation>
</message>
<message>
<location filename="../../app/pages/thumb/result_view.py" />
<source>Right thumb</source>
<translation>右母指</translation>
</message>
<message>
<location filename="../../app/pages/thumb/result_view.py" />
<source>Choose left or right under Settings.</source>
<translation>「設定」で左右を選んでください。</translation>
</message>
<message>
<location filename="../../app/pages/thumb/result_view.py" />
<source>R²: {share}</source>
<translation>R²: {share}</translation>
</message>
<message>
<location filename="../../app/pages/thumb/result_view.py" />
<source>Last visit, {date}: {value} N/mm</source>
<translation>前回（{date}）: {value} N/mm</translation>
</message>
<message>
<location filename="../../app/pages/thumb/result_view.py" />
<source>Nine healthy young adults had 0.86 to 2.83 N/mm in this form (Kitano 2019). That is no norm.</source>
<translation>この式では、健常な若年成人 9 名で 0.86〜2.83 N/mm でした（Kitano 2019）。基準値ではありません。</translation>
</message>
<message>
<location filename="../../app/pages/thumb/result_view.py" />
<source>This form has the spring where it acts. Do not compare it with the published values.</source>
<translation>この式は、ばねを実際に働く位置に置きます。発表された値とは比較しないでください。</translation>
</message>
<message>
<location filename="../../app/pages/thumb/result_view.py" />
<source>{force} N, glide {glide} mm</source>
<translation>{force} N、滑り {glide} mm</translation>
</message>
<message>
<location filename="../../app/pages/thumb/settings_form.py" />
<source>metacarpal, distal</source>
<translation>中手骨の遠位</translation>
</message>
<message>
<location filename="../../app/pages/thumb/settings_form.py" />
<source>metacarpal, proximal</source>
<translation>中手骨の近位</translation>
</message>
<message>
<location filename="../../app/pages/thumb/settings_form.py" />
<source>MP joint, one side</source>
<translation>MP 関節の一側</translation>
</message>
<message>
<location filename="../../app/pages/thumb/settings_form.py" />
<source>MP joint, other side</source>
<translation>MP 関節の反対側</translation>
</message>
<message>
<location filename="../../app/pages/thumb/settings_form.py" />
<source>phalanx, one side</source>
<translation>基節骨の一側</translation>
</message>
<message>
<location filename="../../app/pages/thumb/settings_form.py" />
<source>phalanx, other side</source>
<translation>基節骨の反対側</translation>
</message>
<message>
<location filename="../../app/pages/thumb/settings_form.py" />
<source>IP joint, one side</source>
<translation>IP 関節の一側</translation>
</message>
<message>
<location filename="../../app/pages/thumb/settings_form.py" />
<source>IP joint, other side</source>
<translation>IP 関節の反対側</translation>
</message>
<message>
<location filename="../../app/pages/thumb/settings_form.py" />
<source>back of the phalanx</source>
<translation>基節骨の背側</translation>
</message>
<message>
<location filename="../../app/pages/thumb/settings_form.py" />
<source>therapist's fingertip</source>
<translation>療法士の指先</translation>
</message>
<message>
<location filename="../../app/pages/thumb/settings_form.py" />
<source>force sensor, distal</source>
<translation>力センサの遠位</translation>
</message>
<message>
<location filename="../../app/pages/thumb/settings_form.py" />
<source>force sensor, over the pad</source>
<translation>力センサの指腹上</translation>
</message>
<message>
<location filename="../../app/pages/thumb/settings_form.py" />
<source>Thumb settings</source>
<translation>母指の設定</translation>
</message>
<message>
<location filename="../../app/pages/thumb/settings_form.py" />
<source>Unknown</source>
<translation>不明</translation>
</message>
<message>
<location filename="../../app/pages/thumb/settings_form.py" />
<source>Find it by its name or unit</source>
<translation>名前または単位から探す</translation>
</message>
<message>
<location filename="../../app/pages/thumb/settings_form.py" />
<source>Force channel</source>
<translation>力のチャネル</translation>
</message>
<message>
<location filename="../../app/pages/thumb/settings_form.py" />
<source>Newtons for each unit</source>
<translation>1 単位あたりのニュートン数</translation>
</message>
<message>
<location filename="../../app/pages/thumb/settings_form.py" />
<source>Only if it is not in newtons</source>
<translation>ニュートン以外の場合のみ</translation>
</message>
<message>
<location filename="../../app/pages/thumb/settings_form.py" />
<source>Align the force by the movement</source>
<translation>動きに合わせて力の時刻を合わせる</translation>
</message>
<message>
<location filename="../../app/pages/thumb/settings_form.py" />
<source>Added to the force's times</source>
<translation>力の時刻に加算します</translation>
</message>
<message>
<location filename="../../app/pages/thumb/settings_form.py" />
<source>Fill gaps up to [s]</source>
<translation>補間する欠測の上限 [s]</translation>
</message>
<message>
<location filename="../../app/pages/thumb/settings_form.py" />
<source>Phalanx mass [g]</source>
<translation>基節の質量 [g]</translation>
</message>
<message>
<location filename="../../app/pages/thumb/settings_form.py" />
<source>Empty leaves it out</source>
<translation>空欄なら考慮しません</translation>
</message>
<message>
<location filename="../../app/pages/thumb/settings_form.py" />
<source>Upward axis, for its weight</source>
<translation>重さの計算に使う上向きの軸</translation>
</message>
<message>
<location filename="../../app/report/asking.py" />
<source>Report for {code}</source>
<translation>{code} の報告書</translation>
</message>
<message>
<location filename="../../app/report/asking.py" />
<source>A page for each kind of measurement, compared with the visit before.</source>
<translation>測定の種類ごとに 1 ページで、前回と比較します。</translation>
</message>
<message>
<location filename="../../app/report/asking.py" />
<source>Up to the visit of</source>
<translation>対象とする最後の測定日</translation>
</message>
<message>
<location filename="../../app/report/asking.py" />
<source>Afterwards</source>
<translation>保存後</translation>
</message>
<message>
<location filename="../../app/report/asking.py" />
<source>Open it, to read or print</source>
<translation>開いて閲覧・印刷する</translation>
</message>
<message>
<location filename="../../app/report/asking.py" />
<source>Only save it</source>
<translation>保存のみ</translation>
</message>
<message>
<location filename="../../app/report/asking.py" />
<source>No program here opens a PDF. Install a viewer, or copy the file.</source>
<translation>PDF を開けるプログラムがありません。ビューアをインストールするか、ファイルをコピーしてください。</translation>
</message>
<message>
<location filename="../../app/report/asking.py" />
<source>Writing the report…</source>
<translation>報告書を作成中…</translation>
</message>
<message>
<location filename="../../app/report/asking.py" />
<source>Save…</source>
<translation>保存…</translation>
</message>
<message>
<location filename="../../app/report/asking.py" />
<source>Table of all participants</source>
<translation>全対象者の表</translation>
</message>
<message>
<location filename="../../app/report/asking.py" />
<source>Every measure of every visit, for statistics.</source>
<translation>統計用に、全測定日の全指標を書き出します。</translation>
</message>
<message>
<location filename="../../app/report/asking.py" />
<source>A row for</source>
<translation>1 行の単位</translation>
</message>
<message>
<location filename="../../app/report/asking.py" />
<source>Each visit (wide)</source>
<translation>測定日（横長）</translation>
</message>
<message>
<location filename="../../app/report/asking.py" />
<source>Each value (long)</source>
<translation>値（縦長）</translation>
</message>
<message>
<location filename="../../app/report/asking.py" />
<source>Format</source>
<translation>形式</translation>
</message>
<message>
<location filename="../../app/report/asking.py" />
<source>Leave out</source>
<translation>含めない</translation>
</message>
<message>
<location filename="../../app/report/asking.py" />
<source>Include</source>
<translation>含める</translation>
</message>
<message>
<location filename="../../app/report/asking.py" />
<source>{file} was written.</source>
<translation>{file} を書き出しました。</translation>
</message>
<message>
<location filename="../../app/report/blocks.py" />
<source>Method: {method}.</source>
<translation>手法: {method}。</translation>
</message>
<message>
<location filename="../../app/report/blocks.py" />
<source>A change is a plain difference, and may lie within the error of measurement.</source>
<translation>変化は単純な差で、測定誤差の範囲内の場合があります。</translation>
</message>
<message>
<location filename="../../app/report/blocks.py" />
<source>Analysed by Teashi {version}. Recordings ({count}): {ids}</source>
<translation>Teashi {version} で解析。記録（{count} 件）: {ids}</translation>
</message>
<message>
<location filename="../../app/report/blocks.py" />
<source>No recording of this participant has a result yet.</source>
<translation>この対象者には、結果のある記録がまだありません。</translation>
</message>
<message>
<location filename="../../app/report/blocks.py" />
<source>More warnings, which the window shows: {count}.</source>
<translation>その他の警告（ウィンドウに表示）: {count} 件。</translation>
</message>
<message>
<location filename="../../app/report/blocks.py" />
<source>Last visit {value} ({change})</source>
<translation>前回 {value}（{change}）</translation>
</message>
<message>
<location filename="../../app/report/blocks.py" />
<source>Reference {values}</source>
<translation>参考値 {values}</translation>
</message>
<message>
<location filename="../../app/report/blocks.py" />
<source>This visit</source>
<translation>今回</translation>
</message>
<message>
<location filename="../../app/report/blocks.py" />
<source>Reference values</source>
<translation>参考値</translation>
</message>
<message>
<location filename="../../app/report/pdf.py" />
<source>No Japanese font is installed, so some letters are missing. Install Noto Sans CJK.</source>
<translation>日本語フォントがないため、一部の文字が表示されません。Noto Sans CJK をインストールしてください。</translation>
</message>
<message>
<location filename="../../app/report/pdf.py" />
<source>Visit of {date}</source>
<translation>測定日 {date}</translation>
</message>
<message>
<location filename="../../app/report/pdf.py" />
<source>Simulated data</source>
<translation>模擬データ</translation>
</message>
<message>
<location filename="../../app/report/pdf.py" />
<source>Affected side: {side}</source>
<translation>患側: {side}</translation>
</message>
<message>
<location filename="../../app/report/pdf.py" />
<source>Printed {date}</source>
<translation>出力日 {date}</translation>
</message>
<message>
<location filename="../../app/report/pdf.py" />
<source>A research tool, not a medical device</source>
<translation>研究用ツールです。医療機器ではありません</translation>
</message>
<message>
<location filename="../../app/report/words.py" />
<source>File {number}</source>
<translation>ファイル {number}</translation>
</message>
<message>
<location filename="../../app/report/words.py" />
<source>steps/min</source>
<translation>歩/分</translation>
</message>
<message>
<location filename="../../app/report/words.py" />
<source>{title} [{unit}]</source>
<translation>{title} [{unit}]</translation>
</message>
<message>
<location filename="../../app/report/words.py" />
<source>{side} (affected)</source>
<translation>{side}（患側）</translation>
</message>
<message>
<location filename="../../app/report/words.py" />
<source>{side} (unaffected)</source>
<translation>{side}（健側）</translation>
</message>
<message>
<location filename="../../app/safekeeping.py" />
<source>Everything goes into one new file, names included, and it is not encrypted. Keep it on another disk, under lock. Erasing a participant later does not erase them from backups.</source>
<translation>氏名を含むすべてを、暗号化せずに 1 つの新しいファイルに保存します。別のディスクに置き、施錠して保管してください。後で対象者を消去しても、バックアップからは消えません。</translation>
</message>
<message>
<location filename="../../app/safekeeping.py" />
<source>Back up the study</source>
<translation>スタディのバックアップ</translation>
</message>
<message>
<location filename="../../app/safekeeping.py" />
<source>The study was backed up to {file}.</source>
<translation>スタディを {file} にバックアップしました。</translation>
</message>
<message>
<location filename="../../app/safekeeping.py" />
<source>Backing up…</source>
<translation>バックアップ中…</translation>
</message>
<message>
<location filename="../../app/safekeeping.py" />
<source>Choose a folder…</source>
<translation>フォルダーを選ぶ…</translation>
</message>
<message>
<location filename="../../app/safekeeping.py" />
<source>Backups</source>
<translation>バックアップ</translation>
</message>
<message>
<location filename="../../app/safekeeping.py" />
<source>Choose the backup</source>
<translation>バックアップを選択</translation>
</message>
<message>
<location filename="../../app/safekeeping.py" />
<source>Name the restored study's folder</source>
<translation>復元先のフォルダー名</translation>
</message>
<message>
<location filename="../../app/safekeeping.py" />
<source>The backup was restored to {folder}, which is now the open study.</source>
<translation>バックアップを {folder} に復元し、そのスタディを開きました。</translation>
</message>
<message>
<location filename="../../app/safekeeping.py" />
<source>Restoring…</source>
<translation>復元中…</translation>
</message>
<message>
<location filename="../../app/safekeeping.py" />
<source>Recordings verified: {count}. Problems: {problems}.</source>
<translation>検証した記録: {count} 件。問題: {problems} 件。</translation>
</message>
<message>
<location filename="../../app/safekeeping.py" />
<source>Recordings that had no checksums to compare with: {count}.</source>
<translation>照合するチェックサムのなかった記録: {count} 件。</translation>
</message>
<message>
<location filename="../../app/safekeeping.py" />
<source>Verifying…</source>
<translation>検証中…</translation>
</message>
<message>
<location filename="../../app/stage.py" />
<source>The first analysis after installing takes some seconds longer.</source>
<translation>インストール後の最初の解析は、数秒長くかかります。</translation>
</message>
<message>
<location filename="../../app/stage.py" />
<source>Study &gt; Verify checks the other recordings. An export still gives what is left of this one.</source>
<translation>他の記録は「スタディ」&gt;「検証」で確認できます。この記録の残っている部分は書き出せます。</translation>
</message>
<message>
<location filename="../../app/stage.py" />
<source>The recording is damaged or missing</source>
<translation>記録が破損しているか、見つかりません</translation>
</message>
<message>
<location filename="../../app/stage.py" />
<source>The analysis was cancelled.</source>
<translation>解析をキャンセルしました。</translation>
</message>
<message>
<location filename="../../app/status_strip.py" />
<source>{name} (simulated)</source>
<translation>{name}（模擬）</translation>
</message>
<message>
<location filename="../../app/status_strip.py" />
<source>{size:.1f} GB free</source>
<translation>空き {size:.1f} GB</translation>
</message>
<message>
<location filename="../../app/status_strip.py" />
<source>The study's folder cannot be reached</source>
<translation>スタディのフォルダーにアクセスできません</translation>
</message>
<message>
<location filename="../../app/transfers.py" />
<source>Export all recordings</source>
<translation>すべての記録の書き出し</translation>
</message>
<message>
<location filename="../../app/transfers.py" />
<source>Export the recording</source>
<translation>記録の書き出し</translation>
</message>
<message>
<location filename="../../app/transfers.py" />
<source>Files are named by the participant's code.</source>
<translation>ファイル名には対象者の ID を使います。</translation>
</message>
<message>
<location filename="../../app/transfers.py" />
<source>Strides, path and summary are always written as plain tables too.</source>
<translation>重複歩、軌跡、概要は、常に標準の表としても書き出します。</translation>
</message>
<message>
<location filename="../../app/transfers.py" />
<source>Angles, joints and ranges are always written as plain tables too, with the model.</source>
<translation>角度、関節位置、可動域は、モデルとともに常に標準の表としても書き出します。</translation>
</message>
<message>
<location filename="../../app/transfers.py" />
<source>Export the result</source>
<translation>結果の書き出し</translation>
</message>
<message>
<location filename="../../app/transfers.py" />
<source>BVH animation (.bvh)</source>
<translation>BVH アニメーション (.bvh)</translation>
</message>
<message>
<location filename="../../app/transfers.py" />
<source>BIDS data set</source>
<translation>BIDS データセット</translation>
</message>
<message>
<location filename="../../app/window.py" />
<source>A recording is running</source>
<translation>記録中です</translation>
</message>
<message>
<location filename="../../app/window.py" />
<source>It will be stopped and saved.</source>
<translation>記録を停止して保存します。</translation>
</message>
<message>
<location filename="../../app/window.py" />
<source>Stop and quit</source>
<translation>停止して終了</translation>
</message>
<message>
<location filename="../../app/window.py" />
<source>&amp;Study</source>
<translation>スタディ(&amp;S)</translation>
</message>
<message>
<location filename="../../app/window.py" />
<source>&amp;View</source>
<translation>表示(&amp;V)</translation>
</message>
<message>
<location filename="../../app/window.py" />
<source>&amp;Help</source>
<translation>ヘルプ(&amp;H)</translation>
</message>
<message>
<location filename="../../app/window.py" />
<source>New study…</source>
<translation>新しいスタディ…</translation>
</message>
<message>
<location filename="../../app/window.py" />
<source>Open study…</source>
<translation>スタディを開く…</translation>
</message>
<message>
<location filename="../../app/window.py" />
<source>Export all recordings…</source>
<translation>すべての記録を書き出す…</translation>
</message>
<message>
<location filename="../../app/window.py" />
<source>Analyse all recordings…</source>
<translation>すべての記録を解析…</translation>
</message>
<message>
<location filename="../../app/window.py" />
<source>Back up…</source>
<translation>バックアップ…</translation>
</message>
<message>
<location filename="../../app/window.py" />
<source>Restore a backup…</source>
<translation>バックアップから復元…</translation>
</message>
<message>
<location filename="../../app/window.py" />
<source>Verify</source>
<translation>検証</translation>
</message>
<message>
<location filename="../../app/window.py" />
<source>Start or stop recording</source>
<translation>記録の開始・停止</translation>
</message>
<message>
<location filename="../../app/window.py" />
<source>Set a marker</source>
<translation>マーカーを付ける</translation>
</message>
<message>
<location filename="../../app/window.py" />
<source>Quit</source>
<translation>終了</translation>
</message>
<message>
<location filename="../../app/window.py" />
<source>Dark theme</source>
<translation>ダークテーマ</translation>
</message>
<message>
<location filename="../../app/window.py" />
<source>Show the log</source>
<translation>ログを表示</translation>
</message>
<message>
<location filename="../../app/window.py" />
<source>About Teashi</source>
<translation>Teashi について</translation>
</message>
<message>
<location filename="../../app/window.py" />
<source>Name the new study's folder</source>
<translation>新しいスタディのフォルダー名</translation>
</message>
<message>
<location filename="../../app/window.py" />
<source>Open study</source>
<translation>スタディを開く</translation>
</message>
<message>
<location filename="../../app/window.py" />
<source>The window reopens. Devices are disconnected, and work in progress is cancelled.</source>
<translation>ウィンドウを開き直します。機器は切断され、実行中の処理はキャンセルされます。</translation>
</message>
<message>
<location filename="../../app/window.py" />
<source>Change the language</source>
<translation>言語の変更</translation>
</message>
<message>
<location filename="../../app/window.py" />
<source>Reopen</source>
<translation>開き直す</translation>
</message>
<message>
<location filename="../../app/window.py" />
<source>A research tool, not a medical device. It sends nothing anywhere. The gait analysis builds on patent JP 5421571 (K. Sagawa, Hirosaki University).

This study is in {folder}</source>
<translation>研究用ツールであり、医療機器ではありません。データを外部に送ることはありません。歩行解析は特許第 5421571 号（K. Sagawa、弘前大学）に基づいています。

このスタディの場所: {folder}</translation>
</message>
<message>
<location filename="../../app/wobble.py" />
<source>Remove a strap's wobble…</source>
<translation>ベルトの揺れを除去…</translation>
</message>
<message>
<location filename="../../app/wobble.py" />
<source>No mount has been measured for this participant. Do so on the Mounting page.</source>
<translation>この対象者の取り付けは測定されていません。「取り付け」ページで測定してください。</translation>
</message>
<message>
<location filename="../../app/wobble.py" />
<source>A model holds only while that sensor's strap stays as it was. The recording is not changed.</source>
<translation>モデルは、そのセンサのベルトを付け直さない間だけ有効です。記録は変更しません。</translation>
</message>
<message>
<location filename="../../app/wobble.py" />
<source>Remove a strap's wobble</source>
<translation>ベルトの揺れの除去</translation>
</message>
<message>
<location filename="../../app/wobble.py" />
<source>Those that the model names</source>
<translation>モデルが指定するセンサ</translation>
</message>
<message>
<location filename="../../app/wobble.py" />
<source>Model</source>
<translation>モデル</translation>
</message>
<message>
<location filename="../../app/wobble.py" />
<source>Analyse again</source>
<translation>解析し直す</translation>
</message>
<message>
<location filename="../../app/words.py" />
<source>From the file or column names</source>
<translation>ファイル名または列名から</translation>
</message>
<message>
<location filename="../../app/words.py" />
<source>Left foot</source>
<translation>左足</translation>
</message>
<message>
<location filename="../../app/words.py" />
<source>Right foot</source>
<translation>右足</translation>
</message>
<message>
<location filename="../../app/words.py" />
<source>Neither</source>
<translation>なし</translation>
</message>
<message>
<location filename="../../app/words.py" />
<source>Both</source>
<translation>両側</translation>
</message>
<message>
<location filename="../../app/words.py" />
<source>Recording now</source>
<translation>記録中</translation>
</message>
<message>
<location filename="../../app/words.py" />
<source>Interrupted</source>
<translation>中断</translation>
</message>
<message>
<location filename="../../app/words.py" />
<source>Waiting</source>
<translation>待機中</translation>
</message>
<message>
<location filename="../../app/words.py" />
<source>Silent</source>
<translation>無応答</translation>
</message>
<message>
<location filename="../../app/words.py" />
<source>Unplugged</source>
<translation>未接続</translation>
</message>
<message>
<location filename="../../app/words.py" />
<source>Ended</source>
<translation>終了</translation>
</message>
<message>
<location filename="../../app/words.py" />
<source>{rate:.1f} Hz</source>
<translation>{rate:.1f} Hz</translation>
</message>
<message>
<location filename="../../app/words.py" />
<source>{count} lost</source>
<translation>欠落 {count}</translation>
</message>
<message>
<location filename="../../app/words.py" />
<source>{count} garbled</source>
<translation>不正 {count}</translation>
</message>
<message>
<location filename="../../app/words.py" />
<source>gaps: {count}</source>
<translation>欠測 {count}</translation>
</message>
<message>
<location filename="../../app/workspace.py" />
<source>An interrupted recording of {code} was recovered.</source>
<translation>{code} の中断された記録を復旧しました。</translation>
</message>
<message>
<location filename="../../app/workspace.py" />
<source>Connect a device first.</source>
<translation>先に機器を接続してください。</translation>
</message>
</context>
</TS>
