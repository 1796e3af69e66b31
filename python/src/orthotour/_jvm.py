"""The JVM within this process, which starts at the first call that needs it."""

import gc
import os
import re
import threading
import time
import warnings
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from functools import cache
from typing import Any, TypeAlias

import jpype

from orthotour import _install

Java: TypeAlias = Any
"""An object or a class of Java."""

_POLL_MILLIS = 50
_QUIET_SECONDS = 2
_LIBRARIES = ("lib/server/libjvm.so", "lib/server/libjvm.dylib", "bin/server/jvm.dll")

_starting = threading.Lock()
_owner: int | None = None
"""The process that has started the JVM."""


def java_class(name: str) -> Java:
    """A class of the package org.orthotour.job.local, or any other by its full name."""
    global _owner
    if _owner is None:
        with _starting:
            if _owner is None:
                _start()
                _owner = os.getpid()
    if _owner != os.getpid():
        raise RuntimeError(
            "This process was forked after Orthotour had started Java, whose threads do not survive"
            " a fork. Start workers with 'spawn', as in multiprocessing.get_context('spawn') or"
            " DataLoader(..., multiprocessing_context='spawn'), or call Orthotour only in them."
        )
    return _load(name)


def java_list(elements: Iterable[object]) -> Java:
    array = jpype.JArray(java_class("java.lang.Object"))(list(elements))
    return java_class("java.util.Arrays").asList(array)


def options() -> list[str]:
    """Signals are left to Python. A small young generation keeps the process small."""
    return _install.jvm_options("-Xrs", "-Xms64m", "-XX:MaxNewSize=256m")


@contextmanager
def python_errors() -> Iterator[None]:
    """Turns Java's exceptions into Python's, which can be caught and pickled without JPype."""
    try:
        yield
    except jpype.JException as error:
        cause = error.getCause() or error
        if isinstance(error, _load("org.orthotour.job.Refusal")):
            raise ValueError(in_keywords(str(error.getMessage()))) from None
        if isinstance(cause, _load("java.lang.OutOfMemoryError")):
            raise MemoryError(
                "Java ran out of memory. Pass less data at once, or start Python with more for it,"
                " like ORTHOTOUR_OPTS=-Xmx16g."
            ) from None
        raise RuntimeError(
            f"That is a bug in Orthotour: please report it.\n{error.stacktrace()}"
        ) from None


def in_keywords(message: str) -> str:
    """A message with the options that it names spelled as in Python."""
    names = r"(?<![\w-])--([a-z][a-z-]*)|(The options are .*)"
    return re.sub(names, lambda found: (found[1] or found[2]).replace("-", "_"), message)


def warn(*sources: Java) -> None:
    """Issues their warnings, as from the line that called the package."""
    for source in sources:
        for warning in source.warnings():
            warnings.warn(in_keywords(str(warning)), stacklevel=3)


def wait(
    work: Java, *, progress: bool = False, meanwhile: Callable[[], None] = lambda: None
) -> None:
    """Waits for Java's threads, and stops them if Python is interrupted."""
    start, bar = time.monotonic(), None
    with ExitStack() as stack:
        stack.callback(work.cancel)
        ended = False
        while not ended:
            with _without_collections():
                ended = work.await_(_POLL_MILLIS)
                meanwhile()
            if bar is not None:
                bar.update(work.done() - bar.n)
            elif progress and not ended and time.monotonic() - start > _QUIET_SECONDS:
                from tqdm import tqdm

                bar = stack.enter_context(
                    tqdm(total=work.size(), initial=work.done(), unit=" instances")
                )


@contextmanager
def _without_collections() -> Iterator[None]:
    """Each of Java's collections of garbage would make JPype start a full one in Python."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


@cache
def _load(name: str) -> Java:
    return jpype.JClass(name if "." in name else "org.orthotour.job.local." + name)


def _start() -> None:
    jars = [str(_install.JAR), *_install.more_jars()]
    if jpype.isJVMStarted():
        for jar in jars:
            jpype.addClassPath(jar)
        return
    home = _install.java_home()
    found = [str(home / name) for name in _LIBRARIES if (home / name).is_file()]
    callbacks = list(gc.callbacks)
    jpype.startJVM(
        *options(),
        jvmpath=found[0] if found else None,
        classpath=jars,
        interrupt=False,
    )
    # JPype would collect Java's garbage along with Python's, which hangs in a forked process.
    gc.callbacks[:] = callbacks
