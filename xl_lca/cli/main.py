"""The command line: its arguments and its exit status."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from contextlib import suppress
from typing import Any, TextIO

from xl_lca.core.audience import Audience, listening
from xl_lca.core.errors import UnusableError
from xl_lca.core.tasks import Argument, Given, Task, task_named, tasks
from xl_lca.core.version import __version__
from xl_lca.hosting.running import guarded


def parser(only: Task | None = None) -> argparse.ArgumentParser:
    top = argparse.ArgumentParser(
        prog="xl-lca",
        description="Life cycle carbon accounting for passenger cars, by China's methods.",
        epilog="Exit status: 0 done, 1 the data has errors, 2 the call or the file is unusable, 130 interrupted.",
    )
    top.add_argument("--version", action="version", version=f"xl-lca {__version__}")
    commands = top.add_subparsers(required=True, metavar="COMMAND")
    for each in [only] if only else tasks().values():
        command = commands.add_parser(each.name, help=each.about, description=each.about)
        command.set_defaults(run=each.run)
        for argument in each.arguments:
            command.add_argument(*filter(None, (argument.short, argument.name)), **_for_argparse(argument))
    return top


def _for_argparse(argument: Argument) -> dict[str, Any]:
    def read(text: str) -> Any:
        try:
            return argument.read(text)
        except UnusableError as error:
            raise argparse.ArgumentTypeError(error) from None

    read.__name__ = argument.read.__name__
    if argument.read is bool:
        return {"action": "store_true", "help": argument.help}
    told: dict[str, Any] = {
        "help": argument.help,
        "metavar": argument.shown_as,
        "choices": argument.choices,
        "nargs": argument.count,
    }
    told |= {"type": read, "default": argument.unless_given, "action": "append" if argument.repeats else "store"}
    return told | ({"dest": argument.key, "required": argument.required} if argument.name.startswith("-") else {})


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A console's code page may lack Chinese.
            stream.reconfigure(errors="backslashreplace")
    # Nothing here multiplies matrices, and starting these threads slows NumPy's import.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    terminal = Audience()
    with listening(terminal):
        status = guarded(lambda: _run(arguments, terminal))
    for stream in (sys.stdout, sys.stderr):
        _drop_unwritten(stream)
    return status


def _run(arguments: Sequence[str] | None, terminal: Audience) -> int:
    options = Given()
    try:
        arguments = sys.argv[1:] if arguments is None else arguments
        parser(task_named(arguments[0]) if arguments else None).parse_args(arguments, options)
        terminal.language = getattr(options, "lang", None) or "en"
        status: int = options.run(options)
    except SystemExit:
        sys.stdout.flush()
        raise
    sys.stdout.flush()
    return status


def _drop_unwritten(stream: TextIO) -> None:
    """Python would try again at exit, and complain."""
    try:
        stream.flush()
    except OSError:
        with suppress(OSError):
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
