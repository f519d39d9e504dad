using System.Buffers;
using Tame.TypeDb.Classes;
using Tame.TypeDb.Types;

namespace Tame.TypeDb.Storage;

/// <summary>Writes the declarations that the views show and <see cref="StoredClasses"/> reads. Use it inside a transaction.</summary>
internal sealed class DeclarationStore(Database database, long configuration)
{
    /// <summary>In place of a configuration: declarations that belong to no check, and outlive versions of the engine.</summary>
    public const long Indexed = 0;

    public void Write(ClassRow row) => Prepare("INSERT OR REPLACE INTO tame_classes VALUES (?, ?, ?, ?, ?, ?)", row.Name)
        .Bind(row.Origin).BindText(row.OutlineJson).BindBlob(row.Declaration).BindText(row.MembersJson).Run();

    public void Write(ModuleDescriptor module) => Prepare("INSERT OR REPLACE INTO tame_modules VALUES (?, ?, ?)", module.Name)
        .BindBlob(Blob.Write(new ArrayBufferWriter<byte>(), module.Name.Hash, module, DeclarationEncoder.WriteModule)).Run();

    public void DeleteClass(Name name) => Prepare("DELETE FROM tame_classes WHERE configuration = ? AND name = ?", name).Run();

    public void DeleteModule(Name name) => Prepare("DELETE FROM tame_modules WHERE configuration = ? AND name = ?", name).Run();

    private Statement Prepare(string sql, Name name) => database.Prepare(sql).Bind(configuration).BindText(name.Utf8);
}
