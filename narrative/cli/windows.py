"""Where a command on Windows must do what a Unix shell or kernel would have done."""

import errno
import glob
import shlex
import sys

IS_WINDOWS = sys.platform == "win32"


def expand_files(_: object, __: object, names: tuple[str, ...]) -> tuple[str, ...]:
    """A callback for a list of files, since Windows shells leave `*.yaml` to the program."""
    found = (sorted(glob.glob(name)) if IS_WINDOWS else [] for name in names)  # noqa: PTH207
    return tuple(file for name, files in zip(names, found, strict=True) for file in files or [name])


def command_line(text: str) -> str | list[str]:
    """Windows programs split their own command line, in which a backslash is no escape."""
    return text if IS_WINDOWS else shlex.split(text)


def is_closed_pipe(error: OSError) -> bool:
    is_invalid_write = error.errno == errno.EINVAL and error.filename is None
    return isinstance(error, BrokenPipeError) or (IS_WINDOWS and is_invalid_write)
