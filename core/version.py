"""The one place that holds the software version."""

VERSION = "0.2.0"
