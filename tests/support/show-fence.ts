import { createTokenizers } from '../../plugin/compiler/highlighters/prism-instances.js';
import { parseInfo } from '../../plugin/core/info/parse-info.js';
import { grammarIdOf } from '../../plugin/core/languages/catalogue.js';
import { reportInto } from '../../plugin/core/problem.js';
import { lineElements, textOf } from '../../plugin/core/view/tree.js';
import { buildWithFeatures, featuresOf } from '../../plugin/features/build-block.js';
import { ATTRIBUTES } from '../../plugin/features/features.js';
import { marks as marksFeature } from '../../plugin/features/marks/index.js';

const tokenizerFor = createTokenizers({});

const descendants = (node) =>
  typeof node === 'string' ? [] : [node, ...node.children.flatMap(descendants)];

/** What a reader gets for a fence, by way of the encoded view. Lines count from 1. */
export function showFence(infoString, code) {
  const problems = [];
  const report = reportInto(problems);
  const info = parseInfo(infoString, report, ATTRIBUTES);
  const grammarId = grammarIdOf(info.language, { aliases: {}, grammars: {} });
  const paths = [];
  const input = { code, info, grammarId, lineNumbers: true };
  const built = buildWithFeatures(input, tokenizerFor(grammarId), paths, report);
  const { view } = built;
  const features = featuresOf(built);
  const text = view.text ?? code;
  const lines = lineElements(text, view, paths);
  if (features.includes('marks')) marksFeature.decorate(lines.map((line) => ({ line })));
  const elements = lines.flatMap(descendants);

  const hasClass = (node, name) => node.attributes.class?.split(' ').includes(name);
  const linesWith = (name) =>
    lines.flatMap((line, index) => (hasClass(line, name) ? [index + 1] : []));
  const marks = (role) =>
    elements.filter((node) => node.tag === 'mark' && node.attributes.role === role).map(textOf);
  return {
    ...view,
    features,
    problems,
    elements: lines,
    firstLine: view.firstLine === undefined ? 1 : view.firstLine,
    lines: lines.map(textOf),
    copy: view.copy ?? text,
    highlight: linesWith('highlight-line'),
    added: linesWith('diff-line-add'),
    removed: linesWith('diff-line-sub'),
    focus: linesWith('focus-line'),
    error: linesWith('error-line'),
    warning: linesWith('warning-line'),
    output: linesWith('output-line'),
    marks: marks(undefined),
    addedWords: marks('insertion'),
    removedWords: marks('deletion'),
    tokens: (type) => elements.filter((node) => hasClass(node, type)).map(textOf),
  };
}
