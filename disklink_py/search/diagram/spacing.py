"""The distances of a diagram, in grid units. Three make the height of the font."""

BOX_GAP, EASY_BOX_GAP = 2, 5
"""Between two boxes in a row: where width is short, and elsewhere."""
LANE_GAP, TIGHT_LANE_GAP = 2, 1
"""From a lane to a box or to the next lane; and between lanes that are a crowd."""
STUB, HEAD_STUB = 1, 3
"""How far an edge runs from its end before it may turn: without an arrowhead, and with one."""
PART_GAP = 6
"""Between two things that nothing joins."""
