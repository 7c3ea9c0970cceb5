"""The German report's tables. Each file declares its own, and this one lists them."""

from functools import lru_cache

from omr_desk.assess.tables import (
    adjustments,
    averages,
    changes,
    cif_hamburg,
    daily,
    exchange_rates,
    ghg_quota,
    imports,
    intraday,
    lng,
    per_tonne,
    prisma,
    rhine,
)
from omr_desk.assess.tables.declaration import Listed, ReportTable
from omr_desk.market.errors import BadInputError
from omr_desk.market.figure import FigureKey
from omr_desk.market.language import tr
from omr_desk.market.rulebook import Rulebook

_ALWAYS = (daily.DAILY, daily.DIFFERENTIAL, prisma.TABLE, intraday.FUTURES, intraday.TABLE)
# A rulebook chooses among these in its `tables`.
_OPTIONAL = (
    per_tonne.TABLE,
    adjustments.TABLE,
    rhine.TABLE,
    imports.TABLE,
    ghg_quota.TABLE,
    cif_hamburg.TABLE,
    changes.TABLE,
    lng.TABLE,
    exchange_rates.TABLE,
)
TABLES = {table.id: table for table in (*_ALWAYS, *averages.TABLES, *_OPTIONAL)}


def tables_of(rulebook: Rulebook, name: str = "") -> list[ReportTable]:
    """In the order of calculation. `name` is the rulebook's file, for a refusal."""
    settings, choices = rulebook.settings, [table.id for table in _OPTIONAL]
    for table in settings.tables:
        if table not in choices:
            fault = tr(
                "{place}: “{name}” is not one of {choices}",
                place="tables",
                name=table,
                choices=", ".join(choices),
            )
        elif (section := TABLES[table].section) and getattr(settings, section) is None:
            fault = tr("the table “{table}” needs a [{section}] section", table=table, section=section)
        else:
            continue
        raise BadInputError(f"{name or rulebook.id}: {fault}")
    chosen = (*(f"average-{period}" for period in settings.averages.periods), *settings.tables)
    return [*_ALWAYS, *(TABLES[table] for table in dict.fromkeys(chosen))]


def series_code(key: FigureKey) -> str:
    """The series that a figure belongs to. The quota's compliance years are periods of one series."""
    if key.table == "ghg-quota":
        key = key._replace(product="")
    return ".".join(part for part in key if part)


@lru_cache(maxsize=4)
def listed_series(rulebook: Rulebook) -> dict[str, Listed]:
    return {
        series_code(entry.key): entry for table in tables_of(rulebook) for entry in table.series(rulebook)
    }
