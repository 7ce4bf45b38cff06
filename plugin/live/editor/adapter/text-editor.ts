/* Only this folder knows prism-code-editor, which its comments call "the library". */
import { createEditor, type PrismEditor } from 'prism-code-editor';
import {
  editHistory,
  editorCommands,
  insertLineAndIndent,
  toggleComment,
} from 'prism-code-editor/commands';
import { cursorPosition } from 'prism-code-editor/cursor';
import { createSearchAPI } from 'prism-code-editor/search/api';
import { changedPart, Draft } from '../draft.js';
import { matchesShortcut } from '../commands.js';
import type { Indent } from '../types.js';
import { onGrammarArrival } from './lazy-highlighter.js';

/** Prose has apostrophes, so Markdown and a site's own notation pair no quotes. */
const PROSE = /^(?:markdown$|notation-)/;
const PROSE_PAIRS = ['()', '[]'];

export type Search = ReturnType<typeof createSearchAPI>;

/** A real textarea over highlighted lines, with pairing, indenting and undo. */
export class TextEditor {
  readonly textarea: HTMLTextAreaElement;
  /** Scrolls with the text and has its size. */
  readonly overlay: HTMLElement;
  private readonly editor: PrismEditor;
  private readonly stopRecolouring: () => void;
  private indentUnit = '  ';
  private edits = 0;
  private isTyping = false;

  constructor(host: HTMLElement, value: string, grammar: string) {
    const newLine = (editor: PrismEditor): boolean | undefined => insertLineAndIndent(editor);
    this.editor = createEditor(
      host,
      { value, language: grammar },
      editorCommands(
        { Enter: newLine, 'Shift+Enter': newLine },
        PROSE.test(grammar) ? PROSE_PAIRS : undefined,
      ),
      editHistory(),
      cursorPosition(),
    );
    this.textarea = this.editor.textarea;
    this.overlay = this.editor.lines[0]!;
    const cursor = this.editor.extensions.cursor!;
    cursor.element.style.scrollMargin = '1lh 2ch';
    // The library's `scrollIntoView` sets an inherited CSS property, which restyles every token twice.
    cursor.scrollIntoView = () => {
      cursor.getPosition();
      cursor.element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    };
    // The library's Escape blurs the textarea, so a keyboard user would lose their place.
    delete this.editor.keyCommandMap.Escape;

    // The library wraps a selection in `<>`, but what replaces selected code often starts with a tag.
    delete this.editor.inputCommandMap['<'];
    this.intercept<InputEvent>('beforeinput', (event) => {
      // The library ignores `preventDefault`, which a site's handler may have called.
      if (event.defaultPrevented) event.stopPropagation();
      else this.closeAroundSelection(event);
    });

    // The library answers a typed bracket with an event of its own, which has no type.
    this.intercept<InputEvent>('beforeinput', ({ inputType }) => {
      if (inputType) this.isTyping = inputType === 'insertText';
    });
    this.intercept('keydown', () => (this.isTyping = false));

    // On a busy page the browser's event for a typed letter comes late. The library would take it
    // for a move of the caret, and end the undo step in the middle of a word.
    let knownSelection = '';
    this.editor.on('selectionChange', (selection) => (knownSelection = selection.join()));
    this.intercept('selectionchange', (event) => {
      if (event.isTrusted && this.editor.getSelection().join() === knownSelection)
        event.stopPropagation();
    });

    const keepFromLibrary = (event: Event): void => event.stopImmediatePropagation();
    // With nothing selected, the library would copy, cut and paste whole lines.
    for (const type of ['copy', 'cut']) this.intercept(type, keepFromLibrary);

    this.stopRecolouring = onGrammarArrival(() => this.editor.update());
  }

  get text(): string {
    return this.editor.value;
  }

  get draft(): Draft {
    const { selectionStart, selectionEnd } = this.textarea;
    return new Draft(this.text, selectionStart, selectionEnd, this.indentUnit);
  }

  get lines(): HTMLElement[] {
    const lines: HTMLElement[] = [];
    // Several times quicker than reading the library's live collection, and this runs at each key.
    for (let line = this.overlay.nextElementSibling; line; line = line.nextElementSibling)
      lines.push(line as HTMLElement);
    return lines;
  }

  configure(grammar: string, indent: Indent, isReadOnly: boolean): void {
    const insertSpaces = indent !== 'tab';
    this.indentUnit = insertSpaces ? ' '.repeat(indent) : '\t';
    // The library resets this with its options, and it may be a prop of the site's.
    const inputMode = this.textarea.getAttribute('inputmode');
    this.editor.setOptions({
      language: grammar,
      readOnly: isReadOnly,
      insertSpaces,
      tabSize: insertSpaces ? indent : 4,
    });
    if (inputMode && inputMode !== 'none') this.textarea.inputMode = inputMode;
  }

  /** Gives the function that ends the subscription. */
  on(change: 'text' | 'selection', listener: () => void): () => void {
    if (change === 'text') return this.editor.on('update', listener);
    // The library ignores a move of the caret that closely follows an edit.
    const subscriptions = [
      this.editor.on('selectionChange', listener),
      this.intercept('selectionchange', listener),
    ];
    return () => subscriptions.forEach((unsubscribe) => unsubscribe());
  }

  /** Listens to an event of the textarea before the library does. */
  intercept<Type extends Event>(type: string, listener: (event: Type) => void): () => void {
    const filtered = (event: Event): void => {
      if (event.target === this.textarea) listener(event as Type);
    };
    this.overlay.addEventListener(type, filtered, true);
    return () => this.overlay.removeEventListener(type, filtered, true);
  }

  /** Calls back once a typed character is in the text, but not for pastes, commands or composition. */
  onTyped(listener: () => void): () => void {
    const onInput = (): void => {
      if (this.isTyping) listener();
    };
    this.textarea.addEventListener('input', onInput);
    return () => this.textarea.removeEventListener('input', onInput);
  }

  /** `handle` says whether it dealt with the key. */
  onKey(handle: (event: KeyboardEvent) => boolean): () => void {
    return this.intercept<KeyboardEvent>('keydown', (event) => {
      // During composition Enter belongs to the input method. Safari says so only by the key code.
      if (event.isComposing || event.keyCode === 229) return event.stopPropagation();
      // A site's `onKeyDown` has taken the key.
      if (event.defaultPrevented) return event.stopPropagation();
      // Undo is a command like any other, so the library's own keys for it must not act.
      const isHistoryKey = ['Mod+Z', 'Mod+Shift+Z', 'Mod+Y'].some((keys) =>
        matchesShortcut(event, keys),
      );
      if (!handle(event) && !isHistoryKey) return;
      event.preventDefault();
      event.stopPropagation();
    });
  }

  /** A reader's change, which `readOnly` and `maxLength` may refuse. Says whether it was made. */
  edit(draft: Draft): boolean {
    const { readOnly, disabled, maxLength } = this.textarea;
    const isTooLong = maxLength >= 0 && draft.text.length > Math.max(maxLength, this.text.length);
    if (draft.text !== this.text && (readOnly || disabled || isTooLong)) return false;
    this.apply(draft);
    if (this.editor.focused) this.editor.extensions.cursor?.scrollIntoView();
    return true;
  }

  /** One undo step. Unlike the library's own inserting, it neither needs nor takes the focus. */
  apply(draft: Draft): void {
    const { textarea } = this;
    if (draft.text === this.text) {
      textarea.setSelectionRange(draft.start, draft.end);
      textarea.dispatchEvent(new Event('selectionchange'));
      return;
    }
    // The library merges neighbouring undo steps of one type, so the type alternates.
    const inputType = this.edits++ % 2 ? 'formatIndent' : 'formatOutdent';
    textarea.dispatchEvent(new InputEvent('beforeinput', { inputType }));
    this.write(draft);
    textarea.dispatchEvent(new InputEvent('input', { bubbles: true }));
  }

  /** Changes the text without making an undo step. */
  show(draft: Draft): void {
    this.write(draft);
    this.editor.update();
  }

  /** The present draft with another text, its selection kept as far as it can be. */
  draftWith(text: string): Draft {
    const [start, end, replacement] = changedPart(this.text, text);
    return this.draft.replace(replacement, start, end);
  }

  moveInHistory(steps: number): void {
    if (!this.textarea.readOnly) this.editor.extensions.history?.go(steps);
  }

  /** Reports now and after each change. Gives the function that ends the subscription. */
  watchHistory(listener: (canUndo: boolean, canRedo: boolean) => void): () => void {
    const history = this.editor.extensions.history!;
    const report = (): void => listener(history.has(-1), history.has(1));
    report();
    // The library records an edit at its `input` event, and an undo just after the text has changed.
    this.textarea.addEventListener('input', report);
    const unsubscribe = this.editor.on('update', () => queueMicrotask(report));
    return () => {
      this.textarea.removeEventListener('input', report);
      unsubscribe();
    };
  }

  toggleComment(): void {
    toggleComment(this.editor);
  }

  /** The caret's box, relative to the viewport. */
  caretBox(): DOMRect {
    const cursor = this.editor.extensions.cursor!;
    cursor.getPosition();
    return cursor.element.getBoundingClientRect();
  }

  /** A part of a line's own text, and not of the library's measuring copy of it. */
  rangeIn(line: HTMLElement, start: number, end: number): Range {
    const copy = this.editor.extensions.cursor!.element.parentElement!.parentElement!;
    const walker = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
    const range = new Range();
    let offset = 0;
    while (offset < end && walker.nextNode()) {
      const node = walker.currentNode as Text;
      if (copy.contains(node)) continue;
      if (start >= offset && start < offset + node.length) range.setStart(node, start - offset);
      if (end <= offset + node.length) range.setEnd(node, end - offset);
      offset += node.length;
    }
    return range;
  }

  /** Finds and paints matches. */
  createSearch(): Search {
    const search = createSearchAPI(this.editor);
    search.container.className = 'gatsby-code-matches';
    return search;
  }

  remove(): void {
    this.stopRecolouring();
    this.editor.remove();
  }

  /** Typing `()` over a selection first wraps it. The `)` then replaces it, and must not add another. */
  private closeAroundSelection(event: InputEvent): void {
    const { draft } = this;
    const [open, close] = [draft.text[draft.start - 1] ?? '', draft.text[draft.end] ?? ''];
    const isClosing = event.data === close && ['()', '[]', '{}'].includes(open + close);
    if (event.inputType !== 'insertText' || !draft.selected || !isClosing) return;
    event.preventDefault();
    event.stopPropagation();
    this.edit(draft.select(draft.start, draft.end + 1).insert(close));
  }

  private write({ text, start, end }: Draft): void {
    const [from, to, replacement] = changedPart(this.textarea.value, text);
    this.textarea.setRangeText(replacement, from, to);
    this.textarea.setSelectionRange(start, end);
  }
}
