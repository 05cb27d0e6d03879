"""Bring the translation files up to date with the source, and compile them.

Qt's lupdate cannot see the library's ``Message`` texts, so this collects them. Translate in Qt Linguist
(``pyside6-linguist resources/translations/teashi_ja.ts``), and run this again.
"""

import ast
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

from teashi.core.messages import without_flags

ROOT = Path(__file__).resolve().parents[1]
JAPANESE = ROOT / "resources" / "translations" / "teashi_ja.ts"


def sources() -> Iterator[tuple[str, ast.Module]]:
    """All that can put text in the window or a report. The command line is English."""
    for folder in ("core", "widgets", "app"):
        for path in sorted((ROOT / folder).rglob("*.py")):
            if path.parent.name != "commands":
                yield path.relative_to(ROOT).as_posix(), ast.parse(path.read_bytes())


def text_calls(tree: ast.AST) -> list[ast.Call]:
    calls = [node for node in ast.walk(tree) if isinstance(node, ast.Call)]
    own = [call for call in calls if getattr(call.func, "id", "") in ("tr", "Message", "Alarm", "Note")]
    return sorted(own, key=lambda call: (call.lineno, call.col_offset))


def collect() -> dict[str, str]:
    """Each text, with the first file that has it."""
    found: dict[str, str] = {}
    for name, tree in sources():
        for call in text_calls(tree):
            if isinstance(text := call.args[0], ast.Constant):
                found.setdefault(without_flags(str(text.value)), name)
    return found


def read(path: Path) -> dict[str, str]:
    """The finished translations."""
    return {
        message.findtext("source", ""): message.findtext("translation", "")
        for message in ElementTree.parse(path).iter("message")
        if message.find("translation[@type]") is None
    }


def write(path: Path, texts: dict[str, str], translations: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language="ja_JP", sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "Teashi"
    for text, file in texts.items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "location", filename=f"../../{file}")
        ElementTree.SubElement(message, "source").text = text
        state = {} if translations.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = translations.get(text)
    ElementTree.indent(root, "")
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    path.write_bytes(f"{head}{ElementTree.tostring(root, 'unicode')}\n".encode())


def main() -> int:
    texts, translations = collect(), read(JAPANESE)
    write(JAPANESE, texts, translations)
    subprocess.run([Path(sys.executable).with_name("pyside6-lrelease"), JAPANESE], check=True)
    return 1 if texts.keys() - translations.keys() else 0


if __name__ == "__main__":
    sys.exit(main())
