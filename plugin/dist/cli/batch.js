import { createInterface } from "node:readline";
import { NatureError } from "../project/errors.js";
function parseQuery(line, example) {
  try {
    const query = JSON.parse(line.replace(/^\uFEFF/, ""));
    if (query && typeof query === "object") return query;
  } catch {
  }
  throw new NatureError("This line is not a JSON object.", `Give one line for each query, such as ${example}.`);
}
async function answerBatch(example, answer) {
  let number = 0;
  for await (const line of createInterface({ input: process.stdin, crlfDelay: Number.POSITIVE_INFINITY })) {
    number++;
    if (!line.trim()) continue;
    try {
      process.stdout.write(`${JSON.stringify(await answer(parseQuery(line, example)))}
`);
    } catch (error) {
      if (!(error instanceof NatureError)) throw error;
      process.exitCode = 2;
      process.stdout.write(
        `${JSON.stringify({ error: { message: error.message, remedy: error.remedy, line: number } })}
`
      );
    }
  }
}
export {
  answerBatch
};
