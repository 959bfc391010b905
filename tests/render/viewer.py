"""A judge of painted SVG. It shares no geometry with the painter: it walks along the ink."""

import math
import re
from itertools import combinations, pairwise

from disklink_py.text.measure import width_of
from disklink_py.text.styled import Styled
from tests.render.pictures import Picture, numbers

STEP = 0.5
"""The most pixels between two points at which ink is tested."""
SHARES = [i / 24 for i in range(25)]
ROUNDING = 0.03
"""Positions are written with two decimals."""


def ends_of(element):
    return int(element.get("data-u")), int(element.get("data-v"))


def corners_of(element):
    """The points of a line, a polygon or a curve, in order."""
    if element.tag.endswith("line"):
        return [numbers(element, "x1", "y1"), numbers(element, "x2", "y2")]
    values = [*map(float, re.findall(r"-?[\d.]+", element.get("points") or element.get("d")))]
    points = list(zip(values[::2], values[1::2], strict=True))
    if element.get("points"):
        return [*points, points[0]]
    weights = [[math.comb(3, k) * t**k * (1 - t) ** (3 - k) for k in range(4)] for t in SHARES]
    return [
        tuple(sum(w * p[axis] for w, p in zip(own, span, strict=True)) for axis in (0, 1))
        for span in (points[i : i + 4] for i in range(0, len(points) - 1, 3))
        for own in weights
    ]


def ink_in(element, box):
    """Close points along those pieces of an element that may meet a box."""
    for (ax, ay), (bx, by) in pairwise(corners_of(element)):
        low, high = 0, 1
        for start, run, least, most in ((ax, bx - ax, *box[::2]), (ay, by - ay, *box[1::2])):
            enter, leave = sorted((side - start) / (run or 1e-12) for side in (least, most))
            low, high = max(low, enter), min(high, leave)
        if low <= high:
            count = 8 + int((high - low) * math.hypot(bx - ax, by - ay) / STEP)
            for t in (low + (high - low) * i / count for i in range(count + 1)):
                yield ax + t * (bx - ax), ay + t * (by - ay)


def box_of(points):
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def gap_to_hull(corners, point):
    """From a closed convex path, clockwise as seen, to a point; negative inside."""
    spot, gaps, is_inside = complex(*point), [], True
    for a, b in pairwise(complex(*corner) for corner in corners):
        if abs(b - a) > 1e-6:
            along = (spot - a) / (b - a)
            is_inside &= along.imag > 0
            gaps.append(abs(spot - a - (b - a) * min(max(along.real, 0), 1)))
    return -min(gaps) if is_inside else min(gaps)


def meet(a, b):
    return min(a[2] - b[0], b[2] - a[0], a[3] - b[1], b[3] - a[1]) > ROUNDING


class Viewer(Picture):
    def __init__(self, drawing, **style):
        super().__init__(drawing, **style)
        self.edges, self.arrows = self.layer("edges"), self.layer("arrows")
        self.values = self.layer("weights", "text")
        self.shapes = {}
        """Each painted vertex as its centre, half sides and corner radius, outline included."""
        self.hulls = {}
        """For those that are no rounded boxes: their corners, and half their outlines' width."""
        for shape in self.layer("vertices"):
            if not {"second", "anchor", "invisible"} & set(shape.get("class", "").split()):
                rim = self.width_of(shape, "vertices") / 2
                if shape.get("points") or shape.get("d"):
                    self.hulls[int(shape.get("data-index"))] = corners_of(shape), rim
                    left, top, right, bottom = box_of(corners_of(shape))
                    x, y = (left + right) / 2, (top + bottom) / 2
                    sides = right - x, bottom - y, 0
                elif shape.get("r"):
                    x, y, radius = numbers(shape, "cx", "cy", "r")
                    sides = radius, radius, radius
                else:
                    x, y, width, height = numbers(shape, "x", "y", "width", "height")
                    corner = float(shape.get("rx", 0))
                    x, y, sides = x + width / 2, y + height / 2, (width / 2, height / 2, corner)
                self.shapes[int(shape.get("data-index"))] = x, y, *(side + rim for side in sides)

    def width_of(self, element, layer):
        usual = self.root.find(f"{{*}}g[@class='{layer}']").get("stroke-width", 0)
        return float(element.get("stroke-width", usual))

    def box(self, v, margin=0):
        x, y, across, down, _ = self.shapes[v]
        return x - across - margin, y - down - margin, x + across + margin, y + down + margin

    def gap(self, v, point):
        """From a vertex's outline to a point; negative inside."""
        if v in self.hulls:
            corners, rim = self.hulls[v]
            return gap_to_hull(corners, point) - rim
        x, y, across, down, corner = self.shapes[v]
        dx, dy = abs(point[0] - x) - across + corner, abs(point[1] - y) - down + corner
        return math.hypot(max(dx, 0), max(dy, 0)) + min(max(dx, dy), 0) - corner

    def touches(self):
        """Each edge, loop or arrowhead whose ink meets a vertex not its own, with that vertex."""
        found = []
        for layer in ("edges", "arrows"):
            for element in self.layer(layer):
                half = self.width_of(element, layer) / 2
                for v in self.shapes.keys() - ends_of(element):
                    if any(self.gap(v, p) < half for p in ink_in(element, self.box(v, half))):
                        found.append((layer, ends_of(element), v))
        return found

    def line_boxes(self, text):
        """The box of the letters of each of a text's lines."""
        size = float(text.get("font-size"))
        for span in [span for span in text if span.get("x")] or [text]:
            (x, y), line = numbers(span, "x", "y"), "".join(span.itertext())
            bold = "".join(part.text for part in span if part.get("font-weight"))
            width = size * (width_of(line.strip()) + width_of(Styled.bold(bold)) - width_of(bold))
            anchor = span.get("text-anchor", text.get("text-anchor", "middle"))
            left = x - width * {"start": 0, "middle": 0.5, "end": 1}[anchor]
            left -= size * width_of(" ") / 2 * (line.endswith(" ") and anchor == "middle")
            yield left, y - 0.72 * size, left + width, y + 0.05 * size

    def letters(self, text):
        """The box of a text's letters."""
        return box_of(corner for box in self.line_boxes(text) for corner in (box[:2], box[2:]))

    def clashes(self):
        """Each text that another edge strikes, or that covers an arrowhead, vertex or text."""
        texts = {text: self.letters(text) for text in self.values + self.layer("labels", "text")}
        found = [
            ("text", a.text, b.text) for a, b in combinations(texts, 2) if meet(texts[a], texts[b])
        ]
        for text, box in texts.items():
            own = [text.get(f"data-{key}") for key in "uvk"]
            if "inside" in text.get("class"):
                continue
            for kind, elements in (("edge", self.edges), ("arrowhead", self.arrows)):
                for element in elements:
                    is_own = kind == "edge" and own == [element.get(f"data-{k}") for k in "uvk"]
                    if not is_own and any(ink_in(element, box)):
                        found.append((kind, text.text, ends_of(element)))
            found += (("vertex", text.text, v) for v in self.shapes if meet(self.box(v), box))
        return found
