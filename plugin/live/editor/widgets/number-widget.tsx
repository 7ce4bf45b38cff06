import { useRef, type KeyboardEvent, type PointerEvent, type ReactElement } from 'react';
import { useLabels } from '../../../render/block/context.js';
import { EDITOR_LABELS } from '../labels.js';
import type { WidgetProps } from '../types.js';
import { builtInWidget } from './built-in-widget.js';

/** A number, with its CSS unit if it has one, that is no part of a name or a colour. */
export const NUMBER = String.raw`(?<![\w#.$]|[\w)\]]-)-?(?:\d+\.\d+|\.?\d+)(?:px|r?em|ch|lh|[sdl]?v[wh]|vmin|vmax|pt|fr|deg|turn|m?s|%)?(?![\w%]|\.\d)`;

const PIXELS_PER_STEP = 4;

function NumberControl({ text, preview, commit, edit }: WidgetProps): ReactElement {
  const labels = useLabels(EDITOR_LABELS);
  const drag = useRef<{ x: number; original: string }>(undefined);

  const dragged = ({ clientX }: PointerEvent): string | undefined => {
    if (!drag.current) return undefined;
    const steps = Math.trunc((clientX - drag.current.x) / PIXELS_PER_STEP);
    return steps ? stepNumber(drag.current.original, steps) : drag.current.original;
  };
  const endDrag = (result: string | undefined): void => {
    drag.current = undefined;
    if (result !== undefined) commit(result);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (direction) {
      event.preventDefault();
      commit(stepNumber(text, direction * (event.shiftKey ? 10 : 1)));
    } else if (!event.ctrlKey && !event.metaKey && !/^(?:Tab|Shift|Alt)$/.test(event.key)) {
      edit();
    }
  };

  return (
    <span
      className="gatsby-code-number"
      role="spinbutton"
      tabIndex={0}
      aria-label={labels.numberWidget}
      aria-valuenow={parseFloat(text)}
      aria-valuetext={text}
      onKeyDown={onKeyDown}
      onDoubleClick={edit}
      onPointerDown={(event) => {
        if (event.button !== 0) return;
        event.currentTarget.setPointerCapture(event.pointerId);
        drag.current = { x: event.clientX, original: text };
      }}
      onPointerMove={(event) => {
        const value = dragged(event);
        if (value !== undefined && value !== text) preview(value);
      }}
      onPointerUp={(event) => endDrag(dragged(event))}
      onPointerCancel={() => endDrag(drag.current?.original)}
    />
  );
}

export const numberWidget = builtInWidget(NUMBER, NumberControl);

/** Moves a number by steps of its last digit, and keeps its precision and unit. */
export function stepNumber(text: string, steps: number): string {
  const [, number = '0', decimals = '', unit = ''] = /^(-?\d*(?:\.(\d+))?)(.*)$/.exec(text) ?? [];
  const digits = Math.min(decimals.length, 15);
  const scale = 10 ** digits;
  return `${((Math.round(Number(number) * scale) + steps) / scale).toFixed(digits)}${unit}`;
}
