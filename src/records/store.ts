/**
 * Sheets on the device. Each line is an entry of its own and each edit is merged into the stored entry, so two tabs
 * never overwrite each other, and damage costs one line at most. What cannot be read is left as it is.
 */
import type { ZodMiniType } from 'zod/mini';
import {
  headSchema,
  lineSchema,
  newId,
  today,
  VERSION,
  type Head,
  type Line,
  type NewLine,
  type Sheet,
} from './sheet.ts';

const PREFIX = 'steelrule:sheet:';
const CURRENT = 'steelrule:current-sheet';

export type Trouble = 'full' | 'blocked';

export interface Unreadable {
  key: string;
  raw: string;
  why: 'damaged' | 'newer';
}

export interface Contents {
  sheets: Sheet[];
  unreadable: Unreadable[];
}

type Read<T> = { value: T } | Pick<Unreadable, 'why'>;

function decode<T>(raw: string, schema: ZodMiniType<T>): Read<T> {
  try {
    const data = JSON.parse(raw);
    return data.version > VERSION ? { why: 'newer' } : { value: schema.parse(data) };
  } catch {
    return { why: 'damaged' };
  }
}

export class SheetStore {
  /** Why the last read or write failed. */
  trouble?: Trouble;
  /** What storage would not take. It stays here, to be exported or written later. */
  private readonly unsaved = new Map<string, string>();
  /** Unchanged entries keep their identity, so that a long sheet redraws only the line that changed. */
  private readonly decoded = new Map<string, { raw: string; read: Read<unknown> }>();
  private readonly storage: () => Storage;

  /** A function, because merely naming `localStorage` throws where it is blocked. */
  constructor(storage: () => Storage) {
    this.storage = storage;
  }

  get hasUnsaved(): boolean {
    return [...this.unsaved.keys()].some((key) => key !== CURRENT);
  }

  private attempt<T>(use: (storage: Storage) => T): T | undefined {
    try {
      return use(this.storage());
    } catch (error) {
      this.trouble = error instanceof Error && /quota/i.test(error.name) ? 'full' : 'blocked';
      return undefined;
    }
  }

  private raw(key: string): string | undefined {
    return this.unsaved.get(key) ?? this.attempt((storage) => storage.getItem(key)) ?? undefined;
  }

  private keys(): string[] {
    const stored = this.attempt((storage) =>
      Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? ''),
    );
    return [...new Set([...(stored ?? []), ...this.unsaved.keys()])].filter((key) => key.startsWith(PREFIX));
  }

  private flush(): void {
    this.trouble = undefined;
    this.attempt((storage) => {
      for (const [key, raw] of this.unsaved) {
        storage.setItem(key, raw);
        this.unsaved.delete(key);
      }
    });
  }

  private put(key: string, value: object): void {
    this.unsaved.set(key, JSON.stringify({ version: VERSION, ...value }));
  }

  private read<T>(key: string, schema: ZodMiniType<T>): Read<T> | undefined {
    const raw = this.raw(key);
    if (raw === undefined) return undefined;
    if (this.decoded.get(key)?.raw !== raw) this.decoded.set(key, { raw, read: decode(raw, schema) });
    return this.decoded.get(key)?.read as Read<T>;
  }

  /** Lines whose sheet has lost its heading are still shown, under an unnamed one. */
  contents(): Contents {
    const sheets = new Map<string, Sheet>();
    const unreadable: Unreadable[] = [];
    for (const key of this.keys()) {
      const [id = '', line] = key.slice(PREFIX.length).split(':');
      const read = this.read<Head | Line>(key, line ? lineSchema : headSchema);
      if (!read || 'why' in read) {
        if (read) unreadable.push({ key, raw: this.raw(key) ?? '', why: read.why });
        continue;
      }
      const sheet = sheets.get(id) ?? { id, name: '', project: '', created: '', lines: [] };
      if ('order' in read.value) sheet.lines.push(read.value);
      sheets.set(id, 'order' in read.value ? sheet : { ...sheet, ...read.value, id });
    }
    for (const { lines } of sheets.values()) lines.sort((a, b) => a.order - b.order || a.id.localeCompare(b.id));
    return { sheets: [...sheets.values()].sort((a, b) => a.created.localeCompare(b.created)), unreadable };
  }

  /** The sheet that new lines go to. */
  current(sheets = this.contents().sheets): Sheet | undefined {
    return sheets.find(({ id }) => id === this.raw(CURRENT)) ?? sheets.at(-1);
  }

  choose(id: string): void {
    this.unsaved.set(CURRENT, id);
    this.flush();
  }

  /** Always under a new id, so that an import never replaces a sheet. */
  create({ lines = [], ...head }: Partial<Sheet> & Pick<Sheet, 'name'>): Sheet {
    const created = { project: '', created: new Date().toISOString(), ...head, id: newId() };
    this.put(PREFIX + created.id, created);
    const copies = lines.map((line, order) => ({ ...line, id: newId(), order }));
    for (const line of copies) this.put(`${PREFIX}${created.id}:${line.id}`, line);
    this.choose(created.id);
    return { ...created, lines: copies };
  }

  /** New lines take the last line's inspector. */
  addLines(sheet: Sheet, lines: NewLine[]): void {
    const last = sheet.lines.at(-1);
    const blank = {
      given: {},
      nominal: '',
      readings: [],
      judged: '',
      mark: '',
      inspector: last?.inspector ?? '',
      date: today(),
      remark: '',
    };
    lines.forEach((line, index) => {
      const id = newId();
      this.put(`${PREFIX}${sheet.id}:${id}`, { ...blank, ...line, id, order: (last?.order ?? 0) + 1 + index });
    });
    this.flush();
  }

  /** `shown` is the line on the screen, which stands in if another tab has removed it. */
  editLine(sheetId: string, shown: Line, edit: (stored: Line) => Partial<Line>): Line {
    const key = `${PREFIX}${sheetId}:${shown.id}`;
    const read = this.read(key, lineSchema);
    const stored = read && 'value' in read ? read.value : { ...shown, id: read ? newId() : shown.id };
    const edited = { ...stored, ...edit(stored) };
    this.put(`${PREFIX}${sheetId}:${edited.id}`, edited);
    this.flush();
    return edited;
  }

  editHead({ id, name, project, created }: Head, change: Partial<Head>): void {
    const read = this.read(PREFIX + id, headSchema);
    // An unreadable heading is set aside, not written over.
    if (read && 'why' in read) this.unsaved.set(`${PREFIX}${id}:kept:${newId()}`, this.raw(PREFIX + id) ?? '');
    this.put(PREFIX + id, { ...(read && 'value' in read ? read.value : { id, name, project, created }), ...change });
    this.flush();
  }

  private drop(keys: string[]): void {
    for (const key of keys) {
      this.unsaved.delete(key);
      this.attempt((storage) => storage.removeItem(key));
    }
    this.flush();
  }

  removeLine(sheetId: string, line: Line): void {
    this.drop([`${PREFIX}${sheetId}:${line.id}`]);
  }

  removeSheet({ id, lines }: Sheet): void {
    this.drop([PREFIX + id, ...lines.map((line) => `${PREFIX}${id}:${line.id}`)]);
  }
}
