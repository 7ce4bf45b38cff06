import type { PrismTheme } from 'prism-react-renderer';
import { PLAIN_TYPE } from './scope-types.js';
import { styleClasses } from './style-classes.js';
import { PLAIN_STYLE, PROPERTIES, styleOfType, type Mode, type TextStyle } from './text-style.js';
import { holdsSpaces, tokenType } from './token-type.js';

/** What the `theme` option comes to. */
export interface Look {
  /** None, one, or light and dark. */
  themes: PrismTheme[];
  /** Whether a VS Code theme has a say. */
  isByScope: boolean;
  /** The classes of a token with these scopes; none where it needs no markup. */
  classesOf(scopes: readonly string[], isBlank: boolean): string;
}

export function lookByType(themes: PrismTheme[]): Look {
  return {
    themes,
    isByScope: false,
    classesOf(scopes, isBlank) {
      const type = tokenType(scopes);
      return type === PLAIN_TYPE || (isBlank && !holdsSpaces(type)) ? '' : type;
    },
  };
}

export function lookByScope(modes: readonly Mode[]): Look {
  const classes = styleClasses(modes);
  return {
    themes: classes.themes,
    isByScope: true,
    classesOf(scopes, isBlank) {
      const type = tokenType(scopes);
      const styles = modes.map(
        ({ theme, styleOfScopes }) => styleOfScopes?.(scopes) ?? styleOfType(theme, type),
      );
      const mayBeBare = isBlank ? !holdsSpaces(type) : [PLAIN_TYPE, 'punctuation'].includes(type);
      if (mayBeBare && styles.every((style) => looksPlain(style, isBlank))) return '';
      return [type, ...classes.classesFor(type, styles)].join(' ');
    },
  };
}

/** White space shows nothing of its style but a line. */
function looksPlain(style: TextStyle, isBlank: boolean): boolean {
  const visible = isBlank ? (['textDecorationLine'] as const) : PROPERTIES;
  return visible.every((property) => style[property] === PLAIN_STYLE[property]);
}
