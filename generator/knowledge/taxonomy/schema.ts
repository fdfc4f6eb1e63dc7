import { z } from 'zod';
import { NatureError } from '../../base/project/errors.js';
import { type Nature, RISKS } from './model.js';

const line = z.string().regex(/^[^\r\n]*$/, 'must be one line');
const lines = z.array(line.min(1));

export const natureSchema = z.object({
  id: z
    .string()
    .regex(/^[\p{L}\p{M}\p{N}]+(-[\p{L}\p{M}\p{N}]+)*$/u, 'must be words joined by hyphens')
    .max(64),
  name: line.min(1),
  category: line.min(1),
  definition: line.min(1),
  signals: lines,
  risk: z.enum(RISKS),
  riskReason: line,
  executor: z
    .string()
    .regex(/^[\p{L}\p{N}][\p{L}\p{M}\p{N}_:.-]*$/u, 'must be the name of a skill')
    .max(64),
  fieldGuide: line.min(1).optional(),
  howTo: line.min(1).optional(),
  paths: lines,
  adds: lines,
  evidence: z.array(z.string().regex(/^[0-9a-f]{7,64}$/, 'must be a commit hash')),
  constraints: lines,
  verify: lines,
  after: lines,
  protectedPaths: lines,
  origin: line.optional(),
  recipe: lines.optional(),
}) satisfies z.ZodType<Nature>;

/** The gate before a nature is written or rendered. */
export function checkNature(nature: Nature): Nature {
  const result = natureSchema.safeParse(nature);
  if (result.success) return result.data;
  const [{ path = [], message = '' } = {}] = result.error.issues;
  throw new NatureError(
    `The ${String(path[0])} of "${nature.name}" is not valid: ${message}.`,
    'Correct it and run the command again.',
  );
}
