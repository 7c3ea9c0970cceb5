"""What every command shares: the store, the login, and the options for dates and files."""

import os
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import click

from omr_desk.market.errors import BadInputError, RefusedError

# The rest is imported at first use, so that neither the window's login nor `calc` waits for it.
if TYPE_CHECKING:
    from omr_desk.desk.access.session import Desk
    from omr_desk.desk.state.ledger import Ledger
    from omr_desk.store.address import Store

F = TypeVar("F", bound=Callable[..., Any])


class _File(click.Path):
    """Windows' shells leave ~ and wildcards to the program."""

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        path = Path(os.fsdecode(super().convert(value, param, ctx)))
        return path.expanduser() if path.parts[:1] == ("~",) else path


def matching_files(ctx: click.Context, param: click.Parameter, paths: Sequence[Path]) -> tuple[Path, ...]:
    """No name on Windows holds * or ?, but deals[1].csv is a name like any other."""
    found: list[Path] = []
    for path in paths:
        is_pattern = sys.platform == "win32" and not {"*", "?"}.isdisjoint(str(path))
        pattern = str(path.relative_to(path.anchor)).replace("[", "[[]")
        if not (matches := sorted(Path(path.anchor).glob(pattern)) if is_pattern else [path]):
            raise BadInputError(f"{path}: no file has such a name.")
        found += matches
    return tuple(found)


# Existence is left to the reader, so that a missing file is bad input (exit 1) and not a wrong call.
FILE = _File(path_type=Path, readable=False)


class DayType(click.ParamType[date]):
    name = "date"

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> date:
        if isinstance(value, date):
            return value
        from omr_desk.intake import parse_day

        try:
            return parse_day(value)
        except BadInputError as error:
            self.fail(str(error), param, ctx)


DAY = DayType()
day_option = click.option("--date", "day", type=DAY, required=True, help="The trade day, as 2026-03-02.")
output_option = click.option("-o", "--output", type=FILE, required=True, help="The file to write.")
reason_option = click.option("--reason", required=True, help="Kept in the journal.")


def input_options(command: F) -> F:
    command = click.option("--companies", type=FILE, help="Companies with their groups and aliases.")(command)
    return click.option("--inputs", type=FILE, multiple=True, help="Market inputs; may be repeated.")(command)


def note(text: object) -> None:
    click.echo(str(text), err=True)


@contextmanager
def progress_notes(doing: str) -> Iterator[Callable[[int, int], None]]:
    """A terminal gets one line that counts up and is then cleared. A log gets a line for each quarter."""
    live, shown = bool(sys.stderr and sys.stderr.isatty()), 0

    def report(done: int, total: int) -> None:
        nonlocal shown
        percent = 100 * done // max(total, 1)
        if percent > shown if live else percent // 25 > shown // 25:
            shown = percent
            click.echo(f"\r{doing}: {percent}%" if live else f"{doing}: {percent}%", err=True, nl=not live)

    try:
        yield report
    finally:
        if live and shown:
            click.echo("\r" + " " * len(f"{doing}: 100%") + "\r", err=True, nl=False)


def ask_password(variable: str, prompt: str, new: bool = False) -> str:
    """Never from an argument, which other users of the machine can read."""
    if (password := os.environ.get(variable)) is not None:
        return password
    if sys.stdin is None or not sys.stdin.isatty():
        # A script may pipe it in. getpass would look for a terminal instead, or echo it.
        if sys.stdin and (line := sys.stdin.readline().rstrip("\r\n")):
            return line
        raise RefusedError(f"No password was given. Set {variable}, or run the command in a terminal.")
    return str(click.prompt(prompt, hide_input=True, confirmation_prompt=new, err=True))


@dataclass
class Call:
    given_store: str | None = field(repr=False)
    user: str | None
    desk_id: str | None = None
    _password: str | None = field(default=None, repr=False)

    @property
    def store(self) -> "Store":
        from omr_desk.store.address import parse_store
        from omr_desk.store.default import default_store

        return parse_store(self.given_store) if self.given_store else default_store()

    @property
    def name(self) -> str:
        if not self.user:
            raise RefusedError("Say who you are with --user NAME, before the command.")
        return self.user

    def password(self, new: bool = False) -> str:
        if self._password is None:
            self._password = ask_password("OMR_DESK_PASSWORD", f"Password for {self.name}", new)
        return self._password

    def ledger(self, create: bool = False) -> "Ledger":
        from omr_desk.desk.actions.setting_up.desks import ledger_of
        from omr_desk.desk.state.ledger import Ledger
        from omr_desk.store.sqlite import location

        if told := location.warning(self.store):
            note(f"Warning: {told}")
        ledger = click.get_current_context().with_resource(Ledger(self.store, create))
        return ledger if create else ledger_of(ledger, self.desk_id)

    def desk(self) -> "Desk":
        """First sends any rows that a window on this computer had to leave behind."""
        from omr_desk.desk.access import accounts
        from omr_desk.desk.actions import outbox

        desk = accounts.log_in(self.ledger(), self.name, self.password())
        if rows := outbox.send(desk.ledger).rows:
            note(f"Rows that waited on this computer, and are now sent: {rows}.")
        return desk

    def reader(self) -> "tuple[Ledger, Desk | None]":
        """For commands that can show published figures to anyone who may open the store."""
        desk = self.desk() if self.user else None
        return desk.ledger if desk else self.ledger(), desk
