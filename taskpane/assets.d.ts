/** Files that webpack turns into modules. */

/** Adds its rules to the page when imported. */
declare module "*.css";

/** The file's text. */
declare module "*.csv" {
  const text: string;
  export default text;
}

/** The URL of the file's copy beside the page. */
declare module "*.wasm" {
  const url: string;
  export default url;
}
