import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";
import { noCycle } from "./test/lint/no-cycle.js";

/** The folders of lib/, in layers. A folder may import only from the layers before its own. */
const layers = [
  ["units"],
  ["language"],
  ["files", "sheet"],
  ["elements"],
  ["methods", "cases"],
  ["machines"],
  ["crops"],
  ["fork"],
  ["review", "what-if", "scratch"],
  ["diagrams"],
  ["document"],
  ["exercises"],
  ["report"],
  ["site"],
  ["cli"],
];
/** These alone run only in Node. */
const hosts = ["site", "cli"];

function rulesFor(folder, index) {
  const isHost = hosts.includes(folder);
  const barred = [...layers.slice(index).flat(), "src"].filter((other) => other !== folder);
  const patterns = [
    barred.length > 0 && { regex: `^(\\.\\./)+(${barred.join("|")})/`, message: `It is not below lib/${folder}.` },
    !isHost && { regex: "^node:", message: "This code runs in the browser too." },
  ].filter(Boolean);
  return {
    files: [`lib/${folder}/**`],
    rules: {
      "no-restricted-imports": ["error", { patterns }],
      // The rule above does not see import().
      "no-restricted-syntax": [
        "error",
        ...patterns.map(({ regex, message }) => ({
          selector: `ImportExpression[source.value=/${regex.replaceAll("/", "\\x2f")}/]`,
          message,
        })),
      ],
      "no-restricted-globals": ["error", "window", "document"],
    },
  };
}

export default typescript.config(
  { ignores: ["dist", "build", ".apero", "src/bundle", "src/.observablehq", "test/released/forks"] },
  js.configs.recommended,
  typescript.configs.strict,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } }, rules: { eqeqeq: "error" } },
  {
    files: ["lib/**/*.ts", "src/**/*.ts"],
    plugins: { apero: { rules: { "no-cycle": noCycle } } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "apero/no-cycle": "error",
    },
  },
  layers.flatMap((folders, index) => folders.map((folder) => rulesFor(folder, index))),
);
