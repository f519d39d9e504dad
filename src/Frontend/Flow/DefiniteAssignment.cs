using Tame.Frontend.Diagnostics;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Flow;

/// <summary>
/// Definite assignment through classes: the order in which initializers and constructors assign blank final fields (JLS 16.5 to 16.9).
/// </summary>
internal sealed class DefiniteAssignment
{
    private const int NoField = int.MaxValue;

    private readonly TypeContext types;
    private readonly DiagnosticBag bag;
    private readonly BrokenMembers broken;
    private readonly VariableTracker variables;
    private readonly PendingJumps jumps = new();
    private readonly StatementAssignment statements;

    public DefiniteAssignment(TypeContext types, DiagnosticBag bag, BrokenMembers broken)
    {
        this.types = types;
        this.bag = bag;
        this.broken = broken;
        variables = new VariableTracker(bag);
        statements = new StatementAssignment(types, bag, variables, jumps, this);
    }

    /// <summary>Leaves the state as it found it: a class body assigns nothing outside itself.</summary>
    public void Class(ClassSyntax syntax)
    {
        VariableTracker.Surroundings saved = variables.Save();
        (AssignmentState entry, Region outer, int first, _) = saved;
        // javac departs from the JLS: only an anonymous class's initializers count as reading the enclosing class's fields early.
        variables.Region = new Region(Closure.Class, first, syntax.Name.Name.IsEmpty ? outer.FirstReadField : first, first);
        InitializeClass(syntax);
        (variables.State, variables.SlotCount) = (entry, first);
        InitializeInstance(syntax);

        variables.Region = new Region(Closure.Class, first, first, NoField);
        foreach (MemberSyntax member in syntax.Members)
        {
            (variables.State, variables.SlotCount) = (entry, first);
            if (member is ClassSyntax nested)
            {
                Class(nested);
            }
            else if (member is MethodSyntax { IsConstructor: false, Body: { } body } method && !broken.Contains(method))
            {
                int mark = jumps.Mark;
                DeclareParameters(method);
                statements.Sequence(body.Statements);
                jumps.Drop(mark, jumps.Mark);
            }
        }
        variables.Restore(saved);
        if (outer.Closure == Closure.None)
            variables.ReportCaptures();
    }

    private void InitializeClass(ClassSyntax syntax)
    {
        List<BlankField> fields = DeclareBlankFields(syntax, isStatic: true);
        RunInitializers(syntax, isStatic: true, fields);
        RequireAssigned(fields, variables.State, null, "by a static initializer");
        Forget(fields);
    }

    /// <summary>
    /// The initializers run once, between the prologues of all the constructors that call <c>super</c> and their epilogues.
    /// </summary>
    private void InitializeInstance(ClassSyntax syntax)
    {
        List<BlankField> fields = DeclareBlankFields(syntax, isStatic: false);
        (AssignmentState blank, Region region, int slotCount) = (variables.State, variables.Region, variables.SlotCount);
        SlotSet outerSlots = SlotSet.Range(0, region.FirstOwnSlot), fieldSlots = SlotSet.Range(region.FirstOwnSlot, slotCount);
        List<(MethodSyntax Constructor, AssignmentState State, int SlotCount)> prologues = [];
        AssignmentState? beforeInitializers = null;
        bool hasConstructor = syntax.Kind == ClassKind.Record;
        int mark = jumps.Mark;
        foreach (MemberSyntax member in syntax.Members)
        {
            if (member is not MethodSyntax { IsConstructor: true, Body: { } body } constructor)
                continue;
            hasConstructor = true;
            if (broken.Contains(constructor))
                continue;
            (variables.State, variables.SlotCount) = (blank, slotCount);
            DeclareParameters(constructor);
            statements.Sequence(body.Statements.AsSpan(0, constructor.IndexOfConstructorCall() + 1));
            prologues.Add((constructor, variables.State, variables.SlotCount));
            if (!constructor.Delegates())
                beforeInitializers = variables.State | (beforeInitializers ?? AssignmentState.Nowhere);
        }
        jumps.Drop(mark, jumps.Mark);

        (variables.State, variables.SlotCount, variables.Touched) = (beforeInitializers ?? blank, slotCount, default);
        RunInitializers(syntax, isStatic: false, fields);
        if (!hasConstructor)
            RequireAssigned(fields, variables.State, null, "by an initializer, as the class has no constructor");
        SlotSet leftBlank = variables.State.MaybeUnassigned, initialized = variables.State.MaybeAssigned & variables.Touched & fieldSlots;

        foreach ((MethodSyntax constructor, AssignmentState state, int count) in prologues)
        {
            (variables.State, variables.SlotCount) = (state, count);
            variables.Region = constructor.IsCompactConstructor ? region with { FirstWrittenField = NoField } : region;
            if (!constructor.Delegates())
                variables.State = state.Then(new AssignmentState(leftBlank | outerSlots | SlotSet.Range(slotCount, count), initialized, 0));
            Epilogue(constructor, fields);
        }
        Forget(fields);
    }

    private void Epilogue(MethodSyntax constructor, List<BlankField> fields)
    {
        if (constructor.Body is not { } body)
            return;
        int call = constructor.IndexOfConstructorCall(), mark = jumps.Mark;
        if (constructor.Delegates())
            AssignByDelegation(fields, body.Statements[call]);
        statements.Sequence(body.Statements.AsSpan(call + 1));
        // A compact constructor assigns the fields itself, at its end (JLS 8.10.4.2).
        if (!constructor.IsCompactConstructor)
        {
            RequireAssigned(fields, variables.State, body.ClosingBrace(), "by the end of this constructor");
            foreach (Jump jump in jumps.Since(mark))
            {
                if (jump is { Kind: JumpKind.Return, Site: var exit })
                    RequireAssigned(fields, jump.State, new Identifier(KnownNames.Empty, exit.Start, exit.End), "before this return");
            }
        }
        jumps.Drop(mark, jumps.Mark);
    }

    private void AssignByDelegation(List<BlankField> fields, Statement call)
    {
        foreach ((FieldSymbol field, _, int slot) in fields)
        {
            if (variables.State.MaybeAssigned.Contains(slot))
                bag.Report(FlowCodes.FinalAssigned, call, $"{field.Name} is final, and might be assigned both before and by this(...)");
            variables.MarkAssigned(slot);
        }
    }

    private List<BlankField> DeclareBlankFields(ClassSyntax syntax, bool isStatic)
    {
        List<BlankField> fields = [];
        foreach (VariableDeclarator component in isStatic ? [] : syntax.RecordComponents)
        {
            if (syntax.Symbol is { } record && types.Classes.Field(record, component.Name.Name) is { } field)
                Declare(field, component);
        }
        foreach (MemberSyntax member in syntax.Members)
        {
            if (member is VariableDeclarator { Initializer: null, Symbol: FieldSymbol field } declarator
                && field.Is(Modifiers.Final) && field.IsStatic == isStatic)
                Declare(field, declarator);
        }
        return fields;

        void Declare(FieldSymbol field, VariableDeclarator declarator)
        {
            fields.Add(new BlankField(field, declarator, variables.SlotCount));
            variables.Declare(field, isAssigned: false);
        }
    }

    private void Forget(List<BlankField> fields)
    {
        foreach (BlankField field in fields)
            variables.Forget(field.Symbol);
    }

    private void DeclareParameters(MethodSyntax method)
    {
        foreach (VariableDeclarator parameter in method.Parameters)
            variables.Declare(parameter.Symbol, isAssigned: true);
        foreach (VariableSymbol parameter in method.ImplicitParameters)
            variables.Declare(parameter, isAssigned: true);
    }

    private void RunInitializers(ClassSyntax syntax, bool isStatic, List<BlankField> fields)
    {
        int mark = jumps.Mark, slotCount = variables.SlotCount;
        foreach (MemberSyntax member in syntax.Members)
        {
            if (!member.IsInitializer(syntax, isStatic))
                continue;
            if (broken.Contains(member))
            {
                Forgive(member, fields);
            }
            else if (member is InitializerBlock initializer)
            {
                statements.Sequence(initializer.Body.Statements);
            }
            else if (member is EnumConstantSyntax constant)
            {
                statements.Expressions.Values(constant.Arguments);
                if (constant.Body is { } body)
                    Class(body);
            }
            else
            {
                statements.Expressions.Value(((VariableDeclarator)member).Initializer);
            }
            variables.SlotCount = slotCount;
        }
        jumps.Drop(mark, jumps.Mark);
    }

    /// <summary>
    /// A field that an initializer with errors seems to assign counts as both assigned and unassigned, so that no use of it is wrong.
    /// </summary>
    private void Forgive(MemberSyntax initializer, List<BlankField> fields)
    {
        List<Expression> targets = AssignmentTargets.In(initializer);
        HashSet<Name?> assigned = [.. targets.Select(target => (target as NameExpression)?.Name ?? (target as FieldAccess)?.Name.Name)];
        foreach (BlankField field in fields)
        {
            if (field.Declarator == initializer || assigned.Contains(field.Symbol.Name))
                variables.State = variables.State with { MaybeUnassigned = variables.State.MaybeUnassigned.Without(field.Slot) };
        }
    }

    /// <summary>Reports at <paramref name="site"/>, or else at each field.</summary>
    private void RequireAssigned(List<BlankField> fields, in AssignmentState state, Identifier? site, string when)
    {
        foreach (BlankField field in fields)
        {
            if (state.MaybeUnassigned.Contains(field.Slot))
            {
                bag.Report(FlowCodes.UnassignedField, site ?? field.Declarator.Name,
                    $"the final field {field.Symbol.Name} might not be assigned {when}");
            }
        }
    }

    private readonly record struct BlankField(FieldSymbol Symbol, VariableDeclarator Declarator, int Slot);
}
