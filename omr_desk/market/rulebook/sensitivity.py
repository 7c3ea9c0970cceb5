"""The warnings that the desk raises, and when. docs/warnings.md explains each."""

from decimal import Decimal

from omr_desk.market.language import Names, phrase
from omr_desk.market.rulebook.section import Count, Section

# In the order in which warnings are listed.
WARNING_NAMES = Names(
    {
        "related-parties": phrase("Related parties"),
        "price-outlier": phrase("Price outlier"),
        "outside-range": phrase("Outside the range"),
        "linked-leg": phrase("Linked leg"),
        "large-volume": phrase("Large volume"),
        "challenged": phrase("Challenged"),
        "counterparty-mismatch": phrase("Sides disagree"),
        "unusual": phrase("Unusual"),
        "duplicate": phrase("Duplicate"),
        "across-step": phrase("Across a tax step"),
        "wash-trade": phrase("Wash trade"),
        "split-deal": phrase("Split deal"),
        "last-minute": phrase("Last minute"),
        "period-end": phrase("Period end"),
        "sets-edge": phrase("Sets the edge"),
        "moves-price": phrase("Moves the price"),
        "excluded-again": phrase("Like an excluded deal"),
        "single-source": phrase("Single source"),
        "lone-move": phrase("Moved alone"),
        "shading": phrase("Shading"),
        "selective-reporting": phrase("Selective reporting"),
        "edge-pair": phrase("Edge pair"),
        "missing-input": phrase("Missing input"),
        "tax-step": phrase("Tax step"),
        "back-entered": phrase("Back-entered"),
        "crossed": phrase("Crossed market"),
        "inconsistent": phrase("Inconsistent quotes"),
        "narrowed": phrase("Late trading only"),
    }
)


class Sensitivity(Section, frozen=True):
    """A number of scatters counts the standard error of the price, or group of prices, that is tested."""

    outlier_scatters: Decimal = Decimal("4.5")
    sure_scatters: Decimal = Decimal("3.5")
    gross_percent: Decimal = Decimal(3)
    widest_percent: Decimal = Decimal(4)
    market_scatters: Decimal = Decimal(3)
    party_scatters: Decimal = Decimal("3.5")
    edge_scatters: Decimal = Decimal("2.85")
    edge_gap: Decimal = Decimal("0.25")
    lone_move: Decimal = Decimal("2.5")
    burst_minutes: Count = 12
    closing_minutes: Count = 15
    period_end_days: Count = 3
    period_end_scatters: Decimal = Decimal("1.8")
    period_end_volume: Decimal = Decimal(150)
    newcomer_scatters: Decimal = Decimal("3.5")
    newcomer_volume: Decimal = Decimal(300)
    parcel_volume: Decimal = Decimal(480)
    reorder_minutes: Count = 60
    round_trip_days: Count = 4
    round_trip_price: Decimal = Decimal("0.30")
    round_trip_volume_percent: Decimal = Decimal(15)
    pattern_days: Count = 40
    pattern_min_days: Count = 8
    pattern_scatters: Decimal = Decimal("3.7")
    pattern_size: Decimal = Decimal("0.12")
    edge_pair_size: Decimal = Decimal("0.4")
