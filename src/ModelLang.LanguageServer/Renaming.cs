using System.Text;
using ModelLang.Binding;
using ModelLang.Syntax;
using StreamJsonRpc;

namespace ModelLang.LanguageServer;

/// <summary>
/// Renames a symbol, an index or a label in every program of the folder that shares it. Data files are matched by name, so the
/// programs are loaded before and after, and a change that would alter one is refused.
/// </summary>
sealed class Renaming(Mention target, string name, CancellationToken cancellation)
{
    const int RequestFailed = -32803;

    public static WorkspaceEdit At(Caret caret, string newName, CancellationToken cancellation)
    {
        if (caret.Reading.Dialect != Dialect.Mdl)
            throw Refusal("Only names in .mdl files can be renamed.");
        if (caret.Mention is not { Kind: not MentionKind.BuiltIn } mention)
            throw Refusal("There is no symbol, index or label here.");
        newName = mention.Kind == MentionKind.Label ? newName.Trim('"', '\'') : newName;
        if (mention.Kind == MentionKind.Label ? newName.Length == 0 : MdlWords.NeedsRenaming(newName))
            throw Refusal($"'{newName}' cannot be a name.");
        return new Renaming(mention, newName, cancellation).Edit(caret.Reading);
    }

    static LocalRpcException Refusal(string reason) => new(reason) { ErrorCode = RequestFailed };

    static string PathOf(Mention mention) => Path.GetFullPath(mention.At.Source!.Path);

    WorkspaceEdit Edit(Reading own)
    {
        var documents = own.Documents;
        List<Reading> readings = [own];
        var uses = own.Uses(target);
        for (int done = 0; target.Kind != MentionKind.Index && done < readings.Count; done++)
        {
            var sharing = readings[done].Uses(target).Select(PathOf).Distinct().SelectMany(documents.ProgramsOf).ToList();
            foreach (string[] paths in sharing.Where(paths => !readings.Exists(reading => reading.Paths.SequenceEqual(paths))))
            {
                readings.Add(Reading.Of(documents, paths, cancellation));
                uses.AddRange(readings[^1].Uses(target));
            }
        }

        var files = uses.DistinctBy(use => (PathOf(use), use.At.Start)).GroupBy(PathOf).ToList();
        var renamed = files.Aggregate(documents, (before, file) => before.With(documents.UriOf(file.Key), Applied(file)));
        foreach (var reading in readings)
            Verify(reading, Reading.Of(renamed, reading.Paths, cancellation));
        return new(files.ToDictionary(
            file => documents.UriOf(file.Key), file => file.Select(use => new TextEdit(Range.Of(use.At), Spelling(use))).ToArray()));
    }

    string Spelling(Mention use) =>
        use.Kind == MentionKind.Label && (Characters.IsQuote(use.At.Text[0]) || !MdlWords.IsPlainLabel(name)) ? Escapes.Quote(name) : name;

    string Applied(IEnumerable<Mention> uses)
    {
        var text = new StringBuilder(uses.First().At.Source!.Content);
        foreach (var use in uses.OrderByDescending(use => use.At.Start))
            text.Remove(use.At.Start, use.At.Length).Insert(use.At.Start, Spelling(use));
        return text.ToString();
    }

    void Verify(Reading before, Reading after)
    {
        string program = Path.GetFileName(before.Paths[0]);
        if (before.Statements.Any(statement => SyntaxTree.Statements([statement]).Any(inner => inner is BadStatement)))
            throw Refusal($"{program} has a statement that cannot be read, so some uses might be missed. Mend it first.");

        // Each name must still refer to what it did: one that is caught by another changes its kind, or finds an earlier declaration.
        if (!before.Mentions.Select(Role).SequenceEqual(after.Mentions.Select(Role)) || IsTakenLabel(before))
            throw Refusal($"'{name}' is already in use in {program}.");
        var (old, now) = (Facts.Of(before, cancellation), Facts.Of(after, cancellation));
        if (Errors(now) > Errors(old) || !old.Equations.Values.SequenceEqual(now.Equations.Values)
            || !HaveOneMatrix(old.Problem, now.Problem)
            || !Contents(old, target.Kind == MentionKind.Label).SequenceEqual(Contents(now, false), StringComparer.OrdinalIgnoreCase))
        {
            throw Refusal($"That would change the data of {program}, which relies on '{target.Name}' elsewhere, as in a data file. "
                + "A column can be named with 'column' or 'keys'.");
        }

        static (MentionKind, bool) Role(Mention mention) => (mention.Kind, mention.Declares);
        static int Errors(Facts facts) => facts.Diagnostics.Count(found => found.Severity == Severity.Error);
    }

    /// <summary>Names aside. A label that an equation writes as a number is no mention, and its loss may show only here.</summary>
    static bool HaveOneMatrix(Problems.Problem? old, Problems.Problem? now) => old is null || now is null
        ? old == now
        : old.ObjectiveConstant.Equals(now.ObjectiveConstant) && old.Cost.Span.SequenceEqual(now.Cost.Span)
            && old.ColumnLower.Span.SequenceEqual(now.ColumnLower.Span) && old.ColumnUpper.Span.SequenceEqual(now.ColumnUpper.Span)
            && old.RowLower.Span.SequenceEqual(now.RowLower.Span) && old.RowUpper.Span.SequenceEqual(now.RowUpper.Span)
            && old.TermColumns.Span.SequenceEqual(now.TermColumns.Span) && old.TermValues.Span.SequenceEqual(now.TermValues.Span);

    bool IsTakenLabel(Reading reading) =>
        target.Kind == MentionKind.Label && !target.IsSameAs(target with { Name = name })
            && reading.Uses(target with { Name = name }).Count > 0;

    /// <summary>Every label and value of every set and parameter, in order.</summary>
    IEnumerable<string> Contents(Facts facts, bool renamesLabel) =>
        from symbol in facts.Reading.Job.Program.Symbols
        where symbol is SetSymbol or ParameterSymbol
        from row in facts.Entries(symbol.Name)?.Rows ?? []
        from cell in row.Index.Concat(row.Values.Select(value => FormattableString.Invariant($"{value}")))
        select renamesLabel && cell.Equals(target.Name, StringComparison.OrdinalIgnoreCase) ? name : cell;
}
