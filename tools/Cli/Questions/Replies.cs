using System.Text.Json;
using Tame.Cli.Output;
using Tame.Frontend;

namespace Tame.Cli.Questions;

/// <summary>The answer to a <see cref="Question"/>, for people or for programs.</summary>
internal abstract record Reply
{
    public virtual int Exit => ExitCode.Success;

    public abstract void WriteText(Terminal terminal);

    /// <summary>The properties of an object that the caller has opened.</summary>
    public abstract void WriteJson(Utf8JsonWriter json);
}

/// <summary>An undecided answer always has its reason; the proof is there only if it was asked for.</summary>
internal sealed record SubtypeReply(Answer Answer, string? Reason, Proof? Proof) : Reply
{
    public override int Exit => Answer == Answer.Yes ? ExitCode.Success : ExitCode.Negative;

    public static SubtypeReply Of(Proof proof, bool keepsProof)
    {
        Proof cause = proof;
        while (cause.Premises.FirstOrDefault(premise => premise.Answer == Answer.Undecided) is { } deeper)
            cause = deeper;
        return new(proof.Answer, proof.Answer == Answer.Undecided ? cause.Reason : null, keepsProof ? proof : null);
    }

    public override void WriteText(Terminal terminal)
    {
        terminal.WriteLine(Answer.Word());
        if (Proof is not null)
            WriteTree(Proof, "", "", terminal);
        else if (Reason is not null)
            terminal.Notice(Reason);
    }

    public override void WriteJson(Utf8JsonWriter json)
    {
        json.WriteString("answer", Answer.Word());
        if (Reason is not null)
            json.WriteString("reason", Reason);
        if (Proof is not null)
            json.Object("proof", () => WriteTree(Proof, json));
    }

    private static void WriteTree(Proof step, string branch, string indent, Terminal terminal)
    {
        terminal.Write(branch, Style.Faint);
        if (step.Answer != Answer.Yes)
            terminal.Write(step.Answer == Answer.No ? "fails: " : "undecided: ", Style.Red);
        terminal.WriteLine(step.ToString());
        for (int i = 0; i < step.Premises.Count; i++)
        {
            bool isLast = i == step.Premises.Count - 1;
            WriteTree(step.Premises[i], indent + (isLast ? "└─ " : "├─ "), indent + (isLast ? "   " : "│  "), terminal);
        }
    }

    private static void WriteTree(Proof step, Utf8JsonWriter json)
    {
        json.WriteString("left", step.Left.ToString());
        json.WriteString("relation", step.IsEquality ? "equal" : "subtype");
        json.WriteString("right", step.Right.ToString());
        json.WriteString("answer", step.Answer.Word());
        json.WriteString("rule", step.Rule);
        json.WriteString("reason", step.Reason);
        json.Objects("premises", step.Premises, premise => WriteTree(premise, json));
    }
}

internal sealed record JoinReply(TypeRef Join) : Reply
{
    public override void WriteText(Terminal terminal) => terminal.WriteLine(Join.ToString());

    public override void WriteJson(Utf8JsonWriter json) => json.WriteString("type", Join.ToString());
}

/// <summary>The types above or below <paramref name="Root"/>.</summary>
internal sealed record HierarchyReply(TypeRef Root, IReadOnlyList<TypeRef> Types) : Reply
{
    public override void WriteText(Terminal terminal)
    {
        foreach (TypeRef type in Types)
            terminal.WriteLine(type.ToString());
    }

    public override void WriteJson(Utf8JsonWriter json) => json.Strings("types", Types);
}

internal sealed record MembersReply(IReadOnlyList<JavaMember> Members) : Reply
{
    public override void WriteText(Terminal terminal)
    {
        foreach (JavaMember member in Members)
            terminal.Write(member.ToString()).WriteLine($"  // {member.DeclaringClass}", Style.Faint);
    }

    public override void WriteJson(Utf8JsonWriter json) => json.Objects("members", Members, member =>
    {
        json.WriteString("id", member.Id);
        json.WriteString("kind", member.Kind.Word());
        json.WriteString("name", member.Name);
        json.WriteString("class", member.DeclaringClass);
        json.WriteString("type", member.Type.ToString());
        json.Strings("parameters", member.Parameters);
        json.Strings("throws", member.Throws);
        json.WriteString("declaration", member.ToString());
    });
}
