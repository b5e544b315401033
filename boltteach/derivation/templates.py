"""handcalcs turns an expression into its symbolic and its substituted line.

That takes about 25 ms, so it is done once for each expression, with placeholders for the operands.
Filling the template with symbols or numbers then takes microseconds. Those of our own formulas are
kept in templates.json, so handcalcs and latex2mathml are loaded only for a new expression.
"""

import json
import re
import warnings
from collections.abc import Sequence
from functools import cache
from importlib.resources import files
from typing import NamedTuple

from .formula import SLOT, slot_index

# All of them, so that options which a user has set or saved for their own work change nothing here
_HANDCALCS_OPTIONS = {
    "decimal_separator": ".",
    "latex_block_start": "$$",
    "latex_block_end": "$$",
    "math_environment_start": "aligned",
    "math_environment_end": "aligned",
    "line_break": "\\\\",
    "use_scientific_notation": False,
    "display_precision": 3,
    "underscore_subscripts": True,
    "greek_exclusions": [],
    "param_columns": 3,
    "preferred_string_formatter": "L",
    "custom_symbols": {},
    "custom_brackets": {},
}


class Template(NamedTuple):
    symbolic: str
    substituted: str


class _Placeholder:
    def __init__(self, name: str) -> None:
        self.name = name

    def __str__(self) -> str:
        return self.name


def by_handcalcs(expression: str) -> Template:
    if SLOT.fullmatch(expression):  # handcalcs takes a lone name for a value, with no lines
        return Template(expression, expression)
    from handcalcs.handcalcs import LatexRenderer

    values = {name: _Placeholder(name) for name in [*SLOT.findall(expression), "y"]}
    options = {"override": "long", "precision": 3, "sci_not": None}
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", DeprecationWarning)  # its calls to pyparsing
        renderer = LatexRenderer(f"y = {expression}", values, options)
        rendered = " ".join(renderer.render(config_options=_HANDCALCS_OPTIONS).split())
    _, symbolic, substituted, _ = re.split(r"(?:\\\\)?&=", rendered)
    symbolic = re.sub(rf"\\mathrm\{{({SLOT.pattern})\}}", r"\1", symbolic)
    # A number with a unit needs its brackets to be squared; a lone symbol does not.
    symbolic = re.sub(rf"\\left\( ({SLOT.pattern}) \\right\) \^", r"{ \1 } ^", symbolic)
    return Template(symbolic.strip(), substituted.strip())


def as_mathml(template: Template) -> Template:
    from latex2mathml.converter import convert

    def to_mathml(latex: str) -> str:
        markup = convert(SLOT.sub(r"\\text{\g<0>}", latex))
        markup = re.sub(rf"<mtext>({SLOT.pattern})</mtext>", r"\1", markup)
        markup = re.sub(r"<mo>(min|max)</mo>", r"<mi>\1</mi>", markup)
        return re.sub(r"</?math[^>]*>", "", markup)

    return Template(*map(to_mathml, template))


@cache
def stored_templates() -> dict[str, list[list[str]]]:
    """For each expression, its two lines in LaTeX and then in MathML."""
    return dict(json.loads(files(__package__).joinpath("templates.json").read_bytes()))


@cache
def latex_template(expression: str) -> Template:
    stored = stored_templates().get(expression)
    return Template(*stored[0]) if stored else by_handcalcs(expression)


@cache
def mathml_template(expression: str) -> Template:
    stored = stored_templates().get(expression)
    return Template(*stored[1]) if stored else as_mathml(latex_template(expression))


@cache
def text_template(expression: str) -> Template:
    text = re.sub(r"\bpi\b", "π", expression).replace("sqrt", "√").replace(" * ", " × ")
    text = re.sub(r" ?\*\* ?3\b", "³", text)
    text = text.replace("**2", "²").replace(" ** 2", "²").replace(" ** ", "^")
    return Template(text, re.sub(rf"({SLOT.pattern})([²³])", r"(\1)\2", text))


def fill(template: str, operands: Sequence[str]) -> str:
    return SLOT.sub(lambda name: operands[slot_index(name[0])], template)
