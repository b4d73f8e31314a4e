namespace ModelLang.Problems;

/// <summary>
/// A form with its quadratic nodes multiplied out: <c>½ x·Hessian·x + Rest</c>. The Hessian's indices are positions in
/// <see cref="Columns"/>, and the rest may still mention nodes of other kinds.
/// </summary>
sealed record QuadraticForm(int[] Columns, SymmetricMatrix Hessian, LinearForm Rest)
{
    /// <summary>The square of a longer sum would have too many terms, and is left as a node.</summary>
    const long MostTermsOfAProduct = 25_000_000;

    public static QuadraticForm Of(LinearForm form, IReadOnlyDictionary<int, ExpressionNode> nodes)
    {
        var entries = new SymmetricMatrix.Builder();
        OrderedDictionary<int, int> places = [];
        List<LinearForm> rest = [LinearForm.Number(form.Constant)];
        foreach (var (column, value) in form.Columns.Zip(form.Values))
        {
            if (nodes.GetValueOrDefault(column) is not { } node || Pairs(node, nodes) is not { } pairs)
            {
                rest.Add(value * LinearForm.Of(column));
                continue;
            }
            foreach (var pair in pairs)
            {
                var (left, right) = (pair[0], pair[1]);
                entries.AddProduct(Placed(left), Placed(right), value);
                rest.AddRange([value * left.Constant * right, value * right.Constant * (left - left.Constant)]);
            }
        }
        return new([.. places.Keys], entries.Build(places.Count), LinearForm.Sum(rest));

        LinearForm Placed(LinearForm factor) => factor with { Columns = Array.ConvertAll(factor.Columns, PlaceOf) };

        int PlaceOf(int column)
        {
            places.TryAdd(column, places.Count, out int place);
            return place;
        }
    }

    /// <summary>The factors of a node that is quadratic, in pairs; else null.</summary>
    public static LinearForm[][]? Pairs(ExpressionNode node, IReadOnlyDictionary<int, ExpressionNode> nodes)
    {
        LinearForm[][]? pairs = node switch
        {
            { Operation: Operation.Products } => [.. node.Operands.Chunk(2)],
            { Operation: Operation.Power, Exponent: 2 } => [[node.Operands[0], node.Operands[0]]],
            _ => null,
        };
        bool isQuadratic = pairs is not null
            && !Array.Exists(node.Operands, operand => Array.Exists(operand.Columns, nodes.ContainsKey))
            && pairs.Sum(pair => (long)pair[0].Columns.Length * pair[1].Columns.Length) <= MostTermsOfAProduct;
        return isQuadratic ? pairs : null;
    }

    /// <summary>Each product of two columns once, with its coefficient in the form.</summary>
    public IEnumerable<(int Left, int Right, double Value)> Terms() =>
        Hessian.Entries()
            .Select(entry => (Columns[entry.Column], Columns[entry.Row], entry.Row == entry.Column ? entry.Value / 2 : entry.Value));
}
