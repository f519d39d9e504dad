namespace Tame.TypeDb.Storage;

/// <summary>The stored format. The views are a contract with other tools; the tables are private.</summary>
internal static class Schema
{
    /// <summary>"Tame" in ASCII.</summary>
    public const int ApplicationId = 0x54616D65;

    /// <summary>Script n takes format n to format n + 1. A released script never changes: a new format is a new script.</summary>
    public static IReadOnlyList<string> Migrations { get; } = [Tables + Views];

    private const string Tables = """
        CREATE TABLE tame_configurations (
            id INTEGER PRIMARY KEY, key TEXT NOT NULL UNIQUE, dialect TEXT NOT NULL, engine TEXT NOT NULL,
            libraries BLOB NOT NULL, generation INTEGER NOT NULL, recency INTEGER NOT NULL);
        CREATE TABLE tame_files (
            configuration INTEGER NOT NULL, path TEXT NOT NULL, state BLOB NOT NULL, PRIMARY KEY (configuration, path)) WITHOUT ROWID;
        CREATE TABLE tame_results (
            configuration INTEGER NOT NULL, path TEXT NOT NULL, cause TEXT NOT NULL, reads BLOB NOT NULL, relations BLOB NOT NULL,
            relations_json TEXT NOT NULL, diagnostics_json TEXT NOT NULL, UNIQUE (configuration, path));
        CREATE TABLE tame_subjects (
            configuration INTEGER NOT NULL, kind INTEGER NOT NULL, name TEXT NOT NULL, from_source INTEGER NOT NULL, facts BLOB NOT NULL,
            UNIQUE (configuration, kind, name));
        CREATE TABLE tame_classes (
            configuration INTEGER NOT NULL, name TEXT NOT NULL, origin TEXT NOT NULL, outline_json TEXT NOT NULL,
            declaration BLOB NOT NULL, members_json TEXT NOT NULL, UNIQUE (name, configuration));
        CREATE TABLE tame_modules (
            configuration INTEGER NOT NULL, name TEXT NOT NULL, descriptor BLOB NOT NULL, UNIQUE (name, configuration));

        """;

    // Only json_extract and json_each, so that older clients can read them. Configuration 0 holds what was indexed.
    private const string Views = """
        CREATE VIEW tame_latest AS SELECT id, dialect FROM tame_configurations ORDER BY recency DESC LIMIT 1;
        CREATE VIEW tame_visible_classes AS
            SELECT * FROM tame_classes c WHERE configuration = (SELECT id FROM tame_latest) OR (configuration = 0 AND NOT EXISTS (
                SELECT 1 FROM tame_classes n WHERE n.name = c.name AND n.configuration = (SELECT id FROM tame_latest)));
        CREATE VIEW classes AS
            SELECT name, json_extract(outline_json, '$[0]') AS simple_name, json_extract(outline_json, '$[1]') AS package,
                json_extract(outline_json, '$[2]') AS module, json_extract(outline_json, '$[3]') AS kind,
                json_extract(outline_json, '$[4]') AS modifiers, json_extract(outline_json, '$[5]') AS enclosing_class, origin
            FROM tame_visible_classes;
        CREATE VIEW supertypes AS
            SELECT c.name AS class, json_extract(s.value, '$[0]') AS super_class, json_extract(s.value, '$[1]') AS super_type,
                s.key AS position
            FROM tame_visible_classes c, json_each(c.outline_json, '$[6]') s;
        CREATE VIEW type_parameters AS
            SELECT c.name AS class, p.key AS position, json_extract(p.value, '$[0]') AS name, json_extract(p.value, '$[1]') AS variance,
                json_extract(p.value, '$[2]') AS upper_bound, json_extract(p.value, '$[3]') AS lower_bound
            FROM tame_visible_classes c, json_each(c.outline_json, '$[7]') p;
        CREATE VIEW members AS
            SELECT c.name AS class, json_extract(m.value, '$[0]') AS name,
                CASE WHEN json_array_length(m.value) = 3 THEN 'field' WHEN json_extract(m.value, '$[0]') = '<init>' THEN 'constructor'
                    ELSE 'method' END AS kind,
                json_extract(m.value, '$[1]') AS modifiers, json_extract(m.value, '$[2]') AS type,
                json_extract(m.value, '$[3]') AS parameters, nullif(json_extract(m.value, '$[4]'), '') AS throws,
                json_extract(m.value, '$[5]') AS type_parameters
            FROM tame_visible_classes c, json_each(c.members_json) m;
        CREATE VIEW relations AS
            SELECT DISTINCT l.dialect, json_extract(r.value, '$[0]') AS kind, json_extract(r.value, '$[1]') AS left_type,
                json_extract(r.value, '$[2]') AS right_type, json_extract(r.value, '$[3]') AS answer
            FROM tame_latest l JOIN tame_results f ON f.configuration = l.id, json_each(f.relations_json) r;
        CREATE VIEW diagnostics AS
            SELECT l.dialect, f.path, json_extract(d.value, '$[0]') AS line, json_extract(d.value, '$[1]') AS "column",
                json_extract(d.value, '$[2]') AS end_line, json_extract(d.value, '$[3]') AS end_column,
                json_extract(d.value, '$[4]') AS severity, json_extract(d.value, '$[5]') AS code, json_extract(d.value, '$[6]') AS message
            FROM tame_latest l JOIN tame_results f ON f.configuration = l.id, json_each(f.diagnostics_json) d;
        """;

    /// <summary>Every table whose rows belong to a configuration.</summary>
    public static IReadOnlyList<string> ConfigurationTables { get; } =
        ["tame_files", "tame_results", "tame_subjects", "tame_classes", "tame_modules"];
}
