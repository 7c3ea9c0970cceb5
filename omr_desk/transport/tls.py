"""Whose certificates are trusted: the system's authorities, and a private one if it is named."""

import os
import ssl

from omr_desk.market.language import tr
from omr_desk.transport.failures import TransportError


def tls_context() -> ssl.SSLContext:
    """Checks the certificate and the server's name. Nothing switches that off."""
    context = ssl.create_default_context()
    if authority := os.environ.get("OMR_DESK_CA_FILE"):
        try:
            context.load_verify_locations(authority)
        except OSError:
            raise TransportError(
                tr("OMR_DESK_CA_FILE names {file}, which is no readable PEM certificate.", file=authority)
            ) from None
    return context
