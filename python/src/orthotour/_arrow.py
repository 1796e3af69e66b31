"""Arrow's arrays on their way to Java and back, as their buffers."""

from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate

import jpype.nio
import numpy as np
import pyarrow as pa
from pyarrow import types

from orthotour import _jvm
from orthotour._jvm import Java

_BYTES_AT_ONCE = 4 << 20
_ALIGNMENT = 8

_SCALARS: list[tuple[str, Callable[[pa.DataType], bool], pa.DataType]] = [
    ("NULL", types.is_null, pa.null()),
    ("BOOL", types.is_boolean, pa.bool_()),
    ("DECIMAL", lambda type_: types.is_decimal(type_) or types.is_uint64(type_), pa.string()),
    ("INT32", types.is_int32, pa.int32()),
    ("INT64", lambda type_: types.is_integer(type_) or types.is_duration(type_), pa.int64()),
    ("FLOAT64", types.is_float64, pa.float64()),
    ("FLOAT32", types.is_floating, pa.float32()),
    ("DATE", types.is_date, pa.string()),
    ("TIME", types.is_time, pa.string()),
    ("INSTANT", lambda type_: types.is_timestamp(type_) and bool(type_.tz), pa.string()),
    ("TIMESTAMP", types.is_timestamp, pa.string()),
    ("BINARY", lambda type_: "binary" in str(type_), pa.binary()),
    ("STRING", lambda _: True, pa.string()),
]
"""Java's name for a storage, the types that get it, and what they are cast to. The first fits."""


def describe(name: str, type_: pa.DataType) -> tuple[Java, pa.DataType]:
    """Java's ArrowType for a column, and the type to cast the column to."""
    if isinstance(type_, pa.BaseExtensionType):
        return describe(name, type_.storage_type)
    if types.is_dictionary(type_) or types.is_run_end_encoded(type_):
        return describe(name, type_.value_type)
    children = [describe(type_.field(i).name, type_.field(i).type) for i in range(type_.num_fields)]
    if types.is_struct(type_):
        storage = "STRUCT"
        target = pa.struct([(str(java.name()), cast) for java, cast in children])
    elif children:
        storage, target = "LIST", pa.list_(children[0][1])
    else:
        storage, target = next((each, cast) for each, fits, cast in _SCALARS if fits(type_))
    java_storage = _jvm.java_class("ArrowType$Storage").valueOf(storage)
    java_children = _jvm.java_list(java for java, _ in children)
    return _jvm.java_class("ArrowType")(name, java_storage, java_children), target


def send(name: str, column: pa.ChunkedArray, table: Java) -> None:
    """Lends a column to Java's Table, a small part at a time."""
    java_type, target = describe(name, column.type)
    step = max(1, len(column) * _BYTES_AT_ONCE // max(_BYTES_AT_ONCE, column.nbytes))
    for first in range(0, len(column), step):
        # Concatenating leaves no offset, and nothing that lies outside the slice.
        part = pa.concat_arrays(column.slice(first, step).chunks).cast(target)
        table.add(java_type, step, _jvm.java_list(map(_lend, part.buffers())))


def _lend(buffer: pa.Buffer | None) -> Java:
    """JPype keeps the buffer alive for as long as Java holds its view of it."""
    if not buffer:
        return _jvm.java_class("java.nio.ByteBuffer").allocate(0)
    return jpype.nio.convertToDirectBuffer(buffer if buffer.is_mutable else bytearray(buffer))


def type_of(java_type: Java) -> pa.DataType:
    storage = str(java_type.storage())
    fields = [(str(child.name()), type_of(child)) for child in java_type.children()]
    if storage == "STRUCT":
        return pa.struct(fields)
    if storage == "MAP":
        return pa.map_(*(field.type for field in fields[0][1]))
    if storage == "LIST":
        return pa.list_(fields[0][1])
    return next(cast for name, _, cast in _SCALARS if name == storage)


def receive(batch: Java, column_types: Sequence[pa.DataType]) -> list[pa.Array]:
    """The columns of Java's Output.Batch."""
    sizes = np.asarray(batch.sizes()).tolist()
    *starts, end = accumulate((size + -size % _ALIGNMENT for size in sizes), initial=0)
    whole = pa.allocate_buffer(end)
    batch.copyTo(_lend(whole), starts)
    buffers = map(whole.slice, starts, sizes)
    return [_array(type_, batch.rows(), buffers) for type_ in column_types]


def _array(type_: pa.DataType, length: int, buffers: Iterator[pa.Buffer]) -> pa.Array:
    own = [next(buffers) for _ in range(type_.num_buffers)]
    own[0] = own[0] if own[0].size else None
    is_list = type_.num_fields > 0 and not types.is_struct(type_)
    inner = int.from_bytes(own[1][-4:], "little") if is_list else length
    children = [_array(type_.field(i).type, inner, buffers) for i in range(type_.num_fields)]
    return pa.Array.from_buffers(type_, length, own, children=children or None)
