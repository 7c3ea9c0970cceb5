"""Web pages, alone or saved with their parts as MHTML."""
