using Tame.TypeDb.Classes;
using Tame.TypeDb.Dependencies;
using Tame.TypeDb.Types;

namespace Tame.TypeDb.Storage;

/// <summary>Writes the JSON that the views of <see cref="Schema"/> unpack by position. It belongs to one thread.</summary>
internal sealed class ViewEncoder
{
    private readonly JsonArrays json = new();
    private readonly Dictionary<JavaType, byte[]> typeTexts = [];
    private readonly Dictionary<int, byte[]> modifierTexts = [];

    public byte[] Outline(ClassDeclaration declaration)
    {
        (ClassOutline outline, ClassHeader header) = (declaration.Outline, declaration.Header);
        json.Open().String(outline.SimpleName).String(outline.Symbol.Package).String(outline.Module)
            .String(TextOf(outline.Kind)).String(TextOf(outline.Modifiers)).String(outline.Enclosing?.BinaryName).Open();
        ClassType? superclass = outline.IsInterface ? null : header.Superclass;
        foreach (ClassType super in superclass is null ? header.Interfaces : [superclass, .. header.Interfaces])
            json.Open().String(super.Class.BinaryName).String(TextOf(super)).Close();
        json.Close().Open();
        for (int i = 0; i < outline.TypeParameters.Length; i++)
        {
            (JavaType upper, JavaType? lower) = i < header.Bounds.Length ? header.Bounds[i] : Bounds.None;
            json.Open().String(outline.TypeParameters[i].Name).String(TextOf(outline.Variances?[i] ?? Variance.Invariant))
                .String(TextOf(upper));
            (lower is null ? json : json.String(TextOf(lower))).Close();
        }
        return json.Close().Close().Take();
    }

    public byte[] Members(ClassMembers members)
    {
        json.Open();
        foreach (FieldSymbol field in members.Fields)
            json.Open().String(field.Name).String(TextOf(field.Modifiers)).String(TextOf(field.Type)).Close();
        foreach (MethodSymbol method in members.Methods)
        {
            MethodType type = method.Type;
            json.Open().String(method.Name).String(TextOf(method.Modifiers)).String(TextOf(type.Return));
            WriteList(type.Parameters, method.IsVarargs);
            if (type.Throws.Length > 0 || type.IsGeneric)
                WriteList(type.Throws, isVarargs: false);
            if (type.IsGeneric)
                json.String(JsonArrays.Escape(TypePrinter.Qualified.Declare(type.TypeParameters)));
            json.Close();
        }
        return json.Close().Take();
    }

    public byte[] Relations(IEnumerable<Relation> relations)
    {
        json.Open();
        foreach ((RelationKey key, RelationAnswer answer, _) in relations)
        {
            json.Open().String(key.Kind == RelationKind.Join ? "join"u8 : "subtype"u8).String(TextOf(key.Left)).String(TextOf(key.Right))
                .String(answer.Join is { } join ? TextOf(join) : answer.Holds ? "yes"u8 : "no"u8).Close();
        }
        return json.Close().Take();
    }

    public byte[] Diagnostics(DiagnosticRecord[] diagnostics)
    {
        json.Open();
        foreach (DiagnosticRecord item in diagnostics)
        {
            json.Open().Number(item.Line).Number(item.Column).Number(item.EndLine).Number(item.EndColumn)
                .String(item.IsError ? "error"u8 : "warning"u8).String(JsonArrays.Escape(item.Code))
                .String(JsonArrays.Escape(item.Message)).Close();
        }
        return json.Close().Take();
    }

    private static ReadOnlySpan<byte> TextOf(ClassKind kind) => kind switch
    {
        ClassKind.Enum => "enum"u8,
        ClassKind.Record => "record"u8,
        ClassKind.Interface => "interface"u8,
        ClassKind.Annotation => "annotation"u8,
        _ => "class"u8,
    };

    private static ReadOnlySpan<byte> TextOf(Variance variance) => variance switch
    {
        Variance.Covariant => "covariant"u8,
        Variance.Contravariant => "contravariant"u8,
        Variance.Bivariant => "bivariant"u8,
        _ => "invariant"u8,
    };

    private void WriteList(JavaType[] types, bool isVarargs)
    {
        json.OpenString();
        for (int i = 0; i < types.Length; i++)
        {
            json.Piece(i == 0 ? [] : ", "u8);
            if (isVarargs && i == types.Length - 1 && types[i] is ArrayType array)
                json.Piece(TextOf(array.Element)).Piece("..."u8);
            else
                json.Piece(TextOf(types[i]));
        }
        json.CloseString();
    }

    private byte[] TextOf(Modifiers modifiers) =>
        modifierTexts.GetValueOrDefault((int)modifiers) ?? (modifierTexts[(int)modifiers] = JsonArrays.Escape(modifiers.Spell()));

    private byte[] TextOf(JavaType type)
    {
        if (typeTexts.TryGetValue(type, out byte[]? text))
            return text;
        text = JsonArrays.Escape(TypePrinter.Qualified.Print(type));
        if (type.IsShared)
            typeTexts.Add(type, text);
        return text;
    }
}
