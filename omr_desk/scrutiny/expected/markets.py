"""A market's expected price: for the day as a whole, and as a band through it."""

from datetime import time

import numpy as np

from omr_desk.market.language import display, tr
from omr_desk.market.vocabulary import NATIONAL, Market
from omr_desk.scrutiny.expected.answers import BandPoint, Expectation
from omr_desk.scrutiny.expected.columns import DEAL, PROMPT, UNTIMED, Floats, Terms, terms_of
from omr_desk.scrutiny.expected.design import CLOSES, OPENS, depot_numbers
from omr_desk.scrutiny.expected.first_guess import middle
from omr_desk.scrutiny.expected.outlook import Outlook
from omr_desk.scrutiny.expected.reports import grounds

_BAND_MINUTES = 10
_LEAST_TOLERANCE, _LEAST_FOR_A_DIFFERENTIAL = 0.5, 0.9
_NATIONAL_A_DAY = 0.3  # how far a national differential moves, in €/100l


def market_expectation(outlook: Outlook, market: Market, as_differential: bool) -> Expectation | None:
    scatters = float(outlook.rulebook.settings.sensitivity.market_scatters)
    if market.region == NATIONAL and outlook.is_differential:
        return _national(outlook, scatters)
    if market not in outlook.lots.markets or (as_differential and not outlook.is_differential):
        return None
    region = outlook.lots.markets.index(market)
    span = outlook.lots.spans[region]
    others = outlook.lots.count - (span.stop - span.start)
    if not others and outlook.before.level is None:
        return None
    price, variance = _main_price(outlook, region, *outlook.without_region(region))
    if outlook.base and not as_differential:
        if outlook.base.is_blind:
            return None
        under, doubt = _main_price(outlook.base, region, *outlook.base.without(np.arange(0)))
        price, variance = price + under, variance + doubt
    elif outlook.is_differential and not as_differential:
        return None
    if span.stop > span.start:
        how = tr(
            "The market's own reports are left out, but their times, depots and loading dates are allowed for"
        )
    else:
        how = tr("Nothing was reported in this market")
    least = _LEAST_FOR_A_DIFFERENTIAL if as_differential else _LEAST_TOLERANCE
    tolerance = max(scatters * float(np.sqrt(variance)), least)
    return Expectation(price, tolerance, f"{grounds(outlook, others)}. {how}")


def _main_price(outlook: Outlook, region: int, values: Floats, covariance: Floats) -> tuple[float, float]:
    """The volume-weighted price of deals like the market's own, and its variance."""
    lots, span = outlook.lots, outlook.lots.spans[region]
    own = np.arange(span.start, span.stop)
    deals, scatter = own[lots.is_deal[span]], outlook.fit.scatter
    if len(deals):
        shares = lots.volume[deals] / lots.volume[deals].sum()
        row = shares @ outlook.design.matrix(lots.terms.take(deals))
        noise, step = shares**2 @ (scatter**2 + outlook.extra[deals]), shares @ outlook.step[deals]
    else:
        # A price made from quotes, or from the previous one, carries the chance of when those were made.
        terms = lots.terms.take(own) if len(own) else _like_elsewhere(outlook, region)
        row, step = outlook.design.matrix(terms).mean(axis=0), 0.0
        noise = scatter**2 + (0.0 if outlook.is_differential else outlook.pace**2 / 8)
    return float(row @ values + step), float(row @ covariance @ row + noise)


def _like_elsewhere(outlook: Outlook, region: int) -> Terms:
    """The product's deals as if they were done in this region."""
    deals = outlook.fitted[outlook.lots.is_deal[outlook.fitted]]
    terms = outlook.lots.terms.take(deals) if len(deals) else terms_of([(DEAL, UNTIMED, 0, *PROMPT, -1)])
    count = len(terms.depot)
    return terms._replace(depot=np.resize(_basis_depots(outlook, region), count), seller=np.full(count, -1))


def _basis_depots(outlook: Outlook, region: int) -> list[int]:
    rulebook = outlook.rulebook
    places = rulebook.settings.regions[outlook.lots.markets[region].region]
    return [depot_numbers(rulebook)[depot] for depot in places.locations or places.adjusted]


def _national(outlook: Outlook, scatters: float) -> Expectation | None:
    """All of today's differentials are its own evidence, so only the previous one is left."""
    before = outlook.before
    if before.level is None:
        return None
    price = before.level + middle(
        np.array([before.effects.get(r, (0.0, 0.0))[0] for r in sorted(before.priced)])
    )
    told = tr("The previous differential was {level}", level=display(price, "+.2f"))
    tolerance = scatters * float(np.hypot(_NATIONAL_A_DAY, outlook.fit.scatter / 2))
    return Expectation(price, max(tolerance, _LEAST_TOLERANCE), told)


def market_band(outlook: Outlook, market: Market, as_differential: bool) -> list[BandPoint]:
    if outlook.is_blind or market not in outlook.lots.markets:
        return []
    is_baseless = outlook.base is None or outlook.base.is_blind
    if is_baseless and (outlook.is_differential and not as_differential):
        return []
    region, minutes = outlook.lots.markets.index(market), range(OPENS, CLOSES + 1, _BAND_MINUTES)
    depots = _basis_depots(outlook, region)
    terms = terms_of([(DEAL, minute, depot, *PROMPT, -1) for minute in minutes for depot in depots])
    matrix = outlook.design.matrix(terms)
    prices = outright = matrix @ outlook.fit.values
    variance = np.einsum("ij,ij->i", matrix @ outlook.fit.covariance, matrix)
    variance += outlook.fit.scatter**2 + outlook.extra_variance(terms)
    if outlook.is_differential:
        under, error = outlook.base_price(terms, terms.seller)
        outright = prices + under
        if not as_differential:
            prices, variance = outright, variance + error**2
    regions = outlook.design.region_of[terms.depot]
    tolerances = outlook.limits.tolerance(regions, np.sqrt(variance), outright, terms.kind != DEAL)

    def by_minute(numbers: Floats) -> list[float]:
        return list(map(float, numbers.reshape(len(minutes), -1).mean(axis=1)))

    times = [time(*divmod(minute, 60)) for minute in minutes]
    return list(map(BandPoint, times, by_minute(prices), by_minute(tolerances)))
