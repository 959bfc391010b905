"""What a route costs besides its length. All are lengths, in `Scale.unit`."""

BEND = 3.0
CROSSING = 6.0
"""A further bend is worth its price if it saves a crossing."""
CROWDING = 4.0
"""For touching a vertex, a bend or, with a bend, another edge. It fades to nothing at the gap."""
BACKWARD = 1000.0
"""For a piece that runs against the flow: more than any way round, and all its crossings."""
DETOUR, FREE_DETOUR = 4.0, 1.1
"""A bend that makes its edge over the second times as long costs the first times the excess. The
eye loses an edge that strays, however many crossings that saves."""
