namespace Tame.Frontend.Relations;

/// <summary>Finds why the proof of one subtype question may be infinite, among the declarations that it can reach, nearest first.</summary>
internal sealed class Divergence
{
    private readonly TypeContext types;
    private readonly List<Clause> clauses = [];
    private readonly HashSet<JavaType> reached = [];
    private readonly Queue<JavaType> pending = new();

    public Divergence(TypeContext types, JavaType sub, JavaType super)
    {
        this.types = types;
        Reach(sub);
        Reach(super);
        while (pending.TryDequeue(out JavaType? next))
        {
            if (next is TypeVariable variable)
                Visit(variable);
            else
                Visit(((ClassType)next).Class);
        }
    }

    private enum Role
    {
        Supertype,
        UpperBound,
        LowerBound,
    }

    /// <summary>
    /// If not, the proof is finite, provided that equal type arguments are not compared as mutual subtypes (Tate 4.4, 7.3).
    /// </summary>
    public bool BreaksRestriction => clauses.Exists(clause => Breach(clause) is not null);

    public string Explain() =>
        clauses.Select(Breach).Concat(clauses.Select(RedundantBound)).Concat(clauses.Select(NestedWildcard))
            .FirstOrDefault(cause => cause is not null)
        ?? "its proof is too long";

    private string? Breach(Clause clause) => clause.Role switch
    {
        Role.Supertype when types.BreachInSupertype((ClassType)clause.Type) is { } part =>
            $"{clause} breaks the inheritance restriction, because {part} has a lower bound or a contravariant argument",
        Role.UpperBound when types.BreachInUpperBound(clause.Type) is { } part =>
            $"{clause} breaks the parameter restriction, because {part} is not at a covariant location",
        Role.LowerBound when types.BreachInLowerBound(clause.Type) is { } part =>
            $"{clause} breaks the restriction on lower bounds, because {part} has a bounded wildcard",
        _ => null,
    };

    // Judged by classes alone: a subtype question here could be the very one that does not end.
    private string? RedundantBound(Clause clause) =>
        types.LocationsIn(clause.Type).Select(location => location.Part).OfType<ClassType>().FirstOrDefault(HasLooseBound) is { } part
            ? $"{clause} breaks the equivalence restriction, because a wildcard of {part} has a bound above its implicit one"
            : null;

    private bool HasLooseBound(ClassType type) => type.Arguments.Index().Any(argument =>
        argument.Item is WildcardType { Upper: ClassType written }
        && types.DeclaredBounds(type, argument.Index).Upper is ClassType implied
        && implied.Class != written.Class
        && types.Classes.IsSubclass(implied.Class, written.Class));

    private string? NestedWildcard(Clause clause) =>
        types.LocationsIn(clause.Type)
            .Exists(location => location is { Variance: Variance.Invariant, Part: ClassType { HasWildcardArguments: true } })
            ? $"{clause} has a wildcard inside a type argument, and to compare such arguments as mutual subtypes can go on for ever"
            : null;

    private void Visit(ClassSymbol symbol)
    {
        foreach (ClassType supertype in types.DirectSupertypes(types.Classes.ThisType(symbol)))
            Add(new Clause(symbol.RawType, Role.Supertype, supertype));
        Array.ForEach(types.Classes.Outline(symbol).TypeParameters, Reach);
    }

    private void Visit(TypeVariable variable)
    {
        if (types.Rules.Alternatives(variable) is { } alternatives)
        {
            Array.ForEach(alternatives, Reach);
            return;
        }
        Bounds bounds = types.Classes.Bounds(variable);
        // A capture's bounds come from the class of the type that was captured.
        if (variable is CapturedVariable captured)
        {
            Array.ForEach([captured.Owner, bounds.Upper, bounds.Lower], Reach);
            return;
        }
        Add(new Clause(variable, Role.UpperBound, bounds.Upper));
        if (bounds.Lower is { } lower)
            Add(new Clause(variable, Role.LowerBound, lower));
    }

    private void Add(Clause clause)
    {
        clauses.Add(clause);
        Reach(clause.Type);
    }

    private void Reach(JavaType? type)
    {
        foreach ((JavaType part, _) in types.LocationsIn(type))
        {
            JavaType declared = part is ClassType generic ? generic.Class.RawType : part;
            if (declared is ClassType or TypeVariable && reached.Add(declared))
                pending.Enqueue(declared);
        }
    }

    /// <summary>One supertype of a class, or one bound of a type parameter.</summary>
    private readonly record struct Clause(JavaType Subject, Role Role, JavaType Type)
    {
        public override string ToString() => (Role, Subject) switch
        {
            (Role.Supertype, _) => $"the supertype {Type} of {TypePrinter.Qualified.Print(Subject)}",
            (_, ClassVariable variable) => $"the bound {Type} of {variable} in {TypePrinter.Qualified.Print(variable.Owner.RawType)}",
            _ => $"the bound {Type} of {Subject}",
        };
    }
}
