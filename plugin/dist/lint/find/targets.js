import { posix } from "node:path";
import { isWithin, joinPath } from "./declared.js";
import { MANIFEST, MARKETPLACE_FILE } from "./homes.js";
const skillFileIn = (disk, folder) => disk.children(folder).find((path) => posix.basename(path) === "SKILL.md");
const isClosed = (disk, path) => ["outside", "unreadable"].includes(disk.kindOf(path)) || disk.list(path) === void 0;
function skillsIn(disk, folder) {
  const own = skillFileIn(disk, folder);
  const files = [folder, ...disk.children(folder)].flatMap(
    (path) => isClosed(disk, path) ? path : skillFileIn(disk, path) ?? []
  );
  return (own && posix.basename(folder) !== "skills" ? [own] : files).map((file) => [file, "skill"]);
}
function markdownIn(disk, path, kind) {
  if (disk.kindOf(path) === "file" || isClosed(disk, path)) return [[path, kind]];
  const files = disk.below(path).filter((file) => file.endsWith(".md"));
  const skills = files.filter((file) => posix.basename(file) === "SKILL.md").map(posix.dirname);
  return files.filter((file) => posix.basename(file) === "SKILL.md" || !skills.some((folder) => isWithin(folder, file))).map((file) => [file, kind]);
}
function placesOf({ folder, declared }, field) {
  const places = declared.filter((path) => path.field === field).map(({ typed }) => joinPath(folder, typed)).filter((path) => isWithin(folder, path));
  const usual = posix.join(folder, field === "hooks" ? "hooks/hooks.json" : field);
  return places.length > 0 && (field === "commands" || field === "agents") ? places : [usual, ...places];
}
function targetsOf(layout) {
  const { disk, home, folder } = layout;
  if (isClosed(disk, folder)) return [{ file: folder, kind: "settings", home }];
  const files = (kind, ...paths) => paths.filter((path) => !["missing", "folder"].includes(disk.kindOf(path))).map((path) => [path, kind]);
  const own = home.kind === "plugin" ? [
    ...files("plugin", posix.join(folder, MANIFEST)),
    ...files("hooks", ...placesOf(layout, "hooks")),
    ...files("skill", skillFileIn(disk, folder) ?? folder)
  ] : files("settings", `${folder}/settings.json`, `${folder}/settings.local.json`);
  const skills = placesOf(layout, "skills").flatMap((place) => skillsIn(disk, place));
  return [
    ...own,
    ...files("mcp", posix.join(home.root, ".mcp.json")),
    // Only a plugin loads a SKILL.md that lies directly in `skills`.
    ...skills.filter(([file]) => home.kind === "plugin" || file !== `${folder}/skills/SKILL.md`),
    ...placesOf(layout, "commands").flatMap((place) => markdownIn(disk, place, "command")),
    ...placesOf(layout, "agents").flatMap((place) => markdownIn(disk, place, "agent"))
  ].map(([file, kind]) => ({ file, kind, home }));
}
function marketplacesIn(disk, roots) {
  return roots.map(
    (root) => ({
      file: posix.join(root, MARKETPLACE_FILE),
      kind: "marketplace",
      home: { kind: "unknown", root }
    })
  ).filter(({ file }) => disk.exists(file));
}
const KINDS_BY_PATH = [
  [/\/SKILL\.md$/, "skill"],
  [/\/agents\/[^/]+\.md$/, "agent"],
  [/\/commands\/[^/]+\.md$/, "command"],
  [/\/plugin\.json$/, "plugin"],
  [/\/marketplace\.json$/, "marketplace"],
  [/\/hooks\.json$/, "hooks"],
  [/\/settings(\.local)?\.json$/, "settings"]
];
function looseTargets(disk, files) {
  return files.flatMap((file) => {
    const kind = KINDS_BY_PATH.find(([pattern]) => pattern.test(`/${posix.basename(disk.root)}/${file}`))?.[1];
    return kind ? [{ file, kind, home: { kind: "unknown", root: posix.dirname(file) } }] : [];
  });
}
export {
  looseTargets,
  marketplacesIn,
  placesOf,
  skillFileIn,
  targetsOf
};
