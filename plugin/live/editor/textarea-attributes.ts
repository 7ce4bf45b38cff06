import type { TextareaHTMLAttributes } from 'react';
import { useBrowserLayoutEffect } from './use-text-editor.js';

const NAMES = [
  'id',
  'name',
  'form',
  'placeholder',
  'readOnly',
  'disabled',
  'required',
  'minLength',
  'maxLength',
  'aria-label',
  'aria-labelledby',
  'aria-describedby',
  'aria-invalid',
] as const;

export type TextareaAttributes = Pick<
  TextareaHTMLAttributes<HTMLTextAreaElement>,
  (typeof NAMES)[number]
>;

export function pickTextareaAttributes(props: TextareaAttributes): TextareaAttributes {
  return Object.fromEntries(NAMES.map((name) => [name, props[name]]));
}

/** The textarea is the library's, so React cannot set these. */
export function useTextareaAttributes(
  textarea: HTMLTextAreaElement | undefined,
  attributes: TextareaAttributes,
): void {
  useBrowserLayoutEffect(() => {
    for (const name of NAMES) {
      const value = attributes[name] ?? false;
      if (value === false) textarea?.removeAttribute(name);
      else if (textarea?.getAttribute(name) !== String(value))
        textarea?.setAttribute(name, String(value));
    }
  });
}
