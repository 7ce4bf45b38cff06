/** The attributes of a fence's info string. A flag is `true`; every other value is text. */
export type FenceMeta = Readonly<Record<string, string | boolean | undefined>>;

/**
 * What a page carries for one block, beside its code. Absent fields have their usual value,
 * so that an ordinary block costs few bytes. Line indexes count displayed lines from 0.
 * A feature may add fields of its own.
 */
export interface BlockView {
  language: string;
  id?: string;
  /** Background and text colour of the language tab. The text is black when absent. */
  tab?: [background: string, text?: string];
  title?: string;
  /** An http or https address, which the header links to. */
  sourceUrl?: string;
  caption?: string;
  /** 1 when absent; `null` when lines are not numbered. */
  firstLine?: number | null;
  /** The displayed text, where it differs from the code as written. */
  text?: string;
  /** What Copy gives, where it differs from the displayed text; `false` for no button. */
  copy?: string | false;
  /** Tokens and marks, in the format of `runs.ts`. Absent past the size limits. */
  runs?: string;
  lineClasses?: Record<number, string>;
  rangeLabels?: Record<number, string>;
  prompts?: Record<number, string>;
  /** First and last index of each collapsed range. */
  collapsed?: [number, number][];
  wrap?: boolean;
  /** Set where range labels must lie beside the code, which an editor will take over. */
  isLive?: boolean;
  /** Classes of the whole block. */
  classes?: string;
  meta?: FenceMeta;
}

/** A stretch of text, and the kinds of the elements around it, outermost first. */
export interface Run {
  text: string;
  path: readonly string[];
}

export interface ViewElement {
  tag: string;
  attributes: Record<string, string>;
  children: ViewNode[];
}

export type ViewNode = string | ViewElement;
