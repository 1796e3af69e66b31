"""The pages' examples print what the pages say."""

import re
from pathlib import Path
from typing import Any

import numpy as np
import pytest

EXAMPLE = re.compile(r"```python\n((?:(?!```).)*)```\s*```text\n(.*?)```", re.DOTALL)


def test_the_examples_print_what_the_page_says(
    root: Path, capsys: pytest.CaptureFixture[str], monkeypatch: pytest.MonkeyPatch
) -> None:
    monkeypatch.chdir(root)
    text = (root / "docs/python.md").read_text()
    examples = EXAMPLE.findall(text)
    assert len(examples) == text.count("```python") > 0
    names: dict[str, object] = {}
    for code, printed in examples:
        exec(code, names)
        assert capsys.readouterr().out == printed


def test_the_readme_prints_what_its_comment_says(
    root: Path, capsys: pytest.CaptureFixture[str]
) -> None:
    [code] = re.findall(r"```python\n(.*?)```", (root / "README.md").read_text(), re.DOTALL)
    exec(code, {})
    assert capsys.readouterr().out == code.split("# ")[-1]


def test_the_guide_proves_its_labels_and_scores_a_heuristic(root: Path) -> None:
    """On the first ten of its instances."""
    page = (root / "docs/learned-models.md").read_text()
    first, *others = re.findall(r"```python\n(.*?)```", page, re.DOTALL)
    assert len(first.splitlines()) < 20
    assert "(1000, 100, 2)" in first
    names: dict[str, Any] = {}
    exec(first.replace("(1000, 100, 2)", "(10, 100, 2)"), names)

    labels, scores = names["labels"], names["scores"]
    assert set(labels["status"]) == {"ok"}
    assert set(scores["verdict"]) == {"longer"}
    for orders, lengths in ((names["orders"], scores), (np.stack(labels["order"]) - 1, labels)):
        visited = np.take_along_axis(names["points"], np.array(orders)[:, :, None], axis=1)
        legs = np.linalg.norm(visited - np.roll(visited, 1, axis=1), axis=2)
        assert lengths["length"].tolist() == pytest.approx(legs.sum(axis=1))
    assert scores["gap"].tolist() == pytest.approx(scores["length"] / labels["length"] - 1)

    for code in others:
        exec(code, names)
