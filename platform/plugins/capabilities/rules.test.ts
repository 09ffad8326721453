import { describe, expect, it } from 'vitest';
import * as api from '../../../api/v1/index.js';
import { toPackageFiles } from '../fixtures/test-plugins.js';
import { readManifest } from '../package/manifest.js';
import { addressRule } from './http/addresses.js';
import { matchesHost } from './http/hosts.js';
import { requireTopic } from './topics.js';

const manifestWith = (lines: string) =>
  readManifest(toPackageFiles({ 'plugin.yml': `id: bake-shop\nversion: 1\napi: ^1\n${lines}`, 'index.js': '' }));

describe('the declaration', () => {
  it.each(['capabilities:', 'capabilities: []', 'capabilities: {}', 'capabilities:\n  http:\n  secrets: []'])(
    'takes %j for none',
    (lines) => expect(manifestWith(lines).capabilities).toEqual(manifestWith('').capabilities),
  );

  it.each([
    ['htp: [a.example]', /^plugin.yml:5: capabilities must be a map with no keys but facades, events, http/],
    ['facades: { stock: read }', /capabilities.facades must be a map with no keys but catalog/],
    ['facades: { catalog: all }', /^plugin.yml:5: capabilities.facades.catalog must be read or write/],
    ['events: { publish: a b }', /capabilities.events.publish.0 must be a topic/],
    ["http: ['*']", /capabilities.http.0 must be a host/],
    ["http: ['*.com']", /capabilities.http.0 must be a host/],
    ['http: [a.example/path]', /capabilities.http.0 must be a host/],
    ['settings: { size: { type: integer, default: big } }', /size.default must be of the setting's type/],
  ])('refuses %s by its line', (line, message) => {
    expect(() => manifestWith(`capabilities:\n  ${line}`)).toThrow(message);
  });
});

describe('topics', () => {
  const use =
    (how, topic, lines = '') =>
    () =>
      requireTopic(manifestWith(lines), ['bake-shop', 'flour-mill'], how, topic);

  it.each(['bake-shop.baked', 'bakeshop.baked', 'order.placed', 'news'])('leaves %s to the plug-in', (topic) => {
    for (const how of ['publish', 'subscribe', 'declare']) expect(use(how, topic)).not.toThrow();
  });

  it.each([
    ['subscribe', '*'],
    ['subscribe', 'orders.sales-order.*'],
    ['subscribe', 'flour_mill.ground'],
    ['publish', 'flourmill.grind'],
    ['publish', 'production.work-order.requested'],
  ])('names the line that lets it %s %s', (how, topic) => {
    const line = `events: { ${how}: ['${topic}'] }`;
    expect(use(how, topic)).toThrow(line);
    expect(use(how, topic, `capabilities:\n  ${line}`)).not.toThrow();
  });

  it('takes no narrow declaration for a wide subscription', () => {
    const lines = "capabilities: { events: { subscribe: ['orders.sales-order.*'] } }";
    expect(use('subscribe', 'orders.sales-order.confirmed', lines)).not.toThrow();
    expect(use('subscribe', 'orders.*', lines)).toThrow('may not subscribe');
  });

  it('lets it hear a plug-in that it requires', () => {
    expect(use('subscribe', 'flour-mill.ground', 'requires: [flour-mill]')).not.toThrow();
  });

  it("never lets it state one of the core's facts, or give one a schema", () => {
    const topics = Object.entries(api).flatMap(([name, topic]) =>
      /^[A-Z_]+$/.test(name) && typeof topic === 'object' && 'name' in topic ? [topic.name] : [],
    );
    expect(topics).toContain('inventory.stock.moved');
    for (const topic of topics) {
      expect(use('declare', topic), topic).toThrow("the server's own");
      if (topic.endsWith('.requested')) continue;
      expect(use('publish', topic, "capabilities: { events: { publish: ['*'] } }"), topic).toThrow("the server's own");
    }
  });
});

it.each([
  ['api.shop.example', 'https://API.shop.example:443/a', true],
  ['api.shop.example', 'http://api.shop.example/', false],
  ['api.shop.example', 'https://api.shop.example:8443/', false],
  ['api.shop.example', 'https://api.shop.example@other.example/', false],
  ['http://press.example:8080', 'http://press.example:8080/jobs', true],
  ['*.shop.example', 'https://eu.api.shop.example/', true],
  ['*.shop.example', 'https://shop.example/', false],
  ['*.shop.example', 'https://workshop.example/', false],
])('holds the host %s against %s: %s', (pattern, url, expected) => {
  expect(matchesHost(pattern, new URL(url))).toBe(expected);
});

describe('addresses', () => {
  const PRIVATE = ['0.0.0.0', '10.1.2.3', '100.64.0.1', '127.0.0.1', '169.254.1.1', '172.31.0.1', '192.168.1.1'];

  it.each([
    ...PRIVATE,
    '224.0.0.1',
    '::',
    '::1',
    'fe80::1',
    'fd00::1',
    '::ffff:10.1.2.3',
    '64:ff9b::a01:203',
    '2002:a01:203::',
  ])('refuses %s', (address) => expect(addressRule([])(address)).toBe(false));

  it.each(['11.0.0.1', '172.32.0.1', '2a00::1'])('takes %s for public', (address) => {
    expect(addressRule([])(address)).toBe(true);
  });

  it("allows the operator's ranges, and no more", () => {
    expect(PRIVATE.filter(addressRule(['10.1.0.0/16', '192.168.1.1']))).toEqual(['10.1.2.3', '192.168.1.1']);
  });
});
