using Tame.Benchmarks;

return await Verbs.RunAsync(
    "Tame's benchmarks. Build them with -c Release.",
    args,
    WholeRunVerb.Create(),
    LiveVerb.Create(),
    BatchVerb.Create(),
    ScalingVerb.Create(),
    DialectsVerb.Create(),
    RelationsVerb.Create());
