import { useContext, useEffect, useMemo, useReducer, type ReactElement } from 'react';
import { normaliseLineEnds } from '../../core/lines/line.js';
import type { FenceInfo } from '../../core/info/fence-info.js';
import { infoOf } from '../../core/info/parse-info.js';
import { parseRanges } from '../../core/info/ranges.js';
import { grammarIdOf } from '../../core/languages/catalogue.js';
import { tokenizerOf } from '../../core/languages/tokenizer.js';
import { buildWithFeatures, featuresOf } from '../../features/build-block.js';
import { FEATURES } from '../../features/features.js';
import { Block } from '../../render/block/block.js';
import { BlockContext } from '../../render/block/context.js';
import type { BlockProps } from '../../render/block/types.js';
import { aliases, grammars, lineNumbers } from '../../render/site/code-settings.js';
import { parserOfLanguage } from './grammars.js';

/**
 * The props of `<Code>`.
 *
 * @example
 * <Code language="json" title="reply.json" highlight="2-3" code={JSON.stringify(reply, null, 2)} />
 */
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

interface RuntimeBlockProps extends Pick<BlockProps, 'className' | 'id'> {
  code: string;
  /** Must keep its identity while it has the same content. */
  info: FenceInfo;
}

/** A block that is tokenized where it renders. */
export function RuntimeBlock({ code, info, className, id }: RuntimeBlockProps): ReactElement {
  const [arrivals, countArrival] = useReducer((count: number) => count + 1, 0);

  const { block, awaited } = useMemo(() => {
    const requests = new Set<Promise<void> | undefined>();
    const tokenize = tokenizerOf(
      parserOfLanguage(info.language, (request) => requests.add(request)),
    );
    const body = normaliseLineEnds(code).replace(/\n$/, '');
    const paths: string[] = [];
    const grammarId = grammarIdOf(info.language, { aliases, grammars });
    const input = { code: body, info, grammarId, aliases, lineNumbers };
    const built = buildWithFeatures(input, tokenize, paths, () => undefined);
    const features = featuresOf(built).map((name) => FEATURES[name]);
    const block: BlockProps = { ...built.view, code: body, paths, features };
    // The first render counts a loaded grammar as awaited too, so that server and browser agree.
    return {
      block,
      awaited: Array.from(requests).filter((request) => request !== undefined || !arrivals),
    };
  }, [code, info, arrivals]);

  useEffect(() => {
    for (const request of awaited) Promise.resolve(request).then(countArrival, () => undefined);
  }, [awaited]);

  // Token rules make elements, which must hydrate exactly, so they wait for a grammar that is fetched.
  const outer = useContext(BlockContext);
  const mustWait = awaited.length > 0;
  const settings = useMemo(
    () => (mustWait ? { ...outer, CodeElement: undefined } : outer),
    [mustWait, outer],
  );

  return (
    <BlockContext.Provider value={settings}>
      <Block {...block} className={className} id={id} />
    </BlockContext.Provider>
  );
}
