import type { EditorExtensions } from 'gatsby-plugin-code-fences/editor';

const extensions: EditorExtensions = {
  commands: {
    logSelection: {
      label: 'Log',
      shortcut: 'Mod+Shift+L',
      run: (draft) => draft.unwrap('console.log(', ')') ?? draft.wrap('console.log(', ')', 'value'),
    },
  },
};

export default extensions;
