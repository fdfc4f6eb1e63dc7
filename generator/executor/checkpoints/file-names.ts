import { isUtf8 } from 'node:buffer';

// A file name is bytes. Those of a name that is not UTF-8 are carried as lone surrogates, as Python does.
const ESCAPE = 0xdc00;
const ESCAPED = /([\uDC80-\uDCFF])/u;

function decodeName(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return String.fromCharCode(...[...bytes].map((byte) => (byte < 0x80 ? byte : ESCAPE + byte)));
}

/** A path whose bytes were read as Latin-1, as text that `onDisk` turns into the same bytes again. */
export function decodePath(latin1: string): string {
  if (!/[\x80-\xff]/.test(latin1)) return latin1;
  return latin1
    .split('/')
    .map((name) => decodeName(Buffer.from(name, 'latin1')))
    .join('/');
}

/** What to hand the file system for a path of the project. No link is followed here. */
export function onDisk(root: string, path: string): string | Buffer {
  if (!ESCAPED.test(path)) return `${root}/${path}`;
  const parts = `${root}/${path}`.split(ESCAPED);
  return Buffer.concat(parts.map((part, i) => (i % 2 ? Buffer.of(part.charCodeAt(0) - ESCAPE) : Buffer.from(part))));
}

/** `a/b/c` gives `a` and `a/b`. */
export function foldersAbove(path: string): string[] {
  const folders: string[] = [];
  for (let at = path.indexOf('/'); at > 0; at = path.indexOf('/', at + 1)) folders.push(path.slice(0, at));
  return folders;
}
