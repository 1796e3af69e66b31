"""One instance."""

import pickle
from datetime import timedelta
from xml.etree import ElementTree

import geopandas
import numpy as np
import pytest
import shapely

import orthotour

BOXES = [(0, 0, 1, 1), (5, 0, 6, 2), (2, 7, 3, 8)]
SQUARE = [(0, 0), (1, 1), (1, 0), (0, 1)]


@pytest.mark.parametrize(
    "regions",
    [
        BOXES,
        np.array(BOXES),
        np.array(BOXES, dtype=np.float32),
        (shapely.box(*box) for box in BOXES),
        geopandas.GeoSeries([shapely.box(*box) for box in BOXES], crs=3857),
        [shapely.box(*box).wkt for box in BOXES],
        [shapely.box(*box).wkb for box in BOXES],
        [shapely.box(*box).__geo_interface__ for box in BOXES],
        [BOXES[0], shapely.box(*BOXES[1]), shapely.box(*BOXES[2]).wkt],
    ],
)
def test_every_notation_gives_the_same_tour(regions: list[object]) -> None:
    tour = orthotour.solve(regions)
    assert (tour.status, tour.length, tour.lower_bound, tour.error) == ("ok", 12, 12, None)
    assert tour.order.tolist() == [0, 1, 2]
    assert np.abs(np.diff(tour.stops, axis=0)).sum() == 12
    assert shapely.from_wkb(tour.path).length == 12


def test_a_free_order_counts_from_0() -> None:
    tour = orthotour.solve(SQUARE, closed=True, reorder="all")
    assert (tour.length, tour.lower_bound) == (4, 4)
    assert tour.stops.tolist() == np.array(SQUARE)[tour.order].tolist()


def test_keywords_may_have_pythons_types() -> None:
    options = {"axis_costs": (1, 2.5), "timeout": timedelta(seconds=30), "snap": None}
    assert orthotour.solve([(0, 0), (1, 2)], closed=np.True_, **options).length == 12


def test_a_32_bit_float_means_its_shortest_decimal() -> None:
    assert orthotour.solve(np.array([(0, 0), (0.1, 0.2)], dtype=np.float32)).length == 0.3


@pytest.mark.parametrize(
    ("regions", "code"),
    [
        ([], "no_regions"),
        ([(0, 0), None], "empty_region"),
        ([(0, np.nan)], "bad_coordinate"),
        ([(0, 2**70 + 1), object()], "unreadable_geometry"),
        (["LINESTRING (0 0, 1 1)"], "not_orthogonal"),
    ],
)
def test_a_bad_region_gives_an_invalid_tour(regions: list[object], code: str) -> None:
    tour = orthotour.solve(regions)
    assert (tour.status, tour.length, tour.stops) == ("invalid", None, None)
    assert tour.error.startswith(code)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"close": True}, "'close' is no option here.*axis_costs"),
        ({"keep": "name"}, "'keep' is no option here"),
        ({"reorder": "some"}, "'some' is no way to reorder"),
        ({"timeout": 5}, "'5' is not a duration, like 500ms"),
    ],
)
def test_a_wrong_option_is_named(options: dict[str, object], message: str) -> None:
    with pytest.raises(ValueError, match=message):
        orthotour.solve(BOXES, **options)


def test_degrees_get_a_warning() -> None:
    with pytest.warns(UserWarning, match="degrees"):
        orthotour.solve(geopandas.GeoSeries(shapely.points(SQUARE), crs=4326))


def test_a_tour_draws_itself_even_after_it_was_pickled() -> None:
    for regions, words in ((BOXES, "12"), (["LINESTRING (0 0, 1 1)"], "not_orthogonal")):
        picture = ElementTree.fromstring(
            pickle.loads(pickle.dumps(orthotour.solve(regions)))._repr_svg_()
        )
        assert picture.tag.endswith("svg")
        assert words in "".join(each.text or "" for each in picture.iterfind(".//{*}text"))
