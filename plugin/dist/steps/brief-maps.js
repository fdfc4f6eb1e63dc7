import { mapsToRead } from "../maps/status.js";
import { readSource } from "../project/read.js";
async function mapParts(project, files) {
  if (files.length === 0) return [];
  const maps = await mapsToRead(project, files, files.length === 1 ? "file" : "module");
  if (maps.length === 0) return [];
  const lines = maps.map(({ source, map, state, sections }) => {
    if (state === "fresh") return `- ${map}: fresh`;
    const parts = state === "partial" && sections.length > 0 ? ` in ${sections.join(", ")}` : "";
    return `- ${map}: stale${parts}; for that, read ${source} itself`;
  });
  const whole = maps.filter(({ kind, state }) => kind === "file" && state === "fresh").map(({ source, map }) => {
    const text = readSource(project.root, map).text ?? "";
    const body = text.split("\n").filter((line) => line.trim() && !/^(# |<!--.*-->$)/.test(line));
    return { title: `## Map of ${source}`, lines: body.map((line) => line.replace(/^#/, "##")), optional: true };
  });
  return [{ title: "## Maps", lines }, ...whole];
}
export {
  mapParts
};
