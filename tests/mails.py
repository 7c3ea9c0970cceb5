"""Mails and files as sources send them, on Monday 2 March 2026."""

import os
from datetime import date, time
from email.message import EmailMessage
from email.utils import format_datetime, make_msgid

from omr_desk.market.clock import at

MONDAY = date(2026, 3, 2)
LIST = """traded_at,source,product,location,price,volume
2026-03-02 10:15,Alder,diesel,Hamburg,135.20,60
2026-03-02 11:20,Birke,diesel,Hamburg,135.60,90
"""
OWN_LIST = "Datum;Uhrzeit;Produkt;Ladeort;Preis;Menge\n02.03.2026;10:15;Diesel;Hamburg;135,20;60\n"


def monday(hour, minute=0):
    return at(MONDAY, time(hour, minute))


def mail(body="Guten Tag", sender="dispo@moewe.example", subject="Meldung", received=(), **attached):
    """`received` has the servers' times, the last one's first. Each attachment is a CSV file's text."""
    message = EmailMessage()
    for moment in received:
        message["Received"] = f"from a.example by b.example; {format_datetime(moment)}"
    message["From"], message["Subject"], message["Date"] = sender, subject, format_datetime(monday(8))
    message["Message-ID"] = make_msgid(domain="moewe.example")
    message.set_content(body)
    for name, text in attached.items():
        message.add_attachment(text.encode(), "text", "csv", filename=f"{name}.csv")
    return message.as_bytes()


def drop(path, content, moment=None):
    path.parent.mkdir(exist_ok=True)
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    if moment:
        os.utime(path, (moment.timestamp(), moment.timestamp()))
    return path
