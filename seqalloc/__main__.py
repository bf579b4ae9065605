"""`python -m seqalloc` is the `seqalloc` command."""

import sys

from seqalloc.cli import main

if __name__ == "__main__":
    sys.exit(main())
