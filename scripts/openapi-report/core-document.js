// The OpenAPI document of the core's controllers, from a fresh build. No server is started.
import 'reflect-metadata';
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { RequestMethod } from '@nestjs/common';
import { METHOD_METADATA, MODULE_METADATA, PATH_METADATA } from '@nestjs/common/constants.js';
import { MetadataScanner } from '@nestjs/core';
import { FASTIFY_ROUTE_CONFIG_METADATA } from '@nestjs/platform-fastify/constants.js';

const root = path.join(import.meta.dirname, '../..');
execFileSync(process.execPath, ['scripts/build.js', '--server-only'], { cwd: root, stdio: 'inherit' });

const { MODULES } = await import('../../dist/distribution/modules.js');
const { buildDocument } = await import('../../dist/platform/http/openapi/build-document.js');
export const { API_PREFIX } = await import('../../dist/platform/http/routes/route-table.js');

function controllersOf(module) {
  const listed = (key) => module[key] ?? Reflect.getMetadata(key, module) ?? [];
  return [...listed(MODULE_METADATA.CONTROLLERS), ...listed(MODULE_METADATA.IMPORTS).flatMap(controllersOf)];
}

function routesOf(controller) {
  const handlers = new MetadataScanner()
    .getAllMethodNames(controller.prototype)
    .map((name) => controller.prototype[name]);
  return handlers.flatMap((handler) => {
    const policy = Reflect.getMetadata(FASTIFY_ROUTE_CONFIG_METADATA, handler)?.policy;
    if (!policy) return [];
    const method = RequestMethod[Reflect.getMetadata(METHOD_METADATA, handler)];
    const [bases, tails] = [controller, handler].map((target) => [Reflect.getMetadata(PATH_METADATA, target)].flat());
    const urls = bases.flatMap((base) => tails.map((tail) => path.posix.join(API_PREFIX, base, tail, '.')));
    return urls.map((url) => ({ ...policy, method, url }));
  });
}

const controllers = new Set(MODULES.flatMap(({ nestModule }) => controllersOf(nestModule)));
export const document = buildDocument([...controllers].flatMap(routesOf), []);
