"""Obstacles and floors, in each form that Python gives them."""

import geopandas
import numpy as np
import pandas as pd
import pytest
import shapely

import orthotour

ENDS = [(0, 0), (4, 0)]
WALL = (1, -2, 2, 3)


@pytest.mark.parametrize(
    "wall",
    [
        WALL,
        [WALL],
        np.array([WALL], dtype=float),
        shapely.box(*WALL),
        shapely.box(*WALL).wkt,
        shapely.box(*WALL).__geo_interface__,
        [shapely.box(1, -2, 2, 0), (1, 0, 2, 3)],
        geopandas.GeoSeries([shapely.box(*WALL)]),
        geopandas.GeoDataFrame(geometry=[shapely.box(*WALL)]).rename_geometry("outline"),
        pd.DataFrame([WALL], columns=["xmin", "ymin", "xmax", "ymax"]),
    ],
)
def test_a_tour_goes_around_the_obstacles(wall: object) -> None:
    tour = orthotour.solve(ENDS, obstacles=wall)
    assert tour.length == shapely.from_wkb(tour.path).length == 8
    assert orthotour.label([ENDS], obstacles=wall)["length"][0] == 8
    assert orthotour.score([ENDS], [ENDS], obstacles=wall)["length"][0] == 8
    assert tour.svg() != orthotour.solve(ENDS).svg()


def test_a_tour_stays_within_its_floor() -> None:
    assert orthotour.solve(ENDS, obstacles=WALL, within=(0, -1, 4, 9)).length == 10


def test_each_instance_may_have_its_own_map() -> None:
    picks = pd.DataFrame({"id": [1, 2, 3], "regions": [ENDS] * 3, "hall": ["a", "b", "c"]})
    halls = pd.DataFrame({"hall": ["a", "b"], "geometry": [WALL, (1, -1, 2, 1)]})
    labels = orthotour.label(picks, obstacles=halls, map_column="hall")
    assert labels["length"].tolist()[:2] == [8, 6]
    assert labels["error"][2]["code"] == "unknown_map"
    picks["walls"] = [[WALL], None, shapely.box(*WALL)]
    assert orthotour.label(picks, obstacles="column:walls")["length"].tolist() == [8, 4, 8]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"obstacles": "racks.csv"}, "Read it first"),
        ({"obstacles": []}, "has no rows"),
        ({"obstacles": "POLYGON ((0 0, 1 1, 0 2, 0 0))"}, "not_orthogonal"),
        ({"obstacles": WALL, "metric": "euclidean"}, "need Manhattan length"),
    ],
)
def test_a_map_that_cannot_be_used_is_refused(options: dict[str, object], message: str) -> None:
    with pytest.raises(ValueError, match=message):
        orthotour.solve(ENDS, **options)


def test_a_map_or_tours_in_another_crs_are_refused() -> None:
    ends = [shapely.Point(0, 0), shapely.Point(9, 0)]
    frame = geopandas.GeoDataFrame({"id": [1, 1], "seq": [1, 2]}, geometry=ends, crs=32633)
    rack = geopandas.GeoSeries([shapely.box(4, -5, 5, 5)], crs=3857)
    for call in (
        lambda: orthotour.label(frame, obstacles=rack),
        lambda: orthotour.solve(frame.geometry, within=rack.to_frame()),
        lambda: orthotour.score(frame, frame.set_crs(3857, allow_override=True)),
    ):
        with pytest.raises(ValueError, match=r"UTM zone 33N.*Pseudo-Mercator"):
            call()
    same = rack.set_crs(frame.crs.to_wkt(), allow_override=True)
    assert orthotour.label(frame, obstacles=same)["length"].tolist() == [19]
