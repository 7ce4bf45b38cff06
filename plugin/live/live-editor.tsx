import { useState, type ReactElement, type ReactNode, type RefObject } from 'react';
import { createPortal } from 'react-dom';
import { fill } from '../core/labels.js';
import { featureStyles, useLabels, useStyles } from '../render/block/context.js';
import { LIVE_LABELS } from '../render/live-block/labels.js';
import { ownGrammarOf } from './editor/adapter/languages.js';
import { Surface, type SurfaceHandle, type SurfaceProps } from './editor/surface.js';
import { CarriedNotes } from './line-notes.js';
import css from './live-editor.css.js';
import type { LiveViewProps } from './types.js';

interface LiveEditorProps extends Pick<SurfaceProps, 'commands' | 'suggestions' | 'children'> {
  view: LiveViewProps;
  handle: RefObject<SurfaceHandle>;
  wrapsAtFirst?: boolean;
  /** More buttons for the header. */
  actions?: ReactNode;
}

/** A live block's editor, with its Wrap and Reset buttons. */
export function LiveEditor({
  view,
  handle,
  wrapsAtFirst,
  actions,
  children,
  ...surface
}: LiveEditorProps): ReactElement {
  const { block, setup, text, onChange, actionSlot } = view;
  const { language, title, lineClasses } = block;
  useStyles(css, ...featureStyles(block));
  const labels = useLabels(LIVE_LABELS);
  const [wraps, setWraps] = useState(wrapsAtFirst ?? block.wrap !== undefined);
  const original = block.text ?? block.code;
  const name = fill(labels.editor, { name: title ?? language });

  return (
    <>
      {createPortal(
        <>
          {actions}
          <button
            type="button"
            className="gatsby-code-action"
            aria-pressed={wraps}
            onClick={() => setWraps(!wraps)}
          >
            {labels.wrap}
          </button>
          <button type="button" className="gatsby-code-action" onClick={() => onChange(original)}>
            {labels.reset}
          </button>
        </>,
        actionSlot,
      )}
      <Surface
        {...surface}
        handle={handle}
        value={text}
        onChange={onChange}
        language={language}
        grammar={ownGrammarOf(setup.grammarId) ?? 'text'}
        indent={setup.indent}
        wrap={wraps}
        firstNumber={block.firstLine ?? 1}
        attributes={{ 'aria-label': name }}
        marked={lineClasses && { text: original, classes: lineClasses }}
      >
        {(editor) => (
          <>
            <CarriedNotes editor={editor} block={block} />
            {children?.(editor)}
          </>
        )}
      </Surface>
    </>
  );
}
