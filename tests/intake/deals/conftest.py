import pytest

from omr_desk.intake.formats.document import Document
from omr_desk.intake.instructions import Instructions
from omr_desk.intake.readers.upstream_reports import report_file
from omr_desk.intake.tables.reading import read_file


@pytest.fixture
def read(vocabulary, write):
    """Takes a text or a path, and answers as KEY=CHOICE."""

    def read(file, *answers, name="deals.csv", **told):
        path = write(file, name) if isinstance(file, str) else file
        told = Instructions(answers=dict(answer.split("=") for answer in answers), **told)
        return read_file(Document(path), report_file(vocabulary), told)

    return read
