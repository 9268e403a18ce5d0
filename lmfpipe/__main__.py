"""`python -m lmfpipe` runs the command line."""

from lmfpipe.cli import main

if __name__ == "__main__":
    main()
