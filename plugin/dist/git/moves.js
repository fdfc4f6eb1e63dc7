const TAIL_LENGTHS = [4, 3, 2, 1];
function byTail(files, status, length) {
  const tails = /* @__PURE__ */ new Map();
  for (const file of files) {
    if (file.status !== status) continue;
    const tail = file.path.split("/").slice(-length).join("/");
    tails.set(tail, tails.has(tail) ? void 0 : file);
  }
  return tails;
}
function pairMoves(logged) {
  if (!logged.some(({ status }) => status === "D")) return logged;
  let files = logged;
  for (const length of TAIL_LENGTHS) {
    const deleted = byTail(files, "D", length);
    const origins = /* @__PURE__ */ new Map();
    for (const [tail, added] of byTail(files, "A", length)) {
      const origin = deleted.get(tail);
      if (added && origin) origins.set(added, origin);
    }
    const moved = new Set(origins.values());
    files = files.filter((file) => !moved.has(file)).map((file) => origins.has(file) ? { status: "R", from: origins.get(file)?.path, path: file.path } : file);
  }
  return files;
}
export {
  pairMoves
};
