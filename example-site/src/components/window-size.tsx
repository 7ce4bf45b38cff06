import { Code } from 'gatsby-plugin-code-fences';
import { useState } from 'react';

type Size = Record<'width' | 'height', number | null>;

export function WindowSize() {
  const [size, setSize] = useState<Size>({ width: null, height: null });
  const measure = () => setSize({ width: window.innerWidth, height: window.innerHeight });
  return (
    <>
      <Code
        language="json"
        title="window.json"
        code={JSON.stringify(size, null, 2)}
        highlight="2"
      />
      <button type="button" className="button" onClick={measure}>
        Measure this window
      </button>
    </>
  );
}
