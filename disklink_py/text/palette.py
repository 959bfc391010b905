"""DiskLink's own colours, in its pictures and in the files that it writes for other tools."""

PAPER = "#ffffff"
INK = "#17202b"
GRID = "#e7ebf0"
CAPTION = "#667180"
EDGE = "#5b6675"
WEIGHT = "#414b59"
VERTEX = "#2563b0"
RING = "#8fb1dd"
TIGHTEST = "#d97706"
FAULT = "#d11a2a"
BOX = "#eef4fc"
BOX_OUTLINE = "#4a78b5"
FRAMES = ("#f6f7f9", "#ffffff")
"""Nested frames take these fills by turns."""
FRAME_OUTLINE = "#aab3c0"
FRAME_TITLE = "#465163"
NOTE = "#fff8d6"
NOTE_OUTLINE = "#b8a24a"
GROUPS = (
    *("#e69f00", "#56b4e9", "#009e73", "#cc79a7", "#f0e442", "#d55e00"),
    *("#332288", "#882255", "#000000"),
)
"""For readers with any common colour blindness: Okabe and Ito's, with two of Paul Tol's in place of
their blue, which is too like `VERTEX`."""
OTHER_GROUPS = "#bbbbbb"
