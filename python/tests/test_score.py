"""Scores of tours, by position and by id."""

import numpy as np
import pandas as pd
import polars as pl
import pytest

import orthotour

SQUARES = np.array([[(0, 0), (1, 1), (1, 0), (0, 1)]] * 3)


@pytest.mark.parametrize("first", [0, 1])
def test_an_array_of_orders_counts_from_0_or_1(first: int) -> None:
    orders = np.array([[0, 2, 1, 3], [0, 1, 2, 3], [0, 1, 1, 3]]) + first
    scores = orthotour.score(SQUARES, orders, closed=True, reorder="all")
    assert scores["verdict"].tolist() == ["optimal", "longer", "infeasible"]
    assert scores["gap"].tolist()[:2] == [0, 0.5]


def test_arrays_of_stops_and_of_lengths_go_by_position() -> None:
    stops = SQUARES + np.array([0, 0.125, 0.5])[:, None, None]
    scores = orthotour.score(SQUARES, stops, tolerance=0.25)
    assert scores["verdict"].tolist() == ["optimal", "optimal", "infeasible"]
    named = pd.DataFrame({"id": ["c", "a", "b"], "regions": SQUARES.tolist()})
    scores = orthotour.score(named, [5, 10, None])
    assert scores["id"].tolist() == ["c", "a", "b"]
    assert scores["verdict"].tolist() == ["estimate", "estimate", "missing"]
    assert scores["gap"].tolist()[:2] == [0, 1]


def test_our_own_labels_are_optimal() -> None:
    corners = np.random.default_rng(3).random((50, 6, 2))
    boxes = np.concatenate([corners, corners + 0.1], axis=2).astype(np.float32)
    rules = {"closed": True, "reorder": "all"}
    labels = orthotour.label(boxes, **rules)
    for tours in (labels[::-1], labels["order"]):
        assert set(orthotour.score(boxes, tours, **rules)["verdict"]) == {"optimal"}


def test_a_table_of_tours_goes_by_id() -> None:
    instances = pl.DataFrame({"id": [5, 6], "regions": SQUARES[:2].tolist(), "gap": ["a", "b"]})
    tours = pd.DataFrame({"id": [9, 6], "length": [1, 10]})
    scores = orthotour.score(instances, tours, keep="gap")
    assert scores.select("id", "verdict", "gap", "input_gap").rows() == [
        (5, "missing", None, "a"),
        (6, "estimate", 1, "b"),
        (9, "unknown_id", None, None),
    ]


def test_what_could_mislead_is_refused_or_named() -> None:
    with pytest.raises(ValueError, match="3 instances, but 2 tours"):
        orthotour.score(SQUARES, [5, 5])
    with pytest.raises(ValueError, match="tolerance must be a number of 0 or more"):
        orthotour.score(SQUARES, SQUARES, tolerance=-1)
    with pytest.warns(UserWarning, match="tolerance has no effect"):
        orthotour.score(SQUARES, [5, 5, 5], tolerance=1)


def test_what_solve_returns_is_a_tour() -> None:
    rules = {"closed": True, "reorder": "all"}
    tours = [orthotour.solve(SQUARES[0], **rules), orthotour.solve(SQUARES[1], closed=True), None]
    scores = orthotour.score(SQUARES, tours, **rules)
    assert scores["verdict"].tolist() == ["optimal", "longer", "missing"]
