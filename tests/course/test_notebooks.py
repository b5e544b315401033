import ast
import inspect
import json
import re
from functools import cache
from importlib import import_module

import nbformat
import pint
import pytest

import boltteach as bt
from boltteach.course import _exercises_of
from boltteach.course.install import COURSE, shipped_lessons
from boltteach.course.lab import EXTENSION, RELEASED, shipped_code
from boltteach.practice.lessons import AISC, COURSES, EVERY_LESSON, LESSONS
from boltteach.practice.mistakes import MISTAKES
from boltteach.views.tables.glossary import GLOSSARY
from tests.support.lesson_views import name_of
from tests.support.machine import DATA
from tests.support.notebooks import complaints, notebook_of, run, run_of
from tests.support.prose import loose_formulas, text_of, value_of, worked_formulas
from tools.refresh import NOTEBOOKS, content, executed

CLAIMS = json.loads((DATA / "prose_numbers.json").read_text(encoding="utf-8"))
each_notebook = pytest.mark.parametrize("path", NOTEBOOKS, ids=name_of)
TEACHING = [lesson for lesson in LESSONS if lesson != "reference"]
# Glossary words that the prose also uses in their everyday sense, or as a symbol.
EVERYDAY = {"Line", "row", "N", "X"}


def path_of(lesson):
    return NOTEBOOKS[0].parent / lesson.rpartition("/")[0] / EVERY_LESSON[lesson].notebook


def claims_of(path):
    own = DATA / f"{name_of(path)}.json"
    claims = json.loads(own.read_bytes()) if own.exists() else CLAIMS.get(name_of(path), {})
    return {"names": {}, "numbers": [], "symbols": {}} | claims


def last_place(digits):
    return 10 ** -len(digits.partition(".")[2])


def later_joints(bolt):
    """The joints of the lessons on members, welds, beam ends, prying and design."""
    line, square = bt.Pattern(4, pitch="3 in"), bt.Pattern(2, 2, "4 in", "4 in")
    strong, one_angle = bt.Bolt("3/4 in", "A490", "X"), bt.Member("L4x4x3/8", "A36", "1.5 in")
    cleats = bt.Member("2L4x3-1/2x1/4", "A36", "1.25 in", by="short leg")
    web = bt.Plate("W18x50", "A992", "1.5 in", "1.5 in")
    pair = bt.AngleConnection(bolt, line, cleats, web, bt.Plate("1/2 in", "A992"))
    hanger = bt.Hanger(bolt, square, bt.Member("WT9x30", "A992", "2 in"))
    out_of_plane = bt.Bracket(bolt, bt.Pattern(4, 2, "3 in", "4 in"), ez="6 in")

    fillet, cope = bt.Weld("1/4 in", "E70"), bt.Cope("4 in", "2 in")

    def brace(rows, thickness):
        angles = bt.Member("2L5x3-1/2x1/4", "A36", "1.5 in")
        gusset = bt.Plate(thickness, "A36", "1.5 in", width="8 in")
        joint = bt.TensionMember(bolt, bt.Pattern(rows, pitch="3 in"), angles, gusset)
        return joint.check(load=bt.Load("30 kip", "60 kip"))

    return {
        "angle": lambda rows: bt.TensionMember(strong, line, one_angle).vary(rows=rows).check(),
        "pair": pair,
        "coped_pair": pair.vary(cope=cope).check(),
        "welded": bt.WeldedGusset(bt.Plate("1/2 in", "A36"), "6 in", "4 in", weld=fillet),
        "real": bt.examples.shear_tab().vary(a="3 in", weld=bt.Weld("5/16 in"), cope=cope),
        "single": pair.vary(shape="L4x3-1/2x3/8").check()["support_bolt_group"],
        "fin_plate": bt.ShearTab(
            bt.Bolt("M20", "8.8"),
            bt.Pattern(4, pitch="70 mm"),
            bt.Plate("10 mm", "S275", "40 mm", "50 mm"),
            bt.Plate("9 mm", "S275", edge="40 mm"),
            a="50 mm",
        ),
        "hanger": hanger,
        "pried": hanger.check()["prying"],
        "tipped": out_of_plane.check(load="60 kip")["bolt_tension"],
        "brace": brace,
    }


@cache
def vocabulary():
    """The names that prose_numbers.json may use."""
    aisc, bolt, gusset = bt.AISC360(), bt.Bolt("3/4 in", "A325"), bt.examples.gusset()

    def thin(end):
        return bt.Plate("3/8 in", "A36", end)

    def paths(joint):
        return joint.check()["plate.block_shear"].paths

    per_inch = aisc.tearout(bolt, thin(None), clear="1 in").strength / pint.Quantity("1 in")
    return later_joints(bolt) | {
        "bt": bt,
        "load": bt.Load(dead="12 kip", live="20 kip"),
        "elastic": bt.examples.bracket().vary(method="elastic").check()["bolt_group"],
        "aisc": aisc,
        "asd": bt.AISC360(method="ASD"),
        "en": bt.EN1993(),
        "au": bt.AS4100(),
        "csa": bt.CSAS16(),
        "bolt": bolt,
        "m20": bt.Bolt("M20", "8.8"),
        "m20x": bt.Bolt("M20", "8.8", "X"),
        "ten": bt.Plate("10 mm", bt.Steel("250 MPa", "400 MPa"), "40 mm"),
        "thin": thin,
        "paths": paths,
        "tab": bt.examples.shear_tab(),
        "splice": bt.examples.lap_splice(),
        "bracket": bt.examples.bracket(),
        "gusset": gusset,
        "wide": gusset.vary(edge="8 in"),
        "inner": paths(gusset)["inner"],
        "one": lambda size, grade: aisc.bolt_shear(bt.Bolt(size, grade)).strength,
        "hole": lambda end: aisc.bearing(bolt, thin(end)).strength,
        "tearout": lambda end: aisc.tearout(bolt, thin(end)).strength,
        "crossover": aisc.bearing(bolt, thin(None)).strength / per_inch
        + pint.Quantity(13 / 32, "in"),
    }


@each_notebook
def test_it_runs_cleanly_and_its_stored_outputs_are_fresh(path):
    fresh = run_of(path).notebook
    outputs = [output for cell in fresh.cells for output in cell.get("outputs", ())]
    assert not complaints(fresh)
    assert content(fresh) == content(nbformat.read(path, 4)), "python3 tools/run.py refresh"
    pictures = [output for output in outputs if "image/png" in output.get("data", ())]
    assert pictures and all(picture.metadata["image/png"]["alt"] for picture in pictures)


def test_a_real_kernel_gives_the_same_outputs(tmp_path):
    path = path_of("bolt_shear")  # which has magics, printing, pictures and widgets
    assert content(executed(path, tmp_path)) == content(run_of(path).notebook)


@pytest.mark.parametrize(
    "cell",
    [
        "import warnings; warnings.warn('amiss', DeprecationWarning)",
        "import sys; print('amiss', file=sys.stderr)",
        "type('View', (), {'_repr_html_': lambda self: amiss})()",
    ],
)
def test_a_cell_that_complains_would_be_caught(cell):
    assert "amiss" in "".join(complaints(run(notebook_of(cell)).notebook))


@each_notebook
def test_it_is_fit_to_hand_out(path):
    stored, prose = path.read_text(encoding="utf-8"), text_of(path, "markdown")
    assert len(stored.encode()) < 400_000 and "jupyter.widget" not in stored
    assert "not for construction" in prose
    # The site has no compiled package at hand.
    assert set(re.findall(r'"(?:import|from) (\w+)', stored)) <= {"boltteach", "pathlib"}
    assert all((path.parent / link).exists() for link in re.findall(r"\]\((.+?)\)", prose))


@each_notebook
def test_numbers_in_the_prose(path):
    claims, names = claims_of(path)["numbers"], dict(vocabulary())
    for name, expression in claims_of(path)["names"].items():
        names[name] = eval(expression, names)
    said = set(re.findall(r"\d[\d.]*(?: kips| kNm?| in²|%)", text_of(path, "markdown")))
    assert said <= {text for text, _ in claims}, "add it to tests/data/prose_numbers.json"
    for text, expression in claims:
        assert text in text_of(path, "markdown")
        if expression != "given":
            digits, unit = re.fullmatch(r"([\d.]+) ?(.*)", text).groups()
            value = pint.Quantity(eval(expression, names)).m_as(unit.replace("kNm", "kN m"))
            assert value == pytest.approx(float(digits), abs=0.501 * last_place(digits)), text


@each_notebook
def test_each_formula_in_the_prose_gives_the_number_beside_it(path):
    prose = text_of(path, "markdown")
    assert not list(loose_formulas(prose)), "end it with = and its value"
    for sides, result in worked_formulas(prose):
        digits, symbols = result.split()[0], claims_of(path)["symbols"].get(result, {})
        # What goes in is rounded to about four figures, so the last place may be one out.
        stated = pytest.approx(float(digits), abs=0.6 * last_place(digits), rel=0.001)
        for side in sides:
            assert value_of(side, symbols) == stated, side


def test_a_formula_without_its_phi_would_be_caught():
    symbols = {"phi": 0.75, "F_nv": 54, "A_b": 0.4418}
    [(sides, result)] = worked_formulas("So $r_n = F_{nv} A_b$ = 17.9 kips.")
    assert result == "17.9 kips"
    assert value_of(sides[0], symbols) == pytest.approx(23.86, abs=0.01)
    assert list(loose_formulas("$r_n = F_{nv} A_b$. One bolt gives 17.9 kips."))


@pytest.mark.parametrize("lesson", EVERY_LESSON)
def test_exercises_give_feedback_and_solutions(lesson):
    called = re.findall(r'bt\.exercise\("([\w/]+)", "(\w+)"\)', text_of(path_of(lesson), "code"))
    assert called == [(lesson, name) for name in _exercises_of(lesson)]
    assert any(re.fullmatch(r"find_the_(\w+_)?error", name) for _, name in called)
    started = []
    for _, name in called:
        exercise = bt.exercise(lesson, name)
        if box := getattr(exercise, "answer_box", None):
            problem = box.problem
            hidden = list(filter(problem.mistakes.hides, MISTAKES))
            assert hidden == [], f"{name} marks a wrong method as right"
            box.answer.value = str(problem.answer.magnitude)
            box.check()
            assert "Correct" in box.feedback.value and len(problem.wrong_answers) >= 2
            started.append("The working so far" in box.statement.value)
        else:
            if name == "challenge":
                exercise.check()
                assert "Not yet" in exercise.feedback.value
            else:
                for option in exercise.choice.options:
                    exercise.choice.value = option
                    exercise.check()
                    assert ("Not yet" in exercise.feedback.value) == (
                        exercise.choice.value != exercise.right
                    )
            exercise.solve()
            assert "bt-pass" in exercise.feedback.value
        exercise.close()
    if not lesson.endswith("reference"):
        assert started[0] and not started[-1], "the support fades"


@pytest.mark.parametrize(
    "lesson", [name for name in EVERY_LESSON if not name.endswith("reference")]
)
def test_a_lesson_has_one_hand_solution(lesson):
    assert text_of(path_of(lesson), "code").count(".by_hand(") == 1


@cache
def words_of(lesson):
    """The lesson's prose, less its links to other lessons, and its exercises' sentences."""
    prose = re.sub(r"\[.+?\]\(.+?\)", "", text_of(path_of(lesson), "markdown"))
    module = ast.parse(inspect.getsource(import_module(f"boltteach.course.exercises.{lesson}")))
    texts = [str(node.value) for node in ast.walk(module) if isinstance(node, ast.Constant)]
    return "\n".join([prose, *(text for text in texts if " " in text)])


def test_no_term_is_used_before_it_is_taught():
    """A lesson teaches a term by setting it in bold."""
    faults = []
    for entry in GLOSSARY:
        for term in re.split(", | and ", entry.removesuffix(" joint")):
            words = re.sub("[ -]", "[ -]", term.replace("Ply", "Pl(y|ie)"))
            pattern = re.compile(rf"\b{words}(s|ed)?\b", re.IGNORECASE)
            using = [lesson for lesson in TEACHING if pattern.search(words_of(lesson))]
            bold = re.findall(r"\*\*(.+?)\*\*", words_of(using[0])) if using else []
            if term not in EVERYDAY and not any(map(pattern.search, bold)):
                faults.append((term, using[:1]))
    assert faults == []


def test_the_first_screen_shows_a_joint_and_no_code():
    title, drawing = nbformat.read(NOTEBOOKS[0], 4).cells[:2]
    assert len(title.source) < 200 and drawing.metadata.jupyter.source_hidden
    assert "image/png" in drawing.outputs[0].data


def test_a_challenge_is_judged_on_the_sliders():
    challenge = bt.exercise("lap_splice", "challenge")
    for name, label in {"rows": "4", "end": "1-1/2 in"}.items():
        challenge.explorer.controls.widgets[name].value = label
    challenge.check()
    assert (
        "✓ It carries 60 kips" in challenge.feedback.value
        and "✗ A ductile" in challenge.feedback.value
    )
    challenge.explorer.controls.widgets["thickness"].value = "5/16 in"
    challenge.check()
    assert "✗" not in challenge.feedback.value


def test_the_marker_links_to_lessons_that_exist():
    assert AISC.notebooks == [path.name for path in shipped_lessons()[:-1]]
    eurocode = COURSES["eurocode"]
    assert eurocode.notebooks == [path.name for path in shipped_lessons(eurocode)]


def test_the_extension_knows_every_shipped_lesson():
    listed = (EXTENSION / "static" / "lessons.json").read_text(encoding="utf-8")
    assert listed == shipped_code(), "python3 tools/run.py refresh"
    for course in COURSES.values():
        for path in shipped_lessons(course):
            mark = nbformat.read(path, 4).metadata.boltteach
            assert (mark.get("name", "aisc"), mark.course) == (course.name, COURSE)


def test_the_latest_release_s_lessons_still_run():
    """Those with a cell that no lesson has now. The first release's are in test_released."""
    now = {cell for code in json.loads(shipped_code())["lessons"].values() for cell in code}
    for name, code in json.loads(RELEASED.read_bytes())[-1].items():
        if not now.issuperset(code):
            assert not complaints(run(notebook_of(*code)).notebook), name
