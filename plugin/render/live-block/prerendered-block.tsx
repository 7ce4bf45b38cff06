/*
 * With `live.prerender`, the server leaves a snapshot of the example in the page. The browser has none
 * of the example's code until the block nears the viewport, so React never looks inside the snapshot.
 */
import { useCallback, useState, type ReactElement, type ReactNode } from 'react';
import { useIntercepted } from '../block/block.js';
import { hash, Later } from '../guard/hydration.js';
import { Upgrading } from './live-block.js';
import type { LiveBlockProps, Snapshot } from './types.js';

interface Props {
  block: LiveBlockProps;
  editKey: string;
}

/** Snapshots by id. Kept outside React, as the server's HTML is gone once a block has been remounted. */
const seen = new Map<string, string>();

function snapshotInPage(id: string): Snapshot {
  if (typeof document === 'undefined') return {};
  const html = seen.get(id) ?? document.querySelector(`[data-snapshot="${id}"]`)?.innerHTML;
  if (html) seen.set(id, html);
  return { html };
}

export function PrerenderedBlock(block: LiveBlockProps): ReactNode {
  const key = `${block.live.where}\n${block.code}`;
  return useIntercepted(
    block,
    <FindSnapshot key={[block.live.version, key].join()} editKey={key} block={block} />,
  );
}

function FindSnapshot({ block, editKey }: Props): ReactElement {
  const { Prerender } = block.live;
  const id = hash(editKey);
  const [found] = useState(() => snapshotInPage(id));
  let snapshot = found;
  return (
    <>
      {Prerender && <Prerender block={block} onSnapshot={(made) => (snapshot = made)} />}
      <Later
        render={() => <WithSnapshot block={block} editKey={editKey} id={id} snapshot={snapshot} />}
      />
    </>
  );
}

function WithSnapshot({
  block,
  editKey,
  id,
  snapshot,
}: Props & { id: string; snapshot: Snapshot }): ReactElement {
  const [isShown, setIsShown] = useState(true);
  const onOutput = useCallback(() => setIsShown(false), []);
  // React 19 writes the HTML again for each new object.
  const [html] = useState({ __html: snapshot.html ?? '' });
  const element = (
    <div
      className="gatsby-code-snapshot"
      // Its children are rows of the block's layout, and it must take no room when empty.
      style={{ display: 'contents' }}
      data-snapshot={id}
      data-live-fault={snapshot.fault}
      dangerouslySetInnerHTML={html}
      suppressHydrationWarning
    />
  );
  const hasPreview = isShown && Boolean(snapshot.html);
  const className = hasPreview
    ? `${block.className ?? ''} gatsby-code-prerendered`
    : block.className;
  // A playground's preview is beside its text, so its snapshot has both.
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
