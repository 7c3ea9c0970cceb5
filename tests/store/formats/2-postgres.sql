SELECT set_config('search_path', quote_ident(current_schema()) || ', pg_temp', true) WHERE current_schema() IS NOT NULL;
CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    RAISE 'the table % is append-only', TG_TABLE_NAME;
END $$;
CREATE TABLE journal (seq bigint NOT NULL, at text COLLATE "C", account text COLLATE "C", action text COLLATE "C", day text COLLATE "C", subject text COLLATE "C", body text COLLATE "C", reason text COLLATE "C", previous text COLLATE "C", hash text COLLATE "C", desk text COLLATE "C");
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON journal FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TABLE credentials (seq bigint NOT NULL, hash text COLLATE "C");
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON credentials FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TABLE signed_days (day text COLLATE "C", version bigint, kind text COLLATE "C", seq bigint NOT NULL, rulebook text COLLATE "C", submitted_by text COLLATE "C", signed_by text COLLATE "C", signed_at text COLLATE "C", hash text COLLATE "C", summary text COLLATE "C", desk text COLLATE "C");
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON signed_days FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TABLE figures (day text COLLATE "C", version bigint, table_id text COLLATE "C", product text COLLATE "C", region text COLLATE "C", field text COLLATE "C", value text COLLATE "C", basis text COLLATE "C", desk text COLLATE "C");
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON figures FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TABLE reports (day text COLLATE "C", version bigint, number bigint, id text COLLATE "C", kind text COLLATE "C", trade_time text COLLATE "C", reported_at text COLLATE "C", source text COLLATE "C", contact text COLLATE "C", channel text COLLATE "C", buyer text COLLATE "C", seller text COLLATE "C", product text COLLATE "C", location text COLLATE "C", price text COLLATE "C", differential text COLLATE "C", volume text COLLATE "C", loading_from text COLLATE "C", loading_to text COLLATE "C", terms text COLLATE "C", contract text COLLATE "C", retail_mix bigint, off_spec bigint, shipment text COLLATE "C", note text COLLATE "C", not_counted text COLLATE "C", period text COLLATE "C", versus text COLLATE "C", versus_period text COLLATE "C", desk text COLLATE "C");
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON reports FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TABLE restatements (day text COLLATE "C", version bigint, published_on text COLLATE "C", table_id text COLLATE "C", product text COLLATE "C", region text COLLATE "C", field text COLLATE "C", old_value text COLLATE "C", new_value text COLLATE "C", desk text COLLATE "C");
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON restatements FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TABLE sightings (day text COLLATE "C", version bigint, company text COLLATE "C", location text COLLATE "C", desk text COLLATE "C");
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON sightings FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TABLE source_days (day text COLLATE "C", version bigint, source text COLLATE "C", reports bigint, on_time bigint, excluded bigint, desk text COLLATE "C");
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON source_days FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TABLE party_names (name text COLLATE "C", desk text COLLATE "C");
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON party_names FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE UNIQUE INDEX ON journal (seq);
CREATE INDEX ON journal (day, seq);
CREATE INDEX ON journal (action, desk, day);
CREATE INDEX ON journal (subject, day);
CREATE UNIQUE INDEX ON credentials (seq);
CREATE UNIQUE INDEX ON signed_days (day, version, desk);
CREATE INDEX ON signed_days (desk, kind, version, day, seq);
CREATE INDEX ON figures (table_id, product, region, day);
CREATE INDEX ON figures (day, version);
CREATE INDEX ON reports (day, version);
CREATE INDEX ON restatements (day, version);
CREATE INDEX ON sightings (day, version);
CREATE INDEX ON source_days (day, version);
CREATE VIEW current_figures AS SELECT * FROM figures AS t WHERE version = (SELECT max(version) FROM signed_days AS s WHERE s.day = t.day AND s.desk = t.desk);
CREATE VIEW current_reports AS SELECT * FROM reports AS t WHERE version = (SELECT max(version) FROM signed_days AS s WHERE s.day = t.day AND s.desk = t.desk);
CREATE VIEW current_source_days AS SELECT * FROM source_days AS t WHERE version = (SELECT max(version) FROM signed_days AS s WHERE s.day = t.day AND s.desk = t.desk);
CREATE TABLE journal_head AS SELECT 0::bigint AS seq, repeat('0', 64) AS hash;
CREATE FUNCTION follow_journal() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER
SET search_path FROM CURRENT AS $$
DECLARE
    stray bigint;
BEGIN
    PERFORM pg_advisory_xact_lock(1330467396);
    SELECT min(seq) INTO stray FROM (
        SELECT seq, previous,
            lag(seq, 1, head_seq) OVER w AS last_seq, lag(hash, 1, head_hash) OVER w AS last_hash
        FROM added, (SELECT seq AS head_seq, hash AS head_hash FROM journal_head) AS head
        WINDOW w AS (ORDER BY seq)
    ) AS links WHERE (seq, previous) IS DISTINCT FROM (last_seq + 1, last_hash);
    IF stray IS NOT NULL THEN
        RAISE 'journal entry % does not follow the one before', stray;
    END IF;
    UPDATE journal_head SET seq = newest.seq, hash = newest.hash
    FROM (SELECT seq, hash FROM added ORDER BY seq DESC LIMIT 1) AS newest;
    NOTIFY omr_desk;
    RETURN NULL;
END $$;
REVOKE ALL ON FUNCTION follow_journal FROM PUBLIC;
CREATE TRIGGER follow AFTER INSERT ON journal REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION follow_journal();
CREATE TABLE omr_desk_format AS SELECT 2 AS version;
REVOKE ALL ON journal, credentials, signed_days, figures, reports, restatements, sightings, source_days, party_names, current_figures, current_reports, current_source_days, journal_head, omr_desk_format FROM desk;
GRANT SELECT ON journal, credentials, signed_days, figures, reports, restatements, sightings, source_days, party_names, current_figures, current_reports, current_source_days, journal_head, omr_desk_format TO desk;
GRANT INSERT ON journal, credentials, signed_days, figures, reports, restatements, sightings, source_days, party_names TO desk;
