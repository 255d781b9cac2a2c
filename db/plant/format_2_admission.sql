-- Format 2 of the plant database, after format_2.sql: what it takes, from whom, and what it keeps
-- from readers.

-- Accounts. The body of an account's record holds a badge, so it is kept here, and is empty in the
-- log. Readers see neither this table nor the PIN hashes.

CREATE TABLE lcdqc.private_bodies (id text COLLATE "C" PRIMARY KEY, body text NOT NULL);
CREATE TABLE lcdqc.secrets (
    digest text PRIMARY KEY CHECK (digest = encode(sha256(convert_to(secret, 'UTF8')), 'hex')),
    secret text NOT NULL
);
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON lcdqc.private_bodies
    EXECUTE FUNCTION lcdqc.refuse();

INSERT INTO lcdqc.private_bodies SELECT id, body FROM lcdqc.records WHERE kind = 'account';
ALTER TABLE lcdqc.records DISABLE TRIGGER append_only;
UPDATE lcdqc.records SET body = '' WHERE kind = 'account';
ALTER TABLE lcdqc.records ENABLE TRIGGER append_only;
-- The planner's samples of the old bodies can be read too.
ANALYZE lcdqc.records;

CREATE VIEW lcdqc.accounts AS
SELECT r.turn, r.subject, r.software, b ->> 'name' AS name, b ->> 'role' AS role,
       b ? 'active' AS active, b ->> 'secret' AS secret, b ->> 'note' AS note
FROM lcdqc.private_bodies p JOIN lcdqc.log r USING (id), lcdqc.parsed(p.body) b
WHERE r.kind = 'account' AND NOT EXISTS (SELECT FROM lcdqc.refused WHERE id = r.id);

-- The role that a person had just before a turn, or 'none'. Null if no more is known than release
-- 1.0 stored, whose accounts were each station's own.
CREATE FUNCTION lcdqc.role_before(person text, moment text) RETURNS text LANGUAGE sql AS $$
    SELECT CASE WHEN active THEN role ELSE 'none' END FROM lcdqc.accounts
    WHERE subject = person AND note IN ('added', 'disabled') AND software <> '1.0.0'
      AND turn < moment
    ORDER BY turn DESC LIMIT 1
$$;

CREATE FUNCTION lcdqc.needs_right(r lcdqc.records) RETURNS boolean LANGUAGE sql IMMUTABLE AS $$
    SELECT r.software <> '1.0.0' AND (
        starts_with(r.body, '{"qa":')
        OR r.kind IN ('account', 'adoption', 'line-rules', 'looking-rules', 'part-number', 'site',
                      'supplier')
        OR r.kind = 'spec-change' AND strpos(r.body, '"change":"use-once"') = 0
        OR r.kind = 'nonconformance' AND strpos(r.body, '"action":"raise"') > 0
        OR r.kind = 'action'
           AND r.subject NOT IN ('stop', 'reseat', 'replace', 'correct', 'duplicate', 'reopen'))
$$;

CREATE FUNCTION lcdqc.is_entitled(r lcdqc.records) RETURNS boolean LANGUAGE sql AS $$
    SELECT EXISTS (
        SELECT FROM lcdqc.accounts a, coalesce(lcdqc.role_before(a.subject, r.id), a.role) held
        WHERE a.secret = substring(r.body FROM '^\{"qa":"([0-9a-f]+)"') AND CASE
            WHEN a.subject = '(recovery code)' THEN r.kind = 'account'
            WHEN NOT a.active OR a.name <> r.person THEN false
            WHEN held = 'qa' THEN a.role = 'qa'
            ELSE held = 'operator' AND r.kind = 'account' AND r.subject = a.subject
                 AND strpos(r.body, '"note":"new PIN"') > 0 END)
$$;

CREATE FUNCTION lcdqc.has_right(r lcdqc.records) RETURNS boolean LANGUAGE sql AS $$
    SELECT (NOT EXISTS (SELECT FROM lcdqc.accounts) OR lcdqc.is_entitled(r))
    -- Two who remove each other at once must not leave the plant with no QA.
    AND (r.kind <> 'account' OR strpos(r.body, '"note":"disabled"') = 0 OR EXISTS (
        SELECT FROM lcdqc.accounts a WHERE a.subject <> r.subject AND a.active
           AND coalesce(lcdqc.role_before(a.subject, '~'), a.role) = 'qa'))
$$;

-- A removal can arrive after what its person did next, as from a station that was offline or after
-- a restore. Those actions are then refused, with what the accounts that they added have done.
CREATE FUNCTION lcdqc.apply_removals(after bigint) RETURNS void
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET enable_seqscan = off SET jit = off AS $$
DECLARE
    removal text;
    r lcdqc.records;
BEGIN
    SELECT min(id) INTO removal FROM lcdqc.records JOIN lcdqc.private_bodies p USING (id)
    WHERE seq > after AND kind = 'account' AND software <> '1.0.0'
      AND strpos(p.body, '"note":"disabled"') > 0;
    IF removal IS NULL THEN
        RETURN;
    END IF;
    FOR r IN SELECT * FROM lcdqc.records
             WHERE id > removal AND (kind = 'account' OR starts_with(body, '{"qa":'))
               AND id NOT IN (SELECT id FROM lcdqc.adopted) ORDER BY id LOOP
        r.body := coalesce((SELECT body FROM lcdqc.private_bodies WHERE id = r.id), r.body);
        IF r.body ~ '^\{"qa":"[0-9a-f]' AND NOT lcdqc.is_entitled(r) THEN
            INSERT INTO lcdqc.refused VALUES (r.id) ON CONFLICT DO NOTHING;
            DELETE FROM lcdqc.decision_rows WHERE seq = r.seq;
            DELETE FROM lcdqc.action_rows WHERE seq = r.seq;
        END IF;
    END LOOP;
END $$;

CREATE FUNCTION lcdqc.adopt(ids text[]) RETURNS void LANGUAGE sql AS $$
    INSERT INTO lcdqc.adopted SELECT unnest(ids) ON CONFLICT DO NOTHING;
    DELETE FROM lcdqc.refused WHERE id = ANY (ids);
    INSERT INTO lcdqc.decision_rows SELECT * FROM lcdqc.decision_rows_from_log
    WHERE seq IN (SELECT seq FROM lcdqc.records WHERE id = ANY (ids)) ON CONFLICT DO NOTHING;
    INSERT INTO lcdqc.action_rows SELECT * FROM lcdqc.action_rows_from_log
    WHERE seq IN (SELECT seq FROM lcdqc.records WHERE id = ANY (ids)) ON CONFLICT DO NOTHING;
$$;

-- Restores. A restored server has another era: by its own marks, or else because the first station
-- that missed a record began one. A station is awaited until it has synced in the present era.

-- `last_loss` is random. A count would go back with a restore, and so bring an old era round again.
ALTER TABLE lcdqc.plant ADD last_loss uuid, ADD lost_in text;

CREATE FUNCTION lcdqc.era() RETURNS text
LANGUAGE sql STABLE SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
    SELECT concat_ws('/', (pg_control_system()).system_identifier,
                     (pg_control_checkpoint()).timeline_id, to_regclass('lcdqc.records')::oid,
                     last_loss)
    FROM lcdqc.plant
$$;

CREATE TABLE lcdqc.contacts (code text PRIMARY KEY, era text NOT NULL);
INSERT INTO lcdqc.contacts SELECT DISTINCT code, lcdqc.era() FROM lcdqc.stations;

CREATE VIEW lcdqc.awaited AS
SELECT c.code, s.login FROM lcdqc.contacts c LEFT JOIN lcdqc.stations s USING (code)
WHERE c.era <> (SELECT lcdqc.era());

CREATE FUNCTION lcdqc.check_in(codes text[], in_era text) RETURNS void
LANGUAGE sql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
    UPDATE lcdqc.contacts SET era = in_era WHERE code = ANY (codes) AND era <> in_era;
$$;

CREATE FUNCTION lcdqc.note_loss(station text, station_era text) RETURNS void
LANGUAGE sql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
    UPDATE lcdqc.plant SET last_loss = gen_random_uuid()
    WHERE NOT EXISTS (SELECT FROM lcdqc.awaited) OR station_era = lcdqc.era()
       OR EXISTS (SELECT FROM lcdqc.contacts WHERE code = station AND era = lcdqc.era());
    UPDATE lcdqc.plant SET lost_in = lcdqc.era();
$$;

-- The records that came under another code than their sender's, and from which login. `in_chain`
-- says that every record before it in its chain has come too.
CREATE TABLE lcdqc.relayed (id text COLLATE "C" PRIMARY KEY, login name, in_chain boolean);

-- lcdqc.sending says what the records are to their sender: its own, those of its chain from before
-- it took its code ('inherited'), or 'copies' that the plant has lost. A station which says that its
-- chain is damaged may leave gaps.
CREATE OR REPLACE FUNCTION lcdqc.admit() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp SET enable_seqscan = off
SET jit = off AS $$
DECLARE
    sending text := coalesce(current_setting('lcdqc.sending', true), '');
    relays boolean := sending IN ('inherited', 'copies');
BEGIN
    IF NOT relays AND NOT EXISTS (
        SELECT FROM lcdqc.stations WHERE code = NEW.station AND login = session_user) THEN
        IF EXISTS (SELECT FROM lcdqc.stations WHERE code = NEW.station) THEN
            RAISE insufficient_privilege USING MESSAGE =
                format('station %s belongs to another login than %s', NEW.station, session_user);
        END IF;
        INSERT INTO lcdqc.stations VALUES (NEW.station, session_user);
        INSERT INTO lcdqc.contacts VALUES (NEW.station, lcdqc.era()) ON CONFLICT DO NOTHING;
    END IF;
    IF EXISTS (SELECT FROM lcdqc.records WHERE id = NEW.id) THEN
        DELETE FROM lcdqc.relayed WHERE id = NEW.id AND NOT relays;
        UPDATE lcdqc.relayed SET in_chain = true WHERE id = NEW.id AND sending = 'inherited';
        RETURN NULL;
    END IF;
    IF NEW.previous <> '' AND sending <> 'copies'
        AND current_setting('lcdqc.expect_gaps', true) IS DISTINCT FROM 'on'
        AND NOT EXISTS (SELECT FROM lcdqc.records WHERE hash = NEW.previous) THEN
        RAISE check_violation USING MESSAGE = format('the record before %s is missing', NEW.id);
    END IF;
    IF (NEW.kind = 'mode' AND NEW.subject = 'simulated' OR strpos(NEW.body, '"simulated":true') > 0)
        AND NOT (SELECT training FROM lcdqc.plant) THEN
        RAISE check_violation USING MESSAGE = 'a production plant takes no simulated records';
    END IF;
    IF relays THEN
        INSERT INTO lcdqc.relayed VALUES (NEW.id, session_user, sending = 'inherited')
        ON CONFLICT (id) DO UPDATE SET in_chain = excluded.in_chain;
    END IF;
    IF sending = 'copies' THEN
        INSERT INTO lcdqc.contacts VALUES (NEW.station, '') ON CONFLICT DO NOTHING;
    END IF;
    IF lcdqc.needs_right(NEW) THEN
        IF NOT lcdqc.has_right(NEW) AND NOT EXISTS (SELECT FROM lcdqc.adopted WHERE id = NEW.id) THEN
            INSERT INTO lcdqc.refused VALUES (NEW.id) ON CONFLICT DO NOTHING;
        ELSIF NEW.kind = 'adoption' THEN
            PERFORM lcdqc.adopt(ARRAY(SELECT jsonb_array_elements_text(NEW.body::jsonb -> 'records')));
        END IF;
    END IF;
    IF NEW.kind = 'account' OR NEW.kind = 'damaged' AND strpos(NEW.body, '"secret"') > 0 THEN
        INSERT INTO lcdqc.private_bodies VALUES (NEW.id, NEW.body) ON CONFLICT DO NOTHING;
        NEW.body := '';
    END IF;
    NEW.seq := greatest((SELECT max(seq) FROM lcdqc.records), (SELECT written FROM lcdqc.plant)) + 1;
    NEW.arrived := now();
    RETURN NEW;
END $$;

REVOKE ALL ON ALL FUNCTIONS IN SCHEMA lcdqc FROM PUBLIC;
GRANT EXECUTE ON FUNCTION lcdqc.parsed, lcdqc.clues, lcdqc.era TO lcdqc_station, lcdqc_reader;
GRANT EXECUTE ON FUNCTION lcdqc.check_in, lcdqc.note_loss TO lcdqc_station;
GRANT SELECT ON ALL TABLES IN SCHEMA lcdqc TO lcdqc_station, lcdqc_reader;
GRANT INSERT ON lcdqc.secrets TO lcdqc_station;
REVOKE ALL ON lcdqc.private_bodies, lcdqc.secrets, lcdqc.accounts FROM lcdqc_reader;
