"""The demo's invented publisher, with its logo and announcements."""

import io
from datetime import date

from omr_desk.desk.access.session import Desk
from omr_desk.desk.actions.sending import editorial
from omr_desk.market.calendar import DAY
from omr_desk.market.published.editorial import Announcement
from omr_desk.publish import palette


def set_up_publisher(editor: Desk) -> None:
    editorial.set_publisher(editor, "Musterpreis Verlag", _logo())


def announce_consultation(editor: Desk, day: date) -> None:
    until = day + DAY * 14
    text = (
        "We propose to raise the volume behind the low and high of E5 from 30 to 60 m³. "
        f"Subscribers may comment until {until:%d.%m.%Y}."
    )
    editorial.announce(editor, Announcement("consultation", day, until, text))


def _logo() -> bytes:
    """Four bars."""
    from PIL import Image, ImageDraw  # slow to import

    picture, content = Image.new("RGB", (190, 140), "white"), io.BytesIO()
    for n, top in enumerate((80, 50, 65, 10)):
        colour = palette.AMBER if n == 3 else palette.NAVY
        ImageDraw.Draw(picture).rectangle((10 + 45 * n, top, 45 + 45 * n, 130), f"#{colour}")
    picture.save(content, "PNG")
    return content.getvalue()
