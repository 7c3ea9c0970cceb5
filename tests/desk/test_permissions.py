"""Every action, in every role and every state of the day."""

import inspect
import pkgutil
from datetime import date, time
from decimal import Decimal
from functools import partial
from importlib import import_module

import pytest
from msgspec import structs

import omr_desk.desk
from omr_desk.assess.cases import Case
from omr_desk.desk.access import accounts
from omr_desk.desk.access.session import Desk
from omr_desk.desk.actions import (
    calls,
    cases,
    complaints,
    contacts,
    corrections,
    inputs,
    markets,
    reports,
    rulings,
    signing,
    sources,
    tax_steps,
)
from omr_desk.desk.actions.receiving import importing, inbox, inbox_looks
from omr_desk.desk.actions.sending import editorial, publishing, releases, sealing, subscribers
from omr_desk.desk.actions.setting_up import controls, desks, rulebooks
from omr_desk.desk.files.file_set import Files
from omr_desk.desk.state.inbox import item_of
from omr_desk.desk.views import track_record
from omr_desk.desk.views.companies import contacts_of
from omr_desk.desk.views.contacts import address_book
from omr_desk.desk.views.journal import audit, journal_text
from omr_desk.desk.views.originals import original_of
from omr_desk.desk.views.published import editions
from omr_desk.intake.loaded import Loaded
from omr_desk.market.clock import at
from omr_desk.market.companies import Company
from omr_desk.market.contacts import Contact
from omr_desk.market.errors import RefusedError
from omr_desk.market.figure import Figure
from omr_desk.market.inputs import MarketInput
from omr_desk.market.published.editorial import Announcement
from omr_desk.market.published.subscribers import Subscriber
from omr_desk.market.report import Flag
from omr_desk.market.rulebook import shipped_rulebook
from omr_desk.market.vocabulary import Market
from omr_desk.store import deliveries

DAY = date(2026, 3, 2)
NORTH, WEST, SOUTH = (Market("diesel", region) for region in ("north", "west", "south"))
JUDGED = {"vdip": Decimal(135), "low": Decimal(134), "high": Decimal(136)}
RATE = MarketInput(day=DAY, series="eurusd", value=Decimal("1.10"))
TAX = MarketInput(day=DAY, series="energy-tax", key="diesel", value=Decimal("47.04"))
EARLIER = Figure(date(2026, 2, 2), "daily", "diesel", "north", "vdip", Decimal(130))
ANNOUNCED = Announcement("schedule", DAY, date(2026, 4, 2), "No report on Good Friday.")
NO_CASE = Case("routine", ())

STATES = ("draft", "returned", "submitted", "signed", "correcting", "correction-submitted")
ALWAYS = set(STATES)
OPEN = ALWAYS - {"signed"}
FIRST_TIME = {"draft", "returned", "submitted"}
CORRECTING = {"correcting", "correction-submitted"}
SUBMITTED = {"submitted", "correction-submitted"}
NEWSROOM, EDITOR, ADMIN = {"reporter", "editor"}, {"editor"}, {"admin"}


def file_of(report):
    return Files([Loaded("deals.csv", [report], [], ["deals.csv, row 1"])])


def sign(desk, day, s):
    return signing.sign_off(desk, day, s.PASSWORD, s.view().fingerprint, accepting_all="Fine")


def arrive(desk, name):
    rate = b"date,series,key,value\n2026-03-03,eurusd,,1.085\n"
    inbox.record_arrival(desk, name, name, rate, at(DAY, time(19)), "A folder", name)


def take_item(desk, s):
    [part] = inbox_looks.look_at(s.reporter, item_of(s.ledger, "waiting")).parts
    inbox.take(desk, "waiting", [inbox.Settled(part.read)])


def countersign(desk, s):
    markets.leave_unassessed(s.deputy, DAY, [NORTH], "Too thin")
    controls.countersign(desk, DAY)


def with_own_step(act):
    """Undo and redo take back one's own steps, so the person is handed the reporter's."""

    def run(desk, s):
        desk.undo_steps, desk.redo_steps = list(s.reporter.undo_steps), list(s.reporter.redo_steps)
        act(desk)

    return run


UHU = Subscriber("Uhu", ("inland",), ("csv",)), deliveries.Destination("uhu@uhu.example")


def subscribed(s):
    """A parcel for a new subscriber, which was sent once and waits again."""
    subscribers.set_subscriber(s.editor, *UHU)
    parcel = deliveries.Parcel(subscribers.subscriber_named(s.editor, "Uhu"), "inland", DAY, "report")
    deliveries.put_order(s.ledger.database, deliveries.Order(parcel, "", s.now, "", False, 0, s.now))
    deliveries.log(s.ledger.database, deliveries.Delivery(parcel, s.now, "", "", 1, "csv", "sent", ""))
    return parcel


# action: (who may, in which states, how it is tried)
TABLE = {
    reports.save: (NEWSROOM, OPEN, lambda d, s: reports.save(d, [s.report("Eibe")])),
    reports.keep_late: (NEWSROOM, ALWAYS - FIRST_TIME, lambda d, s: reports.keep_late(d, s.report("Eibe"))),
    sources.retract_influence: (
        EDITOR,
        ALWAYS,
        lambda d, s: sources.retract_influence(d, "Alder", "Mistaken"),
    ),
    calls.note_call: (NEWSROOM, OPEN, lambda d, s: calls.note_call(d, DAY, 1, "Ulme", "nothing")),
    desks.add_desk: (
        EDITOR | ADMIN,
        ALWAYS,
        lambda d, s: desks.add_desk(d, shipped_rulebook("european-products-2012")),
    ),
    # The inland desk has nothing to narrow, so here it is refused to everyone.
    desks.narrow: (NEWSROOM, set(), lambda d, s: desks.narrow(d, DAY, NORTH, time(16), "Crude rose")),
    reports.edit: (NEWSROOM, OPEN, lambda d, s: reports.edit(d, s.plain, note="Rang back")),
    reports.flag: (NEWSROOM, OPEN, lambda d, s: reports.flag(d, [s.plain], Flag("unusual"))),
    reports.void: (NEWSROOM, OPEN, lambda d, s: reports.void(d, [s.plain], "Twice")),
    reports.restore: (NEWSROOM, OPEN, lambda d, s: reports.restore(d, [s.voided])),
    reports.undo: (NEWSROOM, OPEN, with_own_step(reports.undo)),
    reports.redo: (NEWSROOM, OPEN, with_own_step(reports.redo)),
    importing.import_files: (
        NEWSROOM,
        FIRST_TIME,
        lambda d, s: importing.import_files(d, file_of(s.report("Eibe"))),
    ),
    importing.load_prices: (EDITOR, ALWAYS, lambda d, s: importing.load_prices(d, [EARLIER], "old.csv")),
    rulings.clear: (NEWSROOM, {"draft"}, lambda d, s: rulings.clear(d, DAY, [s.doubted.id], "Checked")),
    rulings.escalate: (NEWSROOM, OPEN, lambda d, s: rulings.escalate(d, DAY, [s.plain.id], "Look")),
    rulings.rule: (EDITOR, OPEN, lambda d, s: rulings.rule(d, DAY, [s.plain.id], "exclude", "Odd")),
    rulings.admit: (EDITOR, FIRST_TIME, lambda d, s: rulings.admit(d, DAY, [s.late.id], "Line was down")),
    rulings.record_finding: (
        EDITOR,
        OPEN,
        lambda d, s: rulings.record_finding(d, DAY, s.plain.id, "linkage", "None"),
    ),
    markets.let_offers_in: (NEWSROOM, OPEN, lambda d, s: markets.let_offers_in(d, DAY, NORTH)),
    markets.judge: (NEWSROOM, OPEN, lambda d, s: markets.judge(d, DAY, WEST, JUDGED, "Quiet", "Barges")),
    markets.leave_unassessed: (
        NEWSROOM,
        OPEN,
        lambda d, s: markets.leave_unassessed(d, DAY, [WEST], "Quiet"),
    ),
    markets.withdraw_judgement: (
        NEWSROOM,
        OPEN,
        lambda d, s: markets.withdraw_judgement(d, DAY, SOUTH, "Wrong"),
    ),
    markets.accept: (
        EDITOR,
        OPEN,
        lambda d, s: markets.accept(d, DAY, [i for i in s.view().open_items if not i.report_id], "Fine"),
    ),
    cases.accept_case: (EDITOR, OPEN, lambda d, s: cases.accept_case(d, s.view(), NO_CASE, "Fine")),
    cases.exclude_step: (EDITOR, OPEN, lambda d, s: cases.exclude_step(d, s.view(), NO_CASE, "Law")),
    cases.apply_mends: (NEWSROOM, ALWAYS, lambda d, s: cases.apply_mends(d, [])),
    markets.accept_all: (EDITOR, OPEN, lambda d, s: markets.accept_all(d, DAY, "Fine")),
    releases.release_prisma: (NEWSROOM, OPEN, lambda d, s: releases.release_prisma(d, DAY, "prisma-1")),
    releases.release_stamp: (NEWSROOM, OPEN, lambda d, s: releases.release_stamp(d, DAY, time(9))),
    tax_steps.decide_step: (
        EDITOR,
        ALWAYS,
        lambda d, s: tax_steps.decide_step(d, date(2026, 5, 1), True, "Law"),
    ),
    editorial.set_publisher: (EDITOR | ADMIN, ALWAYS, lambda d, s: editorial.set_publisher(d, "Preisdienst")),
    editorial.set_comment: (EDITOR, OPEN, lambda d, s: editorial.set_comment(d, DAY, "A quiet day.")),
    editorial.announce: (EDITOR, ALWAYS, lambda d, s: editorial.announce(d, ANNOUNCED)),
    editorial.withdraw_announcement: (
        EDITOR,
        ALWAYS,
        lambda d, s: editorial.withdraw_announcement(d, editorial.announce(s.editor, ANNOUNCED), "Early"),
    ),
    inputs.set_inputs: (NEWSROOM, OPEN, lambda d, s: inputs.set_inputs(d, [RATE])),
    inputs.replace_input: (EDITOR, OPEN, lambda d, s: inputs.replace_input(d, None, TAX)),
    inputs.confirm_input: (EDITOR, ALWAYS, lambda d, s: inputs.confirm_input(d, TAX, "The statute")),
    inputs.confirm_rate: (
        EDITOR,
        ALWAYS,
        lambda d, s: inputs.confirm_rate(d, "ebv", date(2012, 4, 1), "Invoice"),
    ),
    inputs.set_publication_day: (
        EDITOR,
        FIRST_TIME,
        lambda d, s: inputs.set_publication_day(d, DAY, False, "Strike"),
    ),
    signing.submit: (NEWSROOM, OPEN - SUBMITTED, lambda d, s: signing.submit(d, DAY)),
    signing.take_over: (EDITOR, {"returned"}, lambda d, s: signing.take_over(d, DAY, "Gone home")),
    signing.send_back: (EDITOR, SUBMITTED, lambda d, s: signing.send_back(d, DAY, "Ring again")),
    signing.sign_off: (EDITOR, SUBMITTED, lambda d, s: sign(d, DAY, s)),
    corrections.open_correction: (
        NEWSROOM,
        {"signed"},
        lambda d, s: corrections.open_correction(d, DAY, "clerical", "Typo"),
    ),
    corrections.record_only: (
        EDITOR,
        {"correcting"},
        lambda d, s: corrections.record_only(d, DAY, "No effect"),
    ),
    corrections.drop_correction: (
        NEWSROOM,
        CORRECTING,
        lambda d, s: corrections.drop_correction(d, DAY, "My error"),
    ),
    rulebooks.adopt_rulebook: (
        EDITOR,
        ALWAYS,
        lambda d, s: rulebooks.adopt_rulebook(d, shipped_rulebook("omr-2019"), DAY, "Agreed"),
    ),
    rulebooks.replay: (
        EDITOR,
        ALWAYS,
        lambda d, s: list(rulebooks.replay(d, shipped_rulebook("omr-2019"), DAY, DAY)),
    ),
    subscribers.set_subscriber: (EDITOR, ALWAYS, lambda d, s: subscribers.set_subscriber(d, *UHU)),
    subscribers.remove_subscriber: (
        EDITOR,
        ALWAYS,
        lambda d, s: subscribers.remove_subscriber(d, subscribed(s)[0]),
    ),
    subscribers.subscribers_of: (NEWSROOM, ALWAYS, lambda d, s: subscribers.subscribers_of(d)),
    subscribers.set_mail_server: (
        EDITOR | ADMIN,
        ALWAYS,
        lambda d, s: subscribers.set_mail_server(d, "smtp://localhost", "a@b.example"),
    ),
    publishing.publish: (NEWSROOM, ALWAYS - FIRST_TIME, lambda d, s: publishing.publish(d, DAY)),
    publishing.send_again: (NEWSROOM, ALWAYS, lambda d, s: publishing.send_again(d, subscribed(s))),
    publishing.try_now: (NEWSROOM, ALWAYS, lambda d, s: publishing.try_now(d)),
    publishing.give_up: (EDITOR, ALWAYS, lambda d, s: publishing.give_up(d, subscribed(s), "Gone")),
    sealing.create_key: (EDITOR, ALWAYS, lambda d, s: sealing.create_key(d)),
    sources.set_company: (NEWSROOM, ALWAYS, lambda d, s: sources.set_company(d, Company("Eibe"))),
    sources.merge_companies: (
        EDITOR,
        ALWAYS,
        lambda d, s: sources.merge_companies(d, "Birke", "Alder", "Same"),
    ),
    sources.set_contact: (
        NEWSROOM,
        ALWAYS,
        lambda d, s: sources.set_contact(d, "Alder", "Desk", "trader", True),
    ),
    contacts.save_contact: (NEWSROOM, ALWAYS, lambda d, s: contacts.save_contact(d, Contact("Eibe", "Desk"))),
    contacts.erase_details: (NEWSROOM, ALWAYS, lambda d, s: contacts.erase_details(d, "Alder", "Desk")),
    address_book: (NEWSROOM, ALWAYS, lambda d, s: address_book(d)),
    inbox.add_place: (EDITOR, ALWAYS, lambda d, s: inbox.add_place(d, str(s.folder))),
    inbox.remove_place: (EDITOR, ALWAYS, lambda d, s: inbox.remove_place(d, "imaps://deals@desk.example")),
    inbox.record_arrival: (NEWSROOM, ALWAYS, lambda d, s: arrive(d, "third")),
    inbox.take: (NEWSROOM, ALWAYS, take_item),
    inbox.set_aside: (NEWSROOM, ALWAYS, lambda d, s: inbox.set_aside(d, ["waiting"], "Spam")),
    inbox.put_back: (NEWSROOM, ALWAYS, lambda d, s: inbox.put_back(d, "aside")),
    original_of: (NEWSROOM, ALWAYS, lambda d, s: original_of(d, item_of(s.ledger, "aside"))),
    contacts_of: (NEWSROOM, ALWAYS, lambda d, s: contacts_of(d, "Alder")),
    sources.note_influence: (NEWSROOM, ALWAYS, lambda d, s: sources.note_influence(d, "Alder", "Pressed")),
    sources.put_query: (NEWSROOM, ALWAYS, lambda d, s: sources.put_query(d, "Alder", "Why?")),
    sources.answer_query: (NEWSROOM, ALWAYS, lambda d, s: sources.answer_query(d, s.query, "Because")),
    complaints.log_complaint: (
        NEWSROOM,
        ALWAYS,
        lambda d, s: complaints.log_complaint(d, DAY, NORTH, "Uhu", "High"),
    ),
    complaints.assign_complaint: (
        EDITOR,
        ALWAYS,
        lambda d, s: complaints.assign_complaint(d, s.complaint, "admin"),
    ),
    complaints.close_complaint: (
        EDITOR,
        ALWAYS,
        lambda d, s: complaints.close_complaint(d, s.complaint, "Unfounded"),
    ),
    controls.set_controls: (EDITOR | ADMIN, ALWAYS, lambda d, s: controls.set_controls(d, True, "Audit")),
    controls.countersign: (NEWSROOM, OPEN, countersign),
    accounts.add_account: (
        ADMIN,
        ALWAYS,
        lambda d, s: accounts.add_account(d, "new", s.PASSWORD, ["reporter"]),
    ),
    accounts.change_account: (ADMIN, ALWAYS, lambda d, s: accounts.change_account(d, "deputy", ["reporter"])),
    accounts.reset_password: (
        ADMIN,
        ALWAYS,
        lambda d, s: accounts.reset_password(d, "deputy", "something else"),
    ),
    accounts.change_password: (
        NEWSROOM | ADMIN,
        ALWAYS,
        lambda d, s: accounts.change_password(d, s.PASSWORD, "something else"),
    ),
    Desk.day: (NEWSROOM, ALWAYS, lambda d, s: d.day(DAY)),
    journal_text.search_journal: (NEWSROOM, ALWAYS, lambda d, s: list(journal_text.search_journal(d))),
    journal_text.report_history: (NEWSROOM, ALWAYS, lambda d, s: journal_text.report_history(d, s.plain.id)),
    track_record.track_records: (NEWSROOM, ALWAYS, lambda d, s: track_record.track_records(d, DAY)),
    editions.edition: (NEWSROOM | ADMIN, ALWAYS, lambda d, s: editions.edition(s.ledger, DAY, d, draft=True)),
    audit.write_audit: (
        EDITOR,
        ALWAYS,
        lambda d, s: audit.write_audit(d, DAY, s.folder / "audit.xlsx"),
    ),
}


def stage(s, state):
    friday, tick = (
        date(2026, 2, 27),
        partial(MarketInput, series="ice-gasoil-tick", key="2026-03", at=time(9)),
    )
    ticks = [tick(day=day, value=Decimal(700)) for day in (friday, DAY)]
    inputs.set_inputs(s.reporter, [*ticks, MarketInput(day=friday, series="eurusd", value=Decimal(1))])
    importing.load_prices(s.editor, [structs.replace(EARLIER, day=friday)], "friday.csv")
    s.plain, other, s.doubted = s.market("135.00", "135.10", "135.20", reported_at=s.now.replace(hour=10))
    s.doubted = reports.edit(s.reporter, s.doubted, reported_at=s.now, flags=(Flag("unusual"),))
    s.voided, s.late = s.deal("Dohle"), s.deal("Fichte", trade_time=time(17, 30))
    reports.void(s.reporter, [s.voided], "Wrong market")
    markets.leave_unassessed(s.editor, DAY, [SOUTH], "Refinery shut")
    importing.import_files(s.reporter, Files(inputs=[Loaded("inputs.csv", [TAX], [], ["row 1"])]))
    sources.note_influence(s.reporter, "Alder", "Pressed")
    contacts.save_contact(s.reporter, Contact("Alder", "Desk", ("040 123",)))
    inbox.add_place(s.editor, "imaps://deals@desk.example")  # never fetched from
    arrive(s.reporter, "waiting")
    arrive(s.reporter, "aside")
    inbox.set_aside(s.reporter, ["aside"], "Spam")
    s.query = sources.put_query(s.reporter, "Alder", "Is it spot?")
    s.complaint = complaints.log_complaint(s.reporter, DAY, NORTH, "Uhu", "Too high")
    complaints.assign_complaint(s.editor, s.complaint, "An outside auditor")
    s.deal("Ginkgo", location="Leuna")
    s.deal("Hasel", location="Leuna")
    reports.undo(s.reporter)
    if state == "draft":
        return
    rulings.clear(s.reporter, DAY, [s.doubted.id], "Checked")
    signing.submit(s.reporter, DAY)
    if state == "returned":
        reports.edit(s.deputy, other, volume=Decimal(120))
    if state in ("returned", "submitted"):
        return
    s.sign()
    if state != "signed":
        corrections.open_correction(s.reporter, DAY, "clerical", "Typo")
    if state == "correction-submitted":
        reports.edit(s.deputy, other, price=Decimal("135.40"))
        signing.submit(s.reporter, DAY)


class RollBack(Exception):
    pass


@pytest.mark.parametrize("role", ["reporter", "editor", "admin", "closed"])
@pytest.mark.parametrize("state", STATES)
def test_who_may_do_what_when(room, state, role):
    stage(room, state)
    if role == "closed":
        accounts.change_account(room.admin, "deputy", ["reporter", "editor", "admin"], active=False)
    name = "deputy" if role == "closed" else role
    done, allowed = set(), set()
    for function, (roles, states, attempt) in TABLE.items():
        published = function is editions.edition and state == "signed"  # needs no account at all
        if (role in roles and state in states) or published:
            allowed.add(function.__qualname__)
        seen = room.ledger.seen
        try:
            with room.ledger.transaction():
                attempt(Desk(room.ledger, name), room)
                done.add(function.__qualname__)
                raise RollBack
        except (RefusedError, RollBack):
            assert room.ledger.journal.head()[0] == room.ledger.seen == seen
    assert done == allowed


def test_the_table_lists_every_action():
    found = {
        function
        for module in pkgutil.walk_packages(omr_desk.desk.__path__, "omr_desk.desk.")
        for function in vars(import_module(module.name)).values()
        if inspect.isfunction(function) and function.__code__.co_qualname.startswith("action.")
    }
    assert len(found) > 40
    assert found <= TABLE.keys()
