using ModelLang.Binding;
using ModelLang.Execution;
using ModelLang.Syntax;

namespace ModelLang.Building;

/// <summary>
/// Makes the bound program of a model that was built in code: its sets and bounds as data, its rows as lists, and one solve.
/// </summary>
sealed class ProgramBuilder
{
    readonly Dictionary<string, (Named Part, Symbol Symbol)> known = new(StringComparer.OrdinalIgnoreCase);
    readonly List<Symbol> symbols = [];
    readonly List<BoundStatement> statements = [];

    public static BoundProgram Build(IEnumerable<NamedEquation> equations, NamedObjective? objective)
    {
        var builder = new ProgramBuilder();
        EquationSymbol[] rows = [.. equations.Select(builder.Equation)];
        var aim = objective is null ? null : new EntryRead(builder.Objective(objective), null, [], ValueKind.Linear, default);
        var last = new ModelSymbol(new Name("solve", default), null) { Domain = Domain.Scalar, Id = builder.symbols.Count };
        var solve = new Solve(null, rows, aim, objective?.Maximize ?? false, Relaxed: false, default) { Declared = builder.symbols.Count };
        return new BoundProgram([.. builder.symbols, last], [.. builder.statements, solve], last);
    }

    T Declared<T>(Named part, Func<Name, T> create)
        where T : Symbol
    {
        if (!known.ContainsKey(part.Name) && create(new Name(part.Name, default)) is var symbol && known.TryAdd(part.Name, (part, symbol)))
        {
            symbol.Id = symbols.Count;
            symbols.Add(symbol);
        }
        return known[part.Name] is var (same, found) && same == part
            ? (T)found
            : throw new ArgumentException($"Two parts of the model are named '{part.Name}'. Names ignore case.");
    }

    SetSymbol Set(NamedSet set) =>
        Declared(
            set,
            name =>
            {
                var symbol = new SetSymbol(name, null) { Domain = Domain.Unrestricted(set.Arity) };
                var members = HostData.Rows(symbol, set.Members.Select(member => ((object?)member, (object?)null)));
                statements.Add(new Load(symbol, [members], new Dictionary<KeySet, SetSymbol>(), IsDeclaration: true, default));
                return symbol;
            }
        );

    Domain DomainOf(NamedSet[] sets) =>
        sets.Length == 0
            ? Domain.Scalar
            : SpaceBinder.DomainOf(
                new SetChain(
                    [.. sets.Select(set => new SetRead(Set(set), [], default))],
                    [Operator.Cross],
                    sets.Sum(set => set.Arity),
                    default
                )
            );

    VariableSymbol Variable(NamedVariable variable) =>
        Declared(
            variable,
            name =>
            {
                var symbol = new VariableSymbol(name, null)
                {
                    Domain = DomainOf(variable.Domain),
                    Type = variable.Kind switch
                    {
                        VariableKind.Positive => VariableType.Positive,
                        VariableKind.Binary => VariableType.Binary,
                        VariableKind.Whole => VariableType.Integer,
                        _ => VariableType.Free,
                    },
                };
                statements.AddRange([
                    new AssignListed(symbol, Suffix.Lo, variable.Lower),
                    new AssignListed(symbol, Suffix.Up, variable.Upper),
                ]);
                return symbol;
            }
        );

    VariableSymbol Objective(NamedObjective objective) =>
        Declared(
            objective,
            name => new VariableSymbol(name, null)
            {
                Domain = Domain.Scalar,
                Definition = Bind(objective.Value),
                IsObjective = true,
                Maximize = objective.Maximize,
            }
        );

    EquationSymbol Equation(NamedEquation equation) =>
        Declared(
            equation,
            name => new EquationSymbol(name, null)
            {
                Domain = DomainOf(equation.Domain),
                Body = new EquationBody(
                    Space.Point,
                    [],
                    new ListedRows(Array.ConvertAll(equation.Rows, row => (row.Key, Bind(row.Rule)))),
                    default
                ),
            }
        );

    BoundConstraint Bind(Rule rule) =>
        rule switch
        {
            Compared compared => new Relation(Bind(compared.Left), compared.Relation, Bind(compared.Right), default),
            Enclosed enclosed => new Between(
                new Constant(enclosed.Lower, default),
                Bind(enclosed.Value),
                new Constant(enclosed.Upper, default),
                default
            ),
            Implied implied => new Implies(null, [(Relation)Bind(implied.Premise)], Bind(implied.Consequence), default),
            _ => new ListedTour(((Cycle)rule).Nodes, Array.ConvertAll(((Cycle)rule).Arcs, arc => (arc.Tail, arc.Head, Bind(arc.Chosen)))),
        };

    /// <summary>Runs of entries become flat lists, so that a long sum is one node.</summary>
    Bound Bind(Node expression)
    {
        List<Bound> parts = [];
        List<ListedTerm> run = [];
        foreach (var (leaf, factor) in expression.Leaves())
        {
            if (leaf is Entry entry)
            {
                run.Add(new ListedTerm(Variable(entry.Variable), entry.Key, factor));
            }
            else if (leaf is Applied applied)
            {
                EndRun();
                parts.Add(new Product([new Constant(factor, default), Bind(applied)], [false, false], ValueKind.Linear, default));
            }
            else
            {
                parts.Add(new Constant(Evaluation.NumberCompiler.Times(factor, ((Number)leaf).Constant), default));
            }
        }
        EndRun();
        return new Sum([.. parts], new bool[parts.Count], ValueKind.Linear, default);

        void EndRun()
        {
            if (run.Count > 0)
                parts.Add(new ListedTerms([.. run]));
            run.Clear();
        }
    }

    Bound Bind(Applied applied) =>
        applied.Function is { } function
            ? new Call(function, Array.ConvertAll(applied.Operands, Bind), ValueKind.Linear, default)
            : new Product(Array.ConvertAll(applied.Operands, Bind), [false, false], ValueKind.Linear, default);
}
