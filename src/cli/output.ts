/** Puts a built site into its folder. Only files that an earlier build listed there are ever removed. */
import { cpSync, existsSync, readdirSync, readFileSync, rmdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { z } from 'zod';
import { filesIn } from '../build/files.ts';
import { Failure } from './failure.ts';

const RECORD = '.steelrule.json';
const recordSchema = z.object({ base: z.string(), files: z.array(z.string()) });

/** What the build that wrote this folder left there. */
export function recordIn(out: string): z.infer<typeof recordSchema> | undefined {
  try {
    return recordSchema.parse(JSON.parse(readFileSync(join(out, RECORD), 'utf8')));
  } catch {
    return undefined;
  }
}

export function checkOutput(out: string): void {
  if (!existsSync(out) || recordIn(out)) return;
  if (!statSync(out).isDirectory()) throw new Failure(`${out} is a file; --out takes a folder`);
  if (readdirSync(out).length > 0)
    throw new Failure(`${out} is not empty and was not written by Steelrule; choose another --out`);
}

function removeWithEmptyParents(out: string, file: string): void {
  const path = resolve(out, file);
  if (!path.startsWith(resolve(out) + sep)) return;
  rmSync(path, { force: true });
  for (
    let folder = dirname(path);
    folder !== resolve(out) && existsSync(folder) && readdirSync(folder).length === 0;
    folder = dirname(folder)
  )
    rmdirSync(folder);
}

export function publish(built: string, out: string, base: string): void {
  checkOutput(out);
  const files = filesIn(built);
  const kept = new Set(files);
  for (const file of recordIn(out)?.files ?? []) if (!kept.has(file)) removeWithEmptyParents(out, file);
  writeFileSync(join(built, RECORD), JSON.stringify({ base, files }));
  cpSync(join(built, RECORD), join(out, RECORD));
  cpSync(built, out, { recursive: true });
}
