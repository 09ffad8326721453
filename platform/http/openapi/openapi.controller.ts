import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { Controller, Get, Headers, Param } from '@nestjs/common';
import { NotFoundError } from '../../../api/v1/index.js';
import { Answer, anyObject, bytes, Describe, Public } from '../index.js';
import { acceptedEncodings } from '../routes/accepted-encodings.js';
import { RouteTable } from '../routes/route-table.js';
import { buildDocument } from './build-document.js';
import { OpenApiPaths } from './openapi-paths.js';

const PAGE_POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; connect-src 'self'; frame-ancestors 'none'";

const ASSETS = new Map([
  ['start.js', { module: './page/start.js', type: 'text/javascript' }],
  ['swagger-ui-bundle.js', { module: 'swagger-ui-dist/swagger-ui-bundle.js', type: 'text/javascript' }],
  ['swagger-ui.css', { module: 'swagger-ui-dist/swagger-ui.css', type: 'text/css' }],
]);

const read = (module: string) => readFile(createRequire(import.meta.url).resolve(module));

@Controller('_meta')
export class OpenApiController {
  constructor(
    private readonly routeTable: RouteTable,
    private readonly paths: OpenApiPaths,
  ) {}

  @Get('openapi.json')
  @Public()
  @Describe('Get this document', anyObject())
  async document(@Headers('accept-encoding') acceptEncoding?: string): Promise<object> {
    const document = buildDocument(this.routeTable.routes, this.paths.operations());
    if (!acceptedEncodings(acceptEncoding).includes('gzip')) return document;
    // The web app reads it at each start, and it shrinks to a tenth.
    const headers = { 'content-type': 'application/json; charset=utf-8', 'content-encoding': 'gzip' };
    return new Answer(await promisify(gzip)(JSON.stringify(document), { level: 1 }), { headers });
  }

  @Get('docs')
  @Public()
  @Describe('Browse and try the API', bytes('text/html'))
  async page(): Promise<Answer> {
    const headers = { 'content-type': 'text/html; charset=utf-8', 'content-security-policy': PAGE_POLICY };
    return new Answer(await read('./page/index.html'), { headers });
  }

  @Get('docs/:name')
  @Public()
  @Describe('Get a script or style sheet of the browsable page', bytes())
  async asset(@Param('name') name: string): Promise<Answer> {
    const asset = ASSETS.get(name);
    if (!asset) throw new NotFoundError(`The page has no file '${name}'.`);
    const headers = { 'content-type': `${asset.type}; charset=utf-8`, 'cache-control': 'max-age=3600' };
    return new Answer(await read(asset.module), { headers });
  }
}
