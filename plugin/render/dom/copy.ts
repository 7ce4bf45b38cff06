import type { BLOCK_LABELS } from '../../core/labels.js';

/**
 * What a Copy button does, in MDX and in Markdown: copies, and says so in the status beside it.
 * Its source is also inlined in pages, so it may use nothing from outside itself.
 */
export async function copyCode(
  button: HTMLElement,
  text: string,
  labels: typeof BLOCK_LABELS,
): Promise<void> {
  const statusMilliseconds = 3000;
  const status: Element & { timer?: ReturnType<typeof setTimeout> } =
    button.parentElement!.querySelector('[role=status]')!;
  // Emptied first, so that a screen reader announces a second copy too.
  status.textContent = '';
  let isCopied = true;
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    // Plain HTTP and some frames have no Clipboard API. The old command needs a selection.
    const field = document.createElement('textarea');
    field.value = text;
    field.readOnly = true;
    field.style.cssText = 'position:fixed;top:0;opacity:0';
    button.after(field);
    field.select();
    isCopied = document.execCommand('copy');
    field.remove();
    button.focus();
  }
  status.textContent = isCopied ? labels.copied : labels.copyFailed;
  clearTimeout(status.timer);
  status.timer = setTimeout(() => (status.textContent = ''), statusMilliseconds);
}
