// For all of the project's JavaScript. Paths start from the repository's root.
const js = require("@eslint/js");
const globals = require("globals");

module.exports = [
  { ignores: ["**/bin/", "**/obj/"] },
  js.configs.recommended,
  { files: ["src/vscode/**/*.js", "tests/Editors/**/*.js"], languageOptions: { sourceType: "commonjs", globals: globals.node } },
  { files: ["src/ModelLang/Reports/Page/*.js"], languageOptions: { sourceType: "script", globals: globals.browser } },
];
