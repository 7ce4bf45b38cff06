import type { FenceProps } from 'gatsby-plugin-code-fences';
import * as React from 'react';

export default function Echo({ code, language, title, meta, data }: FenceProps<unknown>) {
  return (
    <output className="echo-fence">{JSON.stringify({ code, language, title, meta, data })}</output>
  );
}
