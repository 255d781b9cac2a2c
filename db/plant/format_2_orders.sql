-- Format 2 of the plant database: production orders. It follows format_2.sql, which says how typed
-- tables work.

CREATE INDEX ON lcdqc.unit_rows (order_id, turn) WHERE order_id IS NOT NULL;
CREATE INDEX ON lcdqc.unit_rows (tested_at) WHERE order_id IS NOT NULL;
CREATE INDEX ON lcdqc.lot_rows (order_id) WHERE order_id IS NOT NULL;

CREATE VIEW lcdqc.order_rows_from_log AS
SELECT seq, subject AS order_id, b ->> 'entry' AS entry, station, at::timestamptz AS made_at,
       person AS made_by, b ->> 'number' AS number, b ->> 'module' AS module,
       (b ->> 'units')::integer AS units, turn, at
FROM lcdqc.log, lcdqc.parsed(body) b WHERE kind = 'order' AND b IS NOT NULL;
CREATE TABLE lcdqc.order_rows (LIKE lcdqc.order_rows_from_log, PRIMARY KEY (seq));
CREATE INDEX ON lcdqc.order_rows (order_id);

CREATE VIEW lcdqc.repair_rows_from_log AS
SELECT seq, b ->> 'order' AS order_id, (b ->> 'position')::integer AS position,
       b ->> 'serial' AS serial, at::timestamptz AS made_at, person AS made_by,
       b ->> 'action' AS action, b ->> 'cause' AS cause, b ->> 'note' AS note, turn
FROM lcdqc.log, lcdqc.parsed(body) b WHERE kind = 'repair' AND b IS NOT NULL;
CREATE TABLE lcdqc.repair_rows (LIKE lcdqc.repair_rows_from_log, PRIMARY KEY (seq));
CREATE INDEX ON lcdqc.repair_rows (order_id, turn);
CREATE INDEX ON lcdqc.repair_rows (order_id, serial);

CREATE VIEW lcdqc.packed_rows_from_log AS
SELECT seq, s.place::integer AS lot_unit, lot AS lot_id, s.serial
FROM lcdqc.records,
     jsonb_array_elements_text(lcdqc.parsed(body) -> 'serials') WITH ORDINALITY AS s (serial, place)
WHERE kind = 'packing';
CREATE TABLE lcdqc.packed_rows (LIKE lcdqc.packed_rows_from_log, PRIMARY KEY (seq, lot_unit));
CREATE INDEX ON lcdqc.packed_rows (lot_id, lot_unit);
CREATE INDEX ON lcdqc.packed_rows (serial);

-- Tests and repairs as one list. `at` is `made_at` as a record writes it.
CREATE VIEW lcdqc.line_events AS
SELECT *, to_char(made_at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"') AS at FROM (
    SELECT seq, turn, tested_at AS made_at, order_id, position, serial, outcome AS event,
           in_jig AS detail, trial, jig, no_round
    FROM lcdqc.unit_rows WHERE order_id IS NOT NULL
    UNION ALL
    SELECT seq, turn, made_at, order_id, position, serial, action, cause, NULL, NULL, NULL
    FROM lcdqc.repair_rows) events;

-- A lot holds its units until it is cancelled, is resubmitted, or is sent back after its acceptance.
CREATE VIEW lcdqc.outgoing_lots AS
SELECT l.lot_id, l.order_id, l.turn, l.status, d.target AS disposition,
       l.status <> 'cancelled'
       AND NOT (l.status = 'accepted' AND coalesce(d.target, '') IN ('rework', 'return'))
       AND NOT EXISTS (SELECT 1 FROM lcdqc.lot_results n WHERE n.order_id = l.order_id
                       AND n.resubmits = l.lot_id AND n.status <> 'cancelled') AS holds
FROM lcdqc.lot_results l
LEFT JOIN LATERAL (SELECT target FROM lcdqc.disposals WHERE lot_id = l.lot_id AND replaced_by IS NULL
                   ORDER BY strictness DESC LIMIT 1) d ON true
WHERE l.order_id IS NOT NULL;

-- Units that failed, were lost or were scrapped in an outgoing lot, and have had no repair since.
CREATE VIEW lcdqc.fallen_units AS
SELECT f.order_id, p.serial, max(f.scrapped) AS scrapped FROM (
    SELECT l.order_id, l.lot_id, l.turn, u.lot_unit AS first, u.lot_unit AS last, 0 AS scrapped
    FROM lcdqc.lot_rows l JOIN lcdqc.units u ON u.lot_id = l.lot_id
    WHERE l.order_id IS NOT NULL AND u.outcome <> 'PASS' AND NOT u.set_aside AND EXISTS (
        SELECT 1 FROM lcdqc.defects d WHERE d.lot_id = u.lot_id AND d.unit_id = u.unit_id)
    UNION ALL
    SELECT l.order_id, l.lot_id, l.turn, a.lost, a.lost, 0
    FROM lcdqc.lot_rows l JOIN lcdqc.action_rows a ON a.lot_id = l.lot_id
    WHERE l.order_id IS NOT NULL AND a.lost > 0
    UNION ALL
    SELECT order_id, lot_id, turn, 1, 2147483647, 1 FROM lcdqc.outgoing_lots
    WHERE disposition = 'scrap') f
JOIN lcdqc.packed_rows p ON p.lot_id = f.lot_id AND p.lot_unit BETWEEN f.first AND f.last
WHERE NOT EXISTS (SELECT 1 FROM lcdqc.repair_rows r
                  WHERE r.order_id = f.order_id AND r.serial = p.serial AND r.turn > f.turn)
GROUP BY f.order_id, p.serial;

CREATE VIEW lcdqc.passed_units AS
SELECT order_id, serial, turn FROM lcdqc.unit_rows u
WHERE order_id IS NOT NULL AND outcome = 'PASS' AND NOT EXISTS (
    SELECT 1 FROM lcdqc.repair_rows r
    WHERE r.order_id = u.order_id AND r.serial = u.serial AND r.turn > u.turn);

-- These three views are a stable interface: columns may be added, and none is changed or removed.

CREATE VIEW lcdqc.orders AS
SELECT o.order_id, o.station, o.made_at AS opened_at, o.made_by AS opened_by, o.number, o.module,
       o.units AS quantity,
       (SELECT min(made_at) FROM lcdqc.order_rows WHERE order_id = o.order_id AND entry = 'close')
           AS closed_at,
       (SELECT count(*) FROM lcdqc.unit_rows
        WHERE order_id = o.order_id AND trial = 1 AND outcome IN ('PASS', 'FAIL')) AS units,
       (SELECT count(*) FROM lcdqc.unit_rows
        WHERE order_id = o.order_id AND trial = 1 AND outcome = 'PASS') AS first_passes,
       (SELECT count(*) FROM lcdqc.passed_units WHERE order_id = o.order_id) -
       (SELECT count(*) FROM lcdqc.fallen_units WHERE order_id = o.order_id) AS good
FROM lcdqc.order_rows o WHERE o.entry = 'open';

CREATE VIEW lcdqc.repairs AS
SELECT order_id, position, serial, made_at, made_by, action, cause, note FROM lcdqc.repair_rows;

CREATE VIEW lcdqc.lot_serials AS
SELECT p.lot_id, l.order_id, p.lot_unit, p.serial
FROM lcdqc.packed_rows p JOIN lcdqc.lot_rows l USING (lot_id);
