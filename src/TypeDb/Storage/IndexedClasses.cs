namespace Tame.TypeDb.Storage;

/// <summary>Keeps indexed declarations in step with their origins. Use it inside a transaction.</summary>
internal static class IndexedClasses
{
    /// <summary>Deletes the indexed classes whose origins are about to be indexed again.</summary>
    public static void ForgetIndexed(this Database database, Func<string, bool> isOrigin)
    {
        var stale = new List<long>();
        Statement rows = database.Prepare("SELECT rowid, origin FROM tame_classes WHERE configuration = ?").Bind(DeclarationStore.Indexed);
        while (rows.Step())
        {
            if (isOrigin(rows.Text(1)))
                stale.Add(rows.Integer(0));
        }
        foreach (long row in stale)
            database.Prepare("DELETE FROM tame_classes WHERE rowid = ?").Bind(row).Run();
    }

    /// <summary>The latest check's classes hide indexed ones, so those from an older text of the same file have to go.</summary>
    public static void UncoverIndexed(this Database database) => database.Prepare("""
        DELETE FROM tame_classes WHERE configuration = (SELECT id FROM tame_latest) AND EXISTS (
            SELECT 1 FROM tame_classes i WHERE i.name = tame_classes.name AND i.configuration = ?
                AND i.origin = tame_classes.origin AND i.declaration <> tame_classes.declaration)
        """).Bind(DeclarationStore.Indexed).Run();
}
