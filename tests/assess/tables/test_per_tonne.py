import pytest


@pytest.mark.parametrize(
    ("product", "day", "expected"),
    [
        ("diesel", "2026-04-30", "978.22"),  # 829.6 ÷ 0.845 = 981.775, less 3.56
        ("diesel", "2026-05-04", "1144.37"),  # 970 ÷ 0.845 = 1147.929
        ("heating-oil", "2026-05-04", "1462.30"),  # 1238.65 ÷ 0.845 = 1465.858
        ("e5", "2026-04-30", "851.41"),  # 645.5 ÷ 0.755 = 854.967
        ("e5", "2022-08-31", "1242.80"),  # 941 ÷ 0.755 = 1246.358
        ("e5", "2026-10-01", "1037.37"),  # 785.9 ÷ 0.755 = 1040.927
    ],
)
def test_tax_and_ebv_fee_come_off_at_the_days_rates(assess, product, day, expected):
    found = assess(f"A {product} Essen 129.996 100", day).row(
        f"per-tonne {product} west"
    )  # published as 130.00
    assert found == dict.fromkeys(("vdip", "low", "high", "mid"), expected)


def test_e10_converts_its_outright_price_only(assess):
    day = assess("A e5 Essen 132 30; A e10 Essen -2 8 mix")
    assert day.row("per-tonne e10") == {"price": "851.41"}


def test_given_rates_override_the_shipped(assess):
    inputs = "2026-01-05 energy-tax diesel 45.50; 2026-01-05 ebv diesel 4; 2026-01-05 co2-cost diesel 99"
    day = assess("A diesel Essen 130 100", "2026-05-04", inputs=inputs)
    assert day["per-tonne diesel west vdip"] == "996.00"  # 845 ÷ 0.845 − 4


def test_a_missing_fee_is_named_and_never_zero(assess):
    day = assess("A diesel Essen 130 100", "2012-03-30")
    assert day["per-tonne"] == ""
    assert "ebv diesel" in day.missing("per-tonne")


@pytest.mark.parametrize(
    ("rules", "inputs", "heating_oil"),
    [
        ("omr-2019", "", "1462.30"),
        ("omr-2019", "2026-01-05 iwo - 0.169", "1460.30"),  # 1.69 ÷ 0.845 = 2 €/t
        ("omr-fuels-2021", "2026-01-05 iwo - 0.169", "1462.30"),
    ],
)
def test_only_the_2019_rules_remove_the_iwo_levy(assess, firm, rules, inputs, heating_oil):
    day = assess(firm("heating-oil Essen 130") + firm("diesel Essen 130"), rules=rules, inputs=inputs)
    assert day["per-tonne heating-oil west mid"] == heating_oil
    assert day["per-tonne diesel west mid"] == "978.22"
