using ModelLang.Binding;
using ModelLang.Data;
using ModelLang.Data.Host;
using ModelLang.Evaluation;
using ModelLang.Problems;
using ModelLang.Syntax;

namespace ModelLang.Generation;

/// <summary>Writes the rows of an equation that was built in code.</summary>
sealed class ListedRowWriter
{
    readonly Generator generator;
    readonly ListedRows listed;
    readonly int family;
    readonly TupleList tuples;
    readonly LinearCompiler linear;
    readonly ConstraintCompiler constraints;
    readonly ListedKey position;
    readonly Slot[] slots;
    readonly Key key;
    readonly Dictionary<Operator, Func<EntryName, bool>> endings = [];
    int nextPosition;

    public ListedRowWriter(Generator generator, EquationSymbol equation, ListedRows listed, int family)
    {
        (this.generator, this.listed, this.family) = (generator, listed, family);
        tuples = generator.Writer.Problem.Families[family].Tuples;
        linear = new LinearCompiler(generator, equation.Name);
        constraints = new ConstraintCompiler(generator.Writer, linear);
        position = new ListedKey(listed.Sets, generator.Store.Labels);
        slots = linear.Values.SlotsOf(equation.Domain!.Keys);
        key = linear.Values.Key(equation.Domain.KeyReads(default));
        generator.Writer.RowName = () => generator.Store.Labels.Entry(equation.Name, position.Labels);
    }

    public void Write()
    {
        foreach (var part in listed.Parts)
        {
            if (part is PackedRows packed)
                WritePacked(packed);
            else
                WriteOne(part);
        }
    }

    void WritePacked(PackedRows packed)
    {
        var terms = new ListedTermWriter(generator, packed.Terms);
        foreach (var row in packed.Rows.Span)
        {
            BeginRow();
            terms.Add(row.Terms, 1);
            generator.Writer.Constant = row.Constant;
            EndRow(Ending(row.Relation));
        }
    }

    void WriteOne(BoundConstraint constraint)
    {
        BeginRow();
        Slot.Fill(slots, position.Labels);
        key.Load();
        linear.BeginListedRow(key);
        EndRow(constraints.Compile(constraint));
    }

    /// <summary>A comparison of nothing with nothing adds no terms, and ends the row with those that it has.</summary>
    Func<EntryName, bool> Ending(Operator relation)
    {
        if (endings.TryGetValue(relation, out var known))
            return known;
        var nothing = new Sum([], [], ValueKind.Linear, default);
        return endings[relation] = constraints.Compile(new Relation(nothing, relation, nothing, default));
    }

    void BeginRow()
    {
        generator.Store.Cancellation.ThrowIfCancellationRequested();
        position.Load(listed.Positions, ref nextPosition);
        generator.Writer.BeginRow();
    }

    void EndRow(Func<EntryName, bool> write)
    {
        if (write(new EntryName(family, tuples.Count)))
            tuples.Add(position.Labels);
    }
}
