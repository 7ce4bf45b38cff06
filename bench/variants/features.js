/** What every equipped variant shows its readers. */
export const EQUIPPED = ['tokens', 'colours', 'numbers', 'titles', 'copy'];

/** The two spellings of a title, as a fence's info string. */
export const titleAsAttribute = ({ language, title }) =>
  title ? `${language} title="${title}"` : language;
export const titleAfterColon = ({ language, title }) =>
  title ? `${language}:title=${title}` : language;
