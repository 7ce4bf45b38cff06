/*
 * With `live.prerender`, the server leaves a still of the example in the page. The browser has none
 * of the example's code until the block nears the viewport, so React never looks inside the still.
 */
import { useCallback, useState, type ReactElement, type ReactNode } from 'react';
import { useIntercepted } from '../block/block.js';
import { hash, Later } from '../guard/hydration.js';
import { Upgrading } from './live-block.js';
import type { LiveBlockProps, Still } from './types.js';

interface Props {
  block: LiveBlockProps;
  editKey: string;
}

/** Outside React, because the page's HTML is gone once a block has been remounted. */
const seen = new Map<string, string>();

function stillInPage(id: string): Still {
  if (typeof document === 'undefined') return {};
  const html = seen.get(id) ?? document.querySelector(`[data-still="${id}"]`)?.innerHTML;
  if (html) seen.set(id, html);
  return { html };
}

export function PrerenderedBlock(block: LiveBlockProps): ReactNode {
  const key = `${block.live.where}\n${block.code}`;
  return useIntercepted(block, <FindStill key={key} editKey={key} block={block} />);
}

function FindStill({ block, editKey }: Props): ReactElement {
  const { Prerender } = block.live;
  const id = hash(editKey);
  const [found] = useState(() => stillInPage(id));
  let still = found;
  return (
    <>
      {Prerender && <Prerender block={block} onStill={(made) => (still = made)} />}
      <Later render={() => <WithStill block={block} editKey={editKey} id={id} still={still} />} />
    </>
  );
}

function WithStill({
  block,
  editKey,
  id,
  still,
}: Props & { id: string; still: Still }): ReactElement {
  const [isShown, setIsShown] = useState(true);
  const onOutput = useCallback(() => setIsShown(false), []);
  // React 19 writes the HTML again for each new object.
  const [html] = useState({ __html: still.html ?? '' });
  const element = (
    <div
      className="gatsby-code-still"
      // Its parts are rows of the block, and an empty one is none.
      style={{ display: 'contents' }}
      data-still={id}
      data-live-fault={still.fault}
      dangerouslySetInnerHTML={html}
      suppressHydrationWarning
    />
  );
  const hasPreview = isShown && Boolean(still.html);
  const className = hasPreview
    ? `${block.className ?? ''} gatsby-code-prerendered`
    : block.className;
  // A playground's preview is beside its text, so its still has both.
  const replacesListing = hasPreview && !block.live.needsEval;

  return (
    <Upgrading
      block={{ ...block, className }}
      editKey={editKey}
      listing={replacesListing ? element : undefined}
      onOutput={hasPreview ? onOutput : undefined}
    >
      {isShown && !replacesListing && element}
    </Upgrading>
  );
}
