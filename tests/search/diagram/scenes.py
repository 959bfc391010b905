"""Random diagrams with everything at once, and a judge that shares no code with the check."""

from fractions import Fraction
from itertools import combinations, pairwise
from random import Random

import networkx as nx

from tests import judge

DIRECTIONS = ["down", "up", "left", "right"]


def random_diagram(seed, most=16):
    rng, graph, frames = Random(seed), nx.MultiDiGraph(), {}

    def sometimes(chance, **attributes):
        return attributes if rng.random() < chance else {}

    for i in range(rng.choice([0, 2, 4, 7])):
        frames[f"F{i}"] = {
            "label": rng.choice(["", "T", "A rather long title of a frame", "Two\nlines"]),
            **sometimes(0.4 * bool(frames), parent=rng.choice([*frames, None])),
            **sometimes(0.2, direction=rng.choice(DIRECTIONS)),
            **sometimes(0.3, may_turn=True),
        }
    graph.graph.update(frames=frames, direction=rng.choice(DIRECTIONS))
    for v in range(rng.randint(2, most)):
        label = rng.choice(["a", "name", "a long name here", "x\ny\nz"])
        graph.add_node(v, label=label, **sometimes(0.05, note="a note"))
        graph.nodes[v].update(sometimes(0.8 * bool(frames), frame=rng.choice([*frames] or [0])))
    graph.add_nodes_from((f, {"frame": f, "is_frame": True}) for f in frames if rng.random() < 0.3)
    vertices, valued, free = list(graph), rng.choice([0, 0.2, 0.8]), rng.choice([0, 0.3])
    for _ in range(int(len(vertices) * rng.choice([0.5, 1, 1.5, 2.5]))):
        edge = sometimes(valued, label=rng.choice(["y", "some value", "two\nlines"]))
        edge |= sometimes(free, is_free=True) | sometimes(0.1, rows=rng.choice([0, 2, 3]))
        graph.add_edge(rng.choice(vertices), rng.choice(vertices), **edge)
    graph.graph.update(sometimes(0.3, same_rank=[rng.sample(vertices, 2) for _ in range(3)]))
    graph.graph.update(sometimes(0.1, first_row=vertices[-1:], last_row=vertices[:1]))
    return graph


def box_of(drawing, v):
    (x, y), (w, h) = drawing.pos[v], drawing.boxes[v]
    return x - w, y - h, x + w, y + h


def meet(a, b):
    return all(max(a[i], b[i]) < min(a[i + 2], b[i + 2]) for i in (0, 1))


def within(inner, outer):
    return all(outer[i] <= inner[i] and inner[i + 2] <= outer[i + 2] for i in (0, 1))


def crosses(line, box):
    centre = [Fraction(box[i] + box[i + 2], 2) for i in (0, 1)]
    half = [Fraction(box[i + 2] - box[i], 2) for i in (0, 1)]
    return any(judge.inside(a, b, centre, half) for a, b in pairwise(line))


def frame_faults(drawing):
    """All that is wrong with a diagram. It knows nothing of `ends_on`."""
    graph, frames, specs = drawing.graph, drawing.frames, drawing.graph.graph.get("frames", {})

    def chain(name):
        return [name, *chain(specs[name].get("parent"))] if name else []

    around = {v: chain(data.get("frame")) for v, data in graph.nodes(data=True)}
    solids = {v: box_of(drawing, v) for v in graph if drawing.boxes[v] != (0, 0)}
    faults = [
        (v, name)
        for v, box in solids.items()
        for name, frame in frames.items()
        if (not within(box, frame) if name in around[v] else meet(box, frame))
    ]
    for f, g in combinations(frames, 2):
        inner, outer = (f, g) if g in chain(f) else (g, f)
        is_nested = outer in chain(inner)
        if not within(frames[inner], frames[outer]) if is_nested else meet(frames[f], frames[g]):
            faults.append((f, g))
    solids |= {("title", name): frame.title for name, frame in frames.items() if frame.title}
    solids |= {("value", pair): box for pair, box in drawing.values.items()}
    faults += [(a, b) for a, b in combinations(solids, 2) if meet(solids[a], solids[b])]
    lines = {}
    for pair in graph.edges:
        line, own = [drawing.pos[pair[0]], *drawing.bends.get(pair, ()), drawing.pos[pair[1]]], []
        for end, (v, other) in zip((0, -1), (pair, pair[::-1]), strict=True):
            stops = graph.nodes[v].get("is_frame") and around[v][0] not in around[other]
            own += around[v][bool(stops) :]
            if stops:
                del line[end]
                if not within(2 * line[end], frames[around[v][0]]):
                    faults.append((pair, "misses", v))
        lines[pair] = line
        foreign = {name: frame for name, frame in frames.items() if name not in own}
        foreign |= {key: box for key, box in solids.items() if key not in (*pair, ("value", pair))}
        faults += [(pair, key) for key, box in foreign.items() if crosses(line, box)]
    ends = {(pair, end): line[end] for pair, line in lines.items() for end in (0, -1)}
    bends = {((pair, 0), (pair, -1)): line[1:-1] for pair, line in lines.items()}
    return faults + judge.bent_faults(list(bends), ends, bends, radius=0)
