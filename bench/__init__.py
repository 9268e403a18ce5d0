"""Benchmarks: each job runs beside its peer. See README.md."""
