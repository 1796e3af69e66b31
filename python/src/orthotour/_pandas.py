"""Results as pandas, whose lists and structs stay in Arrow's memory.

As Python objects they would take longer to make than the instances take to solve.
"""

from typing import Any

import pandas as pd
import pyarrow as pa


class _NestedDtype(pd.ArrowDtype):  # type: ignore[misc]
    """pandas saves a dtype's text in Parquet files, and cannot read that of a nested ArrowDtype."""

    def __str__(self) -> str:
        return "object"

    def construct_array_type(self) -> type["_NestedArray"]:
        return _NestedArray


class _NestedArray(pd.arrays.ArrowExtensionArray):  # type: ignore[misc]
    @property
    def dtype(self) -> pd.ArrowDtype:
        plain = super().dtype
        return _NestedDtype(plain.pyarrow_dtype) if plain.pyarrow_dtype.num_fields else plain


def from_arrow(table: pa.Table) -> Any:
    nullable = {pa.int32(): pd.Int32Dtype(), pa.bool_(): pd.BooleanDtype()}
    return table.to_pandas(
        types_mapper=lambda type_: _NestedDtype(type_) if type_.num_fields else nullable.get(type_)
    )
