import { describe, expect, it } from 'vitest';
import { MetadataRegistry } from './metadata-registry.js';
import { CUSTOM_FIELDS, ENTITIES, MENUS, PERMISSIONS } from './sections.js';

const filesOf = (content: string | Uint8Array, path = 'metadata/shop.yml') => [{ path, content }];
const keysIn = (registry: MetadataRegistry) => registry.list(PERMISSIONS).map(({ key }) => key);

function read(content: string | Uint8Array) {
  const registry = new MetadataRegistry();
  registry.register('plugin:shop', filesOf(content));
  return registry;
}

describe('a metadata file', () => {
  it('needs only the keys that name things, and what is unknown is ignored', () => {
    const registry = read(`
entities: [{ name: Plate, colour: red, owner: 'core:identity' }]
permissions:
  - key: shop.read
    description:
  - shop.write
menus: [{ path: /shop, label: 2030, order: '5' }]
dashboards: 17`);
    expect(registry.list(ENTITIES)).toEqual([{ name: 'Plate', owner: 'plugin:shop' }]);
    expect(keysIn(registry)).toEqual(['shop.read', 'shop.write']);
    expect(registry.list(MENUS)).toEqual([{ path: '/shop', label: '2030', order: 5, owner: 'plugin:shop' }]);
  });

  it.each(['', '# nothing yet', 'permissions:'])('may be as empty as %j', (content) => {
    expect(keysIn(read(content))).toEqual([]);
  });

  it('may have lone CRs, and no-break spaces around its keys', () => {
    const registry = read('menus:\r\u00a0\u00a0-\u00a0path:\u00a0/a\r    label: 5\u00a0kg');
    expect(registry.find(MENUS, '/a')?.label).toBe('5\u00a0kg');
  });

  const menu = '\ufeffmenus:\r\n  - path: /a\r\n    label: Größe\r\n';
  it.each([
    ['UTF-8', Buffer.from(menu)],
    ['UTF-16LE', Buffer.from(menu, 'utf16le')],
    ['UTF-16BE', Buffer.from(menu, 'utf16le').swap16()],
  ])('may be %s with a byte order mark and CRLF', (_encoding, bytes) => {
    expect(read(bytes).find(MENUS, '/a')?.label).toBe('Größe');
  });

  it.each([
    ['permissions:\n  - key: a\n  - description: b', ':3: permissions[1].key: is required'],
    ['permissions:\n  - description: b\n    key: "*"', ':3: permissions[0].key: must be up to 200 letters'],
    ['menus:\n  - path: /a', ':2: menus[0].label: is required'],
    ['menus:\n  - { path: "javascript:alert(1)", label: A }', ':2: menus[0].path: must be a path in the app'],
    ['\nentities:\n  name: Plate', ':3: entities must be a list'],
    ['- a', ":1: expected sections such as 'permissions:'"],
    ['menus:\n\t- a', ':2: not valid YAML'],
    ['menus: *missing', ':1: not valid YAML'],
    ['permissions:\n  - a\n  - a', ":3: plugin:shop declares the permission 'a' twice, first at metadata/shop.yml:2"],
    [Buffer.from('# Größe', 'latin1'), ": the file's encoding is not UTF-8"],
  ])('is refused with its place: %j', (content, message) => {
    expect(() => read(content)).toThrow(`metadata/shop.yml${message}`);
  });
});

describe('the registry', () => {
  it("refuses another owner's key, naming both, and keeps nothing of the refused files", () => {
    const registry = read('permissions: [a]');
    expect(() => registry.register('plugin:rival', filesOf('permissions:\n  - b\n  - a', 'rival.yml'))).toThrow(
      "rival.yml:3: plugin:rival declares the permission 'a', which plugin:shop already declares",
    );
    expect(keysIn(registry)).toEqual(['a']);
  });

  it('frees the keys of an owner that stops', () => {
    const registry = new MetadataRegistry();
    registry.register('plugin:shop', filesOf('permissions: [a]')).close();
    expect(keysIn(registry)).toEqual([]);
    registry.register('plugin:rival', filesOf('permissions: [a]'));
    expect(registry.find(PERMISSIONS, 'a')?.owner).toBe('plugin:rival');
  });

  it("shows an upgrade's entries, and the old ones again if it is undone", () => {
    const registry = read('permissions: [a, old]');
    const upgrade = registry.register('plugin:shop', filesOf('permissions: [a, new]'));
    expect(keysIn(registry)).toEqual(['a', 'new']);
    upgrade.close();
    expect(keysIn(registry)).toEqual(['a', 'old']);
  });

  it("lets a user's entry yield to the core's, and refuses a plug-in that clashes with one", () => {
    const registry = read('permissions: [a]');
    registry.replaceUserEntries(['a', 'b'].map((key) => ({ section: 'permissions', identity: key, entry: { key } })));
    expect(registry.list(PERMISSIONS)).toEqual([
      { key: 'a', owner: 'plugin:shop' },
      { key: 'b', owner: 'user' },
    ]);
    expect(() => registry.register('plugin:rival', filesOf('permissions: [b]'))).toThrow('which user already declares');
  });
});

describe('a custom field', () => {
  const fieldOf = (yaml: string) => read(`customFields:\n  - { key: k, ${yaml} }`).list(CUSTOM_FIELDS)[0];

  it.each([
    'entity: Item, type: enum, values: [a, 2]',
    'targetEntity: Item, type: { kind: enum, allowedValues: [a, 2] }',
    'entity: Item, type: ENUM, options: [{ value: a }, { value: 2 }]',
  ])('may be written as %s', (yaml) => {
    expect(fieldOf(yaml)).toMatchObject({ entity: 'Item', type: 'enum', allowedValues: ['a', '2'], required: false });
  });

  it.each([
    'entity: Item, type: reference, targetEntity: Partner',
    'entity: Item, type: reference, references: Partner',
    'targetEntity: Item, type: { kind: reference, targetEntity: Partner }',
    'targetEntity: Item, type: { kind: reference, entity: Partner }',
  ])('tells its entity from the one that it refers to in %s', (yaml) => {
    expect(fieldOf(yaml)).toMatchObject({ entity: 'Item', references: 'Partner' });
  });

  it.each([
    ['label: Size', { en: 'Size' }],
    ['label: Size, labelTranslations: { zh_cn: 尺寸 }', { en: 'Size', 'zh-CN': '尺寸' }],
    ['label: { de: Größe }', { de: 'Größe' }],
  ])('has labels by locale from %s', (yaml, labels) => {
    expect(fieldOf(`entity: Item, type: string, ${yaml}`)?.labels).toEqual(labels);
  });

  it.each([
    ['type: string', 'entity: is required'],
    ['entity: Item, type: blob', 'type: must be one of string, integer'],
    ['entity: Item, type: enum', 'allowedValues: an enum needs at least one value'],
    ['entity: Item, type: reference', 'references: must name the entity'],
    ['entity: Item, type: integer, default: x', "default: 'x' is not a value of this integer field"],
  ])('is refused with its place: %s', (yaml, message) => {
    expect(() => fieldOf(yaml)).toThrow(`metadata/shop.yml:2: customFields[0].${message}`);
  });
});
