using ModelLang.Diagnostics;
using ModelLang.Syntax;

namespace ModelLang.Dialects.Gams.Scanning;

/// <summary>What one reading of a program remembers from statement to statement, and from file to file.</summary>
sealed class ParseState(ParseContext context, bool isGams)
{
    readonly Dictionary<string, Declaration> declared = new(StringComparer.OrdinalIgnoreCase);

    public ParseContext Context => context;

    public bool IsGams => isGams;

    public StringPool Pool { get; } = new();

    /// <summary>Open brackets and blocks.</summary>
    public int Depth { get; set; }

    /// <summary>The full paths of the files being read, outermost first.</summary>
    public List<string> OpenFiles { get; } = [];

    public int FilesIncluded { get; set; }

    /// <summary>GAMS's acronyms, which data may hold in place of numbers.</summary>
    public Dictionary<string, double> Acronyms => field ??= new(StringComparer.OrdinalIgnoreCase);

    /// <summary>A limit was passed, so the rest is not read.</summary>
    public bool GaveUp { get; private set; }

    /// <summary>Gives the values that GAMS knows at an offset, from the declarations before it.</summary>
    public Func<List<Statement>, int, Func<Reference, double?>>? Compiled { get; set; }

    /// <summary>Every declaration and alias of a GAMS listing so far.</summary>
    public List<Statement> Declarations { get; } = [];

    public double? CompiledValue(Reference reference, int offset) => Compiled?.Invoke(Declarations, offset)(reference);

    public DiagnosticException GiveUp(Diagnostic reason)
    {
        GaveUp = true;
        return new(reason);
    }

    /// <summary>The parser needs declarations only to tell a set's data from a parameter's, and <c>prod(i)</c> from a product.</summary>
    public Declaration? Declared(string name) => declared.GetValueOrDefault(name);

    public void Declare(Declaration declaration)
    {
        if (declaration is not EquationDeclaration { Body: not null, Domain: null } && Declared(declaration.Name.Text)?.Domain is null)
            declared[declaration.Name.Text] = declaration;
    }
}
