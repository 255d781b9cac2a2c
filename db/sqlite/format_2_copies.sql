-- Format 2 of a station's file: what it keeps of other stations' records.

-- A record may now be of a lot that another station opened, so the foreign key gives way to the
-- trigger records_need_lot. SQLite's manual gives this way to drop one without copying the table.
PRAGMA writable_schema = ON;
UPDATE sqlite_schema SET sql = replace(sql, ' REFERENCES records (opens_lot)', '')
WHERE type = 'table' AND name = 'records';
PRAGMA writable_schema = RESET;

CREATE INDEX records_by_lot_and_kind ON records (lot, kind);
CREATE INDEX plant_records_by_kind ON plant_records (kind);

-- Records of other chains: those of the lots that this station holds, and all of a station that it
-- goes on from. seq counts down from -1. `placed` says that the plant is known to have the record,
-- and `follows` that it has the one before it.
CREATE TABLE fetched_records (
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
    placed   INTEGER NOT NULL DEFAULT 1,
    follows  INTEGER NOT NULL DEFAULT 1,
    body     TEXT NOT NULL,
    turn     TEXT GENERATED ALWAYS AS
        (CASE software WHEN '1.0.0' THEN printf('!%019d', 1000000000000000 - seq) ELSE id END)
);
CREATE INDEX fetched_by_turn ON fetched_records (turn);
CREATE INDEX fetched_by_kind ON fetched_records (kind, turn);
CREATE INDEX fetched_by_lot ON fetched_records (lot, turn);
CREATE INDEX fetched_by_lot_and_kind ON fetched_records (lot, kind, turn);
CREATE INDEX fetched_by_subject ON fetched_records (subject, turn) WHERE subject <> '';
CREATE INDEX fetched_by_topic ON fetched_records (topic, turn) WHERE topic <> '';
CREATE INDEX fetched_unplaced ON fetched_records (turn) WHERE NOT placed;
CREATE INDEX fetched_unlinked ON fetched_records (previous) WHERE NOT follows;
CREATE TRIGGER fetched_no_delete BEFORE DELETE ON fetched_records
BEGIN SELECT RAISE(ABORT, 'records are append-only'); END;

CREATE TRIGGER records_need_lot BEFORE INSERT ON records
WHEN NEW.kind <> 'lot' AND NEW.lot IS NOT NULL
 AND NOT EXISTS (SELECT 1 FROM records WHERE opens_lot = NEW.lot)
 AND NOT EXISTS (SELECT 1 FROM fetched_records WHERE lot = NEW.lot AND kind = 'lot')
BEGIN SELECT RAISE(ABORT, 'a record must follow its lot'); END;

-- The QA actions that the plant has refused. They stay in their chains, and have no effect.
CREATE TABLE refused (id TEXT PRIMARY KEY) WITHOUT ROWID;

-- What a sync has still to do for a lot. `revision` counts its changes from outside the chain.
CREATE TABLE lot_news (
    lot_id   TEXT PRIMARY KEY,
    revision INTEGER NOT NULL DEFAULT 0,
    settled  INTEGER NOT NULL DEFAULT 0,
    compare  INTEGER NOT NULL DEFAULT 0,
    fetching INTEGER NOT NULL DEFAULT 0
) WITHOUT ROWID;
CREATE INDEX lot_news_due ON lot_news (lot_id) WHERE revision <> settled OR compare OR fetching;

-- Format 1 copied fewer kinds of record, so the first sync reads the plant afresh.
INSERT INTO sync_state SELECT 'read_id', id FROM plant_records ORDER BY seq DESC LIMIT 1;

-- Both tables as one. `turn` orders a lot's records alike at every station.
CREATE VIEW log AS
SELECT seq, CASE software WHEN '1.0.0' THEN printf('!%019d', seq) ELSE id END AS turn, kind, lot,
       subject, id, station, at, person, body
FROM records
UNION ALL SELECT seq, turn, kind, lot, subject, id, station, at, person, body FROM fetched_records;

-- Inserting a record's id into this view says that it, or what is known of it, is new.
CREATE VIEW to_note AS SELECT id FROM log WHERE false;
CREATE TRIGGER noted INSTEAD OF INSERT ON to_note
BEGIN
    INSERT INTO to_type SELECT seq, kind, body FROM log WHERE id = NEW.id;
    INSERT INTO lot_news (lot_id, revision) SELECT lot, 1 FROM log WHERE id = NEW.id AND lot NOT NULL
    ON CONFLICT DO UPDATE SET revision = revision + 1;
END;
CREATE TRIGGER record_fetched AFTER INSERT ON fetched_records
BEGIN INSERT INTO to_note VALUES (NEW.id); END;
CREATE TRIGGER record_linked AFTER UPDATE OF follows ON fetched_records
BEGIN INSERT INTO to_note VALUES (NEW.id); END;
CREATE TRIGGER record_refused AFTER INSERT ON refused
BEGIN INSERT INTO to_note VALUES (NEW.id); END;
CREATE TRIGGER record_adopted AFTER DELETE ON refused
BEGIN INSERT INTO to_note VALUES (OLD.id); END;
