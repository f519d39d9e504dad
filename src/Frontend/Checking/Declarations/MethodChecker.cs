using Tame.Frontend.Binding;
using Tame.Frontend.Diagnostics;
using Tame.Frontend.Relations;
using Tame.Frontend.Syntax;

namespace Tame.Frontend.Checking;

/// <summary>Checks the methods and constructors of one class (JLS 8.4, 8.8, 9.4).</summary>
internal sealed class MethodChecker(CheckedClass declared)
{
    private readonly CheckContext context = declared.Context;
    private readonly OverrideChecker overrides = new(declared);

    public void Check(MethodSyntax syntax, MethodSymbol method, Scope memberScope)
    {
        Scope scope = memberScope.With(method.Type.TypeParameters);
        ModifierRules.CheckMethod(context.Bag, syntax, declared.Outline);
        context.WrittenTypes.CheckTypeParameters(syntax.TypeParameters, method.Type.TypeParameters, scope);
        if (syntax.ReturnType is not null)
            context.WrittenTypes.CheckOrVoid(syntax.ReturnType, scope);
        AnnotationTargets targets = method.IsConstructor
            ? AnnotationTargets.Constructor | AnnotationTargets.TypeUse
            : AnnotationTargets.Method;
        using Suppression suppression =
            context.Annotations.CheckDeclaration(syntax.Modifiers.Annotations, targets, syntax.ReturnType, memberScope);
        if (syntax.Receiver is not null)
            CheckReceiver(syntax, syntax.Receiver, method, scope);
        Scope bodyScope = syntax.IsCompactConstructor ? DeclareComponents(syntax, method, scope) : DeclareParameters(syntax, method, scope);
        foreach (TypeSyntax thrown in syntax.Throws)
        {
            JavaType type = context.WrittenTypes.Check(thrown, scope);
            if (!type.IsErroneous && !context.Types.IsSubtype(type, KnownClasses.Throwable.RawType) && !context.Types.IsIncomplete(type))
                context.Report(DeclarationCodes.InvalidThrows, thrown, $"only a Throwable can be thrown, found {type}");
        }
        bool isOverride = !CheckUnique(syntax, method) || (!method.IsConstructor && overrides.Check(syntax, method));
        PredefinedAnnotations.CheckMethod(declared, syntax, method, isOverride);
        if (declared.Outline.Kind == ClassKind.Record)
            RecordChecker.CheckMethod(declared, syntax, method);
        AnnotationInterfaceChecker.CheckElement(declared, syntax, method);
        context.WellFormedness.CheckMethod(context, syntax, method);
        CheckPresenceOfBody(syntax, method);
        if (syntax.Body is not null)
            context.Bodies.CheckMethodBody(syntax, method, syntax.Body, bodyScope);
    }

    private Scope DeclareParameters(MethodSyntax syntax, MethodSymbol method, Scope signatureScope)
    {
        Scope scope = signatureScope;
        for (int i = 0; i < syntax.Parameters.Length; i++)
        {
            VariableDeclarator parameter = syntax.Parameters[i];
            if (parameter.Syntax is not null)
                context.WrittenTypes.Check(parameter.Syntax, signatureScope);
            using Suppression suppression = context.CheckModifiers(parameter, LocalKind.Parameter, signatureScope);
            if (scope.LocalOfSameBody(parameter.Name.Name) is not null)
                context.Report(DeclarationCodes.DuplicateDeclaration, parameter, $"parameter {parameter.Name.Name} is already declared");
            if (parameter.IsVarargs && !method.Is(Modifiers.SafeVarargs))
                PredefinedAnnotations.WarnOfHeapPollution(context, parameter, method.Type.Parameters[i]);
            var variable = new LocalVariable(LocalKind.Parameter, parameter, parameter.Modifiers.Flags, method.Type.Parameters[i]);
            parameter.Symbol = variable;
            scope = scope.With(variable);
        }
        return scope;
    }

    private Scope DeclareComponents(MethodSyntax syntax, MethodSymbol method, Scope scope)
    {
        VariableDeclarator[] components = declared.Syntax.RecordComponents;
        syntax.ImplicitParameters = new VariableSymbol[components.Length];
        for (int i = 0; i < components.Length; i++)
        {
            var variable = new LocalVariable(LocalKind.Parameter, components[i], Modifiers.None, method.Type.Parameters[i]);
            syntax.ImplicitParameters[i] = variable;
            scope = scope.With(variable);
        }
        return scope;
    }

    /// <summary>
    /// JLS 8.4: a receiver stands for <c>this</c> in an instance method, and for the enclosing instance in a constructor.
    /// </summary>
    private void CheckReceiver(MethodSyntax syntax, VariableDeclarator receiver, MethodSymbol method, Scope scope)
    {
        JavaType type = receiver.Syntax is null ? ErrorType.Instance : context.WrittenTypes.Check(receiver.Syntax, scope);
        context.Annotations.CheckTypeUse(receiver.Modifiers.Annotations, scope);
        if (receiver.Modifiers.Flags != Modifiers.None)
            context.Report(DeclarationCodes.InvalidReceiver, receiver, "a receiver can have annotations, but no modifiers");
        ClassScope? owner = !method.IsConstructor ? declared.Body : declared.Outline.HasEnclosingInstance ? declared.Body.Outer : null;
        if (owner is null || method.IsStatic)
        {
            context.Report(
                DeclarationCodes.InvalidReceiver, receiver, "only an instance method or an inner class's constructor has a receiver");
            return;
        }
        ClassType expected = context.Classes.ThisType(owner.Symbol);
        Name name = syntax.ReceiverQualifier?.Name ?? declared.Outline.SimpleName;
        if (!type.IsErroneous && !context.Types.IsSameType(type, expected))
            context.Report(
                DeclarationCodes.InvalidReceiver,
                receiver.Syntax ?? (Node)receiver,
                $"the receiver's type must be {expected}, found {type}");
        else if (name != owner.Outline.SimpleName)
            context.Report(
                DeclarationCodes.InvalidReceiver,
                receiver,
                $"the receiver must be named {(method.IsConstructor ? $"{owner.Outline.SimpleName}." : "")}this");
    }

    /// <summary>JLS 8.4.2 and 8.4.8.3. An implicit member counts as declared first.</summary>
    private bool CheckUnique(MethodSyntax syntax, MethodSymbol method)
    {
        bool isEarlier = true;
        foreach (MethodSymbol other in declared.Source.Members.MethodsNamed(method.Name))
        {
            isEarlier &= other != method;
            if (!(isEarlier || other.Is(Modifiers.Implicit))
                || !(context.Types.HaveSameErasure(method.Type, other.Type)
                    || (method.Type.IsGeneric && context.Types.HaveSameSignature(method.Type, other.Type)))
                || MemberMethod.HasErroneousParameter(method.Type)
                || MemberMethod.HasErroneousParameter(other.Type))
            {
                continue;
            }
            if (context.Types.AreOverrideEquivalent(method.Type, other.Type))
                context.Report(DeclarationCodes.DuplicateDeclaration, syntax, $"{other} is already declared in {declared}");
            else
                context.Report(InheritanceCodes.NameClash, syntax, $"{method} and {other} have the same erasure");
            return false;
        }
        return true;
    }

    /// <summary>JLS 8.4.7 and 9.4.3.</summary>
    private void CheckPresenceOfBody(MethodSyntax syntax, MethodSymbol method)
    {
        bool needsBody = !method.Is(Modifiers.Abstract | Modifiers.Native);
        if (needsBody == syntax.Body is not null)
            return;
        if (needsBody)
            context.Report(
                DeclarationCodes.MissingOrExtraBody,
                syntax,
                $"{method} needs a body{(method.IsConstructor ? "" : ", unless it is abstract")}");
        else if (declared.Outline.IsInterface && syntax.Body is { } body)
            context.Bag.Report(
                DeclarationCodes.MissingOrExtraBody,
                body.Start,
                syntax.Name,
                "an interface method with a body must be default, static or private");
        else
            context.Report(
                DeclarationCodes.MissingOrExtraBody,
                syntax,
                $"{(method.IsAbstract ? "an abstract" : "a native")} method cannot have a body");
    }
}
