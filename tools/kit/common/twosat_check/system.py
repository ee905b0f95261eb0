"""Limits and measures a process, on Linux, macOS and Windows."""

from __future__ import annotations

import contextlib
import ctypes
import functools
import os
import signal
import subprocess
import sys
from pathlib import Path


def confine(limits: dict[str, int]) -> None:
    """Runs in the solver's process before it starts. The solver cannot raise these limits again."""
    if sys.platform == "linux":
        libc = ctypes.CDLL(None)
        libc.prctl(24, 24, 0, 0, 0)  # PR_CAPBSET_DROP, CAP_SYS_RESOURCE: root is bound by them too.
        libc.personality(0x40000)  # ADDR_NO_RANDOMIZE: a stray pointer does the same on each run.
    if sys.platform != "win32":
        import resource

        for name, value in limits.items():
            resource.setrlimit(getattr(resource, name), (value, value))


@functools.cache
def largest_limit(name: str, wanted: int) -> int | None:
    """As much of it as the system allows. macOS, for one, has no stack above 64 MiB."""
    if sys.platform != "win32":
        import resource

        most = resource.getrlimit(getattr(resource, name))[1]
        value = wanted if most == resource.RLIM_INFINITY else min(wanted, most)
        # Some builds of Python on macOS are refused any limit on the stack.
        with contextlib.suppress(OSError, subprocess.SubprocessError):
            subprocess.run(["true"], preexec_fn=lambda: confine({name: value}), check=False)
            return value
    return None


def activity_of(pid: int) -> tuple[float, bool] | None:
    """Seconds of processor time, and whether it sleeps. Only Linux tells."""
    if sys.platform == "linux":
        with contextlib.suppress(OSError):
            fields = Path(f"/proc/{pid}/stat").read_bytes().rpartition(b")")[2].split()
            return sum(map(int, fields[11:15])) / os.sysconf("SC_CLK_TCK"), fields[0] != b"R"
    return None


def memory_of(pid: int) -> int:
    """In bytes, or 0 if the process has ended."""
    with contextlib.suppress(OSError, ValueError):
        if sys.platform == "linux":
            pages = Path(f"/proc/{pid}/statm").read_bytes().split()[1]
            return int(pages) * os.sysconf("SC_PAGE_SIZE")
        elif sys.platform == "win32":
            kernel = ctypes.windll.kernel32
            process = ctypes.c_void_p(kernel.OpenProcess(0x1010, False, pid))  # to query and read
            # PROCESS_MEMORY_COUNTERS: two counts of 32 bits, the peak, the present size, six more.
            counters = (ctypes.c_uint32 * (2 + 2 * ctypes.sizeof(ctypes.c_size_t)))()
            kernel.K32GetProcessMemoryInfo(process, counters, ctypes.sizeof(counters))
            kernel.CloseHandle(process)
            return int((ctypes.c_size_t * 2).from_buffer(counters, 8)[1])
        else:
            answer = subprocess.run(["ps", "-o", "rss=", "-p", str(pid)], capture_output=True)
            return int(answer.stdout) << 10
    return 0


def ask_for_a_trace(process: subprocess.Popen[bytes], is_java: bool) -> None:
    """Java prints its calls on SIGQUIT. The sanitizers and Python's faulthandler do on SIGABRT."""
    if sys.platform != "win32":
        process.send_signal(signal.SIGQUIT if is_java else signal.SIGABRT)
        with contextlib.suppress(subprocess.TimeoutExpired):
            process.wait(1)


def end(process: subprocess.Popen[bytes]) -> None:
    """With all that it has started, where the system can. It must have a session of its own."""
    if sys.platform != "win32":
        with contextlib.suppress(OSError):
            os.killpg(process.pid, signal.SIGKILL)
    process.kill()
    process.wait()
