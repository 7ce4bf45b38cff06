import type { Attribute } from '../../core/info/attributes.js';
import { attributeOf } from '../../core/info/meta.js';
import { fill, translate } from '../../core/labels.js';
import { element } from '../../core/view/tree.js';
import type { BlockView, ViewNode } from '../../core/view/types.js';
import type { BlockProps, Feature } from '../../render/block/types.js';
import { listen } from './listen.js';
import css from './max-lines.css.js';

const MAX_LINES: Attribute = {
  names: 'maxLines',
  isLenient: true,
  faultOf: (value) =>
    /^(?:\d+|false)$/.test(String(value))
      ? undefined
      : '`maxLines` has no number. Write a number of lines, such as maxLines=20.',
};

const labels = { showAllLines: 'Show all {count} lines', showFewerLines: 'Show fewer lines' };

const linesOf = ({ text, code }: BlockProps): string[] => (text ?? code).split('\n');
const rest = (nodes: ViewNode[]): ViewNode => element('span', { class: 'gatsby-code-rest' }, nodes);

export const maxLines: Feature = {
  attributes: [MAX_LINES],
  // A block that is left plain has no `lines`, and may be of any length.
  isNeededBy: ({ view, lines }) => firstHiddenLine(view, lines.length || Infinity) !== undefined,
  css,
  labels,
  activate: listen,

  decorate(rows, block) {
    const lines = linesOf(block);
    const cut = firstHiddenLine(block, lines.length);
    if (cut === undefined) return;
    if (block.runs === undefined) {
      // A plain block is a single row.
      const [shown, hidden] = [lines.slice(0, cut), lines.slice(cut)];
      rows[0]!.line.children = [`${shown.join('\n')}\n`, rest([hidden.join('\n')])];
    } else {
      const hidden = rows.slice(cut).flatMap((row) => row.nodes.splice(0));
      rows[cut]!.nodes.push(rest(hidden));
    }
  },

  controls(block, translations) {
    const count = linesOf(block).length;
    if (firstHiddenLine(block, count) === undefined) return undefined;
    const { showAllLines, showFewerLines } = translate(labels, translations);
    return {
      className: 'gatsby-code-max-lines',
      // The script shows the button and gives it its text, which feeds and word counts must not see.
      footer: (
        <div className="gatsby-code-more">
          <button
            type="button"
            hidden
            data-all={fill(showAllLines, { count })}
            data-fewer={showFewerLines}
          />
        </div>
      ),
    };
  },
};

/** The index at which `maxLines` cuts a block, if it does. A collapsed range counts as one line. */
function firstHiddenLine(
  { meta, collapsed = [] }: BlockView,
  lineCount: number,
): number | undefined {
  const written = String(attributeOf(meta, MAX_LINES.names));
  if (!/^\d{1,9}$/.test(written) || Number(written) === 0) return undefined;

  let cut = Number(written);
  for (const [first, last] of collapsed) {
    if (first < cut) cut += last - first;
  }
  return cut < lineCount ? cut : undefined;
}
