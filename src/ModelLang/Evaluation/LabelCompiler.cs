using System.Diagnostics;
using ModelLang.Binding;
using ModelLang.Data;
using ModelLang.Diagnostics;
using ModelLang.Text;

namespace ModelLang.Evaluation;

/// <summary>Compiles expressions whose value is a label. A lag that leaves its set gives <see cref="LabelPool.None"/>.</summary>
readonly struct LabelCompiler(Compiler compiler)
{
    public Func<int> Compile(Bound value)
    {
        var labels = compiler.Store.Labels;
        switch (value)
        {
            case IndexRead read:
                var slot = compiler.SlotOf(read.Variable);
                return () => slot.Label;
            case Conversion { Operand: TextConstant constant }:
                int label = labels.Intern(constant.Value);
                return () => label;
            case Conversion { Operand.Kind: ValueKind.Text } conversion:
                var text = compiler.Text(conversion.Operand);
                return () => labels.Intern(text());
            case Conversion conversion:
                var number = compiler.Number(conversion.Operand);
                return () =>
                    number() is var x && !double.IsNaN(x)
                        ? labels.Intern(x)
                        : throw new DiagnosticException(EvaluationMessages.NotAvailable(value.Span, "A subscript"));
            case EntryRead read:
                var stored = new EntryCompiler(compiler).Compile(read);
                return () => (int)stored();
            case Choice choice:
                var (holds, then) = (compiler.Test(choice.Condition), Compile(choice.Then));
                var otherwise = choice.Otherwise is null ? null : Compile(choice.Otherwise);
                return () => holds() ? then() : otherwise?.Invoke() ?? LabelPool.None;
            case Step step:
                return Move(step);
            case MemberAt member:
                return Pick(member);
            default:
                throw new UnreachableException($"{value.GetType().Name} is not a label.");
        }
    }

    static long Whole(double places, Span at) =>
        double.IsInteger(places) && Math.Abs(places) < 1e15 ? (long)places
        : Math.Round(places) is var rounded && Math.Abs(places - rounded) < 1e-9 && Math.Abs(places) < 1e15 ? (long)rounded
        : throw new DiagnosticException(EvaluationMessages.FractionalPosition(at, Numbers.Readable(places)));

    Func<int> Move(Step step)
    {
        var (members, from, places, labels) = (
            compiler.Sets.Members(step.Set),
            Compile(step.Operands[0]),
            compiler.Number(step.Operands[1]),
            compiler.Store.Labels
        );
        return () =>
        {
            int label = from();
            if (label == LabelPool.None)
                return label;
            var set = members();
            int start = set.Find(label);
            if (start < 0)
                throw new DiagnosticException(EvaluationMessages.OutsideDomain(step.Span, [labels.Text(label)], step.Set.Title, null, []));
            long target = start + Whole(places(), step.Operands[1].Span);
            if (target >= 0 && target < set.Count)
                return set.Tuples.Label((int)target, 0);
            return step.OffTheEnd switch
            {
                OffTheEnd.Vanish => LabelPool.None,
                OffTheEnd.Wrap => set.Tuples.Label((int)((target % set.Count + set.Count) % set.Count), 0),
                _ => throw new DiagnosticException(EvaluationMessages.OffTheEnd(step.Span, labels.Text(label), step.Set.Title, target < 0)),
            };
        };
    }

    Func<int> Pick(MemberAt member)
    {
        var (members, position) = (compiler.Sets.Members(member.Set), compiler.Number(member.Operands[0]));
        return () =>
        {
            long place = Whole(position(), member.Operands[0].Span);
            var set = members();
            return place >= 1 && place <= set.Count ? set.Tuples.Label((int)place - 1, member.Part)
                : member.OffTheEnd == OffTheEnd.Vanish ? LabelPool.None
                : throw new DiagnosticException(EvaluationMessages.NoSuchMember(member.Span, member.Set.Title, place, set.Count));
        };
    }
}
