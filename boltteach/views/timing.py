"""Doing something later. Pyodide has no threads, so this uses the kernel's event loop."""

import asyncio
from collections.abc import Callable, Sequence

import ipywidgets as widgets

_LONGEST_WAIT = 3.0  # seconds, for a host whose page never replies
_REST = 0.06  # seconds, in which the page paints, and a drag or a held key moves again
_FIRST_REST = 0.5  # seconds, in which the page makes the widgets


def later(seconds: float, action: Callable[[], None]) -> asyncio.TimerHandle | None:
    """Returns None, and does nothing, in plain Python, where no loop runs."""
    try:
        loop = asyncio.get_running_loop()
    except RuntimeError:
        return None
    return loop.call_later(seconds, action)


class Idle:
    """Runs jobs once the controls have come to rest, one at a time, so that a key can get in."""

    def __init__(self) -> None:
        self._timer: asyncio.TimerHandle | None = None
        self._rest = _FIRST_REST

    def queue(self, jobs: Sequence[Callable[[], None]], wait: float | None = None) -> bool:
        """These replace any that still wait. Returns False, and runs none, in plain Python."""

        def run() -> None:
            self.queue(jobs[1:], 0.005)
            jobs[0]()

        if self._timer:
            self._timer.cancel()
        self._timer, self._rest = later(wait or self._rest, run) if jobs else None, _REST
        return self._timer is not None


class CatchUp:
    """Holds an action back until all that was typed or chosen before it has reached the kernel.

    The page sends a control's changes one at a time, but a click or Enter at once, so on a slow
    line the click overtakes the last keys. We send the page a number and act when it comes back,
    by which time the page has sent all that it was holding.
    """

    def __init__(self) -> None:
        self._sent, self._returned = widgets.IntText(), widgets.IntText()
        self._link = widgets.jsdlink((self._sent, "value"), (self._returned, "value"))
        self._returned.observe(lambda change: self._run_up_to(change["new"], True), "value")
        self._waiting: dict[int, Callable[[], None]] = {}
        self._page_replies = True

    def then(self, action: Callable[[], None]) -> None:
        number = self._sent.value + 1
        wait = _LONGEST_WAIT if self._page_replies else 0
        if later(wait, lambda: self._run_up_to(number, False)) is None:
            action()  # plain Python has no page to wait for
            return
        self._waiting[number] = action
        self._sent.value = number

    def _run_up_to(self, last: int, replied: bool) -> None:
        if replied or last in self._waiting:
            self._page_replies = replied
        for number in list(self._waiting):
            if number <= last:
                self._waiting.pop(number)()

    def close(self) -> None:
        self._waiting.clear()
        self._link.close()
        for counter in (self._sent, self._returned):
            for member in (counter.layout, counter.style, counter):
                member.close()
