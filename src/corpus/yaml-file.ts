import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { isMap, isNode, isScalar, LineCounter, parseDocument, type Document } from 'yaml';
import type { z } from 'zod';

export interface Problem {
  file: string;
  line: number;
  cause: string;
}

export function formatProblem({ file, line, cause }: Problem): string {
  const short = relative(process.cwd(), file);
  return `${short.startsWith('..') ? file : short}:${line}: ${cause}`;
}

/** A place in a YAML file, against which a fault can be reported. */
export class Place {
  private readonly file: YamlFile;
  private readonly path: PropertyKey[];

  constructor(file: YamlFile, path: PropertyKey[] = []) {
    this.file = file;
    this.path = path;
  }

  at(...more: PropertyKey[]): Place {
    return new Place(this.file, [...this.path, ...more]);
  }

  problem(cause: string): Problem {
    return { file: this.file.path, line: this.file.lineOf(this.path), cause };
  }

  report(cause: string): void {
    this.file.problems.push(this.problem(cause));
  }

  /** Checks a value that stands here; reports what is wrong with it and returns nothing if it does not fit. */
  read<T>(schema: z.ZodType<T>, value: unknown): T | undefined {
    const result = schema.safeParse(value);
    for (const issue of result.error?.issues ?? []) {
      const field = issue.path.filter((step) => typeof step === 'string').join('.');
      const extra = issue.code === 'unrecognized_keys' ? issue.keys.slice(0, 1) : [];
      const message = issue.code === 'invalid_key' ? issue.issues[0]?.message : issue.message;
      const hint = extra.length > 0 ? ' (inside { } or [ ], quote text that has a comma)' : '';
      this.at(...issue.path, ...extra).report(`${field && `${field}: `}${message}${hint}`);
    }
    return result.data;
  }
}

class YamlFile {
  readonly path: string;
  readonly problems: Problem[];
  readonly document: Document;
  readonly lines = new LineCounter();

  constructor(path: string, source: string, problems: Problem[]) {
    this.path = path;
    this.problems = problems;
    this.document = parseDocument(source, { schema: 'failsafe', lineCounter: this.lines, prettyErrors: false });
  }

  /** The line of the deepest part of the path that exists. */
  lineOf(path: PropertyKey[]): number {
    if (path.length === 0) return 1;
    const parent = this.document.getIn(path.slice(0, -1), true);
    const node = isMap(parent)
      ? parent.items.find(({ key }) => isScalar(key) && key.value === path.at(-1))?.key
      : this.document.getIn(path, true);
    return isNode(node) && node.range ? this.lines.linePos(node.range[0]).line : this.lineOf(path.slice(0, -1));
  }
}

export function readYaml<T>(
  path: string,
  schema: z.ZodType<T>,
  problems: Problem[],
): { data: T; place: Place } | undefined {
  let source: string;
  try {
    source = new TextDecoder('utf-8', { fatal: true }).decode(readFileSync(path));
  } catch (error) {
    const cause = error instanceof TypeError ? 'is not UTF-8; save it as UTF-8' : 'is missing or cannot be read';
    problems.push({ file: path, line: 1, cause: `the file ${cause}` });
    return undefined;
  }
  const file = new YamlFile(path, source, problems);
  for (const error of file.document.errors.slice(0, 5)) {
    const cause =
      error.code === 'DUPLICATE_KEY'
        ? 'duplicate key'
        : `${error.message} (quote text that has ": " or starts with one of > - [ { " ' \` % * &)`;
    problems.push({ file: path, line: file.lines.linePos(error.pos[0]).line, cause });
  }
  if (file.document.errors.length > 0) return undefined;
  const place = new Place(file);
  const data = place.read(schema, file.document.toJS({ maxAliasCount: 1000 }));
  return data === undefined ? undefined : { data, place };
}
