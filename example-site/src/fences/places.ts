import { mkdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';

export interface Place {
  latitude: number;
  longitude: number;
}

/** What the geocoder has said so far. Times are milliseconds since 1970. */
export interface Answers {
  places: Record<string, Place>;
  /** When each address that it does not know was asked for. */
  misses: Record<string, number>;
  /** It refused a request, and must be left alone until then. */
  pausedUntil: number;
}

const VERSION = 1;
const FILE = 'places.json';

export const isOnEarth = ({ latitude, longitude }: Place): boolean =>
  Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180;

/** A file that is missing or damaged holds no answers, and any field may be absent. */
export async function readAnswers(directory: string): Promise<Answers> {
  const stored: (Partial<Answers> & { version?: number }) | null = await readFile(
    path.join(directory, FILE),
    'utf8',
  )
    .then(JSON.parse)
    .catch(() => null);
  const { places = {}, misses = {}, pausedUntil = 0 } = stored?.version === VERSION ? stored : {};
  return { places, misses, pausedUntil };
}

export async function writeAnswers(directory: string, answers: Answers): Promise<void> {
  await mkdir(directory, { recursive: true });
  await writeFile(path.join(directory, FILE), JSON.stringify({ version: VERSION, ...answers }));
}
