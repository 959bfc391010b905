"""Exact geometry on integer points. This package imports nothing else of DiskLink."""
