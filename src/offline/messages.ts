/** What the page and the service worker say to each other. */

/** A file of the release: its address below the base path, and its SHA-256 in base64. */
export type OfflineFile = [path: string, hash: string];

/** The page sends `activate` to a waiting worker, and `release` with a port for the answer. */
export type PageMessage = 'activate' | 'release';

export interface Progress {
  done: number;
  total: number;
}

/** The worker's address lists the languages that are saved whole: `sw.js?saved=zh,en`. */
export function savedIn(scriptAddress: string | undefined): string[] {
  const saved = scriptAddress && new URL(scriptAddress).searchParams.get('saved');
  return saved ? saved.split(',').filter((lang) => lang === 'zh' || lang === 'en') : [];
}
