export interface EventTraits {
  /** What its matcher is compared with: a tool's name, one of some words, any name, or nothing. */
  matches: 'tool' | 'name' | 'nothing' | readonly string[];
  /** The handler types that it does not run. */
  refuses?: readonly string[];
}

const MODEL_HANDLERS = ['prompt', 'agent'];

export const EVENTS = new Map<string, EventTraits>(
  Object.entries({
    PreToolUse: { matches: 'tool' },
    PostToolUse: { matches: 'tool' },
    PostToolUseFailure: { matches: 'tool' },
    PermissionRequest: { matches: 'tool' },
    PermissionDenied: { matches: 'tool' },
    PostToolBatch: { matches: 'nothing' },
    PreSkillShellCommand: { matches: 'name' },
    UserPromptSubmit: { matches: 'nothing' },
    UserPromptExpansion: { matches: 'name' },
    SessionStart: { matches: ['startup', 'resume', 'clear', 'compact', 'fork'], refuses: ['http', ...MODEL_HANDLERS] },
    Setup: { matches: ['init', 'maintenance'], refuses: ['http', ...MODEL_HANDLERS] },
    SessionEnd: {
      matches: ['clear', 'resume', 'logout', 'prompt_input_exit', 'bypass_permissions_disabled', 'other'],
      refuses: MODEL_HANDLERS,
    },
    Stop: { matches: 'nothing' },
    StopFailure: { matches: 'name', refuses: MODEL_HANDLERS },
    Interrupt: { matches: 'name' },
    SubagentStart: { matches: 'name', refuses: MODEL_HANDLERS },
    SubagentStop: { matches: 'name' },
    PreCompact: { matches: ['manual', 'auto'], refuses: MODEL_HANDLERS },
    PostCompact: { matches: ['manual', 'auto'], refuses: MODEL_HANDLERS },
    PreModelSwitch: { matches: 'name' },
    PostModelSwitch: { matches: 'name' },
    Notification: { matches: 'name', refuses: MODEL_HANDLERS },
    TeammateIdle: { matches: 'nothing' },
    TaskCreated: { matches: 'nothing' },
    TaskCompleted: { matches: 'nothing' },
    Elicitation: { matches: 'name', refuses: MODEL_HANDLERS },
    ElicitationResult: { matches: 'name', refuses: MODEL_HANDLERS },
    ConfigChange: { matches: 'name', refuses: MODEL_HANDLERS },
    WorktreeCreate: { matches: 'nothing', refuses: MODEL_HANDLERS },
    WorktreeRemove: { matches: 'nothing', refuses: MODEL_HANDLERS },
    InstructionsLoaded: { matches: 'name', refuses: MODEL_HANDLERS },
    CwdChanged: { matches: 'nothing', refuses: MODEL_HANDLERS },
    FileChanged: { matches: 'name', refuses: MODEL_HANDLERS },
    DirectoryAdded: { matches: 'name', refuses: MODEL_HANDLERS },
    MessageDisplay: { matches: 'nothing', refuses: MODEL_HANDLERS },
  }),
);

export const EVENT_NAMES = [...EVENTS.keys()];
