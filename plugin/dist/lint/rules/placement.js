import { posix } from "node:path";
import { isWithin } from "../find/declared.js";
import { placesOf, skillFileIn } from "../find/targets.js";
import { meantName } from "../spelling.js";
const isDocumentation = (file) => /^(_.*|(readme|claude|agents|changelog|contributing|license|index|template)\b.*)$/i.test(posix.basename(file));
const hasFields = (disk, file) => /^(name|description):/m.test(disk.peek(file).slice(0, 2e3));
const foldersWithoutSkill = ({ disk, folder }) => disk.children(posix.join(folder, "skills")).filter((path) => !skillFileIn(disk, path) && !disk.exists(`${path}/.claude-plugin`));
const skillFileName = {
  id: "skill-file-name",
  severity: "error",
  summary: "A skill’s file is not named exactly `SKILL.md`, so the skill is not found.",
  fix: "Renames a file that differs only in case.",
  *check(layout) {
    const { disk, loaded } = layout;
    for (const folder of foldersWithoutSkill(layout)) {
      const files = disk.children(folder).filter((path) => disk.kindOf(path) === "file" && !loaded.has(path));
      const stem = (path) => posix.basename(path).split(".")[0] ?? "";
      const file = files.find((path) => meantName(stem(path), ["skill"])) ?? files.find((path) => path.endsWith(".md") && hasFields(disk, path));
      if (!file) continue;
      const name = posix.basename(file);
      yield {
        file,
        cause: `The file is named ${name}, but Claude Code looks for SKILL.md (the name is case-sensitive), so the skill is not loaded.`,
        remedy: "Rename it to SKILL.md.",
        repair: name.toLowerCase() === "skill.md" ? { kind: "rename", to: `${folder}/SKILL.md` } : void 0
      };
    }
  }
};
const skillLocation = {
  id: "skill-location",
  severity: "error",
  summary: "A skill lies loose in `skills/`, or is nested too deep. Only `skills/<name>/SKILL.md` is loaded.",
  *check(layout) {
    const { disk, loaded, declared } = layout;
    const skills = posix.join(layout.folder, "skills");
    for (const file of disk.children(skills).filter((path) => /\.(md|skill|zip)$/i.test(path) && !loaded.has(path))) {
      const isSkill = hasFields(disk, file);
      if (disk.kindOf(file) !== "file" || isDocumentation(file) && !isSkill) continue;
      const name = posix.parse(file).name.replace(/^skill$/i, "<name>");
      yield {
        file,
        cause: "A loose file directly in the skills folder is never loaded: each skill needs a directory of its own.",
        remedy: `${file.endsWith(".md") ? "Move" : "Unpack"} it to ${skills}/${name}/SKILL.md.`,
        severity: isSkill ? "error" : "warning"
      };
    }
    const nested = foldersWithoutSkill(layout).flatMap((folder) => disk.below(folder));
    const skillFolders = nested.filter((path) => loaded.has(path)).map(posix.dirname);
    for (const file of nested.filter((path) => posix.basename(path) === "SKILL.md")) {
      if (skillFolders.some((folder) => isWithin(folder, file))) continue;
      yield {
        file,
        cause: "The skill is nested too deep: Claude Code looks one directory level below skills/, so it is never loaded.",
        remedy: `Move it to ${skills}/${posix.basename(posix.dirname(file))}/SKILL.md.`,
        // A manifest that lists some nested skills has left this one out by choice.
        severity: declared.some(({ field }) => field === "skills") ? "info" : "error"
      };
    }
  }
};
const fileExtension = {
  id: "file-extension",
  severity: "error",
  summary: "An agent or command does not end in `.md`, so it is not loaded.",
  *check(layout) {
    const { disk } = layout;
    for (const file of ["agents", "commands"].flatMap((part) => placesOf(layout, part)).flatMap((place) => disk.children(place))) {
      const { dir, name, ext } = posix.parse(file);
      if (ext === ".md" || !/^(\.(md|mdx|markdown|txt|ya?ml))?$/i.test(ext) || disk.exists(`${dir}/${name}.md`))
        continue;
      if (!hasFields(disk, file)) continue;
      yield {
        file,
        cause: "Agents and commands are Markdown files with the extension .md, so this file is not loaded.",
        remedy: `Rename it to ${name.replace(/\.md$/, "")}.md, with its fields as front matter.`
      };
    }
  }
};
const FILE_RULES = [skillFileName, skillLocation, fileExtension];
export {
  FILE_RULES,
  isDocumentation
};
