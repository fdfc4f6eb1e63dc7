import { folderOf, joinPath } from "../../common/paths.js";
const isRemote = (url) => /^([a-z][a-z0-9+.-]*:|\/\/|#)/i.test(url);
function findAsset(workspace, url, from) {
  if (isRemote(url)) return void 0;
  const path = url.replace(/[?#].*/s, "").replaceAll("%20", " ");
  const beside = joinPath(folderOf(from), path);
  if (!path.startsWith("/") && workspace.has(beside)) return beside;
  return path.startsWith(".") ? void 0 : workspace.findBySuffix(path.replace(/^(\/|[~@]\/?)/, ""), from);
}
export {
  findAsset,
  isRemote
};
