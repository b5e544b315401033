import ast
import re
import subprocess
import sys
import textwrap
import zipfile
from functools import cache
from graphlib import TopologicalSorter
from importlib.util import resolve_name

from jedi import Interpreter

import boltteach as bt
from boltteach.codes import STANDARDS
from tools.refresh import NOTEBOOKS, ROOT

# Each room may import only those after it.
ROOMS = [
    "cli",
    "render",
    "course",
    "practice",
    "views",
    "drawing",
    "examples",
    "joints",
    "checks",
    "codes",
    "derivation",
    "parts",
    "units",
    "version",
]
ONLY_IN = {
    "handcalcs": ("derivation", "render"),
    "matplotlib": ("drawing/printing",),
    "ipywidgets": ("views", "practice/widgets"),
}
APART = [("practice/widgets", "practice/export"), ("practice/export", "practice/widgets")]
APART += [
    (f"practice/{room}", "practice/widgets")
    for room in ("problems", "mistakes", "marking", "saving")
]
# A result that shows itself asks the views to write it, when it is first shown.
UPWARD = {("joints/report.py", "views/sheets")}
SOURCES = [path for path in (ROOT / "boltteach").rglob("*.py") if path.name != "conftest.py"]


@cache
def nodes_of(path):
    """All of a file's syntax, but for what only a type checker reads."""
    tree = ast.parse(path.read_text(encoding="utf-8"))
    for node in tree.body:
        if isinstance(node, ast.If) and ast.unparse(node.test) == "TYPE_CHECKING":
            node.body = []
    return list(ast.walk(tree))


def imports(path):
    package = ".".join(path.relative_to(ROOT).parts[:-1])
    for node in nodes_of(path):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".") for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{module}.{alias.name}".split(".") for alias in node.names)


def test_imports_run_one_way():
    for path in SOURCES:
        file = path.relative_to(ROOT / "boltteach").as_posix()
        room = file.partition("/")[0].removesuffix(".py")
        for top, *rest in imports(path) if room in ROOMS else ():
            assert file.startswith(ONLY_IN.get(top, "")), path
            if top == "boltteach" and (file, "/".join(rest[:2])) not in UPWARD:
                assert ROOMS.index(rest[0]) >= ROOMS.index(room), path
                assert ("/".join(file.split("/")[:2]), "/".join(rest[:2])) not in APART, path
                names_a_code = {"aisc360", "en1993", "as4100", "csas16"} & set(rest)
                assert (
                    file.startswith(("codes", "joints/guides", "practice/mistakes"))
                    or not names_a_code
                ), path


def imported_modules(path):
    """The library's own files that this one names, other than for annotations alone."""
    for top, *rest in imports(path):
        places = (ROOT.joinpath(top, *rest[:n]) for n in range(len(rest), -1, -1))
        files = (file for at in places for file in (at.with_suffix(".py"), at / "__init__.py"))
        if top == "boltteach":
            yield next(file for file in files if file.exists())


def test_no_import_runs_in_a_circle():
    report = ROOT / "boltteach" / "joints" / "report.py"
    needs = {path: set(imported_modules(path)) - {path} for path in SOURCES}
    needs[report] = {path for path in needs[report] if "views" not in path.parts}
    assert len(list(TopologicalSorter(needs).static_order())) == len(SOURCES)


def test_no_test_imports_a_test():
    for path in (ROOT / "tests").rglob("*.py"):
        assert not [name for names in imports(path) for name in names if name[:5] == "test_"], path


def test_no_file_reaches_into_the_private_members_of_another():
    of_tuples_and_enums = {"_replace", "_asdict", "_fields", "_value_"}
    for path in SOURCES:
        nodes = nodes_of(path)
        own = {node.name for node in nodes if isinstance(node, ast.FunctionDef)}
        private = [n for n in nodes if isinstance(n, ast.Attribute) and re.match(r"_[a-z]", n.attr)]
        own |= {n.attr for n in private if ast.unparse(n.value) in ("self", "super()", "cls")}
        assert not {node.attr for node in private} - own - of_tuples_and_enums, path


def test_tab_offers_the_calls_in_the_manual():
    manual = (ROOT / "docs" / "library.md").read_text(encoding="utf-8")
    for code in STANDARDS:
        offered = Interpreter("code.", [{"code": code}]).complete()
        names = {completion.name for completion in offered if completion.name[0] != "_"}
        assert {"bolt_shear", "block_shear"} <= names
        assert not [name for name in names if name not in manual]


def test_every_public_name_has_an_example():
    public = [getattr(bt, name) for name in bt.__all__ if name != "__version__"]
    public += [getattr(room, name) for room in (bt.practice, bt.examples) for name in room.__all__]
    public += [getattr(bt.AISC360(), name) for name in dir(bt.AISC360())]
    assert not [thing.__name__ for thing in filter(callable, public) if ">>>" not in thing.__doc__]


def test_a_first_view_needs_no_compiled_package_nor_handcalcs():
    script = (
        "import sys; sys.modules.update(numpy=None, matplotlib=None, PIL=None, handcalcs=None)\n"
        "import boltteach as bt; joint = bt.examples.bracket()\n"
        "for view in bt.draw(joint), bt.sweep(joint, 'ex'), bt.explore(joint), joint.check():\n"
        "    assert view._repr_mimebundle_()\n"
    )
    subprocess.check_call([sys.executable, "-c", script], cwd=ROOT)


def test_checking_is_light_and_marking_needs_no_widget():
    script = (
        "import sys, boltteach as bt; bt.examples.gusset().check(); print(*sys.modules);"
        "bt.practice.problem('slip', 1).check(5); print(*sys.modules)"
    )
    printed = subprocess.check_output([sys.executable, "-c", script], cwd=ROOT, text=True)
    to_check, to_mark = (set(line.split()) for line in printed.splitlines())
    assert "boltteach.joints" in to_check and "boltteach.practice" in to_mark
    assert not {"matplotlib", "handcalcs"} & to_check and "ipywidgets" not in to_mark


def test_the_wheel_hands_out_lessons_and_keeps_edits(tmp_path):
    subprocess.run(
        [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path],
        cwd=ROOT,
        check=True,
    )
    zipfile.ZipFile(next(tmp_path.glob("*.whl"))).extractall(site := tmp_path / "site")

    def run(*arguments):
        return subprocess.check_output([sys.executable, *arguments], cwd=site, text=True)

    assert str(site) in run(
        "-c", "import boltteach as b; b.examples.shear_tab().check().to_html(); print(b)"
    )
    run("-m", "boltteach", "lessons", folder := tmp_path / "my lessons")
    (edited := folder / NOTEBOOKS[0].name).write_text("mine")
    (folder / NOTEBOOKS[1].name).unlink()
    assert "Copied 1 " in run("-m", "boltteach", "lessons", folder)
    assert edited.read_text() == "mine"
    assert sorted(path.name for path in folder.iterdir()) == [
        path.name for path in NOTEBOOKS if path.parent.name == "notebooks"
    ]
    run("-m", "boltteach", "lessons", other := tmp_path / "other", "--course", "eurocode")
    assert (other / "10_practice.ipynb").exists()


def test_the_manuals_examples_run_and_its_links_lead_somewhere():
    for page in (ROOT / "README.md", *(ROOT / "docs").glob("*.md")):
        text = page.read_text(encoding="utf-8")
        for example in re.findall(r"```python\n(.*?)```", text, re.DOTALL):
            exec(textwrap.dedent(example), {"__name__": __name__})
        assert all((page.parent / link).exists() for link in re.findall(r"\]\(([^#)]+)", text)), (
            page
        )
