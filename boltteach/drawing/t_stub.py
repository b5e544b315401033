"""A T-stub's lengths in section, and its yield lines in plan, as EN 1993-1-8 names them."""

from math import pi

from .sketch import Sketch, View, box, circle

# mm from the web's centre
FACE, HINGE, BOLT, PRYING, TIP = 12, 22.4, 60, 107, 120
THICKNESS, PITCH = 12, 70


def _section(sketch: Sketch, view: View) -> None:
    def force(x: float, tail: float, tip: float, name: str) -> None:
        sketch.arrow("force", view.at(x, tail), view.at(x, tip))
        sketch.label(view.at(x - 2, (tail + tip) / 2), name, (-1, 0), "red", 13, bold=True)

    root = [(25, THICKNESS), (18.5, 13.7), (13.7, 18.5), (FACE, 25)]
    half = [(TIP, 0), (TIP, THICKNESS), *root, (FACE, 48)]
    sketch.area("ply", view.through([*half, *((-x, y) for x, y in reversed(half))]))
    for side in (-1, 1):
        x = side * BOLT
        sketch.area("bolt", view.through(box(x - 6, -6, x + 6, THICKNESS)))
        sketch.area("bolt", view.through(box(x - 11, THICKNESS, x + 11, 19)))
        sketch.area("hinge", circle(view.at(side * HINGE, THICKNESS / 2), 5))
        force(x, -6, -26, "bolt")
        force(side * PRYING, -20, 0, "Q")
    force(0, 48, 68, "F_T")
    for place, low in ((FACE, 60), (HINGE, 60), (BOLT, 48), (PRYING, 34), (TIP, 48)):
        sketch.line("dimension", view.through([(place, 0), (place, low)]))
    for x0, x1, y, name in ((HINGE, BOLT, 46, "m"), (BOLT, TIP, 46, "e"), (BOLT, PRYING, 32, "n")):
        sketch.ruler("dimension", view.at(x0, y), view.at(x1, y))
        sketch.label(view.at((x0 + x1) / 2, y), name, (0, -1), size=13)
    sketch.ruler("dimension", view.at(FACE, 58), view.at(HINGE, 58))
    sketch.label(view.at(HINGE, 58), "0.8 r", (1, 0), size=13)
    sketch.label(view.at(-TIP, THICKNESS / 2), "t_f", (-1, 0), size=13)


def _half_plan(sketch: Sketch, view: View, title: str, length: float, formula: str) -> None:
    sketch.label(view.at(TIP / 2, -165), title, (0, -1), size=12.5)
    sketch.area("ply", view.through(box(0, -165, TIP, 165)))
    sketch.area("region", view.through(box(FACE, -length / 2, TIP, length / 2)))
    sketch.line("dimension", view.through([(FACE, -165), (FACE, 165)]))
    sketch.label(view.at(0, 0), "web", (-1, 0), "muted")
    sketch.ruler("dimension", view.at(TIP + 10, -length / 2), view.at(TIP + 10, length / 2))
    sketch.label(view.at(TIP + 10, 0), "ℓ_eff", (1, 0), size=13)
    sketch.label(view.at(TIP / 2, 165), f"ℓ_eff = {formula}", (0, 1), size=13)


def _fans(sketch: Sketch, view: View, row: float) -> None:
    """The yield lines round bolts that are `row` each side of the middle."""
    bend = [(HINGE, 0), (HINGE, row + 25), (30, row + 52), (52, row + 68), (TIP, row + 90)]
    for side in (-1, 1):
        sketch.line("tension", view.through((x, side * y) for x, y in bend))
        for x, y in (*bend[1:4], (TIP, row), (BOLT, 0)):
            sketch.line("hidden", view.through([(BOLT, side * row), (x, side * y)]))
        sketch.area("bolt", circle(view.at(BOLT, side * row), 5))


def sketch_t_stub() -> Sketch:
    sketch = Sketch(540, 456)
    _section(sketch, View(1.7, origin=(270, 48)))
    m, e = BOLT - HINGE, TIP - BOLT
    round_one, beside_one, round_two = (View(0.7, origin=(x, 314)) for x in (42, 222, 402))
    fan = 4 * m + 1.25 * e
    _half_plan(sketch, round_one, "Circular", 2 * pi * m, "2πm")
    sketch.line("tension", circle(round_one.at(BOLT, 0), m * round_one.scale), closed=True)
    sketch.area("bolt", circle(round_one.at(BOLT, 0), 5))
    _half_plan(sketch, beside_one, "Non-circular", fan, "4m + 1.25e")
    _fans(sketch, beside_one, 0)
    _half_plan(sketch, round_two, "Non-circular, in a group", fan + PITCH, "4m + 1.25e + p")
    _fans(sketch, round_two, PITCH / 2)
    sketch.ruler("dimension", round_two.at(88, -PITCH / 2), round_two.at(88, PITCH / 2))
    sketch.label(round_two.at(88, 0), "p", (1, 0), size=13)
    sketch.alt = (
        "A T-stub in section: m runs from the bolt to the hinge, 0.8 r from the web; e to the "
        "edge; and n to the prying force. Below, in plan, three patterns of yield lines with "
        "their effective lengths: circular, non-circular, and non-circular round two rows."
    )
    return sketch
