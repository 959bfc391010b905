"""The moves with boxes, which `layered` is made of, and which serve `readable` and `repair`.

A `Draft` holds the drawing. `spacing` moves all vertices at once along one axis, and keeps each
box on its side of each edge. `scanning` moves one vertex to the best place on a line, whatever it
must jump over. `fitting` uses both, and `enlarging` is the last resort that always works.
"""
