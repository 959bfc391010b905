"""TikZ, which compiles with pdflatex and no package but tikz."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby
from typing import Any

from ..placed import PlacedGraph
from ..text.measure import is_right_to_left, writable
from ..text.styled import set_like
from .latex import macros_for, typeset
from .picture import Picture, picture_of
from .scene import (
    Circle,
    Curve,
    Layer,
    Line,
    Lines,
    Paint,
    Polygon,
    Rectangle,
    Scene,
    Shape,
    Spot,
    Text,
    numeral,
)

POINTS_PER_PIXEL = 0.75
TEXT_BLOCK = 450, 620
"""The points that a picture may fill unless its width is given: a page of A4 or letter paper."""
LARGEST = 14_000
"""TeX's lengths end at 16,383 points, and PDF's pages at 14,400."""
MANY = 1200
"""pdflatex's memory is fixed, so layers of more shapes than this are written sparingly."""
SMALLEST_TEXT = 2.5
_SHAPES_IN_A_PATH = 40
_ANCHORS = {"start": "base west", "middle": "base", "end": "base east"}

_OPENING = r"""\documentclass{article}
\usepackage{tikz}
\newsavebox\drawing
\begin{document}
\begin{lrbox}{\drawing}%
% To use the picture in another document, copy from here ..."""
_CLOSING = r"""% ... to here. The rest crops the page.
\end{lrbox}%
\ifdefined\pdfpagewidth\else\let\pdfpagewidth\pagewidth\let\pdfpageheight\pageheight\fi
\pdfpagewidth=\wd\drawing \pdfpageheight=\ht\drawing \hoffset=-1in \voffset=-1in
\shipout\box\drawing
\end{document}"""


def write(drawing: PlacedGraph, **style: Any) -> str:
    """A drawing as LaTeX source. The keywords are the fields of `Style`."""
    return write_picture(picture_of(drawing, **style))


def write_picture(picture: Picture) -> str:
    return write_scene(picture.scene, picture.style.standalone, picture.style.width is None)


def write_scene(scene: Scene, standalone: bool = True, fit_page: bool = True) -> str:
    """Any scene as a whole document, or as just a `tikzpicture`."""
    width, height = scene.size
    room = TEXT_BLOCK if fit_page else (LARGEST, LARGEST)
    scale = min(scene.zoom * POINTS_PER_PIXEL, room[0] / width, room[1] / height)
    picture = _Writer(scene, scale).source()
    comments = [
        f"% {' '.join(writable(text).split())[:2000]}" for text in (scene.title, scene.description)
    ]
    body = [_OPENING, picture, _CLOSING] if standalone else [picture]
    return "\n".join([*comments, *body]) + "\n"


class _Writer:
    """Writes shapes in points, from the bottom left corner."""

    def __init__(self, scene: Scene, scale: float) -> None:
        self._scene, self._scale = scene, scale
        self._colors: dict[str, str] = {}

    def source(self) -> str:
        scene = self._scene
        paper = self._path(Rectangle(scene.box))
        body = [rf"\useasboundingbox {paper};"]
        if scene.background is not None:
            body.append(rf"\fill[{self._color(scene.background)}] {paper};")
        for layer in scene.layers:
            if layer.shapes:
                body += [f"% {layer.name}", *self._layer(layer)]
        return "\n".join(
            [
                r"\begin{tikzpicture}[x=1pt, y=1pt, line cap=round, inner sep=0pt, outer sep=0pt,",
                r"  line join=round, font=\sffamily\fontsize{10}{12}\selectfont]",
                *macros_for("".join(body)),
                *(
                    rf"\definecolor{{{name}}}{{HTML}}{{{name[2:]}}}"
                    for name in self._colors.values()
                ),
                *body,
                r"\end{tikzpicture}%",
            ]
        )

    def _layer(self, layer: Layer) -> Iterator[str]:
        """Shapes of one kind and paint share a scope, which spares TeX's memory and time."""
        shapes, is_large = layer.shapes, len(layer.shapes) > MANY
        sizes = [shape.size * self._scale for shape in shapes if isinstance(shape, Text)]
        if len(sizes) > MANY and max(sizes) < SMALLEST_TEXT:
            yield "% These would be too small to read. A greater width brings them back."
            return
        for (own, kind), group in groupby(shapes, lambda shape: (shape.paint, type(shape))):
            run, paint = list(group), own.over(layer.paint) if own else layer.paint
            if all(color in (None, "none") for color in paint[:2]):
                continue
            yield rf"\begin{{scope}}[{self._options(paint, kind is Text)}]"
            if kind is Text:
                yield from (node for s in run if isinstance(s, Text) for node in self._nodes(s))
            elif is_large and kind is Circle and paint.fill not in (None, "none"):
                yield from self._dots([s for s in run if isinstance(s, Circle)], paint)
            else:
                filled, stroked = (color not in (None, "none") for color in paint[:2])
                command = "fill" * filled + "draw" * stroked
                yield from _joined(command, [*map(self._path, run)], is_large)
            yield r"\end{scope}"

    def _dots(self, circles: list[Circle], paint: Paint) -> Iterator[str]:
        """A line of no length with round caps is a disk, at a tenth of the memory."""
        for radius, run in groupby(circles, lambda circle: circle.radius):
            width = self._length(2 * radius + (paint.width or 0))
            command = f"draw[draw={self._color(paint.fill or '')}, line width={width}pt]"
            spots = [self._at(circle.centre) for circle in run]
            yield from _joined(command, [f"{spot} -- {spot}" for spot in spots], True)

    def _options(self, paint: Paint, is_text: bool) -> str:
        colors = {"text": paint.fill} if is_text else {"fill": paint.fill, "draw": paint.stroke}
        options = [f"{k}={self._color(c)}" for k, c in colors.items() if c and c != "none"]
        if paint.width is not None:
            options.append(f"line width={self._length(paint.width)}pt")
        if paint.opacity is not None:
            options.append(f"opacity={paint.opacity:.2f}")
        if paint.dash is not None:
            on, off = map(self._length, paint.dash)
            options.append(f"dash pattern=on {on}pt off {off}pt")
        return ", ".join(options)

    def _path(self, shape: Shape) -> str:
        at = self._at
        match shape:
            case Line(start, end):
                return f"{at(start)} -- {at(end)}"
            case Lines(segments):
                return "\n  ".join(f"{at(start)} -- {at(end)}" for start, end in segments)
            case Curve(points):
                spans = " .. controls {} and {} .. {}" * (len(points) // 3)
                return ("{}" + spans).format(*map(at, points))
            case Circle(centre, radius):
                return f"{at(centre)} circle ({self._length(radius)}pt)"
            case Polygon(corners):
                return " -- ".join([*map(at, corners), "cycle"])
            case Rectangle((left, top, right, bottom), rounding):
                corners_option = (
                    f"[rounded corners={self._length(rounding)}pt] " if rounding else ""
                )
                return f"{corners_option}{at((left, bottom))} rectangle {at((right, top))}"
        raise TypeError(f"not an outline: {shape!r}")

    def _nodes(self, text: Text) -> Iterator[str]:
        scale = numeral(max(text.size * self._scale / 10, 0.001), 4)
        for spot, anchor, line in text.placed_lines():
            source = typeset(set_like(line.strip(), line), is_right_to_left("".join(text.lines)))
            options = f"anchor={_ANCHORS[anchor]}, scale={scale}"
            yield rf"\node[{options}] at {self._at(spot)} {{{source}}};"

    def _at(self, spot: Spot) -> str:
        left, _, _, bottom = self._scene.box
        return f"({self._length(spot[0] - left)},{self._length(bottom - spot[1])})"

    def _length(self, pixels: float) -> str:
        return numeral(pixels * self._scale, 3)

    def _color(self, color: str) -> str:
        return self._colors.setdefault(color, "dl" + color[1:].upper())


def _joined(command: str, paths: list[str], share: bool) -> Iterator[str]:
    """A command for each path, or one for several if they may share it."""
    step = _SHAPES_IN_A_PATH if share else 1
    for start in range(0, len(paths), step):
        yield f"\\{command} " + "\n  ".join(paths[start : start + step]) + ";"
