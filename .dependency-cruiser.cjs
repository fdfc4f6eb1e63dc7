// The engine's folders, from the top layer down. A folder imports only from those that come after it, so imports go one
// way between the groups and inside each group, and no two folders can form a cycle.
const GROUPS = {
  tools: ['report', 'review', 'backtest', 'lint', 'formats'],
  populator: ['populate', 'library', 'evolution', 'drafts'],
  executor: ['hooks', 'brief', 'steps', 'checks', 'checkpoints', 'scaffold'],
  identifier: ['plan', 'routing'],
  knowledge: ['render', 'maps', 'omissions', 'prediction', 'discovery', 'recipes', 'graph', 'evidence', 'taxonomy'],
  base: ['markdown', 'git', 'project', 'common'],
};
const FOLDERS = ['cli', ...Object.entries(GROUPS).flatMap(([group, names]) => names.map((name) => `${group}/${name}`))];

const anyOf = (folders) => `^generator/(${folders.join('|')})/`;

module.exports = {
  forbidden: [
    ...FOLDERS.slice(1).map((folder, above) => ({
      name: 'no-upward-import',
      severity: 'error',
      from: { path: anyOf([folder]) },
      to: { path: anyOf(FOLDERS.slice(0, above + 1)) },
    })),
    { name: 'no-unlisted-folder', severity: 'error', from: {}, to: { path: '^generator/', pathNot: anyOf(FOLDERS) } },
    // An import that the tool cannot follow would escape the rules above.
    { name: 'no-unresolved-import', severity: 'error', from: {}, to: { path: '^\\.', couldNotResolve: true } },
  ],
  options: { parser: 'swc', doNotFollow: { path: 'node_modules' } },
};
