namespace Tame.Frontend.Binding;

/// <summary>A name in a class, as the key of a lookup's memory. It compares without the virtual calls of a tuple.</summary>
internal readonly record struct MemberKey(ClassSymbol Owner, Name Name)
{
    public bool Equals(MemberKey other) => Owner == other.Owner && Name == other.Name;

    public override int GetHashCode() => (int)(Owner.BinaryName.Hash + (Name.Hash >> 32));
}
