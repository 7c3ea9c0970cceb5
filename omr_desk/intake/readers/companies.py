"""Files of companies, with their groups and aliases."""

from collections.abc import Sequence
from pathlib import Path

from omr_desk.intake.formats.cells import Cell, as_name, as_note, quoted
from omr_desk.intake.formats.document import Document
from omr_desk.intake.loaded import Loaded
from omr_desk.intake.tables.fields import optional, required
from omr_desk.intake.tables.headers import Layout
from omr_desk.intake.tables.reading import Reader, RowReader, read_file
from omr_desk.intake.tables.table import Cells, Table
from omr_desk.market.companies import Company, name_key
from omr_desk.market.language import phrase, tr
from omr_desk.market.report import FieldError

COMPANIES = Layout(
    phrase("companies"),
    {
        "name": "company|company name|firm|Firma|Firmenname|Unternehmen",
        "group": "parent|company group|Gruppe|Konzern|Firmengruppe|Unternehmensgruppe",
        "aliases": "alias|other names|Aliase|Aliasse|Schreibweisen|andere Namen",
    },
    required=(("name",),),
)


def read_companies(path: Path) -> Loaded[Company]:
    return read_file(Document(path), CompanyFile()).whole()


class CompanyFile(Reader[Company]):
    """Keeps each name and alias to one company."""

    layouts = (COMPANIES,)

    def __init__(self) -> None:
        self._owners: dict[str, tuple[Company, int]] = {}

    def rows(self, table: Table) -> RowReader[Company]:
        return self._read

    def value(self, rows: Sequence[Company], name: str) -> object:
        return " | ".join(rows[0].aliases) if name == "aliases" else super().value(rows, name)

    def _read(self, cells: Cells, number: int) -> list[Company]:
        name = required(cells, "name", as_name)
        if not name:
            raise FieldError("name", tr("the name is missing"))
        group, aliases = optional(cells, "group", as_name), optional(cells, "aliases", _aliases)
        company = Company(name, group or "", aliases or ())
        for spelling in (name, *company.aliases):
            if (known := self._owners.get(name_key(spelling))) is None:
                continue
            owner, row = known
            if name_key(owner.name) != name_key(name):
                field = "name" if spelling == name else "aliases"
                raise FieldError(
                    field,
                    tr(
                        "{spelling} already stands for {name} in row {row}",
                        spelling=quoted(spelling),
                        name=owner.name,
                        row=row,
                    ),
                )
            if _details(owner) != _details(company):
                raise FieldError(
                    "name",
                    tr(
                        "{name} is also in row {row}, with another group or aliases",
                        name=quoted(name),
                        row=row,
                    ),
                )
            return []
        self._owners.update({name_key(spelling): (company, number) for spelling in (name, *company.aliases)})
        return [company]


def _aliases(cell: Cell) -> tuple[str, ...]:
    names = map(as_name, as_note(cell).split("|"))
    return tuple(dict.fromkeys(name for name in names if name))


def _details(company: Company) -> tuple[str, set[str]]:
    return name_key(company.group), set(map(name_key, company.aliases))
