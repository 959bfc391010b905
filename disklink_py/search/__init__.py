"""Searches on the integer grid: `readable`, `compact`, `repair` and what they share."""
