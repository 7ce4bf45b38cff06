import { createPostQueue, PATIENCE_MILLISECONDS } from './post-queue.js';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

/** Work that goes on until the test ends it. */
function setUp() {
  const queue = createPostQueue();
  const [started, ends] = [[], {}];
  const ask = (post, field = '') =>
    queue(post, () => {
      started.push(post + field);
      return new Promise((resolve) => (ends[post + field] = resolve));
    });
  const after = async (milliseconds) => {
    await jest.advanceTimersByTimeAsync(milliseconds);
    return started.splice(0);
  };
  return { queue, ask, ends, after };
}

test('a post starts as soon as the one before has ended, and leaves no timer', async () => {
  const { ask, ends, after } = setUp();
  const results = ['a', 'b', 'c'].map((post) => ask(post));
  for (const post of ['a', 'b', 'c']) {
    expect(await after(1)).toEqual([post]);
    ends[post](`<p>${post}</p>`);
  }
  expect(await Promise.all(results)).toEqual(['<p>a</p>', '<p>b</p>', '<p>c</p>']);
  expect(jest.getTimerCount()).toBe(0);
});

test('posts that wait overlap, however many fields they have', async () => {
  const { ask, after } = setUp();
  for (const post of ['a', 'b', 'c']) for (const field of [1, 2]) ask(post, field);
  expect(await after(PATIENCE_MILLISECONDS / 2)).toEqual(['a1', 'a2']);
  expect(await after(PATIENCE_MILLISECONDS)).toEqual(['b1', 'b2']);
  expect(await after(PATIENCE_MILLISECONDS)).toEqual(['c1', 'c2']);
});

test('a post that is asked for again gets a new turn', async () => {
  const { ask, ends, after } = setUp();
  ask('a');
  ask('b');
  await after(1);
  ends.a();
  expect(await after(1)).toEqual(['b']);
  ask('a');
  expect(await after(1)).toEqual([]);
  ends.b();
  expect(await after(1)).toEqual(['a']);
});

test('a failure reaches its own query, and no other', async () => {
  const { queue } = setUp();
  const results = await Promise.allSettled([
    queue('a', () => JSON.parse('{')),
    queue('b', () => Promise.reject('late')),
    queue('c', () => 'fine'),
  ]);
  expect(results).toMatchObject([
    { reason: { name: 'SyntaxError' } },
    { reason: 'late' },
    { value: 'fine' },
  ]);
});

test("a sub-plugin may ask for another post's field", async () => {
  const { queue, after } = setUp();
  const result = queue('a', () => queue('b', () => 'quoted'));
  await after(2 * PATIENCE_MILLISECONDS);
  expect(await result).toBe('quoted');
});
