"""An open rule engine that sizes drive parts and shows every step.

The names in `__all__` are the public interface. The modules beneath are private.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from drivesel.problems import DriveselError, InputError, Problem, RuleError
from drivesel.version import __version__

if TYPE_CHECKING:
    from drivesel.audit.entries import Entry
    from drivesel.audit.log import Log
    from drivesel.audit.verification import Verification
    from drivesel.decision import Check, Decision, Headroom, Part
    from drivesel.evaluation.verdicts import Status
    from drivesel.explain.notices import Notice
    from drivesel.library.loading import Library, load

__all__ = [
    "Check",
    "Decision",
    "DriveselError",
    "Entry",
    "Headroom",
    "InputError",
    "Library",
    "Log",
    "Notice",
    "Part",
    "Problem",
    "RuleError",
    "Status",
    "Verification",
    "__version__",
    "load",
]

# Imported on first use, so that `drivesel --help` does not wait for the engine.
_HOMES = {
    "Check": "decision",
    "Decision": "decision",
    "Entry": "audit.entries",
    "Headroom": "decision",
    "Library": "library.loading",
    "Log": "audit.log",
    "Notice": "explain.notices",
    "Part": "decision",
    "Status": "evaluation.verdicts",
    "Verification": "audit.verification",
    "load": "library.loading",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        if name not in _HOMES:
            raise AttributeError(f"module 'drivesel' has no attribute '{name}'")
        return globals().setdefault(name, getattr(import_module(f"drivesel.{_HOMES[name]}"), name))

    def __dir__() -> list[str]:
        return __all__
