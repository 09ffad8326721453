import { readdirSync, readFileSync } from 'node:fs';
import { compile } from '../../platform/jrxml/index.js';

const PBC = new URL('../../pbc/', import.meta.url);

export const HOUSE_STYLE = 'company/reports/house-style';

export function filesIn(folder: string): Map<string, Buffer> {
  const location = new URL(`${folder}/`, PBC);
  return new Map(readdirSync(location).map((name) => [name, readFileSync(new URL(name, location))]));
}

/** Such as `finance/reports/invoice`. */
export const DOCUMENT_FOLDERS = readdirSync(PBC, { recursive: true, encoding: 'utf8' })
  .flatMap((file) => /^([\w-]+\/reports\/[\w-]+)\/sample\.json$/.exec(file.replaceAll('\\', '/'))?.[1] ?? [])
  .sort();

/** With no server, as Jaspersoft Studio previews it: from `sample.json`, after `change` has had it. */
export async function preview(folder: string, change: (sample) => void = () => {}) {
  const resources = new Map([...filesIn(HOUSE_STYLE), ...filesIn(folder)]);
  const sample = JSON.parse(String(resources.get('sample.json')));
  change(sample);
  resources.set('sample.json', Buffer.from(JSON.stringify(sample)));
  const name = `${folder.split('/').at(-1)}.jrxml`;
  return (await compile(resources.get(name)!, { name, resources })).render({});
}
