/* prism-code-editor makes the textarea, so React cannot give it attributes or handlers. This does. */
import { useRef, useState, type ReactElement, type TextareaHTMLAttributes } from 'react';
import { createPortal } from 'react-dom';
import { useBrowserLayoutEffect } from './use-text-editor.js';

/** A textarea's props, less those that the editor has its own meaning for. */
export type TextareaAttributes = Omit<
  TextareaHTMLAttributes<HTMLTextAreaElement>,
  | 'children'
  | 'className'
  | 'dangerouslySetInnerHTML'
  | 'defaultValue'
  | 'onChange'
  | 'style'
  | 'value'
  | 'wrap'
>;

const isHandler = (name: string): boolean => /^on[A-Z]/.test(name);

/** React's `onSelect` also hears of each move of the caret. */
const EVENT_TYPES: Readonly<Record<string, string>> = {
  doubleclick: 'dblclick',
  select: 'selectionchange',
};

function eventTypeOf(prop: string): string {
  const type = prop.replace(/^on|(?<!Pointer)Capture$/g, '').toLowerCase();
  return EVENT_TYPES[type] ?? type;
}

/** The browser's event, with the members that React's have. */
function asReactEvent(event: Event, textarea: HTMLTextAreaElement): unknown {
  let isStopped = false;
  const own = {
    nativeEvent: event,
    currentTarget: textarea,
    isDefaultPrevented: () => event.defaultPrevented,
    isPropagationStopped: () => isStopped,
    persist() {},
    // The editor has yet to hear of the event, so it is stopped only once it has reached the textarea.
    stopPropagation() {
      isStopped = true;
      if (event.currentTarget === textarea) return event.stopPropagation();
      const stop = (later: Event): void => void (later === event && event.stopPropagation());
      textarea.addEventListener(event.type, stop, { once: true });
    },
  };
  return new Proxy(own, {
    get(_own, name): unknown {
      if (Object.hasOwn(own, name)) return Reflect.get(own, name);
      const member: unknown = Reflect.get(event, name);
      return typeof member === 'function' ? member.bind(event) : member;
    },
  });
}

interface Props {
  textarea: HTMLTextAreaElement;
  attributes: TextareaAttributes;
}

export function TextareaProps({
  textarea,
  attributes: { autoFocus, ...props },
}: Props): ReactElement {
  const entries: [string, unknown][] = Object.entries(props);
  const [detached] = useState(() => document.createElement('div'));
  /** What each attribute that we have set was before. */
  const originals = useRef(new Map<string, string | null>()).current;

  // React renders a textarea outside the page, and so spells the attributes. They are copied from it.
  useBrowserLayoutEffect(() => {
    const model = detached.firstElementChild!;
    for (const name of model.getAttributeNames())
      if (!originals.has(name)) originals.set(name, textarea.getAttribute(name));
    for (const [name, original] of originals) {
      const value = model.getAttribute(name) ?? original;
      if (value === null) textarea.removeAttribute(name);
      else if (textarea.getAttribute(name) !== value) textarea.setAttribute(name, value);
    }
  });

  const latest = useRef(props);
  useBrowserLayoutEffect(() => void (latest.current = props));
  const handlers = entries
    .flatMap(([name, value]) => (isHandler(name) && value ? name : []))
    .join();
  useBrowserLayoutEffect(() => {
    const listening = new AbortController();
    for (const name of handlers.match(/\w+/g) ?? []) {
      const type = eventTypeOf(name);
      const listener = (event: Event): void => {
        const handle = Reflect.get(latest.current, name) as (event: unknown) => void;
        if (event.target === textarea) handle(asReactEvent(event, textarea));
      };
      // A handler runs before the editor's, so that it can prevent them. `input` is past preventing.
      const capture = type !== 'input';
      const target = capture ? textarea.closest('pre')! : textarea;
      target.addEventListener(type, listener, { capture, signal: listening.signal });
    }
    return () => listening.abort();
  }, [textarea, handlers]);

  const focusesOnMount = useRef(autoFocus).current;
  useBrowserLayoutEffect(() => {
    if (focusesOnMount) textarea.focus();
  }, [textarea, focusesOnMount]);

  const plain = Object.fromEntries(entries.filter(([name]) => !isHandler(name)));
  return createPortal(<textarea {...plain} />, detached);
}
