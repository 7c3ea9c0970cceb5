"""How many planted faults the warnings catch, and how many clean deals they flag.

python tests/benchmarks/warnings_rate.py            the rates in docs/warnings.md
python tests/benchmarks/warnings_rate.py --speed    the time that the tests take on a day
"""

import argparse
import sys
import time
from collections import Counter, defaultdict
from dataclasses import dataclass, field, replace
from datetime import date
from decimal import Decimal
from random import Random

from msgspec import structs

from omr_desk.assess.assessment import Assessment
from omr_desk.assess.run import handed_on, with_history
from omr_desk.demo.faults import FAULT_KINDS, plant
from omr_desk.demo.firms import COMPANIES
from omr_desk.demo.trading import Simulation
from omr_desk.market.calendar import DAY, Calendar
from omr_desk.market.companies import Companies
from omr_desk.market.evidence import Evidence
from omr_desk.market.history import History
from omr_desk.market.inputs import Inputs, MarketInput
from omr_desk.market.rulebook import DEFAULT_RULEBOOK, shipped_rulebook
from omr_desk.scrutiny.checks import scrutinise
from omr_desk.scrutiny.counting.tape import read_tape

CAUGHT_PERCENT, FLAGGED_PERCENT = 98, 2
HELD_OUT = range(1001, 1011)  # the thresholds were tuned on seeds 1 to 10

PRICE_WARNINGS = {"price-outlier", "outside-range"}
FITTING = {
    "slipped-digit": PRICE_WARNINGS,
    "swapped-digits": PRICE_WARNINGS,
    "wrong-product": PRICE_WARNINGS,
    "litres": {"large-volume"},
    "duplicate": {"duplicate"},
    "mismatch": {"counterparty-mismatch"},
    "wash-pair": {"wash-trade"},
    "ring": {"wash-trade"},
    "linked-leg": {"linked-leg"},
}
SMALL = "(digit faults under 3%)"


def trading_days(seed, rulebook, size, count):
    """Each clean day with its history: yesterday's faults were put right before it was signed."""
    simulation, calendar, history = Simulation(seed, rulebook, size), Calendar(), History()
    # The seeds start in different weeks, so that some run across the tax steps of May and July.
    day = date(2026, 2, 2) + DAY * 14 * (seed % 10)
    inputs = Inputs(
        MarketInput(day=day, series="freight-adjustment", key=key, value=value)
        for key, value in simulation.adjustments.items()
    )
    for _ in range(count):
        day = calendar.following(day)
        evidence = Evidence(day, rulebook, tuple(simulation.day(day)), inputs, Companies(COMPANIES))
        evidence = with_history(evidence, history)
        yield evidence
        history = handed_on(Assessment(evidence))


@dataclass
class Tally:
    planted: Counter = field(default_factory=Counter)
    caught: Counter = field(default_factory=Counter)
    clean: Counter = field(default_factory=Counter)
    flagged: Counter = field(default_factory=Counter)
    false_alarms: Counter = field(default_factory=Counter)

    def add(self, evidence, rng):
        kinds = FAULT_KINDS * max(len(evidence.reports) // 250, 1)
        reports, faults = plant(evidence.reports, rng, kinds)
        codes = defaultdict(set)
        for finding in scrutinise(read_tape(replace(evidence, reports=tuple(reports)))):
            codes[finding.report_id].add(finding.code)
        before, after = ({r.id: r for r in its} for its in (evidence.reports, reports))
        for fault in faults:
            rows, first = ["all", fault.kind], fault.report_ids[0]
            price = before[first].price if "digit" in fault.kind else None
            if price and abs(after[first].price / price - 1) < Decimal("0.03"):
                rows.append(SMALL)
            self.planted.update(rows)
            if any(codes[report_id] & FITTING[fault.kind] for report_id in fault.report_ids):
                self.caught.update(rows)
        faulty = {report_id for fault in faults for report_id in fault.report_ids}
        for report in (r for r in reports if r.id not in faulty):
            sort = "deals" if report.kind == "deal" else "bids and offers"
            self.clean[sort] += 1
            self.flagged[sort] += bool(codes[report.id])
            self.false_alarms.update(codes[report.id] if sort == "deals" else ())

    def show(self):
        print("Faults caught")
        for kind in ("all", *FAULT_KINDS, SMALL):
            show_share(kind, self.caught[kind], self.planted[kind])
        print("Clean reports flagged")
        show_share("deals", self.flagged["deals"], self.clean["deals"])
        for code, count in self.false_alarms.most_common():
            show_share(f"  {code}", count, self.clean["deals"])
        show_share("bids and offers", self.flagged["bids and offers"], self.clean["bids and offers"])

    def meets_targets(self):
        return (
            100 * self.caught["all"] >= CAUGHT_PERCENT * self.planted["all"] > 0
            and 100 * self.flagged["deals"] <= FLAGGED_PERCENT * self.clean["deals"]
        )


def show_share(name, count, whole):
    if whole:
        print(f"  {name:<26}{count:>7} of {whole:<7}{100 * count / whole:7.2f}%")


def measure(seeds, rulebook, size, warm_up, days):
    tally = Tally()
    for seed in seeds:
        rng = Random(f"faults {seed}")
        for n, evidence in enumerate(trading_days(seed, rulebook, size, warm_up + days)):
            if n >= warm_up:
                tally.add(evidence, rng)
    return tally


def crowded_days(reports):
    """The day as it is, and squeezed into the shapes that would make a careless test quadratic."""
    one_market = [
        structs.replace(r, product="diesel", location="Hamburg", price=135 + Decimal(n % 97) / 100)
        for n, r in enumerate(structs.replace(r, differential=None) for r in reports)
    ]

    def one_pair(its):
        firms = ("Ash", "Beech")
        return [
            structs.replace(r, seller=firms[n % 2], buyer=firms[1 - n % 2], source=firms[n // 2 % 2])
            for n, r in enumerate(its)
        ]

    yield "as simulated", reports
    yield "one market", one_market
    yield "one pair of firms", one_pair(reports)
    yield "one pair, one market", one_pair(one_market)
    rng, names = Random(1), [company.name for company in COMPANIES]
    web = [structs.replace(r, seller=rng.choice(names), buyer=rng.choice(names)) for r in one_market]
    yield "all resell, one market", web


def show_speed(rulebook):
    print("Processor time of all the tests on one day, best of three")
    for size in (250, 2000, 20_000):
        *_, evidence = trading_days(1, rulebook, size, 2)
        for shape, reports in crowded_days(evidence.reports):
            times = []
            for _ in range(3):
                tape = read_tape(replace(evidence, reports=tuple(reports)))
                start = time.process_time()
                scrutinise(tape)
                times.append(time.process_time() - start)
            print(f"  {size:>6} reports, {shape:<24}{1000 * min(times):7.0f} ms")


def main(arguments=None):
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--seeds", type=int, nargs="+", default=HELD_OUT)
    parser.add_argument("--reports", type=int, nargs="+", default=(250, 2000), help="reports a day")
    parser.add_argument("--warm-up", type=int, default=20, help="days that only make history")
    parser.add_argument("--days", type=int, help="days with faults (default: 10,000 reports' worth)")
    parser.add_argument("--rulebook", default=DEFAULT_RULEBOOK)
    parser.add_argument("--speed", action="store_true")
    options = parser.parse_args(arguments)
    rulebook = shipped_rulebook(options.rulebook)
    if options.speed:
        show_speed(rulebook)
        return 0
    met = True
    for size in options.reports:
        days = options.days or max(10_000 // size, 1)
        print(f"\n{size} reports a day; seeds: {len(options.seeds)}; days with faults in each: {days}")
        tally = measure(options.seeds, rulebook, size, options.warm_up, days)
        tally.show()
        met &= tally.meets_targets()
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
