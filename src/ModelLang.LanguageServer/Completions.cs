using System.Globalization;
using System.Text.RegularExpressions;
using ModelLang.Binding;
using ModelLang.Dialects.Core;
using ModelLang.Syntax;

namespace ModelLang.LanguageServer;

/// <summary>What may be typed at a place, and the subscripts of the symbol that it is in.</summary>
static partial class Completions
{
    const int MostLabels = 500;

    static IEnumerable<string> Words => Keywords.OfStatements.Union(
    [
        "if", "elseif", "else", "for", "until", "each", "break", "continue", "stop", "save", "from", "where", "in", "and", "or", "not",
        "implies", "union", "inter", "diff", "cross", "within", "default", "required", "minimizing", "maximizing", "yes", "no", "inf",
    ]);

    public static CompletionList At(Caret caret)
    {
        var around = caret.Survey();
        if (around.IsComment)
            return new([]);
        if (around.Quote < 0 && caret.Owner is { } owner)
            return new([.. SuffixesOf(caret.Reading.Find(owner))
                .Select(name => new CompletionItem(FunctionTable.Spelt(name), CompletionKind.Field))]);
        var labels = Labels(caret, around).Take(MostLabels + 1).ToList();
        return new([.. labels.Take(MostLabels), .. around.Quote < 0 ? Names(caret, around) : []], labels.Count > MostLabels);
    }

    public static SignatureHelp? Signature(Caret caret)
    {
        if (caret.Survey() is not { Callee: { Arity: > 0 } symbol } around)
            return null;
        string label = symbol.Name + "(";
        List<ParameterInformation> parameters = [];
        foreach (string set in Descriptions.DomainOf(symbol))
        {
            label += parameters.Count > 0 ? ", " : "";
            parameters.Add(new([label.Length, label.Length + set.Length]));
            label += set;
        }

        return new([new(label + ")", symbol.Description, [.. parameters])], around.Subscript);
    }

    static IEnumerable<string> SuffixesOf(Symbol? symbol) => symbol switch
    {
        VariableSymbol { IsDefined: true } => [nameof(Suffix.L)],
        VariableSymbol => Enum.GetNames<Suffix>().Except([nameof(Suffix.Dropped)]),
        EquationSymbol => Enum.GetNames<Suffix>().Except([nameof(Suffix.Fx), nameof(Suffix.Held), nameof(Suffix.Relaxed)]),
        ModelSymbol => Enum.GetNames<ModelAttribute>(),
        _ => [],
    };

    /// <summary>The members of the set at this subscript, in its order, that start with what has been typed.</summary>
    static IEnumerable<CompletionItem> Labels(Caret caret, Surroundings around)
    {
        if (around.Callee is not { } symbol || around.Subscript >= symbol.Arity
            || symbol.Domain!.SetAt(around.Subscript) is not { } set || caret.Facts?.Entries(set.Name) is not { } members)
            return [];
        bool isQuoted = around.Quote >= 0;
        int start = isQuoted ? around.Quote + 1 : caret.WordStart;
        string typed = caret.Source.Content[start..caret.Offset];
        string closing = isQuoted && !Characters.IsQuote(caret.Source.Content.ElementAtOrDefault(caret.Offset))
            ? caret.Source.Content[around.Quote].ToString()
            : "";
        var range = Range.Of(new(caret.Source, start, typed.Length));
        return members.Rows.Select(row => row.Index[0]).Where(label => label.StartsWith(typed, StringComparison.OrdinalIgnoreCase))
            .Select((label, place) => new CompletionItem(label, CompletionKind.EnumMember, set.Name,
                string.Create(CultureInfo.InvariantCulture, $"1{place:D4}"),
                new(range, isQuoted ? Escapes.Quote(label)[1..^1] + closing : Escapes.Quote(label))));
    }

    static IEnumerable<CompletionItem> Names(Caret caret, Surroundings around)
    {
        var indices = Binding().Matches(caret.Source.Content[around.Statement..caret.WordStart])
            .SelectMany(match => match.Groups["index"].Captures).Select(index => index.Value);
        var functions = FunctionTable.Names.Concat(Enum.GetValues<ReductionKind>().Select(MdlWords.Spelling));
        IEnumerable<CompletionItem> all =
        [
            .. caret.Reading.Symbols.Select(named =>
                new CompletionItem(named.Key, KindOf(named.Value), Descriptions.Summary(named.Value), "2" + named.Key)),
            .. indices.Select(name => new CompletionItem(name, CompletionKind.Variable, "index", "0" + name)),
            .. functions.Select(name => new CompletionItem(name, CompletionKind.Function, null, "3" + name)),
            .. Words.Select(word => new CompletionItem(word, CompletionKind.Keyword, null, "4" + word)),
        ];
        return all.Where(item => caret.Reading.Dialect == Dialect.Mdl || item.SortText![0] == '2').DistinctBy(item => item.Label);
    }

    static CompletionKind KindOf(Symbol symbol) => symbol switch
    {
        SetSymbol => CompletionKind.Enum,
        ParameterSymbol => CompletionKind.Property,
        VariableSymbol => CompletionKind.Variable,
        _ => CompletionKind.Module,
    };

    /// <summary><c>i in</c> or <c>(i, j) in</c>.</summary>
    [GeneratedRegex(@"(?:\b(?<index>\w+)|\((?:\s*(?<index>(?>\w+))\s*,?)+\))\s+in\b")]
    private static partial Regex Binding();
}
