"""Keywords as the text of options. Java knows their names, and checks their values."""

from collections.abc import Iterable, Mapping
from datetime import timedelta


def as_text(options: Mapping[str, object]) -> dict[str, str]:
    """None stands for an option's default. Python asks for one exact answer unless it is told."""
    given = {name: _text(value) for name, value in options.items() if value is not None}
    return {"solvers": "auto"} | {name: text for name, text in given.items() if text is not None}


def _text(value: object) -> str | None:
    if isinstance(value, timedelta):
        return f"{value // timedelta(microseconds=1)}us"
    if isinstance(value, Iterable) and not isinstance(value, str):
        return ",".join(map(str, value)) or None
    text = str(value)
    return text.lower() if text in ("True", "False") and not isinstance(value, str) else text
