/** A sheet as a file that goes from one device to another. */
import * as z from 'zod/mini';
import { text, type Text } from '../rules/text.ts';
import { headSchema, lineSchema, VERSION, type Sheet } from './sheet.ts';

const FORMAT = 'steelrule-sheet';
export const LARGEST_FILE = 5 * 1024 * 1024;

const envelope = z.object({ format: z.literal(FORMAT), version: z.int().check(z.positive()) });
const body = z.object({ sheet: headSchema, lines: z.array(z.unknown()) });

export function writeSheetFile({ lines, ...sheet }: Sheet): string {
  return JSON.stringify({ format: FORMAT, version: VERSION, sheet, lines });
}

/** `damagedLines` counts from 1. Those lines are left out, and the rest are kept. */
export type Opened = { sheet: Sheet; damagedLines: number[] } | { refusal: Text };

/** Notepad may have saved the file again as UTF-16 or as GB18030. */
function decode(bytes: Uint8Array): string {
  const isWide = (zero: number, mark: number): boolean => bytes[0] === mark || bytes[zero] === 0;
  const encoding = isWide(1, 0xff) ? 'utf-16le' : isWide(0, 0xfe) ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('gb18030', { fatal: true }).decode(bytes);
  }
}

export async function readSheetFile(file: Blob): Promise<Opened> {
  if (file.size > LARGEST_FILE)
    return { refusal: text('文件超过 5 MB，没有导入。', 'The file is over 5 MB, and was not imported.') };
  let data: unknown;
  try {
    data = JSON.parse(decode(new Uint8Array(await file.arrayBuffer())));
  } catch {
    return {
      refusal: text(
        '文件已损坏，或不是导出的 .json 记录文件（CSV 不能导入）。',
        'The file is damaged, or is not an exported .json sheet (a CSV cannot be imported).',
      ),
    };
  }
  const { version } = envelope.safeParse(data).data ?? {};
  if (!version) return { refusal: text('这不是钢尺的检验记录文件。', 'This is not a Steelrule sheet.') };
  if (version > VERSION) {
    return {
      refusal: text(
        `文件来自更新的版本（格式 ${version}）。请先更新本站再导入。`,
        `The file is from a newer release (format ${version}). Update this site, then import it.`,
      ),
    };
  }
  const { sheet, lines } = body.safeParse(data).data ?? {};
  if (!sheet || !lines)
    return {
      refusal: text('文件已损坏：缺少表头或记录行。', 'The file is damaged: its heading or its lines are missing.'),
    };
  const read = lines.map((line) => lineSchema.safeParse(line).data);
  return {
    sheet: { ...sheet, lines: read.filter((line) => line !== undefined) },
    damagedLines: read.flatMap((line, index) => (line ? [] : [index + 1])),
  };
}
