"""Fuzz targets: each module has `check(data: bytes)`. Run one with `python -m fuzz NAME`."""
