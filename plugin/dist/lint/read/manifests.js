import { localSource } from "../find/declared.js";
import { MARKETPLACE, MARKETPLACE_ENTRY, PLUGIN } from "../host/schemas.js";
import { recordsIn } from "./hooks.js";
function manifestsIn({ kind, data, home }) {
  if (kind === "plugin") return [{ path: [], fields: data, schema: PLUGIN, root: home.root }];
  if (kind !== "marketplace") return [];
  const entries = recordsIn(data.plugins, ["plugins"]).map((entry) => ({
    ...entry,
    schema: MARKETPLACE_ENTRY,
    root: localSource(home.root, data, entry.fields.source)
  }));
  return [{ path: [], fields: data, schema: MARKETPLACE }, ...entries];
}
export {
  manifestsIn
};
