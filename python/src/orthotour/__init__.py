"""Exact shortest tours through regions.

`solve` takes one instance, `label` a table or an array of them, and `score` sets your own tours
beside the shortest. Keywords are the options of the command `orthotour solve`, with underscores.
"""

from importlib.metadata import version

from orthotour import spark
from orthotour._api import label, score
from orthotour._tour import Tour, solve

__all__ = ["Tour", "label", "score", "solve", "spark"]
__version__ = version("orthotour")
