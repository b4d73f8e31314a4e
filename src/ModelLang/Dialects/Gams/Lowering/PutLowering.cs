using ModelLang.Diagnostics;
using ModelLang.Dialects.Gams.Grammar;
using ModelLang.Syntax;
using ModelLang.Text;
using static ModelLang.Dialects.Porting.Trees;

namespace ModelLang.Dialects.Gams.Lowering;

/// <summary>
/// Turns <c>put</c> into <c>printf</c>. A put depends on the current file and column, which are followed through the listing here.
/// Where a loop or a branch leaves one that matters unknown, the port keeps it in a scalar instead.
/// </summary>
sealed class PutLowering(Listing listing, string? fileScalar, string? columnScalar)
{
    readonly Dictionary<string, PutFile> files = new(StringComparer.OrdinalIgnoreCase);
    bool needsFile, needsColumn;

    public static List<Statement> Apply(Listing listing, List<Statement> statements)
    {
        if (listing.All.Find(statement => statement is FileDeclaration or PutStatement or PutUtility) is not { Span: var at })
            return statements;
        int start = Math.Max(0, statements.FindIndex(statement => statement.Span.End > at.Start && statement is not CommentStatement));
        statements = [.. statements[..start], .. PutUtilities.GdxNames(listing, at), .. statements[start..]];
        var place = new Place(null, false, 0, false);
        var plain = new PutLowering(listing, null, null);
        var lowered = plain.Lower(statements, ref place);
        if (!plain.needsFile && !plain.needsColumn)
            return lowered;

        string? file = plain.needsFile ? MdlWords.FreshName("putFile", listing.Declares) : null;
        string? column = plain.needsColumn ? MdlWords.FreshName("putColumn", listing.Declares) : null;
        place = new(null, false, 0, false);
        lowered = new PutLowering(listing, file, column).Lower(statements, ref place);
        Statement[] Scalar(string? name, string description) => name is null ? [] :
            [new ParameterDeclaration(ParameterKeyword.Scalar, new(name, at), at)
            {
                Description = description,
                Data = [new DataRows(0, [], [0], [], at)],
            }];

        int first = Math.Max(0, lowered.FindIndex(statement => statement.Span.End > at.Start && statement is not CommentStatement));
        lowered.InsertRange(first,
            [.. Scalar(file, "the number of the file being written"), .. Scalar(column, "characters written on this line")]);
        return lowered;
    }

    List<Statement> Lower(IEnumerable<Statement> statements, ref Place place, bool rehearsing = false)
    {
        var current = place;
        var lowered = TreeWalk.Replace(statements, statement => Lower(statement, ref current, rehearsing));
        place = current;
        return lowered;
    }

    List<Statement> Lower(Statement statement, ref Place place, bool rehearsing)
    {
        switch (statement)
        {
            case FileDeclaration file:
                string? scalar = PutUtilities.MayRename(file, listing) ? PutUtilities.NameFor(file.Name.Text, listing) : null;
                bool isNew = files.TryAdd(file.Name.Text, new(file) { NameScalar = scalar });
                return isNew && scalar is not null ? [PutUtilities.Scalar(scalar, files[file.Name.Text].Path ?? "", file.Span)] : [];
            case PutUtility utility:
                PutItem[] choice = utility.File is { } name ? [new(PutKind.Value, Refer(name.Text, name.Span))] : [];
                var chosen = Put(new([.. choice], false, utility.Span), ref place, rehearsing);
                return [.. chosen, .. PutUtilities.Lower(utility, place.File, listing)];
            case Assignment { Target: { Suffix: { } attribute } target } assignment when FileNamed(target.Name.Text, place) is { } file:
                file.Set(attribute.Text, assignment.Value);
                return attribute.Text.Equals("cc", StringComparison.OrdinalIgnoreCase)
                    ? Put(new([new(PutKind.Column, assignment.Value)], false, assignment.Span), ref place, rehearsing)
                    : [];
            case PutStatement put:
                return Put(put, ref place, rehearsing);
            default:
                return [Nested(statement, ref place, rehearsing)];
        }
    }

    /// <summary>The word <c>file</c> stands for the current one.</summary>
    PutFile? FileNamed(string name, Place place) =>
        name.Equals("file", StringComparison.OrdinalIgnoreCase) ? place.File : files.GetValueOrDefault(name);

    /// <summary>A loop's body is rehearsed first, to learn where its later rounds start.</summary>
    Statement Nested(Statement statement, ref Place place, bool rehearsing)
    {
        Place entry = place, after = place;
        var lowered = TreeWalk.WithBodies(statement, body =>
        {
            var inside = entry;
            var result = Lower(body, ref inside, rehearsing || statement is not IfStatement);
            after = after.Or(inside);
            inside = after;
            return [.. rehearsing || statement is IfStatement ? result : Lower(body, ref inside)];
        });
        place = after;
        return lowered;
    }

    List<Statement> Put(PutStatement put, ref Place place, bool rehearsing)
    {
        List<Statement> result = [];
        List<PutField> fields = [];
        foreach (var item in put.Items)
        {
            if (NameOf(item.Value) is { } name && item.Kind == PutKind.Value && files.TryGetValue(name, out var chosen))
            {
                Flush(fields, place, put.Span, result, rehearsing);
                place = place.File is null || (place.File == chosen && !place.FileVaries)
                    ? place with { File = chosen }
                    : new(chosen, false, 0, false);
                result.AddRange(Remember(fileScalar, Number(files.Values.ToList().IndexOf(chosen) + 1, put.Span)));
            }
            else if (place.File is null)
            {
                listing.Report(GamsMessages.NoPutFile(put.Span));
                break;
            }
            else
            {
                fields.AddRange(Fields(item, place.File, ref place, rehearsing));
                if (columnScalar is not null)
                    Flush(fields, place, put.Span, result, rehearsing);
            }
        }
        if (put.Closes && place is { File: not null, Started: true })
            fields.AddRange(Fields(new(PutKind.NewLine, new TextLiteral("", put.Span)), place.File, ref place, rehearsing));
        Flush(fields, place, put.Span, result, rehearsing);
        return result;
    }

    List<PutField> Fields(PutItem item, PutFile file, ref Place place, bool rehearsing)
    {
        var at = item.Value.Span;
        if (item.Kind is PutKind.NewLine or PutKind.Row)
        {
            bool stays = item.Kind == PutKind.Row && place.Started == false;
            place = place with { Column = 0, Started = false };
            return stays ? [] : [PutField.Literal("\n")];
        }
        if (item.Kind == PutKind.Column)
        {
            int? before = place.Column, wanted = PutField.Whole(item.Value) - 1;
            place = place with
            {
                Column = wanted < before ? before : wanted,
                Started = wanted > 0 ? true : wanted == 0 ? place.Started : null,
            };
            needsColumn |= before is null && !rehearsing;
            var room = Minus(Minus(item.Value, Number(1, at)), before is null ? Refer(columnScalar ?? "", at) : Number(before.Value, at));
            return ValueOf(room) is { } blanks
                ? [PutField.Literal(new(' ', PutField.Whole(Number(blanks, at)) ?? 0))]
                : [new("%*s", [listing.Call("max", at, Number(0, at), room), new TextLiteral("", at)], null)];
        }

        var field = PutField.Of(item, file, listing);
        bool? started = place.Started;
        place = place with { Column = file.Delimiter is null ? place.Column + field.Width : null, Started = true };
        if (file.Delimiter is not { } delimiter || started == false)
            return [field];
        needsColumn |= started is null && !rehearsing;
        return started is null
            ? [new("%s",
                [listing.Call("ifThen", at, Refer(columnScalar ?? "", at), new TextLiteral(delimiter, at), new TextLiteral("", at))], null),
                field]
            : [PutField.Literal(delimiter), field];
    }

    void Flush(List<PutField> fields, Place place, Span at, List<Statement> result, bool rehearsing)
    {
        string format = string.Concat(fields.Select(field => field.Format));
        var print = new PrintfStatement(new TextLiteral(format, at), [.. fields.SelectMany(field => field.Arguments)], null, at);
        fields.Clear();
        if (format.Length == 0 || place.File is null)
            return;

        Statement To(PutFile file) =>
            file.NameScalar is not null ? print with { File = Refer(file.NameScalar, at), Append = file.Appends }
            : file.Path is not null ? print with { File = new TextLiteral(file.Path, at), Append = file.Appends }
            : print;
        needsFile |= place.FileVaries && !rehearsing;
        result.Add(!place.FileVaries ? To(place.File) : new IfStatement(
            [.. files.Values.Select((file, index) =>
                new Branch(Binary(Refer(fileScalar ?? "", at), Operator.Equal, Number(index + 1, at)), [To(file)]))], [], at));
        if (columnScalar is null)
            return;
        var width = print.Arguments.IsEmpty
            ? Number(format.Replace("%%", "%", StringComparison.Ordinal).Length, at)
            : listing.Call("length", at, listing.Call("format", at, [print.Format, .. print.Arguments]));
        result.AddRange(Remember(columnScalar, format == "\n" ? Number(0, at) : Binary(Refer(columnScalar, at), Operator.Plus, width)));
    }

    static Statement[] Remember(string? scalar, Expression value) =>
        scalar is null ? [] : [new Assignment(Refer(scalar, value.Span), null, value, value.Span)];

    /// <summary>What is known before the run of where the next item goes.</summary>
    /// <param name="File">The file chosen last in the text.</param>
    /// <param name="FileVaries">Another file may be the current one.</param>
    /// <param name="Column">The characters on the line so far.</param>
    /// <param name="Started">Whether the line has an item yet.</param>
    readonly record struct Place(PutFile? File, bool FileVaries, int? Column, bool? Started)
    {
        public Place Or(Place other) => new(
            other.File ?? File,
            FileVaries || other.FileVaries || (File is not null && other.File is not null && File != other.File),
            Column == other.Column ? Column : null,
            Started == other.Started ? Started : null);
    }
}
