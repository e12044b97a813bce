import type { MDXInstance } from 'astro';
import type { Lang } from '../../rules/text.ts';

interface Frontmatter {
  order: number;
  title: string;
  summary: string;
  /** The parameters of the drill that goes with the lesson. */
  drill: Record<string, string>;
}

export interface Lesson extends Frontmatter {
  name: string;
  Content: MDXInstance<Frontmatter>['Content'];
}

const FILES = import.meta.glob<MDXInstance<Frontmatter>>('../../../content/lessons/*/*.mdx', { eager: true });

/** In the order of the shop. */
export function lessonsIn(lang: Lang): Lesson[] {
  const lessons = Object.entries(FILES).flatMap(([path, { frontmatter, Content }]) => {
    const [, folder, name] = /([^/]+)\/([^/]+)\.mdx$/.exec(path) ?? [];
    return folder === lang && name ? [{ ...frontmatter, name, Content }] : [];
  });
  return lessons.sort((a, b) => a.order - b.order);
}
