"""Learn bolted steel connections, step by step. For learning, not for construction."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from . import examples
from .codes import AISC360, AS4100, CSAS16, EN1993
from .joints import (
    AngleConnection,
    Bracket,
    CopedBeam,
    Gusset,
    Hanger,
    LapSplice,
    Report,
    ShearTab,
    TensionMember,
    WeldedGusset,
    eccentric_coefficient,
    moment_coefficient,
)
from .joints.design import design
from .parts import Bolt, Cope, Load, Member, Pattern, Plate, Steel, Weld
from .units import InputError
from .units.showing import spell_out_missing_letters
from .version import __version__

if TYPE_CHECKING:
    from . import practice
    from .course import exercise, progress
    from .views.comparison import compare_codes
    from .views.explorer.explorer import explore
    from .views.plots.figures import (
        anatomy,
        building,
        draw,
        failure_modes,
        prying_free_body,
        t_stub_lengths,
    )
    from .views.plots.sweeps import failure_map, sweep
    from .views.tables.reference import group_readings, table

# These load on first use, so that `import boltteach` needs neither matplotlib nor ipywidgets.
_VIEWS = {
    "anatomy": "plots.figures",
    "building": "plots.figures",
    "compare_codes": "comparison",
    "group_readings": "tables.reference",
    "draw": "plots.figures",
    "explore": "explorer.explorer",
    "failure_map": "plots.sweeps",
    "failure_modes": "plots.figures",
    "prying_free_body": "plots.figures",
    "sweep": "plots.sweeps",
    "t_stub_lengths": "plots.figures",
    "table": "tables.reference",
}

__all__ = [
    "AISC360", "AS4100", "CSAS16", "EN1993", "AngleConnection",
    "Bolt", "Bracket", "Cope", "CopedBeam", "Gusset",
    "Hanger", "InputError", "LapSplice", "Load",
    "Member", "Pattern", "Plate", "Report", "ShearTab", "Steel",

    "TensionMember", "Weld", "WeldedGusset",
    "__version__", "anatomy", "building",
    "compare_codes", "design",
    "draw", "eccentric_coefficient", "examples", "explore",
    "failure_map", "failure_modes", "exercise", "group_readings",
    "moment_coefficient", "practice", "progress", "prying_free_body", "sweep",
    "t_stub_lengths", "table",
]  # fmt: skip

spell_out_missing_letters()


def __getattr__(name: str) -> Any:
    if name == "practice":
        return import_module(".practice", __name__)
    if name in ("exercise", "progress"):
        return getattr(import_module(".course", __name__), name)
    if name in _VIEWS:
        return getattr(import_module(f".views.{_VIEWS[name]}", __name__), name)
    raise AttributeError(f"module 'boltteach' has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
