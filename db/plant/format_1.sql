-- Format 1 of the plant database. A released file never changes: add format_2.sql.

DO $$
DECLARE
    wanted text;
BEGIN
    FOREACH wanted IN ARRAY ARRAY['lcdqc_station', 'lcdqc_reader'] LOOP
        IF NOT EXISTS (SELECT FROM pg_roles WHERE rolname = wanted) THEN
            EXECUTE format('CREATE ROLE %I NOLOGIN', wanted);
        END IF;
    END LOOP;
END $$;

CREATE SCHEMA lcdqc;

CREATE TABLE lcdqc.plant (
    format   integer NOT NULL,
    training boolean NOT NULL,
    written  bigint NOT NULL DEFAULT 0
);

-- Which login may add records under which station code. The first to use a code owns it.
CREATE TABLE lcdqc.stations (
    code  text NOT NULL,
    login name NOT NULL,
    PRIMARY KEY (code, login)
);

-- The body is text, not jsonb, because the hash covers its exact bytes.
CREATE TABLE lcdqc.records (
    seq      bigint PRIMARY KEY,
    kind     text NOT NULL,
    lot      text,
    subject  text NOT NULL,
    topic    text NOT NULL,
    id       text COLLATE "C" NOT NULL UNIQUE,
    station  text NOT NULL,
    at       text COLLATE "C" NOT NULL,
    person   text NOT NULL,
    software text NOT NULL,
    body     text NOT NULL,
    previous text NOT NULL,
    hash     text COLLATE "C" NOT NULL UNIQUE,
    arrived  timestamptz NOT NULL
);
CREATE INDEX ON lcdqc.records (kind, seq);
CREATE INDEX ON lcdqc.records (lot, seq);
CREATE INDEX ON lcdqc.records (station, seq);
CREATE INDEX ON lcdqc.records (subject) WHERE subject <> '';
CREATE INDEX ON lcdqc.records (topic, seq) WHERE topic <> '';
CREATE INDEX ON lcdqc.records (seq) WHERE topic <> '';
CREATE UNIQUE INDEX ON lcdqc.records (lot) WHERE kind = 'lot';
CREATE UNIQUE INDEX ON lcdqc.records (subject) WHERE kind = 'nonconformance';

-- Writers take turns, so the order of seq is the order of commits, with no gaps: a station that
-- has read up to some seq can never miss an earlier one.
CREATE FUNCTION lcdqc.take_turn() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
BEGIN
    IF TG_WHEN = 'BEFORE' THEN
        PERFORM FROM lcdqc.plant FOR UPDATE;
    ELSE
        UPDATE lcdqc.plant SET written = greatest(written, (SELECT max(seq) FROM lcdqc.records));
    END IF;
    RETURN NULL;
END $$;

-- A plan made while the table was small would scan it for every row of a large backlog.
CREATE FUNCTION lcdqc.admit() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp SET enable_seqscan = off
SET jit = off AS $$
BEGIN
    IF NOT EXISTS (SELECT FROM lcdqc.stations WHERE code = NEW.station) THEN
        INSERT INTO lcdqc.stations VALUES (NEW.station, session_user);
    ELSIF NOT EXISTS (SELECT FROM lcdqc.stations WHERE code = NEW.station AND login = session_user) THEN
        RAISE insufficient_privilege USING MESSAGE =
            format('station %s belongs to another login than %s', NEW.station, session_user);
    END IF;
    IF NEW.kind <> 'lot' AND NEW.lot IS NOT NULL AND NOT EXISTS (
        SELECT FROM lcdqc.records r JOIN lcdqc.stations s ON s.code = r.station
        WHERE r.kind = 'lot' AND r.lot = NEW.lot AND s.login = session_user) THEN
        RAISE insufficient_privilege USING MESSAGE =
            format('lot %s belongs to another station', NEW.lot);
    END IF;
    IF NEW.previous <> '' AND NOT EXISTS (SELECT FROM lcdqc.records WHERE hash = NEW.previous) THEN
        RAISE check_violation USING MESSAGE = format('the record before %s is missing', NEW.id);
    END IF;
    IF (NEW.kind = 'mode' AND NEW.subject = 'simulated' OR strpos(NEW.body, '"simulated":true') > 0)
        AND NOT (SELECT training FROM lcdqc.plant) THEN
        RAISE check_violation USING MESSAGE = 'a production plant takes no simulated records';
    END IF;
    NEW.seq := greatest((SELECT max(seq) FROM lcdqc.records), (SELECT written FROM lcdqc.plant)) + 1;
    NEW.arrived := now();
    RETURN NEW;
END $$;

CREATE FUNCTION lcdqc.refuse() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    RAISE insufficient_privilege USING MESSAGE = 'records are append-only';
END $$;

CREATE TRIGGER take_turn BEFORE INSERT ON lcdqc.records EXECUTE FUNCTION lcdqc.take_turn();
CREATE TRIGGER end_turn AFTER INSERT ON lcdqc.records EXECUTE FUNCTION lcdqc.take_turn();
CREATE TRIGGER admit BEFORE INSERT ON lcdqc.records FOR EACH ROW EXECUTE FUNCTION lcdqc.admit();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON lcdqc.records
    EXECUTE FUNCTION lcdqc.refuse();

-- The views are a stable interface: columns may be added, and none is changed or removed.

CREATE VIEW lcdqc.lots AS
SELECT r.lot AS lot_id, r.station, r.at::timestamptz AS opened_at, r.person AS opened_by,
       b ->> 'module' AS module, b ->> 'supplier' AS supplier, b ->> 'lot_number' AS lot_number,
       (b ->> 'size')::integer AS size, b ->> 'purchase_order' AS purchase_order,
       b ->> 'resubmits' AS resubmits,
       coalesce(split_part(d.subject, ' ', 1), 'open') AS status, d.at::timestamptz AS decided_at,
       (d.body::jsonb ->> 'units')::integer AS units_inspected,
       CASE WHEN d.body IS NOT NULL
            THEN coalesce((d.body::jsonb ->> 'defective_units')::integer, 0) END AS defective_units
FROM lcdqc.records r
CROSS JOIN LATERAL (SELECT r.body::jsonb AS b OFFSET 0) parsed
LEFT JOIN LATERAL (SELECT subject, at, body FROM lcdqc.records
                   WHERE lot = r.lot AND kind = 'decision'
                   -- A decision that knows of no rejection cannot replace one.
                   ORDER BY subject LIKE 'rejected%' OR subject LIKE '% overturns' DESC, seq DESC
                   LIMIT 1) d ON true
WHERE r.kind = 'lot';

CREATE VIEW lcdqc.units AS
SELECT r.id AS unit_id, r.lot AS lot_id, r.station, r.at::timestamptz AS tested_at,
       r.person AS tested_by, (b ->> 'position')::integer AS position, b ? 'sorting' AS sort,
       b ->> 'serial' AS serial, b ->> 'outcome' AS outcome,
       EXISTS (SELECT FROM lcdqc.records a WHERE a.lot = r.lot AND a.kind = 'action'
               AND strpos(a.body, '"target":"' || r.id || '"') > 0) AS set_aside
FROM lcdqc.records r CROSS JOIN LATERAL (SELECT r.body::jsonb AS b OFFSET 0) parsed
WHERE r.kind = 'unit';

CREATE VIEW lcdqc.defects AS
SELECT r.id AS unit_id, r.lot AS lot_id, d ->> 'criterion' AS criterion, d ->> 'class' AS class
FROM lcdqc.records r, jsonb_array_elements(r.body::jsonb -> 'defects') d
WHERE r.kind = 'unit';

CREATE VIEW lcdqc.measurements AS
SELECT r.id AS unit_id, r.lot AS lot_id, s ->> 'name' AS step, m ->> 'name' AS name,
       trim_scale(coalesce((m ->> 'value')::numeric, 0) / 1e6) AS value,
       m #>> '{limit,unit}' AS unit,
       trim_scale((m #>> '{limit,min,value}')::numeric / 1e6) AS min,
       trim_scale((m #>> '{limit,max,value}')::numeric / 1e6) AS max, m ->> 'outcome' AS outcome
FROM lcdqc.records r,
     jsonb_array_elements(coalesce(r.body::jsonb #> '{run,steps}', '[]') ||
                          coalesce(r.body::jsonb -> 'visual_steps', '[]')) s,
     jsonb_array_elements(s -> 'measurements') m
WHERE r.kind = 'unit';

REVOKE ALL ON ALL FUNCTIONS IN SCHEMA lcdqc FROM PUBLIC;
GRANT USAGE ON SCHEMA lcdqc TO lcdqc_station, lcdqc_reader;
GRANT SELECT ON ALL TABLES IN SCHEMA lcdqc TO lcdqc_station, lcdqc_reader;
GRANT INSERT ON lcdqc.records TO lcdqc_station;
