"""What an upstream premium is over. A report's `versus` may name a period too: "ice-gasoil 2026-04"."""

from omr_desk.market.language import tr
from omr_desk.market.upstream.periods import is_period
from omr_desk.market.vocabulary import Product, Vocabulary

GASOIL = "ice-gasoil"


def split_base(versus: str) -> tuple[str, str]:
    """The series, curve or future, and its period. Either may be empty."""
    name, _, period = versus.rpartition(" ")
    return (name, period) if is_period(period) else (versus, "")


def base_fault(product: Product, versus: str, vocabulary: Vocabulary) -> str | None:
    """Why a premium on `versus`, or with none on the usual base, cannot be read."""
    name, period = split_base(versus)
    if period and not name:
        if product.by_period:
            return tr("say whose period that is, as in Ice gasoil Apr26; a time spread is Mar26/Apr26")
        name = GASOIL
    if not name:
        is_known = any(product.versus[:1])
        return None if is_known else tr("say what the premium of {name} is over", name=product.label)
    if name not in product.versus:
        return tr("{name} cannot be quoted against that", name=product.label)
    base = vocabulary.products.get(name)
    if period and name != GASOIL and not (base and base.by_period):
        return tr("that base has no periods")
    if base and base.by_period and not (period or product.by_period):
        return tr("{name} needs a period, such as Mar27 or Q2 27", name=base.label)
    return None
