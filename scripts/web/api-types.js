// Writes the web app's types of the HTTP API.
import fs from 'node:fs';
import path from 'node:path';
import openapiTypeScript, { astToString } from 'openapi-typescript';
import { API_PREFIX, document } from '../openapi-report/core-document.js';

const root = path.join(import.meta.dirname, '../..');

// The client's base URL has the prefix. Operations are known by path, since two may share an id.
const paths = Object.entries(document.paths).map(([url, operations]) => [url.slice(API_PREFIX.length), operations]);
const text = JSON.stringify({ ...document, paths: Object.fromEntries(paths) }, (key, value) =>
  key === 'operationId' ? undefined : value,
);
const types = await openapiTypeScript(JSON.parse(text), { emptyObjectsUnknown: true, silent: true });
fs.writeFileSync(path.join(root, 'web/src/api/schema.d.ts'), astToString(types));
