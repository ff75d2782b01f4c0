"""Time-dependent vehicle routing on real roads.

Units are seconds and metres, and longitude comes before latitude.
"""

from . import _native
from ._control import Control, InputWarning
from ._files import import_map, learn, merge
from ._matrix import Layer, Matrix, Travel, matrix
from ._native import Cancelled, Error, InputError, RoutingError
from ._planning import Verdict, Violation, check, solve
from ._roads import Network, route

__version__: str = _native.version

__all__ = [
    "Cancelled",
    "Control",
    "Error",
    "InputError",
    "InputWarning",
    "Layer",
    "Matrix",
    "Network",
    "RoutingError",
    "Travel",
    "Verdict",
    "Violation",
    "check",
    "import_map",
    "learn",
    "matrix",
    "merge",
    "route",
    "solve",
]
