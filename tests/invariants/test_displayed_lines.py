"""A student who types a substituted line into a calculator must get the result shown."""

import ast
import inspect
import re
import textwrap

import pytest
from handcalcs.decorator import handcalc

import boltteach as bt
from boltteach.codes import CODES
from boltteach.codes.en1993.bearing import bearing_resistance
from boltteach.derivation.formula import FORMULAS, Formula
from boltteach.derivation.step import LATEX
from boltteach.derivation.templates import (
    as_mathml,
    by_handcalcs,
    fill,
    latex_template,
    stored_templates,
)
from tests.support import calculator
from tests.support.joint_cases import CASES as UNUSUAL
from tests.support.joints import every_report, more_derivations
from tests.support.rule_cases import CASES, M20


def all_steps():
    derivations = [derivation for derivation, _ in (CASES | UNUSUAL).values()]
    derivations += [d for report in every_report() for d in report.values()]
    derivations += [code.bolt_inclined(M20, 40) for code in CODES.values()]
    derivations += more_derivations()
    splice, load = bt.examples.lap_splice(), bt.Load("10 kip", "20 kip")
    for problem in (
        bt.practice.problem("bolts_needed", 1),
        bt.practice.problem("design", 1),
        bt.practice.own_problem(splice, "bolt_shear", load=load),
    ):
        derivations += problem.solution
    return list(
        {step.lines(LATEX): step for d in derivations for step in d.steps if step.source}.values()
    )


@pytest.fixture(scope="module")
def steps():
    return all_steps()


def test_every_formula_is_covered(steps):
    unused = set(FORMULAS) - {step.source for step in steps}
    assert not [formula.function.__qualname__ for formula in unused]


def test_calculator_gives_the_result_shown(steps):
    calculator.gives_the_result_shown(steps)


def test_units_work_out(steps):
    calculator.units_work_out(steps)


def test_mathml_shows_the_same_numbers(steps):
    calculator.mathml_shows_the_same_numbers(steps)


def test_every_step_is_explained_and_cited(steps):
    assert all(step.why.endswith(".") and step.clause for step in steps)


@pytest.mark.parametrize("formula", FORMULAS, ids=lambda formula: formula.function.__name__)
def test_a_formula_is_one_assignment_and_all_of_it_is_shown(formula: Formula):
    _, assignment, returned = (
        ast.parse(textwrap.dedent(inspect.getsource(formula.function))).body[0].body
    )
    assert (
        isinstance(assignment, ast.Assign | ast.AnnAssign) and returned.value.id == formula.symbol
    )
    shown = fill(
        latex_template(formula.expression).symbolic, [f"<{name}>" for name in formula.operands]
    )
    assert set(re.findall(r"<(\w+)>", shown)) == set(formula.operands)


def stock(k, a, f, d, t, g):
    F = k * a * f * d * t / g
    return F


def test_the_template_matches_stock_handcalcs():
    values = [2.5, 0.625, 400.125, 20.125, 10.125, 1.125]
    latex, _ = handcalc(override="long", precision=3)(stock)(*values)
    template = latex_template(bearing_resistance.expression)
    for line, operands in (
        (template.symbolic, "kafdtg"),
        (template.substituted, [f"{v:.3f}" for v in values]),
    ):
        assert "".join(fill(line, operands).split()) in "".join(latex.split())


def test_the_stored_templates_are_what_handcalcs_writes():
    def outline(mathml):  # latex2mathml's attributes change between its versions
        return [re.sub(r"(<\w+)[^>]*", r"\1", line) for line in mathml]

    assert bearing_resistance.expression in stored_templates()
    for expression, (latex, mathml) in stored_templates().items():
        written = by_handcalcs(expression)
        assert latex == list(written) and outline(mathml) == outline(as_mathml(written))


def test_a_min_marks_its_winner():
    step = next(
        s for s in bt.examples.lap_splice().check()["plate.bearing_tearout"].steps if s.candidates
    )
    assert r"39.15\,\text{kips}" in step.lines(LATEX).substituted
    assert r"\boxed{22.02\,\text{kips}}" in step.lines(LATEX).substituted
    assert step.verdict() == "Least: tearout (against bearing)."
