"""Run in the browser as Python starts. matplotlib is fetched when a picture is first saved."""

import sys
from collections.abc import Callable
from importlib import import_module, invalidate_caches
from importlib.machinery import ModuleSpec, PathFinder


class _OnDemand:
    """The last of Python's finders, so it is asked only for what is not there."""

    def __init__(self, install: Callable[[str], None]) -> None:
        self._install = install

    def find_spec(self, name: str, *_: object) -> ModuleSpec | None:
        if name != "matplotlib":
            return None
        try:
            self._install(name)
        except Exception:
            refusal = import_module("boltteach").InputError
            raise refusal(
                "A picture's file needs matplotlib, which could not be fetched from this site. "
                "Check your connection, and try again."
            ) from None
        invalidate_caches()
        return PathFinder.find_spec(name)


def start(install: Callable[[str], None]) -> None:
    # jedi, which only improves Tab completion, is left out for its size.
    import_module("pyodide_kernel").ipython_shell.Completer.use_jedi = False
    import_module("piplite.piplite")  # as the kernel will
    sys.meta_path.append(_OnDemand(install))
    # Each look in the notebook's folder is a round trip to the page, so imports look there last.
    sys.path.sort(key=lambda place: place == "")


def warm_up() -> None:
    """Load what every lesson needs, while the page is busy and there is no folder to look in."""
    for view in ("views.explorer.explorer", "views.plots.figures", "practice.widgets.overview"):
        import_module(f"boltteach.{view}")
    import_module("pint").Unit("mm")  # pint reads its definitions at the first use
