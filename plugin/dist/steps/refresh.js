import { describeError, NatureError } from "../project/errors.js";
import { oneLine } from "../project/text.js";
async function refreshMapsAfter(project, changed) {
  if (changed.length === 0) return { maps: [], notes: [] };
  try {
    const { refreshMaps } = await import("../maps/write.js");
    return { maps: await refreshMaps(project, changed), notes: [] };
  } catch (error) {
    if (!(error instanceof NatureError)) throw error;
    return { maps: [], notes: [`The maps were not refreshed. ${oneLine(describeError(error))}`] };
  }
}
export {
  refreshMapsAfter
};
