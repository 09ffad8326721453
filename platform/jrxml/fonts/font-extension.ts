import { XMLParser } from 'fast-xml-parser';
import { openZip } from '../resources/zip-archive.js';
import type { Variant } from './bundled-fonts.js';

/** The font files of a JasperReports font extension, and the names that its XML gives them. */
export interface FontExtension {
  readonly files: ReadonlyMap<string, Uint8Array>;
  readonly declarations: readonly { family: string; variant: Variant; path: string }[];
}

const JAR_LIMITS = { entries: 65_535, bytes: 256 * 1024 * 1024 };
const VARIANT_TAGS = ['normal', 'bold', 'italic', 'boldItalic'] as const;

type XmlElement = { readonly [name: string]: unknown };

export async function readFontExtension(name: string, jar: Uint8Array): Promise<FontExtension> {
  try {
    const entries = await unpack(jar);
    const isXml = (path: string) => /\.xml$/i.test(path);
    return {
      files: new Map(entries.filter(([path]) => !isXml(path))),
      declarations: entries.filter(([path]) => isXml(path)).flatMap(([, xml]) => readDeclarations(xml)),
    };
  } catch (cause) {
    throw new Error(`Cannot use the font extension ${name}: ${(cause as Error).message}.`, { cause });
  }
}

async function unpack(jar: Uint8Array): Promise<[path: string, bytes: Uint8Array][]> {
  const entries: [string, Uint8Array][] = [];
  for (const file of await openZip(jar, JAR_LIMITS)) {
    if (/^(?!META-INF\/).*\.(ttf|otf|ttc|xml)$/i.test(file.path)) entries.push([file.path, await file.bytes()]);
  }
  return entries;
}

/** Jaspersoft Studio writes `<fontFamily>` elements; iReport wrote Spring beans with the same names as properties. */
function readDeclarations(xml: Uint8Array): FontExtension['declarations'] {
  const parser = new XMLParser({ ignoreAttributes: false, attributeNamePrefix: '', processEntities: false });
  const root = parser.parse(new TextDecoder().decode(xml)) as XmlElement;
  const families = children(root, 'fontFamilies').flatMap((list) => children(list, 'fontFamily'));
  const beans = children(root, 'beans').flatMap((list) => children(list, 'bean'));
  return [...families, ...beans.map(propertiesOf)].flatMap((family) =>
    VARIANT_TAGS.filter((tag) => family[tag]).map((tag) => ({
      family: textOf(family['name']),
      variant: VARIANT_TAGS.indexOf(tag) as Variant,
      path: textOf(family[tag]),
    })),
  );
}

const children = (parent: XmlElement, tag: string) => [parent[tag] ?? []].flat() as XmlElement[];

const propertiesOf = (bean: XmlElement): XmlElement =>
  Object.fromEntries(children(bean, 'property').map((property) => [String(property['name']), property['value']]));

function textOf(node: unknown): string {
  if (typeof node !== 'object' || node === null) return String(node ?? '').trim();
  const element = node as XmlElement;
  return textOf(element['ttf'] ?? element['#text']);
}
