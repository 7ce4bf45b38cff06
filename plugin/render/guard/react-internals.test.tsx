import {
  Component,
  createContext,
  forwardRef,
  Fragment,
  lazy,
  memo,
  PureComponent,
  Suspense,
} from 'react';
import { createPortal } from 'react-dom';
import { isPortal, readElementType } from './react-internals.js';

const Context = createContext(null);
const Plain = ({ text }) => text;
const portal = createPortal(<b />, { nodeType: 1 });

test.each([
  ['a tag', 'b', 'tag'],
  ['Fragment', Fragment, 'fragment'],
  ['Suspense', Suspense, 'fragment'],
  ['a class', class extends Component {}, 'class'],
  ['a memoised pure class', memo(class extends PureComponent {}), 'class'],
  ['a provider', Context.Provider, 'provider'],
  ['a consumer', Context.Consumer, 'consumer'],
  ['a lazy component', lazy(async () => ({ default: Plain })), 'lazy'],
  ['nothing', undefined, 'invalid'],
  ['a module', { default: Plain, render: Plain }, 'invalid'],
  ['an element', <Plain />, 'invalid'],
  ['a portal', portal, 'invalid'],
])('%s is known as an element type', (_name, type, kind) => {
  expect(readElementType(type).kind).toBe(kind);
});

test.each([
  ['a function', Plain],
  ['memo', memo(Plain)],
  ['forwardRef', forwardRef((props, ref) => ref ?? props.text)],
  ['both', memo(forwardRef((props, ref) => ref ?? props.text))],
])('the component inside %s can be called', (_name, type) => {
  expect(readElementType(type).render({ text: 'a' })).toBe('a');
});

test('only a portal is a portal', () => {
  expect([portal, <b />, {}, null].map(isPortal)).toEqual([true, false, false, false]);
});
