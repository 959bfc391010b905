import random
import re
import shutil
import subprocess

import networkx as nx
import pytest

from disklink_py import parse
from disklink_py.job import draw
from disklink_py.render import latex, tikz
from disklink_py.render.letters import escaped
from disklink_py.render.scene import Layer, Paint, Scene, Text
from disklink_py.text.symbols import SIGNS
from tests.render.pictures import AUTOMATON, HOSTILE, dressed, given, hostile, styled_line


def has_tikz():
    if not (shutil.which("pdflatex") and shutil.which("kpsewhich") and shutil.which("pdftotext")):
        return False
    return subprocess.run(["kpsewhich", "tikz.sty"], capture_output=True).returncode == 0


needs_latex = pytest.mark.skipif(not has_tikz(), reason="needs pdflatex with TikZ, and pdftotext")


def typeset(source, folder):
    """The text of the one page that the source gives."""
    (folder / "a.tex").write_text(source, "utf-8")
    command = [
        "pdflatex",
        "-interaction=nonstopmode",
        "-halt-on-error",
        "-no-shell-escape",
        "a.tex",
    ]
    run = subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace")
    assert run.returncode == 0, run.stdout[-1500:]
    assert "(1 page" in run.stdout
    return subprocess.check_output(["pdftotext", "-raw", "a.pdf", "-"], cwd=folder).decode()


@needs_latex
def test_compiles_whatever_the_labels_hold(tmp_path):
    source = hostile().to_tikz(weights=True, edge_labels=True, rings=True, tightest=True)
    text = typeset(source, tmp_path)
    assert "<script>alert(1)</script>" in text
    assert r"\input{x}" in text
    assert "100% #1" in text


@needs_latex
def test_a_diagram_compiles_with_all_its_looks(tmp_path):
    graph = dressed(0)
    graph.add_node("styled", label=HOSTILE[2] * 3, text={"lines": [styled_line(HOSTILE[2])]})
    source = draw(graph, "diagram").to_tikz()
    text = typeset(source, tmp_path)
    assert r"\textbf{" in source
    assert text.count(r"\input{x}") == 3
    assert all(words in text for words in ("The whole works", "Mind the gap", "upper"))


@needs_latex
def test_every_character_that_latex_has_an_opinion_on(tmp_path):
    blocks = [(0x20, 0x480), (0x1E00, 0x1F00), (0x2000, 0x2200), (0x3008, 0x300A), (0xFB00, 0xFB07)]
    characters = "".join(chr(code) for block in blocks for code in range(*block))
    lines = [characters[i : i + 60] for i in range(0, len(characters), 60)]
    text = Text((0, 300), lines, 10, "start")
    scene = Scene((0, 0, 900, 600), [Layer("all", Paint("#000000"), [text])])
    assert "ABCDEFG" in typeset(tikz.write_scene(scene), tmp_path)


@needs_latex
def test_a_huge_grid_fits_the_page_of_another_document(tmp_path):
    picture = draw(nx.complete_graph(12), "convex", textbook=True).to_tikz(standalone=False)
    page = (
        rf"\documentclass{{article}}\usepackage{{tikz}}\begin{{document}}{picture}\end{{document}}"
    )
    assert set(map(str, range(12))) <= set(typeset(page, tmp_path).split())


@needs_latex
def test_large_layers_and_faults_compile(tmp_path, monkeypatch):
    monkeypatch.setattr(tikz, "MANY", 2)
    drawing = given(nx.cycle_graph(4), {0: (0, 0), 1: (5, 1), 2: (2, 0), 3: (2, -2)})
    assert set("0123") <= set(typeset(drawing.to_tikz(width=90_000), tmp_path))


@needs_latex
def test_letters_signs_and_formulas_come_out_right(tmp_path):
    names = ["Wałęsa", "Hải Dương", "£5 €6 «oui»", "Đặng Nguyễn", "$5 to $8", "2^{10}"]
    signs = [f"$x^{{\\{name}}}$ \\{name}" for name in SIGNS]
    pos = {name: (i % 10 * 3, i // 10) for i, name in enumerate([*names, *signs, "שלום $x_1$!"])}
    source = given([], pos).to_tikz(width=4000)
    assert source.count(r"\disklinkcode{05") == source.count(r"\disklinkcode{00") == 0
    text = typeset(source, tmp_path)
    assert [name for name in names[:5] if name not in text] == []
    assert text.count("α") == 2
    assert "Missing character" not in (tmp_path / "a.log").read_text("latin-1")


@needs_latex
def test_boxes_loops_and_styles_compile(tmp_path):
    drawing = draw(parse(AUTOMATON), "layered", shape="box")
    source = drawing.to_tikz()
    assert (source.count(".. controls"), source.count("dash pattern")) == (4, 1)
    assert "FF0000" in source
    assert "FF0000" not in drawing.to_tikz(black_and_white=True)
    assert {"resting", "busy", "tick", "go", "stop", "Machine"} <= {
        *typeset(source, tmp_path).split()
    }


@pytest.mark.parametrize(
    ("line", "source"),
    [
        ("$v_1$", "$v_{1}$"),
        ("H_{2}O^{+}", r"H\textsubscript{2}O\textsuperscript{+}"),
        (r"$\alpha'-x_a^b_c$", r"$\alpha {'}-x_{a}^{b}{}_{c}$"),
        (r"$\{a\%\#&\}$", r"$\{a\mbox{\%}\mbox{\#}\mbox{\&}\}$"),
        (r"$\def x$", r"{\char36}\textbackslash{}def x{\char36}"),
    ],
)
def test_formulas(line, source):
    assert latex.typeset(line) == source


def test_a_latin_word_keeps_its_direction_in_a_right_to_left_line():
    assert latex.typeset("אב cd!", True).endswith(r" \disklinkdir L{cd}!}")


def test_no_label_brings_its_own_command_or_an_unbalanced_brace():
    pieces = [*"$${}^_%#&~\\ x", r"\input", r"\text", r"\alpha", "^^5c", "^{", "א", "ả"]
    rng = random.Random(0)
    for _ in range(3000):
        line = "".join(rng.choices(pieces, k=rng.randint(1, 9)))
        source = latex.typeset(rng.choice([line, f"${line}$"]), "א" in line)
        assert not re.search(r"\\(input|text)\b|\^\^", source)
        bare = re.sub(r"\\[^a-z]", "", source)
        assert not set("%#&~") & set(bare)
        assert (bare.count("{"), bare.count("$") % 2) == (bare.count("}"), 0)


def test_escapes():
    assert escaped("a_b & {c}") == r"a\_b \& \{c\}"
    assert escaped("é") == escaped("e\u0301") == r"{\'{e}}"
    assert escaped("α") == r"\ensuremath{\alpha}"
    assert escaped("ά") == r"{\ensuremath{\acute{\ensuremath{\alpha}}}}"


def test_signs_that_tex_would_change_are_escaped():
    assert escaped("<|>") == r"\textless{}\textbar{}\textgreater{}"
    assert escaped('[--]?`"') == r"{[}-{}-{}{]}?{`}\texttt{\char34}"
    assert escaped("\uff3c\uff05") == r"{\textbackslash{}}{\%}"


def test_a_title_stays_in_its_comment():
    source = given([], {0: (0, 0)}).to_tikz(title="one\n\\two\r\\three\x00")
    assert source.startswith("% one \\two \\three\ufffd\n% 1 vertex")
