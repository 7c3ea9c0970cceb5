"""What a column's title suggests that it is for. Its values have the last word."""

import re

from omr_desk.intake.deals.senses import words_of
from omr_desk.intake.formats.cells import Cell

_NUMBER = r" ?(id|nr|nummer|no|num|number|ref\w*)"
_CANCEL = (
    r"storn|cancel|\bvoid|annull|loesch|delet|revers|absage|abgesagt|widerruf|withdrawn|ungueltig|invalid"
)
_LOADING = (
    r"liefer(?!schein|ant)|(\b|ver|be)lad(e|ung)|abhol|abnahme|abruf|deliver|\bload|\blift|pick ?up"
    r"|collection"
    r"|leistungs|erfuellung|warenausgang|versand|ship|termin|zeitraum|period|window|fenster"
)
# The first that fits. Those for references go from the deal's own to a running number.
# Compiled at first use, which a file with only standard titles never comes to.
# not translated: spellings that are read
_ROLES = (
    (
        "plain",
        rf"({_CANCEL}).*(frist|gebuehr|kosten|fee|deadline|policy|charge|\bbis\b|until)|stornierbar",
    ),
    (
        "valid",
        rf"^(nicht|not) ({_CANCEL})|^(ist |is )?(gueltig|aktiv|wirksam|valid|active|zaehlt|counts)$",
    ),
    ("reverses", r"^(storn\w+|reversal|cancell?ation) (zu|zur|zum|fuer|of|for)\b|^(reverses|cancels)\b"),
    ("reversing", r"generalumkehr|^gu$"),
    ("cancelled", rf"{_CANCEL}|^(loekz|loevm|lvorm|fksto|stblg|abgru|lkz|lvm|cxl|stor?)$"),
    ("confirmed", r"^(ist |is )?(bestaetigt|confirmed|verbindlich|firm)$"),
    ("wanted", r"^(omr )?(melden|meldepflichtig|werten|include|reportable|versteuert)$|relevant$"),
    ("sign", r"^(s h|sh|soll haben|d c|dr cr|debit credit|shkzg|vorzeichen|sign)( ?k\w+| indicator)?$"),
    (
        "plain",
        r"(zahl|pay|mahn|druck|print|export|kredit|credit|zoll|kunden|customer|mail)\w* ?(status|art"
        r"|typ)",
    ),
    (
        "status",
        r"(status|zustand)( ?(text|code|kz))?$|^(stat|(deal|trade|order) state|fkart|auart)$"
        r"|^(bwart|bwa|a[ck]tion( type| code)?)$"
        r"|^(beleg|buchungs|faktura|vorgangs|satz|bewegungs|auftrags|rechnungs) ?(art|typ)$"
        r"|^(doc|document|record|order|entry|posting|billing) type$",
    ),
    (
        "terms",
        r"^(liefer|versand) ?(art|bed\w*|kond\w*|basis|form)$|^inco|frankatur|preis ?(basis|stellung)",
    ),
    ("terms", r"^(delivery|shipping|freight) (type|mode|basis|terms?)$|^price basis$"),
    ("contract", r"^(geschaefts|vertrags|kontrakt|abschluss|handels|preis) ?(art|typ|form)$"),
    ("contract", r"^(deal|trade|business|price|pricing) (type|kind)$"),
    (
        "side",
        r"^(side|seite|(handels|geschaefts)?richtung|direction|k v|b s|e v|ek vk|(ein)?kauf verkauf"
        r"|buy sell)$",
    ),
    (
        "customer",
        r"^(kunde|kunden ?name|abnehmer|auftraggeber|customer( name)?|client|sold to( party)?)$",
    ),
    ("supplier", r"^(lieferant|lieferanten ?name|vorlieferant|supplier( name)?)$"),
    (
        "counterparty",
        r"^(kontrahent|gegen(partei|seite)|(geschaefts|handels|vertrags)partner|counter ?party|cpty)$",
    ),
    ("frame", rf"^(rahmen ?\w*|abruf|frame\w* \w+|call off)({_NUMBER})?$"),
    ("agreement", rf"^(kontrakt|vertrags?|contract){_NUMBER}$"),
    ("reference 1", rf"^(deal|trade|geschaefts?|abschluss|ticket|transa[ck]tions?|vorgangs?){_NUMBER}$"),
    ("reference 2", rf"^((unsere?|our|interne?|externe?|external) )?ref(erenz|erence)?({_NUMBER})?$"),
    (
        "reference 3",
        rf"^((auftrags?|order|bestell|buchungs|booking|confirmation){_NUMBER}|auftrag|order|vbeln)$",
    ),
    (
        "reference 4",
        rf"^(((verkaufs|vertriebs|einkaufs)?beleg|document|doc)({_NUMBER})?|belnr|deal|trade|ticket|vorgang)$",
    ),
    ("reference 5", r"^(id|nr|no|nummer)$"),
    ("position", rf"^(pos|position|posnr|item|line)({_NUMBER})?$"),
    ("plain", r"gewicht|weight|dichte|density|(haus|local|konzern) ?(waehr|curr)"),
    ("price_per", r"^(pro|per|je|pe|kpein|peinh|preis (pro|je)|price per|pricing unit)$"),
    ("price_unit", r"^(pme|kmein|bpme|bprme|(preis|price|kond)\w* ?(me|\w*einh\w*|unit|uom))$"),
    (
        "unit",
        r"einh|\bunit|\buom\b|^(\w?me|eh|meins|vrkme|meh)$|waehr|\bcurr|^(ccy|cur|whg|wkz|waer[sk]"
        r"|whrg)$",
    ),
    (
        "rival_price",
        r"^(?=.*(preis|price))(?=.*(\bneu|\bnew|korr|corr|amend|revis|geaendert|final|endg))",
    ),
    (
        "rival_volume",
        r"^(?=.*(menge|volume|quantity|qty))(?=.*(\bneu|\bnew|korr|corr|amend|revis|geaendert))",
    ),
    ("freight", r"^(fracht|freight|transport ?(kosten|costs?))(?!fuehrer|brief| ?nr| forwarder)"),
    ("surcharge", r"rabatt|nachlass|abschlag|zuschlag|discount|rebate|surcharge"),
    ("amount", r"betrag|wert\b|umsatz|summe|amount|value|total|^(netto|brutto)$"),
    ("quality", r"qualit|spezifikation|\bspec|variante|zusatz|additiv"),
    # Left to its values: it may be the loading date, whatever else it is called.
    ("", r"^(?=.*(valuta|rechn|beleg|buch|gueltig))(?=.*(liefer(ung|datum|termin)\b|delivery date))"),
    ("mark", r"^(|\w|st|rev|kz|kennz|kennzeichen|flag|mark\w*|merker)$"),
    (
        "clerical",
        r"rechn|faktur|faellig|zahl|valuta|buchung|beleg|erfass|erstell|angelegt|aender|export|druck"
        r"|gueltig"
        r"|invoic|bill|\bdue|pay|paid|settle|post|book|creat|enter|updat|modif|chang|print|valid"
        r"|skonto|stand"
        r"|bearbeit|clerk|user|benutzer|trader|haendler|disponent|kuerzel|initial|name|fahrer|driver"
        r"|spedit",
    ),
    ("loading_from", rf"^(?=.*({_LOADING})).*(\b(von|ab|from)\b|beginn|start|anfang)"),
    ("loading_to", rf"^(?=.*({_LOADING})).*(\b(bis|to|until|end)\b|ende\b)"),
    ("loading", rf"{_LOADING}|^(lfdat|vdatu|edatu|wadat)$"),
)


def role_of(title: Cell) -> str:
    """Empty where the title says nothing that is known."""
    words = words_of(title) if isinstance(title, str) else ""
    return next((role for role, pattern in _ROLES if re.search(pattern, words)), "")


def is_telling(title: str) -> bool:
    """Whether it is a title of its own, however near to a standard one: "Kontraktnr", not "Kontraktart"."""
    return role_of(title) not in ("", "clerical", "plain", "mark", "amount", "quality", "surcharge")
