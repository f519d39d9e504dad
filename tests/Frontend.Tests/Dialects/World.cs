using CsCheck;
using Tame.Frontend.Dialects;
using Tame.Frontend.Relations;
using Tame.Frontend.Tests.Binding;
using Tame.Scheduler;
using Tame.TypeDb.Types;

namespace Tame.Frontend.Tests.Dialects;

/// <summary>A generated class table that a dialect accepts, and types over it that the dialect finds well-formed.</summary>
internal sealed class World
{
    private readonly Dialect dialect;
    private readonly ProgramText program;

    private World(Dialect dialect, ProgramText program, TypeContext types, JavaType[] all) =>
        (this.dialect, this.program, Types, All) = (dialect, program, types, all);

    /// <summary>The accepted types as source text.</summary>
    public string[] Written => program.Types;

    public TypeContext Types { get; }

    /// <summary>Without repeats.</summary>
    public JavaType[] All { get; }

    public static IEnumerable<object[]> DialectNames => Dialect.All.Select(dialect => new object[] { dialect.Name });

    /// <summary>
    /// Asserts a property of the same <paramref name="count"/> worlds on every run. For a longer search, set the environment
    /// variable <c>TAME_PROPERTY_SCALE</c> to a multiplier.
    /// </summary>
    public static void ForEach(string dialect, Action<World> property, int count = 40, int types = 40)
    {
        Dialect rules = Dialect.Find(dialect);
        Gen<ProgramText> programs = new ProgramGenerator(rules.Syntax).Program(types);
        count *= int.TryParse(Environment.GetEnvironmentVariable("TAME_PROPERTY_SCALE"), out int scale) ? scale : 1;
        for (uint seed = 1; seed <= count; seed++)
        {
            World world = Of(rules, programs.Generate(new PCG(seed, seed), null, out _));
            Exception failure = null;
            LargeStack.Start("property", () => failure = Record.Exception(() => property(world))).Join();
            if (failure is not null)
                throw new Xunit.Sdk.XunitException($"{failure.Message}\nin world {seed} of {dialect}:\n{world}", failure);
        }
    }

    /// <summary>Weakens the declarations that the dialect refuses until it accepts them all, and drops the types that it refuses.</summary>
    public static World Of(Dialect dialect, ProgramText program)
    {
        while (true)
        {
            string text = program.ToString();
            var sources = new BoundSources(dialect, text);
            HashSet<int> refused =
                [.. sources.Check(0).Diagnostics.All.Where(found => found.Code.IsError)
                    .Select(found => text.AsSpan(0, found.Position).Count('\n'))];
            int probe = program.Interfaces.Length;
            if (!refused.Any(line => line <= probe))
            {
                IEnumerable<JavaType> accepted = sources.MembersOf(program.Probe.Name).Methods
                    .Where((_, index) => !refused.Contains(probe + 1 + index))
                    .Select(method => method.Type.Return);
                string[] written = [.. program.Types.Where((_, index) => !refused.Contains(probe + 1 + index))];
                return new World(dialect, program with { Types = written }, sources.NewContext(), [.. accepted.Distinct()]);
            }
            program = program with
            {
                Interfaces = [.. program.Interfaces.Select((declared, line) => refused.Contains(line) ? declared.Weakened : declared)],
                Probe = refused.Contains(probe) ? program.Probe.Weakened : program.Probe,
            };
            Assert.NotEqual(text, program.ToString());
        }
    }

    /// <summary>Null when the question spends its budget.</summary>
    public bool? IsSubtype(JavaType sub, JavaType super)
    {
        Types.Subtyping.TakeUndecided();
        return Types.IsSubtype(sub, super) ? true : Types.Subtyping.TakeUndecided() is null ? false : null;
    }

    /// <summary>
    /// The same world, or for <c>java</c> that of the JLS. javac does not capture inside type arguments, and so breaks some laws.
    /// </summary>
    public World AsSpecified =>
        Types.Rules.CapturesInsideArguments ? this : new(dialect, program, new(Types.Classes, new JavaRules()), All);

    /// <summary>The errors in a class that has the probe's variables, a field <c>fN</c> of each type, and the members.</summary>
    public string[] ErrorsIn(string members)
    {
        string fields = string.Concat(Written.Select((type, i) => $"{type} f{i};\n"));
        string header = (program.Probe with { Name = "Use" }).ToString().Replace("interface", "class", StringComparison.Ordinal);
        var sources = new BoundSources(dialect, $"{this}\n{header} {{\n{fields}{members}}}");
        return [.. sources.Check(0).Diagnostics.All.Where(found => found.Code.IsError).Select(found => found.Code.Id)];
    }

    public override string ToString() => (program with { Types = [] }).ToString();
}
