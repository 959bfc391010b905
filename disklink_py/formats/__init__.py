"""Reading graphs from text and files, whatever their format, and writing drawings as data.

`parse` and `read` give the simple graph that `model` describes. `graph.graph["choices"]` lists a
`Choice` for each place where the input had more than one reading.
"""

from .choices import Alternative, Choice
from .decoding import Decoded, decode
from .inputs import INPUTS, Input, input_named
from .reading import parse, read

__all__ = [
    "INPUTS",
    "Alternative",
    "Choice",
    "Decoded",
    "Input",
    "decode",
    "input_named",
    "parse",
    "read",
]
