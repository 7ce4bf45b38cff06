import { memo, type ReactElement } from 'react';

/** A new line changes the last group alone, so the others are not laid out again. */
const GROUP_SIZE = 25;

/**
 * The numbers of lines that do not wrap, as one column. With a CSS counter on each line, Enter has
 * every line below it laid out again.
 */
export const LineNumbers = memo(function LineNumbers({
  first,
  count,
}: {
  first: number;
  count: number;
}): ReactElement {
  const numbers = Array.from({ length: count }, (_, index) => first + index);
  const groups: ReactElement[] = [];
  for (let start = 0; start < count; start += GROUP_SIZE) {
    const group = numbers.slice(start, start + GROUP_SIZE);
    groups.push(<div key={start} data-numbers={group.join('\n')} />);
  }
  return (
    <div className="gatsby-code-editor-numbers" aria-hidden>
      {groups}
    </div>
  );
});
