using Tame.Frontend;

namespace Tame.Cli.Questions;

/// <summary>One question about types, from the command line or from a line of <c>query</c>.</summary>
/// <param name="Operation">The name of its command.</param>
/// <param name="Types">The types, as written.</param>
/// <param name="Where">The variables that they may mention.</param>
/// <param name="Explains">Whether a subtype answer comes with its proof.</param>
internal sealed record Question(string Operation, IReadOnlyList<string> Types, string Where, bool Explains)
{
    public static IReadOnlyList<string> Operations { get; } = ["subtype", "join", "supertypes", "subtypes", "members"];

    /// <exception cref="InvalidTypeException">A type is not valid, or not one that the question can be asked of.</exception>
    public Reply Ask(TypeSystem system)
    {
        IReadOnlyList<TypeRef> variables = Where.Length == 0 ? [] : system.DeclareVariables(Where);
        TypeRef[] types = [.. Types.Select(text => system.Parse(text, variables))];
        return Operation switch
        {
            "subtype" when !Explains && system.IsSubtype(types[0], types[1]) is not Answer.Undecided and var answer =>
                new SubtypeReply(answer, null, null),
            "subtype" => SubtypeReply.Of(system.ProveSubtype(types[0], types[1]), Explains),
            "join" => new JoinReply(system.Join(types)),
            "supertypes" => new HierarchyReply(types[0], system.GetSupertypes(types[0])),
            "subtypes" => new HierarchyReply(types[0], system.GetSubtypes(types[0])),
            _ => new MembersReply(system.GetMembers(types[0])),
        };
    }
}
