import { json, plugin, testFaults, testValid } from './support.js';

const hook = (command, files = {}) =>
  plugin(
    {},
    { 'hooks/hooks.json': json({ hooks: { SessionStart: [{ hooks: [{ type: 'command', command }] }] } }), ...files },
  );
const echo = (fields) => `echo '${JSON.stringify({ hookSpecificOutput: fields })}'`;
const script = (code) => hook('node "$CLAUDE_PLUGIN_ROOT/greet.js"', { 'greet.js': code });

testFaults([
  ['output without its event', hook(echo({ additionalContext: 'hi' })), 'error hook-output', /"SessionStart"/],
  ['output for another event', hook(echo({ hookEventName: 'Stop' })), 'error hook-output', /prints "Stop"/],
  [
    'output made by jq',
    hook(`jq -n '{hookSpecificOutput: {additionalContext: "hi"}}'`),
    'error hook-output',
    /without/,
  ],
  ['a script’s output', script('print({ hookSpecificOutput: { additionalContext } })'), 'warning hook-output', /greet/],
  ['another agent’s variable', hook('node "$PLUGIN_ROOT/greet.js"'), 'error hook-variable', /CLAUDE_PLUGIN_ROOT/],
  ['another agent’s project', hook('ls "$GEMINI_PROJECT_DIR"'), 'error hook-variable', /CLAUDE_PROJECT_DIR/],
]);

testValid([
  ['output with its event', hook(echo({ hookEventName: 'SessionStart', additionalContext: 'hi' }))],
  ['output that is put together elsewhere', script('print({ hookSpecificOutput: { ...fields } })')],
  // biome-ignore lint/suspicious/noTemplateCurlyInString: this is a shell variable
  ['a fallback to another agent’s variable', hook('ls "${CLAUDE_PLUGIN_ROOT:-$PLUGIN_ROOT}"')],
]);
