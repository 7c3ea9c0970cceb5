"""Actions on what goes out: releases, the report's text, the seal, subscribers and publishing."""
