using System.Text;

namespace Tame.TypeDb.Types;

/// <summary>Prints types in source syntax.</summary>
internal sealed class TypePrinter(Func<ClassSymbol, string> className)
{
    /// <summary>Names without their packages, for messages.</summary>
    public static readonly TypePrinter Simple =
        new(symbol => Dotted(symbol)[(symbol.Package.IsEmpty ? 0 : symbol.Package.Text.Length + 1)..]);

    public static readonly TypePrinter Qualified = new(Dotted);

    // Bounds of captured variables can be cyclic, and types can grow exponentially; past this, parts print as "...".
    private const int LengthLimit = 4000;

    public string Print(JavaType type) => new Printing(className).Append(type).ToString();

    public string Print(IEnumerable<JavaType> types) => string.Join(", ", types.Select(Print));

    /// <summary>A method's type parameters with their bounds, without the angle brackets.</summary>
    public string Declare(LocalTypeVariable[] variables) => string.Join(", ", variables.Select(variable => variable.Name.Text
        + (variable.Bounds.Upper == ClassType.Object ? "" : $" extends {Print(variable.Bounds.Upper)}")
        + (variable.Bounds.Lower is { } lower ? $" super {Print(lower)}" : "")));

    /// <summary>The canonical name, judged from the binary name: a <c>$</c> between two identifiers separates a member class.</summary>
    private static string Dotted(ClassSymbol symbol)
    {
        char[] name = symbol.BinaryName.Text.ToCharArray();
        for (int i = 1; i < name.Length - 1; i++)
        {
            if (name[i] == '$' && name[i - 1] is not ('.' or '$') && (char.IsLetter(name[i + 1]) || name[i + 1] == '_'))
                name[i] = '.';
        }
        return new string(name);
    }

    private sealed class Printing(Func<ClassSymbol, string> className)
    {
        private readonly StringBuilder text = new();
        private readonly List<int> firstVariableOfQuantifier = [];
        private readonly List<(int Position, string? Label)> wildcards = [];
        private int boundVariables;
        private int labels;

        public StringBuilder Append(JavaType type) => text.Length > LengthLimit ? text.Append("...") : type switch
        {
            PrimitiveType primitive => text.Append(primitive.Keyword),
            ClassType classType => AppendClass(classType),
            ArrayType array => AppendOperand(array.Element).Append("[]"),
            CapturedVariable { Name.IsEmpty: true } captured => AppendWildcard(captured.Wildcard, "capture of ?"),
            TypeVariable variable => text.Append(variable.Name.Text),
            WildcardType wildcard => AppendWildcard(wildcard, "?"),
            CompoundType compound => AppendAll(compound.Parts, compound.Kind == TypeKind.Union ? " | " : " & ", AppendOperand),
            QuantifiedType quantified => AppendQuantified(quantified),
            BoundVariable bound => text.Append('X').Append(FirstVariable(bound.Depth) + bound.Index + 1),
            WildcardReference reference => AppendReference(reference),
            NullType => text.Append("null"),
            ErrorType => text.Append("<error>"),
            _ => text.Append(type.ToString()),
        };

        private int FirstVariable(int depth) => depth < firstVariableOfQuantifier.Count ? firstVariableOfQuantifier[^(depth + 1)] : 0;

        private StringBuilder AppendClass(ClassType type)
        {
            string name = className(type.Class);
            if (type.Outer is { } outer && !type.Class.IsLocal)
                AppendClass(outer).Append('.').Append(name.AsSpan(name.LastIndexOf('.') + 1));
            else
                text.Append(name);
            if (type.Arguments.Length == 0)
                return text;
            text.Append('<');
            return AppendAll(type.Arguments, ", ", Append).Append('>');
        }

        private StringBuilder AppendAll(JavaType[] types, string separator, Func<JavaType, StringBuilder> append)
        {
            for (int i = 0; i < types.Length; i++)
            {
                text.Append(i == 0 ? "" : separator);
                append(types[i]);
            }
            return text;
        }

        private StringBuilder AppendOperand(JavaType type)
        {
            if (type is not (CompoundType or QuantifiedType))
                return Append(type);
            text.Append('(');
            return Append(type).Append(')');
        }

        // A wildcard gets a label, as in `?1 extends Comparable<?1>`, only if something inside refers to it.
        private StringBuilder AppendWildcard(WildcardType wildcard, string head)
        {
            wildcards.Add((text.Append(head).Length, null));
            AppendBounds(wildcard.Upper, wildcard.Lower);
            (int position, string? label) = wildcards[^1];
            wildcards.RemoveAt(wildcards.Count - 1);
            return text.Insert(position, label);
        }

        private StringBuilder AppendReference(WildcardReference reference)
        {
            if (reference.Depth >= wildcards.Count)
                return text.Append("?^").Append(reference.Depth);
            (int position, string? label) = wildcards[^(reference.Depth + 1)];
            label ??= $"{++labels}";
            wildcards[^(reference.Depth + 1)] = (position, label);
            return text.Append('?').Append(label);
        }

        private void AppendBounds(JavaType? upper, JavaType? lower)
        {
            if (upper is not null)
            {
                text.Append(" extends ");
                Append(upper);
            }
            if (lower is not null)
            {
                text.Append(" super ");
                Append(lower);
            }
        }

        private StringBuilder AppendQuantified(QuantifiedType type)
        {
            int first = boundVariables;
            boundVariables += type.Variables.Length;
            firstVariableOfQuantifier.Add(first);
            text.Append(type.Quantifier == Quantifier.Exists ? "exists<" : "forall<");
            for (int i = 0; i < type.Variables.Length; i++)
            {
                (JavaType upper, JavaType? lower) = type.Variables[i];
                text.Append(i == 0 ? "X" : ", X").Append(first + i + 1);
                AppendBounds(upper == ClassType.Object ? null : upper, lower);
            }
            text.Append("> ");
            Append(type.Body);
            firstVariableOfQuantifier.RemoveAt(firstVariableOfQuantifier.Count - 1);
            return text;
        }
    }
}
