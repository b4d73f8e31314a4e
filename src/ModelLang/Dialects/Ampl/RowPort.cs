using ModelLang.Diagnostics;
using ModelLang.Dialects.Porting;
using ModelLang.Syntax;
using ModelLang.Text;
using static ModelLang.Dialects.Porting.Trees;

namespace ModelLang.Dialects.Ampl;

/// <summary>Translates one objective or constraint, with the terms that variables' own declarations give to it.</summary>
sealed class RowPort(Translation translation, Symbol symbol)
{
    readonly Span at = symbol.Source.Span;
    readonly List<Statement> statements = [];

    public IEnumerable<Statement> Translate(Indexing domain, IReadOnlyList<Column> columns)
    {
        var term = symbol.Source.Term ?? (symbol.Source.Keyword == "node"
            ? new InfixTerm([new NameTerm(new("net_in", at), [], null, at), new NumberTerm(0, at)], ["="], at)
            : null);
        var toCome = columns.Count == 0 ? Number(0, at) : Sum(columns.Select(column => column.Sum(translation, domain)), at);
        var body = term is null ? toCome : translation.Terms.Value(term, domain.Inner with { ToCome = toCome });
        if (columns.Count > 0 && term?.Walk().Any(part => part is NameTerm { Name.Text: "to_come" or "net_in" or "net_out" }) == false)
            body = symbol.Kind == SymbolKind.Objective ? Sum([body, toCome], at) : AddTo(body, term, toCome);
        if (symbol.Kind == SymbolKind.Objective)
        {
            var objective = new ObjectiveDeclaration(symbol.Source.Keyword == "maximize", DeclarationPort.NameOf(symbol), body, at);
            return [objective with { Domain = DeclarationPort.DomainOf(domain), Description = symbol.Source.Alias }];
        }
        Require(domain, null, body);
        if (symbol.Source.Otherwise is { } otherwise)
            RequireOtherwise(domain, body, otherwise);
        return statements;
    }

    /// <summary>Columns join the side that has the variables, or the middle of a double inequality.</summary>
    Expression AddTo(Expression body, Term term, Expression columns)
    {
        if (body is not Chain chain || term is not InfixTerm { Operands: [var left, var right, ..] })
            return body;
        int side = chain.Operands.Length > 2 || (!translation.HasVariables(left) && translation.HasVariables(right)) ? 1 : 0;
        return chain with { Operands = chain.Operands.SetItem(side, Sum([chain.Operands[side], columns], body.Span)) };
    }

    /// <summary>
    /// Adds the equations that make a constraint hold, always or under a premise. Each side of an <c>or</c> gets a binary.
    /// </summary>
    void Require(Indexing domain, Expression? premise, Expression body)
    {
        switch (IsPlain(body, premise is null) ? body : null)
        {
            case Chain { Operators: [Operator.Implies], Operands: [var test, var consequence] } when premise is null:
                Require(domain, test, consequence);
                break;
            case Chain { Operators: [Operator.And, ..] } all:
                foreach (var part in all.Operands)
                    Require(domain, premise, part);
                break;
            case Chain { Operators: [Operator.Or, ..] } any:
                List<Reference> choices = [.. any.Operands.Select(_ => Choice(domain))];
                Require(domain, premise, Binary(Sum(choices, at), Operator.GreaterOrEqual, Number(1, at)));
                foreach (var (choice, part) in choices.Zip(any.Operands))
                    Require(domain, Binary(choice, Operator.Equal, Number(1, at)), part);
                break;
            default:
                bool first = !statements.Exists(statement => statement is EquationDeclaration);
                if (!first)
                    symbol.Companions.Add(translation.Names.Claim(symbol.Port, "part"));
                statements.Add(new EquationDeclaration(first ? DeclarationPort.NameOf(symbol) : new(symbol.Companions[^1], at), at)
                {
                    Domain = DeclarationPort.DomainOf(domain),
                    Description = first ? symbol.Source.Alias : null,
                    Body = premise is null ? body : Binary(premise, Operator.Implies, body),
                });
                break;
        }
    }

    Reference Choice(Indexing domain)
    {
        var choice = Refer(translation.Names.Claim(symbol.Port, "case"), at, [.. domain.Positions]);
        statements.Add(
            new VariableDeclaration(VariableType.Binary, choice.Name, at) { Domain = domain.Positions.Count == 0 ? null : domain.List });
        return choice;
    }

    /// <summary>Whether logic joins nothing but linear comparisons. Anything richer is left whole, to the logic of <c>.mdl</c>.</summary>
    static bool IsPlain(Expression body, bool mayImply) => body switch
    {
        Chain { Operators: [Operator.Implies], Operands: [var test, var consequence] } =>
            mayImply && IsComparison(test) && IsPlain(consequence, mayImply: false),
        Chain { Operators: [Operator.And, ..] } all => all.Operands.All(part => IsPlain(part, mayImply)),
        Chain { Operators: [Operator.Or, ..] } any => any.Operands.All(part => IsPlain(part, mayImply: false)),
        _ => IsComparison(body),
    };

    static bool IsComparison(Expression body) => body is Chain { Operators: [>= Operator.Less and <= Operator.Greater, ..] };

    /// <summary>The <c>else</c> of an implication, which was translated as such or as <c>not premise or consequence</c>.</summary>
    void RequireOtherwise(Indexing domain, Expression body, Term otherwise)
    {
        if (symbol.Source.Term is not InfixTerm { Operators: ["==>"] } || body is not Chain { Operands: [var first, _] } implication)
            throw new DiagnosticException(AmplMessages.Logic(otherwise.Span, "this use of 'else'"));
        var holds = translation.Logic.Truth(otherwise, domain.Inner);
        if (implication.Operators[0] == Operator.Implies)
            Require(domain, LogicPort.Opposite(first), holds);
        else
            Require(domain, null, Binary(LogicPort.Opposite(first), Operator.Or, holds));
    }
}
