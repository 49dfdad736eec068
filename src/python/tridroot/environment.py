"""Keeps the caller's floating-point modes, such as flush-to-zero, out of Python's conversions of floats."""

import functools
from collections.abc import Callable
from typing import ParamSpec, TypeVar

from . import _core

_Arguments = ParamSpec("_Arguments")
_Result = TypeVar("_Result")


def in_default_environment(function: Callable[_Arguments, _Result]) -> Callable[_Arguments, _Result]:
    """Makes a function run in the default modes. The wrapper counts in the stacklevel of a warning."""

    @functools.wraps(function)
    def guarded(*args: _Arguments.args, **kwargs: _Arguments.kwargs) -> _Result:
        with _core.DefaultEnvironment():
            return function(*args, **kwargs)

    return guarded
