"""Imports the structure files of IMPACT's relDB2xml.pl."""
