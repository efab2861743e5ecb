-- The Parser.VERSION that made the layout. A document with a lower one is parsed again at its next extraction.
ALTER TABLE documents ADD COLUMN parser_version integer NOT NULL DEFAULT 1;
