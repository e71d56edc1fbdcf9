import js from "@eslint/js";
import officeAddins from "eslint-plugin-office-addins";
import typescript from "typescript-eslint";
import layout from "./scripts/lint/layout.mjs";

const HOST_GLOBALS = [
  "Office",
  "Excel",
  "CustomFunctions",
  "window",
  "document",
  "self",
  "navigator",
  "fetch",
  "Worker",
  "localStorage",
  "setTimeout",
  "console",
  "process",
  "Buffer",
  "require",
];

export default typescript.config(
  { ignores: ["dist", "lib", "out"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    files: ["{src,functions,taskpane,cli}/**/*.{ts,tsx}"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      // Each list of options adds itself to one interface.
      "@typescript-eslint/no-empty-object-type": ["error", { allowWithName: "^DeclaredOptions$" }],
    },
  },
  {
    // The core runs alike in Excel, a worker and Node, so it may touch none of them.
    files: ["src/**/*.ts"],
    plugins: { layout },
    rules: {
      "layout/direction": "error",
      "layout/no-folder-cycle": "error",
      "layout/described-sheets": "error",
      "layout/method-shape": "error",
      "no-restricted-globals": ["error", ...HOST_GLOBALS],
      "no-restricted-imports": [
        "error",
        { patterns: ["node:*", "**/functions/*", "**/taskpane/*", "**/cli/*"] },
      ],
      "no-restricted-properties": [
        "error",
        { object: "Math", property: "random", message: "Use a seeded Random." },
      ],
    },
  },
  {
    // Excel's metadata generator knows a range of mixed cells only as any[][].
    files: ["functions/*.ts"],
    rules: { "@typescript-eslint/no-explicit-any": "off" },
  },
  {
    files: ["taskpane/excel/**/*.ts"],
    plugins: { "office-addins": officeAddins },
    rules: {
      "office-addins/call-sync-after-load": "error",
      "office-addins/call-sync-before-read": "error",
      "office-addins/load-object-before-read": "error",
      "office-addins/no-empty-load": "error",
      "office-addins/no-navigational-load": "error",
    },
  },
  {
    // Assertions that pass whatever the code does.
    files: ["test/**/*.{ts,tsx}"],
    rules: {
      "no-restricted-syntax": [
        "error",
        {
          selector: `CallExpression[callee.property.name=/^(toMatchObject|objectContaining)$/] :matches(Property, ArrayExpression) > :matches(Literal[regex], NewExpression[callee.name="RegExp"])`,
          message: "A bare pattern here matches any value. Use expect.stringMatching.",
        },
        {
          selector: `CallExpression[callee.property.name=/^toThrow/][arguments.length=0]:not([callee.object.property.name="not"])`,
          message: "This accepts any error, even a typo's. Name the message or the class.",
        },
        {
          selector: `ExpressionStatement > :matches(CallExpression[callee.name="expect"], MemberExpression[object.callee.name="expect"])`,
          message: "This asserts nothing. Call a matcher.",
        },
        {
          selector: `ExpressionStatement > CallExpression[callee.object.property.name=/^(rejects|resolves)$/]`,
          message: "Await this, or the test ends before it is checked.",
        },
      ],
    },
  },
  {
    files: ["**/*.{js,mjs}"],
    rules: { "@typescript-eslint/no-require-imports": "off" },
    languageOptions: {
      globals: {
        require: "readonly",
        module: "writable",
        __dirname: "readonly",
        __filename: "readonly",
        process: "readonly",
        console: "readonly",
        URL: "readonly",
      },
    },
  },
);
