import { Playground } from 'gatsby-plugin-code-fences/editor';
import * as React from 'react';

const commands = {
  shout: { label: 'Shout', run: (draft) => draft.replace(draft.selected.toUpperCase()) },
  bold: { run: (draft) => draft.wrap('!') },
  keysOnly: { shortcut: 'Mod+J', run: (draft) => draft.insert('j') },
  redo: false,
};

function tokenize(text) {
  if (text.includes('?')) throw new Error('No questions');
  return [{ type: 'keyword', content: [text] }];
}

const Length = ({ text }) => <output>{JSON.parse(text).length}</output>;

export default function Page() {
  const [value, setValue] = React.useState('"abc"');
  const editor = React.useRef();
  return (
    <main>
      <Playground
        ref={editor}
        aria-label="Source"
        value={value}
        onChange={setValue}
        commands={commands}
        tokenize={tokenize}
        preview={Length}
      />
      <button type="button" onClick={() => editor.current.run('keysOnly')}>
        Run
      </button>
    </main>
  );
}
