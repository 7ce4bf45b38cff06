import { Editor } from 'gatsby-plugin-code-fences/editor';
import * as React from 'react';

const grammar = { keyword: /please/ };
const commands = {
  shout: { shortcut: 'Mod+U', run: (draft) => draft.replace(draft.selected.toUpperCase()) },
  indent: false,
};

/** Keeps what its handlers and its ref saw in `window.heard`. */
function Chat() {
  const [value, setValue] = React.useState('');
  const editor = React.useRef();
  const hear = (...what) => (window.heard ??= []).push(what.join(' '));
  React.useEffect(() => void hear('mount', editor.current.textarea?.className), []);
  return (
    <div onKeyDown={({ key }) => hear('outer', key)}>
      <Editor
        ref={editor}
        aria-label="Chat"
        autoFocus
        rows={4}
        inputMode="email"
        spellCheck={value === '' || undefined}
        data-length={value.length}
        style={{ maxWidth: 300 }}
        value={value}
        onChange={setValue}
        onKeyDown={(event) => {
          if (event.key === '(') event.stopPropagation();
          if (event.key !== 'Enter') return;
          event.preventDefault();
          hear('sent', event.currentTarget.value, event.nativeEvent.isComposing);
        }}
        onCopy={() => hear('copy')}
        onPaste={(event) => {
          event.preventDefault();
          hear('paste', event.clipboardData.getData('text/plain'));
        }}
      />
    </div>
  );
}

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
      <Chat />
    </form>
  );
}
