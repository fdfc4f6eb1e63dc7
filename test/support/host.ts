// Runs the real Claude Code, from its npm package, against a scripted model on loopback.
import { spawn } from 'node:child_process';
import { mkdirSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { REPOSITORY, temporaryFolder } from './project.js';
import { startScriptedModel } from './scripted-model.js';

export const PLUGIN = join(REPOSITORY, 'plugin');

export const tool = (name, input) => ({ type: 'tool_use', name, input });
export const bash = (command) => tool('Bash', { command });

/** npm may skip the package's install script, so the program is taken from the platform package beside it. */
function findClient() {
  const scope = join(REPOSITORY, 'node_modules/@anthropic-ai');
  const platform = readdirSync(scope).find((name) => name.startsWith(`claude-code-${process.platform}`));
  return join(scope, platform, process.platform === 'win32' ? 'claude.exe' : 'claude');
}

/** A client with an empty environment, a temporary home and a dummy key, working in `cwd`. */
export function makeHost(cwd, extraEnv = {}) {
  const home = temporaryFolder();
  const config = join(home, '.claude');
  mkdirSync(config);
  const env = {
    PATH: [dirname(process.execPath), '/usr/bin', '/bin'].join(':'),
    HOME: home,
    CLAUDE_CONFIG_DIR: config,
    TMPDIR: temporaryFolder(),
    ANTHROPIC_API_KEY: 'dummy-not-a-key',
    CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC: '1',
    CLAUDE_CODE_DISABLE_OFFICIAL_MARKETPLACE_AUTOINSTALL: '1',
    DISABLE_AUTOUPDATER: '1',
    DISABLE_TELEMETRY: '1',
    ...extraEnv,
  };

  /** Runs `claude ARGS` to its end. */
  async function run(args, { script, talk = (child) => child.stdin.end() } = {}) {
    const model = await startScriptedModel(script);
    const child = spawn(findClient(), args, { cwd, env: { ...env, ANTHROPIC_BASE_URL: model.url }, timeout: 170_000 });
    const output = { stdout: '', stderr: '' };
    for (const stream of ['stdout', 'stderr']) {
      child[stream].setEncoding('utf8').on('data', (text) => {
        output[stream] += text;
      });
    }
    child.stdin.on('error', () => {});
    talk(child);
    try {
      const code = await new Promise((done, fail) => child.on('close', done).on('error', fail));
      return { ...output, code, requests: model.requests };
    } finally {
      model.close();
    }
  }

  /**
   * One conversation, a turn for each prompt. `allow` answers the permission prompts, which come back as `asks`.
   * `results` are the tools' outputs, and `sent` is everything that reached the model, as JSON.
   */
  async function converse({ prompts, script, args = [], mode = 'default', allow = () => false }) {
    const [events, asks, waiting] = [[], [], [...prompts]];
    const talk = (child) => {
      const send = (message) => child.stdin.write(`${JSON.stringify(message)}\n`);
      const nextTurn = () =>
        waiting.length > 0
          ? send({ type: 'user', message: { role: 'user', content: waiting.shift() } })
          : child.stdin.end();
      createInterface({ input: child.stdout }).on('line', (line) => {
        if (!line.startsWith('{')) return;
        const event = JSON.parse(line);
        events.push(event);
        if (event.type === 'result') nextTurn();
        if (event.request?.subtype !== 'can_use_tool') return;
        asks.push(event.request);
        const response = allow(event.request)
          ? { behavior: 'allow', updatedInput: event.request.input }
          : { behavior: 'deny', message: 'The user said no.' };
        send({ type: 'control_response', response: { subtype: 'success', request_id: event.request_id, response } });
      });
      nextTurn();
    };
    const streaming = ['-p', '--verbose', '--input-format', 'stream-json', '--output-format', 'stream-json'];
    const permissions = ['--permission-prompt-tool', 'stdio', '--permission-mode', mode];
    const outcome = await run([...streaming, ...permissions, ...args], { script, talk });
    const results = events
      .flatMap((event) => (event.type === 'user' && Array.isArray(event.message.content) ? event.message.content : []))
      .filter((block) => block.type === 'tool_result');
    const init = events.find((event) => event.subtype === 'init');
    return { ...outcome, events, asks, results, init, sent: JSON.stringify(outcome.requests) };
  }

  return { home, config, env, run, converse };
}
