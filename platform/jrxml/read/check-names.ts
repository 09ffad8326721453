import type { Dataset, ReportDesign } from '../design/report.js';
import type { Source } from '../design/source.js';
import { TemplateError, type Faults } from '../faults.js';
import type { XmlNode } from './xml-node.js';

type Named = Source & { readonly name: string };

function namesOf(declarations: readonly Named[], what: string, faults: Faults): Set<string> {
  const names = new Set<string>();
  for (const declaration of declarations) {
    if (names.has(declaration.name))
      faults.fail(new TemplateError(`the ${what} '${declaration.name}' is declared twice`, declaration));
    names.add(declaration.name);
  }
  return names;
}

function checkDataset(dataset: Dataset, faults: Faults): void {
  namesOf(dataset.parameters, 'parameter', faults);
  namesOf(dataset.fields, 'field', faults);
  namesOf(dataset.variables, 'variable', faults);
  const groups = namesOf(dataset.groups, 'group', faults);
  for (const variable of dataset.variables) {
    for (const group of [variable.resetGroup, variable.incrementGroup]) {
      if (group && !groups.has(group)) faults.fail(new TemplateError(`there is no group '${group}'`, variable));
    }
  }
}

function checkReferences(node: XmlNode, subDatasets: Set<string>, groups: Set<string>): void {
  const subDataset = node.attributes.get('subDataset');
  if (subDataset !== undefined && !subDatasets.has(subDataset)) node.fail(`there is no subdataset '${subDataset}'`);
  const isByGroup = node.attributes.get('evaluationTime') === 'Group';
  for (const group of [
    node.attributes.get('printWhenGroupChanges'),
    isByGroup && node.attributes.get('evaluationGroup'),
  ]) {
    if (group && !groups.has(group)) node.fail(`there is no group '${group}'`);
  }
  for (const child of node.children) checkReferences(child, subDatasets, groups);
}

/** Nothing is declared twice, and every group and subdataset that is named exists. */
export function checkNames(design: ReportDesign, root: XmlNode): void {
  const datasets = [design.mainDataset, ...design.subDatasets];
  for (const dataset of datasets) checkDataset(dataset, root.faults);
  namesOf(design.styles, 'style', root.faults);
  const groups = new Set(datasets.flatMap((dataset) => dataset.groups.map((group) => group.name)));
  checkReferences(root, namesOf(design.subDatasets, 'subdataset', root.faults), groups);
}
