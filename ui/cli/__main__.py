"""`python -m epigta.ui.cli`, where the `epigta` command is not on the PATH."""

import sys

from .main import main

sys.exit(main())
