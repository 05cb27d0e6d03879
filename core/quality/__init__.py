"""What is wrong with a recording's rows and channels, judged once for every method."""
