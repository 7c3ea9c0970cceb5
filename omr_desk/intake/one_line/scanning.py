"""Says what each part of a line means by itself and by its neighbours."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from difflib import get_close_matches

from omr_desk.intake.formats.cells import as_name, as_note, plain_text
from omr_desk.intake.one_line.chat import HEAD, sent_at
from omr_desk.intake.one_line.context import Context
from omr_desk.intake.one_line.lexicon import SHORTEST_START, Meaning
from omr_desk.intake.one_line.line import Choice, Line, Span, quoted_name
from omr_desk.intake.one_line.phrases import LEADS, join, meanings
from omr_desk.intake.one_line.tokens import COUNTS, Token, tokens_of
from omr_desk.intake.one_line.weeks import loading_days
from omr_desk.intake.typed import parse_cell
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import tr

_NAMES = ("word", "unknown", "quoted", "lead")
# In a chat these need not be E5, Duisburg, a term contract or a loading date.
_EVERYDAY = ("ok", "du", "super", "termin", "morgen", "tomorrow")
_SIDES = {"right": ("seller", "buyer"), "left": ("buyer", "seller")}
_NOTHING = Token("", "", Span(-1, -1))


class Scanner:
    def __init__(self, text: str, context: Context, is_pasted: bool) -> None:
        self.line = line = Line(text)
        self._lexicon, self._day, self._calendar = context.lexicon, context.day, context.calendar
        self._last_source: str = context.call.get("source", "")
        head = HEAD.match(text)
        self._is_wary = is_pasted or head is not None  # other people's words are not abbreviations
        self._tokens = dict(enumerate(self._joined(tokens_of(text, head.end() if head else 0))))
        self.has_number = any(re.search(r"\d", t.text) for t in self._tokens.values() if t.kind != "quoted")
        if self._tokens and (last := self._tokens[len(self._tokens) - 1]).kind == "note":
            line.end = len(text[: last.span.start].rstrip())
        if head:
            self._head(head)
        for n, token in list(self._tokens.items()):
            with self._asking(token.span):
                self._marks(n)
        for n in list(self._tokens):
            if n in self._tokens:
                with self._asking(self._tokens[n].span):
                    self._token(self._tokens.pop(n), n)
        line.questions.sort(key=lambda question: question.span)

    def _joined(self, tokens: list[Token]) -> list[Token]:
        return join(self.line, tokens, self._lexicon)

    @contextmanager
    def _asking(self, span: Span) -> Iterator[None]:
        """What a cell would refuse is a question here."""
        try:
            yield
        except BadInputError as error:
            self.line.ask(str(error), span, *self.line.ways_out(span))

    def _head(self, head: re.Match[str]) -> None:
        line, lexicon, span = self.line, self._lexicon, Span(*head.span("when"))
        try:
            line.say("sent_at", sent_at(head["when"], self._day), span)
        except BadInputError as error:
            line.ask(str(error), span, Choice(tr("Leave the line out"), ""))
        if not (who := as_note(head["who"] or "").strip()):
            return
        span, line.names_a_source = Span(*head.span("who")), True
        found = lexicon.firms(who, True) + lexicon.people(who, True)
        if len(found) == 1:
            self._party("source", found[0], span)
            return
        parts = [part for part in re.findall(r"\w+", who) if len(part) >= SHORTEST_START]
        firms = [firm.label for part in parts for firm in lexicon.firms(part, False)] + [self._last_source]
        choices = [line.swap(each.label, span, each.spelled) for each in found]
        choices += [line.swap(name, span, quoted_name(name, who)) for name in dict.fromkeys(firms) if name]
        choices.append(line.swap(tr("New company “{name}”", name=who), span, quoted_name(who)))
        line.ask(tr("Which company is “{name}”?", name=who), span, *choices, name=True)

    def _marks(self, n: int) -> None:
        """An arrow, a colon or @ says what the names beside it are."""
        mark, tokens = self._tokens.get(n, _NOTHING), self._tokens
        before, after = tokens.get(n - 1, _NOTHING), tokens.get(n + 1, _NOTHING)
        touches = before.span.end == mark.span.start, after.span.start == mark.span.end
        roles = {}
        if mark.kind in _SIDES:
            for place, role, touching in zip((n - 1, n + 1), _SIDES[mark.kind], touches, strict=True):
                token = tokens.get(place, _NOTHING)
                is_apart = not any(touches) and not self._lexicon.words(token.text, True)
                if token.kind in _NAMES and (touching or is_apart):
                    roles[place] = role
        elif mark.kind == "colon" and before.kind in _NAMES and touches[0]:
            roles[n - 1] = "source"
            if tokens.get(n - 2, _NOTHING).kind == "slash" and tokens.get(n - 3, _NOTHING).kind in _NAMES:
                roles = {n - 3: "source"}
                self.line.say("contact", _written(tokens.pop(n - 1)), before.span)
        elif mark.kind == "at" and after.kind in _NAMES and touches[1]:
            roles[n + 1] = "source"
        for place, role in roles.items():
            self._name(role, tokens.pop(place))
        if roles:
            del tokens[n]

    def _name(self, role: str, token: Token) -> None:
        line, lexicon, text = self.line, self._lexicon, _written(token)
        line.names_a_source |= role == "source"
        if token.kind == "quoted" and text:
            line.say(role, lexicon.name(text), token.span)
            return
        for whole in (True, False):
            found = lexicon.firms(text, whole) + (lexicon.people(text, whole) if role == "source" else [])
            if found:
                break
        is_cut_short = not any(
            f"{each.label} ".casefold().startswith(f"{text} ".casefold()) for each in found
        )
        is_doubtful = (self._is_wary and is_cut_short) or lexicon.words(text, True)
        if len(found) == 1 and (whole or not is_doubtful):
            self._party(role, found[0], token.span)
            return
        question = tr("Which company is “{name}”?", name=text)
        if not found:
            question = tr("The desk has never seen “{name}”.", name=text)
            found = self._near_firms(text)
        found = sorted(found, key=lambda each: each.value != self._last_source)  # the caller is likeliest
        choices = [line.swap(each.label, token.span, each.spelled) for each in found]
        if text:
            choices.append(line.swap(tr("New company “{name}”", name=text), token.span, quoted_name(text)))
        line.ask(question, token.span, *choices, name=True)

    def _near_firms(self, text: str) -> list[Meaning]:
        firms = self._lexicon.firms(text[:1], False)
        starts = {firm: firm.label.casefold()[: len(text)] for firm in firms}
        near = get_close_matches(text.casefold(), set(starts.values()), 3, 0.7)
        return [firm for start in near for firm in firms if starts[firm] == start]

    def _party(self, role: str, meaning: Meaning, span: Span) -> None:
        if isinstance(meaning.value, tuple):
            self.line.say(role, meaning.value[0], span)
            self.line.say("contact", meaning.value[1], span)
        else:
            self.line.say(role, meaning.value, span)

    def _token(self, token: Token, n: int) -> None:
        line, kind, text, span = self.line, token.kind, token.text, token.span
        if kind in ("lead", "at"):
            self._lead(token, n)
        elif kind == "note":
            line.say("note", as_note(text[1 + text.startswith("/") :].strip()), span)
        elif kind == "quoted":
            self._name("firm", token)
        elif kind == "days":
            self._days(*token.ends, span)
        elif kind == "week":
            first, last = loading_days(text, self._day, self._calendar)
            line.say("loading_from", first, span)
            line.say("loading_to", last, span)
        elif kind == "date":
            line.say("day", self._read("loading_to", text), span)
        elif kind in ("time", "volume"):
            field = "trade_time" if kind == "time" else kind
            line.say(field, self._read(field, text.rstrip(".")), span)
        elif kind in ("price", "number"):
            self._number(token)
        elif kind == "split":
            one, two = line.swap(text.replace(" ", ""), span, text.replace(" ", "")), re.sub("[.,]", "", text)
            line.ask(tr("Is “{text}” one number or two?", text=text), span, one, line.swap(two, span, two))
        elif kind == "trucks":
            line.say("trucks", COUNTS.get(text.lower().split()[0]) or int(re.sub(r"\D", "", text)), span)
        elif kind != "slash":
            self._word(token)

    def _number(self, token: Token) -> None:
        text = plain_text(token.text)
        if re.fullmatch(r"\+\d{1,3}", text):
            self.line.say("plus", self._read("loading_to", text), token.span)
        else:
            field = "differential" if text[0] in "+-" else "price"
            is_open = field == "price" and token.kind == "number"
            self.line.say("number" if is_open else field, self._read(field, text), token.span)

    def _days(self, first: str, last: str, span: Span) -> None:
        """+1-14 and 17.-20.9. leave out what the two ends share."""
        if first.startswith("+") and last.isdigit():
            last = f"+{last}"
        elif first.count(".") == 1:
            first += last.partition(".")[2]
        self.line.say("loading_from", self._read("loading_from", first), span)
        self.line.say("loading_to", self._read("loading_to", last), span)

    def _lead(self, token: Token, n: int) -> None:
        line, word, after = self.line, token.text.lower(), self._tokens.get(n + 1, _NOTHING)
        takes, span = LEADS.get(word, "amount").split(), Span(token.span.start, after.span.end)
        fields = (
            {each.field for each in meanings(after.text, self._lexicon)[0]} if after.kind == "word" else set()
        )
        is_day = after.kind == "date" or re.fullmatch(r"\+\d{1,3}", after.text)
        if "receipt" in takes and (after.kind in ("time", "number") or after.text == "?"):
            line.say(
                "reported_at", None if after.text == "?" else self._read("reported_at", after.text), span
            )
        elif "time" in takes and (after.kind == "time" or (after.kind, word) == ("number", "um")):
            line.say("trade_time", self._read("trade_time", after.text), span)
        elif "day" in takes and is_day:
            field = "loading_from" if word in ("ab", "von", "vom", "from") else "loading_to"
            line.say(field, self._read(field, after.text), span)
        elif "day" in takes and after.kind == "week" and word in ("ab", "bis", "until", "till"):
            first, last = loading_days(after.text, self._day, self._calendar)
            line.say(*(("loading_from", first) if word == "ab" else ("loading_to", last)), span)
        elif word in ("zu", "à", "@") and after.kind == "number":
            self._number(Token("price", after.text + "€", span))
        elif (
            ("place" in takes and "location" in fields and "firm" not in fields)
            or (word == "im" and "retail_mix" in fields)
            or ("amount" in takes and after.kind in ("number", "price", "volume"))
            or ("day" in takes and after.kind == "days")
            or (after.kind == "week" and word in ("in", "für", "for", "ladung", "verladung", "loading"))
            or after.kind in takes
        ):
            return  # it adds nothing to what follows
        elif "name" in takes and after.kind in _NAMES and not self._lexicon.words(after.text, True):
            known = len(line.facts)
            self._name("to" if word in ("an", "to") else "from", after)
            line.facts[known:] = [fact._replace(span=span) for fact in line.facts[known:]]
        else:
            raise BadInputError(tr("“{word}” is not understood.", word=token.text))
        del self._tokens[n + 1]

    def _word(self, token: Token) -> None:
        line, text, span = self.line, token.text, token.span
        found, whole = meanings(text, self._lexicon)
        is_doubtful = self._is_wary and (not whole or text.lower() in _EVERYDAY)
        if len(found) == 1 and not is_doubtful:
            field, value = found[0][:2]
            line.say(
                *(("day", self._read("loading_to", str(value))) if field == "ahead" else (field, value)), span
            )
        elif found:
            choices = [line.swap(each.label, span, each.spelled) for each in found]
            line.ask(tr("What does “{word}” stand for?", word=text), span, *choices, *line.ways_out(span))
        else:
            near = self._lexicon.near(text) + self._near_firms(text)
            choices = [line.swap(each.label, span, each.spelled) for each in near] + list(line.ways_out(span))
            question = tr("“{word}” is not understood.", word=text)
            if text[0].isalpha():
                question = tr("“{word}” is no location, product or company that the desk knows.", word=text)
                choices.append(line.swap(tr("New company “{name}”", name=text), span, quoted_name(text)))
            line.ask(question, span, *choices, name=True)

    def _read(self, field: str, text: str) -> object:
        return parse_cell(field, text, self._day, self._lexicon.vocabulary)


def _written(token: Token) -> str:
    text = token.text[1:-1].replace('""', '"') if token.kind == "quoted" else token.text
    return as_name(text)
