import { useRef, useState, type MouseEvent, type ReactElement, type ReactNode } from 'react';
import { BLOCK_LABELS } from '../../core/labels/block-labels.js';
import { copyText, STATUS_MILLISECONDS } from '../dom/copy.js';
import { useLabels } from './use-labels.js';

/** `children` stand between the status and the button. */
export function CopyButton({
  text,
  children,
}: {
  text: string;
  children?: ReactNode;
}): ReactElement {
  const labels = useLabels(BLOCK_LABELS);
  const [status, setStatus] = useState('');
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);

  const copy = async (event: MouseEvent<HTMLElement>): Promise<void> => {
    setStatus('');
    const isCopied = await copyText(text, event.currentTarget);
    setStatus(isCopied ? labels.copied : labels.copyFailed);
    clearTimeout(timer.current);
    timer.current = setTimeout(setStatus, STATUS_MILLISECONDS, '');
  };

  return (
    <>
      <span role="status">{status}</span>
      {children}
      <button type="button" className="gatsby-code-copy" onClick={(event) => void copy(event)}>
        {labels.copy}
      </button>
    </>
  );
}
