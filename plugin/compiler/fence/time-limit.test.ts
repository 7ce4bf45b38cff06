import { isTimeOut, withTimeLimit } from './time-limit.js';

/** Lets the clock run on while this thread is off the processor, as on a busy machine. */
const standStill = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 60_000);

test('work that got no time on a processor is started again', () => {
  let attempts = 0;
  expect(withTimeLimit(() => (++attempts === 1 ? standStill() : 'done'), 0.3)).toBe('done');
});

test('work that uses up its time is stopped', () => {
  let error;
  try {
    withTimeLimit(() => /^(a+)+$/.test(`${'a'.repeat(50)}!`), 0.05);
  } catch (thrown) {
    error = thrown;
  }
  expect(isTimeOut(error)).toBe(true);
});

test('work that never gets a processor is given up in the end', () => {
  expect(() => withTimeLimit(standStill, 0.02)).toThrow(/timed out/);
});
