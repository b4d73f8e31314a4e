module ModelLang.FSharpTests.SurfaceTests

open System
open System.Reflection
open System.Text.RegularExpressions
open VerifyXunit
open Xunit

let surface =
    let declared = BindingFlags.Public ||| BindingFlags.Static ||| BindingFlags.Instance ||| BindingFlags.DeclaredOnly
    let plain (text: string) = Regex.Replace(text, @"(System|Microsoft\.FSharp|ModelLang)(\.\w+)*\.|`\d", "")

    let prefix (exported: Type) = if exported.Namespace.EndsWith "Measured" then "Measured " else ""

    [ for exported in typeof<ModelLang.FSharp.Outcome>.Assembly.GetExportedTypes() do
          for item in exported.GetMembers declared do
              match item with
              | :? Type -> ()
              | :? MethodInfo as method when method.Name.StartsWith "get_" || method.Name.EndsWith "$W" -> ()
              | _ when List.contains item.Name [ "Equals"; "GetHashCode"; "CompareTo"; "ToString"; "Tag" ] -> ()
              | _ -> plain $"{prefix exported}{exported}: {item}" ]
    |> List.sort

[<Fact>]
let ``The public surface is as recorded`` () : Threading.Tasks.Task =
    DiffEngine.DiffRunner.Disabled <- true
    Verifier.Verify(String.concat "\n" surface).UseFileName("Surface").ToTask()

[<Fact>]
let ``No delegate, nullable or out parameter shows`` () =
    Assert.All(surface, fun line -> Assert.DoesNotMatch(@"\b(Func|Action|Nullable|ByRef)\b", line))
