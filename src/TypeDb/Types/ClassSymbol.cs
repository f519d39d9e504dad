namespace Tame.TypeDb.Types;

/// <summary>The name of a class, which may or may not exist. What it denotes is a question for the class table.</summary>
internal class ClassSymbol
{
    /// <summary>The id of a local or anonymous class, which belongs to one check and is in no table.</summary>
    protected const int LocalId = -1;

    internal ClassSymbol(Name binaryName, Name package, int id)
    {
        BinaryName = binaryName;
        Package = package;
        Id = id;
        RawType = new ClassType(this, [], null);
    }

    /// <summary>JLS 13.1, with dots: <c>java.util.Map$Entry</c>.</summary>
    public Name BinaryName { get; }

    public Name Package { get; }

    /// <summary>Dense within one store. It never decides an order or an output.</summary>
    public int Id { get; }

    public bool IsLocal => Id == LocalId;

    /// <summary>The class's type with no arguments: the raw type of a generic class, the only type of any other.</summary>
    public ClassType RawType { get; }

    public override int GetHashCode() => (int)BinaryName.Hash;

    public override string ToString() => BinaryName.Text;
}
