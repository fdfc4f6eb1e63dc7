/** Includes former tools, whose names do no harm in a list. */
export const TOOLS = [
  ...['Agent', 'Artifact', 'AskUserQuestion', 'Bash', 'CronCreate', 'CronDelete', 'CronList', 'Edit'],
  ...['EndConversation', 'EnterPlanMode', 'EnterWorktree', 'ExitPlanMode', 'ExitWorktree', 'Glob', 'Grep'],
  ...['ListAgents', 'ListMcpResourcesTool', 'LSP', 'Monitor', 'NotebookEdit', 'PowerShell', 'PushNotification'],
  ...['Read', 'ReadMcpResourceTool', 'RemoteTrigger', 'ReportFindings', 'ScheduleWakeup', 'SendMessage'],
  ...['SendUserFile', 'ShareOnboardingGuide', 'Skill', 'Task', 'TaskCreate', 'TaskGet', 'TaskList', 'TaskOutput'],
  ...['TaskStop', 'TaskUpdate', 'TodoWrite', 'ToolSearch', 'WaitForMcpServers', 'WebFetch', 'WebSearch'],
  ...['Workflow', 'Write', 'BashOutput', 'KillBash', 'KillShell', 'LS', 'MultiEdit', 'NotebookRead', 'SlashCommand'],
  ...['TeamCreate', 'TeamDelete', 'TodoRead'],
];

export const isTool = (name: string): boolean => name === '*' || name.startsWith('mcp__') || TOOLS.includes(name);

/** The entries of a field such as `Read, Bash(git add *)`. Commas and spaces separate them, outside brackets. */
export function splitRules(value: unknown): string[] {
  const rules: string[] = [];
  for (const text of [value].flat().filter((entry) => typeof entry === 'string')) {
    let [rule, inside] = ['', false];
    for (const character of text) {
      if (character === '(' || character === ')') inside = character === '(';
      if (inside || !/[\s,]/.test(character)) rule += character;
      else {
        rules.push(rule);
        rule = '';
      }
    }
    rules.push(rule);
  }
  return rules.filter(Boolean);
}

export const toolOf = (rule: string): string => rule.split('(')[0] ?? '';
