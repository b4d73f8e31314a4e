using System.Globalization;
using ModelLang.Text;
using static ModelLang.Diagnostics.Message;

namespace ModelLang.Diagnostics;

/// <summary>Messages about text that the grammar of <c>.mdl</c> and GAMS cannot read.</summary>
static class SyntaxMessages
{
    public static Diagnostic Expected(Span at, string wanted, string found, string? hint = null) =>
        Error(100, at, $"Expected {wanted}, but found {found}.", hint);

    public static Diagnostic MissingSemicolon(Span at) => Error(101, at, "This statement has no ';' at its end.", "Add ';' here.");

    public static Diagnostic MissingOperator(Span at, string found) =>
        Error(102, at, $"Expected an operator or a separator before {found}.",
            "Write a product as 2 * x, and put ',' between the items of a list.");

    public static Diagnostic UnclosedBracket(Span at, Span open, string closer, string found)
    {
        var (_, line, column) = open.Locate();
        string place = string.Create(CultureInfo.InvariantCulture, $"line {line}, column {column}");
        return Error(103, at, $"Expected '{closer}', but found {found}.", $"The '{open.Text}' at {place} is still open.");
    }

    public static Diagnostic UnopenedBracket(Span at) =>
        Error(104, at, $"This '{at.Text}' closes nothing.", "Remove it, or add its opening bracket.");

    public static Diagnostic UnclosedText(Span at) => Error(105, at, "This text has no closing quote.", "Close it on the same line.");

    public static Diagnostic StrayCharacter(Span at, char c) =>
        Error(106, at, $"The character {Shown(c)} has no meaning here.", c switch
        {
            '^' => "Write a power as a ** b.",
            '#' or '!' => "Comments start with //.",
            '%' => "Write a remainder as mod(a, b).",
            '&' => "Write 'and'.",
            '\u2211' => "Write a sum as sum(i in s, body).",
            _ => "Remove it, or put the label or text that holds it in quotes.",
        });

    public static Diagnostic NumberTooLarge(Span at) =>
        Error(107, at, "This number is too large.", "The largest is about 1.8e308; inf is infinity.");

    public static Diagnostic TooDeep(Span at, int limit) =>
        Error(108, at, $"Brackets and blocks are nested too deeply: the nesting limit is {Count(limit, "level")}.",
            "Close some brackets, or give parts of the expression names of their own.");

    public static Diagnostic IncludesItself(Span at, string path) => Error(109, at, $"'{path}' includes itself.", "Remove this include.");

    public static Diagnostic IncludesTooDeep(Span at, int limit) =>
        Error(110, at, $"Includes are nested too deeply: the include limit is {Count(limit, "level")}.", "Does a file include itself?");

    public static Diagnostic TooManyIncludes(Span at, int limit) =>
        Error(111, at, $"The program includes more than the limit of {Count(limit, "file")}.", "Include each file once.");

    public static Diagnostic ReservedName(Span at) =>
        Error(112, at, $"'{at.Text}' is a reserved word, so it cannot name a symbol.", $"Choose another name, such as '{at.Text}_'.");

    public static Diagnostic UnknownStatement(Span at, IEnumerable<string> keywords) =>
        Error(113, at, $"'{at.Text}' does not start a statement.", at.Text.ToLowerInvariant() switch
        {
            "var" => "Write 'variable'.",
            "param" => "Write 'parameter'.",
            "subject" or "constraint" or "constraints" => "Write a constraint as: equation name(i in s).. body;",
            "min" or "max" => "Write an objective as: minimize name.. expression;",
            "print" => "Write 'display' or 'printf'.",
            _ => DidYouMean(at.Text, keywords) ?? "A statement starts with a keyword, or is an assignment such as p(i) = 1;",
        });

    public static Diagnostic ForeignComment(Span at) =>
        Error(114, at, $"A statement cannot start with '{at.Text}'.",
            "Comments start with //. For a GAMS listing, use the extension .gms.");

    public static Diagnostic UnquotedDescription(Span at, string name) =>
        Error(115, at, $"Expected ',' or ';' after the declaration of {name}, but found '{at.Text}'.",
            "Put a description in quotes, and ',' between two names.");

    public static Diagnostic RepeatedClause(Span at, string name, string clause) =>
        Error(116, at, $"{name} already has {clause}.", "Keep one of the two.");

    public static Diagnostic StrictBound(Span at) => Error(117, at, $"A variable's bound cannot use '{at.Text}'.", "Write >= or <=.");

    public static Diagnostic ReductionWithoutBody(Span at, string word) =>
        Error(118, at, $"'{word}' needs indices and then a body.", $"Write {word}(i in s, body).");

    public static Diagnostic MisplacedWhere(Span at) =>
        Error(119, at, "'where' belongs after an index.", "Write sum(i in s where condition, body), or term$(condition).");

    public static Diagnostic ObjectiveWithoutName(Span at, string keyword) =>
        Error(120, at, "An objective needs a name, then '..', then its expression.", $"Write: {keyword} total.. expression;");

    public static Diagnostic NotAnAssignment(Span at, string found) =>
        Error(121, at, $"Expected '=' or '..', but found {found}.",
            "Write an assignment as p(i) = value; and a constraint as: equation name.. body;");

    public static Diagnostic UnknownModelType(Span at) =>
        Error(122, at, $"'{at.Text}' is not a kind of model that ModelLang solves.",
            "Write lp, mip or rmip, or nlp, minlp or rminlp, or leave out 'using'.");

    public static Diagnostic UnclosedList(Span at) => Error(130, at, "This data list is not closed.", "End it with '/'.");

    public static Diagnostic ExpectedLabel(Span at, string found) =>
        Error(131, at, $"Expected a label, but found {found}.",
            "A label with other characters than letters, digits, '_', '+' and '-' needs quotes.");

    public static Diagnostic ExpectedValue(Span at, string found) =>
        Error(132, at, $"Expected a number, but found {found}.",
            "Data holds plain numbers such as 1250.5, and a label with a space needs quotes. To compute a value, use '='.");

    public static Diagnostic EntryWithoutValue(Span at) =>
        Error(133, at, $"The entry '{at.Text}' has no value.",
            "Write each entry as a label and a number with a decimal point: / a 1.5, b 2 /.");

    public static Diagnostic ExpectedNextEntry(Span at, string found) =>
        Error(134, at, $"Expected ',' or '/' after the entry, but found {found}.",
            "A description, or a label with a space or a symbol, needs quotes.");

    public static Diagnostic RangeInList(Span at) => Error(135, at, "A data list cannot hold '..'.", "Write / 1*10 /, or set s = 1..10;");

    public static Diagnostic BadRange(Span at) =>
        Error(136, at, $"'{at.Text}' is not a range of labels.", "The two ends may differ only in one number or one letter, as in t1*t12.");

    public static Diagnostic TooManyLabels(Span at, long limit) =>
        Error(137, at, $"This stands for more than the limit of {Count(limit, "element")}.", "Check the ends of the range.");

    public static Diagnostic CellUnderNoColumn(Span at) =>
        Error(140, at, $"'{at.Text}' is not under any column's label.",
            "Line it up with its column. A tab moves to the next multiple of 8.");

    public static Diagnostic CellUnderTwoColumns(Span at, string left, string right) =>
        Error(141, at, $"'{at.Text}' is under both '{left}' and '{right}'.", "Line it up with one column.");

    public static Diagnostic TwoCellsInColumn(Span at, string column) =>
        Error(142, at, $"This row has two values under '{column}'.", "Line each value up with its own column.");

    public static Diagnostic RaggedRow(Span at, int cells, int wanted) =>
        Error(143, at, $"This row has {Count(cells, "cell")}, but the header has {Count(wanted, "cell")}.",
            "Give every row the same cells; one may be blank.");

    public static Diagnostic UnevenHeads(Span at, int labels, int wanted) =>
        Error(144, at, $"'{at.Text}' has {Count(labels, "label")}, but the heads before it have {Count(wanted, "label")}.",
            "A dot separates labels: put a label that holds one in quotes.");

    public static Diagnostic TableWithoutColumns(Span at) =>
        Error(145, at, "This table has no column labels.", "Put them on a line of their own, above the rows.");

    public static Diagnostic SetInTableHead(Span at) =>
        Error(146, at, "A table's head cannot take its labels from a set.", "List the labels.");

    /// <summary>How a message names the text that stood where something else was wanted.</summary>
    public static string Found(string text) => text switch
    {
        "" => "the end of the file",
        "\n" => "the end of the line",
        [var only] => Shown(only),
        { Length: > 40 } => $"'{text[..40]}...'",
        _ => $"'{text}'",
    };

    static string Shown(char c) =>
        char.IsControl(c) || char.IsSurrogate(c) || char.GetUnicodeCategory(c) == UnicodeCategory.Format
            ? string.Create(CultureInfo.InvariantCulture, $"U+{(int)c:X4}")
            : $"'{c}'";
}
