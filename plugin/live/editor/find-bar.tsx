import { useEffect, useMemo, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { fill } from '../../core/labels.js';
import { useLabels } from '../../render/block/context.js';
import type { TextEditor } from './adapter/text-editor.js';
import type { Draft } from './draft.js';
import { EDITOR_LABELS } from './labels.js';

interface FindBarProps {
  editor: TextEditor;
  /** A new object each time the reader asks, so that the field takes the focus again. */
  request: { query: string };
  onEdit: (draft: Draft) => void;
  onClose: () => void;
}

export function FindBar({ editor, request, onEdit, onClose }: FindBarProps): ReactElement {
  const labels = useLabels(EDITOR_LABELS);
  const search = useMemo(() => editor.createSearch(), [editor]);
  const field = useRef<HTMLInputElement>(null);
  const [query, setQuery] = useState(request.query);
  const [replacement, setReplacement] = useState('');
  const [isRegex, setIsRegex] = useState(false);
  const [matchesCase, setMatchesCase] = useState(false);
  const [found, setFound] = useState({ count: 0, isInvalid: false });
  /** Matches before this offset have been passed. */
  const [position, setPosition] = useState(editor.draft.start);

  useEffect(() => {
    if (request.query) setQuery(request.query);
    field.current?.select();
  }, [request]);

  useEffect(() => {
    const find = (): void => {
      const error = search.search(query, matchesCase, false, isRegex);
      setFound({ count: search.matches.length, isInvalid: Boolean(error) });
    };
    find();
    return editor.on('text', find);
  }, [editor, search, query, matchesCase, isRegex]);
  useEffect(() => () => search.stopSearch(), [search]);

  const current = Math.max(
    search.matches.findIndex(([start]) => start >= position),
    0,
  );
  useEffect(() => {
    const match = found.count ? search.container.children[current] : undefined;
    match?.setAttribute('data-current', '');
    if (document.activeElement !== editor.textarea)
      match?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    return () => match?.removeAttribute('data-current');
  }, [editor, search, found, current]);

  const step = (by: number): void =>
    setPosition(search.matches.at((current + by) % found.count)?.[0] ?? 0);
  const replace = (ranges: [number, number][]): void => {
    const before = editor.draft;
    const after = replaceMatches(before, ranges, replacement, isRegex ? search.regex : undefined);
    setPosition((ranges.at(-1)?.[1] ?? 0) + after.text.length - before.text.length);
    onEdit(after);
  };
  const replaceCurrent = (): void => replace(search.matches.slice(current, current + 1));
  const close = (): void => {
    const match = search.matches[current];
    if (match) editor.apply(editor.draft.select(...match));
    onClose();
  };
  const onKey =
    (key: string, act: (event: KeyboardEvent) => void) =>
    (event: KeyboardEvent): void => {
      if (event.key !== key || event.nativeEvent.isComposing) return;
      event.preventDefault();
      event.stopPropagation();
      act(event);
    };
  const button = (
    name: string,
    sign: string,
    onClick: () => void,
    isPressed?: boolean,
  ): ReactElement => (
    <button type="button" aria-label={name} title={name} aria-pressed={isPressed} onClick={onClick}>
      {sign}
    </button>
  );

  const [find, replaceWith] = [labels.find, labels.replaceWith];
  return (
    <div
      className="gatsby-code-bar"
      role="group"
      aria-label={labels.findAndReplace}
      onKeyDown={onKey('Escape', close)}
    >
      <input
        ref={field}
        aria-label={find}
        placeholder={find}
        value={query}
        aria-invalid={found.isInvalid}
        onChange={(event) => setQuery(event.target.value)}
        onKeyDown={onKey('Enter', (event) => step(event.shiftKey ? -1 : 1))}
      />
      {button(labels.matchCase, 'Aa', () => setMatchesCase(!matchesCase), matchesCase)}
      {button(labels.regex, '.*', () => setIsRegex(!isRegex), isRegex)}
      {button(labels.previousMatch, '↑', () => step(-1))}
      {button(labels.nextMatch, '↓', () => step(1))}
      <span role="status">
        {found.isInvalid
          ? labels.invalidRegex
          : fill(labels.matchCount, {
              current: found.count && current + 1,
              count: found.count,
            })}
      </span>
      {button(labels.closeFind, '×', close)}
      {!editor.textarea.readOnly && (
        <div>
          <input
            aria-label={replaceWith}
            placeholder={replaceWith}
            value={replacement}
            onChange={(event) => setReplacement(event.target.value)}
            onKeyDown={onKey('Enter', replaceCurrent)}
          />
          <button type="button" onClick={replaceCurrent}>
            {labels.replace}
          </button>
          <button type="button" onClick={() => replace(search.matches)}>
            {labels.replaceAll}
          </button>
        </div>
      )}
    </div>
  );
}

/** Replaces the matches at these ranges. With a regex, `$1`, `$<name>` and `$&` are filled in. */
export function replaceMatches(
  draft: Draft,
  ranges: readonly (readonly [number, number])[],
  replacement: string,
  regex?: RegExp,
): Draft {
  const sticky = regex && new RegExp(regex.source, regex.flags.replace('g', 'y'));
  return ranges.reduceRight((result, [start, end]) => {
    if (!sticky) return result.replace(replacement, start, end);
    // In the whole text, so that anchors and look-arounds see what they saw when they matched.
    sticky.lastIndex = start;
    const replaced = draft.text.replace(sticky, replacement);
    return result.replace(
      replaced.slice(start, replaced.length - (draft.text.length - end)),
      start,
      end,
    );
  }, draft);
}
