"""Exit statuses, and the errors that the command line turns into one message and a status."""

EXIT_OK = 0
EXIT_FAILED = 1
EXIT_USAGE = 2
EXIT_UNJUDGED = 3
EXIT_INTERRUPTED = 130


class RunnerError(Exception):
    """An error whose text is fit to show to the user as it is."""

    status = EXIT_UNJUDGED


class InputError(RunnerError):
    """Bad usage or a bad file."""

    status = EXIT_USAGE


class BedError(RunnerError):
    """The lab, the device or a helper program could not do its part."""


def describe_os_error(error: OSError) -> str:
    """`path: cause`, without Python's errno decoration."""
    cause = error.strerror or str(error)
    return f"{error.filename}: {cause}" if error.filename else cause
