using ModelLang.Binding;
using ModelLang.Data;
using ModelLang.Diagnostics;
using ModelLang.Evaluation;
using ModelLang.Evaluation.Planning;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Generation;

/// <summary>Compiles a linear expression to a closure that adds it, times a factor, to the row being written.</summary>
sealed class LinearCompiler(Generator generator, string owner)
{
    readonly RowWriter writer = generator.Writer;

    public Compiler Values { get; } = new(generator.Store);

    /// <summary>Whether anything compiled so far sums over indices.</summary>
    public bool HasSums { get; private set; }

    HelperCompiler Helpers => field ??= new(writer, this, owner);

    /// <inheritdoc cref="HelperCompiler.BeginListedRow"/>
    public void BeginListedRow(Key key) => Helpers.BeginListedRow(key);

    public Action<double> Compile(Bound value) =>
        value.Kind != ValueKind.Linear
            ? AddConstant(value)
            : value switch
            {
                EntryRead { Symbol: VariableSymbol { IsDefined: true } defined } read => Substitute(defined, read),
                EntryRead read => AddTerm(read),
                ListedTerms listed => AddListed(listed),
                Sum sum => AddAll(sum),
                Product product => Scale(product),
                Choice { Condition: not Truth { Chooses: true } } choice => Choose(
                    Values.Test(choice.Condition),
                    Compile(choice.Then),
                    choice.Otherwise is null ? null : Compile(choice.Otherwise)
                ),
                Aggregate { Reduction: ReductionKind.Sum } sum => AddOver(sum),
                _ => Helpers.Compile(value),
            };

    static Action<double> Choose(Func<bool> holds, Action<double> then, Action<double>? otherwise) =>
        factor => (holds() ? then : otherwise)?.Invoke(factor);

    /// <summary>
    /// A flat listing is all numbers times scalar variables, each used once, so such a term is read in place and not compiled.
    /// </summary>
    static (double Coefficient, EntryRead Read)? AsScalarTerm(Bound term) =>
        term switch
        {
            EntryRead { Kind: ValueKind.Linear, Subscripts: [], Symbol.IsDefined: false } read => (1, read),
            Product { Factors: [Constant number, EntryRead { Kind: ValueKind.Linear, Subscripts: [], Symbol.IsDefined: false } read] }
                when Numbers.Flush(number.Value) != 0 => (number.Value, read),
            _ => null,
        };

    Action<double> AddAll(Sum sum)
    {
        var compiled = new Action<double>?[sum.Terms.Length];
        for (int k = 0; k < compiled.Length; k++)
            compiled[k] = AsScalarTerm(sum.Terms[k]) is null ? Compile(sum.Terms[k]) : null;
        return factor =>
        {
            for (int k = 0; k < compiled.Length; k++)
            {
                double signed = sum.Subtracted[k] ? -factor : factor;
                if (compiled[k] is { } add)
                    add(signed);
                else if (AsScalarTerm(sum.Terms[k]) is var (coefficient, read))
                    AddKnown((VariableSymbol)read.Symbol, [], signed * coefficient, read.Span);
            }
        };
    }

    Action<double> AddConstant(Bound value)
    {
        var number = Values.Number(value);
        return factor =>
        {
            double term = NumberCompiler.Times(factor, number());
            if (double.IsNaN(writer.Constant += term))
                throw new DiagnosticException(
                    GenerationMessages.BadConstant(value.Span, writer.RowName(), double.IsNaN(term) ? "na" : "inf - inf")
                );
        };
    }

    /// <summary>The column of a variable's entry, or -1 where a lag has run off the end.</summary>
    public Func<int> ColumnOf(EntryRead read)
    {
        var (columns, key) = (generator.ColumnsOf((VariableSymbol)read.Symbol), Values.Key(read.Subscripts));
        var check = DomainCheck.For(Values.Store, read.Symbol, read.Subscripts);
        Cursor cursor = default;
        return () => key.Load() ? columns.ColumnOf(key.Labels, ref cursor, check, read.Span) : -1;
    }

    Action<double> AddTerm(EntryRead read)
    {
        var (columns, key, check) = (
            generator.ColumnsOf((VariableSymbol)read.Symbol),
            Values.Key(read.Subscripts),
            DomainCheck.For(Values.Store, read.Symbol, read.Subscripts)
        );
        var (row, at) = (writer, read.Span);
        Cursor cursor = default;
        return factor =>
        {
            if (!key.Load())
                return;
            if (!double.IsFinite(factor))
                throw BadCoefficient(read.Symbol, key.Labels, factor, at);
            row.Add(columns.ColumnOf(key.Labels, ref cursor, check, at), factor);
        };
    }

    Action<double> AddListed(ListedTerms listed) => factor => new ListedTermWriter(generator, listed).AddAll(factor);

    /// <summary>Adds a term whose key is known to be in the variable's domain.</summary>
    void AddKnown(VariableSymbol variable, int[] key, double coefficient, Span at)
    {
        if (!double.IsFinite(coefficient))
            throw BadCoefficient(variable, key, coefficient, at);
        writer.Add(generator.ColumnsOf(variable).ColumnOf(key, at), coefficient);
    }

    DiagnosticException BadCoefficient(Symbol variable, int[] key, double coefficient, Span at) =>
        new(
            GenerationMessages.BadCoefficient(
                at,
                Values.Store.Labels.Entry(variable.Name, key),
                writer.RowName(),
                Numbers.Readable(coefficient)
            )
        );

    Action<double> Substitute(VariableSymbol defined, EntryRead read)
    {
        var (key, check) = (Values.Key(read.Subscripts), DomainCheck.For(Values.Store, defined, read.Subscripts));
        var (slots, emit) = generator.DefinitionOf(defined);
        return factor =>
        {
            if (!key.Load())
                return;
            check?.Require(key.Labels, read.Span);
            Store.CheckStack(defined);
            Values.Store.Cancellation.ThrowIfCancellationRequested();
            Slot.Fill(slots, key.Labels);
            emit(factor);
        };
    }

    /// <summary>The numbers of a product make one coefficient, and where that is zero the variables are not looked at.</summary>
    Action<double> Scale(Product product)
    {
        var linear = Array.FindAll(product.Factors, factor => factor.Kind == ValueKind.Linear);
        var emit = linear is [var only] ? Compile(only) : Helpers.Multiply(linear, product.Span);
        if (linear.Length == product.Factors.Length)
            return emit;
        var numbers = Array.FindAll(product.Factors, factor => factor.Kind != ValueKind.Linear);
        var divided = new bool[numbers.Length];
        for (int k = 0, next = 0; k < product.Factors.Length; k++)
        {
            if (product.Factors[k].Kind != ValueKind.Linear)
                divided[next++] = product.Divided[k];
        }
        var coefficient = new NumberCompiler(Values).Multiply(numbers, divided, product.Span);
        return factor =>
        {
            double value = coefficient();
            if (Numbers.Flush(value) != 0)
                emit(factor * value);
        };
    }

    Action<double> AddOver(Aggregate sum)
    {
        var body = Compile(sum.Body);
        double scale = 0;
        HasSums = true;
        var walk = new Walk(
            Values,
            sum.Space,
            Support.Of(sum.Body),
            () =>
            {
                body(scale);
                return true;
            }
        );
        if (OnlyEntry(sum.Body) is { } read && sum.Space.IsToldApartBy(read.Subscripts))
        {
            var columns = generator.ColumnsOf((VariableSymbol)read.Symbol);
            Func<bool> run = walk.Run;
            return factor =>
            {
                scale = factor;
                columns.WithDistinctKeys(run);
            };
        }
        return factor =>
        {
            scale = factor;
            walk.Run();
        };
    }

    /// <summary>The entry of a variable that a term is some multiple of, or null.</summary>
    static EntryRead? OnlyEntry(Bound term) => term switch
    {
        EntryRead { Kind: ValueKind.Linear, Symbol: VariableSymbol { IsDefined: false } } read => read,
        Choice { Condition: not Truth, Otherwise: null } choice => OnlyEntry(choice.Then),
        Product product when Array.FindAll(product.Factors, factor => factor.Kind == ValueKind.Linear) is [var only] => OnlyEntry(only),
        _ => null,
    };
}
