using ModelLang.Text;
using static ModelLang.Diagnostics.Message;

namespace ModelLang.Diagnostics;

/// <summary>Messages about CSV files and workbooks. Those without a span are about a cell, and the sheet gives them their place.</summary>
static class TableMessages
{
    const int MostListed = 12;
    const int LongestQuote = 60;

    public static Diagnostic BadClause(Span at, string clause, string written, string example) =>
        Error(500, at, $"{Quote(written)} is not a valid {clause}.", $"Write, for example, {clause} {example}.");

    public static Diagnostic ClauseDoesNotApply(Span at, string clause, string to) =>
        Error(501, at, $"The clause '{clause}' does not apply to {to}.", "Remove it.");

    public static Diagnostic Empty(Span at, string what) =>
        Error(502, at, $"There is no data in {what}.", "Check the file, the sheet and the range.");

    public static Diagnostic NoSuchSheet(Span at, string path, string sheet, IReadOnlyList<string> sheets) =>
        Error(503, at, $"'{path}' has no sheet {Quote(sheet)}.", DidYouMean(sheet, sheets) ?? $"Its sheets are {List(sheets)}.");

    public static Diagnostic WhichSheet(Span at, string path, IReadOnlyList<string> sheets) =>
        Warning(504, at, $"'{path}' has the sheets {List(sheets)}; the first was read.", $"Add sheet \"{sheets[0]}\" to confirm it.");

    public static Diagnostic DamagedWorkbook(Span at, string path) =>
        Error(505, at, $"'{path}' is damaged, or is not an xlsx or xls workbook.",
            "Open it in a spreadsheet program and save it as xlsx or CSV.");

    public static Diagnostic LockedWorkbook(Span at, string path) =>
        Error(506, at, $"'{path}' has a password.", "Save it with no password.");

    public static Diagnostic WorkbookTooLarge(Span at, string path, long limit) =>
        Error(
            507,
            at,
            $"'{path}' unpacks to more than the limit of {Count(limit, "byte")} for a workbook.",
            "Delete unused rows and columns, save the sheet as CSV, or raise it with --limit workbook=N."
        );

    public static Diagnostic TooManyEntries(Span at, string path, long limit) =>
        Error(
            508,
            at,
            $"'{path}' holds more than the limit of {Count(limit, "element")} for one symbol.",
            "Raise it with --limit elements=N."
        );

    public static Diagnostic DoubtfulEncoding(Span at, string path, string encoding) =>
        Warning(
            509,
            at,
            $"'{path}' is not valid UTF-8, and was read as {encoding}, which may garble its labels.",
            "Save it as UTF-8, or name its code page, as in encoding \"windows-1250\"."
        );

    public static Diagnostic NoSuchColumn(Span at, string what, string column, IReadOnlyList<string> headers) =>
        Error(
            510,
            at,
            $"There is no column {Quote(column)} in {what}.",
            DidYouMean(column, headers) ?? $"Its columns are {List(headers)}."
        );

    public static Diagnostic WhichColumn(Span at, string what, string symbol, IReadOnlyList<string> headers) =>
        Error(
            511,
            at,
            $"Several columns of {what} could hold {symbol}: {List(headers)}.",
            $"Choose one, as in column \"{headers[^1]}\", or declare a table to read them all."
        );

    public static Diagnostic TooFewColumns(Span at, string what, string symbol, int needed, int found) =>
        Error(
            512,
            at,
            $"{symbol} needs {Count(needed, "column")}, but {what} has {found}.",
            found == 1 ? "If its cells are separated in an unusual way, say how, as in delimiter \" \"." : "Check the domain."
        );

    public static Diagnostic WrongKeyCount(Span at, string symbol, int needed, int named) =>
        Error(
            513,
            at,
            $"{symbol} needs {Count(needed, "key column")}, but 'keys' names {named}.",
            "Name one column for each index of a row."
        );

    public static Diagnostic RepeatedHeader(string header) =>
        Error(514, default, $"a second column is headed {Quote(header)}.", "Rename or remove one of them.");

    public static Diagnostic HeaderIsNumber(string header, string clause) =>
        Error(
            515,
            default,
            $"the header {Quote(header)} is a number, so this row may be data.",
            $"Add 'no header' if it is, or {clause} \"{header}\" if it is not."
        );

    public static Diagnostic HeaderLooksLikeData(string header) =>
        Warning(
            516,
            default,
            $"{Quote(header)} was taken as a header, but it looks like data.",
            $"Add 'no header' if it is, or keys \"{header}\" if it is not."
        );

    public static Diagnostic HeaderMayBeTitle(string header, string next) =>
        Warning(
            517,
            default,
            $"{Quote(header)} was taken as the header, and {Quote(next)} as data.",
            $"Name the header to be sure: keys \"{next}\" or keys \"{header}\"."
        );

    public static Diagnostic ShortRow(int found, int expected) =>
        Error(
            520,
            default,
            $"this row has {Count(found, "cell")}, but the table has {expected}.",
            "Give every row all its cells, even empty ones, or leave the row out with a range."
        );

    public static Diagnostic StrayCell(string text, bool commas) =>
        Error(
            521,
            default,
            $"{Quote(text)} is outside the table's columns.",
            commas
                ? "Put a label or number that contains a comma in quotes, or give the column a header."
                : "Give the column a header, or leave it out with a range."
        );

    public static Diagnostic BadQuotes() =>
        Error(522, default, "the quotes in this row do not pair up.", "Put the whole cell in quotes, and double each quote inside it.");

    public static Diagnostic EmptyKey() =>
        Error(523, default, "this cell needs a label.", "Fill it in, or leave the row out with a range.");

    public static Diagnostic NotANumber(string text, string symbol) =>
        Error(
            524,
            default,
            $"{Quote(text)} is not a number, which {symbol} needs.",
            "Write a number, or leave the cell empty for a missing entry."
        );

    public static Diagnostic AmbiguousNumber(string text, char mark) =>
        Error(525, default, $"{Quote(text)} could be a fraction or a number in the thousands.", DecimalRemedy(mark));

    public static Diagnostic AssumedPoint(string text) =>
        Warning(526, default, $"{Quote(text)} was read as a fraction, but could be a number in the thousands.", DecimalRemedy('.'));

    public static Diagnostic OtherDecimalMark(string text, char mark, string? settledBy) =>
        Error(
            527,
            default,
            $"{Quote(text)} does not fit the decimal mark '{mark}' of "
                + (settledBy is null ? "the 'decimal' clause." : $"{Quote(settledBy)} in the same file."),
            "Write all numbers with the same decimal mark."
        );

    public static Diagnostic ErrorCell(string error) =>
        Error(528, default, $"the cell holds the error {error}.", "Mend its formula, or leave the cell empty for a missing entry.");

    public static Diagnostic Uncalculated() =>
        Error(529, default, "the formula has no stored value.", "Open the workbook in a spreadsheet program and save it again.");

    public static Diagnostic LikelySlip(string symbol, long others) =>
        Warning(
            530,
            default,
            $"this cell is empty{(others > 0 ? $", like {Count(others, "other")}" : "")}, so {symbol} has no entry for it.",
            "If that is meant, write 0 or the default value."
        );

    public static Diagnostic LikelyTotal(string label, string symbol) =>
        Warning(
            531,
            default,
            $"{Quote(label)} looks like a total, but was read as data of {symbol}.",
            "Say where the data ends with a range."
        );

    public static Diagnostic MergedValue(string area, string symbol, bool isRepeated) =>
        Warning(532, default,
            $"the cells {area} are merged, and {symbol} takes their value "
            + $"{(isRepeated ? "once for each row" : "only for the first column")}.",
            "Unmerge them, and give each entry its own number.");

    public static Diagnostic NoSuchRange(Span at, string path, string range, IReadOnlyList<string> names) =>
        Error(533, at, $"{Quote(range)} is not a valid range, and '{path}' has no range or table of that name.",
            DidYouMean(range, names) ?? (names.Count > 0 ? $"Its names are {List(names)}." : "Write, for example, range \"B2:F9\"."));

    public static Diagnostic NotOneRange(Span at, string path, string name) =>
        Error(534, at, $"In '{path}', the name {Quote(name)} does not stand for one rectangle of cells.",
            "Give the cells, as in \"Sheet1!B2:F9\".");

    public static Diagnostic WrongBlock(Span at, string symbol, int arity, int stated) =>
        Error(535, at, $"{symbol} has {Count(arity, "index", "indices")}, but its block has {stated} down and across together.");

    public static Diagnostic BlockTooSmall(Span at, string what, int down) =>
        Error(536, at, $"The range in {what} does not give the {Count(down, "column")} of labels that run down it.");

    public static Diagnostic NothingInBlock(Span at, string what, string range, string symbol) =>
        Warning(537, at, $"There is nothing for {symbol} at {range} in {what}.", "Check the range, and which labels run down and across.");

    public static Diagnostic UnlabelledValue(string symbol) =>
        Warning(538, default, $"this number has no label beside it, so {symbol} leaves it out.",
            "Label its row, or end the range above it.");

    public static Diagnostic WrongCellCount(Span at, string what, string range, long cells, string symbol, int entries) =>
        Error(539, at, $"{range} in {what} has {Count(cells, "cell")}, but {symbol} has {Count(entries, "entry", "entries")}.",
            "The range needs one cell for each entry, and no labels.");

    public static Diagnostic UnevenMembers(Span at, string set, int arity) =>
        Error(542, at, $"Each member of {set} takes {arity} labels, and the range ends in the middle of one.");

    public static Diagnostic NoSuchIndex(Span at, int index, int arity) =>
        Error(543, at, $"The data has {Count(arity, "index", "indices")}, so there is no index {index}.");

    public static Diagnostic AllFiltered(Span at, string symbol, string path, string first) =>
        Warning(544, at, $"Every entry that '{path}' has for {symbol} is outside its domain, so none was read. The first is {first}.",
            "Give the domain's sets their members first, and check the order of the indices.");

    public static Diagnostic WrittenBeside(Span at, string path, string reason, string beside) =>
        Warning(545, at, $"'{path}' is left as it was here, since {reason}. The values are written to '{beside}' instead.");

    public static Diagnostic DoesNotFit(Span at, string range, long rows, long columns) =>
        Error(546, at, $"{Count(rows, "row")} of {Count(columns, "cell")} do not fit the range {range}.",
            "Enlarge the range, or give only its top left cell.");

    public static Diagnostic OneTableOnly(Span at) =>
        Error(547, at, "A CSV file, a sheet or a range takes one symbol.", "Save each on its own, or as columns with each(...) save.");

    public static Diagnostic UnknownFormat(Span at, string path) =>
        Error(548, at, $"The name '{path}' does not say what to write.", "End it in .gdx, .xlsx or .csv.");

    public static Diagnostic NotInPlace(Span at, string entry, string what) =>
        Warning(549, at, $"There are no labels for {entry} in {what}, so it is not written.", "Add its row or column.");

    public static Diagnostic TooManyRows(string path, string table, int limit) =>
        Error(
            540,
            default,
            $"Cannot write '{path}': {table} has more than the {Count(limit, "row")} that a sheet can hold.",
            "Name a folder instead, to get CSV files."
        );

    public static Diagnostic NotAFolder(string path) =>
        Error(
            541,
            default,
            $"Cannot write '{path}': a file is in the way of that folder.",
            "Name a folder for CSV files, or a workbook ending in .xlsx."
        );

    static string DecimalRemedy(char mark) =>
        $"Add decimal \"{mark}\" if '{mark}' is the decimal mark, or decimal \"{(mark == '.' ? ',' : '.')}\" if it separates thousands.";

    static string Quote(string text) => $"'{(text.Length > LongestQuote ? text[..LongestQuote] + "..." : text).ReplaceLineEndings(" ")}'";

    public static string List(IReadOnlyList<string> names) =>
        string.Join(", ", names.Take(MostListed).Select(Quote)) + (names.Count > MostListed ? ", ..." : "");
}
