"""What a route costs besides its length. All are lengths, in `Scale.unit`."""

BEND = 4.0
"""So dear that a second bend must save a crossing or a long way round."""
CROSSING = 4.0
CROWDING = 5.0
"""For touching a vertex, a bend or, with a bend, another edge. It fades to nothing at the gap."""
BACKWARD = 20.0
"""For a piece that runs against the flow: more than any usual way round."""
