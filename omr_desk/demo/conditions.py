"""What kind of market is simulated. Spreads are standard deviations in €/100l."""

from typing import NamedTuple


class Conditions(NamedTuple):
    is_wild: bool = False  # prices move 5 to 20% a day
    scatter: float = 0.25  # of a deal
    mood: float = 0.15  # of a seller, anew each day
    premium: float = 0.0  # of a seller, for good
    depot: float = 0.25  # premiums that nobody has told the desk
    loading: float = -0.03  # for each day until the middle of loading
    intraday: float = 0.01  # of the price before tax, from open to close
    seller_reports: float = 0.7  # of the deals that only one side reports
    quotes: float = 0.12  # the share of bids and offers
    unnamed: float = 0.1  # the share of one-sided reports that name no parties

    @property
    def width(self) -> float:
        return 2.5 if self.is_wild else 1.0
