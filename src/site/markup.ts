/** Cuts a note into lines, and a line into plain runs, links and glossary terms. */
import { segmentsOf } from '../corpus/mentions.ts';
import { citationOf, slugOf } from '../corpus/names.ts';
import { inBoth, type Lang } from '../rules/text.ts';
import { pathFor } from './citations.ts';
import { standardOf, theSite } from './load.ts';

export interface Run {
  text: string;
  /** Below `/{lang}/`. */
  path?: string;
  kind?: 'term' | 'outside' | 'chinese';
}

interface TermFinder {
  pattern: RegExp;
  slugs: Map<string, string>;
}

const finders: Partial<Record<Lang, TermFinder>> = {};

function termFinder(lang: Lang): TermFinder {
  const slugs = new Map(
    theSite()
      .terms.filter(({ marked }) => marked)
      .map(({ term, slug }) => [term[lang].toLowerCase(), slug]),
  );
  const names = [...slugs.keys()]
    .sort((a, b) => b.length - a.length)
    .map((name) => name.replace(/[^\p{L}\d -]/gu, '.'));
  const edge = lang === 'en' ? '\\b' : '';
  return { pattern: new RegExp(`${edge}(${names.join('|') || '$.'})${edge}`, 'i'), slugs };
}

/** A term is marked once; `seen` holds those that already are. */
function withTerms(text: string, lang: Lang, seen: Set<string>): Run[] {
  const { pattern, slugs } = (finders[lang] ??= termFinder(lang));
  return text.split(pattern).map((part, index) => {
    const slug = index % 2 === 1 ? slugs.get(part.toLowerCase()) : undefined;
    if (!slug || seen.has(slug)) return { text: part };
    seen.add(slug);
    return { text: part, path: `glossary/#${slug}`, kind: 'term' };
  });
}

/** Chinese quoted in English text is marked as Chinese. */
export function withLanguages(text: string, lang: Lang): Run[] {
  if (lang === 'zh') return [{ text }];
  return text
    .split(/(\p{Script=Han}+)/u)
    .map((part, index) => ({ text: part, kind: index % 2 === 1 ? 'chinese' : undefined }));
}

export function runsOf(text: string, standard: string, lang: Lang, seen?: Set<string>): Run[] {
  const site = theSite();
  return segmentsOf(text, standard, site).flatMap((segment): Run[] => {
    if (segment.kind === 'outside' && site.outside.has(segment.designation)) {
      return [{ text: segment.text, path: `cited/#${slugOf(segment.designation)}`, kind: 'outside' }];
    }
    if (segment.kind === 'link') {
      const target = segment.text === segment.ref ? site.targets.get(segment.ref) : undefined;
      const label = target ? citationOf(target, standardOf(target.standard)) : inBoth(() => segment.text);
      return [{ text: label[lang], path: pathFor(segment.ref) }];
    }
    return withLanguages(segment.text, lang).flatMap((run) =>
      seen && !run.kind ? withTerms(run.text, lang, seen) : [run],
    );
  });
}

export interface Line {
  text: string;
  /** `bullet`, `numbered` and `lettered` are list items, in order of depth. */
  kind?: 'bullet' | 'numbered' | 'lettered';
}

export function linesOf(note: string): Line[] {
  return note.split('\n').flatMap((raw): Line[] => {
    const text = raw.trim();
    if (text.startsWith('- ')) return [{ text: text.slice(2), kind: 'bullet' }];
    const kind = /^\d+\. /.test(text) ? 'numbered' : /^(\d+|[a-z])\) /.test(text) ? 'lettered' : undefined;
    return text ? [{ text, kind }] : [];
  });
}
