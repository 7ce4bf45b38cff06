import type { ReactElement } from 'react';
import { lineElements, toHtml } from '../../core/view/tree.js';
import surfaceCss from '../../live/editor/surface.css.js';
import { LiveEditor } from '../../live/live-editor.js';
import MarkdownView from '../../live/playground/markdown-view.js';
import type { LiveViewProps } from '../../live/types.js';
import { featureStyles, useStyles } from '../../render/block/context.js';
import type { Start } from './types.js';

/** The playground itself, so that its toolbar and panes have the size that they will have. */
export const start: Start = ({ block }) => ({
  node: (
    <MarkdownView
      block={block}
      setup={block.live}
      modules={{}}
      text={block.text ?? block.code}
      onChange={() => undefined}
      // Only the editor and effects use it.
      actionSlot={undefined as never}
    />
  ),
  standIns: new Map([[LiveEditor, StaticEditor]]),
  frame: (html) => html,
});

/** The build's tokens in the editor's markup, so that lines wrap where they will. */
function StaticEditor({ view: { block, text } }: { view: LiveViewProps }): ReactElement {
  useStyles(surfaceCss, ...featureStyles(block));
  const lines = lineElements(text, block, block.paths).map((line) =>
    toHtml({ ...line, children: [...line.children, '\n'] }),
  );
  return (
    <div className="gatsby-code-editor gatsby-code-lines" data-wrap="">
      <pre className={`language-${block.language}`} translate="no">
        <div className="prism-code-editor">
          <div className="pce-wrapper" dangerouslySetInnerHTML={{ __html: lines.join('') }} />
        </div>
      </pre>
    </div>
  );
}
