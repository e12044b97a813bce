import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Failure } from './failure.ts';

/** Where the package's own source and content are. An installed package runs from a copy of them. */
export const PROJECT = resolve(import.meta.dirname, '../..');

export interface Options {
  out?: string;
  base?: string;
  site?: string;
  sources?: string;
  content?: string;
  port?: string;
  host?: string;
}

function folderAt(path: string, flag: string): string {
  if (!existsSync(path) || !statSync(path).isDirectory()) throw new Failure(`${flag}: there is no folder ${path}`);
  return resolve(path);
}

/** Ours, and then the owner's. */
export function contentRoots({ content }: Options): string[] {
  const own = join(PROJECT, 'content');
  if (content === undefined) return [own];
  const theirs = folderAt(content, '--content');
  if (!existsSync(join(theirs, 'standards')))
    throw new Failure(
      `--content: ${content} has no folder standards/; a standard goes in ${join(content, 'standards', '<id>')}`,
    );
  return [...new Set([own, theirs])];
}

/** `sources/` is used where it exists, even without the flag. */
export function sourcesFolder({ sources }: Options): string | undefined {
  if (sources !== undefined) return folderAt(sources, '--sources');
  return existsSync('sources') ? folderAt('sources', '--sources') : undefined;
}
