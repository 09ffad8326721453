import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import {
  FolderResources,
  InputError,
  parseJson,
  type AppendedReport,
  type DataFile,
  type ExportOptions,
  type RenderInput,
  type Report,
} from '../../../platform/jrxml/index.js';
import { UsageError } from '../command.js';
import { cannot, readNamedFile } from './files.js';

export interface InputFlags {
  input?: string[];
  data?: string;
  param?: string[];
  locale?: string;
  'time-zone'?: string;
}

export interface TemplateFile {
  readonly path: string;
  readonly report: Report;
}

type Input = RenderInput & ExportOptions;

const WRITTEN_AS_JSON = /(List|Collection|Set|Map|DataSource)$/;

export function splitAssignment(flag: string, assignment: string): [name: string, value: string] {
  const equals = assignment.indexOf('=');
  if (equals < 1) throw new UsageError(`${flag} takes NAME=VALUE, not '${assignment}'`);
  return [assignment.slice(0, equals), assignment.slice(equals + 1)];
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

async function readInputFile(path: string): Promise<Input> {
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
  parameters: Report['parameters'],
  warn: (message: string) => void,
): Record<string, unknown> {
  const entries = assignments.map((assignment): [string, unknown] => {
    const [name, value] = splitAssignment('--param', assignment);
    const declared = parameters.find((parameter) => parameter.name === name);
    if (!declared && !/^(REPORT|IS|JSON|XML|CSV)_|^net\.sf\./.test(name)) {
      warn(
        `the template declares no parameter '${name}'; it has ${parameters.map((parameter) => parameter.name).join(', ') || 'none'}`,
      );
    }
    return [name, WRITTEN_AS_JSON.test(declared?.className ?? '') ? parseJson(value, `--param ${name}`) : value];
  });
  return Object.fromEntries(entries);
}

/** The input of the first template, with the others appended to it. They share a single `--input`. */
export async function readRenderInput(
  flags: InputFlags,
  [first, ...others]: TemplateFile[],
  warn: (message: string) => void,
): Promise<Input> {
  const [firstFile, ...otherFiles] = flags.input ?? [];
  if (otherFiles.length > 0 && otherFiles.length !== others.length)
    throw new UsageError('give one --input for all the templates, or one for each');
  const declared = [first!, ...others].flatMap(({ report }) => report.parameters);
  const given: RenderInput = {
    parameters: readParameters(flags.param ?? [], declared, warn),
    dataFile: flags.data === undefined ? undefined : await openDataFile(flags.data),
    locale: flags.locale,
    timeZone: flags['time-zone'],
  };
  const input = await readOneInput(firstFile, first!.path, given);
  const { parameters, rows, datasets, dataFile } = input;
  const appended: AppendedReport[] = [];
  for (const [index, { path, report }] of others.entries()) {
    const file = otherFiles[index];
    const own = file === undefined ? { parameters, rows, datasets, dataFile } : await readOneInput(file, path, given);
    appended.push({ ...own, template: report });
  }
  return others.length === 0 ? input : { ...input, append: [appended, input.append ?? []].flat() };
}

/** What the other flags have given wins over what the file holds. */
async function readOneInput(file: string | undefined, template: string, given: RenderInput): Promise<Input> {
  const input = file === undefined ? {} : await readInputFile(file);
  return {
    ...input,
    ...(given.dataFile
      ? { dataFile: given.dataFile, rows: undefined }
      : { dataFile: await findDataFile(input, [file ?? template, template]) }),
    parameters: { ...input.parameters, ...given.parameters },
    locale: given.locale ?? input.locale,
    timeZone: given.timeZone ?? input.timeZone,
  };
}
