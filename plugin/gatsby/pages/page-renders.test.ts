import { beginRender, endRender } from './page-renders.js';

test('overlapping renders of one path both get their CSS, and a later one starts afresh', () => {
  const [first, second] = [beginRender('/a/'), beginRender('/a/')];
  first.styles.add('early');
  expect([...endRender('/a/').styles]).toEqual(['early']);
  second.styles.add('late');
  expect([...endRender('/a/').styles]).toContain('late');
  expect([...beginRender('/a/').styles]).toEqual([]);
});
