/*
 * Error boundaries do nothing on the server, and Gatsby fails the build on any error there. So a
 * site's component first has a dry run, with no output, in which each call is inside a `try`.
 */
import { version, type ReactElement, type ReactNode } from 'react';
import { NOT_A_CHILD, startWalk, walk, type Visitor } from './walk-tree.js';

interface DryRenderProps {
  children: ReactNode;
  onError: (error: unknown) => void;
}

export function DryRender({ children, onError }: DryRenderProps): ReactElement {
  const visitor: Visitor = {
    tag(tag, props) {
      checkElement(tag, props);
      return visitor;
    },
    component: () => (render) => {
      try {
        return walk(render(), visitor);
      } catch (error) {
        // A promise means that a component is waiting for something, which is no failure.
        if (typeof (error as Partial<Promise<unknown>> | null)?.then !== 'function') onError(error);
        return null;
      }
    },
    skip(what) {
      // The server renders no portal, and only React 19 waits for an async component.
      const isRefused = what === 'portal' || (what === 'promise' && parseInt(version) < 19);
      if (isRefused) throw new Error(NOT_A_CHILD);
    },
  };
  return startWalk(children, visitor);
}

const EMPTY_TAGS =
  /^(?:area|base|br|col|embed|hr|img|input|keygen|link|meta|param|source|track|wbr)$/;
const TAG_NAME = /^[a-z][\w:.-]*$/i;

/** Throws for an HTML element that React's server renderer would throw for. */
function checkElement(tag: string, props: Record<string, unknown>): void {
  const { style, children, dangerouslySetInnerHTML: html, value, defaultValue } = props;
  const fail = (fault: string): never => {
    throw new Error(`<${tag}> ${fault}.`);
  };
  if (!TAG_NAME.test(tag)) fail('is not a valid tag');
  if (style != null && typeof style !== 'object') fail('needs an object as its `style`');
  if (EMPTY_TAGS.test(tag) && (children ?? html) != null) fail('cannot have content');
  if (html != null) {
    if (typeof html !== 'object' || !('__html' in html)) {
      fail('needs `dangerouslySetInnerHTML` in the form `{ __html }`');
    }
    if (children != null) fail('cannot have both children and `dangerouslySetInnerHTML`');
  }
  if (tag === 'textarea') {
    const hasManyChildren = Array.isArray(children) && children.length > 1;
    const hasTwoTexts = children != null && (value ?? defaultValue) != null;
    if (html != null || hasManyChildren || hasTwoTexts) fail('takes its text as `value`');
  }
}
