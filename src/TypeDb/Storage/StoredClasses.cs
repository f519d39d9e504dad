using MessagePack;
using Tame.TypeDb.Classes;
using Tame.TypeDb.Types;

namespace Tame.TypeDb.Storage;

/// <summary>
/// The classes that the views show: those of the latest check, then those that were indexed. It must be the only user of its
/// connection.
/// </summary>
internal sealed class StoredClasses(Database database, TypeStore store) : IClassSource
{
    private readonly Lock gate = new();
    private Dictionary<Name, ModuleDescriptor>? modules;

    public IEnumerable<ClassSymbol> Classes =>
        Rows("SELECT name FROM tame_visible_classes ORDER BY name", null, row => store.Class(store.Names.Intern(row.Bytes(0))));

    public IEnumerable<ModuleDescriptor> Modules => ModulesByName.Values;

    private Dictionary<Name, ModuleDescriptor> ModulesByName => modules ??= ReadModules();

    public ClassDeclaration? Find(ClassSymbol symbol)
    {
        const string Sql = "SELECT declaration FROM tame_visible_classes WHERE name = ?";
        return Rows(Sql, symbol.BinaryName, row => row.Bytes(0).ToArray()) is [var blob] ? StoredClass.Read(blob, symbol, store) : null;
    }

    public IEnumerable<Name?> ModulesContaining(Name package)
    {
        // '/' follows '.', so the range holds the package and its subpackages.
        string sql = package.IsEmpty
            ? "SELECT DISTINCT module FROM classes WHERE package = ?1 ORDER BY 1"
            : "SELECT DISTINCT module FROM classes WHERE name > ?1 || '.' AND name < ?1 || '/' AND package = ?1 ORDER BY 1";
        return Rows(sql, package, row => row.Bytes(0).IsEmpty ? null : store.Names.Intern(row.Bytes(0)));
    }

    public ModuleDescriptor? FindModule(Name name) => ModulesByName.GetValueOrDefault(name);

    private List<T> Rows<T>(string sql, Name? parameter, Func<Statement, T> read)
    {
        lock (gate)
        {
            Statement query = database.Prepare(sql);
            if (parameter is not null)
                query.BindText(parameter.Utf8);
            var rows = new List<T>();
            while (query.Step())
                rows.Add(read(query));
            return rows;
        }
    }

    private Dictionary<Name, ModuleDescriptor> ReadModules()
    {
        const string Sql = """
            SELECT name, descriptor FROM tame_modules WHERE configuration IN (0, (SELECT id FROM tame_latest))
            ORDER BY name, configuration DESC
            """;
        List<ModuleDescriptor> all = Rows(Sql, null, row => ReadModule(store.Names.Intern(row.Bytes(0)), row.Bytes(1)));
        return all.DistinctBy(module => module.Name).ToDictionary(module => module.Name);
    }

    private ModuleDescriptor ReadModule(Name name, ReadOnlySpan<byte> blob) => Blob.Read(blob, name.Hash, (ref MessagePackReader reader) =>
        new ModuleDescriptor(name, reader.ReadArray(ReadRequires), reader.ReadArray(ReadExports))
        {
            IsAutomatic = reader.ReadBoolean(),
            IsSystem = reader.ReadBoolean(),
            IsOnModulePath = reader.ReadBoolean(),
            IsExcludedByDefault = reader.ReadBoolean(),
        });

    private ModuleRequires ReadRequires(ref MessagePackReader reader) =>
        new(ReadName(ref reader), reader.ReadBoolean(), reader.ReadBoolean());

    private ModuleExports ReadExports(ref MessagePackReader reader) => new(ReadName(ref reader), reader.ReadArray(ReadName));

    private Name ReadName(ref MessagePackReader reader) => reader.ReadName(store.Names);
}
