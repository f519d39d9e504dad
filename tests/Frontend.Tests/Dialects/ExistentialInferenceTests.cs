using Tame.Frontend.Inference;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;
using Tame.TypeDb.Classes;
using Tame.TypeDb.Types;

namespace Tame.Frontend.Tests.Dialects;

/// <summary>JLS 18 with lazy joins, and with <c>sift</c>.</summary>
public sealed class ExistentialInferenceTests
{
    [Theory]
    [InlineData("tamed")]
    [InlineData("varj")]
    public void Inferred_arguments_satisfy_their_constraints(string dialect)
    {
        int solved = 0;
        World.ForEach(dialect, types: 30, property: world =>
        {
            TypeContext types = world.Types;
            TypeVariable[] declared = world.Variables();
            LocalTypeVariable[] parameters = [.. declared.Select((variable, index) => new LocalTypeVariable(variable.Name, index))];
            foreach ((LocalTypeVariable parameter, TypeVariable variable) in parameters.Zip(declared))
                parameter.Bounds = types.Store.Rewrite(types.Classes.Bounds(variable), new Substitution(declared, parameters));
            foreach (JavaType formal in types.Substitute(world.All, declared, parameters).Where(type => type.Mentions(parameters)))
            {
                JavaType[] fitting =
                    [.. world.All.Where(type => Infer(types, parameters, formal, [types.Capture(type)]) is not null).Take(6)];
                foreach (JavaType[] arguments in fitting.SelectMany(a => fitting.Select(b => new[] { types.Capture(a), types.Capture(b) })))
                {
                    if (Infer(types, parameters, formal, arguments) is not { } inferred)
                        continue;
                    solved++;
                    string call = $"{TypePrinter.Simple.Print(inferred)} for {formal} from {TypePrinter.Simple.Print(arguments)}";
                    Assert.All(arguments, argument =>
                        Assert.True(world.IsSubtype(argument, types.Substitute(formal, parameters, inferred)) != false, call));
                    foreach ((LocalTypeVariable parameter, JavaType value) in parameters.Zip(inferred))
                    {
                        Bounds bounds = types.Store.Rewrite(parameter.Bounds, new Substitution(parameters, inferred));
                        Assert.True(world.IsSubtype(value, bounds.Upper) != false
                            && world.IsSubtype(bounds.Lower ?? NullType.Instance, value) != false, call);
                    }
                }
            }
        });
        Assert.True(solved > 1000, $"only {solved} calls were solved");
    }

    private static JavaType[] Infer(TypeContext types, LocalTypeVariable[] parameters, JavaType formal, JavaType[] arguments)
    {
        var bounds = new BoundSet(types);
        var at = new ErrorExpression();
        var type = new MethodType(parameters, [.. arguments.Select(_ => formal)], PrimitiveType.Void, []);
        var candidate = new Candidate(new MethodSymbol(KnownClasses.Object, KnownNames.Main, Modifiers.Static, type), type);
        Application application = new Applicability(bounds).Test(
            candidate, new Call(at, [.. arguments.Select(argument => new StandaloneArgument(at, argument))]), Phase.Strict);
        return application is { IsUnchecked: false } && application.Solve(at) ? bounds.Instantiate(application.TypeArguments) : null;
    }
}
