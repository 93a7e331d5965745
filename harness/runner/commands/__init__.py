"""One module per user command; each has `register(subparsers)` and a row in cli.COMMANDS."""
