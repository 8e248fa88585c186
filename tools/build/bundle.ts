import type { JsMinifyOptions } from "@swc/core";
import MinimizerPlugin from "minimizer-webpack-plugin";
import path from "node:path";
import type { Configuration, WebpackPluginInstance } from "webpack";
import { DIST, ROOT } from "../paths";

export function minimizer(minimizerOptions: JsMinifyOptions = {}, exclude?: RegExp): WebpackPluginInstance {
  return new MinimizerPlugin({ minify: MinimizerPlugin.swcMinify, minimizerOptions, exclude, parallel: false });
}

/** What every bundle shares, with `own` laid over it. */
export function bundle(name: string, own: Configuration): Configuration {
  return {
    name,
    mode: "production",
    context: ROOT,
    resolve: { extensions: [".ts", ".tsx", ".js"] },
    cache: {
      type: "filesystem",
      cacheDirectory: path.join(ROOT, ".cache/webpack"),
      buildDependencies: { config: [path.join(ROOT, "package-lock.json"), `${__dirname}${path.sep}`] },
    },
    performance: false,
    stats: "errors-warnings",
    ...own,
    output: { path: DIST, chunkFilename: `chunks/${name}-[contenthash].js`, uniqueName: name, ...own.output },
    optimization: {
      minimizer: [minimizer()],
      ...own.optimization,
    },
    module: {
      ...own.module,
      rules: [
        {
          test: /\.tsx?$/,
          include: ["src", "functions", "taskpane", "tools"].map((room) => path.join(ROOT, room)),
          loader: "swc-loader",
          options: { jsc: { target: "es2020", transform: { react: { runtime: "automatic" } } } },
        },
        ...(own.module?.rules ?? []),
      ],
    },
  };
}
