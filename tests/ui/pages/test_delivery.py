from threading import Event

from click.testing import CliRunner

from omr_desk.cli import commands
from omr_desk.desk.actions.sending import sealing, subscribers
from omr_desk.market.published.subscribers import Subscriber
from omr_desk.publish.seal import fingerprint, sealed_by
from omr_desk.store.deliveries import Destination
from omr_desk.ui.shell import dispatch


def test_a_lost_key_stops_delivery_until_an_editor_replaces_it(room, sit):
    room.market("135.00", "135.10", "135.50")
    room.sign()
    me, folder = sit("editor"), room.folder / "Uhu"
    me.view.show_page("delivery")
    me.type(f"k\nnUhu\t{folder}\n")
    sealing.key_file().unlink()
    me.press("Ctrl+P")
    me.wait_for("publishing key is not on this computer")
    me.type("k\n")
    assert "Give a reason" in me.view.form.error.text() and list(folder.iterdir()) == []
    me.type("Lost\nt")
    me.wait_for("Deliveries made: 1.")
    lost, new = me.view.space.ledger.register.outlets.public_keys
    assert sealed_by(*((folder / name).read_bytes() for name in ("latest.xlsx", "latest.xlsx.sig"))) == new
    assert new != lost and fingerprint(new) in me.page.setup.text()


def test_a_failure_is_told_even_if_a_round_under_way_took_the_order(room, sit, monkeypatch):
    room.market("135.00", "135.10", "135.50")
    room.sign()
    subscribers.set_subscriber(
        room.editor, Subscriber("Uhu", ("inland",), ("csv",)), Destination("a@b.example")
    )
    begun, published, send = Event(), Event(), dispatch._send
    monkeypatch.setattr(dispatch, "_send", lambda *given: (begun.set(), published.wait(30), send(*given))[-1])
    me = sit("reporter")
    me.qtbot.waitUntil(begun.is_set)
    me.press("Ctrl+P")
    published.set()
    me.wait_for("Not yet to Uhu; the desk keeps trying. No mail server is set yet.")


def test_a_reporter_is_offered_no_setting_up(sit):
    me = sit("reporter")
    offered = {
        a.text() for key in ("delivery", "inbox") for a in me.view.pages[key].actions() if a.isVisible()
    }
    assert {"Publish", "Take", "Fetch now"} <= offered
    assert not offered & {"New subscriber", "Remove", "Mail server", "New key", "Give up", "New place"}


def test_the_demo_never_has_the_desks_own_key(demo, monkeypatch):
    own, used = sealing.key_file(), []
    monkeypatch.setattr("omr_desk.demo.build.demo_store", lambda *_: demo)
    monkeypatch.setattr(commands, "_window", lambda: lambda *_: used.append(sealing.key_file()) or 0)
    assert CliRunner().invoke(commands.omr_desk, ["demo"]).exit_code == 0
    assert used == [demo.with_name("demo-seal-key")] != [own]
