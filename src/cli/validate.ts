import { readCorpus } from '../corpus/load.ts';
import { formatProblem } from '../corpus/yaml-file.ts';

const { corpus, problems } = readCorpus(['content'], process.argv.slice(2));
for (const problem of problems) console.error(formatProblem(problem));
console.log(`${corpus.targets.size} entries, ${corpus.limits.size} limits, ${problems.length} faults`);
process.exitCode = problems.length > 0 ? 1 : 0;
