"""The Review page: the day's cases, the evidence for each, and the routine."""

from omr_desk.ui.pages.review.page import ReviewPage

__all__ = ["ReviewPage"]
