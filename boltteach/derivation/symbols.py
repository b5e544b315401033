"""From a Python name to a symbol: F_v_Rd, phi_R_n, R_n_over_Omega, Fprime_nt, xbar."""

import re
from functools import cache
from html import escape
from typing import NamedTuple

GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "theta": "θ", "mu": "μ", "phi": "φ", "pi": "π",
    "delta": "δ", "rho": "ρ", "psi": "ψ", "Delta": "Δ", "Sigma": "Σ", "Omega": "Ω",
    "lambda": "λ",
}  # fmt: skip
_MARKS = {"prime": "′", "star": "*", "bar": "\u0304"}
_IN_PROSE = re.compile(r"(?<![\w.])([φΣ]?[A-Za-zα-ωΑ-Ωℓ][′*]?)_(\w+(?:,\w+)*)")


class Symbol(NamedTuple):
    factors: tuple[str, ...]
    letter: str
    mark: str
    subscript: str
    divisor: str


@cache
def _parse(name: str) -> Symbol:
    name, _, divisor = name.partition("_over_")
    words = name.split("_")
    factors = []
    while words[0] in ("phi", "Sigma") and len(words) > 2:
        factors.append(words.pop(0))
    mark = next((mark for mark in _MARKS if words[0].endswith(mark)), "")
    return Symbol(tuple(factors), words[0].removesuffix(mark), mark, ",".join(words[1:]), divisor)


def tagged(name: str, tag: str) -> str:
    """The name with one more subscript."""
    head, over, divisor = name.partition("_over_")
    return f"{head}_{tag}{over}{divisor}" if tag else name


def symbol_text(name: str) -> str:
    """
    >>> symbol_text("phi_R_n"), symbol_text("F_v_Rd"), symbol_text("R_n_over_Omega")
    ('φR_n', 'F_v,Rd', 'R_n/Ω')
    """
    factors, letter, mark, subscript, divisor = _parse(name)
    return (
        "".join(GREEK.get(word, word) for word in (*factors, letter))
        + _MARKS.get(mark, "")
        + (f"_{subscript}" if subscript else "")
        + (f"/{GREEK[divisor]}" if divisor else "")
    )


@cache
def symbol_latex(name: str) -> str:
    factors, letter, mark, subscript, divisor = _parse(name)
    body = f"\\{letter}" if letter in GREEK else letter
    body = {"prime": f"{body}'", "star": f"{body}^{{*}}", "bar": f"\\bar{{{body}}}"}.get(mark, body)
    return (
        "".join(f"\\{factor} " for factor in factors)
        + body
        + (f"_{{\\mathrm{{{subscript}}}}}" if subscript else "")
        + (f"/\\{divisor}" if divisor else "")
    )


@cache
def symbol_mathml(name: str) -> str:
    factors, letter, mark, subscript, divisor = _parse(name)

    def identifier(word: str) -> str:
        if word.replace(".", "").isdigit():
            return f"<mn>{word}</mn>"
        upright = ' mathvariant="normal"' if word in GREEK and word[0].isupper() else ""
        return f"<mi{upright}>{'ϕ' if word == 'phi' else GREEK.get(word, word)}</mi>"

    body = identifier(letter)
    if mark == "bar":
        body = f'<mover accent="true">{body}<mo stretchy="false">¯</mo></mover>'
    elif mark:
        body = f"<msup>{body}<mtext>{'′' if mark == 'prime' else '∗'}</mtext></msup>"
    if subscript:
        body = f"<msub>{body}<mtext>{subscript}</mtext></msub>"
    after = f"<mtext>/</mtext>{identifier(divisor)}" if divisor else ""
    return f"<mrow>{''.join(map(identifier, factors))}{body}{after}</mrow>"


def subscripted(text: str, template: str) -> str:
    """Text with each symbol such as l_c rewritten by a template of letter and subscript."""
    return _IN_PROSE.sub(lambda match: template.format(*match.groups()), text)


def prose_html(text: str) -> str:
    """A sentence as HTML. It stays text, but for the subscripts of its symbols."""
    # Broken at its hyphen, 1-1/2 would read as 1/2.
    whole = re.sub(r"\d+-\d+/\d+", r'<span style="white-space:nowrap">\g<0></span>', escape(text))
    return subscripted(whole, "<i>{}</i><sub>{}</sub>")
