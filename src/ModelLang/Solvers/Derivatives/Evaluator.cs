using ModelLang.Problems;

namespace ModelLang.Solvers.Derivatives;

/// <summary>The values of a request's expression graph at one point, and its gradients there by one sweep backwards.</summary>
sealed class Evaluator
{
    readonly double[][] partials;

    public Evaluator(Request request)
    {
        (Request, Levels) = (request, new double[request.ColumnCount]);
        partials = Array.ConvertAll(request.Nodes, node => new double[node.Operands.Length]);
        Bends = new Slopes[partials.Length];
    }

    public Request Request { get; }

    /// <summary>Of all the columns, with those of the nodes filled in.</summary>
    public double[] Levels { get; }

    /// <summary>The derivatives of each node that has one or two operands and no kink.</summary>
    public Slopes[] Bends { get; }

    /// <summary>The first node that has no value at the point.</summary>
    public ExpressionNode? Fault { get; private set; }

    public bool HasValues { get; private set; }

    public double Objective
    {
        get
        {
            double total = Request.Constant;
            var cost = Request.Cost.Span;
            for (int column = 0; column < cost.Length; column++)
                total += cost[column] * Levels[column];
            return total;
        }
    }

    /// <summary>A node's derivative by each of its operands.</summary>
    public double[] PartialsOf(int node) => partials[node];

    /// <summary>False if some node has no value there.</summary>
    public bool MoveTo(ReadOnlySpan<double> levels)
    {
        levels.CopyTo(Levels);
        (Fault, HasValues) = (null, true);
        for (int index = 0; index < partials.Length && HasValues; index++)
        {
            var node = Request.Nodes[index];
            Levels[node.Column] = Evaluate(node, index);
            HasValues = double.IsFinite(Levels[node.Column]);
            Fault = HasValues ? null : node;
        }
        return HasValues;
    }

    public double RowLevel(int row)
    {
        ReadOnlySpan<int> columns = Request.TermColumns.Span, starts = Request.RowStart.Span;
        var values = Request.TermValues.Span;
        double total = 0;
        for (int term = starts[row]; term < starts[row + 1]; term++)
            total += values[term] * Levels[columns[term]];
        return total;
    }

    /// <summary>
    /// The derivative of <c>weight · objective + Σ rowWeights · rows</c> by each column. For a node's column, that is its weight in the
    /// whole.
    /// </summary>
    public double[] Gradient(double weight, ReadOnlySpan<double> rowWeights)
    {
        double[] gradient = Weighted(weight, rowWeights);
        for (int index = partials.Length - 1; index >= 0; index--)
        {
            var (column, _, operands) = Request.Nodes[index];
            for (int place = 0; place < operands.Length && gradient[column] != 0; place++)
            {
                var (columns, values, _) = operands[place];
                double factor = gradient[column] * partials[index][place];
                for (int term = 0; term < columns.Length; term++)
                    gradient[columns[term]] += factor * values[term];
            }
        }
        return gradient;
    }

    /// <summary>The coefficient of each column in <c>weight · objective + Σ rowWeights · rows</c>.</summary>
    public double[] Weighted(double weight, ReadOnlySpan<double> rowWeights)
    {
        double[] sum = Request.Cost.ToArray();
        foreach (ref double cost in sum.AsSpan())
            cost *= weight;
        ReadOnlySpan<int> columns = Request.TermColumns.Span, starts = Request.RowStart.Span;
        var values = Request.TermValues.Span;
        for (int row = 0; row < rowWeights.Length; row++)
        {
            for (int term = starts[row]; term < starts[row + 1] && rowWeights[row] != 0; term++)
                sum[columns[term]] += rowWeights[row] * values[term];
        }
        return sum;
    }

    double Evaluate(ExpressionNode node, int index)
    {
        var (operands, slopes) = (node.Operands, partials[index]);
        if (node.Operation == Operation.Products)
        {
            double total = 0;
            for (int pair = 0; pair < operands.Length; pair += 2)
            {
                (slopes[pair + 1], slopes[pair]) = (operands[pair].ValueAt(Levels), operands[pair + 1].ValueAt(Levels));
                total += slopes[pair] * slopes[pair + 1];
            }
            return total;
        }
        if (node.Operation is Operation.Min or Operation.Max)
        {
            double extreme = node.ValueAt(Levels);
            Array.Clear(slopes);
            slopes[Math.Max(0, Array.FindIndex(operands, operand => operand.ValueAt(Levels) == extreme))] = 1;
            return extreme;
        }
        double a = operands[0].ValueAt(Levels), b = operands.Length > 1 ? operands[1].ValueAt(Levels) : 0;
        double value = ExpressionNode.Apply(node.Operation, a, b);
        Bends[index] = Slopes.Of(node.Operation, a, b, value);
        slopes[0] = Bends[index].A;
        if (operands.Length > 1)
            slopes[1] = Bends[index].B;
        return value;
    }
}
