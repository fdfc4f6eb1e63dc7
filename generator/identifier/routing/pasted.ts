import { codeBlocksByLine } from '../../base/markdown/fences.js';

/** A request, with what its writer said kept apart from what they pasted. */
export interface SplitRequest {
  /** One entry for each paragraph, heading or list entry, with its wrapped lines joined. */
  passages: { text: string; listed: boolean }[];
  pasted: string;
}

const BULLET = /^\s*(?:[-*+•]\s+|\(?\d{1,2}[.)]\s+|\d{1,2}、)(?:\[[ x]\]\s+)?/;
const HEADING = /^\s*#{1,6}\s+/;
const MACHINE_OUTPUT = [
  /^\s*(at \S.*[:(]|File ".*", line \d|from \S+:\d|Traceback \(|goroutine \d|panic:|thread '.*' panicked|Caused by:)/,
  /^\s*([\w.$]*(Error|Exception|Warning)|error(\[\w+\])?|ERROR|FAIL(ED)?|npm ERR!|Uncaught \w+)(:| \[| \S+::)/,
  /^\s*(\S+:\d+(:\d+)?(:| \+0x|$)|\[?\d{4}-\d\d-\d\d[T ]\d|\$ |>>> |In \[\d+\]|Out\[\d+\]|--> |@@ |diff --git |[{}<])/,
  /^( {4}|\t).*[(=]|^[\w.]+ = |^(from \S+ )?import \S+(, \S+)*$|\{\s*$|\);\s*$/,
];
/** Sections of a ticket that tell how things stand, and ask for nothing. */
const BACKGROUND =
  /^[#*\s]*(steps to reproduce|to reproduce|repro(duction)?( steps)?|environment|logs?|stack ?trace|background|context|复现步骤)[*:：\s]*$/i;
const OUT_OF_SCOPE = /^[#*\s]*(out of scope|non-goals|not in scope)[*:：\s]*$/i;
const LABEL = /^[#*\s]*[\p{L} ]{1,30}[:：]\**\s*$/u;
/** An issue template's instructions, and what it leaves in a field that was not filled in. */
const TEMPLATE_COMMENT = /<!--[\s\S]{0,2000}?-->|^_No response_$/gm;
const EXAMINED_CHARACTERS = 300;
/** A shorter line ended because its writer had finished, not because it was wrapped. */
const WRAPPED_CHARACTERS = 60;

export function splitPasted(request: string): SplitRequest {
  const passages: SplitRequest['passages'] = [];
  const pasted: string[] = [];
  const lines = request.replace(TEMPLATE_COMMENT, '').split('\n');
  const codeBlocks = codeBlocksByLine(lines);
  let section = '';
  let open: { text: string } | undefined;
  for (const [index, line] of lines.entries()) {
    const fenced = codeBlocks[index] !== undefined;
    const start = line.slice(0, EXAMINED_CHARACTERS);
    const [listed, titled] = [BULLET.test(start), !fenced && (HEADING.test(start) || LABEL.test(start))];
    if (titled) section = start;
    const background = BACKGROUND.test(section) && (listed || titled || HEADING.test(section));
    const machine = fenced || (!listed && MACHINE_OUTPUT.some((pattern) => pattern.test(start)));
    const text = line.replace(BULLET, '').replace(HEADING, '').trim();
    if (machine || background || !text || (titled && OUT_OF_SCOPE.test(section))) {
      if (text) pasted.push(line);
      open = undefined;
    } else if (OUT_OF_SCOPE.test(section)) {
      passages.push({ text: `Out of scope: ${text}`, listed });
    } else if (open && !listed && !titled && open.text.length >= WRAPPED_CHARACTERS) {
      open.text += ` ${text}`;
    } else {
      passages.push({ text, listed });
      open = titled ? undefined : passages.at(-1);
    }
  }
  return { passages, pasted: pasted.join('\n').trim() };
}
