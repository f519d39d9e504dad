using System.Runtime.InteropServices;
using MessagePack;
using Tame.TypeDb.Classes;
using Tame.TypeDb.Dependencies;
using Tame.TypeDb.Types;

namespace Tame.TypeDb.Storage;

/// <summary>Writes whole declarations, which <see cref="StoredClass"/> and <see cref="StoredClasses"/> read back.</summary>
internal sealed class DeclarationEncoder(TypeEncoder types)
{
    public static void WriteModule(ref MessagePackWriter writer, ModuleDescriptor module)
    {
        writer.WriteArray(module.Requires, static (ref MessagePackWriter writer, ModuleRequires requires) =>
        {
            writer.WriteName(requires.Module);
            writer.Write(requires.IsTransitive);
            writer.Write(requires.IsStatic);
        });
        writer.WriteArray(module.Exports, static (ref MessagePackWriter writer, ModuleExports exports) =>
        {
            writer.WriteName(exports.Package);
            writer.WriteArray<Name>(exports.Targets, BlobFields.WriteName);
        });
        writer.Write(module.IsAutomatic);
        writer.Write(module.IsSystem);
        writer.Write(module.IsOnModulePath);
        writer.Write(module.IsExcludedByDefault);
    }

    public void WriteClass(ref MessagePackWriter writer, ClassDeclaration declaration)
    {
        types.StartBlob();
        WriteOutline(ref writer, declaration.Outline);
        writer.WriteArray<MemberClass>(declaration.MemberClasses, WriteMemberClass);
        writer.WriteArray<ClassSymbol>(declaration.DirectSupers, WriteSymbol);
        writer.WriteArray<ClassSymbol>(declaration.PermittedSubclasses, WriteSymbol);
        WriteHeader(ref writer, declaration.Header);
        WriteTraits(ref writer, declaration.AnnotationTraits);
        ClassMembers members = declaration.Members;
        writer.WriteArray<FieldSymbol>(members.Fields, WriteField);
        writer.WriteArray<MethodSymbol>(members.Methods, WriteMethod);
        writer.WriteArray<RecordComponent>(members.RecordComponents, WriteComponent);
        writer.WriteArray(members.Fields, (ref MessagePackWriter writer, FieldSymbol field) =>
            WriteConstant(ref writer, field.MayBeConstant() ? declaration.ConstantOf(field) : null));
    }

    private static void WriteConstant(ref MessagePackWriter writer, object? value)
    {
        switch (value)
        {
            case bool flag:
                writer.Write(flag);
                break;
            case int number:
                writer.Write(number);
                break;
            case long number:
                // The fixed width tells it from an int.
                writer.WriteInt64(number);
                break;
            case float number:
                writer.Write(number);
                break;
            case double number:
                writer.Write(number);
                break;
            case string text:
                // A Java string may hold lone surrogates, which UTF-8 cannot.
                writer.Write(MemoryMarshal.AsBytes(text.AsSpan()));
                break;
            default:
                writer.WriteNil();
                break;
        }
    }

    private void WriteOutline(ref MessagePackWriter writer, ClassOutline outline)
    {
        writer.WriteName(outline.Module);
        writer.WriteName(outline.SimpleName);
        writer.Write((int)outline.Kind);
        writer.Write((int)outline.Modifiers);
        writer.Write((int)outline.Nesting);
        WriteSymbol(ref writer, outline.Enclosing);
        writer.Write(outline.HasEnclosingInstance);
        types.Write(ref writer, outline.TypeParameters);
        writer.Write(MemoryMarshal.AsBytes(outline.Variances.AsSpan()));
    }

    private void WriteHeader(ref MessagePackWriter writer, ClassHeader header)
    {
        writer.WriteArray<Bounds>(header.Bounds, types.WriteBounds);
        types.Write(ref writer, header.Superclass);
        types.Write(ref writer, header.Interfaces);
        writer.Write(header.IsIncomplete);
    }

    private void WriteTraits(ref MessagePackWriter writer, AnnotationTraits traits)
    {
        writer.Write((int?)traits.Targets ?? -1);
        writer.Write((int)traits.Retention);
        WriteSymbol(ref writer, traits.Container);
        writer.Write(traits.IsDocumented);
        writer.Write(traits.IsInherited);
    }

    private void WriteSymbol(ref MessagePackWriter writer, ClassSymbol? symbol) => types.Write(ref writer, symbol?.RawType);

    private void WriteMemberClass(ref MessagePackWriter writer, MemberClass member)
    {
        writer.WriteName(member.SimpleName);
        WriteSymbol(ref writer, member.Symbol);
    }

    private void WriteField(ref MessagePackWriter writer, FieldSymbol field)
    {
        writer.WriteName(field.Name);
        writer.Write((int)field.Modifiers);
        types.Write(ref writer, field.Type);
    }

    private void WriteMethod(ref MessagePackWriter writer, MethodSymbol method)
    {
        writer.WriteName(method.Name);
        writer.Write((int)method.Modifiers);
        types.Method = method.Type.TypeParameters;
        writer.WriteArray(types.Method, static (ref writer, variable) => writer.WriteName(variable.Name));
        foreach (LocalTypeVariable variable in types.Method)
            types.WriteBounds(ref writer, variable.Bounds);
        types.Write(ref writer, method.Type.Parameters);
        types.Write(ref writer, method.Type.Return);
        types.Write(ref writer, method.Type.Throws);
    }

    private void WriteComponent(ref MessagePackWriter writer, RecordComponent component)
    {
        writer.WriteName(component.Name);
        types.Write(ref writer, component.Type);
    }
}
