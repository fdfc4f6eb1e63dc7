import { posix } from "node:path";
const folderOf = (path) => path.slice(0, Math.max(0, path.lastIndexOf("/")));
const nameOf = (path) => path.slice(path.lastIndexOf("/") + 1);
const joinPath = (...parts) => posix.join(...parts).replace(/^\.\/?$|\/$/, "");
const foldersUp = (folder) => folder ? [folder, ...foldersUp(folderOf(folder))] : [""];
export {
  folderOf,
  foldersUp,
  joinPath,
  nameOf
};
