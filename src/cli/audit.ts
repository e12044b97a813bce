import { parseArgs } from 'node:util';
import { auditCopy } from '../audit/audit.ts';
import { readCorpus } from '../corpus/load.ts';
import { formatProblem } from '../corpus/yaml-file.ts';
import { readCopies } from '../sources/read.ts';

const { values, positionals } = parseArgs({ options: { sources: { type: 'string', default: 'sources' } }, allowPositionals: true });
const { corpus, problems } = readCorpus(['content'], positionals);
const { copies } = readCopies(values.sources, corpus.standards);
problems.push(...copies.flatMap(auditCopy));
for (const problem of problems) console.error(formatProblem(problem));
console.log(`${copies.length} copies audited, ${problems.length} faults`);
process.exitCode = problems.length > 0 || copies.length === 0 ? 1 : 0;
