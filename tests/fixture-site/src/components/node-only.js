import { readFileSync } from 'fs';
import { join } from 'node:path';

export const read = (name) => readFileSync(join('.', name));
