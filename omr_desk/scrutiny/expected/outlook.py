"""One product's day, fitted: each lot's distance from the price that all the others lead one to expect.

E10 and 98 Ron are fitted as differentials to the expected price of their base, however they were reported.
"""

import numpy as np

from omr_desk.market.past.traces import Footing
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.expected.columns import DEAL, UNTIMED, Floats, Ints, Mask, Terms
from omr_desk.scrutiny.expected.design import CLOSES, LEVEL, OPENS, Design
from omr_desk.scrutiny.expected.first_guess import middle, rough_path, spread
from omr_desk.scrutiny.expected.futures import FuturesMoves
from omr_desk.scrutiny.expected.limits import Limits, Support
from omr_desk.scrutiny.expected.lots import Lots
from omr_desk.scrutiny.expected.priors import FIXED, LOADING, MOOD, PATH, prior_for, set_level
from omr_desk.scrutiny.expected.regression import Sample, fit, scatter_of
from omr_desk.scrutiny.expected.yesterday import look_back
from omr_desk.scrutiny.thresholds import chosen_thresholds

NOMINAL_PRICE = 100.0  # what percentages are of, on a day with differentials and no price at all
_ENOUGH_TO_LEARN = 10  # deals
_SPELL_MINUTES = 20
_QUOTE_SCATTER = 0.4  # beyond a deal's
_BLIND_BASE = 2.5  # the error of a base price that is only guessed from the product's own prices
_EXACT_DOUBTS = 200  # for more lots than this, a typical doubt will do
_VOUCHING_MINUTES = 60
_FIRM_REGIONS, _MOST_RESTLESS = 2, 9
_TELLING_DEALS, _TELLING_SHARE = 3, 0.2  # of the fit, from which some deals move its scatter


class Outlook:
    """It never changes and holds no tape. Its arrays have an entry for each of `lots`."""

    def __init__(self, tape: Tape, product: str, base: "Outlook | None", futures: FuturesMoves) -> None:
        evidence = tape.evidence
        self.rulebook = rulebook = evidence.rulebook
        self.product, self.base, self.futures = product, base, futures
        self.is_differential = rulebook.base_of(product) is not None
        self.lots = lots = Lots(tape, product)
        self.before = tape.memo.recall(
            ("yesterday", product), (), lambda: look_back(tape, product, rulebook.base_of(product))
        )
        self.adjustments: list[float] = tape.memo.recall(
            "adjustments",
            (),
            lambda: [float(evidence.adjustment(depot) or 0) for depot in rulebook.region_of],
        )
        self.is_blind = not lots.count and self.before.level is None
        self.learns = int((lots.is_deal & lots.is_first).sum()) >= _ENOUGH_TO_LEARN
        self.limits = Limits(rulebook, self._supports(), self.learns, self.before.footing is not None)
        self.design = Design(rulebook, len(lots.sellers), self._spell(), futures)
        self.prior = prior_for(
            self.design, rulebook, self.before, self.adjustments, self.is_differential, self.learns
        )
        self._region_variances = self.prior.variance[self.design.regions].copy()  # before any jump
        self.extra = self.extra_variance(lots.terms)
        self.under = np.zeros(lots.count)  # the base price, where the product is a differential
        if self.is_differential:
            self.under, error = self.base_price(
                lots.terms, lots.sellers_among(base.lots.sellers if base else {})
            )
            self.extra += np.where(lots.is_differential, 0.0, error**2)
        self.values = lots.level - np.where(lots.is_differential, 0.0, self.under)
        self._fit()
        self.error: Floats = np.sqrt(self.doubt + self.fit.scatter**2 + self.extra)
        self.price: Floats = self.values - self.distance + self.under  # expected, and outright
        self.tolerance = self.limits.tolerance(lots.region, self.error, self.price, ~lots.is_deal)
        self.is_outlier: Mask = np.abs(self.distance) > self.tolerance
        for n in np.flatnonzero(self.is_outlier & ~self.limits.is_chosen[lots.region]).tolist():
            self.is_outlier[n] = not self.is_vouched_for(n)
        gross = np.abs(self.price) * float(rulebook.settings.sensitivity.gross_percent) / 100
        self.is_gross: Mask = self.is_outlier & (np.abs(self.distance) > gross)

    @property
    def pace(self) -> float:
        return self.prior.pace * float(np.sqrt(self.fit.scales[PATH]))

    @property
    def move(self) -> float | None:
        """Since the previous prices, as far as sound lots show it."""
        if self.before.level is None or self.is_outlier.all():
            return None
        return float(self.fit.values[LEVEL]) - self.before.level

    @property
    def from_market(self) -> Floats:
        """Each lot's distance with its seller's mood left in, since a mood that lasts for weeks is none."""
        return self.distance + self.design.parts(self.lots.terms, self.fit.values).seller

    def extra_variance(self, terms: Terms) -> Floats:
        untimed = 0.0 if self.is_differential else self.prior.pace**2 / 4
        variance: Floats = (
            np.where(terms.kind == DEAL, 0.0, _QUOTE_SCATTER**2)
            + np.where(terms.seller < 0, MOOD**2, 0.0)
            + np.where(terms.minute == UNTIMED, untimed, 0.0)
        )
        return variance

    def predict(self, terms: Terms) -> tuple[Floats, Floats]:
        """The values expected of lots that are not in the fit, and the variances of those expectations."""
        expected = self.design.parts(terms, self.fit.values).total
        if len(expected) > _EXACT_DOUBTS and len(self.fitted) > _EXACT_DOUBTS:
            return expected, np.full(len(expected), middle(self.fit.doubt))
        matrix = self.design.matrix(terms)
        return expected, np.einsum("ij,ij->i", matrix @ self.fit.covariance, matrix)

    def base_price(self, terms: Terms, base_sellers: Ints) -> tuple[Floats, Floats]:
        """The base's expected price on the same terms, and the standard error of a deal there."""
        if self.base and not self.base.is_blind:
            terms = terms._replace(seller=base_sellers, kind=np.full(len(base_sellers), DEAL))
            expected, doubt = self.base.predict(terms)
            return expected, np.sqrt(doubt + self.base.fit.scatter**2 + self.base.extra_variance(terms))
        told, level = self.lots.is_differential, self.lots.level
        guess = NOMINAL_PRICE
        if not told.all():
            guess = middle(level[~told]) - (middle(level[told]) if told.any() else self.before.level or 0.0)
        return np.full(len(base_sellers), guess), np.full(len(base_sellers), _BLIND_BASE)

    def without(self, which: Ints) -> tuple[Floats, Floats]:
        """The coefficients and their covariance, had these lots not been reported."""
        places = self._place[which]
        places = places[places >= 0]
        if not len(places):
            return self.fit.values, self.fit.covariance
        matrix, values = self._matrix[places], self.values[self.fitted[places]]
        weighted = matrix.T * self.fit.weights[places]
        covariance = np.asarray(np.linalg.inv(self.fit.precision - weighted @ matrix), dtype=np.float64)
        return self.fit.values - covariance @ (weighted @ (values - matrix @ self.fit.values)), covariance

    def without_region(self, region: int) -> tuple[Floats, Floats]:
        """The same for a whole market, whose own jump must not widen what is expected of it."""
        span, regions = self.lots.spans[region], self.design.regions
        values, covariance = self.without(np.arange(span.start, span.stop))
        moves = (values - self.prior.mean)[regions] ** 2 + covariance.diagonal()[regions]
        others = [n for n, its in enumerate(self.lots.columns) if its.lines and n != region]
        # As restless as the other regions are today
        restless = np.append((moves / self._region_variances)[others], np.ones(_FIRM_REGIONS))
        scale = float(restless.clip(0, _MOST_RESTLESS).mean())
        covariance, place = covariance.copy(), regions.start + region
        covariance[place, place] = self._region_variances[region] * scale
        return values, covariance

    def together(self, which: Ints, shares: Floats) -> tuple[Floats, float]:
        """The lots' distances from what all other lots expect, and the doubt in their weighted mean."""
        matrix, places = self.design.matrix(self.lots.terms.take(which)), self._place[which]
        weights = np.where(places >= 0, self.fit.weights[places], 0.0)
        shared = matrix @ self.fit.covariance @ matrix.T
        sides = np.column_stack([self.residual[which], shared @ shares])
        solved = np.asarray(np.linalg.solve(np.eye(len(which)) - shared * weights, sides), dtype=np.float64)
        return solved[:, 0], max(float(shares @ solved[:, 1]), 0.0)

    def scatter_without(self, which: Ints) -> float:
        """So that a party with much of a small day is not measured by the scatter that it made itself."""
        if len(which) < max(_TELLING_DEALS, _TELLING_SHARE * len(self.fitted)):
            return self.fit.scatter
        values, covariance = self.without(which)
        is_other = (self.fit.weights > 0) & self.lots.is_deal[self.fitted] & ~np.isin(self.fitted, which)
        matrix, others = self._matrix[is_other], self.fitted[is_other]
        free = 1 - np.einsum("ij,ij->i", matrix @ covariance, matrix) * self.fit.weights[is_other]
        squares = (self.values[others] - matrix @ values) ** 2
        return min(scatter_of(float(squares.sum()), float(free.sum()), self.prior), self.fit.scatter)

    def is_vouched_for(self, n: int) -> bool:
        """By a like deal between other firms at about the same time. Then the market moved."""
        return self._has_witness(n, self.residual, abs(self.price[n]), self.fit.scatter)

    def typical_price(self, market: Market) -> tuple[float, float]:
        """Of a market with a deal: its outright price, and the base price within that."""
        span = self.lots.spans[self.lots.markets.index(market)]
        return abs(middle(self.price[span])), middle(self.under[span]) if self.is_differential else 0.0

    def footing(self) -> Footing | None:
        if self.is_blind:
            return None
        design, values, covariance = self.design, self.fit.values, self.fit.covariance
        errors = np.sqrt(covariance.diagonal())
        # Only the regions' differences matter, and those are better known than each region alone.
        regions = covariance[design.regions, design.regions]
        anchor = 1 / regions.diagonal() / (1 / regions.diagonal()).sum()
        apart = regions.diagonal() - 2 * regions @ anchor + anchor @ regions @ anchor
        named = [(self.rulebook.settings.regions, values[design.regions], np.sqrt(apart.clip(0)))]
        effects = [each for names, *numbers in named for each in zip(names, *numbers, strict=True)]
        if not self.is_differential:
            premiums = values[design.depots] + self.adjustments
            effects += zip(self.rulebook.region_of, premiums, errors[design.depots], strict=True)
            effects += zip(LOADING, values[design.loading], errors[design.loading], strict=True)
        kept = tuple((name, round(float(value), 3), round(float(error), 3)) for name, value, error in effects)
        return Footing(self.product, round(self.fit.scatter, 3), round(self.pace, 3), kept)

    def _supports(self) -> list[Support]:
        deals, count = int(self.lots.is_deal.sum()), self.lots.count
        return [
            Support(
                its.deals,
                len(its.lines),
                deals - its.deals,
                count - len(its.lines),
                bool(self.before.priced) if self.is_differential else market.region in self.before.priced,
                self.is_differential,
            )
            for market, its in zip(self.lots.markets, self.lots.columns, strict=True)
        ]

    def _spell(self) -> int:
        """The minutes over which the price is taken to move in a straight line; 0 if it does not move."""
        fixed, chosen = self.rulebook.settings.warnings, chosen_thresholds(self.rulebook)
        busy = sum(its.deals >= fixed.outlier_min_deals for its in self.lots.columns)
        if self.is_differential or ("drift_min_regions" in chosen and busy < fixed.drift_min_regions):
            return 0
        spell = max(fixed.drift_minutes, 5) if "drift_minutes" in chosen else _SPELL_MINUTES
        if "drift_min_deals" in chosen:
            deals = max(int(self.lots.is_deal.sum()), 1)
            spell = max(spell, (CLOSES - OPENS) * fixed.drift_min_deals // deals)
        return spell

    def _fit(self) -> None:
        lots = self.lots
        off = self._first_distances()
        self.fitted = fitted = lots.to_fit()
        self._place = np.full(lots.count, -1)
        self._place[fitted] = np.arange(len(fitted))
        price = np.abs(self.values - off + self.under)[fitted]
        rough = spread(off[fitted])
        if not self.learns:  # among a few prices, the wrong ones may be half
            rough = min(rough, 2 * self.prior.scatter)
        leeway = (
            np.zeros(len(fitted)) if self.learns else self.limits.percent[lots.region[fitted]] * price / 100
        )
        out = np.abs(off[fitted]) > np.maximum(np.maximum(4 * rough, leeway), 0.015 * price)
        for place in np.flatnonzero(out).tolist():
            if self._has_witness(int(fitted[place]), off, price[place], self.prior.scatter):
                out[place], leeway[place] = False, np.inf
        if "drift_percent" in chosen_thresholds(self.rulebook) and len(fitted):
            reach = price * float(self.rulebook.settings.warnings.drift_percent) / 100
            is_beyond = np.abs(self.values[fitted] - middle(self.values[fitted])) > reach
        else:
            is_beyond = np.zeros(len(fitted), dtype=bool)
        self._matrix = self.design.matrix(lots.terms.take(fitted))
        is_plain = (
            lots.is_deal & (lots.terms.minute != UNTIMED) if self.design.spell_lengths.size else lots.is_deal
        )
        sample = Sample(
            self._matrix,
            self.values[fitted],
            self.extra[fitted],
            np.where(is_beyond, 0.0, lots.share[fitted]),
            lots.region[fitted],
            is_plain[fitted],
            leeway,
        )
        self.fit = fit(sample, self.prior, out, max(self.prior.scatter, rough / 2))
        self.residual: Floats = self.values - self.design.parts(lots.terms, self.fit.values).total
        self.distance: Floats = self.residual.copy()
        self.doubt: Floats = np.full(lots.count, middle(self.fit.doubt) if lots.count else 0.0)
        self.distance[fitted], self.doubt[fitted] = self.fit.distance, self.fit.doubt

    def _first_distances(self) -> Floats:
        """By medians. Also settles the level, which tax each price has in it, and which regions jumped."""
        lots, prior = self.lots, self.prior
        self.step = np.zeros(lots.count)
        if not lots.count:
            set_level(prior, self.before, self.futures, None, 0, self.is_differential)
            return np.zeros(0)
        alike: Floats = self.values - self.design.parts(lots.terms, prior.mean).total
        if lots.step.any():
            self.step = self._steps_in(alike)
            self.values, alike = self.values - self.step, alike - self.step
        voters = lots.is_first if lots.is_first.sum() >= 3 else np.ones(lots.count, dtype=bool)
        set_level(prior, self.before, self.futures, middle(alike[voters]), lots.count, self.is_differential)
        if lots.count < 3:
            return alike - float(prior.mean[LEVEL])
        off = alike - rough_path(alike, lots.terms.minute, voters)
        jumps = {n: middle(its) for n, s in enumerate(lots.spans) if len(its := off[s][voters[s]]) >= 3}
        for region, jump in jumps.items():
            off[lots.spans[region]] -= jump
        rough = spread(off[voters])
        for region, jump in jumps.items():
            span, place = lots.spans[region], self.design.regions.start + region
            if jump**2 <= 9 * (prior.variance[place] + rough**2 / 2):
                continue
            if (np.abs(off[span][voters[span]]) <= max(abs(jump) / 3, 2 * rough)).sum() >= 3:
                # Several firms agree that the region is not where it was: an outage, say.
                prior.variance[place], prior.group[place] = jump**2, FIXED
            else:
                off[span] += jump  # the middle of a few wrong prices
        return off

    def _steps_in(self, alike: Floats) -> Floats:
        """A lot that loads across a step in tax may be priced on either side of it."""
        steps = self.lots.step
        today = alike[steps == 0]
        if self.before.level is not None and len(today) < 3:
            today = np.append(today, self.before.level)
        # Where all cross the step, today's level is that of the prices least moved by it.
        level = middle(today) if len(today) else alike.max() if middle(steps) < 0 else alike.min()
        return np.where(np.abs(alike - steps - level) < np.abs(steps) / 2, steps, 0.0)

    def _has_witness(self, n: int, off: Floats, price: float, scatter: float) -> bool:
        lots = self.lots
        if abs(off[n]) > price * float(self.rulebook.settings.sensitivity.gross_percent) / 100:
            return False
        span = lots.spans[lots.region[n]]
        is_like = np.abs(off[span] - off[n]) <= min(max(scatter, abs(off[n]) / 5), abs(off[n]) / 3)
        is_near = np.abs(lots.terms.minute[span] - lots.terms.minute[n]) <= _VOUCHING_MINUTES
        others = np.flatnonzero(is_like & is_near & lots.is_deal[span]) + span.start
        return any(lots.parties(n).isdisjoint(lots.parties(other)) for other in others.tolist())
