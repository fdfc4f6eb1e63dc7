const JOINER = "⁠";
function inert(text) {
  return text.replace(/!(?=`)|(?<=```)!|!$|(?<![\w/`.\u2060-])@|\$(?=\d|ARGUMENTS|\{CLAUDE_)/g, `${JOINER}$&${JOINER}`);
}
function inertData(data) {
  if (typeof data === "string") return inert(data);
  if (Array.isArray(data)) return data.map(inertData);
  if (data === null || typeof data !== "object") return data;
  return Object.fromEntries(Object.entries(data).map(([key, value]) => [key, inertData(value)]));
}
export {
  inert,
  inertData
};
