const { readdirSync } = require("node:fs");
const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const CustomFunctionsMetadataPlugin = require("custom-functions-metadata-plugin");
const HtmlPlugin = require("html-webpack-plugin");

const formulaFiles = readdirSync(path.join(__dirname, "functions"))
  .filter((name) => name.endsWith(".ts"))
  .map((name) => `./functions/${name}`);

module.exports = {
  // Formulas come first, so that Excel finds them associated before the pane loads.
  entry: { catchbook: [...formulaFiles, "./taskpane/start.ts"] },
  output: { path: path.join(__dirname, "dist"), clean: true, chunkFilename: "[name].[contenthash:8].js" },
  resolve: { extensions: [".ts", ".tsx", ".js"] },
  module: {
    rules: [
      { test: /\.tsx?$/, loader: "ts-loader", options: { transpileOnly: true } },
      { test: /\.csv$/, type: "asset/source" },
    ],
  },
  performance: false,
  plugins: [
    new CustomFunctionsMetadataPlugin({ input: formulaFiles, output: "functions.json" }),
    new HtmlPlugin({ template: "taskpane/taskpane.html", filename: "taskpane.html" }),
    new CopyPlugin({ patterns: ["manifest.xml"] }),
  ],
};
