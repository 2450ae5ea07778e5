import js from "@eslint/js";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

const core = ["values", "lens", "graph"];

/** Each folder of lib/, with the folders and packages that it may import. */
const layers = {
  values: { folders: [], packages: [] },
  lens: { folders: ["values"], packages: ["ramda"] },
  graph: { folders: ["values", "lens"], packages: [] },
  bacon: { folders: [], packages: ["baconjs"] },
  lazy: { folders: ["values", "bacon"], packages: ["baconjs"] },
  model: { folders: [...core, "bacon", "lazy"], packages: ["baconjs"] },
  form: { folders: [...core, "model"], packages: ["baconjs", "@standard-schema/spec"] },
  history: { folders: [...core, "model"], packages: [] },
  persist: { folders: ["values", "lens", "model"], typesFrom: ["form"], packages: ["devalue"] },
  react: { folders: ["values", "model", "dom"], typesFrom: ["form"], packages: ["react"] },
  program: { folders: ["values", "lens", "model"], packages: ["baconjs", "ramda"] },
  dom: {
    folders: ["values", "lens", "model", "lazy"],
    typesFrom: ["form"],
    packages: ["baconjs", "@internationalized/number"],
  },
};

function layerRules([layer, { folders, typesFrom = [], packages }]) {
  const forbidden = Object.keys(layers).filter((other) => other !== layer && !folders.includes(other));
  const patterns = [
    ...forbidden.map((other) => ({
      regex: `^(\\.\\./)+${other}/`,
      allowTypeImports: typesFrom.includes(other),
      message: `lib/${layer} may not depend on lib/${other}.`,
    })),
    { regex: "^(\\.\\./)+(index|plugin)\\.js$", message: "Import the module itself, not an entry point." },
    {
      regex: `^(?!\\.|(${packages.join("|")})$)`,
      message: `lib/${layer} may use only these packages: ${packages.join(", ") || "none"}.`,
    },
  ];
  return { files: [`lib/${layer}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
}

/** Each folder of lib/dom, with the others there that it may import. */
const domLayers = { codecs: [], controls: ["codecs"], forms: ["controls"], views: ["controls", "forms"] };

function domLayerRules([layer, allowed]) {
  const [, { patterns }] = layerRules(["dom", layers.dom]).rules["no-restricted-imports"];
  const others = Object.keys(domLayers).filter((other) => other !== layer && !allowed.includes(other));
  const own = {
    regex: `^\\.\\./(${others.join("|")})/`,
    message: `lib/dom/${layer} may not depend on that folder.`,
  };
  return {
    files: [`lib/dom/${layer}/**`],
    rules: { "no-restricted-imports": ["error", { patterns: [...patterns, own] }] },
  };
}

const domGlobals = Object.keys(globals.browser).filter((name) => !(name in globals["shared-node-browser"]));
const schedulingGlobals = /^(request|cancel)(AnimationFrame|IdleCallback)$/;

function forbidGlobals(names) {
  const restricted = names.map((name) => ({ name, message: "Only lib/dom touches the DOM." }));
  return { "no-restricted-globals": ["error", { globals: restricted, checkGlobalObject: true }] };
}

const unusedVariables = ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }];

export default defineConfig(
  globalIgnores(["dist"]),
  js.configs.recommended,
  { rules: { eqeqeq: ["error", "smart"], "no-unused-vars": unusedVariables, "prefer-const": "error" } },

  {
    files: ["lib/**/*.ts"],
    extends: [typescript.configs.recommendedTypeChecked],
    plugins: { "import-x": importX },
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    settings: {
      "import-x/extensions": [".ts"],
      "import-x/resolver-next": [createNodeResolver({ extensionAlias: { ".js": [".ts", ".js"] } })],
    },
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/no-import-type-side-effects": "error",
      "@typescript-eslint/no-unused-vars": unusedVariables,
      "import-x/no-cycle": ["error", { ignoreExternal: true }],
    },
  },
  Object.entries(layers).map(layerRules),
  Object.entries(domLayers).map(domLayerRules),
  { files: ["lib/**"], ignores: ["lib/{dom,react}/**"], rules: forbidGlobals(domGlobals) },
  {
    files: ["lib/lazy/**"],
    rules: forbidGlobals(domGlobals.filter((name) => !schedulingGlobals.test(name))),
  },

  {
    files: ["*.mjs", "**/*.cjs", "scripts/**", "bench/**", "examples/{server,invoice-api}.js"],
    languageOptions: { globals: globals.node },
  },
  {
    files: ["examples/**/*.js"],
    ignores: ["examples/{server,invoice-api}.js"],
    languageOptions: { globals: { ...globals.browser, Bacon: "readonly", Rasher: "readonly" } },
  },
  {
    // Specs hold functions that run in a page, so they see the browser's globals too.
    files: ["spec/**/*.js"],
    languageOptions: {
      globals: {
        ...globals.node,
        ...globals.mocha,
        ...globals.browser,
        Bacon: "readonly",
        Rasher: "readonly",
      },
    },
    rules: {
      "no-restricted-properties": [
        "error",
        ...["describe", "it"].flatMap((object) => ["only", "skip"].map((property) => ({ object, property }))),
      ],
    },
  },
  { files: ["examples/**/*.ts"], extends: [typescript.configs.recommended] },
  {
    // Type specs are compiled and never run, so their values go unused.
    files: ["spec/**/*.ts"],
    extends: [typescript.configs.recommended],
    rules: { "@typescript-eslint/no-unused-expressions": "off", "@typescript-eslint/no-unused-vars": "off" },
  },
);
