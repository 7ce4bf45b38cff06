import { postOf, realFences, typicalFences } from '../tests/support/corpus.js';

const withTitles = (fences) =>
  fences.map((fence, index) =>
    index % 4 ? fence : { ...fence, title: `step-${index + 1}.${fence.language}` },
  );

let corpus;
const readCorpus = () =>
  (corpus ??= {
    typical: withTitles(typicalFences()),
    others: realFences().filter(({ code }) => code.length < 2000),
  });

/** The 20 fences of the page that is weighed and timed. Every fourth has a title. */
export const typicalPage = () => readCorpus().typical;

/** `count` posts of real fences, of which the first is the typical one; a short post; one with no code. */
export function posts(variant, count, fencesInOthers = 20) {
  const { typical, others } = readCorpus();
  const fencesByPost = { prose: [], short: typical.slice(0, 3), typical };
  for (let post = 1; post < count; post++) {
    fencesByPost[`post-${post}`] = withTitles(
      Array.from(
        { length: fencesInOthers },
        (_, index) => others[(post * fencesInOthers + index) % others.length],
      ),
    );
  }
  const spelt = (fence) => ({ language: variant.infoOf(fence), code: fence.code });
  return Object.fromEntries(
    Object.entries(fencesByPost).map(([post, fences]) => [
      variant.fileOf(post),
      postOf(fences.map(spelt)),
    ]),
  );
}
