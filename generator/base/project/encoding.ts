import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import { NatureError } from './errors.js';

export type Encoding = 'utf8' | 'utf16le' | 'utf16be' | 'windows1252';

/** Decoded text, line ends untouched, with what it takes to write the same bytes again. */
export interface DecodedText {
  text: string;
  encoding: Encoding;
  bom: boolean;
}

const MARKS: [Encoding, Buffer][] = [
  ['utf8', Buffer.from([0xef, 0xbb, 0xbf])],
  ['utf16le', Buffer.from([0xff, 0xfe])],
  ['utf16be', Buffer.from([0xfe, 0xff])],
];

// Nearly every file is UTF-8, so the converter loads on demand.
const iconv = (): typeof import('iconv-lite') => createRequire(import.meta.url)('iconv-lite');

/** UTF-16 without a mark shows as zero bytes on one side of most characters. */
function unmarkedUtf16(bytes: Buffer): Encoding | undefined {
  const sample = bytes.subarray(0, 512);
  if (!sample.includes(0)) return undefined;
  const zeros = (side: number): number => sample.filter((byte, i) => byte === 0 && i % 2 === side).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < sample.length / 4 || Math.min(even, odd) > sample.length / 32) return undefined;
  return odd > even ? 'utf16le' : 'utf16be';
}

export function decode(bytes: Buffer): DecodedText {
  const [marked, mark] = MARKS.find(([, start]) => bytes.subarray(0, start.length).equals(start)) ?? [];
  const body = bytes.subarray(mark?.length ?? 0);
  const encoding = marked ?? unmarkedUtf16(body) ?? (isUtf8(body) ? 'utf8' : 'windows1252');
  const text = encoding === 'utf8' ? body.toString() : iconv().decode(body, encoding, { stripBOM: false });
  return { text, encoding, bom: mark !== undefined };
}

export function encode({ text, encoding, bom }: DecodedText): Buffer {
  const whole = bom ? `\uFEFF${text}` : text;
  return encoding === 'utf8' ? Buffer.from(whole) : iconv().encode(whole, encoding);
}

// Western text has an accent here and there. Other scripts' code pages give runs of high bytes, and East Asian ones
// write punctuation as pairs that begin with ¡, ¢ or £.
const NOT_WESTERN = /[^\0-\x7f]{3}|[¡¢£][^\0-\x7f]|\uFFFD/;

/** Accented Latin letters, Greek, Cyrillic, punctuation, East Asian text and emoji: Windows-1252 hardly ever spells them. */
const SURELY_UTF8 = /[\u00A0-\u017F\u0391-\u03C9\u0410-\u044F\u2010-\u27FF]|[\u3040-\uD7A3]{2}|[\u{1F300}-\u{1FAFF}]/u;

/** For bytes that are not valid UTF-8: whether they are UTF-8 all the same, apart from a few. */
const isUtf8WithStrayBytes = (bytes: Buffer): boolean => SURELY_UTF8.test(bytes.toString());

/** For text that is only read. A stray byte in UTF-8 costs that one character, where `decode` would garble every accent. */
export function decodeLeniently(bytes: Buffer): string {
  const { text, encoding } = decode(bytes);
  return encoding === 'windows1252' && isUtf8WithStrayBytes(bytes) ? bytes.toString() : text;
}

/** The line of the first sign that `decoded` is not what the bytes mean, or 0. */
function doubtfulLine(bytes: Buffer, decoded: DecodedText): number {
  const lineOf = (text: string, sign: RegExp): number => {
    const at = text.search(sign);
    return at < 0 ? 0 : text.slice(0, at).split('\n').length;
  };
  if (decoded.text.includes('\0')) return lineOf(decoded.text, /\0/);
  if (decoded.encoding !== 'windows1252')
    return encode(decoded).equals(bytes) ? 0 : lineOf(decoded.text, /\uFFFD/) || 1;
  return isUtf8WithStrayBytes(bytes) ? lineOf(bytes.toString(), /\uFFFD/) : lineOf(decoded.text, NOT_WESTERN);
}

/** For files that may be written back: refuses bytes that would be misread or changed. */
export function decodeExactly(bytes: Buffer, file: string): DecodedText {
  const decoded = decode(bytes);
  const line = doubtfulLine(bytes, decoded);
  if (line === 0) return decoded;
  throw new NatureError(
    'This line has a stray byte, or the file’s encoding is none of UTF-8, UTF-16 and Windows-1252.',
    'Mend the line, or save the file as UTF-8. It was left as it is.',
    { file, line },
  );
}

/** Refuses text that the file's code page cannot hold, where a converter would write question marks. */
export function encodeExactly(decoded: DecodedText, file: string): Buffer {
  if (decoded.encoding !== 'windows1252') return encode(decoded);
  const text = decoded.text.replaceAll('→', '->');
  const bytes = encode({ ...decoded, text });
  if (iconv().decode(bytes, decoded.encoding) === text) return bytes;
  throw new NatureError(
    'The new text has characters that this file’s Windows-1252 encoding cannot hold.',
    'Save the file as UTF-8 and run the command again. It was left as it is.',
    { file },
  );
}
