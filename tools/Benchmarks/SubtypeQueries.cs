namespace Tame.Benchmarks;

/// <summary>
/// Distinct subtype queries over the public top-level classes of <c>java.*</c> and Guava, in a form that belongs to no workspace.
/// Up to half pair a class with one of its ancestors, so that type arguments decide the answer; the others are drawn at random.
/// </summary>
internal sealed class SubtypeQueries
{
    private const int InstancesPerClass = 16;

    private readonly Random random = new(1);
    private readonly List<(string Head, int[] Parts)> terms = [];
    private readonly Dictionary<string, int> indexes = [];

    public SubtypeQueries(TypeSystem types, int count)
    {
        int[] arguments = Arguments();
        JavaClass[] classes =
        [
            .. types.GetSubtypes(types.Parse("Object")).Select(type => type.ClassName).OfType<string>().Where(IsWanted)
                .Order(StringComparer.Ordinal).Select(types.FindClass).OfType<JavaClass>()
                .Where(found => found.Modifiers.HasFlag(JavaModifiers.Public)),
        ];
        Dictionary<string, int[]> instances = classes.ToDictionary(found => found.Name, found => Instances(types, found, arguments));
        (int, int)[] related =
        [
            .. from found in classes
               from ancestor in types.GetSupertypes(found.Type).Select(type => type.ClassName ?? "").Append(found.Name).Distinct()
               from super in instances.GetValueOrDefault(ancestor, [])
               from sub in instances[found.Name]
               select (sub, super),
        ];
        random.Shuffle(related);
        HashSet<(int, int)> pairs = [.. related.Take(count / 2)];
        Related = pairs.Count;
        int[] all = [.. instances.Values.SelectMany(each => each)];
        if (count > (long)all.Length * all.Length / 2)
            throw new ToolException($"{all.Length} types are too few for {count} distinct queries");
        while (pairs.Count < count)
            pairs.Add((all[random.Next(all.Length)], all[random.Next(all.Length)]));
        Pairs = [.. pairs];
        random.Shuffle(Pairs);
    }

    public (int Sub, int Super)[] Pairs { get; }

    public int Related { get; }

    /// <summary>A type a line: a class's name, <c>?</c>, <c>extends</c> or <c>super</c>, then the line numbers of its parts.</summary>
    public IEnumerable<string> Lines => terms.Select(term => Spell(term.Head, term.Parts));

    public (TypeRef Sub, TypeRef Super)[] In(TypeSystem types)
    {
        List<TypeRef> made = [];
        foreach ((string head, int[] parts) in terms)
        {
            made.Add(head switch
            {
                "?" => types.MakeWildcard(null, null),
                "extends" => types.MakeWildcard(made[parts[0]], null),
                "super" => types.MakeWildcard(null, made[parts[0]]),
                _ => types.MakeClass(head, [.. parts.Select(part => made[part])]),
            });
        }
        // The warmed JVM has its classes loaded too.
        foreach (string name in made.Select(type => type.ClassName).OfType<string>().Distinct())
            types.GetSupertypes(types.MakeClass(name));
        return [.. Pairs.Select(pair => (made[pair.Sub], made[pair.Super]))];
    }

    private static bool IsWanted(string name) => !name.Contains('$')
        && (name.StartsWith("java.", StringComparison.Ordinal) || name.StartsWith("com.google.", StringComparison.Ordinal));

    private static string Spell(string head, int[] parts) => string.Join(' ', [head, .. parts.Select(part => $"{part}")]);

    private int[] Arguments()
    {
        (int integer, int number) = (Term("java.lang.Integer"), Term("java.lang.Number"));
        int[] plain =
        [
            integer, number, Term("java.lang.Object"), Term("java.lang.String"), Term("java.lang.CharSequence"),
            Term("java.util.ArrayList", integer), Term("java.util.List", Term("extends", number)),
            Term("java.lang.Comparable", Term("super", integer)),
        ];
        return [Term("?"), .. plain.SelectMany(type => new[] { type, Term("extends", type), Term("super", type) })];
    }

    /// <summary>A parameter with a bound gets <c>?</c>, which is valid whatever the bound is.</summary>
    private int[] Instances(TypeSystem types, JavaClass found, int[] arguments)
    {
        bool[] isFree = [.. found.Type.Parts.Select(parameter => types.GetBounds(parameter).Upper.ClassName == "java.lang.Object")];
        return [.. Enumerable.Range(0, InstancesPerClass).Select(_ => Term(found.Name, [.. isFree.Select(Argument)])).Distinct()];

        int Argument(bool free) => free ? arguments[random.Next(arguments.Length)] : Term("?");
    }

    private int Term(string head, params int[] parts)
    {
        if (indexes.TryAdd(Spell(head, parts), terms.Count))
            terms.Add((head, parts));
        return indexes[Spell(head, parts)];
    }
}
