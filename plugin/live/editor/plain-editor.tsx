import type { ReactElement, Ref } from 'react';
import { EDITOR_LABELS } from './labels.js';
import { useLabels } from '../../render/block/use-labels.js';
import { useStyles } from '../../render/block/use-styles.js';
import noteCss from '../../render/live-block/live-block.css.js';
import css from './surface.css.js';
import type { TextareaAttributes } from './textarea-attributes.js';

interface PlainEditorProps {
  textarea: Ref<HTMLTextAreaElement>;
  value: string;
  onChange: ((value: string) => void) | undefined;
  attributes: TextareaAttributes;
}

/** What is left of `<Editor>` after a fault: its text can still be edited, and its form sent. */
export function PlainEditor({
  textarea,
  value,
  onChange,
  attributes,
}: PlainEditorProps): ReactElement {
  useStyles(css, noteCss);
  const labels = useLabels(EDITOR_LABELS);
  return (
    <>
      <div className="gatsby-code-editor gatsby-code-lines">
        <pre className="language-text" translate="no">
          <textarea
            {...attributes}
            ref={textarea}
            value={value}
            rows={value.split('\n').length}
            spellCheck={false}
            onChange={({ target }) => onChange?.(target.value)}
          />
        </pre>
      </div>
      <div className="gatsby-code-note" role="status">
        {labels.editorFailed}
      </div>
    </>
  );
}
