"""Reads running MySQL, MariaDB and PostgreSQL servers."""
