import type { Draft } from '../editor/draft.js';
import { LINE_START } from './blocks.js';

/** Marks next to white space do not count in Markdown, and a double click often selects some. */
function trimSelection(draft: Draft): Draft {
  const { start, end, selected } = draft;
  if (!selected.trim()) return draft;
  return draft.select(end - selected.trimStart().length, start + selected.trimEnd().length);
}

export function toggleInline(
  draft: Draft,
  before: string,
  placeholder: string,
  after = before,
): Draft {
  const trimmed = trimSelection(draft);
  return trimmed.unwrap(before, after) ?? trimmed.wrap(before, after, placeholder);
}

/** One star of `**bold**` is not italics, while one of `***both***` is. */
export function toggleItalic(draft: Draft, placeholder: string): Draft {
  const trimmed = trimSelection(draft);
  const stars =
    /\**$/.exec(trimmed.lineBefore)![0].length + /^\**/.exec(trimmed.selected)![0].length;
  return (
    (stars % 2 ? trimmed.unwrap('*') : undefined) ??
    trimmed.unwrap('_') ??
    trimmed.wrap('*', '*', placeholder)
  );
}

export const isWebAddress = (text: string): boolean => /^https?:\/\/\S+$/.test(text);

/** `opener` is `[` for a link and `![` for an image. Selects what the writer must fill in next. */
export function toggleLink(draft: Draft, opener: string, placeholder: string): Draft {
  const trimmed = trimSelection(draft);
  const line = trimmed.selectLines();
  for (const { 0: link, 1: mark, 2: text = '', index } of Array.from(
    line.selected.matchAll(/(!?\[)([^\]]*)\]\([^)]*\)/g),
  )) {
    const [start, end] = [line.start + index, line.start + index + link.length];
    const isInside =
      start <= trimmed.start && trimmed.end <= end && start < trimmed.end && trimmed.start < end;
    if (isInside && mark === opener)
      return trimmed.replace(text, start, end).select(start, start + text.length);
  }
  if (isWebAddress(trimmed.selected))
    return trimmed.insert('').wrap(opener, `](${trimmed.selected})`, placeholder);
  const linked = trimmed.wrap(opener, '](url)', placeholder);
  return trimmed.selected ? linked.select(linked.end + 2, linked.end + 5) : linked;
}

interface LinePrefix {
  isOn: (line: string) => boolean;
  /** Takes off this prefix, and any that it takes the place of. */
  strip: (line: string) => string;
  add: (bare: string, index: number) => string;
}

function togglePrefix(draft: Draft, placeholder: string, { isOn, strip, add }: LinePrefix): Draft {
  const filled = draft
    .selectLines()
    .selected.split('\n')
    .filter((line) => line.trim());
  if (filled.length === 0) return draft.selectLines().insert('').wrap(add('', 0), '', placeholder);
  const isAllOn = filled.every(isOn);
  let index = 0;
  return draft.mapLines((line) =>
    !line.trim() ? line : isAllOn ? strip(line) : add(strip(line), index++),
  );
}

export function toggleHeading(draft: Draft, level: number, placeholder: string): Draft {
  const prefix = `${'#'.repeat(level)} `;
  return togglePrefix(draft, placeholder, {
    isOn: (line) => line.startsWith(prefix),
    strip: (line) => line.replace(/^#{1,6} +/, ''),
    add: (bare) => prefix + bare,
  });
}

export function toggleQuote(draft: Draft, placeholder: string): Draft {
  const lines = draft.selectLines().selected;
  if (!lines.trim()) return draft.selectLines().insert('').wrap('> ', '', placeholder);
  const isAllOn = lines.split('\n').every((line) => line.startsWith('>'));
  return draft.mapLines((line) => (isAllOn ? line.replace(/^> ?/, '') : line ? `> ${line}` : '>'));
}

export function toggleList(
  draft: Draft,
  kind: 'bullet' | 'numbered' | 'task',
  placeholder: string,
): Draft {
  const markerOf = (index: number): string =>
    ({ bullet: '- ', numbered: `${index + 1}. `, task: '- [ ] ' })[kind];
  return togglePrefix(draft, placeholder, {
    isOn(line) {
      const [, , , marker, box] = LINE_START.exec(line)!;
      return (
        marker !== undefined && kind === (box ? 'task' : /\d/.test(marker) ? 'numbered' : 'bullet')
      );
    },
    strip: (line) => line.replace(LINE_START, '$1$2'),
    add: (bare, index) => bare.replace(/^(?: {0,3}> ?)*[ \t]*/, (start) => start + markerOf(index)),
  });
}

/** Wraps the selection as a block of its own, with a blank line on either side. */
function wrapAsBlock(draft: Draft, before: string, after: string, placeholder: string): Draft {
  const gap = (text: string, newlines: RegExp): string =>
    text ? '\n\n'.slice(newlines.exec(text)![0].length) : '';
  const above = gap(draft.text.slice(0, draft.start).slice(-2), /\n*$/);
  const below = gap(draft.text.slice(draft.end, draft.end + 2), /^\n*/);
  return draft.wrap(above + before, after + below, placeholder);
}

export function toggleCodeBlock(draft: Draft, placeholder: string): Draft {
  const lines = draft.selectLines();
  const opening =
    /(?:^|\n)(`{3,})(.*)\n$/.exec(lines.text.slice(0, lines.start)) ??
    /^(`{3,})(.*)\n/.exec(lines.selected);
  const unwrapped = opening && lines.unwrap(`${opening[1]}${opening[2]}\n`, `\n${opening[1]}`);
  if (unwrapped) return unwrapped;
  const longest = Math.max(2, ...(lines.selected.match(/`+/g) ?? []).map((run) => run.length));
  const fence = '`'.repeat(longest + 1);
  return wrapAsBlock(lines, `${fence}\n`, `\n${fence}`, placeholder);
}

const atLineEnd = (draft: Draft): Draft => draft.select(draft.selectLines().end);

export function insertTable(draft: Draft, heading: string): Draft {
  return wrapAsBlock(atLineEnd(draft), '| ', ` | ${heading} |\n| --- | --- |\n|  |  |`, heading);
}

export function insertRule(draft: Draft): Draft {
  return wrapAsBlock(atLineEnd(draft), '---', '', '');
}
