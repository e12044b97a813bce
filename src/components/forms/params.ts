/** A form's inputs live in the address, so that a link or a QR code carries them. */
import type { RefObject } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';

export type Params = Record<string, string>;

let pending: ReturnType<typeof setTimeout> | undefined;

export function queryOf(params: Params): string {
  const query = new URLSearchParams(Object.entries(params).filter(([, value]) => value !== '')).toString();
  return query && `?${query}`;
}

export function replaceParams(params: Params): void {
  clearTimeout(pending);
  try {
    history.replaceState(null, '', location.pathname + queryOf(params) + location.hash);
  } catch {
    // Safari allows a hundred changes in ten seconds.
    pending = setTimeout(() => replaceParams(params), 1000);
  }
}

function paramsInAddress(): Params {
  return Object.fromEntries(new URLSearchParams(location.search));
}

/** What was typed into `form` before the script arrived is kept too. */
export function useParams(form?: RefObject<HTMLFormElement>): [Params, (next: Params) => void] {
  const [params, setParams] = useState<Params>({});
  useLayoutEffect(() => {
    const early = [...(form?.current?.querySelectorAll('input') ?? [])].filter(({ value }) => value !== '');
    const first = { ...paramsInAddress(), ...Object.fromEntries(early.map(({ name, value }) => [name, value])) };
    setParams(first);
    if (early.length > 0) replaceParams(first);
    const follow = (): void => setParams(paramsInAddress());
    addEventListener('popstate', follow);
    return () => removeEventListener('popstate', follow);
  }, []);
  return [
    params,
    (next) => {
      setParams(next);
      // After the result is drawn: changing the address takes a slow phone several milliseconds.
      clearTimeout(pending);
      pending = setTimeout(() => replaceParams(next));
    },
  ];
}
