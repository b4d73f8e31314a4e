/// Where the example models are.
module ModelLang.FSharpTests.Examples

open System.IO

let root = Path.GetFullPath(Path.Combine(__SOURCE_DIRECTORY__, "..", ".."))
