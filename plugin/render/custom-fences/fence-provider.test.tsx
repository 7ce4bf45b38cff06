import {
  Component,
  createContext,
  createElement,
  forwardRef,
  memo,
  useContext,
  useState,
} from 'react';
import { renderToString } from 'react-dom/server';
import { elementsOf, textsOf } from '../../../tests/support/html.js';
import { Code, FenceProvider } from '../../index.js';
import { BlockContext } from '../block/context.js';
import { DryRender } from '../guard/dry-run.js';

const Theme = createContext(undefined);
let warn;
beforeEach(() => (warn = jest.spyOn(console, 'warn').mockImplementation(() => {})));
afterEach(() => jest.restoreAllMocks());

const render = (element) =>
  renderToString(
    <BlockContext.Provider
      value={{ labels: {}, server: { pathname: '/post/', styles: new Set(), DryRender } }}
    >
      <Theme.Provider value={{ name: 'outer' }}>{element}</Theme.Provider>
    </BlockContext.Provider>,
  );
const withFence = (Fence) =>
  render(
    <FenceProvider fences={{ JS: Fence }}>
      <Code language="js" code="a()" />
    </FenceProvider>,
  );

const Bomb = () => {
  throw new Error('boom');
};
class Classy extends Component {
  static contextType = Theme;
  render() {
    return this.props.children ?? this.context.name;
  }
}
const Wrapped = memo(forwardRef(({ children }, ref) => <b ref={ref}>{children}</b>));
const Named = () => useContext(Theme).name + useState('!')[0];

test('a healthy fence renders once, with its contexts', () => {
  const html = withFence(({ code }) => (
    <p>
      {code} <Classy />{' '}
      <Theme.Provider value={{ name: 'inner' }}>
        <Wrapped>
          <Named />
        </Wrapped>
      </Theme.Provider>
    </p>
  ));
  expect(elementsOf(html).map(({ text }) => text)).toEqual(['a() outer inner!', 'inner!']);
  expect(warn).not.toHaveBeenCalled();
});

test.each([
  ['itself', Bomb],
  ['a child', () => <p>before {[<Bomb key="a" />]}</p>],
  [
    'inside a class',
    () => (
      <Classy>
        <Bomb />
      </Classy>
    ),
  ],
  [
    'inside memo and forwardRef',
    () => (
      <Wrapped>
        <Bomb />
      </Wrapped>
    ),
  ],
  [
    'inside a provider and a consumer',
    () => (
      <Theme.Provider value={1}>
        <Theme.Consumer>{Bomb}</Theme.Consumer>
      </Theme.Provider>
    ),
  ],
  ['by returning an object', () => <p>{{ a: 1 }}</p>],
  ['by being async', async () => <p>before</p>],
  ['by being a module', { default: Named }],
  ['by being an element', <Named key="a" />],
  ['by content in an empty element', () => <img alt="">before</img>],
  ['by a number as a style', () => <p style={1} />],
  ['by a string as inner HTML', () => <p dangerouslySetInnerHTML="before" />],
  ['by two kinds of content', () => <p dangerouslySetInnerHTML={{ __html: '' }}>before</p>],
  ['by two texts in a textarea', () => <textarea defaultValue="a">before</textarea>],
  ['by a bad tag', () => createElement('not a tag')],
  ['by a consumer without a function', () => <Theme.Consumer>before</Theme.Consumer>],
  [
    'in getDerivedStateFromProps',
    class extends Classy {
      state = {};
      static getDerivedStateFromProps = Bomb;
    },
  ],
  [
    'in componentWillMount',
    class extends Classy {
      UNSAFE_componentWillMount = Bomb;
    },
  ],
  ['by having no render', class extends Component {}],
  [
    'a value that is no text',
    () => {
      throw Object.create(null);
    },
  ],
])('a fence that throws on the server (%s) shows its source, with one warning', (_name, Fence) => {
  // React's development build remarks on some of these too.
  jest.spyOn(console, 'error').mockImplementation(() => {});
  const html = withFence(Fence);
  expect(textsOf(html, 'token-line')).toEqual(['a()']);
  expect(html).not.toContain('before');
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/\/post\/: the `js` fence threw/)]]);
});

test('an inner fence falls back on the outer one, and may use Code in its own language', () => {
  const html = render(
    <FenceProvider fences={{ js: ({ code }) => <Code language="js" code={`outer(${code})`} /> }}>
      <FenceProvider
        fences={{ js: ({ children }) => <section>{children}</section> }}
        labels={{ copy: 'Copier' }}
      >
        <Code language="js" code="a" />
      </FenceProvider>
    </FenceProvider>,
  );
  expect(html).toMatch(/^<section>/);
  expect([textsOf(html, 'token-line'), textsOf(html, 'gatsby-code-copy')]).toEqual([
    ['outer(a)'],
    ['Copier'],
  ]);
});

describe('token rules', () => {
  const CODE = 'useA("useB useC"); useD';
  const Link = ({ children, match }) => <a href={match[1]}>{children}</a>;
  const withRules = (...rules) =>
    render(
      <FenceProvider tokenRules={rules}>
        <Code language="js" code={CODE} />
      </FenceProvider>,
    );
  const links = (html) =>
    elementsOf(html)
      .filter(({ tag }) => tag === 'a')
      .map(({ attributes }) => attributes.href)
      .join('');

  test.each([
    [{}, 'ABCD'],
    [{ types: ['string'] }, 'BC'],
    [{ types: ['function', 'plain'] }, 'AD'],
    [{ languages: ['css'] }, ''],
  ])('%j', (scope, expected) => {
    const html = withRules({ pattern: /use(\w)/, component: Link, ...scope });
    expect([links(html), textsOf(html, 'token-line')]).toEqual([expected, [CODE]]);
  });

  test('a pattern may span words', () => {
    const code = <Code language="css" code="a { color: #fff }" />;
    const html = render(
      <FenceProvider tokenRules={[{ pattern: /#(\w+)/, component: Link }]}>{code}</FenceProvider>,
    );
    expect(links(html)).toBe('fff');
  });

  test.each([
    ['throws', { pattern: /use/, component: Bomb }],
    ['has no component', { pattern: /use/ }],
    ['has no pattern', { component: Link }],
    ['has a string as its pattern', { pattern: 'use', component: Link }],
    ['has a string as its types', { pattern: /use/, types: 'string', component: Link }],
  ])('one that %s loses no code', (_name, rule) => {
    jest.spyOn(console, 'error').mockImplementation(() => {});
    expect(textsOf(withRules(rule), 'token-line')).toEqual([CODE]);
    expect(warn).toHaveBeenCalledTimes(1);
  });

  test('a gap in the list is passed over', () => {
    expect(links(withRules(null, false, { pattern: /use(\w)/, component: Link }))).toBe('ABCD');
  });
});
