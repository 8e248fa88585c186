import { build } from "esbuild";
import HtmlPlugin from "html-webpack-plugin";
import path from "node:path";
import { NOTICES, PREVIEW_PAGE } from "../addresses";
import { DIST, ROOT } from "../paths";
import { bundle, minimizer } from "./bundle";
import { emitFiles, type Files } from "./emit-files";
import { emitNotices } from "./notices";
import { patchUniver } from "./univer-patches";

const PRESETS = ["core", "data-validation", "conditional-formatting"].map((name) => `@univerjs/preset-sheets-${name}`);
const UNIVER_MODULES = [
  "@univerjs/presets",
  ...PRESETS.flatMap((preset) => [preset, `${preset}/locales/en-US`, `${preset}/locales/pt-BR`]),
];

/** The files that esbuild and webpack take in, for one list of licences. */
const sources = new Set<string>();

/** Univer and the page's styles, as dist/univer/index.js and .css. webpack is far slower over so much code. */
async function univerFiles(): Promise<Files> {
  const contents = [
    ...PRESETS.map((preset) => `import "${preset}/lib/index.css";`),
    'import "./taskpane/hosts/preview/preview.css";',
    ...UNIVER_MODULES.map((name, index) => `import * as module${index} from "${name}";`),
    `globalThis.univerModules = [${UNIVER_MODULES.map((_, index) => `module${index}`)}];`,
  ].join("\n");
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: ROOT },
    outdir: path.join(DIST, "univer"),
    entryNames: "index",
    bundle: true,
    minify: true,
    // Its hyphenation dictionaries are large, and each is loaded only when needed.
    splitting: true,
    format: "esm",
    target: "es2020",
    plugins: [patchUniver],
    write: false,
    metafile: true,
  });
  for (const source of Object.keys(metafile.inputs)) sources.add(path.resolve(source));
  return Object.fromEntries(outputFiles.map((file) => [`univer/${path.basename(file.path)}`, file.contents]));
}

export const preview = bundle("preview", {
  entry: { preview: "./taskpane/hosts/preview/main.ts" },
  externals: Object.fromEntries(
    UNIVER_MODULES.map((name, index) => [name, `var Object.assign({ __esModule: true }, univerModules[${index}])`]),
  ),
  optimization: {
    minimizer: [minimizer({}, /^univer\//)],
  },
  plugins: [
    new HtmlPlugin({ filename: PREVIEW_PAGE, template: "taskpane/hosts/preview/preview.html" }),
    emitFiles(univerFiles),
    emitNotices(NOTICES.preview, sources),
  ],
});
