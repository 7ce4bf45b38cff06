import { useEffect, useState, type ComponentType, type ReactElement, type ReactNode } from 'react';
import { useIntercepted } from '../block/block.js';
import { useLabels, useStyles } from '../block/context.js';
import { Frame } from '../block/frame.js';
import { Listing } from '../block/listing.js';
import { whenNear } from '../dom/page.js';
import { ErrorBoundary } from '../guard/error-boundary.js';
import { LIVE_LABELS } from './labels.js';
import css from './live-block.css.js';
import type { LiveBlockProps, LiveViewProps } from './types.js';

type Loaded = Pick<LiveViewProps, 'modules' | 'WidgetLayer'> & {
  View: ComponentType<LiveViewProps>;
};

/** Readers' edits. Kept outside React, as a site with inline components remounts them at each render. */
const edits = new Map<string, string>();

/** The static block, until it nears the viewport. This file is all that its page carries. */
export function LiveBlock(block: LiveBlockProps): ReactNode {
  const key = `${block.live.where}\n${block.code}`;
  return useIntercepted(
    block,
    <Upgrading key={[block.live.version, key].join()} editKey={key} block={block} />,
  );
}

interface UpgradingProps extends Pick<LiveViewProps, 'onOutput'> {
  block: LiveBlockProps;
  editKey: string;
  /** Stands in for the listing. */
  listing?: ReactNode;
  /** Comes after the code. */
  children?: ReactNode;
}

export function Upgrading({
  block,
  editKey,
  listing = <Listing block={block} />,
  onOutput,
  children,
}: UpgradingProps): ReactElement {
  useStyles(css);
  const labels = useLabels(LIVE_LABELS);
  const [setup] = useState(block.live);
  const [slot, setSlot] = useState<HTMLElement | null>(null);
  const [state, setState] = useState<Loaded | 'blocked' | 'failed'>();
  const original = block.text ?? block.code;
  const [text, setText] = useState(original);

  useEffect(() => {
    if (!slot) return;
    const load = async (): Promise<void> => {
      if (setup.needsEval && !mayEvaluate()) return setState('blocked');
      if (!setup.load) return;
      const [view, widgets, ...imported] = await setup.load();
      const modules = Object.fromEntries(
        setup.specifiers.map((name, index) => [name, imported[index]]),
      );
      setText((shown) => edits.get(editKey) ?? shown);
      setState({ View: view.default, WidgetLayer: widgets?.default, modules });
    };
    return whenNear(
      slot.closest('.gatsby-code-block')!,
      () => void load().catch(() => setState('failed')),
    );
  }, [slot, setup, editKey]);

  const onChange = (edited: string): void => {
    edits.set(editKey, edited);
    setText(edited);
  };

  const className = [
    block.className,
    'gatsby-code-editable',
    typeof state === 'object' && 'gatsby-code-live',
  ]
    .filter(Boolean)
    .join(' ');
  const onFault = (): void => {
    setText(original);
    setState('failed');
  };

  return (
    <Frame
      block={{ ...block, className }}
      lineCount={text.split('\n').length}
      copy={block.copy === false ? false : text}
      mark={typeof state !== 'string' && <EditableMark label={labels.editable} />}
      actions={<span ref={setSlot} className="gatsby-code-actions" />}
    >
      {typeof state === 'object' && slot ? (
        <ErrorBoundary resetKey={null} fallback={null} onError={onFault}>
          <state.View
            {...state}
            block={block}
            setup={block.live}
            text={text}
            onChange={onChange}
            actionSlot={slot}
            onOutput={onOutput}
          />
        </ErrorBoundary>
      ) : (
        listing
      )}
      {children}
      {typeof state === 'string' && (
        <div className="gatsby-code-note" role="status">
          {state === 'blocked' ? labels.liveBlocked : labels.liveFailed}
        </div>
      )}
    </Frame>
  );
}

/** CSS draws the word, so that it is absent from a feed, where nothing can be edited. */
function EditableMark({ label }: { label: string }): ReactElement {
  return (
    <span className="gatsby-code-editable-mark" data-label={label}>
      <svg width="16" height="16" viewBox="0 0 16 16" fill="none" aria-hidden="true">
        <path d="m2 14 .8-3.6L11 2.2a1.4 1.4 0 0 1 2 0l.8.8a1.4 1.4 0 0 1 0 2l-8.2 8.2ZM9.5 3.7l2.8 2.8" />
      </svg>
    </span>
  );
}

function mayEvaluate(): boolean {
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- trying is the only way to detect a content security policy
    return Boolean(new Function(''));
  } catch {
    return false;
  }
}
