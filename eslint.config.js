import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["build*/", "dist/"] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  // A starter's functions use none of their parameters until a student fills them in.
  { files: ["assets/starters/**"], rules: { "no-unused-vars": ["error", { args: "none" }] } },
  // These share one scope in the page, so it is tsc that finds a name that none of them defines.
  {
    files: ["web/*.js"],
    languageOptions: { sourceType: "script" },
    rules: { "no-undef": "off", "no-unassigned-vars": "off", "no-unused-vars": ["error", { vars: "local" }] },
  },
];
