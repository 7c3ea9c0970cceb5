"""Several people, each on a connection of their own, do things at random to one store."""

from collections import Counter
from contextlib import contextmanager
from datetime import time
from decimal import Decimal
from itertools import count

import pytest
from hypothesis import HealthCheck, Phase, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, rule, run_state_machine_as_test

from omr_desk.assess.assessment import Assessment
from omr_desk.desk.access import accounts
from omr_desk.desk.actions import corrections, inputs, markets, reports, rulings, signing, sources
from omr_desk.desk.actions.receiving import importing
from omr_desk.desk.actions.sending import releases
from omr_desk.desk.files.file_set import Files
from omr_desk.desk.state.day import open_day
from omr_desk.desk.state.ledger import Ledger
from omr_desk.desk.upkeep.verify import verify
from omr_desk.intake.loaded import Loaded
from omr_desk.market.clock import at
from omr_desk.market.companies import Company
from omr_desk.market.errors import BadInputError, RefusedError
from omr_desk.market.inputs import MarketInput
from omr_desk.market.report import Flag
from omr_desk.market.vocabulary import Market
from tests.desk.choices import CHANGE, EDITOR, FIRM, INPUT, MARKET, PRICE, TERMS, WHICH, WHO, of


def board(assessment):
    return {key: (f.text, f.basis, f.explanation) for key, f in assessment.figures.items()}


def shown(day):
    figures = [(key, figure.text, figure.basis) for key, figure in day.figures.items()]
    return day.state, day.evidence.reports, figures, day.warnings, day.open_items


class Days(RuleBasedStateMachine):
    def __init__(self, room, done):
        super().__init__()
        self.room, self.done, self.days, self.signed = room, done, [room.day], {}
        self.at = room.day  # the day that is being worked on
        self.desks = {
            name: accounts.log_in(self.connect(), name, room.PASSWORD)
            for name in ("reporter", "editor", "deputy")
        }
        self.last = self.desks["reporter"]

    def connect(self):
        return Ledger(self.room.path, now=lambda: self.room.now)

    def teardown(self):
        for desk in (self.room.editor, *self.desks.values()):
            desk.ledger.close()
        assert verify(self.room.path).faults == []

    @contextmanager
    def step(self, name, who):
        """A refusal is as good as a success, if it leaves no trace. Yields the desk, perhaps out of date."""
        self.last = desk = self.desks[who]
        before = desk.ledger.journal.head()
        try:
            yield desk
        except (RefusedError, BadInputError):
            assert desk.ledger.journal.head() == before
        self.done[name] += desk.ledger.journal.head() != before

    def report(self, terms):
        heard = terms["trade_time"] and at(self.at, terms["trade_time"])
        is_mix = terms["product"] == "e10"
        return self.room.report(**terms, trade_date=self.at, reported_at=heard, retail_mix=is_mix)

    def pick(self, desk, which, fitting=lambda day, held: not held.voided):
        """From what this person last saw."""
        day = desk.day(self.at)
        if not (found := [held.report for held in day.content.held.values() if fitting(day, held)]):
            raise RefusedError("Nothing to pick")
        return found[which % len(found)]

    @initialize(first=st.lists(TERMS, min_size=4, max_size=10))
    def morning(self, first):
        self.room.market("135.00", "135.10", "135.20")
        self.import_file("reporter", first)

    @rule(who=WHO, terms=TERMS, other_side=st.booleans())
    def enter(self, who, terms, other_side):
        for source in (terms["source"], *[terms["buyer"] or "Eibe"] * other_side):
            with self.step("enter", who) as desk:
                reports.enter(desk, self.report(terms | {"source": source}))

    @rule(who=WHO, which=WHICH, change=CHANGE)
    def edit(self, who, which, change):
        with self.step("edit", who) as desk:
            reports.edit(desk, self.pick(desk, which), **change)

    @rule(who=WHO, which=WHICH, and_back=st.booleans())
    def void(self, who, which, and_back):
        with self.step("void", who) as desk:
            reports.void(desk, [self.pick(desk, which)], "A slip")
        if and_back:
            self.is_as_from_scratch()
            with self.step("restore", who) as desk:
                reports.restore(desk, [self.pick(desk, which, lambda _, held: held.voided)])

    @rule(who=WHO, and_redo=st.booleans())
    def undo(self, who, and_redo):
        with self.step("undo", who) as desk:
            reports.undo(desk)
        if and_redo:
            self.is_as_from_scratch()
            with self.step("redo", who) as desk:
                reports.redo(desk)

    @rule(who=WHO, rows=st.lists(TERMS, min_size=1, max_size=4), spoilt=st.booleans())
    def import_file(self, who, rows, spoilt=False):
        """A spoilt last row makes the action roll back after it has written."""
        rows = [self.report(terms) for terms in (*rows, *[rows[0] | {"source": " "}] * spoilt)]
        with self.step("import", who) as desk:
            importing.import_files(desk, Files([Loaded("f", rows, [], ["row"] * len(rows))]), keep_late=True)

    @rule(who=WHO, which=WHICH, flag=of([Flag("unusual"), Flag("related-parties"), Flag("credit"), None]))
    def flag(self, who, which, flag):
        with self.step("flag", who) as desk:
            reports.flag(desk, [self.pick(desk, which)], flag)

    @rule(who=WHO, which=WHICH, how=of(["clear", "escalate"]))
    def settle(self, who, which, how):
        with self.step(how, who) as desk:
            warned = self.pick(desk, which, lambda day, held: day.warnings_on(held.report.id))
            getattr(rulings, how)(desk, self.at, [warned.id], "Rang back")

    @rule(who=WHO, which=WHICH, ruling=of(["exclude", "include"]))
    def give_ruling(self, who, which, ruling):
        with self.step("rule", who) as desk:
            rulings.rule(desk, self.at, [self.pick(desk, which).id], ruling, "Looked at it")

    @rule(who=WHO, market=MARKET, price=PRICE)
    def judge(self, who, market, price):
        with self.step("judge", who) as desk:
            if market in desk.day(self.at).content.judgements:
                markets.withdraw_judgement(desk, self.at, market, "Deals came")
            else:
                values = {"vdip": price, "low": price - 1, "high": price + 1}
                markets.judge(desk, self.at, market, values, "Too thin", "Calls")

    @rule(who=WHO, market=MARKET)
    def offers(self, who, market):
        with self.step("offers", who) as desk:
            markets.let_offers_in(desk, self.at, market, market not in desk.day(self.at).content.with_offers)

    @rule(who=WHO, which=INPUT, value=of(["0.40", "1.10", "0.95"]))
    def key_input(self, who, which, value):
        row = MarketInput(day=self.at, series=which[0], key=which[1], value=Decimal(value))
        with self.step("input", who) as desk:
            inputs.set_inputs(desk, [row], "Read off")

    @rule(who=WHO, name=FIRM, other=FIRM, merge=st.booleans())
    def companies(self, who, name, other, merge):
        with self.step("merge" if merge else "company", who) as desk:
            if merge:
                sources.merge_companies(desk, name, other, "One firm")
            else:
                sources.set_company(desk, Company(name, "Holding"))

    @rule(who=WHO)
    def prisma(self, who):
        self.include_doubted("editor")
        with self.step("prisma", who) as desk:
            releases.release_prisma(desk, self.at, "prisma-1", "It was wrong")

    @rule(who=WHO, sent_back=st.booleans())
    def submit(self, who, sent_back=False):
        with self.step("submit", who) as desk:
            signing.submit(desk, self.at)
        if sent_back:
            with self.step("send-back", "editor") as desk:
                signing.send_back(desk, self.at, "Look again")

    def include_doubted(self, who):
        with self.step("rule", who) as desk:
            desk.ledger.catch_up()
            doubted = [item.report_id for item in desk.day(self.at).open_items if item.report_id]
            rulings.rule(desk, self.at, doubted, "include", "Confirmed")

    @rule(who=EDITOR)
    def sign(self, who):
        self.include_doubted(who)
        self.submit("reporter")
        is_correction = self.desks[who].day(self.at).record.correction
        with self.step("sign-correction" if is_correction else "sign", who) as desk:
            day = desk.day(self.at)
            entry = signing.sign_off(desk, self.at, self.room.PASSWORD, day.fingerprint, "Late", "In line")
            self.signed[self.at, entry.event().version] = {key: f.value for key, f in day.figures.items()}

    @rule(
        which=WHICH,
        price=PRICE,
        cause=of(["clerical", "calculation"]),
        then=of(["sign", "sign", "drop", "record", ""]),
    )
    def correct(self, which, price, cause, then):
        if not self.signed:
            self.sign("editor")
        self.turn_to(which)
        with self.step("open-correction", "reporter") as desk:
            corrections.open_correction(desk, self.at, cause, "A slip")
        self.edit("reporter", which, {"price": price})
        self.is_as_from_scratch()
        if then == "sign":
            self.sign("editor")
        elif then:
            with self.step("end-correction", "deputy") as desk:
                (corrections.drop_correction if then == "drop" else corrections.record_only)(
                    desk, self.at, "No"
                )

    @rule(signed=st.booleans(), first=st.lists(TERMS, min_size=3, max_size=6))
    def next_day(self, signed, first):
        if signed:
            self.sign("deputy")
        self.room.set_clock(self.room.ledger.register.calendar.following(self.days[-1]))
        self.days.append(self.room.day)
        self.at = self.room.day
        self.import_file("reporter", first)

    @rule(which=WHICH)
    def turn_to(self, which):
        self.at = self.days[-1 - which % len(self.days)]

    @invariant()
    def is_as_from_scratch(self):
        """The editor follows every step, as an open window does. The others catch up only when they act."""
        with self.connect() as fresh:
            for day in {self.at, self.days[-1]}:
                expected = open_day(fresh, day)
                scratch = Assessment(expected.evidence)
                for desk in (self.desks["editor"], self.last):
                    desk.ledger.catch_up()
                    live = desk.day(day)
                    assert shown(live) == shown(expected)
                    assert board(live.assessment) == board(scratch)
                    assert live.assessment.findings == scratch.findings
                    assert live.assessment.tape.reasons == scratch.tape.reasons
                    assert live.assessment.unpriced == scratch.unpriced

    @invariant()
    def no_signed_figure_has_changed(self):
        editor = self.desks["editor"]
        editor.ledger.catch_up()
        for (day, version), figures in self.signed.items():
            signatures = editor.ledger.record(day).signatures
            assert signatures[version - 1].event.values == figures
            rows = editor.ledger.tables.read(day, version)["figures"]
            assert {tuple(row[2:6]): Decimal(row[6]) for row in rows} == figures
            if version == len(signatures) and editor.day(day).state == "signed":
                assert {key: figure.value for key, figure in editor.day(day).figures.items()} == figures


@pytest.mark.file_store
def test_the_board_equals_a_calculation_from_scratch_and_signed_figures_stand(room, tmp_path):
    done, numbers = Counter(), count()
    run_state_machine_as_test(
        lambda: Days(type(room)(tmp_path / f"{next(numbers)}.sqlite"), done),
        settings=settings(
            max_examples=4,
            stateful_step_count=30,
            phases=[Phase.generate],  # shrinking would take many minutes
            suppress_health_check=list(HealthCheck),
        ),
    )
    assert done["sign"], done


def test_each_step_of_the_machine_can_take_effect(room):
    """Chance does not reach every step in every run, and a step that is always refused would test nothing."""
    done, north, price = Counter(), Market("diesel", "north"), Decimal("136.00")
    deal = {"source": "Dohle", "buyer": "", "product": "diesel", "price": price, "trade_time": time(10)}
    days = Days(room, done)
    for step, *arguments in (
        (days.morning, [deal, deal | {"source": "Eibe"}, deal | {"source": "Fichte"}]),
        (days.enter, "deputy", deal, True),
        (days.edit, "reporter", 0, {"volume": Decimal(30)}),
        (days.undo, "reporter", True),
        (days.void, "editor", 1, True),
        (days.flag, "reporter", 2, Flag("unusual")),
        (days.settle, "reporter", 0, "clear"),
        (days.settle, "reporter", 0, "escalate"),
        (days.give_ruling, "deputy", 3, "exclude"),
        (days.judge, "reporter", north._replace(region="west"), price),
        (days.offers, "editor", north._replace(product="e5")),
        (days.key_input, "reporter", ("eurusd", ""), "1.10"),
        (days.companies, "reporter", "Alder", "", False),
        (days.companies, "editor", "Birke", "Alder", True),
        (days.prisma, "reporter"),
        (days.submit, "reporter", True),
        (days.next_day, True, [deal]),
        (days.correct, 1, price, "clerical", "drop"),
        (days.correct, 1, price, "clerical", "sign"),
    ):
        step(*arguments)
        days.is_as_from_scratch()
        days.no_signed_figure_has_changed()
    days.teardown()
    assert [step for step, times in done.items() if not times] == [] and len(done) == 23
