"""The column of sliders and toggles, and the joint, code and loads that they stand for."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

import ipywidgets as widgets

from ...checks.loads import Loads
from ...codes import CODES, Code
from ...derivation.vocabulary import AS_WRITTEN
from ...joints import BoltedJoint, Joint, Report, TensionMember
from ...parts import Load
from ...parts.part import changed, inputs_of
from ...units import Kind, Units, refuse, show, unit_label, unit_size
from ...units.errors import unknown
from ..panel import Alike, Fold, classed, visible
from ..ranges import Dimension, dimensions, spacings_for
from .menus import Menu, reword_entries
from .refusal import positions

Setting = tuple[tuple[str, str], ...]  # each control's name, and the label that it stands at
KEPT = 3  # settings whose results are kept: the present one, and one on each side

_LESS_USUAL = (
    "stagger",
    "surface",
    "tension",
    "service_load",
    "deformation",
    "planes",
    "hole",
    "ey",
)


# Other codes' words, where they would not fit beside a slider
_SHORTER = {
    "Permanent action": "Permanent G",
    "Variable action": "Variable Q",
    "Imposed action": "Imposed Q",
    "Permanent tension": "Tension G",
    "Variable tension": "Tension Q",
    "Imposed tension": "Tension Q",
    "Serviceability": "SLS",
    "Fin plate": "Plate",
    "Web side plate": "Plate",
    "distance e": "dist. e",
    " end e₁": " e₁",
    " edge e₂": " e₂",
}


class Notch(NamedTuple):
    """A position that a slider may take next, and the setting of all the controls if it does."""

    slider: widgets.SelectionSlider
    place: int
    setting: Setting


def control(dimension: Dimension, alike: Alike) -> widgets.Widget:
    """Its value is the label that the learner reads."""
    options = {"options": list(dimension.options), "value": dimension.current,
               "description": dimension.label}  # fmt: skip
    if dimension.ordered:
        slider = alike(widgets.SelectionSlider, **options)
        is_wordy = max(map(len, dimension.options)) > 10  # such as the name of a shape
        return classed(slider, "bt-wordy") if is_wordy or dimension.name == "shape" else slider
    kind = widgets.ToggleButtons if len(dimension.options) == 2 else widgets.Dropdown
    return alike(kind, **options)


def _force(name: str, value: float | None, strength: float, units: Units) -> Dimension:
    size = unit_size(Kind.FORCE, units)
    most = 3 * max(strength, value or 0, size)
    rough = most / size / 80
    decade = 10 ** math.floor(math.log10(rough))
    step = size * decade * min(n for n in (1, 2, 5, 10) if n * decade >= rough)
    if value is None:
        value = step * math.floor(0.85 * strength / step) if name == "load" else 0
    forces = sorted({value, *(step * n for n in range(math.ceil(most / step) + 1))})
    options = {
        show(f, Kind.FORCE, units): f"{f / size:.12g} {unit_label(Kind.FORCE, units)}"
        for f in forces
    }
    return Dimension(
        name, name.replace("_", " ").capitalize(), options, show(value, Kind.FORCE, units), True
    )


def _part_names(name: str) -> tuple[str, str]:
    """The two sliders of a load that was given as dead and live."""
    return ("dead", "live") if name == "load" else (f"dead_{name}", f"live_{name}")


def _load_dimensions(start: Report) -> Iterator[Dimension]:
    strength, units = start[start.governing_key].term, start.units
    names = (
        ["load", "tension", "service_load"] if isinstance(start.joint, BoltedJoint) else ["load"]
    )
    if isinstance(start.joint, TensionMember):
        names.remove("tension")  # it is pulled by `load`, and refuses a pull along its bolts
    for name in names:
        if name in start.joint.fixed_inputs:
            continue
        if load := start.dead_and_live.get(name):
            for part, value in zip(_part_names(name), (load.D, load.L), strict=True):
                slider = _force(part, value, strength / 2, units)
                yield slider._replace(label=f"{slider.label} load") if name == "load" else slider
        elif name != "service_load" or "load" not in start.dead_and_live:
            yield _force(name, getattr(start.loads, name), strength, units)


def leading_sliders(start: Report) -> list[str]:
    """The few that a lecture has room for, where none were named."""
    assert isinstance(start.joint, Joint)
    sliders = [name for name, d in dimensions(start.joint).items() if d.ordered]
    first = [name for name in ("ex", "shape", "diameter", "rows", "thickness") if name in sliders]
    loads = [d.name for d in _load_dimensions(start) if d.name in ("load", "dead", "live")]
    return list(dict.fromkeys([*loads, *first, *sliders]))[:3]


def _code_dimensions(code: Code) -> list[Dimension]:
    standards = {c.standard: c for c in CODES.values() if c.load_level == "factored"}
    standards[code.standard] = code
    settings = inputs_of(code)
    careful = "matters" if settings.get("deformation", True) else "no concern"
    return [
        Dimension("code", "Code", standards, code.standard, False),
        Dimension(
            "design_method",
            "Method",
            {"LRFD": "LRFD", "ASD": "ASD"},
            settings.get("method", "LRFD"),
            False,
        ),
        Dimension(
            "deformation", "Hole stretch", {"matters": True, "no concern": False}, careful, False
        ),
    ]


class Controls:
    """With `only_named`, there is no "More inputs", and no load is made up for a hidden slider."""

    def __init__(
        self,
        start: Report,
        names: Sequence[str] | None,
        on_change: Callable[[], None],
        only_named: bool = False,
    ) -> None:
        assert isinstance(start.joint, Joint)
        self._first_joint = start.joint
        self.start, self._changed, self._quiet = start, on_change, False
        self.check_at = lru_cache(KEPT)(lambda setting: self._check(dict(setting)))
        self._last_move: tuple[str, int] | None = None
        self.words = AS_WRITTEN  # those of the labels
        loads = list(_load_dimensions(start))
        self._of_joint = dimensions(start.joint)
        self.dimensions = {
            d.name: d for d in (*_code_dimensions(start.code), *loads)
        } | self._of_joint
        if isinstance(names, str) or not isinstance(names, Sequence | None):
            raise refuse("controls", names, 'give a list of names, such as ["rows", "end"].')
        for name in names or ():
            if not isinstance(name, str) or name not in self.dimensions:
                raise unknown("controls", name, self.dimensions)
        first = list(dict.fromkeys(self._usual() if names is None else names))
        if only_named and start.loads.load is None and "load" not in first:
            self.dimensions.pop("load", None)
        alike = Alike()
        self.widgets = {name: control(d, alike) for name, d in self.dimensions.items()}
        self.menus = {
            name: Menu(name, self.widgets, self._attempt, alike)
            for name, d in self.dimensions.items()
            if not d.ordered and (name in first or not only_named)
        }
        for widget in self.widgets.values():
            widget.observe(self._moved, "value")
        rest = widgets.VBox(self._rows([name for name in self.widgets if name not in first]))
        self.more = more = Fold("More inputs", rest)
        visible(more, not only_named)
        self.box = classed(widgets.VBox([*self._rows(first), more]), "bt-controls")
        self._show_what_applies()

    def _rows(self, names: Sequence[str]) -> list[widgets.Widget]:
        notes = {name: [menu.note] for name, menu in self.menus.items()}
        return [row for name in names for row in (self.widgets[name], *notes.get(name, ()))]

    def _attempt(self, name: str, entry: str) -> object:
        at = positions(self.widgets) | {name: entry}
        # There are many steels, and building the joint is enough to refuse one.
        return self._joint(at) if name.endswith("steel") else self._check(at)

    def review_menu(self, name: str) -> None:
        before, self._quiet = self.setting, True
        try:
            self.menus[name].review(self.words)
        finally:
            self._quiet = False
        if self.setting != before:  # a move from the page can arrive on another thread
            self._moved()

    def _usual(self) -> list[str]:
        """All but the rarer inputs, unless this joint already uses them."""
        joint, loads = self.start.joint, self.start.loads
        in_use = {
            "stagger": isinstance(joint, BoltedJoint) and joint.pattern.s,
            "surface": getattr(joint, "surface", None),
            "ey": getattr(joint, "ey", None) is not None,
            "tension": loads.tension,
            "service_load": loads.service_load,
            **dict.fromkeys(_part_names("tension"), True),
        }
        return [n for n in self.dimensions if not n.endswith(_LESS_USUAL) or in_use.get(n)]

    def _values(self, at: Mapping[str, str]) -> dict[str, Any]:
        return {name: self.dimensions[name].options[label] for name, label in at.items()}

    def _show_what_applies(self) -> None:
        code, values = self.code, self._values(positions(self.widgets))
        # A hanger always has two lines, and so no slider for them.
        has_lines = values.get("lines", 2) > 1
        applies = {
            "design_method": "method" in inputs_of(code),
            "deformation": "deformation" in inputs_of(code),
            "service_load": code.slip_at_service_load,
            "gauge": has_lines,
            "stagger": has_lines,
        }
        for name in applies.keys() & self.widgets.keys():
            visible(self.widgets[name], applies[name])
        if code.words is not self.words:
            self._relabel(code)
        if "load" in self.widgets:
            self.widgets["load"].description = self.words(f"{code.load_level.capitalize()} load")

    def _relabel(self, code: Code) -> None:
        self.words = code.words
        for name, widget in self.widgets.items():
            label = self.dimensions[name].label_under(code, self._first_joint)
            for words, shorter in _SHORTER.items():
                label = label.replace(words, shorter)
            widget.description = label
            reword_entries(widget, self.words)

    def _moved(self, change: Any = None) -> None:
        if not self._quiet:
            self._last_move = None
            if change and isinstance(slider := change.owner, widgets.SelectionSlider):
                name = next(name for name, widget in self.widgets.items() if widget is slider)
                self._last_move = name, 1 if change.old in slider.options[: slider.index] else -1
            self._show_what_applies()
            self._changed()

    def reset(self) -> None:
        self._quiet = True
        for name, widget in self.widgets.items():
            widget.value = self.dimensions[name].current
        self._quiet = False
        self._moved()

    @property
    def code(self) -> Code:
        return self._code(positions(self.widgets))

    @property
    def joint(self) -> Joint:
        return self._joint(positions(self.widgets))

    @property
    def setting(self) -> Setting:
        return tuple(positions(self.widgets).items())

    def neighbours(self) -> list[Notch]:
        """If a slider was the last to move: one notch back, and one notch on."""
        if self._last_move is None:
            return []
        name, way = self._last_move
        slider, now = self.widgets[name], positions(self.widgets)
        return [
            Notch(slider, index, tuple((now | {name: slider.options[index]}).items()))
            for index in (slider.index - way, slider.index + way)
            if 0 <= index < len(slider.options)
        ]

    def check(self) -> Report:
        return self.check_at(self.setting)

    def _code(self, at: Mapping[str, str]) -> Code:
        values = self._values(at)
        code: Code = values["code"]
        settings = {"method": values["design_method"], "deformation": values["deformation"]}
        return changed(code, **{name: v for name, v in settings.items() if name in inputs_of(code)})

    def _joint(self, at: Mapping[str, str]) -> Joint:
        values = self._values(at)
        changes = {n: values[n] for n, d in self._of_joint.items() if at[n] != d.current}
        if "stagger" in values and values["lines"] == 1:
            changes["stagger"] = None
        return self._first_joint.vary(**spacings_for(self._first_joint, changes))

    def _check(self, at: Mapping[str, str]) -> Report:
        values = self._values(at)
        loads = {name: values[name] for name in Loads._fields if name in values}
        loads = {name: force for name, force in loads.items() if float(force.split()[0])}
        for name in self.start.dead_and_live:
            parts = [values[part] for part in _part_names(name) if part in values]
            loads[name] = Load(*parts) if parts else self.start.dead_and_live[name]
        service_tension = self.start.loads.service_tension
        if service_tension and "service_tension" not in self.start.combinations:
            loads["service_tension"] = f"{service_tension!r} N"
        return self._joint(at).check(self._code(at), **loads, units=self.start.units.name)
