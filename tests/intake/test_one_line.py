from dataclasses import replace
from datetime import date, time
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from omr_desk.intake.one_line import Context, Lexicon, answered, is_chat, one_per_line, read_line, read_lines
from omr_desk.market.clock import at
from omr_desk.market.companies import Companies, Company
from omr_desk.market.errors import BadInputError
from omr_desk.market.report import Report
from omr_desk.market.vocabulary import shipped_vocabulary

DAY = date(2026, 3, 2)
ALDER, BIRKE = "Alder Mineralöl", "Birke Energie"
LEXICON = Lexicon(
    shipped_vocabulary(),
    Companies([Company(ALDER, aliases=("Alder",)), Company("Alder Wärme"), Company(BIRKE)]),
    ["Cedar", "Hambuche Handel", "Drossel Heizöl"],
    [("Cedar", "Einkauf Nord")],
)
LEVELS = {"heating-oil": Decimal(98), "diesel": Decimal(135), "e5": Decimal(150), "e10": Decimal(150)}
NO_CALL = Context(DAY, LEXICON, level=LEVELS.get)
KEPT = {"source": ALDER, "contact": "Verkauf", "product": "heating-oil", "location": "Hamburg"}
CALL = replace(NO_CALL, call=KEPT | {"price": Decimal(1), "volume": Decimal(1), "buyer": BIRKE})


def report(**terms):
    terms = KEPT | {"price": "98.40", "volume": "90"} | terms
    numbers = {n: terms[n] and Decimal(terms[n]) for n in ("price", "volume", "differential") if n in terms}
    return Report(trade_date=DAY, **terms | numbers)


def march(day):
    return date(2026, 3, day)


def answer(text, label, context=CALL):
    [choice] = [choice for choice in read_line(text, context).question.choices if choice.label == label]
    return read_line(choice.line, context)


@pytest.mark.parametrize(
    ("text", "terms"),
    [
        ("hel hh 90 98,40 alder>birke +14", {"seller": ALDER, "buyer": BIRKE, "loading_to": march(16)}),
        ("98.40 90", {}),
        ("90 98,4", {}),
        ("30 98", {"volume": "30", "price": "98"}),
        ("32,5 98", {"volume": "32.5", "price": "98"}),
        ("90 cbm Heizöl ab Hamburg zu 98,40 €/100l.", {}),
        ("90m³ heating oil in Hamburg @98.40", {}),
        ("32.000 l 98,40", {"volume": "32"}),
        ("32 000 l, 98,40", {"volume": "32"}),
        ("1\u00a0250 cbm 98,40", {"volume": "1250"}),
        ("dk Frankfurt/Main 90 135,10", {"product": "diesel", "location": "Frankfurt", "price": "135.10"}),
        ("koeln godorf 90 98,40", {"location": "Köln-Godorf"}),
        ("karls 90 98,40", {"location": "Karlsruhe"}),
        ("Gebot 98,40", {"kind": "bid", "volume": None}),
        ("offer 90 98,40 10:15", {"kind": "offer", "trade_time": time(10, 15)}),
        ("90 98,40 1015", {"trade_time": time(10, 15)}),
        ("90 98,40 um 9.05 Uhr", {"trade_time": time(9, 5)}),
        ("90 98,40 erhalten 1030", {"reported_at": at(DAY, time(10, 30))}),
        ("+14 90 98,40 +1", {"loading_from": march(3), "loading_to": march(16)}),
        ("90 98,40 +1-14", {"loading_from": march(3), "loading_to": march(16)}),
        ("90 98,40 17.-20.3.", {"loading_from": march(17), "loading_to": march(20)}),
        ("90 98,40 ab 17.3. bis 20.3.", {"loading_from": march(17), "loading_to": march(20)}),
        ("90 98,40 ab 17.3.", {"loading_from": march(17)}),
        ("e10 90 −5,50 mix", {"product": "e10", "price": None, "differential": "-5.5", "retail_mix": True}),
        (
            "98 Ron +6,70 90 +6",
            {"product": "ron98", "price": None, "differential": "6.7", "loading_to": march(8)},
        ),
        ("98 90 +6,70", {"product": "ron98", "price": None, "differential": "6.7"}),
        ("90 98,40 frei Haus Termin off-spec", {"terms": "delivered", "contract": "term", "off_spec": True}),
        ("90 98,40 delivered mail", {"terms": "delivered", "channel": "email"}),
        ("90 98,40 # =wie <b>gestern</b>: dk 30", {"note": "=wie <b>gestern</b>: dk 30"}),
        ("90 98,40 >bi", {"buyer": BIRKE}),
        ("90 98,40 c < alder", {"seller": ALDER, "buyer": "Cedar"}),
        ("90 98,40 verkauft an birke", {"seller": ALDER, "buyer": BIRKE}),
        ("90 98,40 von alder an birke", {"seller": ALDER, "buyer": BIRKE}),
        ("90 98,40 morgen", {"loading_to": march(3)}),
        ("90 98,40 morgen übermorgen", {"loading_from": march(3), "loading_to": march(4)}),
        ("90 98,40 bought from cedar", {"seller": "Cedar", "buyer": ALDER}),
        ("90 98,40 drossel heizöl>alder", {"seller": "Drossel Heizöl", "buyer": ALDER}),
        ('90 98,40 >"Neu ""1"" GmbH"', {"buyer": 'Neu "1" GmbH'}),
        ('90 98,40 >"ce\u200bdar"', {"buyer": "Cedar"}),
        ("alder wärme: hel hh 90 98,40", {"source": "Alder Wärme", "contact": ""}),
        ("hel hh 90 98,40 einkauf:", {"source": "Cedar", "contact": "Einkauf Nord"}),
        ("hel @cedar hh 90 98,40", {"source": "Cedar", "contact": ""}),
    ],
)
def test_what_a_line_means_in_a_call(text, terms):
    read = read_line(text, CALL)
    assert (read.question, read.report) == (None, report(**terms))


@pytest.mark.parametrize(
    ("text", "where", "label", "terms"),
    [
        ("90 98", "98", "90 m³ at 98", {"price": "98"}),
        ("100 135,20", "135,20", "100 m³ at 135.20", {"price": "135.20", "volume": "100"}),  # dk forgotten?
        ("98,40 98,60", "98,40", "98.60 m³ at 98.40", {"volume": "98.6"}),
        ("32.000 98,40", "32.000", "32000 litres", {"volume": "32"}),
        ("1.250 98,40", "1.250", "1250 m³", {"volume": "1250"}),
        ("90 98, 40", "98, 40", "98,40", {}),
        ("930 90 98,40", "930", "Time 9:30", {"trade_time": time(9, 30)}),
        ("bid 98", "98", "Price 98", {"kind": "bid", "price": "98", "volume": None}),
        ("98 90 155,20", "98", "98 Ron", {"product": "ron98", "price": "155.20"}),
        ("e10 90 +6", "+6", "Differential", {"product": "e10", "price": None, "differential": "6"}),
        ("hamb 90 98,40", "hamb", "Hamburg", {}),
        ("90 98,40 ald>", "ald", ALDER, {"seller": ALDER}),
        ("90 98,40 >brike", "brike", BIRKE, {"buyer": BIRKE}),
        ("90 98,40 >Neu GmbH", "Neu GmbH", "New company “Neu GmbH”", {"buyer": "Neu GmbH"}),
        ("Hamburgg 90 98,40", "Hamburgg", "Hamburg", {}),
        ("90 wie gestern 98,40", "wie gestern", "Put it in the note", {"note": "wie gestern"}),
        ("2 tkw 64 98,40", "2 tkw", "Put it in the note", {"volume": "64", "note": "2 tkw"}),
        ("90 98,40 nicht fca", "nicht", "Leave it out", {}),
        ("90 98,40 to hamburg", "to", "Leave it out", {}),
        ("90 98,40 cedar", "cedar", "Buyer", {"buyer": "Cedar"}),
        ("90 98,40 von cedar", "von cedar", "Seller", {"seller": "Cedar"}),
        ("90 98,40 alder an birke", "alder", "Seller", {"seller": ALDER, "buyer": BIRKE}),
        ("90 98,40 >drossel heizöl", "drossel heizöl", "Drossel Heizöl", {"buyer": "Drossel Heizöl"}),
        ("hel dk 90 98,40", "dk", "hel", {}),
        ("90 98,40 2.3.", "2.3.", "Load from", {"loading_from": DAY}),
        ("90 98,40 birke>cedar", "", ALDER, {"seller": BIRKE, "buyer": "Cedar"}),
    ],
)
def test_what_is_unclear_is_asked_in_place(text, where, label, terms):
    read = read_line(text, CALL)
    assert read.report is None and text[slice(*read.question.span)] == where
    assert answer(text, label).report == report(**terms)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("90", "the price is missing"),
        ("98,40", "a deal needs a volume"),
        ("0 98,40", "above zero"),
        ("90 +6,70", "as a differential"),
        ("90 t 98,40", "does not fit"),
        ("2x30 98,40", "not understood"),
        ("2 Tkw 98,40", "in m³"),
        ("tübingen 90 98,40", "no location"),
        ("90 98,40-98,60", "not understood"),
        ("1e3 98,40", "not understood"),
        ("1 250 98,40", "What is “1”"),
        ("90 9840", "What is “9840”"),
        ("90 98,40 25:00", "not a time"),
        ("90 98,40 +14-1", "before it starts"),
        ("90 98,40 gekauft alder>birke", "disagree"),
        ("cedar: 90 98,40", "Which product"),  # another source keeps nothing
        ("x" * 501, "longer than 500"),
    ],
)
def test_a_line_that_is_no_report_says_why(text, words):
    read = read_line(text, CALL)
    assert read.report is None and words in read.question.text


def test_the_source_is_never_taken_from_the_parties_or_from_an_old_call():
    text = "hel hh 90 98,40 alder>birke"
    assert [choice.label for choice in read_line(text, NO_CALL).question.choices] == [ALDER, BIRKE]
    assert answer(text, BIRKE, NO_CALL).report.source == BIRKE
    assert read_line("cedar hel hh 90 98,40", NO_CALL).report.source == "Cedar"
    assert answer("90 98,40", ALDER, replace(CALL, is_calling=False)).report == report()


def test_with_no_price_to_go_by_only_cents_tell_price_from_volume():
    unknown = replace(CALL, level=lambda product: None)
    assert read_line("100 98,40", unknown).report == report(volume="100")
    assert read_line("30 98", unknown).question.text == "Which number is the price?"


def test_on_another_day_the_time_of_receipt_is_asked():
    earlier = replace(CALL, is_today=False)
    assert answer("90 98,40 10:15", "10:15", earlier).report.reported_at == at(DAY, time(10, 15))
    assert answer("90 98,40 # x", "Not known", earlier).report == report(note="x")


@pytest.mark.parametrize(
    "pasted",
    [
        "[10:15, 2.3.2026] Einkauf Nord: {}",
        "\u200e[02.03.26, 10:15:00] Einkauf Nord: {}\r\n",
        "02.03.26, 10:15 - Einkauf Nord: {}",
        "3/2/26, 10:15\u202fAM - Einkauf Nord: {}",
        "10:15 Einkauf Nord: {}",
        "(10:15:00) Einkauf Nord: {}",
        "[10:15] <Einkauf Nord> {}",
        "Einkauf Nord (10:15): {}",
        "Einkauf Nord, [02.03.2026 10:15]\n{}",
        "[10:15] Einkauf Nord\n\n{}",
        "Einkauf Nord  10:15\n{}",
    ],
)
def test_a_chat_gives_time_sender_and_channel(pasted):
    text = pasted.format("HEL Hamburg 90 cbm 98,40")
    [read] = read_lines(one_per_line(text), NO_CALL)
    sent = {"trade_time": time(10, 15), "reported_at": at(DAY, time(10, 15)), "channel": "messenger"}
    assert is_chat(text) and read.report == report(source="Cedar", contact="Einkauf Nord", **sent)


def test_a_spreadsheets_row_and_a_plain_line_are_no_chat():
    assert not is_chat("Alder\tHEL\tKöln\t98,40\t30\t10:15") and not is_chat("alder: hel hh 90 98,40 10:15")


def test_a_sender_is_asked_for_once_and_a_chats_words_are_no_abbreviations():
    text = one_per_line(
        "[10:15] Dispo Birke: Moin 🙂\n[10:16] Dispo Birke: hel hh 90 98,40\ndie 60 98,50\n"
        "[10:17] Dispo Birke: ok 30 98,60\n[10:18, 27.2.2026] Dispo Birke: 30 98,70"
    )
    asked = []
    for number, label in ((1, BIRKE), (2, "Leave it out"), (3, "Leave it out"), (4, "Leave the line out")):
        read = read_lines(text, NO_CALL)
        asked.append(text.split("\n")[number][slice(*read[number].question.span)])
        text = answered(
            text, read, number, next(c for c in read[number].question.choices if c.label == label)
        )
    assert asked == ["Dispo Birke", "die", "ok", "10:18, 27.2.2026"]
    read = read_lines(text, NO_CALL)
    assert not any(each.question for each in read)
    assert [(r.source, r.contact, r.product, r.volume) for each in read if (r := each.report)] == [
        (BIRKE, "Dispo Birke", "heating-oil", volume) for volume in (90, 60, 30)
    ]


def test_a_source_in_doubt_is_not_shown_as_the_last_caller():
    assert read_line("[10:15] Dispo: 90 98,40", CALL).values.keys().isdisjoint(KEPT)


def test_in_a_chat_a_company_needs_its_whole_first_word():
    assert read_line("[10:15] Alder: 90 98,40 an Birke", CALL).report.buyer == BIRKE
    assert read_line("[10:15] Alder: 90 98,40 an Bir", CALL).question.text == "Which company is “Bir”?"


def test_too_many_lines_are_refused():
    with pytest.raises(BadInputError, match="More than 200 lines"):
        read_lines("90 98,40\n" * 200, CALL)


# Each way to say a thing, with what it says. Some are unclear, and may only be asked about.
WAYS = [
    {"hel": {}, "Heizöl": {}, "heating oil": {}, "": {}, "dk": {"product": "diesel"}},
    {"hh": {}, "hamb": {}, "": {}, "ab Köln": {"location": "Köln"}, "ka": {"location": "Karlsruhe"}},
    {"90": {}, "90 cbm": {}, "90000l": {}, "32,5": {"volume": "32.5"}, "1015": {"volume": "1015"}},
    {"98,40": {}, "98.4": {}, "zu 98,40": {}, "98": {"price": "98"}, "101,25€": {"price": "101.25"}},
    {
        "": {},
        "alder>birke": {"seller": ALDER, "buyer": BIRKE},
        ">c": {"buyer": "Cedar"},
        "al>": {"seller": None},
    },
    {"": {}, "alder:": {}, "@alder": {}},
    {
        "": {},
        "+14": {"loading_to": march(16)},
        "3.3.-9.3.": {"loading_from": march(3), "loading_to": march(9)},
    },
    {"": {}, "10:15": {"trade_time": time(10, 15)}, "0930": {"trade_time": time(9, 30)}},
    {"": {}, "bid": {"kind": "bid"}, "Angebot": {"kind": "offer"}},
    {"": {}, "frei Haus": {"terms": "delivered"}, "mix": {"retail_mix": True}, "huch": {"note": None}},
]


@settings(max_examples=300)
@given(st.tuples(*(st.sampled_from(list(ways)) for ways in WAYS)), st.randoms(use_true_random=True))
def test_any_order_gives_the_report_that_was_meant_or_a_located_question(said, random):
    meant = report(**{k: v for ways, way in zip(WAYS, said, strict=True) for k, v in ways[way].items()})
    parts, outcomes = [way for way in said if way], set()
    for _ in range(4):
        random.shuffle(parts)
        read = read_line(text := " ".join(parts), CALL)
        outcomes.add(read.report)
        if read.report is None:
            assert any(text[slice(*read.question.span)] in part for part in parts) and read.question.choices
    assert outcomes in ({meant}, {None})


SCRAPS = "hel hh e10 98 90 98,40 +6 -1 1.250 17.9. 0 10:15 [10:15]"
SCRAPS += ' alder al ab an zu um erhalten ? > < : @ / # " , . - € l ß 🙂 ٣'


@settings(max_examples=300)
@given(st.lists(st.tuples(st.sampled_from(SCRAPS.split()), st.sampled_from([" ", " ", ""])), min_size=1))
def test_any_text_gives_a_report_or_a_question_whose_answers_lead_on(scraps):
    read = read_line(text := "".join(map("".join, scraps)), CALL)
    assert (read.report is None) != (read.question is None)
    if question := read.question:
        assert 0 <= question.span.start <= question.span.end <= len(text)
        assert all(read_line(choice.line, CALL).question != question for choice in question.choices)


def test_a_greeting_in_a_chat_is_no_loading_date():
    text = "[10:15, 2.3.2026] Cedar: Morgen! hel hh 90 98,40"
    assert answer(text, "Leave it out").report.loading_to is None
    assert answer(text, "Morgen").report.loading_to == march(3)
