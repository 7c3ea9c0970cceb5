"""Files of deals, and the workbook that LibreOffice recalculates."""

import csv
from collections import Counter, defaultdict
from decimal import Decimal
from math import isclose
from random import Random

from msgspec.structs import replace
from openpyxl import Workbook
from stores import TODAY, simulation

_FIELDS = (
    *("traded_at", "reported_at", "source", "buyer", "seller", "product", "location", "price", "volume"),
    *("loading_from", "loading_to", "retail_mix", "shipment"),
)
_HEADINGS = "source buyer seller product region location price volume market key value deviation twin"


def deals(count, shape="spread"):
    priced = [r for r in simulation(count * 2).day(TODAY) if r.kind == "deal" and r.price]
    rng = Random(7)
    chosen = sorted(rng.sample(priced, count), key=lambda report: report.number)
    if shape == "one market":
        chosen = [
            replace(r, product="diesel", location="Hamburg", price=Decimal(f"{rng.gauss(135, 0.3):.2f}"))
            for r in chosen
        ]
    elif shape == "one pair of firms":
        pairs = (rng.sample(["Mispel Handel", "Nussbaum Trading"], 2) for _ in chosen)
        chosen = [replace(r, source=a, seller=a, buyer=b) for r, (a, b) in zip(chosen, pairs, strict=True)]
    return chosen


def write_csv(path, reports):
    with path.open("w", encoding="utf-8", newline="") as file:
        rows = ([_cell(getattr(report, field)) for field in _FIELDS] for report in reports)
        csv.writer(file).writerows([_FIELDS, *rows])
    return path


def _cell(value):
    if isinstance(value, bool):
        return "yes" * value
    return value.isoformat() if hasattr(value, "isoformat") else value


def write_workbook(path, reports, region_of):
    """Stores no results, so that whatever comes out was calculated. Returns what should come out."""
    book, last = Workbook(), len(reports) + 1
    results, sheet = book.active, book.create_sheet("Deals")
    results.title = "Results"
    markets = defaultdict(list)
    for report in reports:
        markets[f"{report.product}/{region_of[report.location]}"].append(report)

    def column(letter):
        return f"Deals!${letter}$2:${letter}${last}"

    sheet.append(_HEADINGS.split())
    for n, r in enumerate(reports, 2):
        sheet.append(
            [
                *(
                    r.source,
                    r.buyer,
                    r.seller,
                    r.product,
                    region_of[r.location],
                    r.location,
                    r.price,
                    r.volume,
                ),
                f'=D{n}&"/"&E{n}',
                "=" + '&"/"&'.join(f"{letter}{n}" for letter in "ABCDFGH"),
                f"=G{n}*H{n}",
                f"=ABS(G{n}-VLOOKUP(I{n},Results!$A$1:$B${len(markets)},2,0))",
                f"=IF(COUNTIF({column('J')},J{n})>1,1,0)",
            ]
        )
    for n, market in enumerate(markets, 1):
        results.append(
            [market, f"=SUMIF({column('I')},A{n},{column('K')})/SUMIF({column('I')},A{n},{column('H')})"]
        )
    results.append(["deviation", f"=SUM({column('L')})"])
    results.append(["twins", f"=SUM({column('M')})"])
    book.save(path)

    means = {
        m: sum(r.price * r.volume for r in its) / sum(r.volume for r in its) for m, its in markets.items()
    }
    keys = Counter((r.source, r.buyer, r.seller, r.product, r.location, r.price, r.volume) for r in reports)
    return means | {
        "deviation": sum(abs(r.price - means[m]) for m, its in markets.items() for r in its),
        "twins": sum(count for count in keys.values() if count > 1),
    }


def check_results(path, expected):
    found = dict(csv.reader(path.read_text("utf-8").splitlines()))
    for name, value in expected.items():
        assert isclose(float(found[name]), value, rel_tol=1e-8), f"{name}: {found[name]}, not {value}"
    path.unlink()
