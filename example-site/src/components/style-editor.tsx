import { colorWidget, Editor, numberWidget } from 'gatsby-plugin-code-fences/editor';
import { useState } from 'react';

const widgets = [colorWidget, numberWidget];

export function StyleEditor() {
  const [css, setCss] = useState('.card {\n  padding: 1.5rem;\n  color: #5b7cf0;\n}');
  const [stats, setStats] = useState({ line: 1, column: 1 });
  return (
    <>
      <Editor
        aria-label="Styles"
        language="css"
        value={css}
        onChange={setCss}
        widgets={widgets}
        onStats={setStats}
      />
      <p>
        Line {stats.line}, column {stats.column}
      </p>
    </>
  );
}
