using ModelLang.Binding;
using ModelLang.Data;
using ModelLang.Diagnostics;
using ModelLang.Evaluation.Planning;
using ModelLang.Text;

namespace ModelLang.Evaluation;

/// <summary>The entries of a parameter. A symbolic parameter stores each label's id as the number.</summary>
sealed class ParameterState : SymbolState
{
    readonly ParameterSymbol symbol;
    ValueTable table;
    Formula<double>? fallback;
    Action? define;
    long checkedAt = -1;

    public ParameterState(Store store, ParameterSymbol symbol)
        : base(store, symbol)
    {
        this.symbol = symbol;
        table = new ValueTable(symbol.Arity);
        IsRecursive = symbol.Definition?.SymbolsRead().Contains(symbol) == true;
        IsStale = IsComputed;
    }

    public bool IsRecursive { get; }

    /// <summary>The host's data has taken the place of the declaration's data or definition.</summary>
    public bool IsSupplied { get; private set; }

    public ValueTable Table
    {
        get
        {
            if (IsStale)
                Refresh();
            return table;
        }
    }

    protected override bool IsComputed => symbol.IsDefined && !IsSupplied;

    /// <summary>The value of a key of the domain that has no entry.</summary>
    public double Missing(ReadOnlySpan<int> key, Span at)
    {
        var formula = IsRecursive && IsComputed ? symbol.Definition : symbol.Default;
        if (formula is null)
        {
            return symbol.IsSparse ? 0
                : symbol.IsRequired
                    ? throw new DiagnosticException(EvaluationMessages.MissingEntry(at, Store.Labels.Entry(symbol.Name, key)))
                : Store.Labels.Intern("");
        }
        if (formula is Constant constant)
            return constant.Value;
        double value = (fallback ??= new(Store, symbol, symbol.Domain!.Keys, compiler => compiler.Stored(formula))).At(key);
        if (formula == symbol.Definition)
            table.Set(key, value);
        return value;
    }

    public double At(ReadOnlySpan<int> key, Span at) => Table.Keys.Find(key) is >= 0 and var entry ? table[entry] : Missing(key, at);

    /// <summary>Stores an entry. The caller calls <see cref="SymbolState.Changed"/> when it has stored them all.</summary>
    public void Set(ReadOnlySpan<int> key, double value)
    {
        if (value != 0 || !symbol.IsSparse || table.Keys.Find(key) >= 0)
            table.Set(key, value);
    }

    public void Replace(ValueTable entries, bool supplied)
    {
        (table, IsSupplied, IsStale) = (entries, IsSupplied || supplied, false);
        Changed();
    }

    public override void Clear() => Replace(new ValueTable(symbol.Arity), supplied: false);

    /// <summary>Reports the entries that break the declaration's restrictions.</summary>
    public void CheckRestrictions()
    {
        if (symbol.Restrictions.Count == 0 || checkedAt == Store.Clock)
            return;
        var compiler = new Compiler(Store);
        var slots = compiler.SlotsOf(symbol.Domain!.Keys);
        foreach (var (restriction, text) in symbol.Restrictions)
        {
            var holds = compiler.Test(restriction);
            for (int entry = 0; entry < Table.Keys.Count; entry++)
            {
                var key = table.Keys.Tuples[entry];
                Slot.Fill(slots, key);
                if (holds())
                    continue;
                string value =
                    symbol.ValueKind == ValueKind.Label ? $"'{Store.Labels.Text((int)table[entry])}'" : Numbers.Readable(table[entry]);
                throw new DiagnosticException(
                    EvaluationMessages.BrokenRestriction(symbol.Span, Store.Labels.Entry(symbol.Name, key), value, text)
                );
            }
        }
        checkedAt = Store.Clock;
    }

    protected override void Compute()
    {
        table = new ValueTable(symbol.Arity);
        (define ??= CompileDefinition())();
    }

    Action CompileDefinition()
    {
        var (definition, domain, compiler) = (symbol.Definition!, symbol.Domain!, new Compiler(Store));
        var key = compiler.Key(domain.KeyReads(symbol.Span));
        var value = IsRecursive ? () => At(key.Labels, symbol.Span) : compiler.Stored(definition);
        bool keepsZeros = !symbol.IsSparse || symbol.Restrictions.Count > 0;
        var support = keepsZeros || IsRecursive ? Support.Anything : Support.Of(definition);
        var walk = new Walk(
            compiler,
            domain.Space,
            support,
            () =>
            {
                key.Load();
                double result = value();
                if (!IsRecursive && (result != 0 || keepsZeros))
                    table.Append(key.Labels, result);
                Store.CheckSize(table.Keys.Count, "entries", symbol.Span);
                return true;
            }
        );
        return () =>
        {
            if (support.IsAnything && walk.ExactCount() is { } count)
            {
                Store.CheckSize(count, "entries", symbol.Span);
                table.Reserve((int)count);
            }
            walk.Run();
        };
    }
}
