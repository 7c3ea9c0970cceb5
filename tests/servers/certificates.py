"""A throwaway certificate authority, and a certificate from it for this machine."""

import trustme

from tests.servers import HOST


class Certificates:
    """Three PEM files: `authority` for clients, `certificate` and `key` for servers."""

    def __init__(self, folder):
        self.authority, self.certificate, self.key = (folder / f"{n}.pem" for n in ("ca", "server", "key"))
        issuer = trustme.CA()
        issued = issuer.issue_cert(HOST)
        issuer.cert_pem.write_to_path(self.authority)
        issued.cert_chain_pems[0].write_to_path(self.certificate)
        issued.private_key_pem.write_to_path(self.key)
