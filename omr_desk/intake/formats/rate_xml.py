"""The ECB's XML files, as the tables that its CSV files hold."""

from xml.etree.ElementTree import Element

from omr_desk.intake.formats.cells import Sheet

_DIMENSIONS = ("FREQ", "CURRENCY", "CURRENCY_DENOM", "EXR_TYPE", "EXR_SUFFIX")


def read_rate_xml(root: Element) -> list[Sheet]:
    rows = _reference_rates(root) or _observations(root)
    return [Sheet(rows, range(1, len(rows) + 1), delimiter=",")] if rows else []


def _reference_rates(root: Element) -> list[list[str]]:
    """eurofxref-daily.xml and eurofxref-hist.xml."""
    rows = []
    for day in root.iterfind(".//{*}Cube[@time]"):
        rates = {rate.get("currency"): rate.get("rate", "") for rate in day}
        rows.append([day.get("time", ""), rates.get("USD", ""), rates.get("CHF", "")])
    return [["date", "USD", "CHF"], *rows] if rows else []


def _observations(root: Element) -> list[list[str]]:
    """SDMX-ML. Its structure-specific form has attributes where the generic form has elements."""
    rows = []
    for series in root.findall(".//{*}Series") or root.findall(".//{*}DataSet"):
        key = series.attrib | _values(series.find("{*}SeriesKey"))
        for observation in series.iterfind("{*}Obs"):
            fields = key | observation.attrib | _values(observation.find("{*}ObsKey"))
            day = _value(observation, "ObsDimension") or observation.findtext("{*}Time")
            rate = _value(observation, "ObsValue") or fields.get("OBS_VALUE", "")
            rows.append(
                [*(fields.get(name, "") for name in _DIMENSIONS), day or fields.get("TIME_PERIOD", ""), rate]
            )
    return [[*_DIMENSIONS, "TIME_PERIOD", "OBS_VALUE"], *rows] if rows else []


def _values(key: Element | None) -> dict[str, str]:
    values = [] if key is None else list(key)
    return {value.get("id") or value.get("concept", ""): value.get("value", "") for value in values}


def _value(observation: Element, name: str) -> str:
    element = observation.find(f"{{*}}{name}")
    return "" if element is None else element.get("value", "")
