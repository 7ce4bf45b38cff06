/*
 * Renders an example in its real place, with every context, as `DryRender` does: each component is
 * called once, as a step of the trial, and the page gets no output. The HTML elements are noted instead.
 */
import {
  cloneElement,
  createContext,
  createElement,
  isValidElement,
  type ReactElement,
  type ReactNode,
} from 'react';
import { dryRunClass, type ComponentClass } from '../../render/guard/dry-run.js';
import { LeftToBrowser } from './needs-browser.js';
import type { DryRun } from './dry-run.js';
import type { Subject } from './types.js';

type Props = { children?: unknown } & Record<string, unknown>;
/** What `memo`, `forwardRef`, `lazy` and `createContext` return. */
interface WrappedType {
  $$typeof?: symbol;
  type?: unknown;
  render?: (props: Props, ref: null) => unknown;
}

/** Text, an HTML element, or all that one component gave. */
type Noted = string | { tag: string; props: Props; children: Noted[] } | Noted[];

interface Place {
  notes: Noted[];
  /** In components. */
  depth: number;
  /** Whether an error boundary of the example's own is above. */
  isHandled: boolean;
}

/** React's renderer recurses, and an overflow of its stack would fail the page. */
const MAX_DEPTH = 200;
const MAX_COMPONENTS = 10_000;

const sample = createContext(null);
const [PROVIDER, CONSUMER] = [sample.Provider, sample.Consumer].map(
  (type) => (type as WrappedType).$$typeof,
);

/** The hooks that `render` calls become this component's. */
const Call = ({ render }: { render: () => ReactNode }): ReactNode => render();

export class Capture {
  private readonly notes: Noted[] = [];
  private components = 0;

  constructor(
    private readonly subject: Subject,
    private readonly dryRun: DryRun,
  ) {}

  /** To be rendered in the page. */
  probe(): ReactNode {
    const root = { notes: this.notes, depth: 0, isHandled: false };
    return <Call render={this.stepFor(root).bind(null, () => this.subject.node)} />;
  }

  /** Once the probe has been rendered: the example as HTML elements and text alone. */
  elements(notes: Noted[] = this.notes): ReactNode[] {
    return notes.flatMap((note) => {
      if (typeof note === 'string') return note;
      if (Array.isArray(note)) return this.elements(note);
      const nodes = this.elements(note.children);
      return createElement(note.tag, {
        ...note.props,
        children: nodes[1] === undefined ? nodes[0] : nodes,
      });
    });
  }

  /** Keeps a component's place among the notes. Gives the function that calls it, and fills that. */
  private stepFor(parent: Place, isBoundary = false): (render: () => unknown) => ReactNode {
    if (parent.depth >= MAX_DEPTH)
      throw new RangeError(`Components are nested more than ${MAX_DEPTH} deep.`);
    if (++this.components > MAX_COMPONENTS) throw new LeftToBrowser();
    const notes: Noted[] = [];
    parent.notes.push(notes);
    const place = { notes, depth: parent.depth + 1, isHandled: parent.isHandled || isBoundary };
    return (render) => {
      // React calls a component again if it sets state as it renders.
      notes.length = 0;
      return this.dryRun.step(() => this.visit(render(), place), parent.isHandled) ?? null;
    };
  }

  private visit(node: unknown, place: Place): ReactNode {
    if (/^(?:string|number)$/.test(typeof node)) place.notes.push(String(node));
    if (typeof node !== 'object' || node === null) return null;
    if (isValidElement<Props>(node))
      return this.visitElement(node, this.subject.standIns?.get(node.type) ?? node.type, place);
    if (Symbol.iterator in node)
      return Array.from(node as Iterable<unknown>, (child) => this.visit(child, place));
    // A portal, or a promise.
    if ('$$typeof' in node || 'then' in node) throw new LeftToBrowser();
    throw new Error('Objects are not valid as a React child.');
  }

  private visitElement(element: ReactElement<Props>, type: unknown, place: Place): ReactNode {
    const { props } = element;
    const call = (render: () => unknown): ReactElement => (
      <Call key={this.components} render={this.stepFor(place).bind(null, render)} />
    );
    if (typeof type === 'symbol') return this.visit(props.children, place);
    if (typeof type === 'string') {
      const children: Noted[] = [];
      place.notes.push({ tag: type, props, children });
      return this.visit(props.children, { ...place, notes: children });
    }
    if (typeof type === 'function') {
      const Base = type as ComponentClass;
      if (!Base.prototype?.isReactComponent)
        return call(() => (type as (props: Props) => unknown)(props));
      const isBoundary =
        'getDerivedStateFromError' in Base || 'componentDidCatch' in Base.prototype;
      const Class = dryRunClass(Base, this.stepFor(place, isBoundary));
      return <Class key={this.components} {...props} />;
    }

    const { $$typeof, type: memoised, render } = Object(type) as WrappedType;
    if ($$typeof === PROVIDER) {
      const children = this.visit(props.children, place);
      return cloneElement(element, { key: `provider${++this.components}` }, children);
    }
    if ($$typeof === CONSUMER) {
      const step = this.stepFor(place);
      const children = (value: unknown): ReactNode =>
        step(() => (props.children as (value: unknown) => unknown)(value));
      return cloneElement(element, { key: this.components, children });
    }
    if (!$$typeof || isValidElement(type))
      throw new Error(
        `Expected a component but got ${typeof type}. Check its export and its import.`,
      );
    if (memoised) return this.visitElement(element, memoised, place);
    if (render) return call(() => render(props, null));
    // A lazy component.
    throw new LeftToBrowser();
  }
}
