"""The `omr-desk` command, and the two that open the window."""

import os
import sys
from collections.abc import Callable
from importlib import import_module
from typing import Any

import click

from omr_desk import __version__
from omr_desk.cli.context import Call, note
from omr_desk.market.errors import DeskError, RefusedError

# By the module of `cli` that holds them. Only the one that is called for is imported.
# A subcommand that shares one of these names is a function with a leading underscore.
_COMMANDS = {
    "files": ("calc", "check", "series"),
    "screening": ("screen",),
    "accounts": ("init", "user"),
    "upkeep": ("backup", "restore", "verify"),
    "day": ("import", "load-prices", "warnings", "settle", "prisma", "submit", "send-back", "sign-off"),
    "controls": ("controls", "countersign"),
    "corrections": ("correct", "input"),
    "output": ("tables", "restatements", "export", "audit"),
    "editorial": ("publisher", "comment", "announcement"),
    "contacts": ("contact",),
    "delivery": ("subscriber", "mail-server", "password", "publish", "deliveries"),
    "seal": ("seal",),
    "inbox": ("inbox",),
    "shared": ("copy", "grant"),
    "rules": ("rulebook", "desk", "calendar", "step", "intraday"),
}


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted({*self.commands, *(name for names in _COMMANDS.values() for name in names)})

    def get_command(self, ctx: click.Context, name: str) -> click.Command | None:
        if name not in self.commands:
            # For a mistyped name all are loaded, so that click can suggest one.
            for module in [module for module, names in _COMMANDS.items() if name in names] or _COMMANDS:
                self._load(module)
        return self.commands.get(name)

    def _load(self, module: str) -> None:
        for name, value in vars(import_module(f"omr_desk.cli.{module}")).items():
            if isinstance(value, click.Command) and value.name in _COMMANDS[module] and name[0] != "_":
                self.add_command(value)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except DeskError as error:
            raise click.ClickException(str(error)) from None
        except MemoryError:
            pass  # the message is made once the traceback has let go of what filled the memory
        raise click.ClickException(
            "There is not enough memory for this. Close other programs, or split the file."
        )


def _window() -> Callable[..., int]:
    if sys.platform == "linux" and not any(
        map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"))
    ):
        raise RefusedError(
            "There is no display to open the window on. “omr-desk --help” lists what works without."
        )
    try:
        from omr_desk.ui.app import run
    except ImportError as error:
        advice = "“python3 packaging/start.py” installs Qt's system libraries, or names them"
        raise RefusedError(f"The window cannot start: {error}. {advice}.") from None
    return run


@click.group(
    cls=_Commands, invoke_without_command=True, context_settings={"help_option_names": ["-h", "--help"]}
)
@click.option(
    "--store",
    envvar="OMR_DESK_STORE",
    metavar="PATH|URL",
    help="A file, or postgresql://role@server/database. "
    "Default: OMR_DESK_STORE, then the shared store last connected to, then your data folder.",
)
@click.option(
    "--user", metavar="NAME", help="Your account. The password comes from a prompt or OMR_DESK_PASSWORD."
)
@click.option(
    "--desk",
    "desk_id",
    envvar="OMR_DESK_DESK",
    metavar="ID",
    help="inland, european-products or forward-curves. Default: OMR_DESK_DESK, then the store's first desk.",
)
@click.version_option(__version__, prog_name="OMR Desk")
@click.pass_context
def omr_desk(ctx: click.Context, store: str | None, user: str | None, desk_id: str | None) -> None:
    """A price-reporting desk for German inland fuel. With no command, opens the window."""
    ctx.obj = call = Call(store, user, desk_id)
    if ctx.invoked_subcommand is None:
        ctx.exit(_window()(call.store, user or "", desk_id=desk_id or ""))


@omr_desk.command()
@click.option("--fresh", is_flag=True, help="Start again, dropping what you did in today's demo.")
@click.pass_context
def demo(ctx: click.Context, fresh: bool) -> None:
    """Open the window on a separate store of invented deals. Your own store is not touched."""
    from omr_desk.demo.build import LOGINS, demo_clock, demo_store
    from omr_desk.store.default import data_folder

    window = _window()
    path = demo_store(data_folder() / "demo", fresh)
    # Or invented prices would be sealed with your own key, and a new key would replace it.
    os.environ["OMR_DESK_SEAL_KEY"] = str(path.with_name("demo-seal-key"))
    note(f"Demo store: {path}")
    note("Logins: " + ", ".join(f"{name} / {password}" for name, password in LOGINS.items()))
    ctx.exit(window(path, ctx.obj.user or "", LOGINS, demo_clock(path), ctx.obj.desk_id or ""))
