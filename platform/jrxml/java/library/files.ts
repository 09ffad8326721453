// These only carry a name or bytes on to an image or a subreport. Nothing here opens a file or a connection.
import { defineClass } from '../classes/class-table.js';
import { constructors, methods, statics } from '../classes/signature.js';
import { environment } from '../environment.js';
import { joinValues, toText } from '../text.js';
import { ResourceName, type Value } from '../values.js';
import { encode } from './charsets.js';

const JASPER = 'net.sf.jasperreports';

const fileNamed = (...parts: Value[]): ResourceName => new ResourceName('java.io.File', joinValues(parts, '/'));
const urlNamed = (name: string): ResourceName => new ResourceName('java.net.URL', name);
const locationOf = (source: Value): Value => (source instanceof ResourceName ? source.name : source);
const exists = (file: Value): boolean => environment().files?.exists(toText(file)) ?? true;

defineClass('java.io.File', {
  members: () => [
    constructors({ '(String)': fileNamed, '(Object, String)': fileNamed }),
    statics({ 'String separator': () => '/', 'char separatorChar': () => '/'.charCodeAt(0) }),
    methods<ResourceName>()({
      'String getPath()': locationOf,
      'String getAbsolutePath()': locationOf,
      'String getCanonicalPath()': locationOf,
      'String getName()': ({ name }) => name.split(/[\\/]/).at(-1) ?? '',
      'String getParent()': ({ name }) => name.split(/[\\/]/).slice(0, -1).join('/') || null,
      'File toPath()': (file) => file,
      'URL toURI()': ({ name }) => urlNamed(name),
      'boolean exists()': exists,
      'boolean isFile()': exists,
      'boolean canRead()': exists,
    }),
  ],
});

defineClass('java.net.URL', {
  members: () => [
    constructors({ '(String)': urlNamed }),
    methods<ResourceName>()({
      'Object openStream()': locationOf,
      'String getPath()': locationOf,
      'String getFile()': locationOf,
      'String toExternalForm()': locationOf,
      'URL toURI()': (url) => url,
      'URL toURL()': (url) => url,
    }),
  ],
});

defineClass('java.nio.file.Paths', {
  members: () => [statics({ 'File get(String...)': (parts) => fileNamed(joinValues(parts, '/')) })],
});

defineClass('java.nio.file.Files', {
  members: () => [
    statics({
      'boolean exists(File)': exists,
      'Object readAllBytes(File)': locationOf,
      'Object newInputStream(File)': locationOf,
    }),
  ],
});

defineClass('java.io.FileInputStream', { members: () => [constructors({ '(Object)': locationOf })] });
defineClass('java.io.BufferedInputStream', { members: () => [constructors({ '(Object)': locationOf })] });
defineClass('javax.imageio.ImageIO', { members: () => [statics({ 'Object read(Object)': locationOf })] });

// A renderer is the name or the bytes of its picture, which an image element tells apart by their content.
for (const name of ['renderers.SimpleDataRenderer', 'engine.JRImageRenderer'])
  defineClass(`${JASPER}.${name}`, { members: () => [statics({ 'Object getInstance(Object)': locationOf })] });

defineClass(`${JASPER}.renderers.ResourceRenderer`, {
  members: () => [statics({ 'Object getInstance(String, boolean)': locationOf })],
});

defineClass(`${JASPER}.renderers.BatikRenderer`, {
  members: () => [statics({ 'Object getInstanceFromText(String)': encode, 'Object getInstance(Object)': locationOf })],
});
