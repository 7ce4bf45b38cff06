import { useStyles, type FenceProps } from 'gatsby-plugin-code-fences';
import { Playground } from 'gatsby-plugin-code-fences/editor';
import { useState } from 'react';
import { commands } from './commands';
import { Preview } from './preview';
import { styles } from './styles';
import { suggestions } from './suggestions';
import { tokenize } from './tokenize';

const toolbar = [
  ['bold', 'italic', 'underline', 'larger', 'largest'],
  ['link', 'inlineCode', 'formula'],
  ['bulletList', 'quote'],
  ['undo', 'redo'],
  ['editView', 'splitView', 'previewView', 'fullScreen'],
];

export default function Wiki({ code, title, meta }: FenceProps) {
  useStyles(styles);
  const [edited, setEdited] = useState<string>();
  const readOnly = meta.readOnly === true;
  return (
    <Playground
      className="wiki"
      language="wiki"
      title={title}
      aria-label={title ?? 'Wiki text'}
      value={edited ?? code}
      onChange={setEdited}
      readOnly={readOnly}
      lineNumbers={false}
      indent={1}
      tokenize={tokenize}
      commands={commands}
      suggestions={suggestions}
      toolbar={toolbar}
      preview={Preview}
      status={readOnly ? 'Read-only' : 'Type [ for a link, or # for a tag'}
    />
  );
}
