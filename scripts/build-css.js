import { transformSync } from 'esbuild';

/** Older than anything in Gatsby's default browserslist. All have `:is()` and `:where()`. */
const OLDEST_BROWSERS = ['chrome88', 'firefox91', 'safari14', 'ios14'];

/** A stylesheet as it is shipped: minified, with nested rules flattened and prefixes added. */
export function buildCss(source, file) {
  const { code, warnings } = transformSync(source, {
    loader: 'css',
    minify: true,
    target: OLDEST_BROWSERS,
    sourcefile: file,
  });
  if (warnings.length) throw new Error(`${file}:${warnings[0].location.line}: ${warnings[0].text}`);
  // The minifier keeps the space after a custom property's name, and those in a list of fonts.
  return code.trim().replace(/(?<=--[\w-]+(?::|(?:, ?[\w-]+)*,)) (?![;})])/g, '');
}
