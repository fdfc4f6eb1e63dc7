import { createRequire } from 'node:module';
import type { Ajv, ErrorObject } from 'ajv';
import { oneLine } from '../../../base/common/text.js';
import { isRecord, type KeyPath } from '../../../base/markdown/yaml.js';
import type { Schema } from '../host/schemas.js';

export interface Violation {
  path: KeyPath;
  /** Such as `"author" is the string "x", and must be an object`. */
  fault: string;
  remedy: string;
}

let validator: Ajv | undefined;

// ajv is slow to start, and a project with only skills never needs it.
function ajv(): Ajv {
  const options = {
    allErrors: true,
    verbose: true,
    messages: false,
    strict: false,
    meta: false,
    validateSchema: false,
  };
  validator ??= new (createRequire(import.meta.url)('ajv').Ajv)({ ...options, code: { optimize: false } }) as Ajv;
  return validator;
}

export function describeValue(value: unknown): string {
  if (Array.isArray(value)) return 'an array';
  if (isRecord(value)) return 'an object';
  if (value === null || value === undefined) return 'empty';
  return typeof value === 'string' ? `the string "${oneLine(value, 60)}"` : `the ${typeof value} ${value}`;
}

function toViolation({ instancePath, keyword, params, data, parentSchema }: ErrorObject): Violation {
  const path = instancePath.split('/').slice(1);
  if (keyword === 'required') {
    const field = [...path, params.missingProperty].join('.');
    const wanted = parentSchema?.properties[params.missingProperty].description;
    return { path, fault: `the required field "${field}" is missing`, remedy: `Add "${field}": ${wanted}.` };
  }
  const field = path.length > 0 ? `"${path.join('.')}"` : 'the top level';
  return {
    path,
    fault: `${field} is ${describeValue(data)}, which is invalid`,
    remedy: `It must be ${parentSchema?.description}.`,
  };
}

export function violationsOf(schema: Schema, value: unknown): Violation[] {
  const validate = ajv().compile(schema);
  return validate(value) ? [] : (validate.errors ?? []).filter(({ keyword }) => keyword !== 'if').map(toViolation);
}

/** The keys that a schema does not know, except those that are clearly comments. */
export const unknownKeys = (known: readonly string[], value: Record<string, unknown>): string[] =>
  Object.keys(value).filter((key) => !known.includes(key) && !isCommentKey(key));

export const isCommentKey = (key: string): boolean => /^([$_#]|\/\/|x-|comment$)/.test(key);

export const schemaKeys = (schema: Schema): string[] => Object.keys(schema.properties ?? {});
