"""The forms that set delivery up."""

from omr_desk.desk.access.session import EDITOR
from omr_desk.desk.actions.sending import sealing, subscribers
from omr_desk.desk.actions.setting_up.desks import desk_names
from omr_desk.market.errors import RefusedError
from omr_desk.market.language import LANGUAGES, language, phrase, tr
from omr_desk.market.published.subscribers import FORMAT_NAMES, KIND_NAMES, Subscriber
from omr_desk.store.deliveries import Destination
from omr_desk.transport.passwords import keep_secret
from omr_desk.transport.server import parse_server
from omr_desk.transport.targets import SMTP_PORTS
from omr_desk.ui.widgets.form import Answers, Field, reason_field
from omr_desk.ui.workspace import Workspace


def ask_subscriber(space: Workspace, key: str = "") -> None:
    desk, desks = space.desk, desk_names(space.ledger)
    desk.require(EDITOR, phrase("set up a subscriber"))
    new = Subscriber("", (space.ledger.desk_id,), ("xlsx",), language=language()), Destination("")
    old, place = subscribers.subscribers_of(desk).get(key, new)

    def save(a: Answers) -> None:
        subscriber = Subscriber(
            a["name"],
            tuple(each for each in desks if a[each]),
            tuple(each for each in FORMAT_NAMES if a[each]),
            tuple(each for each in KIND_NAMES if a[each]),
            next(code for code in LANGUAGES if code == a["language"]),
        )
        space.tell(subscribers.set_subscriber(desk, subscriber, Destination(a["to"], a["host"]), key), "warn")

    fields = [
        Field("name", tr("Name"), old.name),
        Field("to", tr("Mail address, sftp://user@server/folder, or folder"), place.target),
        Field("host", tr("Host key of an SFTP server"), place.host_key),
        Field("language", tr("Language"), old.language, choices={str(k): v for k, v in LANGUAGES.items()}),
    ]
    for line, names, chosen in (
        (tr("Formats"), FORMAT_NAMES.items(), old.formats),
        (tr("Releases"), KIND_NAMES.items(), old.kinds),
        (tr("Desks"), desks.items(), old.desks),
    ):
        fields += [
            Field(each, name, "yes" if each in chosen else "", tick=True, line=line) for each, name in names
        ]
    space.ask(old.name or tr("New subscriber"), fields, tr("Save"), save)


def ask_mail_server(space: Workspace) -> None:
    mail = space.ledger.register.outlets.mail

    def save(a: Answers) -> None:
        if subscribers.set_mail_server(space.desk, a["server"], a["sender"]).user:
            space.tell(tr("Saved. Each computer that publishes needs the password."), "good")

    fields = [
        Field("server", tr("Server"), mail.server if mail else ""),
        Field("sender", tr("Sender's address"), mail.sender if mail else ""),
    ]
    detail = tr("smtp://user@server for STARTTLS on port 587, or smtps://user@server for TLS on port 465.")
    space.ask(tr("Mail server"), fields, tr("Save"), save, detail)


def ask_password(space: Workspace) -> None:
    mail = space.ledger.register.outlets.mail
    places = [place.target for _, place in subscribers.subscribers_of(space.desk).values()]
    addresses = [*([mail.server] if mail else []), *(each for each in places if each.startswith("sftp:"))]
    servers = {each: parse_server(each, {**SMTP_PORTS, "sftp": 22}) for each in addresses}
    if not (choices := {each: each for each, server in servers.items() if server.user}):
        raise RefusedError(tr("No server that is set up needs a password."))

    def keep(a: Answers) -> None:
        keep_secret(servers[a["server"]], a["password"])
        space.tell(tr("The password is in this computer's keyring."), "good")

    fields = [Field("server", tr("Server"), choices=choices), Field("password", tr("Password"), secret=True)]
    space.ask(tr("A server's password"), fields, tr("Save"), keep)


def ask_key(space: Workspace) -> None:
    space.desk.require(EDITOR, phrase("create the publishing key"))

    def create(a: Answers) -> None:
        sealing.create_key(space.desk, a.get("reason"))
        space.tell(
            tr("The key is at {path}. No backup holds it: keep a copy.", path=sealing.key_file()), "good"
        )

    if space.ledger.register.outlets.public_keys:
        detail = tr(
            "Every subscriber will need the new public key, and every publishing computer the new file."
        )
        space.ask(tr("Replace the publishing key"), [reason_field()], tr("Replace"), create, detail)
    else:
        detail = tr("From then on every file is sealed, and only a computer that has the key can publish.")
        space.ask(tr("Create the publishing key"), [], tr("Create"), create, detail)
