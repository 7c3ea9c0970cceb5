"""Look-alikes of what the ECB's portal, web service and XML files give."""

from datetime import date
from decimal import Decimal

import pytest

from omr_desk.intake.readers.inputs import read_inputs

PORTAL = (
    '"DATE","TIME PERIOD","Swiss franc/Euro (EXR.D.CHF.EUR.SP00.A)","Yen/Euro (EXR.D.JPY.EUR.SP00.A)",'
    '"US dollar/Euro (EXR.M.USD.EUR.SP00.A)","US dollar/Euro (EXR.D.USD.EUR.SP00.A)"\n'
    '"2026-02-28","Feb 2026","","","1.0700",""\n"2026-03-02","02 Mar 2026","0.9410","160.1","","1.085"\n'
)
SERVICE = "KEY,FREQ,CURRENCY,CURRENCY_DENOM,EXR_TYPE,EXR_SUFFIX,TIME_PERIOD,OBS_VALUE,TITLE\n"
RATES = [("USD", "1.085"), ("JPY", "160.1"), ("CHF", "0.941")]


def each(line):
    return "".join(line.format(currency, rate) for currency, rate in RATES)


FORMS = {
    "portal": PORTAL,
    "portal, long": "DATE,TIME PERIOD,SERIES KEY,OBS.VALUE\n"
    + each("2026-03-02,02 Mar 2026,EXR.D.{}.EUR.SP00.A,{}\n"),
    "service": SERVICE
    + each('EXR.D.{0}.EUR.SP00.A,D,{0},EUR,SP00,A,2026-03-02,{1},"Rate, 2.15 pm"\n')
    + "EXR.D.USD.EUR.SP00.A,D,USD,EUR,SP00,A,2026-01-01,,\n"
    "EXR.M.USD.EUR.SP00.A,M,USD,EUR,SP00,A,2026-02,1.07,\n",
    "service, saved in Germany": SERVICE.replace(",", ";")
    + each("x;D;{};EUR;SP00;A;02.03.2026;{};\n").replace("1.085", "1,085").replace("0.941", "0,941"),
    "labels": "DATAFLOW,FREQ: Frequency,CURRENCY: Currency,CURRENCY_DENOM: Base,EXR_TYPE: Type,"
    "EXR_SUFFIX: Variation,TIME_PERIOD: Time,OBS_VALUE\n"
    + each("ECB:EXR(1.0),D: Daily,{}: Money,EUR: Euro,SP00: Spot,A: Average,2026-03-02,{}\n"),
    "warehouse": "Data Source in SDW: null\n,EXR.D.USD.EUR.SP00.A,EXR.D.CHF.EUR.SP00.A\n"
    "Period\\Unit:,[US dollar ],[Swiss franc ]\n2026-03-02,1.085,0.941\n2026-01-01,-,-\n",
    "Bundesbank service": "BBK_STD_FREQ;TIME_PERIOD;OBS_VALUE;BBK_ID\n"
    + each("D;2026-03-02;{1};BBEX3.D.{0}.EUR.BB.AC.000\n"),
    "eurofxref": '<?xml version="1.0"?><g:Envelope xmlns:g="urn:g" xmlns="urn:e">'
    '<Cube><Cube time="2026-03-02">'
    + each("<Cube currency='{}' rate='{}'/>")
    + "</Cube></Cube></g:Envelope>",
    "SDMX, specific": '<m:Data xmlns:m="urn:m"><m:DataSet>'
    + each(
        '<Series FREQ="D" CURRENCY="{}" CURRENCY_DENOM="EUR" EXR_TYPE="SP00" EXR_SUFFIX="A">'
        '<Obs TIME_PERIOD="2026-03-02" OBS_VALUE="{}"/>'
        '<Obs TIME_PERIOD="2026-01-01" OBS_VALUE="NaN"/></Series>'
    )
    + "</m:DataSet></m:Data>",
    "SDMX, generic": '<GenericData xmlns="urn:g"><DataSet>'
    + each(
        '<Series><SeriesKey><Value id="FREQ" value="D"/><Value id="CURRENCY" value="{}"/>'
        '<Value id="CURRENCY_DENOM" value="EUR"/><Value id="EXR_TYPE" value="SP00"/>'
        '<Value id="EXR_SUFFIX" value="A"/></SeriesKey>'
        '<Obs><ObsDimension value="2026-03-02"/><ObsValue value="{}"/></Obs></Series>'
    )
    + "</DataSet></GenericData>",
}


@pytest.mark.parametrize("form", FORMS)
def test_the_daily_dollar_and_franc_are_read(write, vocabulary, form):
    rows = read_inputs(write(FORMS[form]), vocabulary).rows
    assert sorted((row.day, row.series, row.value) for row in rows) == [
        (date(2026, 3, 2), "eurchf", Decimal("0.941")),
        (date(2026, 3, 2), "eurusd", Decimal("1.085")),
    ]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (
            "DATE,TIME PERIOD,Dollar (EXR.M.USD.EUR.SP00.A)\n2026-03-31,2026Mar,1.07\n",
            "EXR.M.USD.EUR.SP00.A is not",
        ),
        (SERVICE + "x,D,GBP,EUR,SP00,A,2026-03-02,0.85,\n", "EXR.D.GBP.EUR.SP00.A is not"),
        (SERVICE + "x,D,USD,EUR,SP00,A,2026-03-02,1.0", "is it cut off?"),
        (FORMS["eurofxref"][:-20], "damaged or cut off"),
        ('<?xml version="1.0"?><invoice/>', "neither a workbook nor the ECB's rates"),
    ],
)
def test_what_is_no_daily_rate_is_refused(write, vocabulary, refusal, text, cause):
    assert cause in refusal(read_inputs, write(text), vocabulary)
