namespace Tame.Frontend.ClassFiles;

/// <summary>Checks the grammar of signatures (JVMS 4.7.9.1) and of descriptors, which are a subset, without building types.</summary>
internal ref struct SignatureValidator
{
    /// <summary>The most that types nest (arguments, dimensions and enclosing types), and the most type parameters.</summary>
    public const int Limit = 255;

    private SignatureCursor cursor;

    private SignatureValidator(ReadOnlySpan<byte> signature) => cursor = new SignatureCursor(signature);

    public static void CheckField(ReadOnlySpan<byte> signature)
    {
        var self = new SignatureValidator(signature);
        self.Type(0);
        Require(self.cursor.AtEnd);
    }

    public static void CheckClass(ReadOnlySpan<byte> signature)
    {
        var self = new SignatureValidator(signature);
        self.TypeParameters();
        do
        {
            Require(self.cursor.Next == 'L');
            self.Type(0);
        }
        while (!self.cursor.AtEnd);
    }

    public static void CheckMethod(ReadOnlySpan<byte> signature)
    {
        var self = new SignatureValidator(signature);
        self.TypeParameters();
        Require(self.cursor.Accept('('));
        while (!self.cursor.Accept(')'))
            self.Type(0);
        if (!self.cursor.Accept('V'))
            self.Type(0);
        while (self.cursor.Accept('^'))
            self.ClassOrVariable();
        Require(self.cursor.AtEnd);
    }

    private void TypeParameters()
    {
        if (!cursor.Accept('<'))
            return;
        for (int count = 1; !cursor.Accept('>'); count++)
        {
            if (count > Limit)
                throw new InvalidDataException($"a signature has more than {Limit} type parameters");
            Require(!cursor.Identifier().IsEmpty && cursor.Next == ':');
            while (cursor.AcceptBound())
            {
                Require(cursor.Next is 'L' or 'T' or '[');
                Type(0);
            }
        }
    }

    private void ClassOrVariable()
    {
        Require(cursor.Next is 'L' or 'T');
        Type(0);
    }

    private void Type(int depth)
    {
        CheckDepth(depth);
        switch (cursor.Take())
        {
            case '[':
                Type(depth + 1);
                break;
            case 'T':
                Require(!cursor.Identifier().IsEmpty && cursor.Accept(';'));
                break;
            case 'L':
                do
                {
                    CheckDepth(depth++);
                    Require(!cursor.Identifier().IsEmpty);
                    TypeArguments(depth);
                }
                while (cursor.Accept('.'));
                Require(cursor.Accept(';'));
                break;
            case var letter:
                Require(letter is 'B' or 'C' or 'D' or 'F' or 'I' or 'J' or 'S' or 'Z');
                break;
        }
    }

    private void TypeArguments(int depth)
    {
        if (!cursor.Accept('<'))
            return;
        do
        {
            if (cursor.Accept('*'))
                continue;
            if (cursor.Next is '+' or '-')
                cursor.Take();
            Type(depth);
        }
        while (!cursor.Accept('>'));
    }

    private static void CheckDepth(int depth)
    {
        if (depth > Limit)
            throw new InvalidDataException($"a signature is nested more than {Limit} deep");
    }

    private static void Require(bool isWellFormed)
    {
        if (!isWellFormed)
            throw new InvalidDataException("a signature is malformed");
    }
}
