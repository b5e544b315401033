"""Each step is drawn to scale, with labels that can be read."""

from xml.etree import ElementTree

import pytest

import boltteach as bt
from boltteach.drawing import Sketch, sketch, sketch_step, to_svg
from boltteach.drawing.anatomy import sketch_anatomy
from boltteach.drawing.building import sketch_building
from boltteach.drawing.t_stub import sketch_t_stub
from tests.support.joints import JOINTS, every_report
from tests.support.lettering import illegible

SPLICE = bt.examples.lap_splice()


@pytest.mark.parametrize("name", JOINTS)
def test_every_step_is_drawn_with_legible_labels(name):
    drawn = set()  # two editions of a code share most of their derivations
    for report in every_report():
        if report.joint is not JOINTS[name] or report.code.load_level == "service":
            continue
        for derivation in report.values():
            steps = tuple((step.brief(), step.focus) for step in derivation.steps)
            if (working := (type(report.code), derivation.title, steps)) in drawn:
                continue
            drawn.add(working)
            for step in derivation.steps:
                sketch = sketch_step(report, derivation, step)
                assert not illegible(sketch)
                if (
                    step.about not in (None, "interaction")
                    and "tension" not in derivation.mode.split()[1:]
                ):
                    assert " = ".join(step.brief()) in sketch.alt
            assert ElementTree.fromstring(to_svg(sketch)).get("aria-label")


def test_the_drawing_is_to_scale_and_marks_what_the_step_measures():
    report = SPLICE.check()
    bearing = report["plate.bearing_tearout"]
    sketch = sketch_step(report, bearing, next(s for s in bearing.steps if s.about == "clear"))
    plate_ys = [y for _, y in sketch.shapes["ply"][0].points]
    (x0, _), (x1, _) = sketch.shapes["measure"][0].points
    assert abs(x1 - x0) / (max(plate_ys) - min(plate_ys)) == pytest.approx((1.25 - 13 / 32) / 6)


def test_the_labelled_joint_names_each_part_inside_the_picture():
    sketch = sketch_anatomy()
    names = "ply,faying surface,head,nut,washer,grip,thread,pitch,gauge,end distance,edge distance"
    assert set(names.split(",")) <= {label.text for label in sketch.labels}
    assert all(name in bt.anatomy().alt.replace("plies", "ply") for name in names.split(","))


def test_the_t_stub_s_effective_lengths_are_those_of_its_lesson_to_scale():
    figure = sketch_t_stub()
    assert not illegible(figure)
    bands = [tuple(zip(*points, strict=True)) for points, _ in figure.shapes["region"]]
    # Each band is 120 - 12 mm wide. 2π × 37.6; 4 × 37.6 + 1.25 × 60; and 70 more.
    lengths = [108 * (max(ys) - min(ys)) / (max(xs) - min(xs)) for xs, ys in bands]
    assert lengths == pytest.approx([236.2, 225.4, 295.4], abs=0.1)


def test_the_building_names_each_joint_in_the_picture_and_in_its_description():
    names = {"splice", "gusset", "brace", "shear tab", "angles", "hanger", "bracket"}
    assert names == {label.text for label in sketch_building().labels if label.bold}
    assert all(name in bt.building().alt for name in names)


def crowded():
    """A fin plate with many bolts, a load that is nearly level, and one far outside the limit."""
    bolt, plate = bt.Bolt("M20", "8.8"), bt.Plate("10 mm", "S275", "40 mm", "50 mm")
    web = bt.Plate("9 mm", "S275", edge="40 mm")
    for rows in (7, 12):
        yield bt.ShearTab(bolt, bt.Pattern(rows, pitch="70 mm"), plate, web, a="50 mm").check(
            bt.EN1993()
        )
    for angle in (60, 85, 90):
        pattern = bt.Pattern(4, 2, "3 in", "3 in")
        yield bt.Bracket(bt.Bolt("3/4 in", "A325"), pattern, ex="8 in", angle=angle).check()
    yield bt.examples.lap_splice().check(load="150 kip", tension="50 kip")


def faults_in_crowded_drawings():
    drawn = ((r, d, step) for r in crowded() for d in r.values() for step in d.steps[-3:])
    return [fault for where in drawn for fault in illegible(sketch_step(*where))]


def test_crowded_drawings_are_legible():
    assert not faults_in_crowded_drawings()


def test_labels_are_judged_without_the_drawings_own_measure(monkeypatch):
    monkeypatch.setattr(sketch, "text_width", lambda text, size, bold=False: 0.4 * size * len(text))
    assert any("outside" in fault for fault in faults_in_crowded_drawings())


def test_labels_that_never_step_aside_are_caught(monkeypatch):
    monkeypatch.setattr(Sketch, "_place", lambda self, centres, *_: next(iter(centres)))
    assert any(isinstance(fault, tuple) for fault in faults_in_crowded_drawings())
