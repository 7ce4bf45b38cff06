import { readFileSync } from 'node:fs';
import path from 'node:path';

/** The HTML and the scripts that a page of a shared site has asked for. */
export const loadedText = ({ directory, prefix }, page) =>
  page.requested
    .map((url) => new URL(url).pathname.slice(prefix.length).replace(/\/$/, '/index.html'))
    .filter((file) => /\.(?:js|html)$/.test(file))
    .map((file) => readFileSync(path.join(directory, 'public', file), 'utf8'))
    .join();
