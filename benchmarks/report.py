"""Figures as table cells, and the machine that gave them."""

import os
import platform
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path

from drivesel.explain.blocks import Bullets

_PACKAGES = ("drivesel", "zen-engine", "durable-rules", "fastapi", "uvicorn", "uvloop", "httptools")


def figure(value: float) -> str:
    return f"{value:,.0f}" if value >= 99.95 else f"{value:.1f}" if value >= 9.995 else f"{value:.2f}"


def duration(seconds: float) -> str:
    scale, unit = (1, "s") if seconds >= 1 else (1e3, "ms") if seconds >= 1e-3 else (1e6, "µs")
    return f"{figure(seconds * scale)} {unit}"


def memory(size: float) -> str:
    return f"{figure(size / 1e6)} MB" if size >= 1e6 else f"{figure(size / 1e3)} kB" if size >= 1e3 else f"{size:.0f} B"


def median_of(rounds: int) -> str:
    return "one round" if rounds == 1 else f"medians of {rounds} rounds"


def verdict(is_met: bool) -> str:
    return "met" if is_met else "missed"


def at_least(ratio: float, target: float) -> list[str]:
    """The cells for ratio, target and result."""
    return [figure(ratio), f"at least {target:g}", verdict(ratio >= target)]


def at_most(ratio: float, target: float) -> list[str]:
    return [figure(ratio), f"at most {target:g}", verdict(ratio <= target)]


def machine() -> Bullets:
    gigabytes = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES") / 2**30
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return Bullets(
        "Machine",
        [
            f"{_processor()}, {cores} cores, {gigabytes:.0f} GiB, {platform.system()} {platform.machine()}",
            f"Load average at the start: {os.getloadavg()[0]:.2f}",
            f"{platform.python_implementation()} {platform.python_version()}",
            ", ".join(filter(None, map(_installed, _PACKAGES))),
        ],
    )


def _processor() -> str:
    info = Path("/proc/cpuinfo")
    lines = info.read_text().splitlines() if info.exists() else []
    models = (line.partition(":")[2].strip() for line in lines if line.startswith("model name"))
    return next(models, platform.processor() or "Unknown processor")


def _installed(package: str) -> str | None:
    try:
        return f"{package} {version(package)}"
    except PackageNotFoundError:
        return None
