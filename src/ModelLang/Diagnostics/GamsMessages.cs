using ModelLang.Text;
using static ModelLang.Diagnostics.Message;

namespace ModelLang.Diagnostics;

/// <summary>Messages about GAMS listings: dollar control, and what is refused or skipped.</summary>
static class GamsMessages
{

    public static Diagnostic UnknownDirective(Span at, string name, IEnumerable<string> known) =>
        Error(600, at, $"'${name}' is not a dollar control option that ModelLang knows.",
            DidYouMean(name, known) ?? "If the line continues a statement, indent it so that '$' is not in column 1.");

    public static Diagnostic DirectiveNeeds(Span at, string name, string wanted) => Error(601, at, $"${name} needs {wanted}.");

    public static Diagnostic NeverClosed(Span at, string opener, string closer) =>
        Error(602, at, $"This {opener} is never closed.", $"End it with {closer}.");

    public static Diagnostic NeverOpened(Span at, string closer, string opener) =>
        Error(603, at, $"This ${closer} has no ${opener} before it.", $"Remove it, or add the ${opener}.");

    public static Diagnostic UnknownJump(Span at, string label) =>
        Error(604, at, $"This file has no '$label {label}'.", "A $goto stays in its own file.");

    public static Diagnostic TooManyJumps(Span at, string label, int limit) =>
        Error(605, at, $"$goto has gone to '{label}' more than the limit of {Count(limit, "time")}.",
            "If the loop does end, raise the limit with $maxGoto.");

    public static Diagnostic Aborted(Span at, string text) =>
        Error(606, at, text.Length > 0 ? $"The listing stops itself: {text}" : "The listing stops itself.");

    public static Diagnostic ListingWarns(Span at, string text) => Warning(607, at, $"The listing warns: {text}");

    public static Diagnostic MacrosTooDeep(Span at, string name, int limit) =>
        Error(608, at, $"Macro {name} is nested too deeply: the macro limit is {Count(limit, "level")}.", "Does a macro use itself?");

    public static Diagnostic MacroArguments(Span at, string name, int wanted) =>
        Error(609, at, $"Macro {name} takes {Count(wanted, "argument")}, in brackets.");

    public static Diagnostic ExpandsTooFar(Span at, int limit) =>
        Error(610, at, $"Dollar control expands this listing past the limit of {Count(limit, "character")}.",
            "Does a macro or a $goto repeat without end?");

    public static Diagnostic NotConstant(Span at, string text) =>
        Error(611, at, $"Cannot work out '{text}' before the run starts.",
            "Use numbers, functions, card(set), and scalars that have data.");

    public static Diagnostic UnsetVariable(Span at, string name) =>
        Error(612, at, $"%{name}% has no value.", $"Give it one with --set {name}=value, or with $set {name} value.");

    public static Diagnostic EmbeddedCode(Span at, string word) =>
        Error(621, at, $"{word} starts embedded code, which ModelLang does not run.",
            "Run the code yourself, and $include its results as text.");

    public static Diagnostic NeedsSkippedProgram(Span at, string file) =>
        Error(622, at, $"'{file}' is made by a $call, and ModelLang never starts a program.",
            "Run the command yourself, and remove the $call.");

    public static Diagnostic Library(Span at, string word) =>
        Error(623, at, $"{word} needs a library of the GAMS system, which ModelLang does not have.",
            "Remove the line, or $include a copy of the file.");

    public static Diagnostic ModelType(Span at) =>
        Error(624, at, $"{at.Text.ToUpperInvariant()} is a complementarity or equilibrium kind of model, which ModelLang does not solve.",
            "It solves linear, integer and nonlinear programs. Use GAMS for this solve.");

    public static Diagnostic RandomDraws(Span at) =>
        Error(625, at, $"GAMS's random numbers from '{at.Text}' cannot be reproduced, so the data would differ.",
            "uniform, uniformInt and normal are reproduced. Otherwise write the drawn values into the listing.");

    public static Diagnostic Unsupported(Span at, string what, string remedy) =>
        Error(626, at, $"ModelLang does not support {what}.", remedy);

    public static Diagnostic DataGivenTwice(Span at, string name) =>
        Error(627, at, $"{name} already has data.", "Put $onMulti before this to add to it, or $onMultiR to replace it.");

    public static Diagnostic NoPutFile(Span at) =>
        Error(628, at, "No file has been chosen for this put.", "Declare one with 'file out;', then write 'put out;'.");

    public static Diagnostic NotALevelOrBound(Span at) =>
        Error(629, at, $"'{at.Text}' is not an attribute that data can give.", "End each key with l, m, lo, up, fx, scale or prior.");

    public static Diagnostic BadProjection(Span at, string target, string source) =>
        Error(630, at, $"{source} cannot be projected onto {target}.",
            $"Declare both over named sets, and {target} only over sets that {source} has.");

    public static Diagnostic ProgramSkipped(Span at, string word) =>
        Warning(640, at, $"{word} is skipped: ModelLang never starts a program.", "Run the command yourself if you need what it does.");

    public static Diagnostic Ignored(Span at, string what) =>
        Warning(642, at, $"{what} is ignored.", "GAMS may give other results where the listing depends on it.");

    public static Diagnostic ReadsAsZero(Span at) => Warning(643, at, $"ModelLang does not keep '{at.Text}', so it reads as 0.");

    public static Diagnostic Misspelt(Span at, string meant) => Warning(644, at, $"'{at.Text}' is read as '{meant}'.");

    public static Diagnostic ToolNeeds(Span at, string tool, string wanted) => Error(646, at, $"{tool} needs {wanted}.");

    public static Diagnostic ToolOption(Span at, string tool, string option) =>
        Error(647, at, $"ModelLang does the work of {tool} itself, and does not know its option '{option}'.", "Remove the option.");

    public static Diagnostic ToolFailed(Span at, Diagnostic reason) => Warning(648, at, $"This command is skipped. {reason.Message}", reason.Hint);

    public static Diagnostic OldConversion(Span at, string input, string gdx) =>
        Warning(649, at, $"There is no file '{input}', so the data comes from '{gdx}', which an earlier run left.");

    public static Diagnostic LoadsUndeclared(Span at, string name) =>
        Error(650, at, $"{name} is loaded, but no set, parameter, variable or equation of that name is declared before.", "Declare it first.");

    public static Diagnostic UnloadsLate(Span at) =>
        Warning(651, at, "$unload writes the values as they are at this point of the run, where GAMS writes them before anything runs.",
            "Use execute_unload, or move it ahead of the assignments.");

    public static Diagnostic LoadsAfterUnload(Span at, string path, int line) =>
        Warning(652, at, $"'{path}' is read as line {line} writes it, where GAMS reads it before anything runs.",
            "Use execute_load, or another file.");

    public static Diagnostic NoGdxName(Span at, string command) =>
        Warning(653, at, "This statement names no GDX file, and is skipped.", $"Give a name, here or with put_utility '{command}'.");

    public static Diagnostic LoadsUnknown(Span at, bool isPoint) => isPoint
        ? Warning(654, at, "This point is not loaded, since its file is not there before the run.", "Name the variables to load.")
        : Error(655, at, "This loads every symbol of a file that is not there before the run.", "Name the symbols to load.");

    public static Diagnostic NotUnloaded(Span at, string path) =>
        Warning(656, at, $"gdxxrw is skipped, since the listing does not unload '{path}' before it.", "Add an execute_unload.");

    public static Diagnostic RoundingRule(Span at, string function, double taken, double plain, bool isQuotient) =>
        Warning(657, at,
            $"This {function} gives {Numbers.Readable(taken)}, where plain arithmetic gives {Numbers.Readable(plain)}. GAMS seems to "
            + (isQuotient ? "round a quotient to 15 digits first" : "work out ** through logarithms")
            + ", but that rule is inferred from one model.",
            isQuotient ? "Round the quotient yourself, with round(a / b, 9)." : "Write power(a, n), which is exact.");
}
