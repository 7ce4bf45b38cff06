import { useMemo, type ReactElement } from 'react';
import type { FenceInfo } from '../../core/info/fence-info.js';
import { infoOf } from '../../core/info/parse-info.js';
import { parseRanges } from '../../core/info/ranges.js';
import { RuntimeBlock } from './runtime-block.js';

export interface CodeProps {
  code: string;
  /** Any name that a fence accepts, `diff-js` included. Plain text when absent. */
  language?: string;
  title?: string;
  /** Lines to highlight, counted from 1: `"1,3-5"` or `[1, 3]`. */
  highlight?: string | readonly number[];
  /** Overrides the plugin's option. A number is the first line's. */
  lineNumbers?: boolean | number;
  className?: string;
  id?: string;
}

/** A block for code that is known only at run time. It brings the highlighter into its page. */
export function Code({
  code,
  language,
  title,
  highlight,
  lineNumbers,
  className,
  id,
}: CodeProps): ReactElement {
  const list = String(highlight ?? '').replace(/[{}]/g, '');
  const info = useMemo(
    (): FenceInfo => ({
      ...infoOf(language ?? ''),
      title,
      meta: id ? { id } : {},
      lineMarks: [{ state: 'highlight', ranges: parseRanges(list, () => undefined) }],
      lineNumbers: lineNumbers === undefined ? undefined : lineNumbers !== false,
      firstLine: typeof lineNumbers === 'number' ? lineNumbers : undefined,
      // Such code is often data, whose comments are not addressed to us.
      directives: false,
    }),
    [language, title, list, lineNumbers, id],
  );
  // Callers in JavaScript pass `null` or `undefined` while their data loads.
  return <RuntimeBlock code={String(code ?? '')} info={info} className={className} id={id} />;
}
