import type { Command, Draft } from 'gatsby-plugin-code-fences/editor';
import { icons } from './icons';
import { parseLine, sourceOf, type Line, type Span } from './parse';
import { changeParts, insertSample, lineOf, selectedParts, spanAround } from './selection';
import { toggleStyle } from './toggle-style';

const style = (mark: string) => (draft: Draft) => toggleStyle(draft, mark);

/** For the spans that hold nothing but text. */
const span =
  (kind: Span['kind'], open: string, close: string, sample: string) => (draft: Draft) => {
    const parts = selectedParts(draft);
    if (parts.length === 0 && !spanAround(draft, kind))
      return insertSample(draft, open, close, sample);
    const targets = parts.length ? parts : [draft];
    const isOn = targets.every((part) => spanAround(part, kind));
    return changeParts(draft, targets, (part) => {
      const found = spanAround(part, kind);
      if (!found) return part.wrap(open, close);
      return isOn ? part.select(found.start, found.end).unwrap(open, close)! : part;
    });
  };

/** Adds an indent or a quote mark to the selected lines, or takes it away if all have one. */
const prefix = (name: 'indent' | 'quote', mark: string) => (draft: Draft) => {
  const lines = draft.selectLines().selected.split('\n');
  const isSkipped = (line: string) => !line && lines.length > 1;
  const isOn = lines.every((line) => isSkipped(line) || parseLine(line)[name]);
  return draft.mapLines((text) => {
    const line = parseLine(text);
    const { indent, quote, content }: Line = { ...line, [name]: isOn ? '' : line[name] || mark };
    return isSkipped(text) ? text : indent + quote + sourceOf(content);
  });
};

/** Enter starts the next item or quoted line. On an empty one it steps out by a level. */
function continueLine(draft: Draft): Draft | undefined {
  const { indent, quote, start, end } = lineOf(draft);
  if ((!indent && !quote) || draft.start < start) return undefined;
  if (start === end && !draft.selected)
    return draft.selectLines().insert(quote ? indent : indent.slice(1));
  // Spaces that would start the new line would make it a deeper item.
  const spaces = draft.lineAfter.length - draft.lineAfter.trimStart().length;
  return draft.select(draft.start, draft.end + spaces).insert(`\n${indent}${quote && '> '}`);
}

/** A name that `md live` has too brings its label and its icon. */
export const commands: Record<string, Command | false> = {
  bold: { shortcut: 'Mod+B', run: style('*') },
  italic: { shortcut: 'Mod+I', run: style('/') },
  underline: { shortcut: 'Mod+U', label: 'Underline', icon: icons.underline, run: style('_') },
  larger: { shortcut: 'Mod+Shift+G', label: 'Larger', icon: icons.larger, run: style('**') },
  largest: { shortcut: 'Mod+Shift+H', label: 'Largest', icon: icons.largest, run: style('***') },
  link: { shortcut: 'Mod+K', run: span('link', '[', ']', 'page') },
  inlineCode: { shortcut: 'Mod+E', run: span('code', '`', '`', 'code') },
  formula: {
    shortcut: 'Mod+Shift+F',
    label: 'Math',
    icon: icons.formula,
    run: span('math', '$', '$', 'x'),
  },
  bulletList: { run: prefix('indent', ' ') },
  quote: { shortcut: "Mod+'", run: prefix('quote', '> ') },
  continueLine: { shortcut: 'Enter', run: continueLine },
  indent: { shortcut: 'Tab', run: (draft) => draft.indent() },
  outdent: {
    shortcut: 'Shift+Tab',
    run: (draft) => draft.mapLines((line) => line.replace(/^[ \t\u3000]/, '')),
  },
  toggleComment: false,
};
