"""Ordinary input is read, doubtful input is remarked on, and no hint names another product."""

import pickle
import subprocess
import sys

import numpy as np
import pint
import pytest

import boltteach as bt
from boltteach.codes import CODES
from boltteach.derivation.markup import latex_text
from boltteach.parts.part import changed, remarks_of
from boltteach.parts.steel import STEELS, steel_name, steel_remark, steel_units
from boltteach.practice.problems.generate import code_name, problem
from boltteach.units import Kind, Units, read, read_angle, thousands_remark, typed_answer
from boltteach.units.errors import flag, meant
from tests.support.joints import JOINTS

SPLICE = bt.examples.lap_splice()


def pairs(spellings):
    return [(typed, name) for name, all_ in spellings.items() for typed in all_]


def refusal(call, *arguments, **keywords):
    with pytest.raises(bt.InputError) as error:
        call(*arguments, **keywords)
    return str(error.value)


@pytest.mark.parametrize(
    "typed", ["20/25 kip", "25/20 kN", "70/90 mm", "12/16 mm", "6/8 mm", "3/3 in", "4/6 in"]
)
def test_two_values_are_refused(typed):
    kind = Kind.FORCE if "k" in typed else Kind.LENGTH
    assert "two values" in refusal(read, "x", typed, kind)


@pytest.mark.parametrize(
    ("typed", "inches"),
    pairs(
        {
            8 / 3: ["2-2/3 in", "2⅔″"],
            13 / 16: ["13/16 in"],
            6: ["1/2 ft"],
            3 / 8: ["3/8 in", "6/16 in", "PL 3/8 in", "PL3/8", 'pl. ⅜"', "3/8 in thick"],
            10 / 25.4: ["PL 10 mm", "10 mm plate"],
            1.25: ["PL1-1/4"],
        }
    ),
)
def test_thickness(typed, inches):
    assert bt.Plate(typed, "A36").thickness.m_as("in") == pytest.approx(inches)


def test_a_plates_name_guesses_no_unit_and_drops_no_width():
    assert "needs a unit" in refusal(bt.Plate, "PL 10", "S275")
    assert "thickness alone" in refusal(bt.Plate, "PL 3/8 x 6 in", "A36")


def test_thousands_marks():
    for typed in ("1.200 kN", "12.500kN", "1.344", "≈ 1.344", "1.200 mm^2", "50.000 psi"):
        assert "thousands mark" in thousands_remark("x", typed)
    for typed in ("1.250 in", "1.200 m", "22.225 mm", "0.200 kN", "1.20 kN", "1.875 in^2", 1.344):
        assert thousands_remark("x", typed) == ""
    assert read("load", "1.200 kN", Kind.FORCE).value == 1200


def test_signs():
    assert str(read("ex", "−1-1/2 in", Kind.LENGTH, signed=True)) == "-1-1/2 in"
    assert read("ex", "-1' 3\"", Kind.LENGTH, signed=True).value == pytest.approx(-381)
    assert read_angle("angle", "−30°", least=-180, most=180) == -30
    assert "0 to 90" in refusal(read_angle, "angle", -30)
    assert "compression" in refusal(SPLICE.check, load="-5 kip")


@pytest.mark.parametrize(
    "typed", ["50.9.", "≈ 50.9", "Rn=50.9", "~50.9", "about 50.9", "Rn: 50.9", "A = B = 50.9"]
)
def test_what_surrounds_an_answer(typed):
    assert typed_answer(typed) == "50.9"


SIZES = {
    "3/4 in": ['3/4" dia', '3/4"Ø', "Ø3/4 in", "3/4-in.-diameter", "¾″ ⌀", '3/4" x 2-1/2"'],
    "M20": ["M20x60", "M20 × 60 mm", "M20x2.5", "M20x2.5x60", "20 mm dia.", "M20 bolts"],
}
GRADES = {
    "A325-N": ["A325-SC", "A325SC", "A325 TC", "A325-N-SC", "GrA325", "Group A"],
    "A490-X": ["A490-SC-X", "A490X bolts"],
    "10.9-N": ["10.9 HV", "HV 10.9", "10.9HR", "10.9 HRC", "EN 14399-4 HV 10.9"],
    "8.8-N": ["Gr8.8", "8.8S", "8.8 SB", "8.8TF", "PC 8.8", np.float32(8.8)],
    "8.8-X": ["8.8X/S"],
}


@pytest.mark.parametrize(("typed", "size"), pairs(SIZES))
def test_bolt_size(typed, size):
    assert bt.Bolt(typed, "A325").size == size


@pytest.mark.parametrize(("typed", "grade"), pairs(GRADES))
def test_bolt_grade(typed, grade):
    assert str(bt.Bolt("M20", typed)) == f"M20 {grade}"


@pytest.mark.parametrize(
    ("size", "grade"),
    [(size, "8.8") for size in ("M10", "M14", "M42", "3/8 in", "M20x1.5")]
    + [
        ("M20", grade) for grade in ("12.9", 9.8, "A449", "A193 B7", "F1554-36", "A4-80", "Grade 8")
    ],
)
def test_bolts_that_are_not_covered(size, grade):
    message = refusal(bt.Bolt, size, grade)
    assert "no code here covers" in message
    assert "Did you mean" not in message


def test_m18():
    bolt = bt.Bolt("M18", "8.8")
    joint = bt.LapSplice(bolt, bt.Pattern(1), bt.Plate("10 mm", "S275", "40 mm", "40 mm"))
    shear = joint.check(bt.EN1993())["bolt_shear"].strength
    assert shear.m_as("N") == pytest.approx(0.6 * 800 * 192 / 1.25)


def test_a_known_grade_with_unknown_words_is_not_called_uncovered():
    assert "one grade alone" in refusal(bt.Bolt, "M20", "A325-SC Class A")


def test_remarks_last_until_their_argument_changes():
    bolt = bt.Bolt("M20x60", "A325-SC")
    assert bolt == bt.Bolt("M20", "A325")
    assert hash(bolt) == hash(bt.Bolt("M20", "A325"))
    length, slip = remarks_of(bolt)
    assert "length" in length
    assert "surface=" in slip
    assert remarks_of(SPLICE.vary(bolt=bolt).vary(threads="X").vary(rows=2).bolt) == (length, slip)
    assert remarks_of(changed(bolt, grade="A490")) == (length,)
    assert remarks_of(bt.Bolt("M20x2.5", "8.8/S")) == ()


STEEL_SPELLINGS = {
    "A572-50": ["Gr 50", "Grade 50"],
    "A572-65": ["ASTM A572 Gr. 65"],
    "A709-50W": ["A709 Grade 50W", "A709-50WT2"],
    "S355": ["S355J2+N", "S355+N", "S355 JO", "EN 10025-2:2004 S355K2+AR"],
    "S355N": ["S355NL", "EN 10025-3 S355N"],
    "S460M": ["S460ML"],
    "S275": ["BS EN 10025 S275", "S275JR BS EN 10025-2"],
    "350W": ["Grade 50W", "CSA G40.21-13 350W", "G40.21-350W", "G40.21-50W"],
    "350WT": ["CSA G40.21 350WT"],
    "Grade 350": ["AS/NZS 3678-350L15", "AS 3678-350"],
    "Grade 300 section": ["300+", "300 Plus", "AS/NZS 3679.1-300", "AS 3679.1 Grade 300L0"],
}


@pytest.mark.parametrize(
    ("typed", "name"), pairs(STEEL_SPELLINGS) + [(name, name) for name in STEELS]
)
def test_steel(typed, name):
    assert steel_name(typed) == name


@pytest.mark.parametrize(
    "typed",
    ["Grade 43", "A500", "A514", "S690", "S355MC", "S355J2H", "S355W", "400W", "350A", "350+",
     "AS/NZS 3679.1-350", "EN 10025-4 S355", "Grade 350 section"],
)  # fmt: skip
def test_other_steels_are_sent_to_their_own_strengths(typed):
    message = refusal(steel_name, typed)
    assert "bt.Steel(fy=" in message
    assert "Did you mean" not in message


@pytest.mark.parametrize(
    ("steel", "thickness", "fy", "fu", "unit"),
    [
        ("A572-42", "6 in", 42, 60, "ksi"),
        ("A572-65", "1-1/4 in", 65, 80, "ksi"),
        ("A709-50W", "1 in", 50, 70, "ksi"),
        ("S275N", "10 mm", 275, 390, "MPa"),
        ("S420", "40 mm", 420, 520, "MPa"),
        ("S460", "50 mm", 430, 530, "MPa"),
        ("300W", "10 mm", 300, 440, "MPa"),
        ("300+", "10 mm", 320, 440, "MPa"),
    ],
)
def test_strengths(steel, thickness, fy, fu, unit):
    plate, size = bt.Plate(thickness, steel), pint.Quantity(1, unit).m_as("MPa")
    assert (plate.F_y / size, plate.F_u / size) == pytest.approx((fy, fu))
    assert steel_units(plate.steel) is (Units.US if unit == "ksi" else Units.SI)


def test_a_name_that_standards_share_is_remarked_on():
    assert "A709" in steel_remark("Grade 50W")
    assert "A572" in steel_remark("Gr 50")
    assert not any(map(steel_remark, ["350W", "G40.21 50W", "A709-50W", "A572 Gr 50", "A36"]))


def test_a_suggestion_is_the_same_thing_spelt_properly():
    known = ["thickness", "gauge", "rows", "web_end", "plate.block_shear", "elastic", "LRFD"]
    known += ["A490", "Grade 350", "W14x74", "W8x25", "as", "aisc", "SSLT", "galvanized"]
    slips = {"thikness": "thickness", "gage": "gauge", "guage": "gauge", "row": "rows"}
    slips |= {"block shear": "plate.block_shear", "LFRD": "LRFD", "Graed 350": "Grade 350"}
    assert {typed: meant(typed, known) for typed in slips} == slips
    others = ["A449", "A409", "Grade 50", "W460x74", "WT8x25", "ASD", "AISI", "LSLT", "web_edge"]
    assert not any(meant(typed, known) for typed in [*others, "inelastic", "ungalvanized", ""])


CODE_SPELLINGS = {
    "en": ["EC3", "Eurocode", "Eurocode 3", "EN 1993-1-8", "BS EN 1993-1-8:2005"],
    "aisc": ["LRFD", "AISC 360", "AISC LRFD", "ANSI/AISC 360-22"],
    "aisc-asd": ["ASD", "AISC 360-22 (ASD)"],
    "aisc16": ["AISC 360-16", "AISC 2016 LRFD"],
    "aisc16-asd": ["AISC 360-16 ASD"],
    "as": ["AS 4100", "AS4100:2020"],
    "csa": ["S16", "CSA S16-19"],
}


def test_code_names():
    for typed, name in pairs(CODE_SPELLINGS) + [(str(code), name) for name, code in CODES.items()]:
        assert code_name(typed) == name
    for typed in ("AISC 360-10", "EC2", "AISI", "CSA S6"):
        assert "Did you mean" not in refusal(code_name, typed)


@pytest.mark.parametrize("code", ["aisc", "aisc16-asd", "as"])
def test_problem_ids_as_they_are_copied(code):
    id_ = problem("bolt_shear", 1, code=code).id
    dashed = [id_.replace("-", dash) for dash in ("–", " - ", " ", "‑")]
    for typed in [*dashed, f"{id_}.", f"{id_[:-3]} {id_[-3:]}", f"Problem {id_.upper()}"]:
        assert problem(typed).id == id_
    assert "mistyped" in refusal(problem, id_[:-1])


def test_an_answer_may_be_a_sentence():
    assert bt.practice.own_problem(bt.examples.lap_splice()).check("Rn ≈ 50.9.").correct


def test_numpy_numbers():
    assert bt.Pattern(np.int64(3), np.float32(1), "3 in") == bt.Pattern(3, 1, "3 in")
    assert read("x", pint.Quantity(np.array(2.0), "in"), Kind.LENGTH).value == 50.8
    assert read_angle("angle", np.int8(30)) == 30
    assert flag("x", np.True_) is True
    assert problem("bolt_shear", np.int64(1)).id == problem("bolt_shear", 1).id


@pytest.mark.parametrize("joint", JOINTS.values(), ids=JOINTS)
def test_a_pickled_joint_is_the_same_key(joint):
    assert pickle.loads(pickle.dumps(joint)) in {joint}


def test_fractions_and_primes_in_latex():
    assert latex_text("1½″ ¾′") == r"1$\frac{1}{2}$$''$ $\frac{3}{4}$$'$"
    assert "U+" not in latex_text("⅛⅜⅝⅞⅓ ¹³⁄₁₆ ⌀ ± ≈ mm³")


SETTINGS = """
import handcalcs, pint
units = pint.get_application_registry().get()
units.formatter.default_format = "~P"
units.default_system = "imperial"
for option, value in dict(
    decimal_separator=",", line_break="\\\\newline", latex_block_start="[", latex_block_end="]",
    use_scientific_notation=True, underscore_subscripts=False, custom_symbols={"min": "least"},
).items():
    handcalcs.set_option(option, value)
"""
WORK = """
import boltteach as bt, pint
from boltteach.derivation.templates import stored_templates
stored_templates().clear()  # so that handcalcs is asked
joint = bt.examples.bracket().vary(angle=pint.Quantity(30, "degree"), pitch="3.1234567 in")
print(ascii([joint, joint.check().to_latex(), bt.examples.gusset().check().to_latex()]))
"""


def test_a_users_settings_change_nothing():
    usual, set_up = (
        subprocess.run([sys.executable, "-c", source], capture_output=True, check=True).stdout
        for source in (WORK, SETTINGS + WORK)
    )
    assert b"kips" in usual
    assert set_up == usual
