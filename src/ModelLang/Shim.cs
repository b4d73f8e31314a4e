global using ModelLang.Pipeline;
namespace ModelLang;
static class Shim { extension(SolverSession) { public static void Validate(SolverOption option) => SolverOptions.Validate(option); } }
