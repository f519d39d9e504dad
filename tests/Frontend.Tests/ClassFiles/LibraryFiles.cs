using System.IO.Compression;
using System.Text;

namespace Tame.Frontend.Tests.ClassFiles;

/// <summary>Lays out jars and class folders. Each method that writes gives the full path.</summary>
internal static class LibraryFiles
{
    public static (string, byte[]) Manifest(string headers) =>
        ("META-INF/MANIFEST.MF", Encoding.UTF8.GetBytes($"Manifest-Version: 1.0\r\n{headers}\r\n\r\n"));

    /// <summary>An entry for a class that has one field, by which a test can tell its versions apart.</summary>
    public static (string Name, byte[] Bytes) Class(string name, string field = "f", string folder = "") =>
        ($"{folder}{name}.class", new ClassFileBuilder(name).Field(field, "I").ToBytes());

    public static byte[] Zip(params (string Name, byte[] Bytes)[] entries)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach ((string name, byte[] content) in entries)
            {
                using Stream entry = zip.CreateEntry(name).Open();
                entry.Write(content);
            }
        }
        return bytes.ToArray();
    }

    public static string Put(this ScratchFolder scratch, string path, byte[] bytes)
    {
        scratch.Write(path, bytes);
        return scratch[path];
    }

    public static string Put(this ScratchFolder scratch, string path, string text) => scratch.Put(path, Encoding.UTF8.GetBytes(text));

    public static string Jar(this ScratchFolder scratch, string path, params (string Name, byte[] Bytes)[] entries) =>
        scratch.Put(path, Zip(entries));

    public static string Folder(this ScratchFolder scratch, string path, params (string Name, byte[] Bytes)[] entries)
    {
        foreach ((string name, byte[] bytes) in entries)
            scratch.Write($"{path}/{name}", bytes);
        return scratch[path];
    }
}
