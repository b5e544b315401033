"""One bolt under the four codes, with the factor behind each difference."""

from math import log, pi, prod, sqrt
from typing import NamedTuple

import ipywidgets as widgets

from ..codes import CODES, STANDARDS, Code
from ..derivation import About, Derivation, Meaning, Term
from ..derivation.formula import Formula
from ..derivation.markup import NOTICE
from ..derivation.symbols import prose_html, symbol_text
from ..derivation.writers import Html, Markdown
from ..drawing import Sketch, to_svg
from ..drawing.sketch import box, circle
from ..joints import LapSplice
from ..parts import Bolt, Pattern, Plate, Steel
from ..parts.part import changed
from ..units import InputError, Kind, Typed, Units, at_least, show, working
from ..units.errors import choose, instance
from .explorer.controls import control
from .explorer.refusal import positions, refusal_html
from .panel import Alike, Panel, button, classed, visible
from .ranges import Dimension, dimensions
from .still import Picture, Still, Words


class Factor(NamedTuple):
    value: float
    words: str


def _named(term: Term, derivation: Derivation) -> str:
    return f"{symbol_text(term.symbol)} = {show(term, term.kind, derivation.units)}"


def factors(derivation: Derivation) -> dict[str, Factor]:
    """For one bolt on one plane, or one hole. The three values multiply to the strength."""
    steps = derivation.steps
    stress = next(step.term for step in steps if step.term.kind is Kind.STRESS)
    if areas := [step.term for step in steps if step.term.kind is Kind.AREA]:
        area = Factor(areas[0], _named(areas[0], derivation))
    else:
        bearing = next(step for step in steps if step.about is About.BEARING)
        sides = [term for term in bearing.operands if term.kind is Kind.LENGTH]
        symbols = " × ".join(symbol_text(side.symbol) for side in sides)
        area = Factor(prod(sides), f"{symbols} = {show(prod(sides), Kind.AREA, derivation.units)}")
    meaning, design_factor = next(
        (meaning, term)
        for step in steps
        if isinstance(step.source, Formula)
        for meaning, term in zip(step.source.meanings, step.operands, strict=True)
        if meaning in (Meaning.RESISTANCE_FACTOR, Meaning.SAFETY_FACTOR)
    )
    safety = Factor(design_factor, _named(design_factor, derivation))
    if meaning is Meaning.SAFETY_FACTOR:
        safety = Factor(
            1 / design_factor, f"1/{symbol_text(design_factor.symbol)} = 1/{working(design_factor)}"
        )
    failure = derivation.term / area.value / safety.value
    times = "" if at_least(1e-6, abs(failure / stress - 1)) else f"{working(failure / stress, 4)} "
    words = f"{times}{symbol_text(stress.symbol)} = {show(failure, Kind.STRESS, derivation.units)}"
    return {"Area": area, "Failure stress": Factor(failure, words), "Design factor": safety}


CHECKS = ("shear", "tension", "end bearing", "inner bearing")
_PLATE_INPUTS = ("thickness", "steel", "end", "pitch")
_LABEL_WIDTH, _COLUMN = 96, 136


def _rows(derivations: dict[str, Derivation], base: str) -> list[list[str]]:
    """Each cell is a figure and its ratio to the base code's. The ratios multiply to the last."""
    parts = {name: factors(derivation) for name, derivation in derivations.items()}
    ratios = {
        name: {row: factor.value / parts[base][row].value for row, factor in own.items()}
        for name, own in parts.items()
    }

    def cell(name: str, words: str, ratio: float) -> str:
        return words if name == base else f"{words} (× {ratio:.2f})"

    def cause(name: str) -> str:
        moved = [(row, ratio) for row, ratio in ratios[name].items() if abs(ratio - 1) >= 0.005]
        moved.sort(key=lambda pair: -abs(log(pair[1])))
        said = ", ".join(
            f"{row.lower()} {ratio - 1:+.0%}".replace("-", "−") for row, ratio in moved
        )
        return "the base" if name == base else said or "no difference"

    return [
        ["", *derivations],
        *(
            [row, *(cell(n, parts[n][row].words, ratios[n][row]) for n in parts)]
            for row in parts[base]
        ),
        [
            "Strength",
            *(cell(n, d.summary, d.term / derivations[base].term) for n, d in derivations.items()),
        ],
        ["Why it differs", *map(cause, derivations)],
    ]


def _sketch(derivations: dict[str, Derivation], joint: LapSplice, on_plate: bool) -> Sketch:
    """A bar for each strength, over the area that the code counts."""
    sketch, top = Sketch(_LABEL_WIDTH + 4 * _COLUMN, 190), max(d.term for d in derivations.values())
    radius, scale = 27, 54 / joint.bolt.d
    sketch.label((0, 70), "Strength", (1, 0))
    sketch.label((0, 156), "Area counted", (1, 0))
    for column, derivation in enumerate(derivations.values()):
        x, height = _LABEL_WIDTH + (column + 0.5) * _COLUMN, 95 * derivation.term / top
        sketch.area("pill", box(x - 26, 118 - height, x + 26, 118))
        sketch.label((x, 118 - height), derivation.summary, (0, -1), size=13, bold=True)
        if on_plate:
            half = min(joint.plate.t * scale / 2, radius)
            counted = box(x - radius, 156 - half, x + radius, 156 + half)
        else:
            sketch.area("hidden", circle((x, 156), radius))
            counted = circle((x, 156), sqrt(factors(derivation)["Area"].value / pi) * scale)
        sketch.area("ply", counted)
    sketch.alt = "Bars: " + "; ".join(f"{n}, {d.summary}" for n, d in derivations.items()) + "."
    return sketch


class CodeComparison(Panel):
    def __init__(self, joint: LapSplice, check: str) -> None:
        self._joint, self._quiet = joint, False
        self._possible: tuple[dict[str, str], str] = {}, ""  # the last positions, and their picture
        first, *self._others = STANDARDS
        editions = {str(code): code for code in CODES.values() if type(code) is type(first)}
        bases = {code.standard.split()[0]: index for index, code in enumerate(STANDARDS)}
        of_joint = dimensions(joint)
        self._dimensions = [
            Dimension("check", "Compare", {name: name for name in CHECKS}, check, False),
            *(of_joint[name] for name in ("diameter", "grade", "threads", *_PLATE_INPUTS)),
            Dimension("edition", "AISC as", editions, next(iter(editions)), False),
            Dimension("base", "Measure from", bases, next(iter(bases)), False),
        ]
        alike = Alike()
        self.controls = {d.name: control(d, alike) for d in self._dimensions}
        for widget in self.controls.values():
            widget.observe(self._redraw, "value")
        self._table, self._steps = widgets.HTML(), widgets.HTML()
        column = classed(widgets.VBox(list(self.controls.values())), "bt-controls")
        side = classed(widgets.VBox([column, button("Reset", self.reset)]), "bt-side")
        main = classed(widgets.VBox([self._table]), "bt-main")
        both = classed(widgets.HBox([side, main]), "bt-explorer", "bt-codes")
        super().__init__([both, self._steps])
        self._redraw()

    def reset(self) -> None:
        self._quiet = True
        for dimension in self._dimensions:
            self.controls[dimension.name].value = dimension.current
        self._quiet = False
        self._redraw()

    def _compare(self) -> tuple[dict[str, Derivation], list[list[str]], Sketch, str]:
        values = {d.name: d.options[self.controls[d.name].value] for d in self._dimensions}
        check, first, base = values.pop("check"), values.pop("edition"), values.pop("base")
        on_plate = check.endswith("bearing")
        for name in _PLATE_INPUTS:
            visible(self.controls[name], on_plate)
        visible(self.controls["threads"], check == "shear")
        joint = self._joint.vary(
            **{n: v for n, v in values.items() if on_plate or n not in _PLATE_INPUTS}
        )
        plate = changed(joint.plate, edge=None)

        def derive(code: Code) -> Derivation:
            if on_plate:
                return code.bearing(
                    joint.bolt, plate, pitch=joint.pattern.pitch if "inner" in check else None
                )
            return (
                code.bolt_shear(joint.bolt) if check == "shear" else code.bolt_tension(joint.bolt)
            )

        codes = [first, *self._others]
        derivations = {str(code): derive(code) for code in codes}
        notes = [f"{c} is compared with service loads, the others with factored loads: its bar is "
                 "not like for like." for c in codes if c.load_level == "service"]  # fmt: skip
        notes += [f"{c} checks tear-out separately, so this is bearing alone."
                  for c in codes if on_plate and c.tearout_is_a_plate_check]  # fmt: skip
        notes += [f"The codes' load factors differ too, and are not shown. {NOTICE}"]
        rows = _rows(derivations, str(codes[base]))
        return derivations, rows, _sketch(derivations, joint, on_plate), " ".join(notes)

    def _redraw(self, _: object = None) -> None:
        if self._quiet:
            return
        try:
            derivations, rows, sketch, notes = self._compare()
        except InputError as error:
            self._table.value = refusal_html(error, self.controls, *self._possible)
            self._steps.value = ""
            return
        self._possible = positions(self.controls), to_svg(sketch)
        cells = [
            [f"<div>{prose_html(cell).replace(' (×', '<br>(×')}</div>" for cell in row]
            for row in rows
        ]
        head, *body = ("".join(row) for row in cells)
        self._table.value = (
            f'<div class="bt-compare"><b>{head}</b>{self._possible[1]}{"".join(body)}</div>'
            f'<div class="bt-clause">Area × stress × design factor = strength. {notes}</div>'
        )
        steps = "".join(Html().steps(name, d.summary, d.steps) for name, d in derivations.items())
        self._steps.value = f'<div class="bt-side-by-side">{steps}</div>'

    def still(self) -> list[Still]:
        derivations, rows, sketch, notes = self._compare()
        steps = (Markdown().steps(d.title, d.summary, d.steps) for d in derivations.values())
        return [
            Picture.of(sketch),
            Words(f"{Markdown().table(rows)}{notes}\n\n{''.join(steps)}*{NOTICE}*"),
        ]


def compare_codes(
    bolt: Bolt | None = None,
    plate: Plate | None = None,
    pitch: Typed | None = None,
    *,
    check: str = "shear",
) -> CodeComparison:
    """One bolt in AISC 360, EN 1993-1-8, AS 4100 and CSA S16, side by side.

    `check` is "shear", "tension", "end bearing" or "inner bearing". Bearing is in `plate`, with
    side edges wide enough not to matter. The default is an M20 8.8 in a 10 mm plate. `pitch`
    (in or mm) is for the inner hole.

    >>> comparison = bt.compare_codes(bt.Bolt("M24", "10.9"), check="tension")
    """
    bolt = instance("bolt", bolt or Bolt("M20", "8.8"), Bolt, 'bt.Bolt("M20", "8.8")')
    metric = bolt.units is Units.SI
    usual = (
        Plate("10 mm", Steel("250 MPa", "400 MPa"), "40 mm")
        if metric
        else Plate("3/8 in", "A36", "1-1/4 in")
    )
    plate = instance("plate", plate or usual, Plate, 'bt.Plate("10 mm", "S275", end="40 mm")')
    pattern = Pattern(2, pitch=("70 mm" if metric else "3 in") if pitch is None else pitch)
    joint = LapSplice(bolt, pattern, changed(plate, edge="1 m"))
    return CodeComparison(joint, choose("check", check, CHECKS))
