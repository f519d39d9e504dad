namespace Tame.Frontend.ClassFiles;

/// <summary>Builds the types of a signature or descriptor that <see cref="SignatureValidator"/> has passed.</summary>
/// <param name="store">Makes the types.</param>
/// <param name="signature">The text.</param>
/// <param name="scope">The type variables of the class and of its enclosing classes, innermost first.</param>
internal ref struct SignatureReader(TypeStore store, ReadOnlySpan<byte> signature, ClassVariable[] scope)
{
    private SignatureCursor cursor = new(signature);
    private LocalTypeVariable[] methodVariables = [];

    /// <summary>
    /// The names of the type parameters at the start of the signature. Bounds may mention later ones, so they come first.
    /// </summary>
    public readonly List<Name> TypeParameterNames()
    {
        List<Name> names = [];
        SignatureCursor ahead = cursor;
        for (bool any = ahead.Accept('<'); any && !ahead.Accept('>');)
        {
            names.Add(store.Names.InternModified(ahead.Identifier()));
            while (ahead.AcceptBound())
                ahead.SkipType();
        }
        return names;
    }

    public ClassHeader ReadHeader(ClassVariable[] variables)
    {
        Bounds[] bounds = ReadBounds(variables);
        var superclass = (ClassType)ReadType();
        List<ClassType> interfaces = [];
        while (!cursor.AtEnd)
            interfaces.Add((ClassType)ReadType());
        return new ClassHeader { Bounds = bounds, Superclass = superclass, Interfaces = [.. interfaces] };
    }

    public MethodType ReadMethod()
    {
        if (cursor.Next == '<')
        {
            methodVariables = [.. TypeParameterNames().Select((name, index) => new LocalTypeVariable(name, index))];
            Bounds[] bounds = ReadBounds(methodVariables);
            for (int i = 0; i < bounds.Length; i++)
                methodVariables[i].Bounds = bounds[i];
        }
        cursor.Take();
        var parameters = new JavaType[CountUntil(')')];
        for (int i = 0; i < parameters.Length; i++)
            parameters[i] = ReadType();
        cursor.Take();
        JavaType result = ReadType();
        JavaType[] thrown = [];
        while (cursor.Accept('^'))
            thrown = [.. thrown, ReadType()];
        return new MethodType(methodVariables, parameters, result, thrown);
    }

    public JavaType ReadType() => cursor.Take() switch
    {
        'L' => ReadClassType(),
        'T' => ReadVariable(),
        '[' => store.Array(ReadType()),
        'B' => PrimitiveType.Byte,
        'C' => PrimitiveType.Char,
        'D' => PrimitiveType.Double,
        'F' => PrimitiveType.Float,
        'I' => PrimitiveType.Int,
        'J' => PrimitiveType.Long,
        'S' => PrimitiveType.Short,
        'Z' => PrimitiveType.Boolean,
        _ => PrimitiveType.Void,
    };

    private Bounds[] ReadBounds(TypeVariable[] variables)
    {
        if (!cursor.Accept('<'))
            return [];
        var bounds = new Bounds[variables.Length];
        List<JavaType> parts = [];
        for (int i = 0; i < bounds.Length; i++)
        {
            cursor.Identifier();
            parts.Clear();
            while (cursor.AcceptBound())
                parts.Add(ReadType());
            // JLS 4.4: a variable is a bound only on its own.
            bounds[i] = new Bounds(parts.Find(part => part is TypeVariable) ?? store.Intersection([.. parts]));
        }
        cursor.Take();
        BreakCycles(variables, bounds);
        return bounds;
    }

    private static void BreakCycles(TypeVariable[] variables, Bounds[] bounds)
    {
        for (int start = 0; start < bounds.Length; start++)
        {
            int current = start;
            for (int steps = 0; steps < bounds.Length && current >= 0 && bounds[current].Upper is TypeVariable next; steps++)
            {
                current = Array.IndexOf(variables, next);
                if (current == start)
                    bounds[start] = new Bounds(ErrorType.Instance);
            }
        }
    }

    private ClassType ReadClassType()
    {
        ClassType type = store.Parameterized(store.InternalClass(cursor.Identifier()), ReadArguments());
        while (cursor.Accept('.'))
        {
            ClassSymbol member = store.MemberClass(type.Class, store.Names.InternModified(cursor.Identifier()));
            type = store.Parameterized(member, ReadArguments(), type);
        }
        cursor.Take();
        return type;
    }

    private JavaType[] ReadArguments()
    {
        if (!cursor.Accept('<'))
            return [];
        var arguments = new JavaType[CountUntil('>')];
        for (int i = 0; i < arguments.Length; i++)
        {
            arguments[i] = cursor.Accept('*') ? WildcardType.Unbounded
                : cursor.Accept('+') ? store.Wildcard(ReadReferenceType(), null)
                : cursor.Accept('-') ? store.Wildcard(null, ReadReferenceType())
                : ReadReferenceType();
        }
        cursor.Take();
        return arguments;
    }

    // Compilers of other languages write primitive type arguments, and javac reads their classes.
    private JavaType ReadReferenceType() => ReadType() switch
    {
        PrimitiveType primitive => primitive.Box.RawType,
        var reference => reference,
    };

    private JavaType ReadVariable()
    {
        Name name = store.Names.InternModified(cursor.Identifier());
        cursor.Take();
        // Such compilers also mention variables that nothing declares. All that is known of one is that it is an Object.
        return Named(methodVariables, name) ?? Named(scope, name) ?? (JavaType)ClassType.Object;
    }

    private static TypeVariable? Named(TypeVariable[] variables, Name name)
    {
        foreach (TypeVariable variable in variables)
        {
            if (variable.Name == name)
                return variable;
        }
        return null;
    }

    private readonly int CountUntil(char end)
    {
        int count = 0;
        for (SignatureCursor ahead = cursor; ahead.Next != end; count++)
        {
            if (ahead.Next is '+' or '-')
                ahead.Take();
            ahead.SkipType();
        }
        return count;
    }
}
