import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { writeFiles } from '../../../tests/support/gatsby.js';
import { temporaryFolder } from '../../../tests/support/render-post.js';
import { Cache } from './cache.js';
import { Inputs } from './inputs.js';

const cacheOf = (siteDirectory, runId = 'run') =>
  new Cache(path.join(siteDirectory, 'cache'), { siteDirectory, runId });

function store(site, record = () => {}) {
  const inputs = new Inputs('run');
  record(inputs);
  return cacheOf(site).write('key', { value: 'result', inputs: inputs.toRecord() });
}
const stored = (site, runId?) => cacheOf(site, runId).read('key')?.value;

afterEach(() => jest.restoreAllMocks());

test.each([
  ['an edit that keeps the size', 'a/file', (file) => fs.writeFileSync(file, '2')],
  ['a deletion', 'a/file', (file) => fs.rmSync(file)],
  ['a file that was missing', 'a/absent', (file) => fs.writeFileSync(file, '')],
  ['a folder that was missing', 'a/absent', (file) => fs.mkdirSync(file)],
  ['a new name in a listing', 'a/', (folder) => fs.writeFileSync(`${folder}b`, '')],
])('%s is a miss', (_name, name, change) => {
  const site = temporaryFolder({ 'a/file': '1' });
  const file = path.join(site, name);
  store(site, (inputs) => (name.endsWith('/') ? inputs.addListing(file) : inputs.addFile(file)));
  writeFiles(site, { 'a/file': '1', unrelated: '' });
  expect(stored(site)).toBe('result');
  change(file);
  expect(stored(site)).toBeUndefined();
});

test('a result that saw a file in two states is never reused', () => {
  const site = temporaryFolder();
  store(site, (inputs) => {
    for (const file of ['1', '2', '1']) {
      writeFiles(site, { file });
      inputs.addFile(path.join(site, 'file'));
    }
  });
  expect(stored(site)).toBeUndefined();
});

test('a result that is not to be cached serves only its own run', () => {
  const site = temporaryFolder();
  store(site, (inputs) => inputs.doNotCache());
  expect([stored(site), stored(site, 'next')]).toEqual(['result', undefined]);
});

test('a cache moves with its site', () => {
  const [site, copy] = [temporaryFolder({ file: '1' }), temporaryFolder()];
  store(site, (inputs) => inputs.addFile(path.join(site, 'file')));
  fs.cpSync(site, copy, { recursive: true });
  writeFiles(site, { file: '2' });
  expect([stored(site), stored(copy)]).toEqual([undefined, 'result']);
});

test('an entry with any byte changed, or cut short, is a miss', () => {
  const site = temporaryFolder({ file: '1' });
  store(site, (inputs) => inputs.addFile(path.join(site, 'file')));
  const file = cacheOf(site).fileOf('key');
  const sound = fs.readFileSync(file, 'utf8');
  const property = fc.property(fc.nat(sound.length - 1), fc.boolean(), (at, isCut) => {
    const rest = isCut ? '' : (sound[at] === '7' ? '8' : '7') + sound.slice(at + 1);
    fs.writeFileSync(file, sound.slice(0, at) + rest);
    expect(stored(site)).toBeUndefined();
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('a refused rename loses nothing, and leaves nothing behind', () => {
  const site = temporaryFolder();
  const rename = jest.spyOn(fs, 'renameSync').mockImplementation(() => {
    throw Object.assign(new Error('EPERM'), { code: 'EPERM' });
  });
  expect(store(site)).toBe(true);
  expect(rename).toHaveBeenCalled();
  expect(stored(site)).toBe('result');
  expect(fs.readdirSync(path.join(site, 'cache'))).toHaveLength(1);
});

test('what cannot be written serves its own process', () => {
  const cache = cacheOf(temporaryFolder({ cache: 'a file' }));
  expect(cache.write('key', { value: 1, inputs: new Inputs('run').toRecord() })).toBe(false);
  expect(cache.read('key').value).toBe(1);
});
