-- Format 1 of a station's file. A released file never changes: add the next.

CREATE TABLE records (
    seq      INTEGER PRIMARY KEY AUTOINCREMENT,
    kind     TEXT NOT NULL,
    lot      TEXT REFERENCES records (opens_lot),
    subject  TEXT NOT NULL,
    topic    TEXT NOT NULL,
    id       TEXT NOT NULL UNIQUE,
    station  TEXT NOT NULL,
    at       TEXT NOT NULL,
    person   TEXT NOT NULL,
    software TEXT NOT NULL,
    previous TEXT NOT NULL,
    hash     TEXT NOT NULL,
    body     TEXT NOT NULL,
    opens_lot TEXT GENERATED ALWAYS AS (CASE kind WHEN 'lot' THEN lot END) VIRTUAL UNIQUE
);
CREATE INDEX records_by_kind ON records (kind);
CREATE INDEX records_by_lot ON records (lot);
CREATE INDEX records_by_subject ON records (subject) WHERE subject <> '';
CREATE INDEX records_by_topic ON records (topic, seq, kind, lot, subject) WHERE topic <> '';

CREATE TRIGGER records_no_update BEFORE UPDATE ON records
BEGIN SELECT RAISE(ABORT, 'records are append-only'); END;
CREATE TRIGGER records_no_delete BEFORE DELETE ON records
BEGIN SELECT RAISE(ABORT, 'records are append-only'); END;
-- INSERT OR REPLACE deletes without firing the trigger above.
CREATE TRIGGER records_no_replace BEFORE INSERT ON records
WHEN NEW.seq BETWEEN 0 AND (SELECT max(seq) FROM records)
  OR EXISTS (SELECT 1 FROM records WHERE id = NEW.id)
  OR (NEW.kind = 'lot' AND EXISTS (SELECT 1 FROM records WHERE opens_lot = NEW.lot))
BEGIN SELECT RAISE(ABORT, 'records are append-only'); END;

-- PIN hashes, which stay at the station. An account's record holds the digest of its hash.
CREATE TABLE secrets (digest TEXT PRIMARY KEY, secret TEXT NOT NULL) WITHOUT ROWID;
CREATE TRIGGER secrets_no_update BEFORE UPDATE ON secrets
BEGIN SELECT RAISE(ABORT, 'records are append-only'); END;
CREATE TRIGGER secrets_no_delete BEFORE DELETE ON secrets
BEGIN SELECT RAISE(ABORT, 'records are append-only'); END;

-- A copy of what the plant's stations share, this one's included. seq is the plant's order.
CREATE TABLE plant_records (
    seq      INTEGER PRIMARY KEY,
    kind     TEXT NOT NULL,
    lot      TEXT,
    subject  TEXT NOT NULL,
    topic    TEXT NOT NULL,
    id       TEXT NOT NULL UNIQUE,
    station  TEXT NOT NULL,
    at       TEXT NOT NULL,
    person   TEXT NOT NULL,
    software TEXT NOT NULL,
    previous TEXT NOT NULL,
    hash     TEXT NOT NULL,
    body     TEXT NOT NULL
);
CREATE INDEX plant_records_by_lot ON plant_records (lot);
CREATE INDEX plant_records_by_subject ON plant_records (subject) WHERE subject <> '';
CREATE INDEX plant_records_by_topic ON plant_records (topic, seq, kind, lot, subject)
    WHERE topic <> '';

-- How far forwarding has got. Losing it loses nothing: the plant is asked again.
CREATE TABLE sync_state (name TEXT PRIMARY KEY, value TEXT NOT NULL) WITHOUT ROWID;
