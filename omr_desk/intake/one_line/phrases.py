"""Joins tokens that belong together, such as `frei Haus` or `Alder Wärme`."""

from omr_desk.intake.one_line.lexicon import SHORTEST_START, Lexicon, Meaning
from omr_desk.intake.one_line.line import Line, Span, quoted_name
from omr_desk.intake.one_line.tokens import Token
from omr_desk.intake.values.spelling import fold
from omr_desk.market.language import tr

# Small words, and the kinds of token that each may stand before.
# not translated: read in either language
LEADS = {
    "an": "name",
    "to": "name day",
    **dict.fromkeys(("von", "from"), "name day place"),
    **dict.fromkeys(("ab", "vom"), "day place"),
    **dict.fromkeys(("bis", "until", "till"), "day"),
    **dict.fromkeys(("in", "ex", "im"), "place"),
    **dict.fromkeys(("zu", "à", "für", "fuer", "for"), "amount"),
    "at": "amount time place",
    "um": "time",
    **dict.fromkeys(("erhalten", "received"), "receipt"),
    **dict.fromkeys(("ladung", "verladung", "loading"), "day lead"),
}
_LONGEST = 6
_MARKS = ("right", "left", "colon", "at")


def meanings(text: str, lexicon: Lexicon) -> tuple[list[Meaning], bool]:
    """Of a word that stands alone, and whether it is written in full. A whole word goes before a start."""
    if whole := lexicon.words(text, True) + lexicon.firms(text, True):
        return whole, True
    firms = lexicon.firms(text, False) if len(fold(text)) >= SHORTEST_START else []
    return lexicon.words(text, False) + firms, False


def join(line: Line, tokens: list[Token], lexicon: Lexicon) -> list[Token]:
    """Words become the kind `lead`, `word` or, if they mean nothing, `unknown`."""
    joined: list[Token] = []
    n = 0
    while n < len(tokens):
        length = _length(line, tokens[n : n + _LONGEST + 1], lexicon)
        token, span = tokens[n], Span(tokens[n].span.start, tokens[n + length - 1].span.end)
        n += length
        if length > 1:
            token = Token("word", line[span], span)
        elif token.kind == "word" and token.text.lower() in LEADS:
            token = token._replace(kind="lead")
        elif token.kind == "word" and _is_unknown(token, joined[-1:] + tokens[n : n + 1], lexicon):
            if _runs_on(joined, tokens[n : n + 1]):
                span = Span(joined.pop().span.start, span.end)
            token = Token("unknown", line[span], span)
        joined.append(token)
    return joined


def _is_unknown(token: Token, neighbours: list[Token], lexicon: Lexicon) -> bool:
    """Against an arrow or a colon a word can only be a name, however short."""
    if any(each.kind in _MARKS and set(each.span) & set(token.span) for each in neighbours):
        text = token.text
        return not (lexicon.firms(text, False) or lexicon.people(text, False) or lexicon.words(text, True))
    return token.text != "?" and not meanings(token.text, lexicon)[0]


def _runs_on(before: list[Token], after: list[Token]) -> bool:
    """Unknown words are asked about together, unless an arrow or a colon ties each to something else."""
    if not before or before[-1].kind != "unknown":
        return False
    opened = (
        len(before) > 1
        and before[-2].kind in ("right", "left")
        and before[-2].span.end == before[-1].span.start
    )
    return not (opened and after and after[0].kind in ("right", "left", "colon"))


def _length(line: Line, tokens: list[Token], lexicon: Lexicon) -> int:
    for length in range(min(len(tokens), _LONGEST), 1, -1):
        run, last = tokens[:length], tokens[length - 1]
        kinds = {token.kind for token in run}
        if "word" not in kinds or kinds - {"word", "number", "slash"} or "slash" in (run[0].kind, last.kind):
            continue
        span = Span(run[0].span.start, last.span.end)
        text = line[span]
        if lexicon.words(text, True):
            return length
        is_named = length < len(tokens) and tokens[length].kind in ("right", "left", "colon")
        if is_named and tokens[length].kind == "colon" and lexicon.people(text, True):
            return length
        could_start = last.kind == "word" and len(fold(last.text)) >= SHORTEST_START
        firms = lexicon.firms(text, True) or (lexicon.firms(text, False) if could_start else [])
        if not firms or not fold(last.text):
            continue
        if not is_named and (last.kind == "number" or meanings(last.text, lexicon)[0]):
            # In `Drossel Heizöl` the last word may be the product as well.
            choices = []
            for firm in firms:
                name = quoted_name(firm.label)
                choices.append(line.swap(firm.label, span, name))
                choices.append(line.swap(f"{firm.label} + {last.text}", span, f"{name} {last.text}"))
            line.ask(tr("Is “{word}” only part of the company's name?", word=last.text), span, *choices)
        return length
    return 1
