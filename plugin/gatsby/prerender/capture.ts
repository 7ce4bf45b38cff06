/* Walks an example at its place in the page, and notes the HTML elements that it would render. */
import { createElement, type ReactNode } from 'react';
import type { Props } from '../../render/guard/react-internals.js';
import { startWalk, walk, type Guard, type Visitor } from '../../render/guard/walk-tree.js';
import type { DryRun } from './dry-run.js';
import { LeftToBrowser } from './needs-browser.js';
import type { Subject } from './types.js';

/** Text, an HTML element, or all that one component gave. */
type Noted = string | { tag: string; props: Props; children: Noted[] } | Noted[];

interface Place {
  notes: Noted[];
  /** How many components are above. */
  depth: number;
  /** Whether an error boundary of the example's own is above. */
  isHandled: boolean;
}

/** React's renderer recurses, and an overflow of its stack would fail the page. */
const MAX_DEPTH = 200;
const MAX_COMPONENTS = 10_000;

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
    return startWalk(this.subject.node, this.visitorAt(root));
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

  /** Reserves a component's place among the notes, which its guard fills when React calls it. */
  private guardFor(parent: Place, isBoundary: boolean): Guard {
    if (parent.depth >= MAX_DEPTH)
      throw new RangeError(`Components are nested more than ${MAX_DEPTH} deep.`);
    if (++this.components > MAX_COMPONENTS) throw new LeftToBrowser();
    const notes: Noted[] = [];
    parent.notes.push(notes);
    const place = { notes, depth: parent.depth + 1, isHandled: parent.isHandled || isBoundary };
    return (render) => {
      // React calls a component again if it sets state as it renders.
      notes.length = 0;
      return (
        this.dryRun.step(() => walk(render(), this.visitorAt(place)), parent.isHandled) ?? null
      );
    };
  }

  private visitorAt(place: Place): Visitor {
    return {
      text: (text) => place.notes.push(text),
      tag: (tag, props) => {
        const children: Noted[] = [];
        place.notes.push({ tag, props, children });
        return this.visitorAt({ ...place, notes: children });
      },
      component: (isBoundary) => this.guardFor(place, isBoundary),
      skip() {
        throw new LeftToBrowser();
      },
      standIns: this.subject.standIns,
    };
  }
}
