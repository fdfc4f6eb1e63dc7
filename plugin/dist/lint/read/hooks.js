import { posix } from "node:path";
import { isRecord } from "../../markdown/yaml.js";
import { EVENTS } from "../host/events.js";
import { wordOf } from "./file.js";
const recordsIn = (list, path) => Array.isArray(list) ? list.flatMap((fields, i) => isRecord(fields) ? [{ path: [...path, i], fields }] : []) : [];
function hooksIn(source) {
  const { kind, home, data } = source;
  const inline = (value, path) => (isRecord(value) ? [{ path, fields: value }] : recordsIn(value, path)).map(({ path: path2, fields }) => ({
    source,
    path: path2,
    value: fields
  }));
  if (kind === "marketplace") {
    return recordsIn(data.plugins, ["plugins"]).flatMap(({ path, fields }) => {
      const root = typeof fields.source === "string" ? posix.join(home.root, fields.source) : void 0;
      const owner = root ? { kind: "plugin", root, name: wordOf(fields.name) } : home;
      return inline(fields.hooks, [...path, "hooks"]).map((hooks) => ({
        ...hooks,
        source: { ...source, home: owner }
      }));
    });
  }
  if (kind === "settings" || kind === "hooks")
    return "hooks" in data ? [{ source, path: ["hooks"], value: data.hooks }] : [];
  if (kind === "plugin") return inline(data.hooks, ["hooks"]);
  const ignored = kind === "mcp" || kind === "agent" && home.kind === "plugin";
  return !ignored && isRecord(data.hooks) ? inline(data.hooks, ["hooks"]) : [];
}
const eventsOf = ({ value }) => isRecord(value) ? Object.entries(value) : [];
const groupsOf = (hooks) => eventsOf(hooks).filter(([event]) => EVENTS.has(event)).flatMap(([event, groups]) => recordsIn(groups, [...hooks.path, event]).map((group) => ({ ...group, event })));
const handlersOf = (hooks) => groupsOf(hooks).flatMap(
  ({ event, path, fields }) => recordsIn(fields.hooks, [...path, "hooks"]).map((handler) => ({ ...handler, event }))
);
export {
  eventsOf,
  groupsOf,
  handlersOf,
  hooksIn,
  recordsIn
};
