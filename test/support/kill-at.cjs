// Preloaded into the command: kills it just before its KILL_AT-th change that others could see.
const fs = require('node:fs');

let changes = 0;
for (const name of ['renameSync', 'unlinkSync', 'rmdirSync', 'chmodSync']) {
  const original = fs[name];
  fs[name] = (path, ...rest) => {
    const matters = name === 'renameSync' ? !String(rest[0]).includes('/cache/') : !String(path).includes('.nature/');
    if (matters && ++changes === Number(process.env.KILL_AT)) process.kill(process.pid, 'SIGKILL');
    return original(path, ...rest);
  };
}
require('node:module').syncBuiltinESMExports();
