import type { BLOCK_LABELS } from '../../core/labels.js';

/** How long a block says that it has been copied. */
const STATUS_MILLISECONDS = 3000;

const timers = new WeakMap<Element, ReturnType<typeof setTimeout>>();

/** What a Copy button does, in MDX and in Markdown: copies, and says so in the status beside it. */
export async function copyCode(
  button: HTMLElement,
  text: string,
  labels: typeof BLOCK_LABELS,
): Promise<void> {
  const status = button.parentElement!.querySelector('[role=status]')!;
  // Emptied first, so that a screen reader announces a second copy too.
  status.textContent = '';
  status.textContent = (await writeClipboard(text, button)) ? labels.copied : labels.copyFailed;
  clearTimeout(timers.get(status));
  timers.set(
    status,
    setTimeout(() => (status.textContent = ''), STATUS_MILLISECONDS),
  );
}

/** Resolves to whether the text reached the clipboard. */
async function writeClipboard(text: string, button: HTMLElement): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // Plain HTTP and some frames have no Clipboard API. The old command needs a selection.
    const field = document.createElement('textarea');
    field.value = text;
    field.readOnly = true;
    field.style.cssText = 'position:fixed;top:0;opacity:0';
    button.after(field);
    field.select();
    const isCopied = document.execCommand('copy');
    field.remove();
    button.focus();
    return isCopied;
  }
}
