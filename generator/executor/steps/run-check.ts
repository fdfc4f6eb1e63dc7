import { spawn } from 'node:child_process';
import { constants } from 'node:os';
import { relative } from 'node:path';
import type { WriteStream } from 'node:tty';
import { withLock } from '../../base/project/lock.js';
import { toPosix } from '../../base/project/paths.js';
import type { Project } from '../../base/project/root.js';
import { redactSecrets } from '../../base/project/secrets.js';
import { readPlanIfValid } from '../../identifier/plan/store.js';
import { currentTree } from '../checkpoints/checkpoint.js';
import { treeHash } from '../checkpoints/tree.js';
import { shellWord } from '../checks/command-matching.js';
import { couldNotRun, failedBefore, repeatedFailure } from '../checks/judge.js';
import { baselineRuns, type CheckRun, failureHashes, lacksProgram, logCheck } from '../checks/log.js';
import { shortenOutput } from '../checks/output.js';
import { currentRun } from './current-step.js';
import { listRuns, readCheckpoint } from './records.js';

const OUTPUT_KEPT = 1024 * 1024;
/** Past this, the middle of the output is lost. */
const TRANSCRIPT_KEPT = 16 * OUTPUT_KEPT;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const SIGNAL_EXIT_BASE = 128;
/** How long to wait for the last output, since a server that the check left running keeps the pipes open. */
const DRAIN_MS = 1000;

export interface CheckOutcome {
  command: string;
  exitCode: number;
  stepOpen: boolean;
  /** The step had changed nothing yet. */
  baseline: boolean;
  /** It fails as it did in the baseline. */
  preexisting: boolean;
  /** A program that it needs is missing. */
  couldNotRun: boolean;
  /** Where the whole output is, when only a part was shown. */
  outputFile?: string;
  /** How many times in a row it has failed alike, and whether that is a reason to stop. */
  repeats: number;
  stop: boolean;
}

const windowsWord = (word: string): string =>
  /^[\w@+=:,./\\-]+$/.test(word) ? word : `"${word.replaceAll('"', '""')}"`;

/** One word is a line for the shell; several are a program and its arguments, which arrive as they are. */
const lineOf = (words: string[], quote: (word: string) => string): string =>
  words.length === 1 ? (words[0] ?? '') : words.map(quote).join(' ');

interface Execution {
  exitCode: number;
  /** One stream after the other, which is the same from run to run. */
  output: string;
  /** Both streams as they arrived. */
  transcript: string;
}

function execute(words: string[], cwd: string, live?: WriteStream): Promise<Execution> {
  const line = lineOf(words, process.platform === 'win32' ? windowsWord : shellWord);

  const child = spawn(line, { cwd, shell: true, stdio: ['ignore', 'pipe', 'pipe'] });
  const forward = (signal: NodeJS.Signals): boolean => child.kill(signal);
  for (const signal of SIGNALS) process.on(signal, forward);
  const streams = [child.stdout, child.stderr];
  const output = ['', ''];
  let transcript = '';
  for (const [index, stream] of streams.entries()) {
    stream.setEncoding('utf8').on('data', (text: string) => {
      const all = output[index] + text;
      output[index] = all.length > 2 * OUTPUT_KEPT ? all.slice(-OUTPUT_KEPT) : all;
      transcript += text;
      if (transcript.length > TRANSCRIPT_KEPT) {
        transcript = `${transcript.slice(0, OUTPUT_KEPT)}\n[…]\n${transcript.slice(-TRANSCRIPT_KEPT / 2)}`;
      }
      live?.write(text);
    });
  }
  child.on('exit', () => {
    for (const signal of SIGNALS) process.off(signal, forward);
    for (const stream of streams) setTimeout(() => stream.destroy(), DRAIN_MS).unref();
  });
  return new Promise((done, fail) => {
    child.on('error', fail).on('close', (code, signal) => {
      done({
        exitCode: code ?? SIGNAL_EXIT_BASE + (signal ? constants.signals[signal] : 0),
        output: output.join('\n'),
        transcript,
      });
    });
  });
}

/** Runs the command that was typed after `nature check --`, and no other, and records how it ended. */
export async function runCheck(project: Project, words: string[], echo: WriteStream): Promise<CheckOutcome> {
  const record = currentRun(listRuns(project, readPlanIfValid(project)))?.record;
  const checkpoint = record && readCheckpoint(project, record.id);
  const print = async (): Promise<string> => treeHash(await currentTree(project, checkpoint));
  const folder = toPosix(relative(project.root, project.cwd));
  const command = redactSecrets(`${folder && `cd ${shellWord(folder)} && `}${lineOf(words, shellWord)}`);

  const before = await print();
  const { exitCode, output, transcript } = await execute(words, project.cwd, echo.isTTY ? echo : undefined);
  const failure = exitCode === 0 ? [] : failureHashes(output);
  const unrunnable = lacksProgram(exitCode, output);
  const run: CheckRun = { command, exitCode, step: record?.id, before, after: await print(), failure, unrunnable };
  const { log, shown, outputFile } = await withLock(project, () => {
    const log = logCheck(project, run);
    return {
      log,
      ...(echo.isTTY ? { shown: transcript, outputFile: undefined } : shortenOutput(project, log, transcript)),
    };
  });
  echo.write(`${echo.isTTY ? '' : shown}${shown && !shown.endsWith('\n') ? '\n' : ''}`);
  const earlier = record ? baselineRuns(log, record) : [];
  const baseline = earlier.includes(run);
  const preexisting = !baseline && failedBefore(run, earlier);
  return {
    command,
    exitCode,
    stepOpen: record !== undefined,
    baseline,
    preexisting,
    couldNotRun: couldNotRun(run, earlier),
    outputFile,
    ...repeatedFailure(run, log),
  };
}
