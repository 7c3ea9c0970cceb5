"""The pages, in the order of their keys. A page's code is loaded at its first visit, for a quick start."""

from pkgutil import resolve_name
from typing import NamedTuple

from omr_desk.desk.access.session import ADMIN, ANYONE, NEWSROOM, Desk, Roles
from omr_desk.market.language import phrase
from omr_desk.market.vocabulary import DeskKind
from omr_desk.ui.kinds import MANNERS
from omr_desk.ui.workspace import Page, Workspace


class Tab(NamedTuple):
    page: str  # its module under `ui.pages`, and its class
    title: str  # a phrase
    roles: Roles = NEWSROOM
    beside: str = ""  # the page that it follows, where that is not the one before it by number
    keys: str = ""  # for a page that comes too late for a number

    def build(self, space: Workspace) -> Page:
        page: Page = resolve_name(f"omr_desk.ui.pages.{self.page}")(space)
        return page


_TABS = {
    "deals": Tab("deals.page:DealsPage", phrase("Deals")),
    "review": Tab("review.page:ReviewPage", phrase("Review")),
    "prices": Tab("prices:PricesPage", phrase("Prices")),
    "inputs": Tab("inputs:InputsPage", phrase("Market inputs")),
    "history": Tab("history:HistoryPage", phrase("History"), roles=ANYONE),
    "sources": Tab("sources:SourcesPage", phrase("Sources")),
    "audit": Tab("audit:AuditPage", phrase("Audit")),
    "rules": Tab("rules:RulesPage", phrase("Rules")),
    "calls": Tab("calls:CallsPage", phrase("Calls"), beside="deals"),
    "report": Tab("report:ReportPage", phrase("Report text")),
    "delivery": Tab("delivery.page:DeliveryPage", phrase("Delivery")),
    "inbox": Tab("inbox.page:InboxPage", phrase("Inbox"), beside="deals", keys="Ctrl+M"),
    "accounts": Tab("accounts:AccountsPage", phrase("Accounts"), roles=ADMIN),
}
_BOARDS: dict[DeskKind, str] = {
    "products": "upstream.series:SeriesPage",
    "curves": "upstream.curves:CurvesPage",
}


def tabs_of(desk: Desk) -> dict[str, Tab]:
    """Those that this person may see. The upstream desks have boards of their own, and no polling rounds."""
    kind, prices = desk.ledger.register.latest_rulebook().kind, _TABS["prices"]
    tabs = _TABS | {"prices": prices._replace(page=_BOARDS.get(kind, prices.page))}
    return {
        key: tab for key, tab in tabs.items() if key not in MANNERS[kind].lacks and desk.has_role(tab.roles)
    }
