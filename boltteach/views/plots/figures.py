"""Drawings that need no widget."""

from ... import examples
from ...codes import AISC360, Code
from ...drawing import Sketch, sketch_joint, sketch_step
from ...drawing.anatomy import sketch_anatomy
from ...drawing.building import sketch_building
from ...drawing.free_body import sketch_free_body
from ...drawing.scene import Subject
from ...drawing.scenes.plies import Tile
from ...drawing.t_stub import sketch_t_stub
from ...joints import Joint
from ...units.errors import instance, unknown
from ..still import Picture

_TILE = (222, 180)


def draw(joint: Joint, limit_state: str | None = None, code: Code | None = None) -> Picture:
    """The joint to scale; with a report key such as "plate.block_shear", how it fails that way.

    `code` sizes the holes and decides the failure. The picture has `save("name.png")`.

    >>> picture = bt.draw(bt.examples.gusset(), "plate.block_shear")
    """
    instance("joint", joint, Joint, "bt.examples.gusset()")  # type: ignore[type-abstract]
    if limit_state is None:
        return Picture.of(sketch_joint(joint, code))
    report = joint.check(code)
    if limit_state not in list(report):
        raise unknown("limit_state", limit_state, report)
    return Picture.of(sketch_step(report, report[limit_state]))


def anatomy() -> Picture:
    """A joint with the names of its parts and distances: ply, grip, pitch, gauge and the rest.

    >>> picture = bt.anatomy()
    """
    return Picture.of(sketch_anatomy())


def prying_free_body() -> Picture:
    """One bolt's strip of a flange that pries, with its lengths, forces and moments named.

    >>> picture = bt.prying_free_body()
    """
    return Picture.of(sketch_free_body())


def t_stub_lengths() -> Picture:
    """EN's m, e and n on a T-stub, and its patterns of yield lines with their effective lengths.

    >>> picture = bt.t_stub_lengths()
    """
    return Picture.of(sketch_t_stub())


def building() -> Picture:
    """A steel frame, with the name of each kind of joint where it sits.

    >>> picture = bt.building()
    """
    return Picture.of(sketch_building())


def failure_modes() -> Picture:
    """The load path through a lap splice, and every way in which it can fail.

    >>> picture = bt.failure_modes()
    """
    splice = examples.lap_splice().vary(rows=2, lines=2, gauge="3 in", end="2 in", edge="1.5 in")
    tiles = [
        ("The load path", "plate → bolts → plate", splice, ""),
        ("1 Slip", "friction gives out", splice.vary(surface="mill scale"), "slip"),
        ("2 Bolt shear", "the bolts snap", splice, "bolt_shear"),
        ("3 Bearing", "the holes stretch", splice, "plate.bearing_tearout"),
        (
            "4 Tearout",
            "plugs break out",
            splice.vary(rows=1, end="1.5 in"),
            "plate.bearing_tearout",
        ),
        (
            "5 Block shear",
            "a block tears out",
            splice.vary(edge="2.25 in", gauge="2 in"),
            "plate.block_shear",
        ),
        ("6 Net rupture", "it breaks at the holes", splice, "plate.tension_rupture"),
        ("7 Gross yield", "the plate stretches", splice, "plate.tension_yield"),
    ]
    (width, height), code = _TILE, AISC360()
    sheet = Sketch(4 * width, 2 * height)
    for index, (name, meaning, joint, key) in enumerate(tiles):
        derivation = joint.check(code)[key] if key else None
        shown = derivation.paths.get("inner", derivation) if derivation else None
        tile = Tile(joint, Subject(code, shown, size=_TILE)).finish()
        tile.label((width / 2, 12), name, size=13, bold=True)
        tile.label((width / 2, 28), meaning, colour="muted")
        sheet.paste(tile, index % 4 * width, index // 4 * height)
    sheet.alt = "Eight drawings of a lap splice. " + " ".join(f"{t[0]}: {t[1]}." for t in tiles)
    return Picture.of(sheet)
