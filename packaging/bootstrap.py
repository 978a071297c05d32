"""Run or test Heartide from a checkout, installing what that takes.

Any Python must be able to parse this file, so that an old one is told what is wrong.
"""

import sys

if sys.version_info < (3, 11):  # noqa: UP036
    sys.exit(
        "Heartide needs Python 3.11 or newer, and this is Python "
        + sys.version.split()[0]
        + ": run the same command with a newer one."
    )

if __name__ == "__main__":
    from pathlib import Path

    sys.path.append(str(Path(__file__).resolve().parents[1]))  # for app.services.system_packages
    from commands import main

    sys.exit(main(sys.argv[1:]))
