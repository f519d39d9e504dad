using System.Diagnostics;
using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace Tame.TypeDb.Storage;

/// <summary>One connection, used by one thread at a time. Every failure is a <see cref="StorageException"/>.</summary>
internal sealed class Database : IDisposable
{
    private static readonly TimeSpan LockPatience = TimeSpan.FromSeconds(30);

    private readonly Dictionary<string, Statement> statements = [];
    private readonly SqliteConnection connection;
    private readonly sqlite3 handle;

    /// <param name="path">Null for a database in memory.</param>
    internal Database(string? path)
    {
        Path = path;
        var settings = new SqliteConnectionStringBuilder { DataSource = path ?? ":memory:", Pooling = false, ForeignKeys = false };
        connection = new(settings.ToString());
        try
        {
            connection.Open();
        }
        catch (SqliteException exception)
        {
            connection.Dispose();
            throw Statement.Failure(exception.SqliteErrorCode, raw.sqlite3_errstr(exception.SqliteErrorCode).utf8_to_string());
        }
        handle = connection.Handle ?? throw new UnreachableException();
        raw.sqlite3_busy_timeout(handle, 100);
    }

    public string? Path { get; }

    /// <summary>The statement for this text, prepared once and ready to bind.</summary>
    public Statement Prepare(string sql)
    {
        if (!statements.TryGetValue(sql, out Statement? statement))
            statements.Add(sql, statement = new Statement(handle, sql));
        return statement.Reset();
    }

    public void Execute(string script)
    {
        // A statement left on a row would keep its transaction's snapshot alive.
        foreach (Statement statement in statements.Values)
            statement.Reset();
        int code = raw.sqlite3_exec(handle, script);
        if (code != raw.SQLITE_OK)
            throw Statement.Failure(code, raw.sqlite3_errmsg(handle).utf8_to_string());
    }

    public long Integer(string sql)
    {
        Statement query = Prepare(sql);
        long value = query.Step() ? query.Integer(0) : 0;
        query.Reset();
        return value;
    }

    /// <summary>A consistent view, which never waits for a writer.</summary>
    public Transaction BeginRead(CancellationToken cancellation) => Begin("BEGIN; PRAGMA schema_version", cancellation);

    /// <summary>Waits for other writers.</summary>
    public Transaction BeginWrite(CancellationToken cancellation) => Begin("BEGIN IMMEDIATE", cancellation);

    /// <summary>Runs a script outside any transaction, trying again while another process holds a lock.</summary>
    public void ExecuteWhenFree(string script, CancellationToken cancellation)
    {
        for (long start = Stopwatch.GetTimestamp(); ;)
        {
            try
            {
                Execute(script);
                return;
            }
            catch (StorageException failure) when (failure.IsBusy && Stopwatch.GetElapsedTime(start) < LockPatience)
            {
                Abandon();
                cancellation.WaitHandle.WaitOne(10);
                cancellation.ThrowIfCancellationRequested();
            }
        }
    }

    public void Dispose()
    {
        foreach (Statement statement in statements.Values)
            statement.Dispose();
        statements.Clear();
        connection.Dispose();
    }

    private Transaction Begin(string script, CancellationToken cancellation)
    {
        ExecuteWhenFree(script, cancellation);
        return new Transaction(this);
    }

    // SQLite rolls back by itself after some failures, such as a full disk.
    private void Abandon()
    {
        if (raw.sqlite3_get_autocommit(handle) == 0)
            Execute("ROLLBACK");
    }

    /// <summary>Rolls back unless committed.</summary>
    internal readonly struct Transaction(Database database) : IDisposable
    {
        public void Commit() => database.Execute("COMMIT");

        public void Dispose() => database.Abandon();
    }
}
