using Tame.TypeDb.Types;

namespace Tame.TypeDb.Classes;

/// <summary>The fields, methods and constructors that a class declares, in order of declaration, with implicit ones last.</summary>
internal sealed class ClassMembers
{
    public static readonly ClassMembers None = new([], []);

    // Open addressing on the names' hashes: the lookup of a name is the hottest read of a class.
    private readonly Entry[] byName;

    public ClassMembers(FieldSymbol[] fields, MethodSymbol[] methods)
    {
        Fields = fields;
        Methods = methods;
        byName = new Entry[System.Numerics.BitOperations.RoundUpToPowerOf2((uint)((fields.Length + methods.Length) * 3 / 2) + 1)];
        for (int i = 0; i < fields.Length; i++)
        {
            fields[i].Ordinal = i;
            ref Entry entry = ref EntryOf(fields[i].Name);
            entry.Name = fields[i].Name;
            entry.Field ??= fields[i];
        }
        foreach (MethodSymbol method in methods)
        {
            ref Entry entry = ref EntryOf(method.Name);
            entry.Name = method.Name;
            if (!Repeats(method, entry.Methods ?? []))
                entry.Methods = [.. entry.Methods ?? [], method];
        }
    }

    public FieldSymbol[] Fields { get; }

    public MethodSymbol[] Methods { get; }

    public RecordComponent[] RecordComponents { get; init; } = [];

    public FieldSymbol? FieldNamed(Name name) => EntryOf(name).Field;

    public MethodSymbol[] MethodsNamed(Name name) => EntryOf(name).Methods ?? [];

    /// <summary>A method that is written twice is an error, and is found once, so that its calls are not ambiguous as well.</summary>
    private static bool Repeats(MethodSymbol method, MethodSymbol[] earlier)
    {
        // Two parameter types that did not resolve may well differ.
        if (earlier.Length == 0 || (JavaType.TraitsOf(method.Type.Parameters) & TypeTraits.Error) != 0)
            return false;
        foreach (MethodSymbol other in earlier)
        {
            if (TypeEquality.Identical(method.Type.Parameters, other.Type.Parameters))
                return !method.Is(Modifiers.Implicit);
        }
        return false;
    }

    private ref Entry EntryOf(Name name)
    {
        int mask = byName.Length - 1;
        int i = (int)name.Hash & mask;
        while (byName[i].Name is { } taken && taken != name)
            i = (i + 1) & mask;
        return ref byName[i];
    }

    private struct Entry
    {
        public Name? Name;
        public FieldSymbol? Field;
        public MethodSymbol[]? Methods;
    }
}
