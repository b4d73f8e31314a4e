using System.Text.RegularExpressions;
using ModelLang.Dialects.Porting;
using ModelLang.Text;

namespace ModelLang.Dialects.Ampl;

/// <summary>
/// Finds the files that <c>data (expression)</c> and its kin may name. A name that the text settles gives one file. Any other, such as
/// <c>("week" &amp; k &amp; ".dat")</c> in a loop, gives every file that fits its fixed parts, and the run chooses among them.
/// </summary>
sealed class ComputedFiles(ParseContext context)
{
    /// <summary>Stands for a part of a name that is not known before the run.</summary>
    const char Unknown = '\0';

    readonly Dictionary<string, string> scalars = [];

    /// <summary>Follows the values of scalars through the text. One that a block or data may have changed is no longer known.</summary>
    public void Note(Command command, bool inBlock)
    {
        if (command is Declare { Kind: SymbolKind.Parameter, Domain: null } scalar && scalar.Values(":=", "=", "default") is [var value])
            scalars[scalar.Name.Text] = context.Settings.GetValueOrDefault(scalar.Name.Text) ?? Pattern(value);
        else if (command is ListCommand { Keyword: "let", Items: [NameTerm { IsBare: true } target], Value: { } given } && !inBlock)
            scalars[target.Name.Text] = Pattern(given);
        else if (command is DataCommand { Keyword: "param" } data && new DataScanner(data.Text) is { IsLabel: true } words)
            NoteData(words, inBlock);
        foreach (var inner in command.Walk().Where(inner => inner != command || inBlock).OfType<ListCommand>()
            .Where(inner => inner.Keyword == "let"))
            scalars.Remove((inner.Items.FirstOrDefault() as NameTerm)?.Name.Text ?? "");
    }

    /// <summary>The name, if the text settles it.</summary>
    public string? Settled(Term name) => Pattern(name) is var pattern && !pattern.Contains(Unknown) ? pattern : null;

    public IEnumerable<string> Candidates(Term name, bool isData, Span main)
    {
        string pattern = Pattern(name).Replace('\\', '/');
        string folder = pattern[..(pattern.LastIndexOf('/') + 1)];
        if (folder.Contains(Unknown))
            return [];
        string ending = pattern.EndsWith(Unknown) ? (isData ? @"\.dat" : @"\.(mod|run|inc)") : "";
        var fits = new Regex($"^{string.Join(".*", pattern[folder.Length..].Split(Unknown).Select(Regex.Escape))}{ending}$",
            RegexOptions.NonBacktracking);
        return context.Files.NamesIn(folder, main).Where(file => fits.IsMatch(file)).Select(file => folder + file);
    }

    void NoteData(DataScanner words, bool inBlock)
    {
        string name = words.Spelling.ToString();
        scalars.Remove(name);
        if (inBlock || !words.Next().TakeAssignment() || !words.IsLabel)
            return;
        string value = words.IsQuoted ? AmplScanner.Unquote(words.Spelling) : words.Spelling.ToString();
        if (words.Next().AtEnd)
            scalars[name] = context.Settings.GetValueOrDefault(name) ?? value;
    }

    string Pattern(Term term) => term switch
    {
        TextTerm text => text.Value,
        NumberTerm number => Numbers.Exact(number.Value),
        InfixTerm { Operators: ["&", ..] } joined => string.Concat(joined.Operands.Select(Pattern)),
        CallTerm { Function: "sprintf", Arguments: [TextTerm format, ..] } =>
            string.Concat(format.Value.Split('%')
                .Select((part, place) => place == 0 ? part : Unknown + string.Concat(part.SkipWhile(c => !char.IsLetter(c)).Skip(1)))),
        NameTerm { IsBare: true } name when scalars.TryGetValue(name.Name.Text, out string? value) => value,
        _ => Unknown.ToString(),
    };
}
