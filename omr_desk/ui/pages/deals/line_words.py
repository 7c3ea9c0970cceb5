"""For the help sheet: what the entry line reads at each kind of desk."""

from omr_desk.market.language import tr


def truck_words() -> list[tuple[str, str]]:
    # not translated: the examples, which are typed
    return [
        ("alder: hel hh 90 98,40 alder>birke +14", tr("A whole deal, in any order")),
        ("60 98,50", tr("A further deal from the same call")),
        ("alder:", tr("The source, or a contact there")),
        ("alder>birke   alder>   >birke", tr("Seller and buyer")),
        ('"Neu GmbH"', tr("A company that the desk has not seen")),
        ("98€   90cbm   32000l", tr("A price or a volume, beyond doubt")),
        ("e10 +6,70 mix   sp98", tr("A differential, in a retail mix; 98 Ron")),
        ("+14   +1-14   17.9.-20.9.", tr("The end of loading, or its start and end")),
        ("KW 52   nächste Woche   prompt", tr("Loading in that week, or by the next weekday")),
        ("2 tkw", tr("Trucks, once the Sources page has the source's size")),
        ("10:15   erhalten 1030", tr("When it traded, and when it was received")),
        ("bid   offer   Gebot   Angebot", tr("Not a deal")),
        ("delivered   frei Haus   term", tr("Terms and contract")),
        ("# …", tr("A note, to the end of the line")),
    ]


def cargo_words() -> list[tuple[str, str]]:
    # not translated: the examples, which are typed
    return [
        ("alder: ger die ba +20 2kt alder>birke", tr("A whole deal, in any order")),
        ("2kt   500t   $750", tr("A price or a volume, beyond doubt")),
        ("one-off", tr("A deal that could not be repeated")),
        *_upstream_words(),
    ]


def curve_words() -> list[tuple[str, str]]:
    # not translated: the examples, which are typed
    return [("alder: jet q2 27 701 bid", tr("A whole quote, in any order")), *_upstream_words()]


def _upstream_words() -> list[tuple[str, str]]:
    # not translated: the examples, which are typed
    return [
        ("703 offer", tr("A further quote from the same call")),
        ("alder:", tr("The source, or a contact there")),
        ("+40   +40 over ebob", tr("A premium on the usual base, or on another")),
        ("apr   q2 27   cal28   apr27/may27", tr("A period, or a time spread")),
        ("16:10", tr("London time")),
        ("# …", tr("A note, to the end of the line")),
    ]
