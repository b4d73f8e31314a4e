using System.Collections.Immutable;
using ModelLang.Diagnostics;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Dialects.Porting;

/// <summary>
/// Hands out the names of a port, which has one namespace and ignores case. Some clashes only show once a listing has been translated,
/// such as a parameter <c>length</c> beside a call of that function: they are recorded as lessons, and the listing is translated again.
/// </summary>
sealed class PortNames
{
    readonly HashSet<object> lessons;
    readonly HashSet<string> symbols = new(StringComparer.OrdinalIgnoreCase);
    readonly HashSet<string> indices = new(StringComparer.OrdinalIgnoreCase);
    readonly Dictionary<string, int> copies = new(StringComparer.OrdinalIgnoreCase);
    readonly HashSet<string> called = [];

    PortNames(HashSet<object> lessons) => this.lessons = lessons;

    /// <summary>
    /// Translates until nothing more is learnt, and reports what the last translation found. Lessons only grow, so it ends.
    /// </summary>
    public static ProgramSyntax Translate(DiagnosticBag diagnostics, Func<PortNames, DiagnosticBag, IEnumerable<Statement>> translate)
    {
        HashSet<object> lessons = [];
        while (true)
        {
            int known = lessons.Count(lesson => lesson is not Note);
            var (names, found) = (new PortNames(lessons), new DiagnosticBag());
            ImmutableArray<Statement> statements = [.. translate(names, found)];
            foreach (string function in names.called.Where(names.IsTaken))
                lessons.Add(function.ToUpperInvariant());
            if (lessons.Count(lesson => lesson is not Note) > known && !found.HasErrors)
                continue;
            foreach (var diagnostic in found.Items)
                diagnostics.Add(diagnostic);
            return new(found.HasErrors ? [] : statements);
        }
    }

    public void Learn(object lesson) => lessons.Add(lesson);

    public bool HasLearnt(object lesson) => lessons.Contains(lesson);

    /// <summary>A symbol's own name if it is free, else that name with a word for its kind, and then a number.</summary>
    public string Claim(string written, string kind)
    {
        written = Legal(written);
        string name = IsFree(written) && !indices.Contains(written) ? written : $"{written}_{kind}";
        for (string stem = name; !IsFree(name) || indices.Contains(name);)
            name = FormattableString.Invariant($"{stem}{copies[stem] = copies.GetValueOrDefault(stem, 1) + 1}");
        symbols.Add(name);
        return name;
    }

    /// <summary>A name for an index, as near to the written one as the symbols and the enclosing indices allow.</summary>
    public string Index(string written, Func<string, bool> encloses)
    {
        string name = written = Legal(written);
        for (int attempt = 1; !IsFree(name) || encloses(name); attempt++)
            name = attempt == 1 && written.Length == 1 ? written + written : FormattableString.Invariant($"{written}{attempt}");
        indices.Add(name);
        return name;
    }

    /// <summary>A name for an index that the listing left unnamed: its set's initial, or one of the usual letters.</summary>
    public string Invent(string set, Func<string, bool> encloses)
    {
        string initial = set.Length > 0 && char.IsAsciiLetter(set[0]) ? char.ToLowerInvariant(set[0]).ToString() : "";
        var letters = (initial + "ijklmnpqr").Select(letter => letter.ToString());
        return Index(letters.FirstOrDefault(letter => IsFree(letter) && !encloses(letter)) ?? "i", encloses);
    }

    public Expression Call(Function function, Span at, params ImmutableArray<Expression> arguments)
    {
        string name = function.ToString();
        called.Add(name = char.ToLowerInvariant(name[0]) + name[1..]);
        return Trees.Refer(name, at, arguments);
    }

    public Expression Reduce(ReductionKind kind, IndexList over, Expression body, Span at)
    {
        called.Add(MdlWords.Spelling(kind));
        return new Reduction(kind, over, body, at);
    }

    static string Legal(string written) => MdlWords.IsName(written) ? written : MdlWords.FreshName(written, _ => false);

    bool IsTaken(string name) => symbols.Contains(name) || indices.Contains(name);

    bool IsFree(string name) =>
        !symbols.Contains(name) && !MdlWords.NeedsRenaming(name) && (lessons.Count == 0 || !lessons.Contains(name.ToUpperInvariant()));

    /// <summary>A lesson that is kept for the next translation, if there is one, but does not call for it.</summary>
    public abstract record Note;
}
