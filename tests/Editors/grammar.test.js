// Runs the extension's grammar through the tokenizer that VS Code uses.
const assert = require("node:assert");
const fs = require("node:fs");
const path = require("node:path");
const test = require("node:test");
const oniguruma = require("vscode-oniguruma");
const textmate = require("vscode-textmate");

const root = path.join(__dirname, "../..");
const grammar = new textmate.Registry({
  onigLib: oniguruma.loadWASM(fs.readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm"))).then(() => oniguruma),
  loadGrammar: async () => JSON.parse(fs.readFileSync(path.join(root, "src/vscode/mdl.tmLanguage.json"), "utf8")),
}).loadGrammar("source.mdl");

for (const [line, text, scope] of [
  ['positive variable x(i) "a // b"; // note', "positive variable", "storage.type"],
  ['positive variable x(i) "a // b"; // note', '"a // b"', "string"],
  ['positive variable x(i) "a // b"; // note', "// note", "comment"],
  ["set t = 1..12;", "12", "constant.numeric"],
  ["equation e.. sum(i in s, x2(i)) =l= 1.5e3;", "sum", "support.function"],
  ["equation e.. sum(i in s, x2(i)) =l= 1.5e3;", "1.5e3", "constant.numeric"],
  ["LOOP(i, table(i) = inf;);", "LOOP", "keyword.control"],
  ["LOOP(i, table(i) = inf;);", "(i, table(i) ", "source"],
]) {
  test(`${text} is ${scope}`, async () => {
    const token = (await grammar).tokenizeLine(line).tokens.find((each) => line.slice(each.startIndex, each.endIndex) === text);
    assert.ok(token?.scopes.at(-1).startsWith(scope));
  });
}

test("no shipped model ends inside a comment or a text", async () => {
  for (const name of fs.readdirSync(path.join(root, "models"), { recursive: true }).filter((each) => each.endsWith(".mdl"))) {
    let stack = textmate.INITIAL;
    for (const line of fs.readFileSync(path.join(root, "models", name), "utf8").split("\n")) {
      stack = (await grammar).tokenizeLine(line, stack).ruleStack;
    }
    assert.equal(stack.depth, 1, name);
  }
});
