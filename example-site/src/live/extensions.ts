import type { Draft, EditorExtensions } from 'gatsby-plugin-code-fences/editor';

/** With nothing selected, the caret may be anywhere. A new first line is always valid. */
const addLog = (draft: Draft) => draft.select(0).wrap("console.log('", "');\n", 'Hello');

const extensions: EditorExtensions = {
  commands: {
    logSelection: {
      label: 'Log',
      shortcut: 'Mod+Shift+L',
      run: (draft) =>
        draft.selected
          ? (draft.unwrap('console.log(', ')') ?? draft.wrap('console.log(', ')'))
          : addLog(draft),
    },
  },
};

export default extensions;
