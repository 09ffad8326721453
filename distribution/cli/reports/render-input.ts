import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import {
  FolderResources,
  InputError,
  parseJson,
  type DataFile,
  type RenderInput,
  type Report,
} from '../../../platform/jrxml/index.js';
import { UsageError } from '../command.js';
import { cannot, readNamedFile } from './files.js';

export interface InputFlags {
  input?: string;
  data?: string;
  param?: string[];
  locale?: string;
  'time-zone'?: string;
}

const WRITTEN_AS_JSON = /(List|Collection|Set|Map|DataSource)$/;

export function splitAssignment(flag: string, assignment: string): [name: string, value: string] {
  const equals = assignment.indexOf('=');
  if (equals < 1) throw new UsageError(`${flag} takes NAME=VALUE, not '${assignment}'`);
  return [assignment.slice(0, equals), assignment.slice(equals + 1)];
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

async function readInputFile(path: string): Promise<RenderInput> {
  const input = parseJson(await readNamedFile('the input', path), path);
  if (!isObject(input)) {
    throw new InputError(
      'the input must be an object such as {"parameters": {}, "rows": []}; give bare rows with --data',
      { file: path },
    );
  }
  if (!isObject(input.parameters ?? {})) throw new InputError("'parameters' must be an object", { file: path });
  return input;
}

async function openDataFile(path: string): Promise<DataFile> {
  const status = await stat(path).catch(cannot('read the data', path));
  // A pipe can be read only once.
  if (!status.isFile()) return { name: path, bytes: await readNamedFile('the data', path) };
  return { name: basename(path), open: () => createReadStream(path) };
}

/** A `dataFile` beside the input or the template streams, as one given with `--data` does. */
async function findDataFile({ dataFile }: RenderInput, neighbours: string[]): Promise<RenderInput['dataFile']> {
  if (typeof dataFile !== 'string') return dataFile;
  for (const neighbour of neighbours) {
    const path = await new FolderResources(dirname(neighbour)).locate(dataFile);
    if (path) return openDataFile(path);
  }
  return dataFile;
}

function readParameters(
  assignments: string[],
  report: Report,
  warn: (message: string) => void,
): Record<string, unknown> {
  const entries = assignments.map((assignment): [string, unknown] => {
    const [name, value] = splitAssignment('--param', assignment);
    const declared = report.parameters.find((parameter) => parameter.name === name);
    if (!declared && !/^(REPORT|IS|JSON|XML|CSV)_|^net\.sf\./.test(name)) {
      warn(
        `the template declares no parameter '${name}'; it has ${report.parameters.map((parameter) => parameter.name).join(', ') || 'none'}`,
      );
    }
    return [name, WRITTEN_AS_JSON.test(declared?.className ?? '') ? parseJson(value, `--param ${name}`) : value];
  });
  return Object.fromEntries(entries);
}

/** The other flags win over what `--input` holds. */
export async function readRenderInput(
  flags: InputFlags,
  template: string,
  report: Report,
  warn: (message: string) => void,
): Promise<RenderInput> {
  const input = flags.input === undefined ? {} : await readInputFile(flags.input);
  return {
    ...input,
    ...(flags.data === undefined
      ? { dataFile: await findDataFile(input, [flags.input ?? template, template]) }
      : { dataFile: await openDataFile(flags.data), rows: undefined }),
    parameters: { ...input.parameters, ...readParameters(flags.param ?? [], report, warn) },
    locale: flags.locale ?? input.locale,
    timeZone: flags['time-zone'] ?? input.timeZone,
  };
}
