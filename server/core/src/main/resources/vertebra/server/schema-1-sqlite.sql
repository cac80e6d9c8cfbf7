-- Version 1 of Vertebra's own tables, for SQLite.

CREATE TABLE IF NOT EXISTS vertebra_keys (
  caller TEXT NOT NULL,
  idempotency_key TEXT NOT NULL,
  fingerprint TEXT NOT NULL,
  stored_at BIGINT NOT NULL,
  status INTEGER NOT NULL,
  headers TEXT NOT NULL,
  body BLOB,
  PRIMARY KEY (caller, idempotency_key)
);
CREATE INDEX IF NOT EXISTS vertebra_keys_by_age ON vertebra_keys (stored_at);

-- A change is written in round 0, and is given its round once it has been committed.
CREATE TABLE IF NOT EXISTS vertebra_changes (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  round BIGINT DEFAULT 0 NOT NULL,
  topic TEXT NOT NULL,
  kind TEXT NOT NULL,
  record_id TEXT NOT NULL,
  etag TEXT,
  former TEXT,
  record TEXT,
  recipient TEXT,
  idempotency_key TEXT
);
CREATE INDEX IF NOT EXISTS vertebra_changes_in_order ON vertebra_changes (round, id);

CREATE TABLE IF NOT EXISTS vertebra_rounds (
  round BIGINT PRIMARY KEY,
  token TEXT NOT NULL UNIQUE,
  last_id BIGINT NOT NULL,
  closed_at BIGINT NOT NULL
);

CREATE TABLE IF NOT EXISTS vertebra_schema (version INTEGER PRIMARY KEY);
INSERT INTO vertebra_schema VALUES (1);
