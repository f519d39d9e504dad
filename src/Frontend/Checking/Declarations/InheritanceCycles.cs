using Tame.Frontend.Binding;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>
/// JLS 8.1.4: a class may not depend on itself, through supertypes or their qualifiers. One cycle is one error in a file.
/// </summary>
internal sealed class InheritanceCycles(CheckContext context)
{
    private readonly List<(ClassSymbol Class, HashSet<ClassSymbol> Dependencies)> reported = [];

    /// <summary>Whether the class is on a cycle.</summary>
    public bool Check(CheckedClass declared)
    {
        if (declared.Syntax is { Superclass: null, Interfaces: [] })
            return false;
        HashSet<ClassSymbol> dependencies = DependenciesOf(declared);
        if (!dependencies.Contains(declared.Symbol) && !declared.Hierarchy.IsCyclic)
            return false;
        if (!reported.Exists(earlier => dependencies.Contains(earlier.Class) && earlier.Dependencies.Contains(declared.Symbol)))
        {
            reported.Add((declared.Symbol, dependencies));
            context.Report(InheritanceCodes.CyclicInheritance, declared.Syntax, $"{declared} depends on itself through its supertypes");
        }
        return true;
    }

    private HashSet<ClassSymbol> DependenciesOf(CheckedClass declared)
    {
        var pending = new Stack<ClassSymbol>(context.Classes.DirectSupers(declared.Symbol));
        PushWrittenNames(declared.Syntax, declared.Header, pending);
        HashSet<ClassSymbol> seen = [];
        while (pending.TryPop(out ClassSymbol? next))
        {
            if (!seen.Add(next) || context.Classes.Declaration(next) is not SourceClass source)
                continue;
            foreach (ClassSymbol super in source.DirectSupers)
                pending.Push(super);
            // How another file spells its supertypes is no fact that a check can depend on.
            if (source.HeaderScope.File == declared.Source.HeaderScope.File)
                PushWrittenNames(source.Syntax, source.HeaderScope, pending);
            // The fully qualified name of a member class has the enclosing class as a qualifier.
            if (source.Outline is { Nesting: Nesting.Member, Enclosing: { } enclosing })
                pending.Push(enclosing);
        }
        return seen;
    }

    private void PushWrittenNames(ClassSyntax syntax, Scope header, Stack<ClassSymbol> pending)
    {
        foreach (TypeSyntax? written in (TypeSyntax?[])[syntax.Superclass, .. syntax.Interfaces])
        {
            for (var name = written as NamedTypeSyntax; name is not null; name = name.Qualifier)
            {
                if (context.Names.PackageOrClass(header, name).Class is { } named)
                    pending.Push(named);
            }
        }
    }
}
