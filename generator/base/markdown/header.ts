import { NatureError } from '../project/errors.js';
import { FORMAT_VERSION } from '../project/layout.js';

/** The value of a `<!-- Label: value -->` line. */
export function headerValue(text: string, label: string): string | undefined {
  return new RegExp(`^[ \\t]*<!--[ \\t]*${label}:([^\\r\\n]*?)-->`, 'im').exec(text)?.[1]?.trim();
}

export const FORMAT_HEADER = `<!-- Format: ${FORMAT_VERSION} -->`;

/** A file without a version is taken as the current one. A newer one is refused, so that nothing in it is lost. */
export function requireKnownFormat(text: string, file: string): void {
  const version = Number(headerValue(text, 'Format') ?? FORMAT_VERSION);
  if (!(version > FORMAT_VERSION)) return;
  throw new NatureError(
    `The file has format ${version}, and this release reads format ${FORMAT_VERSION}.`,
    'Update Nature of Change. The file was left as it is.',
    { file, line: text.slice(0, text.search(/<!--\s*Format:/i)).split('\n').length },
  );
}
