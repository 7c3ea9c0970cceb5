from omr_desk.intake import parse_input


def test_every_series_and_key_can_be_given_by_its_id_or_its_name(vocabulary):
    examples = {
        "location": "Hanau",
        "product": "e5",
        "destination": "basel",
        "month": "2026-03",
        "year": "2026",
    }
    for series_id, series in vocabulary.series.items():
        if vocabulary.kind not in series.desks:
            continue
        cargo = {"tonnes": "1500", "loading": "2026-03-05"} if series.cargo else {}
        for key in series.keys or [examples.get(series.key, "")]:
            for name in (series_id, series.name):
                cells = {
                    "date": "2026-03-02",
                    "time": "12:30",
                    "series": name,
                    "key": key,
                    "value": "5",
                    **cargo,
                }
                row = parse_input(cells, vocabulary)
                assert (row.series, row.key) == (series_id, key)
