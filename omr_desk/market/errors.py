"""Errors that are the user's to mend. Anything else is a bug."""


class DeskError(Exception):
    """Carries one message that names the place and the cause, fit to show as it is."""


class BadInputError(DeskError):
    """A value or a file cannot be understood."""


class RefusedError(DeskError):
    """The action is understood, but the role or the state of the day forbids it."""
