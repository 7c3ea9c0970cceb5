"""What the random days are drawn from."""

from datetime import time
from decimal import Decimal

from hypothesis import strategies as st

from omr_desk.market.vocabulary import Market

of = st.sampled_from
# Few of each, so that deals meet: as twins, as two sides of one trade, and in one market.
FIRM = of(["Alder", "Birke", "Cedar", "Dohle", "ALDER"])
PARTY = st.just("") | FIRM
PRICE = of(["135.00", "135.10", "135.35", "134.80", "136.00", "141.70", "13.50"]).map(Decimal)
VOLUME = of([100, 30, 120, 300, 5, 2000]).map(Decimal)
PRODUCT = of(["diesel", "diesel", "e5", "e10", "heating-oil"])
LOCATION = of(["Hamburg", "Hamburg", "Duisburg", "Neuss"])
TERMS = st.fixed_dictionaries(
    {
        **{"source": FIRM, "buyer": PARTY, "seller": PARTY, "product": PRODUCT, "location": LOCATION},
        **{"price": PRICE, "volume": VOLUME, "kind": of(["deal", "deal", "deal", "offer", "bid"])},
        "trade_time": of([time(10), time(10, 3), time(11, 40), time(17, 20), None]),
    }
)
CHANGE = st.one_of(
    st.fixed_dictionaries({name: values})
    for name, values in (
        *(("price", PRICE), ("volume", VOLUME), ("product", PRODUCT), ("location", LOCATION)),
        *(("source", FIRM), ("buyer", PARTY), ("contract", of(["term", "spot"]))),
    )
)
MARKET = st.builds(Market, of(["diesel", "e5"]), of(["north", "west"]))
INPUT = of(
    [("freight-adjustment", "Neuss"), ("eurusd", ""), ("barge", "diesel"), ("rhine-gasoil", "duisburg")]
)
WHO, EDITOR, WHICH = of(["reporter", "editor", "deputy"]), of(["editor", "deputy"]), st.integers(0, 11)
