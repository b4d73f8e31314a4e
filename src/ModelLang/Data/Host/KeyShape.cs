using System.Reflection;
using System.Runtime.CompilerServices;

namespace ModelLang.Data.Host;

/// <summary>
/// The fields of a host's record or union. F#'s are read from the attributes that its compiler leaves, so FSharp.Core is not needed.
/// </summary>
sealed class KeyShape
{
    const BindingFlags Instance = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;
    const BindingFlags Static = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;
    static readonly ConditionalWeakTable<Type, KeyShape> Known = [];
    readonly MethodInfo? tag;

    KeyShape(Type type)
    {
        // A case of a union with several is a class of its own, derived from the union.
        var declared = type.BaseType is { } parent && Mapping(parent)?.Kind == Construct.Union ? parent : type;
        var kind = Mapping(declared)?.Kind;
        IsUnion = kind == Construct.Union;
        IsFSharp = IsUnion || kind == Construct.Record;
        if (IsUnion)
        {
            Cases = UnionCases(declared, type);
            tag = declared.GetMethod("get_Tag", Instance | Static) ?? declared.GetMethod("GetTag", Static);
        }
        else if (IsFSharp)
        {
            Cases = [new("", FieldsOf(type, variant: 0))];
        }
        else if (type.GetMethod("PrintMembers", Instance) is not null)
        {
            Cases = [new("", [.. type.GetProperties(BindingFlags.Instance | BindingFlags.Public).Where(IsStored)])];
        }
        bool isLibrary = type.Namespace == "Microsoft.FSharp.Core";
        bool hasOwnText = !IsGenerated(declared.GetMethod(nameof(ToString), Type.EmptyTypes));
        bool hasFormat = declared.CustomAttributes.Any(attribute => attribute.AttributeType.Name == "StructuredFormatDisplayAttribute");
        IsTransparent = Cases.Length > 0 && !hasFormat && (isLibrary || !hasOwnText);
        PrintsPlainly = IsFSharp && IsTransparent && !isLibrary && !type.Name.StartsWith('<');
        HasGeneratedEquality = IsFSharp && IsGenerated(declared.GetMethod(nameof(GetHashCode), Type.EmptyTypes));
    }

    /// <summary>The values of F#'s <c>SourceConstructFlags</c>.</summary>
    enum Construct
    {
        Union = 1,
        Record = 2,
        Field = 4,
        UnionCase = 8,
    }

    /// <summary>One for a record, and none for a type that is neither record nor union.</summary>
    public KeyCase[] Cases { get; } = [];

    public bool IsUnion { get; }

    public bool IsFSharp { get; }

    /// <summary>It is a record or union, and its author has not said how it is to be shown.</summary>
    public bool IsTransparent { get; }

    /// <summary>Its <c>ToString</c> is F#'s ordinary printout.</summary>
    public bool PrintsPlainly { get; }

    public bool HasGeneratedEquality { get; }

    public static KeyShape Of(Type type) => Known.GetValue(type, static unknown => new KeyShape(unknown));

    public KeyCase CaseOf(object key)
    {
        if (Cases.Length == 1)
            return Cases[0];
        object number = (tag!.IsStatic ? tag.Invoke(null, [key]) : tag.Invoke(key, null))!;
        return Cases[(int)number];
    }

    static bool IsGenerated(MemberInfo? member) => member?.IsDefined(typeof(CompilerGeneratedAttribute), inherit: false) == true;

    static bool IsStored(PropertyInfo property) => IsGenerated(property.GetMethod);

    static KeyCase[] UnionCases(Type union, Type holder)
    {
        var makers =
            from method in union.GetMethods(Static)
            let mapping = Mapping(method)
            where mapping?.Kind == Construct.UnionCase
            orderby mapping.Position
            select method.Name;
        return [.. makers.Select((maker, variant) => new KeyCase(CaseName(maker), FieldsOf(holder, variant)))];
    }

    static string CaseName(string maker) =>
        maker.StartsWith("get_", StringComparison.Ordinal) ? maker[4..]
        : maker.StartsWith("New", StringComparison.Ordinal) ? maker[3..]
        : maker;

    static PropertyInfo[] FieldsOf(Type type, int variant) =>
        [
            .. from property in type.GetProperties(Instance)
            let mapping = Mapping(property)
            where mapping?.Kind == Construct.Field && mapping.Variant == variant
            orderby mapping.Position
            select property,
        ];

    static Mapped? Mapping(MemberInfo member)
    {
        const int KindMask = 31;
        var attribute = member.CustomAttributes.FirstOrDefault(each => each.AttributeType.Name == "CompilationMappingAttribute");
        return attribute?.ConstructorArguments.Select(argument => argument.Value).ToArray() switch
        {
            [int flags] => new((Construct)(flags & KindMask), 0, 0),
            [int flags, int position] => new((Construct)(flags & KindMask), 0, position),
            [int flags, int variant, int position] => new((Construct)(flags & KindMask), variant, position),
            _ => null,
        };
    }

    sealed record Mapped(Construct Kind, int Variant, int Position);
}

/// <summary>A case of a union, or with no name all of a record.</summary>
sealed record KeyCase(string Name, PropertyInfo[] Fields);
