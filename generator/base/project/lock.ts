import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { removeAbandonedFiles } from './atomic.js';
import { NatureError } from './errors.js';
import { STATE_DIR } from './layout.js';
import { resolveInside } from './paths.js';
import { isAbandoned, nameForThisProcess } from './processes.js';
import type { Project } from './root.js';
import { ensureStateDir } from './write.js';

// Lock libraries take a holder for dead when it stops updating a timestamp. That drops the lock of a command that is busy
// with long synchronous work, and keeps a killed command's lock for seconds. Here each process that wants the lock writes
// a ticket file named after itself, and goes on once there is no other live process's ticket.
const WAIT_MS = 90_000;
const held = new Set<string>();

async function acquire(folder: string): Promise<string> {
  mkdirSync(folder, { recursive: true });
  const mine = nameForThisProcess();
  for (const deadline = Date.now() + WAIT_MS; Date.now() < deadline; await sleep(10 + Math.random() * 60)) {
    writeFileSync(join(folder, mine), '');
    const others = readdirSync(folder).filter((ticket) => ticket !== mine);
    const abandoned = others.filter((ticket) => isAbandoned(join(folder, ticket), ticket));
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
  removeAbandonedFiles(resolveInside(project.root, STATE_DIR));
  return withFolderLock(resolveInside(project.root, `${STATE_DIR}/lock`), work);
}
