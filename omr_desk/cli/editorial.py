"""Commands for the report's words: publisher, comment and announcements."""

from datetime import date
from pathlib import Path

import click

from omr_desk.cli.context import DAY, FILE, Call, day_option, note, reason_option
from omr_desk.cli.printing import as_text, print_csv
from omr_desk.desk.actions.sending import editorial
from omr_desk.desk.views.published.comment import drafted_comment
from omr_desk.market.language import LANGUAGES, Language, speaking
from omr_desk.market.published.editorial import TOPIC_NAMES, Announcement, Topic
from omr_desk.publish.logo import read_picture


@click.command()
@click.argument("name", required=False)
@click.option("--logo", type=FILE, help="A PNG or JPEG picture.")
@click.option("--no-logo", is_flag=True, help="Remove the logo.")
@click.pass_obj
def publisher(call: Call, name: str | None, logo: Path | None, no_logo: bool) -> None:
    """Show or set the NAME and logo that reports are signed with from now on."""
    if logo and no_logo:
        raise click.UsageError("Give --logo or --no-logo, not both.")
    if name is None and not (logo or no_logo):
        ledger = call.ledger()
    else:
        desk = call.desk()
        editorial.set_publisher(desk, name, read_picture(logo) if logo else b"" if no_logo else None)
        ledger = desk.ledger
    now = ledger.register.publisher
    click.echo(f"{now.publisher or 'No name'}, {'with a' if now.logo else 'without a'} logo.")


@click.command()
@click.argument("text", required=False)
@day_option
@click.option("--take-draft", is_flag=True, help="Save the desk's draft as the comment.")
@click.option("--language", type=click.Choice(list(LANGUAGES)), default="en", help="Of the desk's draft.")
@click.pass_obj
def comment(call: Call, text: str | None, day: date, take_draft: bool, language: Language) -> None:
    """Set the day's market comment; an empty TEXT removes it. Without TEXT, print it or the draft."""
    if take_draft and text is not None:
        raise click.UsageError("Give TEXT or --take-draft, not both.")
    desk = call.desk()
    today = desk.day(day)
    with speaking(language):
        draft = drafted_comment(today)
    if take_draft or text is not None:
        editorial.set_comment(desk, day, draft if text is None else text)
        saved = desk.day(day).editorial.comment
        note(f"The comment of {day} is {'saved' if saved else 'removed'}.")
        click.echo(saved)
    elif today.editorial.comment or today.is_frozen:
        click.echo(today.editorial.comment)
    else:
        note(f"{day} has no comment. This is the desk's draft, which --take-draft saves.")
        click.echo(draft)


@click.group()
def announcement() -> None:
    """Consultations, decisions and the publication schedule, printed in the report."""


@announcement.command()
@click.argument("topic", type=click.Choice(list(TOPIC_NAMES)))
@click.argument("text")
@click.option("--date", "day", type=DAY, help="Its date, and the first day to print it. Default: today.")
@click.option("--until", type=DAY, help="The last day to print it. Default: six days after its date.")
@click.pass_obj
def add(call: Call, topic: Topic, text: str, day: date | None, until: date | None) -> None:
    """Announce TEXT."""
    desk = call.desk()
    day = day or desk.ledger.today()
    made = Announcement(topic, day, until or day + editorial.USUAL_RUN, text)
    number = editorial.announce(desk, made)
    note(f"Announcement {number} is printed from {made.day} to {made.until}.")


@announcement.command("list")
@click.pass_obj
def list_all(call: Call) -> None:
    """Print those that have not been withdrawn."""
    made = call.desk().ledger.register.announcements.items()
    print_csv(
        "number,topic,date,until,text", ((n, a.topic, a.day, a.until, as_text(a.text)) for n, a in made)
    )


@announcement.command()
@click.argument("number", type=int)
@reason_option
@click.pass_obj
def withdraw(call: Call, number: int, reason: str) -> None:
    """Keep announcement NUMBER out of reports that are still to be signed."""
    editorial.withdraw_announcement(call.desk(), number, reason)
    note(f"Announcement {number} is withdrawn.")
