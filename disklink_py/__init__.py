"""DiskLink: grid drawings of graphs in which no edge runs through a vertex's disk."""

from .errors import DiskLinkError, NotApplicableError, OptionError, ReadError

__all__ = ["DiskLinkError", "NotApplicableError", "OptionError", "ReadError"]
