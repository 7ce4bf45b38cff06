import type { ReactElement } from 'react';
import { createRoot } from 'react-dom/client';
import { FEATURES, type FeatureName } from '../features/features.js';
import { ConfiguredFence, type RequireFence } from '../render/custom-fences/custom-fence.js';
import { LiveBlock } from '../render/live-block/live-block.js';
import type { LiveSetup } from '../render/live-block/types.js';
import { lazyModules } from '../render/site/markdown-modules.js';
import type { Island, LazyModules } from '../render/markdown/types.js';

let count = 0;

/** Renders an island in a React root of its own. Gives the function that unmounts it. */
export async function mountIsland(element: HTMLElement, island: Island): Promise<() => void> {
  const content = await contentOf(island);
  const root = createRoot(element, { identifierPrefix: `island${count++}` });
  root.render(content);
  return () => root.unmount();
}

function load(kind: 'live' | 'fences', name: string): Promise<unknown> {
  const loaders: LazyModules[typeof kind] = lazyModules[kind];
  return (
    loaders[name]?.() ??
    Promise.reject(new Error(`The build found no use of "${name}" in any post.`))
  );
}

async function contentOf({ block, features, where, live, data }: Island): Promise<ReactElement> {
  const props = { ...block, features: features.map((name) => FEATURES[name as FeatureName]) };
  if (live) {
    const loadView = (): Promise<unknown> =>
      Promise.all([
        load('live', live.needsEval ? 'script' : 'playground'),
        live.hasWidgets ? load('live', 'widgets') : undefined,
      ]);
    return (
      <LiveBlock
        {...props}
        live={{ ...live, where, specifiers: [], load: loadView as LiveSetup['load'] }}
      />
    );
  }
  const module = (await load('fences', block.language)) as ReturnType<RequireFence>;
  return (
    <ConfiguredFence
      {...props}
      custom={{ requireFence: () => module, data: data as undefined, where }}
    />
  );
}
