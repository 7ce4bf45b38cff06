/** The code of the first two blocks of the fixture site's `/flow/`. */
export const FLOW_CODE = [
  "function f(a) {\n\n\tconst b = '🌈 漢字'; // tab\n\t\treturn a;\n\n",
  '  g(1);\n  g(2);\n  g(3);\n  g(4);',
  `  done('${'long '.repeat(30).trim()}');\n}`,
].join('\n');

/**
 * For the page to run. For each flowing block, the most pixels by which its text or its size
 * changes once its lines and numbers have boxes.
 */
export function shiftsWithBoxes() {
  return Array.from(document.querySelectorAll('.gatsby-code-flow'), (pre) => {
    const measures = () => {
      const all = [pre.scrollWidth, pre.offsetHeight];
      const walker = document.createTreeWalker(pre, NodeFilter.SHOW_TEXT);
      while (walker.nextNode()) {
        if (!walker.currentNode.data.trim()) continue;
        const range = new Range();
        range.selectNode(walker.currentNode);
        const { x, y } = range.getBoundingClientRect();
        all.push(x, y);
      }
      return all;
    };
    const flowing = measures();
    pre.classList.remove('gatsby-code-flow');
    const shifts = measures().map((value, index) => Math.abs(value - flowing[index]));
    pre.classList.add('gatsby-code-flow');
    return Math.max(...shifts);
  });
}
