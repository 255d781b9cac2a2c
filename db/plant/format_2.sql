-- Format 2 of the plant database: typed tables under the same views. The rest of the format is in
-- format_2_orders.sql and format_2_admission.sql.
--
-- Each typed table has a view, named with _from_log, that says what it must hold. A trigger fills
-- the tables from those views, `db verify` compares the two, and `plant init` fills them afresh.

-- `turn` orders a lot's records alike at every station, whenever each of them arrived.
CREATE VIEW lcdqc.log AS
SELECT *, (CASE software WHEN '1.0.0' THEN '!' || lpad(seq::text, 19, '0') ELSE id END) COLLATE "C"
              AS turn
FROM lcdqc.records;
CREATE INDEX ON lcdqc.records (lot,
    (CASE software WHEN '1.0.0' THEN '!' || lpad(seq::text, 19, '0') ELSE id END) COLLATE "C");
CREATE INDEX ON lcdqc.records (lot, kind, seq);
DROP INDEX lcdqc.records_lot_seq_idx;
DROP INDEX lcdqc.records_seq_idx;

-- The default compression takes much of the time of a drain. Not every build of the server has lz4.
DO $$ BEGIN
    ALTER TABLE lcdqc.records ALTER body SET COMPRESSION lz4;
EXCEPTION WHEN feature_not_supported THEN NULL;
END $$;

-- The QA actions that none of the plant's accounts made. They stay in the log, and have no effect
-- unless QA adopts them.
CREATE TABLE lcdqc.refused (id text COLLATE "C" PRIMARY KEY);
CREATE TABLE lcdqc.adopted (id text COLLATE "C" PRIMARY KEY);

-- Null for a body that is no longer JSON.
CREATE FUNCTION lcdqc.parsed(body text) RETURNS jsonb LANGUAGE plpgsql IMMUTABLE STRICT AS $$
BEGIN
    RETURN body::jsonb;
EXCEPTION WHEN data_exception THEN
    RETURN NULL;
END $$;

CREATE VIEW lcdqc.lot_rows_from_log AS
SELECT seq, lot AS lot_id, station, at::timestamptz AS opened_at, person AS opened_by,
       b ->> 'module' AS module, b ->> 'supplier' AS supplier, b ->> 'lot_number' AS lot_number,
       (b ->> 'size')::integer AS size,
       (SELECT max((c ->> 'n')::integer) FROM jsonb_array_elements(b -> 'classes') c) AS sample_size,
       b ->> 'purchase_order' AS purchase_order, b ->> 'resubmits' AS resubmits,
       b ->> 'spec_revision' AS spec_revision, b ->> 'spec' AS spec_digest, turn,
       b ->> 'order' AS order_id, at
FROM lcdqc.log, lcdqc.parsed(body) b WHERE kind = 'lot' AND b IS NOT NULL;
CREATE TABLE lcdqc.lot_rows (LIKE lcdqc.lot_rows_from_log, PRIMARY KEY (seq), UNIQUE (lot_id));
CREATE INDEX ON lcdqc.lot_rows (turn);
CREATE INDEX ON lcdqc.lot_rows (supplier, opened_at);

-- Format 1 has its result packed into the subject.
CREATE VIEW lcdqc.decision_rows_from_log AS
SELECT seq, lot AS lot_id, at::timestamptz AS decided_at, split_part(subject, ' ', 1) AS status,
       b #> '{outcome,finished}' IS NOT NULL OR subject LIKE '% finished %' AS finished,
       subject LIKE 'rejected%' OR b #> '{outcome,overturns}' IS NOT NULL
           OR subject LIKE '% overturns' AS knows_rejection,
       coalesce((b ->> 'units')::integer, 0) AS units_inspected,
       coalesce((b ->> 'defective_units')::integer, 0) AS defective_units, turn
FROM lcdqc.log, lcdqc.parsed(body) b WHERE kind = 'decision' AND b IS NOT NULL
  AND NOT EXISTS (SELECT FROM lcdqc.refused WHERE id = log.id);
CREATE TABLE lcdqc.decision_rows (LIKE lcdqc.decision_rows_from_log, PRIMARY KEY (seq));
CREATE INDEX ON lcdqc.decision_rows (lot_id, knows_rejection, turn);

CREATE VIEW lcdqc.action_rows_from_log AS
SELECT seq, lot AS lot_id, b ->> 'action' AS action, b ->> 'target' AS target,
       (b #>> '{revision,size}')::integer AS size,
       (SELECT max((c ->> 'n')::integer) FROM jsonb_array_elements(b #> '{revision,classes}') c)
           AS sample_size, station, turn, (b ->> 'lost')::integer AS lost,
       id AS action_id, b ->> 'replaces' AS replaces
FROM lcdqc.log, lcdqc.parsed(body) b
WHERE kind IN ('action', 'nonconformance') AND b IS NOT NULL
  AND NOT EXISTS (SELECT FROM lcdqc.refused WHERE id = log.id);
CREATE TABLE lcdqc.action_rows (LIKE lcdqc.action_rows_from_log, PRIMARY KEY (seq));
CREATE INDEX ON lcdqc.action_rows (lot_id);
CREATE INDEX ON lcdqc.action_rows (target);

-- A unit's readings are an array in its row, which costs far less to write than a row for each.
-- Amounts are in millionths of the unit.
CREATE TYPE lcdqc.reading AS (step text, name text, value bigint, unit text, min bigint, max bigint,
                              outcome text);

CREATE VIEW lcdqc.unit_rows_from_log AS
SELECT seq, id AS unit_id, lot AS lot_id, station, at::timestamptz AS tested_at,
       person AS tested_by, (b ->> 'position')::integer AS position, b ? 'sorting' AS sort,
       b ->> 'serial' AS serial, b ->> 'outcome' AS outcome,
       coalesce(b ->> 'ending', 'stored') AS ending, b #>> '{run,outcome}' AS in_jig,
       (b ->> 'lot_unit')::integer AS lot_unit, turn, b #>> '{run,jig}' AS jig,
       b ->> 'order' AS order_id, (b ->> 'trial')::integer AS trial,
       (b ->> 'no_round')::boolean::integer AS no_round,
       ARRAY(SELECT (s ->> 'name', m ->> 'name', coalesce((m ->> 'value')::bigint, 0), l ->> 'unit',
                     CASE WHEN l ? 'min' THEN coalesce((l #>> '{min,value}')::bigint, 0) END,
                     CASE WHEN l ? 'max' THEN coalesce((l #>> '{max,value}')::bigint, 0) END,
                     m ->> 'outcome')::lcdqc.reading
             FROM (SELECT s, m, m -> 'limit' AS l FROM (
                       SELECT s, jsonb_array_elements(s -> 'measurements') AS m FROM (
                           SELECT jsonb_array_elements(b #> '{run,steps}') AS s UNION ALL
                           SELECT jsonb_array_elements(b -> 'visual_steps')) steps
                   ) readings OFFSET 0) limits) AS readings
FROM lcdqc.log, lcdqc.parsed(body) b WHERE kind = 'unit' AND b IS NOT NULL;
CREATE TABLE lcdqc.unit_rows (LIKE lcdqc.unit_rows_from_log, PRIMARY KEY (seq));
CREATE INDEX ON lcdqc.unit_rows (lot_id, sort, position);

-- The program fills these two from its list of defects. Its DefectRule says how a rule is read.
CREATE TABLE lcdqc.defect_codes (code text PRIMARY KEY, name text);
CREATE TABLE lcdqc.defect_rules (
    criterion text, place integer, clue text, code text, PRIMARY KEY (criterion, place));

-- The clues to a unit's nth defect of a criterion.
CREATE FUNCTION lcdqc.clues(unit jsonb, criterion text, nth bigint) RETURNS text[]
LANGUAGE sql IMMUTABLE AS $$
    SELECT ARRAY(SELECT jsonb_array_elements_text(unit #> '{run,suspects}')) || ARRAY(
        SELECT (m ->> 'name') || CASE
            WHEN m -> 'limit' ? 'max' AND (NOT m -> 'limit' ? 'min' OR
                2 * coalesce((m ->> 'value')::bigint, 0) >
                coalesce((m #>> '{limit,min,value}')::bigint, 0) +
                coalesce((m #>> '{limit,max,value}')::bigint, 0)) THEN '>' ELSE '<' END
        FROM jsonb_array_elements(coalesce(unit #> '{run,steps}', '[]') ||
                                  coalesce(unit -> 'visual_steps', '[]')) s,
             jsonb_array_elements(s -> 'measurements') WITH ORDINALITY AS each (m, place)
        WHERE 'test.' || (s ->> 'name') = criterion AND m ->> 'outcome' = 'FAIL'
        ORDER BY place OFFSET nth - 1 LIMIT 1)
$$;

CREATE VIEW lcdqc.defect_rows_from_log AS
SELECT seq, d.place, d.criterion, d.class, coalesce((
    SELECT code FROM lcdqc.defect_rules r
    WHERE r.criterion = d.criterion
      AND (clue = '' OR EXISTS (SELECT FROM unnest(d.clues) seen WHERE seen LIKE clue))
    ORDER BY r.place LIMIT 1), 'X01') AS code
FROM lcdqc.log, lcdqc.parsed(body) b, LATERAL (
    SELECT place, d ->> 'criterion' AS criterion, d ->> 'class' AS class,
           CASE WHEN d ->> 'criterion' LIKE 'test.%' THEN lcdqc.clues(b, d ->> 'criterion',
               row_number() OVER (PARTITION BY d ->> 'criterion' ORDER BY place)) END AS clues
    FROM jsonb_array_elements(b -> 'defects') WITH ORDINALITY AS each (d, place)) d
WHERE kind = 'unit' AND strpos(body, '"defects":') > 0;
CREATE TABLE lcdqc.defect_rows (LIKE lcdqc.defect_rows_from_log, PRIMARY KEY (seq, place));

CREATE FUNCTION lcdqc.fill_tables(after bigint) RETURNS void
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET enable_seqscan = off SET jit = off AS $$
BEGIN
    INSERT INTO lcdqc.lot_rows SELECT * FROM lcdqc.lot_rows_from_log WHERE seq > after;
    INSERT INTO lcdqc.decision_rows SELECT * FROM lcdqc.decision_rows_from_log WHERE seq > after
    ON CONFLICT DO NOTHING;
    INSERT INTO lcdqc.action_rows SELECT * FROM lcdqc.action_rows_from_log WHERE seq > after
    ON CONFLICT DO NOTHING;
    INSERT INTO lcdqc.unit_rows SELECT * FROM lcdqc.unit_rows_from_log WHERE seq > after;
    INSERT INTO lcdqc.defect_rows SELECT * FROM lcdqc.defect_rows_from_log WHERE seq > after;
    INSERT INTO lcdqc.order_rows SELECT * FROM lcdqc.order_rows_from_log WHERE seq > after;
    INSERT INTO lcdqc.repair_rows SELECT * FROM lcdqc.repair_rows_from_log WHERE seq > after;
    INSERT INTO lcdqc.packed_rows SELECT * FROM lcdqc.packed_rows_from_log WHERE seq > after;
END $$;

CREATE FUNCTION lcdqc.rebuild() RETURNS void LANGUAGE plpgsql AS $$
BEGIN
    PERFORM FROM lcdqc.plant FOR UPDATE;
    TRUNCATE lcdqc.lot_rows, lcdqc.decision_rows, lcdqc.action_rows, lcdqc.unit_rows,
             lcdqc.defect_rows, lcdqc.order_rows, lcdqc.repair_rows, lcdqc.packed_rows;
    PERFORM lcdqc.fill_tables(0);
END $$;

CREATE OR REPLACE FUNCTION lcdqc.take_turn() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
BEGIN
    IF TG_WHEN = 'BEFORE' THEN
        PERFORM FROM lcdqc.plant FOR UPDATE;
    ELSE
        PERFORM lcdqc.apply_removals((SELECT written FROM lcdqc.plant));
        PERFORM lcdqc.fill_tables((SELECT written FROM lcdqc.plant));
        UPDATE lcdqc.plant SET written = greatest(written, (SELECT max(seq) FROM lcdqc.records));
    END IF;
    RETURN NULL;
END $$;

-- A decision that knows of no rejection cannot replace one.
CREATE VIEW lcdqc.lot_results AS
SELECT l.*, coalesce(d.status, 'open') AS status, d.decided_at, d.units_inspected,
       d.defective_units, coalesce(d.finished, false) AS finished,
       CASE d.status WHEN 'rejected' THEN 0 WHEN 'accepted' THEN 1 WHEN 'cancelled' THEN 3 ELSE 2 END
           AS rank
FROM lcdqc.lot_rows l
LEFT JOIN LATERAL (SELECT * FROM lcdqc.decision_rows WHERE lot_id = l.lot_id
                   ORDER BY knows_rejection DESC, turn DESC LIMIT 1) d ON true;

-- `replaced_by` is the action of a later disposition that knew of this one: 'dispose' if both kinds
-- did. One of release 1.0, whose turn starts with '!', knew of all before it. The strictest of the
-- rest stands, as in the code's `standing_disposal`.
CREATE VIEW lcdqc.disposals AS
SELECT d.lot_id, d.action, d.target,
       CASE d.target WHEN 'scrap' THEN 4 WHEN 'return' THEN 3 WHEN 'rework' THEN 2
                     WHEN 'sort' THEN 1 ELSE 0 END AS strictness,
       (SELECT min(n.action) FROM lcdqc.action_rows n
        WHERE n.lot_id = d.lot_id AND n.action IN ('dispose', 'dispose-later') AND n.turn > d.turn
          AND (n.turn LIKE '!%' OR strpos(n.replaces, '"' || d.action_id || '"') > 0)) AS replaced_by
FROM lcdqc.action_rows d WHERE d.action IN ('dispose', 'dispose-later');

-- The views are a stable interface: columns may be added, and none is changed or removed.

CREATE OR REPLACE VIEW lcdqc.lots AS
SELECT l.lot_id, l.station, l.opened_at, l.opened_by, l.module, l.supplier, l.lot_number,
       coalesce(r.size, l.size) AS size, l.purchase_order, l.resubmits, l.status, l.decided_at,
       l.units_inspected, l.defective_units, coalesce(r.sample_size, l.sample_size) AS sample_size,
       l.finished, l.spec_revision, l.spec_digest,
       coalesce((SELECT station FROM lcdqc.action_rows
                 WHERE lot_id = l.lot_id AND action = 'take-over'
                 ORDER BY turn DESC LIMIT 1), l.station) AS kept_by,
       (SELECT t.lot_id FROM lcdqc.action_rows a JOIN lcdqc.lot_results t ON t.lot_id = a.target
        WHERE a.lot_id = l.lot_id AND a.action = 'duplicate'
          AND (t.rank, t.lot_id COLLATE "C") < (l.rank, l.lot_id COLLATE "C")
        ORDER BY t.rank, t.lot_id COLLATE "C" LIMIT 1) AS duplicate_of,
       l.order_id
FROM lcdqc.lot_results l
LEFT JOIN LATERAL (SELECT * FROM lcdqc.action_rows WHERE lot_id = l.lot_id AND size IS NOT NULL
                   ORDER BY turn DESC LIMIT 1) r ON true;

-- A reseated attempt is set aside once the jig has judged its unit again.
CREATE OR REPLACE VIEW lcdqc.units AS
SELECT u.unit_id, u.lot_id, u.station, u.tested_at, u.tested_by, u.position, u.sort, u.serial,
       u.outcome,
       EXISTS (SELECT FROM lcdqc.action_rows a WHERE a.target = u.unit_id AND (
           a.action = 'void' OR EXISTS (
               SELECT FROM lcdqc.unit_rows n
               WHERE (n.lot_id, n.sort, n.position) = (u.lot_id, u.sort, u.position)
                 AND n.turn > u.turn AND (n.outcome IN ('PASS', 'FAIL') OR n.in_jig = 'FAIL')
       ))) AS set_aside,
       u.ending, u.lot_unit, u.jig, u.order_id, u.trial
FROM lcdqc.unit_rows u;

-- An attempt with no verdict hands its defects on to the next, and they are listed once.
CREATE OR REPLACE VIEW lcdqc.defects AS
SELECT u.unit_id, u.lot_id, d.criterion, d.class, d.code, c.name, u.order_id
FROM lcdqc.unit_rows u JOIN lcdqc.defect_rows d USING (seq)
LEFT JOIN lcdqc.defect_codes c USING (code)
WHERE u.outcome = 'FAIL' OR EXISTS (SELECT FROM lcdqc.action_rows WHERE target = u.unit_id)
   OR NOT EXISTS (SELECT FROM lcdqc.unit_rows n
                  WHERE (n.lot_id, n.sort, n.position) = (u.lot_id, u.sort, u.position)
                    AND n.turn > u.turn);

CREATE OR REPLACE VIEW lcdqc.measurements AS
SELECT u.unit_id, u.lot_id, m.step, m.name, trim_scale(m.value * 0.000001) AS value, m.unit,
       trim_scale(m.min * 0.000001) AS min, trim_scale(m.max * 0.000001) AS max, m.outcome,
       u.order_id
FROM lcdqc.unit_rows u CROSS JOIN unnest(u.readings) m;
