-- Format 2 of a station's file: typed tables, and the views that people query. It follows
-- format_2_copies.sql.
--
-- Each typed table has a view, named with _from_log, that says what it must hold. Triggers fill the
-- tables from those views, `db verify` compares the two, and `db rebuild` fills the tables afresh.
-- A record whose body is no longer JSON has no rows. A column `at` is the time as the record writes
-- it, and unlike the other times it is text at the plant too.

CREATE TABLE lot_rows (
    seq            INTEGER PRIMARY KEY,
    lot_id         TEXT,
    station        TEXT,
    opened_at      TEXT,
    opened_by      TEXT,
    module         TEXT,
    supplier       TEXT,
    lot_number     TEXT,
    size           INTEGER,
    sample_size    INTEGER,
    purchase_order TEXT,
    resubmits      TEXT,
    spec_revision  TEXT,
    spec_digest    TEXT,
    turn           TEXT,
    order_id       TEXT,
    at             TEXT
);
CREATE INDEX lot_rows_by_turn ON lot_rows (turn);
CREATE INDEX lot_rows_by_id ON lot_rows (lot_id);
CREATE VIEW lot_rows_from_log AS
SELECT seq, lot, station, at, person, body ->> 'module', body ->> 'supplier', body ->> 'lot_number',
       body ->> 'size',
       (SELECT max(c.value ->> 'n') FROM json_each(body, '$.classes') c WHERE c.type = 'object'),
       body ->> 'purchase_order', body ->> 'resubmits', body ->> 'spec_revision',
       body ->> 'spec', turn, body ->> 'order', at
FROM log WHERE kind = 'lot' AND json_valid(body);

CREATE TABLE decision_rows (
    seq             INTEGER PRIMARY KEY,
    lot_id          TEXT,
    decided_at      TEXT,
    status          TEXT,
    finished        INTEGER,
    knows_rejection INTEGER,
    units_inspected INTEGER,
    defective_units INTEGER,
    turn            TEXT
);
CREATE INDEX decision_rows_by_lot ON decision_rows (lot_id, knows_rejection, turn);
-- Format 1 has its result packed into the subject.
CREATE VIEW decision_rows_from_log AS
SELECT seq, lot, at, substr(subject, 1, instr(subject || ' ', ' ') - 1),
       coalesce(body ->> '$.outcome.finished', subject LIKE '% finished %'),
       subject LIKE 'rejected%' OR coalesce(body ->> '$.outcome.overturns', subject LIKE '% overturns'),
       coalesce(body ->> 'units', 0), coalesce(body ->> 'defective_units', 0), turn
FROM log WHERE kind = 'decision' AND json_valid(body) AND id NOT IN refused;

CREATE TABLE action_rows (
    seq         INTEGER PRIMARY KEY,
    lot_id      TEXT,
    action      TEXT,
    target      TEXT,
    size        INTEGER,
    sample_size INTEGER,
    station     TEXT,
    turn        TEXT,
    lost        INTEGER,
    action_id   TEXT,
    replaces    TEXT
);
CREATE INDEX action_rows_by_lot ON action_rows (lot_id);
CREATE INDEX action_rows_by_target ON action_rows (target);
CREATE VIEW action_rows_from_log AS
SELECT seq, lot, body ->> 'action', body ->> 'target', body ->> '$.revision.size',
       (SELECT max(c.value ->> 'n') FROM json_each(body, '$.revision.classes') c
        WHERE c.type = 'object'), station, turn, body ->> 'lost', id, body ->> 'replaces'
FROM log WHERE kind IN ('action', 'nonconformance') AND json_valid(body) AND id NOT IN refused;

CREATE TABLE unit_rows (
    seq       INTEGER PRIMARY KEY,
    unit_id   TEXT,
    lot_id    TEXT,
    station   TEXT,
    tested_at TEXT,
    tested_by TEXT,
    position  INTEGER,
    sort      INTEGER,
    serial    TEXT,
    outcome   TEXT,
    ending    TEXT,
    in_jig    TEXT,
    lot_unit  INTEGER,
    turn      TEXT,
    jig       TEXT,
    order_id  TEXT,
    trial     INTEGER,
    no_round  INTEGER
);
CREATE INDEX unit_rows_by_place ON unit_rows (lot_id, sort, position);
CREATE VIEW unit_rows_from_log AS
SELECT seq, id, lot, station, at, person, body ->> 'position', coalesce(body ->> 'sorting', 0),
       body ->> 'serial', body ->> 'outcome', coalesce(body ->> 'ending', 'stored'),
       body ->> '$.run.outcome', body ->> 'lot_unit', turn, body ->> '$.run.jig',
       body ->> 'order', body ->> 'trial', body ->> 'no_round'
FROM log WHERE kind = 'unit' AND json_valid(body);

-- The program fills these two from its list of defects. Its DefectRule says how a rule is read.
CREATE TABLE defect_codes (code TEXT PRIMARY KEY, name TEXT) WITHOUT ROWID;
CREATE TABLE defect_rules (
    criterion TEXT,
    place     INTEGER,
    clue      TEXT,
    code      TEXT,
    PRIMARY KEY (criterion, place)
) WITHOUT ROWID;

CREATE TABLE defect_rows (
    seq       INTEGER,
    place     INTEGER,
    criterion TEXT,
    class     TEXT,
    code      TEXT,
    PRIMARY KEY (seq, place)
) WITHOUT ROWID;
CREATE VIEW defect_rows_from_log AS
SELECT seq, d.key, d.value ->> 'criterion', d.value ->> 'class', coalesce((
    SELECT code FROM defect_rules
    WHERE criterion = d.value ->> 'criterion' AND (clue = '' OR EXISTS (
        SELECT 1 FROM json_each(body, '$.run.suspects') s WHERE s.value LIKE clue) OR (
        SELECT name || iif(max IS NOT NULL AND (min IS NULL OR 2 * value > min + max), '>', '<')
        FROM (SELECT *, row_number() OVER (ORDER BY m.place) AS nth FROM measurement_rows m
              WHERE m.seq = log.seq AND outcome = 'FAIL'
                AND 'test.' || step = d.value ->> 'criterion')
        WHERE nth = (SELECT count(*) FROM json_each(body, '$.defects') e
                     WHERE e.key <= d.key AND e.type = 'object'
                       AND e.value ->> 'criterion' = d.value ->> 'criterion')) LIKE clue)
    ORDER BY place LIMIT 1), 'X01')
FROM log, json_each(iif(json_valid(body), body, '{}'), '$.defects') d
WHERE kind = 'unit' AND d.type = 'object';

-- Amounts are in millionths of the unit.
CREATE TABLE measurement_rows (
    seq     INTEGER,
    place   INTEGER,
    step    TEXT,
    name    TEXT,
    value   INTEGER,
    unit    TEXT,
    min     INTEGER,
    max     INTEGER,
    outcome TEXT,
    PRIMARY KEY (seq, place)
) WITHOUT ROWID;
CREATE VIEW measurement_rows_from_log AS
SELECT seq, (list.key * 100 + s.key) * 100 + m.key, s.value ->> 'name', m.value ->> 'name',
       coalesce(m.value ->> 'value', 0), m.value ->> '$.limit.unit',
       iif(m.value -> '$.limit.min' IS NULL, NULL, coalesce(m.value ->> '$.limit.min.value', 0)),
       iif(m.value -> '$.limit.max' IS NULL, NULL, coalesce(m.value ->> '$.limit.max.value', 0)),
       m.value ->> 'outcome'
FROM log, json_each('["$.run.steps", "$.visual_steps"]') list,
     json_each(iif(json_valid(body), body, '{}'), list.value) s,
     json_each(iif(s.type = 'object', s.value, '{}'), '$.measurements') m
WHERE kind = 'unit' AND m.type = 'object';

-- This station's attempts in lots and orders that have begun, and have no end on record.
CREATE TABLE open_attempts (attempt_id TEXT PRIMARY KEY, lot_id TEXT, order_id TEXT) WITHOUT ROWID;
CREATE VIEW open_attempts_from_log AS
SELECT id, lot, iif(json_valid(body), body ->> 'order', NULL) AS order_id FROM records
WHERE kind = 'attempt' AND coalesce(lot, order_id) IS NOT NULL AND id NOT IN (
    SELECT coalesce(body ->> 'attempt', '') FROM log WHERE kind = 'unit' AND json_valid(body));

-- Inserting into this view fills the typed tables for one record.
CREATE VIEW to_type AS SELECT seq, kind, body FROM log WHERE false;
CREATE TRIGGER typed_lot INSTEAD OF INSERT ON to_type WHEN NEW.kind = 'lot'
BEGIN INSERT OR REPLACE INTO lot_rows SELECT * FROM lot_rows_from_log WHERE seq = NEW.seq; END;
CREATE TRIGGER typed_decision INSTEAD OF INSERT ON to_type WHEN NEW.kind = 'decision'
BEGIN
    DELETE FROM decision_rows WHERE seq = NEW.seq;
    INSERT INTO decision_rows SELECT * FROM decision_rows_from_log WHERE seq = NEW.seq;
END;
CREATE TRIGGER typed_action INSTEAD OF INSERT ON to_type
WHEN NEW.kind IN ('action', 'nonconformance')
BEGIN
    DELETE FROM action_rows WHERE seq = NEW.seq;
    INSERT INTO action_rows SELECT * FROM action_rows_from_log WHERE seq = NEW.seq;
END;
CREATE TRIGGER typed_unit INSTEAD OF INSERT ON to_type
WHEN NEW.kind = 'unit' AND json_valid(NEW.body)
BEGIN
    INSERT OR REPLACE INTO unit_rows SELECT * FROM unit_rows_from_log WHERE seq = NEW.seq;
    INSERT OR REPLACE INTO measurement_rows
    SELECT * FROM measurement_rows_from_log WHERE seq = NEW.seq;
    INSERT OR REPLACE INTO defect_rows SELECT * FROM defect_rows_from_log WHERE seq = NEW.seq;
    DELETE FROM open_attempts WHERE attempt_id = NEW.body ->> 'attempt';
END;

CREATE TRIGGER record_added AFTER INSERT ON records
BEGIN
    INSERT INTO to_type VALUES (NEW.seq, NEW.kind, NEW.body);
    INSERT OR REPLACE INTO open_attempts
    SELECT NEW.id, NEW.lot, iif(json_valid(NEW.body), NEW.body ->> 'order', NULL) AS order_id
    WHERE NEW.kind = 'attempt' AND coalesce(NEW.lot, order_id) IS NOT NULL;
END;

-- A decision that knows of no rejection cannot replace one.
CREATE VIEW lot_results AS
SELECT l.*, coalesce(d.status, 'open') AS status, d.decided_at, d.units_inspected,
       d.defective_units, coalesce(d.finished, 0) AS finished,
       CASE d.status WHEN 'rejected' THEN 0 WHEN 'accepted' THEN 1 WHEN 'cancelled' THEN 3 ELSE 2 END
           AS rank
FROM lot_rows l
LEFT JOIN decision_rows d ON d.seq = (SELECT seq FROM decision_rows WHERE lot_id = l.lot_id
                                      ORDER BY knows_rejection DESC, turn DESC LIMIT 1);

-- `replaced_by` is the action of a later disposition that knew of this one: 'dispose' if both kinds
-- did. One of release 1.0, whose turn starts with '!', knew of all before it. The strictest of the
-- rest stands, as in the code's `standing_disposal`.
CREATE VIEW disposals AS
SELECT d.lot_id, d.action, d.target,
       CASE d.target WHEN 'scrap' THEN 4 WHEN 'return' THEN 3 WHEN 'rework' THEN 2
                     WHEN 'sort' THEN 1 ELSE 0 END AS strictness,
       (SELECT min(n.action) FROM action_rows n
        WHERE n.lot_id = d.lot_id AND n.action IN ('dispose', 'dispose-later') AND n.turn > d.turn
          AND (n.turn LIKE '!%' OR instr(n.replaces, '"' || d.action_id || '"') > 0)) AS replaced_by
FROM action_rows d WHERE d.action IN ('dispose', 'dispose-later');

-- These four views are a stable interface, with the plant's columns: columns may be added, and none
-- is changed or removed.

CREATE VIEW lots AS
SELECT l.lot_id, l.station, l.opened_at, l.opened_by, l.module, l.supplier, l.lot_number,
       coalesce(r.size, l.size) AS size, l.purchase_order, l.resubmits, l.status, l.decided_at,
       l.units_inspected, l.defective_units, coalesce(r.sample_size, l.sample_size) AS sample_size,
       l.finished, l.spec_revision, l.spec_digest,
       coalesce((SELECT station FROM action_rows WHERE lot_id = l.lot_id AND action = 'take-over'
                 ORDER BY turn DESC LIMIT 1), l.station) AS kept_by,
       (SELECT t.lot_id FROM action_rows a JOIN lot_results t ON t.lot_id = a.target
        WHERE a.lot_id = l.lot_id AND a.action = 'duplicate'
          AND (t.rank, t.lot_id) < (l.rank, l.lot_id)
        ORDER BY t.rank, t.lot_id LIMIT 1) AS duplicate_of,
       l.order_id
FROM lot_results l
LEFT JOIN action_rows r ON r.seq = (SELECT seq FROM action_rows
                                    WHERE lot_id = l.lot_id AND size IS NOT NULL
                                    ORDER BY turn DESC LIMIT 1);

-- A reseated attempt is set aside once the jig has judged its unit again.
CREATE VIEW units AS
SELECT u.unit_id, u.lot_id, u.station, u.tested_at, u.tested_by, u.position, u.sort, u.serial,
       u.outcome,
       EXISTS (SELECT 1 FROM action_rows a WHERE a.target = u.unit_id AND (
           a.action = 'void' OR EXISTS (
               SELECT 1 FROM unit_rows n
               WHERE (n.lot_id, n.sort, n.position) = (u.lot_id, u.sort, u.position)
                 AND n.turn > u.turn AND (n.outcome = 'PASS' OR n.outcome = 'FAIL' OR n.in_jig = 'FAIL')
       ))) AS set_aside,
       u.ending, u.lot_unit, u.jig, u.order_id, u.trial
FROM unit_rows u;

-- An attempt with no verdict hands its defects on to the next, and they are listed once.
CREATE VIEW defects AS
SELECT u.unit_id, u.lot_id, d.criterion, d.class, d.code, c.name, u.order_id
FROM unit_rows u JOIN defect_rows d USING (seq) LEFT JOIN defect_codes c USING (code)
WHERE u.outcome = 'FAIL' OR EXISTS (SELECT 1 FROM action_rows WHERE target = u.unit_id)
   OR NOT EXISTS (SELECT 1 FROM unit_rows n
                  WHERE (n.lot_id, n.sort, n.position) = (u.lot_id, u.sort, u.position)
                    AND n.turn > u.turn);

CREATE VIEW measurements AS
SELECT u.unit_id, u.lot_id, m.step, m.name, m.value / 1e6 AS value, m.unit, m.min / 1e6 AS min,
       m.max / 1e6 AS max, m.outcome, u.order_id
FROM unit_rows u JOIN measurement_rows m USING (seq);
