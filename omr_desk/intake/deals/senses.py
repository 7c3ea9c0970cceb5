"""What a back office's words say of a deal. A sense is also the code of an answer, such as `delivered`."""

import re
from collections.abc import Iterable
from functools import lru_cache

from omr_desk.intake.formats.cells import Cell
from omr_desk.intake.values.words import CONTRACTS, KINDS, TERMS
from omr_desk.market import lazy_re
from omr_desk.market.language import Names, phrase

# The field that each sense fills
FIELDS = {
    **dict.fromkeys(("cancelled", "reversal", "corrected"), "standing"),
    **dict.fromkeys(("fca", "delivered"), "terms"),
    **dict.fromkeys(("spot", "term", "formula", "exclusive"), "contract"),
    **dict.fromkeys(("deal", "bid", "offer"), "kind"),
    **dict.fromkeys(("bought", "sold"), "side"),
    "off-spec": "off_spec",
}
USUAL = frozenset({"read", "fca", "spot", "deal"})  # as if nothing had been said
GONE = ("cancelled", "reversal")
_LABELS = Names(
    {
        "read": phrase("Read as written"),
        "cancelled": phrase("Cancelled: keep, but do not count"),
        "reversal": phrase("A reversal: neither it nor its deal counts"),
        "fca": phrase("Collected by the buyer (fca)"),
        "delivered": phrase("A delivered price"),
        "spot": phrase("A spot deal"),
        "term": phrase("A term contract"),
        "formula": phrase("A formula price"),
        "exclusive": phrase("An exclusive contract"),
        "deal": phrase("A deal"),
        "bid": phrase("A bid"),
        "offer": phrase("An offer"),
        "bought": phrase("The source bought"),
        "sold": phrase("The source sold"),
        "off-spec": phrase("Not the standard product"),
        "leave-out": phrase("Leave out"),
    }
)

_SPELLED_OUT = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
# not translated: spellings that are read
_CANCELLED = (
    r"storniert\w*|stornirt|cancell?ed|cancel|canc|cxl|cxld|cxd|void(ed)?|annull?iert\w*|annulled"
    r"|geloescht\w*"
    r"|deleted|withdrawn|zurueckgezogen\w*|widerrufen\w*|abgesagt\w*|reversed|busted|geplatzt\w*"
    r"|gestrichen\w*"
    r"|rueckgaengig( gemacht)?|rueckabgewickelt|zurueckgetreten|nichtig|revoked|rescinded|unwound"
    r"|ungueltig\w*"
    r"|nicht zustande gekommen"
)
# not translated: spellings that are read
_REVERSAL = (
    r"(?!teil)\w*storn(o|os|i|ierung|ierungen)|storno ?(beleg|buchung|rechnung|faktura|satz|liste)\w*"
    r"|storn|reversals?"
    r"|cancell?ations?|annull?ierung(en)?|(gegen|rueck)buchung(en)?|generalumkehr|reversing entry"
    r"|contra entry"
)
# not translated: spellings that are read
_DOUBT = (
    r"\w*gutschrift\w*|credit (note|memo)s?|retoure?n?|returns?|returned|ruecklieferung|ruecknahme"
    r"|teil ?storn\w*"
    r"|entwurf|entwuerfe|drafts?|tests?|test ?(buchung|deal|trade|daten|data|satz|auftrag)|dummy"
    r"|simulation|pending"
    r"|vorlaeufig|provisional|tentative|unbestaetigt|unconfirmed|(nicht|not) (bestaetigt|confirmed"
    r"|gueltig|valid)"
    r"|abgelehnt|rejected|verworfen|aufgehoben|invalid|inaktiv|inactive|ersetzt|superseded|replaced"
    r"|disputed|strittig"
    r"|doppelt|dublette|duplikat|duplicate|fehlbuchung|irrtum|irrtuemlich|anfragen?|[ei]nquiry|indikation"
    r"|indicative"
    r"|intercompany|konzernintern|umlagerung|eigenverbrauch|tausch|unversteuert|steuerfrei|loeschen"
    r"|delete|removed?"
    r"|loeschvormerkung|zum loeschen vorgemerkt|stornieren"
)
# not translated: spellings that are read
_DELIVERED = (
    r"(frei|franko|free) (haus|hof|tank\w*|kunde|empf\w*|bestimmungsort|verwendungsstelle|baustelle"
    r"|geliefert|house)"
    r"|frachtfrei|franko|franco|dap|ddp|ddu|dpu|cpt|cip|zufuhr|zustellung|anlieferung|carriage paid"
    r"|(inkl|incl)\w* (fracht|lieferung|freight|delivery|transport)|delivered price"
    r"|(fracht|freight) (inkl|incl|enthalten)\w*"
)
# not translated: spellings that are read
_TERM = (
    r"termin ?(geschaeft|kontrakt|vertra[eg]|kauf|verkauf|ware|preis)\w*|(rahmen|jahres"
    r"|dauer) ?(vertra[eg]|kontrakt)\w*"
    r"|kontrakt ?(abruf|ware|menge|preis)\w*|term (contract|deal)s?|call offs?|long term|abruf aus \w+"
)
# not translated: spellings that are read
_FORMULA = r"(formel|index|notierungs|durchschnitts) ?preis\w*|preisformel|(formula|index|floating) pric\w+"
# not translated: spellings that are read
_STANDS = (
    r"(ein|ge|ver)?buch\w*|booked|posted|(ab|be)gerechnet|berechnet|fakturiert|faktura|invoiced?|billed"
    r"|rechnung\w*"
    r"|(aus|ein)gangsrechnung|bezahlt|paid|settled|cleared|ausgeglichen|beglichen|offen|open|erledigt"
    r"|done|ok|okay"
    r"|i o|abgeschlossen|closed|completed?|finished|final|fertig|(rueck)?bestaetigt|confirmed|matched"
    r"|verified"
    r"|geprueft|checked|validated|freigegeben|released|approved|genehmigt|accepted|angenommen|aktiv"
    r"|active|live"
    r"|gueltig|valid|neu|new|erfasst|entered|angelegt|created|executed|ausgefuehrt|filled|traded"
    r"|gehandelt|firm"
    r"|fest|fix|fixed|verbindlich|(aus|teil|be)?(ge)?liefert|delivered|shipped|versandt|versendet|dispatched"
    r"|(ge|ver|be)laden|loaded|abgeholt|lifted|collected|picked up|disponiert|scheduled|nominated|nominiert"
    r"|bearbeitet|bearbeitung|verarbeitet|processed|processing|progress|gemeldet|reported|uebertragen"
    r"|exportiert"
    r"|exported|sent|gesendet|gedruckt|printed|archiviert|archived|normal|standard|regulaer|regular|original"
    r"|unveraendert|unchanged|auftrag|order|lieferung|delivery|lieferschein|faellig|due|gemahnt|unpaid"
    r"|unbezahlt"
    r"|bestellt|ordered|standardauftrag|terminauftrag|f2|ta"
)
# not translated: spellings that are read
_NONE_CANCELLED = (
    r"(storn|cancel)\w*( \w+){0,2} (nicht enthalten|ausgeblendet|excluded|not included)"
    r"|(storn|cancel)\w* (keine?|nein|0|none|no)$"
)
# not translated: spellings that are read
_WHOLE = [
    (sense, rf"(?:\d+ )?(?:{pattern})")  # compiled at first use: a plain file needs none
    for sense, pattern in (
        ("read", _NONE_CANCELLED),
        ("read", r"(nicht|not|kein|keine|no) (storn\w+|cancel\w*|geloescht|deleted|reversed|void)"),
        (
            "doubt",
            r"(storn|cancel)\w* (angefragt|beantragt|offen|abgelehnt|moeglich|requested|pending|rejected)",
        ),
        (
            "cancelled",
            rf"((deal|trade|order|auftrag|geschaeft|kunde|vom kunden|wurde|ist|hat|is|was|voll|komplett) )*"
            rf"({_CANCELLED})( (am|on|by|durch|vom|von|wegen|lt|laut|\d+)\b.*)?",
        ),
        ("reversal", rf"({_REVERSAL})( (zu|zur|zum|von|fuer|of|for|am|rechnung|faktura|invoice|\d+)\b.*)?"),
        ("doubt", _DOUBT),
        (
            "corrected",
            r"korrigiert|korrektur|berichtig\w+|geaendert|aenderung|correct(ed|ion)|amend\w*|updated?"
            r"|revised",
        ),
        ("delivered", rf"({_DELIVERED})\b.*"),
        (
            "fca",
            r"(fca|exw|fot|ex works|ex rack|ab (werk|\w*lager|raffinerie|\w*stelle))\b.*"
            r"|(selbst)?abhol(er|ung)",
        ),
        ("term", rf"{_TERM}|abruf|forward"),
        ("formula", rf"{_FORMULA}|floating|indexiert|indexed"),
        (
            "spot",
            r"spot ?(deal|trade|kauf|verkauf|markt|ware|preis)?|kassa(geschaeft)?|tages(geschaeft|preis)"
            r"|prompt",
        ),
        ("bought", r"(ein|an|zu)?kauf|gekauft|buy|bought|purchase|ek"),
        ("sold", r"verkauf|verkauft|sell|sold|sale|vk"),
        ("bid", r"bids|gebote"),
        ("offer", r"offers|angebote|offerten|quotes?|quotations?"),
        ("off-spec", r"off ?spec|ausser spez\w*|nicht (norm|spezifikations)gerecht"),
        ("read", rf"((in|und|and|teilweise|partly|partially|voll\w*|fully|{_STANDS})( |$))+"),
        (
            "read",
            r"(noch )?(nicht|not)( yet)? (fakturiert|berechnet|bezahlt|geliefert|abgeholt|invoiced|paid)",
        ),
    )
]
# not translated: spellings that are read
_MENTIONS = [
    (sense, rf"\b(?:{pattern})\b")
    for sense, pattern in (
        ("cancelled", rf"{_CANCELLED}|{_REVERSAL}|\w*stornier\w+|teilstorno"),
        ("delivered", _DELIVERED),
        ("term", _TERM),
        ("formula", _FORMULA),
        ("off-spec", r"off ?spec|nicht normgerecht"),
        (
            "doubt",
            r"\w*gutschrift|credit note|retoure|test ?(buchung|deal|trade|daten|data)|fehlbuchung|irrtuemlich"
            r"|doppelt (erfasst|gebucht|gemeldet)|nicht (werten|zaehlen|melden|beruecksichtigen|bestaetigt)"
            r"|(do not|don t) (count|use|report)|(bitte|please) (ignorieren|streichen|ignore|disregard)"
            r"|unconfirmed"
            r"|unbestaetigt|unter vorbehalt|intercompany|konzernintern|ersetzt|replaces|superseded"
            r"|gilt nicht|hinfaellig|zurueckgenommen|disregard|aufgehoben"
            r"|(\d+|deal|geschaeft|abschluss|auftrag|position|zeile|meldung) entfaellt",
        ),
    )
]
# not translated: spellings that are read
_DENIED = lazy_re.compile(
    r"\b(nicht|not|non|kein\w*|no|ohne|without|exkl\w*|excl\w*) (storn|cancel|revers|void|geloescht"
    rf"|deleted)\w*|\b({_NONE_CANCELLED})"
)


def words_of(text: str) -> str:
    """Lower case without umlauts or punctuation, and with "DealID" as two words."""
    spaced = re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", text[:2000])
    return " ".join(re.split(r"[\W_]+", spaced.casefold().translate(_SPELLED_OUT))).strip()


@lru_cache(maxsize=4096)
def sense_of(cell: Cell) -> str:
    """Of a cell as a whole: `doubt` for a word that may keep a deal from counting, "" for one not known."""
    if not isinstance(cell, str) or len(cell) > 80 or not re.search(r"[^\W\d]{2}", cell):
        return ""
    words = words_of(cell)
    own = next((sense for sense, pattern in _WHOLE if re.fullmatch(pattern, words)), "")
    if own in ("cancelled", "reversal") and "?" in cell:
        return "doubt"
    return own or TERMS.find(cell) or CONTRACTS.find(cell) or KINDS.find(cell) or ""


def mentioned(cell: Cell) -> str:
    """The first sense that a sentence touches on, which it may well not mean of this deal."""
    if not isinstance(cell, str) or not re.search(r"[^\W\d]{3}", cell):
        return ""
    words = _DENIED.sub("", words_of(cell))
    return next((sense for sense, pattern in _MENTIONS if re.search(pattern, words)), "")


def mentions_cancelling(cell: Cell) -> bool:
    """Quicker than `mentioned`, for names."""
    is_near = isinstance(cell, str) and re.search(_MENTIONS[0][1], words_of(cell)) is not None
    return is_near and mentioned(cell) == "cancelled"


def senses_for(field: str) -> list[str]:
    return [sense for sense, its in FIELDS.items() if its == field and sense in _LABELS]


def choices(senses: Iterable[str]) -> dict[str, str]:
    return {sense: _LABELS[sense] for sense in senses if sense in _LABELS}
