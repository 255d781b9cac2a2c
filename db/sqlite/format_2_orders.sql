-- Format 2 of a station's file: production orders. It follows format_2.sql, which says how typed
-- tables work.

CREATE INDEX unit_rows_by_order ON unit_rows (order_id, turn) WHERE order_id IS NOT NULL;
CREATE INDEX unit_rows_of_orders_by_time ON unit_rows (tested_at) WHERE order_id IS NOT NULL;
CREATE INDEX lot_rows_by_order ON lot_rows (order_id) WHERE order_id IS NOT NULL;

CREATE TABLE order_rows (
    seq      INTEGER PRIMARY KEY,
    order_id TEXT,
    entry    TEXT,
    station  TEXT,
    made_at  TEXT,
    made_by  TEXT,
    number   TEXT,
    module   TEXT,
    units    INTEGER,
    turn     TEXT,
    at       TEXT
);
CREATE INDEX order_rows_by_order ON order_rows (order_id);
CREATE VIEW order_rows_from_log AS
SELECT seq, subject, body ->> 'entry', station, at, person, body ->> 'number', body ->> 'module',
       body ->> 'units', turn, at
FROM log WHERE kind = 'order' AND json_valid(body);

CREATE TABLE repair_rows (
    seq      INTEGER PRIMARY KEY,
    order_id TEXT,
    position INTEGER,
    serial   TEXT,
    made_at  TEXT,
    made_by  TEXT,
    action   TEXT,
    cause    TEXT,
    note     TEXT,
    turn     TEXT
);
CREATE INDEX repair_rows_by_order ON repair_rows (order_id, turn);
CREATE INDEX repair_rows_by_unit ON repair_rows (order_id, serial);
CREATE VIEW repair_rows_from_log AS
SELECT seq, body ->> 'order', body ->> 'position', body ->> 'serial', at, person, body ->> 'action',
       body ->> 'cause', body ->> 'note', turn
FROM log WHERE kind = 'repair' AND json_valid(body);

CREATE TABLE packed_rows (
    seq      INTEGER,
    lot_unit INTEGER,
    lot_id   TEXT,
    serial   TEXT,
    PRIMARY KEY (seq, lot_unit)
) WITHOUT ROWID;
CREATE INDEX packed_rows_by_place ON packed_rows (lot_id, lot_unit);
CREATE INDEX packed_rows_by_serial ON packed_rows (serial);
CREATE VIEW packed_rows_from_log AS
SELECT seq, s.key + 1, lot, s.value
FROM log, json_each(iif(json_valid(body), body, '{}'), '$.serials') s WHERE kind = 'packing';

CREATE TRIGGER typed_order INSTEAD OF INSERT ON to_type WHEN NEW.kind = 'order'
BEGIN INSERT OR REPLACE INTO order_rows SELECT * FROM order_rows_from_log WHERE seq = NEW.seq; END;
CREATE TRIGGER typed_repair INSTEAD OF INSERT ON to_type WHEN NEW.kind = 'repair'
BEGIN INSERT OR REPLACE INTO repair_rows SELECT * FROM repair_rows_from_log WHERE seq = NEW.seq; END;
CREATE TRIGGER typed_packing INSTEAD OF INSERT ON to_type WHEN NEW.kind = 'packing'
BEGIN INSERT OR REPLACE INTO packed_rows SELECT * FROM packed_rows_from_log WHERE seq = NEW.seq; END;

-- Tests and repairs as one list. `at` is `made_at` as a record writes it.
CREATE VIEW line_events AS
SELECT seq, turn, tested_at AS made_at, tested_at AS at, order_id, position, serial,
       outcome AS event, in_jig AS detail, trial, jig, no_round
FROM unit_rows WHERE order_id IS NOT NULL
UNION ALL
SELECT seq, turn, made_at, made_at, order_id, position, serial, action, cause, NULL, NULL, NULL
FROM repair_rows;

-- A lot holds its units until it is cancelled, is resubmitted, or is sent back after its acceptance.
CREATE VIEW outgoing_lots AS
SELECT l.lot_id, l.order_id, l.turn, l.status, l.disposition,
       l.status <> 'cancelled'
       AND NOT (l.status = 'accepted' AND coalesce(l.disposition, '') IN ('rework', 'return'))
       AND NOT EXISTS (SELECT 1 FROM lot_results n WHERE n.order_id = l.order_id
                       AND n.resubmits = l.lot_id AND n.status <> 'cancelled') AS holds
FROM (SELECT *, (SELECT target FROM disposals WHERE lot_id = r.lot_id AND replaced_by IS NULL
                 ORDER BY strictness DESC LIMIT 1) AS disposition
      FROM lot_results r) l
WHERE l.order_id IS NOT NULL;

-- Units that failed, were lost or were scrapped in an outgoing lot, and have had no repair since.
CREATE VIEW fallen_units AS
SELECT f.order_id, p.serial, max(f.scrapped) AS scrapped FROM (
    SELECT l.order_id, l.lot_id, l.turn, u.lot_unit AS first, u.lot_unit AS last, 0 AS scrapped
    FROM lot_rows l JOIN units u ON u.lot_id = l.lot_id
    WHERE l.order_id IS NOT NULL AND u.outcome <> 'PASS' AND NOT u.set_aside AND EXISTS (
        SELECT 1 FROM defects d WHERE d.lot_id = u.lot_id AND d.unit_id = u.unit_id)
    UNION ALL
    SELECT l.order_id, l.lot_id, l.turn, a.lost, a.lost, 0
    FROM lot_rows l JOIN action_rows a ON a.lot_id = l.lot_id
    WHERE l.order_id IS NOT NULL AND a.lost > 0
    UNION ALL
    SELECT order_id, lot_id, turn, 1, 2147483647, 1 FROM outgoing_lots
    WHERE disposition = 'scrap') f
JOIN packed_rows p ON p.lot_id = f.lot_id AND p.lot_unit BETWEEN f.first AND f.last
WHERE NOT EXISTS (SELECT 1 FROM repair_rows r
                  WHERE r.order_id = f.order_id AND r.serial = p.serial AND r.turn > f.turn)
GROUP BY f.order_id, p.serial;

CREATE VIEW passed_units AS
SELECT order_id, serial, turn FROM unit_rows u
WHERE order_id IS NOT NULL AND outcome = 'PASS' AND NOT EXISTS (
    SELECT 1 FROM repair_rows r
    WHERE r.order_id = u.order_id AND r.serial = u.serial AND r.turn > u.turn);

-- These three views are a stable interface: columns may be added, and none is changed or removed.

CREATE VIEW orders AS
SELECT o.order_id, o.station, o.made_at AS opened_at, o.made_by AS opened_by, o.number, o.module,
       o.units AS quantity,
       (SELECT min(made_at) FROM order_rows WHERE order_id = o.order_id AND entry = 'close')
           AS closed_at,
       (SELECT count(*) FROM unit_rows
        WHERE order_id = o.order_id AND trial = 1 AND outcome IN ('PASS', 'FAIL')) AS units,
       (SELECT count(*) FROM unit_rows
        WHERE order_id = o.order_id AND trial = 1 AND outcome = 'PASS') AS first_passes,
       (SELECT count(*) FROM passed_units WHERE order_id = o.order_id) -
       (SELECT count(*) FROM fallen_units WHERE order_id = o.order_id) AS good
FROM order_rows o WHERE o.entry = 'open';

CREATE VIEW repairs AS
SELECT order_id, position, serial, made_at, made_by, action, cause, note FROM repair_rows;

CREATE VIEW lot_serials AS
SELECT p.lot_id, l.order_id, p.lot_unit, p.serial
FROM packed_rows p JOIN lot_rows l USING (lot_id);
