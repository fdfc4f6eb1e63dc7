// A lock ticket or a temporary file is named after the process that made it, so that a later command can tell when that
// process was killed, and clear what it left.

import { randomUUID } from 'node:crypto';
import { readlinkSync, statSync } from 'node:fs';
import { hostname } from 'node:os';
import { digest } from '../common/text.js';
import { errorCode } from './errors.js';

/** A process on another machine or in another container cannot be asked, so its file counts as left over at this age. */
const OTHER_MACHINE_MS = 60_000;
/** A live process with the id of a file this old has probably been given a dead one's id. */
const REUSED_ID_MS = 600_000;

/** The same for all processes that can see each other's ids: those of one machine, or of one container. */
function machineId(): string {
  try {
    return digest(hostname() + readlinkSync('/proc/self/ns/pid')).slice(0, 8);
  } catch {
    return digest(hostname()).slice(0, 8);
  }
}

/** A file name that no other process uses, and that names this one. */
export const nameForThisProcess = (): string => `${machineId()}_${process.pid}_${randomUUID()}`;

/** Whether the process that made the file at `path`, under `name` from `nameForThisProcess`, has ended. */
export function isAbandoned(path: string, name: string): boolean {
  const [machine, pid] = name.split('_');
  const age = Date.now() - (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0);
  if (machine !== machineId()) return age > OTHER_MACHINE_MS;
  try {
    process.kill(Number(pid), 0);
    return age > REUSED_ID_MS;
  } catch (error) {
    return errorCode(error) !== 'EPERM';
  }
}
