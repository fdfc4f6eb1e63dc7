schema_version: "1.1"
name: identifier-leaves-code-alone
tags: [planning]
context:
  scaffold_script: scaffold.sh
execution:
  prompt: "Identify the nature: remove the sidebar from page.html. I have no more to add, so ask nothing."
  max_turns: 25
  allowed_tools: [Read, Glob, Grep, Skill, Bash, Edit, Write]
graders:
  - name: uses-the-skill
    type: tool_used
    tool: Skill
    input_match: nature-identifier
  - name: writes-a-plan
    type: file_exists
    path: execution-plan.md
  - name: edits-nothing
    type: tool_used
    tool: Edit
    min: 0
    max: 0
  - name: the-sidebar-is-still-there
    type: regex
    pattern: <aside class="sidebar">Offers</aside>
    target:
      source: file
      path: page.html
