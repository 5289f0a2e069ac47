import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["build*/", "dist/"] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  // These share one scope in the page, so it is tsc that finds a name that none of them defines.
  {
    files: ["web/*.js"],
    languageOptions: { sourceType: "script" },
    rules: { "no-undef": "off", "no-unassigned-vars": "off", "no-unused-vars": ["error", { vars: "local" }] },
  },
];
