import { execFileSync } from 'node:child_process';

/** Shiki's own tokens: for each theme, for each fence. */
export const referenceFor = (themes, fences) =>
  JSON.parse(
    execFileSync(process.execPath, ['tests/builds/shiki-reference.js'], {
      input: JSON.stringify({ themes, fences }),
      encoding: 'utf8',
      maxBuffer: Infinity,
    }),
  );

/** Lists where the blocks are drawn otherwise than Shiki's tokens say. White space has only its lines. */
export const differences = (blocks, reference) =>
  blocks.evaluateAll((nodes, json) => {
    const expected = JSON.parse(json);
    if (nodes.length !== expected.length) return [`${nodes.length} blocks`];
    const probe = document.body.appendChild(document.createElement('i'));
    const colours = new Map();
    const computed = (colour) => {
      if (!colours.has(colour)) {
        probe.style.color = colour;
        colours.set(colour, getComputedStyle(probe).color);
      }
      return colours.get(colour);
    };
    const characters = (text, colour, font) =>
      text
        .split('')
        .map((each) => (each.trim() ? `${each} ${colour} ${font}` : `${each} ${font & 12}`));

    const drawn = (line) => {
      const walker = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
      const all = [];
      while (walker.nextNode()) {
        const { parentElement, data } = walker.currentNode;
        const { color, fontStyle, fontWeight, textDecorationLine } =
          getComputedStyle(parentElement);
        const font =
          (fontStyle === 'italic') +
          2 * (fontWeight === '700') +
          4 * textDecorationLine.includes('underline') +
          8 * textDecorationLine.includes('line-through');
        all.push(...characters(data, color, font));
      }
      return all;
    };

    return nodes.flatMap((block, index) => {
      const { background, runs } = expected[index];
      const ours = [...block.querySelectorAll('.token-line')].flatMap(drawn);
      const theirs = runs.flatMap(([text, colour, font]) =>
        characters(text, computed(colour), font),
      );
      ours.push(getComputedStyle(block).backgroundColor);
      theirs.push(computed(background));
      const at = theirs.findIndex((each, position) => each !== ours[position]);
      const before = ours.slice(Math.max(at - 30, 0), at).map((each) => each[0]);
      return at < 0
        ? []
        : [`block ${index}, after "${before.join('')}": ${ours[at]}, not ${theirs[at]}`];
    });
  }, JSON.stringify(reference));
