"""`boltteach site`: JupyterLite, the lessons and boltteach, as files for any web host."""

import json
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any
from urllib.parse import quote

import nbformat
from jupyter_core.paths import jupyter_path
from jupyterlite_pyodide_kernel.constants import PYODIDE_CDN_URL, PYODIDE_PYTHON_VERSION

from ...practice.lessons import AISC, Course
from ...units import refuse
from ...units.paths import writing
from ..install import shipped_lessons
from ..lab import EXTENSION, shipped_code
from .contents import Contents, contents_of
from .packages import HERE, succeeded, write_packages
from .preview import preview
from .publishing import check_target, publish

_KERNEL = "@jupyterlite/pyodide-kernel-extension"
_WIDGETS = "@jupyter-widgets/jupyterlab-manager"

# The front page has to keep its (empty) settings, because the other pages read them.
_FRONT_PAGE = """<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<title>boltteach</title>
<script id="jupyter-config-data" type="application/json" data-jupyter-lite-root=".">{{}}</script>
<script>location.replace("{address}")</script>
<a href="{address}">Open the first lesson</a>
</html>
"""
# JupyterLite's own worker, but for the head start
_FIRST_PYTHON = """import "./{worker}";
import {{ startEarly }} from "./boot.js";
startEarly({files});
"""


def _write_json(path: Path, content: dict[str, Any]) -> None:
    path.write_text(json.dumps(content, indent=1), encoding="utf-8")


def _installed_extension(name: str) -> Path:
    for place in jupyter_path("labextensions"):
        if Path(place, name).is_dir():
            return Path(place, name)
    raise ModuleNotFoundError(name)


def _files_of(names: list[str], packages: dict[str, Any]) -> set[str]:
    """The files of some of Pyodide's packages, and of all that they need."""
    files = set()
    for name in names:
        package = packages[name.lower().replace("_", "-")]
        files |= {package["file_name"], *_files_of(package["depends"], packages)}
    return files


def _check_pyodide(folder: Path) -> bool:
    """Whether it has matplotlib, which the bare runtime lacks."""
    try:
        lock = json.loads((folder / "pyodide-lock.json").read_bytes())
        its_python = lock["info"]["python"]
        for_pictures = _files_of(["matplotlib"], lock["packages"])
    except (OSError, ValueError, KeyError, TypeError):
        remedy = "name an unpacked Pyodide, whose pyodide-lock.json lists matplotlib."
        raise refuse("pyodide", str(folder), remedy) from None
    if not its_python.startswith(f"{PYODIDE_PYTHON_VERSION}."):
        remedy = (
            f"it is for Python {its_python}. Use a Pyodide for Python {PYODIDE_PYTHON_VERSION}."
        )
        raise refuse("pyodide", str(folder), remedy)
    if not (folder / "pyodide.mjs").is_file():
        raise refuse("pyodide", str(folder), "it lacks pyodide.mjs. Use the full distribution.")
    return all((folder / name).is_file() for name in for_pictures)


def _read(path: Path) -> Any:
    """With its lines joined, as JupyterLite expects, and for the site's own kernel."""
    notebook = nbformat.reads(path.read_text(encoding="utf-8-sig"), 4)
    kernel = {"name": "python", "display_name": "Python (Pyodide)", "language": "python"}
    notebook["metadata"]["kernelspec"] = kernel
    return notebook


def _write_contents(folder: Path, contents: Contents) -> None:
    for name, path in contents.files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        if path.suffix == ".ipynb":
            _write_json(folder / name, _read(path))
        else:
            shutil.copyfile(path, folder / name)


def _run_jupyterlite(source: Path, site: Path) -> None:
    extensions = [_installed_extension(_KERNEL), _installed_extension(_WIDGETS), EXTENSION]
    build = {
        "apps": ["lab"],
        "output_dir": str(site),
        "no_sourcemaps": True,
        "ignore_sys_prefix": True,  # the builder's other extensions are not for the class
        "federated_extensions": [str(extension) for extension in extensions],
    }
    _write_json(source / "jupyter_lite_config.json", {"LiteBuildConfig": build})
    # Each open lesson has a Python of its own, which should not outlive its tab.
    files = {"name": "files", "command": "filebrowser:toggle-main", "label": "Lessons", "rank": 0}
    settings = {
        "@jupyterlab/notebook-extension:tracker": {"kernelShutdown": True},
        "@jupyterlab/notebook-extension:panel": {"toolbar": [files]},
    }
    _write_json(source / "overrides.json", settings)
    command = [sys.executable, "-m", "jupyterlite_core", "build"]
    succeeded("run JupyterLite", subprocess.run(command, cwd=source, capture_output=True))


def _python_files(archive: str, stdlib: str, closed: bool) -> dict[str, str]:
    runtime = f"{'pyodide' if closed else PYODIDE_CDN_URL}/pyodide.mjs"
    return {"runtimeURL": runtime, "stdLibURL": stdlib, "archiveURL": archive}


def _configure(site: Path, archive: str, stdlib: str, closed: bool) -> None:
    settings = json.loads((site / "jupyter-lite.json").read_bytes())
    page = settings["jupyter-config-data"]
    page["appName"] = "boltteach"
    page["faviconUrl"] = "./icon-120x120.png"  # the usual one is 300 kB
    page["litePluginSettings"] = {
        f"{_KERNEL}:kernel": {
            "pyodideUrl": "./boot.js",
            "disablePyPIFallback": closed,
            "loadPyodideOptions": {
                **_python_files(archive, stdlib, closed),
                # The kernel would install each of these in turn, unless it is told they are there.
                "packages": [
                    "micropip",
                    "piplite",
                    "ipykernel",
                    "comm",
                    "pyodide-kernel",
                    "jedi",
                    "ipython",
                ],
            },
        }
    }
    _write_json(site / "jupyter-lite.json", settings)


def _write_head_start(site: Path, files: dict[str, str]) -> None:
    worker = next((site / "extensions" / _KERNEL / "static").glob("comlink.worker.*.js"))
    first = _FIRST_PYTHON.format(
        worker=worker.relative_to(site).as_posix(), files=json.dumps(files)
    )
    (site / "first_python.js").write_text(first, encoding="utf-8")
    script = (HERE / "head_start.js").read_text(encoding="utf-8")
    script = f'<script>\n{script}giveHeadStart("{worker.name}").catch(console.warn);\n</script>'
    lab = site / "lab" / "index.html"
    page = lab.read_text(encoding="utf-8").replace("</head>", f"{script}</head>", 1)
    lab.write_text(page, encoding="utf-8")


def _write_pages(site: Path, contents: Contents) -> None:
    first, lab = contents.first, site / "lab" / "index.html"
    front_page = _FRONT_PAGE.format(address=f"lab/index.html?path={quote(first)}")
    (site / "index.html").write_text(front_page, encoding="utf-8")
    page, end, rest = lab.read_text(encoding="utf-8").rpartition("</body>")
    page = page.replace("<html>", '<html lang="en">').replace("JupyterLite</", "boltteach</")
    page += preview(first, _read(contents.files[first]))
    lab.write_text(page + end + rest, encoding="utf-8")
    # Whoever publishes a notebook vouches for it, so it runs as it opens, edits and all.
    notebooks = {name: path for name, path in contents.files.items() if path.suffix == ".ipynb"}
    code = site / "extensions" / EXTENSION.name / "static" / "lessons.json"
    code.write_text(shipped_code(notebooks), encoding="utf-8")


def build_site(
    folder: Path, pyodide: Path | None = None, course: Course = AISC, lessons: Path | None = None
) -> list[str]:
    """Write the site to `folder`, and return what its builder should know.

    With `pyodide`, an unpacked Pyodide, it needs no other host. With `lessons`, it has that
    folder's notebooks in place of the course's.
    """
    check_target(folder)
    contents, notes = Contents({path.name: path for path in shipped_lessons(course)}, {}), []
    if lessons:
        contents = contents_of(lessons)
        notes += [f"Published: {', '.join(contents.files)}.", f"It opens on {contents.first}."]
        notes += [f"Left out {name}: {why}." for name, why in contents.left_out.items()]
    if pyodide and not _check_pyodide(pyodide):
        notes.append("That Pyodide has no matplotlib, so the site cannot save a picture as a file.")
    with TemporaryDirectory() as name:
        scratch = Path(name)
        source, site = scratch / "source", scratch / "site"
        _write_contents(source / "files", contents)
        kernel_wheels = _installed_extension(_KERNEL) / "static" / "pypi"
        with ThreadPoolExecutor() as beside:
            packed = beside.submit(write_packages, scratch, kernel_wheels, pyodide)
            _run_jupyterlite(source, site)
        archive, stdlib = (Path(shutil.move(path, site)).name for path in packed.result())
        if pyodide:
            shutil.copytree(pyodide, site / "pyodide")
        _configure(site, archive, stdlib, closed=bool(pyodide))
        shutil.copyfile(HERE / "boot.js", site / "boot.js")
        _write_head_start(site, _python_files(archive, stdlib, closed=bool(pyodide)))
        _write_pages(site, contents)
        (site / ".nojekyll").touch()  # or GitHub Pages leaves out names that begin with _
        with writing("folder", folder):
            publish(site, folder)
    return notes
