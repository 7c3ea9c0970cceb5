"""Importing in the window: by menu, drop or paste, each through one preview."""

from omr_desk.ui.pages.importing.ways_in import accept_drops, import_clipboard, import_pasted, import_paths

__all__ = ["accept_drops", "import_clipboard", "import_pasted", "import_paths"]
