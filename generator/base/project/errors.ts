export interface Place {
  file?: string;
  line?: number;
}

/** Bad usage or input. The command prints its cause, place and remedy, and exits with 2. */
export class NatureError extends Error {
  override readonly name = 'NatureError';

  constructor(
    cause: string,
    readonly remedy: string,
    readonly place: Place = {},
  ) {
    super(cause);
  }
}

export function errorCode(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null)?.code;
  return typeof code === 'string' ? code : undefined;
}

export function describeError({ message, remedy, place }: NatureError): string {
  const where = place.file ? `${place.file}${place.line ? `:${place.line}` : ''}: ` : '';
  return `${where}${message}\n${remedy}`;
}
