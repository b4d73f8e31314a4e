using System.Collections.Immutable;
using System.Globalization;
using System.Runtime.CompilerServices;
using ModelLang.Binding;
using ModelLang.Diagnostics;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Execution;

/// <summary>Turns what a host program or <c>--set</c> supplies into data, as if the model had written it.</summary>
static class HostData
{
    /// <summary>The labels in a string, a number, a date, an enumeration's member, or tuples and arrays of these.</summary>
    public static string[] Labels(object? key) =>
        key switch
        {
            string text => [System.Text.Ascii.IsValid(text) ? text : text.Normalize()],
            ITuple tuple => [.. Enumerable.Range(0, tuple.Length).SelectMany(position => Labels(tuple[position]))],
            System.Collections.IEnumerable parts => [.. parts.Cast<object?>().SelectMany(Labels)],
            double or float or decimal =>
            [
                Numbers.Exact(double.Parse(Convert.ToString(key, CultureInfo.InvariantCulture)!, CultureInfo.InvariantCulture)),
            ],
            DateOnly date => [date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)],
            DateTime time => [time.ToString(time.TimeOfDay == default ? "yyyy-MM-dd" : "s", CultureInfo.InvariantCulture)],
            _ => [Convert.ToString(key ?? throw new ArgumentException("A label cannot be null."), CultureInfo.InvariantCulture) ?? ""],
        };

    /// <summary>The value of a member is null, and that of a symbolic parameter a string.</summary>
    public static DataRows Rows(Symbol symbol, IEnumerable<(object? Key, object? Value)> entries)
    {
        int arity = symbol.Arity + (symbol is SetSymbol { IsFamily: true } family ? family.MemberArity : 0);
        var (labels, values, texts) = (
            ImmutableArray.CreateBuilder<DataLabel>(),
            ImmutableArray.CreateBuilder<double>(),
            ImmutableArray.CreateBuilder<string?>()
        );
        foreach (var (key, value) in entries)
        {
            string[] written = Labels(key);
            if (written.Length != arity)
                throw new ArgumentException(
                    $"{symbol.Name} takes {Message.Count(arity, "label")} in each entry, but ({string.Join(", ", written)}) has {written.Length}."
                );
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

    static double? Number(string text) =>
        text.Trim().ToUpperInvariant() switch
        {
            "INF" or "+INF" => double.PositiveInfinity,
            "-INF" => double.NegativeInfinity,
            "YES" or "TRUE" => 1,
            "NO" or "FALSE" => 0,
            var written => Data.LabelPool.Spelt(written) is var number && !double.IsNaN(number) ? number : null,
        };
}
