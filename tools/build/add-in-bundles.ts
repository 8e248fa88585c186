import HtmlPlugin from "html-webpack-plugin";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { MANIFEST_FILE, NOTICES } from "../addresses";
import { MANIFEST, ROOT } from "../paths";
import { siteFiles } from "../site";
import { bundle, minimizer } from "./bundle";
import { emitFiles, type Files } from "./emit-files";
import { exampleFiles } from "./examples";
import { metadataFiles } from "./metadata";
import { emitNotices } from "./notices";

// Two of the minifier's savings slow every call. A function moved into its one caller becomes a new closure each time,
// and without its `new` an `Array(n)` no longer learns that it will hold fractions.
const KEEP_SPEED = { inline: 0, reduce_funcs: false, reduce_vars: false, pristine_globals: false } as const;

export const functions = bundle("functions", {
  entry: { functions: "./functions/register.ts" },
  optimization: { minimizer: [minimizer({ compress: KEEP_SPEED })] },
  plugins: [emitFiles(metadataFiles)],
});

export const taskpane = bundle("taskpane", {
  entry: { taskpane: "./taskpane/hosts/excel/main.ts", document: "./taskpane/hosts/excel/document.ts" },
  plugins: [
    ...["taskpane", "document"].map(
      (page) =>
        new HtmlPlugin({ filename: `${page}.html`, template: `taskpane/hosts/excel/${page}.html`, chunks: [page] }),
    ),
    emitNotices(NOTICES.taskpane),
  ],
});

function copiedFiles(): Files {
  const folder = path.join(ROOT, "taskpane/icons");
  const icons = readdirSync(folder).map((icon) => [`icons/${icon}`, readFileSync(path.join(folder, icon))]);
  return { [MANIFEST_FILE]: readFileSync(MANIFEST), ...Object.fromEntries(icons) };
}

/** The files of dist/ that are not bundled code. */
export const assets = bundle("assets", {
  entry: {},
  cache: false,
  plugins: [emitFiles(copiedFiles), emitFiles(exampleFiles), emitFiles(siteFiles)],
});
