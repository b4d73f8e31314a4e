using System.Collections.Immutable;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Porting;
using ModelLang.Syntax;
using ModelLang.Text;
using static ModelLang.Dialects.Porting.Trees;

namespace ModelLang.Dialects.Ampl;

/// <summary>Translates names: indices, symbols with their suffixes, and AMPL's built-in parameters.</summary>
sealed class ReferencePort(Translation translation)
{
    /// <summary>Each status of a solve, with AMPL's <c>solve_result</c> and <c>solve_result_num</c> for it.</summary>
    static readonly (string Status, string Result, int Code)[] Results =
    [
        ("optimal", "solved", 0), ("infeasible", "infeasible", 200), ("unbounded", "unbounded", 300),
        ("feasible", "limit", 400), ("limit", "limit", 400), ("unsolved", "?", -1),
    ];

    string? totalTime;

    public Expression Value(NameTerm term, Scope scope)
    {
        if (scope.Find(term.Name.Text) is { } dummy)
            return term.IsBare ? dummy.Value with { Span = term.Span } : throw Wrong(term, "an index", "a symbol");
        if (translation.TryFind(term.Name.Text) is null && BuiltIn(term, scope) is { } builtIn)
            return builtIn;
        var symbol = translation.Find(term.Name);
        if (symbol.Kind == SymbolKind.Set)
            throw Wrong(term, $"the set {symbol.Name}", "a single value");
        if (symbol.Kind is SymbolKind.Problem or SymbolKind.Objective && term.Suffix?.Text is "result" or "result_num")
            return Result(Status(term), term.Suffix.Value.Text == "result_num");
        var entry = Entry(symbol, term, scope);
        return symbol.Kind == SymbolKind.Variable && term.Suffix is null && scope.InModel ? entry : WithSuffix(symbol, entry, term.Suffix);
    }

    /// <summary>The symbol with its subscripts, but no suffix.</summary>
    public Reference Entry(Symbol symbol, NameTerm term, Scope scope) => term.Subscripts.Length == symbol.Arity || symbol.IsBroken
        ? new(new(symbol.Port, term.Name.Span), null,
            term.Subscripts.IsEmpty ? [] : ImmutableArray.CreateRange(term.Subscripts, translation.Terms.Value, scope.Plain), term.Span)
        : throw new DiagnosticException(PortingMessages.Subscripts(term.Span, symbol.Name, symbol.Arity, term.Subscripts.Length));

    /// <summary>The value that a command sees. With no suffix, a constraint is its dual value in AMPL and its body in MathProg.</summary>
    public Expression WithSuffix(Symbol symbol, Reference entry, Name? suffix) => (symbol.Kind, suffix?.Text) switch
    {
        (SymbolKind.Parameter or SymbolKind.Set, null) => entry,
        (SymbolKind.Variable or SymbolKind.Objective, null or "val") => entry.With(Suffix.L),
        (SymbolKind.Constraint, null) => Bare(entry),
        (SymbolKind.Constraint, "dunbdd") or (SymbolKind.Variable, "unbdd") => entry.With(Suffix.Ray),
        (SymbolKind.Constraint or SymbolKind.Objective, "relax") => Number(0, entry.Span),
        (SymbolKind.Variable or SymbolKind.Constraint, "status" or "sstatus") => Basis(entry, suffix!.Value),
        (SymbolKind.Variable or SymbolKind.Constraint, { } name) when Derived(entry, name) is { } value => value,
        (_, { } name) => throw new DiagnosticException(AmplMessages.Suffix(suffix!.Value.Span, name)),
        _ => throw new DiagnosticException(PortingMessages.WrongKind(entry.Span, $"the problem {symbol.Name}", "a single value")),
    };

    /// <summary><c>solve_result = "solved"</c> as a plain test of the status, or null for any other comparison.</summary>
    public Expression? CompareResult(InfixTerm term, Scope scope) =>
        term is { Operators: ["=" or "<>"], Operands: [NameTerm name, TextTerm text] } && scope.Find(name.Name.Text) is null
        && (name.Name.Text == "solve_result" || name.Suffix?.Text == "result")
        && Array.FindAll(Results, result => result.Result == text.Value) is [var only]
            ? Binary(Status(name), TermPort.Comparison(term.Operators[0]), new TextLiteral(only.Status, text.Span))
            : null;

    static DiagnosticException Wrong(Term term, string found, string wanted) => new(PortingMessages.WrongKind(term.Span, found, wanted));

    static Expression? Derived(Reference entry, string suffix)
    {
        var (above, below) = (Minus(entry.With(Suffix.L), entry.With(Suffix.Lo)), Minus(entry.With(Suffix.Up), entry.With(Suffix.L)));
        return suffix switch
        {
            "val" or "body" => entry.With(Suffix.L),
            "dual" or "rc" => entry.With(Suffix.M),
            "lb" or "lb0" or "lbs" => entry.With(Suffix.Lo),
            "ub" or "ub0" or "ubs" => entry.With(Suffix.Up),
            "slack" => entry.With(Suffix.Slack),
            "relax" => entry.With(Suffix.Relaxed),
            "lslack" => above,
            "uslack" => below,
            "lrc" or "ldual" => Binary(entry.With(Suffix.M), Operator.Dollar, Binary(above, Operator.LessOrEqual, below)),
            "urc" or "udual" => Binary(entry.With(Suffix.M), Operator.Dollar, Binary(above, Operator.Greater, below)),
            _ => null,
        };
    }

    Reference Bare(Reference row)
    {
        translation.Flavours.WarnIfUnsaid(row.Span, "A constraint's bare name", "is its dual value", "is the value of its body");
        return row.With(translation.IsMathProg ? Suffix.L : Suffix.M);
    }

    /// <summary>The place in the basis, as far as the level shows it. MathProg numbers the cases, and AMPL names them.</summary>
    Expression Basis(Reference entry, Name suffix)
    {
        var at = entry.Span;
        translation.Diagnostics.Add(AmplMessages.BasisInferred(suffix.Span, suffix.Text));
        Expression Case(int code, string word) => translation.IsMathProg ? Number(code, at) : new TextLiteral(word, at);
        Expression If(Suffix one, Suffix other, Expression then, Expression otherwise)
        {
            var gap = translation.Names.Call(Function.Abs, at, Minus(entry.With(one), entry.With(other)));
            return translation.Names.Call(Function.IfThen, at, Binary(gap, Operator.Less, Number(1e-9, at)), then, otherwise);
        }

        var atLower = If(Suffix.L, Suffix.Up, Case(5, "equ"), Case(2, "low"));
        return If(Suffix.L, Suffix.Lo, atLower, If(Suffix.L, Suffix.Up, Case(3, "upp"), Case(1, "bas")));
    }

    /// <summary>The scalar to which each solve adds its time, or null if the listing never asks for the total.</summary>
    public Reference? TotalTime(Span at) => translation.Names.HasLearnt(new ReadsTotalTime())
        ? Refer(totalTime ??= translation.AddHelper("total_solve_time", "seconds in all solves so far", at), at)
        : null;

    Reference Total(Span at)
    {
        translation.Names.Learn(new ReadsTotalTime());
        return TotalTime(at)!;
    }

    Expression NotKept(NameTerm term)
    {
        translation.Diagnostics.Add(GamsMessages.ReadsAsZero(term.Span));
        return Number(0, term.Span);
    }

    Reference Status(NameTerm term) =>
        LastSolve(ModelAttribute.Status, term.Span) with { Name = new(translation.TryFind(term.Name.Text)?.Model ?? "solve", term.Span) };

    Expression Result(Reference status, bool asNumber)
    {
        Span at = status.Span;
        return Results.Reverse().Aggregate(Spell("failure", 500), (otherwise, result) => translation.Names.Call(
            Function.IfThen, at, Binary(status, Operator.Equal, new TextLiteral(result.Status, at)), Spell(result.Result, result.Code),
                otherwise));

        Expression Spell(string result, int code) => asNumber ? Number(code, at) : new TextLiteral(result, at);
    }

    Expression? BuiltIn(NameTerm term, Scope scope) => term.Name.Text switch
    {
        "Infinity" => Number(double.PositiveInfinity, term.Span),
        "to_come" or "net_in" or "net_out" => scope.ToCome is not { } columns
            ? throw new DiagnosticException(AmplMessages.NodeSuffix(term.Span, term.Name.Text))
            : term.Name.Text == "net_out" ? Negate(columns) : columns,
        "solve_result" or "solve_result_num" => Result(Status(term), term.Name.Text == "solve_result_num"),
        "solve_message" => Status(term),
        "solve_exitcode" => Number(0, term.Span),
        "_nvars" or "_snvars" => LastSolve(ModelAttribute.Columns, term.Span),
        "_ncons" or "_sncons" => LastSolve(ModelAttribute.Rows, term.Span),
        "_snzcons" => LastSolve(ModelAttribute.Nonzeros, term.Span),
        "_solve_time" or "_solve_elapsed_time" or "_solve_user_time" => LastSolve(ModelAttribute.Seconds, term.Span),
        "_total_solve_time" or "_total_solve_elapsed_time" or "_total_solve_user_time" => Total(term.Span),
        ['_', ..] name when name.EndsWith("_time", StringComparison.Ordinal) => NotKept(term),
        ['_', ..] or "Initial" => throw new DiagnosticException(AmplMessages.BuiltInName(term.Span, term.Name.Text)),
        _ => null,
    };

    sealed record ReadsTotalTime;
}
