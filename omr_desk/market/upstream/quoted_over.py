"""What a report's premium or spread is over, by its rulebook."""

from omr_desk.market.report import Report
from omr_desk.market.rulebook import Rulebook
from omr_desk.market.upstream.bases import GASOIL, split_base
from omr_desk.market.vocabulary import Market


def quoted_against(report: Report, rulebook: Rulebook) -> str:
    """The series, curve, future or period that a differential is to. Empty for an outright price."""
    if report.differential is None:
        return ""
    usual = rulebook.vocabulary.products[rulebook.market_of(report).product].versus[:1]
    name, period = split_base(report.versus)
    if period and not name:
        return f"{GASOIL} {period}"
    return report.versus_period or report.versus or "".join(usual)


def base_market(report: Report, rulebook: Rulebook) -> Market | None:
    """The same with its period, which is the report's own where it names none. None for an outright price."""
    if not (against := quoted_against(report, rulebook)):
        return None
    name, period = split_base(against)
    base = rulebook.vocabulary.products.get(name := name or report.product)
    has_periods = base.by_period if base else name == GASOIL
    return Market(name, period or (report.period if has_periods else ""))
