import { randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, readlinkSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { digest } from '../common/text.js';
import { errorCode, NatureError } from './errors.js';
import { STATE_DIR } from './layout.js';
import { resolveInside } from './paths.js';
import type { Project } from './root.js';
import { ensureStateDir } from './write.js';

// Lock libraries judge a holder by its heartbeat, which long synchronous work silences and a kill leaves
// standing for seconds. Here each contender files a ticket with its process id, and goes on once it is alone.
const WAIT_MS = 90_000;
const UNSEEN_HOLDER_MS = 60_000;
const REUSED_PID_MS = 600_000;
const held = new Set<string>();

/** Names the set of processes whose ids this one can see. */
function processSpace(): string {
  try {
    return digest(hostname() + readlinkSync('/proc/self/ns/pid')).slice(0, 8);
  } catch {
    return digest(hostname()).slice(0, 8);
  }
}

function isAbandoned(folder: string, ticket: string): boolean {
  const [space, pid] = ticket.split('_');
  const age = Date.now() - (statSync(join(folder, ticket), { throwIfNoEntry: false })?.mtimeMs ?? 0);
  if (space !== processSpace()) return age > UNSEEN_HOLDER_MS;
  try {
    process.kill(Number(pid), 0);
    return age > REUSED_PID_MS;
  } catch (error) {
    return errorCode(error) !== 'EPERM';
  }
}

async function acquire(folder: string): Promise<string> {
  mkdirSync(folder, { recursive: true });
  const mine = `${processSpace()}_${process.pid}_${randomUUID()}`;
  for (const deadline = Date.now() + WAIT_MS; Date.now() < deadline; await sleep(10 + Math.random() * 60)) {
    writeFileSync(join(folder, mine), '');
    const others = readdirSync(folder).filter((ticket) => ticket !== mine);
    const abandoned = others.filter((ticket) => isAbandoned(folder, ticket));
    for (const ticket of abandoned) rmSync(join(folder, ticket), { force: true });
    if (abandoned.length === others.length) return join(folder, mine);
    rmSync(join(folder, mine), { force: true });
  }
  throw new NatureError('Another nature command is still writing here.', 'Let it finish, then run this one again.');
}

/** Runs `work` while no other process holds `folder`. A nested call for the same folder goes straight on. */
export async function withFolderLock<T>(folder: string, work: () => T | Promise<T>): Promise<T> {
  if (held.has(folder)) return work();
  const ticket = await acquire(folder);
  held.add(folder);
  try {
    return await work();
  } finally {
    held.delete(folder);
    rmSync(ticket, { force: true });
  }
}

/** Every read-then-write of a project's artifacts runs inside this. */
export async function withLock<T>(project: Project, work: () => T | Promise<T>): Promise<T> {
  if (project.readOnly) return work();
  ensureStateDir(project.root);
  return withFolderLock(resolveInside(project.root, `${STATE_DIR}/lock`), work);
}
