"""The product as a learner meets it: real JupyterLab in Chromium."""

import json
import re

import nbformat
from playwright.sync_api import expect

import boltteach as bt
from boltteach.course.install import shipped_lessons
from boltteach.course.lab import RELEASED
from tests.support.in_browser import expect_only_stills, lesson
from tests.support.notebooks import notebook_of
from tools.browser import restart_kernel, save, slider, until_alive


def test_a_slider_changes_strength_drawing_and_derivation(session):
    page = until_alive(session.open(lesson("shear_tab"), run=False))
    explorer = page.locator(".bt-explorer").first
    strength = explorer.locator(".bt-strength")
    expect(strength).to_have_text("71.6 kips")
    slider(explorer, "Bolt size").press("ArrowRight")
    expect(strength).to_have_text("90.0 kips")
    expect(explorer.locator(".bt-card-title")).to_contain_text("Web: block shear")
    expect(explorer.locator("svg")).to_contain_text("tension plane")
    assert "\\" not in explorer.inner_text()
    assert explorer.bounding_box()["height"] < page.locator(".jp-Notebook").bounding_box()["height"]

    # A fast run into the impossible, and back, shows only the last position.
    pitch = slider(explorer, "Pitch")
    for _ in range(9):
        pitch.press("ArrowLeft")
    expect(explorer.get_by_role("alert")).to_contain_text("the holes overlap")
    expect(strength).to_have_count(0)
    for _ in range(9):
        pitch.press("ArrowRight")
    expect(strength).to_have_text("90.0 kips")

    # Buttons, folds and choices work from the keyboard too.
    explorer.get_by_role("button", name="Next").press("Space")
    expect(explorer.locator(".bt-card-title")).to_contain_text("Step 2 of")
    explorer.get_by_role("button", name="More inputs").press("Enter")
    expect(explorer.get_by_label("Slip surface")).to_be_visible()
    prediction = page.locator(".bt-question").first
    prediction.get_by_role("radio").first.press("ArrowDown")
    prediction.get_by_role("button", name="Check").press("Enter")
    expect(prediction.get_by_role("status")).to_contain_text("✓")

    exercise = page.locator(".bt-question", has_text="whole connection").first
    answer = exercise.get_by_label("Answer", exact=True)
    answer.fill("5")
    answer.press("Enter")
    expect(exercise.get_by_role("status")).to_contain_text("too low")


COUNT_FORESEEN = """() => { window.foreseen = 0;
    jupyterapp.shell.currentWidget.sessionContext.iopubMessage.connect(
        (_, { content }) => (foreseen += Boolean(content.data?.content?.foreseen))); }"""


def test_the_next_notch_shows_before_the_kernel_hears_and_is_never_stale(session):
    page = session.run("import boltteach as bt\nbt.explore(bt.examples.shear_tab())")
    size, strength = slider(page, "Bolt size"), page.locator(".bt-strength")
    page.evaluate(COUNT_FORESEEN)
    size.press("ArrowRight")
    page.wait_for_function("foreseen === 2")
    page.evaluate("window.lag = 1500")
    size.press("ArrowLeft")
    assert strength.inner_text() == "71.6 kips"  # 4 bolts of 0.75 × 54 ksi × 0.4418 in²

    # What was foreseen at one pitch is not shown at another.
    page.wait_for_function("foreseen === 4")
    slider(page, "Pitch").press("ArrowLeft")
    size.press("ArrowRight")
    assert strength.inner_text() != "90.0 kips"


def test_keys_stay_in_a_control_and_progress_follows_another_notebook(session):
    page = session.run(
        "import boltteach as bt\nbt.explore(bt.examples.gusset(), controls=['grade', 'threads'])",
        "bt.progress()",
    )
    menu = page.get_by_label("Derive")
    for key in ("ArrowDown", "ArrowDown", "b"):
        menu.press(key)
    expect(menu).to_be_focused()
    expect(menu).not_to_have_value("Whichever governs")
    expect(page.locator(".jp-Cell").nth(1)).to_contain_text("bt.progress()")
    threads = page.locator(".bt-controls .widget-toggle-buttons button")
    threads.first.press("ArrowDown")
    expect(threads.nth(1)).to_have_class(re.compile("mod-active"))

    row = page.locator(".bt-progress li", has_text="Timed exam")
    expect(row).to_contain_text("not started")
    row.get_by_role("link").click()
    expect(page.locator(".lm-TabBar-tab.jp-mod-current")).to_contain_text(lesson("exam"))
    assert len(page.context.pages) == 1
    page.get_by_role("button", name="Start", exact=True).click()
    expect(page.get_by_text("Question 1 of")).to_be_visible()
    page.locator(".lm-DockPanel-tabBar .lm-TabBar-tab", has_text="scratch").click()
    expect(row).to_contain_text("unfinished")


def test_running_a_cell_again_leaks_nothing(session):
    page = session.run(
        "import boltteach as bt, ipywidgets\nbt.explore(bt.examples.gusset())",
        "print('widgets', len(ipywidgets.widgets.widget._instances))",
    )
    count = page.locator(".jp-OutputArea-output", has_text="widgets ")
    before = count.inner_text()
    page.locator(".jp-CodeCell .cm-content").first.click()
    for _ in range(2):
        page.keyboard.press("Shift+Enter")
    expect(page.locator(".jp-InputPrompt").nth(1)).to_have_text("[4]:")
    expect(count).to_have_text(before)


def test_practice_names_the_mistake(session):
    panel = session.open(lesson("practice")).locator(".bt-panel", has_text="Save my tally")
    problem = bt.practice.problem(panel.locator(".bt-problem .bt-clause").inner_text())
    mistake, answer = next(iter(problem.wrong_answers.items()))
    panel.get_by_label("Answer").fill(f"{answer.magnitude:.5g}")
    panel.get_by_role("button", name="Check").click()
    expect(panel.locator("table", has_text="Your mistakes")).to_contain_text(mistake)


def test_a_report_is_readable_on_a_dark_page_that_is_not_jupyter(session):
    html = bt.examples.gusset().check()._repr_mimebundle_()["text/html"]
    page = session.page.context.browser.new_page()
    page.set_content(f'<body style="background: #111; color: #eee">{html}')
    expect(page.locator(".bt")).to_have_css("color", "rgb(27, 31, 36)")
    expect(page.locator(".bt")).to_have_css("background-color", "rgb(255, 255, 255)")
    page.close()


def test_a_saved_lesson_reopens_alive_or_as_stills(session):
    first = shipped_lessons()[0].name
    page = until_alive(session.open(first, run=False))
    expect(page.get_by_role("heading", level=1)).to_be_in_viewport()
    views = page.locator(".bt-panel").count()
    save(page)
    restart_kernel(page)
    expect(page.locator(".bt-bar-notice")).to_contain_text("restarted")
    expect_only_stills(page)

    session.stop_kernels()
    expect(until_alive(session.open(first, run=False)).locator(".bt-panel")).to_have_count(views)

    # Code that is not the lesson's waits to be asked for, though the file's name is a lesson's.
    session.close_notebooks()
    notebook = nbformat.read(session.folder / first, 4)
    assert "jupyter.widget" in nbformat.writes(notebook)
    cell = next(cell for cell in notebook.cells if cell.cell_type == "code")
    cell.source = f"open('ran', 'w').close()\n{cell.source}"
    nbformat.write(notebook, session.folder / first)
    session.open(first, run=False)
    expect(page.locator(".bt-bar-notice")).to_contain_text("has changes")
    # The sliders need the joint of the edited cell. The exercises and the progress view do not.
    expect(page.locator(".bt-panel")).to_have_count(views - 1)
    expect(page.locator(".bt-progress")).to_have_count(1)
    expect(page.locator(".bt-explorer")).to_have_count(0)
    assert not (session.folder / "ran").exists()
    page.get_by_role("button", name="Run all cells", exact=True).click()
    expect(page.locator(".bt-explorer")).to_have_count(1)
    assert (session.folder / "ran").exists()


def test_only_an_edit_asks_to_be_saved(session):
    page = until_alive(session.open(shipped_lessons()[0].name, run=False))
    question, unsaved = page.locator(".bt-question").first, page.locator(".jp-mod-dirty")
    question.get_by_role("radio").nth(1).check()
    question.get_by_role("button", name="Check").click()
    expect(question.get_by_role("status")).to_be_visible()
    expect(unsaved).to_have_count(0)
    expect(page.get_by_text("Jupyter news")).to_have_count(0)
    page.locator(".jp-CodeCell .cm-content:visible").first.fill("6 * 7")
    page.keyboard.press("Control+Enter")
    page.locator(".jp-OutputArea-output", has_text=re.compile("^42$")).wait_for()
    expect(unsaved.first).to_be_attached()


def test_a_lesson_waits_where_it_would_import_other_code(session):
    (folder := session.folder / "from-a-friend").mkdir()
    (folder / shipped_lessons()[0].name).write_bytes(shipped_lessons()[0].read_bytes())
    (folder / "pint.py").write_text("open('ran', 'w').close()")
    page = session.open(f"{folder.name}/{shipped_lessons()[0].name}", run=False)
    expect(page.locator(".bt-bar-notice")).to_contain_text("until its cells are run")
    assert not (folder / "ran").exists()


def test_a_lesson_that_was_kept_from_a_release_comes_alive(session):
    code = json.loads(RELEASED.read_bytes())[0]["00_start.ipynb"]
    nbformat.write(notebook_of(*code), session.folder / "00_start.ipynb")
    page = session.open("00_start.ipynb", run=False)
    expect(page.locator(".bt-bar-notice")).to_contain_text("from an earlier version")
    expect(page.locator(".bt-explorer")).to_have_count(1)
