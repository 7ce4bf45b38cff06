import {
  useContext,
  useRef,
  useState,
  type MouseEvent,
  type ReactElement,
  type ReactNode,
} from 'react';
import { BlockContext } from './context.js';
import { copyText } from './copy-text.js';

/** `children` stand between the status and the button. */
export function CopyButton({
  text,
  children,
}: {
  text: string;
  children?: ReactNode;
}): ReactElement {
  const { labels } = useContext(BlockContext);
  const [status, setStatus] = useState('');
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);

  const copy = async (event: MouseEvent<HTMLElement>): Promise<void> => {
    setStatus('');
    const isCopied = await copyText(text, event.currentTarget);
    setStatus(isCopied ? (labels.copied ?? 'Copied') : (labels.copyFailed ?? 'Copy failed'));
    clearTimeout(timer.current);
    timer.current = setTimeout(setStatus, 3000, '');
  };

  return (
    <>
      <span role="status">{status}</span>
      {children}
      <button type="button" className="gatsby-code-copy" onClick={(event) => void copy(event)}>
        {labels.copy ?? 'Copy'}
      </button>
    </>
  );
}
