"""The three phases that `layered` and `diagram` share: orient, rank and order. None needs sizes."""
