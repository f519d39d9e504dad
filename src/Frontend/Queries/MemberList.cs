using Tame.Frontend.Checking;
using Tame.Frontend.Inference;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Queries;

/// <summary>Lists the members of a type (JLS 8.2), by asking the checker for each name that an ancestor declares.</summary>
internal sealed class MemberList(QueryChecker checker)
{
    private readonly TypeContext types = checker.Types;

    public JavaMember[] Of(JavaType type)
    {
        JavaType site = checker.Body.Fields.SiteOf(types.Capture(type), 0, new Identifier(KnownNames.Empty, 0, 0));
        ClassSymbol[] bounds = Array.ConvertAll(types.ClassBounds(site), bound => bound.Class);
        IEnumerable<ClassSymbol> ancestors = bounds.SelectMany(bound => types.Classes.Hierarchy(bound).Classes).Distinct();
        ClassMembers[] declared = [.. ancestors.Select(types.Classes.AllMembers)];
        IEnumerable<Name> fieldNames = declared.SelectMany(members => members.Fields).Select(field => field.Name).Distinct();
        IEnumerable<Name> methodNames = declared.SelectMany(members => members.Methods).Select(method => method.Name).Distinct();
        IEnumerable<FieldSymbol> fields = fieldNames.SelectMany(name => bounds.SelectMany(bound => Fields(bound, name))).Distinct();
        return
        [
            .. fields.Select(field => types.Export(field, types.MemberType(site, field)))
                .Concat(site is ArrayType ? [ArrayLength()] : [])
                .Concat(methodNames.SelectMany(name => name == KnownNames.Constructor ? Constructors(type, site) : Methods(site, name)))
                .OrderBy(member => member.Kind == JavaMemberKind.Method)
                .ThenBy(member => member.Kind)
                .ThenBy(member => member.Name, StringComparer.Ordinal)
                .ThenBy(member => member.Parameters.Count)
                .ThenBy(member => member.Id, StringComparer.Ordinal),
        ];
    }

    /// <summary>JLS 10.7. Like an array's <c>clone</c>, it is credited to <c>Object</c>.</summary>
    private JavaMember ArrayLength() => new(
        $"{KnownClasses.Object}#{KnownNames.Length}",
        KnownClasses.Object,
        KnownNames.Length,
        Modifiers.Public | Modifiers.Final,
        new MethodType([], [], PrimitiveType.Int, []),
        types.Store);

    private IEnumerable<FieldSymbol> Fields(ClassSymbol owner, Name name) =>
        checker.Context.Names.Members.Field(owner, name) is { IsConclusive: true } found
            ? new[] { found.Value, found.Rival }.OfType<FieldSymbol>()
            : [];

    private IEnumerable<JavaMember> Constructors(JavaType type, JavaType site) => type is ClassType own
        ? types.Classes.Methods(own.Class, KnownNames.Constructor).Select(method => types.Export(method, types.MemberType(site, method)))
        : [];

    private IEnumerable<JavaMember> Methods(JavaType site, Name name)
    {
        MethodLookup lookup = checker.Body.Methods;
        MethodGroup group = lookup.Find(site, name, checker.Scope, null);
        // JLS 9.2: an interface has only the public methods of Object.
        return group.Accessible.Concat(group.Hidden)
            .Where(found => lookup.IsInherited(found.Method, site))
            .Where(found => found.Method.Is(Modifiers.Public) || found.Method.Owner != KnownClasses.Object || !types.IsInterface(site))
            .Select(found => types.Export(found.Method, found.Type with { Return = ResultOf(found) }));

        JavaType ResultOf(Candidate found) => checker.Body.Calls.ResultOf(found.Method, found.Type.Return, site);
    }
}
