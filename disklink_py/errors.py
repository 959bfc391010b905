"""The errors that a user's input can cause."""


class DiskLinkError(ValueError):
    """Base of every error that the input causes. Its text is fit to show to a user."""


class ReadError(DiskLinkError):
    """Text or a file that cannot be read as a graph. `line` counts from 1."""

    def __init__(self, cause: str, line: int | None = None) -> None:
        super().__init__(cause if line is None else f"line {line}: {cause}")
        self.cause = cause
        self.line = line


class OptionError(DiskLinkError):
    """An option has a value that makes no sense."""


class NotApplicableError(DiskLinkError):
    """The chosen method cannot draw this graph. The text says why, and what would work."""
