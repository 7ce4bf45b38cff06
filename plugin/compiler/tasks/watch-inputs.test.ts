import path from 'node:path';
import { writeFiles } from '../../../tests/support/gatsby.js';
import { temporaryFolder } from '../../../tests/support/render-post.js';
import { Inputs } from './inputs.js';
import { InputWatcher } from './watch-inputs.js';

test('each watch hears once of its own files, even of a change from before it began', () => {
  jest.useFakeTimers();
  const site = temporaryFolder({ a: '1', b: '1' });
  const [watcher, heard] = [new InputWatcher(), []];
  const records = ['a', 'b', 'absent/c'].map((name) => {
    const inputs = new Inputs('run');
    inputs.addFile(path.join(site, name));
    return [name, inputs.toRecord()];
  });
  const heardAfter = (files) => {
    writeFiles(site, files);
    jest.advanceTimersByTime(5000);
    return heard.splice(0);
  };

  writeFiles(site, { a: '2' });
  for (const [name, record] of records) watcher.watch(name, record, () => heard.push(name));
  expect(heardAfter({})).toEqual(['a']);
  expect(heardAfter({ a: '3', b: '1' })).toEqual([]);
  expect(heardAfter({ 'absent/c': '' })).toEqual(['absent/c']);
  jest.useRealTimers();
});
