using System.Collections.Immutable;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Porting;
using ModelLang.Syntax;

namespace ModelLang.Dialects.Lingo;

/// <summary>Writes <c>A = @TRANSPOSE(B)</c> and <c>A = @MTXMUL(B, C)</c> as the loops that they stand for.</summary>
sealed class MatrixFunctions(List<Line> listing)
{
    readonly ILookup<string, SetLine> owners = listing.OfType<SetLine>()
        .SelectMany(set => set.Attributes, (set, attribute) => (set, attribute.Text))
        .ToLookup(pair => pair.Text, pair => pair.set, StringComparer.OrdinalIgnoreCase);

    public Line Expand(Line line) => line switch
    {
        SectionLine section => section with { Lines = Expand(section.Lines) },
        ForLine loop => loop with { Lines = Expand(loop.Lines) },
        TestLine test => test with { Lines = Expand(test.Lines), Else = Expand(test.Else) },
        RowLine { Term: InfixTerm { Operators: ["="], Operands: [NameTerm { IsBare: true } target, CallTerm call] } } row
            when call.Function is "@TRANSPOSE" or "@MTXMUL" =>
            Loop(row, target, call),
        _ => line,
    };

    ImmutableArray<Line> Expand(ImmutableArray<Line> lines) => [.. lines.Select(Expand)];

    ForLine Loop(RowLine row, NameTerm target, CallTerm call)
    {
        // No listing can spell these indices, so they hide nothing.
        Name i = new("i'", row.Span), j = new("j'", row.Span), k = new("k'", row.Span);
        NameTerm Entry(NameTerm matrix, Name one, Name other) => matrix with { Subscripts = [Index(one), Index(other)] };
        static NameTerm Index(Name name) => new(name, [], null, name.Span);
        SetLine SetOf(NameTerm matrix) => owners[matrix.Name.Text].FirstOrDefault() is { Parents.Length: 2 } set
            && (ReferenceEquals(matrix, target) || !matrix.Name.Text.Equals(target.Name.Text, StringComparison.OrdinalIgnoreCase))
                ? set
                : throw new DiagnosticException(LingoDataMessages.MatrixArgument(matrix.Span, call.Function));

        Term value = (call.Function, call.Arguments) switch
        {
            ("@TRANSPOSE", [NameTerm matrix]) when SetOf(matrix) is not null => Entry(matrix, j, i),
            ("@MTXMUL", [NameTerm left, NameTerm right]) when SetOf(right) is not null => new LoopTerm(
                "@SUM", new(SetOf(left).Parents[1], [k], null), [new InfixTerm([Entry(left, i, k), Entry(right, k, j)], ["*"], call.Span)],
                    call.Span),
            _ => throw new DiagnosticException(LingoDataMessages.MatrixArgument(call.Span, call.Function)),
        };
        var assignment = new RowLine(null, null, new InfixTerm([Entry(target, i, j), value], ["="], row.Span), row.Span);
        return new(new(SetOf(target).Name, [i, j], null), [assignment], row.Span) { Layout = row.Layout };
    }
}
