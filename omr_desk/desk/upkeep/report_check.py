"""Compares an exported file with the same file as the store gives it."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from omr_desk.desk.state.ledger import Ledger
from omr_desk.desk.views.published.genuine_files import Genuine, genuine_files
from omr_desk.market.language import speaking, tr
from omr_desk.publish.printed import Item, printed, unlike
from omr_desk.publish.stamp import Stamp, not_a_report

_LISTED = 5
_QUOTED = 80  # characters


class _Miss(NamedTuple):
    genuine: Genuine
    extra: list[Item]
    lacking: list[Item]


def check_report(ledger: Ledger, path: Path, stamp: Stamp) -> tuple[bool, str]:
    """Whether it is genuine, and the words for that. It also shows a chain that was rewritten whole."""
    suffix, misses = path.suffix.lower(), []
    try:
        found = printed(path.read_bytes(), suffix)
    except (OSError, ValueError):
        raise not_a_report(path) from None
    desks = [ledger.at(desk_id) for desk_id in ledger.register.desks]
    for genuine in (each for desk in desks for each in genuine_files(desk, stamp, suffix)):
        with speaking(stamp.language):
            content = genuine.make()
        if (same := printed(content, suffix)) == found:
            return True, _agreeing(genuine, stamp, suffix)
        misses.append(_Miss(genuine, *unlike(found, same)))
    if misses:
        nearest = min(misses, key=lambda miss: len(miss.extra) + len(miss.lacking))
        told = tr(
            "its figures or words are not those signed or released as {title}, version {version}.",
            title=nearest.genuine.title,
            version=nearest.genuine.version,
        )
        return False, "\n    ".join([told, *_differences(nearest)])
    return False, _unknown(desks, stamp)


def _agreeing(genuine: Genuine, stamp: Stamp, suffix: str) -> str:
    which = {"day": stamp.day, "version": genuine.version}
    if stamp.kind != "report":
        told = tr("it is {title}, version {version}.", title=genuine.title, version=genuine.version)
    elif suffix in (".csv", ".json"):
        told = tr("it carries the figures of {day}, version {version}.", **which)
    else:
        told = tr("it carries the signature of {day}, version {version}.", **which)
    told += " " + tr("All that it shows agrees with the store.")
    if genuine.version < genuine.latest:
        told += " " + tr("Version {version} has replaced it.", version=genuine.latest)
    return told


def _unknown(desks: list[Ledger], stamp: Stamp) -> str:
    if stamp.kind == "indication":
        return tr("the store has no indication that was released for {day}.", day=stamp.day)
    for dropped in (each for desk in desks for each in desk.record(stamp.day).dropped.values()):
        if dropped.hash == stamp.hash:
            return tr(
                "a restore dropped its signature, version {version} of {day}.",
                version=dropped.version,
                day=stamp.day,
            )
    return tr("the store lacks its signature of {day}. One of them has been changed.", day=stamp.day)


def _differences(miss: _Miss) -> Iterator[str]:
    """Words before lines and boxes, and each with what belongs in its place, if that is public."""
    genuine = {(item.place, item.how): item for item in miss.lacking}
    for item in sorted(miss.extra, key=lambda item: not item.text)[:_LISTED]:
        right = genuine.get((item.place, item.how))
        place, text = item.place or tr("In the file"), _quoted(item.text)
        if not item.text:
            yield tr("{place}: something is drawn, hidden or formatted differently", place=place)
        elif right and miss.genuine.is_public:
            yield tr("{place}: {text} in place of {right}", place=place, text=text, right=_quoted(right.text))
        else:
            yield tr("{place}: {text} does not belong there in this form", place=place, text=text)
    if not miss.extra:
        for place in list(dict.fromkeys(item.place for item in miss.lacking))[:_LISTED]:
            yield tr("{place}: something is missing", place=place or tr("In the file"))


def _quoted(text: str) -> str:
    """The file is a stranger's, so its text must not steer a terminal."""
    return "“" + "".join(c if c.isprintable() else " " for c in text[:_QUOTED]) + "”"
