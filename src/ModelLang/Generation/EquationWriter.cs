using ModelLang.Binding;
using ModelLang.Data;
using ModelLang.Diagnostics;
using ModelLang.Evaluation;
using ModelLang.Problems;

namespace ModelLang.Generation;

/// <summary>One equation's body, compiled to write the row for whatever labels its slots hold.</summary>
sealed class EquationWriter
{
    readonly Store store;
    readonly RowWriter writer;
    readonly EquationSymbol equation;
    readonly EquationState state;
    readonly Key key;
    readonly DomainCheck? check;
    readonly Func<EntryName, bool> write;
    TupleList tuples = null!;
    int family;

    public EquationWriter(Generator generator, EquationSymbol equation)
    {
        var body = equation.Body!;
        (store, writer, this.equation, state) = (generator.Store, generator.Writer, equation, generator.Store[equation]);
        Linear = new LinearCompiler(generator, equation.Name);
        key = Linear.Values.Key(body.Subscripts);
        check = body.Space.Binders == equation.Domain!.Space.Binders ? null : DomainCheck.For(store, equation, body.Subscripts);
        write = new ConstraintCompiler(writer, Linear).Compile(body.Constraint);
    }

    public LinearCompiler Linear { get; }

    /// <summary>One for each index of the equation.</summary>
    public Slot[] Slots => field ??= Linear.Values.SlotsOf([.. equation.Body!.Space.Variables]);

    /// <summary>Makes the rows that follow those of a family of the writer's problem.</summary>
    public void Begin(int named)
    {
        (family, tuples) = (named, writer.Problem.Families[named].Tuples);
        writer.RowName = () => store.Labels.Entry(equation.Name, key.Labels);
    }

    /// <summary>Always true, so that it can be a walk's visit.</summary>
    public bool WriteRow()
    {
        if (!key.Load() || state.Dropped?.At(key.Labels) == 1)
            return true;
        check?.Require(key.Labels, equation.Body!.Span);
        writer.BeginRow();
        if (write(new EntryName(family, tuples.Count)))
            tuples.Add(key.Labels);
        var (problem, limits) = (writer.Problem, store.Limits);
        if (problem.RowCount > limits.Elements || problem.TermColumns.Count > limits.Nonzeros)
            RefuseSize();
        return true;
    }

    void RefuseSize()
    {
        store.CheckSize(writer.Problem.RowCount, "rows", equation.Body!.Span);
        throw new DiagnosticException(GenerationMessages.TooManyNonzeros(equation.Body.Span, store.Limits.Nonzeros));
    }
}
