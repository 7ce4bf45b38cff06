import type { ReactElement } from 'react';

/** Calls `render` once its earlier siblings have rendered. */
export function Later({ render }: { render: () => ReactElement }): ReactElement {
  return render();
}

/** A short key, by which the browser finds what the server left in the page. */
export function hash(text: string): string {
  let sum = 0;
  for (let index = 0; index < text.length; index++) sum = (sum * 31 + text.charCodeAt(index)) | 0;
  return sum.toString(36);
}
