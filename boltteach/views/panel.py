"""What every live view shares: its style, its clean-up, and its still for static viewers."""

import base64
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from html import escape
from importlib.resources import files
from typing import Any
from weakref import WeakSet

import ipywidgets as widgets
from IPython.core.getipython import get_ipython

from ..derivation.markup import stylesheet
from ..units import InputError
from .still import Picture, Still, svg_alone
from .timing import CatchUp

# For each notebook cell: the run that last made panels, and those panels.
_BY_CELL: dict[str, tuple[str, list["Panel"]]] = {}
_PANELS: "WeakSet[Panel]" = WeakSet()


@cache
def full_stylesheet() -> str:
    return stylesheet() + files(__package__).joinpath("views.css").read_text(encoding="utf-8")


def family(widget: widgets.Widget) -> Iterator[widgets.Widget]:
    """A widget and everything that it owns."""
    owned = (
        *getattr(widget, "children", ()),
        *(getattr(widget, n, None) for n in ("layout", "style")),
    )
    for member in owned:
        if isinstance(member, widgets.Widget):
            yield from family(member)
    yield widget


def classed(widget: widgets.DOMWidget, *names: str) -> Any:
    for name in names:
        widget.add_class(name)
    return widget


class _SharedLayout(widgets.Layout):
    pass


class Alike:
    """Makes widgets that share one layout and style, since the page is sent each as a widget."""

    def __init__(self) -> None:
        self._one = cache(lambda kind: kind())

    def __call__(self, kind: Any, **options: Any) -> Any:
        return kind(layout=self._one(_SharedLayout), style=self._one(kind.style.klass), **options)


def button(text: str, action: Any, **options: Any) -> widgets.Button:
    """A button that acts once all that was typed or chosen before the click has arrived."""

    def clicked(_: object) -> None:
        for panel in list(_PANELS):
            if made in family(panel):
                panel._catch_up.then(action)
                return
        action()

    made = widgets.Button(description=text, layout={"width": "auto"}, **options)
    made.on_click(clicked)
    return made


def visible(widget: widgets.DOMWidget, shown: bool) -> None:
    if not isinstance(widget.layout, _SharedLayout):
        widget.layout.display = "" if shown else "none"  # None never reaches a page under Pyodide
    elif not shown:
        widget.layout = widgets.Layout(display="none")


def reason_html(error: Exception, lead: str = "This joint cannot be checked.") -> str:
    return f'<div class="bt-reason" role="alert"><b>⚠ {lead}</b><br>{escape(str(error))}</div>'


def _as_markdown(still: Still) -> str:
    """A picture goes in as SVG, which takes a tenth of the time of a PNG."""
    if not isinstance(still, Picture):
        return still.markdown
    svg = svg_alone(still)
    source = f"data:image/svg+xml;base64,{base64.b64encode(svg.encode()).decode()}"
    return f'<img alt="{escape(still.alt)}" width="{still.width}" src="{source}">'


class Fold(widgets.VBox):
    """A heading that opens its content. Unlike an Accordion, it works from the keyboard."""

    def __init__(self, title: str, content: widgets.DOMWidget) -> None:
        self.toggle = classed(widgets.ToggleButton(layout={"width": "auto"}), "bt-fold")
        self._content = content
        super().__init__([self.toggle, content], layout={"flex": "none"})
        self.toggle.observe(lambda _: self.retitle(self._title), "value")
        self.retitle(title)

    def retitle(self, title: str) -> None:
        self._title = title
        self.toggle.description = f"{'▾' if self.toggle.value else '▸'} {title}"
        visible(self._content, self.toggle.value)


class Panel(widgets.VBox):
    def __init__(self, children: list[widgets.Widget]) -> None:
        style = classed(widgets.HTML(f"<style>{full_stylesheet()}</style>"), "bt-style")
        super().__init__([style, *children])
        classed(self, "bt", "bt-panel", "tex2jax_ignore")
        self._catch_up = CatchUp()
        _PANELS.add(self)
        self._replace_earlier_run()

    def _replace_earlier_run(self) -> None:
        """A widget lives until it is closed, so running a cell again closes what it made before."""
        shell = get_ipython()
        kernel = getattr(shell, "kernel", None)
        request = kernel.get_parent() if kernel and hasattr(kernel, "get_parent") else {}
        cell = request.get("metadata", {}).get("cellId") or request.get("content", {}).get("code")
        if not cell:
            return
        run, panels = _BY_CELL.get(cell, ("", []))
        if run != request["header"]["msg_id"]:
            for panel in panels:
                panel.close()
            panels = []
        _BY_CELL[cell] = request["header"]["msg_id"], [*panels, self]

    def close(self) -> None:
        if self in _PANELS:  # a refused view is closed before it is whole
            _PANELS.remove(self)
            self._catch_up.close()
        for member in family(self):
            widgets.Widget.close(member)

    def still(self) -> list[Still]:
        """What a stored notebook shows in this panel's place."""
        raise NotImplementedError

    def _repr_mimebundle_(self, **options: Any) -> dict[str, Any]:
        """The still travels with the widget, to be shown once the kernel has gone."""
        bundle: dict[str, Any] = super()._repr_mimebundle_(**options)
        with suppress(InputError, NotImplementedError):
            bundle["text/markdown"] = "\n\n".join(map(_as_markdown, self.still()))
        return bundle

    def __repr__(self) -> str:
        # The JupyterLab extension knows a panel's output by how this begins.
        return f"<boltteach {type(self).__name__}: run this cell in JupyterLab to use it>"
