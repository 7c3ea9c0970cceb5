"""Who is who: one company under its spellings and aliases, and the groups that companies belong to."""

import unicodedata
from collections.abc import Callable, Iterable, Iterator
from decimal import Decimal
from functools import lru_cache

from msgspec import Struct

from omr_desk.market.errors import BadInputError
from omr_desk.market.language import tr

_REMEMBERED = 20_000  # names


class Company(Struct, frozen=True, omit_defaults=True):
    name: str
    group: str = ""
    aliases: tuple[str, ...] = ()
    truck: Decimal | None = None  # m³ in one of its trucks


@lru_cache(_REMEMBERED)
def name_key(name: str) -> str:
    """Case and spacing never tell companies apart. Any other difference does, until someone merges them."""
    return " ".join(unicodedata.normalize("NFKC", name).casefold().split())


class Companies:
    """The register. A name that is not in it is a company of its own, in no group."""

    def __init__(self, companies: Iterable[Company] = ()) -> None:
        self._companies = {name_key(company.name): company for company in companies}
        # Asked several times for each report
        self.key: Callable[[str], str] = lru_cache(_REMEMBERED)(self._key)
        self._family = lru_cache(_REMEMBERED)(self._find_family)
        self._keys = {key: key for key in self._companies}
        for key, company in self._companies.items():
            for alias in company.aliases:
                owner = self._keys.setdefault(name_key(alias), key)
                if owner != key:
                    other = self._companies[owner].name
                    raise BadInputError(
                        tr(
                            "“{alias}” cannot stand for both {one} and {other}",
                            alias=alias,
                            one=company.name,
                            other=other,
                        )
                    )

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Companies) and self._companies == other._companies

    def __iter__(self) -> Iterator[Company]:
        return iter(self._companies.values())

    def _key(self, name: str) -> str:
        key = name_key(name)
        return self._keys.get(key, key)

    def find(self, name: str) -> Company | None:
        return self._companies.get(self.key(name))

    def name(self, name: str) -> str:
        company = self.find(name)
        return company.name if company else name

    def are_related(self, one: str, other: str) -> bool:
        return bool(one and other) and not self._family(one).isdisjoint(self._family(other))

    def _find_family(self, name: str) -> set[str]:
        """The company and the groups above it: a group may be named after a parent that trades too."""
        family: set[str] = set()
        while name and self.key(name) not in family:
            family.add(self.key(name))
            company = self.find(name)
            name = company.group if company else ""
        return family
