import type { ReactNode } from 'react';
import { Formula } from './formula';
import { parseLine, sourceOf, styleOf, type Inline, type Line } from './parse';

function Styled({ marks, children }: { marks: string; children: ReactNode }) {
  const { stars, italic, underline } = styleOf(marks);
  if (underline) children = <u>{children}</u>;
  if (italic) children = <em>{children}</em>;
  return stars ? <strong data-stars={stars}>{children}</strong> : children;
}

const inline = (nodes: Inline[]): ReactNode =>
  nodes.map((node, key) => {
    if (typeof node === 'string') return node;
    const { kind, open, href, children } = node;
    if (kind === 'math') return <Formula key={key} tex={sourceOf(children)} />;
    if (kind === 'code') return <code key={key}>{inline(children)}</code>;
    if (kind === 'style')
      return (
        <Styled key={key} marks={open}>
          {inline(children)}
        </Styled>
      );
    return (
      <a key={key} href={href}>
        {inline(children)}
      </a>
    );
  });

/** Cuts lines into groups. `joins` says whether a line belongs to the group that `first` leads. */
function grouped(lines: Line[], joins: (line: Line, first: Line) => boolean) {
  const groups: [Line, ...Line[]][] = [];
  for (const line of lines) {
    const group = groups.at(-1);
    if (group && joins(line, group[0])) group.push(line);
    else groups.push([line]);
  }
  return groups;
}

function Paragraphs({ lines }: { lines: [Line, ...Line[]] }) {
  const paragraphs = lines.map(({ content }, key) => (
    <p key={key} dir="auto">
      {inline(content)}
    </p>
  ));
  return lines[0].quote ? <blockquote>{paragraphs}</blockquote> : paragraphs;
}

function Items({ lines }: { lines: Line[] }) {
  const items = grouped(lines, (line, first) => line.indent.length > first.indent.length);
  return (
    <ul>
      {items.map(([line, ...deeper], key) => (
        <li key={key}>
          <Paragraphs lines={[line]} />
          {deeper.length > 0 && <Items lines={deeper} />}
        </li>
      ))}
    </ul>
  );
}

const kindOf = ({ indent, quote }: Line) => (indent ? 'item' : quote ? 'quote' : 'text');

export function Preview({ text }: { text: string }) {
  const lines = text.split('\n').map(parseLine);
  return (
    <div className="wiki-page">
      {grouped(lines, (line, first) => kindOf(line) === kindOf(first)).map((group, key) =>
        group[0].indent ? (
          <Items key={key} lines={group} />
        ) : (
          <Paragraphs key={key} lines={group} />
        ),
      )}
    </div>
  );
}
