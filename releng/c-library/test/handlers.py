"""Turns Python's faulthandler on and off between runs, and then crashes with it on. Arguments: the library, a model."""

import ctypes
import faulthandler
import resource
import sys

resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
library = ctypes.CDLL(sys.argv[1])
for switch in (faulthandler.disable, faulthandler.enable, faulthandler.disable, faulthandler.enable):
    switch()
    print(library.ENepanet(sys.argv[2].encode(), b"a.rpt", b"", None), flush=True)
ctypes.string_at(0)
