"""`python -m heartide.app`, for where the `heartide` script is not on the path."""

import sys

from .cli import main

sys.exit(main())
