using Tame.Frontend.Binding;
using Tame.Frontend.Checking;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Relations;

namespace Tame.Frontend.Queries;

/// <summary>The checker as one question uses it: outside any file, with access to everything.</summary>
internal sealed class QueryChecker(CheckContext context)
{
    public CheckContext Context => context;

    public TypeContext Types => context.Types;

    public BodyChecker Body => (BodyChecker)context.Bodies;

    public Scope Scope { get; } = new FileScope(KnownNames.Empty, null, context.Settings.Sources.ModuleGraph, []);

    /// <summary>The first error that has been reported, other than one of access.</summary>
    public string? Error => context.Bag.All
        .Where(reported => reported.Code.IsError && !IsAboutAccess(reported.Code))
        .Select(reported => reported.Message)
        .FirstOrDefault();

    private static bool IsAboutAccess(DiagnosticCode code) =>
        code == NameCodes.InaccessibleType || code == NameCodes.InvisiblePackage || code == NameCodes.PreviewApi;
}
