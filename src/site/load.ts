/** Everything that the pages are built from, read once for a build. */
import { delimiter } from 'node:path';
import { CALCULATOR_IDS, readRulebooks, refsIn } from '../corpus/calculators.ts';
import type { CalculatorId, Rulebooks } from '../rules/calculators/rulebooks.ts';
import { readLikeSets, type LikeSet } from '../corpus/comparisons.ts';
import { termsOf, type Term } from '../corpus/glossary.ts';
import { linksOf, type Links } from '../corpus/links.ts';
import { ContentError, loadCorpus } from '../corpus/load.ts';
import type { Corpus, Provision, Standard } from '../corpus/model.ts';
import type { Problem } from '../corpus/yaml-file.ts';
import { readCopies, type Copy } from '../sources/read.ts';
import type { Stretch } from '../sources/split.ts';

export interface Site extends Corpus, Links {
  rulebooks: Rulebooks;
  /** The calculators that each clause or table feeds. */
  feeds: Map<string, CalculatorId[]>;
  likeSets: LikeSet[];
  terms: Term[];
  copies: Copy[];
  skipped: string[];
  /** The owner's original wording, by reference. */
  originals: Map<string, Stretch>;
}

export function loadSite(roots: string[], sources?: string): Site {
  const corpus = loadCorpus(roots);
  const problems: Problem[] = [];
  const rulebooks = readRulebooks(roots, corpus, problems);
  const likeSets = readLikeSets(roots, corpus, problems);
  if (problems.length > 0) throw new ContentError(problems);
  const feeds: Site['feeds'] = new Map();
  for (const id of CALCULATOR_IDS)
    for (const ref of refsIn(rulebooks[id])) feeds.set(ref, [...(feeds.get(ref) ?? []), id]);
  const { copies, skipped } = sources ? readCopies(sources, corpus.standards) : { copies: [], skipped: [] };
  const originals = new Map(
    copies.flatMap(({ standard, stretches }) =>
      stretches.map((stretch) => [`${standard.id}#${stretch.number}`, stretch]),
    ),
  );
  return {
    ...corpus,
    ...linksOf(corpus),
    rulebooks,
    feeds,
    likeSets,
    terms: termsOf(corpus),
    copies,
    skipped,
    originals,
  };
}

/** Astro runs pages in a module graph of its own, so the build and the pages share the site through a global. */
const shared = globalThis as { steelruleSite?: Site };

export function theSite(): Site {
  const roots = process.env.STEELRULE_CONTENT?.split(delimiter) ?? ['content'];
  return (shared.steelruleSite ??= loadSite(roots, process.env.STEELRULE_SOURCES));
}

export function standardOf(id: string): Standard {
  const standard = theSite().standards.find((candidate) => candidate.id === id);
  if (!standard) throw new Error(`dead reference: there is no standard "${id}"`);
  return standard;
}

export function provisionAt(ref: string): Provision {
  const target = theSite().targets.get(ref);
  if (!target || target.kind === 'section') throw new Error(`dead reference: there is no clause or table "${ref}"`);
  return target;
}
