"""Reads, writes, counts and compares LMF documents."""
