import { existsSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Text } from '../rules/text.ts';
import { loadStandard } from './load-standard.ts';
import { segmentsOf } from './mentions.ts';
import { provisionsOf, textsOf, type Corpus, type Standard } from './model.ts';
import { characteristicsSchema, glossarySchema, type Erratum } from './schema.ts';
import { formatProblem, readYaml, type Place, type Problem } from './yaml-file.ts';

export class ContentError extends Error {
  override readonly name = 'ContentError';

  constructor(problems: Problem[]) {
    super(problems.map(formatProblem).join('\n'));
  }
}

function checkMentions(standard: Standard, corpus: Corpus): void {
  const check = (texts: (Text | undefined)[], place: Place): void => {
    const written = texts.flatMap((text) => (text ? [text.zh, text.en] : []));
    const dead = written.flatMap((text) => segmentsOf(text, standard.id, corpus).filter(({ kind }) => kind === 'dead'));
    for (const name of new Set(dead.map((segment) => segment.text))) {
      place.report(`dead reference "${name}"; put it in \`backticks\` if it is not a part of this standard`);
    }
  };
  const checkErrata = (errata: Erratum[] | undefined, place: Place): void =>
    errata?.forEach((erratum, index) => check([erratum.what, erratum.reading], place.at('errata', index)));
  check([standard.scope, standard.copy], standard.place);
  checkErrata(standard.errata, standard.place);
  for (const provision of provisionsOf(standard)) {
    check(textsOf(provision), provision.place);
    checkErrata(provision.errata, provision.place);
  }
}

function standardFolders(roots: string[], problems: Problem[]): string[] {
  const folders = roots
    .map((root) => join(root, 'standards'))
    .filter(existsSync)
    .flatMap((parent) =>
      readdirSync(parent, { withFileTypes: true })
        .filter((entry) => !entry.isFile() && !entry.name.startsWith('.'))
        .map((entry) => join(parent, entry.name)),
    );
  const taken = new Set(['search', 'calculators', 'check', 'compare', 'sheet', 'learn', 'glossary', 'cited', 'qr']);
  return folders.filter((folder) => {
    const id = basename(folder);
    const isUsable = /^[a-z][a-z0-9-]*$/.test(id) && !taken.has(id);
    const cause = taken.has(id) ? `the id "${id}" is already taken` : 'an id is lower-case letters, digits and hyphens';
    if (!isUsable)
      problems.push({ file: join(folder, 'standard.yaml'), line: 1, cause: `${cause}; rename the folder` });
    taken.add(id);
    return isUsable;
  });
}

/** Reads one or more content folders. With `only`, reads just those standards, and not their links to the others. */
export function readCorpus(roots: string[], only: string[] = []): { corpus: Corpus; problems: Problem[] } {
  const problems: Problem[] = [];
  const filesNamed = (name: string): string[] => roots.map((root) => join(root, name)).filter(existsSync);
  const characteristics = Object.fromEntries(
    filesNamed('characteristics.yaml').flatMap((path) =>
      Object.entries(readYaml(path, characteristicsSchema, problems)?.data ?? {}),
    ),
  );
  const glossary = filesNamed('glossary.yaml').flatMap((path) => readYaml(path, glossarySchema, problems)?.data ?? []);
  const standards = standardFolders(roots, problems)
    .filter((folder) => only.length === 0 || only.includes(basename(folder)))
    .flatMap((folder) => loadStandard(folder, characteristics, problems))
    .sort((a, b) => a.order - b.order);
  const targets = standards.flatMap((standard) => [...standard.chapters.flatMap((c) => c.entries), ...standard.tables]);
  const corpus: Corpus = {
    standards,
    characteristics,
    glossary,
    targets: new Map(targets.map((target) => [target.ref, target])),
    limits: new Map(standards.flatMap((standard) => standard.limits.map((limit) => [limit.id, limit]))),
  };
  for (const standard of standards) checkMentions(standard, corpus);
  const isUnread = ({ cause }: Problem): boolean => only.length > 0 && /^dead reference "[a-z0-9-]+#/.test(cause);
  return { corpus, problems: problems.filter((problem) => !isUnread(problem)) };
}

/** As `readCorpus`, but throws a ContentError that lists every fault with its file and line. */
export function loadCorpus(roots: string[]): Corpus {
  const { corpus, problems } = readCorpus(roots);
  if (problems.length > 0) throw new ContentError(problems);
  return corpus;
}
