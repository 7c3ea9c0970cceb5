"""The reasons that the desk itself gives in the journal. They are stored in English, and shown translated."""

from omr_desk.market.language import filled, phrase, translated

_WHOLE = {
    phrase("Undo"),
    phrase("Redo"),
    phrase("Imported"),
    phrase("Imported after sign-off"),
    phrase("Replaced"),
    phrase("Signed upstream"),
    phrase("New upstream prices"),
    phrase("Keyed in error"),
    phrase("Changed after an editor's ruling"),
    phrase("Something that counts changed after submission"),
}
_OPENINGS = (
    phrase("Confirmed: {rest}"),
    phrase("Loaded from {rest}"),
    phrase("Changed by the source in {rest}"),
    phrase("Cancelled by the source in {rest}"),
    phrase("Corrected with version {rest}"),
)


def shown_reason(reason: str) -> str:
    """Any other reason is a person's own words, and stays as it is."""
    if reason in _WHOLE:
        return translated(reason)
    for template in _OPENINGS:
        if reason.startswith(opening := template.removesuffix("{rest}")):
            return filled(template, rest=reason.removeprefix(opening))
    return reason
