import { randomUUID } from 'node:crypto';
import { open, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Readable } from 'node:stream';
import { message, PayloadTooLargeError } from '../../../api/v1/index.js';
import { Answer } from '../../http/index.js';
import { downloadHeaders } from '../../http/routes/download-headers.js';
import type { ValueKind } from '../value-kind.js';
import { writeCsv } from './write-csv.js';
import { writeXlsx } from './write-xlsx.js';

/** A sheet holds 1,048,576 rows. */
const MAX_ROWS = 1_000_000;

const WRITERS = {
  csv: { write: writeCsv, contentType: 'text/csv; charset=utf-8' },
  xlsx: { write: writeXlsx, contentType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet' },
};

export type ExportFormat = keyof typeof WRITERS;
export const EXPORT_FORMATS = Object.keys(WRITERS) as ExportFormat[];

export interface ExportColumn {
  readonly name: string;
  readonly kind: ValueKind;
  valueIn(row: object): unknown;
}

export interface ExportedTable {
  readonly name: string;
  readonly columns: readonly ExportColumn[];
  readonly batches: AsyncIterable<readonly object[]> | Iterable<readonly object[]>;
}

export async function exportTable(format: ExportFormat, table: ExportedTable): Promise<Answer> {
  const { write, contentType } = WRITERS[format];
  const { stream, size } = await spool(write({ ...table, batches: limited(table.batches) }));
  const headers = { ...downloadHeaders(`${table.name}.${format}`, contentType), 'content-length': String(size) };
  return new Answer(stream, { headers });
}

async function* limited(batches: ExportedTable['batches']): AsyncGenerator<readonly object[]> {
  let count = 0;
  for await (const batch of batches) {
    count += batch.length;
    if (count > MAX_ROWS) throw new PayloadTooLargeError(message('tables.export.too-many-rows', { max: MAX_ROWS }));
    yield batch;
  }
}

/**
 * Streams through a file that has no name. So a slow download holds no database connection, and a failure is an error
 * and never half a file.
 */
async function spool(chunks: AsyncIterable<Uint8Array>): Promise<{ stream: Readable; size: number }> {
  const name = path.join(tmpdir(), `vibe-erp-export-${randomUUID()}`);
  const file = await open(name, 'wx+', 0o600);
  try {
    await rm(name);
    for await (const chunk of chunks) await file.appendFile(chunk);
    const { size } = await file.stat();
    return { stream: file.createReadStream({ start: 0 }), size };
  } catch (error) {
    await file.close();
    throw error;
  }
}
