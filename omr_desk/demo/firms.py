"""Invented companies, named after trees, birds and flowers."""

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
    Company("Kastanie Mineralöl"),
    Company("Lärche Tanklager"),
)

_BIRDS = (
    "Amsel Bachstelze Blaumeise Buchfink Dohle Drossel Eisvogel Elster Fasan Gimpel Girlitz Goldammer "
    "Habicht Kauz Kiebitz Kleiber Kolibri Kormoran Kranich Kuckuck Lerche Milan Möwe Nachtigall Pelikan "
    "Pirol Rebhuhn Reiher Rotkehlchen Schnepfe Schwalbe Specht Sperber Stieglitz Storch Tukan Uhu Wachtel "
    "Wiedehopf Zaunkönig Zeisig Zilpzalp"
)
_FLOWERS = (
    "Akelei Alraune Anemone Arnika Aster Augentrost Baldrian Bärlauch Begonie Beifuß Beinwell Bibernelle "
    "Borretsch Brunelle Dahlie Distel Dotterblume Edelweiß Ehrenpreis Eisenhut Enzian Fenchel Fingerhut "
    "Flieder Freesie Fuchsie Geranie Ginster Gladiole Glockenblume Goldrute Günsel Hahnenfuß Hortensie "
    "Huflattich Hyazinthe Immergrün Jasmin Kamille Kerbel Klatschmohn Königskerze Kornblume Kresse Krokus "
    "Labkraut Lavendel Levkoje Liebstöckel Lilie Lobelie Löwenzahn Lupine Mädesüß Majoran Malve Margerite "
    "Melisse Minze Narzisse Natternkopf Nelke Orchidee Petunie Phlox Primel Quendel Rainfarn Ranunkel "
    "Reseda Rittersporn Rosmarin Salbei Sauerampfer Schafgarbe Seidelbast Steinbrech Taubnessel Thymian "
    "Tulpe Veilchen Waldmeister Wegwarte Wermut Wicke Zinnie"
)
_TRADES = ("Brennstoffe", "Heizöl", "Tankstellen", "Energie", "Mineralöle")

RESELLERS = (
    Company("Alder Wärme", "Alder Gruppe"),
    Company("Tanne Tankstellen", "Nadelwald Holding", ("Tanne",)),
    *(
        Company(f"{name} {_TRADES[n % len(_TRADES)]}")
        for n, name in enumerate(f"{_BIRDS} {_FLOWERS}".split())
    ),
)

COMPANIES: tuple[Company, ...] = (*SUPPLIERS, *WHOLESALERS, *RESELLERS)
