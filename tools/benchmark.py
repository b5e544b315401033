"""Each speed target beside its yardstick, in one run: `python -m tools.benchmark`.

Name parts to run only those: python, exports, grade, start, slider, steps, memory, site.
The site takes Pyodide from npm, unless BOLTTEACH_PYODIDE names the folder of an unpacked one.
"""

import gzip
import importlib.util
import os
import statistics
import sys
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from shutil import copytree
from subprocess import DEVNULL, run
from tempfile import TemporaryDirectory
from zipfile import ZipFile

import nbformat
import psutil

import boltteach as bt
from boltteach.course.install import copy_lessons
from boltteach.course.site.build import build_site
from boltteach.course.site.packages import bare_pyodide
from boltteach.practice.homework.plan import load_plan
from tests.support.joints import JOINTS
from tests.support.made_up_class import made_up_class

from .browser import Lab, lab, slider, until_alive
from .site import PYODIDE, Site, visit

PRESSES = 16

_BARE = """
import ipywidgets as w
s, h = w.SelectionSlider(options=list(range(9)), value=2, description="Bolt size"), w.HTML()
s.observe(lambda change: setattr(h, "value", f"<b>{change.new}</b>"), "value")
w.VBox([s, h])
"""
_PLAIN = """
import ipywidgets as w, matplotlib.pyplot as plt
from IPython.display import Latex, display
from yardstick import lines
@w.interact(size=w.SelectionSlider(options=list(range(9)), value=2, description="Bolt size"))
def show(size):
    latex, _ = lines(0.5 + size / 8, 58.0, 0.5)
    plt.barh(list("abcdefgh"), [size + n for n in range(8)])
    plt.show()
    display(Latex(latex))
"""
_EXPLORER = "import boltteach as bt\nexplorer = bt.explore(bt.examples.{}(){})\nexplorer"
_UNFORESEEN = """import boltteach.views.explorer.controls as controls
controls.KEPT, controls.Controls.neighbours = 1, lambda self: []
"""
_LIBRARIES = """import pint, ipywidgets
pint.Quantity(1, "inch").to("mm")
explorer = ipywidgets.SelectionSlider(options=list(range(9)))
explorer"""

# From a key press to the frame after the last change that it causes outside the slider.
_WATCH = """() => {
  window.addEventListener('keydown', () => { window.t0 = performance.now(); window.t1 = 0; }, true);
  new MutationObserver(changes => {
    const inSlider = c => (c.target.parentElement ?? c.target).closest?.('.widget-hslider');
    if (!changes.every(inSlider))
      requestAnimationFrame(() => setTimeout(() => { window.t1 = performance.now(); }));
  }).observe(document.querySelector('.jp-OutputArea:has(.widget-hslider)'),
             {childList: true, characterData: true, subtree: true});
}"""


def yardstick_source(count: int) -> str:
    body = "".join(f"    R_{n} = 0.75 * (d - {n + 1} / 64) * t * F_u\n" for n in range(count))
    head = 'from handcalcs.decorator import handcalc\n@handcalc(override="long")\n'
    return f"{head}def lines(d, F_u, t):\n{body}    return R_0\n"


def key_to_paint(session: Lab, source: str, quiet: int) -> float:
    session.close_notebooks()
    page = session.run(source)
    handle = slider(page, "Bolt size")
    handle.focus()
    page.wait_for_timeout(2000)
    page.evaluate(_WATCH)
    times = []
    for press in range(4 + PRESSES):
        page.keyboard.press(("ArrowRight", "ArrowRight", "ArrowLeft", "ArrowLeft")[press % 4])
        page.wait_for_function(f"window.t1 && performance.now() - window.t1 > {quiet}", polling=250)
        times.append(page.evaluate("window.t1 - window.t0"))
    return statistics.median(times[4:])


def fast_drag(session: Lab) -> float:
    """From the last of a burst of moves to the last repaint. A queue of frames would add up."""
    page = session.page
    page.evaluate(
        """async () => {
          for (let n = 0; n < 64; n++) {
            const key = n % 8 < 4 ? 'ArrowRight' : 'ArrowLeft';
            const press = new KeyboardEvent('keydown', {key, bubbles: true});
            document.activeElement.dispatchEvent(press);
            await new Promise(done => setTimeout(done, 4));
          } }"""
    )
    page.wait_for_timeout(3000)
    return float(page.evaluate("window.t1 - window.t0"))


def in_a_new_kernel(session: Lab, cell: str) -> float:
    """From running the cell, in a kernel that has imported nothing, to a slider on screen."""
    session.close_notebooks()
    page = session.run("pass", "pass")
    page.locator(".jp-CodeCell .cm-content").nth(1).fill(cell)
    start = time.perf_counter()
    page.keyboard.press("Shift+Enter")
    page.wait_for_function("document.querySelector('.noUi-handle')")
    return time.perf_counter() - start


def in_a_new_python(cell: str, loop: bool = False) -> float:
    """Processor time, up to what a notebook would be sent. A kernel has an event `loop`."""
    script = f"{cell}._repr_mimebundle_()\nimport time\nprint(time.process_time())"
    if loop:
        script = f"import asyncio\nasync def cell(): exec({script!r})\nasyncio.run(cell())"
    return float(run([sys.executable, "-c", script], capture_output=True, check=True).stdout)


def first_explorer(folder: Path) -> None:
    def compare(where: str, timed: Callable[[str], float]) -> None:
        cells = (_EXPLORER.format("shear_tab", ""), _LIBRARIES)
        rounds = [[timed(cell) for cell in cells] for _ in range(9)]
        ours, theirs = map(statistics.median, zip(*rounds, strict=True))
        print(f"Import to first explorer, {where}: {ours:.2f} s")
        print(f"  pint and ipywidgets {theirs:.2f} s: {ours / theirs:.2f}x (target 1.5x)")

    compare("in a new Python", in_a_new_python)
    compare("with an event loop", partial(in_a_new_python, loop=True))
    with lab(folder) as session:
        compare("in JupyterLab", partial(in_a_new_kernel, session))


def kernel_memory(session: Lab) -> list[float]:
    """Resident MB after 10, 1,000 and 2,000 moves, made in the kernel with the page attached."""
    moves = """
import itertools, psutil
widgets, sizes = explorer.controls.widgets, []
places = itertools.cycle(itertools.product(range(2, 9), range(4, 20), range(1, 9)))
for total in (10, 990, 1000):
    for _ in range(total // 3 + 1):
        for name, index in zip(("diameter", "end", "rows"), next(places)):
            widgets[name].index = (widgets[name].index + index) % len(widgets[name].options)
    sizes.append(psutil.Process().memory_info().rss / 1e6)
open("memory.txt", "w").write(repr(sizes)[1:-1])
"""
    session.page.set_default_timeout(600_000)
    session.run(_EXPLORER.format("shear_tab", ""), moves)
    return [float(size) for size in (session.folder / "memory.txt").read_text().split(",")]


def median_ms(job: Callable[[int], object], repeats: int) -> float:
    times = []
    for n in range(repeats + 1):
        start = time.perf_counter()
        job(n)
        times.append(time.perf_counter() - start)
    return 1000 * statistics.median(times[1:])


def check_and_latex(joint: bt.ShearTab | bt.Gusset, n: int) -> list[str]:
    report = joint.vary(thickness=f"{0.4 + n / 1000} in", end=f"{1.3 + n / 500} in").check()
    return [derivation.to_latex() for derivation in report.values()]


def with_efficalc(count: int, n: int) -> str:
    from efficalc import Calculation, Input, brackets
    from efficalc.report_builder import ReportBuilder

    def calculation() -> None:
        d, F_u, t = (
            Input("d", 0.75 + n / 1000, "in"),
            Input("F_u", 58, "ksi"),
            Input("t", 0.5, "in"),
        )
        for line in range(count):
            Calculation(f"R_{{{line}}}", 0.75 * brackets(d - (line + 1) / 64) * t * F_u, "kips")

    return str(ReportBuilder(calculation).get_html_as_str())


def in_python(folder: Path) -> None:
    tab = bt.examples.shear_tab()
    count = sum(bool(step.source) for d in tab.check().values() for step in d.steps)
    (source := folder / "as_many.py").write_text(yardstick_source(count))
    spec = importlib.util.spec_from_file_location("as_many", source)
    assert spec and spec.loader
    spec.loader.exec_module(module := importlib.util.module_from_spec(spec))
    ours = median_ms(lambda n: check_and_latex(tab, n), 200)
    stock = median_ms(lambda n: module.lines(0.75 + n / 1000, 58.0, 0.5), 3)
    other = median_ms(lambda n: with_efficalc(count, n), 20)
    print(f"Check and LaTeX, {count} equations: {ours:.1f} ms")
    print(f"  handcalcs decorator {stock:.0f} ms: {stock / ours:.0f}x (target 100x)")
    print(f"  efficalc {other:.1f} ms: {other / ours:.1f}x (target 10x)")
    for rows in (3, 30, 300):
        gusset = bt.examples.gusset().vary(rows=rows)
        print(
            f"Gusset of {2 * rows} bolts: {median_ms(partial(check_and_latex, gusset), 30):.1f} ms"
        )
    for name, joint in (("shear tab", tab), ("lap splice", bt.examples.lap_splice())):
        draw = median_ms(lambda _, joint=joint: bt.failure_map(joint)._repr_mimebundle_(), 3)
        print(f"Failure map, {name}: {draw / 1000:.2f} s (target 2 s)")


def command(*options: str | Path) -> str:
    """What one `boltteach` command takes. It has a process of its own, for its peak memory."""
    start, peak, busy = time.perf_counter(), 0, 0.0
    job = psutil.Popen(
        [sys.executable, "-m", "boltteach", *options], stdout=DEVNULL, stderr=DEVNULL
    )
    while job.poll() is None:
        peak, busy = max(peak, job.memory_info().rss), sum(job.cpu_times()[:2])
        time.sleep(0.05)
    assert job.returncode == 0
    return f"{time.perf_counter() - start:.0f} s ({busy:.0f} s of processor), {peak / 1e6:.0f} MB"


def exports(folder: Path) -> None:
    for form, count in (
        ("html", 200),
        ("latex", 200),
        ("qti", 200),
        ("moodle", 200),
        ("moodle", 50),
    ):
        options = f"problems --count {count} --format {form} --overwrite --out".split()
        print(f"{count} problems as {form}: {command(*options, folder)}")


def grading(folder: Path) -> None:
    topics = """bolt_shear bearing_tearout bolt_group net_section block_shear coped_beam
        tension_member eccentric_group whole_joint prying"""
    bt.practice.Assignment("Ten questions", topics.split()).save(folder)
    students = [f"{number:07}" for number in range(1, 501)]
    with ZipFile(inbox := folder / "inbox.zip", "w") as archive:
        for student, content in made_up_class(load_plan("folder", folder), students).items():
            archive.writestr(f"{student}.json", content)
    taken = command("grade", folder, inbox, "--out", folder / "marked")
    size = statistics.mean(page.stat().st_size for page in folder.glob("marked/feedback/*"))
    print(f"Marking 500 students on 10 questions: {taken} (target 60 s and 500 MB)")
    print(f"  a page of feedback: {size / 1000:.0f} kB")


def slowest_joint() -> str:
    """Its name among the joints of the tests, which include every kind."""

    def check(name: str, n: int) -> None:
        JOINTS[name].vary(diameter=JOINTS[name].bolt.size).check()

    names = [name for name, joint in JOINTS.items() if hasattr(joint, "bolt")]
    return max(names, key=lambda name: median_ms(partial(check, name), 9))


def one_step_view(folder: Path) -> None:
    slowest = slowest_joint()
    with lab(folder) as session:
        # In turns, because a shared machine's speed drifts.
        other = f"import boltteach as bt\nbt.explore({JOINTS[slowest]!r})"
        usual = _EXPLORER.format("shear_tab", "")
        cells = (_BARE, usual, other, _UNFORESEEN + usual)
        rounds = [[key_to_paint(session, cell, 400) for cell in cells] for _ in range(3)]
    bare, tab, worst, cold = map(statistics.median, zip(*rounds, strict=True))
    print(f"Bare slider: {bare:.0f} ms")
    print(f"  one-step view, shear_tab {tab:.0f} ms: {tab / bare:.2f}x (target 1.5x)")
    print(f"  the slowest joint, {slowest} {worst:.0f} ms: {worst / bare:.2f}x (target 2x)")
    print(f"  shear_tab with nothing worked out ahead {cold:.0f} ms: {cold / bare:.2f}x")


def all_steps(folder: Path) -> None:
    (folder / "yardstick.py").write_text(yardstick_source(42))
    with lab(folder) as session:
        every = key_to_paint(session, _EXPLORER.format("shear_tab", ', steps="all"'), 400)
        print(f"All steps, settling after 64 fast moves: {fast_drag(session):.0f} ms")
        plain = key_to_paint(session, _PLAIN, 2000)
    print(
        f"All steps {every:.0f} ms, plain recipe {plain:.0f} ms: {plain / every:.1f}x (target 10x)"
    )


def memory(folder: Path) -> None:
    with lab(folder) as session:
        sizes = ", ".join(f"{size:.0f}" for size in kernel_memory(session))
    print(f"Kernel after 10, 1,000 and 2,000 moves: {sizes} MB (target under 250, not growing)")


def wait_for_slider(site: Site) -> None:
    handle = site.page.locator(".jp-NotebookPanel:not(.lm-mod-hidden) .noUi-handle")
    handle.first.wait_for(state="attached", timeout=180_000)


def to_first_slider(site: Site) -> float:
    start = time.perf_counter()
    site.page.goto(site.address)
    wait_for_slider(site)
    return time.perf_counter() - start


def to_first_cell(site: Site) -> float:
    """In a notebook with nothing in it but one sum."""
    start = time.perf_counter()
    page = site.open("empty.ipynb")
    cell = page.locator(".jp-CodeCell .cm-content", has_text="6 * 7")
    page.get_by_text("Python (Pyodide) |").wait_for()
    cell.press("Shift+Enter")
    page.locator(".jp-OutputArea-output", has_text="42").wait_for(timeout=180_000)
    return time.perf_counter() - start


def to_readable(site: Site) -> float:
    """Until the first lesson's title is on screen, and every one of its pictures is drawn."""
    start = time.perf_counter()
    site.page.goto(site.address, wait_until="commit")
    site.page.get_by_role("heading", level=1).wait_for()
    site.page.wait_for_function(
        "document.readyState !== 'loading' && [...document.images].every((i) => i.naturalWidth)"
    )
    return time.perf_counter() - start


def to_next_lesson(site: Site) -> float:
    until_alive(site.page)
    link = site.page.locator(".bt-progress a").nth(1)
    notebook = link.get_attribute("href").removeprefix("?path=")
    start = time.perf_counter()
    link.dispatch_event("click")
    site.page.locator(".lm-TabBar-tab.jp-mod-current", has_text=notebook).wait_for()
    wait_for_slider(site)
    return time.perf_counter() - start


def downloaded(site: Site) -> float:
    """MB since it was last asked, from a host that compresses."""
    files, site.served[:] = list(site.served), []
    return sum(len(gzip.compress(path.read_bytes(), 6)) for path in files) / 1e6


def on_the_site(folder: Path) -> None:
    """Each turn is a first visit, in a new browser."""
    copy_lessons(lessons := folder / "lessons")
    blank = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell("6 * 7")])
    nbformat.write(blank, lessons / "empty.ipynb")
    build_site(built := folder / "course", PYODIDE or bare_pyodide(folder), lessons=lessons)
    # The site imports boltteach for every notebook. Without that, an empty one opens sooner.
    boot = copytree(built, bare := folder / "bare") / "boot.js"
    before, after = boot.read_text().split("inBrowser.warm_up();")
    boot.write_text(before + after)
    turns = []
    for _ in range(5):
        with visit(built, mbit=20) as site:
            turn = [to_readable(site)]
        for each in (built, bare):
            with visit(each) as site:
                turn.append(to_first_cell(site))
        with visit(built) as site:
            turn += [to_first_slider(site), downloaded(site), to_next_lesson(site)]
            site.page.goto("about:blank")
            downloaded(site)
            turns.append([*turn, to_first_slider(site), downloaded(site)])
    readable, empty, emptier, first, size, following, again, more = map(
        statistics.median, zip(*turns, strict=True)
    )
    print(f"Site, address to a readable lesson at 20 Mbit/s: {readable:.1f} s (target 3 s)")
    print(f"  to the first slider {first:.1f} s, after {size:.1f} MB compressed (target 20 MB)")
    print(f"  an empty notebook's first cell {empty:.1f} s: {first / empty:.2f}x (target 1.2x)")
    print(f"  the same with boltteach not imported {emptier:.1f} s: {first / emptier:.2f}x")
    print(f"  the next lesson {following:.1f} s (target: no slower than the first)")
    print(f"  a second visit {again:.1f} s, after {more:.2f} MB (target: no download)")


PARTS = {
    "python": in_python,
    "exports": exports,
    "grade": grading,
    "start": first_explorer,
    "slider": one_step_view,
    "steps": all_steps,
    "memory": memory,
    "site": on_the_site,
}

if __name__ == "__main__":
    if not set(sys.argv[1:]) <= set(PARTS):
        sys.exit(__doc__)
    print(
        f"Python {sys.version.split()[0]}, {os.cpu_count()} cores, "
        f"{psutil.virtual_memory().total / 1e9:.0f} GB"
    )
    for part in sys.argv[1:] or PARTS:
        with TemporaryDirectory() as scratch:
            PARTS[part](Path(scratch))
