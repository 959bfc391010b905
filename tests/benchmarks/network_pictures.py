"""The pictures of the benchmark of networks."""

from html import escape
from math import log
from pathlib import Path

FOLDER = Path("dist")
COLORS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#555555"]
WIDTH, HEIGHT, MARGIN = 640, 440, 50


def _write(name, width, height, parts):
    path = FOLDER / f"{name}.svg"
    FOLDER.mkdir(exist_ok=True)
    path.write_text(
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'font-family="sans-serif" font-size="14"><rect width="100%" height="100%" fill="#fff"/>'
        f"{''.join(parts)}</svg>",
        encoding="utf-8",
    )
    print(f"Picture: {path}")


def write_sheet(name, rows):
    """Our positions and neato's, side by side and painted alike."""
    parts = []
    for row, (title, graph, *layouts) in enumerate(rows):
        for column, (tool, pos) in enumerate(zip(("readable", "neato"), layouts, strict=True)):
            parts.append(f'<g transform="translate({column * WIDTH} {row * HEIGHT})">')
            parts += [
                f'<text x="10" y="20">{escape(title)}: {tool}</text>',
                _panel(graph, pos),
                "</g>",
            ]
    _write(name, 2 * WIDTH, len(rows) * HEIGHT, parts)


def _panel(graph, pos):
    xs, ys = zip(*pos.values(), strict=True)
    left, top = min(xs), max(ys)
    scale = min((WIDTH - MARGIN) / (max(xs) - left), (HEIGHT - MARGIN) / (top - min(ys)))
    at = {
        v: f"{10 + (x - left) * scale:.1f} {35 + (top - y) * scale:.1f}"
        for v, (x, y) in pos.items()
    }
    lines = "".join(f'<path d="M{at[u]}L{at[v]}"/>' for u, v in graph.edges)
    dots = "".join(f"M{point}h0" for point in at.values())
    return (
        f'<g stroke="#444" stroke-opacity=".3" stroke-width=".6">{lines}</g>'
        f'<path d="{dots}" stroke="{COLORS[0]}" stroke-width="4" stroke-linecap="round"/>'
    )


def write_plot(name, densities, areas):
    """`areas` has, for each number of vertices, the area per vertex at each density."""
    ticks = [5, 10, 20, 50, 100, 200, 500]

    def x(density):
        share = (density - densities[0]) / (densities[-1] - densities[0])
        return round(MARGIN + share * (WIDTH - 3.2 * MARGIN))

    def y(area):
        share = log(area / ticks[0]) / log(ticks[-1] / ticks[0])
        return round(HEIGHT - MARGIN - share * (HEIGHT - 2 * MARGIN))

    right = x(densities[-1])
    parts = [
        '<text x="10" y="24">Grid points per vertex</text>',
        f'<text x="{right}" y="{HEIGHT - 10}" text-anchor="end">Edges per vertex</text>',
    ]
    for tick in ticks:
        parts.append(f'<path d="M{MARGIN} {y(tick)}H{right}" stroke="#ddd"/>')
        parts.append(f'<text x="{MARGIN - 8}" y="{y(tick) + 5}" text-anchor="end">{tick}</text>')
    for density in densities:
        at = f'x="{x(density)}" y="{HEIGHT - MARGIN + 20}"'
        parts.append(f'<text {at} text-anchor="middle">{density}</text>')
    for color, (n, line) in zip(COLORS, areas.items(), strict=False):
        points = " ".join(f"{x(d)},{y(area)}" for d, area in zip(densities, line, strict=True))
        parts.append(f'<polyline points="{points}" fill="none" stroke="{color}" stroke-width="2"/>')
        parts.append(
            f'<text x="{right + 8}" y="{y(line[-1]) + 5}" fill="{color}">{n} vertices</text>'
        )
    _write(name, WIDTH, HEIGHT, parts)
