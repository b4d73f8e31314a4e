namespace ModelLang.Syntax;

/// <summary>Takes apart expressions that turn out to be indices, so that <c>(i, j)$c</c> and <c>i, j where c</c> come out alike.</summary>
static class IndexItems
{
    /// <summary>The list that the leading arguments of a call stand for.</summary>
    public static IndexList ListOf(IReadOnlyList<Expression> arguments)
    {
        List<Expression> items = [], conditions = [];
        foreach (var argument in arguments)
            Add(argument, items, conditions);
        return new([.. items], AllOf(conditions), arguments[0].Span.To(arguments[^1].Span));
    }

    public static Expression? AllOf(List<Expression> conditions) => conditions.Count switch
    {
        0 => null,
        1 => conditions[0],
        _ => new Chain([.. conditions], [.. conditions.Skip(1).Select(_ => Operator.And)], conditions[0].Span.To(conditions[^1].Span)),
    };

    public static void Add(Expression item, List<Expression> items, List<Expression> conditions)
    {
        switch (item)
        {
            case TupleExpression tuple:
                foreach (var part in tuple.Parts)
                    Add(part, items, conditions);
                break;
            case Chain { Operators: [Operator.Dollar, ..] } filtered:
                Add(filtered.Operands[0], items, conditions);
                conditions.AddRange(filtered.Operands[1..]);
                break;
            case Membership { Set: Chain { Operators: [Operator.Dollar, ..] } filtered } binding:
                items.Add(binding with { Set = filtered.Operands[0] });
                conditions.AddRange(filtered.Operands[1..]);
                break;
            default:
                items.Add(item);
                break;
        }
    }
}
