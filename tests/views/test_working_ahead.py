"""While the controls rest, the explorer works out the next notch. Only the wait may differ."""

import asyncio

import pytest

import boltteach as bt
from boltteach.views import timing

TAB = bt.examples.shear_tab()


@pytest.fixture(autouse=True)
def no_waiting(monkeypatch):
    later = timing.later
    monkeypatch.setattr(timing, "later", lambda _, action: later(0, action))


async def rest():
    for _ in range(60):
        await asyncio.sleep(0)


def shown(explorer):
    menus = [(c.value, c.options) for c in explorer.controls.widgets.values()]
    return explorer.view.value, explorer._all_steps.value, explorer.step.max, menus


@pytest.mark.parametrize("options", [{}, {"steps": "all"}, {"projector": True}])
def test_the_next_notch_needs_no_check(options, monkeypatch):
    explorer = bt.explore(TAB, **options)

    async def press_twice():
        explorer.controls.widgets["rows"].index -= 1
        await rest()
        monkeypatch.setattr(bt.ShearTab, "check", None)
        explorer.controls.widgets["rows"].index -= 1

    asyncio.run(press_twice())
    # Two bolts of 0.75 × 54 ksi × 0.4418 in²
    assert explorer.report["bolt_shear"].summary == "35.8 kips"
    assert "35.8" in explorer.view.value


def test_it_shows_what_an_explorer_that_never_rests_shows():
    moves = [("diameter", 1)] * 5 + [("step", 2), ("diameter", -1), ("diameter", -1), ("code", 1)]
    moves += [("diameter", -1), ("pitch", -1), ("pitch", -1), ("step", -1), ("pitch", -1)]
    ahead, plain = (bt.explore(TAB, steps="all") for _ in range(2))

    def move(explorer, name, by):
        if name == "step":
            explorer.step.value += by
        else:
            explorer.controls.widgets[name].index += by

    async def move_and_rest(name, by):
        move(ahead, name, by)
        await rest()

    for name, by in moves:
        asyncio.run(move_and_rest(name, by))
        for kept in (plain.controls.check_at, plain._view_at, plain._all_steps_at):
            kept.cache_clear()
        move(plain, name, by)
        assert shown(ahead) == shown(plain)


def test_the_page_is_sent_the_very_view_that_each_next_notch_gives(monkeypatch):
    explorer, sent = bt.explore(TAB), []
    monkeypatch.setattr(explorer.view, "send", lambda message: sent.append(message["foreseen"]))
    size = explorer.controls.widgets["diameter"]

    async def move_and_rest(by):
        sent.clear()
        size.index += by
        await rest()

    asyncio.run(move_and_rest(1))
    for by in (1, -1, -1, -1):  # across a change of the limit state that governs
        foreseen = {(one["slider"], one["index"]): one["html"] for one in sent}
        asyncio.run(move_and_rest(by))
        assert foreseen[size.model_id, size.index] == explorer.view.value


def test_menus_wait_for_a_rest_and_for_a_joint_that_is_possible():
    async def start_and_move_at_once():
        explorer = bt.explore(TAB)
        grades = explorer.controls.widgets["grade"]
        every = grades.options
        explorer.controls.widgets["pitch"].index = 0
        explorer.controls.widgets["diameter"].value = "1-1/2 in"
        await rest()
        assert explorer.report is None and grades.options == every
        explorer.reset()
        await rest()
        return explorer

    assert shown(asyncio.run(start_and_move_at_once())) == shown(bt.explore(TAB))
