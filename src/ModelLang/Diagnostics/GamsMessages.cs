using ModelLang.Text;
using static ModelLang.Diagnostics.Message;

namespace ModelLang.Diagnostics;

/// <summary>Messages about GAMS listings: dollar control, and what is refused or skipped.</summary>
static class GamsMessages
{
    const string UseText = "Save the data as CSV and read it with $onDelim and $include, or port the listing and use 'from'.";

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

    public static Diagnostic Gdx(Span at, string word) => Error(620, at, $"{word} reads a GDX file, which ModelLang cannot do.", UseText);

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
        Error(624, at, $"{at.Text.ToUpperInvariant()} is a nonlinear or equilibrium kind of model, which ModelLang does not solve.",
            "It solves lp, mip and rmip. Linearise the model, or use GAMS for this solve.");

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

    public static Diagnostic GdxSkipped(Span at, string word) =>
        Warning(641, at, $"{word} is skipped: ModelLang does not write GDX files.", "Use --out results.xlsx, or --json.");

    public static Diagnostic Ignored(Span at, string what) =>
        Warning(642, at, $"{what} is ignored.", "GAMS may give other results where the listing depends on it.");

    public static Diagnostic ReadsAsZero(Span at) => Warning(643, at, $"ModelLang does not keep '{at.Text}', so it reads as 0.");

    public static Diagnostic Misspelt(Span at, string meant) => Warning(644, at, $"'{at.Text}' is read as '{meant}'.");

    public static Diagnostic SolvedAsLinear(Span at) =>
        Warning(645, at,
            $"{at.Text.ToUpperInvariant()} is a nonlinear kind of model, which ModelLang solves only if its equations are linear.",
            "If they are, write lp or mip.");
}
