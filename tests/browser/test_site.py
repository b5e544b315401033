"""The static site, on Pyodide's bare runtime unless BOLTTEACH_PYODIDE names a full one."""

import gzip
import io
import os
import re
import zipfile
from contextlib import redirect_stdout
from pathlib import Path

import nbformat
import pytest
from playwright.sync_api import expect

import boltteach as bt
from boltteach.cli import main
from boltteach.course.install import copy_lessons
from boltteach.course.site.build import _configure
from boltteach.course.site.packages import bare_pyodide
from tests.support.in_browser import a_slip_is_carried, expect_only_stills, lesson
from tests.support.machine import require
from tools.browser import chromium, restart_kernel, slider, until_alive
from tools.site import PYODIDE, visit


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    """A lecturer's site: the course with one edit, a notebook of their own, and a key."""
    if not os.environ.get("CI"):
        pytest.skip("building needs a connection: set CI=1")
    require(chromium(), "Chromium")
    folder = tmp_path_factory.mktemp("site")
    copy_lessons(mine := folder / "mine")
    first = mine / lesson("start")
    first.write_bytes(first.read_bytes().replace(b"# The sliders", b"# My own sliders"))
    cell = nbformat.v4.new_code_cell("import boltteach as bt\nbt.exercise('start', 'on_your_own')")
    nbformat.write(nbformat.v4.new_notebook(cells=[cell]), mine / "own.ipynb")
    (mine / "key.csv").write_text("secret")
    runtime = PYODIDE or bare_pyodide(folder)
    with redirect_stdout(said := io.StringIO()):
        main(["site", str(folder / "course"), "--lessons", str(mine), "--pyodide", str(runtime)])
    assert "Left out key.csv" in said.getvalue()
    return folder / "course"


def test_the_site_has_bytecode_and_no_key(built):
    assert not list(built.rglob("key.csv"))
    compiled = set()
    for archive in built.glob("*.zip"):
        with zipfile.ZipFile(archive) as files:
            compiled |= {name.split("/")[0] for name in files.namelist() if name.endswith(".pyc")}
    assert {"boltteach", "IPython", "ipywidgets", "pint", "latex2mathml"} <= compiled


def a_slider_moves_and_an_answer_outlives_a_reload(page):
    explorer = page.locator(".bt-explorer").first
    strength = explorer.locator(".bt-strength")
    before = strength.inner_text()
    slider(explorer, "Thickness").press("ArrowLeft")
    expect(strength).not_to_have_text(before)
    question = page.locator(".bt-question").first
    question.get_by_role("radio").nth(1).check()
    question.get_by_role("button", name="Check").click()
    expect(question.get_by_role("status")).to_contain_text(re.compile("✓|Not yet"))
    page.wait_for_timeout(2000)  # JupyterLab saves its layout after a pause
    page.reload()
    until_alive(page)
    expect(question.get_by_role("radio").nth(1)).to_be_checked()


def test_it_opens_on_a_phone_whose_service_worker_comes_late(built):
    with visit(built, late="service-worker.js") as site:
        page, prompts = site.page, []
        page.on("dialog", lambda dialog: prompts.append(dialog.type))
        page.set_viewport_size({"width": 360, "height": 740})
        page.goto(site.address, wait_until="commit")
        expect(page.locator("#bt-preview img").first).to_be_in_viewport()
        until_alive(page)
        assert sum(len(gzip.compress(path.read_bytes(), 6)) for path in site.served) < 20e6
        expect(page.locator("#bt-preview, .jp-Dialog, .jp-DirListing:visible")).to_have_count(0)
        assert page.locator(".jp-Notebook").bounding_box()["width"] > 340
        a_slider_moves_and_an_answer_outlives_a_reload(page)
        page.goto("about:blank")
        assert not prompts and not site.outside_requests()


def test_an_open_site_takes_pyodide_from_its_own_distribution(tmp_path):
    (settings := tmp_path / "jupyter-lite.json").write_text('{"jupyter-config-data": {}}')
    _configure(tmp_path, "packages.zip", "stdlib.zip", closed=False)
    assert '"https://cdn.jsdelivr.net/pyodide/' in settings.read_text()


@pytest.mark.parametrize(
    ("arguments", "remedy"),
    [(".", "a new or empty folder"), ("new --pyodide .", "an unpacked Pyodide")],
)
def test_a_wrong_folder_is_refused_and_left_alone(tmp_path, monkeypatch, capsys, arguments, remedy):
    monkeypatch.chdir(tmp_path)
    Path("index.html").write_text("mine")
    with pytest.raises(SystemExit, match="2"):
        main(["site", *arguments.split()])
    assert remedy in capsys.readouterr().err
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]


def first_lesson_opens_and_keeps_an_answer(site):
    page = site.page
    page.goto(site.address)
    until_alive(page)
    assert [worker.url for worker in page.workers] == [f"{site.address}first_python.js"]
    a_slider_moves_and_an_answer_outlives_a_reload(page)
    restart_kernel(page)
    expect_only_stills(page)


def a_sheet_is_saved_and_kept(site):
    page = until_alive(site.open(lesson("lap_splice")))
    explorer = page.locator(".bt-explorer").first
    strength = explorer.locator(".bt-strength")
    explorer.get_by_role("button", name="Sheet").click()
    page.get_by_role("button", name="Save sheet").first.click()
    with page.expect_download() as download:
        page.locator('a[download$="-1.html"]').click()
    assert strength.inner_text() in download.value.path().read_text(encoding="utf-8")
    page.reload()
    until_alive(page).get_by_role("button", name="Lessons", exact=True).click()
    expect(page.locator(".jp-DirListing")).to_contain_text(download.value.suggested_filename)


def practice_keeps_its_tally(site):
    page = until_alive(site.open(lesson("practice")))
    problem = bt.practice.problem(page.locator(".bt-problem .bt-clause").first.inner_text())
    box = page.get_by_label("Answer").first
    box.fill(f"{problem.answer.magnitude:.5g}")
    box.press("Enter")
    tally = page.locator("table", has_text="first time")
    expect(tally).to_contain_text("1 of 1")
    page.reload()
    until_alive(page)
    expect(tally).to_contain_text("1 of 1")


def the_exam_keeps_time_and_goes_on(site):
    page = until_alive(site.open(lesson("exam")))
    exam = page.locator(".bt-question").first
    exam.get_by_role("button", name="Start").click()
    expect(exam).to_contain_text(re.compile(r"Time left \d+:[1-5]"))
    exam.get_by_role("button", name="Next").click()
    expect(exam).to_contain_text("Question 2 of")
    clock = exam.get_by_text("Time left")
    expect(clock).not_to_have_text(clock.inner_text())  # so the save that follows a turn is done
    page.reload()
    until_alive(page)
    expect(exam).to_contain_text("Question 2 of")
    expect(clock).not_to_have_text(clock.inner_text())


def matplotlib_comes_when_a_picture_is_saved(site):
    page = site.page
    assert not any("matplotlib" in url for url in site.requests)
    page.get_by_role("button", name="Click to add a cell").click()
    page.keyboard.press("Enter")
    code = "bt.anatomy().save('a.png'); open('a.png', 'rb').read(4)[1:].decode() * 2"
    page.locator(".jp-CodeCell .cm-content").last.fill(code)
    page.keyboard.press("Shift+Enter")
    result = "PNGPNG" if PYODIDE else "needs matplotlib, which could not be fetched"
    expect(page.locator(".jp-OutputArea-output").last).to_contain_text(result, timeout=120_000)


def test_as_a_learner_with_no_outside_request(built):
    with visit(built) as site:
        first_lesson_opens_and_keeps_an_answer(site)
        a_sheet_is_saved_and_kept(site)
        practice_keeps_its_tally(site)
        the_exam_keeps_time_and_goes_on(site)
        a_slip_is_carried(until_alive(site.open("own.ipynb")))
        matplotlib_comes_when_a_picture_is_saved(site)
        assert site.requests and not site.outside_requests()
