- id: nature-review
  name: nature review
  description: Says what the staged change forgot. It only advises, unless it is given --strict.
  entry: nature review --staged
  language: node
  # It judges the change as a whole, also when that only deletes files.
  pass_filenames: false
  always_run: true
  # Without this, pre-commit hides the output of a hook that passes.
  verbose: true

- id: nature-lint
  name: nature lint
  description: Validates skills, agents, hooks, plugin manifests and the files of Nature of Change.
  entry: nature lint
  language: node
  pass_filenames: false
  files: (^|/)(\.claude/|\.claude-plugin/|\.agents/|\.mcp\.json$|skills/|agents/|commands/|hooks/|semantic-maps/|nature-taxonomy\.md$|execution-plan\.md$)
