"""Which version of each deal stands, where several files are read without a store."""

from collections import defaultdict
from collections.abc import Callable, Container, Sequence
from datetime import date

from msgspec.structs import replace

from omr_desk.desk.files.resent import Comparison
from omr_desk.desk.files.resent_notes import remarks, tell_changes
from omr_desk.desk.files.sent import NameKey, Sent
from omr_desk.intake.loaded import Loaded
from omr_desk.market.language import tr
from omr_desk.market.report import Report
from omr_desk.market.vocabulary import Vocabulary


def merge_versions(
    files: Sequence[Loaded[Report]],
    key: NameKey,
    further_in: Callable[[int], Container[int]],
    vocabulary: Vocabulary,
) -> tuple[list[Report], list[str]]:
    notes: list[str] = []
    days: dict[date, dict[str, Sent]] = defaultdict(dict)

    def name(report: Report) -> str:
        file, index = map(int, report.id.split(":"))
        return files[file].places[index]

    for number, file in enumerate(files):
        comparison = Comparison(file.rows, lambda day: days[day].values(), key, further_in(number))
        said = [
            tr("{change} The later version is taken.", change=line)
            for line in tell_changes(comparison, file.places, vocabulary, name)
        ]
        notes += said + remarks(comparison, file, vocabulary, name)
        for index, (row, fate) in enumerate(zip(file.rows, comparison.fates, strict=True)):
            new, old = replace(fate.amended or row, id=f"{number}:{index}", number=row.number), fate.earlier
            versions = [(fate.origin, row)]
            if fate.state == "new":
                days[new.trade_date][new.id] = Sent(new, versions, comparison.batch, row.cancelled)
            elif fate.is_amendment and old:
                was, its_day = old.report, days[old.report.trade_date]
                if fate.state == "changed" and new.trade_date == was.trade_date:
                    del its_day[was.id]
                    its_day[new.id] = Sent(new, [*old.versions, *versions], old.batch)
                    continue
                moved = fate.state == "changed"
                its_day[was.id] = Sent(replace(was, cancelled=True), old.versions, old.batch, True, moved)
                if moved:
                    days[new.trade_date][new.id] = Sent(new, versions, old.batch)
    return [sent.report for day in days.values() for sent in day.values() if not sent.voided], notes
