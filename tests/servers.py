"""Real database servers for tests, each on a private socket."""
