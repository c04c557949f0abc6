"""app. The server is imported late, to keep other commands quick."""

from xl_lca.core import output
from xl_lca.core.errors import UnusableError
from xl_lca.core.tasks import FORCE, Argument, Given, task
from xl_lca.core.text import LANGUAGES, Text

_MADE = Text("Wrote {path}. Double-click it to open the app.", "已写入 {path}。双击即可打开应用。")
_ICON_ALONE = Text(
    "the icon takes any free port and opens the browser. Leave out --port and --no-browser.",
    "图标会自动选择端口并打开浏览器。请去掉 --port 和 --no-browser。",
)


def port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise UnusableError(Text("must be a whole number from 0 to 65535", "须为 0 至 65535 的整数"))
    return int(text)


@task(
    "do the whole job in a local page, with no terminal",
    Argument("--port", "any free one, unless given", port, "N", default=0),
    Argument("--no-browser", "only print the address", bool),
    Argument("--shortcut", "make an icon that starts the app, instead of starting it", bool),
    Argument("--lang", "of the page at first; the browser's, unless given", choices=LANGUAGES),
    FORCE,
    button=False,
)
def app(options: Given) -> int:
    if not options.shortcut:
        from xl_lca.app.serving import serve

        return serve(options.port, not options.no_browser, options.lang)
    from xl_lca.app.shortcut import make_shortcuts

    if options.port or options.no_browser:
        raise UnusableError(_ICON_ALONE)
    for path in make_shortcuts(options.force, language=options.lang):
        output.tell(_MADE.filled(path=path))
    return output.DONE
