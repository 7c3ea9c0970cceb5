"""What the warnings catch, and what they cost on clean days. It prints the rates in docs/warnings.md.

python tests/benchmarks/warnings_rate.py            all of them, on seeds that nothing was tuned on
python tests/benchmarks/warnings_rate.py days       faults, round trips, pushes and clean days
python tests/benchmarks/warnings_rate.py habits     patterns over weeks
"""

import argparse
import sys
from collections import Counter, defaultdict
from dataclasses import replace
from datetime import date
from random import Random

from omr_desk.assess.assessment import Assessment
from omr_desk.assess.cases import cases_of
from omr_desk.assess.run import handed_on, with_history
from omr_desk.demo import cheating
from omr_desk.demo.conditions import Conditions
from omr_desk.demo.faults import FAULT_KINDS, plant, renumbered
from omr_desk.demo.firms import COMPANIES
from omr_desk.demo.trading import Simulation
from omr_desk.market.calendar import DAY, Calendar
from omr_desk.market.companies import Companies
from omr_desk.market.evidence import Evidence
from omr_desk.market.inputs import Inputs, MarketInput
from omr_desk.market.past.history import History
from omr_desk.market.rulebook import shipped_rulebook
from omr_desk.scrutiny.patterns import Screening

HELD_OUT = range(1001, 1011)  # the thresholds were tuned on seeds under 100
RULEBOOK, CALENDAR, REGISTER = shipped_rulebook(), Calendar(), Companies(COMPANIES)

PRICE, WASH = {"price-outlier", "outside-range"}, {"wash-trade"}
PUSH = {*PRICE, "sets-edge", "split-deal", "last-minute", "period-end", "moves-price"}
# The group in which each is counted, and the warnings that catch it
KINDS = {
    **dict.fromkeys(("ten-off", "with-vat", "wrong-product"), ("gross faults", PRICE)),
    "litres": ("gross faults", {"large-volume"}),
    "duplicate": ("gross faults", {"duplicate"}),
    **dict.fromkeys(("slipped-digit", "swapped-digits"), ("other faults", PRICE)),
    "mismatch": ("other faults", {"counterparty-mismatch"}),
    "linked-leg": ("other faults", {"linked-leg"}),
    **dict.fromkeys(("wash-pair", "uneven-wash", "ring", "two-days"), ("round trips", WASH)),
    **dict.fromkeys(cheating.PUSHES, ("pushes", PUSH)),
}
LEAST = {"gross faults": 99, "round trips": 95, "pushes": 60, "habits": 80}
MOST = {"clean reports flagged": 2, "honest companies named": 2}
MOST_DECISIONS = 8  # a day, up to 250 reports

EVERY_RUN = (
    "days --reports 60 100 250",
    "days --reports 2000 --seeds 1001 1002 --warm-up 5",
    "days --reports 250 --wild",
    "habits --reports 60 100 250",
    "habits --reports 250 --warm-up 0",
    "habits --reports 250 --wild",
)


class Tally:
    def __init__(self):
        self.hits, self.tries, self.decisions = defaultdict(Counter), defaultdict(Counter), []
        self.first_days = []  # the number of decisions, had the day no history

    def add(self, group, kind, hits, tries=1):
        for name in {"", kind}:
            self.hits[group][name] += hits
            self.tries[group][name] += tries

    def percent(self, group, kind=""):
        return 100 * self.hits[group][kind] / self.tries[group][kind]

    def show(self):
        for group, tries in self.tries.items():
            for kind in sorted(tries):
                name = f"  {kind}" if kind else group
                hits, percent = self.hits[group][kind], self.percent(group, kind)
                print(f"  {name:<28}{hits:>6} of {tries[kind]:<7}{percent:7.2f}%")
        if days := len(self.decisions):
            counts, codes = (
                sorted(map(len, self.decisions)),
                Counter(c for its in self.decisions for c in its),
            )
            over = sum(count > MOST_DECISIONS for count in counts)
            print(f"  decisions a day: mean {sum(counts) / days:.1f}, most {counts[-1]}, over 8 on {over}")
            print("   ", ", ".join(f"{code} {count / days:.2f}" for code, count in codes.most_common()))
            print(f"  with no history: mean {sum(self.first_days) / days:.1f}, most {max(self.first_days)}")

    def misses(self, size):
        yield from (g for g, least in LEAST.items() if g in self.tries and self.percent(g) < least)
        yield from (g for g, most in MOST.items() if g in self.tries and self.percent(g) > most)
        if size <= 250 and sum(map(len, self.decisions)) > MOST_DECISIONS * len(self.decisions):
            yield "decisions"


class Desk:
    """A simulated market, and the history that its days leave."""

    def __init__(self, seed, size, conditions, days):
        self.market, self.history = (
            Simulation(seed, RULEBOOK, size, conditions._replace(is_wild=False)),
            History(),
        )
        # Each run ends with a month. None meets a step in tax, whose warnings are meant for honest deals too.
        self.days = CALENDAR.earlier(date(2025, 5 + seed % 6, 1), days)[::-1]
        given = self.market.adjustments.items()
        self.inputs = Inputs(
            MarketInput(day=self.days[0] - DAY, series="freight-adjustment", key=k, value=v) for k, v in given
        )

    def assess(self, day, reports):
        evidence = Evidence(day, RULEBOOK, tuple(renumbered(reports)), self.inputs, REGISTER)
        return Assessment(with_history(evidence, self.history))

    def sign(self, assessment):
        self.history = handed_on(assessment)


def measure_days(tally, seed, size, conditions, warm_up, count):
    desk, rng, yesterday = Desk(seed, size, conditions, warm_up + count), Random(f"faults {seed}"), []
    for n, day in enumerate(desk.days):
        if n == warm_up:
            desk.market.conditions = conditions
        clean = desk.assess(day, desk.market.day(day))
        reports = clean.evidence.reports
        if n >= warm_up:
            _clean(tally, clean)
            # A small desk's day could not hold them all and still be a market.
            parts = 4 if size < 250 else 1
            for part in range(parts):
                _caught(tally, clean, *plant(reports, rng, FAULT_KINDS[part::parts] * max(size // 500, 1)))
            if named := [r for r in yesterday if r.buyer and r.price and not r.retail_mix]:
                back = cheating.deal_back(rng.choice(named), day, rng)
                _caught(tally, clean, [*reports, back], [("two-days", [back.id])])
            for kind, push in cheating.PUSHES.items():
                # The three days that it can happen on are tried as often as the others together.
                for _ in range(1 if kind != "period-end" else max(count // 3, 1) * (day in desk.days[-3:])):
                    deals = push(cheating.Pusher(desk.market, RULEBOOK, reports, rng))
                    _caught(tally, clean, [*reports, *deals], [(kind, [deal.id for deal in deals])])
        desk.sign(clean)
        yesterday = reports


def _clean(tally, assessment):
    flagged = {finding.report_id for finding in assessment.tested} - {""}
    tally.add("clean reports flagged", "", len(flagged), len(assessment.evidence.reports))
    tally.decisions.append(_decisions(assessment))
    tally.first_days.append(len(_decisions(Assessment(replace(assessment.evidence, history=History())))))


def _decisions(assessment):
    return [case.code for case in cases_of(assessment, assessment.findings + assessment.without_figure)]


def _caught(tally, clean, reports, faults):
    codes = defaultdict(set)
    for finding in Assessment(replace(clean.evidence, reports=tuple(reports)), clean).tested:
        codes[finding.report_id].add(finding.code)
    for kind, ids in faults:
        group, fitting = KINDS[kind]
        tally.add(group, kind, any(codes[key] & fitting for key in ids))


def measure_habits(tally, seed, size, conditions, warm_up, count):
    """Three habits at once, among firms drawn by how much they report, after some honest weeks or none."""
    desk, rng, traces = Desk(seed, size, conditions, warm_up + count), Random(f"habits {seed}"), {}
    for n, day in enumerate(desk.days):
        if n == warm_up:
            desk.market.conditions = conditions
        reports = desk.market.day(day)
        if n == 0:
            sales = [r for r in reports if r.source == r.seller and r.product == "diesel"]
            shader, selector = rng.sample(
                [name for name, _ in Counter(r.source for r in reports).most_common(6)], 2
            )
            pair = rng.choice([r for r in sales if r.source not in (shader, selector)])
        if n >= warm_up:
            reports = cheating.selected(cheating.shaded(reports, shader), selector, desk.market)
            reports.append(cheating.edge_deal(pair, day, desk.market, rng))
        desk.sign(assessment := desk.assess(day, reports))
        traces[day] = assessment.summary.traces
    screening = Screening(traces, REGISTER, RULEBOOK.settings.sensitivity)
    found = {(its.code, frozenset({its.company, its.other} - {""})) for its in screening.patterns}
    planted = {"shading": {shader}, "selective-reporting": {selector}, "edge-pair": {pair.buyer, pair.seller}}
    for code, firms in planted.items():
        tally.add("habits", code, any(firms == named for _, named in found))
        tally.add("habits, by the right name", "", (code, frozenset(firms)) in found)
    honest = {company.name for company in COMPANIES}.difference(*planted.values())
    tally.add("honest companies named", "", sum(bool(screening.of(name)) for name in honest), len(honest))


def main(arguments):
    if not arguments:
        return max([main(run.split()) for run in EVERY_RUN])
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("what", choices=("days", "habits"))
    parser.add_argument("--seeds", type=int, nargs="+", default=HELD_OUT)
    parser.add_argument("--reports", type=int, nargs="+", default=(60, 100, 250, 2000), help="reports a day")
    parser.add_argument("--warm-up", type=int, default=20, help="calm and honest days that make history")
    parser.add_argument("--days", type=int, default=21, help="days that are measured")
    parser.add_argument("--wild", action="store_true")
    parser.add_argument(
        "--set", nargs="+", default=(), metavar="NAME=NUMBER", help=", ".join(Conditions._fields[1:])
    )
    options = parser.parse_args(arguments)
    changed = {name: float(number) for name, number in (each.split("=") for each in options.set)}
    conditions, met = Conditions(options.wild, **changed), True
    for size in options.reports:
        market = "wild" if options.wild else "calm"
        days = f"{options.warm_up} + {options.days} days"
        print(f"{size} reports a day, {market}, {len(options.seeds)} seeds of {days}")
        tally, measure = Tally(), measure_days if options.what == "days" else measure_habits
        for seed in options.seeds:
            measure(tally, seed, size, conditions, options.warm_up, options.days)
        tally.show()
        if missed := ", ".join(tally.misses(size)):
            print(f"  TARGET MISSED: {missed}")
            met = False
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
