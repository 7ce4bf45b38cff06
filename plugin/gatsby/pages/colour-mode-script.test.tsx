import { resolveThemes } from '../../compiler/highlighters/prism.js';
import { themeStylesheet } from '../../core/themes/stylesheet.js';
import { colourModeScript } from './colour-mode-script.js';

const inline = (Tag, text) => <Tag dangerouslySetInnerHTML={{ __html: text }} />;
const SWITCH = inline('script', 'if (localStorage.theme === "dark") go()');

/** The script's last argument, which says whether the site has a switch; `undefined` for no script. */
function verdict(tag, theme?) {
  const [script] = colourModeScript(themeStylesheet(resolveThemes(theme)), [null, [tag]]);
  return script?.props.dangerouslySetInnerHTML.__html.match(/,(\w+)\)$/)[1];
}

test.each([
  ['a script that restores a mode', SWITCH, 'true'],
  ['Theme UI', <i key="theme-ui-no-flash" />, 'true'],
  ['a fixed scheme', <meta name="color-scheme" content="light" />, 'true'],
  ['both schemes', <meta name="color-scheme" content="light dark" />, 'false'],
  ['CSS for the system', inline('style', '@media (prefers-color-scheme:dark){}'), 'false'],
  ['other CSS', inline('style', 'a{color:red}'), undefined],
  ['a post about darkness', <script>{'{"headline":"A dark night"}'}</script>, undefined],
])('a page with %s', (_name, tag, expected) => {
  expect(verdict(tag)).toBe(expected);
});

test.each(['dracula', { darkSelector: '.night' }])('the theme %j needs no script', (theme) => {
  expect(verdict(SWITCH, theme)).toBeUndefined();
});
