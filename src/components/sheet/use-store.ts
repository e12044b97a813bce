import { useEffect, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Line } from '../../records/sheet.ts';
import { SheetStore, type Contents } from '../../records/store.ts';

export interface Sheets {
  store: SheetStore;
  /** Absent until the page has started in the browser. */
  contents?: Contents;
  /** Runs a change, and shows what is stored afterwards. */
  change: (run: (store: SheetStore) => unknown) => void;
  /** As `change`, for one line and without reading the others again. */
  editLine: (sheetId: string, line: Line, edit: (stored: Line) => Partial<Line>) => void;
}

export function useStore(): Sheets {
  const [contents, setContents] = useState<Contents>();
  const actions = useMemo((): Omit<Sheets, 'contents'> => {
    const store = new SheetStore(() => localStorage);
    return {
      store,
      change(run) {
        run(store);
        setContents(store.contents());
      },
      editLine(sheetId, line, edit) {
        const edited = store.editLine(sheetId, line, edit);
        const swap = (lines: Line[]): Line[] => lines.map((old) => (old.id === line.id ? edited : old));
        setContents(
          (old) =>
            old && {
              ...old,
              sheets: old.sheets.map((sheet) =>
                sheet.id === sheetId ? { ...sheet, lines: swap(sheet.lines) } : sheet,
              ),
            },
        );
      },
    };
  }, []);
  const reload = (): void => setContents(actions.store.contents());
  useLayoutEffect(reload, []);
  useEffect(() => {
    const warn = (event: Event): void => void (actions.store.hasUnsaved && event.preventDefault());
    const stop = new AbortController();
    addEventListener('storage', reload, stop);
    addEventListener('pageshow', reload, stop);
    addEventListener('beforeunload', warn, stop);
    return () => stop.abort();
  }, []);
  return { ...actions, contents };
}
