using System.Reflection;
using System.Reflection.Emit;

namespace ModelLang.Tests.Architecture;

/// <summary>Reads from compiled code which of the library's types each one uses, however the source spelt them.</summary>
static class TypeUses
{
    const BindingFlags Own =
        BindingFlags.DeclaredOnly | BindingFlags.Instance | BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;

    static readonly Dictionary<short, OpCode> Codes =
        typeof(OpCodes).GetFields().Select(field => (OpCode)field.GetValue(null)).ToDictionary(code => code.Value);

    /// <summary>A nested type counts as the type around it.</summary>
    public static ILookup<Type, Type> Of(Assembly library) => (
        from type in library.GetTypes()
        from used in Mentioned(type).SelectMany(Parts)
        where IsOurs(type) && used.Assembly == library && IsOurs(used) && Outermost(used) != Outermost(type)
        select (User: Outermost(type), Used: Outermost(used))).Distinct().ToLookup(pair => pair.User, pair => pair.Used);

    static bool IsOurs(Type type) => type.Namespace?.StartsWith("ModelLang", StringComparison.Ordinal) == true;

    static Type Outermost(Type type) => type.DeclaringType is { } outer ? Outermost(outer) : type;

    static IEnumerable<Type> Parts(Type type) =>
        type is null || type.IsGenericParameter || type.IsFunctionPointer ? []
        : type.HasElementType ? Parts(type.GetElementType())
        : type.IsConstructedGenericType ? type.GenericTypeArguments.SelectMany(Parts).Append(type.GetGenericTypeDefinition())
        : [type];

    static IEnumerable<Type> Mentioned(Type type) =>
    [
        type.BaseType, .. type.GetInterfaces(), .. type.GetFields(Own).Select(field => field.FieldType),
        .. type.GetMethods(Own).Select(method => method.ReturnType),
        .. type.GetMembers(Own).OfType<MethodBase>()
            .SelectMany(method => method.GetParameters().Select(parameter => parameter.ParameterType).Concat(InBody(method))),
    ];

    static IEnumerable<Type> InBody(MethodBase method)
    {
        byte[] body = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        Type[] ofType = method.DeclaringType.GetGenericArguments(), ofMethod = method.IsGenericMethod ? method.GetGenericArguments() : null;
        for (int at = 0; at < body.Length;)
        {
            var code = Codes[body[at] == 0xFE ? (short)(0xFE00 | body[at + 1]) : body[at]];
            at += code.Size;
            if (code.OperandType is OperandType.InlineField or OperandType.InlineMethod or OperandType.InlineType or OperandType.InlineTok)
            {
                var member = method.Module.ResolveMember(BitConverter.ToInt32(body, at), ofType, ofMethod);
                yield return member as Type ?? member.DeclaringType;
            }
            at += code.OperandType switch
            {
                OperandType.InlineNone => 0,
                OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
                OperandType.InlineVar => 2,
                OperandType.InlineI8 or OperandType.InlineR => 8,
                OperandType.InlineSwitch => 4 + 4 * BitConverter.ToInt32(body, at),
                _ => 4,
            };
        }
    }
}
