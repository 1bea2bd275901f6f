"""The stirlab command."""

import os
import subprocess
import sys

from ._errors import StirlabError
from ._process import launcher


def main() -> None:
    try:
        command = launcher() + sys.argv[1:]
    except StirlabError as error:
        sys.exit(str(error))
    if sys.platform == "win32":
        sys.exit(subprocess.call(command))
    os.execv(command[0], command)


if __name__ == "__main__":
    main()
