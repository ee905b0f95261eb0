import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-shadow": "error", "prefer-const": "error" } },
  {
    files: ["lesson/*.js", "playground/*.js", "report/*.js"],
    languageOptions: { globals: globals.browser },
  },
  {
    files: ["**/tests/*.js", "playground/build.js"],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
];
