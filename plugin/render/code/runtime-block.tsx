import { useContext, useEffect, useMemo, useReducer, type ReactElement } from 'react';
import { Block } from '../block/block.js';
import { BlockContext } from '../block/context.js';
import type { BlockProps } from '../block/types.js';
import { buildBlock, normaliseLineEnds } from '../../core/block/build-block.js';
import type { FenceInfo } from '../../core/info/fence-info.js';
import { grammarIdOf } from '../../core/languages/catalogue.js';
import { tokenizerOf } from '../../core/languages/tokenizer.js';
import { FEATURES, featuresOf } from '../../features/features.js';
import { aliases, grammars, lineNumbers } from '../site/code-settings.js';
import { parserOfLanguage } from './grammars.js';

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
    const input = { code: body, info, grammarId, lineNumbers };
    const built = buildBlock(input, tokenize, paths, () => undefined);
    const features = featuresOf(built).map((name) => FEATURES[name]);
    const block: BlockProps = { ...built.view, code: body, paths, features };
    // The server cannot know what a browser will have, so at first both wait even for what is there.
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
