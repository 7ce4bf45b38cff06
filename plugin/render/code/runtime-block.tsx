import { useContext, useEffect, useMemo, useState, type ReactElement } from 'react';
import { Block } from '../block/block.js';
import { BlockContext } from '../block/context.js';
import { ansi } from '../features/ansi.js';
import { caption } from '../features/caption.js';
import { collapse } from '../features/collapse.js';
import { diff } from '../features/diff.js';
import { emphasis } from '../features/emphasis.js';
import { labels } from '../features/labels.js';
import { marks } from '../features/marks.js';
import { prompts } from '../features/prompts.js';
import { wrap } from '../features/wrap.js';
import type { BlockProps, Feature } from '../block/types.js';
import { buildBlock, normaliseLineEnds } from '../../core/block/build-block.js';
import type { FenceInfo } from '../../core/info/fence-info.js';
import { grammarIdOf } from '../../core/languages/catalogue.js';
import { plainTokenizer, type Tokenizer } from '../../core/languages/tokenizer.js';
import { aliases, grammars, lineNumbers } from '../site/code-settings.js';
import type { FeatureName } from '../../core/view/types.js';
import { isBundled, tokenizerOfLanguage } from './grammars.js';

const FEATURES: Record<FeatureName, Feature> = {
  ansi,
  caption,
  collapse,
  diff,
  emphasis,
  labels,
  marks,
  prompts,
  wrap,
};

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
    const { view, features } = buildBlock(input, tokenize, paths, () => undefined);
    return { ...view, code: body, paths, features: features.map((name) => FEATURES[name]) };
  }, [code, info, grammarId, tokenize]);

  return (
    <BlockContext.Provider value={settings}>
      <Block {...block} className={className} id={id} />
    </BlockContext.Provider>
  );
}
