"""The xl-lca program."""

import gc
import signal
import sys

from xl_lca.files import interrupts


def run() -> int:
    # An interrupt within a finalizer can't be raised. It is noted, and needs no traceback.
    sys.unraisablehook = lambda lost: None if lost.exc_type is KeyboardInterrupt else sys.__unraisablehook__(lost)
    try:
        with interrupts.noticed():
            status = _load_and_run()
        # From here on there is nothing to tidy up.
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    except KeyboardInterrupt:
        signal.signal(signal.SIGINT, signal.SIG_IGN)
        return interrupts.EXIT_STATUS
    return status


def _load_and_run() -> int:
    """Loading makes many objects and no garbage. Searching them, as they load and at exit, costs a tenth of a run."""
    gc.disable()
    from xl_lca.cli.main import main
    from xl_lca.cli.start_up import NoNumpyForOpenpyxl

    sys.meta_path.insert(0, NoNumpyForOpenpyxl())
    interrupts.check()
    gc.freeze()
    gc.set_threshold(500_000)
    gc.enable()
    status = main()
    gc.freeze()
    return status


if __name__ == "__main__":
    raise SystemExit(run())
