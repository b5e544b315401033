"""A menu offers the entries that work, and says why the others are absent."""

from collections.abc import Callable, Mapping
from html import escape

import ipywidgets as widgets

from ...derivation.symbols import prose_html
from ...derivation.vocabulary import Say
from ...units import InputError
from ...units.errors import either
from ..panel import Alike
from .refusal import reason


def reword_entries(control: widgets.Widget, words: Say) -> None:
    """They read differently on the page, but keep their values, which are saved."""
    control.set_trait("_options_labels", tuple(map(words, control.options)))


class Menu:
    """`attempt` raises if the joint cannot be checked with the control `name` at an entry."""

    def __init__(
        self,
        name: str,
        controls: Mapping[str, widgets.Widget],
        attempt: Callable[[str, str], object],
        alike: Alike,
    ) -> None:
        self._name, self._controls, self._attempt = name, controls, attempt
        self._entries: tuple[str, ...] = controls[name].options
        self.note = alike(widgets.HTML, _dom_classes=["bt-absent"])
        self._first = controls[name].value
        # To be quick, only what the first review refuses is tried again as the sliders move.
        self._doubtful: dict[str, list[str]] | None = None

    def _why_not(self, entry: str) -> str:
        if entry != self._controls[self._name].value:
            try:
                self._attempt(self._name, entry)
            except InputError as error:
                return reason(error, self._controls, about=self._name)
        return ""

    def review(self, words: Say) -> None:
        """An absent entry returns when the other controls make it possible."""
        absent: dict[str, list[str]] = {}
        chosen = self._controls[self._name].value
        others = {"": [entry for entry in self._entries if entry != self._first]}
        for before, entries in (others if self._doubtful is None else self._doubtful).items():
            if before and chosen not in entries and self._why_not(entries[0]) == before:
                absent.setdefault(before, []).extend(entries)
                continue
            for entry in entries:
                if why := self._why_not(entry):
                    absent.setdefault(why, []).append(entry)
        if self._doubtful is None:
            self._doubtful = absent
        self._offer(absent, words)

    def _offer(self, absent: Mapping[str, list[str]], words: Say) -> None:
        control = self._controls[self._name]
        left_out = [entry for entries in absent.values() for entry in entries]
        offered, chosen = tuple(e for e in self._entries if e not in left_out), control.value
        if offered != control.options:
            with control.hold_sync():
                control.options = offered
                control.value = chosen
                reword_entries(control, words)
        reasons = "".join(
            f"<p><b>Not {escape(_names(entries))}.</b> {prose_html(words(why))}</p>"
            for why, entries in absent.items()
        )
        summary = f"<summary>Why not {escape(_names(left_out))}?</summary>" if absent else ""
        self.note.value = f"<details>{summary}{reasons}</details>" if absent else ""


def _names(entries: list[str]) -> str:
    return either(entry.partition(":")[0] for entry in entries)
