using ModelLang.Data;
using ModelLang.Problems;

namespace ModelLang.Solvers.Derivatives;

/// <summary>
/// A request as a smooth problem in its free variables, with exact sparse first and second derivatives whose patterns never change. Each
/// node's gradient is carried forwards. The Hessian is then <c>Σ weight · f''(a, b) · ∇a · ∇bᵀ</c> over the nodes and their operands.
/// </summary>
sealed class SparseDerivatives
{
    const long MostHessianTerms = 30_000_000;
    readonly Request request;
    readonly int[] variableOf, nodeOf;
    readonly Gradient[] ofNode, ofRow;
    readonly Gradient[][] ofOperand;
    readonly double[] scratch;
    bool areCurrent;
    FlatList<int>? slots;

    public SparseDerivatives(Request request)
    {
        (this.request, Point) = (request, new Evaluator(request));
        (variableOf, nodeOf) = (Filled(request.ColumnCount), Filled(request.ColumnCount));
        foreach (var (index, node) in request.Nodes.Index())
            nodeOf[node.Column] = index;
        Variables = [.. Enumerable.Range(0, request.ColumnCount).Where(column => nodeOf[column] < 0 && !IsFixed(column))];
        foreach (var (index, column) in Variables.Index())
            variableOf[column] = index;
        scratch = new double[Variables.Length];
        (ofNode, ofOperand) = (new Gradient[request.Nodes.Length], new Gradient[request.Nodes.Length][]);
        foreach (var (index, node) in request.Nodes.Index())
        {
            ofOperand[index] = Array.ConvertAll(node.Operands, Plan);
            ofNode[index] = new(Union(ofOperand[index].SelectMany(operand => operand.Variables)), null);
        }
        var rows = Enumerable.Range(0, request.RowCount).Where(IsLimited).Select(row => (Row: row, Gradient: Plan(FormOf(row))))
            .Where(each => each.Gradient.Variables.Length > 0).ToArray();
        (Rows, ofRow) = (Array.ConvertAll(rows, each => each.Row), Array.ConvertAll(rows, each => each.Gradient));

        bool IsFixed(int column) => request.ColumnLower.Span[column] == request.ColumnUpper.Span[column];

        bool IsLimited(int row) => double.IsFinite(request.RowLower.Span[row]) || double.IsFinite(request.RowUpper.Span[row]);
    }

    public Evaluator Point { get; }

    /// <summary>The columns that can move. The patterns number them by their place here.</summary>
    public int[] Variables { get; }

    /// <summary>The rows that limit them.</summary>
    public int[] Rows { get; }

    /// <summary>The places of the Hessian's lower triangle. Null if it would be too large to keep.</summary>
    public List<(int Row, int Column)>? HessianPattern => slots is null ? field = FindPattern() : field;

    public int[] PatternOf(int row) => ofRow[row].Variables;

    public bool IsLinear(int row) => ofRow[row].Form is null;

    /// <summary>The variables that some node depends on.</summary>
    public int[] NonlinearVariables() => Union(ofNode.SelectMany(node => node.Variables));

    public bool MoveTo(ReadOnlySpan<double> levels)
    {
        areCurrent = false;
        return Point.MoveTo(levels);
    }

    public double[] ObjectiveGradient()
    {
        double[] gradient = Point.Gradient(1, []);
        return Array.ConvertAll(Variables, column => gradient[column]);
    }

    /// <summary>The values for <see cref="PatternOf"/>, which last until the point moves.</summary>
    public double[] GradientOf(int row)
    {
        Refresh();
        return ofRow[row].Values;
    }

    /// <summary>The values for <see cref="HessianPattern"/>, of <c>weight · objective + Σ multipliers · Rows</c>.</summary>
    public double[] Hessian(double weight, ReadOnlySpan<double> multipliers)
    {
        Refresh();
        double[] values = new double[HessianPattern!.Count], rowWeights = new double[request.RowCount];
        for (int row = 0; row < Rows.Length; row++)
            rowWeights[Rows[row]] = multipliers[row];
        double[] weights = Point.Gradient(weight, rowWeights);
        int next = 0;
        foreach (var (node, left, right, bend) in Blocks())
        {
            double factor = weights[request.Nodes[node].Column] == 0 ? 0 : weights[request.Nodes[node].Column] * bend;
            for (int a = 0; a < left.Variables.Length; a++)
            {
                for (int b = 0; b < (left == right ? a + 1 : right.Variables.Length); b++)
                {
                    double both = left != right && left.Variables[a] == right.Variables[b] ? 2 : 1;
                    values[slots![next++]] += both * factor * left.Values[a] * right.Values[b];
                }
            }
        }
        return values;
    }

    static int[] Filled(int count) => [.. Enumerable.Repeat(-1, count)];

    int[] Union(IEnumerable<int> variables)
    {
        List<int> found = [];
        foreach (int variable in variables)
        {
            if (scratch[variable] == 0)
                found.Add(variable);
            scratch[variable] = 1;
        }
        found.ForEach(variable => scratch[variable] = 0);
        return [.. found];
    }

    LinearForm FormOf(int row)
    {
        var terms = request.RowStart.Span[row]..request.RowStart.Span[row + 1];
        return new(request.TermColumns.Span[terms].ToArray(), request.TermValues.Span[terms].ToArray(), 0);
    }

    /// <summary>The gradient of a form without nodes is worked out once.</summary>
    Gradient Plan(LinearForm form)
    {
        bool isLinear = Array.TrueForAll(form.Columns, column => nodeOf[column] < 0);
        var own = form.Columns.Select(column => variableOf[column]).Where(variable => variable >= 0);
        var inner = form.Columns.Where(column => nodeOf[column] >= 0).SelectMany(column => ofNode[nodeOf[column]].Variables);
        var gradient = new Gradient(isLinear ? [.. own] : Union(own.Concat(inner)), isLinear ? null : form);
        if (isLinear)
            Work(form, gradient);
        return gradient;
    }

    void Refresh()
    {
        if (areCurrent)
            return;
        for (int node = 0; node < ofNode.Length; node++)
        {
            Array.ForEach(ofOperand[node], Refresh);
            for (int place = 0; place < ofOperand[node].Length; place++)
                Spread(ofOperand[node][place], Point.PartialsOf(node)[place]);
            Gather(ofNode[node]);
        }
        Array.ForEach(ofRow, Refresh);
        areCurrent = true;
    }

    void Refresh(Gradient gradient)
    {
        if (gradient.Form is { } form)
            Work(form, gradient);
    }

    void Work(LinearForm form, Gradient gradient)
    {
        for (int term = 0; term < form.Columns.Length; term++)
        {
            int column = form.Columns[term];
            if (nodeOf[column] >= 0)
                Spread(ofNode[nodeOf[column]], form.Values[term]);
            else if (variableOf[column] >= 0)
                scratch[variableOf[column]] += form.Values[term];
        }
        Gather(gradient);
    }

    void Spread(Gradient gradient, double factor)
    {
        for (int place = 0; place < gradient.Variables.Length; place++)
            scratch[gradient.Variables[place]] += factor * gradient.Values[place];
    }

    void Gather(Gradient gradient)
    {
        for (int place = 0; place < gradient.Variables.Length; place++)
            (gradient.Values[place], scratch[gradient.Variables[place]]) = (scratch[gradient.Variables[place]], 0);
    }

    /// <summary>Each pair of operands by which a node has a second derivative, always in the same order.</summary>
    IEnumerable<(int Node, Gradient Left, Gradient Right, double Bend)> Blocks()
    {
        for (int node = 0; node < ofNode.Length; node++)
        {
            var (operation, operands, bends) = (request.Nodes[node].Operation, ofOperand[node], Point.Bends[node]);
            for (int pair = 0; operation == Operation.Products && pair < operands.Length; pair += 2)
                yield return (node, operands[pair], operands[pair + 1], 1);
            if (operation is Operation.Products or Operation.Abs or Operation.Min or Operation.Max)
                continue;
            if (operation != Operation.Quotient)
                yield return (node, operands[0], operands[0], bends.AA);
            if (operands.Length == 1)
                continue;
            yield return (node, operands[0], operands[1], bends.AB);
            yield return (node, operands[1], operands[1], bends.BB);
        }
    }

    List<(int Row, int Column)>? FindPattern()
    {
        slots = new();
        if (Blocks().Sum(block => (long)block.Left.Variables.Length * block.Right.Variables.Length) > MostHessianTerms)
            return null;
        OrderedDictionary<(int Row, int Column), int> places = [];
        foreach (var (_, left, right, _) in Blocks())
        {
            for (int a = 0; a < left.Variables.Length; a++)
            {
                for (int b = 0; b < (left == right ? a + 1 : right.Variables.Length); b++)
                {
                    var (one, other) = (left.Variables[a], right.Variables[b]);
                    places.TryAdd((Math.Max(one, other), Math.Min(one, other)), 0, out int place);
                    slots.Add(place);
                }
            }
        }
        return [.. places.Keys];
    }

    /// <summary>A sparse gradient, with the form to work it out from if it changes with the point.</summary>
    sealed class Gradient(int[] variables, LinearForm? form)
    {
        public int[] Variables { get; } = variables;

        public double[] Values { get; } = new double[variables.Length];

        public LinearForm? Form { get; } = form;
    }
}
