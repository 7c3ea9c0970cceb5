"""Makes one report of all that a line says, whatever its order, and of the call that it belongs to."""

from dataclasses import replace
from datetime import date, datetime
from typing import Any, NamedTuple

from omr_desk.intake.one_line.amounts import settle_amounts
from omr_desk.intake.one_line.cargoes import CargoScanner, settle_cargo
from omr_desk.intake.one_line.context import Context
from omr_desk.intake.one_line.line import Choice, Fact, Line, Question, Span, quoted_name
from omr_desk.intake.one_line.scanning import Scanner
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import tr
from omr_desk.market.report import TYPED_FIELDS, UPSTREAM_FIELDS, FieldError, Report, check_report
from omr_desk.market.vocabulary import INLAND

MOST_LINES, LONGEST_LINE = 200, 500
# Never a price, a volume or a party
_KEPT = ("source", "contact", "channel", "product", "location", "period", "versus_period")
_MOST_OFFERED = 12
Values = dict[str, Any]


class Understood(NamedTuple):
    """A line has a report or a question, unless it is passed over as holding no number."""

    values: Values  # as far as they are clear
    kept: frozenset[str] = frozenset()  # the fields that come from the call
    question: Question | None = None
    report: Report | None = None


def read_lines(text: str, context: Context) -> list[Understood]:
    """Each line goes on from the one before. Raises BadInputError for far too much text."""
    lines = text.split("\n")
    if len(lines) > MOST_LINES:
        raise BadInputError(tr("More than {most} lines at once. Import them as a file.", most=MOST_LINES))
    read, several = [], sum(bool(line.strip()) for line in lines) > 1
    for line in lines:
        read.append(understood := read_line(line, context, several))
        if understood.values.get("source"):
            context = replace(context, call=understood.values, is_calling=True)
    return read


def answered(text: str, read: list[Understood], number: int, choice: Choice) -> str:
    """The text once line `number` is answered, along with the other lines that ask the same of a name."""
    lines, asked = text.split("\n"), read[number].question
    for n, question in enumerate(each.question for each in read):
        if asked and asked.is_about_a_name and question and question.text == asked.text:
            lines[n] = next((same.line for same in question.choices if same.label == choice.label), lines[n])
    lines[number] = choice.line
    return "\n".join(lines)


def read_line(text: str, context: Context, is_one_of_several: bool = False) -> Understood:
    if len(text) > LONGEST_LINE:
        why = tr("The line is longer than {most} characters.", most=LONGEST_LINE)
        return Understood(
            {}, question=Question(why, Span(0, len(text)), (Choice(tr("Leave the line out"), ""),))
        )
    scan, settle = _TRUCKS if context.lexicon.vocabulary.kind == INLAND else _CARGOES
    scanner = scan(text, context, is_one_of_several)
    line = scanner.line
    if not text.strip() or (is_one_of_several and not scanner.has_number):
        return Understood({})
    kept = _settle_parties(line, context)
    settle(line, context, kept)
    _settle_days(line, context.day)
    given = _agreed(line)
    values = kept | given
    if sent := line.said("sent_at"):
        moment: datetime = sent[0].value
        values = kept | {"reported_at": moment, "trade_time": moment.time(), "channel": "messenger"} | given
        kept.pop("channel", None)
    report = None if line.questions else _finish(line, values, context)
    question = line.questions[0] if line.questions else None
    if (
        question
        and is_one_of_several
        and (out := Choice(tr("Leave the line out"), "")) not in question.choices
    ):
        question = question._replace(choices=(*question.choices, out))
    return Understood(values, frozenset(kept.keys() - given.keys()), question, report)


def _settle_parties(line: Line, context: Context) -> Values:
    """Returns what is kept from the call. Another source is another call, and keeps nothing."""
    key, caller = context.lexicon.companies.key, context.call.get("source", "")
    side, kinds = {fact.value for fact in line.said("side")}, {fact.value for fact in line.said("kind")}
    loose = line.said("firm")
    is_from_to = bool(line.said("to")) and "bid" not in kinds
    for fact in line.said("to", "from"):
        # An offer goes to a buyer, but a bid to a seller; and “from Alder” may only say who told of it.
        if fact.field == "to" and "bid" not in kinds:
            line.say("buyer", fact.value, fact.span)
        elif fact.field == "from" and (side == {"buyer"} or is_from_to):
            line.say("seller", fact.value, fact.span)
        else:
            loose.append(fact)
    parties = line.said("seller", "buyer")
    # A company on its own is the source, unless it could be the party that an arrow or the call leaves open.
    is_alone = [fact.field for fact in loose] == ["firm"] and len(parties) != 1 and not line.names_a_source
    if is_alone and (not (caller and context.is_calling) or key(caller) == key(loose[0].value)):
        line.say("source", loose[0].value, loose.pop().span)
    for fact in loose:
        _ask_role(line, fact)
    is_in_it = len(parties) < 2 or key(caller) in {key(fact.value) for fact in parties}
    if named := line.said("source"):
        source = named[0].value
    elif line.names_a_source:
        return {}  # it has been asked about
    elif caller and context.is_calling and is_in_it:
        source = caller
    else:
        candidates = dict.fromkeys(
            filter(None, [caller, *(fact.value for fact in sorted(parties, reverse=True))])
        )
        choices = (line.add(name, f"{quoted_name(name)}:") for name in candidates)
        line.ask(tr("Who is reporting? Write the company with a colon, as in alder:"), None, *choices)
        return {}
    for fact in line.said("side"):
        if not line.said(fact.value) and key(source) not in {key(party.value) for party in parties}:
            line.say(fact.value, source, fact.span)
        elif key(source) in {key(party.value) for party in parties if party.field != fact.value}:
            why = tr("“{word}” and the arrow disagree about the source's side.", word=line[fact.span])
            line.ask(why, fact.span, *line.ways_out(fact.span))
    return (
        {name: context.call[name] for name in _KEPT if context.call.get(name)}
        if key(source) == key(caller)
        else {}
    )


def _ask_role(line: Line, fact: Fact) -> None:
    name = quoted_name(fact.value)
    roles = {
        "source": (tr("Source"), f"{name}:"),
        "seller": (tr("Seller"), f"{name}>"),
        "buyer": (tr("Buyer"), f">{name}"),
    }
    choices = [
        line.swap(label, fact.span, text) for role, (label, text) in roles.items() if not line.said(role)
    ]
    line.ask(
        tr("What is {name} in this deal?", name=fact.value), fact.span, *choices, *line.ways_out(fact.span)
    )


def _settle_inland(line: Line, context: Context, kept: Values) -> None:
    products = context.lexicon.vocabulary.products
    product = next((fact.value for fact in line.said("product")), kept.get("product"))
    has_base = product not in products or products[product].base is not None
    _settle_trucks(line, context, kept)
    settle_amounts(line, context.level(product) if product else None, has_base)


def _settle_upstream(line: Line, context: Context, kept: Values) -> None:
    """The call's period goes on only where the line has none, and its series takes one."""
    product = next((fact.value for fact in line.said("product")), kept.get("product"))
    if line.said("period") or not (product and context.lexicon.vocabulary.products[product].by_period):
        kept.pop("period", None)
        kept.pop("versus_period", None)
    settle_cargo(line)


_TRUCKS, _CARGOES = (Scanner, _settle_inland), (CargoScanner, _settle_upstream)


def _settle_trucks(line: Line, context: Context, kept: Values) -> None:
    """By the size of the source's trucks. Their number must never be left behind as a volume."""
    source = next((fact.value for fact in line.said("source")), kept.get("source", ""))
    company = context.lexicon.companies.find(source)
    for fact in line.said("trucks"):
        if company and company.truck:
            line.say("volume", fact.value * company.truck, fact.span)
        else:
            why = tr(
                "Give “{text}” in m³, or the source's truck size on the Sources page.", text=line[fact.span]
            )
            line.ask(why, fact.span, *line.ways_out(fact.span))
    line.questions.sort(key=lambda question: question.span)


def _settle_days(line: Line, day: date) -> None:
    """One date is the end of loading, and two are its start and end."""
    days = sorted(line.said("day"), key=lambda fact: fact.value)
    for fact in days:
        if fact.value <= day and not line[fact.span].startswith("+"):
            why = tr("“{text}” is not after the trade day. Is it a loading date?", text=line[fact.span])
            ends = [(tr("Load from"), "from"), (tr("Load to"), "until")]
            choices = [line.swap(label, fact.span, f"{word} {line[fact.span]}") for label, word in ends]
            line.ask(why, fact.span, *choices, *line.ways_out(fact.span))
        line.say(
            "loading_from" if len(days) == 2 and fact is days[0] else "loading_to", fact.value, fact.span
        )


def _agreed(line: Line) -> Values:
    values = {}
    for name in (*TYPED_FIELDS, *UPSTREAM_FIELDS, "versus_period"):
        facts = sorted(
            line.said(*(("price", "differential") if name == "price" else (name,))), key=lambda f: f.span
        )
        if len({(fact.field, fact.value) for fact in facts}) > 1:
            spans = [fact.span for fact in facts]
            choices = [Choice(line[span], line.without(*set(spans) - {span})) for span in spans]
            line.ask(tr("Only one of these can hold. Which?"), spans[-1], *choices)
        elif facts:
            values[facts[0].field] = facts[0].value
    return values


def _finish(line: Line, values: Values, context: Context) -> Report | None:
    vocabulary = context.lexicon.vocabulary
    if "product" not in values:
        products = [p for p in vocabulary.products.values() if p.assessed]
        offered = products if len(products) <= _MOST_OFFERED else []
        line.ask(tr("Which product?"), None, *(line.add(p.label, p.short.replace(" ", "")) for p in offered))
        return None
    if "location" not in values and vocabulary.locations:
        line.ask(tr("Which location?"))
        return None
    report = Report(trade_date=context.day, **{"location": "", **values})
    try:
        check_report(report, vocabulary)
    except FieldError as error:
        line.ask(str(error), next((fact.span for fact in line.said(error.field)), None))
        return None
    if not context.is_today and "reported_at" not in values:
        known = [f"{report.trade_time:%H:%M}"] if report.trade_time else []
        choices = [line.add(when, f"received {when}") for when in known] + [
            line.add(tr("Not known"), "received ?")
        ]
        line.ask(
            tr("This day is not today. When was it received? Write it as: received 1030"), None, *choices
        )
        return None
    return report
