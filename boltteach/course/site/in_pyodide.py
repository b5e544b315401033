"""Run inside Pyodide while the site is built: compile each module that a lesson imports."""

import py_compile
import sys
import zipfile
from importlib import import_module
from pathlib import Path

PACKAGES = Path("/packages")
USED = [
    "pyodide_kernel", "handcalcs.handcalcs", "boltteach.views.plots.sweeps",
    "boltteach.practice.widgets.exam", "latex2mathml.converter",
]  # fmt: skip


def compile_packages(files: list[Path]) -> None:
    """Python checks each against its source, so a package of another version is never misread."""
    for source in {*files, *(PACKAGES / "boltteach").rglob("*.py")}:
        if source.suffix == ".py" and source.is_relative_to(PACKAGES):
            checked = py_compile.PycInvalidationMode.CHECKED_HASH
            py_compile.compile(str(source), invalidation_mode=checked)


def compile_stdlib(files: list[Path]) -> None:
    stdlib = next(Path(place) for place in sys.path if place.endswith(".zip"))
    source, compiled = Path("/tmp/module.py"), "/tmp/module.pyc"
    unchecked = py_compile.PycInvalidationMode.UNCHECKED_HASH
    with (
        zipfile.ZipFile(stdlib) as old,
        zipfile.ZipFile("/tmp/stdlib.zip", "w", zipfile.ZIP_DEFLATED) as new,
    ):
        for name in old.namelist():
            if stdlib / name in files:
                source.write_bytes(old.read(name))
                py_compile.compile(
                    str(source), compiled, str(stdlib / name), True, invalidation_mode=unchecked
                )
                new.write(compiled, f"{name}c")
            else:
                new.writestr(name, old.read(name))


if __name__ == "__main__":
    sys.path.append(str(PACKAGES))
    for module in USED:
        import_module(module)
    list(import_module("in_browser").warm_up())
    names = [getattr(module, "__file__", None) for module in list(sys.modules.values())]
    loaded = [Path(name) for name in names if name]
    compile_packages(loaded)
    compile_stdlib(loaded)
