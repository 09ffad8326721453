import { BpmnModdle } from 'bpmn-moddle';
import { ValidationError } from '../../../api/v1/index.js';
import { Faults, ReportError } from '../../jrxml/faults.js';
import { DEFAULT_LIMITS } from '../../jrxml/limits.js';
import { parseXml } from '../../jrxml/read/parse-xml.js';
import type { XmlNode } from '../../jrxml/read/xml-node.js';
import { xmlText } from '../../jrxml/read/xml-text.js';
import { LIMITS } from '../limits.js';
import { BpmnElement } from './bpmn-element.js';

/** A file as a user or a package gives it. */
export interface BpmnFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface ParsedBpmn {
  /** Decoded, with no DOCTYPE, and with every line where it was. */
  readonly xml: string;
  readonly definitions: BpmnElement;
  readonly linesById: ReadonlyMap<string, number>;
}

const UNPARSABLE = /^unparsable content[^]*?line: (\d+)[^]*?nested error: (.*)/;
const FORBIDDEN_CHARACTER =
  /\0|\p{Surrogate}|&#(0+|x0+|x0*d[89a-f][\da-f]{2}|0*(5529[6-9]|55[3-9]\d\d|56\d{3}|57[0-2]\d\d|573[0-3]\d|5734[0-3]));/iu;

export async function parseBpmn(file: BpmnFile): Promise<ParsedBpmn> {
  const { xml, root } = readXml(file);
  if (root.tag !== 'definitions') {
    throw refusal(file, root.line, `a BPMN file starts with <definitions>, not with <${root.tag.slice(0, 100)}>`);
  }
  const linesById = indexLines(file, root);
  const { rootElement, warnings } = await new BpmnModdle().fromXML(xml).catch(() => {
    throw refusal(file, root.line, 'its namespace must be http://www.omg.org/spec/BPMN/20100524/MODEL');
  });
  // bpmn-moddle leaves out what it cannot place, and a process with a step missing must not run.
  for (const { message } of warnings) {
    const [, lineFromZero, reason] = UNPARSABLE.exec(message) ?? [];
    if (reason) throw refusal(file, Number(lineFromZero) + 1, reason.slice(0, 300));
  }
  return { xml: xml.replace(/^ +/, ''), definitions: new BpmnElement(rootElement), linesById };
}

/** The reader of report templates does the decoding, and refuses entities and malformed XML with their line. */
function readXml(file: BpmnFile): { xml: string; root: XmlNode } {
  const { name, bytes } = file;
  if (bytes.length > LIMITS.fileBytes)
    throw new ValidationError(`${name} is larger than ${LIMITS.fileBytes / 2 ** 20} MB.`);
  const faults = new Faults();
  try {
    const xml = xmlText(bytes, name, faults);
    const forbidden = xml.search(FORBIDDEN_CHARACTER);
    if (forbidden >= 0)
      throw refusal(file, xml.slice(0, forbidden).split('\n').length, 'XML does not allow this character');
    const limits = { ...DEFAULT_LIMITS, nestingDepth: LIMITS.xmlDepth };
    return { xml, root: parseXml(xml, { name, faults, limits }) };
  } catch (error) {
    throw error instanceof ReportError ? new ValidationError(error.message) : error;
  }
}

function indexLines(file: BpmnFile, root: XmlNode): Map<string, number> {
  const linesById = new Map<string, number>();
  const nodes = [root];
  for (const node of nodes) {
    const id = node.attributes.get('id');
    if (id && !linesById.has(id)) linesById.set(id, node.line);
    for (const child of node.children) nodes.push(child);
    if (nodes.length > LIMITS.xmlElements)
      throw refusal(file, node.line, `there are more than ${LIMITS.xmlElements} XML elements`);
  }
  return linesById;
}

function refusal({ name }: BpmnFile, line: number, reason: string): ValidationError {
  return new ValidationError(`${name}, line ${line}: ${reason}`);
}
