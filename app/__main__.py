"""`python -m app` does what `windrow` does."""

import sys

from app.cli import main

sys.exit(main())
