import { forwardRef, type CSSProperties, type ReactElement } from 'react';
import { EditorBody } from './editor-body.js';
import type { EditorHandle, EditorProps } from './types.js';

/** A textarea with highlighting, in the look of the site's blocks. */
export const Editor = forwardRef<EditorHandle, EditorProps>(function Editor(
  { className = '', style, onFocus, onBlur, ...props },
  ref,
): ReactElement {
  const { value, lineNumbers = true } = props;
  const digits = Math.max(2, `${value.split('\n').length}`.length);
  const language = props.language?.toLowerCase() ?? 'text';

  return (
    <div
      className={`gatsby-highlight gatsby-code-block ${className}`.trim()}
      data-language={language}
      data-first-line={lineNumbers ? 1 : undefined}
      style={{ '--_digits': digits, ...style } as CSSProperties}
      onFocus={onFocus}
      onBlur={onBlur}
    >
      <EditorBody {...props} language={language} handle={ref} />
    </div>
  );
});
