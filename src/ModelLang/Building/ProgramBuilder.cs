using ModelLang.Binding;
using ModelLang.Data.Host;
using ModelLang.Syntax;

namespace ModelLang.Building;

/// <summary>
/// Makes the bound program of a model that was built in code: its sets and bounds as data, its rows as lists, and one solve.
/// </summary>
sealed class ProgramBuilder
{
    readonly Dictionary<Named, Symbol> known = [];
    readonly HashSet<string> names = new(StringComparer.OrdinalIgnoreCase);
    readonly Dictionary<NamedVariable, ListedVariable> listed = [];
    readonly List<Symbol> symbols = [];
    readonly List<BoundStatement> statements = [];

    public static BoundProgram Build(ModelParts parts)
    {
        var (builder, objective) = (new ProgramBuilder(), parts.Objective);
        EquationSymbol[] rows = [.. parts.Equations.Select(builder.Equation)];
        var aim = objective is null ? null : builder.Read(objective);
        var later = Array.ConvertAll(parts.Later, builder.Goal);
        foreach (var starts in parts.Starts.GroupBy(start => start.Entry.Variable))
            builder.Start(starts.Key, starts);
        var last = new ModelSymbol(new Name("solve", default), null) { Domain = Domain.Scalar, Id = builder.symbols.Count };
        var solve = new Solve(null, rows, aim, objective?.Maximize ?? false, Relaxed: false, default)
        {
            Declared = builder.symbols.Count,
            Later = later,
        };
        return new BoundProgram([.. builder.symbols, last], [.. builder.statements, solve], last);
    }

    static KeyTable[] LabelsOf(NamedSet[] sets) => Array.ConvertAll(sets, set => set.Labels);

    T Declared<T>(Named part, Func<Name, T> create)
        where T : Symbol
    {
        if (known.TryGetValue(part, out var found))
            return (T)found;
        var symbol = create(new Name(part.Name, default));
        if (part is not NamedSet { IsAnonymous: true } && !names.Add(part.Name))
            throw new ArgumentException($"Two parts of the model are named '{part.Name}'. Names ignore case.");
        symbol.Id = symbols.Count;
        symbols.Add(symbol);
        known.Add(part, symbol);
        return symbol;
    }

    SetSymbol Set(NamedSet set) =>
        Declared(
            set,
            name =>
            {
                var symbol = new SetSymbol(name, null) { Domain = Domain.Unrestricted(set.Labels.Arity) };
                statements.Add(new ListedMembers(symbol, set.Labels));
                // A host may still give the set other members.
                statements.Add(new Load(symbol, null, new Dictionary<KeySet, SetSymbol>(), IsDeclaration: true, default));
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
                    sets.Sum(set => set.Labels.Arity),
                    default
                )
            );

    ListedVariable Variable(NamedVariable variable)
    {
        if (listed.TryGetValue(variable, out var found))
            return found;
        var symbol = Declared(variable, name => new VariableSymbol(name, null) { Domain = DomainOf(variable.Domain) });
        symbol.Type = variable.Kind switch
        {
            VariableKind.Positive => VariableType.Positive,
            VariableKind.Binary => VariableType.Binary,
            VariableKind.Whole => VariableType.Integer,
            _ => VariableType.Free,
        };
        var made = listed[variable] = new ListedVariable(symbol, LabelsOf(variable.Domain));
        // One bound for all keys needs no table. It also holds outside a filtered set, where it must leave the levels at zero.
        if (variable.Lower is { Uniform: <= 0 and var lower })
            symbol.Lower = new Constant(lower, default);
        else if (variable.Lower is not null)
            statements.Add(new ListedBounds(made, Suffix.Lo, variable.Lower.Positions, variable.Lower.Values));
        if (variable.Upper is { Uniform: >= 0 and var upper })
            symbol.Upper = new Constant(upper, default);
        else if (variable.Upper is not null)
            statements.Add(new ListedBounds(made, Suffix.Up, variable.Upper.Positions, variable.Upper.Values));
        return made;
    }

    void Start(NamedVariable variable, IEnumerable<(Entry Entry, double Level)> starts)
    {
        var levels = new KeyedBounds(new(), new());
        foreach (var (entry, level) in starts)
        {
            levels.Positions.AddRange(entry.Positions);
            levels.Values.Add(level);
        }
        statements.Add(new ListedBounds(Variable(variable), Suffix.L, levels.Positions, levels.Values));
    }

    EntryRead Read(NamedObjective objective) => new(Objective(objective), null, [], ValueKind.Linear, default);

    Goal Goal(NamedGoal goal) => new(new Constant(goal.Tolerance, default), goal.IsPercent, Read(goal.Objective), goal.Objective.Maximize);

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
                    new ListedRows(LabelsOf(equation.Domain), equation.Positions, [.. equation.Runs.Select(Bind)]),
                    default
                ),
            }
        );

    BoundConstraint Bind(RowRun run) =>
        run is PlainRows plain ? new PackedRows(Bind(plain.Terms, scale: 1), plain.Rows) : Bind(((OneRow)run).Rule);

    ListedTerms Bind(Packed packed, double scale) => new([.. packed.Variables.Select(Variable)], packed.Terms, scale);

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
            Implied implied => new Implies(null, [.. Premises(implied.Premise)], Bind(implied.Consequence), default),
            Joined joined => new Junction(joined.NeedsAll, [.. joined.Flat().Select(Bind)], default),
            Denied denied => new Negated(Bind(denied.Rule), default),
            Different different => new AllDifferent(Space.Point, Array.ConvertAll(different.Values, Bind), default),
            _ => new ListedTour(((Cycle)rule).Nodes, Array.ConvertAll(((Cycle)rule).Arcs, arc => (arc.Tail, arc.Head, Bind(arc.Chosen)))),
        };

    IEnumerable<Relation> Premises(Rule premise) =>
        premise is Joined { NeedsAll: true } all
            ? all.Flat().SelectMany(Premises)
            : [premise is Compared ? (Relation)Bind(premise) : LogicBinder.Switch(new Truth(Bind(premise)), on: true)];

    /// <summary>Runs of entries become flat lists, so that a long sum is one node.</summary>
    Bound Bind(Node expression)
    {
        List<Bound> parts = [];
        Packed? run = null;
        foreach (var (leaf, factor) in expression.Leaves())
        {
            if (leaf is Entry entry)
            {
                (run ??= new()).Add(entry, factor);
            }
            else if (leaf is Packed packed)
            {
                EndRun();
                parts.Add(Bind(packed, factor));
            }
            else if (leaf is not Number)
            {
                EndRun();
                parts.Add(new Product([new Constant(factor, default), BindFunction(leaf)], [false, false], ValueKind.Linear, default));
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
            if (run is not null)
                parts.Add(Bind(run, scale: 1));
            run = null;
        }
    }

    Bound BindFunction(Node leaf)
    {
        if (leaf is Counted counted)
            return new Truth(Bind(counted.Rule));
        if (leaf is not Interpolated { Curve: var curve } line)
            return Bind((Applied)leaf);
        var points = curve.Xs.Zip(curve.Ys, (Bound, Bound) (x, y) => (new Constant(x, default), new Constant(y, default)));
        return new Piecewise(Space.Point, [.. points], Bind(line.Argument), default);
    }

    Bound Bind(Applied applied) => applied.Function switch
    {
        null => new Product(Array.ConvertAll(applied.Operands, Bind), [false, false], ValueKind.Linear, default),
        Function.Div => new Quotient(Bind(applied.Operands[0]), Bind(applied.Operands[1]), default),
        { } function => new Call(function, Array.ConvertAll(applied.Operands, Bind), ValueKind.Linear, default),
    };
}
