"""The man page and the bash completion, made from the argument parsers at installation."""
