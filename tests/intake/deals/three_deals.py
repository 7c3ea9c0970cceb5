"""Deals of 60, 90 and 150 m³, and which of a file's deals count."""

HEADER = "Datum;Uhrzeit;Melder;Produkt;Ladeort;Preis;Menge"
A = "02.03.2026;10:15;Kranich Energie;Diesel;Hamburg;135,20;60"
B = "02.03.2026;11:20;Kranich Energie;Diesel;Hamburg;135,60;90"
C = "02.03.2026;12:05;Kranich Energie;Diesel;Hamburg;136,00;150"


def lines(*rows):
    return "".join(f"{row}\n" for row in rows)


def with_column(title, *cells):
    return lines(f"{HEADER};{title}", *(f"{row};{cell}" for row, cell in zip((A, B, C), cells, strict=False)))


def cells(*rows):
    return [row.split(";") for row in rows]


def counted(reading):
    """The volumes of the prompt spot fca deals that stand. Fails on a question or a problem."""
    return [
        r.volume
        for r in reading.whole().rows
        if (r.kind, r.terms, r.contract, r.cancelled, r.off_spec) == ("deal", "fca", "spot", False, False)
        and ((r.loading_to or r.loading_from or r.trade_date) - r.trade_date).days <= 28
    ]


def asked(reading):
    assert reading.fault is None
    return [question.key for question in reading.open_questions]
