"""The words that a report's cells may hold, in English and German."""

from omr_desk.intake.values.spelling import Choices
from omr_desk.intake.values.upstream_names import bases, series_names
from omr_desk.market.language import phrase
from omr_desk.market.vocabulary import INLAND, Vocabulary

# not translated: spellings that are read
KINDS = Choices(
    phrase("{cell} is not a kind of report"),
    {
        "deal": ("deal", "trade", "transaction", "Abschluss", "Geschäft", "Transaktion"),
        "bid": ("bid", "Gebot", "Kaufgebot", "Geld"),
        "offer": ("offer", "ask", "Angebot", "Verkaufsangebot", "Offerte", "Brief"),
    },
)
# not translated: spellings that are read
CHANNELS = Choices(
    phrase("{cell} is not a channel"),
    {
        "phone": ("phone", "telephone", "call", "Telefon", "Tel", "telefonisch", "Anruf"),
        "email": ("email", "mail"),
        "messenger": ("messenger", "chat", "IM", "instant messenger"),
        "back-office": ("back-office",),
        "platform": ("platform", "Plattform", "Handelsplattform"),
    },
)
# not translated: spellings that are read
TERMS = Choices(
    phrase("{cell} is not a delivery term"),
    {
        "fca": ("fca", "fca truck", "free carrier", "ab Lager", "Abholung", "Selbstabholung"),
        "delivered": ("delivered", "dap", "ddp", "geliefert", "frei Haus", "franko"),
    },
)
# not translated: spellings that are read
CONTRACTS = Choices(
    phrase("{cell} is not a kind of contract"),
    {
        "spot": ("spot", "Spotgeschäft"),
        "term": ("term", "Termin", "Kontrakt", "Termvertrag", "Rahmenvertrag"),
        "formula": ("formula", "Formel", "Formelpreis"),
        "exclusive": ("exclusive", "exklusiv"),
    },
)
YES_NO = Choices(
    phrase("{cell} is not yes or no"),
    {
        True: ("yes", "y", "ja", "j", "x", "true", "wahr", "1", "✓", "✔"),
        False: ("no", "n", "nein", "false", "falsch", "0"),
    },
)


def products(vocabulary: Vocabulary) -> Choices[str]:
    if vocabulary.kind != INLAND:
        return series_names(vocabulary)
    spellings = {key: (p.label, p.short, key, p.name, *p.spellings) for key, p in vocabulary.products.items()}
    rare = [key for key, product in vocabulary.products.items() if not product.assessed]
    return Choices(phrase("{cell} is not a product that the desk knows"), spellings, rare=rare)


def locations(vocabulary: Vocabulary) -> Choices[str]:
    spellings = {name: (name, *others) for name, others in vocabulary.locations.items()}
    refusal = phrase("{cell} is not a location that the desk knows")
    return Choices(refusal, spellings, rare=vocabulary.other_locations)


def destinations(vocabulary: Vocabulary) -> Choices[str]:
    spellings = {key: (*names, key) for key, names in vocabulary.destinations.items()}
    return Choices(phrase("{cell} is not a Rhine destination"), spellings)


def report_choices(field: str, vocabulary: Vocabulary) -> Choices[str] | None:
    if field == "product":
        return products(vocabulary)
    if field == "versus":
        return bases(vocabulary)
    if field == "location":
        return locations(vocabulary)
    return {"kind": KINDS, "channel": CHANNELS, "terms": TERMS, "contract": CONTRACTS}.get(field)
