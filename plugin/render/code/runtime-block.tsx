import { useContext, useEffect, useMemo, useState, type ReactElement } from 'react';
import { Block } from '../block/block.js';
import { BlockContext } from '../block/context.js';
import type { BlockProps } from '../block/types.js';
import { buildBlock, normaliseLineEnds } from '../../core/block/build-block.js';
import type { FenceInfo } from '../../core/info/fence-info.js';
import { grammarIdOf } from '../../core/languages/catalogue.js';
import { plainTokenizer, type Tokenizer } from '../../core/languages/tokenizer.js';
import { FEATURES, featuresOf } from '../features/features.js';
import { aliases, grammars, lineNumbers } from '../site/code-settings.js';
import { isBundled, tokenizerOfLanguage } from './grammars.js';

interface RuntimeBlockProps extends Pick<BlockProps, 'className' | 'id'> {
  code: string;
  /** Must keep its identity while it has the same content. */
  info: FenceInfo;
}

/** A block that is tokenized where it renders. */
export function RuntimeBlock({ code, info, className, id }: RuntimeBlockProps): ReactElement {
  const grammarId = grammarIdOf(info.language, { aliases, grammars });
  const tokenizer = tokenizerOfLanguage(info.language);
  const isReady = typeof tokenizer === 'function';
  const tokenize = isReady ? tokenizer : plainTokenizer;

  const [loaded, setLoaded] = useState<Tokenizer>();
  useEffect(() => {
    // If the grammar cannot be fetched the code stays plain, which loses nothing but colour.
    Promise.resolve(tokenizer).then(
      (ready) => setLoaded(() => ready),
      () => undefined,
    );
  }, [tokenizer]);
  // Token rules make elements, which must hydrate exactly, so they wait for a grammar that is fetched.
  const outer = useContext(BlockContext);
  const mustWait = !isBundled(grammarId ?? '') && loaded !== tokenizer;
  const settings = useMemo(
    () => (mustWait ? { ...outer, CodeElement: undefined } : outer),
    [mustWait, outer],
  );

  const block = useMemo((): BlockProps => {
    const body = normaliseLineEnds(code).replace(/\n$/, '');
    const paths: string[] = [];
    const input = { code: body, info, grammarId, lineNumbers };
    const built = buildBlock(input, tokenize, paths, () => undefined);
    const features = featuresOf(built).map((name) => FEATURES[name]);
    return { ...built.view, code: body, paths, features };
  }, [code, info, grammarId, tokenize]);

  return (
    <BlockContext.Provider value={settings}>
      <Block {...block} className={className} id={id} />
    </BlockContext.Provider>
  );
}
