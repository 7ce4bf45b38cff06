import type { ReactElement } from 'react';

/** Calls `render` once its earlier siblings have rendered. */
export function Later({ render }: { render: () => ReactElement }): ReactElement {
  return render();
}
