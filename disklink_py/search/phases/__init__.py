"""What `layered` and `diagram` share: orienting, ranking, ordering, and the final turn."""
