using ModelLang.Diagnostics;
using ModelLang.Dialects.Core;
using ModelLang.Dialects.Core.InlineData;
using ModelLang.Text;

namespace ModelLang.Dialects.Mdl;

/// <summary>Data in <c>.mdl</c> is strict: what might be a slip of the pen is an error.</summary>
sealed class MdlDataCursor(Lexer lexer, int start) : DataCursor(lexer, start)
{
    /// <summary>This also catches a decimal comma.</summary>
    public override double ValueOfBareKey(Span key) => throw new DiagnosticException(SyntaxMessages.EntryWithoutValue(key));

    /// <summary>No number can follow a list, so in <c>/ low 1/3 /</c> the slash that seems to close it was meant to divide.</summary>
    public override void CloseList(DataShape shape)
    {
        int next = Lexer.SkipBlanks(At + 1);
        if (shape.Holds == Holds.Numbers && char.IsAsciiDigit(Lexer[next]))
            throw new DiagnosticException(ConstructMessages.FractionInData(Lexer.Between(At, next + 1), shape.IsScalar));
        base.CloseList(shape);
    }
}
