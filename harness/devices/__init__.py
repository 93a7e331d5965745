"""The shipped devices: a profile each, and the launcher of the real daemons."""
