import { useEffect, useMemo, useState } from 'preact/hooks';
import { unpack, type CitedLimit } from '../../records/catalogue.ts';
import { rootHref } from '../address.ts';

export interface Catalogues {
  limits: CitedLimit[];
  byId: Map<string, CitedLimit>;
  loaded: Set<string>;
  state: 'loading' | 'ready' | 'failed';
}

const fetched = new Map<string, Promise<CitedLimit[] | undefined>>();

async function fetchLimits(standard: string): Promise<CitedLimit[] | undefined> {
  try {
    const response = await fetch(rootHref(`limits/${encodeURIComponent(standard)}.json`));
    return unpack(await response.json());
  } catch {
    fetched.delete(standard);
    return undefined;
  }
}

/** The limits of some standards, fetched once each. */
export function useCatalogues(standards: string[]): Catalogues {
  const key = standards.join();
  const [got, setGot] = useState<{ key: string; lists: (CitedLimit[] | undefined)[] }>();
  useEffect(() => {
    let isCurrent = true;
    for (const standard of standards) if (!fetched.has(standard)) fetched.set(standard, fetchLimits(standard));
    void Promise.all(standards.map((standard) => fetched.get(standard))).then(
      (lists) => isCurrent && setGot({ key, lists }),
    );
    return () => void (isCurrent = false);
  }, [key]);
  return useMemo(() => {
    const lists = got?.key === key ? got.lists : undefined;
    const limits = lists?.flatMap((list) => list ?? []) ?? [];
    return {
      limits,
      byId: new Map(limits.map((limit) => [limit.id, limit])),
      loaded: new Set(standards.filter((_, index) => lists?.[index])),
      state: !lists ? 'loading' : lists.includes(undefined) ? 'failed' : 'ready',
    };
  }, [got, key]);
}
