"""In words, what a file does to the deals of earlier files."""

from collections.abc import Callable, Iterable, Sequence

from omr_desk.desk.files.resent import Comparison, Fate
from omr_desk.desk.files.sent import differing
from omr_desk.intake.loaded import Loaded
from omr_desk.market.companies import name_key
from omr_desk.market.exact import money, plain
from omr_desk.market.language import Names, display, phrase, tr
from omr_desk.market.report import Report
from omr_desk.market.vocabulary import Vocabulary
from omr_desk.publish.report_labels import REPORT_FIELDS, VALUE_NAMES, shown

Naming = Callable[[Report], str]

_MOST = 30
_REMARKS = Names(
    {
        "outdated": phrase("{place} is an older version of {deal}, so it was not taken."),
        "gone": phrase("{place} was not taken: its source has cancelled or moved {deal}."),
        "voided": phrase("{place} changes {deal}, which is void. To take it, restore that and import again."),
        "late": phrase("{place} differs from {deal}, which came after sign-off and cannot change."),
        "alike": phrase("{place} is taken as a further deal. Check that it does not replace {deal}."),
        "unmatched": phrase("{place} reverses a deal that no earlier file has. Check whether it was keyed."),
    }
)


def stored_name(report: Report) -> str:
    return tr("{label} of {day}", label=report.label, day=report.trade_date)


def changed_values(fate: Fate, vocabulary: Vocabulary) -> dict[str, tuple[str, str]]:
    """Old and new, by field."""
    if not (fate.earlier and fate.amended):
        return {}
    old, new = fate.earlier.report, fate.amended
    return {
        name: (_value(old, name, vocabulary), _value(new, name, vocabulary))
        for name in differing(old, new, name_key)
    }


def tell_fate(fate: Fate, place: str, vocabulary: Vocabulary, name: Naming = stored_name) -> str:
    """Empty for a row that is plainly new or plainly known."""
    deal = name(fate.earlier.report) if fate.earlier else ""
    if fate.state == "changed":
        values = changed_values(fate, vocabulary).items()
        what = "; ".join(f"{REPORT_FIELDS[field]} {old} → {new}" for field, (old, new) in values)
        return tr("{place} changes {deal}: {what}.", place=place, deal=deal, what=what)
    if fate.state == "cancelled" and fate.earlier:
        what = fate.earlier.report.told(vocabulary)
        return tr("{place} cancels {deal}: {what}.", place=place, deal=deal, what=what)
    return _REMARKS[fate.remark].format(place=place, deal=deal) if fate.remark else ""


def tell_changes(
    comparison: Comparison, places: Sequence[str], vocabulary: Vocabulary, name: Naming = stored_name
) -> list[str]:
    pairs = zip(comparison.fates, places, strict=True)
    return _few(tell_fate(fate, place, vocabulary, name) for fate, place in pairs if fate.is_amendment)


def remarks(
    comparison: Comparison, file: Loaded[Report], vocabulary: Vocabulary, name: Naming = stored_name
) -> list[str]:
    """What a person should look at, beyond the changes themselves."""
    pairs = zip(comparison.fates, file.places, strict=True)
    of_rows = (tell_fate(fate, place, vocabulary, name) for fate, place in pairs if fate.remark)
    return _few(of_rows) + [f"{file.name}: {line}" for line in _tell_missing(comparison, vocabulary, name)]


def _tell_missing(comparison: Comparison, vocabulary: Vocabulary, name: Naming) -> list[str]:
    return _few(
        tr(
            "This list lacks {deal} ({what}), which an earlier one had. It stands; ask {source} about it.",
            deal=name(sent.report),
            what=sent.report.told(vocabulary),
            source=sent.report.source,
        )
        for sent in comparison.missing
    )


def _few(lines: Iterable[str]) -> list[str]:
    every = list(lines)
    if len(every) <= _MOST:
        return every
    return [*every[:_MOST], tr("More of this kind: {count}.", count=len(every) - _MOST)]


def _value(report: Report, field: str, vocabulary: Vocabulary) -> str:
    value = getattr(report, field)
    if value is None or value == "":
        return tr("empty")
    if field in ("price", "differential", "volume"):
        return display(plain(value) if field == "volume" else money(value))
    if field == "trade_time" and not value.second:
        return f"{value:%H:%M}"
    if field in ("product", "versus") and value in vocabulary.products:
        return vocabulary.products[value].label
    return VALUE_NAMES[field][value] if field in VALUE_NAMES else shown(value)
