"""The distances of a diagram, in grid units. Three make the height of the font."""

BOX_GAP, EASY_BOX_GAP = 2, 5
"""Between two boxes in a row: where width is short, and elsewhere."""
LANE_GAP, TIGHT_LANE_GAP = 2, 1
"""From a lane to a box or to the next lane; and between lanes that are a crowd."""
PADDING = 3
"""From a frame's border to what it holds, and to what stands beside it."""
TITLE_MARGIN = 1
"""Round a title, within its frame."""
TITLE_INDENT = 2
"""From a frame's left and right sides to its title."""
STUB, HEAD_STUB = 1, 3
"""How far an edge runs from its end before it may turn: without an arrowhead, and with one."""
PART_GAP = 6
"""Between two things that nothing joins."""
