import { isUtf8 } from "node:buffer";
const ESCAPE = 56320;
const ESCAPED = /([\uDC80-\uDCFF])/u;
function decodeName(bytes) {
  if (isUtf8(bytes)) return bytes.toString();
  return String.fromCharCode(...[...bytes].map((byte) => byte < 128 ? byte : ESCAPE + byte));
}
function decodePath(latin1) {
  if (!/[\x80-\xff]/.test(latin1)) return latin1;
  return latin1.split("/").map((name) => decodeName(Buffer.from(name, "latin1"))).join("/");
}
function onDisk(root, path) {
  if (!ESCAPED.test(path)) return `${root}/${path}`;
  const parts = `${root}/${path}`.split(ESCAPED);
  return Buffer.concat(parts.map((part, i) => i % 2 ? Buffer.of(part.charCodeAt(0) - ESCAPE) : Buffer.from(part)));
}
function foldersAbove(path) {
  const folders = [];
  for (let at = path.indexOf("/"); at > 0; at = path.indexOf("/", at + 1)) folders.push(path.slice(0, at));
  return folders;
}
export {
  decodePath,
  foldersAbove,
  onDisk
};
