"""Cases: a day's warnings gathered by their cause, so that one cause takes one decision."""

from omr_desk.assess.cases.case import ROUTINE, Case
from omr_desk.assess.cases.effects import Swing, by_effect, swings
from omr_desk.assess.cases.grouping import DOUBTED_PRICE_CODES, INPUT_SLIP, cases_of

__all__ = ["DOUBTED_PRICE_CODES", "INPUT_SLIP", "ROUTINE", "Case", "Swing", "by_effect", "cases_of", "swings"]
