"""The line at the upstream desks, which speaks of series, periods, dollars and tonnes."""

import re
from collections.abc import Callable
from contextlib import suppress
from datetime import date

from omr_desk.intake.one_line.line import Line, Span
from omr_desk.intake.one_line.phrases import join
from omr_desk.intake.one_line.scanning import Scanner
from omr_desk.intake.one_line.tokens import Token
from omr_desk.intake.values.spelling import Choices, fold
from omr_desk.intake.values.upstream_names import bases, series_names
from omr_desk.intake.values.upstream_periods import read_periods
from omr_desk.market import lazy_re
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import tr
from omr_desk.market.upstream.periods import months_of

# not translated: read in either language
_OVER = ("over", "vs", "versus", "gegen", "über")
# not translated: the same
_ONE_OFF = ("oneoff", "einmalig", "notrepeatable")
_SIZE = lazy_re.compile(r"\d[\d.,]* ?(?:kt|mt)", re.IGNORECASE)
_DOLLARS = lazy_re.compile(r"[-+−–]?(?:\$\d[\d.,]*|\d[\d.,]* ?(?:\$|usd))(?:/(?:t|bbl))?", re.IGNORECASE)
_MARKS = ("right", "left", "colon", "at")
_LONGEST = 14  # tokens in a name
_NO_PRICE = 2000  # dollars a tonne. No product has cost as much
_OF_TRUCKS = ("terms", "contract", "retail_mix", "trucks")


class CargoScanner(Scanner):
    def _joined(self, tokens: list[Token]) -> list[Token]:
        """Series and periods are found first, since their words and numbers would pass for other things."""
        joined: list[Token] = []
        waiting: list[Token] = []
        n = 0
        while n < len(tokens):
            if found := self._cargo_token(tokens, n):
                joined += [*join(self.line, waiting, self._lexicon), found[0]]
                waiting, n = [], n + found[1]
            else:
                waiting.append(tokens[n])
                n += 1
        return joined + join(self.line, waiting, self._lexicon)

    def _cargo_token(self, tokens: list[Token], start: int) -> tuple[Token, int] | None:
        """The longest run from `start` that means something here, and its length."""
        marked = {edge for token in tokens if token.kind in _MARKS for edge in token.span}
        run: list[Token] = []
        for token in tokens[start : start + _LONGEST]:
            if token.kind not in ("word", "number", "slash") or marked & set(token.span):
                break
            run.append(token)
        for length in range(len(run), 0, -1):
            span = Span(run[0].span.start, run[length - 1].span.end)
            if kind := self._kind_of(run[:length], self.line[span]):
                return Token(kind, self.line[span], span), length
        return None

    def _kind_of(self, run: list[Token], text: str) -> str:
        vocabulary = self._lexicon.vocabulary
        if _SIZE.fullmatch(text):
            return "volume"
        if _DOLLARS.fullmatch(text):
            return "price"
        if run[0].kind != "word" and len(run) == 1:
            return ""
        if fold(text) in _ONE_OFF:
            return "one-off"
        if _periods(text, self._day):
            return "period"
        if run[0].text.lower() in _OVER:
            return "over" if _names(bases(vocabulary), run[1:], text[len(run[0].text) :].strip()) else ""
        is_firm = bool(self._lexicon.firms(text, True))
        return "series" if not is_firm and _names(series_names(vocabulary), run, text) else ""

    def _token(self, token: Token, n: int) -> None:
        line, vocabulary = self.line, self._lexicon.vocabulary
        if token.kind == "series":
            self._choose("product", series_names(vocabulary), token.text, token.span, str)
        elif token.kind == "over":
            word, name = token.text.split(None, 1)
            self._choose("versus", bases(vocabulary), name, token.span, lambda base: f"{word} {base}")
        elif token.kind == "period" and (periods := _periods(token.text, self._day)):
            line.say("period", periods[0], token.span)
            line.say("versus_period", periods[1], token.span)
        elif token.kind == "one-off":
            line.say("one_off", True, token.span)
        else:
            super()._token(token, n)

    def _choose(
        self, field: str, names: Choices[str], text: str, span: Span, written: Callable[[str], str]
    ) -> None:
        fitting = names.completions(text)
        if names.find(text) or len(fitting) == 1:
            self.line.say(field, names.read_typed(text), span)
        else:
            choices = [self.line.swap(name, span, written(name)) for name in fitting]
            self.line.ask(tr("What does “{word}” stand for?", word=text), span, *choices)

    def _number(self, token: Token) -> None:
        """A sign always makes a premium here, and never a count of days."""
        field = "differential" if token.text[0] in "+-−–" else "price"
        is_open = field == "price" and token.kind == "number"
        self.line.say("number" if is_open else field, self._read(field, token.text), token.span)


def _names(names: Choices[str], run: list[Token], text: str) -> bool:
    """A number ends a name only if that is written in full: after “ger die ba”, 10 is not the 10 of 10ppm."""
    if not run or not fold(text) or run[-1].kind == "slash" or run[0].text[0] in "+-−–":
        return False
    if names.find(text):
        return True
    is_signed = any(token.text[0] in "+-−–" for token in run)
    is_short = len(fold(text)) < 3
    return (
        run[0].kind == run[-1].kind == "word"
        and not (is_signed or is_short)
        and bool(names.completions(text))
    )


def _periods(text: str, day: date) -> tuple[str, str] | None:
    """Without a year, a month or a quarter is the next that has not ended."""
    with suppress(BadInputError):
        return read_periods(text)
    if not re.fullmatch(r"[^\W\d]{3,}|q[1-4]", text, re.IGNORECASE) or text.lower() == "cal":
        return None
    with suppress(BadInputError):
        this_year, next_year = (read_periods(f"{text} {year}") for year in (day.year, day.year + 1))
        has_ended = text.lower() != "bal" and months_of(this_year[0], day)[-1] < f"{day:%Y-%m}"
        return next_year if has_ended else this_year
    return None


def settle_cargo(line: Line) -> None:
    """Tells price from size, where the line gives no unit."""
    for fact in line.said(*_OF_TRUCKS):
        line.ask(
            tr("“{word}” is not understood.", word=line[fact.span]), fact.span, *line.ways_out(fact.span)
        )
    numbers, has_quote = line.said("number"), bool(line.said("price", "differential"))
    least = _NO_PRICE // 2 if has_quote else _NO_PRICE
    sizes = [fact for fact in numbers if fact.value >= least and not fact.value % 100]
    prices = [fact for fact in numbers if fact not in sizes]
    for fact in sizes:
        line.say("volume", fact.value, fact.span)
    if len(prices) + has_quote > 1 and not line.said("volume"):
        choices = [line.swap(f"{line[each.span]} t", each.span, f"{line[each.span]}t") for each in prices]
        line.ask(tr("Which number is the size?"), prices[-1].span, *choices, *line.ways_out(prices[-1].span))
        return
    for fact in prices:
        line.say("price", fact.value, fact.span)
