import { defineClass } from '../classes/class-table.js';
import { constructors, methods, statics } from '../classes/signature.js';
import {
  entriesOf,
  indexOf,
  JavaSet,
  lookUp,
  MapEntry,
  mapOfPairs,
  ownKey,
  put,
  putAll,
  SortedMap,
} from '../collections.js';
import { defaultLocale, environment } from '../environment.js';
import { JavaException, quoted } from '../exception.js';
import type { Lambda, ResourceBundle, Value, ValueMap } from '../values.js';

const has = (map: ValueMap, key: Value): boolean => map.has(ownKey(map, key));
const valuesOf = (map: ValueMap): Value[] => entriesOf(map).map((entry) => entry.value);

function remove(map: ValueMap, key: Value): Value {
  const value = lookUp(map, key);
  map.delete(ownKey(map, key));
  return value;
}

function store(map: ValueMap, key: Value, value: Value): Value {
  if (value === null) remove(map, key);
  else put(map, key, value);
  return value;
}

export function merge(map: ValueMap, key: Value, value: Value, combine: Lambda): Value {
  const previous = lookUp(map, key);
  return store(map, key, previous === null ? value : combine.call(previous, value));
}

defineClass('java.util.Map', {
  extends: ['Serializable'],
  members: () => [
    statics({
      'Map of(Object...)': mapOfPairs,
      'Entry entry(Object, Object)': (key, value) => new MapEntry(key, value),
    }),
    methods<ValueMap>()({
      'int size()': (map) => map.size,
      'boolean isEmpty()': (map) => map.size === 0,
      'Object get(Object)': lookUp,
      'Object getOrDefault(Object, Object)': (map, key, otherwise) => (has(map, key) ? lookUp(map, key) : otherwise),
      'boolean containsKey(Object)': has,
      'boolean containsValue(Object)': (map, value) => indexOf(valuesOf(map), value) >= 0,
      'Set keySet()': (map) => new JavaSet([...map.keys()]),
      'Collection values()': valuesOf,
      'Set entrySet()': (map) => new JavaSet(entriesOf(map)),
      'Object put(Object, Object)': put,
      'Object putIfAbsent(Object, Object)': (map, key, value) => lookUp(map, key) ?? put(map, key, value),
      'void putAll(Map)': putAll,
      'Object remove(Object)': remove,
      'void clear()': (map) => map.clear(),
      'Object merge(Object, Object, Function)': merge,
      'Object compute(Object, Function)': (map, key, compute) => store(map, key, compute.call(key, lookUp(map, key))),
      'Object computeIfAbsent(Object, Function)': (map, key, compute) =>
        lookUp(map, key) ?? store(map, key, compute.call(key)),
      'void forEach(Function)': (map, action) => entriesOf(map).forEach(({ key, value }) => action.call(key, value)),
    }),
  ],
});

defineClass('java.util.Map.Entry', {
  members: () => [
    methods<MapEntry>()({ 'Object getKey()': (entry) => entry.key, 'Object getValue()': (entry) => entry.value }),
  ],
});

const mapConstructors = (make: () => ValueMap) =>
  constructors({ '()': make, '(int)': make, '(Map)': (entries) => putAll(make(), entries) });
const plainMembers = () => [mapConstructors(() => new Map())];

defineClass('java.util.HashMap', { extends: ['Map'], members: plainMembers });
defineClass('java.util.Hashtable', { extends: ['Map'], members: plainMembers });
defineClass('java.util.TreeMap', { extends: ['Map'], members: () => [mapConstructors(() => new SortedMap())] });
defineClass('java.util.Properties', {
  extends: ['Map'],
  members: () => [
    ...plainMembers(),
    methods<ValueMap>()({
      'String getProperty(String)': lookUp,
      'String getProperty(String, String?)': (map, key, otherwise) => lookUp(map, key) ?? otherwise,
    }),
  ],
});
// Every map is one JavaScript Map, so the class that it reports must pass for the other kinds too.
defineClass('java.util.LinkedHashMap', {
  extends: ['HashMap', 'TreeMap', 'Hashtable', 'Properties'],
  members: plainMembers,
});

function messageOf({ messages }: ResourceBundle, key: string): string {
  const message = messages.get(key);
  if (message === undefined)
    throw new JavaException('MissingResourceException', `Can't find resource for key ${quoted(key)}`);
  return message;
}

function bundleNamed(baseName: string, locale = defaultLocale()): ResourceBundle {
  const bundle = environment().files?.bundle(baseName, locale);
  if (!bundle)
    throw new JavaException('MissingResourceException', `Can't find bundle for base name ${quoted(baseName)}`);
  return bundle;
}

defineClass('java.util.ResourceBundle', {
  members: () => [
    statics({
      'ResourceBundle getBundle(String)': (baseName) => bundleNamed(baseName),
      'ResourceBundle getBundle(String, Locale)': bundleNamed,
      'ResourceBundle getBundle(String, Locale, Object)': bundleNamed,
    }),
    methods<ResourceBundle>()({
      'String getString(String)': messageOf,
      'Object getObject(String)': messageOf,
      'boolean containsKey(String)': (bundle, key) => bundle.messages.has(key),
      'Set keySet()': (bundle) => new JavaSet([...bundle.messages.keys()]),
    }),
  ],
});
