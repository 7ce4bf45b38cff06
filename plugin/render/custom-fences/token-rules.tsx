import {
  createContext,
  createElement,
  Fragment,
  useContext,
  type ReactElement,
  type ReactNode,
} from 'react';
import { joinTexts, textOf } from '../../core/view/tree.js';
import type { ViewNode } from '../../core/view/types.js';
import type { CodeElementProps } from '../block/types.js';
import { Guarded } from '../guard/guarded.js';
import type { TokenRule } from './types.js';

export const TokenRulesContext = createContext<readonly TokenRule[]>([]);

/** A block's code as React elements, which is what a site's own components need around them. */
export function RuledCode({ block, nodes, children }: CodeElementProps): ReactElement {
  // A malformed rule stays in, to be reported inside the guard.
  const rules = useContext(TokenRulesContext).filter(
    (rule) => rule && (rule.languages?.includes?.(block.language) ?? true),
  );
  if (rules.length === 0) return children;
  return (
    <code className={children.props.className}>
      <Guarded culprit="a token rule" block={block} as="span" fallback={toElements(nodes, [])}>
        <RuledNodes nodes={nodes} rules={rules} />
      </Guarded>
    </code>
  );
}

/** A component of its own, so that a malformed rule throws inside `Guarded`. */
function RuledNodes({ nodes, rules }: { nodes: ViewNode[]; rules: TokenRule[] }): ReactElement {
  if (!rules.every(({ pattern }) => pattern instanceof RegExp)) {
    throw new TypeError('Its `pattern` must be a regular expression.');
  }
  return <>{toElements(nodes, rules)}</>;
}

/** `types` is absent outside a line, where text is a label and not code. */
function toElements(
  nodes: readonly ViewNode[],
  rules: readonly TokenRule[],
  types?: string[],
): ReactNode {
  const children = joinSplitTokens(joinTexts(nodes), rules).map((node) => {
    if (typeof node === 'string') {
      if (!types) return node;
      const around = types.length ? types : ['plain'];
      return applyRules(
        node,
        rules.filter((rule) => rule.types?.some((type) => around.includes(type)) ?? true),
      );
    }
    const { class: className, style, ...attributes } = node.attributes;
    const [kind, ...names] = className?.split(' ') ?? [];
    const inner =
      kind === 'token-line' ? [] : kind === 'token' ? [...(types ?? []), ...names] : types;
    const declarations = style
      ?.split(';')
      .filter(Boolean)
      .map((each) => each.split(':') as [string, string]);
    const props = {
      ...attributes,
      className,
      style: declarations && Object.fromEntries(declarations),
    };
    return createElement(node.tag, props, toElements(node.children, rules, inner));
  });
  return createElement(Fragment, null, ...children);
}

const matchesOf = (pattern: RegExp, text: string): RegExpExecArray[] =>
  Array.from(text.matchAll(new RegExp(pattern, `${pattern.flags.replace(/[gy]/g, '')}g`)));

/** An earlier rule wins: later ones see only the text between its matches. */
function applyRules(text: string, [rule, ...later]: readonly TokenRule[]): ReactNode {
  if (!rule || !text) return text;
  const parts: ReactNode[] = [];
  let position = 0;
  for (const match of matchesOf(rule.pattern, text)) {
    if (!match[0]) continue;
    parts.push(
      applyRules(text.slice(position, match.index), later),
      <rule.component match={match}>{match[0]}</rule.component>,
    );
    position = match.index + match[0].length;
  }
  return createElement(Fragment, null, ...parts, applyRules(text.slice(position), later));
}

/**
 * Shiki's themes split a token to colour its parts: a string and its quotes, or `#` and the digits
 * of a colour. Joins the parts that a rule's match runs across, in the colour of the longest.
 */
function joinSplitTokens(nodes: readonly ViewNode[], rules: readonly TokenRule[]): ViewNode[] {
  const tokens: { type: string | undefined; parts: ViewNode[] }[] = [];
  for (const node of nodes) {
    const [type, last] = [typeOf(node), tokens.at(-1)];
    if (type && last?.type === type) last.parts.push(node);
    else tokens.push({ type, parts: [node] });
  }
  return tokens.flatMap(({ type = '', parts }) => {
    if (parts.length === 1) return parts;
    const names = type.split(' ');
    const own = rules.filter(({ types }) => types?.some((name) => names.includes(name)) ?? true);
    return joinMatched(parts, own);
  });
}

/** The classes of a token that holds only text, without those that give it Shiki's colours. */
function typeOf(node: ViewNode): string | undefined {
  if (typeof node === 'string') return 'plain';
  if (node.children.some((child) => typeof child !== 'string')) return undefined;
  return /^token (.*?)(?: _\w+)*$/.exec(node.attributes.class ?? '')?.[1];
}

function joinMatched(parts: readonly ViewNode[], rules: readonly TokenRule[]): ViewNode[] {
  const text = parts.map(textOf).join('');
  const matches = rules.flatMap(({ pattern }) => matchesOf(pattern, text));
  const groups: ViewNode[][] = [];
  let offset = 0;
  for (const part of parts) {
    const isCrossed = matches.some(
      ({ index, 0: all }) => index < offset && offset < index + all.length,
    );
    if (isCrossed) groups.at(-1)!.push(part);
    else groups.push([part]);
    offset += textOf(part).length;
  }
  return groups.map((group) => {
    const longest = group.reduce((a, b) => (textOf(b).length >= textOf(a).length ? b : a));
    const joined = group.map(textOf).join('');
    return typeof longest === 'string' ? joined : { ...longest, children: [joined] };
  });
}
