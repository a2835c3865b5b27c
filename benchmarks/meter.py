"""Runs a command, and prints its exit code, seconds, peak memory and processor time.

A child's peak starts at the size of its parent, so the parent has to be as small as this.
"""

import os
import sys
from time import perf_counter

if __name__ == "__main__":
    start = perf_counter()
    silence = [(os.POSIX_SPAWN_OPEN, 1, os.devnull, os.O_WRONLY, 0)]
    _, status, usage = os.wait4(os.posix_spawn(sys.argv[1], sys.argv[1:], os.environ, file_actions=silence), 0)
    seconds = perf_counter() - start
    peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    print([os.waitstatus_to_exitcode(status), seconds, peak, usage.ru_utime + usage.ru_stime])
