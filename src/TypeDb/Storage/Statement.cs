using SQLitePCL;

namespace Tame.TypeDb.Storage;

/// <summary>A prepared statement that binds and reads spans, so that bulk rows cost no boxing and no copies.</summary>
internal sealed class Statement : IDisposable
{
    private readonly sqlite3 connection;
    private readonly sqlite3_stmt handle;
    private int bound;

    public Statement(sqlite3 connection, string sql)
    {
        this.connection = connection;
        Check(raw.sqlite3_prepare_v2(connection, sql, out handle));
    }

    public static StorageException Failure(int code, string message) => (code & 0xFF) switch
    {
        // Our statements are fixed, so one that does not fit the schema or breaks a constraint has met damage.
        raw.SQLITE_CORRUPT or raw.SQLITE_NOTADB or raw.SQLITE_ERROR or raw.SQLITE_CONSTRAINT or raw.SQLITE_MISMATCH =>
            new(StorageFault.Damaged, message),
        var primary => new(StorageFault.Unavailable, message) { IsBusy = primary is raw.SQLITE_BUSY or raw.SQLITE_PROTOCOL },
    };

    /// <summary>Makes it ready for new arguments, which are bound in order.</summary>
    public Statement Reset()
    {
        raw.sqlite3_reset(handle);
        bound = 0;
        return this;
    }

    public Statement Bind(long value) => Check(raw.sqlite3_bind_int64(handle, ++bound, value));

    public Statement Bind(string? text) =>
        Check(text is null ? raw.sqlite3_bind_null(handle, ++bound) : raw.sqlite3_bind_text(handle, ++bound, text));

    public Statement BindText(ReadOnlySpan<byte> utf8) => utf8.IsEmpty ? Bind("") : Check(raw.sqlite3_bind_text(handle, ++bound, utf8));

    public Statement BindBlob(ReadOnlySpan<byte> bytes) => Check(raw.sqlite3_bind_blob(handle, ++bound, bytes));

    /// <summary>Moves to the next row.</summary>
    public bool Step()
    {
        int code = raw.sqlite3_step(handle);
        if (code is not (raw.SQLITE_ROW or raw.SQLITE_DONE))
            Check(code);
        return code == raw.SQLITE_ROW;
    }

    /// <summary>Runs it to its end.</summary>
    public void Run()
    {
        while (Step())
            continue;
    }

    public long Integer(int column) => raw.sqlite3_column_int64(handle, column);

    public string Text(int column) => raw.sqlite3_column_text(handle, column).utf8_to_string() ?? "";

    /// <summary>A blob, or UTF-8 text. Valid until the next step.</summary>
    public ReadOnlySpan<byte> Bytes(int column) => raw.sqlite3_column_blob(handle, column);

    public void Dispose() => handle.Dispose();

    private Statement Check(int code) =>
        code == raw.SQLITE_OK ? this : throw Failure(code, raw.sqlite3_errmsg(connection).utf8_to_string());
}
