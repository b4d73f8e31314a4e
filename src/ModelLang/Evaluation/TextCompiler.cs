using System.Diagnostics;
using ModelLang.Binding;
using ModelLang.Diagnostics;
using ModelLang.Syntax;
using ModelLang.Text;

namespace ModelLang.Evaluation;

/// <summary>Compiles expressions whose value is text.</summary>
readonly struct TextCompiler(Compiler compiler)
{
    const int LongestText = 10_000_000;

    public Func<string> Compile(Bound value)
    {
        var store = compiler.Store;
        switch (value)
        {
            case TextConstant constant:
                return () => constant.Value;
            case Conversion { Operand.Kind: ValueKind.Label } conversion:
                var label = compiler.Label(conversion.Operand);
                return () => store.Labels.Text(label());
            case Conversion conversion:
                var number = compiler.Number(conversion.Operand);
                return () => Numbers.Readable(number());
            case Choice choice:
                var (holds, then) = (compiler.Test(choice.Condition), Compile(choice.Then));
                var otherwise = choice.Otherwise is null ? null : Compile(choice.Otherwise);
                return () => holds() ? then() : otherwise?.Invoke() ?? "";
            case ModelRead read:
                return () => store[read.Model].Status.ToString().ToLowerInvariant();
            case MemberText member:
                var (tuple, set) = (compiler.Key(member.Operands), store[((SetRead)member.Set).Symbol]);
                return () =>
                    !tuple.Load()
                        ? ""
                        : set.Descriptions.GetValueOrDefault(store.Labels.Entry("", tuple.Labels))
                            ?? string.Join('.', store.Labels.Texts(tuple.Labels));
            case Call call:
                var text = Apply(call);
                return () =>
                    text() is { Length: <= LongestText } result
                        ? result
                        : throw new DiagnosticException(EvaluationMessages.TextTooLong(call.Span, LongestText));
            default:
                throw new UnreachableException($"{value.GetType().Name} is not text.");
        }
    }

    Func<string> Apply(Call call)
    {
        if (call.Function == Function.Concat)
        {
            var parts = Array.ConvertAll(call.Arguments, Compile);
            return () => string.Concat(parts.Select(part => part()));
        }
        if (call.Function == Function.TimeText)
        {
            var (seconds, format) = (compiler.Number(call.Arguments[0]), Compile(call.Arguments[1]));
            return () => Calendar.Format(seconds(), format(), call.Span);
        }

        var text = Compile(call.Arguments[0]);
        if (call.Function == Function.Format)
        {
            var arguments = Array.ConvertAll(call.Arguments[1..], Boxed);
            return () => Printf.Format(text(), Array.ConvertAll(arguments, argument => argument()), call.Span);
        }
        var numbers = Array.ConvertAll(call.Arguments[1..], compiler.Number);
        return () =>
            string.Concat(
                text().EnumerateRunes().Skip((int)Math.Max(0, numbers[0]() - 1)).Take(numbers.Length > 1 ? (int)numbers[1]() : int.MaxValue)
            );
    }

    /// <summary>A double or a string.</summary>
    public Func<object> Boxed(Bound value)
    {
        if (value.Kind == ValueKind.Number)
        {
            var number = compiler.Number(value);
            return () => number();
        }
        return Compile(value.Kind == ValueKind.Text ? value : new Conversion(value, ValueKind.Text));
    }
}
