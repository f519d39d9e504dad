using Tame.JavacComparison;

return await Verbs.RunAsync("Compares Tame's verdicts with javac's.", args, FixturesVerb.Create(), AgreementVerb.Create());
