using ModelLang.Text;
using static ModelLang.Diagnostics.Message;

namespace ModelLang.Diagnostics;

/// <summary>Errors in names, indices and linearity, which need no data to find.</summary>
static class BindingMessages
{
    public static Diagnostic UnknownName(Span at, string name, IEnumerable<string> known) =>
        Error(
            200,
            at,
            $"'{name}' is not declared.",
            DidYouMean(name, known) ?? $"Declare it before this line; or, if it is a label, write \"{name}\"."
        );

    public static Diagnostic AlreadyDeclared(Span at, string name, string kind, Span earlier) =>
        Error(
            201,
            at,
            $"'{name}' is already declared, as {A(kind)} on line {earlier.Locate().Line}.",
            "Names ignore case; choose another."
        );

    public static Diagnostic WrongKind(Span at, string name, string kind, string wanted) =>
        Error(202, at, $"{name} is {A(kind)}, not {wanted}.", $"Name {wanted} here.");

    public static Diagnostic WrongArity(Span at, string name, int declared, int given, string domain) =>
        Error(
            203,
            at,
            $"{name} takes {Count(declared, "subscript")}, but has {given} here.",
            declared == 0 ? "Remove them, or declare it over sets."
                : domain.Length is > 0 and < 80 ? $"It is declared over {(domain[0] == '(' ? domain : $"({domain})")}."
                : "Give one subscript for each position of its domain."
        );

    public static Diagnostic UncontrolledIndex(Span at, string name) =>
        Error(205, at, $"Index {name} is not controlled here.", $"Sum over it, or add it to the indices on the left.");

    public static Diagnostic IndexBoundTwice(Span at, string name, bool isSet) =>
        Error(
            206,
            at,
            $"Index {name} is already bound.",
            isSet ? $"Give the set a second name with 'alias ({name}, other);', or write 'k in {name}'." : "Choose another name."
        );

    public static Diagnostic IndexCapturesSymbol(Span at, string index, string symbol, string kind) =>
        Error(207, at, $"Index {index} would hide the {kind} {symbol}.", "Names ignore case; rename one of them.");

    public static Diagnostic AmbiguousIndex(Span at, string name) =>
        Error(
            208,
            at,
            $"{name} appears twice in the domain, so it is not clear which is meant.",
            $"Name the indices: '(i in {name}, j in {name})'."
        );

    public static Diagnostic NotAnIndex(Span at) =>
        Error(209, at, "An index must be a name.", "To test membership, put the test after 'where'.");

    public static Diagnostic IndexWithArguments(Span at, string name) =>
        Error(
            210,
            at,
            $"{name} is an index, and takes no subscripts or suffix.",
            $"For its position write ord({name}); to multiply, write '*'."
        );

    public static Diagnostic NoHomeSet(Span at, string index, string function) =>
        Error(211, at, $"It is not clear which set to count {index} in.", $"Name the set: {function}({index}, set).");

    public static Diagnostic WrongTupleSize(Span at, string set, int arity, int given) =>
        Error(
            212,
            at,
            $"The members of {set} have {Count(arity, "label")}, but {given} would be needed here.",
            arity > 1 && given == 1 ? "Write a tuple, such as (i, j)." : "Give each position of a member one label."
        );

    public static Diagnostic TooManyIndices(Span at, int most) => Error(213, at, $"This has more than {most} indices.", "Split it.");

    public static Diagnostic SwappedIndices(Span at, string name, string domain) =>
        Warning(214, at, $"Two subscripts of {name} seem to be swapped.", $"It is declared over {domain}.");

    public static Diagnostic NotASet(Span at) =>
        Error(215, at, "A set is needed here.", "Write a set's name, a range such as 1..n, a list in braces, or setof.");

    public static Diagnostic SetAsValue(Span at) =>
        Error(216, at, "A set cannot be used as a value.", "Count it with card, or test a member with 'in'.");

    public static Diagnostic TupleAsValue(Span at) => Error(217, at, "A tuple cannot be used as a value.", "Use one of its labels.");

    public static Diagnostic UniverseNotListable(Span at) => Error(218, at, "The labels of '*' cannot be listed.", "Name a set.");

    public static Diagnostic TextAsNumber(Span at) =>
        Error(219, at, "Text cannot be used as a number.", "Remove the quotes, or convert it with number(...).");

    public static Diagnostic WrongArgumentCount(Span at, string function, int least, int most, int given) =>
        Error(
            220,
            at,
            $"{function} takes {(least == most ? "" : most == int.MaxValue ? "at least " : $"{least} to ")}"
                + $"{Count(most == int.MaxValue ? least : most, "argument")}, but has {given} here.",
            "See the table of functions in the language reference."
        );

    public static Diagnostic Nonlinear(Span at, string variable, string place) =>
        Error(
            221,
            at,
            $"Variable {variable} cannot be used in {place}.",
            place == "a condition"
                ? $"Conditions are decided before the solve. Use 'implies' or ifThen, or {variable}.l for its last level."
                : $"That needs a number before the solve. Reformulate it, or write {variable}.l for its last level."
        );

    public static Diagnostic NeedsSuffix(Span at, string name, string kind) =>
        Error(223, at, $"The {kind} {name} has no value of its own here.", $"Write {name}.l for its level after a solve.");

    public static Diagnostic UnknownSuffix(Span at, string name, string suffix, string[] known) =>
        Error(
            224,
            at,
            suffix.Length == 0 ? $"{name} needs a suffix." : $"{name} has no suffix '.{suffix}'.",
            known.Length == 0 ? "Only variables, equations, objectives and models have suffixes." : $"It has .{string.Join(", .", known)}."
        );

    public static Diagnostic WriteOnlySuffix(Span at, string name) =>
        Error(225, at, $"{name}.fx can only be assigned.", $"Read {name}.lo or {name}.up.");

    public static Diagnostic ReadOnlySuffix(Span at, string name, string suffix) =>
        Error(226, at, $"{name}.{suffix} is a result, and cannot be assigned.", "Copy it to a parameter, and change that.");

    public static Diagnostic AssignsWithoutSuffix(Span at, string name, string kind) =>
        Error(
            227,
            at,
            $"The {kind} {name} cannot be assigned.",
            kind == "variable"
                ? $"Fix it with {name}.fx, give it a start with {name}.l, or write an equation."
                : $"Define it with '{name}.. body;'."
        );

    public static Diagnostic AssignsDefinition(Span at, string name, string kind, Span definition) =>
        Error(
            228,
            at,
            $"The {kind} {name} is defined on line {definition.Locate().Line}, so it cannot be changed.",
            "Declare it without '=', and assign its first value in a statement of its own."
        );

    public static Diagnostic BoundsOnDefinedVariable(Span at, string name) =>
        Error(229, at, $"Variable {name} has a definition, so it can have no type or bounds.", "State the bounds in an equation.");

    public static Diagnostic NoRelation(Span at) => Error(230, at, "An equation needs a relation.", "Compare two sides with <=, >= or =.");

    public static Diagnostic MisplacedConstraint(Span at, string word) =>
        Error(
            233,
            at,
            $"'{word}' cannot be used here.",
            word == "within" ? "It compares two sets." : "It must be the whole body of an equation."
        );

    public static Diagnostic CircuitIndices(Span at, int count) =>
        Error(234, at, $"A circuit needs two free indices, tail and head, but has {count}.", "Write circuit((i, j) in arcs, x(i, j)).");

    public static Diagnostic UndeclaredEquation(Span at, string name, IEnumerable<string> undefined) =>
        Error(235, at, $"Equation {name} is not declared.", DidYouMean(name, undefined) ?? "Put 'equation' in front of it.");

    public static Diagnostic AlreadyDefined(Span at, string name, Span earlier) =>
        Error(236, at, $"Equation {name} is already defined, on line {earlier.Locate().Line}.", "Give the second one a name of its own.");

    public static Diagnostic UndefinedEquation(Span at, string name, string model) =>
        Error(
            237,
            at,
            $"Equation {name} is in model {model}, but has no definition when that is solved.",
            $"Write '{name}.. body;' before the solve."
        );

    public static Diagnostic OppositeDirection(Span at, string name, bool declaredMaximize) =>
        Warning(
            238,
            at,
            $"Objective {name} is declared with '{(declaredMaximize ? "maximize" : "minimize")}', and this solve does the opposite.",
            "The solve's direction is used."
        );

    public static Diagnostic DataArity(Span at, string name, int wanted, int given) =>
        Error(
            239,
            at,
            $"{name} takes {Count(wanted, "label")} in each entry, but this has {given}.",
            "Join the labels of an entry with dots, and quote a label that holds one."
        );

    public static Diagnostic DeclarationInBlock(Span at) =>
        Error(240, at, "A declaration cannot stand inside a loop or an if.", "Move it in front.");

    public static Diagnostic JumpOutsideLoop(Span at, string word, int levels) =>
        Error(
            241,
            at,
            levels == 1 ? $"'{word}' is not inside a loop." : $"'{word}' is not inside {levels} loops.",
            "To end the run, write 'stop;'."
        );

    public static Diagnostic UnknownOption(Span at, string name, string[] known) =>
        Error(
            242,
            at,
            $"There is no option '{name}'.",
            DidYouMean(name, known)
                ?? $"The options are {string.Join(", ", known)}, and a solver's own as highs.name, cpsat.name, scip.name or ipopt.name."
        );

    public static Diagnostic UnknownSolver(Span at, string name) =>
        Error(243, at, $"There is no solver '{name}'.", "The solvers are highs, cpsat, scip and ipopt.");

    public static Diagnostic UnknownStatus(Span at, string name, IEnumerable<string> known) =>
        Error(244, at, $"No solve has the status '{name}'.", $"The statuses are {string.Join(", ", known)}.");

    public static Diagnostic BadLayout(Span at) =>
        Error(
            245,
            at,
            "This cannot place the nodes of a network.",
            "Name a table of distances, a table of nodes by two axes, or two parameters as (x, y)."
        );

    static string A(string kind) => (kind[0] is 'e' or 'o' ? "an " : "a ") + kind;
}
