const JOINER = "⁠";
function inert(text) {
  return text.replace(/!(?=`)|(?<=```)!|(?<![\w/`.\u2060-])@|\$(?=\d|ARGUMENTS|\{CLAUDE_)/g, `${JOINER}$&${JOINER}`);
}
export {
  inert
};
