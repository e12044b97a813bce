/** Bytes to text, so that every way of saving a copy gives the same result. */

export class SourceError extends Error {}

function startsWith(bytes: Uint8Array, ...mark: number[]): boolean {
  return mark.every((byte, index) => bytes[index] === byte);
}

/** UTF-16 without a mark shows in its line ends and digits, which have a zero byte on one side. */
function encodingsOf(bytes: Uint8Array): string[] {
  if (startsWith(bytes, 0xff, 0xfe)) return ['utf-16le'];
  if (startsWith(bytes, 0xfe, 0xff)) return ['utf-16be'];
  const head = bytes.subarray(0, 8192);
  const zeros = (side: number): number => head.filter((byte, index) => byte === 0 && index % 2 === side).length;
  if (zeros(0) + zeros(1) > head.length / 100) return [zeros(1) > zeros(0) ? 'utf-16le' : 'utf-16be'];
  return ['utf-8', 'gb18030'];
}

function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    // As a stream, so that a copy cut off in the middle of a character still opens.
    return new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: true });
  } catch {
    return undefined;
  }
}

/** A file that is UTF-8 but for a byte or two can be mended, if one knows where. */
function strayByteIn(bytes: Uint8Array): string {
  const [before = '', ...rest] = new TextDecoder().decode(bytes).split('\ufffd', 10);
  return rest.length < 9 && before.length > 100
    ? `; as UTF-8, it has a broken character on line ${before.split('\n').length}`
    : '';
}

export function decodeCopy(bytes: Uint8Array): string {
  if (startsWith(bytes, 0x25, 0x50, 0x44, 0x46))
    throw new SourceError('it is a PDF; convert it to text or Markdown first');
  if (startsWith(bytes, 0x50, 0x4b, 3, 4) || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
    throw new SourceError('it is an Office document or an archive; save it as plain text');
  }
  const text = encodingsOf(bytes).reduce<string | undefined>(
    (found, name) => found ?? decodeAs(name, bytes),
    undefined,
  );
  if (text === undefined) throw new SourceError(`it is not text in UTF-8, UTF-16 or GB18030${strayByteIn(bytes)}`);
  if (text.trim() === '') throw new SourceError('it is empty');
  return text
    .normalize('NFC')
    .replace(/\r+\n|[\r\f\v\u0085\u2028\u2029]/g, '\n')
    .replace(/[０-９Ａ-Ｚａ-ｚ．]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[\u00a0\u2000-\u200a\u202f\u3000]/g, ' ')
    .replace(/[\ufeff\u200b\u00ad]|[^\P{Cc}\t\n]/gu, '')
    .replace(/(?<! ) +$/gm, '');
}
