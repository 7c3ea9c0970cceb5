"""E-mails, as .eml and as Outlook's .msg."""

from omr_desk.intake.formats.mail.body import body_text
from omr_desk.intake.formats.mail.message import Attachment, Mail
from omr_desk.intake.formats.mail.reading import read_mail

__all__ = ["Attachment", "Mail", "body_text", "read_mail"]
