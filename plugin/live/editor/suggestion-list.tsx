import {
  useId,
  useLayoutEffect,
  useRef,
  useState,
  type MutableRefObject,
  type ReactElement,
} from 'react';
import type { TextEditor } from './adapter/text-editor.js';
import type { Draft } from './draft.js';
import { matchesShortcut } from './commands.js';
import type { SuggestionSource } from './types.js';

const MAX_SHOWN = 8;

interface Option {
  from: number;
  text: string;
}

function optionsFor(
  draft: Draft,
  sources: readonly SuggestionSource[],
  isAskedFor: boolean,
): Option[] {
  const options = new Map<string, Option>();
  for (const source of draft.selected ? [] : sources) {
    const { from = 0, options: texts = [] } = source(draft) ?? {};
    const typed = draft.text.slice(from, draft.start);
    // After a complete word, Enter must still start a new line.
    if (!isAskedFor && texts.includes(typed)) return [];
    for (const text of texts) {
      if (text.toLowerCase().startsWith(typed.toLowerCase())) options.set(text, { from, text });
    }
  }
  return Array.from(options.values()).slice(0, MAX_SHOWN);
}

interface SuggestionListProps {
  editor: TextEditor;
  sources: readonly SuggestionSource[];
  label: string;
  /** The list puts its key handler here, for the editor to try before its own commands. */
  keyHandler: MutableRefObject<((event: KeyboardEvent) => boolean) | undefined>;
  onAccept: (draft: Draft) => void;
}

export function SuggestionList({
  editor,
  sources,
  label,
  keyHandler,
  onAccept,
}: SuggestionListProps): ReactElement | null {
  const id = useId();
  const list = useRef<HTMLDivElement>(null);
  const onTyped = useRef<() => void>(undefined);
  const [open, setOpen] = useState<{ options: Option[]; active: number; draft: Draft }>();

  const show = (options: Option[]): void =>
    setOpen(options.length ? { options, active: 0, draft: editor.draft } : undefined);
  const suggest = (isAskedFor: boolean): void =>
    show(optionsFor(editor.draft, sources, isAskedFor));
  const accept = ({ from, text }: Option): void => {
    onAccept(editor.draft.select(from, editor.draft.end).insert(text));
    // An option such as `npm: ` may lead to a list of its own.
    const { draft } = editor;
    show(optionsFor(draft, sources, false).filter((next) => next.from === draft.start));
  };

  useLayoutEffect(() => {
    keyHandler.current = (event) => {
      const is = (shortcut: string): boolean => matchesShortcut(event, shortcut);
      const move = (step: number): void =>
        setOpen(
          open && {
            ...open,
            active: (open.active + step + open.options.length) % open.options.length,
          },
        );
      if (is('Ctrl+Space')) suggest(true);
      else if (!open) return false;
      else if (is('ArrowDown')) move(1);
      else if (is('ArrowUp')) move(-1);
      else if (is('Enter') || is('Tab')) accept(open.options[open.active]!);
      else if (is('Escape')) setOpen(undefined);
      else return false;
      return true;
    };
    onTyped.current = () => suggest(false);
    return () => void (keyHandler.current = undefined);
  });

  // Subscribed once: a listener that is added again while its event is under way misses that event.
  useLayoutEffect(() => {
    const close = (): void => setOpen(undefined);
    const subscriptions = [
      editor.onTyped(() => onTyped.current?.()),
      editor.intercept('blur', close),
      editor.on('selection', () => {
        const { text, start } = editor.draft;
        setOpen((shown) =>
          shown?.draft.text === text && shown.draft.start === start ? shown : undefined,
        );
      }),
    ];
    editor.textarea.setAttribute('aria-autocomplete', 'list');
    return () => subscriptions.forEach((unsubscribe) => unsubscribe());
  }, [editor]);

  useLayoutEffect(() => {
    const element = list.current;
    if (!element || !open) return;
    const { textarea } = editor;
    // The top layer is out of reach of any ancestor's clipping.
    if (typeof element.showPopover === 'function' && !element.matches('[data-shown]')) {
      element.popover = 'manual';
      element.showPopover();
    }
    element.dataset.shown = '';
    const place = (): void => {
      const caret = editor.caretBox();
      const fitsBelow = caret.bottom + element.offsetHeight < innerHeight;
      element.style.left = `${Math.max(0, Math.min(caret.left, innerWidth - element.offsetWidth))}px`;
      element.style.top = `${fitsBelow ? caret.bottom : caret.top - element.offsetHeight}px`;
    };
    place();
    addEventListener('scroll', place, true);
    textarea.setAttribute('aria-controls', id);
    textarea.setAttribute('aria-activedescendant', id + open.active);
    return () => {
      removeEventListener('scroll', place, true);
      textarea.removeAttribute('aria-controls');
      textarea.removeAttribute('aria-activedescendant');
    };
  }, [editor, id, open]);

  if (!open) return null;
  return (
    <div
      ref={list}
      id={id}
      role="listbox"
      aria-label={label}
      className="gatsby-code-suggestions"
      translate="no"
    >
      {open.options.map((option, index) => (
        <div
          key={option.text}
          id={id + index}
          role="option"
          aria-selected={index === open.active}
          onMouseDown={(event) => {
            event.preventDefault();
            accept(option);
          }}
        >
          {option.text}
        </div>
      ))}
    </div>
  );
}
