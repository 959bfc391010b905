"""A crossing-free sketch of any planar graph: choose an embedding, draw it, and relax it."""
