"""The month as native line charts, which draw on a hidden sheet."""

from collections.abc import Sequence
from decimal import Decimal

from openpyxl.chart import LineChart, Reference, Series
from openpyxl.chart.axis import DateAxis
from openpyxl.chart.data_source import NumData, NumVal
from openpyxl.chart.shapes import GraphicalProperties
from openpyxl.chart.text import RichText, Text
from openpyxl.chart.title import Title
from openpyxl.drawing.line import LineProperties
from openpyxl.drawing.spreadsheet_drawing import AnchorMarker, TwoCellAnchor
from openpyxl.drawing.text import (
    CharacterProperties,
    Font,
    Paragraph,
    ParagraphProperties,
    RegularTextRun,
)
from openpyxl.utils.datetime import to_excel
from openpyxl.worksheet.worksheet import Worksheet

from omr_desk.market.language import language, tr
from omr_desk.publish import palette
from omr_desk.publish.chart import Chart
from omr_desk.publish.table import Cell, Column, Table, printable
from omr_desk.publish.xlsx.cells import FONT
from omr_desk.publish.xlsx.sheet import Sheet

_ROWS = 13
_DAY_FORMATS = {"en": "[$-809]d mmm", "de": r"[$-407]d\. mmm"}
_MONTH_FORMATS = {"en": "[$-809]mmmyy", "de": "[$-407]mmmyy"}
_EMU_PER_DIGIT = 7 * 9525


def chart_data(charts: Sequence[Chart], note: str) -> Table:
    columns = [
        Column(tr("Day")),
        *(Column(line.name, chart.title) for chart in charts for line in chart.lines),
    ]
    rows: list[list[Cell]] = [
        [day, *(line.prices[index] for chart in charts for line in chart.lines)]
        for index, day in enumerate(charts[0].days)
    ]
    return Table(tr("Chart data"), tr("Prices behind the charts"), columns, rows, [note])


def draw_charts(sheet: Sheet, charts: Sequence[Chart], data: Worksheet, first_row: int) -> None:
    """Side by side, from the sheet's next row."""
    share, column = sum(sheet.widths) / len(charts), 2
    for place, chart in enumerate(charts):
        drawn = _line_chart(chart, data, first_row, column)
        corners = _marker(sheet, share * place, 0), _marker(sheet, share * (place + 1) - 1, _ROWS)
        drawn.anchor = TwoCellAnchor("twoCell", *corners)  # type: ignore[assignment]
        sheet.worksheet.add_chart(drawn)
        column += len(chart.lines)
    sheet.row += _ROWS


def _marker(sheet: Sheet, offset: float, rows_down: int) -> AnchorMarker:
    column = 0
    while offset > sheet.widths[column]:
        offset -= sheet.widths[column]
        column += 1
    return AnchorMarker(column, int(offset * _EMU_PER_DIGIT), sheet.row - 1 + rows_down, 0)


def _line_chart(chart: Chart, data: Worksheet, first_row: int, first_column: int) -> LineChart:
    drawn, last_row = LineChart(), first_row + len(chart.days) - 1
    for column, line in enumerate(chart.lines, first_column):
        series = Series(Reference(data, column, first_row, column, last_row), title=printable(line.name))
        series.smooth = False
        series.graphicalProperties = _stroke(line.colour, 19050)
        # Without a marker, a day between two gaps would not show.
        series.marker.symbol, series.marker.size = "circle", 3
        series.marker.graphicalProperties = _stroke(line.colour)
        series.marker.graphicalProperties.solidFill = line.colour
        drawn.series.append(series)
    drawn.set_categories(Reference(data, 1, first_row, 1, last_row))
    # Protected View and mail previews calculate nothing, and draw only what the chart itself holds.
    days = [to_excel(day) for day in chart.days]  # type: ignore[no-untyped-call]
    for series, line in zip(drawn.series, chart.lines, strict=True):
        series.cat.numRef.numCache = _cached(days, "yyyy-mm-dd")
        series.val.numRef.numCache = _cached(line.prices, "0.00")
    drawn.display_blanks, drawn.visible_cells_only, drawn.roundedCorners = "gap", False, False
    drawn.varyColors = False
    drawn.graphical_properties = _stroke(palette.RULE)
    run = RegularTextRun(_type(9, bold=True), chart.title)
    drawn.title = Title(Text(rich=RichText(p=[Paragraph(r=[run])])), overlay=False)
    assert drawn.legend is not None
    drawn.legend.position, drawn.legend.overlay, drawn.legend.txPr = "b", False, _small_print()
    _set_axes(drawn, chart)
    return drawn


def _cached(values: Sequence[Decimal | float | None], shape: str) -> NumData:
    points = [NumVal(n, v=str(value)) for n, value in enumerate(values) if value is not None]
    return NumData(shape, len(values), points)


def _set_axes(drawn: LineChart, chart: Chart) -> None:
    prices, ticks = drawn.y_axis, chart.ticks()
    days = DateAxis(axId=prices.crossAx, crossAx=prices.axId, axPos="b", baseTimeUnit="days")
    drawn.x_axis = days
    for axis in (days, prices):
        axis.tickLblPos = "nextTo"
        axis.delete = False  # left unset, Excel hides the axis
        axis.txPr, axis.spPr = _small_print(), _stroke(palette.RULE)
    days.number_format, days.majorTimeUnit = _DAY_FORMATS[language()], "days"
    days.majorUnit = 7 if (chart.days[-1] - chart.days[0]).days >= 7 else 1
    if chart.by_month:
        days.number_format = _MONTH_FORMATS[language()]
        days.baseTimeUnit, days.majorTimeUnit, days.majorUnit = "months", "months", 6
    prices.number_format = "0"
    prices.scaling.min, prices.scaling.max = float(ticks[0]), float(ticks[-1])
    prices.majorUnit = float(ticks[1] - ticks[0])
    assert prices.majorGridlines is not None
    prices.majorGridlines.spPr = _stroke(palette.RULE, 3175)


def _stroke(colour: str, width: int = 6350) -> GraphicalProperties:
    return GraphicalProperties(ln=LineProperties(solidFill=colour, w=width))


def _type(size: int, bold: bool = False) -> CharacterProperties:
    return CharacterProperties(sz=size * 100, b=bold, solidFill=palette.INK, latin=Font(typeface=FONT))


def _small_print() -> RichText:
    return RichText(p=[Paragraph(ParagraphProperties(defRPr=_type(8)), endParaRPr=_type(8), r=[])])
