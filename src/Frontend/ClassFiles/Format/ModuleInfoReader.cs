namespace Tame.Frontend.ClassFiles;

/// <summary>Reads <c>module-info.class</c> (JVMS 4.7.25).</summary>
internal static class ModuleInfoReader
{
    /// <summary>The name under which a container holds its module's declaration.</summary>
    public const string ClassName = "module-info";

    private const int Transitive = 0x20;
    private const int StaticPhase = 0x40;
    private const int DoNotResolveByDefault = 0x01;

    /// <exception cref="InvalidDataException">The file is damaged.</exception>
    public static ModuleDescriptor Read(ReadOnlySpan<byte> bytes, NameTable names)
    {
        ClassFile file = ClassFileParser.Parse(bytes);
        var reader = new ByteReader(file.Module ?? throw new InvalidDataException("its module-info.class declares no module"));
        Name module = ModuleAt(reader.U2());
        reader.Take(4); // Flags and version.

        var requires = new ModuleRequires[reader.U2()];
        for (int i = 0; i < requires.Length; i++)
        {
            (Name required, int flags, _) = (ModuleAt(reader.U2()), reader.U2(), reader.U2());
            requires[i] = new ModuleRequires(required, (flags & Transitive) != 0, (flags & StaticPhase) != 0);
        }

        var exports = new ModuleExports[reader.U2()];
        for (int i = 0; i < exports.Length; i++)
        {
            Name package = names.InternDotted(file.Pool.Text(reader.U2(), ConstantTag.Package));
            reader.U2(); // Flags.
            var targets = new Name[reader.U2()];
            for (int j = 0; j < targets.Length; j++)
                targets[j] = ModuleAt(reader.U2());
            exports[i] = new ModuleExports(package, targets);
        }
        return new ModuleDescriptor(module, requires, exports)
        {
            IsExcludedByDefault = (file.ModuleResolution & DoNotResolveByDefault) != 0,
        };

        Name ModuleAt(int index) => names.InternModified(file.Pool.Text(index, ConstantTag.Module));
    }
}
