import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';

const USAGE = { input_tokens: 1, output_tokens: 1 };

function streamMessage(response, { content, stop_reason, ...message }) {
  const send = (type, data) => response.write(`event: ${type}\ndata: ${JSON.stringify({ type, ...data })}\n\n`);
  response.writeHead(200, { 'content-type': 'text/event-stream' });
  send('message_start', { message: { ...message, content: [] } });
  for (const [index, block] of content.entries()) {
    const [empty, delta] =
      block.type === 'text'
        ? [{ text: '' }, { type: 'text_delta', text: block.text }]
        : [{ input: {} }, { type: 'input_json_delta', partial_json: JSON.stringify(block.input) }];
    send('content_block_start', { index, content_block: { ...block, ...empty } });
    send('content_block_delta', { index, delta });
    send('content_block_stop', { index });
  }
  send('message_delta', { delta: { stop_reason }, usage: USAGE });
  send('message_stop', {});
  response.end();
}

/**
 * A Messages API on loopback. `script` maps lanes to replies: a request takes the next reply of the lane whose
 * key is in its system prompt, else of `main`. A reply is text, a block, a list of them, or a function of the request.
 */
export async function startScriptedModel(script = {}) {
  const lanes = new Map(Object.entries({ main: [], ...script }).map(([key, replies]) => [key, [...replies]]));
  const requests = [];
  let serial = 0;
  const server = createServer(async (request, response) => {
    if (request.url.split('?')[0] !== '/v1/messages') return void response.writeHead(404).end('{}');
    const body = await json(request);
    const system = JSON.stringify(body.system ?? '');
    const lane = [...lanes.keys()].find((key) => key !== 'main' && system.includes(key)) ?? 'main';
    requests.push({ lane, body });
    // The client's own side requests, such as for a title, offer no tools.
    const next = lane !== 'main' || body.tools?.length ? lanes.get(lane).shift() : undefined;
    const reply = (typeof next === 'function' ? await next(body) : next) ?? 'ok';
    const content = [reply]
      .flat()
      .map((block) =>
        typeof block === 'string' ? { type: 'text', text: block } : { id: `toolu_${++serial}`, ...block },
      );
    const stop_reason = content.some(({ type }) => type === 'tool_use') ? 'tool_use' : 'end_turn';
    const message = {
      id: `msg_${++serial}`,
      type: 'message',
      role: 'assistant',
      model: body.model,
      usage: USAGE,
      content,
      stop_reason,
    };
    if (body.stream) streamMessage(response, message);
    else response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(message));
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  return { url: `http://127.0.0.1:${server.address().port}`, requests, close };
}
