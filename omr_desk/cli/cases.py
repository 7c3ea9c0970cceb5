"""The editor's decisions, as `check --cases` and `warnings --cases` print them."""

from collections.abc import Callable, Iterable, Iterator, Sequence

from omr_desk.assess.assessment import Assessment
from omr_desk.assess.cases import Case, by_effect, cases_of
from omr_desk.cli.printing import as_text, print_csv
from omr_desk.desk.views.review import case_message
from omr_desk.market.report import Report

CASES_HEADER = "date,case,code,rows,markets,effect,suggestion,message"


def print_cases(assessments: Iterable[Assessment], file_of: Callable[[Report], str] | None) -> None:
    """Of days that nobody has reviewed."""
    rows: list[Sequence[object]] = []
    for each in assessments:
        rows += case_rows(each, by_effect(each, cases_of(each, each.findings + each.without_figure)), file_of)
    print_csv(CASES_HEADER, rows)


def case_rows(
    assessment: Assessment, cases: Iterable[Case], file_of: Callable[[Report], str] | None = None
) -> Iterator[Sequence[object]]:
    for number, case in enumerate(cases, 1):
        message = case_message(assessment, case)
        if file_of and case.reports:
            message += f" [{', '.join(dict.fromkeys(map(file_of, case.reports)))}]"
        yield (
            assessment.evidence.day,
            number,
            case.code,
            " ".join(str(report.number) for report in case.reports),
            " ".join("/".join(filter(None, market)) for market in case.markets),
            case.effect,
            " ".join(dict.fromkeys(mend.text for mend in case.mends)),
            as_text(message),
        )
