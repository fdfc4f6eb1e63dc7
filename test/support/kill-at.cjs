// Preloaded into the command: kills it just before its KILL_AT-th change that others could see. If it is not killed,
// it writes how many such changes it made to the file COUNT_TO.
const fs = require('node:fs');

let changes = 0;
for (const name of ['renameSync', 'unlinkSync', 'rmSync', 'rmdirSync', 'chmodSync']) {
  const original = fs[name];
  fs[name] = (path, ...rest) => {
    const matters = name === 'renameSync' ? !/\/cache\//.test(rest[0]) : !/\.nature\/|\/\.?lock\//.test(path);
    if (matters && ++changes === Number(process.env.KILL_AT)) process.kill(process.pid, 'SIGKILL');
    return original(path, ...rest);
  };
}
require('node:module').syncBuiltinESMExports();
if (process.env.COUNT_TO) process.on('exit', () => fs.writeFileSync(process.env.COUNT_TO, String(changes)));
