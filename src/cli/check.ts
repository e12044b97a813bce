/** The two commands that check content without building it. */
import { auditCopy } from '../audit/audit.ts';
import { readRulebooks } from '../corpus/calculators.ts';
import { readLikeSets } from '../corpus/comparisons.ts';
import { ContentError, readCorpus } from '../corpus/load.ts';
import type { Corpus } from '../corpus/model.ts';
import type { Problem } from '../corpus/yaml-file.ts';
import { readCopies } from '../sources/read.ts';
import { Failure } from './failure.ts';
import { contentRoots, sourcesFolder, type Options } from './folders.ts';

function read(options: Options, ids: string[]): { corpus: Corpus; problems: Problem[] } {
  const roots = contentRoots(options);
  const { corpus, problems } = readCorpus(roots, ids);
  const unknown = ids.find((id) => !corpus.standards.some((standard) => standard.id === id));
  if (unknown && problems.length === 0) throw new Failure(`there is no standard "${unknown}"`);
  if (ids.length === 0 && problems.length === 0)
    for (const readPart of [readRulebooks, readLikeSets]) readPart(roots, corpus, problems);
  return { corpus, problems };
}

export function validate(options: Options, ids: string[]): void {
  const { corpus, problems } = read(options, ids);
  if (problems.length > 0) throw new ContentError(problems);
  const count = (part: 'clauses' | 'tables'): number =>
    corpus.standards.reduce((sum, standard) => sum + standard[part].length, 0);
  console.log(`No faults in ${count('clauses')} clauses, ${count('tables')} tables and ${corpus.limits.size} limits.`);
}

export function audit(options: Options, ids: string[]): void {
  const folder = sourcesFolder(options);
  if (!folder) throw new Failure('the audit needs your copies of the texts: put them in sources/, or give --sources');
  const { corpus, problems } = read(options, ids);
  const { copies, skipped } = readCopies(folder, corpus.standards);
  if (ids.length === 0) for (const line of skipped) console.warn(line);
  const unread = corpus.standards
    .filter((standard) => !copies.some((copy) => copy.standard === standard))
    .map(({ id }) => id);
  problems.push(...copies.flatMap(auditCopy));
  if (problems.length > 0) throw new ContentError(problems);
  // A standard that was asked for by name must have been audited.
  if (copies.length === 0 || (ids.length > 0 && unread.length > 0))
    throw new Failure(`${folder} has no copy of ${ids.length > 0 ? unread.join(', ') : 'any standard'}`);
  const clauses = copies.reduce((sum, { standard }) => sum + standard.clauses.length, 0);
  console.log(
    `The audit passes: ${copies.length} standards, ${clauses} clauses.${unread.length > 0 ? ` No copy, so not audited: ${unread.join(', ')}.` : ''}`,
  );
}
