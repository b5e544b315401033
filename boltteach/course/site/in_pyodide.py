"""Run inside Pyodide while the site is built: compile each module that a lesson imports."""

import py_compile
import shutil
import sys
import zipfile
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path

PACKAGES = Path("/packages")
STDLIB = next(Path(place) for place in sys.path if place.endswith(".zip"))
USED = [
    "pyodide_kernel", "piplite.piplite", "handcalcs.handcalcs", "boltteach.views.plots.sweeps",
    "boltteach.practice.widgets.exam", "latex2mathml.converter",
]  # fmt: skip
# These join the standard library's zip, so that a browser has less to fetch and to unpack.
STAY_ZIPPED = ("IPython", "micropip", "prompt_toolkit", "pygments", "traitlets", "wcwidth")


def compile_packages(files: list[Path]) -> None:
    """Python checks each against its source, so a package of another version is never misread."""
    for source in {*files, *(PACKAGES / "boltteach").rglob("*.py")}:
        if source.suffix == ".py" and source.is_relative_to(PACKAGES):
            checked = py_compile.PycInvalidationMode.CHECKED_HASH
            py_compile.compile(str(source), invalidation_mode=checked)


def zipped_files() -> Iterator[tuple[Path, str, bytes]]:
    """Each one's place now, its name in the new zip, and its content."""
    with zipfile.ZipFile(STDLIB) as old:
        yield from ((STDLIB / name, name, old.read(name)) for name in old.namelist())
    for package in STAY_ZIPPED:
        for path in filter(Path.is_file, sorted((PACKAGES / package).rglob("*"))):
            yield path, str(path.relative_to(PACKAGES)), path.read_bytes()
        shutil.rmtree(PACKAGES / package)


def compile_stdlib(files: list[Path]) -> None:
    source, compiled = Path("/tmp/module.py"), "/tmp/module.pyc"
    unchecked = py_compile.PycInvalidationMode.UNCHECKED_HASH
    with zipfile.ZipFile("/tmp/stdlib.zip", "w", zipfile.ZIP_DEFLATED) as new:
        for place, name, content in zipped_files():
            if place in files:
                source.write_bytes(content)
                py_compile.compile(
                    str(source), compiled, str(STDLIB / name), True, invalidation_mode=unchecked
                )
                new.write(compiled, f"{name}c")
            else:
                new.writestr(name, content)


if __name__ == "__main__":
    sys.path.append(str(PACKAGES))
    for module in USED:
        import_module(module)
    import_module("in_browser").warm_up()
    names = [getattr(module, "__file__", None) for module in list(sys.modules.values())]
    loaded = [Path(name) for name in names if name]
    compile_stdlib(loaded)
    compile_packages([path for path in loaded if path.exists()])
