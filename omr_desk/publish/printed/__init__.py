"""All that a file shows its reader, in a form that two files can be compared in."""

from collections import Counter
from collections.abc import Sequence

from omr_desk.publish.printed.data import in_csv, in_json
from omr_desk.publish.printed.item import Item

__all__ = ["Item", "printed", "unlike"]


def printed(content: bytes, suffix: str) -> list[Item]:
    """Raises `ValueError` for what is no such file."""
    if suffix in (".csv", ".json"):
        return in_csv(content) if suffix == ".csv" else in_json(content)
    # Both libraries are slow to import.
    if suffix == ".pdf":
        from omr_desk.publish.printed.pdf import in_pdf as read
    else:
        from omr_desk.publish.printed.xlsx import in_workbook as read
    try:
        return list(read(content))
    except Exception as error:  # they pass on whatever their zip, XML and stream readers raise
        raise ValueError("unreadable") from error


def unlike(found: Sequence[Item], genuine: Sequence[Item]) -> tuple[list[Item], list[Item]]:
    """What only the one has, and what only the other. Order counts too: it decides what covers what."""
    extra, lacking = Counter(found) - Counter(genuine), Counter(genuine) - Counter(found)
    if extra or lacking:
        return list(extra), list(lacking)
    return [one for one, other in zip(found, genuine, strict=True) if one != other][:1], []
