using ModelLang.Diagnostics;
using ModelLang.Dialects.Porting;
using ModelLang.Syntax;

namespace ModelLang.Dialects.Lingo;

/// <summary>
/// Translates a whole listing: it gathers the names, decides what is data, and then writes the statements in their order.
/// </summary>
/// <param name="porter">What the parts of the translation share.</param>
/// <param name="lines">The listing.</param>
/// <param name="keepsRows">True for LINDO, in which a row with one unknown is a row like any other.</param>
sealed class ListingPort(Porter porter, List<Line> lines, bool keepsRows)
{
    readonly CalcPort calc = new(porter);
    readonly SosPort orderedSets = new(porter);
    readonly Dictionary<RowLine, (Row Row, int Number)> rows = new(ReferenceEqualityComparer.Instance);
    readonly Dictionary<RowLine, Quantity> definitions = new(ReferenceEqualityComparer.Instance);
    int scalarsAt = -1;

    Catalogue Catalogue => porter.Catalogue;

    public List<Statement> Translate(CancellationToken cancellation)
    {
        var data = new DataSection(Catalogue, porter.Constants, porter.Diagnostics);
        if (!Each(lines, line => Gather(line, data), cancellation))
            return [];
        bool endsWithSolve = Catalogue.Solves.Count == 0 || (Catalogue.Solves.TrueForAll(solve => solve.Submodels.Count > 0)
            && Catalogue.Rows.Exists(row => row is { Section: null, Line.Maximize: not null }));
        if (endsWithSolve)
            Catalogue.Solves.Add(new([], false, null));
        var roles = new Roles(Catalogue);
        roles.Decide(keepsRows);
        orderedSets.Gather();
        roles.DecideRules();
        Prepare();
        Each<Line>(lines, Translate, cancellation);
        Each<Line>(endsWithSolve ? [lines[^1]] : [], Finish, cancellation);
        Each(lines.OfType<ExportLine>(), Export, cancellation);
        porter.Output.InsertRange(Math.Max(scalarsAt, 0), [.. porter.Declarations.Scalars.GroupBy(scalar => scalar.Type)
            .SelectMany(group => group.Select((scalar, place) => scalar with { SharesKeyword = place > 0 }))]);
        return porter.Output;
    }

    bool Each<T>(IEnumerable<T> some, Action<T> translate, CancellationToken cancellation)
    {
        foreach (var line in some.TakeWhile(_ => !porter.Diagnostics.IsFull))
        {
            cancellation.ThrowIfCancellationRequested();
            try
            {
                translate(line);
            }
            catch (DiagnosticException failure)
            {
                porter.Diagnostics.Add(failure.Diagnostic);
            }
        }
        return !porter.Diagnostics.HasErrors;
    }

    void Export(ExportLine line) => Add(line, line.Ole is { } workbook
        ? new OlePort(porter).Write(line, workbook, Frame.Calc)
        : new ReportPort(porter, line.File, line.Span).Export(line.Items));

    void Gather(Line line, DataSection data)
    {
        if (line is SetLine declaration && Catalogue.Declare(declaration) is var set && declaration.Members is { } members)
            data.Members(set, members);
        else if (line is DataLine { Ole: { } workbook } cells)
            new OlePort(porter).Read(cells, workbook,
                [.. cells.Names.Select(name => Catalogue.Find(name.Text) ?? Catalogue.Quantity(name))]);
        else if (line is DataLine values)
            data.Read(values);
        int known = Catalogue.Steps.Count;
        Catalogue.Collect(line, [], null);
        foreach (var step in Catalogue.Steps[known..])
        {
            if (step.Line.Term is InfixTerm { Operands: [NameTerm target, var value] }
                && Catalogue.Resolve(target, step.Loops) is { } quantity)
                porter.Constants.Formulas[quantity] = quantity.Set is null && !step.IsNested
                    && !porter.Constants.Formulas.ContainsKey(quantity) ? value : null;
        }
    }

    void Prepare()
    {
        foreach (var entity in Catalogue.Entities.Where(entity => entity is not Quantity { Set: null, IsKnown: false }))
            porter.Declarations.Name(entity);
        foreach (var (place, row) in Catalogue.Rows.Where(row => row.Call is null).Index())
            rows[row.Line] = (row, place + 1);
        foreach (var quantity in Catalogue.Entities.OfType<Quantity>().Where(quantity => quantity.Definitions.Count > 0))
        {
            definitions[quantity.Definitions[0].Line] = quantity;
            quantity.Layouts.Add(quantity.Definitions[0].Line.Layout);
        }
    }

    void Add(Line line, IReadOnlyList<Statement> statements) => porter.Output.AddRange(line.Layout.Apply(statements));

    void Translate(Line line)
    {
        if (scalarsAt < 0 && line is RowLine or ForLine or SectionLine)
            scalarsAt = porter.Output.Count;
        switch (line)
        {
            case SetLine set:
                // What a row defines waits for that row, and a set with no members matters only if it is used.
                if (Catalogue.Set(set.Name) is var declared && declared.Primitives.All(primitive => primitive.HasMembers))
                {
                    if (declared is { IsPrimitive: false, IsDense: true } && set.Attributes is [var lead, ..])
                    {
                        // Its attributes are declared over the primitive sets, so it waits until a loop needs it.
                        Catalogue.Quantity(lead).Layouts.InsertRange(0, declared.Layouts);
                        declared.Layouts.Clear();
                    }
                    else
                        porter.Declarations.Declare(declared);
                    foreach (var attribute in set.Attributes.Select(Catalogue.Quantity)
                        .Where(attribute => attribute.Definitions.Count == 0))
                        porter.Declarations.Declare(attribute);
                }
                break;
            case DataLine data:
                foreach (var name in data.Names)
                    porter.Declarations.Declare(Catalogue.Find(name.Text)!);
                break;
            case SectionLine { Keyword: "CALC" } section:
                Each(section.Lines, step => porter.Output.AddRange(calc.Translate(step, Frame.Calc)), default);
                break;
            case SectionLine { Keyword: "SUBMODEL" } or ForLine:
                Add(line, []);
                int first = porter.Output.Count;
                Each<Line>(line.Body, Translate, default);
                if (porter.Output.Count > first)
                    porter.Output[first] = Lead(porter.Output[first], line.Layout);
                break;
            case RowLine row:
                Translate(row);
                break;
            case TestLine:
                throw new DiagnosticException(LingoMessages.Function(line.Span, line.Span.Text.ToUpperInvariant(), []));
            case MarkerLine:
                Add(line, []);
                break;
        }
    }

    static Statement Lead(Statement first, Layout loop) => first with
    {
        BlankLineBefore = first.BlankLineBefore || loop.BlankLineBefore,
        TrailingComment = first is CommentStatement ? null : first.TrailingComment ?? loop.Trailing,
    };

    void Translate(RowLine line)
    {
        if (definitions.TryGetValue(line, out var defined))
        {
            porter.Declarations.Declare(defined);
            return;
        }
        if (!rows.TryGetValue(line, out var found))
        {
            var (call, subject) = ((CallTerm)line.Term, new Row(line, [], null).Subject);
            if (call.Function == "@RELEASE" || (subject is null && call.Function != "@PRIORITY"))
                throw new DiagnosticException(LingoMessages.Function(call.Span, call.Function, ["@BIN", "@GIN", "@FREE", "@BND"]));
            if (subject is not null
                && (subject.IsBare ? Catalogue.Quantity(subject.Name) : Catalogue.Find(subject.Name.Text)) is not Quantity)
                throw new DiagnosticException(PortingMessages.Undeclared(subject.Span, subject.Name.Text, "attribute",
                    Catalogue.Entities.Select(entity => entity.Name.Text)));
            Add(line, orderedSets.Translate(line, calc.Rows));
            return;
        }
        if (line.Maximize is null && line.Term is not InfixTerm { Operators: ["=" or "<=" or ">=", ..] })
            throw new DiagnosticException(LingoMessages.NotARow(line.Span));
        if (line.Maximize is not null && !found.Row.Loops.IsEmpty)
            throw new DiagnosticException(LingoMessages.SecondObjective(line.Span));
        var over = porter.Indices.Bind(found.Row.Loops, Frame.Model);
        var body = porter.Terms.Value(line.Term, over.Inner);
        var name = new Name(porter.NameOf(line, found.Number), line.Name?.Span ?? line.Span);
        calc.Rows.Add((found.Row, name.Text));
        Add(line, [line.Maximize is { } maximize
            ? new ObjectiveDeclaration(maximize, name, body, line.Span)
            : new EquationDeclaration(name, line.Span) { Domain = over.Domain, Body = body }]);
    }

    /// <summary>Solves the model, or shows the results of a listing that only calculates.</summary>
    void Finish(Line last)
    {
        if (calc.Rows.Count > 0 || porter.Output.Exists(statement => statement is EquationDeclaration))
            porter.Output.AddRange(new Layout([], true, null)
                .Apply(calc.Solve(Catalogue.Solves[^1], Frame.Calc, calc.Rows.FirstOrDefault().Row?.Line.Span ?? last.Span)));
        else
            porter.Output.AddRange(porter.BeforeSolve);
        if (calc.Rows.TrueForAll(row => row.Row.Line.Maximize is null) && definitions.Count > 0)
            porter.Output.Add(new DisplayStatement(
                [.. definitions.Values.Select(quantity => porter.Declarations.Refer(quantity, quantity.Name.Span))], last.Span));
    }
}
