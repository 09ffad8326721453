import fs from 'node:fs';
import { basename, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { compile, FolderResources, type Format, parseJson, type RenderInput } from '../../platform/jrxml/index.js';

/** A folder with `report.jrxml`, and perhaps `input.json` and `masks.json`. */
export interface Case {
  readonly name: string;
  readonly folder: string;
}

export function findCases(folder: string): Case[] {
  if (fs.existsSync(join(folder, 'report.jrxml'))) return [{ name: basename(folder), folder }];
  return fs
    .readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) => (entry.isDirectory() ? findCases(join(folder, entry.name)) : []));
}

/** Each format has a name of its own, because LibreOffice changes only the extension. */
export const fileOf = (out: string, { name }: Case, format: Format, extension: string = format) =>
  join(out, `${name}-${format}.${extension}`);

/** Writes a case in each format, and returns the reasons of those that failed. */
export async function exportCase(each: Case, formats: readonly Format[], out: string): Promise<Map<Format, string>> {
  const read = (name: string) => fs.readFileSync(join(each.folder, name));
  const report = await compile(read('report.jrxml'), { resources: new FolderResources(each.folder) });
  const failures = new Map<Format, string>();
  for (const format of formats) {
    const input = fs.existsSync(join(each.folder, 'input.json')) ? parseJson(read('input.json'), 'input.json') : {};
    const file = fileOf(out, each, format);
    await pipeline(report.stream({ ...(input as RenderInput), format }), fs.createWriteStream(file)).catch(
      (error: Error) => {
        failures.set(format, error.message);
        fs.rmSync(file, { force: true });
      },
    );
  }
  return failures;
}
