import { useEffect, useRef, type ReactElement } from 'react';
import { EDITOR_LABELS } from '../../../core/labels/editor-labels.js';
import { useLabels } from '../../../render/block/use-labels.js';
import type { Widget, WidgetProps } from '../types.js';

function ColorControl({ text, preview, commit }: WidgetProps): ReactElement {
  const labels = useLabels(EDITOR_LABELS);
  const input = useRef<HTMLInputElement>(null);
  const full = text.length < 7 ? text.replace(/\w/g, '$&$&') : text;
  // The browser's picker has no alpha, so the written one stays.
  const alpha = full.slice(7);

  // React's `onChange` is the `input` event. Only the real `change` says that the picker has closed.
  useEffect(() => {
    const element = input.current!;
    const onChange = (): void => commit(element.value + alpha);
    element.addEventListener('change', onChange);
    return () => element.removeEventListener('change', onChange);
  });

  return (
    <label className="gatsby-code-color" style={{ background: text }}>
      <input
        ref={input}
        type="color"
        aria-label={labels.colorWidget}
        value={full.slice(0, 7).toLowerCase()}
        onChange={({ target, nativeEvent }) =>
          nativeEvent.type === 'input' && preview(target.value + alpha)
        }
      />
    </label>
  );
}

export const colorWidget: Widget = {
  pattern: /(?<![\w&])#(?:[\da-f]{8}|[\da-f]{6}|[\da-f]{3,4})(?![\w-])/i,
  component: ColorControl,
};
