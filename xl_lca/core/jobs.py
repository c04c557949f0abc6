"""A piece of work that another process can do."""

from collections.abc import Callable, Sequence
from typing import Any

from xl_lca.core.frozen import frozen


@frozen
class Job:
    # It must pickle, and so must what it returns. It prints nothing.
    work: Callable[[], Any]
    # Roughly how many vehicle workbooks' worth of time it takes.
    weight: float = 1
    # Names of what it makes for later jobs, and of what earlier ones must have made.
    makes: Sequence[str] = ()
    needs: Sequence[str] = ()
