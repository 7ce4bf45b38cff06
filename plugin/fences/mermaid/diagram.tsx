import { useEffect, useRef, useState, type CSSProperties, type ReactElement } from 'react';
import { useBlockColors, useLabels, useStyles, type FenceProps } from '../../index.js';
import css from './diagram.css.js';
import { draw, type Drawing } from './draw.js';
import { MERMAID_LABELS } from './labels.js';

interface Outcome {
  drawing?: Drawing;
  failure?: string;
}

/** The ordinary block, until the diagram is drawn or if it cannot be. */
export default function Diagram({ code, title, meta, children }: FenceProps): ReactElement {
  useStyles(css);
  const labels = useLabels(MERMAID_LABELS);
  const root = useRef<HTMLDivElement>(null);
  const colours = useBlockColors(root);
  const [{ drawing, failure }, setOutcome] = useState<Outcome>({});

  useEffect(() => {
    if (!colours) return;
    let isCurrent = true;
    void draw(code, colours, root.current!.clientWidth)
      .then(
        (drawn): Outcome => ({ drawing: drawn }),
        (error: Partial<Error> | undefined): Outcome => ({ failure: error?.message ?? '' }),
      )
      .then((outcome) => isCurrent && setOutcome(outcome));
    return () => void (isCurrent = false);
  }, [code, colours]);

  return (
    <div className="gatsby-code-diagram" ref={root}>
      {drawing ? (
        <div
          className="gatsby-highlight gatsby-code-block"
          data-language="mermaid"
          id={typeof meta.id === 'string' ? meta.id : undefined}
        >
          {title && <div className="gatsby-code-title">{title}</div>}
          <div
            className="gatsby-code-drawing"
            role="group"
            aria-label={title ?? labels.diagram}
            tabIndex={0}
            style={
              { '--_width': `${drawing.width}px`, '--_paper': drawing.background } as CSSProperties
            }
            dangerouslySetInnerHTML={{ __html: drawing.svg }}
          />
        </div>
      ) : (
        children
      )}
      {failure !== undefined && (
        <p className="gatsby-code-diagram-error">
          {labels.diagramFailed} <samp>{failure}</samp>
        </p>
      )}
    </div>
  );
}
