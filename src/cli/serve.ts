import { existsSync, readFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join, resolve } from 'node:path';
import compression from '@polka/compression';
import sirv from 'sirv';
import { Failure } from './failure.ts';
import type { Options } from './folders.ts';
import { recordIn } from './output.ts';

/** Serves a folder under `base` as a static host would, with gzip. */
export function staticServer(folder: string, base: string): Server {
  const files = sirv(folder, { dev: true, etag: true });
  const compress = compression({ threshold: 200, level: 6 });
  return createServer((request, response) => {
    const address = request.url ?? '/';
    const notFound = (): void => {
      const page = join(folder, '404.html');
      response
        .writeHead(404, { 'content-type': 'text/html;charset=utf-8' })
        .end(existsSync(page) ? readFileSync(page) : 'Not found');
    };
    if (base !== '/' && ['/', base.slice(0, -1)].includes(address))
      return void response.writeHead(302, { location: base }).end();
    if (!address.startsWith(base)) return notFound();
    request.url = address.slice(base.length - 1);
    compress(request, response, () => files(request, response, notFound));
  });
}

const USUAL_PORT = 4321;

function listen(server: Server, port: number, host: string): Promise<void> {
  return new Promise((done, fail) => server.once('error', fail).listen(port, host, done));
}

export async function serve({ out = 'dist', port, host = 'localhost' }: Options): Promise<void> {
  const record = recordIn(resolve(out));
  if (!record) throw new Failure(`there is no built site in ${out}; run "steelrule build" first`);
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) < 65536))
    throw new Failure(`--port: "${port}" is not a port number`);
  const server = staticServer(resolve(out), record.base);
  try {
    await listen(server, Number(port ?? USUAL_PORT), host);
  } catch (error) {
    if (port !== undefined) throw new Failure(`cannot listen on ${host}:${port}: ${(error as Error).message}`);
    await listen(server, 0, host);
  }
  console.log(`Steelrule is at http://${host}:${(server.address() as AddressInfo).port}${record.base}`);
}
