import { folderOf, joinPath } from "../../common/paths.js";
import { captures } from "../lookup.js";
const read = (text) => ({
  imports: captures(text, /^[ \t]*#[ \t]*include[ \t]*(["<][^">\n]+)/gm)
});
function resolver(workspace) {
  function resolve(written, path) {
    const name = written.slice(1);
    if (written.startsWith("<")) return workspace.findBySuffix(name.includes("/") ? name : `include/${name}`, path);
    const beside = joinPath(folderOf(path), name);
    return workspace.has(beside) ? beside : workspace.findBySuffix(name, path);
  }
  return (path, { imports }) => ({ files: imports.flatMap((written) => resolve(written, path) ?? []), packages: [] });
}
export {
  read,
  resolver
};
