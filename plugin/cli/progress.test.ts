import { showProgress } from './progress.js';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

function written(isTTY, milliseconds) {
  const write = jest.fn();
  const progress = showProgress({ isTTY, columns: 24, write });
  progress.update(1, 3, 'posts/a-long-name.md');
  jest.advanceTimersByTime(milliseconds);
  progress.end();
  return write.mock.calls.flat();
}

test('short work shows nothing', () => {
  expect([written(true, 400), written(false, 9000)]).toEqual([[], []]);
});

test('a terminal gets one line that fits, and is cleared', () => {
  expect(written(true, 500)).toEqual(['\r\x1b[KChecking 2 of 3: posts/', '\r\x1b[K']);
});

test('a log gets plain lines', () => {
  expect(written(false, 25_000)).toEqual(Array(2).fill('Checking 2 of 3: posts/a-long-name.md\n'));
});
