import { isGlob } from "../common/globs.js";
const editable = ({ files, newFiles }) => files.filter((entry) => !isGlob(entry) || !newFiles.includes(entry));
export {
  editable
};
