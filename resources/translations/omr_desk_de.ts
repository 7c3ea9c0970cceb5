<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE" sourcelanguage="en_GB">
<context>
    <name></name>
    <message>
        <source> (unconfirmed)</source>
        <translation> (unbestätigt)</translation>
    </message>
    <message>
        <source> and </source>
        <translation> und </translation>
    </message>
    <message>
        <source> or </source>
        <translation> oder </translation>
    </message>
    <message>
        <source>#{number} of {day:%d %b} ({volume:g} m³)</source>
        <translation>Nr. {number} vom {day:%d %b} ({volume:g} m³)</translation>
    </message>
    <message>
        <source>$/bbl</source>
        <translation>$/bbl</translation>
    </message>
    <message>
        <source>$/t</source>
        <translation>$/t</translation>
    </message>
    <message>
        <source>$/t. A sign makes it a spread: +12.50</source>
        <translation>$/t. Mit Vorzeichen ist es ein Spread: +12,50</translation>
    </message>
    <message>
        <source>$/€</source>
        <translation>$/€</translation>
    </message>
    <message>
        <source>&amp;Day</source>
        <translation>&amp;Tag</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>(Barge {barge} $/t ÷ {eurusd} + freight {freight} + EBV fee {ebv}) × {density} ÷ 10 + energy tax {tax}.</source>
        <translation>(Barge {barge} $/t ÷ {eurusd} + Fracht {freight} + EBV-Beitrag {ebv}) × {density} ÷ 10 + Energiesteuer {tax}.</translation>
    </message>
    <message>
        <source>({price} − {less}) × 10 ÷ {density} kg/l − EBV fee {ebv}.</source>
        <translation>({price} − {less}) × 10 ÷ {density} kg/l − EBV-Beitrag {ebv}.</translation>
    </message>
    <message>
        <source>({tick} $/t − {mean} $/t, the mean on {day:%d %b}) × {density} ÷ 10 ÷ {rate} $/€, on the {contract} contract.</source>
        <translation>({tick} $/t − {mean} $/t, das Mittel vom {day:%d %b}) × {density} ÷ 10 ÷ {rate} $/€, im Kontrakt {contract}.</translation>
    </message>
    <message>
        <source>* A ruling of this desk: the methodology does not give it.</source>
        <translation>* Eine Festlegung dieser Redaktion: Die Methodik nennt sie nicht.</translation>
    </message>
    <message>
        <source>+1 is the day after the trade date; or 17.9.</source>
        <translation>+1 ist der Tag nach dem Handelstag; oder 17.9.</translation>
    </message>
    <message>
        <source>+14 is two weeks after the trade date; or 17.9.</source>
        <translation>+14 ist zwei Wochen nach dem Handelstag; oder 17.9.</translation>
    </message>
    <message>
        <source>, in place of the shipped {value}</source>
        <translation>, statt der mitgelieferten {value}</translation>
    </message>
    <message>
        <source>1 or 0</source>
        <translation>1 oder 0</translation>
    </message>
    <message>
        <source>1 report</source>
        <translation>1 Meldung</translation>
    </message>
    <message>
        <source>1 source</source>
        <translation>1 Melder</translation>
    </message>
    <message>
        <source>10-day average</source>
        <translation>Dekadendurchschnitt</translation>
    </message>
    <message>
        <source>10ppm sulphur; cetane ≥ 51; density ≤ 0.845, priced at 0.845 without WASA; cloud point/CFPP +5/-2°C in summer, -3/-13°C between seasons, -7/-22°C in winter</source>
        <translation>10 ppm Schwefel; Cetan ≥ 51; Dichte ≤ 0,845, Preisbasis 0,845 ohne WASA; Cloudpoint/CFPP +5/-2 °C im Sommer, -3/-13 °C im Übergang, -7/-22 °C im Winter</translation>
    </message>
    <message>
        <source>10ppm sulphur; density 0.835 at 15°C</source>
        <translation>10 ppm Schwefel; Dichte 0,835 bei 15 °C</translation>
    </message>
    <message>
        <source>91 Ron unleaded</source>
        <translation>91 ROZ bleifrei</translation>
    </message>
    <message>
        <source>91 Ron, 82.5 Mon unleaded Eurograde; density 0.745; benzene ≤ 1%; 10ppm sulphur</source>
        <translation>91 ROZ, 82,5 MOZ bleifrei Eurograde; Dichte 0,745; Benzol ≤ 1 %; 10 ppm Schwefel</translation>
    </message>
    <message>
        <source>95 Ron E10</source>
        <translation>95 Ron E10</translation>
    </message>
    <message>
        <source>95 Ron E5</source>
        <translation>95 Ron E5</translation>
    </message>
    <message>
        <source>95 Ron unleaded Eurograde of Spain, Italy or France; density 0.755; benzene ≤ 1%; 10ppm sulphur</source>
        <translation>95 ROZ bleifrei Eurograde aus Spanien, Italien oder Frankreich; Dichte 0,755; Benzol ≤ 1 %; 10 ppm Schwefel</translation>
    </message>
    <message>
        <source>95 Ron unleaded Eurograde; 10ppm sulphur</source>
        <translation>95 ROZ bleifrei Eurograde; 10 ppm Schwefel</translation>
    </message>
    <message>
        <source>95 Ron, 85 Mon unleaded Eurograde; density 0.755; 10ppm sulphur</source>
        <translation>95 ROZ, 85 MOZ bleifrei Eurograde; Dichte 0,755; 10 ppm Schwefel</translation>
    </message>
    <message>
        <source>98 Ron</source>
        <translation>98 Ron</translation>
    </message>
    <message>
        <source>98 Ron surcharge</source>
        <translation>Aufschlag 98 Ron</translation>
    </message>
    <message>
        <source>98 Ron, 88 Mon unleaded superplus; density 0.755; benzene ≤ 1%; sulphur ≤ 10ppm</source>
        <translation>98 ROZ, 88 MOZ Super Plus bleifrei; Dichte 0,755; Benzol ≤ 1 %; Schwefel ≤ 10 ppm</translation>
    </message>
    <message>
        <source>A CSV file has no room for the deal list. Choose Excel, PDF or JSON.</source>
        <translation>Eine CSV-Datei kann die Abschlussliste nicht aufnehmen. Wählen Sie Excel, PDF oder JSON.</translation>
    </message>
    <message>
        <source>A accepts all this, and X excludes {reports}.</source>
        <translation>A nimmt alles an, X schließt {reports} aus.</translation>
    </message>
    <message>
        <source>A accepts it as it stands, and J sets a price.</source>
        <translation>A nimmt es so an, J setzt einen Preis.</translation>
    </message>
    <message>
        <source>A bid</source>
        <translation>Ein Gebot</translation>
    </message>
    <message>
        <source>A company that the desk has not seen</source>
        <translation>Eine bisher unbekannte Firma</translation>
    </message>
    <message>
        <source>A confirms the whole table. Tab goes into it, where J sets a price.</source>
        <translation>A bestätigt die ganze Tabelle. Tab führt hinein, dort setzt J einen Preis.</translation>
    </message>
    <message>
        <source>A copy of {label} is waiting. Change what differs, then press Enter.</source>
        <translation>Eine Kopie von {label} steht bereit. Abweichendes ändern, dann Enter.</translation>
    </message>
    <message>
        <source>A correction of {day} is already open.</source>
        <translation>Für den {day} ist schon eine Korrektur offen.</translation>
    </message>
    <message>
        <source>A curve has no holes: it is assessed whole, or not at all.</source>
        <translation>Eine Kurve hat keine Lücken: Sie wird ganz notiert oder gar nicht.</translation>
    </message>
    <message>
        <source>A deal</source>
        <translation>Ein Abschluss</translation>
    </message>
    <message>
        <source>A deal at one of these locations enters its region&apos;s prices less the adjustment.</source>
        <translation>Ein Abschluss an einem dieser Ladeorte geht abzüglich des Ausgleichs in die Preise seiner Region ein.</translation>
    </message>
    <message>
        <source>A deal that could not be repeated</source>
        <translation>Ein Abschluss, der sich nicht wiederholen ließe</translation>
    </message>
    <message>
        <source>A deal that was struck as a differential to E5 is listed as one.</source>
        <translation>Ein als Differenz zu E5 geschlossenes Geschäft ist als Differenz aufgeführt.</translation>
    </message>
    <message>
        <source>A deal: read it</source>
        <translation>Ein Abschluss: einlesen</translation>
    </message>
    <message>
        <source>A delivered price</source>
        <translation>Ein Preis frei Haus</translation>
    </message>
    <message>
        <source>A delivered price, not fca truck</source>
        <translation>Preis frei Haus, nicht fca Tkw</translation>
    </message>
    <message>
        <source>A demo: every firm and price is invented. Its logins are</source>
        <translation>Eine Demo: Alle Firmen und Preise sind erfunden. Anmeldung mit</translation>
    </message>
    <message>
        <source>A differential, in a retail mix; 98 Ron</source>
        <translation>Eine Differenz, im Tankstellenmix; 98 Ron</translation>
    </message>
    <message>
        <source>A draft is never sealed.</source>
        <translation>Ein Entwurf wird nie gesiegelt.</translation>
    </message>
    <message>
        <source>A formula price</source>
        <translation>Ein Formelpreis</translation>
    </message>
    <message>
        <source>A further deal from the same call</source>
        <translation>Ein weiterer Abschluss aus demselben Anruf</translation>
    </message>
    <message>
        <source>A further deal, or not</source>
        <translation>Weiterer Abschluss oder nicht</translation>
    </message>
    <message>
        <source>A further quote from the same call</source>
        <translation>Eine weitere Quotierung aus demselben Anruf</translation>
    </message>
    <message>
        <source>A further report is new information, which no correction may use.</source>
        <translation>Eine weitere Meldung ist eine neue Information, die keine Korrektur verwenden darf.</translation>
    </message>
    <message>
        <source>A keyed rate or a fixture goes before it</source>
        <translation>Ein eingegebener Satz oder eine Buchung geht vor</translation>
    </message>
    <message>
        <source>A later list replaces it</source>
        <translation>Eine spätere Liste ersetzt sie</translation>
    </message>
    <message>
        <source>A later price has replaced it</source>
        <translation>Ein späterer Preis hat ihn ersetzt</translation>
    </message>
    <message>
        <source>A lets these deals count, and X excludes them, on every day before the step.</source>
        <translation>A lässt diese Abschlüsse zählen, X schließt sie aus, an jedem Tag vor der Stufe.</translation>
    </message>
    <message>
        <source>A market with no figure is marked not assessed.</source>
        <translation>Ein Markt ohne Wert wird als nicht notiert gekennzeichnet.</translation>
    </message>
    <message>
        <source>A month&apos;s swap value is the mean, over its business days, of the front-month contract.</source>
        <translation>Der Swapwert eines Monats ist das Mittel des Frontmonats über seine Handelstage.</translation>
    </message>
    <message>
        <source>A name that has no account</source>
        <translation>Ein Name ohne Konto</translation>
    </message>
    <message>
        <source>A note, to the end of the line</source>
        <translation>Eine Notiz, bis zum Zeilenende</translation>
    </message>
    <message>
        <source>A number, your own words, or both: 1, said so at 15:10</source>
        <translation>Eine Nummer, eigene Worte oder beides: 1, um 15:10 so gesagt</translation>
    </message>
    <message>
        <source>A password needs at least {count} characters.</source>
        <translation>Ein Passwort braucht mindestens {count} Zeichen.</translation>
    </message>
    <message>
        <source>A period, or a time spread</source>
        <translation>Eine Periode oder ein Zeitspread</translation>
    </message>
    <message>
        <source>A premium on the usual base, or on another</source>
        <translation>Ein Aufschlag auf die übliche Basis oder auf eine andere</translation>
    </message>
    <message>
        <source>A price or a volume, beyond doubt</source>
        <translation>Preis oder Menge, eindeutig</translation>
    </message>
    <message>
        <source>A quarter or a year is the mean of its months.</source>
        <translation>Ein Quartal oder Jahr ist das Mittel seiner Monate.</translation>
    </message>
    <message>
        <source>A question from the price desk</source>
        <translation>Eine Rückfrage der Preisredaktion</translation>
    </message>
    <message>
        <source>A rate needs both a bid and an offer</source>
        <translation>Ein Satz braucht Gebot und Angebot</translation>
    </message>
    <message>
        <source>A records what you did.</source>
        <translation>A hält fest, was Sie getan haben.</translation>
    </message>
    <message>
        <source>A replay of signed days under another rulebook shows which prices would have moved.</source>
        <translation>Wer freigegebene Tage nach einem anderen Regelwerk durchrechnet, sieht, welche Preise sich bewegt hätten.</translation>
    </message>
    <message>
        <source>A report can be admitted only before sign-off.</source>
        <translation>Eine Meldung lässt sich nur vor der Freigabe zulassen.</translation>
    </message>
    <message>
        <source>A restore dropped version {version}, signed by {name}: {hash}</source>
        <translation>Durch eine Wiederherstellung entfiel Version {version}, freigegeben von {name}: {hash}</translation>
    </message>
    <message>
        <source>A reversal: neither it nor its deal counts</source>
        <translation>Ein Storno: Weder er noch sein Abschluss zählt</translation>
    </message>
    <message>
        <source>A row cannot be changed until it is sent.</source>
        <translation>Eine Zeile lässt sich erst ändern, wenn sie gesendet ist.</translation>
    </message>
    <message>
        <source>A server&apos;s password</source>
        <translation>Passwort eines Servers</translation>
    </message>
    <message>
        <source>A shared store needs psycopg. Install OMR Desk with it: pip install &quot;omr-desk[postgres]&quot;</source>
        <translation>Eine gemeinsame Datenbank braucht psycopg. Installieren Sie OMR Desk so: pip install &quot;omr-desk[postgres]&quot;</translation>
    </message>
    <message>
        <source>A source corrected its own report</source>
        <translation>Ein Melder hat seine Meldung berichtigt</translation>
    </message>
    <message>
        <source>A source&apos;s correction can change only its own reports.</source>
        <translation>Die Korrektur eines Melders kann nur seine eigenen Meldungen ändern.</translation>
    </message>
    <message>
        <source>A source&apos;s correction of {day} is open. Submit that day again.</source>
        <translation>Für {day} ist die Korrektur eines Melders offen. Legen Sie diesen Tag erneut vor.</translation>
    </message>
    <message>
        <source>A spot deal</source>
        <translation>Ein Spotgeschäft</translation>
    </message>
    <message>
        <source>A term contract</source>
        <translation>Ein Termvertrag</translation>
    </message>
    <message>
        <source>A tick, a fixture, or anything that is not listed</source>
        <translation>Ein Tick, ein Frachtabschluss oder was sonst nicht aufgeführt ist</translation>
    </message>
    <message>
        <source>A total: skip it</source>
        <translation>Eine Summe: überspringen</translation>
    </message>
    <message>
        <source>A truck holds {least} to {most} m³.</source>
        <translation>Ein Tkw fasst {least} bis {most} m³.</translation>
    </message>
    <message>
        <source>A warning on a deal needs a ruling on that deal.</source>
        <translation>Eine Warnung zu einem Abschluss verlangt eine Entscheidung über diesen Abschluss.</translation>
    </message>
    <message>
        <source>A whole deal in one line, or lines pasted from a chat</source>
        <translation>Ein ganzer Abschluss in einer Zeile, oder Zeilen aus einem Chat</translation>
    </message>
    <message>
        <source>A whole deal, in any order</source>
        <translation>Ein ganzer Abschluss, in beliebiger Reihenfolge</translation>
    </message>
    <message>
        <source>A whole quote, in any order</source>
        <translation>Eine ganze Quotierung, in beliebiger Reihenfolge</translation>
    </message>
    <message>
        <source>ARA</source>
        <translation>ARA</translation>
    </message>
    <message>
        <source>ARA HS fuel oil barge swap</source>
        <translation>ARA HS Schweröl Barge Swap</translation>
    </message>
    <message>
        <source>About the company</source>
        <translation>Zur Firma</translation>
    </message>
    <message>
        <source>About the selected row</source>
        <translation>Zur gewählten Zeile</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Annehmen</translation>
    </message>
    <message>
        <source>Accept: {case}, {where}</source>
        <translation>Annehmen: {case}, {where}</translation>
    </message>
    <message>
        <source>Accepted by {mark}</source>
        <translation>Angenommen von {mark}</translation>
    </message>
    <message>
        <source>Account changed</source>
        <translation>Konto geändert</translation>
    </message>
    <message>
        <source>Account set</source>
        <translation>Konto gespeichert</translation>
    </message>
    <message>
        <source>Accounts</source>
        <translation>Konten</translation>
    </message>
    <message>
        <source>Accounts, passwords and controls, from the trade day to its last signature</source>
        <translation>Konten, Passwörter und Kontrollen vom Handelstag bis zu seiner letzten Freigabe</translation>
    </message>
    <message>
        <source>Across a tax step</source>
        <translation>Über eine Steuerstufe</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Aktion</translation>
    </message>
    <message>
        <source>AdBlue</source>
        <translation>AdBlue</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Add a desk</source>
        <translation>Ressort hinzufügen</translation>
    </message>
    <message>
        <source>Add a desk…</source>
        <translation>Ressort hinzufügen…</translation>
    </message>
    <message>
        <source>Add contact</source>
        <translation>Neuer Kontakt</translation>
    </message>
    <message>
        <source>Add the anonymous deal list</source>
        <translation>Anonyme Abschlussliste beifügen</translation>
    </message>
    <message>
        <source>Add the second person</source>
        <translation>Zweite Person anlegen</translation>
    </message>
    <message>
        <source>Added is what is known of {step}.</source>
        <translation>Addiert ist, was bekannt ist: {step}.</translation>
    </message>
    <message>
        <source>Added {counts}.</source>
        <translation>Hinzugefügt wurden {counts}.</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Address of several companies: {who}</source>
        <translation>Adresse mehrerer Firmen: {who}</translation>
    </message>
    <message>
        <source>Adjustment</source>
        <translation>Ausgleich</translation>
    </message>
    <message>
        <source>Administrator</source>
        <translation>Administrator</translation>
    </message>
    <message>
        <source>Admit</source>
        <translation>Zulassen</translation>
    </message>
    <message>
        <source>Admit {reports}, though outside the rules</source>
        <translation>{reports} zulassen, obwohl außerhalb der Regeln</translation>
    </message>
    <message>
        <source>Admitted</source>
        <translation>Zugelassen</translation>
    </message>
    <message>
        <source>Adopt</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>Adopt a rulebook</source>
        <translation>Regelwerk übernehmen</translation>
    </message>
    <message>
        <source>After the week&apos;s deadline</source>
        <translation>Nach der Wochenfrist</translation>
    </message>
    <message>
        <source>After their deadline: {count}.</source>
        <translation>Nach Meldeschluss: {count}.</translation>
    </message>
    <message>
        <source>Against the region&apos;s {base} price, and outright</source>
        <translation>Gegen den Preis der Region für {base} und als Festpreis</translation>
    </message>
    <message>
        <source>Agrees with the 0.27 and 0.30 ct/l quoted in the trade in February 2023</source>
        <translation>Stimmt mit den im Februar 2023 im Handel genannten 0,27 und 0,30 ct/l überein</translation>
    </message>
    <message>
        <source>Ahead of the clock</source>
        <translation>Zeit in der Zukunft</translation>
    </message>
    <message>
        <source>Alexandria–Genoa</source>
        <translation>Alexandria–Genua</translation>
    </message>
    <message>
        <source>Alexandria–Rotterdam</source>
        <translation>Alexandria–Rotterdam</translation>
    </message>
    <message>
        <source>Aliases</source>
        <translation>Aliasse</translation>
    </message>
    <message>
        <source>Aliases, separated by |</source>
        <translation>Aliasse, getrennt durch |</translation>
    </message>
    <message>
        <source>Aliases: {aliases}</source>
        <translation>Aliasse: {aliases}</translation>
    </message>
    <message>
        <source>All days, and the desk&apos;s own entries</source>
        <translation>Alle Tage und allgemeine Einträge</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>All levels together fall short of {volume} m³. Their volume-weighted average</source>
        <translation>Alle Preisstufen zusammen bleiben unter {volume} m³. Ihr mengengewichteter Durchschnitt</translation>
    </message>
    <message>
        <source>All reports</source>
        <translation>Alle Meldungen</translation>
    </message>
    <message>
        <source>All series</source>
        <translation>Alle Reihen</translation>
    </message>
    <message>
        <source>All that it shows agrees with the store.</source>
        <translation>Alles, was die Datei zeigt, stimmt mit der Datenbank überein.</translation>
    </message>
    <message>
        <source>All {count} notices are under “Corrections”.</source>
        <translation>Alle {count} Hinweise stehen unter „Korrekturen“.</translation>
    </message>
    <message>
        <source>Already signed on the old prices: {desks}. A correction for a calculation error takes the new.</source>
        <translation>Schon mit den alten Preisen freigegeben: {desks}. Eine Korrektur wegen Rechenfehlers übernimmt die neuen.</translation>
    </message>
    <message>
        <source>Already stored</source>
        <translation>Schon gespeichert</translation>
    </message>
    <message>
        <source>Already stored: {count}.</source>
        <translation>Schon gespeichert: {count}.</translation>
    </message>
    <message>
        <source>An account needs a name of up to 60 printable characters.</source>
        <translation>Ein Konto braucht einen Namen aus höchstens 60 druckbaren Zeichen.</translation>
    </message>
    <message>
        <source>An account needs at least one role: reporter, editor or admin.</source>
        <translation>Ein Konto braucht mindestens eine Rolle: Reporter, Redakteur oder Administrator.</translation>
    </message>
    <message>
        <source>An administrator has reset the password of {name}, and so knows it.</source>
        <translation>Ein Administrator hat das Passwort von {name} zurückgesetzt und kennt es daher.</translation>
    </message>
    <message>
        <source>An administrator has reset the password of {name}. Choose your own first: File ▸ Change my password, or “omr-desk user password”.</source>
        <translation>Ein Administrator hat das Passwort von {name} zurückgesetzt. Wählen Sie zuerst ein eigenes: Datei ▸ Mein Passwort ändern oder „omr-desk user password“.</translation>
    </message>
    <message>
        <source>An earlier deal</source>
        <translation>Ein früherer Abschluss</translation>
    </message>
    <message>
        <source>An editor keys it</source>
        <translation>Von einem Redakteur zu erfassen</translation>
    </message>
    <message>
        <source>An exclusive contract</source>
        <translation>Ein Exklusivvertrag</translation>
    </message>
    <message>
        <source>An indication only: the daily prices are the assessment. An empty market had no figure by then.</source>
        <translation>Nur eine Indikation: Maßgeblich sind die Tagesnotierungen. Ein leerer Markt hatte bis dahin keinen Wert.</translation>
    </message>
    <message>
        <source>An offer</source>
        <translation>Ein Angebot</translation>
    </message>
    <message>
        <source>An older backup holds entries that the store does not, or is damaged, so it is kept for good: {path}. Unless the store was restored since then, verify it.</source>
        <translation>Eine ältere Sicherung ist beschädigt oder enthält Einträge, die der Datenbank fehlen, und bleibt daher dauerhaft erhalten: {path}. Prüfen Sie die Datenbank, falls sie seither nicht wiederhergestellt wurde.</translation>
    </message>
    <message>
        <source>Announce</source>
        <translation>Bekanntmachen</translation>
    </message>
    <message>
        <source>Announcement made</source>
        <translation>Mitteilung angelegt</translation>
    </message>
    <message>
        <source>Announcement withdrawn</source>
        <translation>Mitteilung zurückgezogen</translation>
    </message>
    <message>
        <source>Announcements</source>
        <translation>Bekanntmachungen</translation>
    </message>
    <message>
        <source>Another desk is holding the store. Nothing was changed. Try again.</source>
        <translation>Ein anderer Arbeitsplatz belegt die Datenbank. Nichts wurde geändert. Bitte erneut versuchen.</translation>
    </message>
    <message>
        <source>Another reporter or editor must countersign what {name} keyed, edited or judged. Changes: {count}</source>
        <translation>Ein anderer Reporter oder Redakteur muss gegenzeichnen, was {name} erfasst, geändert oder eingeschätzt hat. Änderungen: {count}</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Antwort</translation>
    </message>
    <message>
        <source>Answer from {company}</source>
        <translation>Antwort von {company}</translation>
    </message>
    <message>
        <source>Answered</source>
        <translation>Beantwortet</translation>
    </message>
    <message>
        <source>Answered after {minutes} min: {answer}</source>
        <translation>Antwort nach {minutes} Min.: {answer}</translation>
    </message>
    <message>
        <source>Answers in</source>
        <translation>Antwortzeit</translation>
    </message>
    <message>
        <source>Any step in energy tax or CO2 cost since then is added.</source>
        <translation>Jede Stufe bei Energiesteuer oder CO2-Kosten seither wird addiert.</translation>
    </message>
    <message>
        <source>Apply what was probably meant</source>
        <translation>Übernehmen, was wohl gemeint war</translation>
    </message>
    <message>
        <source>Arrived</source>
        <translation>Eingang</translation>
    </message>
    <message>
        <source>Arrived {moment:%d %b %H:%M}</source>
        <translation>Eingang {moment:%d %b %H:%M}</translation>
    </message>
    <message>
        <source>As given.</source>
        <translation>Wie angegeben.</translation>
    </message>
    <message>
        <source>As keyed.</source>
        <translation>Wie erfasst.</translation>
    </message>
    <message>
        <source>As released.</source>
        <translation>Wie veröffentlicht.</translation>
    </message>
    <message>
        <source>As released: what comes later never changes it.</source>
        <translation>Wie veröffentlicht: Späteres ändert nichts mehr daran.</translation>
    </message>
    <message>
        <source>As signed. The evidence does not give it: run verify.</source>
        <translation>Wie freigegeben. Die Belege ergeben etwas anderes: Prüfen Sie die Datenbank.</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>Aschaffenburg</source>
        <translation>Aschaffenburg</translation>
    </message>
    <message>
        <source>Asked</source>
        <translation>Gestellt</translation>
    </message>
    <message>
        <source>Asked by {mark}: {question}</source>
        <translation>Gefragt von {mark}: {question}</translation>
    </message>
    <message>
        <source>At set hours, German time</source>
        <translation>Zu festen Uhrzeiten, deutsche Zeit</translation>
    </message>
    <message>
        <source>Attached: {files}.</source>
        <translation>Im Anhang: {files}.</translation>
    </message>
    <message>
        <source>Attached: {names}.</source>
        <translation>Im Anhang: {names}.</translation>
    </message>
    <message>
        <source>Attempt to influence</source>
        <translation>Einflussversuch</translation>
    </message>
    <message>
        <source>Attempt to influence noted</source>
        <translation>Einflussversuch vermerkt</translation>
    </message>
    <message>
        <source>Audit</source>
        <translation>Revision</translation>
    </message>
    <message>
        <source>Audit record of {day:%d %B %Y}</source>
        <translation>Revisionsunterlagen vom {day:%d %B %Y}</translation>
    </message>
    <message>
        <source>Authorised</source>
        <translation>Berechtigt</translation>
    </message>
    <message>
        <source>Authorised to submit</source>
        <translation>Darf melden</translation>
    </message>
    <message>
        <source>Average restated</source>
        <translation>Durchschnitt berichtigt</translation>
    </message>
    <message>
        <source>Averages signed on {days} do not take these prices in, and stand as they are.</source>
        <translation>Die am {days} freigegebenen Durchschnitte enthalten diese Preise nicht und bleiben, wie sie sind.</translation>
    </message>
    <message>
        <source>BEHG §10</source>
        <translation>BEHG §10</translation>
    </message>
    <message>
        <source>Back by {mark}</source>
        <translation>Zurück von {mark}</translation>
    </message>
    <message>
        <source>Back office</source>
        <translation>Backoffice</translation>
    </message>
    <message>
        <source>Back to draft by {mark}</source>
        <translation>Zurück in den Entwurf durch {mark}</translation>
    </message>
    <message>
        <source>Back up the store</source>
        <translation>Datenbank sichern</translation>
    </message>
    <message>
        <source>Back up the store…</source>
        <translation>Datenbank sichern…</translation>
    </message>
    <message>
        <source>Back-entered</source>
        <translation>Nacherfasst</translation>
    </message>
    <message>
        <source>Barge and biofuel changes</source>
        <translation>Barges und Biokraftstoffe: Änderungen</translation>
    </message>
    <message>
        <source>Barge fob ARA</source>
        <translation>Barge fob ARA</translation>
    </message>
    <message>
        <source>Barges</source>
        <translation>Barges</translation>
    </message>
    <message>
        <source>Barges from ARA</source>
        <translation>Barges ab ARA</translation>
    </message>
    <message>
        <source>Basel</source>
        <translation>Basel</translation>
    </message>
    <message>
        <source>Basic</source>
        <translation>Einfach</translation>
    </message>
    <message>
        <source>Basis</source>
        <translation>Basis</translation>
    </message>
    <message>
        <source>Basis: b = bids and offers.</source>
        <translation>Basis: b = Gebote und Angebote.</translation>
    </message>
    <message>
        <source>Basis: c = holds at least one calculated price.</source>
        <translation>Basis: c = enthält mindestens einen errechneten Preis.</translation>
    </message>
    <message>
        <source>Basis: {basis}</source>
        <translation>Basis: {basis}</translation>
    </message>
    <message>
        <source>Basis: {marks}, no mark = {rest}.</source>
        <translation>Basis: {marks}, ohne Zeichen = {rest}.</translation>
    </message>
    <message>
        <source>Begin a further line in the entry line</source>
        <translation>Weitere Zeile in der Schnelleingabe beginnen</translation>
    </message>
    <message>
        <source>Being sent</source>
        <translation>Wird gesendet</translation>
    </message>
    <message>
        <source>Bids</source>
        <translation>Gebote</translation>
    </message>
    <message>
        <source>Bids and offers</source>
        <translation>Gebote und Angebote</translation>
    </message>
    <message>
        <source>Bio heating oil</source>
        <translation>Bioheizöl</translation>
    </message>
    <message>
        <source>Biodiesel</source>
        <translation>Biodiesel</translation>
    </message>
    <message>
        <source>Blendstock barge fob ARA</source>
        <translation>Blendstock-Barge fob ARA</translation>
    </message>
    <message>
        <source>Bought or sold</source>
        <translation>Kauf oder Verkauf</translation>
    </message>
    <message>
        <source>Brofjorden–Rotterdam</source>
        <translation>Brofjorden–Rotterdam</translation>
    </message>
    <message>
        <source>Built on it, stands</source>
        <translation>Folgewert, bleibt</translation>
    </message>
    <message>
        <source>Built on it, stands: a later figure that used an old value and remains as published.</source>
        <translation>Folgewert, bleibt: ein späterer Wert, der auf einem alten beruht und wie veröffentlicht gilt.</translation>
    </message>
    <message>
        <source>Bunkers</source>
        <translation>Bunker</translation>
    </message>
    <message>
        <source>Bunkers Antwerp 180cst 1.5%</source>
        <translation>Bunker Antwerpen 180cst 1,5%</translation>
    </message>
    <message>
        <source>Bunkers Antwerp 180cst 3.5%</source>
        <translation>Bunker Antwerpen 180cst 3,5%</translation>
    </message>
    <message>
        <source>Bunkers Antwerp 380cst 1.5%</source>
        <translation>Bunker Antwerpen 380cst 1,5%</translation>
    </message>
    <message>
        <source>Bunkers Antwerp 380cst 3.5%</source>
        <translation>Bunker Antwerpen 380cst 3,5%</translation>
    </message>
    <message>
        <source>Bunkers Rotterdam 180cst 1.5%</source>
        <translation>Bunker Rotterdam 180cst 1,5%</translation>
    </message>
    <message>
        <source>Bunkers Rotterdam 180cst 3.5%</source>
        <translation>Bunker Rotterdam 180cst 3,5%</translation>
    </message>
    <message>
        <source>Bunkers Rotterdam 380cst 1.5%</source>
        <translation>Bunker Rotterdam 380cst 1,5%</translation>
    </message>
    <message>
        <source>Bunkers Rotterdam 380cst 3.5%</source>
        <translation>Bunker Rotterdam 380cst 3,5%</translation>
    </message>
    <message>
        <source>Buyer</source>
        <translation>Käufer</translation>
    </message>
    <message>
        <source>Buyer {buyer} and seller {seller} are one company or group</source>
        <translation>Käufer {buyer} und Verkäufer {seller} sind eine Firma oder ein Konzern</translation>
    </message>
    <message>
        <source>By</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>By editor</source>
        <translation>Durch Redakteur</translation>
    </message>
    <message>
        <source>By freight</source>
        <translation>Über Fracht</translation>
    </message>
    <message>
        <source>By rule</source>
        <translation>Per Regel</translation>
    </message>
    <message>
        <source>By the signer</source>
        <translation>Vom Freigebenden</translation>
    </message>
    <message>
        <source>By the signer, after submission</source>
        <translation>Vom Freigebenden, nach der Vorlage</translation>
    </message>
    <message>
        <source>CHF/€</source>
        <translation>CHF/€</translation>
    </message>
    <message>
        <source>CO2 certificate price</source>
        <translation>CO2-Zertifikatspreis</translation>
    </message>
    <message>
        <source>CO2 cost</source>
        <translation>CO2-Kosten</translation>
    </message>
    <message>
        <source>CONFIDENTIAL: for the desk only, never for subscribers</source>
        <translation>VERTRAULICH: nur für die Redaktion, nie für Abonnenten</translation>
    </message>
    <message>
        <source>CORRECTED INDICATION: not for settlement</source>
        <translation>KORRIGIERTE INDIKATION: nicht zur Abrechnung</translation>
    </message>
    <message>
        <source>Calculated</source>
        <translation>Errechnet</translation>
    </message>
    <message>
        <source>Calculated: the previous price, moved in step with the regions that traded.</source>
        <translation>Errechnet: der vorige Preis, bewegt wie die Regionen mit Handel.</translation>
    </message>
    <message>
        <source>Calculation error</source>
        <translation>Rechenfehler</translation>
    </message>
    <message>
        <source>Calendar set</source>
        <translation>Kalender geändert</translation>
    </message>
    <message>
        <source>Call</source>
        <translation>Anruf</translation>
    </message>
    <message>
        <source>Call noted</source>
        <translation>Anruf vermerkt</translation>
    </message>
    <message>
        <source>Call to {company}</source>
        <translation>Anruf bei {company}</translation>
    </message>
    <message>
        <source>Calls</source>
        <translation>Anrufe</translation>
    </message>
    <message>
        <source>Came after sign-off: it goes into the next report</source>
        <translation>Nach der Freigabe eingegangen: erscheint im nächsten Bericht</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Cancel the cell; again, the row or the line; again, what was kept from the call</source>
        <translation>Zelle verwerfen; nochmals: die Zeile; nochmals: was vom Anruf geblieben ist</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Storniert</translation>
    </message>
    <message>
        <source>Cancelled by its source</source>
        <translation>Vom Melder storniert</translation>
    </message>
    <message>
        <source>Cancelled by its source? y or n. It then does not count.</source>
        <translation>Vom Melder storniert? j oder n. Dann zählt sie nicht.</translation>
    </message>
    <message>
        <source>Cancelled by the source in {rest}</source>
        <translation>Vom Melder storniert in {rest}</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>Cancelled: keep, but do not count</source>
        <translation>Storniert: behalten, aber nicht zählen</translation>
    </message>
    <message>
        <source>Cancelled: {count}.</source>
        <translation>Storniert: {count}.</translation>
    </message>
    <message>
        <source>Cannot read {path}: {why}.</source>
        <translation>{path} lässt sich nicht lesen: {why}.</translation>
    </message>
    <message>
        <source>Cannot write {path}: it is open in another program, or the file or its folder is read-only. Close it, or choose another name.</source>
        <translation>{path} lässt sich nicht schreiben: Die Datei ist in einem anderen Programm geöffnet, oder Datei oder Ordner sind schreibgeschützt. Schließen Sie sie, oder wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>Cannot write {path}: there is no folder {folder}.</source>
        <translation>{path} lässt sich nicht schreiben: Den Ordner {folder} gibt es nicht.</translation>
    </message>
    <message>
        <source>Cannot write {path}: {why}.</source>
        <translation>{path} lässt sich nicht schreiben: {why}.</translation>
    </message>
    <message>
        <source>Cannot write {path}: {why}. Check the free space, also for temporary files.</source>
        <translation>{path} lässt sich nicht schreiben: {why}. Prüfen Sie den freien Speicherplatz, auch für temporäre Dateien.</translation>
    </message>
    <message>
        <source>Carried</source>
        <translation>Fortgeschrieben</translation>
    </message>
    <message>
        <source>Case</source>
        <translation>Fall</translation>
    </message>
    <message>
        <source>Cases</source>
        <translation>Fälle</translation>
    </message>
    <message>
        <source>Cases to decide</source>
        <translation>Zu entscheidende Fälle</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>Ursache</translation>
    </message>
    <message>
        <source>Challenged</source>
        <translation>Angezweifelt</translation>
    </message>
    <message>
        <source>Challenged by (for a challenge)</source>
        <translation>Angezweifelt von (bei Zweifeln Dritter)</translation>
    </message>
    <message>
        <source>Challenged by a participant</source>
        <translation>Von Marktteilnehmer angezweifelt</translation>
    </message>
    <message>
        <source>Challenged by {name}</source>
        <translation>Angezweifelt von {name}</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>Change</source>
        <comment>verb</comment>
        <translation>Ändern</translation>
    </message>
    <message>
        <source>Change my password</source>
        <translation>Mein Passwort ändern</translation>
    </message>
    <message>
        <source>Change {name}</source>
        <translation>{name} ändern</translation>
    </message>
    <message>
        <source>Change: {change:+}.</source>
        <translation>Veränderung: {change:+}.</translation>
    </message>
    <message>
        <source>Changed after an editor&apos;s ruling</source>
        <translation>Nach der Entscheidung eines Redakteurs geändert</translation>
    </message>
    <message>
        <source>Changed by the source in {rest}</source>
        <translation>Vom Melder geändert in {rest}</translation>
    </message>
    <message>
        <source>Changed: {count}.</source>
        <translation>Geändert: {count}.</translation>
    </message>
    <message>
        <source>Changes</source>
        <comment>of prices</comment>
        <translation>Änderungen</translation>
    </message>
    <message>
        <source>Changes are against the previous publication day.</source>
        <translation>Änderungen gegenüber dem vorigen Notierungstag.</translation>
    </message>
    <message>
        <source>Changes by {names}: entries {numbers}</source>
        <translation>Änderungen von {names}: Einträge {numbers}</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>Chart data</source>
        <translation>Diagrammdaten</translation>
    </message>
    <message>
        <source>Chart of published prices</source>
        <translation>Diagramm der veröffentlichten Preise</translation>
    </message>
    <message>
        <source>Chart of the curve</source>
        <translation>Diagramm der Kurve</translation>
    </message>
    <message>
        <source>Chart of the day&apos;s reports</source>
        <translation>Diagramm der Meldungen des Tages</translation>
    </message>
    <message>
        <source>Chart of the source against the market</source>
        <translation>Diagramm des Melders gegen den Markt</translation>
    </message>
    <message>
        <source>Chart: ● deal  ▲ bid  ▼ offer  ◆ warning</source>
        <translation>● Abschluss  ▲ Gebot  ▼ Angebot  ◆ Warnung</translation>
    </message>
    <message>
        <source>Charts include calculated and other fallback prices, which the report of their own day marks.</source>
        <translation>Die Diagramme enthalten errechnete und andere Ersatzpreise, die der jeweilige Tagesbericht kennzeichnet.</translation>
    </message>
    <message>
        <source>Charts include shaped and carried months, which the tables mark.</source>
        <translation>Die Diagramme enthalten abgeleitete und fortgeschriebene Monate, die in den Tabellen gekennzeichnet sind.</translation>
    </message>
    <message>
        <source>Check a report</source>
        <translation>Bericht prüfen</translation>
    </message>
    <message>
        <source>Check exported reports</source>
        <translation>Exportierte Berichte prüfen</translation>
    </message>
    <message>
        <source>Checked against</source>
        <translation>Geprüft anhand</translation>
    </message>
    <message>
        <source>Checked with the sources</source>
        <translation>Mit den Meldern geprüft</translation>
    </message>
    <message>
        <source>Choose a logo</source>
        <translation>Logo wählen</translation>
    </message>
    <message>
        <source>Choose a logo…</source>
        <translation>Logo wählen…</translation>
    </message>
    <message>
        <source>Choose a version for: {fields}</source>
        <translation>Wählen Sie eine Fassung für: {fields}</translation>
    </message>
    <message>
        <source>Choose another password than the one that the administrator gave you.</source>
        <translation>Wählen Sie ein anderes Passwort als das vom Administrator vergebene.</translation>
    </message>
    <message>
        <source>Choose at least one format, one release and one desk.</source>
        <translation>Wählen Sie mindestens ein Format, eine Veröffentlichung und ein Ressort.</translation>
    </message>
    <message>
        <source>Choose your own password</source>
        <translation>Eigenes Passwort wählen</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Auswählen…</translation>
    </message>
    <message>
        <source>Class I</source>
        <translation>Klasse I</translation>
    </message>
    <message>
        <source>Class II</source>
        <translation>Klasse II</translation>
    </message>
    <message>
        <source>Clear</source>
        <comment>a warning</comment>
        <translation>Quittieren</translation>
    </message>
    <message>
        <source>Clear cells</source>
        <translation>Zellen leeren</translation>
    </message>
    <message>
        <source>Clear the row&apos;s warnings, with a note</source>
        <translation>Warnungen der Zeile mit einer Notiz quittieren</translation>
    </message>
    <message>
        <source>Clear the warnings on {which}</source>
        <translation>Warnungen zu {which} quittieren</translation>
    </message>
    <message>
        <source>Clearances, findings and rulings</source>
        <translation>Quittierungen, Befunde und Entscheidungen</translation>
    </message>
    <message>
        <source>Cleared</source>
        <translation>Quittiert</translation>
    </message>
    <message>
        <source>Clerical mistake</source>
        <translation>Erfassungsfehler</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Close the form</source>
        <translation>Formular schließen</translation>
    </message>
    <message>
        <source>Closed</source>
        <comment>account</comment>
        <translation>Gesperrt</translation>
    </message>
    <message>
        <source>Closed</source>
        <comment>day</comment>
        <translation>Geschlossen</translation>
    </message>
    <message>
        <source>Collected by the buyer (fca)</source>
        <translation>Vom Käufer abgeholt (fca)</translation>
    </message>
    <message>
        <source>Cologne</source>
        <translation>Köln</translation>
    </message>
    <message>
        <source>Column headings</source>
        <translation>Spaltenköpfe</translation>
    </message>
    <message>
        <source>Column mapping remembered</source>
        <translation>Spaltenzuordnung gemerkt</translation>
    </message>
    <message>
        <source>Column {letters}</source>
        <translation>Spalte {letters}</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Columns…</source>
        <translation>Spalten…</translation>
    </message>
    <message>
        <source>Companies</source>
        <translation>Firmen</translation>
    </message>
    <message>
        <source>Companies appear here as deals are keyed. Ctrl+N adds one.</source>
        <translation>Firmen erscheinen hier, sobald Abschlüsse erfasst sind. Strg+N legt eine an.</translation>
    </message>
    <message>
        <source>Companies that reported a deal that counts.</source>
        <translation>Firmen, die einen gewerteten Abschluss gemeldet haben.</translation>
    </message>
    <message>
        <source>Company</source>
        <translation>Firma</translation>
    </message>
    <message>
        <source>Company set</source>
        <translation>Firma gespeichert</translation>
    </message>
    <message>
        <source>Complaint</source>
        <translation>Beschwerde</translation>
    </message>
    <message>
        <source>Complaint assigned</source>
        <translation>Beschwerde zugewiesen</translation>
    </message>
    <message>
        <source>Complaint closed</source>
        <translation>Beschwerde abgeschlossen</translation>
    </message>
    <message>
        <source>Complaint logged</source>
        <translation>Beschwerde erfasst</translation>
    </message>
    <message>
        <source>Complaint {number} to {name}</source>
        <translation>Beschwerde {number} an {name}</translation>
    </message>
    <message>
        <source>Complaint {number}: {outcome}</source>
        <translation>Beschwerde {number}: {outcome}</translation>
    </message>
    <message>
        <source>Complaints</source>
        <translation>Beschwerden</translation>
    </message>
    <message>
        <source>Compliance year</source>
        <translation>Quotenjahr</translation>
    </message>
    <message>
        <source>Confidential audit workbook</source>
        <translation>Vertrauliche Revisionsmappe</translation>
    </message>
    <message>
        <source>Confidential audit workbook…</source>
        <translation>Vertrauliche Revisionsmappe…</translation>
    </message>
    <message>
        <source>Confirm</source>
        <translation>Bestätigen</translation>
    </message>
    <message>
        <source>Confirm the routine: {count} markets</source>
        <translation>Routine bestätigen: {count} Märkte</translation>
    </message>
    <message>
        <source>Confirm {name}</source>
        <translation>{name} bestätigen</translation>
    </message>
    <message>
        <source>Confirmed by the other side</source>
        <translation>Von der Gegenseite bestätigt</translation>
    </message>
    <message>
        <source>Confirmed by the source</source>
        <translation>Vom Melder bestätigt</translation>
    </message>
    <message>
        <source>Confirmed: {rest}</source>
        <translation>Bestätigt: {rest}</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>Connect to a shared store</source>
        <translation>Mit gemeinsamer Datenbank verbinden</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Verbindung wird aufgebaut…</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>Verbindung</translation>
    </message>
    <message>
        <source>Consensus</source>
        <translation>Konsens</translation>
    </message>
    <message>
        <source>Consultation</source>
        <translation>Konsultation</translation>
    </message>
    <message>
        <source>Contact</source>
        <translation>Kontakt</translation>
    </message>
    <message>
        <source>Contact details set</source>
        <translation>Kontaktdaten gesetzt</translation>
    </message>
    <message>
        <source>Contact set</source>
        <translation>Kontakt gespeichert</translation>
    </message>
    <message>
        <source>Contact {name}: NOT authorised.</source>
        <translation>Kontakt {name}: NICHT berechtigt.</translation>
    </message>
    <message>
        <source>Contact {name}: authorised.</source>
        <translation>Kontakt {name}: berechtigt.</translation>
    </message>
    <message>
        <source>Contact {name}: not in the register.</source>
        <translation>Kontakt {name}: nicht im Verzeichnis.</translation>
    </message>
    <message>
        <source>Contacts</source>
        <translation>Kontakte</translation>
    </message>
    <message>
        <source>Contacts added or changed: {count}.</source>
        <translation>Kontakte angelegt oder geändert: {count}.</translation>
    </message>
    <message>
        <source>Containment</source>
        <translation>Tankraummangel</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Contract</source>
        <translation>Vertrag</translation>
    </message>
    <message>
        <source>Controls</source>
        <translation>Kontrollen</translation>
    </message>
    <message>
        <source>Controls set</source>
        <translation>Kontrollen festgelegt</translation>
    </message>
    <message>
        <source>Controls…</source>
        <translation>Kontrollen…</translation>
    </message>
    <message>
        <source>Copied the line for a subscriber&apos;s allowed_signers file.</source>
        <translation>Die Zeile für die Datei allowed_signers eines Abonnenten ist kopiert.</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Copy the public key</source>
        <translation>Öffentlichen Schlüssel kopieren</translation>
    </message>
    <message>
        <source>Correct</source>
        <translation>Korrigieren</translation>
    </message>
    <message>
        <source>Correct and import</source>
        <translation>Korrigieren und importieren</translation>
    </message>
    <message>
        <source>Correct {day:%d %B %Y}</source>
        <translation>{day:%d %B %Y} korrigieren</translation>
    </message>
    <message>
        <source>Corrected</source>
        <translation>Korrigiert</translation>
    </message>
    <message>
        <source>Corrected indication</source>
        <translation>Korrigierte Indikation</translation>
    </message>
    <message>
        <source>Corrected with version {rest}</source>
        <translation>Korrigiert mit Version {rest}</translation>
    </message>
    <message>
        <source>Corrected with version {version}</source>
        <translation>Korrigiert mit Version {version}</translation>
    </message>
    <message>
        <source>Corrected: this is version {version}, which replaces version {last}.</source>
        <translation>Korrigiert: Diese Version {version} ersetzt Version {last}.</translation>
    </message>
    <message>
        <source>Correction dropped</source>
        <translation>Korrektur verworfen</translation>
    </message>
    <message>
        <source>Correction notices</source>
        <translation>Korrekturhinweise</translation>
    </message>
    <message>
        <source>Correction opened</source>
        <translation>Korrektur eröffnet</translation>
    </message>
    <message>
        <source>Correction to {notice}. {cause}</source>
        <translation>Korrektur zum {notice}. {cause}</translation>
    </message>
    <message>
        <source>Correction: {cause}</source>
        <translation>Korrektur: {cause}</translation>
    </message>
    <message>
        <source>Correction: {what}, version {version}</source>
        <translation>Korrektur: {what}, Version {version}</translation>
    </message>
    <message>
        <source>Corrections</source>
        <translation>Korrekturen</translation>
    </message>
    <message>
        <source>Coryton–Le Havre</source>
        <translation>Coryton–Le Havre</translation>
    </message>
    <message>
        <source>Count them</source>
        <translation>Mitzählen</translation>
    </message>
    <message>
        <source>Countersign</source>
        <translation>Gegenzeichnen</translation>
    </message>
    <message>
        <source>Countersign the changes by {names}</source>
        <translation>Änderungen von {names} gegenzeichnen</translation>
    </message>
    <message>
        <source>Countersignature</source>
        <translation>Gegenzeichnung</translation>
    </message>
    <message>
        <source>Countersigned by {name}.</source>
        <translation>Gegengezeichnet von {name}.</translation>
    </message>
    <message>
        <source>Counts</source>
        <translation>Zählt</translation>
    </message>
    <message>
        <source>Cracked; sulphur ≤ 1%; 380cst; density 0.991; flash point ≥ 65°C</source>
        <translation>Gecrackt; Schwefel ≤ 1 %; 380 cSt; Dichte 0,991; Flammpunkt ≥ 65 °C</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>Anlegen</translation>
    </message>
    <message>
        <source>Create the publishing key</source>
        <translation>Siegelschlüssel erzeugen</translation>
    </message>
    <message>
        <source>Credit</source>
        <translation>Bonität</translation>
    </message>
    <message>
        <source>Crossed market</source>
        <translation>Gebot über Angebot</translation>
    </message>
    <message>
        <source>Ctrl or Shift selects several</source>
        <translation>Mehrere mit Strg oder Umschalt</translation>
    </message>
    <message>
        <source>Ctrl+P publishes it.</source>
        <translation>Strg+P versendet.</translation>
    </message>
    <message>
        <source>Ctrl+Z takes back only deals, bids and offers.</source>
        <translation>Strg+Z nimmt nur Abschlüsse, Gebote und Angebote zurück.</translation>
    </message>
    <message>
        <source>Ctrl+Z takes the import back.</source>
        <translation>Strg+Z nimmt den Import zurück.</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Währung</translation>
    </message>
    <message>
        <source>Current Defstan 91-91; density 0.800; EU qualified</source>
        <translation>Aktuelle Defstan 91-91; Dichte 0,800; EU-qualifiziert</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>Kurve</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Kurven</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Ausschneiden</translation>
    </message>
    <message>
        <source>DRAFT: an indication, not released</source>
        <translation>ENTWURF: Indikation, nicht veröffentlicht</translation>
    </message>
    <message>
        <source>DRAFT: not signed off, not for settlement</source>
        <translation>ENTWURF: nicht freigegeben, nicht zur Abrechnung</translation>
    </message>
    <message>
        <source>Daily price report</source>
        <translation>Täglicher Preisbericht</translation>
    </message>
    <message>
        <source>Daily prices</source>
        <translation>Tagesnotierungen</translation>
    </message>
    <message>
        <source>Daily report</source>
        <translation>Tagesbericht</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>Database password</source>
        <translation>Datenbankpasswort</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Date of receipt</source>
        <translation>Eingangsdatum</translation>
    </message>
    <message>
        <source>Dated on a day without a report</source>
        <translation>Auf einen Tag ohne Bericht datiert</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>Day before</source>
        <translation>Vortag</translation>
    </message>
    <message>
        <source>Day countersigned</source>
        <translation>Tag gegengezeichnet</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>Tag zuerst</translation>
    </message>
    <message>
        <source>Day returned to draft</source>
        <translation>Tag wieder im Entwurf</translation>
    </message>
    <message>
        <source>Day sent back</source>
        <translation>Tag zurückgegeben</translation>
    </message>
    <message>
        <source>Day signed</source>
        <translation>Tag freigegeben</translation>
    </message>
    <message>
        <source>Day submitted</source>
        <translation>Tag vorgelegt</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Tage</translation>
    </message>
    <message>
        <source>Days ahead</source>
        <translation>Tage voraus</translation>
    </message>
    <message>
        <source>Days ahead are those of loading or delivery, from the trade date.</source>
        <translation>„Tage voraus“ zählt vom Handelstag bis zur Verladung oder Lieferung.</translation>
    </message>
    <message>
        <source>Days loaded: {count}.</source>
        <translation>Geladene Tage: {count}.</translation>
    </message>
    <message>
        <source>Days that have a figure.</source>
        <translation>Tage mit Notierung.</translation>
    </message>
    <message>
        <source>Days with deals that have an expected price: {days}. A pattern needs {fewest}.</source>
        <translation>Tage mit Abschlüssen, die einen erwarteten Preis haben: {days}. Ein Muster braucht {fewest}.</translation>
    </message>
    <message>
        <source>Deadline</source>
        <translation>Frist</translation>
    </message>
    <message>
        <source>Deal list</source>
        <translation>Abschlussliste</translation>
    </message>
    <message>
        <source>Deal price</source>
        <translation>Abschlusspreis</translation>
    </message>
    <message>
        <source>Deal ref.</source>
        <translation>Beleg-Nr.</translation>
    </message>
    <message>
        <source>Deal size</source>
        <translation>Abschlussmenge</translation>
    </message>
    <message>
        <source>Deals</source>
        <translation>Abschlüsse</translation>
    </message>
    <message>
        <source>Deals across it</source>
        <translation>Abschlüsse darüber hinweg</translation>
    </message>
    <message>
        <source>Deals with open warnings: {count}.</source>
        <translation>Abschlüsse mit offenen Warnungen: {count}.</translation>
    </message>
    <message>
        <source>Deals, bids and offers</source>
        <translation>Abschlüsse, Gebote und Angebote</translation>
    </message>
    <message>
        <source>Dealt with</source>
        <translation>Erledigt</translation>
    </message>
    <message>
        <source>Decide on a step</source>
        <translation>Über eine Stufe entscheiden</translation>
    </message>
    <message>
        <source>Decimal comma</source>
        <translation>Dezimalkomma</translation>
    </message>
    <message>
        <source>Decimal mark: {field}</source>
        <translation>Dezimalzeichen: {field}</translation>
    </message>
    <message>
        <source>Decimal point</source>
        <translation>Dezimalpunkt</translation>
    </message>
    <message>
        <source>Decision</source>
        <translation>Entscheidung</translation>
    </message>
    <message>
        <source>Delivered</source>
        <translation>Frei Haus</translation>
    </message>
    <message>
        <source>Deliveries</source>
        <translation>Zustellungen</translation>
    </message>
    <message>
        <source>Deliveries made: {count}.</source>
        <translation>Zugestellt: {count}.</translation>
    </message>
    <message>
        <source>Delivery</source>
        <translation>Versand</translation>
    </message>
    <message>
        <source>Demurrage</source>
        <translation>Liegegeld</translation>
    </message>
    <message>
        <source>Densities</source>
        <translation>Dichten</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Dichte</translation>
    </message>
    <message>
        <source>Desk</source>
        <translation>Ressort</translation>
    </message>
    <message>
        <source>Desks</source>
        <translation>Ressorts</translation>
    </message>
    <message>
        <source>Destination</source>
        <translation>Zielhafen</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>Einzelheiten</translation>
    </message>
    <message>
        <source>Dial</source>
        <translation>Wählen</translation>
    </message>
    <message>
        <source>Diesel</source>
        <translation>Diesel</translation>
    </message>
    <message>
        <source>Diesel 10ppm</source>
        <translation>Diesel 10ppm</translation>
    </message>
    <message>
        <source>Diesel B0</source>
        <translation>Diesel B0</translation>
    </message>
    <message>
        <source>Diesel B10</source>
        <translation>Diesel B10</translation>
    </message>
    <message>
        <source>Diesel EN 590 10ppm</source>
        <translation>Diesel EN 590 10ppm</translation>
    </message>
    <message>
        <source>Diesel cif Hamburg</source>
        <translation>Diesel cif Hamburg</translation>
    </message>
    <message>
        <source>Diesel swap</source>
        <translation>Diesel-Swap</translation>
    </message>
    <message>
        <source>Differential</source>
        <translation>Differenz</translation>
    </message>
    <message>
        <source>Differential {quote}</source>
        <translation>Differenz {quote}</translation>
    </message>
    <message>
        <source>Differentials</source>
        <translation>Differenzen</translation>
    </message>
    <message>
        <source>Differentials are to {futures}.</source>
        <translation>Die Differenzen beziehen sich auf {futures}.</translation>
    </message>
    <message>
        <source>Differentials of the day</source>
        <translation>Differenzen des Tages</translation>
    </message>
    <message>
        <source>Differentials: {pairs}.</source>
        <translation>Differenzen: {pairs}.</translation>
    </message>
    <message>
        <source>Disagreement</source>
        <translation>Widerspruch</translation>
    </message>
    <message>
        <source>Disclosure</source>
        <translation>Offenlegung</translation>
    </message>
    <message>
        <source>Distressed delivery</source>
        <translation>Notlieferung</translation>
    </message>
    <message>
        <source>Does not count: {why}</source>
        <translation>Zählt nicht: {why}</translation>
    </message>
    <message>
        <source>Dollars per euro</source>
        <translation>Dollar je Euro</translation>
    </message>
    <message>
        <source>Dollars. A sign makes it a premium on the series&apos; base: +12.50</source>
        <translation>Dollar. Mit Vorzeichen ist es ein Aufschlag auf die Basis der Reihe: +12,50</translation>
    </message>
    <message>
        <source>Dortmund</source>
        <translation>Dortmund</translation>
    </message>
    <message>
        <source>Doubtful market input</source>
        <translation>Zweifelhafte Marktdaten</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>Entwurf</translation>
    </message>
    <message>
        <source>Draft it anew</source>
        <translation>Neu entwerfen</translation>
    </message>
    <message>
        <source>Draft, not released</source>
        <translation>Entwurf, nicht veröffentlicht</translation>
    </message>
    <message>
        <source>Draft, not signed</source>
        <translation>Entwurf, nicht freigegeben</translation>
    </message>
    <message>
        <source>Drop</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Drop the correction</source>
        <translation>Korrektur verwerfen</translation>
    </message>
    <message>
        <source>Drop the filter</source>
        <translation>Filter aufheben</translation>
    </message>
    <message>
        <source>Dropped: the account change “{change}”.</source>
        <translation>Entfallen: die Kontoänderung „{change}“.</translation>
    </message>
    <message>
        <source>Dropped: the new password of {name}.</source>
        <translation>Entfallen: das neue Passwort von {name}.</translation>
    </message>
    <message>
        <source>Duisburg</source>
        <translation>Duisburg</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Dublette</translation>
    </message>
    <message>
        <source>Duplicate row</source>
        <translation>Zeile duplizieren</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>E-Mail</translation>
    </message>
    <message>
        <source>E10</source>
        <translation>E10</translation>
    </message>
    <message>
        <source>E5</source>
        <translation>E5</translation>
    </message>
    <message>
        <source>EBV fee</source>
        <translation>EBV-Beitrag</translation>
    </message>
    <message>
        <source>EBeV 2022</source>
        <translation>EBeV 2022</translation>
    </message>
    <message>
        <source>EBeV 2030</source>
        <translation>EBeV 2030</translation>
    </message>
    <message>
        <source>EN228 once 4.8% ethanol (98.7% pure) is added; sulphur ≤ 10ppm</source>
        <translation>EN228 nach Zugabe von 4,8 % Ethanol (98,7 % rein); Schwefel ≤ 10 ppm</translation>
    </message>
    <message>
        <source>EN228 once 4.8% ethanol (≥ 98.7% pure) is added; sulphur ≤ 10ppm; oxygen ≤ 0.9%; metals ≤ 1 mg/l</source>
        <translation>EN228 nach Zugabe von 4,8 % Ethanol (≥ 98,7 % rein); Schwefel ≤ 10 ppm; Sauerstoff ≤ 0,9 %; Metalle ≤ 1 mg/l</translation>
    </message>
    <message>
        <source>Each change is from the price before. HVO is priced weekly, the others daily.</source>
        <translation>Jede Änderung bezieht sich auf den vorigen Preis. HVO wird wöchentlich notiert, alles andere täglich.</translation>
    </message>
    <message>
        <source>Each row has this much</source>
        <translation>Jede Zeile hat diese Menge</translation>
    </message>
    <message>
        <source>Each transaction once, however many reported it.</source>
        <translation>Jede Transaktion einmal, auch wenn sie mehrfach gemeldet wurde.</translation>
    </message>
    <message>
        <source>Earlier and later wordings are on the Journal sheet.</source>
        <translation>Frühere und spätere Fassungen stehen im Blatt „Journal“.</translation>
    </message>
    <message>
        <source>Earlier published prices</source>
        <translation>Früher veröffentlichte Preise</translation>
    </message>
    <message>
        <source>East</source>
        <translation>Ost</translation>
    </message>
    <message>
        <source>East Germany</source>
        <translation>Ostdeutschland</translation>
    </message>
    <message>
        <source>Edge pair</source>
        <translation>Paar am Rand</translation>
    </message>
    <message>
        <source>Edit company</source>
        <translation>Firma ändern</translation>
    </message>
    <message>
        <source>Edit contact</source>
        <translation>Kontakt ändern</translation>
    </message>
    <message>
        <source>Edit the cell</source>
        <translation>Zelle bearbeiten</translation>
    </message>
    <message>
        <source>Editor</source>
        <translation>Redakteur</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>Auswirkung</translation>
    </message>
    <message>
        <source>Empty low and high: nothing was reported there. Empty outright price: not assessed.</source>
        <translation>Tief und Hoch leer: Dort wurde nichts gemeldet. Festpreis leer: nicht notiert.</translation>
    </message>
    <message>
        <source>Emsland</source>
        <translation>Emsland</translation>
    </message>
    <message>
        <source>EnergieStG §2</source>
        <translation>EnergieStG §2</translation>
    </message>
    <message>
        <source>EnergieStG §68</source>
        <translation>EnergieStG §68</translation>
    </message>
    <message>
        <source>Energy tax</source>
        <translation>Energiesteuer</translation>
    </message>
    <message>
        <source>Enter does the same</source>
        <translation>Auch mit Enter</translation>
    </message>
    <message>
        <source>Enter leaves it unknown.</source>
        <translation>Enter lässt es offen.</translation>
    </message>
    <message>
        <source>Enter saves</source>
        <translation>Enter speichert</translation>
    </message>
    <message>
        <source>Enter saves it as typed</source>
        <translation>Enter speichert wie getippt</translation>
    </message>
    <message>
        <source>Enter saves {count} rows</source>
        <translation>Enter speichert {count} Zeilen</translation>
    </message>
    <message>
        <source>Enter shows both versions.</source>
        <translation>Enter zeigt beide Fassungen.</translation>
    </message>
    <message>
        <source>Enter takes the time of the trade.</source>
        <translation>Enter übernimmt die Handelszeit.</translation>
    </message>
    <message>
        <source>Entries: {count}</source>
        <translation>Einträge: {count}</translation>
    </message>
    <message>
        <source>Entry</source>
        <translation>Eintrag</translation>
    </message>
    <message>
        <source>Entry line</source>
        <translation>Schnelleingabe</translation>
    </message>
    <message>
        <source>Entry|When|Who|Action|What|Why</source>
        <translation>Eintrag|Wann|Wer|Aktion|Was|Warum</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Escalate</source>
        <translation>Eskalieren</translation>
    </message>
    <message>
        <source>Escalate {which}</source>
        <translation>{which} eskalieren</translation>
    </message>
    <message>
        <source>Escalated</source>
        <translation>Eskaliert</translation>
    </message>
    <message>
        <source>Escalated by {mark}</source>
        <translation>Eskaliert von {mark}</translation>
    </message>
    <message>
        <source>Ethanol</source>
        <translation>Ethanol</translation>
    </message>
    <message>
        <source>Eurobob non-oxy</source>
        <translation>Eurobob non-oxy</translation>
    </message>
    <message>
        <source>Eurobob non-oxy barge</source>
        <translation>Eurobob non-oxy Barge</translation>
    </message>
    <message>
        <source>Eurobob oxy</source>
        <translation>Eurobob oxy</translation>
    </message>
    <message>
        <source>Eurobob oxy barge</source>
        <translation>Eurobob oxy Barge</translation>
    </message>
    <message>
        <source>Eurobob oxy barges fob ARA</source>
        <translation>Eurobob oxy, Barges fob ARA</translation>
    </message>
    <message>
        <source>Europe</source>
        <translation>Europa</translation>
    </message>
    <message>
        <source>European grade; 98% pure</source>
        <translation>Europäische Qualität; 98 % rein</translation>
    </message>
    <message>
        <source>European products</source>
        <translation>Europa-Produkte</translation>
    </message>
    <message>
        <source>European products published</source>
        <translation>Europa-Produkte veröffentlicht</translation>
    </message>
    <message>
        <source>European products, 2012 rules</source>
        <translation>Europa-Produkte, Regeln 2012</translation>
    </message>
    <message>
        <source>Every entry of the day</source>
        <translation>Alle Einträge des Tages</translation>
    </message>
    <message>
        <source>Every market has enough.</source>
        <translation>Alle Märkte haben genug.</translation>
    </message>
    <message>
        <source>Every report of these days prints it.</source>
        <translation>Sie erscheint in jedem Bericht dieser Tage.</translation>
    </message>
    <message>
        <source>Every subscriber has all that it takes of this day.</source>
        <translation>Jeder Abonnent hat alles, was er von diesem Tag bezieht.</translation>
    </message>
    <message>
        <source>Every subscriber will need the new public key, and every publishing computer the new file.</source>
        <translation>Jeder Abonnent braucht dann den neuen öffentlichen Schlüssel, und jeder versendende Arbeitsplatz die neue Datei.</translation>
    </message>
    <message>
        <source>Every user of this computer can read the store {path}, with its sources&apos; names. Make it private with “chmod 600”.</source>
        <translation>Jeder Benutzer dieses Rechners kann die Datenbank {path} samt den Namen der Melder lesen. Schützen Sie sie mit „chmod 600“.</translation>
    </message>
    <message>
        <source>Evidence</source>
        <translation>Belege</translation>
    </message>
    <message>
        <source>Evidence used</source>
        <translation>Belege</translation>
    </message>
    <message>
        <source>Exchange rates</source>
        <translation>Wechselkurse</translation>
    </message>
    <message>
        <source>Exclude</source>
        <translation>Ausschließen</translation>
    </message>
    <message>
        <source>Exclude deals across the step, on every day before it</source>
        <translation>Abschlüsse über die Stufe hinweg ausschließen, an jedem Tag davor</translation>
    </message>
    <message>
        <source>Exclude {reports}</source>
        <translation>{reports} ausschließen</translation>
    </message>
    <message>
        <source>Excluded</source>
        <translation>Ausgeschlossen</translation>
    </message>
    <message>
        <source>Excluded by an editor: {reason}</source>
        <translation>Von einem Redakteur ausgeschlossen: {reason}</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>Erwartet</translation>
    </message>
    <message>
        <source>Explanation</source>
        <translation>Erklärung</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Export CSV</source>
        <translation>CSV-Export</translation>
    </message>
    <message>
        <source>Export Excel</source>
        <translation>Excel-Export</translation>
    </message>
    <message>
        <source>Export history</source>
        <translation>Historie exportieren</translation>
    </message>
    <message>
        <source>Export the confidential audit workbook</source>
        <translation>Vertrauliche Revisionsmappe exportieren</translation>
    </message>
    <message>
        <source>Export the replay</source>
        <translation>Ergebnis exportieren</translation>
    </message>
    <message>
        <source>Export {day:%d %B %Y} for subscribers</source>
        <translation>{day:%d %B %Y} für Abonnenten exportieren</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Fehlgeschlagen</translation>
    </message>
    <message>
        <source>Fame 0°C CFPP</source>
        <translation>Fame 0°C CFPP</translation>
    </message>
    <message>
        <source>Fame −10°C CFPP</source>
        <translation>Fame −10°C CFPP</translation>
    </message>
    <message>
        <source>Fca truck in €/100l, including energy tax, CO2 cost and EBV fee, excluding VAT</source>
        <translation>Fca Tkw in €/100l, mit Energiesteuer, CO2-Kosten und EBV-Beitrag, ohne MwSt.</translation>
    </message>
    <message>
        <source>Feed</source>
        <translation>Datenfeed</translation>
    </message>
    <message>
        <source>Fetch now</source>
        <translation>Jetzt abholen</translation>
    </message>
    <message>
        <source>Fetching…</source>
        <translation>Wird abgeholt…</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Kennzahl</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>Werte</translation>
    </message>
    <message>
        <source>Figures and how they were made</source>
        <translation>Werte und ihre Herleitung</translation>
    </message>
    <message>
        <source>Figures that change: {count}. The Review page lists them.</source>
        <translation>Geänderte Werte: {count}. Die Seite „Prüfung“ führt sie auf.</translation>
    </message>
    <message>
        <source>File ▸ Export writes it.</source>
        <translation>Datei ▸ Exportieren schreibt die Datei.</translation>
    </message>
    <message>
        <source>Files after this one: {count}</source>
        <translation>Danach noch Dateien: {count}</translation>
    </message>
    <message>
        <source>Fill down</source>
        <translation>Nach unten ausfüllen</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Filter  Ctrl+F</source>
        <translation>Filter  Strg+F</translation>
    </message>
    <message>
        <source>Final hash: {hash}</source>
        <translation>Letzter Hash: {hash}</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>Finding by {mark}</source>
        <translation>Befund von {mark}</translation>
    </message>
    <message>
        <source>Finding recorded</source>
        <translation>Befund festgehalten</translation>
    </message>
    <message>
        <source>First name</source>
        <translation>Vorname</translation>
    </message>
    <message>
        <source>First report from {source} at {location}</source>
        <translation>Erste Meldung von {source} für {location}</translation>
    </message>
    <message>
        <source>Flag</source>
        <translation>Vermerk</translation>
    </message>
    <message>
        <source>Flag {which}</source>
        <translation>Vermerk zu {which}</translation>
    </message>
    <message>
        <source>Flagged by the reporter</source>
        <translation>Vom Reporter vermerkt</translation>
    </message>
    <message>
        <source>Flagged by the reporter ({factor})</source>
        <translation>Vom Reporter vermerkt ({factor})</translation>
    </message>
    <message>
        <source>Flörsheim</source>
        <translation>Flörsheim</translation>
    </message>
    <message>
        <source>Fob ARA</source>
        <translation>Fob ARA</translation>
    </message>
    <message>
        <source>Folder or mailbox</source>
        <translation>Ordner oder Postfach</translation>
    </message>
    <message>
        <source>Folder, or imaps://user@server/folder</source>
        <translation>Ordner oder imaps://benutzer@server/ordner</translation>
    </message>
    <message>
        <source>For a premium on another base: ebob, or Ice Apr27</source>
        <translation>Für einen Aufschlag auf eine andere Basis: ebob oder Ice Apr27</translation>
    </message>
    <message>
        <source>For a product that is assessed as a differential, the deal prices are differentials. Shares are by number of inputs. Left out and let in count reports, of which a deal may have two.</source>
        <translation>Bei einem Produkt, das als Differenz notiert wird, sind die Abschlusspreise Differenzen. Anteile gelten nach Anzahl. „Nicht gewertet“ und „zugelassen“ zählen Meldungen; ein Abschluss kann zwei haben.</translation>
    </message>
    <message>
        <source>For a spread to another curve than its usual reference</source>
        <translation>Für einen Spread zu einer anderen Kurve als der üblichen Referenz</translation>
    </message>
    <message>
        <source>For all rows</source>
        <translation>Für alle Zeilen</translation>
    </message>
    <message>
        <source>For all rows: {field}</source>
        <translation>Für alle Zeilen: {field}</translation>
    </message>
    <message>
        <source>For example, in any order: {line}</source>
        <translation>Zum Beispiel, in beliebiger Reihenfolge: {line}</translation>
    </message>
    <message>
        <source>For signed days: {count}.</source>
        <translation>Für freigegebene Tage: {count}.</translation>
    </message>
    <message>
        <source>For the empty cells</source>
        <translation>Für leere Zellen</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Formats</source>
        <translation>Formate</translation>
    </message>
    <message>
        <source>Forward curves</source>
        <translation>Terminkurven</translation>
    </message>
    <message>
        <source>Forward curves, 2021 rules</source>
        <translation>Terminkurven, Regeln 2021</translation>
    </message>
    <message>
        <source>France diesel swap</source>
        <translation>Frankreich Diesel Swap</translation>
    </message>
    <message>
        <source>Francs per euro</source>
        <translation>Franken je Euro</translation>
    </message>
    <message>
        <source>Frankfurt</source>
        <translation>Frankfurt</translation>
    </message>
    <message>
        <source>Free on truck</source>
        <translation>Frei Tkw</translation>
    </message>
    <message>
        <source>Freight</source>
        <translation>Fracht</translation>
    </message>
    <message>
        <source>Freight Baltic–Med</source>
        <translation>Fracht Ostsee–Med</translation>
    </message>
    <message>
        <source>Freight Baltic–NWE</source>
        <translation>Fracht Ostsee–NWE</translation>
    </message>
    <message>
        <source>Freight Black Sea–Med</source>
        <translation>Fracht Schwarzes Meer–Med</translation>
    </message>
    <message>
        <source>Freight Med–NWE, jet</source>
        <translation>Fracht Med–NWE, Jet</translation>
    </message>
    <message>
        <source>Freight Med–NWE, naphtha</source>
        <translation>Fracht Med–NWE, Naphtha</translation>
    </message>
    <message>
        <source>Freight UK Continent</source>
        <translation>Fracht UK–Kontinent</translation>
    </message>
    <message>
        <source>Freight adjustment</source>
        <translation>Frachtausgleich</translation>
    </message>
    <message>
        <source>Freight adjustments</source>
        <translation>Frachtausgleich</translation>
    </message>
    <message>
        <source>Freight cross-Med, fuel oil</source>
        <translation>Fracht Cross-Med, Schweröl</translation>
    </message>
    <message>
        <source>Freight cross-Med, gasoil</source>
        <translation>Fracht Cross-Med, Gasöl</translation>
    </message>
    <message>
        <source>Freight cross-Med, gasoline</source>
        <translation>Fracht Cross-Med, Benzin</translation>
    </message>
    <message>
        <source>Freight cross-Med, naphtha</source>
        <translation>Fracht Cross-Med, Naphtha</translation>
    </message>
    <message>
        <source>Freight needs the day&apos;s Worldscale points.</source>
        <translation>Für die Fracht fehlen die Worldscale-Punkte des Tages.</translation>
    </message>
    <message>
        <source>French 10ppm cargoes cif northwest Europe</source>
        <translation>Französische 10ppm-Cargoes cif Nordwesteuropa</translation>
    </message>
    <message>
        <source>French diesel 10ppm cif Med</source>
        <translation>Französischer Diesel 10ppm cif Med</translation>
    </message>
    <message>
        <source>French diesel 10ppm cif NWE</source>
        <translation>Französischer Diesel 10ppm cif NWE</translation>
    </message>
    <message>
        <source>French diesel 10ppm fob Med</source>
        <translation>Französischer Diesel 10ppm fob Med</translation>
    </message>
    <message>
        <source>French diesel 10ppm fob NWE</source>
        <translation>Französischer Diesel 10ppm fob NWE</translation>
    </message>
    <message>
        <source>French grade; sulphur ≤ 0.1%; cetane ≥ 40; cloud point/CFPP +2/-4°C; pour point -9°C; priced at density 0.845</source>
        <translation>Französische Qualität; Schwefel ≤ 0,1 %; Cetan ≥ 40; Cloudpoint/CFPP +2/-4 °C; Pourpoint -9 °C; Preisbasis Dichte 0,845</translation>
    </message>
    <message>
        <source>From</source>
        <comment>sender</comment>
        <translation>Von</translation>
    </message>
    <message>
        <source>From</source>
        <comment>date</comment>
        <translation>Von</translation>
    </message>
    <message>
        <source>From a spread</source>
        <translation>Aus Spread</translation>
    </message>
    <message>
        <source>From the start: {rulebook}</source>
        <translation>Von Beginn an: {rulebook}</translation>
    </message>
    <message>
        <source>From then on every file is sealed, and only a computer that has the key can publish.</source>
        <translation>Danach wird jede Datei gesiegelt, und nur ein Arbeitsplatz mit dem Schlüssel kann versenden.</translation>
    </message>
    <message>
        <source>From {day:%d.%m.%Y}: {rulebook}</source>
        <translation>Ab {day:%d.%m.%Y}: {rulebook}</translation>
    </message>
    <message>
        <source>From {shape}: {price}.</source>
        <translation>Grundlage ist {shape}: {price}.</translation>
    </message>
    <message>
        <source>From, London time</source>
        <translation>Ab, Londoner Zeit</translation>
    </message>
    <message>
        <source>Front page</source>
        <translation>Titelseite</translation>
    </message>
    <message>
        <source>Fuel oil 1% barge</source>
        <translation>Schweröl 1% Barge</translation>
    </message>
    <message>
        <source>Fuel oil 1% cif Med</source>
        <translation>Schweröl 1% cif Med</translation>
    </message>
    <message>
        <source>Fuel oil 1% cif NWE</source>
        <translation>Schweröl 1% cif NWE</translation>
    </message>
    <message>
        <source>Fuel oil 1% fob Med</source>
        <translation>Schweröl 1% fob Med</translation>
    </message>
    <message>
        <source>Fuel oil 1% fob NWE</source>
        <translation>Schweröl 1% fob NWE</translation>
    </message>
    <message>
        <source>Fuel oil 1.5% barge</source>
        <translation>Schweröl 1,5% Barge</translation>
    </message>
    <message>
        <source>Fuel oil 3.5% barge</source>
        <translation>Schweröl 3,5% Barge</translation>
    </message>
    <message>
        <source>Fuel oil 3.5% cif Med</source>
        <translation>Schweröl 3,5% cif Med</translation>
    </message>
    <message>
        <source>Fuel oil 3.5% cif NWE</source>
        <translation>Schweröl 3,5% cif NWE</translation>
    </message>
    <message>
        <source>Fuel oil 3.5% fob Med</source>
        <translation>Schweröl 3,5% fob Med</translation>
    </message>
    <message>
        <source>Fuel oil 3.5% fob NWE</source>
        <translation>Schweröl 3,5% fob NWE</translation>
    </message>
    <message>
        <source>Further deals</source>
        <translation>Weitere Abschlüsse</translation>
    </message>
    <message>
        <source>Futures</source>
        <translation>Futures</translation>
    </message>
    <message>
        <source>GTL</source>
        <translation>GTL</translation>
    </message>
    <message>
        <source>Gasoil</source>
        <translation>Gasöl</translation>
    </message>
    <message>
        <source>Gasoil ARA futures</source>
        <translation>Gasöl-Futures ARA</translation>
    </message>
    <message>
        <source>Gasoil is the {month} contract. Its move is from the previous publication day&apos;s mean.</source>
        <translation>Gasöl ist der Kontrakt {month}. Die Bewegung bezieht sich auf das Mittel des vorigen Notierungstags.</translation>
    </message>
    <message>
        <source>Gasoil move</source>
        <translation>Gasölbewegung</translation>
    </message>
    <message>
        <source>Gasoline</source>
        <translation>Benzin</translation>
    </message>
    <message>
        <source>Gasoline swap</source>
        <translation>Benzin-Swap</translation>
    </message>
    <message>
        <source>German diesel 10ppm barge</source>
        <translation>Deutscher Diesel 10ppm Barge</translation>
    </message>
    <message>
        <source>German diesel 10ppm cif NWE</source>
        <translation>Deutscher Diesel 10ppm cif NWE</translation>
    </message>
    <message>
        <source>German diesel 10ppm fob NWE</source>
        <translation>Deutscher Diesel 10ppm fob NWE</translation>
    </message>
    <message>
        <source>German grade; 0.1% sulphur; density 0.845; cloud point/CFPP about +3/-7°C in summer, +1/-11°C in winter</source>
        <translation>Deutsche Qualität; 0,1 % Schwefel; Dichte 0,845; Cloudpoint/CFPP etwa +3/-7 °C im Sommer, +1/-11 °C im Winter</translation>
    </message>
    <message>
        <source>German grade; 50ppm sulphur (ruling)</source>
        <translation>Deutsche Qualität; 50 ppm Schwefel (Festlegung)</translation>
    </message>
    <message>
        <source>German grade; 50ppm sulphur (ruling); density 0.845; cloud point/CFPP about +3/-7°C in summer, +1/-11°C in winter</source>
        <translation>Deutsche Qualität; 50 ppm Schwefel (Festlegung); Dichte 0,845; Cloudpoint/CFPP etwa +3/-7 °C im Sommer, +1/-11 °C im Winter</translation>
    </message>
    <message>
        <source>German heating oil 50ppm barge</source>
        <translation>Deutsches Heizöl 50ppm Barge</translation>
    </message>
    <message>
        <source>German heating oil 50ppm cif NWE</source>
        <translation>Deutsches Heizöl 50ppm cif NWE</translation>
    </message>
    <message>
        <source>German heating oil 50ppm fob NWE</source>
        <translation>Deutsches Heizöl 50ppm fob NWE</translation>
    </message>
    <message>
        <source>German inland</source>
        <translation>Inland</translation>
    </message>
    <message>
        <source>German inland fuel prices, 2017 rules</source>
        <translation>Deutsche Inlandspreise für Mineralöl, Regeln 2017</translation>
    </message>
    <message>
        <source>German inland fuel prices, 2021 rules</source>
        <translation>Deutsche Inlandspreise für Mineralöl, Regeln 2021</translation>
    </message>
    <message>
        <source>German inland price quotations, 2019 rules</source>
        <translation>Deutsche Inlandsnotierungen, Regeln 2019</translation>
    </message>
    <message>
        <source>Germany</source>
        <translation>Deutschland</translation>
    </message>
    <message>
        <source>Germany fob diesel swap</source>
        <translation>Deutschland fob Diesel Swap</translation>
    </message>
    <message>
        <source>Germany heating oil barge swap</source>
        <translation>Deutschland Heizöl Barge Swap</translation>
    </message>
    <message>
        <source>Germany, the week&apos;s range</source>
        <translation>Deutschland, Spanne der Woche</translation>
    </message>
    <message>
        <source>Give a mail address, sftp://user@server/folder, or a folder.</source>
        <translation>Geben Sie eine Mailadresse, sftp://benutzer@server/ordner oder einen Ordner an.</translation>
    </message>
    <message>
        <source>Give the command again to go on.</source>
        <translation>Zum Fortfahren den Befehl wiederholen.</translation>
    </message>
    <message>
        <source>Give the host key as its fingerprint, SHA256:…, or as its line, ssh-ed25519 AAAA…</source>
        <translation>Geben Sie den Hostschlüssel als Fingerabdruck an, SHA256:…, oder als Zeile, ssh-ed25519 AAAA…</translation>
    </message>
    <message>
        <source>Give the mailbox&apos;s user too, as in imaps://deals@mail.example.com.</source>
        <translation>Geben Sie auch den Benutzer des Postfachs an, etwa imaps://deals@mail.example.com.</translation>
    </message>
    <message>
        <source>Give the premium on {base}, not the outright price.</source>
        <translation>Geben Sie den Aufschlag auf {base} an, nicht den Festpreis.</translation>
    </message>
    <message>
        <source>Give the row a product and a location to see its market.</source>
        <translation>Mit Produkt und Ladeort erscheint hier der Markt der Zeile.</translation>
    </message>
    <message>
        <source>Give the row a series to see its market.</source>
        <translation>Geben Sie der Zeile eine Reihe, um ihren Markt zu sehen.</translation>
    </message>
    <message>
        <source>Give up</source>
        <translation>Aufgeben</translation>
    </message>
    <message>
        <source>Give {fields}.</source>
        <translation>Bitte angeben: {fields}.</translation>
    </message>
    <message>
        <source>Give {what}: the record keeps it.</source>
        <translation>Bitte geben Sie für das Journal {what} an.</translation>
    </message>
    <message>
        <source>Give “{text}” in m³, or the source&apos;s truck size on the Sources page.</source>
        <translation>Geben Sie „{text}“ in m³ an, oder die Tkw-Größe des Melders auf der Seite Melder.</translation>
    </message>
    <message>
        <source>Given by the desk</source>
        <translation>Von der Redaktion erfasst</translation>
    </message>
    <message>
        <source>Given for</source>
        <translation>Angegeben für</translation>
    </message>
    <message>
        <source>Given for {days}, but on a closed day or after sign-off.</source>
        <translation>Für {days} angegeben, aber an einem Ruhetag oder nach der Freigabe.</translation>
    </message>
    <message>
        <source>Given for {place} on {day:%d %b %Y}, and in force until changed.</source>
        <translation>Für {place} am {day:%d %b %Y} erfasst; gilt bis zur nächsten Änderung.</translation>
    </message>
    <message>
        <source>Given up</source>
        <translation>Aufgegeben</translation>
    </message>
    <message>
        <source>Go to a day</source>
        <translation>Gehe zu Tag</translation>
    </message>
    <message>
        <source>Go to a trade day</source>
        <translation>Gehe zu Handelstag</translation>
    </message>
    <message>
        <source>Go to the entry line</source>
        <translation>Zur Schnelleingabe</translation>
    </message>
    <message>
        <source>Go to the row&apos;s first cell</source>
        <translation>Zur ersten Zelle der Zeile</translation>
    </message>
    <message>
        <source>Goes to</source>
        <translation>Geht an</translation>
    </message>
    <message>
        <source>Greenhouse-gas quota</source>
        <translation>THG-Quote</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Konzern</translation>
    </message>
    <message>
        <source>Group: {group}</source>
        <translation>Konzern: {group}</translation>
    </message>
    <message>
        <source>HSFO VWA</source>
        <translation>HSFO VWA</translation>
    </message>
    <message>
        <source>HSFO barge swap</source>
        <translation>HSFO Barge Swap</translation>
    </message>
    <message>
        <source>HVO Class I</source>
        <translation>HVO Klasse I</translation>
    </message>
    <message>
        <source>HVO Class II</source>
        <translation>HVO Klasse II</translation>
    </message>
    <message>
        <source>HVO fob ARA</source>
        <translation>HVO fob ARA</translation>
    </message>
    <message>
        <source>HVO100</source>
        <translation>HVO100</translation>
    </message>
    <message>
        <source>Half-month average</source>
        <translation>Halbmonatsdurchschnitt</translation>
    </message>
    <message>
        <source>Hash {hash}</source>
        <translation>Hash {hash}</translation>
    </message>
    <message>
        <source>Heating oil</source>
        <translation>Heizöl</translation>
    </message>
    <message>
        <source>Heating oil 0.1% barge</source>
        <translation>Heizöl 0,1% Barge</translation>
    </message>
    <message>
        <source>Heating oil 0.1% cif Med</source>
        <translation>Heizöl 0,1% cif Med</translation>
    </message>
    <message>
        <source>Heating oil 0.1% cif NWE</source>
        <translation>Heizöl 0,1% cif NWE</translation>
    </message>
    <message>
        <source>Heating oil 0.1% fob Med</source>
        <translation>Heizöl 0,1% fob Med</translation>
    </message>
    <message>
        <source>Heating oil 0.1% fob NWE</source>
        <translation>Heizöl 0,1% fob NWE</translation>
    </message>
    <message>
        <source>Heating oil 50ppm</source>
        <translation>Heizöl 50ppm</translation>
    </message>
    <message>
        <source>Heating oil swap</source>
        <translation>Heizöl-Swap</translation>
    </message>
    <message>
        <source>Heavy fuel oil</source>
        <translation>Schweres Heizöl</translation>
    </message>
    <message>
        <source>High</source>
        <translation>Hoch</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historie</translation>
    </message>
    <message>
        <source>Holds prices that were loaded, not assessed here: {days}.</source>
        <translation>Enthält geladene, nicht hier notierte Preise: {days}.</translation>
    </message>
    <message>
        <source>Host key of an SFTP server</source>
        <translation>Hostschlüssel eines SFTP-Servers</translation>
    </message>
    <message>
        <source>How the figure was made</source>
        <translation>Herleitung des Werts</translation>
    </message>
    <message>
        <source>How the file is read</source>
        <translation>So wird die Datei gelesen</translation>
    </message>
    <message>
        <source>How the line is understood</source>
        <translation>So wird die Zeile verstanden</translation>
    </message>
    <message>
        <source>INDICATION: not for settlement</source>
        <translation>INDIKATION: nicht zur Abrechnung</translation>
    </message>
    <message>
        <source>IWO levy</source>
        <translation>IWO-Beitrag</translation>
    </message>
    <message>
        <source>IWO levy on heating oil</source>
        <translation>IWO-Beitrag auf Heizöl</translation>
    </message>
    <message>
        <source>Ice Brent</source>
        <translation>Ice Brent</translation>
    </message>
    <message>
        <source>Ice Brent 16:30 marker</source>
        <translation>Ice-Brent-Marker 16:30</translation>
    </message>
    <message>
        <source>Ice Brent tick</source>
        <translation>Ice-Brent-Tick</translation>
    </message>
    <message>
        <source>Ice futures</source>
        <translation>Ice-Futures</translation>
    </message>
    <message>
        <source>Ice gasoil</source>
        <translation>Ice-Gasöl</translation>
    </message>
    <message>
        <source>Ice gasoil settlement</source>
        <translation>Ice-Gasöl-Settlement</translation>
    </message>
    <message>
        <source>Ice gasoil stood at {tick} $/t, a move of {move:+} €/100l.</source>
        <translation>Ice-Gasöl stand bei {tick} $/t, eine Bewegung von {move:+} €/100l.</translation>
    </message>
    <message>
        <source>Ice gasoil tick</source>
        <translation>Ice-Gasöl-Tick</translation>
    </message>
    <message>
        <source>Ignore the column</source>
        <translation>Spalte übergehen</translation>
    </message>
    <message>
        <source>Import</source>
        <comment>verb</comment>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>Import companies</source>
        <translation>Firmen importieren</translation>
    </message>
    <message>
        <source>Import companies…</source>
        <translation>Firmen importieren…</translation>
    </message>
    <message>
        <source>Import contacts</source>
        <translation>Kontakte importieren</translation>
    </message>
    <message>
        <source>Import contacts…</source>
        <translation>Kontakte importieren…</translation>
    </message>
    <message>
        <source>Import deals, bids and offers</source>
        <translation>Abschlüsse, Gebote und Angebote importieren</translation>
    </message>
    <message>
        <source>Import deals…</source>
        <translation>Abschlüsse importieren…</translation>
    </message>
    <message>
        <source>Import file</source>
        <translation>Datei importieren</translation>
    </message>
    <message>
        <source>Import from the clipboard</source>
        <translation>Aus der Zwischenablage importieren</translation>
    </message>
    <message>
        <source>Import from {name}</source>
        <translation>Import aus {name}</translation>
    </message>
    <message>
        <source>Import market inputs</source>
        <translation>Marktdaten importieren</translation>
    </message>
    <message>
        <source>Import market inputs…</source>
        <translation>Marktdaten importieren…</translation>
    </message>
    <message>
        <source>Import prices</source>
        <translation>Importpreise</translation>
    </message>
    <message>
        <source>Import prices leave out biofuel components, the cost of the greenhouse-gas quota and handling, so they lie well below inland prices.</source>
        <translation>Importpreise enthalten weder Biokomponenten noch die Kosten der THG-Quote oder des Umschlags und liegen daher deutlich unter den Inlandspreisen.</translation>
    </message>
    <message>
        <source>Import {market}</source>
        <translation>Import {market}</translation>
    </message>
    <message>
        <source>Imported</source>
        <translation>Importiert</translation>
    </message>
    <message>
        <source>Imported after sign-off</source>
        <translation>Nach Freigabe importiert</translation>
    </message>
    <message>
        <source>Importing {name}…</source>
        <translation>{name} wird importiert…</translation>
    </message>
    <message>
        <source>In a form</source>
        <translation>Im Formular</translation>
    </message>
    <message>
        <source>In force since {day:%d %b %Y}</source>
        <translation>Gilt seit {day:%d %b %Y}</translation>
    </message>
    <message>
        <source>In line with its base</source>
        <translation>Wie die Basis</translation>
    </message>
    <message>
        <source>In line with the market</source>
        <translation>Marktgerecht</translation>
    </message>
    <message>
        <source>In part: take its volume off that deal</source>
        <translation>Teilweise: ihre Menge von jenem Abschluss abziehen</translation>
    </message>
    <message>
        <source>In the file</source>
        <translation>In der Datei</translation>
    </message>
    <message>
        <source>In the grid</source>
        <translation>In der Tabelle</translation>
    </message>
    <message>
        <source>Inbox</source>
        <translation>Eingang</translation>
    </message>
    <message>
        <source>Inbox item</source>
        <translation>Posteingang</translation>
    </message>
    <message>
        <source>Inbox item arrived</source>
        <translation>Posten eingegangen</translation>
    </message>
    <message>
        <source>Inbox item put back</source>
        <translation>Posten zurückgelegt</translation>
    </message>
    <message>
        <source>Inbox item set aside</source>
        <translation>Posten beiseitegelegt</translation>
    </message>
    <message>
        <source>Inbox item taken</source>
        <translation>Posten übernommen</translation>
    </message>
    <message>
        <source>Inbox item {number}: {cause}</source>
        <translation>Posten {number}: {cause}</translation>
    </message>
    <message>
        <source>Inbox items that came in time, to take or set aside: {count} ({titles})</source>
        <translation>Rechtzeitige Eingänge, zu übernehmen oder beiseitezulegen: {count} ({titles})</translation>
    </message>
    <message>
        <source>Inbox place set</source>
        <translation>Abholort gesetzt</translation>
    </message>
    <message>
        <source>Inbox: {fault}</source>
        <translation>Posteingang: {fault}</translation>
    </message>
    <message>
        <source>Include</source>
        <translation>Einbeziehen</translation>
    </message>
    <message>
        <source>Include {reports}</source>
        <translation>{reports} einbeziehen</translation>
    </message>
    <message>
        <source>Included</source>
        <translation>Einbezogen</translation>
    </message>
    <message>
        <source>Inconsistent quotes</source>
        <translation>Unstimmige Quotierung</translation>
    </message>
    <message>
        <source>Indication</source>
        <translation>Indikation</translation>
    </message>
    <message>
        <source>Indication at {time:%H:%M} German time</source>
        <translation>Indikation um {time:%H:%M} deutscher Zeit</translation>
    </message>
    <message>
        <source>Indication from the reports received by {time:%H:%M} German time</source>
        <translation>Indikation aus den Meldungen bis {time:%H:%M} Uhr deutscher Zeit</translation>
    </message>
    <message>
        <source>Indications only: the last published price, shifted by the gasoil move below.</source>
        <translation>Nur Indikationen: die letzte Notierung, verschoben um die unten genannte Gasölbewegung.</translation>
    </message>
    <message>
        <source>Influence</source>
        <translation>Einfluss</translation>
    </message>
    <message>
        <source>Inland against import price</source>
        <translation>Inlands- gegen Importpreis</translation>
    </message>
    <message>
        <source>Inland against import prices, both with the CO2 cost</source>
        <translation>Inlands- gegen Importpreise, beide mit CO2-Kosten</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Bezeichnung</translation>
    </message>
    <message>
        <source>Input corrected</source>
        <translation>Marktdaten korrigiert</translation>
    </message>
    <message>
        <source>Input set</source>
        <translation>Marktdaten erfasst</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Marktdaten</translation>
    </message>
    <message>
        <source>Inputs and rates</source>
        <translation>Marktdaten und Sätze</translation>
    </message>
    <message>
        <source>Inputs for signed days: {count}. They change no signed figure, but later days use them.</source>
        <translation>Marktdaten für freigegebene Tage: {count}. Sie ändern keinen freigegebenen Wert, gelten aber für spätere Tage.</translation>
    </message>
    <message>
        <source>Inputs not used</source>
        <translation>Nicht verwendete Marktdaten</translation>
    </message>
    <message>
        <source>Inputs used</source>
        <translation>Verwendete Daten</translation>
    </message>
    <message>
        <source>Into</source>
        <translation>Mit</translation>
    </message>
    <message>
        <source>Intraday</source>
        <translation>Intraday</translation>
    </message>
    <message>
        <source>Intraday indications</source>
        <translation>Intraday-Indikationen</translation>
    </message>
    <message>
        <source>Intraday stamp released</source>
        <translation>Intraday-Stand veröffentlicht</translation>
    </message>
    <message>
        <source>Intraday {time:%H:%M}</source>
        <translation>Intraday {time:%H:%M}</translation>
    </message>
    <message>
        <source>Investigator</source>
        <translation>Prüfer</translation>
    </message>
    <message>
        <source>Is “{text}” a differential or a loading date?</source>
        <translation>Ist „{text}“ eine Differenz oder ein Ladedatum?</translation>
    </message>
    <message>
        <source>Is “{text}” one number or two?</source>
        <translation>Ist „{text}“ eine Zahl, oder sind es zwei?</translation>
    </message>
    <message>
        <source>Is “{word}” only part of the company&apos;s name?</source>
        <translation>Ist „{word}“ nur ein Teil des Firmennamens?</translation>
    </message>
    <message>
        <source>It calls for a correction: submit and sign it.</source>
        <translation>Eine Korrektur ist nötig: vorlegen und freigeben.</translation>
    </message>
    <message>
        <source>It calls for no correction: an editor records it (Day menu).</source>
        <translation>Keine Korrektur nötig: Ein Redakteur hält die Änderung fest (Menü „Tag“).</translation>
    </message>
    <message>
        <source>It came before its trade day, {day}.</source>
        <translation>Der Eingang liegt vor seinem Handelstag, {day}.</translation>
    </message>
    <message>
        <source>It changes or cancels stored deals: {count}.</source>
        <translation>Ändert oder storniert gespeicherte Abschlüsse: {count}.</translation>
    </message>
    <message>
        <source>It does not count.</source>
        <translation>Zählt nicht.</translation>
    </message>
    <message>
        <source>It does not say who its source is.</source>
        <translation>Der Melder ist nicht genannt.</translation>
    </message>
    <message>
        <source>It goes back to the editor. Ctrl+Z undoes the change.</source>
        <translation>Die Meldung geht wieder an den Redakteur. Strg+Z nimmt die Änderung zurück.</translation>
    </message>
    <message>
        <source>It has a warning: F5 clears it, F6 escalates.</source>
        <translation>Mit Warnung: F5 quittiert, F6 eskaliert.</translation>
    </message>
    <message>
        <source>It has its own days and signatures, and shares this store&apos;s accounts and companies.</source>
        <translation>Es hat eigene Tage und Signaturen und nutzt die Konten und Firmen dieser Datenbank.</translation>
    </message>
    <message>
        <source>It has new rows for a signed day: {count}.</source>
        <translation>Neue Zeilen für einen freigegebenen Tag: {count}.</translation>
    </message>
    <message>
        <source>It holds neither reports nor market inputs, but: {kind}.</source>
        <translation>Enthält weder Meldungen noch Marktdaten, sondern: {kind}.</translation>
    </message>
    <message>
        <source>It holds no report</source>
        <translation>Enthält keine Meldung</translation>
    </message>
    <message>
        <source>It holds until changed, even when a shipped rate ends. Signed days keep their rates.</source>
        <translation>Er gilt bis zur nächsten Änderung, auch wenn ein mitgelieferter Satz endet. Freigegebene Tage behalten ihre Sätze.</translation>
    </message>
    <message>
        <source>It is an OAuth token</source>
        <translation>Es ist ein OAuth-Token</translation>
    </message>
    <message>
        <source>It is not tried again until you fetch.</source>
        <translation>Erst „Jetzt abholen“ versucht es erneut.</translation>
    </message>
    <message>
        <source>It is quoted from {first} to {last} and has no shape to follow, so {count} months are flat</source>
        <translation>Von {first} bis {last} liegen Quotierungen vor, aber kein Verlauf, dem zu folgen wäre; {count} Monate sind daher flach</translation>
    </message>
    <message>
        <source>It may name no company or contact. Save it empty for a report without a comment.</source>
        <translation>Er darf keine Firma und keinen Kontakt nennen. Leer gespeichert erscheint der Bericht ohne Kommentar.</translation>
    </message>
    <message>
        <source>It moved the market</source>
        <translation>Sie hat den Markt bewegt</translation>
    </message>
    <message>
        <source>It names no source, counterparty or contact.</source>
        <translation>Der Bericht nennt weder Melder noch Gegenparteien oder Kontakte.</translation>
    </message>
    <message>
        <source>It rests on {name}, which has no figure</source>
        <translation>Beruht auf {name}, wofür kein Wert vorliegt</translation>
    </message>
    <message>
        <source>It stays on record, and nothing in it counts.</source>
        <translation>Der Posten bleibt gespeichert, und nichts darin zählt.</translation>
    </message>
    <message>
        <source>It was changed after it was sealed, or the seal is another file&apos;s.</source>
        <translation>Die Datei wurde nach dem Siegeln geändert, oder das Siegel gehört zu einer anderen.</translation>
    </message>
    <message>
        <source>Items taken: {count}.</source>
        <translation>Posten übernommen: {count}.</translation>
    </message>
    <message>
        <source>Its effect is not known until these are settled:</source>
        <translation>Die Auswirkung steht erst fest, wenn dies erledigt ist:</translation>
    </message>
    <message>
        <source>Its items stay.</source>
        <translation>Die Posten von dort bleiben.</translation>
    </message>
    <message>
        <source>Its seal is damaged, or was not made by OMR Desk.</source>
        <translation>Das Siegel ist beschädigt oder stammt nicht von OMR Desk.</translation>
    </message>
    <message>
        <source>Its table has no rows.</source>
        <translation>Die Tabelle hat keine Zeilen.</translation>
    </message>
    <message>
        <source>Jet barge</source>
        <translation>Jet Barge</translation>
    </message>
    <message>
        <source>Jet cif Med</source>
        <translation>Jet cif Med</translation>
    </message>
    <message>
        <source>Jet cif NWE</source>
        <translation>Jet cif NWE</translation>
    </message>
    <message>
        <source>Jet fob Med</source>
        <translation>Jet fob Med</translation>
    </message>
    <message>
        <source>Jet fob NWE</source>
        <translation>Jet fob NWE</translation>
    </message>
    <message>
        <source>Jet swap</source>
        <translation>Jet-Swap</translation>
    </message>
    <message>
        <source>Journal</source>
        <translation>Journal</translation>
    </message>
    <message>
        <source>Journal entry {number} ({action}) cannot be read: {cause}. Run “omr-desk verify”, and restore a backup if it finds damage.</source>
        <translation>Journaleintrag {number} ({action}) ist nicht lesbar: {cause}. Führen Sie „omr-desk verify“ aus, und spielen Sie bei Schäden eine Sicherung ein.</translation>
    </message>
    <message>
        <source>Journal entry {number} ({action}) has been changed.</source>
        <translation>Journaleintrag {number} ({action}) wurde verändert.</translation>
    </message>
    <message>
        <source>Journal entry {number} ({action}) has been reordered: it was entry {other}.</source>
        <translation>Journaleintrag {number} ({action}) wurde umgestellt: Er war Eintrag {other}.</translation>
    </message>
    <message>
        <source>Journal entry {number} ({action}): {what}</source>
        <translation>Journaleintrag {number} ({action}): {what}</translation>
    </message>
    <message>
        <source>Journal entry {number} and any after it have been removed: the journal once had {count}.</source>
        <translation>Journaleintrag {number} und alle folgenden wurden entfernt: Das Journal hatte einmal {count}.</translation>
    </message>
    <message>
        <source>Journal entry {number} has been changed, or entry {other} does not belong after it.</source>
        <translation>Journaleintrag {number} wurde verändert, oder Eintrag {other} gehört nicht dahinter.</translation>
    </message>
    <message>
        <source>Journal entry {number} has been removed or moved: entry {other} stands in its place.</source>
        <translation>Journaleintrag {number} wurde entfernt oder verschoben: An seiner Stelle steht Eintrag {other}.</translation>
    </message>
    <message>
        <source>Journal entry {number} is not the last one that the desk wrote.</source>
        <translation>Journaleintrag {number} ist nicht der letzte, den das Programm geschrieben hat.</translation>
    </message>
    <message>
        <source>Judge</source>
        <translation>Einschätzen</translation>
    </message>
    <message>
        <source>Judgement</source>
        <translation>Einschätzung</translation>
    </message>
    <message>
        <source>Judgement. Price set: a person gave the price. Fallback: the price rests on neither deals nor the usual quotes. Inputs: an editor left a report out or let one in. Late trading: earlier reports were left out.</source>
        <translation>Einschätzung. Preis gesetzt: Eine Person hat den Preis festgelegt. Ersatzregel: Der Preis beruht weder auf Abschlüssen noch auf den üblichen Quotierungen. Meldungen: Ein Redakteur hat eine Meldung ausgeschlossen oder zugelassen. Später Handel: Frühere Meldungen blieben außen vor.</translation>
    </message>
    <message>
        <source>Judgement. Price set: a person gave the price. Fallback: the rules&apos; method for a market short of deals. Inputs: an editor left a report out or let a late one in. Offers: the desk let offers into the range.</source>
        <translation>Einschätzung. Preis gesetzt: Eine Person hat den Preis festgelegt. Ersatzregel: das Verfahren des Regelwerks bei zu wenigen Abschlüssen. Meldungen: Ein Redakteur hat eine Meldung ausgeschlossen oder eine verspätete zugelassen. Angebote: Die Redaktion hat Angebote in die Spanne einbezogen.</translation>
    </message>
    <message>
        <source>Judgements</source>
        <translation>Einschätzungen</translation>
    </message>
    <message>
        <source>Judgements and accepted proposals</source>
        <translation>Einschätzungen und angenommene Vorschläge</translation>
    </message>
    <message>
        <source>Karlsruhe</source>
        <translation>Karlsruhe</translation>
    </message>
    <message>
        <source>Keep the rows of signed days on record as late. They change no figure.</source>
        <translation>Zeilen freigegebener Tage als verspätet festhalten. Sie ändern keinen Wert.</translation>
    </message>
    <message>
        <source>Keep, but not assessed</source>
        <translation>Behalten, aber nicht notieren</translation>
    </message>
    <message>
        <source>Kept as late, for signed days: {count}.</source>
        <translation>Für freigegebene Tage als verspätet festgehalten: {count}.</translation>
    </message>
    <message>
        <source>Kept on record as late. It changes no figure.</source>
        <translation>Als verspätet festgehalten. Kein Wert ändert sich.</translation>
    </message>
    <message>
        <source>Kept on this computer. It counts, and can be changed, once it is sent.</source>
        <translation>Liegt auf diesem Rechner. Zählt und lässt sich ändern, sobald gesendet.</translation>
    </message>
    <message>
        <source>Kept on this computer. It is sent as soon as the shared store can take it.</source>
        <translation>Liegt auf diesem Rechner und wird gesendet, sobald die gemeinsame Datenbank erreichbar ist.</translation>
    </message>
    <message>
        <source>Kerosene</source>
        <translation>Kerosin</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>Key a market input</source>
        <translation>Marktdaten erfassen</translation>
    </message>
    <message>
        <source>Key a whole deal as one line</source>
        <translation>Ganzen Abschluss in einer Zeile erfassen</translation>
    </message>
    <message>
        <source>Key value</source>
        <translation>Wert erfassen</translation>
    </message>
    <message>
        <source>Keyed by hand</source>
        <translation>Von Hand erfasst</translation>
    </message>
    <message>
        <source>Keyed in error</source>
        <translation>Irrtümlich erfasst</translation>
    </message>
    <message>
        <source>Keyed while the shared store was out of reach and sent afterwards, so the time of receipt is only claimed: {reports}</source>
        <translation>Ohne Verbindung zur gemeinsamen Datenbank erfasst und nachgesendet, die Eingangszeit ist daher nicht belegt: {reports}</translation>
    </message>
    <message>
        <source>Keyed while the shared store was out of reach, so this time is only claimed.</source>
        <translation>Ohne Verbindung zur gemeinsamen Datenbank erfasst, die Zeit ist daher nicht belegt.</translation>
    </message>
    <message>
        <source>Keyed without a connection to the store, and sent at {time:%H:%M}.</source>
        <translation>Ohne Verbindung zur Datenbank erfasst und um {time:%H:%M} gesendet.</translation>
    </message>
    <message>
        <source>Keys and shortcuts</source>
        <translation>Tasten und Kürzel</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>LNG</source>
        <translation>LNG</translation>
    </message>
    <message>
        <source>LNG delivered</source>
        <translation>LNG frei Haus</translation>
    </message>
    <message>
        <source>LNG delivered, by weight</source>
        <translation>LNG frei Haus, nach Gewicht</translation>
    </message>
    <message>
        <source>LNG free on truck</source>
        <translation>LNG frei Tkw</translation>
    </message>
    <message>
        <source>LNG prices for signed days: {count}. The next report takes each series&apos; latest.</source>
        <translation>LNG-Preise für freigegebene Tage: {count}. Der nächste Bericht übernimmt je Reihe den neuesten.</translation>
    </message>
    <message>
        <source>LNG truck freight</source>
        <translation>LNG Tkw-Fracht</translation>
    </message>
    <message>
        <source>LPG</source>
        <translation>Flüssiggas</translation>
    </message>
    <message>
        <source>LSFO cargo swap</source>
        <translation>LSFO Cargo Swap</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>Large volume</source>
        <translation>Große Menge</translation>
    </message>
    <message>
        <source>Large volume at the end of the month</source>
        <translation>Große Menge zum Monatsende</translation>
    </message>
    <message>
        <source>Last look</source>
        <translation>Zuletzt</translation>
    </message>
    <message>
        <source>Last minute</source>
        <translation>Letzte Minute</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>Verspätet</translation>
    </message>
    <message>
        <source>Late trading</source>
        <translation>Späthandel</translation>
    </message>
    <message>
        <source>Late trading only</source>
        <translation>Nur später Handel</translation>
    </message>
    <message>
        <source>Late, let in</source>
        <translation>Spät, zugelassen</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Später</translation>
    </message>
    <message>
        <source>Lay out the evidence</source>
        <translation>Belege anzeigen</translation>
    </message>
    <message>
        <source>Le Havre–Hamburg</source>
        <translation>Le Havre–Hamburg</translation>
    </message>
    <message>
        <source>Leave it out</source>
        <translation>Weglassen</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Weglassen</translation>
    </message>
    <message>
        <source>Leave out, or take back in</source>
        <translation>Weglassen/aufnehmen</translation>
    </message>
    <message>
        <source>Leave the line out</source>
        <translation>Zeile weglassen</translation>
    </message>
    <message>
        <source>Leave the password out of the address. It comes from the keyring or the environment.</source>
        <translation>Lassen Sie das Passwort in der Adresse weg. Es kommt aus dem Schlüsselbund oder der Umgebung.</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Nicht gewertet</translation>
    </message>
    <message>
        <source>Left, because they ask something: {count}.</source>
        <translation>Wegen offener Fragen geblieben: {count}.</translation>
    </message>
    <message>
        <source>Leg of another deal</source>
        <translation>Teil eines anderen Geschäfts</translation>
    </message>
    <message>
        <source>Let deals across the step count, on every day before it</source>
        <translation>Abschlüsse über die Stufe hinweg mitzählen, an jedem Tag davor</translation>
    </message>
    <message>
        <source>Let offers widen the low and high of a thin market</source>
        <translation>Angebote dürfen Tief und Hoch eines dünnen Markts erweitern</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Like an excluded deal</source>
        <translation>Wie ausgeschlossen</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>Lines with a question: {count}.</source>
        <translation>Zeilen mit einer Frage: {count}.</translation>
    </message>
    <message>
        <source>Linkage</source>
        <translation>Verknüpfung</translation>
    </message>
    <message>
        <source>Linked leg</source>
        <translation>Verknüpft</translation>
    </message>
    <message>
        <source>Load a rulebook</source>
        <translation>Regelwerk laden</translation>
    </message>
    <message>
        <source>Load a rulebook file</source>
        <translation>Regelwerk laden</translation>
    </message>
    <message>
        <source>Load earlier prices</source>
        <translation>Frühere Preise laden</translation>
    </message>
    <message>
        <source>Load earlier published prices</source>
        <translation>Früher veröffentlichte Preise laden</translation>
    </message>
    <message>
        <source>Load from</source>
        <translation>Ladung von</translation>
    </message>
    <message>
        <source>Load to</source>
        <translation>Ladung bis</translation>
    </message>
    <message>
        <source>Loaded</source>
        <translation>Geladen</translation>
    </message>
    <message>
        <source>Loaded from earlier published prices.</source>
        <translation>Aus früher veröffentlichten Preisen geladen.</translation>
    </message>
    <message>
        <source>Loaded from {rest}</source>
        <translation>Geladen aus {rest}</translation>
    </message>
    <message>
        <source>Loading</source>
        <translation>Ladung</translation>
    </message>
    <message>
        <source>Loading (Rhine)</source>
        <translation>Ladung (Rhein)</translation>
    </message>
    <message>
        <source>Loading date</source>
        <translation>Ladedatum</translation>
    </message>
    <message>
        <source>Loading falls on the other side of a step in {levies}: {reports}</source>
        <translation>Zwischen Handel und Ladung ändert sich ein Satz ({levies}): {reports}</translation>
    </message>
    <message>
        <source>Loading from</source>
        <translation>Ladung von</translation>
    </message>
    <message>
        <source>Loading in that week, or by the next weekday</source>
        <translation>Verladung in jener Woche, oder bis zum nächsten Werktag</translation>
    </message>
    <message>
        <source>Loading may reach past {step}, and the price shows it: {gap:+} on the market&apos;s median</source>
        <translation>Die Ladung kann über {step} reichen, und der Preis zeigt es: {gap:+} zum Median des Marktes</translation>
    </message>
    <message>
        <source>Loading on {day:%d %b %Y} is before the trade date</source>
        <translation>Die Ladung am {day:%d %b %Y} liegt vor dem Handelstag</translation>
    </message>
    <message>
        <source>Loading runs to {days} days after the trade date; the limit is {limit}</source>
        <translation>Die Ladung reicht bis {days} Tage nach dem Handelstag; die Grenze ist {limit}</translation>
    </message>
    <message>
        <source>Loading starts on {day:%d %b}, after {step}</source>
        <translation>Die Ladung beginnt am {day:%d %b}; davor liegt {step}</translation>
    </message>
    <message>
        <source>Loading to</source>
        <translation>Ladung bis</translation>
    </message>
    <message>
        <source>Loading until {day}</source>
        <translation>Ladung bis {day}</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Ladeort</translation>
    </message>
    <message>
        <source>Log</source>
        <comment>verb</comment>
        <translation>Erfassen</translation>
    </message>
    <message>
        <source>Log a complaint</source>
        <translation>Beschwerde erfassen</translation>
    </message>
    <message>
        <source>Log in</source>
        <translation>Anmelden</translation>
    </message>
    <message>
        <source>Login after wrong passwords</source>
        <translation>Anmeldung nach Fehlversuchen</translation>
    </message>
    <message>
        <source>Login failed</source>
        <translation>Anmeldung fehlgeschlagen</translation>
    </message>
    <message>
        <source>London</source>
        <translation>London</translation>
    </message>
    <message>
        <source>London time</source>
        <translation>Londoner Zeit</translation>
    </message>
    <message>
        <source>London time: 1015 is 10:15. On the trade day, empty means now.</source>
        <translation>Londoner Zeit: 1015 ist 10:15. Am Handelstag heißt leer: jetzt.</translation>
    </message>
    <message>
        <source>London {time}</source>
        <translation>London {time}</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>Tief</translation>
    </message>
    <message>
        <source>M mends it.</source>
        <translation>M berichtigt es.</translation>
    </message>
    <message>
        <source>MTBE barge</source>
        <translation>MTBE Barge</translation>
    </message>
    <message>
        <source>Made from</source>
        <translation>Grundlage</translation>
    </message>
    <message>
        <source>Magdeburg</source>
        <translation>Magdeburg</translation>
    </message>
    <message>
        <source>Mail address, sftp://user@server/folder, or folder</source>
        <translation>Mailadresse, sftp://benutzer@server/ordner oder Ordner</translation>
    </message>
    <message>
        <source>Mail server</source>
        <translation>Mailserver</translation>
    </message>
    <message>
        <source>Mail server set</source>
        <translation>Mailserver eingerichtet</translation>
    </message>
    <message>
        <source>Mails and files</source>
        <translation>Mails und Dateien</translation>
    </message>
    <message>
        <source>Make it</source>
        <translation>Neuer Status</translation>
    </message>
    <message>
        <source>Make the change on the Deals page. Review shows its effect, and what it calls for.</source>
        <translation>Ändern Sie auf der Seite „Abschlüsse“. „Prüfung“ zeigt die Auswirkung und was daraus folgt.</translation>
    </message>
    <message>
        <source>Make this company an alias of another</source>
        <translation>Diese Firma zum Alias einer anderen machen</translation>
    </message>
    <message>
        <source>Makes the high alone, {gap:.2f} above all other deals</source>
        <translation>Macht das Hoch allein, {gap:.2f} über allen anderen Abschlüssen</translation>
    </message>
    <message>
        <source>Makes the low alone, {gap:.2f} below all other deals</source>
        <translation>Macht das Tief allein, {gap:.2f} unter allen anderen Abschlüssen</translation>
    </message>
    <message>
        <source>Mar27, Q2 27 or Cal28; Mar27/Apr27 for a time spread</source>
        <translation>Mar27, Q2 27 oder Cal28; Mar27/Apr27 für einen Time-Spread</translation>
    </message>
    <message>
        <source>Marine gasoil</source>
        <translation>Marinegasöl</translation>
    </message>
    <message>
        <source>Mark</source>
        <comment>verb</comment>
        <translation>Kennzeichnen</translation>
    </message>
    <message>
        <source>Mark {market} as not assessed</source>
        <translation>{market} als nicht notiert kennzeichnen</translation>
    </message>
    <message>
        <source>Marked as not repeatable</source>
        <translation>Als nicht wiederholbar gekennzeichnet</translation>
    </message>
    <message>
        <source>Marked as outside the product&apos;s standard</source>
        <translation>Als außerhalb der Produktnorm gekennzeichnet</translation>
    </message>
    <message>
        <source>Marked not assessed</source>
        <translation>Als nicht notiert gekennzeichnet</translation>
    </message>
    <message>
        <source>Market</source>
        <translation>Markt</translation>
    </message>
    <message>
        <source>Market accepted</source>
        <translation>Markt angenommen</translation>
    </message>
    <message>
        <source>Market adjustment {adjustment:+}.</source>
        <translation>Marktanpassung {adjustment:+}.</translation>
    </message>
    <message>
        <source>Market comment</source>
        <translation>Marktkommentar</translation>
    </message>
    <message>
        <source>Market comment of {day:%d %B %Y}</source>
        <translation>Marktkommentar vom {day:%d %B %Y}</translation>
    </message>
    <message>
        <source>Market comment set</source>
        <translation>Marktkommentar gesetzt</translation>
    </message>
    <message>
        <source>Market input</source>
        <translation>Marktdaten</translation>
    </message>
    <message>
        <source>Market inputs</source>
        <translation>Marktdaten</translation>
    </message>
    <message>
        <source>Market judged</source>
        <translation>Markt eingeschätzt</translation>
    </message>
    <message>
        <source>Markets</source>
        <translation>Märkte</translation>
    </message>
    <message>
        <source>Markets that are short</source>
        <translation>Märkte mit Lücken</translation>
    </message>
    <message>
        <source>Marsa el-Brega–Genoa</source>
        <translation>Marsa el-Brega–Genua</translation>
    </message>
    <message>
        <source>May be empty</source>
        <translation>Darf leer bleiben</translation>
    </message>
    <message>
        <source>May log in</source>
        <translation>Darf sich anmelden</translation>
    </message>
    <message>
        <source>May submit</source>
        <translation>Darf melden</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Mean of all {count} lows and highs since {day:%d %b}.</source>
        <translation>Mittel aller {count} Tiefs und Hochs seit dem {day:%d %b}.</translation>
    </message>
    <message>
        <source>Mean of its months: {months}.</source>
        <translation>Mittel der Monate: {months}.</translation>
    </message>
    <message>
        <source>Mean of the best bid, {bid}, and the best offer, {offer}.</source>
        <translation>Mittel aus bestem Gebot ({bid}) und bestem Angebot ({offer}).</translation>
    </message>
    <message>
        <source>Mean of the low, {low}, and the high, {high}.</source>
        <translation>Mittel aus Tief ({low}) und Hoch ({high}).</translation>
    </message>
    <message>
        <source>Mean of the month&apos;s {count} published prices: {prices}.</source>
        <translation>Mittel der {count} Notierungen des Monats: {prices}.</translation>
    </message>
    <message>
        <source>Mean of {values}.</source>
        <translation>Mittel aus {values}.</translation>
    </message>
    <message>
        <source>Means of the published prices, whatever their basis. Days: how many days had a price.</source>
        <translation>Mittel der veröffentlichten Preise, gleich welcher Basis. Tage: Zahl der Tage mit Notierung.</translation>
    </message>
    <message>
        <source>Med France cif diesel swap</source>
        <translation>Med Frankreich cif Diesel Swap</translation>
    </message>
    <message>
        <source>Med France fob diesel swap</source>
        <translation>Med Frankreich fob Diesel Swap</translation>
    </message>
    <message>
        <source>Med France fob gasoline swap</source>
        <translation>Med Frankreich fob Benzin Swap</translation>
    </message>
    <message>
        <source>Med France fob heating oil swap</source>
        <translation>Med Frankreich fob Heizöl Swap</translation>
    </message>
    <message>
        <source>Med cif diesel swap</source>
        <translation>Med cif Diesel Swap</translation>
    </message>
    <message>
        <source>Med fob 1% fuel oil swap</source>
        <translation>Med fob 1% Schweröl Swap</translation>
    </message>
    <message>
        <source>Med fob 3.5% fuel oil swap</source>
        <translation>Med fob 3,5% Schweröl Swap</translation>
    </message>
    <message>
        <source>Med fob jet fuel swap</source>
        <translation>Med fob Jet Swap</translation>
    </message>
    <message>
        <source>Med fob naphtha swap</source>
        <translation>Med fob Naphtha Swap</translation>
    </message>
    <message>
        <source>Mend</source>
        <translation>Berichtigen</translation>
    </message>
    <message>
        <source>Mend all like it</source>
        <translation>Alle gleichen berichtigen</translation>
    </message>
    <message>
        <source>Mend the lines, or delete those that are no report. The mail stays as it is.</source>
        <translation>Berichtigen Sie die Zeilen, oder löschen Sie, was keine Meldung ist. Die Mail bleibt unverändert.</translation>
    </message>
    <message>
        <source>Mended as the desk suggested</source>
        <translation>Berichtigt wie vorgeschlagen</translation>
    </message>
    <message>
        <source>Mended {reports}. {mend}.</source>
        <translation>{reports} berichtigt. {mend}.</translation>
    </message>
    <message>
        <source>Menus</source>
        <translation>Menüs</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>Zusammenführen</translation>
    </message>
    <message>
        <source>Merge {name} into another company</source>
        <translation>{name} mit einer anderen Firma zusammenführen</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Nachricht</translation>
    </message>
    <message>
        <source>Mid</source>
        <translation>Mitte</translation>
    </message>
    <message>
        <source>Midway between the best bid, {bid}, and the best offer, {offer}.</source>
        <translation>Mitte zwischen bestem Gebot ({bid}) und bestem Angebot ({offer}).</translation>
    </message>
    <message>
        <source>Milazzo–Le Havre</source>
        <translation>Milazzo–Le Havre</translation>
    </message>
    <message>
        <source>Mine: {value}</source>
        <translation>Meine: {value}</translation>
    </message>
    <message>
        <source>Misapplied rule</source>
        <translation>Regel falsch angewendet</translation>
    </message>
    <message>
        <source>Missing input</source>
        <translation>Marktdaten fehlen</translation>
    </message>
    <message>
        <source>Missing inputs</source>
        <translation>Fehlende Marktdaten</translation>
    </message>
    <message>
        <source>Missing inputs: {inputs}.</source>
        <translation>Fehlende Marktdaten: {inputs}.</translation>
    </message>
    <message>
        <source>Mix</source>
        <translation>Mix</translation>
    </message>
    <message>
        <source>Mobile</source>
        <translation>Mobil</translation>
    </message>
    <message>
        <source>Mogas 91R barge</source>
        <translation>Mogas 91R Barge</translation>
    </message>
    <message>
        <source>Mogas 91R cif NWE</source>
        <translation>Mogas 91R cif NWE</translation>
    </message>
    <message>
        <source>Mogas 91R fob NWE</source>
        <translation>Mogas 91R fob NWE</translation>
    </message>
    <message>
        <source>Mogas 95R 10ppm barge</source>
        <translation>Mogas 95R 10ppm Barge</translation>
    </message>
    <message>
        <source>Mogas 95R 10ppm cif Med</source>
        <translation>Mogas 95R 10ppm cif Med</translation>
    </message>
    <message>
        <source>Mogas 95R 10ppm cif NWE</source>
        <translation>Mogas 95R 10ppm cif NWE</translation>
    </message>
    <message>
        <source>Mogas 95R 10ppm fob Med</source>
        <translation>Mogas 95R 10ppm fob Med</translation>
    </message>
    <message>
        <source>Mogas 95R 10ppm fob NWE</source>
        <translation>Mogas 95R 10ppm fob NWE</translation>
    </message>
    <message>
        <source>Mogas 98R barge</source>
        <translation>Mogas 98R Barge</translation>
    </message>
    <message>
        <source>Monday to Friday, but for these days:</source>
        <translation>Montag bis Freitag, mit diesen Ausnahmen:</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>Monat zuerst</translation>
    </message>
    <message>
        <source>Month to date</source>
        <translation>Laufender Monat</translation>
    </message>
    <message>
        <source>Month, route or curve, if any</source>
        <translation>Ggf. Monat, Route oder Kurve</translation>
    </message>
    <message>
        <source>Month-to-date average</source>
        <translation>Laufender Monatsdurchschnitt</translation>
    </message>
    <message>
        <source>Monthly average</source>
        <translation>Monatsdurchschnitt</translation>
    </message>
    <message>
        <source>Months that keep their own price: {months}.</source>
        <translation>Monate, die ihren eigenen Preis behalten: {months}.</translation>
    </message>
    <message>
        <source>More of this kind: {count}.</source>
        <translation>Weitere dieser Art: {count}.</translation>
    </message>
    <message>
        <source>More than {most} lines at once. Import them as a file.</source>
        <translation>Mehr als {most} Zeilen auf einmal. Importieren Sie sie als Datei.</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Abweichung</translation>
    </message>
    <message>
        <source>Move {heading} left</source>
        <translation>{heading} nach links</translation>
    </message>
    <message>
        <source>Move {heading} right</source>
        <translation>{heading} nach rechts</translation>
    </message>
    <message>
        <source>Moved alone</source>
        <translation>Allein bewegt</translation>
    </message>
    <message>
        <source>Moved by {shift} to meet the quotes.</source>
        <translation>Um {shift} an die Quotierungen angepasst.</translation>
    </message>
    <message>
        <source>Moved by {shift}, with the nearest quoted months.</source>
        <translation>Um {shift} verschoben, wie die nächsten quotierten Monate.</translation>
    </message>
    <message>
        <source>Moves the price</source>
        <translation>Bewegt den Preis</translation>
    </message>
    <message>
        <source>Must choose a password</source>
        <translation>Muss ein Passwort wählen</translation>
    </message>
    <message>
        <source>NWE 95R gasoline swap</source>
        <translation>NWE 95R Benzin Swap</translation>
    </message>
    <message>
        <source>NWE 98R gasoline swap</source>
        <translation>NWE 98R Benzin Swap</translation>
    </message>
    <message>
        <source>NWE Eurobob oxy swap</source>
        <translation>NWE Eurobob oxy Swap</translation>
    </message>
    <message>
        <source>NWE France cif heating oil swap</source>
        <translation>NWE Frankreich cif Heizöl Swap</translation>
    </message>
    <message>
        <source>NWE HS fuel oil cargo swap</source>
        <translation>NWE HS Schweröl Cargo Swap</translation>
    </message>
    <message>
        <source>NWE LS fuel oil swap</source>
        <translation>NWE LS Schweröl Swap</translation>
    </message>
    <message>
        <source>NWE MGO 0.1% swap</source>
        <translation>NWE MGO 0,1% Swap</translation>
    </message>
    <message>
        <source>NWE VGO 0.5% swap</source>
        <translation>NWE VGO 0,5% Swap</translation>
    </message>
    <message>
        <source>NWE fuel oil 0.5% swap</source>
        <translation>NWE Schweröl 0,5% Swap</translation>
    </message>
    <message>
        <source>NWE gasoil swap</source>
        <translation>NWE Gasöl Swap</translation>
    </message>
    <message>
        <source>NWE heating oil 0.1% swap</source>
        <translation>NWE Heizöl 0,1% Swap</translation>
    </message>
    <message>
        <source>NWE jet fuel swap</source>
        <translation>NWE Jet Swap</translation>
    </message>
    <message>
        <source>NWE naphtha swap</source>
        <translation>NWE Naphtha Swap</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Name a source that reported on {day}.</source>
        <translation>Nennen Sie einen Melder, der am {day} gemeldet hat.</translation>
    </message>
    <message>
        <source>Name an investigator first.</source>
        <translation>Benennen Sie zuerst einen Prüfer.</translation>
    </message>
    <message>
        <source>Name investigator</source>
        <translation>Prüfer benennen</translation>
    </message>
    <message>
        <source>Name the investigator</source>
        <translation>Prüfer benennen</translation>
    </message>
    <message>
        <source>Naphtha 65 para barge</source>
        <translation>Naphtha 65 para Barge</translation>
    </message>
    <message>
        <source>Naphtha 65 para cif Med</source>
        <translation>Naphtha 65 para cif Med</translation>
    </message>
    <message>
        <source>Naphtha 65 para cif NWE</source>
        <translation>Naphtha 65 para cif NWE</translation>
    </message>
    <message>
        <source>Naphtha 65 para fob Med</source>
        <translation>Naphtha 65 para fob Med</translation>
    </message>
    <message>
        <source>Naphtha swap</source>
        <translation>Naphtha-Swap</translation>
    </message>
    <message>
        <source>Narrow</source>
        <translation>Eingrenzen</translation>
    </message>
    <message>
        <source>Narrow a volatile day to its late trading</source>
        <translation>Einen volatilen Tag auf den Späthandel eingrenzen</translation>
    </message>
    <message>
        <source>Narrow {market} to its late trading</source>
        <translation>{market} auf den Späthandel eingrenzen</translation>
    </message>
    <message>
        <source>Narrowed to trading from {since:%H:%M}: {reason}. Reports left out: {count}</source>
        <translation>Auf den Handel ab {since:%H:%M} beschränkt: {reason}. Nicht gewertete Meldungen: {count}</translation>
    </message>
    <message>
        <source>National consensus</source>
        <translation>Bundesweiter Konsens</translation>
    </message>
    <message>
        <source>Needed for: {tables}</source>
        <translation>Benötigt für: {tables}</translation>
    </message>
    <message>
        <source>Needs</source>
        <translation>Braucht</translation>
    </message>
    <message>
        <source>Neither: read all as written</source>
        <translation>Weder noch: alles lesen, wie es dasteht</translation>
    </message>
    <message>
        <source>Never published</source>
        <translation>Wird nie veröffentlicht</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>New account</source>
        <translation>Neues Konto</translation>
    </message>
    <message>
        <source>New company</source>
        <translation>Neue Firma</translation>
    </message>
    <message>
        <source>New company “{name}”</source>
        <translation>Neue Firma „{name}“</translation>
    </message>
    <message>
        <source>New contact at {company}</source>
        <translation>Neuer Kontakt bei {company}</translation>
    </message>
    <message>
        <source>New in the inbox: {count}.</source>
        <translation>Neu im Posteingang: {count}.</translation>
    </message>
    <message>
        <source>New information is no cause. The signed figures stand until a new version is signed.</source>
        <translation>Neue Informationen sind kein Grund. Die freigegebenen Werte gelten bis zur Freigabe einer neuen Version.</translation>
    </message>
    <message>
        <source>New information never changes a signed day. The causes are {causes}.</source>
        <translation>Neue Informationen ändern nie einen freigegebenen Tag. Zulässige Ursachen: {causes}.</translation>
    </message>
    <message>
        <source>New key</source>
        <translation>Neuer Schlüssel</translation>
    </message>
    <message>
        <source>New market inputs: {count}.</source>
        <translation>Neue Marktdaten: {count}.</translation>
    </message>
    <message>
        <source>New password for {name}</source>
        <translation>Neues Passwort für {name}</translation>
    </message>
    <message>
        <source>New place</source>
        <translation>Neuer Abholort</translation>
    </message>
    <message>
        <source>New reports: {count}.</source>
        <translation>Neue Meldungen: {count}.</translation>
    </message>
    <message>
        <source>New row</source>
        <translation>Neue Zeile</translation>
    </message>
    <message>
        <source>New rows are kept here until you start the desk again, with the new password.</source>
        <translation>Neue Zeilen bleiben hier, bis Sie das Programm mit dem neuen Passwort neu starten.</translation>
    </message>
    <message>
        <source>New subscriber</source>
        <translation>Neuer Abonnent</translation>
    </message>
    <message>
        <source>New upstream prices</source>
        <translation>Neue vorgelagerte Preise</translation>
    </message>
    <message>
        <source>Next change</source>
        <translation>Nächste Änderung</translation>
    </message>
    <message>
        <source>Next day</source>
        <translation>Nächster Tag</translation>
    </message>
    <message>
        <source>Next field</source>
        <translation>Nächstes Feld</translation>
    </message>
    <message>
        <source>Next problem</source>
        <translation>Nächster Fehler</translation>
    </message>
    <message>
        <source>Next round</source>
        <translation>Nächste Runde</translation>
    </message>
    <message>
        <source>Next try</source>
        <translation>Nächster Versuch</translation>
    </message>
    <message>
        <source>Next warning</source>
        <translation>Nächste Warnung</translation>
    </message>
    <message>
        <source>Niederrhein-Ruhr</source>
        <translation>Niederrhein-Ruhr</translation>
    </message>
    <message>
        <source>No European products today, so the differential of {day:%d %b} stands.</source>
        <translation>Heute keine Europa-Produkte, daher gilt die Differenz vom {day:%d %b}.</translation>
    </message>
    <message>
        <source>No answer yet.</source>
        <translation>Noch keine Antwort.</translation>
    </message>
    <message>
        <source>No attempt by {company} has been noted.</source>
        <translation>Für {company} ist kein Versuch vermerkt.</translation>
    </message>
    <message>
        <source>No average is given for what that one lacks: {fields}.</source>
        <translation>Für das, was dort fehlt, gibt es keinen Durchschnitt: {fields}.</translation>
    </message>
    <message>
        <source>No better evidence</source>
        <translation>Keine besseren Belege</translation>
    </message>
    <message>
        <source>No bid with an offer, so the last deal, {price}, stands in.</source>
        <translation>Kein Gebot mit Angebot, daher gilt der letzte Abschluss ({price}).</translation>
    </message>
    <message>
        <source>No complaints have been logged.</source>
        <translation>Keine Beschwerden erfasst.</translation>
    </message>
    <message>
        <source>No connection to the shared store. You see the day as it last was. New rows are kept on this computer, and sent when it is back.</source>
        <translation>Keine Verbindung zur gemeinsamen Datenbank. Sie sehen den letzten Stand des Tages. Neue Zeilen bleiben auf diesem Rechner und werden später gesendet.</translation>
    </message>
    <message>
        <source>No contact at {company} has a number. Add one on the Sources page.</source>
        <translation>Kein Kontakt bei {company} hat eine Nummer. Tragen Sie eine auf der Seite Melder ein.</translation>
    </message>
    <message>
        <source>No contacts. F6 adds one.</source>
        <translation>Keine Kontakte. F6 legt einen an.</translation>
    </message>
    <message>
        <source>No correction of {day} is open.</source>
        <translation>Für den {day} ist keine Korrektur offen.</translation>
    </message>
    <message>
        <source>No deal counted on this day.</source>
        <translation>An diesem Tag zählte kein Abschluss.</translation>
    </message>
    <message>
        <source>No deal of this day can load across a step in tax, CO2 cost or quota.</source>
        <translation>Kein Abschluss dieses Tages kann über eine Steuer-, CO2- oder Quotenstufe hinweg laden.</translation>
    </message>
    <message>
        <source>No deal today, or in the days looked back on</source>
        <translation>Kein Abschluss, weder heute noch im Rückblick</translation>
    </message>
    <message>
        <source>No deal was done in the hours of {hours}</source>
        <translation>Kein Abschluss in der Zeit {hours}</translation>
    </message>
    <message>
        <source>No deal was reported, and no bid with an offer</source>
        <translation>Kein Abschluss gemeldet und kein Gebot mit Angebot</translation>
    </message>
    <message>
        <source>No deal, so bids and offers stand in</source>
        <translation>Kein Abschluss, daher gelten Gebote und Angebote</translation>
    </message>
    <message>
        <source>No deal: midway between bid and offer.</source>
        <translation>Kein Abschluss: Mitte zwischen Gebot und Angebot.</translation>
    </message>
    <message>
        <source>No deal: the mean of {low} and {high}, from bids and offers.</source>
        <translation>Kein Abschluss: Mittel aus {low} und {high}, nach Geboten und Angeboten.</translation>
    </message>
    <message>
        <source>No delivery is waiting.</source>
        <translation>Keine Zustellung wartet.</translation>
    </message>
    <message>
        <source>No differential today</source>
        <translation>Heute keine Differenz</translation>
    </message>
    <message>
        <source>No differential today, and there is no earlier consensus to carry</source>
        <translation>Heute keine Differenz und kein früherer Konsens zum Fortschreiben</translation>
    </message>
    <message>
        <source>No differential today: the consensus of {day:%d %b} is carried.</source>
        <translation>Heute keine Differenz: Der Konsens vom {day:%d %b} wird fortgeschrieben.</translation>
    </message>
    <message>
        <source>No entry matches.</source>
        <translation>Kein Eintrag passt.</translation>
    </message>
    <message>
        <source>No figure</source>
        <translation>Kein Wert</translation>
    </message>
    <message>
        <source>No figure changed</source>
        <translation>Kein Wert geändert</translation>
    </message>
    <message>
        <source>No figure changes.</source>
        <translation>Kein Wert ändert sich.</translation>
    </message>
    <message>
        <source>No figure differs from what was released.</source>
        <translation>Kein Wert weicht vom veröffentlichten ab.</translation>
    </message>
    <message>
        <source>No figure yet</source>
        <translation>Noch kein Wert</translation>
    </message>
    <message>
        <source>No figures yet. They appear as deals and market inputs are keyed.</source>
        <translation>Noch keine Werte. Sie erscheinen, sobald Abschlüsse und Marktdaten erfasst sind.</translation>
    </message>
    <message>
        <source>No file has a column “{title}”.</source>
        <translation>Keine Datei hat eine Spalte „{title}“.</translation>
    </message>
    <message>
        <source>No fixed price: an editor keys it</source>
        <translation>Kein Festpreis: von einem Redakteur zu erfassen</translation>
    </message>
    <message>
        <source>No folder or mailbox is watched. An editor adds one here.</source>
        <translation>Kein Ordner und kein Postfach wird überwacht. Ein Redakteur richtet das hier ein.</translation>
    </message>
    <message>
        <source>No freight adjustment was ever given for {places}, so 0 is used for {reports}</source>
        <translation>Für {places} wurde nie ein Frachtausgleich erfasst, daher gilt 0 für {reports}</translation>
    </message>
    <message>
        <source>No line holds a number.</source>
        <translation>Keine Zeile enthält eine Zahl.</translation>
    </message>
    <message>
        <source>No low or high changes, and no vDIP by {percent}% or more.</source>
        <translation>Kein Tief oder Hoch ändert sich, und kein vDIP um {percent} % oder mehr.</translation>
    </message>
    <message>
        <source>No mail server is set yet.</source>
        <translation>Es ist noch kein Mailserver eingerichtet.</translation>
    </message>
    <message>
        <source>No market</source>
        <translation>Kein Markt</translation>
    </message>
    <message>
        <source>No national CO2 price before 2021</source>
        <translation>Kein nationaler CO2-Preis vor 2021</translation>
    </message>
    <message>
        <source>No number or address is stored for {contact} at {company}.</source>
        <translation>Für {contact} bei {company} ist weder Nummer noch Adresse gespeichert.</translation>
    </message>
    <message>
        <source>No number, so no row</source>
        <translation>Keine Zahl, also keine Meldung</translation>
    </message>
    <message>
        <source>No offsetting deal of like volume and price.</source>
        <translation>Kein Gegengeschäft mit ähnlicher Menge und ähnlichem Preis.</translation>
    </message>
    <message>
        <source>No party is named. Other deals today with its source: {count}.</source>
        <translation>Keine Partei genannt. Weitere Abschlüsse des Melders heute: {count}.</translation>
    </message>
    <message>
        <source>No pattern found.</source>
        <translation>Kein Muster gefunden.</translation>
    </message>
    <message>
        <source>No program here dials. The number is {number}.</source>
        <translation>Hier kann kein Programm wählen. Die Nummer ist {number}.</translation>
    </message>
    <message>
        <source>No program here opens it. There is a copy at {path}.</source>
        <translation>Kein Programm hier öffnet es. Eine Kopie liegt unter {path}.</translation>
    </message>
    <message>
        <source>No queries. F7 records one.</source>
        <translation>Keine Rückfragen. F7 erfasst eine.</translation>
    </message>
    <message>
        <source>No query has been put to the source.</source>
        <translation>Keine Rückfrage an den Melder.</translation>
    </message>
    <message>
        <source>No query is waiting for an answer there.</source>
        <translation>Dort wartet keine Rückfrage auf Antwort.</translation>
    </message>
    <message>
        <source>No rate is known for the IWO levy ({products}), so it is taken as zero.</source>
        <translation>Für den IWO-Beitrag ({products}) ist kein Satz bekannt, er gilt daher als null.</translation>
    </message>
    <message>
        <source>No region traded, so the previous price takes the futures&apos; move of {move:+} at {stamp:%H:%M}</source>
        <translation>Keine Region hat gehandelt, daher folgt der Vortagspreis der Futures-Bewegung von {move:+} um {stamp:%H:%M}</translation>
    </message>
    <message>
        <source>No report is in doubt here. Select one to exclude it, or set a price.</source>
        <translation>Hier ist keine Meldung zweifelhaft. Wählen Sie eine zum Ausschließen, oder setzen Sie einen Preis.</translation>
    </message>
    <message>
        <source>No report is still to come from {first} to {last}, so none would print it.</source>
        <translation>Vom {first} bis {last} steht kein Bericht mehr aus, in dem sie erscheinen könnte.</translation>
    </message>
    <message>
        <source>No reports.</source>
        <translation>Keine Meldungen.</translation>
    </message>
    <message>
        <source>No row matches the filter.</source>
        <translation>Keine Zeile passt zum Filter.</translation>
    </message>
    <message>
        <source>No row shown has an open warning.</source>
        <translation>Keine angezeigte Zeile hat eine offene Warnung.</translation>
    </message>
    <message>
        <source>No server named {server} can be found.</source>
        <translation>Ein Server namens {server} ist nicht zu finden.</translation>
    </message>
    <message>
        <source>No server that is set up needs a password.</source>
        <translation>Kein eingerichteter Server braucht ein Passwort.</translation>
    </message>
    <message>
        <source>No signed day in the last year</source>
        <translation>Kein freigegebener Tag im letzten Jahr</translation>
    </message>
    <message>
        <source>No signed prices in this period.</source>
        <translation>Keine freigegebenen Preise in diesem Zeitraum.</translation>
    </message>
    <message>
        <source>No signed prices in this period. An editor can load earlier published prices from a file.</source>
        <translation>Keine freigegebenen Preise in diesem Zeitraum. Ein Redakteur kann frühere Preise aus einer Datei laden.</translation>
    </message>
    <message>
        <source>No subscribers yet.</source>
        <translation>Noch keine Abonnenten.</translation>
    </message>
    <message>
        <source>No table and no deal was found in it.</source>
        <translation>Darin wurde weder eine Tabelle noch ein Abschluss gefunden.</translation>
    </message>
    <message>
        <source>No table of this rulebook takes it</source>
        <translation>Keine Tabelle dieses Regelwerks verwendet ihn</translation>
    </message>
    <message>
        <source>No tax, CO2 cost or quota changes on {day}.</source>
        <translation>Am {day} ändern sich weder Steuer noch CO2-Kosten oder Quote.</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>No.|Kind|Traded|Received|Source|Contact|Channel|Buyer|Seller|Product|Location|Price €/100l|Differential|Volume m³|Loading from|Loading to|Terms|Contract|Retail mix|Off spec|Shipment|Deal ref.|Note|Flags|Stored by|Stored at|Standing</source>
        <translation>Nr.|Art|Gehandelt|Eingang|Melder|Kontakt|Kanal|Käufer|Verkäufer|Produkt|Ladeort|Preis €/100l|Differenz|Menge m³|Ladung von|Ladung bis|Parität|Vertrag|TS-Mix|Außer Norm|Sendung|Beleg-Nr.|Notiz|Vermerke|Erfasst von|Erfasst am|Status</translation>
    </message>
    <message>
        <source>No.|Kind|Traded|Received|Source|Contact|Channel|Buyer|Seller|Series|Period|Price $|Premium|Over|Tonnes|Loading from|Loading to|Not repeatable|Off spec|Shipment|Deal ref.|Note|Flags|Stored by|Stored at|Standing</source>
        <translation>Nr.|Art|Gehandelt|Eingang|Melder|Kontakt|Kanal|Käufer|Verkäufer|Reihe|Periode|Preis $|Aufschlag|Auf|Tonnen|Ladung von|Ladung bis|Nicht wiederholbar|Außer Norm|Sendung|Beleg-Nr.|Notiz|Vermerke|Erfasst von|Erfasst am|Status</translation>
    </message>
    <message>
        <source>No: that deal stands</source>
        <translation>Nein: Jener Abschluss gilt</translation>
    </message>
    <message>
        <source>Nobody else has reported there lately.</source>
        <translation>Sonst hat dort zuletzt niemand gemeldet.</translation>
    </message>
    <message>
        <source>Nobody to ring yet. Add contacts on the Sources page, or key a first report.</source>
        <translation>Noch niemand anzurufen. Legen Sie auf der Seite „Melder“ Kontakte an, oder erfassen Sie eine erste Meldung.</translation>
    </message>
    <message>
        <source>Nobody: it was asked by phone</source>
        <translation>Niemanden: telefonisch gefragt</translation>
    </message>
    <message>
        <source>Non-market factors</source>
        <translation>Marktfremde Faktoren</translation>
    </message>
    <message>
        <source>None</source>
        <comment>no judgement</comment>
        <translation>Keine</translation>
    </message>
    <message>
        <source>None flagged.</source>
        <translation>Nichts vermerkt.</translation>
    </message>
    <message>
        <source>None is printed until an editor saves one. The desk&apos;s draft:</source>
        <translation>Er erscheint erst, wenn ein Redakteur ihn speichert. Entwurf aus den Notierungen:</translation>
    </message>
    <message>
        <source>None.</source>
        <translation>Keine.</translation>
    </message>
    <message>
        <source>None. N announces a consultation, a decision or the publication schedule.</source>
        <translation>Keine. N gibt eine Konsultation, eine Entscheidung oder den Erscheinungsplan bekannt.</translation>
    </message>
    <message>
        <source>North</source>
        <translation>Nord</translation>
    </message>
    <message>
        <source>North Germany</source>
        <translation>Norddeutschland</translation>
    </message>
    <message>
        <source>Northwest Europe</source>
        <translation>Nordwesteuropa</translation>
    </message>
    <message>
        <source>Northwest Europe cargoes</source>
        <translation>Cargoes Nordwesteuropa</translation>
    </message>
    <message>
        <source>Not a deal</source>
        <translation>Kein Abschluss</translation>
    </message>
    <message>
        <source>Not assessed</source>
        <translation>Nicht notiert</translation>
    </message>
    <message>
        <source>Not at arm&apos;s length</source>
        <translation>Nicht unter Fremden geschlossen</translation>
    </message>
    <message>
        <source>Not authorised: {who}</source>
        <translation>Nicht meldeberechtigt: {who}</translation>
    </message>
    <message>
        <source>Not available</source>
        <translation>Nicht verfügbar</translation>
    </message>
    <message>
        <source>Not confirmed</source>
        <translation>Nicht bestätigt</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>Not loading {least} to {most} days ahead</source>
        <translation>Ladung nicht in {least} bis {most} Tagen</translation>
    </message>
    <message>
        <source>Not part of a retail mix</source>
        <translation>Nicht Teil eines Tankstellenmix</translation>
    </message>
    <message>
        <source>Not reached</source>
        <translation>Nicht erreicht</translation>
    </message>
    <message>
        <source>Not read yet</source>
        <translation>Noch nicht gelesen</translation>
    </message>
    <message>
        <source>Not ready: {cause}</source>
        <translation>Nicht bereit: {cause}</translation>
    </message>
    <message>
        <source>Not repeatable</source>
        <translation>Nicht wiederholbar</translation>
    </message>
    <message>
        <source>Not repeatable? y or n. It then does not count.</source>
        <translation>Nicht wiederholbar? j oder n. Dann zählt die Meldung nicht.</translation>
    </message>
    <message>
        <source>Not representative of the market</source>
        <translation>Nicht repräsentativ für den Markt</translation>
    </message>
    <message>
        <source>Not saved</source>
        <translation>Ungespeichert</translation>
    </message>
    <message>
        <source>Not saved yet. This day is not today: when was the report received?</source>
        <translation>Noch nicht gespeichert. Dieser Tag ist nicht heute: Wann ging die Meldung ein?</translation>
    </message>
    <message>
        <source>Not saved: {why} (Esc drops the typing)</source>
        <translation>Nicht gespeichert: {why} (Esc verwirft die Eingabe)</translation>
    </message>
    <message>
        <source>Not seen in {days} days of history: {names}</source>
        <translation>In {days} Tagen Historie nicht aufgetreten: {names}</translation>
    </message>
    <message>
        <source>Not sent</source>
        <translation>Ungesendet</translation>
    </message>
    <message>
        <source>Not signed, so missing from changes, fallbacks and averages: {days}</source>
        <translation>Nicht freigegeben, fehlt daher in Änderungen, Ersatzpreisen und Durchschnitten: {days}</translation>
    </message>
    <message>
        <source>Not the contract in use</source>
        <translation>Nicht der verwendete Kontrakt</translation>
    </message>
    <message>
        <source>Not the standard product</source>
        <translation>Nicht das Standardprodukt</translation>
    </message>
    <message>
        <source>Not today</source>
        <translation>Nicht heute</translation>
    </message>
    <message>
        <source>Not traded from {since:%H:%M} on</source>
        <translation>Nicht ab {since:%H:%M} gehandelt</translation>
    </message>
    <message>
        <source>Not yet published</source>
        <translation>Noch nicht versendet</translation>
    </message>
    <message>
        <source>Not yet to {names}; the desk keeps trying.</source>
        <translation>Noch nicht an {names}; es wird weiter versucht.</translation>
    </message>
    <message>
        <source>Note</source>
        <comment>a mark beside a rate</comment>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>Note</source>
        <comment>verb</comment>
        <translation>Vermerken</translation>
    </message>
    <message>
        <source>Note an attempt by {company} to influence a reporter</source>
        <translation>Versuch von {company} vermerken, einen Reporter zu beeinflussen</translation>
    </message>
    <message>
        <source>Note for the editor</source>
        <translation>Notiz für den Redakteur</translation>
    </message>
    <message>
        <source>Note of influence retracted</source>
        <translation>Einflussvermerk zurückgenommen</translation>
    </message>
    <message>
        <source>Note with the report: {note}</source>
        <translation>Notiz zur Meldung: {note}</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Hinweise</translation>
    </message>
    <message>
        <source>Nothing has been reported yet.</source>
        <translation>Noch ist nichts gemeldet.</translation>
    </message>
    <message>
        <source>Nothing in it would be stored. Set it aside, with a reason.</source>
        <translation>Nichts daraus würde gespeichert. Legen Sie den Eingang mit einem Grund beiseite.</translation>
    </message>
    <message>
        <source>Nothing is missing</source>
        <translation>Nichts fehlt</translation>
    </message>
    <message>
        <source>Nothing is selected.</source>
        <translation>Nichts gewählt.</translation>
    </message>
    <message>
        <source>Nothing is stored.</source>
        <translation>Nichts wird gespeichert.</translation>
    </message>
    <message>
        <source>Nothing is waiting.</source>
        <translation>Nichts wartet.</translation>
    </message>
    <message>
        <source>Nothing is waiting. F9 on the Deals page brings any deal here.</source>
        <translation>Nichts offen. F9 auf der Seite „Abschlüsse“ holt jeden Abschluss hierher.</translation>
    </message>
    <message>
        <source>Nothing of this day has gone to a subscriber.</source>
        <translation>Von diesem Tag ging nichts an einen Abonnenten.</translation>
    </message>
    <message>
        <source>Nothing of {day} is signed or released yet.</source>
        <translation>Vom {day} ist noch nichts freigegeben oder veröffentlicht.</translation>
    </message>
    <message>
        <source>Nothing there is moved or changed. What came before that day is left alone.</source>
        <translation>Dort wird nichts verschoben oder geändert. Was vor diesem Tag kam, bleibt liegen.</translation>
    </message>
    <message>
        <source>Nothing to report</source>
        <translation>Nichts zu melden</translation>
    </message>
    <message>
        <source>Nothing waits for a countersignature.</source>
        <translation>Nichts wartet auf eine Gegenzeichnung.</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Nichts wurde geändert.</translation>
    </message>
    <message>
        <source>Nothing was quoted, and Market inputs has no Ice gasoil settlement</source>
        <translation>Nichts wurde quotiert, und in den Marktdaten fehlt das Ice-Gasöl-Settlement</translation>
    </message>
    <message>
        <source>Nothing was quoted, and its prompt price has not come from European products</source>
        <translation>Nichts quotiert, und der prompte Preis aus Europa-Produkte liegt nicht vor</translation>
    </message>
    <message>
        <source>Nothing was quoted, and there is nothing to shape or carry it from</source>
        <translation>Nichts quotiert, und nichts zum Ableiten oder Fortschreiben</translation>
    </message>
    <message>
        <source>Nothing was quoted, so the last spreads are carried</source>
        <translation>Nichts quotiert, daher werden die letzten Spreads fortgeschrieben</translation>
    </message>
    <message>
        <source>Nothing was reported in this market</source>
        <translation>In diesem Markt wurde nichts gemeldet</translation>
    </message>
    <message>
        <source>Nothing was reported, so the series is in line with its base.</source>
        <translation>Nichts gemeldet, daher folgt die Reihe ihrer Basis.</translation>
    </message>
    <message>
        <source>Notice</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>Novorossiysk–Genoa</source>
        <translation>Noworossijsk–Genua</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Jetzt</translation>
    </message>
    <message>
        <source>Number</source>
        <comment>how many</comment>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>O.M.R. price determination standards, 2019</source>
        <translation>O.M.R.-Standards der Preisermittlung, 2019</translation>
    </message>
    <message>
        <source>OMR Desk demo  ·  logins: {logins}</source>
        <translation>OMR Desk Demo  ·  Anmeldung: {logins}</translation>
    </message>
    <message>
        <source>OMR_DESK_CA_FILE names {file}, which is no readable PEM certificate.</source>
        <translation>OMR_DESK_CA_FILE nennt {file}; das ist kein lesbares PEM-Zertifikat.</translation>
    </message>
    <message>
        <source>OMR_DESK_SFTP_KEY names {file}, which is no readable key without a passphrase.</source>
        <translation>OMR_DESK_SFTP_KEY nennt {file}; das ist kein lesbarer Schlüssel ohne Passphrase.</translation>
    </message>
    <message>
        <source>Of these, cancelled and not counted: {count}.</source>
        <translation>Davon storniert und nicht gezählt: {count}.</translation>
    </message>
    <message>
        <source>Off by</source>
        <translation>Abstand</translation>
    </message>
    <message>
        <source>Off spec</source>
        <translation>Außer Norm</translation>
    </message>
    <message>
        <source>Off the expected price</source>
        <translation>Fern vom erwarteten Preis</translation>
    </message>
    <message>
        <source>Offers</source>
        <translation>Angebote</translation>
    </message>
    <message>
        <source>Offers in/out</source>
        <translation>Angebote ein/aus</translation>
    </message>
    <message>
        <source>Offers let in</source>
        <translation>Angebote einbezogen</translation>
    </message>
    <message>
        <source>Offers may join only under {most_volume} m³ or {most_sources} sources. {market} has {volume} m³ from {sources}.</source>
        <translation>Angebote zählen nur unter {most_volume} m³ oder unter {most_sources} Meldern mit. {market}: {volume} m³, Melder: {sources}.</translation>
    </message>
    <message>
        <source>Offers were let into the low and high by {mark}.</source>
        <translation>Angebote in Tief und Hoch einbezogen von {mark}.</translation>
    </message>
    <message>
        <source>Offsetting deals {route}: {size} at {quote} comes back in {reports}</source>
        <translation>Gegengeschäfte {route}: {size} zu {quote} kommen in {reports} zurück</translation>
    </message>
    <message>
        <source>Old</source>
        <translation>Alt</translation>
    </message>
    <message>
        <source>On a basis of deals or thin trading, vDIP is the volume-weighted average. The change is that of the vDIP since the previous publication day.</source>
        <translation>Bei Basis „Abschlüsse“ oder „Dünner Handel“ ist der vDIP der mengengewichtete Durchschnitt. Die Änderung ist die des vDIP seit dem vorigen Notierungstag.</translation>
    </message>
    <message>
        <source>On average, traded prices fell by {move}.</source>
        <translation>Im Mittel fielen die gehandelten Preise um {move}.</translation>
    </message>
    <message>
        <source>On average, traded prices rose by {move}.</source>
        <translation>Im Mittel stiegen die gehandelten Preise um {move}.</translation>
    </message>
    <message>
        <source>On average, traded prices were unchanged.</source>
        <translation>Im Mittel blieben die gehandelten Preise unverändert.</translation>
    </message>
    <message>
        <source>On every page</source>
        <translation>Auf jeder Seite</translation>
    </message>
    <message>
        <source>On other pages</source>
        <translation>Auf anderen Seiten</translation>
    </message>
    <message>
        <source>On this page</source>
        <translation>Auf dieser Seite</translation>
    </message>
    <message>
        <source>On time</source>
        <translation>Pünktlich</translation>
    </message>
    <message>
        <source>One party moves the price</source>
        <translation>Eine Firma bewegt den Preis</translation>
    </message>
    <message>
        <source>One series&apos; dates and prices</source>
        <translation>Tage und Preise einer Reihe</translation>
    </message>
    <message>
        <source>One-off</source>
        <translation>Einmalig</translation>
    </message>
    <message>
        <source>Only a reporter or editor may {doing}, and {user} is not one.</source>
        <translation>Nur Reporter und Redakteure dürfen {doing}; {user} hat keine dieser Rollen.</translation>
    </message>
    <message>
        <source>Only a reporter or editor or administrator may {doing}, and {user} is not one.</source>
        <translation>Nur Reporter, Redakteure und Administratoren dürfen {doing}; {user} hat keine dieser Rollen.</translation>
    </message>
    <message>
        <source>Only an SFTP server has a host key.</source>
        <translation>Nur ein SFTP-Server hat einen Hostschlüssel.</translation>
    </message>
    <message>
        <source>Only an administrator can switch them off, and later reports then say so.</source>
        <translation>Nur ein Administrator kann sie ausschalten; spätere Berichte weisen dann darauf hin.</translation>
    </message>
    <message>
        <source>Only an administrator may {doing}, and {user} is not one.</source>
        <translation>Nur Administratoren dürfen {doing}; {user} hat diese Rolle nicht.</translation>
    </message>
    <message>
        <source>Only an editor may {doing}, and {user} is not one.</source>
        <translation>Nur Redakteure dürfen {doing}; {user} hat diese Rolle nicht.</translation>
    </message>
    <message>
        <source>Only an editor or administrator may {doing}, and {user} is not one.</source>
        <translation>Nur Redakteure und Administratoren dürfen {doing}; {user} hat keine dieser Rollen.</translation>
    </message>
    <message>
        <source>Only an editor&apos;s ruling can settle {report}.</source>
        <translation>Über {report} kann nur ein Redakteur entscheiden.</translation>
    </message>
    <message>
        <source>Only averages differ, which an earlier correction restated.</source>
        <translation>Nur Durchschnitte weichen ab, die eine frühere Korrektur berichtigt hat.</translation>
    </message>
    <message>
        <source>Only for a swap: Mar27 or Q2 27; Mar27/Apr27 for a time spread</source>
        <translation>Nur für einen Swap: Mar27 oder Q2 27; Mar27/Apr27 für einen Zeitspread</translation>
    </message>
    <message>
        <source>Only offers were reported</source>
        <translation>Es wurden nur Angebote gemeldet</translation>
    </message>
    <message>
        <source>Only one of these can hold. Which?</source>
        <translation>Nur eines kann gelten. Welches?</translation>
    </message>
    <message>
        <source>Only signed figures can be read without logging in. Give --user to see more of {day}.</source>
        <translation>Ohne Anmeldung sind nur freigegebene Werte lesbar. Mit --user sehen Sie mehr vom {day}.</translation>
    </message>
    <message>
        <source>Only someone else&apos;s submission, which a change returned to draft, can be taken over.</source>
        <translation>Übernehmen lässt sich nur eine fremde Vorlage, die durch eine Änderung wieder zum Entwurf wurde.</translation>
    </message>
    <message>
        <source>Only the daily report has a feed. Choose it, or another format.</source>
        <translation>Nur der Tagesbericht hat einen Datenfeed. Wählen Sie ihn oder ein anderes Format.</translation>
    </message>
    <message>
        <source>Only the role that made the store can let another in.</source>
        <translation>Nur die Rolle, die die Datenbank angelegt hat, kann eine weitere zulassen.</translation>
    </message>
    <message>
        <source>Open</source>
        <comment>not settled</comment>
        <translation>Offen</translation>
    </message>
    <message>
        <source>Open</source>
        <comment>verb</comment>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Open</source>
        <comment>account</comment>
        <translation>Aktiv</translation>
    </message>
    <message>
        <source>Open</source>
        <comment>day</comment>
        <translation>Geöffnet</translation>
    </message>
    <message>
        <source>Open a mail to</source>
        <translation>Mail öffnen an</translation>
    </message>
    <message>
        <source>Open or close a day</source>
        <translation>Tag öffnen/schließen</translation>
    </message>
    <message>
        <source>Open or close a publication day</source>
        <translation>Notierungstag öffnen oder schließen</translation>
    </message>
    <message>
        <source>Open the original</source>
        <translation>Original öffnen</translation>
    </message>
    <message>
        <source>Opened</source>
        <translation>Aufgerufen</translation>
    </message>
    <message>
        <source>Opened by {mark}</source>
        <translation>Eröffnet von {mark}</translation>
    </message>
    <message>
        <source>Order of day and month</source>
        <translation>Reihenfolge von Tag und Monat</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Herkunft</translation>
    </message>
    <message>
        <source>Original: “{title}”, {moment:%d %b %H:%M}</source>
        <translation>Original: „{title}“, {moment:%d %b %H:%M}</translation>
    </message>
    <message>
        <source>Other contact</source>
        <translation>Anderer Kontakt</translation>
    </message>
    <message>
        <source>Other deals today between these parties: {between}. With either of them: {either}.</source>
        <translation>Weitere Abschlüsse heute zwischen diesen Parteien: {between}. Mit einer von beiden: {either}.</translation>
    </message>
    <message>
        <source>Other input</source>
        <translation>Anderer Wert</translation>
    </message>
    <message>
        <source>Other party</source>
        <translation>Gegenseite</translation>
    </message>
    <message>
        <source>Other product</source>
        <translation>Anderes Produkt</translation>
    </message>
    <message>
        <source>Other trade days in the file: {days}.</source>
        <translation>Weitere Handelstage in der Datei: {days}.</translation>
    </message>
    <message>
        <source>Other units</source>
        <translation>Einheiten</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Outcome recorded by {mark}</source>
        <translation>Ergebnis festgehalten von {mark}</translation>
    </message>
    <message>
        <source>Outright</source>
        <translation>Festpreis</translation>
    </message>
    <message>
        <source>Outright curves</source>
        <translation>Festpreiskurven</translation>
    </message>
    <message>
        <source>Outside the hours</source>
        <translation>Außerhalb der Zeit</translation>
    </message>
    <message>
        <source>Outside the hours, size or loading days that are assessed</source>
        <translation>Außerhalb der notierten Zeiten, Mengen oder Ladetage</translation>
    </message>
    <message>
        <source>Outside the product&apos;s standard? y or n</source>
        <translation>Außerhalb der Produktnorm? j oder n</translation>
    </message>
    <message>
        <source>Outside the range</source>
        <translation>Außer Spanne</translation>
    </message>
    <message>
        <source>Outside the size</source>
        <translation>Außerhalb der Größe</translation>
    </message>
    <message>
        <source>Outside the window</source>
        <translation>Außerhalb des Fensters</translation>
    </message>
    <message>
        <source>Outside {first:%H:%M} to {last:%H:%M}</source>
        <translation>Außerhalb von {first:%H:%M} bis {last:%H:%M}</translation>
    </message>
    <message>
        <source>Outside {least} to {most} t</source>
        <translation>Außerhalb von {least} bis {most} t</translation>
    </message>
    <message>
        <source>Over</source>
        <translation>Auf</translation>
    </message>
    <message>
        <source>Over {limit}% of the deals, bids and offers behind it ({count}) came from one source: {shares}</source>
        <translation>Über {limit}% der Abschlüsse, Gebote und Angebote dahinter ({count}) kamen von einem Melder: {shares}</translation>
    </message>
    <message>
        <source>Over {limit}% of the {volume} {unit} came from one source: {shares}</source>
        <translation>Über {limit} % der {volume} {unit} stammen von einem Melder: {shares}</translation>
    </message>
    <message>
        <source>Own password changed</source>
        <translation>Eigenes Passwort geändert</translation>
    </message>
    <message>
        <source>Page {number} of</source>
        <translation>Seite {number} von</translation>
    </message>
    <message>
        <source>Page {number} of {count}</source>
        <translation>Seite {number} von {count}</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Seiten</translation>
    </message>
    <message>
        <source>Paraffins 65–70%</source>
        <translation>Paraffine 65–70 %</translation>
    </message>
    <message>
        <source>Part of a combined load</source>
        <translation>Teil einer kombinierten Ladung</translation>
    </message>
    <message>
        <source>Part of a retail mix? y or n. E10 and 98 Ron usually count only if so.</source>
        <translation>Teil eines Tankstellenmix? j oder n. E10 und 98 Ron zählen meist nur dann.</translation>
    </message>
    <message>
        <source>Part {number} of {count}. All are stored after the last.</source>
        <translation>Teil {number} von {count}. Gespeichert wird alles nach dem letzten.</translation>
    </message>
    <message>
        <source>Pass the row to the editor</source>
        <translation>Zeile an den Redakteur geben</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Passwort</translation>
    </message>
    <message>
        <source>Password again</source>
        <translation>Passwort wiederholen</translation>
    </message>
    <message>
        <source>Password of {name}</source>
        <translation>Passwort von {name}</translation>
    </message>
    <message>
        <source>Password reset</source>
        <translation>Passwort zurückgesetzt</translation>
    </message>
    <message>
        <source>Password set</source>
        <translation>Passwort gesetzt</translation>
    </message>
    <message>
        <source>Password, at least {count} characters</source>
        <translation>Passwort, mindestens {count} Zeichen</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Pasted and saved {count} rows. Ctrl+Z takes them back.</source>
        <translation>{count} Zeilen eingefügt und gespeichert. Strg+Z nimmt sie zurück.</translation>
    </message>
    <message>
        <source>Pasted row {number}, {heading}: {error}. Nothing was pasted.</source>
        <translation>Eingefügte Zeile {number}, {heading}: {error}. Nichts wurde eingefügt.</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Periode</translation>
    </message>
    <message>
        <source>Period end</source>
        <translation>Periodenende</translation>
    </message>
    <message>
        <source>Periods of the curve</source>
        <translation>Perioden der Kurve</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>Telefon</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>Place, product, month or year</source>
        <translation>Ort, Produkt, Monat oder Jahr</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Funktion</translation>
    </message>
    <message>
        <source>Premium</source>
        <translation>Aufschlag</translation>
    </message>
    <message>
        <source>Premium diesel</source>
        <translation>Premium-Diesel</translation>
    </message>
    <message>
        <source>Premium heating oil</source>
        <translation>Premium-Heizöl</translation>
    </message>
    <message>
        <source>Premium, high</source>
        <translation>Aufschlag, Hoch</translation>
    </message>
    <message>
        <source>Premium, low</source>
        <translation>Aufschlag, Tief</translation>
    </message>
    <message>
        <source>Present password</source>
        <translation>Bisheriges Passwort</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Vortag</translation>
    </message>
    <message>
        <source>Previous day</source>
        <translation>Voriger Tag</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Preis</translation>
    </message>
    <message>
        <source>Price = (barge ÷ dollars per euro + Rhine freight + EBV fee) × density ÷ 10 + energy tax. Compare the inland prices with the figure that includes the CO2 cost.</source>
        <translation>Preis = (Barge ÷ Dollar je Euro + Rheinfracht + EBV-Beitrag) × Dichte ÷ 10 + Energiesteuer. Mit den Inlandspreisen vergleichbar ist der Wert mit CO2-Kosten.</translation>
    </message>
    <message>
        <source>Price basis</source>
        <translation>Preisbasis</translation>
    </message>
    <message>
        <source>Price outlier</source>
        <translation>Preisausreißer</translation>
    </message>
    <message>
        <source>Price per</source>
        <translation>Preis je</translation>
    </message>
    <message>
        <source>Price with CO2</source>
        <translation>Preis mit CO2</translation>
    </message>
    <message>
        <source>Price {price}</source>
        <translation>Preis {price}</translation>
    </message>
    <message>
        <source>Price {quote}</source>
        <translation>Preis {quote}</translation>
    </message>
    <message>
        <source>Prices</source>
        <translation>Preise</translation>
    </message>
    <message>
        <source>Prices are at the region&apos;s basis, after any freight adjustment.</source>
        <translation>Die Preise gelten auf Basis der Region, nach etwaigem Frachtausgleich.</translation>
    </message>
    <message>
        <source>Prices are handed on to: {desks}.</source>
        <translation>Preise werden weitergegeben an: {desks}.</translation>
    </message>
    <message>
        <source>Prices behind the charts</source>
        <translation>Preise zu den Diagrammen</translation>
    </message>
    <message>
        <source>Prices board</source>
        <translation>Preistafel</translation>
    </message>
    <message>
        <source>Prices have moved since the market comment was written. Read it, and save it again</source>
        <translation>Die Preise haben sich seit dem Marktkommentar geändert. Lesen Sie ihn und speichern Sie ihn erneut</translation>
    </message>
    <message>
        <source>Prices in {unit}.</source>
        <translation>Preise in {unit}.</translation>
    </message>
    <message>
        <source>Prices loaded</source>
        <translation>Preise geladen</translation>
    </message>
    <message>
        <source>Prices of the day</source>
        <translation>Notierungen des Tages</translation>
    </message>
    <message>
        <source>Prices per tonne</source>
        <translation>Preise je Tonne</translation>
    </message>
    <message>
        <source>Prices that would have moved</source>
        <translation>Preise, die sich geändert hätten</translation>
    </message>
    <message>
        <source>Prices were corrected upstream, and only a correction for a calculation error takes them</source>
        <translation>Vorgelagerte Preise wurden korrigiert, und nur eine Korrektur wegen Rechenfehlers übernimmt sie</translation>
    </message>
    <message>
        <source>Prices, with low–high band</source>
        <translation>Preise mit Tief-Hoch-Band</translation>
    </message>
    <message>
        <source>Prisma</source>
        <translation>Prisma</translation>
    </message>
    <message>
        <source>Prisma released</source>
        <translation>Prisma veröffentlicht</translation>
    </message>
    <message>
        <source>Prisma {number}</source>
        <translation>Prisma {number}</translation>
    </message>
    <message>
        <source>Probably {meant}: {slip}</source>
        <translation>Wohl {meant}: {slip}</translation>
    </message>
    <message>
        <source>Problems: {count}. Mend the cells, or leave their rows out.</source>
        <translation>Fehler: {count}. Berichtigen Sie die Zellen, oder lassen Sie die Zeilen weg.</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>Produkt</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Prompt physical price</source>
        <translation>Prompter physischer Preis</translation>
    </message>
    <message>
        <source>Publication calendar</source>
        <translation>Notierungskalender</translation>
    </message>
    <message>
        <source>Publication schedule</source>
        <translation>Erscheinungsplan</translation>
    </message>
    <message>
        <source>Publish</source>
        <translation>Versenden</translation>
    </message>
    <message>
        <source>Publish no figure for this market</source>
        <translation>Für diesen Markt keinen Wert veröffentlichen</translation>
    </message>
    <message>
        <source>Published for</source>
        <translation>Veröffentlicht für</translation>
    </message>
    <message>
        <source>Published prices</source>
        <translation>Veröffentlichte Preise</translation>
    </message>
    <message>
        <source>Publisher</source>
        <translation>Herausgeber</translation>
    </message>
    <message>
        <source>Publisher set</source>
        <translation>Herausgeber gesetzt</translation>
    </message>
    <message>
        <source>Publishing key created</source>
        <translation>Siegelschlüssel erzeugt</translation>
    </message>
    <message>
        <source>Publishing key: {key}     Mail server: {server}</source>
        <translation>Siegelschlüssel: {key}     Mailserver: {server}</translation>
    </message>
    <message>
        <source>Put back</source>
        <translation>Zurücklegen</translation>
    </message>
    <message>
        <source>Put it in the note</source>
        <translation>In die Notiz</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Qualität</translation>
    </message>
    <message>
        <source>Queries</source>
        <translation>Rückfragen</translation>
    </message>
    <message>
        <source>Queries to sources</source>
        <translation>Rückfragen an Melder</translation>
    </message>
    <message>
        <source>Query</source>
        <translation>Rückfrage</translation>
    </message>
    <message>
        <source>Query answered</source>
        <translation>Rückfrage beantwortet</translation>
    </message>
    <message>
        <source>Query open</source>
        <translation>Rückfrage offen</translation>
    </message>
    <message>
        <source>Query put</source>
        <translation>Rückfrage gestellt</translation>
    </message>
    <message>
        <source>Query to {company}</source>
        <translation>Rückfrage an {company}</translation>
    </message>
    <message>
        <source>Query to {company} about {report}</source>
        <translation>Rückfrage an {company} zu {report}</translation>
    </message>
    <message>
        <source>Query {number}, at {time}: {answer}</source>
        <translation>Rückfrage {number}, am {time}: {answer}</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Frage</translation>
    </message>
    <message>
        <source>Questions about the file</source>
        <translation>Fragen zur Datei</translation>
    </message>
    <message>
        <source>Questions to answer, above the table: {count}.</source>
        <translation>Offene Fragen über der Tabelle: {count}.</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>Quoted</source>
        <translation>Quotiert</translation>
    </message>
    <message>
        <source>Rapeseed methyl ester</source>
        <translation>Rapsmethylester</translation>
    </message>
    <message>
        <source>Ras Lanuf–Antwerp</source>
        <translation>Ras Lanuf–Antwerpen</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Satz</translation>
    </message>
    <message>
        <source>Rate</source>
        <comment>of exchange</comment>
        <translation>Kurs</translation>
    </message>
    <message>
        <source>Rate confirmed</source>
        <translation>Satz bestätigt</translation>
    </message>
    <message>
        <source>Rates used</source>
        <translation>Verwendete Sätze</translation>
    </message>
    <message>
        <source>Reached: {done} of {count}</source>
        <translation>Erreicht: {done} von {count}</translation>
    </message>
    <message>
        <source>Read as written</source>
        <translation>Lesen, wie es dasteht</translation>
    </message>
    <message>
        <source>Read only the first row</source>
        <translation>Nur die erste Zeile lesen</translation>
    </message>
    <message>
        <source>Reading stopped after {count} problems. Check the columns.</source>
        <translation>Das Lesen wurde nach {count} Fehlern abgebrochen. Prüfen Sie die Spalten.</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen…</translation>
    </message>
    <message>
        <source>Ready to import: {count}.</source>
        <translation>Bereit zum Import: {count}.</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>Reason, when an editor corrects a released one</source>
        <translation>Grund, wenn ein Redakteur ein veröffentlichtes korrigiert</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>Eingang</translation>
    </message>
    <message>
        <source>Received (London)</source>
        <translation>Erhalten (London)</translation>
    </message>
    <message>
        <source>Received after the day was signed</source>
        <translation>Nach der Freigabe des Tages eingegangen</translation>
    </message>
    <message>
        <source>Received at</source>
        <translation>Eingang</translation>
    </message>
    <message>
        <source>Received at {time:%H:%M}, {minutes} min after the {deadline:%H:%M} deadline.</source>
        <translation>Eingang um {time:%H:%M}, {minutes} Min. nach Meldeschluss ({deadline:%H:%M}).</translation>
    </message>
    <message>
        <source>Received at {time:%H:%M}, {minutes} min before the {deadline:%H:%M} deadline.</source>
        <translation>Eingang um {time:%H:%M}, {minutes} Min. vor Meldeschluss ({deadline:%H:%M}).</translation>
    </message>
    <message>
        <source>Received|From|Market|Complaint|Investigator|Outcome</source>
        <translation>Eingang|Von|Markt|Beschwerde|Prüfer|Ergebnis</translation>
    </message>
    <message>
        <source>Record</source>
        <comment>verb</comment>
        <translation>Festhalten</translation>
    </message>
    <message>
        <source>Record a doubt or a challenge</source>
        <translation>Bedenken oder Zweifel Dritter vermerken</translation>
    </message>
    <message>
        <source>Record a finding on {report}</source>
        <translation>Befund zu {report} festhalten</translation>
    </message>
    <message>
        <source>Record a question to the source</source>
        <translation>Frage an den Melder festhalten</translation>
    </message>
    <message>
        <source>Record outcome</source>
        <translation>Ergebnis festhalten</translation>
    </message>
    <message>
        <source>Record the change without a correction</source>
        <translation>Änderung ohne Korrektur festhalten</translation>
    </message>
    <message>
        <source>Record the outcome</source>
        <translation>Ergebnis festhalten</translation>
    </message>
    <message>
        <source>Record the source&apos;s answer</source>
        <translation>Antwort des Melders festhalten</translation>
    </message>
    <message>
        <source>Record what a secondary test showed</source>
        <translation>Ergebnis eines Sekundärtests festhalten</translation>
    </message>
    <message>
        <source>Record without a correction</source>
        <translation>Ohne Korrektur festhalten</translation>
    </message>
    <message>
        <source>Recorded without a correction</source>
        <translation>Ohne Korrektur festgehalten</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>Redone: {what}.</source>
        <translation>Wiederholt: {what}.</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Region</translation>
    </message>
    <message>
        <source>Regional spreads</source>
        <translation>Regionale Spreads</translation>
    </message>
    <message>
        <source>Related parties</source>
        <translation>Verbundene Unternehmen</translation>
    </message>
    <message>
        <source>Release</source>
        <comment>verb</comment>
        <translation>Veröffentlichen</translation>
    </message>
    <message>
        <source>Release Prisma</source>
        <translation>Prisma veröffentlichen</translation>
    </message>
    <message>
        <source>Release a Prisma</source>
        <translation>Prisma veröffentlichen</translation>
    </message>
    <message>
        <source>Release an intraday stamp</source>
        <translation>Intraday-Stand veröffentlichen</translation>
    </message>
    <message>
        <source>Release one intraday indication</source>
        <translation>Eine Intraday-Indikation veröffentlichen</translation>
    </message>
    <message>
        <source>Release stamp</source>
        <translation>Stand veröffentlichen</translation>
    </message>
    <message>
        <source>Releases</source>
        <translation>Veröffentlichungen</translation>
    </message>
    <message>
        <source>Remark of the source</source>
        <translation>Bemerkung des Melders</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Remove all flags</source>
        <translation>Alle Vermerke entfernen</translation>
    </message>
    <message>
        <source>Remove the logo</source>
        <translation>Logo entfernen</translation>
    </message>
    <message>
        <source>Remove {name}</source>
        <translation>{name} entfernen</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Replace a proposal</source>
        <translation>Vorschlag ersetzen</translation>
    </message>
    <message>
        <source>Replace the publishing key</source>
        <translation>Siegelschlüssel ersetzen</translation>
    </message>
    <message>
        <source>Replaced</source>
        <translation>Ersetzt</translation>
    </message>
    <message>
        <source>Replay</source>
        <comment>verb</comment>
        <translation>Durchrechnen</translation>
    </message>
    <message>
        <source>Replay</source>
        <translation>Proberechnung</translation>
    </message>
    <message>
        <source>Replay a rulebook first.</source>
        <translation>Rechnen Sie zuerst ein Regelwerk durch.</translation>
    </message>
    <message>
        <source>Replay shows what it would have moved. It changes these settings: {settings}.</source>
        <translation>Durchrechnen zeigt, was sich bewegt hätte. Diese Einstellungen ändern sich: {settings}.</translation>
    </message>
    <message>
        <source>Replay signed days</source>
        <translation>Freigegebene Tage durchrechnen</translation>
    </message>
    <message>
        <source>Replayed</source>
        <translation>Neu gerechnet</translation>
    </message>
    <message>
        <source>Replaying…</source>
        <translation>Wird durchgerechnet…</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Meldung</translation>
    </message>
    <message>
        <source>Report admitted</source>
        <translation>Meldung zugelassen</translation>
    </message>
    <message>
        <source>Report edited</source>
        <translation>Meldung geändert</translation>
    </message>
    <message>
        <source>Report entered</source>
        <translation>Meldung erfasst</translation>
    </message>
    <message>
        <source>Report escalated</source>
        <translation>Meldung eskaliert</translation>
    </message>
    <message>
        <source>Report restored</source>
        <translation>Meldung wiederhergestellt</translation>
    </message>
    <message>
        <source>Report ruled on</source>
        <translation>Über Meldung entschieden</translation>
    </message>
    <message>
        <source>Report text</source>
        <translation>Berichtstext</translation>
    </message>
    <message>
        <source>Report voided</source>
        <translation>Meldung storniert</translation>
    </message>
    <message>
        <source>Reported on {when:%d %b} at {when:%H:%M}, after the day&apos;s {deadline:%H:%M} deadline</source>
        <translation>Gemeldet am {when:%d %b} um {when:%H:%M}, nach Meldeschluss ({deadline:%H:%M})</translation>
    </message>
    <message>
        <source>Reported twice</source>
        <translation>Doppelt gemeldet</translation>
    </message>
    <message>
        <source>Reporter</source>
        <translation>Reporter</translation>
    </message>
    <message>
        <source>Reports</source>
        <translation>Meldungen</translation>
    </message>
    <message>
        <source>Reports (*.xlsx *.pdf *.json *.csv)</source>
        <translation>Berichte (*.xlsx *.pdf *.json *.csv)</translation>
    </message>
    <message>
        <source>Reports close</source>
        <translation>Meldeschluss</translation>
    </message>
    <message>
        <source>Reports closed at {time:%H:%M}</source>
        <translation>Meldeschluss war {time:%H:%M}</translation>
    </message>
    <message>
        <source>Reports in the case</source>
        <translation>Meldungen des Falls</translation>
    </message>
    <message>
        <source>Reports in the last year: {reports}; signed days: {days}</source>
        <translation>Meldungen im letzten Jahr: {reports}; freigegebene Tage: {days}</translation>
    </message>
    <message>
        <source>Reports name no publisher.</source>
        <translation>Die Berichte nennen keinen Herausgeber.</translation>
    </message>
    <message>
        <source>Reports that may load after it: {count}</source>
        <translation>Meldungen, die danach laden können: {count}</translation>
    </message>
    <message>
        <source>Report|Market|Test|What it saw|Settled</source>
        <translation>Meldung|Markt|Test|Feststellung|Erledigt</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Zurücksetzen</translation>
    </message>
    <message>
        <source>Reset password</source>
        <translation>Passwort zurücksetzen</translation>
    </message>
    <message>
        <source>Reset the columns</source>
        <translation>Spalten zurücksetzen</translation>
    </message>
    <message>
        <source>Restore and save</source>
        <translation>Wiederherstellen und speichern</translation>
    </message>
    <message>
        <source>Restored {labels}.</source>
        <translation>{labels} wiederhergestellt.</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Retail mix</source>
        <translation>Tankstellenmix</translation>
    </message>
    <message>
        <source>Retract</source>
        <translation>Zurücknehmen</translation>
    </message>
    <message>
        <source>Retract note</source>
        <translation>Zurücknehmen</translation>
    </message>
    <message>
        <source>Retract the last note of an attempt by {company}</source>
        <translation>Letzten Vermerk eines Versuchs von {company} zurücknehmen</translation>
    </message>
    <message>
        <source>Retract the last note of an attempt to influence</source>
        <translation>Letzten Vermerk eines Einflussversuchs zurücknehmen</translation>
    </message>
    <message>
        <source>Reversal of an earlier deal</source>
        <translation>Storno eines früheren Abschlusses</translation>
    </message>
    <message>
        <source>Review</source>
        <comment>verb</comment>
        <translation>Prüfen</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Prüfung</translation>
    </message>
    <message>
        <source>Rhine freight</source>
        <translation>Rheinfrachten</translation>
    </message>
    <message>
        <source>Rhine gasoil bid</source>
        <translation>Rheinfracht Gasöl, Gebot</translation>
    </message>
    <message>
        <source>Rhine gasoil fixture</source>
        <translation>Rheinfracht Gasöl, Abschluss</translation>
    </message>
    <message>
        <source>Rhine gasoil freight</source>
        <translation>Rheinfracht Gasöl</translation>
    </message>
    <message>
        <source>Rhine gasoil offer</source>
        <translation>Rheinfracht Gasöl, Angebot</translation>
    </message>
    <message>
        <source>Rhine gasoline premium</source>
        <translation>Rheinfracht, Benzinaufschlag</translation>
    </message>
    <message>
        <source>Rhine-Main</source>
        <translation>Rhein-Main</translation>
    </message>
    <message>
        <source>Ring the number, and go to the entry line</source>
        <translation>Nummer wählen und zur Schnelleingabe gehen</translation>
    </message>
    <message>
        <source>Roles</source>
        <translation>Rollen</translation>
    </message>
    <message>
        <source>Roles of {name}</source>
        <translation>Rollen von {name}</translation>
    </message>
    <message>
        <source>Round</source>
        <translation>Runde</translation>
    </message>
    <message>
        <source>Round {number}</source>
        <translation>Runde {number}</translation>
    </message>
    <message>
        <source>Round {round}, {who}: {outcome}</source>
        <translation>Runde {round}, {who}: {outcome}</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>Route</translation>
    </message>
    <message>
        <source>Routine</source>
        <translation>Routine</translation>
    </message>
    <message>
        <source>Routine markets to confirm</source>
        <translation>Zu bestätigende Routinemärkte</translation>
    </message>
    <message>
        <source>Rows not sent yet: {count}.</source>
        <translation>Noch nicht gesendete Zeilen: {count}.</translation>
    </message>
    <message>
        <source>Rows sent: {count}.</source>
        <translation>Gesendete Zeilen: {count}.</translation>
    </message>
    <message>
        <source>Rows sent: {count}. Kept as late, because their day was signed meanwhile: {late}.</source>
        <translation>Gesendete Zeilen: {count}. Als verspätet festgehalten, weil ihr Tag inzwischen freigegeben ist: {late}.</translation>
    </message>
    <message>
        <source>Rows that wait safely on this computer: {count}.</source>
        <translation>Zeilen, die sicher auf diesem Rechner warten: {count}.</translation>
    </message>
    <message>
        <source>Rows to import</source>
        <translation>Zu importierende Zeilen</translation>
    </message>
    <message>
        <source>Rulebook</source>
        <translation>Regelwerk</translation>
    </message>
    <message>
        <source>Rulebook adopted</source>
        <translation>Regelwerk übernommen</translation>
    </message>
    <message>
        <source>Rulebooks</source>
        <translation>Regelwerke</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regeln</translation>
    </message>
    <message>
        <source>Rulings</source>
        <translation>Entscheidungen</translation>
    </message>
    <message>
        <source>Russian gasoil cif Med</source>
        <translation>Russisches Gasöl cif Med</translation>
    </message>
    <message>
        <source>Russian gasoil cif NWE</source>
        <translation>Russisches Gasöl cif NWE</translation>
    </message>
    <message>
        <source>Russian gasoil fob Med</source>
        <translation>Russisches Gasöl fob Med</translation>
    </message>
    <message>
        <source>Russian straight run; sulphur usually ≤ 3%; viscosity ≤ 12° Engler at 80°C; xylene ≤ 26/30; toluene ≤ 30; P-value ≥ 1.9/2.0; bromine ≤ 6</source>
        <translation>Russischer Straight Run; Schwefel meist ≤ 3 %; Viskosität ≤ 12° Engler bei 80 °C; Xylol ≤ 26/30; Toluol ≤ 30; P-Wert ≥ 1,9/2,0; Bromzahl ≤ 6</translation>
    </message>
    <message>
        <source>Same as {name}?</source>
        <translation>Dieselbe wie {name}?</translation>
    </message>
    <message>
        <source>Same source, parties, product, price ({quote}) and loading dates as {report} ({size}, {place})</source>
        <translation>Melder, Parteien, Produkt, Preis ({quote}) und Ladetermine wie bei {report} ({size}, {place})</translation>
    </message>
    <message>
        <source>Same terms as {report}, which an editor excluded: {reason}</source>
        <translation>Gleiche Konditionen wie {report}, von einem Redakteur ausgeschlossen: {reason}</translation>
    </message>
    <message>
        <source>Santa Panagia Bay–Lavera</source>
        <translation>Santa Panagia Bay–Lavera</translation>
    </message>
    <message>
        <source>Santa Panagia Bay–Rotterdam</source>
        <translation>Santa Panagia Bay–Rotterdam</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Save the row or the line</source>
        <translation>Zeile oder Schnelleingabe speichern</translation>
    </message>
    <message>
        <source>Saved {count} rows.</source>
        <translation>{count} Zeilen gespeichert.</translation>
    </message>
    <message>
        <source>Saved {report}.</source>
        <translation>Gespeichert: {report}.</translation>
    </message>
    <message>
        <source>Saved, but {doubt}.</source>
        <translation>Gespeichert, aber {doubt}.</translation>
    </message>
    <message>
        <source>Saved. Each computer that publishes needs the password.</source>
        <translation>Gespeichert. Jeder versendende Arbeitsplatz braucht das Passwort.</translation>
    </message>
    <message>
        <source>Scheduling</source>
        <translation>Disposition</translation>
    </message>
    <message>
        <source>Screened {days} days, from {first:%d %b} to {last:%d %b %Y}.</source>
        <translation>{days} Tage geprüft, vom {first:%d %b} bis {last:%d %b %Y}.</translation>
    </message>
    <message>
        <source>Seal it, unless it is a draft</source>
        <translation>Siegeln, sofern kein Entwurf</translation>
    </message>
    <message>
        <source>Search the journal</source>
        <translation>Journal durchsuchen</translation>
    </message>
    <message>
        <source>Search the journal, then Enter</source>
        <translation>Journal durchsuchen, dann Enter</translation>
    </message>
    <message>
        <source>Second e-mail</source>
        <translation>Zweite E-Mail</translation>
    </message>
    <message>
        <source>See the Rules page.</source>
        <translation>Siehe die Seite Regeln.</translation>
    </message>
    <message>
        <source>Seefeld</source>
        <translation>Seefeld</translation>
    </message>
    <message>
        <source>Seefeld-Schwedt</source>
        <translation>Seefeld-Schwedt</translation>
    </message>
    <message>
        <source>Select a case that is about a report.</source>
        <translation>Wählen Sie einen Fall, der eine Meldung betrifft.</translation>
    </message>
    <message>
        <source>Select a company first.</source>
        <translation>Wählen Sie zuerst eine Firma.</translation>
    </message>
    <message>
        <source>Select a complaint first.</source>
        <translation>Wählen Sie zuerst eine Beschwerde.</translation>
    </message>
    <message>
        <source>Select a figure to see how it was made.</source>
        <translation>Wählen Sie einen Wert, um seine Herleitung zu sehen.</translation>
    </message>
    <message>
        <source>Select a market first.</source>
        <translation>Wählen Sie zuerst einen Markt.</translation>
    </message>
    <message>
        <source>Select a price that is assessed, not one that only follows from others.</source>
        <translation>Wählen Sie einen Preis, der ermittelt wird und nicht nur aus anderen folgt.</translation>
    </message>
    <message>
        <source>Select a rate first.</source>
        <translation>Wählen Sie zuerst einen Satz.</translation>
    </message>
    <message>
        <source>Select a saved row first.</source>
        <translation>Wählen Sie zuerst eine gespeicherte Zeile.</translation>
    </message>
    <message>
        <source>Select a value that the desk has given.</source>
        <translation>Wählen Sie einen Wert, den die Redaktion erfasst hat.</translation>
    </message>
    <message>
        <source>Select all</source>
        <translation>Alles markieren</translation>
    </message>
    <message>
        <source>Select an input first.</source>
        <translation>Wählen Sie zuerst eine Zeile.</translation>
    </message>
    <message>
        <source>Select an item that is waiting.</source>
        <translation>Wählen Sie einen wartenden Posten.</translation>
    </message>
    <message>
        <source>Select the row</source>
        <translation>Zeile markieren</translation>
    </message>
    <message>
        <source>Select two or more markets that have prices. Each is shown against the first.</source>
        <translation>Wählen Sie mindestens zwei Märkte mit Preisen. Jeder wird mit dem ersten verglichen.</translation>
    </message>
    <message>
        <source>Selective reporting</source>
        <translation>Selektives Melden</translation>
    </message>
    <message>
        <source>Seller</source>
        <translation>Verkäufer</translation>
    </message>
    <message>
        <source>Seller and buyer</source>
        <translation>Verkäufer und Käufer</translation>
    </message>
    <message>
        <source>Send again</source>
        <translation>Erneut senden</translation>
    </message>
    <message>
        <source>Send back</source>
        <translation>Zurückgeben</translation>
    </message>
    <message>
        <source>Send the day back to {name}</source>
        <translation>Tag an {name} zurückgeben</translation>
    </message>
    <message>
        <source>Sender</source>
        <translation>Absender</translation>
    </message>
    <message>
        <source>Sender&apos;s address</source>
        <translation>Absenderadresse</translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation>Wird gesendet…</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>Gesendet</translation>
    </message>
    <message>
        <source>Sent later</source>
        <translation>Nachgesendet</translation>
    </message>
    <message>
        <source>Separate several numbers or addresses by commas. What you remove here is erased.</source>
        <translation>Trennen Sie mehrere Nummern oder Adressen durch Kommas. Was Sie hier entfernen, wird gelöscht.</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>Reihe</translation>
    </message>
    <message>
        <source>Series|Date|Time|Value|Origin</source>
        <translation>Reihe|Datum|Zeit|Wert|Herkunft</translation>
    </message>
    <message>
        <source>Server</source>
        <translation>Server</translation>
    </message>
    <message>
        <source>Set</source>
        <comment>verb</comment>
        <translation>Festlegen</translation>
    </message>
    <message>
        <source>Set aside</source>
        <translation>Beiseitelegen</translation>
    </message>
    <message>
        <source>Set aside</source>
        <comment>state</comment>
        <translation>Beiseitegelegt</translation>
    </message>
    <message>
        <source>Set by an editor</source>
        <translation>Von einem Redakteur festgelegt</translation>
    </message>
    <message>
        <source>Set by judgement to {figures}</source>
        <translation>Nach Einschätzung festgelegt auf {figures}</translation>
    </message>
    <message>
        <source>Set by judgement: {reason}. Evidence: {evidence}.</source>
        <translation>Nach Einschätzung festgelegt: {reason}. Belege: {evidence}.</translation>
    </message>
    <message>
        <source>Set in the rulebook</source>
        <translation>Im Regelwerk festgelegt</translation>
    </message>
    <message>
        <source>Set the price by judgement</source>
        <translation>Preis nach Einschätzung festlegen</translation>
    </message>
    <message>
        <source>Set the publisher</source>
        <translation>Herausgeber festlegen</translation>
    </message>
    <message>
        <source>Set up the desk</source>
        <translation>OMR Desk einrichten</translation>
    </message>
    <message>
        <source>Set {market} by judgement</source>
        <translation>{market} einschätzen</translation>
    </message>
    <message>
        <source>Set {which} aside</source>
        <translation>{which} beiseitelegen</translation>
    </message>
    <message>
        <source>Sets the edge</source>
        <translation>Setzt den Rand</translation>
    </message>
    <message>
        <source>Shading</source>
        <translation>Schönung</translation>
    </message>
    <message>
        <source>Shaped</source>
        <translation>Abgeleitet</translation>
    </message>
    <message>
        <source>Share of inputs</source>
        <translation>Anteil an den Daten</translation>
    </message>
    <message>
        <source>Shared store…</source>
        <translation>Gemeinsame Datenbank…</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Blatt</translation>
    </message>
    <message>
        <source>Shipment</source>
        <translation>Sendung</translation>
    </message>
    <message>
        <source>Sides disagree</source>
        <translation>Widerspruch</translation>
    </message>
    <message>
        <source>Sign</source>
        <translation>Freigeben</translation>
    </message>
    <message>
        <source>Sign it with a reason, or record it without a correction (Day menu).</source>
        <translation>Mit Begründung freigeben oder ohne Korrektur festhalten (Menü „Tag“).</translation>
    </message>
    <message>
        <source>Sign off</source>
        <translation>Freigeben</translation>
    </message>
    <message>
        <source>Sign off the correction of {day:%A %d %B %Y}</source>
        <translation>Korrektur für {day:%A %d %B %Y} freigeben</translation>
    </message>
    <message>
        <source>Sign off {day:%A %d %B %Y}</source>
        <translation>{day:%A %d %B %Y} freigeben</translation>
    </message>
    <message>
        <source>Sign-off needs two people: one who submits the day, and an editor who did not.</source>
        <translation>Die Freigabe braucht zwei Personen: Eine legt den Tag vor, ein anderer Redakteur gibt ihn frei.</translation>
    </message>
    <message>
        <source>Sign-off needs two people: one who submits the day, and an editor who did not. You can also add them later, on the Accounts page.</source>
        <translation>Die Freigabe braucht zwei Personen: Eine legt den Tag vor, ein anderer Redakteur gibt ihn frei. Konten lassen sich auch später auf der Seite „Konten“ anlegen.</translation>
    </message>
    <message>
        <source>Sign-off waits for the connection to the shared store.</source>
        <translation>Die Freigabe wartet auf die Verbindung zur gemeinsamen Datenbank.</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Signatur</translation>
    </message>
    <message>
        <source>Signature dropped by a restore</source>
        <translation>Signatur durch Wiederherstellung entfallen</translation>
    </message>
    <message>
        <source>Signatures</source>
        <translation>Signaturen</translation>
    </message>
    <message>
        <source>Signatures before {day}, not recalculated: {count}.</source>
        <translation>Signaturen vor dem {day}, nicht nachgerechnet: {count}.</translation>
    </message>
    <message>
        <source>Signatures dropped: {days}.</source>
        <translation>Entfallene Signaturen: {days}.</translation>
    </message>
    <message>
        <source>Signed</source>
        <translation>Freigegeben</translation>
    </message>
    <message>
        <source>Signed after its averages went out</source>
        <translation>Nach Erscheinen seiner Durchschnitte freigegeben</translation>
    </message>
    <message>
        <source>Signed after the desk&apos;s strict controls were switched off.</source>
        <translation>Freigegeben, nachdem die strengen Kontrollen der Redaktion ausgeschaltet wurden.</translation>
    </message>
    <message>
        <source>Signed again after the store was restored from a backup</source>
        <translation>Erneut freigegeben, nachdem die Datenbank aus einer Sicherung wiederhergestellt wurde</translation>
    </message>
    <message>
        <source>Signed at</source>
        <translation>Freigegeben am</translation>
    </message>
    <message>
        <source>Signed at the European products desk: {series}</source>
        <translation>Im Ressort Europa-Produkte freigegeben: {series}</translation>
    </message>
    <message>
        <source>Signed by</source>
        <translation>Freigegeben von</translation>
    </message>
    <message>
        <source>Signed days keep it.</source>
        <translation>Freigegebene Tage behalten sie.</translation>
    </message>
    <message>
        <source>Signed days keep the rulebook that they were signed with.</source>
        <translation>Freigegebene Tage behalten das Regelwerk ihrer Freigabe.</translation>
    </message>
    <message>
        <source>Signed days replayed: {days}. Prices that move: {moved}. New: {new}. No longer published: {gone}.</source>
        <translation>Durchgerechnete Tage: {days}. Geänderte Preise: {moved}. Neu: {new}. Entfallen: {gone}.</translation>
    </message>
    <message>
        <source>Signed prices replayed under {rulebook}</source>
        <translation>Freigegebene Preise, durchgerechnet mit {rulebook}</translation>
    </message>
    <message>
        <source>Signed upstream</source>
        <translation>Im vorgelagerten Ressort freigegeben</translation>
    </message>
    <message>
        <source>Signed, corrected</source>
        <translation>Freigegeben, korrigiert</translation>
    </message>
    <message>
        <source>Signer&apos;s part</source>
        <translation>Anteil des Freigebenden</translation>
    </message>
    <message>
        <source>Signing freezes these figures.</source>
        <translation>Die Freigabe schreibt diese Werte fest.</translation>
    </message>
    <message>
        <source>Since</source>
        <translation>Seit</translation>
    </message>
    <message>
        <source>Since corrected to {value}.</source>
        <translation>Inzwischen auf {value} korrigiert.</translation>
    </message>
    <message>
        <source>Since withdrawn.</source>
        <translation>Inzwischen zurückgezogen.</translation>
    </message>
    <message>
        <source>Single source</source>
        <translation>Einzelner Melder</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Skikda–Genoa</source>
        <translation>Skikda–Genua</translation>
    </message>
    <message>
        <source>Skikda–Hamburg</source>
        <translation>Skikda–Hamburg</translation>
    </message>
    <message>
        <source>Skip it</source>
        <translation>Überspringen</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Übersprungen</translation>
    </message>
    <message>
        <source>Small-scale LNG</source>
        <translation>Small-Scale-LNG</translation>
    </message>
    <message>
        <source>Some figures lack an input and are left empty: see “Missing inputs”.</source>
        <translation>Für einige Werte fehlen Marktdaten, sie bleiben leer: siehe „Fehlende Marktdaten“.</translation>
    </message>
    <message>
        <source>Some numbers can be read two ways. Choose their decimal mark or unit under Formats.</source>
        <translation>Einige Zahlen sind zweideutig. Wählen Sie unter „Formate“ Dezimalzeichen oder Einheit.</translation>
    </message>
    <message>
        <source>Some rows are for signed days. Keep them as late, or leave them out.</source>
        <translation>Einige Zeilen betreffen freigegebene Tage. Als verspätet festhalten oder weglassen.</translation>
    </message>
    <message>
        <source>Someone who had no part in that day&apos;s prices</source>
        <translation>Jemand, der an den Preisen des Tages nicht beteiligt war</translation>
    </message>
    <message>
        <source>Something that counts changed after submission</source>
        <translation>Nach der Vorlage hat sich etwas Preisrelevantes geändert</translation>
    </message>
    <message>
        <source>Something went wrong in the program ({kind}). Saved rows are safe.</source>
        <translation>Im Programm ist ein Fehler aufgetreten ({kind}). Gespeicherte Zeilen sind sicher.</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Melder</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>Melder</translation>
    </message>
    <message>
        <source>Source|Asked by|Asked|Question|Answered|Answer</source>
        <translation>Melder|Gestellt von|Gestellt am|Frage|Beantwortet am|Antwort</translation>
    </message>
    <message>
        <source>South</source>
        <translation>Süd</translation>
    </message>
    <message>
        <source>South Germany</source>
        <translation>Süddeutschland</translation>
    </message>
    <message>
        <source>Southeast</source>
        <translation>Südost</translation>
    </message>
    <message>
        <source>Southwest</source>
        <translation>Südwest</translation>
    </message>
    <message>
        <source>Spans a change of rulebook. In force on {days}: {name}.</source>
        <translation>Umfasst einen Regelwerkswechsel. Am {days} galt: {name}.</translation>
    </message>
    <message>
        <source>Specifications</source>
        <translation>Spezifikationen</translation>
    </message>
    <message>
        <source>Split deal</source>
        <translation>Gestückelter Abschluss</translation>
    </message>
    <message>
        <source>Spread</source>
        <translation>Spread</translation>
    </message>
    <message>
        <source>Spreads</source>
        <translation>Spreads</translation>
    </message>
    <message>
        <source>Spreads to {market}</source>
        <translation>Spreads zu {market}</translation>
    </message>
    <message>
        <source>Stamp</source>
        <translation>Stand</translation>
    </message>
    <message>
        <source>Start the call</source>
        <translation>Anruf beginnen</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Stufe</translation>
    </message>
    <message>
        <source>Step decided</source>
        <translation>Über Stufe entschieden</translation>
    </message>
    <message>
        <source>Still missing: {count}</source>
        <translation>Es fehlen noch: {count}</translation>
    </message>
    <message>
        <source>Still needed: {names}. Assign a column, or give it for all rows.</source>
        <translation>Es fehlt noch: {names}. Eine Spalte zuordnen oder für alle Zeilen angeben.</translation>
    </message>
    <message>
        <source>Still needs</source>
        <translation>Es fehlen</translation>
    </message>
    <message>
        <source>Still to ring</source>
        <translation>Noch anrufen</translation>
    </message>
    <message>
        <source>Stop watching</source>
        <translation>Nicht mehr überwachen</translation>
    </message>
    <message>
        <source>Stop watching {place}</source>
        <translation>{place} nicht mehr überwachen</translation>
    </message>
    <message>
        <source>Store restored</source>
        <translation>Datenbank wiederhergestellt</translation>
    </message>
    <message>
        <source>Store: {store}</source>
        <translation>Datenbank: {store}</translation>
    </message>
    <message>
        <source>Stored after the trade day, so the time of receipt is only claimed: {reports}</source>
        <translation>Nach dem Handelstag erfasst, die Eingangszeit ist daher nicht belegt: {reports}</translation>
    </message>
    <message>
        <source>Stored deals to change: {count}.</source>
        <translation>Zu ändernde Abschlüsse: {count}.</translation>
    </message>
    <message>
        <source>Stored deals to void: {count}.</source>
        <translation>Zu stornierende Abschlüsse: {count}.</translation>
    </message>
    <message>
        <source>Stored more than an hour after the time of receipt, which is only claimed: {reports}</source>
        <translation>Mehr als eine Stunde nach dem Eingang gespeichert, dessen Zeit daher nur angegeben ist: {reports}</translation>
    </message>
    <message>
        <source>Stored more than an hour later, so this time is only claimed.</source>
        <translation>Mehr als eine Stunde später gespeichert; diese Zeit ist daher nur angegeben.</translation>
    </message>
    <message>
        <source>Stored on a later day, so this time is only claimed.</source>
        <translation>An einem späteren Tag erfasst, die Zeit ist daher nicht belegt.</translation>
    </message>
    <message>
        <source>Straight run 0.5% fob NWE</source>
        <translation>Straight Run 0,5% fob NWE</translation>
    </message>
    <message>
        <source>Straight run 0.5% fob NWE differential</source>
        <translation>Straight Run 0,5% fob NWE Differenz</translation>
    </message>
    <message>
        <source>Straight run M-100 cif NWE</source>
        <translation>Straight Run M-100 cif NWE</translation>
    </message>
    <message>
        <source>Straight run; sulphur ≤ 0.5%</source>
        <translation>Straight Run; Schwefel ≤ 0,5 %</translation>
    </message>
    <message>
        <source>Strict</source>
        <translation>Streng</translation>
    </message>
    <message>
        <source>Strict controls</source>
        <translation>Strenge Kontrollen</translation>
    </message>
    <message>
        <source>Strict controls are on.</source>
        <translation>Die strengen Kontrollen sind eingeschaltet.</translation>
    </message>
    <message>
        <source>Subject or file</source>
        <translation>Betreff oder Datei</translation>
    </message>
    <message>
        <source>Submit</source>
        <translation>Vorlegen</translation>
    </message>
    <message>
        <source>Submitted. An editor signs it next.</source>
        <translation>Vorgelegt. Als Nächstes gibt ein Redakteur frei.</translation>
    </message>
    <message>
        <source>Subscriber</source>
        <translation>Abonnent</translation>
    </message>
    <message>
        <source>Subscriber set</source>
        <translation>Abonnent eingerichtet</translation>
    </message>
    <message>
        <source>Subscribers</source>
        <translation>Abonnenten</translation>
    </message>
    <message>
        <source>Such a row is a further deal</source>
        <translation>Eine solche Zeile ist ein weiterer Abschluss</translation>
    </message>
    <message>
        <source>Such a row replaces the other</source>
        <translation>Eine solche Zeile ersetzt die andere</translation>
    </message>
    <message>
        <source>Suggestions</source>
        <translation>Vorschläge</translation>
    </message>
    <message>
        <source>Sulphur ≤ 0.005%; cetane ≥ 51; density ≤ 0.845, priced at 0.845; cloud point/CFPP +2/-4°C in summer, -5/-15°C in winter</source>
        <translation>Schwefel ≤ 0,005 %; Cetan ≥ 51; Dichte ≤ 0,845, Preisbasis 0,845; Cloudpoint/CFPP +2/-4 °C im Sommer, -5/-15 °C im Winter</translation>
    </message>
    <message>
        <source>Sulphur ≤ 0.1%; density ≤ 0.845, usually 0.837; pour point -12°C</source>
        <translation>Schwefel ≤ 0,1 %; Dichte ≤ 0,845, meist 0,837; Pourpoint -12 °C</translation>
    </message>
    <message>
        <source>Sulphur ≤ 0.2%; density ≤ 0.845, usually 0.837; pour point -12°C</source>
        <translation>Schwefel ≤ 0,2 %; Dichte ≤ 0,845, meist 0,837; Pourpoint -12 °C</translation>
    </message>
    <message>
        <source>Sulphur ≤ 0.5%; metals &lt; 1ppm; aniline about 90/95; density 0.870</source>
        <translation>Schwefel ≤ 0,5 %; Metalle &lt; 1 ppm; Anilinpunkt etwa 90/95; Dichte 0,870</translation>
    </message>
    <message>
        <source>Sulphur ≤ 0.5%; metals &lt; 1ppm; aniline about 90/95; density 0.915</source>
        <translation>Schwefel ≤ 0,5 %; Metalle &lt; 1 ppm; Anilinpunkt etwa 90/95; Dichte 0,915</translation>
    </message>
    <message>
        <source>Sulphur ≤ 1%; 400cst at 50°C; density 1.005; flash point ≥ 65°C</source>
        <translation>Schwefel ≤ 1 %; 400 cSt bei 50 °C; Dichte 1,005; Flammpunkt ≥ 65 °C</translation>
    </message>
    <message>
        <source>Sulphur ≤ 1.5%; 180cst; density 0.991</source>
        <translation>Schwefel ≤ 1,5 %; 180 cSt; Dichte 0,991</translation>
    </message>
    <message>
        <source>Sulphur ≤ 1.5%; 380cst; density 0.991</source>
        <translation>Schwefel ≤ 1,5 %; 380 cSt; Dichte 0,991</translation>
    </message>
    <message>
        <source>Sulphur ≤ 1.5%; 400cst at 50°C; density 1.005; flash point ≥ 65°C</source>
        <translation>Schwefel ≤ 1,5 %; 400 cSt bei 50 °C; Dichte 1,005; Flammpunkt ≥ 65 °C</translation>
    </message>
    <message>
        <source>Sulphur ≤ 1.5%; metals &lt; 1ppm; aniline about 80/85; density 0.915</source>
        <translation>Schwefel ≤ 1,5 %; Metalle &lt; 1 ppm; Anilinpunkt etwa 80/85; Dichte 0,915</translation>
    </message>
    <message>
        <source>Sulphur ≤ 1.6%; metals &lt; 1ppm; aniline about 80/85; density 0.925</source>
        <translation>Schwefel ≤ 1,6 %; Metalle &lt; 1 ppm; Anilinpunkt etwa 80/85; Dichte 0,925</translation>
    </message>
    <message>
        <source>Sulphur ≤ 10ppm; cetane ≥ 51; density ≤ 0.845, priced at 0.845; cloud point/CFPP +2/-4°C in summer, -5/-15°C in winter</source>
        <translation>Schwefel ≤ 10 ppm; Cetan ≥ 51; Dichte ≤ 0,845, Preisbasis 0,845; Cloudpoint/CFPP +2/-4 °C im Sommer, -5/-15 °C im Winter</translation>
    </message>
    <message>
        <source>Sulphur ≤ 3.5%; 180cst; density 0.991</source>
        <translation>Schwefel ≤ 3,5 %; 180 cSt; Dichte 0,991</translation>
    </message>
    <message>
        <source>Sulphur ≤ 3.5%; 380cst; density 0.991</source>
        <translation>Schwefel ≤ 3,5 %; 380 cSt; Dichte 0,991</translation>
    </message>
    <message>
        <source>Sulphur ≤ 3.5%; 380–420cst at 50°C; density 0.991; silicon 50ppm; aluminium 30ppm; vanadium 300ppm; H2S 2ppm</source>
        <translation>Schwefel ≤ 3,5 %; 380–420 cSt bei 50 °C; Dichte 0,991; Silizium 50 ppm; Aluminium 30 ppm; Vanadium 300 ppm; H2S 2 ppm</translation>
    </message>
    <message>
        <source>Sulphur ≤ 3.5%; 380–420cst; density 0.998; vanadium 200–300ppm; H2S 2ppm</source>
        <translation>Schwefel ≤ 3,5 %; 380–420 cSt; Dichte 0,998; Vanadium 200–300 ppm; H2S 2 ppm</translation>
    </message>
    <message>
        <source>Sulphur ≤ 3.5%; 380–420cst; density 1.005; vanadium 200–300ppm; H2S 2ppm</source>
        <translation>Schwefel ≤ 3,5 %; 380–420 cSt; Dichte 1,005; Vanadium 200–300 ppm; H2S 2 ppm</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>Surname</source>
        <translation>Nachname</translation>
    </message>
    <message>
        <source>Swap value</source>
        <translation>Swapwert</translation>
    </message>
    <message>
        <source>Swaps</source>
        <translation>Swaps</translation>
    </message>
    <message>
        <source>Switch user</source>
        <translation>Benutzer wechseln</translation>
    </message>
    <message>
        <source>System language</source>
        <translation>Systemsprache</translation>
    </message>
    <message>
        <source>Tab picks, Enter takes it</source>
        <translation>Tab wählt, Enter übernimmt</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Tables and e-mails</source>
        <translation>Tabellen und E-Mails</translation>
    </message>
    <message>
        <source>Tables and vCards</source>
        <translation>Tabellen und vCards</translation>
    </message>
    <message>
        <source>Table|Figure|Value|Basis|Working|Reports</source>
        <translation>Tabelle|Kennzahl|Wert|Basis|Herleitung|Meldungen</translation>
    </message>
    <message>
        <source>Take</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>Take all that are ready</source>
        <translation>Alle ohne Fragen übernehmen</translation>
    </message>
    <message>
        <source>Take it where it is filled in</source>
        <translation>Nehmen, wo es ausgefüllt ist</translation>
    </message>
    <message>
        <source>Take over</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>Take over the submission of {name}</source>
        <translation>Vorlage von {name} übernehmen</translation>
    </message>
    <message>
        <source>Take the completion and move on; on the entry line, pick an answer</source>
        <translation>Vorschlag übernehmen und weiter; in der Schnelleingabe eine Antwort wählen</translation>
    </message>
    <message>
        <source>Take-over</source>
        <translation>Übernahme</translation>
    </message>
    <message>
        <source>Take-overs, and the signer&apos;s own changes and rulings</source>
        <translation>Übernahmen sowie eigene Änderungen und Entscheidungen des Freigebenden</translation>
    </message>
    <message>
        <source>Taken</source>
        <translation>Übernommen</translation>
    </message>
    <message>
        <source>Taken as</source>
        <translation>Gewertet als</translation>
    </message>
    <message>
        <source>Taken as zero until given</source>
        <translation>Gilt bis zur Eingabe als null</translation>
    </message>
    <message>
        <source>Taken over from {name}</source>
        <translation>Übernommen von {name}</translation>
    </message>
    <message>
        <source>Tallinn–Genoa</source>
        <translation>Tallinn–Genua</translation>
    </message>
    <message>
        <source>Tallinn–Hamburg</source>
        <translation>Tallinn–Hamburg</translation>
    </message>
    <message>
        <source>Tallinn–Malta</source>
        <translation>Tallinn–Malta</translation>
    </message>
    <message>
        <source>Tallinn–Rotterdam</source>
        <translation>Tallinn–Rotterdam</translation>
    </message>
    <message>
        <source>Tax step</source>
        <translation>Steuersprung</translation>
    </message>
    <message>
        <source>Tax, CO2 and quota steps</source>
        <translation>Steuer-, CO2- und Quotenstufen</translation>
    </message>
    <message>
        <source>Taxes and fees</source>
        <translation>Steuern und Abgaben</translation>
    </message>
    <message>
        <source>Temporary cut of 2022</source>
        <translation>Befristete Senkung 2022</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>Parität</translation>
    </message>
    <message>
        <source>Terms and contract</source>
        <translation>Parität und Vertrag</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>That complaint is not open.</source>
        <translation>Diese Beschwerde ist nicht offen.</translation>
    </message>
    <message>
        <source>That is not the password of {name}.</source>
        <translation>Das ist nicht das Passwort von {name}.</translation>
    </message>
    <message>
        <source>That is {deals} deals on {days} days, from {first:%d %b} to {last:%d %b %Y}</source>
        <translation>Das sind {deals} Abschlüsse an {days} Tagen, vom {first:%d %b} bis {last:%d %b %Y}</translation>
    </message>
    <message>
        <source>That is {share:.1f}% of the price; the limit is {limit:g}%</source>
        <translation>Das sind {share:.1f} % des Preises; die Grenze ist {limit:g} %</translation>
    </message>
    <message>
        <source>That mend is no longer on offer for {report}.</source>
        <translation>Diese Berichtigung wird für {report} nicht mehr angeboten.</translation>
    </message>
    <message>
        <source>That moves vDIP by {vdip:+.2f}, the low by {low:+.2f} and the high by {high:+.2f}</source>
        <translation>Das bewegt den vDIP um {vdip:+.2f}, das Tief um {low:+.2f} und das Hoch um {high:+.2f}</translation>
    </message>
    <message>
        <source>That query is not waiting for an answer.</source>
        <translation>Diese Rückfrage wartet nicht auf Antwort.</translation>
    </message>
    <message>
        <source>That rate is not waiting to be confirmed.</source>
        <translation>Dieser Satz wartet nicht auf Bestätigung.</translation>
    </message>
    <message>
        <source>That report is not among those of {day}.</source>
        <translation>Diese Meldung gehört nicht zum {day}.</translation>
    </message>
    <message>
        <source>That rests on: {grounds}</source>
        <translation>Grundlage: {grounds}</translation>
    </message>
    <message>
        <source>That time is after the mail came. Which day?</source>
        <translation>Diese Uhrzeit liegt nach dem Eingang der Mail. Welcher Tag?</translation>
    </message>
    <message>
        <source>The Ice gasoil settlement.</source>
        <translation>Das Ice-Gasöl-Settlement.</translation>
    </message>
    <message>
        <source>The SFTP session with {server} broke off: {why}.</source>
        <translation>Die SFTP-Sitzung mit {server} brach ab: {why}.</translation>
    </message>
    <message>
        <source>The account {name} is closed. An administrator can open it again.</source>
        <translation>Das Konto {name} ist gesperrt. Ein Administrator kann es entsperren.</translation>
    </message>
    <message>
        <source>The address is erased, and what waits is not sent. The log keeps the name.</source>
        <translation>Die Adresse wird gelöscht, und was wartet, wird nicht gesendet. Das Protokoll behält den Namen.</translation>
    </message>
    <message>
        <source>The announcement</source>
        <translation>Die Bekanntmachung</translation>
    </message>
    <message>
        <source>The announcement of {day}</source>
        <translation>Die Bekanntmachung vom {day}</translation>
    </message>
    <message>
        <source>The answer must have come between the query ({asked:%d %b %H:%M}) and now.</source>
        <translation>Die Antwort muss zwischen der Rückfrage ({asked:%d %b %H:%M}) und jetzt liegen.</translation>
    </message>
    <message>
        <source>The backup was not restored, and the store is as it was. {cause}</source>
        <translation>Die Sicherung wurde nicht eingespielt, die Datenbank ist unverändert. {cause}</translation>
    </message>
    <message>
        <source>The backup {path} could not be written: {cause}. Check the folder and its free space.</source>
        <translation>Die Sicherung {path} ließ sich nicht schreiben: {cause}. Prüfen Sie den Ordner und den freien Speicherplatz.</translation>
    </message>
    <message>
        <source>The best bid, {bid}, is above the best offer, {offer}</source>
        <translation>Das beste Gebot ({bid}) liegt über dem besten Angebot ({offer})</translation>
    </message>
    <message>
        <source>The best bid.</source>
        <translation>Das beste Gebot.</translation>
    </message>
    <message>
        <source>The best offer.</source>
        <translation>Das beste Angebot.</translation>
    </message>
    <message>
        <source>The buyer reports this deal differently in {report}: {terms}</source>
        <translation>Der Käufer meldet diesen Abschluss in {report} anders: {terms}</translation>
    </message>
    <message>
        <source>The calculated price, {price}, is below a live bid of {bid}: {reports}</source>
        <translation>Der errechnete Preis von {price} liegt unter einem gültigen Gebot von {bid}: {reports}</translation>
    </message>
    <message>
        <source>The certificate of {server} is not trusted: {why}. If a private authority issued it, name that one&apos;s file in OMR_DESK_CA_FILE.</source>
        <translation>Dem Zertifikat von {server} wird nicht vertraut: {why}. Stammt es von einer privaten Stelle, nennen Sie deren Datei in OMR_DESK_CA_FILE.</translation>
    </message>
    <message>
        <source>The change is that of the mid since the previous publication day.</source>
        <translation>Die Änderung ist die der Mitte seit dem vorigen Notierungstag.</translation>
    </message>
    <message>
        <source>The changes are no longer those that were shown. Look at them again.</source>
        <translation>Die Änderungen sind nicht mehr die angezeigten. Sehen Sie sie erneut an.</translation>
    </message>
    <message>
        <source>The choice of store cannot be kept in {file}: {cause}.</source>
        <translation>Die Wahl der Datenbank lässt sich nicht in {file} speichern: {cause}.</translation>
    </message>
    <message>
        <source>The clipboard holds no table and no file. Copy one first.</source>
        <translation>Die Zwischenablage enthält weder Tabelle noch Datei. Bitte zuerst kopieren.</translation>
    </message>
    <message>
        <source>The company that is reporting. Tab takes the completion, Delete refuses it.</source>
        <translation>Die meldende Firma. Tab übernimmt den Vorschlag, Entf verwirft ihn.</translation>
    </message>
    <message>
        <source>The connection is back.</source>
        <translation>Die Verbindung steht wieder.</translation>
    </message>
    <message>
        <source>The connection to {store} went while this was being stored. When it is back, look whether it is there.</source>
        <translation>Die Verbindung zu {store} brach beim Speichern ab. Sehen Sie nach, ob der Eintrag da ist, sobald sie wieder steht.</translation>
    </message>
    <message>
        <source>The consensus gives the outright price in every region.</source>
        <translation>Der Konsens ergibt den Festpreis in jeder Region.</translation>
    </message>
    <message>
        <source>The consensus set by judgement, {judged:+}, is outside the day&apos;s differentials, {low:+} to {high:+}</source>
        <translation>Der eingeschätzte Konsens ({judged:+}) liegt außerhalb der Differenzen des Tages, {low:+} bis {high:+}</translation>
    </message>
    <message>
        <source>The contract is exclusive, not spot</source>
        <translation>Exklusivgeschäft, kein Spot</translation>
    </message>
    <message>
        <source>The contract is formula, not spot</source>
        <translation>Formelgeschäft, kein Spot</translation>
    </message>
    <message>
        <source>The contract is term, not spot</source>
        <translation>Kontraktgeschäft, kein Spot</translation>
    </message>
    <message>
        <source>The controls are basic.</source>
        <translation>Es gelten die einfachen Kontrollen.</translation>
    </message>
    <message>
        <source>The database role lacks a right in {store}: {cause}. The database&apos;s owner makes the store, and lets the desks&apos; role in with “omr-desk grant”.</source>
        <translation>Der Datenbankrolle fehlt ein Recht in {store}: {cause}. Der Eigentümer legt die Datenbank an und lässt die Rolle der Arbeitsplätze mit „omr-desk grant“ zu.</translation>
    </message>
    <message>
        <source>The dates can be read two ways. Choose their order under Formats.</source>
        <translation>Das Datum ist zweideutig. Wählen Sie unter „Formate“ die Reihenfolge.</translation>
    </message>
    <message>
        <source>The dates fall outside the window of {first:%d %b} to {last:%d %b}</source>
        <translation>Die Termine liegen außerhalb des Fensters {first:%d %b} bis {last:%d %b}</translation>
    </message>
    <message>
        <source>The day</source>
        <translation>Der Tag</translation>
    </message>
    <message>
        <source>The day cannot be signed yet. The checklist shows what blocks it.</source>
        <translation>Der Tag kann noch nicht freigegeben werden. Die Checkliste zeigt, was fehlt.</translation>
    </message>
    <message>
        <source>The day goes back to how it was signed.</source>
        <translation>Der Tag kehrt zum freigegebenen Stand zurück.</translation>
    </message>
    <message>
        <source>The day has not begun</source>
        <translation>Der Tag hat noch nicht begonnen</translation>
    </message>
    <message>
        <source>The day is a draft: it has not been submitted</source>
        <translation>Der Tag ist im Entwurf: Er wurde nicht vorgelegt</translation>
    </message>
    <message>
        <source>The day is back in draft, and must be submitted again.</source>
        <translation>Der Tag ist wieder im Entwurf und muss neu vorgelegt werden.</translation>
    </message>
    <message>
        <source>The day is draft.</source>
        <translation>Der Tag ist im Entwurf.</translation>
    </message>
    <message>
        <source>The day is loaded.</source>
        <translation>Die Preise des Tages wurden geladen.</translation>
    </message>
    <message>
        <source>The day is signed.</source>
        <translation>Der Tag ist freigegeben.</translation>
    </message>
    <message>
        <source>The day is signed. Enter keeps this on record as late</source>
        <translation>Der Tag ist freigegeben. Enter hält dies als verspätet fest</translation>
    </message>
    <message>
        <source>The day is submitted.</source>
        <translation>Der Tag ist vorgelegt.</translation>
    </message>
    <message>
        <source>The day is under correction.</source>
        <translation>Der Tag wird korrigiert.</translation>
    </message>
    <message>
        <source>The day so far</source>
        <translation>Der Tag bisher</translation>
    </message>
    <message>
        <source>The day was signed meanwhile. Enter keeps this report on record as late</source>
        <translation>Der Tag wurde inzwischen freigegeben. Enter hält die Meldung als verspätet fest</translation>
    </message>
    <message>
        <source>The deals between {company} and {other} lie {size:+.2f} from the market</source>
        <translation>Die Abschlüsse zwischen {company} und {other} liegen {size:+.2f} neben dem Markt</translation>
    </message>
    <message>
        <source>The deals that only {company} reports lie {size:+.2f} from the market</source>
        <translation>Die Abschlüsse, die nur {company} meldet, liegen {size:+.2f} neben dem Markt</translation>
    </message>
    <message>
        <source>The deals that {company} reports lie {size:+.2f} from the market, confirmed or not, so it may be passing on only some</source>
        <translation>Die Abschlüsse, die {company} meldet, liegen {size:+.2f} neben dem Markt, bestätigt oder nicht; vielleicht wird nur ein Teil gemeldet</translation>
    </message>
    <message>
        <source>The deals with {company} ({volume:.0f} m³) move the price by {shift:+.2f}, where {tolerance:.2f} is usual at most. This is a reason to ask, not proof</source>
        <translation>Die Abschlüsse mit {company} ({volume:.0f} m³) bewegen den Preis um {shift:+.2f}; üblich sind höchstens {tolerance:.2f}. Das ist ein Grund nachzufragen, kein Beweis</translation>
    </message>
    <message>
        <source>The demo is open in another window. Close that first.</source>
        <translation>Die Demo ist in einem anderen Fenster geöffnet. Schließen Sie es zuerst.</translation>
    </message>
    <message>
        <source>The desk cannot start.</source>
        <translation>Das Programm kann nicht starten.</translation>
    </message>
    <message>
        <source>The desk has never seen “{name}”.</source>
        <translation>„{name}“ ist bisher unbekannt.</translation>
    </message>
    <message>
        <source>The desk has no mend to offer here.</source>
        <translation>Hier gibt es keinen Vorschlag zur Berichtigung.</translation>
    </message>
    <message>
        <source>The desk has no publishing key. An editor creates it: Delivery page, or “seal create”.</source>
        <translation>Die Redaktion hat keinen Siegelschlüssel. Ein Redakteur erzeugt ihn: Seite Versand oder „seal create“.</translation>
    </message>
    <message>
        <source>The desk must keep one administrator.</source>
        <translation>Mindestens ein Administrator muss bleiben.</translation>
    </message>
    <message>
        <source>The desk&apos;s own mistake changes published figures.</source>
        <translation>Ein eigener Fehler der Redaktion ändert veröffentlichte Werte.</translation>
    </message>
    <message>
        <source>The desk&apos;s publishing key is not on this computer. Copy it to {path}.</source>
        <translation>Der Siegelschlüssel der Redaktion liegt nicht auf diesem Computer. Kopieren Sie ihn nach {path}.</translation>
    </message>
    <message>
        <source>The details are in {path}.</source>
        <translation>Einzelheiten stehen in {path}.</translation>
    </message>
    <message>
        <source>The differential is to the Ice gasoil settlement.</source>
        <translation>Die Differenz bezieht sich auf das Ice-Gasöl-Settlement.</translation>
    </message>
    <message>
        <source>The earlier store is missing, or could not be read in full, so more may have been dropped.</source>
        <translation>Die frühere Datenbank fehlt oder war nicht ganz lesbar; es kann also mehr entfallen sein.</translation>
    </message>
    <message>
        <source>The editor excluded deals that load across the step in tax, CO2 cost or quota of {days}.</source>
        <translation>Die Redaktion hat Abschlüsse ausgeschlossen, die über die Steuer-, CO2- oder Quotenstufe vom {days} hinweg laden.</translation>
    </message>
    <message>
        <source>The end of loading, or its start and end</source>
        <translation>Ladeende oder Ladebeginn und -ende</translation>
    </message>
    <message>
        <source>The feed for a database, as CSV</source>
        <translation>Der Feed für eine Datenbank, als CSV</translation>
    </message>
    <message>
        <source>The figures have moved since they were shown. Look at them again, then sign.</source>
        <translation>Die Werte haben sich seit der Anzeige geändert. Sehen Sie sie vor der Freigabe erneut an.</translation>
    </message>
    <message>
        <source>The figures that need these inputs are left empty. A table with no figure at all is left out.</source>
        <translation>Werte, die diese Marktdaten brauchen, bleiben leer. Eine Tabelle ganz ohne Werte entfällt.</translation>
    </message>
    <message>
        <source>The file itself shows this.</source>
        <translation>Das geht aus der Datei hervor.</translation>
    </message>
    <message>
        <source>The first account is the administrator, and may hold more roles.</source>
        <translation>Das erste Konto ist Administrator und kann weitere Rollen haben.</translation>
    </message>
    <message>
        <source>The first letters are enough</source>
        <translation>Die ersten Buchstaben genügen</translation>
    </message>
    <message>
        <source>The folder {folder} cannot be read: {why}.</source>
        <translation>Der Ordner {folder} ist nicht lesbar: {why}.</translation>
    </message>
    <message>
        <source>The futures&apos; swap value</source>
        <translation>Swap-Wert der Futures</translation>
    </message>
    <message>
        <source>The gasoil rate, {rate}, with the premium of {premium:+}.</source>
        <translation>Gasölsatz {rate}, mit dem Aufschlag von {premium:+}.</translation>
    </message>
    <message>
        <source>The gasoline premium is on top of the gasoil rate.</source>
        <translation>Der Benzinaufschlag kommt zum Gasölsatz hinzu.</translation>
    </message>
    <message>
        <source>The highest deal.</source>
        <translation>Der höchste Abschluss.</translation>
    </message>
    <message>
        <source>The highest of the week&apos;s information: {values}.</source>
        <translation>Der höchste Wert der Woche: {values}.</translation>
    </message>
    <message>
        <source>The highest offer.</source>
        <translation>Das höchste Angebot.</translation>
    </message>
    <message>
        <source>The highest transaction.</source>
        <translation>Die höchste Transaktion.</translation>
    </message>
    <message>
        <source>The host key of {server} is not known. It shows {key}. Confirm that with the subscriber, and enter it as the host key.</source>
        <translation>Der Hostschlüssel von {server} ist unbekannt. Der Server zeigt {key}. Lassen Sie das vom Abonnenten bestätigen und tragen Sie es als Hostschlüssel ein.</translation>
    </message>
    <message>
        <source>The import price, {price}, with the CO2 cost of {cost}.</source>
        <translation>Importpreis {price}, mit CO2-Kosten von {cost}.</translation>
    </message>
    <message>
        <source>The inbox has no such item.</source>
        <translation>Diesen Posten gibt es im Posteingang nicht.</translation>
    </message>
    <message>
        <source>The investigator&apos;s written outcome</source>
        <translation>Schriftliches Ergebnis des Prüfers</translation>
    </message>
    <message>
        <source>The key is at {path}. No backup holds it: keep a copy.</source>
        <translation>Der Schlüssel liegt in {path}. Keine Sicherung enthält ihn: Bewahren Sie eine Kopie auf.</translation>
    </message>
    <message>
        <source>The last published price, {price}, and a move of {move:+}: {working}</source>
        <translation>Letzte Notierung {price} und eine Bewegung von {move:+}: {working}</translation>
    </message>
    <message>
        <source>The last tick by {stamp}: at {time}, on the {contract} contract.</source>
        <translation>Letzter Tick bis {stamp}: um {time}, im Kontrakt {contract}.</translation>
    </message>
    <message>
        <source>The line is longer than {most} characters.</source>
        <translation>Die Zeile ist länger als {most} Zeichen.</translation>
    </message>
    <message>
        <source>The loading date</source>
        <translation>Das Ladedatum</translation>
    </message>
    <message>
        <source>The location has no adjustment of its own</source>
        <translation>Der Ladeort hat keinen eigenen Frachtausgleich</translation>
    </message>
    <message>
        <source>The logo must be a PNG or JPEG picture, whole and of an ordinary size.</source>
        <translation>Das Logo muss ein unbeschädigtes PNG- oder JPEG-Bild von üblicher Größe sein.</translation>
    </message>
    <message>
        <source>The low must not be above the high, and the vDIP must lie between them.</source>
        <translation>Das Tief darf nicht über dem Hoch liegen, und der vDIP muss dazwischen liegen.</translation>
    </message>
    <message>
        <source>The lowest deal.</source>
        <translation>Der niedrigste Abschluss.</translation>
    </message>
    <message>
        <source>The lowest of the week&apos;s information: {values}.</source>
        <translation>Der niedrigste Wert der Woche: {values}.</translation>
    </message>
    <message>
        <source>The lowest offer.</source>
        <translation>Das niedrigste Angebot.</translation>
    </message>
    <message>
        <source>The lowest transaction.</source>
        <translation>Die niedrigste Transaktion.</translation>
    </message>
    <message>
        <source>The mail also says {words}.</source>
        <translation>In der Mail steht außerdem {words}.</translation>
    </message>
    <message>
        <source>The mail of {moment:%d %b %H:%M} is larger than {limit} MB. Import its list by hand, and move it out of the mailbox.</source>
        <translation>Die Mail vom {moment:%d %b %H:%M} ist größer als {limit} MB. Importieren Sie ihre Liste von Hand und verschieben Sie sie aus dem Postfach.</translation>
    </message>
    <message>
        <source>The mail or file as it came</source>
        <translation>Die Mail oder Datei, wie sie kam</translation>
    </message>
    <message>
        <source>The mail&apos;s text</source>
        <translation>Text der Mail</translation>
    </message>
    <message>
        <source>The market comment</source>
        <translation>Der Marktkommentar</translation>
    </message>
    <message>
        <source>The market moved</source>
        <translation>Der Markt hat sich bewegt</translation>
    </message>
    <message>
        <source>The market trades this way</source>
        <translation>Der Markt handelt so</translation>
    </message>
    <message>
        <source>The market&apos;s own reports are left out, but their times, depots and loading dates are allowed for</source>
        <translation>Die Meldungen des Marktes selbst bleiben außen vor; ihre Zeiten, Ladeorte und Ladedaten sind aber berücksichtigt</translation>
    </message>
    <message>
        <source>The mid is the mean of the period&apos;s lows and highs together.</source>
        <translation>Die Mitte ist das Mittel aller Tiefs und Hochs des Zeitraums.</translation>
    </message>
    <message>
        <source>The most frequent differential among all regions&apos; deals and offers ({tally}). A tie goes to the larger volume, then to the lower value.</source>
        <translation>Die häufigste Differenz unter den Abschlüssen und Angeboten aller Regionen ({tally}). Bei Gleichstand gilt die größere Menge, dann der niedrigere Wert.</translation>
    </message>
    <message>
        <source>The new row is in use. Save it with Enter, or drop it with Esc.</source>
        <translation>Die neue Zeile ist belegt. Enter speichert sie, Esc verwirft sie.</translation>
    </message>
    <message>
        <source>The new rows are kept on this computer, but not the edits: {why}</source>
        <translation>Die neuen Zeilen bleiben auf diesem Rechner, die Änderungen nicht: {why}</translation>
    </message>
    <message>
        <source>The newest {count}</source>
        <translation>Die neuesten {count}</translation>
    </message>
    <message>
        <source>The original with the hash {hash} has been changed or removed.</source>
        <translation>Das Original mit dem Hash {hash} wurde geändert oder entfernt.</translation>
    </message>
    <message>
        <source>The other side has not reported this deal.</source>
        <translation>Die Gegenseite hat diesen Abschluss nicht gemeldet.</translation>
    </message>
    <message>
        <source>The other side&apos;s report of the same deal goes with it.</source>
        <translation>Das gilt auch für die Meldung der Gegenseite zu diesem Abschluss.</translation>
    </message>
    <message>
        <source>The pages change their language once the work in hand is done.</source>
        <translation>Die Seiten wechseln die Sprache, sobald die laufende Arbeit fertig ist.</translation>
    </message>
    <message>
        <source>The password is in this computer&apos;s keyring.</source>
        <translation>Das Passwort liegt im Schlüsselbund dieses Computers.</translation>
    </message>
    <message>
        <source>The password that journal entry {number} set has been changed.</source>
        <translation>Das mit Journaleintrag {number} gesetzte Passwort wurde verändert.</translation>
    </message>
    <message>
        <source>The pasted block runs past the last column. Nothing was pasted.</source>
        <translation>Der Block reicht über die letzte Spalte hinaus. Nichts wurde eingefügt.</translation>
    </message>
    <message>
        <source>The previous differential was {level}</source>
        <translation>Die vorige Differenz war {level}</translation>
    </message>
    <message>
        <source>The previous price was {price}, and the desk&apos;s other prices moved by {move:+.1f}%</source>
        <translation>Der Vortagspreis war {price}, und die übrigen Preise des Ressorts bewegten sich um {move:+.1f}%</translation>
    </message>
    <message>
        <source>The price of {price} is {distance:+.2f} from the expected {expected}, where {tolerance:.2f} is usual at most. {explanation}</source>
        <translation>Der Preis von {price} liegt {distance:+.2f} neben den erwarteten {expected}; üblich sind höchstens {tolerance:.2f}. {explanation}</translation>
    </message>
    <message>
        <source>The prices of {day} were loaded, not assessed here, so there is no report of that day.</source>
        <translation>Die Preise vom {day} wurden geladen, nicht hier ermittelt. Für diesen Tag gibt es keinen Bericht.</translation>
    </message>
    <message>
        <source>The program was interrupted.</source>
        <translation>Das Programm wurde unterbrochen.</translation>
    </message>
    <message>
        <source>The publisher&apos;s name</source>
        <translation>Der Name des Herausgebers</translation>
    </message>
    <message>
        <source>The query is recorded, but no mail program opened. Write to {address}.</source>
        <translation>Die Rückfrage ist vermerkt, aber kein Mailprogramm hat sich geöffnet. Schreiben Sie an {address}.</translation>
    </message>
    <message>
        <source>The quotes give {first} for {before} and {second} for {month}. Check them for a slip</source>
        <translation>Die Quotierungen ergeben {first} für {before} und {second} für {month}. Prüfen Sie sie auf Tippfehler</translation>
    </message>
    <message>
        <source>The region&apos;s highest differential among deals and offers.</source>
        <translation>Höchste Differenz der Region aus Abschlüssen und Angeboten.</translation>
    </message>
    <message>
        <source>The region&apos;s lowest differential among deals and offers.</source>
        <translation>Niedrigste Differenz der Region aus Abschlüssen und Angeboten.</translation>
    </message>
    <message>
        <source>The replay is done.</source>
        <translation>Fertig durchgerechnet.</translation>
    </message>
    <message>
        <source>The report will say so.</source>
        <translation>Der Bericht weist darauf hin.</translation>
    </message>
    <message>
        <source>The report&apos;s text is signed with them.</source>
        <translation>Der Berichtstext wird mit freigegeben.</translation>
    </message>
    <message>
        <source>The report, marked as a draft</source>
        <translation>Bericht, als Entwurf gekennzeichnet</translation>
    </message>
    <message>
        <source>The report, signed version {version}</source>
        <translation>Bericht, freigegebene Version {version}</translation>
    </message>
    <message>
        <source>The reports count, and the prices stand</source>
        <translation>Die Meldungen zählen, und die Preise bleiben</translation>
    </message>
    <message>
        <source>The rulebook excludes what loads across a step. Admit deals one by one.</source>
        <translation>Das Regelwerk schließt aus, was über eine Stufe hinweg lädt. Lassen Sie Abschlüsse einzeln zu.</translation>
    </message>
    <message>
        <source>The rulebook of {day} has no {table}.</source>
        <translation>Das Regelwerk vom {day} kennt {table} nicht.</translation>
    </message>
    <message>
        <source>The rulebook “{name}” has no {table}.</source>
        <translation>Das Regelwerk „{name}“ kennt kein {table}.</translation>
    </message>
    <message>
        <source>The same deal as {labels}: its volume counts once.</source>
        <translation>Derselbe Abschluss wie {labels}: Die Menge zählt einmal.</translation>
    </message>
    <message>
        <source>The same deals: count them once</source>
        <translation>Dieselben Abschlüsse: nur einmal zählen</translation>
    </message>
    <message>
        <source>The same parties trade the other way in {report}: {product} {place}, {size} at {quote}, {when}</source>
        <translation>Dieselben Parteien handeln in {report} in Gegenrichtung: {product} {place}, {size} zu {quote}, {when}</translation>
    </message>
    <message>
        <source>The second person&apos;s password</source>
        <translation>Passwort der zweiten Person</translation>
    </message>
    <message>
        <source>The selected entry</source>
        <translation>Der gewählte Eintrag</translation>
    </message>
    <message>
        <source>The seller reports this deal differently in {report}: {terms}</source>
        <translation>Der Verkäufer meldet diesen Abschluss in {report} anders: {terms}</translation>
    </message>
    <message>
        <source>The server answers. The database is empty, so its owner can set a desk up in it.</source>
        <translation>Der Server antwortet. Die Datenbank ist leer, ihr Eigentümer kann OMR Desk darin einrichten.</translation>
    </message>
    <message>
        <source>The server has no role called {role}.</source>
        <translation>Der Server kennt keine Rolle {role}.</translation>
    </message>
    <message>
        <source>The server of {store} refused: {cause}. Nothing was changed.</source>
        <translation>Der Server von {store} hat abgelehnt: {cause}. Nichts wurde geändert.</translation>
    </message>
    <message>
        <source>The server of {store} refuses the database password: {cause}.</source>
        <translation>Der Server von {store} lehnt das Datenbankpasswort ab: {cause}.</translation>
    </message>
    <message>
        <source>The server&apos;s address cannot be read. Write it as {form}.</source>
        <translation>Die Adresse des Servers ist nicht lesbar. Schreiben Sie sie als {form}.</translation>
    </message>
    <message>
        <source>The shared store&apos;s address in {file} cannot be read. Mend the file, or delete it.</source>
        <translation>Die Adresse der gemeinsamen Datenbank in {file} ist nicht lesbar. Berichtigen oder löschen Sie die Datei.</translation>
    </message>
    <message>
        <source>The signature stands, but no backup was made. {cause}</source>
        <translation>Die Freigabe gilt, aber es wurde keine Sicherung angelegt. {cause}</translation>
    </message>
    <message>
        <source>The source bought</source>
        <translation>Der Melder hat gekauft</translation>
    </message>
    <message>
        <source>The source must have spoken between its report and now.</source>
        <translation>Der Hinweis des Melders muss zwischen seiner Meldung und jetzt liegen.</translation>
    </message>
    <message>
        <source>The source sold</source>
        <translation>Der Melder hat verkauft</translation>
    </message>
    <message>
        <source>The source, if it corrects itself</source>
        <translation>Melder, falls er sich berichtigt</translation>
    </message>
    <message>
        <source>The source, or a contact there</source>
        <translation>Der Melder oder ein Kontakt dort</translation>
    </message>
    <message>
        <source>The starts of its words are enough: ger die ba</source>
        <translation>Die Wortanfänge genügen: ger die ba</translation>
    </message>
    <message>
        <source>The starts of its words are enough: med jet</source>
        <translation>Die Wortanfänge genügen: med jet</translation>
    </message>
    <message>
        <source>The step is too small to matter</source>
        <translation>Die Stufe ist zu klein, um zu zählen</translation>
    </message>
    <message>
        <source>The store answers, but the connection is not encrypted. Journal entries: {count}.</source>
        <translation>Die Datenbank antwortet, aber die Verbindung ist unverschlüsselt. Journaleinträge: {count}.</translation>
    </message>
    <message>
        <source>The store answers, over an encrypted connection. Journal entries: {count}.</source>
        <translation>Die Datenbank antwortet über eine verschlüsselte Verbindung. Journaleinträge: {count}.</translation>
    </message>
    <message>
        <source>The store cannot be opened</source>
        <translation>Die Datenbank lässt sich nicht öffnen</translation>
    </message>
    <message>
        <source>The store does not verify:</source>
        <translation>Die Datenbank besteht die Prüfung nicht:</translation>
    </message>
    <message>
        <source>The store needs a backup before its format is updated, and was not changed. {cause}</source>
        <translation>Vor der Umstellung ihres Formats braucht die Datenbank eine Sicherung; sie wurde nicht geändert. {cause}</translation>
    </message>
    <message>
        <source>The store {path} is in a folder that {service} syncs, which copies it in mid-write: it can be damaged, deals lost, and sources&apos; names uploaded. Keep it outside that folder. To work from several computers, use the shared store (PostgreSQL).</source>
        <translation>Die Datenbank {path} liegt in einem Ordner, den {service} synchronisiert und dabei mitten im Schreiben kopiert: Sie kann beschädigt werden, Abschlüsse können verloren gehen und Namen von Meldern hochgeladen werden. Legen Sie sie außerhalb dieses Ordners ab. Für mehrere Rechner gibt es die gemeinsame Datenbank (PostgreSQL).</translation>
    </message>
    <message>
        <source>The store {path} is in use. Close every window and program that has it open.</source>
        <translation>Die Datenbank {path} ist in Gebrauch. Schließen Sie alle Fenster und Programme, die sie geöffnet haben.</translation>
    </message>
    <message>
        <source>The store {path} is on a network share, where file locks are unreliable: it can be damaged, and deals lost. Keep it on a local disk. To work from several computers, use the shared store (PostgreSQL).</source>
        <translation>Die Datenbank {path} liegt auf einem Netzlaufwerk, wo Dateisperren unzuverlässig sind: Sie kann beschädigt werden, und Abschlüsse können verloren gehen. Legen Sie sie auf eine lokale Festplatte. Für mehrere Rechner gibt es die gemeinsame Datenbank (PostgreSQL).</translation>
    </message>
    <message>
        <source>The store {store} cannot be made: {cause}.</source>
        <translation>Die Datenbank {store} lässt sich nicht anlegen: {cause}.</translation>
    </message>
    <message>
        <source>The store {store} cannot be opened. Check that your user may read and write it and its folder.</source>
        <translation>Die Datenbank {store} lässt sich nicht öffnen. Prüfen Sie, ob Ihr Benutzer Datei und Ordner lesen und schreiben darf.</translation>
    </message>
    <message>
        <source>The store {store} cannot be reached: {cause}.</source>
        <translation>Die Datenbank {store} ist nicht erreichbar: {cause}.</translation>
    </message>
    <message>
        <source>The store {store} cannot be read or written. Check the disk and its free space, then try again.</source>
        <translation>Die Datenbank {store} lässt sich nicht lesen oder schreiben. Prüfen Sie den Datenträger und den freien Platz, und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>The store {store} is damaged. Go back to a backup with “omr-desk restore FILE”, which keeps the damaged file.</source>
        <translation>Die Datenbank {store} ist beschädigt. Spielen Sie mit „omr-desk restore DATEI“ eine Sicherung ein; die beschädigte Datei bleibt erhalten.</translation>
    </message>
    <message>
        <source>The store {store} is locked by another program. Close that program, then try again.</source>
        <translation>Die Datenbank {store} ist von einem anderen Programm gesperrt. Schließen Sie es, und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>The store {store} is on a full disk. Free some space, then try again.</source>
        <translation>Der Datenträger der Datenbank {store} ist voll. Schaffen Sie Platz, und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>The store {store} is read-only. Give your user the right to write to it and to its folder.</source>
        <translation>Die Datenbank {store} ist schreibgeschützt. Ihr Benutzer braucht Schreibrechte für Datei und Ordner.</translation>
    </message>
    <message>
        <source>The store&apos;s address cannot be read. Write it as postgresql://role@server:5432/database.</source>
        <translation>Die Adresse der Datenbank ist nicht lesbar. Schreiben Sie sie als postgresql://rolle@server:5432/datenbank.</translation>
    </message>
    <message>
        <source>The stored figures of {day} cannot be read. Run “omr-desk verify”.</source>
        <translation>Die gespeicherten Werte vom {day} sind nicht lesbar. Führen Sie „omr-desk verify“ aus.</translation>
    </message>
    <message>
        <source>The table {table} has rows for {day} version {version}, which was never signed.</source>
        <translation>Die Tabelle {table} hat Zeilen für den {day}, Version {version}, die nie freigegeben wurde.</translation>
    </message>
    <message>
        <source>The text holds bytes that are not characters. Type it again.</source>
        <translation>Der Text enthält Bytes, die keine Zeichen sind. Bitte neu eingeben.</translation>
    </message>
    <message>
        <source>The time of receipt is not known.</source>
        <translation>Die Eingangszeit ist unbekannt.</translation>
    </message>
    <message>
        <source>The two passwords differ.</source>
        <translation>Die beiden Passwörter sind verschieden.</translation>
    </message>
    <message>
        <source>The unit of the price</source>
        <translation>Die Einheit des Preises</translation>
    </message>
    <message>
        <source>The unit of the volume</source>
        <translation>Die Einheit der Menge</translation>
    </message>
    <message>
        <source>The volume. Litres need an l: 32000 l</source>
        <translation>Die Menge. Liter brauchen ein l: 32000 l</translation>
    </message>
    <message>
        <source>The year&apos;s surrender date has passed when the week ends</source>
        <translation>Der Abgabetermin des Jahres ist am Ende der Woche verstrichen</translation>
    </message>
    <message>
        <source>The {shown} largest of {count}. The audit workbook lists them all.</source>
        <translation>Die {shown} größten von {count}. Die Revisionsmappe führt alle auf.</translation>
    </message>
    <message>
        <source>Their name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Theirs: {value}</source>
        <translation>Andere: {value}</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Farbschema</translation>
    </message>
    <message>
        <source>There are no subscribers yet. An editor adds them on the Delivery page.</source>
        <translation>Es gibt noch keine Abonnenten. Ein Redakteur legt sie auf der Seite Versand an.</translation>
    </message>
    <message>
        <source>There is already a key at {path}. Nothing was changed.</source>
        <translation>In {path} liegt schon ein Schlüssel. Nichts wurde geändert.</translation>
    </message>
    <message>
        <source>There is already a subscriber named {name}.</source>
        <translation>Es gibt schon einen Abonnenten namens {name}.</translation>
    </message>
    <message>
        <source>There is already an account called {name}.</source>
        <translation>Ein Konto {name} gibt es schon.</translation>
    </message>
    <message>
        <source>There is no account called {name}.</source>
        <translation>Ein Konto {name} gibt es nicht.</translation>
    </message>
    <message>
        <source>There is no announcement #{number}.</source>
        <translation>Es gibt keine Bekanntmachung #{number}.</translation>
    </message>
    <message>
        <source>There is no backup at {path}.</source>
        <translation>Unter {path} liegt keine Sicherung.</translation>
    </message>
    <message>
        <source>There is no connection to {store}. Nothing was changed. Try again when it is back.</source>
        <translation>Keine Verbindung zu {store}. Nichts wurde geändert. Versuchen Sie es erneut, sobald sie wieder steht.</translation>
    </message>
    <message>
        <source>There is no folder {folder} on this computer.</source>
        <translation>Auf diesem Computer gibt es keinen Ordner {folder}.</translation>
    </message>
    <message>
        <source>There is no folder {folder}.</source>
        <translation>Es gibt keinen Ordner {folder}.</translation>
    </message>
    <message>
        <source>There is no open warning on that row. F4 goes to the next one.</source>
        <translation>Diese Zeile hat keine offene Warnung. F4 springt zur nächsten.</translation>
    </message>
    <message>
        <source>There is no reason {number}.</source>
        <translation>Es gibt keinen Grund {number}.</translation>
    </message>
    <message>
        <source>There is no row to duplicate here.</source>
        <translation>Hier gibt es keine Zeile zum Duplizieren.</translation>
    </message>
    <message>
        <source>There is no rulebook “{name}”. Choose {others}.</source>
        <translation>Ein Regelwerk „{name}“ gibt es nicht. Zur Wahl stehen: {others}.</translation>
    </message>
    <message>
        <source>There is no store at {path}.</source>
        <translation>Unter {path} gibt es keine Datenbank.</translation>
    </message>
    <message>
        <source>There is no store at {store}. Make one with “omr-desk init”, or open the window.</source>
        <translation>Unter {store} liegt keine Datenbank. Legen Sie mit „omr-desk init“ eine an, oder öffnen Sie das Fenster.</translation>
    </message>
    <message>
        <source>There is no store at {store}. Make one with “omr-desk init”.</source>
        <translation>Unter {store} liegt keine Datenbank. Legen Sie mit „omr-desk init“ eine an.</translation>
    </message>
    <message>
        <source>There is no subscriber named {name}.</source>
        <translation>Es gibt keinen Abonnenten namens {name}.</translation>
    </message>
    <message>
        <source>There is not enough memory for this. Saved rows are safe.</source>
        <translation>Dafür reicht der Arbeitsspeicher nicht. Gespeicherte Zeilen sind sicher.</translation>
    </message>
    <message>
        <source>There is nothing new to import.</source>
        <translation>Nichts Neues zu importieren.</translation>
    </message>
    <message>
        <source>There is nothing to export.</source>
        <translation>Es gibt nichts zu exportieren.</translation>
    </message>
    <message>
        <source>There is nothing to redo in this row.</source>
        <translation>In dieser Zeile gibt es nichts zu wiederholen.</translation>
    </message>
    <message>
        <source>There is nothing to redo.</source>
        <translation>Es gibt nichts zu wiederholen.</translation>
    </message>
    <message>
        <source>There is nothing to undo.</source>
        <translation>Es gibt nichts rückgängig zu machen.</translation>
    </message>
    <message>
        <source>There is nothing to write to {file}.</source>
        <translation>Für {file} gibt es nichts zu schreiben.</translation>
    </message>
    <message>
        <source>These are further deals, and change no stored one.</source>
        <translation>Dies sind weitere Abschlüsse; sie ändern keinen gespeicherten.</translation>
    </message>
    <message>
        <source>These are the changes of {name}, so someone else must countersign them.</source>
        <translation>Dies sind die Änderungen von {name}; jemand anderes muss sie gegenzeichnen.</translation>
    </message>
    <message>
        <source>These do not count. Tab goes to them, and L admits those selected.</source>
        <translation>Diese zählen nicht. Tab führt zu ihnen, L lässt die gewählten zu.</translation>
    </message>
    <message>
        <source>These prices hold another levy</source>
        <translation>Diese Preise enthalten eine andere Abgabe</translation>
    </message>
    <message>
        <source>They are in different groups, {one} and {other}. Settle that first.</source>
        <translation>Sie gehören zu verschiedenen Konzernen, {one} und {other}. Klären Sie das zuerst.</translation>
    </message>
    <message>
        <source>They then count as one source. Signed days keep their figures.</source>
        <translation>Beide zählen dann als ein Melder. Freigegebene Tage behalten ihre Werte.</translation>
    </message>
    <message>
        <source>Thin trading</source>
        <translation>Dünner Handel</translation>
    </message>
    <message>
        <source>Thin trading: the look-back found {count} of {needed} deals</source>
        <translation>Dünner Handel: Der Rückblick fand {count} von {needed} Abschlüssen</translation>
    </message>
    <message>
        <source>Thin trading: {sources} of {min_sources} sources, {volume} of {min_volume} m³</source>
        <translation>Dünner Handel: {sources} von {min_sources} Meldern, {volume} von {min_volume} m³</translation>
    </message>
    <message>
        <source>This Prisma has no figures.</source>
        <translation>Dieses Prisma hat keine Werte.</translation>
    </message>
    <message>
        <source>This Prisma takes reports until {time:%H:%M}. Release it after that.</source>
        <translation>Dieses Prisma nimmt Meldungen bis {time:%H:%M} Uhr auf. Veröffentlichen Sie es danach.</translation>
    </message>
    <message>
        <source>This cell</source>
        <translation>Diese Zelle</translation>
    </message>
    <message>
        <source>This computer has no keyring, or it is locked. Put the password in {variable} instead.</source>
        <translation>Dieser Computer hat keinen Schlüsselbund, oder er ist gesperrt. Setzen Sie das Passwort stattdessen in {variable}.</translation>
    </message>
    <message>
        <source>This computer has no password for {user} at {server}. Put it in the keyring, or in {variable}.</source>
        <translation>Dieser Computer hat kein Passwort für {user} bei {server}. Legen Sie es in den Schlüsselbund oder in {variable}.</translation>
    </message>
    <message>
        <source>This computer has rows for {day} that are not sent yet. Wait for them.</source>
        <translation>Dieser Rechner hat noch nicht gesendete Zeilen für den {day}. Bitte warten Sie darauf.</translation>
    </message>
    <message>
        <source>This confirms the shipped rate of that date for every product.</source>
        <translation>Dies bestätigt den mitgelieferten Satz dieses Datums für alle Produkte.</translation>
    </message>
    <message>
        <source>This correction is {source}&apos;s, and has no bearing on {report}.</source>
        <translation>Diese Korrektur stammt von {source} und betrifft {report} nicht.</translation>
    </message>
    <message>
        <source>This correction is {source}&apos;s, so it can change only that source&apos;s own reports.</source>
        <translation>Diese Korrektur stammt von {source} und kann nur Meldungen dieses Melders ändern.</translation>
    </message>
    <message>
        <source>This day has none.</source>
        <translation>Dieser Tag hat keinen.</translation>
    </message>
    <message>
        <source>This day is not today. When was it received? Write it as: received 1030</source>
        <translation>Dieser Tag ist nicht heute. Wann ging die Meldung ein? Schreiben Sie: erhalten 1030</translation>
    </message>
    <message>
        <source>This day is signed: Day ▸ Correct reopens it.</source>
        <translation>Dieser Tag ist freigegeben: Tag ▸ Korrigieren öffnet ihn wieder.</translation>
    </message>
    <message>
        <source>This day needs no market inputs.</source>
        <translation>Dieser Tag braucht keine Marktdaten.</translation>
    </message>
    <message>
        <source>This day&apos;s prices were loaded from a file. It has no deals and no signature.</source>
        <translation>Die Preise dieses Tages wurden aus einer Datei geladen. Er hat weder Abschlüsse noch Signatur.</translation>
    </message>
    <message>
        <source>This delivery is not waiting.</source>
        <translation>Diese Zustellung wartet nicht.</translation>
    </message>
    <message>
        <source>This desk has basic controls. File ▸ Controls… switches strict ones on.</source>
        <translation>Es gelten die einfachen Kontrollen. Datei ▸ Kontrollen… schaltet die strengen ein.</translation>
    </message>
    <message>
        <source>This has changed since it was shown: {item}</source>
        <translation>Seit der Anzeige geändert: {item}</translation>
    </message>
    <message>
        <source>This has not been sent yet.</source>
        <translation>Das wurde noch nicht gesendet.</translation>
    </message>
    <message>
        <source>This holds for every unsigned day before the step.</source>
        <translation>Das gilt für jeden nicht freigegebenen Tag vor der Stufe.</translation>
    </message>
    <message>
        <source>This is a reason to ask, not proof</source>
        <translation>Das ist ein Grund nachzufragen, kein Beweis</translation>
    </message>
    <message>
        <source>This is not a publication day</source>
        <translation>Dies ist kein Notierungstag</translation>
    </message>
    <message>
        <source>This list lacks {deal} ({what}), which an earlier one had. It stands; ask {source} about it.</source>
        <translation>In dieser Liste fehlt {deal} ({what}) aus einer früheren. Der Abschluss bleibt; fragen Sie bei {source} nach.</translation>
    </message>
    <message>
        <source>This restates averages published on {days}.</source>
        <translation>Das berichtigt Durchschnitte, die am {days} erschienen sind.</translation>
    </message>
    <message>
        <source>This row</source>
        <translation>Diese Zeile</translation>
    </message>
    <message>
        <source>This row cannot be changed.</source>
        <translation>Diese Zeile lässt sich nicht ändern.</translation>
    </message>
    <message>
        <source>This rulebook does not assess {name}</source>
        <translation>Dieses Regelwerk notiert {name} nicht</translation>
    </message>
    <message>
        <source>This rulebook has no Prisma.</source>
        <translation>Dieses Regelwerk kennt kein Prisma.</translation>
    </message>
    <message>
        <source>This rulebook has no intraday indications.</source>
        <translation>Dieses Regelwerk hat keine Intraday-Indikationen.</translation>
    </message>
    <message>
        <source>This rulebook has no {table}.</source>
        <translation>Dieses Regelwerk kennt kein {table}.</translation>
    </message>
    <message>
        <source>This rulebook leaves no choice about offers there.</source>
        <translation>Dieses Regelwerk lässt dort bei Angeboten keine Wahl.</translation>
    </message>
    <message>
        <source>This rulebook takes keyed freight rates only</source>
        <translation>Dieses Regelwerk verwendet nur direkt erfasste Frachtsätze</translation>
    </message>
    <message>
        <source>This series is calculated from another. The report is evidence for a market adjustment</source>
        <translation>Diese Reihe wird aus einer anderen errechnet. Die Meldung dient als Beleg für eine Marktanpassung</translation>
    </message>
    <message>
        <source>This sets {period}. Unquoted months may move with it, and are level where there is no shape.</source>
        <translation>Das setzt {period}. Monate ohne Quotierung können mitgehen und verlaufen flach, wo keine Form vorliegt.</translation>
    </message>
    <message>
        <source>This stamp has no figures. Missing or too old: {inputs}.</source>
        <translation>Dieser Stand hat keine Werte. Fehlend oder zu alt: {inputs}.</translation>
    </message>
    <message>
        <source>This store already has the desk {name}.</source>
        <translation>Diese Datenbank hat das Ressort {name} schon.</translation>
    </message>
    <message>
        <source>This store has every desk.</source>
        <translation>Diese Datenbank hat alle Ressorts.</translation>
    </message>
    <message>
        <source>This store has no desk “{name}”. It has: {desks}.</source>
        <translation>Diese Datenbank hat kein Ressort „{name}“. Vorhanden: {desks}.</translation>
    </message>
    <message>
        <source>This subscriber has been removed.</source>
        <translation>Dieser Abonnent wurde entfernt.</translation>
    </message>
    <message>
        <source>This subscriber has no address.</source>
        <translation>Dieser Abonnent hat keine Adresse.</translation>
    </message>
    <message>
        <source>This version replaces the earlier ones.</source>
        <translation>Diese Version ersetzt die früheren.</translation>
    </message>
    <message>
        <source>Ties the grades of one truck together</source>
        <translation>Verbindet die Sorten eines Tankwagens</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Time of receipt</source>
        <translation>Eingangszeit</translation>
    </message>
    <message>
        <source>Time spread {near}/{far}.</source>
        <translation>Time-Spread {near}/{far}.</translation>
    </message>
    <message>
        <source>Time {time}</source>
        <translation>Zeit {time}</translation>
    </message>
    <message>
        <source>Timed later than the clock when they were stored: {reports}</source>
        <translation>Die angegebene Zeit lag beim Speichern in der Zukunft: {reports}</translation>
    </message>
    <message>
        <source>Timed {stated:%H:%M}, but it is only {clock:%H:%M}</source>
        <translation>Angegeben ist {stated:%H:%M}, es ist aber erst {clock:%H:%M}</translation>
    </message>
    <message>
        <source>Timed {stated:%d %b %H:%M}, but already stored at {clock:%d %b %H:%M}</source>
        <translation>Angegeben ist {stated:%d %b %H:%M}, gespeichert wurde aber schon am {clock:%d %b %H:%M}</translation>
    </message>
    <message>
        <source>To</source>
        <comment>date</comment>
        <translation>Bis</translation>
    </message>
    <message>
        <source>To check that a file is ours and unchanged, with the key that we gave you:</source>
        <translation>So prüfen Sie mit unserem Schlüssel, dass eine Datei von uns stammt und unverändert ist:</translation>
    </message>
    <message>
        <source>To countersign before {name} signs</source>
        <translation>Gegenzuzeichnen, bevor {name} freigibt</translation>
    </message>
    <message>
        <source>To ring</source>
        <translation>Anzurufen</translation>
    </message>
    <message>
        <source>To take that back, type n under Cancelled.</source>
        <translation>Zum Zurücknehmen n unter Storniert eingeben.</translation>
    </message>
    <message>
        <source>To the futures&apos; swap value: {curves}.</source>
        <translation>Zum Swap-Wert der Futures: {curves}.</translation>
    </message>
    <message>
        <source>To {company}: {question}</source>
        <translation>An {company}: {question}</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Heute</translation>
    </message>
    <message>
        <source>Today against the previous publication day</source>
        <translation>Heute gegen den vorigen Notierungstag</translation>
    </message>
    <message>
        <source>Today&apos;s barge freight gives {value}</source>
        <translation>Die heutige Rheinfracht ergibt {value}</translation>
    </message>
    <message>
        <source>Told</source>
        <translation>Gemeldet</translation>
    </message>
    <message>
        <source>Tonnage-weighted average of the fixtures: {fixtures}.</source>
        <translation>Nach Tonnage gewichteter Durchschnitt der Frachtabschlüsse: {fixtures}.</translation>
    </message>
    <message>
        <source>Tonnes</source>
        <translation>Tonnen</translation>
    </message>
    <message>
        <source>Tonnes (Rhine)</source>
        <translation>Tonnen (Rhein)</translation>
    </message>
    <message>
        <source>Tonnes: 2000, or 2 kt</source>
        <translation>Tonnen: 2000 oder 2 kt</translation>
    </message>
    <message>
        <source>Too little was reported, and there is no other region&apos;s move to go by</source>
        <translation>Zu wenig gemeldet, und keine andere Region gibt eine Bewegung vor</translation>
    </message>
    <message>
        <source>Too little was reported, and there is no previous price to go by</source>
        <translation>Zu wenig gemeldet, und es gibt keinen vorigen Preis</translation>
    </message>
    <message>
        <source>Too little was reported, so the previous price is moved by {move}%</source>
        <translation>Zu wenig gemeldet, daher wird der vorige Preis um {move} % bewegt</translation>
    </message>
    <message>
        <source>Too many wrong passwords. Try again in {seconds} s.</source>
        <translation>Zu viele falsche Passwörter. Versuchen Sie es in {seconds} s erneut.</translation>
    </message>
    <message>
        <source>Top of the auction range of 55 to 65 (BEHG §10)</source>
        <translation>Obergrenze des Auktionskorridors von 55 bis 65 (BEHG §10)</translation>
    </message>
    <message>
        <source>Topic</source>
        <translation>Thema</translation>
    </message>
    <message>
        <source>Track record</source>
        <translation>Zuverlässigkeit</translation>
    </message>
    <message>
        <source>Trade date</source>
        <translation>Handelstag</translation>
    </message>
    <message>
        <source>Trade date and time</source>
        <translation>Handelstag und -zeit</translation>
    </message>
    <message>
        <source>Trade day</source>
        <translation>Handelstag</translation>
    </message>
    <message>
        <source>Trade day {day}</source>
        <translation>Handelstag {day}</translation>
    </message>
    <message>
        <source>Trade time</source>
        <translation>Handelszeit</translation>
    </message>
    <message>
        <source>Traded at {time:%H:%M}, after the {deadline:%H:%M} deadline</source>
        <translation>Gehandelt um {time:%H:%M}, nach Handelsschluss ({deadline:%H:%M})</translation>
    </message>
    <message>
        <source>Traded at {time:%H:%M}, outside the hours of {hours}</source>
        <translation>Gehandelt um {time:%H:%M}, außerhalb der Zeit {hours}</translation>
    </message>
    <message>
        <source>Traded in time, and reported late</source>
        <translation>Rechtzeitig gehandelt, spät gemeldet</translation>
    </message>
    <message>
        <source>Traded just before the deadline</source>
        <translation>Kurz vor Meldeschluss gehandelt</translation>
    </message>
    <message>
        <source>Traded on {day:%A %d %B %Y}, a day with no publication</source>
        <translation>Gehandelt am {day:%A %d %B %Y}, einem Tag ohne Notierung</translation>
    </message>
    <message>
        <source>Trader</source>
        <translation>Händler</translation>
    </message>
    <message>
        <source>Trading closes</source>
        <translation>Handelsschluss</translation>
    </message>
    <message>
        <source>Trading hours narrowed</source>
        <translation>Handelszeit eingeschränkt</translation>
    </message>
    <message>
        <source>Transactions: reports that agree in every term count once.</source>
        <translation>Transaktionen: Meldungen, die in allem übereinstimmen, zählen einmal.</translation>
    </message>
    <message>
        <source>Truck freight</source>
        <translation>Tkw-Fracht</translation>
    </message>
    <message>
        <source>Trucks, once the Sources page has the source&apos;s size</source>
        <translation>Tkw, sobald die Seite Melder die Größe kennt</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Erneut versuchen</translation>
    </message>
    <message>
        <source>Try now</source>
        <translation>Jetzt versuchen</translation>
    </message>
    <message>
        <source>Tuapse–Genoa</source>
        <translation>Tuapse–Genua</translation>
    </message>
    <message>
        <source>Tuapse–Lavera</source>
        <translation>Tuapse–Lavera</translation>
    </message>
    <message>
        <source>Two separate deals</source>
        <translation>Zwei getrennte Abschlüsse</translation>
    </message>
    <message>
        <source>Type over a cell to mend it. The file itself stays as it is.</source>
        <translation>Zum Berichtigen eine Zelle überschreiben. Die Datei selbst bleibt unverändert.</translation>
    </message>
    <message>
        <source>Type the source, then Tab through the row. Enter saves.</source>
        <translation>Melder tippen, dann mit Tab durch die Zeile. Enter speichert.</translation>
    </message>
    <message>
        <source>Type the source, then Tab to product, location, price and volume. Enter saves.</source>
        <translation>Melder eingeben, dann mit Tab zu Produkt, Ladeort, Preis und Menge. Enter speichert.</translation>
    </message>
    <message>
        <source>Typing</source>
        <translation>Eingabe</translation>
    </message>
    <message>
        <source>UCOME</source>
        <translation>UCOME</translation>
    </message>
    <message>
        <source>UK ULSD cif NWE</source>
        <translation>UK ULSD cif NWE</translation>
    </message>
    <message>
        <source>UK cif diesel swap</source>
        <translation>UK cif Diesel Swap</translation>
    </message>
    <message>
        <source>US dollars per tonne, unless a row says per barrel</source>
        <translation>US-Dollar je Tonne, sofern eine Zeile nicht je Barrel angibt</translation>
    </message>
    <message>
        <source>Unambiguous</source>
        <translation>Eindeutig</translation>
    </message>
    <message>
        <source>Under strict controls a second person countersigns what the signer keyed, edited or judged, no day is signed before it begins, and a password that was reset must be changed.</source>
        <translation>Bei strengen Kontrollen zeichnet eine zweite Person gegen, was der Freigebende erfasst, geändert oder eingeschätzt hat. Kein Tag wird vor seinem Beginn freigegeben, und ein zurückgesetztes Passwort muss geändert werden.</translation>
    </message>
    <message>
        <source>Under strict controls, prices are loaded only for days before the first signed one, {first}. The file has {day}. Nothing was loaded.</source>
        <translation>Bei strengen Kontrollen werden Preise nur für Tage vor dem ersten freigegebenen geladen, dem {first}. Die Datei enthält den {day}. Nichts wurde geladen.</translation>
    </message>
    <message>
        <source>Under {rulebook} there is no freight adjustment of its own for {names}.</source>
        <translation>Im Regelwerk {rulebook} gibt es keinen eigenen Frachtausgleich für {names}.</translation>
    </message>
    <message>
        <source>Under {rulebook}: {summary}</source>
        <translation>Mit {rulebook}: {summary}</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Undone. The item waits again.</source>
        <translation>Rückgängig gemacht. Der Posten wartet wieder.</translation>
    </message>
    <message>
        <source>Undone: {what}.</source>
        <translation>Rückgängig gemacht: {what}.</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Unit of the price</source>
        <translation>Preiseinheit</translation>
    </message>
    <message>
        <source>Unit of the volume</source>
        <translation>Mengeneinheit</translation>
    </message>
    <message>
        <source>Unit: {field}</source>
        <translation>Einheit: {field}</translation>
    </message>
    <message>
        <source>Unknown sender: {who}</source>
        <translation>Unbekannter Absender: {who}</translation>
    </message>
    <message>
        <source>Unusual</source>
        <translation>Ungewöhnlich</translation>
    </message>
    <message>
        <source>Use this computer&apos;s own store instead</source>
        <translation>Stattdessen die lokale Datenbank verwenden</translation>
    </message>
    <message>
        <source>Usual</source>
        <translation>Üblich</translation>
    </message>
    <message>
        <source>Usual markets (○ is short)</source>
        <translation>Übliche Märkte (○ mit Lücke)</translation>
    </message>
    <message>
        <source>VAT included</source>
        <translation>Mehrwertsteuer enthalten</translation>
    </message>
    <message>
        <source>VGO 0.5% barge</source>
        <translation>VGO 0,5% Barge</translation>
    </message>
    <message>
        <source>VGO 0.5% cif NWE</source>
        <translation>VGO 0,5% cif NWE</translation>
    </message>
    <message>
        <source>VGO 0.5% fob Med</source>
        <translation>VGO 0,5% fob Med</translation>
    </message>
    <message>
        <source>VGO 0.5% fob NWE</source>
        <translation>VGO 0,5% fob NWE</translation>
    </message>
    <message>
        <source>VGO 1.6% barge</source>
        <translation>VGO 1,6% Barge</translation>
    </message>
    <message>
        <source>VGO 1.6% cif NWE</source>
        <translation>VGO 1,6% cif NWE</translation>
    </message>
    <message>
        <source>VGO 1.6% fob Med</source>
        <translation>VGO 1,6% fob Med</translation>
    </message>
    <message>
        <source>VGO 1.6% fob NWE</source>
        <translation>VGO 1,6% fob NWE</translation>
    </message>
    <message>
        <source>VWA</source>
        <translation>VWA</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Werte</translation>
    </message>
    <message>
        <source>Values are in the unit of the figure&apos;s own table.</source>
        <translation>Die Werte gelten in der Einheit ihrer jeweiligen Tabelle.</translation>
    </message>
    <message>
        <source>Ventspils–Antwerp</source>
        <translation>Ventspils–Antwerpen</translation>
    </message>
    <message>
        <source>Ventspils–Lavera</source>
        <translation>Ventspils–Lavera</translation>
    </message>
    <message>
        <source>Verified. Journal entries: {entries}. Signatures recalculated: {signatures}.</source>
        <translation>Geprüft. Journaleinträge: {entries}. Nachgerechnete Freigaben: {signatures}.</translation>
    </message>
    <message>
        <source>Verify the store</source>
        <translation>Datenbank prüfen</translation>
    </message>
    <message>
        <source>Verifying…</source>
        <translation>Wird geprüft…</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>Version {version} has replaced it.</source>
        <translation>Version {version} hat sie ersetzt.</translation>
    </message>
    <message>
        <source>Version {version} · Signature {hash}</source>
        <translation>Version {version} · Signatur {hash}</translation>
    </message>
    <message>
        <source>Version {version}, signed by {name}, signature {hash}</source>
        <translation>Version {version}, freigegeben von {name}, Signatur {hash}</translation>
    </message>
    <message>
        <source>Version {version}, {count} figures, submitted by {name}</source>
        <translation>Version {version}, {count} Werte, vorgelegt von {name}</translation>
    </message>
    <message>
        <source>Version|Kind|Entry|When|Who|Action|What|Why</source>
        <translation>Version|Art|Eintrag|Wann|Wer|Aktion|Was|Warum</translation>
    </message>
    <message>
        <source>Version|Rulebook|Submitted by|Signed by|Signed at|Entry|Hash</source>
        <translation>Version|Regelwerk|Vorgelegt von|Freigegeben von|Freigegeben am|Eintrag|Hash</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Ansicht</translation>
    </message>
    <message>
        <source>Void</source>
        <translation>Stornieren</translation>
    </message>
    <message>
        <source>Void</source>
        <comment>status</comment>
        <translation>Storniert</translation>
    </message>
    <message>
        <source>Void a row that was keyed in error, or restore it</source>
        <translation>Irrtümlich erfasste Zeile stornieren oder wiederherstellen</translation>
    </message>
    <message>
        <source>Void {which}</source>
        <translation>{which} stornieren</translation>
    </message>
    <message>
        <source>Void: {reason}</source>
        <translation>Storniert: {reason}</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Menge</translation>
    </message>
    <message>
        <source>Volume {size} is {times:.0f} times the typical deal of {typical} {unit} {where}; the limit is {limit} times</source>
        <translation>Die Menge {size} ist das {times:.0f}-Fache des typischen Abschlusses von {typical} {unit} {where}; die Grenze ist das {limit}-Fache</translation>
    </message>
    <message>
        <source>Volume-weighted average of the cheapest whole trades that reach {volume} m³</source>
        <translation>Mengengewichtetes Mittel der billigsten ganzen Abschlüsse, die {volume} m³ erreichen</translation>
    </message>
    <message>
        <source>Volume-weighted average of the deals: {average} on {volume} t.</source>
        <translation>Mengengewichteter Durchschnitt der Abschlüsse: {average} bei {volume} t.</translation>
    </message>
    <message>
        <source>Volume-weighted average of the dearest whole trades that reach {volume} m³</source>
        <translation>Mengengewichtetes Mittel der teuersten ganzen Abschlüsse, die {volume} m³ erreichen</translation>
    </message>
    <message>
        <source>Volume-weighted average of the highest price levels that reach {volume} m³</source>
        <translation>Mengengewichteter Durchschnitt der höchsten Preisstufen, die {volume} m³ erreichen</translation>
    </message>
    <message>
        <source>Volume-weighted average of the lowest price levels that reach {volume} m³</source>
        <translation>Mengengewichteter Durchschnitt der niedrigsten Preisstufen, die {volume} m³ erreichen</translation>
    </message>
    <message>
        <source>Volume-weighted average of the transactions at basis prices</source>
        <translation>Mengengewichteter Durchschnitt der Transaktionen zu Basispreisen</translation>
    </message>
    <message>
        <source>Volume-weighted differential of all regions&apos; last {count} deals, each to its own day&apos;s E5 price</source>
        <translation>Mengengewichtete Differenz der letzten {count} Abschlüsse aller Regionen, jeweils zum E5-Preis ihres Tages</translation>
    </message>
    <message>
        <source>Volume-weighted differential of the region&apos;s last {count} deals, each to its own day&apos;s E5 price</source>
        <translation>Mengengewichtete Differenz der letzten {count} Abschlüsse der Region, jeweils zum E5-Preis ihres Tages</translation>
    </message>
    <message>
        <source>Volumes in m³, times in German local time</source>
        <translation>Mengen in m³, Uhrzeiten in deutscher Zeit</translation>
    </message>
    <message>
        <source>Volumes in tonnes, the time of signature in German local time</source>
        <translation>Mengen in Tonnen, Zeit der Freigabe in deutscher Zeit</translation>
    </message>
    <message>
        <source>WS</source>
        <translation>WS</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>Warning cleared</source>
        <translation>Warnung quittiert</translation>
    </message>
    <message>
        <source>Warning: the journal&apos;s time runs backwards at entry {number}, from {before} to {after}. A clock was wrong, or was put back.</source>
        <translation>Warnung: Die Zeit im Journal läuft bei Eintrag {number} rückwärts, von {before} auf {after}. Eine Uhr ging falsch oder wurde zurückgestellt.</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Warnungen</translation>
    </message>
    <message>
        <source>Warnings and proposals</source>
        <translation>Warnungen und Vorschläge</translation>
    </message>
    <message>
        <source>Warnings are still open on this Prisma&apos;s deals:</source>
        <translation>Zu den Abschlüssen dieses Prismas sind noch Warnungen offen:</translation>
    </message>
    <message>
        <source>Warnings only</source>
        <translation>Nur Warnungen</translation>
    </message>
    <message>
        <source>Wash trade</source>
        <translation>Wash-Trade</translation>
    </message>
    <message>
        <source>Watch a folder or mailbox</source>
        <translation>Ordner oder Postfach überwachen</translation>
    </message>
    <message>
        <source>Watched places</source>
        <translation>Abholorte</translation>
    </message>
    <message>
        <source>Weekly average</source>
        <translation>Wochendurchschnitt</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>West</source>
        <translation>West</translation>
    </message>
    <message>
        <source>West Germany</source>
        <translation>Westdeutschland</translation>
    </message>
    <message>
        <source>West Mediterranean</source>
        <translation>Westliches Mittelmeer</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Was</translation>
    </message>
    <message>
        <source>What and why</source>
        <translation>Was und warum</translation>
    </message>
    <message>
        <source>What asks something opens in the preview</source>
        <translation>Was Fragen offenlässt, öffnet sich in der Vorschau</translation>
    </message>
    <message>
        <source>What blocks sign-off</source>
        <translation>Was die Freigabe aufhält</translation>
    </message>
    <message>
        <source>What did you check?</source>
        <translation>Was haben Sie geprüft?</translation>
    </message>
    <message>
        <source>What does “{word}” stand for?</source>
        <translation>Wofür steht „{word}“?</translation>
    </message>
    <message>
        <source>What happened</source>
        <translation>Hergang</translation>
    </message>
    <message>
        <source>What is {name} in this deal?</source>
        <translation>Was ist {name} bei diesem Abschluss?</translation>
    </message>
    <message>
        <source>What is “{text}”?</source>
        <translation>Was ist „{text}“?</translation>
    </message>
    <message>
        <source>What lies behind each price</source>
        <translation>Worauf jeder Preis beruht</translation>
    </message>
    <message>
        <source>What loads across {day} counts</source>
        <translation>Was über den {day} hinweg lädt, zählt</translation>
    </message>
    <message>
        <source>What loads across {day} is excluded</source>
        <translation>Was über den {day} hinweg lädt, ist ausgeschlossen</translation>
    </message>
    <message>
        <source>What the case is about</source>
        <translation>Worum es im Fall geht</translation>
    </message>
    <message>
        <source>What the correction changes</source>
        <translation>Was die Korrektur ändert</translation>
    </message>
    <message>
        <source>What the file holds</source>
        <translation>Inhalt der Datei</translation>
    </message>
    <message>
        <source>What the source calls the deal</source>
        <translation>Wie der Melder den Abschluss bezeichnet</translation>
    </message>
    <message>
        <source>What this day&apos;s report says</source>
        <translation>Text des Berichts für diesen Tag</translation>
    </message>
    <message>
        <source>What was asked</source>
        <translation>Frage</translation>
    </message>
    <message>
        <source>What was wrong</source>
        <translation>Was war falsch</translation>
    </message>
    <message>
        <source>What “{title}” holds</source>
        <translation>Inhalt von „{title}“</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Wann</translation>
    </message>
    <message>
        <source>When it traded, and when it was received</source>
        <translation>Handelszeit und Eingang</translation>
    </message>
    <message>
        <source>When it traded: 1015 is 10:15. On the trade day, empty means now.</source>
        <translation>Handelszeit: 1015 ist 10:15. Am Handelstag heißt leer: jetzt.</translation>
    </message>
    <message>
        <source>When the desk heard of it. On the trade day, empty means now.</source>
        <translation>Wann die Meldung einging. Am Handelstag heißt leer: jetzt.</translation>
    </message>
    <message>
        <source>When, if not now</source>
        <translation>Wann, falls nicht jetzt</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Wo</translation>
    </message>
    <message>
        <source>Where it comes from</source>
        <translation>Herkunft</translation>
    </message>
    <message>
        <source>Where none did, it follows Ice gasoil.</source>
        <translation>Hat keine gehandelt, folgt er Ice-Gasöl.</translation>
    </message>
    <message>
        <source>Where they were expected</source>
        <translation>Wo sie erwartet wurden</translation>
    </message>
    <message>
        <source>Which company is “{name}”?</source>
        <translation>Welche Firma ist „{name}“?</translation>
    </message>
    <message>
        <source>Which location?</source>
        <translation>Welcher Ladeort?</translation>
    </message>
    <message>
        <source>Which number is the price?</source>
        <translation>Welche Zahl ist der Preis?</translation>
    </message>
    <message>
        <source>Which number is the size?</source>
        <translation>Welche Zahl ist die Menge?</translation>
    </message>
    <message>
        <source>Which product?</source>
        <translation>Welches Produkt?</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Wer</translation>
    </message>
    <message>
        <source>Who is reporting? Write the company with a colon, as in alder:</source>
        <translation>Wer meldet? Schreiben Sie die Firma mit Doppelpunkt, etwa alder:</translation>
    </message>
    <message>
        <source>Who spoke</source>
        <translation>Gesprächspartner</translation>
    </message>
    <message>
        <source>Who to ring</source>
        <translation>Anrufliste</translation>
    </message>
    <message>
        <source>Who usually trades in {market}</source>
        <translation>Wer meist {market} handelt</translation>
    </message>
    <message>
        <source>Who usually trades there</source>
        <translation>Wer dort meist handelt</translation>
    </message>
    <message>
        <source>Whole day</source>
        <translation>Ganzer Tag</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Warum</translation>
    </message>
    <message>
        <source>Why it is not used</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>Why: {reason}</source>
        <translation>Grund: {reason}</translation>
    </message>
    <message>
        <source>Windows&apos; keyring holds at most 1,280 characters. Put this one in {variable} instead.</source>
        <translation>Der Schlüsselbund von Windows fasst höchstens 1.280 Zeichen. Setzen Sie den Wert stattdessen in {variable}.</translation>
    </message>
    <message>
        <source>With CO2</source>
        <translation>Mit CO2</translation>
    </message>
    <message>
        <source>With a warning, or not counted: {count}.</source>
        <translation>Mit Warnung oder nicht gewertet: {count}.</translation>
    </message>
    <message>
        <source>With it</source>
        <translation>Mit</translation>
    </message>
    <message>
        <source>With it: {warnings}</source>
        <translation>Dazu: {warnings}</translation>
    </message>
    <message>
        <source>With no host key given, ~/.ssh/known_hosts must hold it.</source>
        <translation>Ohne angegebenen Hostschlüssel muss er in ~/.ssh/known_hosts stehen.</translation>
    </message>
    <message>
        <source>With no time, the whole day counts again.</source>
        <translation>Ohne Uhrzeit zählt wieder der ganze Tag.</translation>
    </message>
    <message>
        <source>With the time spreads to its other periods.</source>
        <translation>Mit den Zeitspreads zu den anderen Perioden.</translation>
    </message>
    <message>
        <source>Withdraw</source>
        <translation>Zurückziehen</translation>
    </message>
    <message>
        <source>Withdraw the announcement</source>
        <translation>Bekanntmachung zurückziehen</translation>
    </message>
    <message>
        <source>Withdraw the judgement on {market}</source>
        <translation>Einschätzung für {market} zurückziehen</translation>
    </message>
    <message>
        <source>Withdraw the judgement, and go by the rules again</source>
        <translation>Einschätzung zurückziehen und wieder nach den Regeln rechnen</translation>
    </message>
    <message>
        <source>Withdraw {name}: {value}</source>
        <translation>{name} zurückziehen: {value}</translation>
    </message>
    <message>
        <source>Without energy tax and EBV fee</source>
        <translation>Ohne Energiesteuer und EBV-Beitrag</translation>
    </message>
    <message>
        <source>Without it</source>
        <translation>Ohne</translation>
    </message>
    <message>
        <source>Work is still under way. Wait for it, or cancel it first.</source>
        <translation>Es läuft noch eine Arbeit. Bitte abwarten oder abbrechen.</translation>
    </message>
    <message>
        <source>Worldscale flat rate</source>
        <translation>Worldscale-Flat-Rate</translation>
    </message>
    <message>
        <source>Worldscale points</source>
        <translation>Worldscale-Punkte</translation>
    </message>
    <message>
        <source>Worldscale {points} ÷ 100 × {flat}, the mean of the flat rates ({routes}).</source>
        <translation>Worldscale {points} ÷ 100 × {flat}, das Mittel der Flat Rates ({routes}).</translation>
    </message>
    <message>
        <source>Write the comment</source>
        <translation>Kommentar schreiben</translation>
    </message>
    <message>
        <source>Writing {name}…</source>
        <translation>{name} wird geschrieben…</translation>
    </message>
    <message>
        <source>Written as “{text}”</source>
        <translation>In der Datei: „{text}“</translation>
    </message>
    <message>
        <source>Wrong name or password.</source>
        <translation>Name oder Passwort ist falsch.</translation>
    </message>
    <message>
        <source>Wrongly reported</source>
        <translation>Falsch gemeldet</translation>
    </message>
    <message>
        <source>Wrote {path}</source>
        <translation>{path} geschrieben</translation>
    </message>
    <message>
        <source>Yes: neither counts</source>
        <translation>Ja: Keiner von beiden zählt</translation>
    </message>
    <message>
        <source>You can then sign it. The record shows that you did both.</source>
        <translation>Danach können Sie freigeben. Das Journal zeigt, dass Sie beides getan haben.</translation>
    </message>
    <message>
        <source>Your administrator knows the address. It is remembered, and the password is not. Leave the password empty if it is in .pgpass.</source>
        <translation>Die Adresse kennt Ihr Administrator. Sie wird gespeichert, das Passwort nicht. Lassen Sie das Passwort leer, wenn es in .pgpass steht.</translation>
    </message>
    <message>
        <source>Your last step took no deal from the inbox. Undo it on the Deals page.</source>
        <translation>Ihr letzter Schritt war keine Übernahme von Abschlüssen. Machen Sie ihn auf der Seite Abschlüsse rückgängig.</translation>
    </message>
    <message>
        <source>Your name</source>
        <translation>Ihr Name</translation>
    </message>
    <message>
        <source>Your own changes need a countersignature first.</source>
        <translation>Ihre eigenen Änderungen müssen zuvor gegengezeichnet werden.</translation>
    </message>
    <message>
        <source>Your password is changed.</source>
        <translation>Ihr Passwort ist geändert.</translation>
    </message>
    <message>
        <source>Your report of {day:%d %B %Y}</source>
        <translation>Ihre Meldung vom {day:%d %B %Y}</translation>
    </message>
    <message>
        <source>Your typing in that row has been dropped or saved since.</source>
        <translation>Ihre Eingabe in dieser Zeile wurde inzwischen verworfen oder gespeichert.</translation>
    </message>
    <message>
        <source>Zawia–Gibraltar</source>
        <translation>Zawia–Gibraltar</translation>
    </message>
    <message>
        <source>Zawia–Lavera</source>
        <translation>Zawia–Lavera</translation>
    </message>
    <message>
        <source>[cut: too long for a cell]</source>
        <translation>[gekürzt: zu lang für eine Zelle]</translation>
    </message>
    <message>
        <source>[products] and [regions] each need at least one entry</source>
        <translation>[products] und [regions] brauchen je mindestens einen Eintrag</translation>
    </message>
    <message>
        <source>a challenge needs who made it, and why</source>
        <translation>zu einem Zweifel gehört, wer ihn geäußert hat und warum</translation>
    </message>
    <message>
        <source>a deal needs a volume</source>
        <translation>ein Abschluss braucht eine Menge</translation>
    </message>
    <message>
        <source>a folder or a mailbox&apos;s address</source>
        <translation>einen Ordner oder die Adresse eines Postfachs</translation>
    </message>
    <message>
        <source>a freight is given. Does the price include it?</source>
        <translation>eine Fracht ist angegeben. Ist sie im Preis enthalten?</translation>
    </message>
    <message>
        <source>a name</source>
        <translation>einen Namen</translation>
    </message>
    <message>
        <source>a note</source>
        <translation>eine Notiz</translation>
    </message>
    <message>
        <source>a note for the editor</source>
        <translation>eine Notiz für den Redakteur</translation>
    </message>
    <message>
        <source>a note for the reporter</source>
        <translation>eine Notiz für den Reporter</translation>
    </message>
    <message>
        <source>a reason</source>
        <translation>einen Grund</translation>
    </message>
    <message>
        <source>a reason for correcting the Prisma</source>
        <translation>einen Grund für die Korrektur des Prismas</translation>
    </message>
    <message>
        <source>a reason for correcting the stamp</source>
        <translation>einen Grund für die Korrektur des Stands</translation>
    </message>
    <message>
        <source>a reason for voiding</source>
        <translation>einen Stornogrund</translation>
    </message>
    <message>
        <source>a rebate or surcharge is given. Is the price the one agreed, as written?</source>
        <translation>ein Rabatt oder Zuschlag ist angegeben. Ist der Preis, wie er dasteht, der vereinbarte?</translation>
    </message>
    <message>
        <source>a restore dropped its signature, version {version} of {day}.</source>
        <translation>ihre Signatur, Version {version} vom {day}, ist durch eine Wiederherstellung entfallen.</translation>
    </message>
    <message>
        <source>a rulebook has only one of [products], [series] and [curves]</source>
        <translation>ein Regelwerk hat nur eines von [products], [series] und [curves]</translation>
    </message>
    <message>
        <source>a rulebook with [series] or [curves] needs a desk, and any other is for the desk “{inland}”</source>
        <translation>ein Regelwerk mit [series] oder [curves] braucht desk, jedes andere gilt für das Ressort „{inland}“</translation>
    </message>
    <message>
        <source>a slipped decimal mark</source>
        <translation>Komma verrutscht</translation>
    </message>
    <message>
        <source>a slipped digit</source>
        <translation>eine Ziffer vertippt</translation>
    </message>
    <message>
        <source>a spread or premium needs its sign, such as +12.50</source>
        <translation>ein Spread oder Aufschlag braucht ein Vorzeichen, etwa +12,50</translation>
    </message>
    <message>
        <source>a text</source>
        <translation>einen Text</translation>
    </message>
    <message>
        <source>a time spread is between two periods of one swap or curve</source>
        <translation>ein Zeitspread liegt zwischen zwei Perioden desselben Swaps oder derselben Kurve</translation>
    </message>
    <message>
        <source>a time spread needs two different periods</source>
        <translation>ein Time-Spread braucht zwei verschiedene Perioden</translation>
    </message>
    <message>
        <source>a volume is negative. What holds for such rows?</source>
        <translation>eine Menge ist negativ. Was gilt für solche Zeilen?</translation>
    </message>
    <message>
        <source>a {table} {field} must be above zero, not {value}</source>
        <translation>{field} in {table} muss größer als null sein, nicht {value}</translation>
    </message>
    <message>
        <source>absorbs</source>
        <translation>übernimmt</translation>
    </message>
    <message>
        <source>accept proposals</source>
        <translation>Vorschläge annehmen</translation>
    </message>
    <message>
        <source>add a desk</source>
        <translation>ein Ressort anlegen</translation>
    </message>
    <message>
        <source>add accounts</source>
        <translation>Konten anlegen</translation>
    </message>
    <message>
        <source>add the deal list</source>
        <translation>die Abschlussliste beifügen</translation>
    </message>
    <message>
        <source>adjustment</source>
        <translation>Ausgleich</translation>
    </message>
    <message>
        <source>administrator</source>
        <translation>Administrator</translation>
    </message>
    <message>
        <source>admit late reports</source>
        <translation>verspätete Meldungen zulassen</translation>
    </message>
    <message>
        <source>adopt a rulebook</source>
        <translation>ein Regelwerk übernehmen</translation>
    </message>
    <message>
        <source>after sign-off</source>
        <translation>nach Freigabe</translation>
    </message>
    <message>
        <source>also</source>
        <translation>auch</translation>
    </message>
    <message>
        <source>and {count} more</source>
        <translation>und {count} weitere</translation>
    </message>
    <message>
        <source>and {count} more, which the checklist shows</source>
        <translation>und {count} weitere, die in der Checkliste stehen</translation>
    </message>
    <message>
        <source>and {count} more; filter the Deals page by the company to see all</source>
        <translation>und {count} weitere; alle zeigt die Seite „Abschlüsse“, nach der Firma gefiltert</translation>
    </message>
    <message>
        <source>and {count} more; the Deals page lists them all</source>
        <translation>und {count} weitere; die Seite „Abschlüsse“ zeigt alle</translation>
    </message>
    <message>
        <source>another version of this one</source>
        <translation>eine andere Fassung dieses Abschlusses</translation>
    </message>
    <message>
        <source>answered</source>
        <translation>beantwortet</translation>
    </message>
    <message>
        <source>as a number, it has lost its leading 0 or +; format the column as text</source>
        <translation>als Zahl hat sie ihre führende 0 oder das + verloren; formatieren Sie die Spalte als Text</translation>
    </message>
    <message>
        <source>as the other side reports it</source>
        <translation>so meldet es die Gegenseite</translation>
    </message>
    <message>
        <source>assign complaints</source>
        <translation>Beschwerden zuweisen</translation>
    </message>
    <message>
        <source>at {depot}</source>
        <translation>in {depot}</translation>
    </message>
    <message>
        <source>attached e-mail</source>
        <translation>angehängte E-Mail</translation>
    </message>
    <message>
        <source>attachment {name} was not read</source>
        <translation>Anhang {name} wurde nicht gelesen</translation>
    </message>
    <message>
        <source>attachment {name}: {message}</source>
        <translation>Anhang {name}: {message}</translation>
    </message>
    <message>
        <source>attempts to influence</source>
        <translation>Einflussversuche</translation>
    </message>
    <message>
        <source>authorised</source>
        <translation>berechtigt</translation>
    </message>
    <message>
        <source>back-office</source>
        <translation>Backoffice</translation>
    </message>
    <message>
        <source>barges</source>
        <translation>Barges</translation>
    </message>
    <message>
        <source>barges fob ARA</source>
        <translation>Barges fob ARA</translation>
    </message>
    <message>
        <source>basic</source>
        <translation>einfach</translation>
    </message>
    <message>
        <source>bid</source>
        <translation>Gebot</translation>
    </message>
    <message>
        <source>bids and offers</source>
        <translation>Gebote und Angebote</translation>
    </message>
    <message>
        <source>both companies</source>
        <translation>beide Firmen</translation>
    </message>
    <message>
        <source>buyer</source>
        <translation>Käufer</translation>
    </message>
    <message>
        <source>by {name}</source>
        <translation>von {name}</translation>
    </message>
    <message>
        <source>by {name}, {moment:%d %b %H:%M}</source>
        <translation>von {name}, {moment:%d %b %H:%M}</translation>
    </message>
    <message>
        <source>calculated</source>
        <translation>errechnet</translation>
    </message>
    <message>
        <source>cancelled</source>
        <translation>storniert</translation>
    </message>
    <message>
        <source>cancelled rows, which are kept and do not count: {rows}</source>
        <translation>stornierte Zeilen, die erhalten bleiben und nicht zählen: {rows}</translation>
    </message>
    <message>
        <source>cargoes</source>
        <translation>Cargoes</translation>
    </message>
    <message>
        <source>carried</source>
        <translation>fortgeschrieben</translation>
    </message>
    <message>
        <source>change</source>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>change accounts</source>
        <translation>Konten ändern</translation>
    </message>
    <message>
        <source>change companies</source>
        <translation>Firmen ändern</translation>
    </message>
    <message>
        <source>change contacts</source>
        <translation>Kontakte ändern</translation>
    </message>
    <message>
        <source>change or confirm taxes and fees</source>
        <translation>Steuern und Abgaben ändern oder bestätigen</translation>
    </message>
    <message>
        <source>change taxes and fees</source>
        <translation>Steuern und Abgaben ändern</translation>
    </message>
    <message>
        <source>change the calendar</source>
        <translation>den Kalender ändern</translation>
    </message>
    <message>
        <source>change their password</source>
        <translation>ihr Passwort ändern</translation>
    </message>
    <message>
        <source>channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>cif Hamburg</source>
        <translation>cif Hamburg</translation>
    </message>
    <message>
        <source>cif Lavera/Genoa</source>
        <translation>cif Lavera/Genua</translation>
    </message>
    <message>
        <source>cif Le Havre</source>
        <translation>cif Le Havre</translation>
    </message>
    <message>
        <source>cif Milazzo</source>
        <translation>cif Milazzo</translation>
    </message>
    <message>
        <source>cif Rotterdam</source>
        <translation>cif Rotterdam</translation>
    </message>
    <message>
        <source>cif Rotterdam/Thames Estuary</source>
        <translation>cif Rotterdam/Themsemündung</translation>
    </message>
    <message>
        <source>cif Thames Estuary</source>
        <translation>cif Themsemündung</translation>
    </message>
    <message>
        <source>cif southern UK</source>
        <translation>cif Südengland</translation>
    </message>
    <message>
        <source>clear warnings</source>
        <translation>Warnungen quittieren</translation>
    </message>
    <message>
        <source>closed</source>
        <translation>gesperrt</translation>
    </message>
    <message>
        <source>column {title}</source>
        <translation>Spalte {title}</translation>
    </message>
    <message>
        <source>column {title} (cell {cell})</source>
        <translation>Spalte {title} (Zelle {cell})</translation>
    </message>
    <message>
        <source>column {title} has a second unit, {unit}</source>
        <translation>Spalte {title} hat eine zweite Einheit, {unit}</translation>
    </message>
    <message>
        <source>column {title} is not known; did you mean “{meant}”?</source>
        <translation>Spalte {title} ist unbekannt; meinten Sie „{meant}“?</translation>
    </message>
    <message>
        <source>column {title}: {remark} is not UTC or German time</source>
        <translation>Spalte {title}: {remark} ist weder UTC noch deutsche Zeit</translation>
    </message>
    <message>
        <source>column “{name}” (not in the header)</source>
        <translation>Spalte „{name}“ (nicht in der Kopfzeile)</translation>
    </message>
    <message>
        <source>columns {one} and {other} both give the {name}</source>
        <translation>die Spalten {one} und {other} enthalten beide „{name}“</translation>
    </message>
    <message>
        <source>companies</source>
        <translation>Firmen</translation>
    </message>
    <message>
        <source>companies: {count}</source>
        <translation>Firmen: {count}</translation>
    </message>
    <message>
        <source>confirm rates</source>
        <translation>Sätze bestätigen</translation>
    </message>
    <message>
        <source>consensus</source>
        <translation>Konsens</translation>
    </message>
    <message>
        <source>contact</source>
        <translation>Kontakt</translation>
    </message>
    <message>
        <source>contacts</source>
        <translation>Kontakte</translation>
    </message>
    <message>
        <source>containment</source>
        <translation>Tankraummangel</translation>
    </message>
    <message>
        <source>continued</source>
        <translation>Fortsetzung</translation>
    </message>
    <message>
        <source>contract</source>
        <translation>Vertrag</translation>
    </message>
    <message>
        <source>correct a Prisma that has been released</source>
        <translation>ein veröffentlichtes Prisma korrigieren</translation>
    </message>
    <message>
        <source>correct a stamp that has been released</source>
        <translation>einen veröffentlichten Stand korrigieren</translation>
    </message>
    <message>
        <source>countersign</source>
        <translation>gegenzeichnen</translation>
    </message>
    <message>
        <source>countersigned by {name}</source>
        <translation>gegengezeichnet von {name}</translation>
    </message>
    <message>
        <source>create the publishing key</source>
        <translation>den Siegelschlüssel erzeugen</translation>
    </message>
    <message>
        <source>credit</source>
        <translation>Bonität</translation>
    </message>
    <message>
        <source>curves.{name} has a differential, so forward.futures must name a curve</source>
        <translation>curves.{name} hat ein differential, daher muss forward.futures eine Kurve nennen</translation>
    </message>
    <message>
        <source>curves.{name} needs a prompt</source>
        <translation>curves.{name} braucht einen prompt</translation>
    </message>
    <message>
        <source>curves.{name} needs a reference among the curves</source>
        <translation>curves.{name} braucht als reference eine der Kurven</translation>
    </message>
    <message>
        <source>daily.fields needs low, high, and vdip or mid</source>
        <translation>daily.fields braucht low, high und vdip oder mid</translation>
    </message>
    <message>
        <source>daily.range = &quot;extremes&quot; takes deals only and has no mid</source>
        <translation>daily.range = &quot;extremes&quot; wertet nur Abschlüsse und hat kein mid</translation>
    </message>
    <message>
        <source>dates and prices</source>
        <translation>Tage und Preise</translation>
    </message>
    <message>
        <source>days</source>
        <translation>Tage</translation>
    </message>
    <message>
        <source>days before {year}, skipped: {count}</source>
        <translation>Tage vor {year}, übersprungen: {count}</translation>
    </message>
    <message>
        <source>days that are not publication days, skipped: {count}</source>
        <translation>übersprungene Tage, die keine Notierungstage sind: {count}</translation>
    </message>
    <message>
        <source>days with no price, skipped: {count}</source>
        <translation>übersprungene Tage ohne Preis: {count}</translation>
    </message>
    <message>
        <source>deal</source>
        <translation>Abschluss</translation>
    </message>
    <message>
        <source>deal reference</source>
        <translation>Belegnummer</translation>
    </message>
    <message>
        <source>deal, bid or offer</source>
        <translation>Abschluss, Gebot oder Angebot</translation>
    </message>
    <message>
        <source>deals</source>
        <translation>Abschlüsse</translation>
    </message>
    <message>
        <source>deals across it are excluded ({editor})</source>
        <translation>Abschlüsse darüber hinweg sind ausgeschlossen ({editor})</translation>
    </message>
    <message>
        <source>deals across it count ({editor})</source>
        <translation>Abschlüsse darüber hinweg zählen ({editor})</translation>
    </message>
    <message>
        <source>decide on a tax step</source>
        <translation>über eine Steuerstufe entscheiden</translation>
    </message>
    <message>
        <source>delivered</source>
        <translation>frei Haus</translation>
    </message>
    <message>
        <source>delivered on board Antwerp</source>
        <translation>an Bord geliefert, Antwerpen</translation>
    </message>
    <message>
        <source>delivered on board Rotterdam</source>
        <translation>an Bord geliefert, Rotterdam</translation>
    </message>
    <message>
        <source>demurrage</source>
        <translation>Liegegeld</translation>
    </message>
    <message>
        <source>differential</source>
        <translation>Differenz</translation>
    </message>
    <message>
        <source>distressed delivery</source>
        <translation>Notlieferung</translation>
    </message>
    <message>
        <source>does this row take back the deal in row {number}?</source>
        <translation>nimmt diese Zeile den Abschluss in Zeile {number} zurück?</translation>
    </message>
    <message>
        <source>drop a correction</source>
        <translation>eine Korrektur verwerfen</translation>
    </message>
    <message>
        <source>drop someone else&apos;s correction</source>
        <translation>fremde Korrekturen verwerfen</translation>
    </message>
    <message>
        <source>each price is taken for its day&apos;s front month, which rolls as expiry day starts</source>
        <translation>jeder Preis gilt für den Frontmonat seines Tages, der mit Beginn des Verfallstags wechselt</translation>
    </message>
    <message>
        <source>earlier prices</source>
        <translation>frühere Preise</translation>
    </message>
    <message>
        <source>editor</source>
        <translation>Redakteur</translation>
    </message>
    <message>
        <source>email</source>
        <translation>E-Mail</translation>
    </message>
    <message>
        <source>empty</source>
        <translation>leer</translation>
    </message>
    <message>
        <source>energy tax</source>
        <translation>Energiesteuer</translation>
    </message>
    <message>
        <source>energy tax {tax}</source>
        <translation>Energiesteuer {tax}</translation>
    </message>
    <message>
        <source>energy tax {tax} − IWO levy {levy}</source>
        <translation>Energiesteuer {tax} − IWO-Beitrag {levy}</translation>
    </message>
    <message>
        <source>enter reports</source>
        <translation>Meldungen erfassen</translation>
    </message>
    <message>
        <source>erased</source>
        <translation>gelöscht</translation>
    </message>
    <message>
        <source>error rate {share}</source>
        <translation>Fehlerquote {share}</translation>
    </message>
    <message>
        <source>escalate</source>
        <translation>eskalieren</translation>
    </message>
    <message>
        <source>every row has its own “{field}”, so the one given was not used</source>
        <translation>„{field}“ steht in jeder Zeile, die Vorgabe wurde daher nicht verwendet</translation>
    </message>
    <message>
        <source>exchange rates</source>
        <translation>Wechselkurse</translation>
    </message>
    <message>
        <source>excluded</source>
        <translation>ausgeschlossen</translation>
    </message>
    <message>
        <source>exclusive</source>
        <translation>exklusiv</translation>
    </message>
    <message>
        <source>export the audit workbook</source>
        <translation>die Revisionsmappe exportieren</translation>
    </message>
    <message>
        <source>fallback</source>
        <translation>Ersatzregel</translation>
    </message>
    <message>
        <source>fca</source>
        <translation>fca</translation>
    </message>
    <message>
        <source>fca or delivered</source>
        <translation>fca oder frei Haus</translation>
    </message>
    <message>
        <source>files are nested more than {limit} deep</source>
        <translation>Dateien sind mehr als {limit}-fach verschachtelt</translation>
    </message>
    <message>
        <source>flags</source>
        <translation>Vermerke</translation>
    </message>
    <message>
        <source>fob ARA</source>
        <translation>fob ARA</translation>
    </message>
    <message>
        <source>fob ARA/Flushing/Ghent</source>
        <translation>fob ARA/Vlissingen/Gent</translation>
    </message>
    <message>
        <source>fob Italian Isles</source>
        <translation>fob italienische Inseln</translation>
    </message>
    <message>
        <source>fob Rotterdam</source>
        <translation>fob Rotterdam</translation>
    </message>
    <message>
        <source>fob Rotterdam/Antwerp</source>
        <translation>fob Rotterdam/Antwerpen</translation>
    </message>
    <message>
        <source>fob Tuapse/Novorossiysk</source>
        <translation>fob Tuapse/Noworossijsk</translation>
    </message>
    <message>
        <source>fob UK east coast</source>
        <translation>fob britische Ostküste</translation>
    </message>
    <message>
        <source>fob barges</source>
        <translation>fob Barges</translation>
    </message>
    <message>
        <source>fob northwest Europe</source>
        <translation>fob Nordwesteuropa</translation>
    </message>
    <message>
        <source>fob west Mediterranean</source>
        <translation>fob westliches Mittelmeer</translation>
    </message>
    <message>
        <source>for a bid</source>
        <translation>für ein Gebot</translation>
    </message>
    <message>
        <source>for an offer</source>
        <translation>für ein Angebot</translation>
    </message>
    <message>
        <source>for tax at loading</source>
        <translation>für die Steuer bei Verladung</translation>
    </message>
    <message>
        <source>for the loading dates</source>
        <translation>für die Ladedaten</translation>
    </message>
    <message>
        <source>for this seller today</source>
        <translation>für diesen Verkäufer heute</translation>
    </message>
    <message>
        <source>formula</source>
        <translation>Formel</translation>
    </message>
    <message>
        <source>freight per km</source>
        <translation>Fracht je km</translation>
    </message>
    <message>
        <source>from a spread</source>
        <translation>aus einem Spread</translation>
    </message>
    <message>
        <source>from earlier published prices</source>
        <translation>aus früher veröffentlichten Preisen</translation>
    </message>
    <message>
        <source>from {time:%H:%M}</source>
        <translation>ab {time:%H:%M}</translation>
    </message>
    <message>
        <source>gasoil $/t, Brent $/bbl, move €/100l</source>
        <translation>Gasöl $/t, Brent $/bbl, Bewegung €/100l</translation>
    </message>
    <message>
        <source>give a price or a differential, not both</source>
        <translation>bitte Preis oder Differenz angeben, nicht beides</translation>
    </message>
    <message>
        <source>give up a delivery</source>
        <translation>eine Zustellung aufgeben</translation>
    </message>
    <message>
        <source>group</source>
        <translation>Konzern</translation>
    </message>
    <message>
        <source>hel, dk, e5, e10 or 98</source>
        <translation>hel, dk, e5, e10 oder 98</translation>
    </message>
    <message>
        <source>hidden or filtered rows: {count}. Did the sender mean them?</source>
        <translation>ausgeblendete oder gefilterte Zeilen: {count}. Hat der Absender sie gemeint?</translation>
    </message>
    <message>
        <source>high</source>
        <translation>Hoch</translation>
    </message>
    <message>
        <source>high premium</source>
        <translation>Aufschlag Hoch</translation>
    </message>
    <message>
        <source>ignored column {name}</source>
        <translation>Spalte {name} ignoriert</translation>
    </message>
    <message>
        <source>ignored columns {names}</source>
        <translation>Spalten {names} ignoriert</translation>
    </message>
    <message>
        <source>import files</source>
        <translation>Dateien importieren</translation>
    </message>
    <message>
        <source>imported</source>
        <translation>importiert</translation>
    </message>
    <message>
        <source>in this market</source>
        <translation>in diesem Markt</translation>
    </message>
    <message>
        <source>in this product today</source>
        <translation>heute in diesem Produkt</translation>
    </message>
    <message>
        <source>include or exclude deals</source>
        <translation>Abschlüsse einbeziehen oder ausschließen</translation>
    </message>
    <message>
        <source>included</source>
        <translation>einbezogen</translation>
    </message>
    <message>
        <source>inputs</source>
        <comment>what entered a price</comment>
        <translation>Meldungen</translation>
    </message>
    <message>
        <source>it carries the figures of {day}, version {version}.</source>
        <translation>Die Datei enthält die Werte vom {day}, Version {version}.</translation>
    </message>
    <message>
        <source>it carries the signature of {day}, version {version}.</source>
        <translation>Die Datei trägt die Signatur vom {day}, Version {version}.</translation>
    </message>
    <message>
        <source>it has no header</source>
        <translation>die Kopfzeile fehlt</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>Es ist ein Ordner</translation>
    </message>
    <message>
        <source>it is hidden, but has rows; show it to have them read, or delete it</source>
        <translation>es ist ausgeblendet, hat aber Zeilen; blenden Sie es zum Einlesen ein, oder löschen Sie es</translation>
    </message>
    <message>
        <source>it is not an ordinary file</source>
        <translation>Es ist keine gewöhnliche Datei</translation>
    </message>
    <message>
        <source>it is {title}, version {version}.</source>
        <translation>dies ist {title}, Version {version}.</translation>
    </message>
    <message>
        <source>its arrival is the time of receipt, and not what its rows say</source>
        <translation>als Meldezeit gilt der Eingang, nicht die Angabe in den Zeilen</translation>
    </message>
    <message>
        <source>its figures or words are not those signed or released as {title}, version {version}.</source>
        <translation>Werte oder Texte weichen vom Original ab ({title}, Version {version}).</translation>
    </message>
    <message>
        <source>its own shape of {day:%d %b}</source>
        <translation>der eigene Verlauf vom {day:%d %b}</translation>
    </message>
    <message>
        <source>its rows name other sources than the sender: {names}</source>
        <translation>die Zeilen nennen andere Melder als den Absender: {names}</translation>
    </message>
    <message>
        <source>judgement</source>
        <translation>Einschätzung</translation>
    </message>
    <message>
        <source>key market inputs</source>
        <translation>Marktdaten erfassen</translation>
    </message>
    <message>
        <source>keyed offline and sent later</source>
        <translation>offline erfasst und nachgesendet</translation>
    </message>
    <message>
        <source>kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>late trading</source>
        <translation>später Handel</translation>
    </message>
    <message>
        <source>let offers in</source>
        <translation>Angebote einbeziehen</translation>
    </message>
    <message>
        <source>line {line}</source>
        <translation>Zeile {line}</translation>
    </message>
    <message>
        <source>line {line} gives the columns&apos; units</source>
        <translation>Zeile {line} nennt die Einheiten der Spalten</translation>
    </message>
    <message>
        <source>line {line} has a cell longer than {limit:,} characters, or a quote that is never closed</source>
        <translation>Zeile {line} hat eine Zelle mit mehr als {limit:,} Zeichen oder ein nicht geschlossenes Anführungszeichen</translation>
    </message>
    <message>
        <source>line {line} has a stray or unclosed quote (&quot;)</source>
        <translation>Zeile {line} hat ein überzähliges oder nicht geschlossenes Anführungszeichen (&quot;)</translation>
    </message>
    <message>
        <source>line {line} has more than {limit:,} columns</source>
        <translation>Zeile {line} hat mehr als {limit:,} Spalten</translation>
    </message>
    <message>
        <source>line {line} is a total and was skipped</source>
        <translation>Zeile {line} ist eine Summe und wurde übersprungen</translation>
    </message>
    <message>
        <source>line {line} is no data and was skipped: {text}</source>
        <translation>Zeile {line} enthält keine Daten und wurde übersprungen: {text}</translation>
    </message>
    <message>
        <source>line {line} is split into cells, but the header is not; send the CSV file itself</source>
        <translation>Zeile {line} ist in Zellen geteilt, die Kopfzeile aber nicht; senden Sie die CSV-Datei selbst</translation>
    </message>
    <message>
        <source>line {line} lacks its closing bar; is it cut off?</source>
        <translation>Zeile {line} fehlt der schließende Strich; ist sie abgeschnitten?</translation>
    </message>
    <message>
        <source>line {line} looks like data, but is above the header on line {header}; move the header to the top</source>
        <translation>Zeile {line} sieht aus wie Daten, steht aber über der Kopfzeile in Zeile {header}; setzen Sie die Kopfzeile nach oben</translation>
    </message>
    <message>
        <source>line {line} repeats the header and was skipped</source>
        <translation>Zeile {line} wiederholt die Kopfzeile und wurde übersprungen</translation>
    </message>
    <message>
        <source>line {line} was taken as the header; if it is data, put titles above it</source>
        <translation>Zeile {line} wurde als Kopfzeile gelesen; sind es Daten, setzen Sie Titel darüber</translation>
    </message>
    <message>
        <source>line {line}: {lack}</source>
        <translation>Zeile {line}: {lack}</translation>
    </message>
    <message>
        <source>litres keyed for m³</source>
        <translation>Liter statt m³</translation>
    </message>
    <message>
        <source>load earlier prices</source>
        <translation>frühere Preise laden</translation>
    </message>
    <message>
        <source>loading</source>
        <translation>Ladung</translation>
    </message>
    <message>
        <source>loading ends ({day}) before it starts</source>
        <translation>die Ladung endet ({day}), bevor sie beginnt</translation>
    </message>
    <message>
        <source>loading from</source>
        <translation>Ladung von</translation>
    </message>
    <message>
        <source>loading to</source>
        <translation>Ladung bis</translation>
    </message>
    <message>
        <source>loading_days is missing, or zero</source>
        <translation>loading_days fehlt oder ist null</translation>
    </message>
    <message>
        <source>location</source>
        <translation>Ladeort</translation>
    </message>
    <message>
        <source>log complaints</source>
        <translation>Beschwerden erfassen</translation>
    </message>
    <message>
        <source>low</source>
        <translation>Tief</translation>
    </message>
    <message>
        <source>low premium</source>
        <translation>Aufschlag Tief</translation>
    </message>
    <message>
        <source>make announcements</source>
        <translation>Bekanntmachungen verfassen</translation>
    </message>
    <message>
        <source>mark markets as not assessed</source>
        <translation>Märkte als nicht notiert kennzeichnen</translation>
    </message>
    <message>
        <source>market inputs</source>
        <translation>Marktdaten</translation>
    </message>
    <message>
        <source>market inputs: {count}</source>
        <translation>Marktdaten: {count}</translation>
    </message>
    <message>
        <source>median time to answer {time}</source>
        <translation>Antwortzeit im Median {time}</translation>
    </message>
    <message>
        <source>merge companies</source>
        <translation>Firmen zusammenführen</translation>
    </message>
    <message>
        <source>messenger</source>
        <translation>Messenger</translation>
    </message>
    <message>
        <source>mid</source>
        <translation>Mitte</translation>
    </message>
    <message>
        <source>month to date</source>
        <translation>laufender Monat</translation>
    </message>
    <message>
        <source>m³ a truck</source>
        <translation>m³ je Tkw</translation>
    </message>
    <message>
        <source>n/a</source>
        <translation>n. n.</translation>
    </message>
    <message>
        <source>n/a = not assessed.</source>
        <translation>n. n. = nicht notiert.</translation>
    </message>
    <message>
        <source>narrow an assessment to late trading</source>
        <translation>eine Notierung auf den späten Handel beschränken</translation>
    </message>
    <message>
        <source>new address</source>
        <translation>neue Adresse</translation>
    </message>
    <message>
        <source>new contacts may submit, unless a column “authorised” says no</source>
        <translation>neue Kontakte dürfen melden, außer eine Spalte „berechtigt“ sagt nein</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>no figure</source>
        <translation>kein Wert</translation>
    </message>
    <message>
        <source>no header was found; a file of {what} needs the columns {needed}</source>
        <translation>keine Kopfzeile gefunden; eine Datei für {what} braucht die Spalten {needed}</translation>
    </message>
    <message>
        <source>no table was found in the e-mail or its attachments</source>
        <translation>weder die E-Mail noch ihre Anhänge enthalten eine Tabelle</translation>
    </message>
    <message>
        <source>no volume</source>
        <translation>ohne Menge</translation>
    </message>
    <message>
        <source>none</source>
        <translation>kein Wert</translation>
    </message>
    <message>
        <source>northwest Europe</source>
        <translation>Nordwesteuropa</translation>
    </message>
    <message>
        <source>not assessed</source>
        <translation>nicht notiert</translation>
    </message>
    <message>
        <source>not authorised</source>
        <translation>nicht berechtigt</translation>
    </message>
    <message>
        <source>not decided, so deals across it count, with a warning</source>
        <translation>nicht entschieden, daher zählen Abschlüsse darüber hinweg, mit Warnung</translation>
    </message>
    <message>
        <source>not given</source>
        <translation>keine Angabe</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>not reached</source>
        <translation>nicht erreicht</translation>
    </message>
    <message>
        <source>not repeatable</source>
        <translation>nicht wiederholbar</translation>
    </message>
    <message>
        <source>note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>note an attempt to influence</source>
        <translation>einen Einflussversuch vermerken</translation>
    </message>
    <message>
        <source>note calls</source>
        <translation>Anrufe vermerken</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nichts</translation>
    </message>
    <message>
        <source>nothing to report</source>
        <translation>nichts zu melden</translation>
    </message>
    <message>
        <source>number</source>
        <translation>Nummer</translation>
    </message>
    <message>
        <source>off spec</source>
        <translation>außer Norm</translation>
    </message>
    <message>
        <source>offer</source>
        <translation>Angebot</translation>
    </message>
    <message>
        <source>offers</source>
        <translation>Angebote</translation>
    </message>
    <message>
        <source>on time {share}</source>
        <translation>pünktlich {share}</translation>
    </message>
    <message>
        <source>only {allowed} can be given as a differential</source>
        <translation>nur {allowed} lassen sich als Differenz angeben</translation>
    </message>
    <message>
        <source>open</source>
        <comment>a loading date</comment>
        <translation>offen</translation>
    </message>
    <message>
        <source>open a correction</source>
        <translation>eine Korrektur eröffnen</translation>
    </message>
    <message>
        <source>other prices of this product today ({count})</source>
        <translation>andere Preise dieses Produkts heute ({count})</translation>
    </message>
    <message>
        <source>over the last {days} days</source>
        <translation>in den letzten {days} Tagen</translation>
    </message>
    <message>
        <source>page {number}</source>
        <translation>Seite {number}</translation>
    </message>
    <message>
        <source>per MWh</source>
        <translation>je MWh</translation>
    </message>
    <message>
        <source>per euro</source>
        <translation>je Euro</translation>
    </message>
    <message>
        <source>per kg</source>
        <translation>je kg</translation>
    </message>
    <message>
        <source>period</source>
        <translation>Periode</translation>
    </message>
    <message>
        <source>phone</source>
        <translation>Telefon</translation>
    </message>
    <message>
        <source>phone, email, messenger, back-office or platform</source>
        <translation>Telefon, E-Mail, Messenger, Backoffice oder Plattform</translation>
    </message>
    <message>
        <source>platform</source>
        <translation>Plattform</translation>
    </message>
    <message>
        <source>premium</source>
        <translation>Aufschlag</translation>
    </message>
    <message>
        <source>price</source>
        <translation>Preis</translation>
    </message>
    <message>
        <source>price set</source>
        <translation>Preis gesetzt</translation>
    </message>
    <message>
        <source>price with CO2</source>
        <translation>Preis mit CO2</translation>
    </message>
    <message>
        <source>product</source>
        <translation>Produkt</translation>
    </message>
    <message>
        <source>products.{product} has shipped taxes, so it takes no taxed_as</source>
        <translation>products.{product} hat mitgelieferte Steuern und nimmt daher kein taxed_as</translation>
    </message>
    <message>
        <source>products.{product} is new to the desk, so it needs a density</source>
        <translation>products.{product} ist neu und braucht daher eine Dichte</translation>
    </message>
    <message>
        <source>products.{product} needs a [look_back] section</source>
        <translation>products.{product} braucht einen Abschnitt [look_back]</translation>
    </message>
    <message>
        <source>products.{product} needs a level_volume</source>
        <translation>products.{product} braucht level_volume</translation>
    </message>
    <message>
        <source>products.{product}.taxes must be numbers of zero or more</source>
        <translation>products.{product}.taxes müssen Zahlen ab null sein</translation>
    </message>
    <message>
        <source>products.{product}: an id has only small letters, digits and hyphens</source>
        <translation>products.{product}: eine Kennung hat nur Kleinbuchstaben, Ziffern und Bindestriche</translation>
    </message>
    <message>
        <source>products.{product}: it has no base product, so its method must be outright</source>
        <translation>products.{product}: ohne Basisprodukt muss method outright sein</translation>
    </message>
    <message>
        <source>products.{product}: its base, {base}, must be assessed outright</source>
        <translation>products.{product}: das Basisprodukt {base} muss outright notiert werden</translation>
    </message>
    <message>
        <source>publish</source>
        <translation>versenden</translation>
    </message>
    <message>
        <source>put queries</source>
        <translation>Rückfragen stellen</translation>
    </message>
    <message>
        <source>queries unanswered</source>
        <translation>offene Rückfragen</translation>
    </message>
    <message>
        <source>quota</source>
        <translation>Quote</translation>
    </message>
    <message>
        <source>quoted</source>
        <translation>quotiert</translation>
    </message>
    <message>
        <source>rate</source>
        <translation>Satz</translation>
    </message>
    <message>
        <source>read 1 row from sheet {name}</source>
        <translation>1 Zeile aus Blatt {name} gelesen</translation>
    </message>
    <message>
        <source>read as {name} text</source>
        <translation>als {name}-Text gelesen</translation>
    </message>
    <message>
        <source>read like the last such file</source>
        <translation>gelesen wie die letzte solche Datei</translation>
    </message>
    <message>
        <source>read like the last such file from {source}</source>
        <translation>gelesen wie die letzte solche Datei von {source}</translation>
    </message>
    <message>
        <source>read the journal</source>
        <translation>das Journal lesen</translation>
    </message>
    <message>
        <source>read {count} rows from sheet {name}</source>
        <translation>{count} Zeilen aus Blatt {name} gelesen</translation>
    </message>
    <message>
        <source>record a change without a correction</source>
        <translation>eine Änderung ohne Korrektur festhalten</translation>
    </message>
    <message>
        <source>record answers</source>
        <translation>Antworten festhalten</translation>
    </message>
    <message>
        <source>record findings</source>
        <translation>Befunde festhalten</translation>
    </message>
    <message>
        <source>record the outcome of complaints</source>
        <translation>das Ergebnis von Beschwerden festhalten</translation>
    </message>
    <message>
        <source>redo</source>
        <translation>Schritte wiederholen</translation>
    </message>
    <message>
        <source>regions (add a new place under [locations])</source>
        <translation>regions (neue Orte gehören unter [locations])</translation>
    </message>
    <message>
        <source>regions: {p} is listed twice</source>
        <translation>regions: {p} ist doppelt aufgeführt</translation>
    </message>
    <message>
        <source>regions: “{national}” is kept for national figures</source>
        <translation>regions: „{national}“ ist bundesweiten Werten vorbehalten</translation>
    </message>
    <message>
        <source>release a Prisma</source>
        <translation>ein Prisma veröffentlichen</translation>
    </message>
    <message>
        <source>release an intraday stamp</source>
        <translation>einen Intraday-Stand veröffentlichen</translation>
    </message>
    <message>
        <source>remove a subscriber</source>
        <translation>einen Abonnenten entfernen</translation>
    </message>
    <message>
        <source>replay a rulebook</source>
        <translation>ein Regelwerk durchrechnen</translation>
    </message>
    <message>
        <source>reported at</source>
        <translation>Eingang</translation>
    </message>
    <message>
        <source>reporter</source>
        <translation>Reporter</translation>
    </message>
    <message>
        <source>reports</source>
        <translation>Meldungen</translation>
    </message>
    <message>
        <source>reports: {count}</source>
        <translation>Meldungen: {count}</translation>
    </message>
    <message>
        <source>reset passwords</source>
        <translation>Passwörter zurücksetzen</translation>
    </message>
    <message>
        <source>restore reports</source>
        <translation>Meldungen wiederherstellen</translation>
    </message>
    <message>
        <source>retail mix</source>
        <translation>Tankstellenmix</translation>
    </message>
    <message>
        <source>retract a note of an attempt to influence</source>
        <translation>den Vermerk eines Einflussversuchs zurücknehmen</translation>
    </message>
    <message>
        <source>rhine.differentials: {destination} leads back to itself</source>
        <translation>rhine.differentials: {destination} führt auf sich selbst zurück</translation>
    </message>
    <message>
        <source>row {number} was left out: it is not assessed, and {cause}</source>
        <translation>Zeile {number} wurde weggelassen: Sie wird nicht notiert, und {cause}</translation>
    </message>
    <message>
        <source>rows left out as answered: {count}</source>
        <translation>wie beantwortet weggelassene Zeilen: {count}</translation>
    </message>
    <message>
        <source>rows left out by hand: {count}</source>
        <translation>von Hand weggelassene Zeilen: {count}</translation>
    </message>
    <message>
        <source>rows that are also on sheet {name}: {count}. Are they further deals?</source>
        <translation>Zeilen, die auch auf Blatt {name} stehen: {count}. Sind es weitere Abschlüsse?</translation>
    </message>
    <message>
        <source>say what the premium of {name} is over</source>
        <translation>geben Sie an, worauf sich der Aufschlag von {name} bezieht</translation>
    </message>
    <message>
        <source>say whose period that is, as in Ice gasoil Apr26; a time spread is Mar26/Apr26</source>
        <translation>geben Sie an, wessen Periode das ist, etwa Ice gasoil Apr26; ein Zeitspread ist Mar26/Apr26</translation>
    </message>
    <message>
        <source>scheduling</source>
        <translation>Disposition</translation>
    </message>
    <message>
        <source>see contacts</source>
        <translation>Kontakte sehen</translation>
    </message>
    <message>
        <source>see reports</source>
        <translation>Meldungen sehen</translation>
    </message>
    <message>
        <source>see sources</source>
        <translation>Melder sehen</translation>
    </message>
    <message>
        <source>see the deliveries</source>
        <translation>die Zustellungen sehen</translation>
    </message>
    <message>
        <source>see the subscribers</source>
        <translation>die Abonnenten sehen</translation>
    </message>
    <message>
        <source>see unsigned figures</source>
        <translation>nicht freigegebene Werte sehen</translation>
    </message>
    <message>
        <source>seller</source>
        <translation>Verkäufer</translation>
    </message>
    <message>
        <source>send a day back</source>
        <translation>einen Tag zurückgeben</translation>
    </message>
    <message>
        <source>series.{name} is in {unit}, but {other} in {other_unit}</source>
        <translation>series.{name} steht in {unit}, {other} aber in {other_unit}</translation>
    </message>
    <message>
        <source>series.{name} is {method}, and so has no base</source>
        <translation>series.{name} ist {method} und hat daher keine base</translation>
    </message>
    <message>
        <source>series.{name} needs a base</source>
        <translation>series.{name} braucht eine base</translation>
    </message>
    <message>
        <source>series.{name} needs a base among the series, and a freight from [freight]</source>
        <translation>series.{name} braucht als base eine der Reihen und als freight einen Eintrag aus [freight]</translation>
    </message>
    <message>
        <source>series.{name}.hours needs pairs of a time and a later one</source>
        <translation>series.{name}.hours braucht Paare aus einer Uhrzeit und einer späteren</translation>
    </message>
    <message>
        <source>series.{name}: its size or window ends before it starts</source>
        <translation>series.{name}: size oder window endet vor dem Anfang</translation>
    </message>
    <message>
        <source>series.{name}: {base} is not priced in {unit}</source>
        <translation>series.{name}: {base} notiert nicht in {unit}</translation>
    </message>
    <message>
        <source>series.{name}: “{other}” is not a physical series of this rulebook</source>
        <translation>series.{name}: „{other}“ ist keine physische Reihe dieses Regelwerks</translation>
    </message>
    <message>
        <source>set the inbox up</source>
        <translation>den Eingang einrichten</translation>
    </message>
    <message>
        <source>set the mail server</source>
        <translation>den Mailserver einrichten</translation>
    </message>
    <message>
        <source>set the publisher</source>
        <translation>den Herausgeber festlegen</translation>
    </message>
    <message>
        <source>set up a subscriber</source>
        <translation>einen Abonnenten einrichten</translation>
    </message>
    <message>
        <source>settle cases</source>
        <translation>Fälle entscheiden</translation>
    </message>
    <message>
        <source>shaped</source>
        <translation>abgeleitet</translation>
    </message>
    <message>
        <source>sheet {name}</source>
        <translation>Blatt {name}</translation>
    </message>
    <message>
        <source>sheet {name} was not read as {what}: {lack}</source>
        <translation>Blatt {name} wurde nicht als {what} gelesen: {lack}</translation>
    </message>
    <message>
        <source>sheet {name}: {message}</source>
        <translation>Blatt {name}: {message}</translation>
    </message>
    <message>
        <source>sheet {sheet} has more than {limit:,} rows or {cells:,} cells; delete stray cells, or split it</source>
        <translation>Blatt {sheet} hat mehr als {limit:,} Zeilen oder {cells:,} Zellen; löschen Sie verirrte Zellen oder teilen Sie es</translation>
    </message>
    <message>
        <source>sheet {sheet} has stray cells far right of its table, such as {cell}; delete them</source>
        <translation>Blatt {sheet} hat verirrte Zellen weit rechts der Tabelle, etwa {cell}; löschen Sie sie</translation>
    </message>
    <message>
        <source>shipment</source>
        <translation>Sendung</translation>
    </message>
    <message>
        <source>sign a day off</source>
        <translation>einen Tag freigeben</translation>
    </message>
    <message>
        <source>skipped 1 repeated value</source>
        <translation>1 doppelter Wert übersprungen</translation>
    </message>
    <message>
        <source>skipped 1 row of other tables: {tables}</source>
        <translation>1 Zeile anderer Tabellen übersprungen: {tables}</translation>
    </message>
    <message>
        <source>skipped {count} repeated values</source>
        <translation>{count} doppelte Werte übersprungen</translation>
    </message>
    <message>
        <source>skipped {count} rows of other tables: {tables}</source>
        <translation>{count} Zeilen anderer Tabellen übersprungen: {tables}</translation>
    </message>
    <message>
        <source>smtp://user@server for STARTTLS on port 587, or smtps://user@server for TLS on port 465.</source>
        <translation>smtp://benutzer@server für STARTTLS auf Port 587, oder smtps://benutzer@server für TLS auf Port 465.</translation>
    </message>
    <message>
        <source>some rows are marked, and this one is not. What holds for those?</source>
        <translation>einige Zeilen sind markiert, diese nicht. Was gilt für jene?</translation>
    </message>
    <message>
        <source>source</source>
        <translation>Melder</translation>
    </message>
    <message>
        <source>sources</source>
        <translation>Melder</translation>
    </message>
    <message>
        <source>spot</source>
        <translation>Spot</translation>
    </message>
    <message>
        <source>spot, term, formula or exclusive</source>
        <translation>Spot, Kontrakt, Formel oder exklusiv</translation>
    </message>
    <message>
        <source>still to ring</source>
        <translation>noch anzurufen</translation>
    </message>
    <message>
        <source>straight lines between its quotes</source>
        <translation>die lineare Verbindung der Quotierungen</translation>
    </message>
    <message>
        <source>strict</source>
        <translation>streng</translation>
    </message>
    <message>
        <source>submit a day</source>
        <translation>einen Tag vorlegen</translation>
    </message>
    <message>
        <source>switch strict controls</source>
        <translation>die strengen Kontrollen umschalten</translation>
    </message>
    <message>
        <source>switch strict controls off</source>
        <translation>die strengen Kontrollen ausschalten</translation>
    </message>
    <message>
        <source>take a submission over</source>
        <translation>eine Vorlage übernehmen</translation>
    </message>
    <message>
        <source>term</source>
        <translation>Kontrakt</translation>
    </message>
    <message>
        <source>terms</source>
        <translation>Parität</translation>
    </message>
    <message>
        <source>text of the e-mail</source>
        <translation>Text der E-Mail</translation>
    </message>
    <message>
        <source>that base has no periods</source>
        <translation>diese Basis hat keine Perioden</translation>
    </message>
    <message>
        <source>the XML is damaged or cut off: {reason}</source>
        <translation>das XML ist beschädigt oder abgeschnitten: {reason}</translation>
    </message>
    <message>
        <source>the amount is negative. What holds for such rows?</source>
        <translation>der Betrag ist negativ. Was gilt für solche Zeilen?</translation>
    </message>
    <message>
        <source>the answer</source>
        <translation>die Antwort</translation>
    </message>
    <message>
        <source>the basis is that of the series, so give no location</source>
        <translation>es gilt die Basis der Reihe, daher bitte keinen Ladeort angeben</translation>
    </message>
    <message>
        <source>the card that begins on line {line} is damaged or cut off</source>
        <translation>die Karte ab Zeile {line} ist beschädigt oder abgeschnitten</translation>
    </message>
    <message>
        <source>the cell holds a formula with no stored result; open the file in a spreadsheet and save it again</source>
        <translation>die Zelle enthält eine Formel ohne gespeichertes Ergebnis; öffnen Sie die Datei in einer Tabellenkalkulation und speichern Sie sie erneut</translation>
    </message>
    <message>
        <source>the cell holds a spreadsheet error {detail}</source>
        <translation>die Zelle enthält den Fehlerwert {detail}</translation>
    </message>
    <message>
        <source>the cell holds the spreadsheet error {name}</source>
        <translation>die Zelle enthält den Fehlerwert {name}</translation>
    </message>
    <message>
        <source>the cell is longer than {limit} characters</source>
        <translation>die Zelle ist länger als {limit} Zeichen</translation>
    </message>
    <message>
        <source>the clipboard</source>
        <translation>Zwischenablage</translation>
    </message>
    <message>
        <source>the columns are assigned as in an earlier file with the same titles</source>
        <translation>die Spalten sind zugeordnet wie bei einer früheren Datei mit denselben Titeln</translation>
    </message>
    <message>
        <source>the company</source>
        <translation>die Firma</translation>
    </message>
    <message>
        <source>the company&apos;s name</source>
        <translation>den Firmennamen</translation>
    </message>
    <message>
        <source>the complaint</source>
        <translation>die Beschwerde</translation>
    </message>
    <message>
        <source>the date is missing</source>
        <translation>das Datum fehlt</translation>
    </message>
    <message>
        <source>the day was signed without being submitted.</source>
        <translation>Der Tag wurde ohne Vorlage freigegeben.</translation>
    </message>
    <message>
        <source>the differential is not a number</source>
        <translation>die Differenz ist keine Zahl</translation>
    </message>
    <message>
        <source>the e-mail or web page is damaged or cut off; save it again</source>
        <translation>die E-Mail oder Webseite ist beschädigt oder abgeschnitten; speichern Sie sie erneut</translation>
    </message>
    <message>
        <source>the edit of {which}</source>
        <translation>Änderung von {which}</translation>
    </message>
    <message>
        <source>the encoding of line {line} is neither UTF-8 nor Western European; save the file as CSV UTF-8</source>
        <translation>Zeile {line} ist weder in UTF-8 noch westeuropäisch kodiert; speichern Sie die Datei als CSV UTF-8</translation>
    </message>
    <message>
        <source>the entry of {which}</source>
        <translation>Erfassung von {which}</translation>
    </message>
    <message>
        <source>the evidence used</source>
        <translation>die Belege</translation>
    </message>
    <message>
        <source>the feed of {day}</source>
        <translation>der Feed vom {day}</translation>
    </message>
    <message>
        <source>the field is missing</source>
        <translation>das Feld fehlt</translation>
    </message>
    <message>
        <source>the file cannot be read: {reason}</source>
        <translation>die Datei lässt sich nicht lesen: {reason}</translation>
    </message>
    <message>
        <source>the file has a header but no rows</source>
        <translation>die Datei hat eine Kopfzeile, aber keine Daten</translation>
    </message>
    <message>
        <source>the file has more than {limit:,} rows; split it</source>
        <translation>die Datei hat mehr als {limit:,} Zeilen; bitte aufteilen</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>die Datei ist leer</translation>
    </message>
    <message>
        <source>the file is larger than {limit} MB; split it</source>
        <translation>die Datei ist größer als {limit} MB; bitte aufteilen</translation>
    </message>
    <message>
        <source>the file mixes UTF-8 with another encoding at line {line}; save the file as CSV UTF-8</source>
        <translation>die Datei mischt in Zeile {line} UTF-8 mit einer anderen Kodierung; speichern Sie sie als CSV UTF-8</translation>
    </message>
    <message>
        <source>the file stops in the middle of a table; is it cut off?</source>
        <translation>die Datei endet mitten in einer Tabelle; ist sie abgeschnitten?</translation>
    </message>
    <message>
        <source>the file stops in the middle of this row; is it cut off?</source>
        <translation>die Datei endet mitten in dieser Zeile; ist sie abgeschnitten?</translation>
    </message>
    <message>
        <source>the finding</source>
        <translation>den Befund</translation>
    </message>
    <message>
        <source>the first line, sep=, names no usable separator</source>
        <translation>die erste Zeile, sep=, nennt kein brauchbares Trennzeichen</translation>
    </message>
    <message>
        <source>the futures plus the last business day&apos;s differential</source>
        <translation>Futures plus Differenz des letzten Geschäftstags</translation>
    </message>
    <message>
        <source>the header has more than {limit:,} columns</source>
        <translation>die Kopfzeile hat mehr als {limit:,} Spalten</translation>
    </message>
    <message>
        <source>the header has no column {name}</source>
        <translation>in der Kopfzeile fehlt die Spalte {name}</translation>
    </message>
    <message>
        <source>the header has no column {name}, nor {others}</source>
        <translation>in der Kopfzeile fehlt die Spalte {name}, ebenso {others}</translation>
    </message>
    <message>
        <source>the header is on line {line}; what is above it was skipped</source>
        <translation>die Kopfzeile steht in Zeile {line}; alles darüber wurde übersprungen</translation>
    </message>
    <message>
        <source>the investigator</source>
        <translation>den Prüfer</translation>
    </message>
    <message>
        <source>the investigator&apos;s written outcome</source>
        <translation>das schriftliche Ergebnis des Prüfers</translation>
    </message>
    <message>
        <source>the level of the market&apos;s other reports</source>
        <translation>dem Niveau der übrigen Meldungen des Markts</translation>
    </message>
    <message>
        <source>the location is missing</source>
        <translation>der Ladeort fehlt</translation>
    </message>
    <message>
        <source>the middle of the day&apos;s reports</source>
        <translation>der Mitte der Meldungen des Tages</translation>
    </message>
    <message>
        <source>the name</source>
        <translation>den Namen</translation>
    </message>
    <message>
        <source>the name is missing</source>
        <translation>der Name fehlt</translation>
    </message>
    <message>
        <source>the number {cell} is not a contract month, such as 2026-03</source>
        <translation>die Zahl {cell} ist kein Kontraktmonat wie 2026-03</translation>
    </message>
    <message>
        <source>the number {text} is not a time; format the cell as a time</source>
        <translation>die Zahl {text} ist keine Uhrzeit; formatieren Sie die Zelle als Uhrzeit</translation>
    </message>
    <message>
        <source>the period has become the date {day:%Y-%m-%d}; format the column as text</source>
        <translation>aus der Periode ist das Datum {day:%Y-%m-%d} geworden; formatieren Sie die Spalte als Text</translation>
    </message>
    <message>
        <source>the period is missing</source>
        <translation>die Periode fehlt</translation>
    </message>
    <message>
        <source>the previous price</source>
        <translation>dem vorigen Preis</translation>
    </message>
    <message>
        <source>the previous prices</source>
        <translation>die vorigen Preise</translation>
    </message>
    <message>
        <source>the price is missing</source>
        <translation>der Preis fehlt</translation>
    </message>
    <message>
        <source>the price must be above zero, not {value}</source>
        <translation>der Preis muss größer als null sein, nicht {value}</translation>
    </message>
    <message>
        <source>the price of {product}</source>
        <translation>der Preis von {product}</translation>
    </message>
    <message>
        <source>the prices of {day}</source>
        <translation>die Preise vom {day}</translation>
    </message>
    <message>
        <source>the product is missing</source>
        <translation>das Produkt fehlt</translation>
    </message>
    <message>
        <source>the prompt physical price, {price}, along the shape of {curve}</source>
        <translation>der prompte physische Preis ({price}) mit dem Verlauf von {curve}</translation>
    </message>
    <message>
        <source>the question</source>
        <translation>die Frage</translation>
    </message>
    <message>
        <source>the quota has a series for each year; give it as “{code} 2026”</source>
        <translation>die Quote hat für jedes Jahr eine Reihe; geben Sie sie als „{code} 2026“ an</translation>
    </message>
    <message>
        <source>the region is missing</source>
        <translation>die Region fehlt</translation>
    </message>
    <message>
        <source>the report of {day}</source>
        <translation>der Bericht vom {day}</translation>
    </message>
    <message>
        <source>the restore of {which}</source>
        <translation>Wiederherstellung von {which}</translation>
    </message>
    <message>
        <source>the row gives two dates, {day} and {other_day}</source>
        <translation>die Zeile nennt zwei Tage, {day} und {other_day}</translation>
    </message>
    <message>
        <source>the row gives two times, {time} and {other_time}</source>
        <translation>die Zeile nennt zwei Uhrzeiten, {time} und {other_time}</translation>
    </message>
    <message>
        <source>the row has {count} cells but the header has {width}</source>
        <translation>die Zeile hat {count} Zellen, die Kopfzeile aber {width}</translation>
    </message>
    <message>
        <source>the rulebook excludes deals across it</source>
        <translation>das Regelwerk schließt Abschlüsse darüber hinweg aus</translation>
    </message>
    <message>
        <source>the series is missing</source>
        <translation>die Reihe fehlt</translation>
    </message>
    <message>
        <source>the server does not answer</source>
        <translation>der Server antwortet nicht</translation>
    </message>
    <message>
        <source>the shape of {curve}</source>
        <translation>der Verlauf von {curve}</translation>
    </message>
    <message>
        <source>the source is missing</source>
        <translation>der Melder fehlt</translation>
    </message>
    <message>
        <source>the spreadsheet holds a date or time here ({cell}), not a number</source>
        <translation>die Tabelle enthält hier ein Datum oder eine Uhrzeit ({cell}), keine Zahl</translation>
    </message>
    <message>
        <source>the step of {day:%d %b %Y} ({levies})</source>
        <translation>die Stufe vom {day:%d %b %Y} ({levies})</translation>
    </message>
    <message>
        <source>the store has no indication that was released for {day}.</source>
        <translation>die Datenbank enthält keine für den {day} veröffentlichte Indikation.</translation>
    </message>
    <message>
        <source>the store lacks its signature of {day}. One of them has been changed.</source>
        <translation>Die Signatur vom {day} fehlt in der Datenbank. Datei oder Datenbank wurde verändert.</translation>
    </message>
    <message>
        <source>the table in a quoted earlier e-mail was not read</source>
        <translation>die Tabelle in einer zitierten früheren E-Mail wurde nicht gelesen</translation>
    </message>
    <message>
        <source>the table “{table}” needs a [{section}] section</source>
        <translation>die Tabelle „{table}“ braucht einen Abschnitt [{section}]</translation>
    </message>
    <message>
        <source>the time of receipt has no time zone</source>
        <translation>die Eingangszeit hat keine Zeitzone</translation>
    </message>
    <message>
        <source>the time of receipt needs a time, not only a date</source>
        <translation>der Eingang braucht eine Uhrzeit, nicht nur ein Datum</translation>
    </message>
    <message>
        <source>the tonnes must be above zero, not {tonnes}</source>
        <translation>die Tonnage muss größer als null sein, nicht {tonnes}</translation>
    </message>
    <message>
        <source>the trade date is missing</source>
        <translation>der Handelstag fehlt</translation>
    </message>
    <message>
        <source>the unit {cell} does not fit; give the value in {name}</source>
        <translation>die Einheit {cell} passt nicht; geben Sie den Wert in {name} an</translation>
    </message>
    <message>
        <source>the unit {unit} does not fit; give volumes in m³ and prices in €/100l</source>
        <translation>die Einheit {unit} passt nicht; geben Sie Mengen in m³ und Preise in €/100l an</translation>
    </message>
    <message>
        <source>the unit {unit} is taken from {text}</source>
        <translation>die Einheit {unit} stammt aus {text}</translation>
    </message>
    <message>
        <source>the value cannot be negative, but is {value}</source>
        <translation>der Wert darf nicht negativ sein, ist aber {value}</translation>
    </message>
    <message>
        <source>the value is missing</source>
        <translation>der Wert fehlt</translation>
    </message>
    <message>
        <source>the value must be above zero, not {value}</source>
        <translation>der Wert muss größer als null sein, nicht {value}</translation>
    </message>
    <message>
        <source>the void of {which}</source>
        <translation>Storno von {which}</translation>
    </message>
    <message>
        <source>the volume must be above zero, not {value}</source>
        <translation>die Menge muss größer als null sein, nicht {value}</translation>
    </message>
    <message>
        <source>the workbook is damaged, protected or incomplete; open it in a spreadsheet and save it as xlsx</source>
        <translation>die Arbeitsmappe ist beschädigt, geschützt oder unvollständig; öffnen Sie sie in einer Tabellenkalkulation und speichern Sie sie als xlsx</translation>
    </message>
    <message>
        <source>the workbook is protected by a password; save a copy without it</source>
        <translation>die Arbeitsmappe ist durch ein Passwort geschützt; speichern Sie eine Kopie ohne</translation>
    </message>
    <message>
        <source>the workbook unpacks to more than {limit} MB</source>
        <translation>die Arbeitsmappe ist entpackt größer als {limit} MB</translation>
    </message>
    <message>
        <source>the wrong product</source>
        <translation>falsches Produkt</translation>
    </message>
    <message>
        <source>the wrong sign</source>
        <translation>falsches Vorzeichen</translation>
    </message>
    <message>
        <source>the year {year} is outside {first_year} to {last_year}</source>
        <translation>das Jahr {year} liegt außerhalb von {first_year} bis {last_year}</translation>
    </message>
    <message>
        <source>the {encoding} text is damaged or cut off; save the file as CSV UTF-8</source>
        <translation>der {encoding}-Text ist beschädigt oder abgeschnitten; speichern Sie die Datei als CSV UTF-8</translation>
    </message>
    <message>
        <source>the {field} of {product} in {region} on {day} is {value} here, but {earlier} in row {row}</source>
        <translation>{field} von {product} in {region} am {day} ist hier {value}, in Datenzeile {row} aber {earlier}</translation>
    </message>
    <message>
        <source>the {table} table has no field “{field}”</source>
        <translation>die Tabelle {table} hat kein Feld „{field}“</translation>
    </message>
    <message>
        <source>there are debits and credits. Which reverse a deal?</source>
        <translation>es gibt Soll und Haben. Was davon storniert einen Abschluss?</translation>
    </message>
    <message>
        <source>there is no file {path}</source>
        <translation>die Datei {path} gibt es nicht</translation>
    </message>
    <message>
        <source>there is no header, so every line is read as data</source>
        <translation>es gibt keine Kopfzeile, daher wird jede Zeile als Daten gelesen</translation>
    </message>
    <message>
        <source>there is no such file in {folder}</source>
        <translation>diese Datei gibt es in {folder} nicht</translation>
    </message>
    <message>
        <source>there is not enough memory for this; close other programs, or split the file</source>
        <translation>dafür reicht der Arbeitsspeicher nicht; schließen Sie andere Programme oder teilen Sie die Datei</translation>
    </message>
    <message>
        <source>these rest on each other in a loop: {loop}</source>
        <translation>diese beruhen im Kreis aufeinander: {loop}</translation>
    </message>
    <message>
        <source>thin trading</source>
        <translation>dünner Handel</translation>
    </message>
    <message>
        <source>this XML is neither a workbook nor the ECB&apos;s rates; save it as xlsx</source>
        <translation>dieses XML ist weder eine Arbeitsmappe noch eine Kursdatei der EZB; speichern Sie es als xlsx</translation>
    </message>
    <message>
        <source>this is not a CSV file, a workbook, a web page or an e-mail</source>
        <translation>das ist weder CSV-Datei noch Arbeitsmappe, Webseite oder E-Mail</translation>
    </message>
    <message>
        <source>this may be a total of the rows above it</source>
        <translation>das könnte eine Summe der Zeilen darüber sein</translation>
    </message>
    <message>
        <source>this message is of {written}, but the trade day is {day}</source>
        <translation>diese Nachricht ist vom {written}, Handelstag ist aber der {day}</translation>
    </message>
    <message>
        <source>this seems to be the deal of row {number} again, changed</source>
        <translation>das scheint noch einmal der Abschluss aus Zeile {number} zu sein, geändert</translation>
    </message>
    <message>
        <source>this web page holds no table; save the workbook as xlsx</source>
        <translation>diese Webseite enthält keine Tabelle; speichern Sie die Arbeitsmappe als xlsx</translation>
    </message>
    <message>
        <source>time unknown</source>
        <translation>Zeit unbekannt</translation>
    </message>
    <message>
        <source>to</source>
        <comment>date</comment>
        <translation>bis</translation>
    </message>
    <message>
        <source>to</source>
        <comment>a range</comment>
        <translation>bis</translation>
    </message>
    <message>
        <source>trade date</source>
        <translation>Handelstag</translation>
    </message>
    <message>
        <source>trade time</source>
        <translation>Handelszeit</translation>
    </message>
    <message>
        <source>trader</source>
        <translation>Händler</translation>
    </message>
    <message>
        <source>two digits swapped</source>
        <translation>Zahlendreher</translation>
    </message>
    <message>
        <source>u = unconfirmed: the desk has yet to verify this rate.</source>
        <translation>u = unbestätigt: Die Redaktion hat diesen Satz noch nicht geprüft.</translation>
    </message>
    <message>
        <source>under strict controls, prices were loaded after the first signed day.</source>
        <translation>Trotz strenger Kontrollen wurden Preise für einen Tag nach dem ersten freigegebenen geladen.</translation>
    </message>
    <message>
        <source>under strict controls, the day was signed before it began.</source>
        <translation>Trotz strenger Kontrollen wurde der Tag vor seinem Beginn freigegeben.</translation>
    </message>
    <message>
        <source>undo</source>
        <translation>Schritte rückgängig machen</translation>
    </message>
    <message>
        <source>use judgement</source>
        <translation>Preise einschätzen</translation>
    </message>
    <message>
        <source>use the inbox</source>
        <translation>den Eingang benutzen</translation>
    </message>
    <message>
        <source>vDIP</source>
        <translation>vDIP</translation>
    </message>
    <message>
        <source>versus</source>
        <translation>gegen</translation>
    </message>
    <message>
        <source>versus period</source>
        <translation>Gegenperiode</translation>
    </message>
    <message>
        <source>void reports</source>
        <translation>Meldungen stornieren</translation>
    </message>
    <message>
        <source>volume</source>
        <translation>Menge</translation>
    </message>
    <message>
        <source>what does {cell} mean for a deal?</source>
        <translation>was bedeutet {cell} für einen Abschluss?</translation>
    </message>
    <message>
        <source>what happened</source>
        <translation>den Hergang</translation>
    </message>
    <message>
        <source>what was wrong</source>
        <translation>den Fehler</translation>
    </message>
    <message>
        <source>what you checked it against</source>
        <translation>die geprüfte Quelle</translation>
    </message>
    <message>
        <source>where the rate comes from</source>
        <translation>die Herkunft des Satzes</translation>
    </message>
    <message>
        <source>who complained</source>
        <translation>den Beschwerdeführer</translation>
    </message>
    <message>
        <source>whole</source>
        <translation>gesamt</translation>
    </message>
    <message>
        <source>whole numbers</source>
        <translation>ganzen Zahlen</translation>
    </message>
    <message>
        <source>with a logo</source>
        <translation>mit Logo</translation>
    </message>
    <message>
        <source>withdraw a judgement</source>
        <translation>eine Einschätzung zurückziehen</translation>
    </message>
    <message>
        <source>withdraw announcements</source>
        <translation>Bekanntmachungen zurückziehen</translation>
    </message>
    <message>
        <source>withdrawn</source>
        <translation>zurückgezogen</translation>
    </message>
    <message>
        <source>write the market comment</source>
        <translation>den Marktkommentar schreiben</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>your reason for correcting so late</source>
        <translation>Ihren Grund für die späte Korrektur</translation>
    </message>
    <message>
        <source>{base} {price}, with a premium of {premium:+}.</source>
        <translation>{base} {price}, mit einem Aufschlag von {premium:+}.</translation>
    </message>
    <message>
        <source>{base} {price}, with freight of {freight:+}.</source>
        <translation>{base} {price}, mit Fracht von {freight:+}.</translation>
    </message>
    <message>
        <source>{cell} and other values are not known. What holds for their rows?</source>
        <translation>{cell} und weitere Werte sind unbekannt. Was gilt für ihre Zeilen?</translation>
    </message>
    <message>
        <source>{cell} could be {choices}</source>
        <translation>{cell} könnte {choices} sein</translation>
    </message>
    <message>
        <source>{cell} has an exponent, which may hide digits; write it in full</source>
        <translation>{cell} hat einen Exponenten, der Stellen verbergen kann; bitte ausschreiben</translation>
    </message>
    <message>
        <source>{cell} has more than {limit} digits</source>
        <translation>{cell} hat mehr als {limit} Stellen</translation>
    </message>
    <message>
        <source>{cell} has no time; add one, such as 10:15</source>
        <translation>bei {cell} fehlt die Uhrzeit, etwa 10:15</translation>
    </message>
    <message>
        <source>{cell} has no year</source>
        <translation>bei {cell} fehlt das Jahr</translation>
    </message>
    <message>
        <source>{cell} is a reversal</source>
        <translation>{cell} ist ein Storno</translation>
    </message>
    <message>
        <source>{cell} is ambiguous: it could be {one} or {other}; write dates as 2026-03-02 or 02.03.2026</source>
        <translation>{cell} ist mehrdeutig: {one} oder {other}; schreiben Sie 02.03.2026 oder 2026-03-02</translation>
    </message>
    <message>
        <source>{cell} is ambiguous: it could be {small} or {large}; write {longer} or {large}</source>
        <translation>{cell} ist mehrdeutig: {small} oder {large}; schreiben Sie {longer} oder {large}</translation>
    </message>
    <message>
        <source>{cell} is ambiguous: the column&apos;s other numbers have a decimal comma, so this one would be in the thousands</source>
        <translation>{cell} ist mehrdeutig: Die übrigen Zahlen der Spalte haben ein Dezimalkomma, diese läge also im Tausenderbereich</translation>
    </message>
    <message>
        <source>{cell} is ambiguous: the column&apos;s other numbers have a decimal point, so this one would be in the thousands</source>
        <translation>{cell} ist mehrdeutig: Die übrigen Zahlen der Spalte haben einen Dezimalpunkt, diese läge also im Tausenderbereich</translation>
    </message>
    <message>
        <source>{cell} is ambiguous: the file has dates with the day first and with the month first; write them as 2026-03-02 or 02.03.2026</source>
        <translation>{cell} ist mehrdeutig: In der Datei steht mal der Tag, mal der Monat vorn; schreiben Sie 02.03.2026 oder 2026-03-02</translation>
    </message>
    <message>
        <source>{cell} is in brackets; write a minus sign if it is negative</source>
        <translation>{cell} steht in Klammern; schreiben Sie negative Zahlen mit Minuszeichen</translation>
    </message>
    <message>
        <source>{cell} is long after the trade. Is it the loading date?</source>
        <translation>{cell} liegt lange nach dem Abschluss. Ist es das Ladedatum?</translation>
    </message>
    <message>
        <source>{cell} is merged over {count} rows; if it is their sum, give each row its own</source>
        <translation>{cell} ist über {count} Zeilen verbunden; ist es ihre Summe, geben Sie jeder Zeile ihren eigenen Wert</translation>
    </message>
    <message>
        <source>{cell} is not a Rhine destination</source>
        <translation>{cell} ist kein Zielhafen der Rheinfracht</translation>
    </message>
    <message>
        <source>{cell} is not a basis</source>
        <translation>{cell} ist keine Basis</translation>
    </message>
    <message>
        <source>{cell} is not a channel</source>
        <translation>{cell} ist kein Kanal</translation>
    </message>
    <message>
        <source>{cell} is not a column</source>
        <translation>{cell} ist keine Spalte</translation>
    </message>
    <message>
        <source>{cell} is not a contract month, such as 2026-03</source>
        <translation>{cell} ist kein Kontraktmonat wie 2026-03</translation>
    </message>
    <message>
        <source>{cell} is not a date or time, such as 2026-03-02 10:15</source>
        <translation>{cell} ist weder Datum noch Uhrzeit wie 02.03.2026 10:15</translation>
    </message>
    <message>
        <source>{cell} is not a date, such as 2026-03-02</source>
        <translation>{cell} ist kein Datum wie 02.03.2026</translation>
    </message>
    <message>
        <source>{cell} is not a day in the calendar</source>
        <translation>den Tag {cell} gibt es nicht</translation>
    </message>
    <message>
        <source>{cell} is not a delivery term</source>
        <translation>{cell} ist keine Parität</translation>
    </message>
    <message>
        <source>{cell} is not a field</source>
        <translation>{cell} ist kein Feld</translation>
    </message>
    <message>
        <source>{cell} is not a key of this series</source>
        <translation>{cell} ist kein Schlüssel dieser Reihe</translation>
    </message>
    <message>
        <source>{cell} is not a key of {name}; use {choices}</source>
        <translation>{cell} ist kein Schlüssel von {name}; möglich: {choices}</translation>
    </message>
    <message>
        <source>{cell} is not a kind of contract</source>
        <translation>{cell} ist keine Vertragsart</translation>
    </message>
    <message>
        <source>{cell} is not a kind of report</source>
        <translation>{cell} ist keine Meldungsart</translation>
    </message>
    <message>
        <source>{cell} is not a location that the desk knows</source>
        <translation>{cell} ist kein bekannter Ladeort</translation>
    </message>
    <message>
        <source>{cell} is not a month</source>
        <translation>{cell} ist kein Monat</translation>
    </message>
    <message>
        <source>{cell} is not a number</source>
        <translation>{cell} ist keine Zahl</translation>
    </message>
    <message>
        <source>{cell} is not a number of up to {limit} digits</source>
        <translation>{cell} ist keine Zahl mit höchstens {limit} Stellen</translation>
    </message>
    <message>
        <source>{cell} is not a product that the desk knows</source>
        <translation>{cell} ist kein bekanntes Produkt</translation>
    </message>
    <message>
        <source>{cell} is not a region of the rulebook</source>
        <translation>{cell} ist keine Region des Regelwerks</translation>
    </message>
    <message>
        <source>{cell} is not a table</source>
        <translation>{cell} ist keine Tabelle</translation>
    </message>
    <message>
        <source>{cell} is not a year, such as 2026</source>
        <translation>{cell} ist kein Jahr wie 2026</translation>
    </message>
    <message>
        <source>{cell} is not an exchange rate in {name}</source>
        <translation>{cell} ist kein Wechselkurs in {name}</translation>
    </message>
    <message>
        <source>{cell} is not an input series</source>
        <translation>{cell} ist keine Marktdatenreihe</translation>
    </message>
    <message>
        <source>{cell} is not an input series or the code of a published one</source>
        <translation>{cell} ist weder eine Marktdatenreihe noch der Code einer veröffentlichten Reihe</translation>
    </message>
    <message>
        <source>{cell} is not yes or no</source>
        <translation>{cell} ist weder ja noch nein</translation>
    </message>
    <message>
        <source>{cell} is nothing that a premium can be over</source>
        <translation>{cell} ist keine Basis für einen Aufschlag</translation>
    </message>
    <message>
        <source>{cell} is on {moment}, but the trade day is {day}</source>
        <translation>{cell} liegt am {moment}, Handelstag ist aber der {day}</translation>
    </message>
    <message>
        <source>{cell} is struck through</source>
        <translation>{cell} ist durchgestrichen</translation>
    </message>
    <message>
        <source>{cell} is the other party. Who bought?</source>
        <translation>{cell} ist die Gegenseite. Wer hat gekauft?</translation>
    </message>
    <message>
        <source>{cell} looks like a spreadsheet&apos;s serial number, which counts from 1900 or from 1904; format the column as dates</source>
        <translation>{cell} sieht aus wie die fortlaufende Zahl einer Tabellenkalkulation, die ab 1900 oder ab 1904 zählt; formatieren Sie die Spalte als Datum</translation>
    </message>
    <message>
        <source>{cell} looks like a unit. What is it of?</source>
        <translation>{cell} sieht nach einer Einheit aus. Wovon?</translation>
    </message>
    <message>
        <source>{cell} names a contract. What are such deals?</source>
        <translation>{cell} nennt einen Vertrag. Was sind solche Abschlüsse?</translation>
    </message>
    <message>
        <source>{cell} seems to correct this row. Does it?</source>
        <translation>{cell} scheint diese Zeile zu berichtigen. Stimmt das?</translation>
    </message>
    <message>
        <source>{change} The later version is taken.</source>
        <translation>{change} Die spätere Fassung wird genommen.</translation>
    </message>
    <message>
        <source>{change}, and 1 more figure</source>
        <translation>{change} und 1 weiterer Wert</translation>
    </message>
    <message>
        <source>{change}, and {count} more figures</source>
        <translation>{change} und {count} weitere Werte</translation>
    </message>
    <message>
        <source>{company} has reported in this round, so it has answered.</source>
        <translation>{company} hat in dieser Runde gemeldet und gilt als erreicht.</translation>
    </message>
    <message>
        <source>{contact} at {company}</source>
        <translation>{contact} bei {company}</translation>
    </message>
    <message>
        <source>{count} deals within {minutes} min</source>
        <translation>{count} Abschlüsse in {minutes} Min.</translation>
    </message>
    <message>
        <source>{count} figures</source>
        <translation>{count} Werte</translation>
    </message>
    <message>
        <source>{count} items</source>
        <translation>{count} Posten</translation>
    </message>
    <message>
        <source>{count} litres</source>
        <translation>{count} Liter</translation>
    </message>
    <message>
        <source>{count} markets</source>
        <translation>{count} Märkte</translation>
    </message>
    <message>
        <source>{count} reports</source>
        <translation>{count} Meldungen</translation>
    </message>
    <message>
        <source>{count} rows</source>
        <translation>{count} Zeilen</translation>
    </message>
    <message>
        <source>{count} sources</source>
        <translation>{count} Melder</translation>
    </message>
    <message>
        <source>{count}, by {mean} on average and {most} at most</source>
        <translation>{count}, im Mittel um {mean} und höchstens um {most}</translation>
    </message>
    <message>
        <source>{curve} plus the spread of {day:%d %b}</source>
        <translation>{curve} plus Spread vom {day:%d %b}</translation>
    </message>
    <message>
        <source>{curve} {price}, with a spread of {spread}.</source>
        <translation>{curve} {price}, mit einem Spread von {spread}.</translation>
    </message>
    <message>
        <source>{day:%d %B %Y} is signed. Ctrl+E exports the report.</source>
        <translation>Der {day:%d %B %Y} ist freigegeben. Strg+E exportiert den Bericht.</translation>
    </message>
    <message>
        <source>{day:%d %B %Y} is signed. Ctrl+P publishes it.</source>
        <translation>Der {day:%d %B %Y} ist freigegeben. Strg+P versendet ihn.</translation>
    </message>
    <message>
        <source>{days}, without weekends</source>
        <translation>{days}, ohne Wochenenden</translation>
    </message>
    <message>
        <source>{day} belongs to this desk, so no prices can be loaded for it. Nothing was loaded.</source>
        <translation>Der {day} wird hier ermittelt, für ihn lassen sich keine Preise laden. Nichts wurde geladen.</translation>
    </message>
    <message>
        <source>{day} can have one correction at a time, and that of {source} must wait. End the other, or leave its rows out. Nothing was imported.</source>
        <translation>{day} kann nur eine Korrektur zugleich haben, und die von {source} muss warten. Beenden Sie die andere oder lassen Sie die Zeilen weg. Nichts wurde importiert.</translation>
    </message>
    <message>
        <source>{day} cannot be signed yet:</source>
        <translation>Der {day} kann noch nicht freigegeben werden:</translation>
    </message>
    <message>
        <source>{day} closed</source>
        <translation>{day} geschlossen</translation>
    </message>
    <message>
        <source>{day} has been published.</source>
        <translation>Der {day} ist veröffentlicht.</translation>
    </message>
    <message>
        <source>{day} has no change by another editor that waits for a countersignature.</source>
        <translation>Am {day} wartet keine Änderung eines anderen Redakteurs auf eine Gegenzeichnung.</translation>
    </message>
    <message>
        <source>{day} has no report #{number}.</source>
        <translation>Am {day} gibt es keine Meldung #{number}.</translation>
    </message>
    <message>
        <source>{day} has no round {number}.</source>
        <translation>Am {day} gibt es keine Runde {number}.</translation>
    </message>
    <message>
        <source>{day} has no signed version {version}.</source>
        <translation>Für den {day} gibt es keine freigegebene Version {version}.</translation>
    </message>
    <message>
        <source>{day} has not begun</source>
        <translation>Der {day} hat noch nicht begonnen</translation>
    </message>
    <message>
        <source>{day} has not begun, and has no reports.</source>
        <translation>Der {day} hat noch nicht begonnen und hat keine Meldungen.</translation>
    </message>
    <message>
        <source>{day} has not begun. Check the dates in the file.</source>
        <translation>Der {day} hat noch nicht begonnen. Prüfen Sie die Datumsangaben in der Datei.</translation>
    </message>
    <message>
        <source>{day} is already submitted, by {name}.</source>
        <translation>Der {day} wurde schon von {name} vorgelegt.</translation>
    </message>
    <message>
        <source>{day} is not a publication day.</source>
        <translation>Der {day} ist kein Notierungstag.</translation>
    </message>
    <message>
        <source>{day} is not a publication day. An editor can open it in the calendar.</source>
        <translation>Der {day} ist kein Notierungstag. Ein Redakteur kann ihn im Kalender öffnen.</translation>
    </message>
    <message>
        <source>{day} is not a publication day. Open it, or leave it out. Nothing was loaded.</source>
        <translation>Der {day} ist kein Notierungstag. Öffnen Sie ihn, oder lassen Sie ihn weg. Nichts wurde geladen.</translation>
    </message>
    <message>
        <source>{day} is not signed, so the report can be entered as usual.</source>
        <translation>Der {day} ist nicht freigegeben, die Meldung lässt sich also wie üblich erfassen.</translation>
    </message>
    <message>
        <source>{day} is not signed.</source>
        <translation>Der {day} ist nicht freigegeben.</translation>
    </message>
    <message>
        <source>{day} is not submitted.</source>
        <translation>Der {day} ist nicht vorgelegt.</translation>
    </message>
    <message>
        <source>{day} is signed, so this opens a correction by {source}.</source>
        <translation>{day} ist freigegeben, daher öffnet das eine Korrektur von {source}.</translation>
    </message>
    <message>
        <source>{day} is signed. It changes only by a correction.</source>
        <translation>Der {day} ist freigegeben. Er lässt sich nur durch eine Korrektur ändern.</translation>
    </message>
    <message>
        <source>{day} now ends a period, but was signed without its average. A correction for a calculation error adds it.</source>
        <translation>Mit dem {day} endet jetzt ein Zeitraum, er wurde aber ohne dessen Durchschnitt freigegeben. Eine Korrektur wegen Rechenfehlers ergänzt ihn.</translation>
    </message>
    <message>
        <source>{day} opened</source>
        <translation>{day} geöffnet</translation>
    </message>
    <message>
        <source>{day} version {version} cannot be recalculated: {cause}</source>
        <translation>{day}, Version {version} lässt sich nicht nachrechnen: {cause}</translation>
    </message>
    <message>
        <source>{day} version {version}: the table {table} has a row that was not signed {row}</source>
        <translation>{day}, Version {version}: Die Tabelle {table} hat die nicht freigegebene Zeile {row}</translation>
    </message>
    <message>
        <source>{day} version {version}: the table {table} lacks the signed row {row}</source>
        <translation>{day}, Version {version}: In der Tabelle {table} fehlt die freigegebene Zeile {row}</translation>
    </message>
    <message>
        <source>{day} version {version}: {figure} was signed as {signed}, but its evidence gives {found}.</source>
        <translation>{day}, Version {version}: Für {figure} wurde {signed} freigegeben, die Belege ergeben aber {found}.</translation>
    </message>
    <message>
        <source>{day} was not signed at this desk, so there is nothing to correct.</source>
        <translation>Der {day} wurde hier nicht freigegeben, es gibt also nichts zu korrigieren.</translation>
    </message>
    <message>
        <source>{day} was published before this desk was used, and its prices were loaded.</source>
        <translation>Der {day} wurde vor dem Einsatz dieses Programms veröffentlicht; seine Preise wurden geladen.</translation>
    </message>
    <message>
        <source>{day} was signed late and restates averages</source>
        <translation>{day} wurde spät freigegeben und berichtigt Durchschnitte</translation>
    </message>
    <message>
        <source>{day} {time:%H:%M} never was: the clocks went forward that night</source>
        <translation>{day} {time:%H:%M} gab es nicht: In dieser Nacht wurde die Uhr vorgestellt</translation>
    </message>
    <message>
        <source>{day}: under strict controls, {name} signed their own changes with no countersignature: entries {numbers}.</source>
        <translation>{day}: Trotz strenger Kontrollen hat {name} eigene Änderungen ohne Gegenzeichnung freigegeben: Einträge {numbers}.</translation>
    </message>
    <message>
        <source>{deals}, with {company}</source>
        <translation>{deals}, mit {company}</translation>
    </message>
    <message>
        <source>{detail} is not the daily reference rate of the dollar or the franc</source>
        <translation>{detail} ist nicht der tägliche Referenzkurs des Dollars oder Frankens</translation>
    </message>
    <message>
        <source>{doubt}, or add “l” for litres</source>
        <translation>{doubt}, oder ergänzen Sie „l“ für Liter</translation>
    </message>
    <message>
        <source>{early} business days of {month} at {price}, and {late} of {after} at {later}.</source>
        <translation>{early} Handelstage {month} zu {price} und {late} Handelstage {after} zu {later}.</translation>
    </message>
    <message>
        <source>{editor}, who took it over from {submitter}</source>
        <translation>{editor} (übernommen von {submitter})</translation>
    </message>
    <message>
        <source>{event} {time:%H:%M}, in {left}</source>
        <translation>{event} {time:%H:%M}, in {left}</translation>
    </message>
    <message>
        <source>{fault}, with {cell} under no title</source>
        <translation>{fault}, und {cell} steht unter keinem Titel</translation>
    </message>
    <message>
        <source>{fault}; a decimal comma, or text with a comma, needs quotes</source>
        <translation>{fault}; ein Dezimalkomma oder Text mit Komma braucht Anführungszeichen</translation>
    </message>
    <message>
        <source>{fault}; text with the separator in it needs quotes</source>
        <translation>{fault}; Text mit dem Trennzeichen braucht Anführungszeichen</translation>
    </message>
    <message>
        <source>{field} must be a number with at most two decimals.</source>
        <translation>{field} muss eine Zahl mit höchstens zwei Nachkommastellen sein.</translation>
    </message>
    <message>
        <source>{field} must be above zero.</source>
        <translation>{field} muss größer als null sein.</translation>
    </message>
    <message>
        <source>{field} {value:+} is far from the previous {before:+}</source>
        <translation>{field} {value:+} liegt weit vom vorigen Wert {before:+} entfernt</translation>
    </message>
    <message>
        <source>{field} {value} is far from the price of {price:.2f}</source>
        <translation>{field} {value} liegt weit vom Preis {price:.2f} entfernt</translation>
    </message>
    <message>
        <source>{figure} differential</source>
        <translation>{figure} (Differenz)</translation>
    </message>
    <message>
        <source>{figure} from {old} to {new}</source>
        <translation>{figure} von {old} auf {new}</translation>
    </message>
    <message>
        <source>{figure}, calculated</source>
        <translation>{figure}, errechnet</translation>
    </message>
    <message>
        <source>{file} changes deals of a signed day. Nothing was imported.</source>
        <translation>{file} ändert Abschlüsse eines freigegebenen Tages. Nichts wurde importiert.</translation>
    </message>
    <message>
        <source>{file} changes deals of an earlier file. Nothing was imported.</source>
        <translation>{file} ändert Abschlüsse einer früheren Datei. Nichts wurde importiert.</translation>
    </message>
    <message>
        <source>{file} is a draft, which carries no signature.</source>
        <translation>{file} ist ein Entwurf und trägt keine Signatur.</translation>
    </message>
    <message>
        <source>{file} is a valid rulebook. Replay it, or adopt it.</source>
        <translation>{file} ist ein gültiges Regelwerk. Sie können es durchrechnen oder übernehmen.</translation>
    </message>
    <message>
        <source>{file} is empty, or too large for a logo.</source>
        <translation>{file} ist leer oder zu groß für ein Logo.</translation>
    </message>
    <message>
        <source>{file} is not UTF-8 text. Save it as UTF-8.</source>
        <translation>{file} ist kein UTF-8-Text. Speichern Sie die Datei als UTF-8.</translation>
    </message>
    <message>
        <source>{file} is not a report as the desk exports it.</source>
        <translation>{file} ist kein Bericht, wie OMR Desk ihn exportiert.</translation>
    </message>
    <message>
        <source>{file} is sealed with the key {key}, which {signers} does not allow.</source>
        <translation>{file} ist mit dem Schlüssel {key} gesiegelt, den {signers} nicht zulässt.</translation>
    </message>
    <message>
        <source>{file}, line {line}</source>
        <translation>{file}, Zeile {line}</translation>
    </message>
    <message>
        <source>{file}, row {number} (line {line})</source>
        <translation>{file}, Datenzeile {number} (Dateizeile {line})</translation>
    </message>
    <message>
        <source>{file}, row {number} (sheet {sheet}, line {line})</source>
        <translation>{file}, Datenzeile {number} (Blatt {sheet}, Zeile {line})</translation>
    </message>
    <message>
        <source>{file}, which keeps rows until they are sent, cannot be used: {cause}. Check the disk and its free space. If the file is damaged, move it aside and key its rows again.</source>
        <translation>{file}, die Ablage für nicht gesendete Zeilen, ist nicht nutzbar: {cause}. Prüfen Sie den Datenträger und den freien Platz. Ist die Datei beschädigt, verschieben Sie sie und erfassen Sie ihre Zeilen neu.</translation>
    </message>
    <message>
        <source>{file}: a CSV file holds one table, not {count}. Choose .xlsx.</source>
        <translation>{file}: Eine CSV-Datei fasst eine Tabelle, nicht {count}. Wählen Sie .xlsx.</translation>
    </message>
    <message>
        <source>{file}: the audit workbook is an .xlsx file.</source>
        <translation>{file}: Die Revisionsmappe ist eine .xlsx-Datei.</translation>
    </message>
    <message>
        <source>{file}: the name must end in {endings} or {last}.</source>
        <translation>{file}: Der Name muss auf {endings} oder {last} enden.</translation>
    </message>
    <message>
        <source>{file}: the name must end in {ending}.</source>
        <translation>{file}: Der Name muss auf {ending} enden.</translation>
    </message>
    <message>
        <source>{file}: “{name}” is a shipped rulebook. Give yours an id of its own.</source>
        <translation>{file}: „{name}“ ist ein mitgeliefertes Regelwerk. Geben Sie Ihrem eine eigene id.</translation>
    </message>
    <message>
        <source>{first} to {last}</source>
        <translation>{first} bis {last}</translation>
    </message>
    <message>
        <source>{have} of {need} m³</source>
        <translation>{have} von {need} m³</translation>
    </message>
    <message>
        <source>{have} of {need} sources</source>
        <translation>{have} von {need} Meldern</translation>
    </message>
    <message>
        <source>{heading}: was {was}, now {theirs}, yours {mine}</source>
        <translation>{heading}: war {was}, jetzt {theirs}, bei Ihnen {mine}</translation>
    </message>
    <message>
        <source>{how} ({deals}): {volume:.0f} m³ at {distance:+.2f} against the expected price</source>
        <translation>{how} ({deals}): {volume:.0f} m³ zu {distance:+.2f} gegenüber dem erwarteten Preis</translation>
    </message>
    <message>
        <source>{input} withdrawn</source>
        <translation>{input} zurückgezogen</translation>
    </message>
    <message>
        <source>{label} came after sign-off. It stays as it was received.</source>
        <translation>{label} kam nach der Freigabe und bleibt wie eingegangen.</translation>
    </message>
    <message>
        <source>{label} cannot be changed. Nothing was.</source>
        <translation>{label} lässt sich nicht ändern. Nichts wurde geändert.</translation>
    </message>
    <message>
        <source>{label} cannot move to another day. Void it, and key it there.</source>
        <translation>{label} lässt sich nicht auf einen anderen Tag verschieben. Bitte stornieren und dort neu erfassen.</translation>
    </message>
    <message>
        <source>{label} did not come through the inbox.</source>
        <translation>{label} kam nicht über den Posteingang.</translation>
    </message>
    <message>
        <source>{label} is already void. To restore it, press F8 on its own row.</source>
        <translation>{label} ist schon storniert. F8 in der eigenen Zeile stellt die Meldung wieder her.</translation>
    </message>
    <message>
        <source>{label} is no longer as it was shown: it now reads {size} at {quote}.</source>
        <translation>{label} hat sich seit der Anzeige geändert: jetzt {size} zu {quote}.</translation>
    </message>
    <message>
        <source>{label} is void ({why}). Restore it first.</source>
        <translation>{label} ist storniert ({why}). Bitte zuerst wiederherstellen.</translation>
    </message>
    <message>
        <source>{label} is with the editor, who alone may take it out.</source>
        <translation>{label} liegt beim Redakteur; nur er darf die Meldung herausnehmen.</translation>
    </message>
    <message>
        <source>{label} of {day}</source>
        <translation>{label} vom {day}</translation>
    </message>
    <message>
        <source>{lack} (not understood: {titles})</source>
        <translation>{lack} (nicht erkannt: {titles})</translation>
    </message>
    <message>
        <source>{letters} (no title)</source>
        <translation>{letters} (ohne Titel)</translation>
    </message>
    <message>
        <source>{levy} by an unknown amount</source>
        <translation>{levy} um einen unbekannten Betrag</translation>
    </message>
    <message>
        <source>{levy} {size:+}</source>
        <translation>{levy} {size:+}</translation>
    </message>
    <message>
        <source>{market} at {time:%H:%M} stood at {level}</source>
        <translation>{market} stand um {time:%H:%M} bei {level}</translation>
    </message>
    <message>
        <source>{market} has no import price.</source>
        <translation>{market} hat keinen Importpreis.</translation>
    </message>
    <message>
        <source>{market} has no judgement to withdraw.</source>
        <translation>Für {market} liegt keine Einschätzung vor.</translation>
    </message>
    <message>
        <source>{market} has no low and high by levels.</source>
        <translation>{market} hat kein Tief und Hoch nach Preisstufen.</translation>
    </message>
    <message>
        <source>{market} is not a price that a person can set.</source>
        <translation>{market} lässt sich nicht von Hand festlegen.</translation>
    </message>
    <message>
        <source>{market} is now {price}.</source>
        <translation>{market} steht jetzt bei {price}.</translation>
    </message>
    <message>
        <source>{market} stood at {level}</source>
        <translation>{market} stand bei {level}</translation>
    </message>
    <message>
        <source>{market} {price} + surcharge {surcharge}.</source>
        <translation>{market} {price} + Aufschlag {surcharge}.</translation>
    </message>
    <message>
        <source>{market} {price}, with the consensus of {differential:+}.</source>
        <translation>{market} {price}, mit dem Konsens von {differential:+}.</translation>
    </message>
    <message>
        <source>{market} {price}, with the differential of {differential:+}.</source>
        <translation>{market} {price}, mit der Differenz von {differential:+}.</translation>
    </message>
    <message>
        <source>{market}: no figure</source>
        <translation>{market}: kein Wert</translation>
    </message>
    <message>
        <source>{market}: offers are left out.</source>
        <translation>{market}: Angebote zählen nicht mit.</translation>
    </message>
    <message>
        <source>{market}: offers are let in.</source>
        <translation>{market}: Angebote zählen mit.</translation>
    </message>
    <message>
        <source>{market}: the {field} appears.</source>
        <translation>{market}: {field} kommt hinzu.</translation>
    </message>
    <message>
        <source>{market}: the {field} changes from {old} to {new}, by {percent}% or more.</source>
        <translation>{market}: {field} ändert sich von {old} auf {new}, um {percent} % oder mehr.</translation>
    </message>
    <message>
        <source>{market}: the {field} changes from {old} to {new}.</source>
        <translation>{market}: {field} ändert sich von {old} auf {new}.</translation>
    </message>
    <message>
        <source>{market}: the {field} falls away.</source>
        <translation>{market}: {field} entfällt.</translation>
    </message>
    <message>
        <source>{mend}. F12 mends it.</source>
        <translation>{mend}. F12 berichtigt es.</translation>
    </message>
    <message>
        <source>{minutes} min</source>
        <translation>{minutes} Min.</translation>
    </message>
    <message>
        <source>{minutes} min apart</source>
        <translation>{minutes} Min. Abstand</translation>
    </message>
    <message>
        <source>{month} in selected regions</source>
        <translation>{month} in ausgewählten Regionen</translation>
    </message>
    <message>
        <source>{name} both submitted and signed the day.</source>
        <translation>{name} hat den Tag sowohl vorgelegt als auch freigegeben.</translation>
    </message>
    <message>
        <source>{name} cannot be quoted against that</source>
        <translation>{name} lässt sich nicht dagegen quotieren</translation>
    </message>
    <message>
        <source>{name} cannot be read: {why}.</source>
        <translation>{name} ist nicht lesbar: {why}.</translation>
    </message>
    <message>
        <source>{name} countersigned their own changes.</source>
        <translation>{name} hat eigene Änderungen gegengezeichnet.</translation>
    </message>
    <message>
        <source>{name} did not have the role for it: {roles}.</source>
        <translation>{name} hatte nicht die nötige Rolle: {roles}.</translation>
    </message>
    <message>
        <source>{name} gets files of the same names there, in another language.</source>
        <translation>{name} bekommt dort gleichnamige Dateien in einer anderen Sprache.</translation>
    </message>
    <message>
        <source>{name} gives it no shape to follow, so only the quoted periods are published</source>
        <translation>{name} gibt keinen Verlauf vor; veröffentlicht werden nur die quotierten Perioden</translation>
    </message>
    <message>
        <source>{name} had a part in the prices of {day}. Choose someone who had none.</source>
        <translation>{name} war an den Preisen vom {day} beteiligt. Wählen Sie eine unbeteiligte Person.</translation>
    </message>
    <message>
        <source>{name} had not submitted the day.</source>
        <translation>{name} hatte den Tag nicht vorgelegt.</translation>
    </message>
    <message>
        <source>{name} has a new password.</source>
        <translation>{name} hat ein neues Passwort.</translation>
    </message>
    <message>
        <source>{name} has no cargo; leave this empty</source>
        <translation>{name} hat keine Ladung; bitte leer lassen</translation>
    </message>
    <message>
        <source>{name} has no figure, so only the premium is published</source>
        <translation>{name} hat keinen Wert, daher wird nur der Aufschlag veröffentlicht</translation>
    </message>
    <message>
        <source>{name} is a physical series, so it has no period</source>
        <translation>{name} ist eine physische Reihe und hat keine Periode</translation>
    </message>
    <message>
        <source>{name} is already in the register.</source>
        <translation>{name} steht schon im Verzeichnis.</translation>
    </message>
    <message>
        <source>{name} is also in row {row}, with another group or aliases</source>
        <translation>{name} steht auch in Datenzeile {row}, mit anderem Konzern oder anderen Aliassen</translation>
    </message>
    <message>
        <source>{name} is larger than {limit} MB. Split it.</source>
        <translation>{name} ist größer als {limit} MB. Teilen Sie die Datei auf.</translation>
    </message>
    <message>
        <source>{name} is not assessed as a range of trading.</source>
        <translation>{name} wird nicht als Handelsspanne notiert.</translation>
    </message>
    <message>
        <source>{name} is quoted outright, not as a premium</source>
        <translation>{name} wird als Festpreis quotiert, nicht als Aufschlag</translation>
    </message>
    <message>
        <source>{name} is removed</source>
        <translation>{name} ist entfernt</translation>
    </message>
    <message>
        <source>{name} is {value} here, but {other} at the desk {desk}</source>
        <translation>{name} ist hier {value}, im Ressort {desk} aber {other}</translation>
    </message>
    <message>
        <source>{name} looks like the account {other}, so the record could not tell them apart.</source>
        <translation>{name} sieht aus wie das Konto {other}; im Journal wären beide nicht zu unterscheiden.</translation>
    </message>
    <message>
        <source>{name} needs a key</source>
        <translation>{name} braucht einen Schlüssel</translation>
    </message>
    <message>
        <source>{name} needs a key: a destination</source>
        <translation>{name} braucht einen Schlüssel: einen Zielhafen</translation>
    </message>
    <message>
        <source>{name} needs a key: a location</source>
        <translation>{name} braucht einen Schlüssel: einen Ladeort</translation>
    </message>
    <message>
        <source>{name} needs a key: a month</source>
        <translation>{name} braucht einen Schlüssel: einen Monat</translation>
    </message>
    <message>
        <source>{name} needs a key: a product</source>
        <translation>{name} braucht einen Schlüssel: ein Produkt</translation>
    </message>
    <message>
        <source>{name} needs a key: a year</source>
        <translation>{name} braucht einen Schlüssel: ein Jahr</translation>
    </message>
    <message>
        <source>{name} needs a key: {choices}</source>
        <translation>{name} braucht einen Schlüssel: {choices}</translation>
    </message>
    <message>
        <source>{name} needs a period, such as Mar27 or Q2 27</source>
        <translation>{name} braucht eine Periode, etwa Mar27 oder Q2 27</translation>
    </message>
    <message>
        <source>{name} needs a time, not only a date</source>
        <translation>{name} braucht eine Uhrzeit, nicht nur ein Datum</translation>
    </message>
    <message>
        <source>{name} needs the cargo&apos;s tonnes</source>
        <translation>{name} braucht die Tonnage der Ladung</translation>
    </message>
    <message>
        <source>{name} needs the loading date</source>
        <translation>{name} braucht das Ladedatum</translation>
    </message>
    <message>
        <source>{name} on {market}, {day}: {text}</source>
        <translation>{name} zu {market}, {day}: {text}</translation>
    </message>
    <message>
        <source>{name} seems to be still being written, and waits.</source>
        <translation>{name} wird offenbar noch geschrieben und wartet.</translation>
    </message>
    <message>
        <source>{name} signed with a password that an administrator had set.</source>
        <translation>{name} hat mit einem Passwort freigegeben, das ein Administrator gesetzt hatte.</translation>
    </message>
    <message>
        <source>{name} submitted the day, so another editor must sign it</source>
        <translation>{name} hat den Tag vorgelegt, daher muss ein anderer Redakteur ihn freigeben</translation>
    </message>
    <message>
        <source>{name} table</source>
        <translation>Tabelle {name}</translation>
    </message>
    <message>
        <source>{name} takes no key, but has {cell}</source>
        <translation>{name} hat keinen Schlüssel, angegeben ist aber {cell}</translation>
    </message>
    <message>
        <source>{name}: {value} came in a reporter&apos;s file, and no editor has confirmed it</source>
        <translation>{name}: {value} stammt aus der Datei eines Reporters und ist von keinem Redakteur bestätigt</translation>
    </message>
    <message>
        <source>{new}, at {distance:+.2f} against the expected price</source>
        <translation>{new}, zu {distance:+.2f} gegenüber dem erwarteten Preis</translation>
    </message>
    <message>
        <source>{one} and {other} are already one company.</source>
        <translation>{one} und {other} sind schon eine Firma.</translation>
    </message>
    <message>
        <source>{one} and {other} are on record as two companies, and only an editor may merge them. Nothing was changed.</source>
        <translation>{one} und {other} sind als zwei Firmen erfasst, und nur ein Redakteur darf sie zusammenführen. Nichts wurde geändert.</translation>
    </message>
    <message>
        <source>{one} and {other} share some rows but not all; save the right one as a file</source>
        <translation>{one} und {other} haben nur einen Teil der Zeilen gemeinsam; speichern Sie die richtige Tabelle als Datei</translation>
    </message>
    <message>
        <source>{one} repeats {other} and was skipped</source>
        <translation>{one} wiederholt {other} und wurde übersprungen</translation>
    </message>
    <message>
        <source>{others} or {last}</source>
        <translation>{others} oder {last}</translation>
    </message>
    <message>
        <source>{path} already exists. A backup never replaces a file: choose a new name.</source>
        <translation>{path} gibt es schon. Eine Sicherung ersetzt nie eine Datei: Wählen Sie einen neuen Namen.</translation>
    </message>
    <message>
        <source>{path} cannot be read: {cause}.</source>
        <translation>{path} lässt sich nicht lesen: {cause}.</translation>
    </message>
    <message>
        <source>{path} cannot be replaced by this backup. Choose another --store.</source>
        <translation>{path} lässt sich nicht durch diese Sicherung ersetzen. Wählen Sie mit --store eine andere Datenbank.</translation>
    </message>
    <message>
        <source>{path} could not be replaced: {cause}. Close whatever uses it, and check its folder.</source>
        <translation>{path} ließ sich nicht ersetzen: {cause}. Schließen Sie alles, was darauf zugreift, und prüfen Sie den Ordner.</translation>
    </message>
    <message>
        <source>{path} is already a store. Nothing was changed.</source>
        <translation>{path} ist bereits eine Datenbank. Nichts wurde geändert.</translation>
    </message>
    <message>
        <source>{path} is damaged or is no store, so it was not copied.</source>
        <translation>{path} ist beschädigt oder keine Datenbank und wurde nicht kopiert.</translation>
    </message>
    <message>
        <source>{path} is no Ed25519 key in OpenSSH&apos;s format without a passphrase.</source>
        <translation>{path} ist kein Ed25519-Schlüssel im OpenSSH-Format ohne Passphrase.</translation>
    </message>
    <message>
        <source>{path} is not the desk&apos;s publishing key, which is {key}. Copy that one there.</source>
        <translation>{path} ist nicht der Siegelschlüssel der Redaktion, {key}. Kopieren Sie diesen dorthin.</translation>
    </message>
    <message>
        <source>{path} only marks a point in a later backup, which must lie in the same folder.</source>
        <translation>{path} markiert nur einen Stand in einer späteren Sicherung, die im selben Ordner liegen muss.</translation>
    </message>
    <message>
        <source>{period} is not assessed on this day</source>
        <translation>{period} wird an diesem Tag nicht notiert</translation>
    </message>
    <message>
        <source>{period} is quoted at {quote}, but firmer prices give {value}</source>
        <translation>{period} ist mit {quote} quotiert, festere Preise ergeben aber {value}</translation>
    </message>
    <message>
        <source>{place} cancels {deal}: {what}.</source>
        <translation>{place} storniert {deal}: {what}.</translation>
    </message>
    <message>
        <source>{place} changes {deal}, which is void. To take it, restore that and import again.</source>
        <translation>{place} ändert {deal}, der storniert ist. Zum Übernehmen wiederherstellen und erneut importieren.</translation>
    </message>
    <message>
        <source>{place} changes {deal}: {what}.</source>
        <translation>{place} ändert {deal}: {what}.</translation>
    </message>
    <message>
        <source>{place} differs from {deal}, which came after sign-off and cannot change.</source>
        <translation>{place} weicht von {deal} ab, der nach der Freigabe kam und sich nicht ändern lässt.</translation>
    </message>
    <message>
        <source>{place} feeds the desk {desk}, and can feed only one.</source>
        <translation>{place} beliefert das Ressort {desk} und kann nur eines beliefern.</translation>
    </message>
    <message>
        <source>{place} is an older version of {deal}, so it was not taken.</source>
        <translation>{place} ist eine ältere Fassung von {deal} und wurde nicht übernommen.</translation>
    </message>
    <message>
        <source>{place} is new, but {day} is published. Nothing was imported.</source>
        <translation>{place} ist neu, aber der {day} ist veröffentlicht. Nichts wurde importiert.</translation>
    </message>
    <message>
        <source>{place} is new, but {day} is signed. Nothing was imported.</source>
        <translation>{place} ist neu, aber der {day} ist freigegeben. Nichts wurde importiert.</translation>
    </message>
    <message>
        <source>{place} is no longer watched</source>
        <translation>{place} wird nicht mehr überwacht</translation>
    </message>
    <message>
        <source>{place} is not watched.</source>
        <translation>{place} wird nicht überwacht.</translation>
    </message>
    <message>
        <source>{place} is taken as a further deal. Check that it does not replace {deal}.</source>
        <translation>{place} gilt als weiterer Abschluss. Prüfen Sie, ob er nicht {deal} ersetzt.</translation>
    </message>
    <message>
        <source>{place} reverses a deal that no earlier file has. Check whether it was keyed.</source>
        <translation>{place} storniert einen Abschluss, den keine frühere Datei enthält. Prüfen Sie, ob er eingegeben wurde.</translation>
    </message>
    <message>
        <source>{place} to {base}</source>
        <translation>{place} zu {base}</translation>
    </message>
    <message>
        <source>{place} was imported before and has been changed since, so it was not taken.</source>
        <translation>{place} wurde schon einmal importiert und seither geändert, daher nicht übernommen.</translation>
    </message>
    <message>
        <source>{place} was not taken: its source has cancelled or moved {deal}.</source>
        <translation>{place} wurde nicht übernommen: Der Melder hat {deal} storniert oder verlegt.</translation>
    </message>
    <message>
        <source>{place}: something is drawn, hidden or formatted differently</source>
        <translation>{place}: etwas ist anders gezeichnet, ausgeblendet oder formatiert</translation>
    </message>
    <message>
        <source>{place}: something is missing</source>
        <translation>{place}: etwas fehlt</translation>
    </message>
    <message>
        <source>{place}: {text} does not belong there in this form</source>
        <translation>{place}: {text} gehört in dieser Form nicht dorthin</translation>
    </message>
    <message>
        <source>{place}: {text} in place of {right}</source>
        <translation>{place}: {text} statt {right}</translation>
    </message>
    <message>
        <source>{place}: “{name}” is not one of {choices}</source>
        <translation>{place}: „{name}“ ist nicht zulässig; möglich: {choices}</translation>
    </message>
    <message>
        <source>{price} less the Ice gasoil settlement of {settlement} ({contract}).</source>
        <translation>{price} minus Ice-Gasöl-Settlement von {settlement} ({contract}).</translation>
    </message>
    <message>
        <source>{price} less {base} {less}.</source>
        <translation>{price} minus {base} {less}.</translation>
    </message>
    <message>
        <source>{price} less {previous} on {day:%d %b %Y}.</source>
        <translation>{price} minus {previous} am {day:%d %b %Y}.</translation>
    </message>
    <message>
        <source>{price} on {day:%d %b}, moved by {move}%: the mean move of the regions that traded ({regions}).</source>
        <translation>{price} am {day:%d %b}, bewegt um {move} %: die mittlere Bewegung der Regionen mit Handel ({regions}).</translation>
    </message>
    <message>
        <source>{price} today less {previous} on {day:%d %b}.</source>
        <translation>{price} heute minus {previous} am {day:%d %b}.</translation>
    </message>
    <message>
        <source>{prisma} is released, version {version}.</source>
        <translation>{prisma} ist veröffentlicht, Version {version}.</translation>
    </message>
    <message>
        <source>{problem} (1 more row has a problem)</source>
        <translation>{problem} (1 weitere Zeile ist fehlerhaft)</translation>
    </message>
    <message>
        <source>{problem} (at least {count} more rows have problems)</source>
        <translation>{problem} (mindestens {count} weitere Zeilen sind fehlerhaft)</translation>
    </message>
    <message>
        <source>{problem} ({count} more rows have problems)</source>
        <translation>{problem} ({count} weitere Zeilen sind fehlerhaft)</translation>
    </message>
    <message>
        <source>{product} has moved by {move:+.2f} since the previous prices, on few deals. Other moves: {others}</source>
        <translation>{product} hat sich seit den vorigen Preisen um {move:+.2f} bewegt, bei wenigen Abschlüssen. Andere Bewegungen: {others}</translation>
    </message>
    <message>
        <source>{product} is {base} plus a surcharge of {value} €/100l</source>
        <translation>{product} ist {base} plus Aufschlag von {value} €/100l</translation>
    </message>
    <message>
        <source>{product} ranged from {low} €/100l in {place} to {high} in {other}.</source>
        <translation>{product} notierte zwischen {low} €/100l ({place}) und {high} ({other}).</translation>
    </message>
    <message>
        <source>{product} stood at {price} €/100l in {place}.</source>
        <translation>{product} notierte in der Region {place} bei {price} €/100l.</translation>
    </message>
    <message>
        <source>{product}: no region&apos;s price rests on deals.</source>
        <translation>{product}: In keiner Region beruht der Preis auf Abschlüssen.</translation>
    </message>
    <message>
        <source>{question} Answered as last time: {answer}</source>
        <translation>{question} Beantwortet wie zuletzt: {answer}</translation>
    </message>
    <message>
        <source>{rate} to {place}, with the differential of {differential:+}.</source>
        <translation>{rate} nach {place}, mit der Differenz von {differential:+}.</translation>
    </message>
    <message>
        <source>{reason}. F8 restores it.</source>
        <translation>{reason}. F8 stellt sie wieder her.</translation>
    </message>
    <message>
        <source>{refusal} Give answers for:</source>
        <translation>{refusal} Antworten Sie auf:</translation>
    </message>
    <message>
        <source>{refusal}; did you mean {name}?</source>
        <translation>{refusal}; meinten Sie {name}?</translation>
    </message>
    <message>
        <source>{refusal}; use {choices}</source>
        <translation>{refusal}; möglich: {choices}</translation>
    </message>
    <message>
        <source>{reports} and {count} more</source>
        <translation>{reports} und {count} weitere</translation>
    </message>
    <message>
        <source>{reports} cannot be used: there is no independent figure for {bases}</source>
        <translation>{reports} nicht verwendbar: Für {bases} gibt es keinen unabhängigen Wert</translation>
    </message>
    <message>
        <source>{report} bids {level} for {period}, above its price of {price}</source>
        <translation>{report} bietet {level} für {period}, über dem Preis von {price}</translation>
    </message>
    <message>
        <source>{report} came after sign-off: new information, which never counts.</source>
        <translation>{report} kam nach der Freigabe: Neue Informationen zählen nie.</translation>
    </message>
    <message>
        <source>{report} from {source} against {other} from {its_source}:</source>
        <translation>{report} von {source} gegen {other} von {its_source}:</translation>
    </message>
    <message>
        <source>{report} has no open warning.</source>
        <translation>{report} hat keine offene Warnung.</translation>
    </message>
    <message>
        <source>{report} is not late, nor excluded for a step.</source>
        <translation>{report} ist weder verspätet noch wegen einer Stufe ausgeschlossen.</translation>
    </message>
    <message>
        <source>{report} is void.</source>
        <translation>{report} ist storniert.</translation>
    </message>
    <message>
        <source>{report} offers {period} at {level}, below its price of {price}</source>
        <translation>{report} bietet {period} zu {level} an, unter dem Preis von {price}</translation>
    </message>
    <message>
        <source>{report} or its warnings have changed since it was shown: it now reads {size} at {quote}. Look at it again.</source>
        <translation>{report} oder die Warnungen dazu haben sich seit der Anzeige geändert: jetzt {size} zu {quote}. Bitte erneut ansehen.</translation>
    </message>
    <message>
        <source>{report} traded {period} at {level}, long after the quotes that give {price}</source>
        <translation>{report} handelte {period} zu {level}, lange nach den Quotierungen, die {price} ergeben</translation>
    </message>
    <message>
        <source>{report} {kind} from {source}: {told}</source>
        <translation>{report} {kind} von {source}: {told}</translation>
    </message>
    <message>
        <source>{role} could still change the record, as owner, superuser or through another role. Give the desks a role of their own.</source>
        <translation>{role} könnte die Aufzeichnungen weiterhin ändern, als Eigentümer, Superuser oder über eine andere Rolle. Geben Sie den Arbeitsplätzen eine eigene Rolle.</translation>
    </message>
    <message>
        <source>{rulebook} has been revised. This desk keeps its text until an editor adopts the revision.</source>
        <translation>{rulebook} wurde überarbeitet. Hier gilt der bisherige Text, bis ein Redakteur die neue Fassung übernimmt.</translation>
    </message>
    <message>
        <source>{rulebook} is for the desk “{desk}”, not this one.</source>
        <translation>{rulebook} gilt für das Ressort „{desk}“, nicht für dieses.</translation>
    </message>
    <message>
        <source>{series} stood at {price} {unit}</source>
        <translation>{series} notierte bei {price} {unit}</translation>
    </message>
    <message>
        <source>{series}, premium over {base}, {field}</source>
        <translation>{series}, Aufschlag auf {base}, {field}</translation>
    </message>
    <message>
        <source>{server} broke off the connection.</source>
        <translation>{server} hat die Verbindung abgebrochen.</translation>
    </message>
    <message>
        <source>{server} cannot be reached: {why}.</source>
        <translation>{server} ist nicht erreichbar: {why}.</translation>
    </message>
    <message>
        <source>{server} cannot write to {folder}: {why}.</source>
        <translation>{server} kann nicht in {folder} schreiben: {why}.</translation>
    </message>
    <message>
        <source>{server} does not accept the password of {user}.</source>
        <translation>{server} nimmt das Passwort von {user} nicht an.</translation>
    </message>
    <message>
        <source>{server} does not answer as a mailbox should: {why}</source>
        <translation>{server} antwortet nicht wie ein Postfach: {why}</translation>
    </message>
    <message>
        <source>{server} does not answer.</source>
        <translation>{server} antwortet nicht.</translation>
    </message>
    <message>
        <source>{server} does not let {user} in. Check the password in the keyring or {variable}, or the key in OMR_DESK_SFTP_KEY or ~/.ssh.</source>
        <translation>{server} lässt {user} nicht herein. Prüfen Sie das Passwort im Schlüsselbund oder in {variable}, oder den Schlüssel in OMR_DESK_SFTP_KEY oder ~/.ssh.</translation>
    </message>
    <message>
        <source>{server} does not speak TLS on this port: {why}.</source>
        <translation>{server} spricht auf diesem Port kein TLS: {why}.</translation>
    </message>
    <message>
        <source>{server} has no mail folder “{name}”.</source>
        <translation>{server} hat keinen Mailordner „{name}“.</translation>
    </message>
    <message>
        <source>{server} offers no TLS, so no password was sent.</source>
        <translation>{server} bietet kein TLS an; es wurde kein Passwort gesendet.</translation>
    </message>
    <message>
        <source>{server} offers no TLS, so nothing was sent.</source>
        <translation>{server} bietet kein TLS an; es wurde nichts gesendet.</translation>
    </message>
    <message>
        <source>{server} refuses the connection. It may be stopped.</source>
        <translation>{server} lehnt die Verbindung ab. Vielleicht ist der Server gestoppt.</translation>
    </message>
    <message>
        <source>{server} refuses the mail: {answer}.</source>
        <translation>{server} lehnt die Mail ab: {answer}.</translation>
    </message>
    <message>
        <source>{server} refuses the password of {user}.</source>
        <translation>{server} lehnt das Passwort von {user} ab.</translation>
    </message>
    <message>
        <source>{server} refuses the token of {user}. It may have expired.</source>
        <translation>{server} lehnt das Token von {user} ab. Vielleicht ist es abgelaufen.</translation>
    </message>
    <message>
        <source>{server} shows another host key than expected: {key}. Nothing was sent. Ask the subscriber why.</source>
        <translation>{server} zeigt einen anderen Hostschlüssel als erwartet: {key}. Nichts wurde gesendet. Fragen Sie den Abonnenten nach dem Grund.</translation>
    </message>
    <message>
        <source>{share:.1f}%</source>
        <translation>{share:.1f} %</translation>
    </message>
    <message>
        <source>{share}%</source>
        <translation>{share} %</translation>
    </message>
    <message>
        <source>{short} is not priced by a differential; give vdip, or low and high</source>
        <translation>{short} wird nicht als Differenz notiert; geben Sie vdip oder Tief und Hoch an</translation>
    </message>
    <message>
        <source>{size} is more than {percent}% outside the size of {sizes} t</source>
        <translation>{size} liegt mehr als {percent} % außerhalb der Größe von {sizes} t</translation>
    </message>
    <message>
        <source>{source} {share:.0f}%</source>
        <translation>{source} {share:.0f} %</translation>
    </message>
    <message>
        <source>{spelling} already stands for {name} in row {row}</source>
        <translation>{spelling} steht in Datenzeile {row} schon für {name}</translation>
    </message>
    <message>
        <source>{store} cannot hold every name. Make the database with the encoding UTF8.</source>
        <translation>{store} kann nicht jeden Namen speichern. Legen Sie die Datenbank mit der Kodierung UTF8 an.</translation>
    </message>
    <message>
        <source>{store} holds other tables than an OMR Desk store&apos;s. Choose another database.</source>
        <translation>{store} enthält Tabellen, die nicht zu OMR Desk gehören. Wählen Sie eine andere Datenbank.</translation>
    </message>
    <message>
        <source>{store} is already a store. Nothing was changed.</source>
        <translation>{store} ist bereits eine Datenbank. Nichts wurde geändert.</translation>
    </message>
    <message>
        <source>{store} is in format {version}, from a newer OMR Desk; this one reads up to {known}. Update OMR Desk. The store was not touched.</source>
        <translation>{store} hat das Format {version} aus einem neueren OMR Desk; dieses liest bis Format {known}. Aktualisieren Sie OMR Desk. Die Datenbank ist unverändert.</translation>
    </message>
    <message>
        <source>{store} is not an OMR Desk store. Choose another file with --store.</source>
        <translation>{store} ist keine Datenbank von OMR Desk. Wählen Sie mit --store eine andere Datei.</translation>
    </message>
    <message>
        <source>{store} is still in an older format. The database&apos;s owner updates it by opening it once, as with “omr-desk verify”.</source>
        <translation>{store} hat noch ein älteres Format. Der Eigentümer der Datenbank aktualisiert sie, indem er sie einmal öffnet, etwa mit „omr-desk verify“.</translation>
    </message>
    <message>
        <source>{subject} is {gap:.2f} above the expected {expected}; the tolerance is {tolerance:.2f}</source>
        <translation>{subject} liegt {gap:.2f} über den erwarteten {expected}; die Toleranz ist {tolerance:.2f}</translation>
    </message>
    <message>
        <source>{subject} is {gap:.2f} above the range of other sources, {low} to {high}; the tolerance is {tolerance:.2f}</source>
        <translation>{subject} liegt {gap:.2f} über der Spanne der anderen Melder, {low} bis {high}; die Toleranz ist {tolerance:.2f}</translation>
    </message>
    <message>
        <source>{subject} is {gap:.2f} above {expected}</source>
        <translation>{subject} liegt {gap:.2f} über {expected}</translation>
    </message>
    <message>
        <source>{subject} is {gap:.2f} below the expected {expected}; the tolerance is {tolerance:.2f}</source>
        <translation>{subject} liegt {gap:.2f} unter den erwarteten {expected}; die Toleranz ist {tolerance:.2f}</translation>
    </message>
    <message>
        <source>{subject} is {gap:.2f} below the range of other sources, {low} to {high}; the tolerance is {tolerance:.2f}</source>
        <translation>{subject} liegt {gap:.2f} unter der Spanne der anderen Melder, {low} bis {high}; die Toleranz ist {tolerance:.2f}</translation>
    </message>
    <message>
        <source>{subject} is {gap:.2f} below {expected}</source>
        <translation>{subject} liegt {gap:.2f} unter {expected}</translation>
    </message>
    <message>
        <source>{table} has no figures on {day}.</source>
        <translation>{table} hat am {day} keine Werte.</translation>
    </message>
    <message>
        <source>{table} has not been released.</source>
        <translation>{table} wurde nicht veröffentlicht.</translation>
    </message>
    <message>
        <source>{table} of {day}</source>
        <translation>{table} vom {day}</translation>
    </message>
    <message>
        <source>{term} (ruling)</source>
        <translation>{term} (Festlegung)</translation>
    </message>
    <message>
        <source>{term} DIFFERS: {mine} against {theirs}</source>
        <translation>{term} WEICHT AB: {mine} gegen {theirs}</translation>
    </message>
    <message>
        <source>{term} {theirs} (here {mine})</source>
        <translation>{term} {theirs} (hier {mine})</translation>
    </message>
    <message>
        <source>{term}: both {value}</source>
        <translation>{term}: beide {value}</translation>
    </message>
    <message>
        <source>{text} (German time)</source>
        <translation>{text} (deutsche Zeit)</translation>
    </message>
    <message>
        <source>{text} is no row of the table, but seems to give a price</source>
        <translation>{text} ist keine Zeile der Tabelle, scheint aber einen Preis zu nennen</translation>
    </message>
    <message>
        <source>{text} is not a period such as Mar27, Q2 27, Cal28 or Mar27/Apr27</source>
        <translation>{text} ist keine Periode wie Mar27, Q2 27, Cal28 oder Mar27/Apr27</translation>
    </message>
    <message>
        <source>{text} may speak of the deals from line {line} on ({count}). What holds for them?</source>
        <translation>{text} betrifft vielleicht die Abschlüsse ab Zeile {line} ({count}). Was gilt für sie?</translation>
    </message>
    <message>
        <source>{text} names a unit. Are the prices in {unit}?</source>
        <translation>{text} nennt eine Einheit. Sind die Preise in {unit}?</translation>
    </message>
    <message>
        <source>{text} names a unit. Are the volumes in {unit}?</source>
        <translation>{text} nennt eine Einheit. Sind die Mengen in {unit}?</translation>
    </message>
    <message>
        <source>{time:%H:%M} has not come yet. Release the stamp after that.</source>
        <translation>Es ist noch nicht {time:%H:%M}. Veröffentlichen Sie den Stand danach.</translation>
    </message>
    <message>
        <source>{time:%H:%M} is no intraday stamp. This rulebook has: {stamps}.</source>
        <translation>{time:%H:%M} ist kein Intraday-Stand. Dieses Regelwerk hat: {stamps}.</translation>
    </message>
    <message>
        <source>{time} London</source>
        <translation>{time} London</translation>
    </message>
    <message>
        <source>{time} is corrected: this is version {version}.</source>
        <translation>{time} ist korrigiert: Dies ist Version {version}.</translation>
    </message>
    <message>
        <source>{today} today less {previous} on {day:%d %b}.</source>
        <translation>{today} heute minus {previous} am {day:%d %b}.</translation>
    </message>
    <message>
        <source>{tonnes} t at {rate}</source>
        <translation>{tonnes} t zu {rate}</translation>
    </message>
    <message>
        <source>{tonnes} t, loading {day:%d %b}.</source>
        <translation>{tonnes} t, Ladung {day:%d %b}.</translation>
    </message>
    <message>
        <source>{unit} over {place}</source>
        <translation>{unit} über {place}</translation>
    </message>
    <message>
        <source>{unit}, not released</source>
        <translation>{unit}, nicht veröffentlicht</translation>
    </message>
    <message>
        <source>{unit}, released: {stamps}</source>
        <translation>{unit}, veröffentlicht: {stamps}</translation>
    </message>
    <message>
        <source>{unit}, version {version} released</source>
        <translation>{unit}, Version {version} veröffentlicht</translation>
    </message>
    <message>
        <source>{values}. Evidence: {evidence}</source>
        <translation>{values}. Belege: {evidence}</translation>
    </message>
    <message>
        <source>{value} cannot be a day&apos;s {field}</source>
        <translation>{value} ist als {field} eines Tages nicht möglich</translation>
    </message>
    <message>
        <source>{value} is far from the last value, {previous}</source>
        <translation>{value} liegt weit vom letzten Wert {previous} entfernt</translation>
    </message>
    <message>
        <source>{value} may be a slip for {meant}: the day before had {previous}</source>
        <translation>{value} könnte ein Tippfehler für {meant} sein: Am Vortag galt {previous}</translation>
    </message>
    <message>
        <source>{volume} m³ at {price}</source>
        <translation>{volume} m³ zu {price}</translation>
    </message>
    <message>
        <source>{what} at {quote}</source>
        <translation>{what} zu {quote}</translation>
    </message>
    <message>
        <source>{what} from {day}</source>
        <translation>{what} ab {day}</translation>
    </message>
    <message>
        <source>{what} has {count} characters, and there is room for {most}.</source>
        <translation>{what} hat {count} Zeichen; Platz ist für {most}.</translation>
    </message>
    <message>
        <source>{what} has “{words}”, which names {name}. No report may name a company or a contact</source>
        <translation>{what} enthält „{words}“ und nennt damit {name}. Kein Bericht darf eine Firma oder einen Kontakt nennen</translation>
    </message>
    <message>
        <source>{what} on {day} is {value} here, but {earlier} in row {row}</source>
        <translation>{what} am {day} ist hier {value}, in Datenzeile {row} aber {earlier}</translation>
    </message>
    <message>
        <source>{what}, version {version}</source>
        <translation>{what}, Version {version}</translation>
    </message>
    <message>
        <source>{what}, {size} at {quote}</source>
        <translation>{what}, {size} zu {quote}</translation>
    </message>
    <message>
        <source>{what}: {mean} on {volume} m³.</source>
        <translation>{what}: {mean} bei {volume} m³.</translation>
    </message>
    <message>
        <source>{what}: {reason}. The rules alone give {figures}</source>
        <translation>{what}: {reason}. Die Regeln allein ergeben {figures}</translation>
    </message>
    <message>
        <source>{which} on {day}</source>
        <translation>{which} am {day}</translation>
    </message>
    <message>
        <source>{who} changed {label} at {when:%H:%M}, while you typed.</source>
        <translation>{who} hat {label} um {when:%H:%M} geändert, während Sie tippten.</translation>
    </message>
    <message>
        <source>{who} voided {label} at {when:%H:%M}, while you typed.</source>
        <translation>{who} hat {label} um {when:%H:%M} storniert, während Sie tippten.</translation>
    </message>
    <message>
        <source>{why} (Esc drops the typing)</source>
        <translation>{why} (Esc verwirft die Eingabe)</translation>
    </message>
    <message>
        <source>{why} It must be signed as a correction.</source>
        <translation>{why} Das muss als Korrektur freigegeben werden.</translation>
    </message>
    <message>
        <source>{why} Record it without a correction, or drop it.</source>
        <translation>{why} Halten Sie die Änderung ohne Korrektur fest, oder verwerfen Sie sie.</translation>
    </message>
    <message>
        <source>{why} The source spoke after {day}, so the editor decides.</source>
        <translation>{why} Der Hinweis des Melders kam nach dem {day}, daher entscheidet der Redakteur.</translation>
    </message>
    <message>
        <source>{why}. Proposed: {figures}</source>
        <translation>{why}. Vorschlag: {figures}</translation>
    </message>
    <message>
        <source>{working} Less {rate} to {place}.</source>
        <translation>{working} Abzüglich {rate} nach {place}.</translation>
    </message>
    <message>
        <source>{zone} is ambiguous: on {day} Germany is on {moment}; drop it, or give an offset</source>
        <translation>{zone} ist mehrdeutig: Am {day} gilt in Deutschland {moment}; lassen Sie es weg, oder geben Sie den Versatz zu UTC an</translation>
    </message>
    <message>
        <source>– Nothing to report</source>
        <translation>– Nichts zu melden</translation>
    </message>
    <message>
        <source>– not read –</source>
        <translation>– nicht lesen –</translation>
    </message>
    <message>
        <source>“{alias}” cannot stand for both {one} and {other}</source>
        <translation>„{alias}“ kann nicht zugleich für {one} und {other} stehen</translation>
    </message>
    <message>
        <source>“{field}” is filled in as last time; check it</source>
        <translation>„{field}“ ist wie beim letzten Mal vorbelegt; bitte prüfen</translation>
    </message>
    <message>
        <source>“{field}” is missing</source>
        <translation>„{field}“ fehlt</translation>
    </message>
    <message>
        <source>“{name}” is no format. There are: {formats}.</source>
        <translation>„{name}“ ist kein Format. Es gibt: {formats}.</translation>
    </message>
    <message>
        <source>“{name}” is not a flag</source>
        <translation>„{name}“ ist kein Vermerk</translation>
    </message>
    <message>
        <source>“{name}” is not a location that the desk knows</source>
        <translation>„{name}“ ist kein bekannter Ladeort</translation>
    </message>
    <message>
        <source>“{name}” is not a product that the desk knows</source>
        <translation>„{name}“ ist kein bekanntes Produkt</translation>
    </message>
    <message>
        <source>“{name}” is not one of {choices}.</source>
        <translation>„{name}“ ist nicht zulässig. Zur Wahl stehen: {choices}.</translation>
    </message>
    <message>
        <source>“{text}” could be a span of time or an offset; give one time</source>
        <translation>„{text}“ kann eine Zeitspanne oder ein Zeitversatz sein; geben Sie eine Uhrzeit an</translation>
    </message>
    <message>
        <source>“{text}” is no week of the next half year.</source>
        <translation>„{text}“ ist keine Woche des nächsten halben Jahres.</translation>
    </message>
    <message>
        <source>“{text}” is not a phone number</source>
        <translation>„{text}“ ist keine Telefonnummer</translation>
    </message>
    <message>
        <source>“{text}” is not a time of day</source>
        <translation>„{text}“ ist keine Uhrzeit</translation>
    </message>
    <message>
        <source>“{text}” is not after the trade day. Is it a loading date?</source>
        <translation>„{text}“ liegt nicht nach dem Handelstag. Ist es ein Ladedatum?</translation>
    </message>
    <message>
        <source>“{text}” is not an e-mail address</source>
        <translation>„{text}“ ist keine E-Mail-Adresse</translation>
    </message>
    <message>
        <source>“{text}” is not clear. Write a week as KW 12, and several as KW 12-13.</source>
        <translation>„{text}“ ist nicht eindeutig. Eine Woche als KW 12 schreiben, mehrere als KW 12-13.</translation>
    </message>
    <message>
        <source>“{text}” is not one mail address.</source>
        <translation>„{text}“ ist nicht genau eine Mailadresse.</translation>
    </message>
    <message>
        <source>“{title}”</source>
        <translation>„{title}“</translation>
    </message>
    <message>
        <source>“{title}” has been dealt with since: {mark}</source>
        <translation>„{title}“ wurde inzwischen bearbeitet: {mark}</translation>
    </message>
    <message>
        <source>“{title}” has not been set aside.</source>
        <translation>„{title}“ wurde nicht beiseitegelegt.</translation>
    </message>
    <message>
        <source>“{title}” still waits.</source>
        <translation>„{title}“ wartet noch.</translation>
    </message>
    <message>
        <source>“{word}” and the arrow disagree about the source&apos;s side.</source>
        <translation>„{word}“ und der Pfeil widersprechen sich bei der Seite des Melders.</translation>
    </message>
    <message>
        <source>“{word}” is no location, product or company that the desk knows.</source>
        <translation>„{word}“ ist weder als Ladeort noch als Produkt oder Firma bekannt.</translation>
    </message>
    <message>
        <source>“{word}” is not understood.</source>
        <translation>„{word}“ ist unklar.</translation>
    </message>
    <message>
        <source>“{zone}” is not an offset from UTC</source>
        <translation>„{zone}“ ist kein Versatz zu UTC</translation>
    </message>
    <message>
        <source>€/100l</source>
        <translation>€/100l</translation>
    </message>
    <message>
        <source>€/100l from the market. Shaded: what chance explains</source>
        <translation>€/100l neben dem Markt. Schattiert: was der Zufall erklärt</translation>
    </message>
    <message>
        <source>€/100l. For E10 and 98 Ron, a sign makes it a differential to E5: +6,70</source>
        <translation>€/100l. Bei E10 und 98 Ron macht ein Vorzeichen daraus die Differenz zu E5: +6,70</translation>
    </message>
    <message>
        <source>€/MWh</source>
        <translation>€/MWh</translation>
    </message>
    <message>
        <source>€/kg</source>
        <translation>€/kg</translation>
    </message>
    <message>
        <source>€/km</source>
        <translation>€/km</translation>
    </message>
    <message>
        <source>€/t</source>
        <translation>€/t</translation>
    </message>
    <message>
        <source>€/t = (€/100l − energy tax − IWO levy) × 10 ÷ density − EBV fee. The CO2 cost is not removed.</source>
        <translation>€/t = (€/100l − Energiesteuer − IWO-Beitrag) × 10 ÷ Dichte − EBV-Beitrag. Die CO2-Kosten bleiben enthalten.</translation>
    </message>
    <message>
        <source>€/t = (€/100l − energy tax) × 10 ÷ density − EBV fee. The CO2 cost is not removed.</source>
        <translation>€/t = (€/100l − Energiesteuer) × 10 ÷ Dichte − EBV-Beitrag. Die CO2-Kosten bleiben enthalten.</translation>
    </message>
    <message>
        <source>€/t CO2e</source>
        <translation>€/t CO2e</translation>
    </message>
    <message>
        <source>↑ and ↓ choose. Esc goes back to your typing.</source>
        <translation>↑ und ↓ wählen. Esc führt zurück zu Ihrer Eingabe.</translation>
    </message>
    <message>
        <source>↻ Not reached</source>
        <translation>↻ Nicht erreicht</translation>
    </message>
    <message>
        <source>↻ is kept for the next line. Esc ends the call.</source>
        <translation>↻ bleibt für die nächste Zeile. Esc beendet den Anruf.</translation>
    </message>
    <message>
        <source>⊘ Cancelled</source>
        <translation>⊘ Storniert</translation>
    </message>
    <message>
        <source>⊘ No publication</source>
        <translation>⊘ Kein Notierungstag</translation>
    </message>
    <message>
        <source>⊘ Voids a deal</source>
        <translation>⊘ Storniert einen Abschluss</translation>
    </message>
    <message>
        <source>▶ Correction Submitted</source>
        <translation>▶ Korrektur vorgelegt</translation>
    </message>
    <message>
        <source>▶ Submitted</source>
        <translation>▶ Vorgelegt</translation>
    </message>
    <message>
        <source>○ A restore dropped version {version}, which may have gone out. The next is a correction of it</source>
        <translation>○ Durch eine Wiederherstellung entfiel Version {version}, die verschickt sein kann. Die nächste ist deren Korrektur</translation>
    </message>
    <message>
        <source>○ Averages restated since: {count}. The Prices page shows them as signed</source>
        <translation>○ Seither neu berechnete Durchschnitte: {count}. Die Seite Preise zeigt sie wie freigegeben</translation>
    </message>
    <message>
        <source>○ Market inputs missing: {count}. The report will name them</source>
        <translation>○ Fehlende Marktdaten: {count}. Der Bericht nennt sie</translation>
    </message>
    <message>
        <source>○ Reports can still come in until {deadline:%H:%M}</source>
        <translation>○ Meldungen sind noch bis {deadline:%H:%M} möglich</translation>
    </message>
    <message>
        <source>○ The inbox may lack something: {fault}</source>
        <translation>○ Im Posteingang fehlt vielleicht etwas: {fault}</translation>
    </message>
    <message>
        <source>○ To ring</source>
        <translation>○ Anzurufen</translation>
    </message>
    <message>
        <source>⚠ Attempt to influence, noted by {mark}</source>
        <translation>⚠ Einflussversuch, vermerkt von {mark}</translation>
    </message>
    <message>
        <source>⚠ Choose</source>
        <translation>⚠ Bitte wählen</translation>
    </message>
    <message>
        <source>⚠ Inputs corrected upstream</source>
        <translation>⚠ Marktdaten vorgelagert korrigiert</translation>
    </message>
    <message>
        <source>⚠ Last time: {name}</source>
        <translation>⚠ Zuletzt: {name}</translation>
    </message>
    <message>
        <source>⚠ Look at this price</source>
        <translation>⚠ Preis ansehen</translation>
    </message>
    <message>
        <source>⚠ New</source>
        <translation>⚠ Neu</translation>
    </message>
    <message>
        <source>⚠ Not in the file</source>
        <translation>⚠ Nicht in der Datei</translation>
    </message>
    <message>
        <source>⚠ Not taken</source>
        <translation>⚠ Nicht übernommen</translation>
    </message>
    <message>
        <source>⚠ Question</source>
        <translation>⚠ Frage</translation>
    </message>
    <message>
        <source>⚠ Signed day</source>
        <translation>⚠ Tag freigegeben</translation>
    </message>
    <message>
        <source>⚠ Unconfirmed.</source>
        <translation>⚠ Unbestätigt.</translation>
    </message>
    <message>
        <source>⚠ missing</source>
        <translation>⚠ fehlt</translation>
    </message>
    <message>
        <source>⚠ none</source>
        <translation>⚠ keiner</translation>
    </message>
    <message>
        <source>✎ Changed</source>
        <translation>✎ Geändert</translation>
    </message>
    <message>
        <source>✎ Correction Draft</source>
        <translation>✎ Korrekturentwurf</translation>
    </message>
    <message>
        <source>✎ Draft</source>
        <translation>✎ Entwurf</translation>
    </message>
    <message>
        <source>✓ Answered</source>
        <translation>✓ Beantwortet</translation>
    </message>
    <message>
        <source>✓ Loaded</source>
        <translation>✓ Geladen</translation>
    </message>
    <message>
        <source>✓ New</source>
        <translation>✓ Neu</translation>
    </message>
    <message>
        <source>✓ Signed</source>
        <translation>✓ Freigegeben</translation>
    </message>
    <message>
        <source>✓ Submitted by {name}</source>
        <translation>✓ Vorgelegt von {name}</translation>
    </message>
    <message>
        <source>✓ Version {version}: submitted by {submitter}, signed by {editor} on {moment:%d %b %Y} at {moment:%H:%M}</source>
        <translation>✓ Version {version}: vorgelegt von {submitter}, freigegeben von {editor} am {moment:%d %b %Y} um {moment:%H:%M}</translation>
    </message>
    <message>
        <source>✓ {what}: none</source>
        <translation>✓ {what}: keine</translation>
    </message>
    <message>
        <source>✖ Not authorised</source>
        <translation>✖ Nicht berechtigt</translation>
    </message>
    <message>
        <source>✖ Problem</source>
        <translation>✖ Fehler</translation>
    </message>
</context>
</TS>
