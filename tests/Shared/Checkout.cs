namespace Tame.Tests;

/// <summary>The checkout that the tests were built in.</summary>
internal static class Checkout
{
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    public static string PathOf(string relative) => Path.GetFullPath(relative, Root);

    private static string FindRoot(string folder) => File.Exists(Path.Join(folder, "FrontEnd.sln"))
        ? folder
        : FindRoot(Path.GetDirectoryName(folder) ?? throw new DirectoryNotFoundException("This program runs only inside a checkout."));
}
