import { minimalSite } from '../support/gatsby.js';

export const live = (title, code, info = 'jsx live') =>
  `\`\`\`${info} title="${title}"\n${code}\n\`\`\`\n\n`;

const FAR = '<div style={{ height: 3000 }} />\n\n';

/** As styled-components does, it gathers through context the rules of what a page renders. */
const site = {
  'src/site.js': `import * as React from 'react';
    import { MDXProvider } from '@mdx-js/react';
    export const Sheet = React.createContext();
    export const Mood = React.createContext('none');
    export function Badge(props) {
      React.useContext(Sheet)?.add('.badge{color:rgb(200,0,100);font-size:40px}');
      return <span className="badge" {...props} />;
    }
    const components = { Badge, h3: (props) => <h3 data-site="" {...props} /> };
    export function Root({ children }) {
      const [mood, setMood] = React.useState('calm');
      React.useEffect(() => void (window.setMood = setMood), []);
      return <Mood.Provider value={mood}><MDXProvider components={{ ...components }}>{children}</MDXProvider></Mood.Provider>;
    }
    export const Remounting = ({ children }) => <main key={React.useContext(Mood)}>{children}</main>;`,
  'gatsby-browser.js': `import * as React from 'react';
    import { Root } from './src/site';
    export const wrapRootElement = ({ element }) => <Root>{element}</Root>;`,
  'gatsby-ssr.js': `import * as React from 'react';
    import { Root, Sheet } from './src/site';
    const sheets = {};
    export const wrapRootElement = ({ element, pathname }) => (
      <Sheet.Provider value={(sheets[pathname] = new Set())}><Root>{element}</Root></Sheet.Provider>
    );
    export const onRenderBody = ({ pathname, setHeadComponents }) =>
      setHeadComponents([<style key="sheet">{[...sheets[pathname]].join('')}</style>]);`,
  'gatsby-node.js': `exports.createPages = ({ actions }) => {
      actions.createSlice({ id: 'aside', component: __dirname + '/src/slice.js' });
    };`,
  'src/scope.js': 'export default { greeting: "Hello" };',
  'src/pages/404.mdx': 'Not found',
  'static/favicon.ico': '',
};

const shown = [
  live('context', '<><h3>{greeting}, {who}: {useContext(Mood)}</h3><Badge>new</Badge></>'),
  live(
    'counter',
    'import { step } from "../step";\nconst [n, setN] = useState(0);\nconst id = useId();\n<button id={id} onClick={() => setN(n + step)}>Clicked {n}</button>',
    'jsx live {2} caption="A counter"',
  ),
  live(
    'logs',
    'console.log("first");\nPromise.resolve("second").then(console.log);\n() => { console.log("third"); return <p>Logged</p> }',
  ),
  live('waits', 'await new Promise((done) => setTimeout(done, 300));\n<p>Waited</p>'),
  // A fixed number of digits, so that the build's text and the browser's wrap alike.
  live('random', '<p>{Math.random().toFixed(6)} {Date.now()}</p>'),
  live('nesting', '<p><div>In a paragraph</div></p>'),
  live('stray', '<div dangerouslySetInnerHTML={{ __html: "</div></div></main><b>Open" }} />'),
  `- In a list\n\n${live('item', '<li>An item</li>').replace(/^(?=.)/gm, '  ')}`,
  live('playground', `### Heading\n\n${'Some *long* text. '.repeat(14)}\n\n- [x] Done`, 'md live'),
  live('one', '<p>Tab one</p>', 'jsx live tab="One"'),
  live('two', '<p>Tab two</p>', 'jsx live tab="Two"'),
].join('');

/** `origin` is a mock service, which no build may call. */
export const prerenderSite = (origin, options = {}) =>
  minimalSite(
    `'gatsby-plugin-mdx', 'gatsby-transformer-remark',
    { resolve: 'gatsby-plugin-code-fences', options: ${JSON.stringify({ live: { prerender: true, scope: './src/scope' }, ...options })} }`,
    {
      ...site,
      'src/step.js': 'export const step = 2;',
      'src/windowed.js': 'export const width = window.innerWidth;',
      'src/broken.js': 'export const a = 1; throw new Error("Broken on load");',
      'src/unruly.js': `export async function reject() { await null; throw new Error('LITTER'); }
        export const spin = () => { for (;;); };
        export const exit = () => process.exit(3);`,
      'src/pages/index.mdx': 'import { Link } from "gatsby"\n\n<Link to="/shown/">Shown</Link>',
      'src/pages/shown.mdx': `import { Mood } from "../site"\nexport const who = "Ada"\n\n${FAR}${shown}The end`,
      'src/pages/remounted.mdx': `export { Remounting as default } from "../site"\n\n${FAR}${live('kept', '<p>Kept</p>')}`,
      'src/pages/browser.mdx': [
        live('window', '<p>Wide: {String(window.innerWidth > 0)}</p>'),
        live('import', 'import { width } from "../windowed";\n<p>Wide: {String(width > 0)}</p>'),
        live('again', 'import { width } from "../windowed";\n<p>Wide: {String(width > 0)}</p>'),
        live('declined', '<p>Wide: true</p>', 'jsx live prerender=false'),
      ].join(''),
      'src/pages/unruly.mdx': [
        live(
          'litter',
          'import { reject } from "../unruly";\nreject();\nconsole.table(["LITTER"]);\nPromise.reject(new Error("LITTER"));\nsetInterval(() => {}, 1);\n<p>Tidy</p>',
        ),
        live('fetch', `await fetch("${origin}/example")`),
        live('socket', `new WebSocket("${origin.replace('http', 'ws')}")`),
        live('response', 'await new Response("{}").json();\n<b>Parsed</b>'),
        live(
          'listener',
          'const c = new AbortController();\nc.signal.onabort = () => { throw new Error("LITTER") };\nc.abort();',
        ),
        live('never', 'await new Promise(() => {})'),
      ].join(''),
      'src/pages/faults.mdx': `---\ntitle: Faults\n---\n${[
        live('syntax', 'const = 1'),
        live('typo', 'const A = () => {\n  return <p>{windwo.name}</p>;\n};'),
        live('import', 'import "../broken"'),
        live('loop', '() => { while (true); }'),
        live('recursion', 'const A = () => <p><A /></p>;\n<A />'),
        live('spin', 'import { spin } from "../unruly";\nspin();'),
        live('missing', 'import "../missing"'),
        live('value', '<p>Unclear</p>', 'jsx live prerender=no'),
        live('sound', '<p>Sound</p>'),
      ].join('')}`,
      'src/pages/sliced.js': `import * as React from 'react'; import { Slice } from 'gatsby';
        export default function Page() { return <Slice alias="aside" />; }`,
      'src/slice.js': `import * as React from 'react'; import Post from './pages/_slice.mdx';
        export default function Aside() { return <Post />; }`,
      'src/pages/_slice.mdx': live('sliced', '<p>In a slice</p>') + live('faulty', 'null.slice'),
      'src/pages/plain.md': live('markdown', 'throw new Error("Ran in the build")'),
      'src/pages/markdown.js': `import * as React from 'react'; import { graphql } from 'gatsby';
        export default function Page({ data }) { return <main dangerouslySetInnerHTML={{ __html: data.markdownRemark.html }} />; }
        export const query = graphql\`{ markdownRemark { html } }\`;`,
    },
  );
