"""Guesses a first mapping from a source's tables, keys and values."""
