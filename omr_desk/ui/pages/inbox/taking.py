"""Takes items: at once where nothing is to ask, and else through a preview of each part."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial

from omr_desk.desk.access.session import Desk
from omr_desk.desk.actions.receiving.inbox import DealtWithError, Settled, take
from omr_desk.desk.actions.receiving.inbox_looks import Look, Outcome, look_at, take_if_clear
from omr_desk.desk.files.mailed_lines import LINES
from omr_desk.desk.state.inbox import Item
from omr_desk.market.language import at_most, tr
from omr_desk.market.progress import Progress
from omr_desk.ui.pages.importing.from_inbox import FromInbox
from omr_desk.ui.pages.importing.preview import Preview
from omr_desk.ui.pages.importing.work import Examined, run_import, tell_imported
from omr_desk.ui.pages.inbox.lines import LinesPreview
from omr_desk.ui.workspace import Workspace


def take_one(space: Workspace, item: Item, at_once: bool, is_awaited: Callable[[], bool]) -> None:
    """A preview opens only while it `is_awaited`, so that it never takes a deal's typing."""

    def act(desk: Desk, progress: Progress) -> Outcome | Look:
        if at_once and not (outcome := take_if_clear(desk, item, progress)).asks:
            return outcome
        return look_at(desk, item)

    def done(result: Outcome | Look, can_undo: bool) -> None:
        space.tell("")
        if isinstance(result, Outcome):
            tell_imported(space, result.imported, can_undo, result.notes)
        elif is_awaited():
            _preview(space, result, [])
        else:
            space.tell(tr("“{title}” still waits.", title=item.title) + f" {result.asks}", "warn")

    run_import(space, item.title, act, done)


def take_ready(space: Workspace, items: Sequence[Item]) -> None:
    outcomes: dict[Item, Outcome] = {}  # kept when the work gives way to a deal and starts again

    def act(desk: Desk, progress: Progress) -> list[Outcome]:
        for item in (item for item in items if item not in outcomes):
            progress(len(outcomes), len(items))
            with suppress(DealtWithError):
                outcomes[item] = take_if_clear(desk, item, progress)
        return list(outcomes.values())

    def done(all_: list[Outcome], _: bool) -> None:
        taken = [each for each in all_ if not each.asks]
        said = [tr("Items taken: {count}.", count=len(taken))]
        if asking := len(all_) - len(taken):
            said.append(tr("Left, because they ask something: {count}.", count=asking))
        titles: dict[str, list[str]] = {}
        for each in taken:
            for note in each.notes:
                titles.setdefault(note, []).append(each.item.title)
        # The rarest first: what is said of every item is routine.
        notes = [
            f"{', '.join(at_most(titles[n], 2))}: {n}" for n in sorted(titles, key=lambda n: len(titles[n]))
        ]
        if notes:
            said.append(" · ".join(at_most(notes, 4)))
        space.tell(" ".join(said), "good")

    run_import(space, tr("{count} items", count=len(items)), act, done)


def _preview(space: Workspace, look: Look, settled: list[Settled]) -> None:
    """Of the next part. Leaving any of them stores nothing."""
    item, part = look.opened.item, look.parts[len(settled)]

    def keep(examined: Examined, keep_late: bool) -> None:
        parts = [*settled, Settled(examined.read, keep_late, examined.amending, examined.further)]
        if len(parts) < len(look.parts):
            _preview(space, look, parts)
        else:
            run_import(
                space,
                item.title,
                lambda desk, progress: take(desk, item.id, parts, progress),
                partial(tell_imported, space),
            )

    origin = FromInbox(look.opened, look.doubt, (len(settled) + 1, len(look.parts)), keep)
    if part.kind == LINES:
        space.cover(LinesPreview(space, origin, part.text))
    else:
        space.cover(Preview(space, look.opened.document, part.kind, from_inbox=origin))
