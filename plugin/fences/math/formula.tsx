import type { ReactElement } from 'react';
import { useStyles, type FenceProps } from '../../index.js';
import css from './formula.css.js';
import type { Typeset } from './types.js';

export default function Formula({
  data,
  title,
  meta,
  children,
}: FenceProps<Typeset | null>): ReactElement {
  useStyles(...(data ? [css, data.css] : []));
  if (!data) return <>{children}</>;
  return (
    <div className="gatsby-code-math" id={typeof meta.id === 'string' ? meta.id : undefined}>
      {title && <div className="gatsby-code-title">{title}</div>}
      {/* A long formula scrolls, which a keyboard must be able to do. */}
      <div
        className="gatsby-code-formula"
        tabIndex={0}
        dangerouslySetInnerHTML={{ __html: data.mathml }}
      />
    </div>
  );
}
