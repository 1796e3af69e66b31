"""Tables and arrays."""

import datetime
import gc
from decimal import Decimal
from pathlib import Path

import geopandas
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
import shapely

import orthotour

PICKS = {
    "id": ["b", "a", "b", "a", "b", "bad"],
    "seq": [3, 1, 1, 2, 2, 1],
    "x": [4, 0, 0, 2, 9, None],
    "y": [1, 0, 0, 5, 0, 0],
    "status": ["third", "first", "first", "second", "second", "first"],
}


def lengths(points: np.ndarray) -> np.ndarray:
    return np.abs(np.diff(points, axis=1)).sum(axis=(1, 2))


@pytest.mark.parametrize("dtype", ["int16", "int64", "uint64", "float16", "float32", ">f8"])
def test_an_array_of_any_numbers_comes_back_as_pandas_in_its_order(dtype: str) -> None:
    points = np.random.default_rng(1).integers(0, 100, (300, 5, 2))
    labels = orthotour.label(np.asfortranarray(points.astype(dtype)), threads=3)
    assert labels["id"].tolist() == list(range(300))
    assert labels["length"].tolist() == lengths(points).tolist()
    assert labels["stops"].tolist() == points.tolist()


def test_rows_keep_their_places_across_slices_chunks_and_batches() -> None:
    points = np.random.default_rng(2).integers(0, 100, (30_000, 10, 2))
    regions = pa.array(points.tolist(), mask=np.arange(30_000) % 7 == 0)
    whole = pa.table({"id": np.arange(30_000), "regions": regions})
    labels = orthotour.label(pa.concat_tables([whole.slice(3, 10), whole.slice(13)]))
    labels.validate(full=True)
    expected = [None if id_ % 7 == 0 else length for id_, length in enumerate(lengths(points))]
    assert labels["length"].to_pylist() == expected[3:]


BOXES = pa.list_(pa.float64(), 4)


@pytest.mark.parametrize(
    "kind",
    [
        pa.list_(BOXES, 3),
        pa.list_(BOXES),
        pa.large_list(pa.large_list(pa.float64())),
        pa.list_view(pa.list_view(pa.float64())),
        pa.list_(pa.list_(pa.float32(), 4), 3),
    ],
    ids=str,
)
@pytest.mark.parametrize("spoilt", [False, True])
def test_each_kind_of_list_is_read_from_its_slice(kind: pa.DataType, spoilt: bool) -> None:
    points = np.random.default_rng(3).integers(0, 100, (40, 3, 2))
    cells = np.tile(points, 2).astype(float).tolist()
    expected = lengths(points).tolist()
    if spoilt:
        cells[11], cells[12][1], cells[13][2][3] = None, None, None
        expected[11:14] = [None] * 3
    table = pa.table({"id": range(40), "regions": pa.array(cells, kind)})
    for first, end in ((0, 40), (9, 20), (11, 12), (12, 13), (30, 31)):
        assert orthotour.label(table[first:end])["length"].to_pylist() == expected[first:end]


def test_large_memory_that_cannot_be_written_is_read_in_parts() -> None:
    points = np.random.default_rng(4).integers(0, 100, (25, 50_000, 2)).astype(float)
    points.flags.writeable = False
    assert orthotour.label(points)["length"].tolist() == lengths(points).tolist()
    assert gc.isenabled()


def test_structs_and_dictionaries_are_read_from_their_slice() -> None:
    ends = [[{"x": 0.0, "y": 0.0}, {"x": float(x), "y": 1.0}] for x in range(5)]
    texts = pa.array([f"POINT ({x} 0)" for x in (0, 1, 0, 2, 0, 3)]).dictionary_encode()
    structs = pa.table({"id": range(5), "regions": ends})
    rows = pa.table({"id": [1, 1, 2, 2, 3, 3], "seq": range(6), "geometry": texts})
    assert orthotour.label(structs[2:])["length"].to_pylist() == [3, 4, 5]
    assert orthotour.label(rows[2:])["length"].to_pylist() == [2, 3]


@pytest.mark.parametrize("kind", [pd.DataFrame, pl.DataFrame, pa.table])
def test_a_table_comes_back_as_its_own_kind(kind: type) -> None:
    table = kind(PICKS)
    labels = orthotour.label(table, keep=["status"])
    assert type(labels) is type(table)
    rows = pa.table(labels).select(["id", "status", "length", "input_status"]).to_pylist()
    assert [tuple(row.values()) for row in rows] == [
        ("b", "ok", 15, "first"),
        ("a", "ok", 7, "first"),
        ("bad", "invalid", None, "first"),
    ]


def test_geopandas_keeps_its_crs() -> None:
    shapes = [shapely.Point(0, 0), shapely.box(3, 4, 5, 6), None]
    rooms = geopandas.GeoDataFrame({"id": [7, 7, 8], "seq": [1, 2, 1]}, geometry=shapes, crs=3857)
    labels = orthotour.label(rooms.rename_geometry("outline"))
    assert isinstance(labels, geopandas.GeoDataFrame)
    assert labels.crs == rooms.crs
    assert labels.geometry[0].length == labels["length"][0] == 7
    assert labels.geometry[1] is None
    assert orthotour.label(pa.table(rooms.to_arrow()))["length"].to_pylist() == [7, None]
    with pytest.warns(UserWarning, match="degrees"):
        orthotour.label(rooms.to_crs(4326))


def test_nested_lists_of_geoarrow_are_not_taken_for_points() -> None:
    line = shapely.LineString([(0, 0), (4, 0)])
    lines = geopandas.GeoDataFrame({"id": [1], "seq": [1]}, geometry=[line])
    with pytest.raises(ValueError, match="GeoArrow"):
        orthotour.label(lines.to_arrow(geometry_encoding="geoarrow"))


@pytest.mark.parametrize(
    "seq",
    [
        pd.to_datetime(["2026-03-01 10:00", "2026-03-01 09:00", "2026-03-02 00:00"]),
        pd.to_datetime(["2026-10-25 01:10Z", "2026-10-25 00:50Z", "2026-10-26 00:00Z"]).tz_convert(
            "Europe/Berlin"
        ),
        [datetime.date(2026, 1, day) for day in (10, 9, 11)],
        pd.to_timedelta([10, 9, 11], unit="s"),
        [Decimal("10.0"), Decimal("9.5"), Decimal("11")],
        ["10", 9, 11.5],
    ],
)
def test_an_order_may_have_any_type(seq: list[object]) -> None:
    picks = pd.DataFrame({"id": 1, "seq": seq, "x": [1, 0, 5], "y": 0})
    assert orthotour.label(picks)["stops"][0] == [[0, 0], [1, 0], [5, 0]]


def test_ids_and_kept_columns_keep_their_types() -> None:
    frame = pd.DataFrame(PICKS).astype({"id": "category"})
    frame["note"] = [{"any": object()}] * len(frame)
    labels = orthotour.label(frame.set_index("id"), keep="note")
    assert labels["id"].dtype == frame["id"].dtype
    assert labels["note"][0] is frame["note"][0]
    assert orthotour.label(frame, id_column=["id", "y"])["id"].tolist()[:2] == ["b,1", "a,0"]


def test_instances_may_differ_in_size_and_notation() -> None:
    instances = [[(0, 0), shapely.box(3, 4, 5, 6)], ["POINT (1 1)", (1, 2, 3, 4), (0.5, 2)], None]
    labels = orthotour.label(instances)
    assert labels["length"].tolist()[:2] == [7, 1.5]
    assert labels["error"].struct.field("code")[2] == "no_regions"


def test_a_masked_coordinate_is_missing() -> None:
    points = np.ma.masked_equal([[[0, 0], [1, 2]], [[0, 0], [-1, 2]]], -1)
    assert orthotour.label(points)["status"].tolist() == ["ok", "invalid"]


def test_a_row_that_lost_its_id_spoils_its_instance() -> None:
    picks = pd.DataFrame({"id": [1, None, 2, 2], "seq": [1, 2, 1, 2], "x": [0, 1, 2, 3], "y": 0})
    assert orthotour.label(picks)["status"].tolist() == ["invalid", "invalid", "ok"]


def test_no_instances_give_no_rows() -> None:
    labels = orthotour.label(np.zeros((0, 5, 2)))
    assert len(labels) == 0
    assert list(labels.columns[:4]) == ["id", "status", "error", "length"]


def test_labels_can_be_saved_and_read_again(tmp_path: Path) -> None:
    labels = orthotour.label(pd.DataFrame(PICKS))
    solved = labels[labels["status"] == "ok"].sort_values("length")
    pd.concat([solved, solved]).merge(pd.DataFrame({"id": ["a"]})).to_parquet(
        tmp_path / "a.parquet"
    )
    read = pd.read_parquet(tmp_path / "a.parquet")
    assert np.stack(read["stops"][1]).tolist() == [[0, 0], [2, 5]]
    assert read["shape"][1]["regions"] == 2


@pytest.mark.parametrize(
    ("data", "error", "message"),
    [
        (np.zeros((5, 2)), ValueError, r"not \(5, 2\). For one instance, call solve"),
        (np.zeros((3, 2, 20)), ValueError, "regions, 2 or 4"),
        (pd.DataFrame({"net": [1], "x": 0}), ValueError, "Name the ids with id_column"),
        ("nets.parquet", TypeError, "Give a table"),
    ],
)
def test_what_is_no_table_of_instances_is_refused(data: object, error: type, message: str) -> None:
    with pytest.raises(error, match=message):
        orthotour.label(data)
