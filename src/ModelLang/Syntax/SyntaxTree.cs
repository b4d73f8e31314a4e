using System.Collections;
using System.Collections.Concurrent;
using System.Reflection;

namespace ModelLang.Syntax;

/// <summary>Walks a tree by reflection, so that tools need no change when the language gains a node. Bulk data is not entered.</summary>
static class SyntaxTree
{
    static readonly ConcurrentDictionary<Type, PropertyInfo[]> Parts = new();

    /// <summary>The nodes and names that a node holds directly.</summary>
    public static IEnumerable<object> Children(object node) =>
        node is DataRows or DataTable or Name
            ? []
            : Parts.GetOrAdd(node.GetType(), PartsOf).SelectMany(part => Flatten(part.GetValue(node)));

    /// <summary>Every statement, with those inside loops and branches, but not those of included files.</summary>
    public static IEnumerable<Statement> Statements(IEnumerable<Statement> statements) =>
        statements.SelectMany(statement => Statements(BodyOf(statement) ?? []).Prepend(statement));

    /// <summary>The statements inside a loop or an <c>if</c>, or null for any other statement.</summary>
    public static IEnumerable<Statement>? BodyOf(Statement statement) => statement switch
    {
        LoopStatement loop => loop.Body,
        WhileStatement loop => loop.Body,
        ForStatement loop => loop.Body,
        RepeatStatement loop => loop.Body,
        IfStatement choice => choice.Branches.SelectMany(branch => branch.Body).Concat(choice.Otherwise),
        _ => null,
    };

    static PropertyInfo[] PartsOf(Type type) => Array.FindAll(type.GetProperties(), part => part.CanWrite && HoldsNodes(part.PropertyType));

    static bool HoldsNodes(Type type) => type.IsGenericType
        ? HoldsNodes(type.GenericTypeArguments[0])
        : type.Namespace == typeof(Statement).Namespace && !type.IsEnum && type != typeof(Doubt);

    static IEnumerable<object> Flatten(object? value) => value switch
    {
        null => [],
        IEnumerable many => many.Cast<object>().SelectMany(Flatten),
        _ => [value],
    };
}
