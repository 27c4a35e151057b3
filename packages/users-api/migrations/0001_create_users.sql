-- AUTOINCREMENT keeps the id of a deleted user from being given again.
-- NOCASE folds ASCII letters only, which is all that a valid email has.
CREATE TABLE users (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  version INTEGER NOT NULL DEFAULT 1,
  name TEXT NOT NULL,
  name_key TEXT NOT NULL,
  email TEXT NOT NULL COLLATE NOCASE UNIQUE,
  role TEXT NOT NULL,
  password_hash TEXT NOT NULL
) STRICT;

CREATE INDEX users_by_name ON users (name_key, id);
