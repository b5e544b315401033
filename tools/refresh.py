"""Store each notebook's static outputs: `python -m tools.refresh`.

A reader with no kernel then sees each widget as a picture and a derivation.
It also stores the lines that handcalcs writes for each formula.
"""

import json
import os
import sys
from html import escape
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import nbformat
from nbclient import NotebookClient
from nbformat import NotebookNode

from boltteach.course.install import COURSE, shipped_lessons
from boltteach.course.lab import EXTENSION, shipped_code
from boltteach.derivation.formula import FORMULAS
from boltteach.derivation.templates import as_mathml, by_handcalcs
from boltteach.practice.lessons import AISC, COURSES
from tests.support.joints import every_report

ROOT = Path(__file__).parent.parent
NOTEBOOKS = [path for course in COURSES.values() for path in shipped_lessons(course)]

_PICTURE = ("image/png", "text/html")
SHOW_STILLS = """
import warnings
from IPython.display import display
from boltteach.views.panel import Panel
from boltteach.views.still import Picture
warnings.simplefilter("default")
warnings.filterwarnings("ignore", "", DeprecationWarning, "handcalcs")  # as for a learner
get_ipython().display_formatter.mimebundle_formatter.for_type(Picture, Picture._stored)
get_ipython().display_formatter.ipython_display_formatter.for_type(
    Panel, lambda panel: display(*panel.still())
)
"""


def _plain(output: NotebookNode) -> NotebookNode | None:
    """Static viewers strip MathML and SVG from HTML, so only its plain twin is stored."""
    if output.output_type == "stream":
        return output
    kinds = ("image/png", "text/markdown", "text/latex")
    data = {kind: output.data[kind] for kind in kinds if kind in output.data}
    if "image/png" in data:
        # Only in HTML does a picture's description reach JupyterLab's and nbconvert's pages.
        about = output.metadata["image/png"]
        data["text/html"] = (
            f'<img alt="{escape(about["alt"])}" width="{about["width"]}" '
            f'src="data:image/png;base64,{data["image/png"].strip()}">'
        )
    if "image/png" in data or not (data or "text/html" in output.data):
        data["text/plain"] = output.data["text/plain"]
    return nbformat.v4.new_output("display_data", data, metadata=output.metadata) if data else None


def executed(path: Path, folder: Path) -> NotebookNode:
    """The notebook, run from top to bottom in a fresh kernel, with outputs fit to store."""
    notebook = nbformat.read(path, 4)
    notebook.cells.insert(0, nbformat.v4.new_code_cell(SHOW_STILLS))
    client = NotebookClient(
        notebook,
        timeout=180,
        store_widget_state=False,
        record_timing=False,
        resources={"metadata": {"path": str(folder)}},
    )
    client.execute(env=os.environ | {"PYTHONPATH": str(ROOT)})
    del notebook.cells[0]
    return fit_to_store(notebook)


def fit_to_store(notebook: NotebookNode) -> NotebookNode:
    notebook.metadata = {
        "kernelspec": notebook.metadata.kernelspec,
        "language_info": {"name": "python"},
        "boltteach": {"course": COURSE},
    }
    for cell in notebook.cells:
        if cell.cell_type == "code":
            cell.execution_count = None
            cell.outputs = [plain for output in cell.outputs if (plain := _plain(output))]
    return notebook


def content(notebook: NotebookNode) -> list[Any]:
    """What the outputs say. A picture counts by its description and digest, not by its bytes."""
    return [
        [
            output.get("metadata"),
            output.get("text"),
            {k: v for k, v in output.get("data", {}).items() if k not in _PICTURE},
        ]
        for cell in notebook.cells
        for output in cell.get("outputs", ())
    ]


def store_templates() -> None:
    """Every formula, and the sums and the choices of a least value that real joints make."""
    steps = (step for report in every_report() for d in report.values() for step in d.steps)
    expressions = {step.source for step in steps if isinstance(step.source, str)}
    expressions |= {formula.expression for formula in FORMULAS}
    latex = {expression: by_handcalcs(expression) for expression in sorted(expressions)}
    entries = (f"{json.dumps(e)}: {json.dumps([t, as_mathml(t)])}" for e, t in latex.items())
    path = ROOT / "boltteach" / "derivation" / "templates.json"
    path.write_text("{\n" + ",\n".join(entries) + "\n}\n", encoding="utf-8")


def main() -> None:
    store_templates()
    with TemporaryDirectory() as folder:
        for path in [Path(name) for name in sys.argv[1:]] or NOTEBOOKS:
            notebook = executed(path, Path(folder))
            if (course := COURSES.get(path.resolve().parent.name, AISC)) is not AISC:
                notebook.metadata.boltteach.name = course.name
            nbformat.write(notebook, path)
            print(f"{path.name}: {path.stat().st_size // 1000} kB")
    (EXTENSION / "static" / "lessons.json").write_text(shipped_code(), encoding="utf-8")


if __name__ == "__main__":
    main()
