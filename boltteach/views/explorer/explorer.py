"""The explorer: controls, drawing, bars and derivation, all from one report."""

from collections.abc import Sequence
from contextlib import suppress
from functools import lru_cache, partial

import ipywidgets as widgets

from ...codes import Code
from ...derivation import Derivation, Step
from ...derivation.markup import NOTICE
from ...derivation.writers import Html, Markdown
from ...drawing import sketch_step, to_svg
from ...joints import Joint, Report
from ...joints.joint import Force
from ...units import InputError, refuse
from ...units.errors import choose, flag, instance, unknown
from ..panel import Fold, Panel, button, classed, visible
from ..sheets.summary import (
    bars_html,
    headline_html,
    headline_markdown,
    small_print_html,
    small_print_title,
)
from ..still import Picture, Still, Words
from ..timing import Idle
from .controls import KEPT, Controls, Notch, Setting, leading_sliders
from .handing_in import HandingIn
from .projector import critical_bars_html, enlarge_lettering
from .refusal import refusal_html
from .step_card import card_html, same_quantity

GOVERNING = "Whichever governs"
_NOTICE = f'<div class="bt-notice">{NOTICE}</div>'


def _derivations(report: Report) -> dict[str, Derivation]:
    return {**report.combinations, **report}


class Explorer(Panel):
    """`report` is the check at the present positions, or None while they are impossible."""

    def __init__(
        self,
        start: Report,
        every_step: bool,
        controls: Sequence[str] | None,
        limit_state: str | None,
        simple: bool = False,
        projector: bool = False,
    ) -> None:
        self.report: Report | None = None
        self._first_choice = GOVERNING if limit_state is None else start[limit_state].title
        self._every_step, self._busy, self._shown = every_step, False, ""
        self._simple, self._projector = simple, projector
        self._wanted: tuple[int, Step] | None = None  # the step that the learner went to
        if projector and controls is None:
            controls = leading_sliders(start)
        self.controls = Controls(start, controls, self._recheck, only_named=simple or projector)
        self._possible = start, self.controls.setting
        self._idle = Idle()
        self._view_at = lru_cache(KEPT)(self._view_html)
        self._all_steps_at = lru_cache(KEPT)(self._all_steps_html)
        # Drawing and step travel in one message, so that they can never disagree on screen.
        self.view, self._small_print = classed(widgets.HTML(), "bt-view"), widgets.HTML()
        self._fold = Fold("", self._small_print)
        self._fold.toggle.observe(self._show_small_print, "value")
        self._all_steps = classed(widgets.HTML(), "bt-all")
        self.limit_state = widgets.Dropdown(options=[GOVERNING], description="Derive")
        self.step = widgets.IntSlider(1, 1, 99, description="Step", readout=False)
        self.limit_state.observe(self._redraw, "value")
        self.step.observe(self._stepped, "value")
        back = button("◀ Back", lambda: self._walk(-1))
        forward = button("Next ▶", lambda: self._walk(1), button_style="primary")
        self._stepper = classed(
            widgets.HBox([self.limit_state, self.step, back, forward]), "bt-stepper"
        )
        handing_in = self._handing_in = HandingIn(self.controls.check, button("Reset", self.reset))
        side = classed(widgets.VBox([self.controls.box, handing_in.buttons]), "bt-side")
        main = classed(widgets.VBox([self._stepper, self.view]), "bt-main", "bt-steady")
        both = classed(widgets.HBox([side, main]), "bt-explorer")
        super().__init__([both, handing_in.box, self._fold, self._all_steps])
        if simple:
            classed(self, "bt-simple")
            for part in (self._stepper, self._fold, *handing_in.openers):
                visible(part, False)
        if projector:
            classed(self, "bt-projector")
            for part in handing_in.openers:
                visible(part, False)
        self.reset()

    def reset(self) -> None:
        self._shown = ""
        self.controls.reset()
        if self._first_choice in self.limit_state.options:
            self.limit_state.value = self._first_choice

    def _walk(self, way: int) -> None:
        self.step.value += way

    def _recheck(self) -> None:
        self._handing_in.outdate()
        setting = self.controls.setting
        try:
            self.report = report = self.controls.check_at(setting)
        except InputError as error:
            self.report = None
            last, at = self._possible
            picture = to_svg(sketch_step(last, _derivations(last)[self._chosen_key(last)]))
            controls, words = self.controls.widgets, self.controls.words
            self.view.value = refusal_html(error, controls, dict(at), picture, words)
            self._all_steps.value = ""
            self._show_small_print()
            self._stepper.layout.visibility = "hidden"
            return
        before, self._possible = self._possible[0], (report, setting)
        self._stepper.layout.visibility = "visible"  # None never reaches a page under Pyodide
        titles, chosen = (
            (GOVERNING, *(d.title for d in _derivations(report).values())),
            self.limit_state.value,
        )
        if titles != self.limit_state.options:
            # Another code has another title for the same limit state.
            key = {d.title: key for key, d in _derivations(before).items()}.get(chosen, "")
            if report.code.words is not before.code.words and key in _derivations(report):
                chosen = _derivations(report)[key].title
            self._busy = True
            with self.limit_state.hold_sync():
                self.limit_state.options = titles
                self.limit_state.value = chosen if chosen in titles else GOVERNING
            self._busy = False
        self._show_small_print()  # first, so that the page can paint it with the view
        self._redraw()
        if self._every_step:
            self._all_steps.value = self._all_steps_at(setting)
        ahead = [partial(self._prepare, near) for near in self.controls.neighbours()]
        reviews = [partial(self._review_menu, name) for name in self.controls.menus]
        if not self._idle.queue([*ahead, *reviews]):
            for review in reviews:
                review()

    def _review_menu(self, name: str) -> None:
        if self.report is not None:
            self.controls.review_menu(name)

    def _show_small_print(self, _: object = None) -> None:
        """Its lists are sent only while it is open."""
        report, is_open = self.report, self._fold.toggle.value
        self._fold.retitle(small_print_title(report) if report else NOTICE)
        self._small_print.value = small_print_html(report) if report and is_open else ""

    def _chosen_key(self, report: Report) -> str:
        titles = {derivation.title: key for key, derivation in _derivations(report).items()}
        return titles.get(self.limit_state.value, report.leading_key)

    def _stepped(self, _: object = None) -> None:
        if not self._busy:
            self._wanted = None
            self._redraw()

    def _place(self, report: Report) -> tuple[str, int, bool]:
        """The limit state and the step to show, and whether the card starts afresh."""
        key = self._chosen_key(report)
        derivation, index = _derivations(report)[key], self.step.value - 1
        # A new limit state starts at its first step. Otherwise the card keeps to its quantity.
        if not self._shown or (key != self._shown and self.limit_state.value != GOVERNING):
            return key, 0, True
        if self._wanted:
            index = same_quantity(derivation, *self._wanted)
        return key, min(index, len(derivation.steps) - 1), False

    def _redraw(self, _: object = None) -> None:
        if self.report is None or self._busy:
            return
        key, index, afresh = self._place(self.report)
        steps = _derivations(self.report)[key].steps
        if afresh or not self._wanted:
            self._wanted = -1 if index == len(steps) - 1 else index, steps[index]
        html = self._view_at(self._possible[1], key, index)
        if html == self.view.value:
            self.view.send_state("value")  # the page may have gone ahead to another
        self.view.value = html
        self._busy = True
        with self.step.hold_sync():
            self.step.max = len(steps)
            self.step.value = index + 1
        self._busy, self._shown = False, key

    def _prepare(self, notch: Notch) -> None:
        """Work out what the next key may ask for, and send it to our extension in the page."""
        slider, place, setting = notch
        with suppress(InputError):
            key, index, _ = self._place(self.controls.check_at(setting))
            html = self._view_at(setting, key, index)
            self.view.send({"foreseen": {"slider": slider.model_id, "index": place, "html": html}})
            if self._every_step:
                self._all_steps_at(setting)

    def _view_html(self, setting: Setting, key: str, index: int) -> str:
        report = self.controls.check_at(setting)
        derivation = _derivations(report)[key]
        sketch = sketch_step(report, derivation, None if self._simple else derivation.steps[index])
        if self._projector:
            enlarge_lettering(sketch)
        views = to_svg(sketch) + (critical_bars_html if self._projector else bars_html)(report, key)
        top = (
            f'<div class="bt-top">{headline_html(report)}<div class="bt-views">{views}</div></div>'
        )
        return top + (_NOTICE if self._simple else card_html(derivation, index))

    def _all_steps_html(self, setting: Setting) -> str:
        derivations = _derivations(self.controls.check_at(setting)).values()
        return "".join(Html().steps(d.title, d.summary, d.steps) for d in derivations)

    def still(self) -> list[Still]:
        report = self.controls.check()
        d = _derivations(report)[self._chosen_key(report)]
        steps = (
            "" if self._simple else Markdown().steps(d.title, d.summary, d.steps)
        ) + f"*{NOTICE}*"
        return [
            Words("*This is a still picture. Run the cell to get its sliders.*"),
            Picture.of(sketch_step(report, d)),
            Words(f"{headline_markdown(report)}\n\n{steps}"),
        ]


def explore(
    joint: Joint,
    code: Code | None = None,
    load: Force | None = None,
    *,
    steps: str = "one",
    controls: Sequence[str] | None = None,
    limit_state: str | None = None,
    tension: Force | None = None,
    service_load: Force | None = None,
    simple: bool = False,
    projector: bool = False,
    units: str | None = None,
) -> Explorer:
    """Sliders for a joint, with its drawing and derivation.

    `steps="all"` also opens every step of every limit state. `controls` names the inputs to put
    first, such as ["rows", "end"]. `limit_state` is the report key to derive first. The `code`,
    the loads (kip or kN) and the `units` are as for `joint.check`.
    A `bt.Load` gets a dead and a live slider.

    `simple=True` is for a first look: only the named `controls`, the drawing and the strengths.
    `projector=True` is for a lecture hall: those and one step, in large type, on one screen.

    >>> explorer = bt.explore(bt.examples.lap_splice(), load="45 kip", controls=["rows", "end"])
    """
    instance("joint", joint, Joint, "bt.examples.shear_tab()")  # type: ignore[type-abstract]
    start = joint.check(code, load, tension=tension, service_load=service_load, units=units)
    if limit_state is not None and limit_state not in list(start):
        raise unknown("limit_state", limit_state, start)
    every_step = choose("steps", steps, ("one", "all")) == "all"
    if flag("simple", simple) and every_step:
        raise refuse("steps", steps, "simple=True shows no steps. Leave out one of the two.")
    if flag("projector", projector) and every_step:
        raise refuse("steps", steps, "projector=True shows one step. Leave out one of the two.")
    return Explorer(start, every_step, controls, limit_state, simple, projector)
