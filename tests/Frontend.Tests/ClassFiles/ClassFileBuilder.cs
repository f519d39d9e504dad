using Tame.Frontend.ClassFiles;

namespace Tame.Frontend.Tests.ClassFiles;

/// <summary>Writes small class files, among them ones that no Java compiler would.</summary>
internal sealed class ClassFileBuilder(string name, string superclass = "java/lang/Object")
{
    private readonly List<byte[]> pool = [];
    private readonly List<byte[]> fields = [];
    private readonly List<byte[]> methods = [];
    private readonly List<byte[]> attributes = [];

    public static byte[] Module(string module, params string[] exports)
    {
        var file = new ClassFileBuilder("module-info");
        byte[] exported = Table([.. exports.Select(package => (byte[])[.. file.Reference(ConstantTag.Package, package), 0, 0, 0, 0])]);
        file.attributes.Add(file.Attribute("Module", [.. file.Reference(ConstantTag.Module, module), 0, 0, 0, 0, 0, 0, .. exported]));
        return file.ToBytes();
    }

    public ClassFileBuilder Field(string field, string signature) => Add(fields, Member(field, "I", signature));

    public ClassFileBuilder Method(string method, string signature) => Add(methods, Member(method, "()V", signature));

    public ClassFileBuilder Signature(string signature) => Add(attributes, Attribute("Signature", Utf8(signature)));

    public ClassFileBuilder MemberOf(string outer, string simpleName) => Add(
        attributes,
        Attribute("InnerClasses",
            [0, 1, .. Reference(ConstantTag.Class, name), .. Reference(ConstantTag.Class, outer), .. Utf8(simpleName), 0, 1]));

    public ClassFileBuilder Annotation(string descriptor) =>
        Add(attributes, Attribute("RuntimeInvisibleAnnotations", [0, 1, .. Utf8(descriptor), 0, 0]));

    public ClassFileBuilder AnnotationWithArrays(int depth)
    {
        IEnumerable<byte> arrays = Enumerable.Repeat<byte[]>([(byte)'[', 0, 1], depth).SelectMany(bytes => bytes);
        return Add(
            attributes, Attribute("RuntimeVisibleAnnotations", [0, 1, .. Utf8("LA;"), 0, 1, .. Utf8("value"), .. arrays, (byte)'[', 0, 0]));
    }

    public byte[] ToBytes()
    {
        byte[] header = [0, 1, .. Reference(ConstantTag.Class, name), .. Reference(ConstantTag.Class, superclass), 0, 0];
        return
        [
            0xCA, 0xFE, 0xBA, 0xBE, 0, 0, 0, 52, .. U2(pool.Count + 1), .. pool.SelectMany(bytes => bytes),
            .. header, .. Table(fields), .. Table(methods), .. Table(attributes),
        ];
    }

    private static byte[] U2(int value) => [(byte)(value >> 8), (byte)value];

    private static byte[] Table(List<byte[]> items) => [.. U2(items.Count), .. items.SelectMany(bytes => bytes)];

    private ClassFileBuilder Add(List<byte[]> table, byte[] item)
    {
        table.Add(item);
        return this;
    }

    private byte[] Member(string member, string descriptor, string signature) =>
        [0, 1, .. Utf8(member), .. Utf8(descriptor), 0, 1, .. Attribute("Signature", Utf8(signature))];

    private byte[] Attribute(string attribute, byte[] body) => [.. Utf8(attribute), .. U2(body.Length >> 16), .. U2(body.Length), .. body];

    private byte[] Reference(ConstantTag tag, string text) => Constant([(byte)tag, .. Utf8(text)]);

    private byte[] Utf8(string text) =>
        Constant([(byte)ConstantTag.Utf8, .. U2(ModifiedUtf8.Encode(text).Length), .. ModifiedUtf8.Encode(text)]);

    private byte[] Constant(byte[] entry)
    {
        pool.Add(entry);
        return U2(pool.Count);
    }
}
