"""The runner: command line, lab and reports. It never builds, parses or judges a BGP message."""

VERSION = "0.1.0"
