"""Finding shapes by the names that people type."""

import re
from functools import cache
from math import isclose
from typing import NamedTuple

from ...units import INCH, InputError, Units, refuse, tidy
from ...units.errors import either, squeeze
from .tables import TABLES, Form, Shape, load

_PAIR = re.compile(r"2 ?[-x/]? ?(?=[a-w])|2 ?[-x/ ] ?(?=\d{2,3} ?x)")
_BACK_TO_BACK = re.compile(r"[ ,(-]*([ls])lbb\)?$")
_NUMBER = re.compile(r"(?:(\d+)[ -]+)?(\d+) ?/ ?([1-9]\d*)|(\d*[.,]?\d+)", re.ASCII)
_SAME_LETTERS = {"ukb": "ub", "ls": "l"}
# Names for a set of angles, and whether its legs are equal
_ANGLES: dict[str, tuple[bool, ...]] = {
    **dict.fromkeys(("ea", "equalangles"), (True,)),
    **dict.fromkeys(("ua", "unequalangles"), (False,)),
    **dict.fromkeys(("l", "2l"), (True, False)),
}
_KG_M_PER_LB_FT = 1.488
_KNOWN = (
    "The tables hold W, WT, C, MC and L, in inches or mm; IPE, HEA, HEB, HEM and UB; and "
    'Australian UB, UC, EA and UA. Write one like "W12x50", "2L4x4x1/2", "IPE300" or "75x75x6EA".'
)


class Named(NamedTuple):
    """What a name says. `back_to_back` is "long leg" for LLBB, "short leg" for SLBB, or None.

    `renamed` says that the tables list the shape under another name. `gap` is the space between
    two angles in mm, where the name gives it as AISC's do: "2L4X4X1/2X3/8".
    """

    shape: Shape
    pair: bool
    back_to_back: str | None
    renamed: bool = False
    gap: float = 0.0


class _Spelling(NamedTuple):
    letters: str
    numbers: tuple[float, ...]


def _plain(given: object) -> str:
    text = tidy(given) if isinstance(given, str) and len(given) <= 60 else ""
    return text.translate(str.maketrans("×*∠", "xxl"))


def _value(whole: str, top: str, bottom: str, decimal: str) -> float:
    return float(decimal.replace(",", ".")) if decimal else int(whole or 0) + int(top) / int(bottom)


def _spelling(text: str) -> _Spelling:
    """What all the ways to write one name share: "he 200 b" and "heb200" give the same."""
    numbers = [round(_value(*parts), 2) for parts in _NUMBER.findall(text)]
    letters = re.sub(r"[x -]", "", _NUMBER.sub("", text))
    letters = _SAME_LETTERS.get(letters, letters)
    if letters in ("l", "ea", "ua") and len(numbers) > 1:
        *legs, t = numbers
        if len(legs) == 1:  # "L100x10" is an equal angle
            legs = legs * 2
        numbers = [*sorted(legs, reverse=True), t]
    return _Spelling(letters, tuple(numbers))


@cache
def _index(table: str) -> dict[_Spelling, Shape]:
    return {_spelling(_plain(shape.name)): shape for shape in load(table)}


def _tables_with(letters: str) -> list[str]:
    return [key for key, table in TABLES.items() if letters in table.letters]


def _split(given: object) -> tuple[_Spelling, bool, str | None, float]:
    """One shape's spelling, whether it is a pair, the legs that are back to back, and the gap."""
    text, legs = _plain(given), None
    if suffix := _BACK_TO_BACK.search(text):
        text, legs = text[: suffix.start()], "long leg" if suffix[1] == "l" else "short leg"
    pair = _PAIR.match(text)
    text = text[pair.end() :] if pair else text
    one, _, gap = text.rpartition("x")
    angle, size = _spelling(one), _NUMBER.fullmatch(gap.strip())
    if pair and size and angle.letters == "l" and len(_NUMBER.findall(one)) == 3:
        return angle, True, legs, _value(*size.groups(""))
    return _spelling(text), bool(pair), legs, 0.0


def looks_like_shape(given: object) -> bool:
    """Whether this is meant as a shape's name, although the shape may not exist."""
    return bool(_tables_with(_split(given)[0].letters))


def _listed(typed: _Spelling) -> Shape | None:
    tables = (_index(table) for table in _tables_with(typed.letters))
    return next((table[typed] for table in tables if typed in table), None)


def _is_metric_name(typed: _Spelling, spelling: _Spelling, shape: Shape) -> bool:
    """C250x30 is C10x20, in rounded mm and kg/m. L102x102x12.7 is L102x102x13, to its true t."""
    if spelling.letters != typed.letters or len(spelling.numbers) != len(typed.numbers):
        return False
    if shape.form is Form.ANGLE:
        return spelling.numbers[:2] == typed.numbers[:2] and shape.tw == typed.numbers[2]
    if shape.form is Form.BEAM:  # these have a metric table
        return False
    (inches, pounds), (depth, mass) = spelling.numbers, typed.numbers
    same_mass = isclose(pounds * _KG_M_PER_LB_FT, mass, rel_tol=0.01, abs_tol=0.5)
    return same_mass and isclose(inches * INCH, depth, rel_tol=0.025)


def _by_metric_name(typed: _Spelling) -> Shape | None:
    found = [
        shape
        for table in _tables_with(typed.letters)
        for spelling, shape in _index(table).items()
        if _is_metric_name(typed, spelling, shape)
    ]
    return found[0] if len(found) == 1 else None


def _missing(argument: str, given: object, typed: _Spelling) -> InputError:
    """Lists the sizes that are rolled. No single one is put forward: each is another product."""
    if not typed.letters:
        sizes = "x".join(f"{number:g}" for number in typed.numbers)
        lettered = (_listed(_spelling(letters + sizes)) for letters in ("l", "ea", "ua", "ub"))
        if names := [f'"{shape.name}"' for shape in lettered if shape]:
            return refuse(argument, given, f"give its letters too, as {either(names)}.")
    rolled = {
        spelling.numbers: shape
        for table in _tables_with(typed.letters)
        for spelling, shape in _index(table).items()
        if spelling.letters == typed.letters and len(spelling.numbers) == len(typed.numbers)
    }
    alike = [
        rolled[numbers].name for numbers in sorted(rolled) if numbers[:-1] == typed.numbers[:-1]
    ]
    remedy = f"Did you mean another size? They have {either(alike)}." if alike else _KNOWN
    return refuse(argument, given, f"the tables have no such shape. {remedy}")


def find_shape(argument: str, given: object) -> Named:
    """The shape that `given` names. `argument` is its name in an error.

    >>> find_shape("shape", "L 5×3½×0.3125").shape.name, find_shape("shape", "HE 200 B").shape.name
    ('L5x3-1/2x5/16', 'HEB200')
    """
    typed, pair, legs, gap = _split(given)
    listed = _listed(typed)
    shape = listed or _by_metric_name(typed)
    if shape is None:
        raise _missing(argument, given, typed)
    if legs and not (pair and shape.form is Form.ANGLE):
        raise refuse(argument, given, 'only two angles lie back to back: "2L6x4x3/8 LLBB".')
    if pair and shape.form is Form.BEAM:
        raise refuse(argument, given, "a pair is of angles, channels or tees.")
    in_inches = listed is not None and shape.units is Units.US
    return Named(shape, pair, legs, listed is None, gap * INCH if in_inches else gap)


def shapes_in(group: str, argument: str = "family", like: Shape | None = None) -> list[Shape]:
    """A family ("W12", "US angles") or a whole series ("W", "metric W"), in order of size.

    "EA", "UA" and "L" are the equal angles, the unequal ones and all, from the table of `like`.

    >>> [shape.name for shape in shapes_in("C10")]
    ['C10x15.3', 'C10x20', 'C10x25', 'C10x30']
    """
    wanted = squeeze(group) if isinstance(group, str) else ""
    if wanted in _ANGLES:
        usual = "US angles" if wanted in ("l", "2l") else "Australian angles"
        angles = shapes_in(like.family if like and like.form is Form.ANGLE else usual)
        return [angle for angle in angles if (angle.d == angle.bf) in _ANGLES[wanted]]
    wanted = "australianuc" if wanted == "uc" else wanted
    for table in TABLES:
        index = _index(table)
        found = [
            index[spelling]
            for spelling in sorted(index, key=lambda spelling: spelling.numbers)
            if wanted in (squeeze(index[spelling].family), squeeze(index[spelling].series))
        ]
        if found:
            return found
    series = dict.fromkeys(shape.series for table in TABLES for shape in load(table))
    raise refuse(argument, group, f'give a family such as "W12", or one of {either(series)}.')
