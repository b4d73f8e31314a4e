using System.Collections.Immutable;
using ModelLang.Diagnostics;
using ModelLang.Dialects.Porting;
using ModelLang.Syntax;
using static ModelLang.Dialects.Porting.Trees;

namespace ModelLang.Dialects.Ampl;

/// <summary>A <c>from</c>, <c>to</c>, <c>obj</c> or <c>coeff</c> phrase: what a variable's declaration adds to a row.</summary>
sealed record Column(Symbol Variable, Phrase Phrase)
{
    /// <summary>
    /// The phrase as a sum in its row. Where a subscript of the row is one of the variable's own indices, the row's index takes its place,
    /// so that <c>from Node[i]</c> over <c>(i, j) in LINKS</c> becomes a slice of the links and not a search through them.
    /// </summary>
    public Expression Sum(Translation translation, Indexing row)
    {
        var target = Phrase.Target!;
        if (target.Subscripts.Length != row.Positions.Count)
            throw new DiagnosticException(PortingMessages.Subscripts(target.Span, target.Name.Text, row.Positions.Count,
                target.Subscripts.Length));
        translation.Reads.Add(Variable);
        var walk = new Walk(translation, row, target.Subscripts);
        List<Expression> entry = walk.Through(Variable.Source.Domain);
        walk.Through(Phrase.Over);
        var term = Times(Phrase.Value is null ? null : translation.Terms.Value(Phrase.Value, walk.Scope),
            Refer(Variable.Port, Phrase.Span, [.. entry]));
        var sum = SumOver(walk.Finish(Phrase.Span), term);
        return Phrase.Key == "from" ? Negate(sum) : sum;
    }

    sealed class Walk(Translation translation, Indexing row, ImmutableArray<Term> subscripts)
    {
        readonly List<Expression> items = [], conditions = [];
        readonly HashSet<int> matched = [];

        public Scope Scope { get; private set; } = row.Inner.Hidden;

        /// <summary>Adds an indexing to the sum, and gives the values of its positions.</summary>
        public List<Expression> Through(BracesTerm? braces)
        {
            List<Expression> positions = [];
            ImmutableArray<Term> terms = braces is null ? [] : translation.Sets.Items(braces, Scope);

            // A set that depends on an index must not be looked up with a label that only the row has.
            bool independent = terms.Skip(1).All(term => (term is InfixTerm { Operators: ["in"] } bound ? bound.Operands[1] : term)
                .Walk().All(part => part is not NameTerm { Subscripts.IsEmpty: false }))
                    && (Scope.Dummies.Count == row.Inner.Dummies.Count);
            foreach (var term in terms)
                Add(translation.Sets.Bind(new([term], null, term.Span), Scope), independent, positions);
            if (braces?.Condition is { } condition)
                conditions.Add(translation.Terms.Value(condition, Scope));
            return positions;
        }

        public IndexList Finish(Text.Span at)
        {
            var equalities = subscripts.Index().Where(subscript => !matched.Contains(subscript.Index))
                .Select(subscript =>
                    Binary(row.Positions[subscript.Index], Operator.Equal, translation.Terms.Value(subscript.Item, Scope)));
            return new([.. items], And([.. conditions, .. equalities]), at);
        }

        void Add(Indexing item, bool substitute, List<Expression> positions)
        {
            var binding = (Membership)item.List.Items[0];
            List<Expression> parts = [.. binding.Element is TupleExpression tuple ? tuple.Parts : [binding.Element]];
            bool binds = false;
            foreach (var dummy in item.Inner.Dummies.Skip(Scope.Dummies.Count))
            {
                int place = subscripts.Index().FirstOrDefault(found =>
                    found.Item is NameTerm { IsBare: true } name && name.Name.Text == dummy.Name, (-1, null!)).Index;
                bool given = substitute && place >= 0 && matched.Add(place);
                binds |= !given;
                positions.Add(parts[parts.IndexOf(dummy.Value)] = given ? row.Positions[place] : dummy.Value);
                Scope = Scope.With(given ? dummy with { Value = positions[^1], Substituted = true, Lesson = null } : dummy);
            }
            if (binds || !IsImplied(parts, binding.Set))
                (binds ? items : conditions).Add(binding with { Element = Tuple(parts, binding.Span) });
        }

        bool IsImplied(List<Expression> parts, Expression set) =>
            NameOf(set) is { } name && row.List.Items.Any(item => item is Membership own
            && NameOf(own.Set) == name && parts.SequenceEqual(own.Element is TupleExpression tuple ? tuple.Parts : [own.Element]));
    }
}
