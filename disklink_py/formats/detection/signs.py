"""The marks by which each format shows itself. A keyword alone never decides: it could be a name.

Each is matched where a line's text begins.
"""

from __future__ import annotations

import re
from functools import cache
from typing import NamedTuple

from ..readers.ntriples import STATEMENT


class Sign(NamedTuple):
    """A format's mark. `format` is a name in `INPUTS`, or else what to call it in a refusal."""

    format: str
    pattern: str
    is_weak: bool = False
    """Whether a list could have such a line, so that it counts only with no title above it."""


_COMMENTS = r"(?:\s|(?://|#)[^\n]*|/\*.*?\*/)*+"
_STRING = r'"(?:[^"\\]|\\.)*+"'
_PROLOG = r"(?:<\?.*?\?>(?:\s|<!--.*?-->)*+)*+<(?:!DOCTYPE\s+)?(?:\w+:)?"
_LINE_END = r"[ \t]*+(?:%%[^\n]*)?[;\n]"
_GML_KEY = r'\w++\s*+(?:"[^"]*+"|[-+\d.]++|\[(?:"[^"]*+"|[^\[\]"]|\[[^\[\]]*+\])*+\])'
_GML_GRAPH = r"graph\s*+\[\s*+(?:[#\]]|\w++\s*+[\[\"]|\w++\s++[-+]?[\w.])"
_OPENS_A_FLOWCHART = (
    rf"graph(?:[ \t]+\w\w)?{_LINE_END}\s*+"
    r"(?:[\w.]*+[-@=&(:%]|\w++[ \t]*\{(?:(?!--)[^\n}])*+\}++(?!;?\s*\Z))"
)
"""Mermaid's header, then a node that DOT would take for the graph's name and its brace."""
OTHER_MERMAID = "a Mermaid diagram other than a flowchart or a state diagram ({})"

SIGNS = (
    *(Sign(name, rf"(?i:{_PROLOG}{name}(?![\w-]))") for name in ("graphml", "gexf")),
    Sign("mtx", r"(?i:%%?\s?MatrixMarket\s)"),
    # The keyword, perhaps a name, and a brace.
    Sign(
        "dot",
        rf"(?!{_OPENS_A_FLOWCHART})(?i:(?:strict\s+)?(?:di)?graph\b){_COMMENTS}"
        rf"(?:(?:{_STRING}|<[^\n]*>|[^\s{{\[\"=]++){_COMMENTS})?\{{",
    ),
    # DAGitty's keywords could begin a list of neighbours in braces, which would go on.
    Sign("dot", r"(?i:p?dag|mag|pag)(?:[ \t]+\w+)?\s*+\{(?![\w\s,]*+\}\s*+\w)"),
    # The keyword and a first key, which Mathematica's Graph[{1 -> 2}] lacks.
    Sign("gml", rf"(?i:(?:(?!graph\b){_GML_KEY}{_COMMENTS}){{0,20}}+{_GML_GRAPH})"),
    Sign("mermaid", r"(?i:flowchart(?:-\w+)?|graph)[ \t]+(?:TB|TD|BT|LR|RL)\b|stateDiagram\b"),
    Sign("mermaid", r"flowchart(?:-\w+)?[ \t]*\n(?=\s*?[ \t]\S)", is_weak=True),
    Sign(
        "mermaid",
        rf"(?:flowchart(?:-\w+)?|graph)(?:[ \t]+(?i:td|tb|bt|lr|rl|br|[<>^v]))?{_LINE_END}"
        r"(?=.*?(?:--|==|-\.|~~~|\w[\[({]|@\{|\n[ \t]*end\n))",
    ),
    Sign("mermaid", r"\w++(?:\[[^\]\n]*\] *-->| *-->\|)", is_weak=True),
    Sign(
        "pajek",
        r"(?i:\*(?:vertices[ \t]+\d|(?:network|partition|vector|permutation|cluster|hierarchy)\b"
        r"(?=.*?\n\s*\*vertices\b)))",
    ),
    Sign("pajek", r"(?i:\*(?:network\b|(?:edges|arcs)\s*\n))", is_weak=True),
    Sign("dimacs", r"(?:c[^\n]*+(?:\s|[c%#][^\n]*)*+)?p[ \t]+[a-zA-Z]{2,8}[ \t]+\d+[ \t]+\d+\s"),
    Sign("dimacs", r"(?:c\b[^\n]*+\s++)*+(?:e \d+ \d+\s+){3}", is_weak=True),
    Sign("igraph", r"(?:#[#>] +)?(?:IGRAPH (?:\w+ )?[UD][N-][W-][B-] |\+ \d+/\d+ edges?\b)"),
    Sign("igraph", r"(?:#[#>] +)?\+ edges\b[^\n]*:\s"),
    Sign("igraph", r"(?:#[#>] +)?\[1\] +[^\n\[]+?(?:--|->)[^\n]+?(?:--|->)", is_weak=True),
    Sign("graph6", r">>(?:graph|sparse|digraph)6<<|>A [^\n]*\n(?:>[^\n]*\n)*+[:&]?[?-~]+\s"),
    Sign("json", r"""(?:\[\s*)?\{\s*"[^"\n]*"\s*:"""),
    Sign("ntriples", rf"{STATEMENT}\n"),
    Sign("coordinates", r"id,label,x,y,color,radius,", is_weak=True),
    Sign(
        OTHER_MERMAID,
        r"(?:(?:sequence|class|er|requirement|usecase)Diagram|gitGraph|quadrantChart|zenuml"
        r"|C4(?:Context|Container|Component|Dynamic|Deployment))(?=[\s:;-])",
    ),
    Sign(
        OTHER_MERMAID,
        r"(?:gantt|mindmap|kanban|sankey|xychart|treemap|[a-zA-Z]+-beta)"
        rf"(?=(?: +(?:horizontal|vertical|LR|TB|TD))?:?{_LINE_END}| +title )"
        r"|info\s*(?:showInfo\s*)?\Z",
        is_weak=True,
    ),
    # Everyday words, which need one of Mermaid's statements after them.
    Sign(
        OTHER_MERMAID,
        r"(?:pie|journey|timeline|block|packet|architecture|radar|requirement)"
        rf"(?= +(?:title|showData)\b| +\"[^\n]*:|(?: +(?:LR|TD))?{_LINE_END}"
        r"""(?:.*?(?:\b(?:title|section|columns|axis) |" *:|\d:| : )"""
        r"""|\s*?[ \t]\S.*?(?:[:\[("]|--)))""",
        is_weak=True,
    ),
    Sign(
        OTHER_MERMAID.format("sequenceDiagram"), r"(?:participant [^\n]*\s+)*\w+ ?--?>>[-+ ]?\w+ ?:"
    ),
    Sign("XML other than GraphML and GEXF", r"<(?:\?xml|!DOCTYPE\s|svg[\s>]|html[\s>]|mxfile\s)"),
    Sign("RDF in Turtle", r"(?i:(?:@?prefix +[\w-]*: *|@base +)<)"),
    Sign("YAML with records", r"(?:nodes|vertices|edges|links): *\n *- +\{?\w+: "),
    Sign("PlantUML", r"@start(?:uml|mindmap|wbs|gantt)"),
    Sign("UCINET's DL format", r"(?i:dl[\s,]+n[rc]?\s*=\s*\d)"),
    Sign("the GDF format", r"(?i:nodedef>)"),
    Sign("the VNA format", r"(?i:\*node data)"),
    Sign("LEDA's format", r"LEDA\.GRAPH"),
    Sign("Tulip's format", r"\(tlp\s"),
    Sign("TSPLIB's format", r"NAME\s*:(?:[^\n]*\n){1,6}DIMENSION\s*:"),
    Sign("LaTeX", r"\\(?:documentclass|begin\{tikzpicture)"),
    Sign("a Git LFS pointer in place of the file", r"version https://git-lfs"),
)


def sign_at(text: str, offset: int, weak: bool) -> str | None:
    """The format whose mark begins here, if any."""
    for sign, pattern in zip(SIGNS, _patterns(), strict=True):
        if (weak or not sign.is_weak) and (found := pattern.match(text, offset)):
            return sign.format.format(found[0].strip())
    return None


@cache
def _patterns() -> list[re.Pattern[str]]:
    return [re.compile(sign.pattern, re.S) for sign in SIGNS]
