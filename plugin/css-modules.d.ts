/** The build turns each `name.css` into `name.css.js`, which exports the minified text. */
declare module '*.css.js' {
  const css: string;
  export default css;
}
