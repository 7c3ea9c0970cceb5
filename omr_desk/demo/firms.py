"""Invented companies, named after trees and birds."""

from omr_desk.market.companies import Company

# Refiners and importers, largest first.
SUPPLIERS = (
    Company("Alder Mineralöl", "Alder Gruppe", ("Alder", "Alder Mineralöl GmbH")),
    Company("Birke Energie", aliases=("Birke",)),
    Company("Cedar Raffinerie", aliases=("Cedar",)),
    Company("Douglasie Oil", "Nadelwald Holding", ("Douglasie",)),
    Company("Eibe Kraftstoffe", aliases=("Eibe",)),
    Company("Fichte Petrol", "Nadelwald Holding"),
    Company("Ginkgo Supply"),
    Company("Hasel Import"),
    Company("Ilex Raffinerie"),
    Company("Juniper Fuels"),
    Company("Kastanie Mineralöl"),
    Company("Lärche Tanklager"),
)

# They buy from suppliers and sell on, to resellers and to each other.
WHOLESALERS = (
    Company("Mispel Handel", aliases=("Mispel",)),
    Company("Nussbaum Trading", aliases=("Nussbaum",)),
    Company("Olive Großhandel"),
    Company("Pappel Energiehandel"),
    Company("Quitte Trading"),
    Company("Robinie Handel"),
    Company("Schlehe Großhandel"),
    Company("Tamariske Trading"),
)

_BIRDS = (
    "Amsel Bachstelze Blaumeise Buchfink Dohle Drossel Eisvogel Elster Fasan Gimpel Girlitz Goldammer "
    "Habicht Kauz Kiebitz Kleiber Kolibri Kormoran Kranich Kuckuck Lerche Milan Möwe Nachtigall Pelikan "
    "Pirol Rebhuhn Reiher Rotkehlchen Schnepfe Schwalbe Specht Sperber Stieglitz Storch Tukan Uhu Wachtel "
    "Wiedehopf Zaunkönig Zeisig Zilpzalp"
)
_TRADES = ("Brennstoffe", "Heizöl", "Tankstellen", "Energie", "Mineralöle")

RESELLERS = (
    Company("Alder Wärme", "Alder Gruppe"),
    Company("Tanne Tankstellen", "Nadelwald Holding", ("Tanne",)),
    *(Company(f"{bird} {_TRADES[n % len(_TRADES)]}") for n, bird in enumerate(_BIRDS.split())),
)

COMPANIES: tuple[Company, ...] = (*SUPPLIERS, *WHOLESALERS, *RESELLERS)
