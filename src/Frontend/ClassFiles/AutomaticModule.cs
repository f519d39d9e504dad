namespace Tame.Frontend.ClassFiles;

/// <summary>The module that a plain jar is on the module path, by the rules of <c>java.lang.module.ModuleFinder.of</c>.</summary>
internal static class AutomaticModule
{
    /// <exception cref="InvalidDataException">No legal name can be derived.</exception>
    public static ModuleDescriptor Describe(Jar jar, TypeStore store)
    {
        string name = jar.Manifest.AutomaticModuleName ?? NameFromFile(Path.GetFileNameWithoutExtension(jar.Location));
        if (!name.Split('.').All(IsIdentifier))
            throw new InvalidDataException($"'{name}' is not a legal name for its module; rename the jar or put it on the class path");
        IEnumerable<ModuleExports> exports = jar.ClassNames
            .Select(binaryName => store.Class(binaryName).Package)
            .Where(package => !package.IsEmpty)
            .Distinct()
            .OrderBy(package => package.Text, StringComparer.Ordinal)
            .Select(package => new ModuleExports(package, []));
        return new ModuleDescriptor(store.Names.Intern(name), [new(KnownNames.JavaBase, false, false)], [.. exports])
        {
            IsAutomatic = true,
        };
    }

    /// <summary>Drops the version, which starts at the first hyphen before a whole number, and joins the words with dots.</summary>
    public static string NameFromFile(string fileName)
    {
        string[] parts = fileName.Split('-');
        IEnumerable<string> kept = parts.TakeWhile((part, index) => index == 0 || !StartsVersion(part, isLast: index == parts.Length - 1));
        string dotted = string.Concat(string.Join('.', kept).Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '.'));
        return string.Join('.', dotted.Split('.', StringSplitOptions.RemoveEmptyEntries));
    }

    private static bool StartsVersion(string part, bool isLast) =>
        part.AsSpan().IndexOfAnyExceptInRange('0', '9') is var end && (end < 0 ? isLast && part.Length > 0 : end > 0 && part[end] == '.');

    private static bool IsIdentifier(string word) =>
        word.Length > 0 && !char.IsDigit(word[0]) && word.All(letter => char.IsLetterOrDigit(letter) || letter is '_' or '$');
}
