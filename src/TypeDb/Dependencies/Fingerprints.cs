using System.Runtime.InteropServices;
using Tame.TypeDb.Classes;
using Tame.TypeDb.Types;
using static Tame.TypeDb.Types.StableHash;

namespace Tame.TypeDb.Dependencies;

/// <summary>A fact with a hash of its answer that is free of positions and handles.</summary>
internal readonly record struct Fingerprint(Fact Fact, ulong Value);

/// <summary>Fingerprints every fact about a subject whose answer is not "nothing". A subject that does not exist has none.</summary>
internal static class Fingerprints
{
    public static List<Fingerprint> Of(Subject subject, ClassTable table)
    {
        Name name = subject.Name;
        return subject.Kind switch
        {
            SubjectKind.Class => OfClass(table.Store.Class(name), table),
            SubjectKind.Package => table.ModulesContaining(name) is { Length: > 0 } modules
                ? [new(new(FactKind.Package, name), Fold(modules, module => module?.Hash ?? 0))]
                : [],
            _ when name.IsEmpty => [new(new(FactKind.ModuleList, name), Fold([.. table.Untracked.AllModules()], OfModule))],
            _ => table.Module(name) is { } module ? [new(new(FactKind.Module, name), OfModule(module))] : [],
        };
    }

    /// <summary>The facts that were added, removed or answered differently, the most specific first.</summary>
    public static IEnumerable<Fact> Changes(List<Fingerprint> before, List<Fingerprint> after)
    {
        HashSet<Fingerprint> different = [.. before];
        different.SymmetricExceptWith(after);
        return different.Select(changed => changed.Fact).Distinct()
            .OrderBy(fact => fact.Kind == FactKind.MemberList)
            .ThenBy(fact => fact.Kind)
            .ThenBy(fact => fact.Member?.Text, StringComparer.Ordinal);
    }

    private static List<Fingerprint> OfClass(ClassSymbol symbol, ClassTable table)
    {
        ClassDeclaration declaration = table.Entry(symbol).Declaration;
        if (declaration.Outline is { IsMissing: true, Damage: null })
            return [];
        Name name = symbol.BinaryName;
        // An inner class's own type has its enclosing classes' variables.
        ulong outline = Mix(OfOutline(declaration.Outline), table.Untracked.ThisType(symbol).Hash);
        ulong header = Mix(OfHeader(declaration.Header), Fold(declaration.DirectSupers, OfSymbol));
        List<Fingerprint> facts =
        [
            new(new(FactKind.Outline, name), outline),
            new(new(FactKind.Header, name), Mix(outline, header)),
            new(new(FactKind.AnnotationTraits, name), OfTraits(declaration.AnnotationTraits)),
        ];
        AddMembers(facts, name, declaration);
        return facts;
    }

    private static void AddMembers(List<Fingerprint> facts, Name owner, ClassDeclaration declaration)
    {
        ClassMembers members = declaration.Members;
        var byName = new Dictionary<Name, ulong>(members.Fields.Length + members.Methods.Length);
        ulong components = Fold(members.RecordComponents, component => Mix(component.Name.Hash, component.Type.Hash));
        ulong all = components, abstractMethods = 0, cases = Mix(components, Fold(declaration.PermittedSubclasses, OfSymbol));
        foreach (FieldSymbol field in members.Fields)
        {
            ulong hash = AddMember(field.Name, Mix((ulong)field.Modifiers, field.Type.Hash));
            cases = field.Is(Modifiers.EnumConstant) ? Mix(cases, hash) : cases;
            if (members.FieldNamed(field.Name) == field && field.MayBeConstant() && declaration.ConstantOf(field) is { } value)
                facts.Add(new(new(FactKind.Constant, owner, field.Name), OfConstant(value)));
        }
        foreach (MethodSymbol method in members.Methods)
        {
            ulong hash = AddMember(method.Name, Mix((ulong)method.Modifiers, OfMethod(method.Type)));
            abstractMethods = method.Is(Modifiers.Abstract | Modifiers.Default) ? Mix(abstractMethods, hash) : abstractMethods;
        }
        foreach (MemberClass member in declaration.MemberClasses)
        {
            all = Mix(all, OfSymbol(member.Symbol));
            facts.Add(new(new(FactKind.MemberClass, owner, member.SimpleName), OfSymbol(member.Symbol)));
        }
        foreach ((Name member, ulong hash) in byName)
            facts.Add(new(new(FactKind.Members, owner, member), hash));
        facts.Add(new(new(FactKind.MemberList, owner), all));
        facts.Add(new(new(FactKind.AbstractMethods, owner), abstractMethods));
        facts.Add(new(new(FactKind.Cases, owner), cases));

        ulong AddMember(Name name, ulong signature)
        {
            ulong hash = Mix(name.Hash, signature);
            ref ulong named = ref CollectionsMarshal.GetValueRefOrAddDefault(byName, name, out _);
            named = Mix(named, hash);
            all = Mix(all, hash);
            return hash;
        }
    }

    /// <summary>JLS 4.12.4: final, and of a primitive type or <c>String</c>.</summary>
    internal static bool MayBeConstant(this FieldSymbol field) =>
        field.Is(Modifiers.Final) && (field.Type.IsPrimitive || field.Type == ClassType.String);

    private static ulong OfOutline(ClassOutline outline) => All(
        outline.SimpleName.Hash,
        (ulong)outline.Kind,
        (ulong)outline.Modifiers,
        (ulong)outline.Nesting,
        OfSymbol(outline.Enclosing),
        Flags(outline.HasEnclosingInstance, outline.IsMissing),
        outline.Module?.Hash ?? 0,
        Fold(outline.TypeParameters, variable => variable.Hash),
        Fold(outline.Variances ?? [], variance => (ulong)variance),
        OfConstant(outline.Damage ?? ""));

    private static ulong OfHeader(ClassHeader header) =>
        All(Fold(header.Bounds, OfBounds), header.Superclass?.Hash ?? 0, OfTypes(header.Interfaces), Flags(header.IsIncomplete));

    private static ulong OfMethod(MethodType type) => All(
        Fold(type.TypeParameters, variable => Mix(variable.Hash, OfBounds(variable.Bounds))),
        OfTypes(type.Parameters),
        type.Return.Hash,
        OfTypes(type.Throws));

    private static ulong OfTraits(AnnotationTraits traits) => All(
        (ulong?)traits.Targets ?? ulong.MaxValue,
        (ulong)traits.Retention,
        OfSymbol(traits.Container),
        Flags(traits.IsDocumented, traits.IsInherited));

    private static ulong OfModule(ModuleDescriptor module) => All(
        module.Name.Hash,
        Fold(module.Requires, requires => Mix(requires.Module.Hash, Flags(requires.IsTransitive, requires.IsStatic))),
        Fold(module.Exports, exports => Mix(exports.Package.Hash, Fold(exports.Targets, target => target.Hash))),
        Flags(module.IsAutomatic, module.IsSystem, module.IsOnModulePath, module.IsExcludedByDefault));

    private static ulong OfConstant(object value) => value switch
    {
        bool flag => Mix(1, Flags(flag)),
        int number => Mix(2, (ulong)number),
        long number => Mix(3, (ulong)number),
        float number => Mix(4, BitConverter.SingleToUInt32Bits(number)),
        double number => Mix(5, BitConverter.DoubleToUInt64Bits(number)),
        _ => Mix(6, StableHash.Of(MemoryMarshal.AsBytes(((string)value).AsSpan()))),
    };

    private static ulong OfBounds(Bounds bounds) => WildcardType.HashOf(bounds.Upper, bounds.Lower);

    private static ulong OfSymbol(ClassSymbol? symbol) => symbol?.BinaryName.Hash ?? 0;

    private static ulong OfTypes(ReadOnlySpan<JavaType> types) => JavaType.HashOf((ulong)types.Length, types);

    private static ulong Fold<T>(T[] items, Func<T, ulong> hashOf)
    {
        ulong hash = (ulong)items.Length;
        foreach (T item in items)
            hash = Mix(hash, hashOf(item));
        return hash;
    }

    private static ulong All(params ReadOnlySpan<ulong> parts) => StableHash.Of(MemoryMarshal.AsBytes(parts));

    private static ulong Flags(params ReadOnlySpan<bool> flags) => StableHash.Of(MemoryMarshal.AsBytes(flags));
}
