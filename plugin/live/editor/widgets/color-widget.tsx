import { useEffect, useRef, type ReactElement } from 'react';
import { useLabels } from '../../../render/block/context.js';
import { EDITOR_LABELS } from '../labels.js';
import type { WidgetProps } from '../types.js';
import { builtInWidget } from './built-in-widget.js';

/** Black or white, whichever stands out more from `#rrggbb`. */
function textColourOn(color: string): string {
  const channel = (at: number): number => (parseInt(color.slice(at, at + 2), 16) / 255) ** 2.2;
  const luminance = 0.2126 * channel(1) + 0.7152 * channel(3) + 0.0722 * channel(5);
  return luminance > 0.175 ? '#000' : '#fff';
}

function ColorControl({ text, preview, commit }: WidgetProps): ReactElement {
  const labels = useLabels(EDITOR_LABELS);
  const input = useRef<HTMLInputElement>(null);
  const full = text.length < 7 ? text.replace(/\w/g, '$&$&') : text;
  // The browser's picker has no alpha, so the written one stays.
  const [opaque, alpha] = [full.slice(0, 7).toLowerCase(), full.slice(7)];

  // React's `onChange` is the `input` event. Only the real `change` says that the picker has closed.
  useEffect(() => {
    const element = input.current!;
    const onChange = (): void => commit(element.value + alpha);
    element.addEventListener('change', onChange);
    return () => element.removeEventListener('change', onChange);
  });

  return (
    <label
      className="gatsby-code-color"
      style={{ background: opaque, color: textColourOn(opaque) }}
    >
      <input
        ref={input}
        type="color"
        aria-label={labels.colorWidget}
        value={opaque}
        onChange={({ target, nativeEvent }) =>
          nativeEvent.type === 'input' && preview(target.value + alpha)
        }
      />
    </label>
  );
}

const HEX_COLOR = String.raw`(?<![\w&])#(?:[\dA-Fa-f]{8}|[\dA-Fa-f]{6}|[\dA-Fa-f]{3,4})(?![\w-])`;

export const colorWidget = builtInWidget(HEX_COLOR, ColorControl);
