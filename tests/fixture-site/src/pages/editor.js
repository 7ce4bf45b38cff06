import { Editor } from 'gatsby-plugin-code-fences/editor';
import * as React from 'react';

const grammar = { keyword: /please/ };
const commands = {
  shout: { shortcut: 'Mod+U', run: (draft) => draft.replace(draft.selected.toUpperCase()) },
  indent: false,
};

export default function Page() {
  const [value, setValue] = React.useState('def a():\n\n  pass');
  const [digits, setDigits] = React.useState('1');
  const [stats, setStats] = React.useState();
  const editor = React.useRef();
  return (
    <form style={{ width: 320 }}>
      <label htmlFor="source">Source</label>
      <Editor
        ref={editor}
        id="source"
        name="source"
        language="python"
        wrap
        maxLength={90}
        value={value}
        onChange={setValue}
        commands={commands}
        onStats={setStats}
      />
      <button type="button" onClick={() => editor.current.run('shout')}>
        Shout
      </button>
      <output>{JSON.stringify(stats)}</output>
      <Editor
        aria-label="Digits"
        placeholder="Digits only"
        value={digits}
        onChange={(text) => setDigits(text.replace(/\D/g, ''))}
      />
      <Editor aria-label="Fixed" readOnly grammar={grammar} value="please go" />
    </form>
  );
}
