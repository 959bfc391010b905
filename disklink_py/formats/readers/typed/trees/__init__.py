"""Trees as people write them: as outlines, or as one list."""
