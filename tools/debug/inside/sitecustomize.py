"""Python runs this at its start. On SIGQUIT it then prints where it is, as Java does."""

import faulthandler
import signal
import sys

if sys.platform != "win32":
    faulthandler.register(signal.SIGQUIT)
