using ModelLang.Binding;
using ModelLang.Data;
using ModelLang.Data.Host;
using ModelLang.Diagnostics;
using ModelLang.Evaluation;
using ModelLang.Reports;
using ModelLang.Reports.Page;
using ModelLang.Syntax;

namespace ModelLang.Execution;

/// <summary>The symbols after a run, for the host to read. Reading may still compute a definition, so it is done under a lock.</summary>
sealed class FinalState(BoundProgram program, Store store)
{
    readonly Lock gate = new();

    public T Find<T>(string name, string kind)
        where T : Symbol => program.Find<T>(name, kind, message => new KeyNotFoundException(message));

    public Listing Listing(Symbol symbol) => Read(() => new Listings(store).Of(symbol, null, default));

    /// <summary>The symbols that pass a test, leaving out definitions that cannot be computed from the data as it is.</summary>
    public IEnumerable<Listing> Listings(Func<Symbol, bool> wanted)
    {
        foreach (var symbol in program.Symbols.Where(wanted))
        {
            Listing? listing;
            try
            {
                listing = Listing(symbol);
            }
            catch (KeyNotFoundException)
            {
                listing = null;
            }
            if (listing is not null)
                yield return listing;
        }
    }

    public byte[] ToGdx()
    {
        lock (gate)
        {
            var export = new GdxExport(store, default);
            export.AddAll(program.Symbols);
            return export.ToBytes();
        }
    }

    public List<Network> Networks(IReadOnlySet<string> lastSolved) => Read(() => new NetworkFinder(program, store).Find(lastSolved));

    /// <summary>The labels of a host's key: printed ones if the run had them, and else plain ones.</summary>
    public string[] LabelsOf(Symbol symbol, object? key)
    {
        string[] printed = KeyLabels.Of(key, LabelStyle.Printed);
        return !KeyLabels.IsStructured(key) || Knows(symbol, printed) ? printed : KeyLabels.Fitting(key, symbol.Arity);
    }

    /// <summary>Whether some labels are a key of a symbol's domain.</summary>
    public bool Knows(Symbol symbol, string[] labels) =>
        Read(() =>
        {
            int[] key = Array.ConvertAll(labels, label => store.Labels.Find(label));
            return key.Length == symbol.Arity && !key.Contains(LabelPool.None) && store[symbol].Domain.Holds(key);
        });

    public ListingRow Entry(Symbol symbol, string[] labels) =>
        Read(() =>
        {
            if (labels.Length != symbol.Arity)
                throw new DiagnosticException(
                    BindingMessages.WrongArity(default, symbol.Name, symbol.Arity, labels.Length, symbol.Domain!.Space.Span.Text)
                );
            int[] key = store.Labels.Intern(labels);
            if (!store[symbol].Domain.Holds(key))
                throw new DiagnosticException(store[symbol].Domain.Explain(key, default, isSubscript: false).Error);
            object[] values = store[symbol] switch
            {
                ParameterState parameter when parameter.At(key, default) is var value =>
                [
                    symbol is ParameterSymbol { Type: ParameterType.Symbolic } ? store.Labels.Text((int)value) : value,
                ],
                var state => [((ResultState)state).Read(Suffix.L, key, default), ((ResultState)state).Marginals.At(key)],
            };
            return new ListingRow(store.Labels.Texts(key), values);
        });

    public double LevelOn(Problems.Curve curve, double x) => CurveCompiler.LevelOn(curve, x, store);

    T Read<T>(Func<T> read)
    {
        lock (gate)
        {
            try
            {
                return read();
            }
            catch (DiagnosticException error)
            {
                throw new KeyNotFoundException(error.Diagnostic.FullMessage, error);
            }
        }
    }
}
