using System.Collections.Immutable;
using ModelLang.Binding;
using ModelLang.Data.Host;
using ModelLang.Diagnostics;
using ModelLang.Syntax;

namespace ModelLang.Execution;

/// <summary>
/// Chooses the labels of the records and unions that a host supplies as keys. Version 1 labelled them as they print, and a program
/// that worked so keeps its results and exports. Any other gets plain labels, which match those of the model's text.
/// </summary>
sealed record HostLabelling
{
    /// <summary>The plain form of the data of each symbol that has two forms.</summary>
    ImmutableDictionary<Symbol, DataRows> Plain { get; init; } = ImmutableDictionary<Symbol, DataRows>.Empty;

    /// <summary>Printed labels are not to be tried.</summary>
    public bool IsPlain { get; init; }

    /// <summary>The job with these entries in place of a symbol's own data.</summary>
    public static Job Supply(Job job, Symbol symbol, IEnumerable<(object? Key, object? Value)> entries)
    {
        var (listed, arity) = (entries.ToList(), HostData.ArityOf(symbol));
        var labelling = job.Labelling with { Plain = job.Labelling.Plain.Remove(symbol) };
        if (!listed.Exists(entry => KeyLabels.IsStructured(entry.Key)))
            return With(HostData.Rows(symbol, listed, Printed), labelling);
        if (labelling.IsPlain || Printed(listed[0].Key).Length != arity)
            return With(HostData.Rows(symbol, listed, Fitting), labelling with { IsPlain = true });

        var printed = HostData.Rows(symbol, listed, Printed);
        bool hasPlainForm = listed.TrueForAll(entry => Fitting(entry.Key).Length == arity);
        var plain = hasPlainForm ? HostData.Rows(symbol, listed, Fitting) : printed;
        return With(
            printed,
            plain.Labels.SequenceEqual(printed.Labels) ? labelling : labelling with { Plain = labelling.Plain.Add(symbol, plain) }
        );

        string[] Fitting(object? key) => KeyLabels.Fitting(key, arity);

        Job With(DataRows rows, HostLabelling next) => job with { Supplied = job.Supplied.SetItem(symbol, rows), Labelling = next };
    }

    /// <summary>The job with the labels that it is to run with.</summary>
    /// <param name="job">A job with this labelling.</param>
    /// <param name="fails">Whether a job has errors up to its first solve.</param>
    public Job Settle(Job job, Func<Job, bool> fails)
    {
        if (Plain.IsEmpty)
            return job;
        var printed = job with { Labelling = new() };
        if (IsPlain || fails(printed))
            return printed with { Supplied = job.Supplied.SetItems(Plain) };
        var (symbol, plain) = Plain.MinBy(pair => pair.Key.Id);
        var (shown, meant) = job.Supplied[symbol].Labels.Zip(plain.Labels).First(pair => pair.First != pair.Second);
        return printed with { Known = [.. job.Known, HostMessages.PrintedLabels(symbol.Name, shown.Text, meant.Text)] };
    }

    static string[] Printed(object? key) => KeyLabels.Of(key, LabelStyle.Printed);
}
