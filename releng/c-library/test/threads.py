"""Python's threads, each with a project of its own, must get what one thread gets. Arguments: the library, a model."""

import concurrent.futures
import os
import sys

from replay import Caller


def qualities(multiplier):
    caller = Caller(sys.argv[1], single=False)
    for call in (["open", sys.argv[2], os.devnull, ""], ["setoption", "4", multiplier], ["solveH"], ["solveQ"]):
        assert caller.call(*call)[0] < 100, call
    answer = caller.call("getnodevalues", "12")
    caller.library.EN_deleteproject(*caller.project)
    return answer


multipliers = [0.5 + i / 32 for i in range(32)]
with concurrent.futures.ThreadPoolExecutor(8) as threads:
    together = list(threads.map(qualities, multipliers))
assert together == [qualities(each) for each in multipliers]
print(len({str(each) for each in together}), "different answers")
