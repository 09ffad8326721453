import 'reflect-metadata';
import { Controller, Get, Module } from '@nestjs/common';
import { expect, it } from 'vitest';
import { BASE_MODULES, useApp } from '../fixtures/open-app.js';
import { OwnAccount, Public, Requires } from './decorators.js';
import { RouteTable } from './route-table.js';

function startWith(...decorators: MethodDecorator[]) {
  @Controller('salaries')
  class SalariesController {
    @Get()
    list() {}
  }
  const descriptor = Object.getOwnPropertyDescriptor(SalariesController.prototype, 'list')!;
  for (const decorate of decorators) decorate(SalariesController.prototype, 'list', descriptor);

  @Module({ controllers: [SalariesController] })
  class SalariesModule {}
  return useApp([
    ...BASE_MODULES,
    { name: 'salaries', nestModule: SalariesModule, folder: new URL('.', import.meta.url) },
  ]);
}

const messageOf = (error: Error) => error.message;
const unguarded = await startWith().catch(messageOf);
const open = await startWith(Public()).catch(messageOf);
const signedIn = await startWith(OwnAccount()).catch(messageOf);

it('does not start with a route that does not say who may call it', () => {
  expect(unguarded).toBe('GET /api/v1/salaries does not say who may call it: add @Requires(permission).');
});

it('does not start with a route outside auth/ and _meta/ that needs no permission', () => {
  expect(open).toContain('GET /api/v1/salaries needs a permission');
  expect(signedIn).toContain('GET /api/v1/salaries needs a permission');
});

it('refuses a route that is both guarded and public', () => {
  expect(() => startWith(Requires('salaries.read'), Public())).toThrow(
    'SalariesController.list says twice who may call it.',
  );
});

it.each([
  ['GET', '/api/v1/salaries'],
  ['POST', '/salaries'],
])('does not take %s %s for a static file', (method, url) => {
  const config = { policy: { access: { kind: 'static-file' } } };
  expect(() => new RouteTable().add({ method, url, config })).toThrow(`${method} ${url} needs a permission`);
});
