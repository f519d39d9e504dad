namespace Tame.Frontend;

/// <summary>How subtyping of a generic class follows that of one type argument.</summary>
public enum ParameterVariance
{
    /// <summary>The arguments must be equal.</summary>
    Invariant = Variance.Invariant,

    /// <summary>In the same direction: <c>&lt;+T&gt;</c>.</summary>
    Covariant = Variance.Covariant,

    /// <summary>In the opposite direction: <c>&lt;-T&gt;</c>.</summary>
    Contravariant = Variance.Contravariant,

    /// <summary>The argument does not matter: <c>&lt;*T&gt;</c>.</summary>
    Bivariant = Variance.Bivariant,
}

/// <summary>The most general variance that a class could declare for one type parameter in the dialect <c>varj</c>.</summary>
public sealed class InferredVariance
{
    internal InferredVariance(
        CodePlace place, string owner, string parameter, Variance variance, string? notCovariant, string? notContravariant, string? assumes)
    {
        (Place, ClassName, Parameter, Variance) = (place, owner, parameter, (ParameterVariance)variance);
        (NotCovariant, NotContravariant, Assumes) = (notCovariant, notContravariant, assumes);
    }

    /// <summary>The class's declaration.</summary>
    public CodePlace Place { get; }

    /// <summary>Its binary name.</summary>
    public string ClassName { get; }

    /// <summary>The type parameter's name.</summary>
    public string Parameter { get; }

    /// <summary>What the class could declare.</summary>
    public ParameterVariance Variance { get; }

    /// <summary>The type and the member or supertype that rule out covariance, if any do.</summary>
    public string? NotCovariant { get; }

    /// <summary>The same for contravariance.</summary>
    public string? NotContravariant { get; }

    /// <summary>In a class file, a private member that would lower the variance unless used only through <c>this</c>.</summary>
    public string? Assumes { get; }
}
