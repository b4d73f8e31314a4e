using System.Collections.Immutable;
using ModelLang.Binding;
using ModelLang.Diagnostics;
using ModelLang.Syntax;

namespace ModelLang.Execution;

/// <summary>Turns what a host program or <c>--set</c> supplies into data, as if the model had written it.</summary>
static class HostData
{
    /// <summary>How many labels each entry of a symbol's data has.</summary>
    public static int ArityOf(Symbol symbol) => symbol.Arity + (symbol is SetSymbol { IsFamily: true } family ? family.MemberArity : 0);

    /// <summary>The value of a member is null, and that of a symbolic parameter a string.</summary>
    public static DataRows Rows(Symbol symbol, IEnumerable<(object? Key, object? Value)> entries, Func<object?, string[]> labelsOf)
    {
        int arity = ArityOf(symbol);
        var (labels, values, texts) = (
            ImmutableArray.CreateBuilder<DataLabel>(),
            ImmutableArray.CreateBuilder<double>(),
            ImmutableArray.CreateBuilder<string?>()
        );
        foreach (var (key, value) in entries)
        {
            string[] written = labelsOf(key);
            if (written.Length != arity)
                throw Data.Host.KeyLabels.WrongArity(symbol.Name, arity, written);
            labels.AddRange(Array.ConvertAll(written, label => new DataLabel(label, 0)));
            if (value is string text)
                texts.Add(text);
            else if (value is double number)
                values.Add(number);
        }
        return new DataRows(arity, labels.DrainToImmutable(), values.DrainToImmutable(), texts.DrainToImmutable(), default);
    }

    public static ImmutableDictionary<Symbol, DataRows> Settings(
        BoundProgram program,
        IEnumerable<KeyValuePair<string, string>> settings,
        DiagnosticBag diagnostics
    )
    {
        var supplied = ImmutableDictionary<Symbol, DataRows>.Empty;
        var scalars = program.Symbols.OfType<ParameterSymbol>().Where(symbol => symbol.Arity == 0);
        foreach (var (name, text) in settings)
        {
            var scalar = scalars.FirstOrDefault(symbol => symbol.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
            object? value = scalar?.Type == ParameterType.Symbolic ? text : Number(text);
            if (scalar is null || value is null)
            {
                if (scalar is not null || !diagnostics.HasErrors)
                    diagnostics.Add(
                        scalar is null
                            ? RunMessages.UnknownSetting(name, scalars.Select(symbol => symbol.Name))
                            : RunMessages.SettingNotANumber(scalar.Span, name, text)
                    );
                continue;
            }
            supplied = supplied.SetItem(
                scalar,
                new DataRows(0, [], value is double number ? [number] : [], value is string label ? [label] : [], default)
            );
            if (
                program.Statements.OfType<Assign>().FirstOrDefault(assign => assign.Symbol == scalar) is { Value: Constant } overwrite
                && program
                    .Statements.TakeWhile(statement => !ReferenceEquals(statement, overwrite))
                    .All(statement => statement is not (Solve or Repetition))
            )
                diagnostics.Add(RunMessages.SettingOverwritten(overwrite.Span, scalar.Name));
        }
        return supplied;
    }

    public static double? Number(string text) =>
        text.Trim().ToUpperInvariant() switch
        {
            "INF" or "+INF" => double.PositiveInfinity,
            "-INF" => double.NegativeInfinity,
            "YES" or "TRUE" => 1,
            "NO" or "FALSE" => 0,
            var written => Data.LabelPool.Spelt(written) is var number && !double.IsNaN(number) ? number : null,
        };
}
