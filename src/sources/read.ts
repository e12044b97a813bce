/** Reads a folder of an owner's copies, and recognises each by what it says. */
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { Standard } from '../corpus/model.ts';
import { decodeCopy, SourceError } from './decode.ts';
import { splitCopy, type Stretch } from './split.ts';

export interface Copy {
  file: string;
  standard: Standard;
  text: string;
  stretches: Stretch[];
}

const MAX_BYTES = 20 * 1024 * 1024;
/** A copy is recognised by this many characters, so that a huge stray file is turned away quickly. The longest standard has 180,000. */
const RECOGNISED_BY = 400_000;

function pairsOf(text: string): Set<string> {
  const runs = text.match(/\p{Script=Han}{2,}/gu) ?? [];
  return new Set(runs.flatMap((run) => Array.from({ length: run.length - 1 }, (_, at) => run.slice(at, at + 2))));
}

/** The share of a standard's clauses whose note has much of its vocabulary in the text under the same number. */
function agreement(stretches: Stretch[], standard: Standard): number {
  const texts = new Map(stretches.map(({ number, lines }) => [number, lines.join('').slice(0, 3000)]));
  const agreeing = standard.clauses.filter(({ number, zh }) => {
    const original = texts.get(number);
    if (!original) return false;
    const note = [...pairsOf(zh)];
    return note.filter((pair) => original.includes(pair)).length > 0.3 * note.length;
  });
  return agreeing.length / Math.max(standard.clauses.length, 1);
}

const LEAST_AGREEMENT = 0.15;

function readCopy(path: string, standards: Standard[]): Omit<Copy, 'file'> {
  const { size } = statSync(path);
  if (size > MAX_BYTES) throw new SourceError(`it is ${(size / 2 ** 20).toFixed(1)} MB, over the limit of 20 MB`);
  const text = decodeCopy(readFileSync(path));
  const opening = text.slice(0, RECOGNISED_BY);
  const readings = standards.map((standard) => ({
    standard,
    score: agreement(splitCopy(opening, standard), standard),
  }));
  const best = readings.sort((a, b) => b.score - a.score)[0];
  if (!best || best.score < LEAST_AGREEMENT)
    throw new SourceError('its clauses match none of the standards in the content');
  return { standard: best.standard, stretches: splitCopy(text, best.standard), text };
}

/** `skipped` has a line for each file that could not be used, naming the file and the cause. */
export function readCopies(folder: string, standards: Standard[]): { copies: Copy[]; skipped: string[] } {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory())
    .map((entry) => join(entry.parentPath, entry.name))
    .filter((path) => !/(?:^|[\\/])\./.test(relative(folder, path)))
    .sort();
  const copies: Copy[] = [];
  const skipped: string[] = [];
  for (const path of paths) {
    const file = relative(folder, path);
    try {
      const copy = readCopy(path, standards);
      const twin = copies.find(({ standard }) => standard === copy.standard);
      if (twin) throw new SourceError(`it is a second copy of ${copy.standard.id}, after ${twin.file}`);
      copies.push({ file, ...copy });
    } catch (error) {
      if (!(error instanceof SourceError) && !(error instanceof Error && 'code' in error)) throw error;
      skipped.push(
        `${file}: skipped, because ${error instanceof SourceError ? '' : 'it cannot be read: '}${error.message}`,
      );
    }
  }
  return { copies, skipped };
}
