import { spawn } from 'node:child_process';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';

/** Serves the repositories in `folder` over HTTP on loopback, through git's own CGI program. */
export async function startGitServer(folder) {
  const server = createServer(async (request, response) => {
    const { pathname, search } = new URL(request.url, 'http://127.0.0.1');
    const env = {
      PATH: process.env.PATH,
      GIT_PROJECT_ROOT: folder,
      GIT_HTTP_EXPORT_ALL: '1',
      PATH_INFO: pathname,
      QUERY_STRING: search.slice(1),
      REQUEST_METHOD: request.method,
      CONTENT_TYPE: request.headers['content-type'] ?? '',
      HTTP_CONTENT_ENCODING: request.headers['content-encoding'] ?? '',
    };
    const backend = spawn('git', ['http-backend'], { env });
    request.pipe(backend.stdin);
    const output = await buffer(backend.stdout);
    const bodyStart = output.indexOf('\r\n\r\n');
    const headers = String(output.subarray(0, bodyStart))
      .split('\r\n')
      .map((line) => line.split(': '));
    const { Status = '200', ...rest } = Object.fromEntries(headers);
    response.writeHead(Number.parseInt(Status, 10), rest).end(output.subarray(bodyStart + 4));
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  return { url: `http://127.0.0.1:${server.address().port}`, close: () => server.close() };
}
