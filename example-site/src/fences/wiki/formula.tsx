import { memo } from 'react';
import temml from 'temml';

/** MathML needs no font or stylesheet. Without `trust`, TeX cannot add a link, an image or a style. */
export const Formula = memo(function Formula({ tex }: { tex: string }) {
  try {
    const mathml = temml.renderToString(tex, {
      throwOnError: true,
      trust: false,
      maxSize: [10, 100],
    });
    return <span dangerouslySetInnerHTML={{ __html: mathml }} />;
  } catch (error) {
    // Every formula is wrong while it is half typed.
    return <code className="wiki-error" title={(error as Error).message}>{`$${tex}$`}</code>;
  }
});
