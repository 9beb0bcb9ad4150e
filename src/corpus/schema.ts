/** "NSNF", in the field that SQLite keeps for the owner of a file. */
export const APPLICATION_ID = 0x4e534e46;
export const SCHEMA_VERSION = 1;

export const SCHEMA = `
  CREATE TABLE corpus (
    id TEXT NOT NULL,
    home TEXT NOT NULL
  ) STRICT;

  CREATE TABLE sources (
    id INTEGER PRIMARY KEY,
    type TEXT NOT NULL CHECK (type IN ('tree', 'list')),
    label TEXT NOT NULL CHECK (label IN ('human', 'generated')),
    location TEXT NOT NULL,
    repository TEXT,
    repository_path TEXT,
    recorded_by TEXT NOT NULL,
    recorded_at INTEGER NOT NULL
  ) STRICT;

  CREATE TABLE files (
    id INTEGER PRIMARY KEY,
    source_id INTEGER NOT NULL REFERENCES sources ON DELETE CASCADE,
    path TEXT NOT NULL,
    UNIQUE (source_id, path)
  ) STRICT;

  CREATE TABLE names (
    file_id INTEGER NOT NULL REFERENCES files ON DELETE CASCADE,
    name TEXT NOT NULL,
    kind TEXT NOT NULL,
    language TEXT NOT NULL,
    label TEXT NOT NULL CHECK (label IN ('human', 'generated')),
    count INTEGER NOT NULL CHECK (count > 0),
    words TEXT NOT NULL,
    PRIMARY KEY (file_id, name, kind, language, label)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE corrections (
    name TEXT PRIMARY KEY,
    label TEXT NOT NULL CHECK (label IN ('human', 'generated')),
    recorded_at INTEGER NOT NULL
  ) STRICT, WITHOUT ROWID;

  PRAGMA application_id = ${APPLICATION_ID};
  PRAGMA user_version = ${SCHEMA_VERSION};
`;
