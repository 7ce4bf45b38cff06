import temml from 'temml';
import type { FenceLoad } from '../../index.js';
import { stylesFor } from './styles.js';
import type { Typeset } from './types.js';

/** Commands that would add a link, an image, a class or a style are refused. */
function toMathml(code: string): string {
  try {
    return temml.renderToString(code, {
      displayMode: true,
      // Keeps the source in the page, for assistive technology and for copying.
      annotate: true,
      throwOnError: true,
      trust: false,
    });
  } catch (error) {
    const fault = (error as Error).message
      .replace(/\u0332/g, '')
      .replace(/\s+/g, ' ')
      .trim();
    throw new SyntaxError(
      `${fault}. Correct the TeX; https://temml.org/docs/en/supported lists its commands.`,
    );
  }
}

const load: FenceLoad<Typeset | null> = ({ code }) => {
  if (!code.trim()) return null;
  const mathml = toMathml(code);
  return { mathml, css: stylesFor(mathml) };
};

export default load;
