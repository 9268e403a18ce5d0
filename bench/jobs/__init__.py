"""One module a job, each with `run(workspace)`. See ../README.md."""
