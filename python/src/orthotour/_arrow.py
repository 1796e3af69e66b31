"""Arrow's arrays on their way to Java, as their buffers, and back, as record batches."""

import ctypes
from collections.abc import Callable

import jpype.nio
import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from pyarrow import types

from orthotour import _jvm
from orthotour._jvm import Java

_BYTES_AT_ONCE = 16 << 20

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


def describe(name: str, type_: pa.DataType) -> Java:
    """Java's ArrowType for a column."""
    if isinstance(type_, pa.BaseExtensionType):
        return describe(name, type_.storage_type)
    if types.is_dictionary(type_) or types.is_run_end_encoded(type_):
        return describe(name, type_.value_type)
    children = [describe(type_.field(i).name, type_.field(i).type) for i in range(type_.num_fields)]
    storage = "STRUCT" if types.is_struct(type_) else "LIST" if children else _scalar(type_)[0]
    java_storage = _jvm.java_class("ArrowType$Storage").valueOf(storage)
    return _jvm.java_class("ArrowType")(name, java_storage, _jvm.java_list(children))


def send(name: str, column: pa.ChunkedArray, table: Java) -> None:
    """Lends a column to Java's Table, in parts that fit its buffers."""
    java_type = describe(name, column.type)
    step = max(1, len(column) * _BYTES_AT_ONCE // max(_BYTES_AT_ONCE, column.nbytes))
    for first in range(0, len(column), step):
        chunks = column.slice(first, step).chunks
        part = chunks[0] if len(chunks) == 1 else pa.concat_arrays(chunks)
        table.add(java_type, step, _jvm.java_list(map(_lend, _buffers(part))))


def _scalar(type_: pa.DataType) -> tuple[str, pa.DataType]:
    return next((storage, cast) for storage, fits, cast in _SCALARS if fits(type_))


def _buffers(array: pa.Array) -> list[pa.Buffer | None]:
    """What Java's ArrowReader takes. Coordinates stay where they are, unless they need a cast."""
    type_ = array.type
    if isinstance(type_, pa.BaseExtensionType):
        return _buffers(array.storage)
    if types.is_dictionary(type_):
        return _buffers(array.dictionary_decode())
    if types.is_run_end_encoded(type_):
        return _buffers(pc.run_end_decode(array))
    if types.is_map(type_):
        entries = pa.list_(pa.struct([type_.key_field, type_.item_field]))
        return _buffers(pa.concat_arrays([array]).view(entries))
    valid = array.is_valid().buffers()[1] if array.null_count else None
    if types.is_struct(type_):
        return [valid, *(buffer for field in array.flatten() for buffer in _buffers(field))]
    if type_.num_fields:
        return [valid, pa.py_buffer(_starts(array)), *_buffers(array.flatten())]
    if types.is_float64(type_) and len(array):
        return [valid, array.buffers()[1].slice(8 * array.offset, 8 * len(array))]
    # Concatenating leaves no offset, and nothing that lies outside the slice.
    return list(pa.concat_arrays([array]).cast(_scalar(type_)[1]).buffers())


def _starts(lists: pa.Array) -> np.ndarray:
    """Where each list begins, and the last ends. Of lists of one size, the first is enough."""
    if types.is_fixed_size_list(lists.type) and not lists.null_count:
        return np.array([0, lists.type.list_size], np.int32)
    sizes = pc.list_value_length(lists).fill_null(0).to_numpy()
    is_uniform = (sizes == sizes[:1]).all()
    return np.cumsum(np.append(0, sizes[:1] if is_uniform else sizes), dtype=np.int32)


def _lend(buffer: pa.Buffer | None) -> Java:
    """JPype keeps the buffer alive for as long as Java holds its view of it."""
    if not buffer:
        return _jvm.java_class("java.nio.ByteBuffer").allocate(0)
    # JPype takes only memory that may be written. Java does not write to the input.
    memory = (ctypes.c_char * buffer.size).from_address(buffer.address)
    vars(memory)["owner"] = buffer
    return jpype.nio.convertToDirectBuffer(memory)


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


def receive(batch: Java, schema: pa.Schema) -> pa.RecordBatch:
    """The rows of Java's Batch."""
    message = pa.allocate_buffer(batch.size())
    batch.copyTo(_lend(message))
    return pa.ipc.read_record_batch(message, schema)
