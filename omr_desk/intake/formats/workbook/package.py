"""The parts of a zipped workbook, and how they refer to each other."""

import posixpath
from typing import NamedTuple
from xml.etree import ElementTree
from zipfile import ZipFile

from omr_desk.intake import limits
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import tr


class Relation(NamedTuple):
    kind: str
    part: str


class Package:
    def __init__(self, archive: ZipFile) -> None:
        if sum(part.file_size for part in archive.infolist()) > limits.UNPACKED_BYTES:
            raise BadInputError(
                tr("the workbook unpacks to more than {limit} MB", limit=limits.UNPACKED_BYTES // 10**6)
            )
        self._archive = archive
        self._names = {name.replace("\\", "/").lower(): name for name in archive.namelist()}

    def has(self, part: str) -> bool:
        return part.lower() in self._names

    def read(self, part: str) -> bytes:
        return self._archive.read(self._names[part.lower()])

    def optional(self, part: str) -> bytes:
        return self.read(part) if self.has(part) else b""

    def relations(self, part: str) -> dict[str, Relation]:
        """By id."""
        folder, name = posixpath.split(part)
        found = {}
        for relation in ElementTree.fromstring(self.optional(f"{folder}/_rels/{name}.rels") or "<none/>"):
            # not translated: XML
            target, kind = relation.get("Target", ""), relation.get("Type", "").rpartition("/")[2]
            if not target.startswith(("/", "xl/")):
                target = posixpath.normpath(f"{folder}/{target}")
            found[relation.get("Id", "")] = Relation(kind, target.lstrip("/"))
        return found

    def related(self, part: str, kind: str) -> list[bytes]:
        found = self.relations(part).values()
        return [self.read(other.part) for other in found if other.kind == kind and self.has(other.part)]
