using System.Text;

namespace Tame.Frontend.ClassFiles;

/// <summary><see cref="AnnotationTraits"/> as read from a class file: <paramref name="Container"/> is the index of a descriptor.</summary>
internal readonly record struct MetaAnnotations(
    AnnotationTargets? Targets, Retention? Retention, ushort Container, bool IsDocumented, bool IsInherited);

/// <summary>Picks the annotations that bear on checking out of an annotations attribute (JVMS 4.7.16).</summary>
internal ref struct AnnotationReader
{
    private const int MaxDepth = 64;

    // In the order of the bits of AnnotationTargets.
    private static readonly string[] ElementTypes =
    [
        "TYPE", "FIELD", "METHOD", "PARAMETER", "CONSTRUCTOR", "LOCAL_VARIABLE", "ANNOTATION_TYPE", "PACKAGE",
        "TYPE_PARAMETER", "TYPE_USE", "MODULE", "RECORD_COMPONENT",
    ];

    private readonly ConstantPool pool;
    private ByteReader reader;
    private Modifiers modifiers;
    private MetaAnnotations meta;

    private AnnotationReader(ConstantPool pool, ByteReader reader, Modifiers modifiers, MetaAnnotations meta)
    {
        this.pool = pool;
        this.reader = reader;
        this.modifiers = modifiers;
        this.meta = meta;
    }

    /// <summary>Whose element a value is.</summary>
    private enum Element
    {
        Other,
        Target,
        Retention,
        Repeatable,
        Preview,
    }

    /// <summary>Adds to what the declaration's other attributes said.</summary>
    public static (Modifiers Modifiers, MetaAnnotations Meta) Read(
        ConstantPool pool, ByteReader attribute, Modifiers modifiers, MetaAnnotations meta)
    {
        var self = new AnnotationReader(pool, attribute, modifiers, meta);
        for (int count = self.reader.U2(); count > 0; count--)
            self.ReadElements(self.Note(pool.Utf8(self.reader.U2())), 0);
        return (self.modifiers, self.meta);
    }

    private Element Note(ReadOnlySpan<byte> type)
    {
        if (type.SequenceEqual("Ljava/lang/annotation/Retention;"u8))
            return Element.Retention;
        if (type.SequenceEqual("Ljava/lang/annotation/Repeatable;"u8))
            return Element.Repeatable;
        if (type.SequenceEqual("Ljava/lang/annotation/Target;"u8))
        {
            meta = meta with { Targets = AnnotationTargets.None };
            return Element.Target;
        }
        // The second form is that of JDK 14 and 15 and, with a suffix, of ct.sym.
        if (type.SequenceEqual("Ljdk/internal/javac/PreviewFeature;"u8) || type.StartsWith("Ljdk/internal/PreviewFeature"u8))
        {
            modifiers |= Modifiers.Preview;
            return Element.Preview;
        }
        if (type.SequenceEqual("Ljava/lang/SafeVarargs;"u8))
            modifiers |= Modifiers.SafeVarargs;
        else if (type.SequenceEqual("Ljava/lang/annotation/Documented;"u8))
            meta = meta with { IsDocumented = true };
        else if (type.SequenceEqual("Ljava/lang/annotation/Inherited;"u8))
            meta = meta with { IsInherited = true };
        return Element.Other;
    }

    private void ReadElements(Element element, int depth)
    {
        for (int count = reader.U2(); count > 0; count--)
        {
            ReadOnlySpan<byte> name = pool.Utf8(reader.U2());
            ReadValue(name.SequenceEqual(element == Element.Preview ? "reflective"u8 : "value"u8) ? element : Element.Other, depth);
        }
    }

    private void ReadValue(Element element, int depth)
    {
        if (depth > MaxDepth)
            throw new InvalidDataException($"an annotation is nested more than {MaxDepth} deep");
        char tag = (char)reader.U1();
        ushort operand = reader.U2();
        switch (tag)
        {
            case '[':
                for (int i = 0; i < operand; i++)
                    ReadValue(element, depth + 1);
                break;
            case '@':
                ReadElements(Element.Other, depth + 1);
                break;
            case 'e':
                NoteEnumConstant(element, pool.Utf8(reader.U2()));
                break;
            case 'c' when element == Element.Repeatable:
                SignatureValidator.CheckField(pool.Utf8(operand));
                meta = meta with { Container = operand };
                break;
            // JLS 1.5: using a reflective preview API is only a warning.
            case 'Z' when element == Element.Preview && pool.Int32(operand) != 0:
                modifiers &= ~Modifiers.Preview;
                break;
            case 'B' or 'C' or 'D' or 'F' or 'I' or 'J' or 'S' or 'Z' or 's' or 'c':
                break;
            default:
                throw new InvalidDataException($"an annotation has a value of the unknown kind {(int)tag}");
        }
    }

    private void NoteEnumConstant(Element element, ReadOnlySpan<byte> constant)
    {
        if (element == Element.Retention)
        {
            Retention other = constant.SequenceEqual("RUNTIME"u8) ? Retention.Runtime : Retention.Class;
            meta = meta with { Retention = constant.SequenceEqual("SOURCE"u8) ? Retention.Source : other };
        }
        for (int bit = 0; element == Element.Target && bit < ElementTypes.Length; bit++)
        {
            if (Ascii.Equals(constant, ElementTypes[bit]))
                meta = meta with { Targets = meta.Targets | (AnnotationTargets)(1 << bit) };
        }
    }
}
