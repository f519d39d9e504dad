namespace Tame.Frontend.Binding;

/// <summary>The outcome of looking up a name, from worst to best.</summary>
internal enum LookupStatus : byte
{
    NotFound,

    /// <summary>The name is that of an import that failed, which has been reported. A use of it is no further error.</summary>
    FailedImport,

    /// <summary>The only candidate is not accessible, or for that reason not inherited.</summary>
    Inaccessible,

    /// <summary>A type variable, or an inner class of a generic class, beyond a static context.</summary>
    BeyondStaticContext,
    Ambiguous,
    Found,
}

/// <summary>A lookup's result. <paramref name="Rival"/> is the second candidate of an ambiguous name.</summary>
internal readonly record struct Found<T>(LookupStatus Status, T? Value, T? Rival = null)
    where T : class
{
    public Found(T value)
        : this(LookupStatus.Found, value)
    {
    }

    /// <summary>Whether the search ends here: the name shadows any further out.</summary>
    public bool IsConclusive => Status >= LookupStatus.BeyondStaticContext;

    /// <summary>The result when both are candidates of equal rank.</summary>
    public Found<T> Merge(Found<T> other)
    {
        if (Status == LookupStatus.Ambiguous)
            return this;
        if (Status == LookupStatus.Found && other.IsConclusive && (Value != other.Value || other.Rival is not null))
            return new(LookupStatus.Ambiguous, Value, Value != other.Value ? other.Value : other.Rival);
        return other.Status > Status ? other : this;
    }
}

/// <summary>What a simple name denotes as a variable (JLS 6.5.6.1).</summary>
/// <param name="Status">Never <see cref="LookupStatus.BeyondStaticContext"/>: <paramref name="Crossed"/> tells.</param>
/// <param name="Variable">A <see cref="LocalVariable"/> or a <see cref="FieldSymbol"/>; null when nothing was found.</param>
/// <param name="Crossed">What lies between the use and the local variable or <paramref name="Through"/>.</param>
/// <param name="Through">The enclosing class that has the field as a member; null for a local variable or an imported field.</param>
/// <param name="Rival">The second candidate of an ambiguous name.</param>
internal readonly record struct VariableLookup(
    LookupStatus Status,
    VariableSymbol? Variable,
    Crossings Crossed = Crossings.None,
    ClassScope? Through = null,
    FieldSymbol? Rival = null);

/// <summary>What a dotted name denotes. With neither, it selects something that a class does not have.</summary>
internal sealed record PackageOrClass(Name? Package, ClassSymbol? Class)
{
    public static readonly PackageOrClass Neither = new(null, null);
}
