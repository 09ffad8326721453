import type { Image, Subreport } from '../design/elements.js';
import { allElements } from '../design/walk.js';
import { FillError } from '../faults.js';
import { loadBundle } from '../resources/bundle.js';
import { missingResource } from '../resources/resources.js';
import type { Template } from '../template.js';

const STRING_LITERAL = /"((?:[^"\\\n]|\\.){0,1024})"/g;
const FILE_NAME = /[^/\\]\.(png|jpe?g|gif|bmp|svg|jasper|jrxml)$|^https?:\/\//i;

/** Finds the file names in expressions such as `$P{SUBREPORT_DIR} + "lines.jasper"`. */
async function checkLocation(element: Image | Subreport, { resources, faults }: Template): Promise<void> {
  const { expression } = element;
  for (const [literal, escaped = ''] of expression?.text.matchAll(STRING_LITERAL) ?? []) {
    const location = escaped.replaceAll('\\\\', '\\');
    if (!FILE_NAME.test(location) || (await resources.find(location, element))) continue;
    const isSureToFail = literal === expression?.text && (element.kind === 'subreport' || element.onError === 'Error');
    if (isSureToFail) faults.fail(new FillError(missingResource(location), expression));
    else faults.warn('resource', missingResource(location), expression);
  }
}

async function checkBundles({ design, resources, faults }: Template): Promise<void> {
  for (const dataset of [design.mainDataset, ...design.subDatasets]) {
    const name = dataset.resourceBundle;
    if (!name || (await loadBundle(resources, name, { language: 'en', country: 'US' }, dataset))) continue;
    faults.warn(
      'resource',
      `the resource bundle '${name}' was not found beside the template, for the default locale`,
      dataset,
    );
  }
}

export async function checkFiles(template: Template): Promise<void> {
  await checkBundles(template);
  for (const element of allElements(template.design)) {
    if (element.kind === 'image' || element.kind === 'subreport') await checkLocation(element, template);
  }
}
