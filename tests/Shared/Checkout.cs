namespace Tame.Tests;

/// <summary>The checkout that the tests were built in.</summary>
internal static class Checkout
{
    public static string Root => field ??= FindRoot(AppContext.BaseDirectory);

    public static string PathOf(string relative) => Path.GetFullPath(relative, Root);

    private static string FindRoot(string start)
    {
        for (string? folder = start; folder is not null; folder = Path.GetDirectoryName(folder))
        {
            if (File.Exists(Path.Join(folder, "FrontEnd.sln")))
                return folder;
        }
        throw new DirectoryNotFoundException($"This program runs only inside a checkout, and {start} is in none.");
    }
}
