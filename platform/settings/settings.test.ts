import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { readSettings } from './settings.js';

it('listens on loopback and keeps its data beside it when nothing is set', () => {
  expect(readSettings({ VIBE_ERP_PORT: '', DATABASE_URL: ' ' })).toMatchObject({
    port: 8080,
    host: '127.0.0.1',
    dataDir: path.resolve('data'),
    pluginsDir: path.resolve('plugins'),
    databaseUrl: undefined,
    pluginTimeLimitMs: 10_000,
    trustedProxies: [],
  });
});

it.each([
  ['VIBE_ERP_PORT', ' 9000\r', { port: 9000 }],
  ['VIBE_ERP_DEFAULT_LOCALE', 'zh_cn', { defaultLocale: 'zh-CN' }],
  ['VIBE_ERP_KAFKA_BROKERS', 'one:9092, two:9093', { kafkaBrokers: ['one:9092', 'two:9093'] }],
  ['VIBE_ERP_KAFKA_TLS', 'True', { kafkaTls: true }],
  [
    'VIBE_ERP_OIDC_GROUP_ROLES',
    'ERP Admins = admin, cn=sales=clerk',
    {
      oidcGroupRoles: [
        ['ERP Admins', 'admin'],
        ['cn=sales', 'clerk'],
      ],
    },
  ],
  ['VIBE_ERP_HOST', '[::1]', { host: '::1' }],
  ['VIBE_ERP_LOG_LEVEL', 'DEBUG', { logLevel: 'debug' }],
  ['VIBE_ERP_ADMIN_PASSWORD', ' spaces count ', { adminPassword: ' spaces count ' }],
  ['VIBE_ERP_UPLOAD_LIMIT_MB', '2', { uploadLimitBytes: 2_097_152 }],
  ['VIBE_ERP_PLUGIN_TIME_LIMIT_SECONDS', '0.5', { pluginTimeLimitMs: 500 }],
  ['VIBE_ERP_TRUSTED_PROXIES', '127.0.0.0/8, ::1', { trustedProxies: ['127.0.0.0/8', '::1'] }],
  ['DATABASE_URL', 'postgresql://erp@/erp?host=/run/pg', { databaseUrl: 'postgresql://erp@/erp?host=/run/pg' }],
])('reads %s=%j', (name, value, expected) => {
  expect(readSettings({ [name]: value })).toMatchObject(expected);
});

it.each([
  ['VIBE_ERP_PORT', '80a', 'a whole number from 0 to 65535'],
  ['VIBE_ERP_PORT', '65536', 'a whole number from 0 to 65535'],
  ['VIBE_ERP_PORT', '80\n80', 'a whole number from 0 to 65535'],
  ['VIBE_ERP_HOST', 'localhost:8080', 'an IP address or a host name, with no scheme or port'],
  ['VIBE_ERP_DEFAULT_LOCALE', 'en US', 'a language tag such as en or zh-CN'],
  ['VIBE_ERP_KAFKA_BROKERS', 'one', 'a list of HOST:PORT'],
  ['VIBE_ERP_OIDC_GROUP_ROLES', 'admins', 'a list of NAME=VALUE'],
  ['VIBE_ERP_LOG_LEVEL', 'loud', 'one of debug, info, warn, error, silent'],
  ['VIBE_ERP_DATABASE_POOL_SIZE', '0', 'a whole number from 1 to 500'],
  ['VIBE_ERP_PLUGIN_TIME_LIMIT_SECONDS', '10s', 'a number of seconds from 0.1 to 3600'],
  ['VIBE_ERP_TRUSTED_PROXIES', '127.0.0.0/33', 'a list of IP addresses or ranges such as 10.0.0.0/8'],
])('refuses %s=%j in one line', (name, value, expected) => {
  expect(() => readSettings({ [name]: value })).toThrow(`${name} must be ${expected}, not ${JSON.stringify(value)}.`);
});

it.each([
  'mysql://erp:hunter2@localhost/erp',
  'postgres://erp:hunter2#x@localhost/erp',
  'postgres://erp:123/hunter2@localhost/erp',
  'postgres://erp:123?hunter2@localhost/erp',
  'host=localhost password=hunter2',
])('refuses the DATABASE_URL %s without repeating it', (url) => {
  expect(() => readSettings({ DATABASE_URL: url })).toThrow(/^DATABASE_URL must look like (?!.*hunter2)/);
});

it.each(['mail.test:25', 'http://erp:hunter2@mail.test', 'smtp://erp:hunter2#x@mail.test'])(
  'refuses the mail server %s without repeating it',
  (url) => {
    expect(() => readSettings({ VIBE_ERP_SMTP_URL: url })).toThrow(/^VIBE_ERP_SMTP_URL must be a URL (?!.*hunter2)/);
  },
);

it('has a row in the manual for every setting, and for no other', () => {
  const manual = fs.readFileSync(new URL('../../docs/operations.md', import.meta.url), 'utf8');
  const documented = [...manual.matchAll(/^\| `(VIBE_ERP_\w+|DATABASE_URL)` +\|/gm)].map(([, name]) => name);
  expect(documented.sort()).toEqual([...readSettings({}).variableNames].sort());
});
