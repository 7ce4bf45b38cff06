import { createPostQueue, FIRST_POSTS, PATIENCE_MILLISECONDS } from './post-queue.js';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

/** Work that goes on until the test ends it, in a queue that has had `earlierPosts`. */
async function setUp(earlierPosts = FIRST_POSTS) {
  const queue = createPostQueue();
  for (let post = 0; post < earlierPosts; post++) await queue(`earlier ${post}`, () => {});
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

test('the first four posts start together, and no more', async () => {
  const { ask, ends, after } = await setUp(0);
  for (const post of 'abcdef') for (const field of [1, 2]) ask(post, field);
  expect((await after(1)).join()).toBe('a1,a2,b1,b2,c1,c2,d1,d2');
  for (const post of 'abcd') ends[post + 1]();
  expect(await after(1)).toEqual(['e1', 'e2']);
});

test('a later post starts as soon as the one before has ended, and leaves no timer', async () => {
  const { ask, ends, after } = await setUp();
  const results = ['a', 'b', 'c'].map((post) => ask(post));
  for (const post of ['a', 'b', 'c']) {
    expect(await after(1)).toEqual([post]);
    ends[post](`<p>${post}</p>`);
  }
  expect(await Promise.all(results)).toEqual(['<p>a</p>', '<p>b</p>', '<p>c</p>']);
  expect(jest.getTimerCount()).toBe(0);
});

test('posts that wait overlap, however many fields they have', async () => {
  const { ask, after } = await setUp();
  for (const post of ['a', 'b', 'c']) for (const field of [1, 2]) ask(post, field);
  expect(await after(PATIENCE_MILLISECONDS / 2)).toEqual(['a1', 'a2']);
  expect(await after(PATIENCE_MILLISECONDS)).toEqual(['b1', 'b2']);
  expect(await after(PATIENCE_MILLISECONDS)).toEqual(['c1', 'c2']);
});

test('a post that is asked for again gets a new turn', async () => {
  const { ask, ends, after } = await setUp();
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
  const { queue } = await setUp();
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
  const { queue, after } = await setUp();
  const result = queue('a', () => queue('b', () => 'quoted'));
  await after(2 * PATIENCE_MILLISECONDS);
  expect(await result).toBe('quoted');
});
