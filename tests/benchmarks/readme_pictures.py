"""Redraws the README's two pairs of pictures."""

import subprocess
from pathlib import Path

import disklink_py as dl

IMAGES = Path("docs/images")
SOURCE = IMAGES / "borders.gv"
NEATO = "neato", "-Goverlap=false", "-Nfontname=Helvetica"


def by_neato(form, text):
    return subprocess.check_output([*NEATO, f"-T{form}"], input=text, text=True)


def borders():
    dl.draw(dl.read(SOURCE), "auto").save(IMAGES / "borders.svg", grid=False)
    placed = by_neato("dot", SOURCE.read_text())
    cuts = [fault for fault in dl.check(dl.parse(placed)).violations if fault.edge]
    print(*cuts, sep="\n")
    marks = "".join(f"{u} -- {v} [color=red, penwidth=2]\n" for u, v in {f.edge for f in cuts})
    marked = "strict " + SOURCE.read_text().rstrip().removesuffix("}") + marks + "}"
    picture = by_neato("svg", marked)
    (IMAGES / "borders-neato.svg").write_text(picture[picture.index("<svg") :])


def shop():
    source = IMAGES / "shop.gv"
    dl.draw(dl.read(source), "diagram").save(IMAGES / "shop.svg")
    tight = (
        "-Nwidth=0",
        "-Nheight=0",
        "-Nmargin=0.08,0.04",
        *(f"-{kind}fontname=Helvetica" for kind in "GNE"),
    )
    subprocess.run(["dot", "-Tsvg", *tight, "-o", IMAGES / "shop-dot.svg", source], check=True)


if __name__ == "__main__":
    borders()
    shop()
