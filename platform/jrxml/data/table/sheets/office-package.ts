import { SaxesParser } from 'saxes';
import { evidentEncoding } from '../../../read/decode-text.js';
import { openZip, ZipFault, type ZippedFile } from '../../../resources/zip-archive.js';
import { TableFault } from '../table-fault.js';
import type { RowBatches, TableRow } from '../table.js';

const MAX_ENTRIES = 10_000;
const MAX_DEPTH = 64;
export const MAX_COLUMNS = 16_384;

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Element names come without their prefixes. */
export interface XmlVisitor {
  open?(name: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
}

export interface RowVisitor extends XmlVisitor {
  /** The rows that were finished since the last call. */
  takeRows(): TableRow[];
}

export interface Sheet {
  readonly name: string;
  readonly isHidden: boolean;
  rows(): RowBatches;
}

export function damaged(cause: string): TableFault {
  return new TableFault({ kind: 'damaged', cause });
}

/** The zip of XML parts that an XLSX or ODS file is. A part is never whole in memory, and no entity is expanded. */
export class OfficePackage {
  private constructor(private readonly parts: ReadonlyMap<string, ZippedFile>) {}

  /** @param maxBytes What may be unpacked in all. */
  static async open(bytes: Uint8Array, maxBytes: number): Promise<OfficePackage> {
    try {
      const files = await openZip(bytes, { entries: MAX_ENTRIES, bytes: maxBytes });
      return new OfficePackage(new Map(files.map((file) => [file.path.toLowerCase(), file])));
    } catch (error) {
      throw asFault(error);
    }
  }

  has(path: string): boolean {
    return this.parts.has(path.toLowerCase());
  }

  async visit(path: string, visitor: XmlVisitor): Promise<void> {
    const steps = this.visitInSteps(path, visitor);
    while (!(await steps.next()).done);
  }

  async *rows(path: string, visitor: RowVisitor): RowBatches {
    const steps = this.visitInSteps(path, visitor);
    try {
      while (!(await steps.next()).done) yield visitor.takeRows();
    } finally {
      await steps.return(undefined);
    }
  }

  /** Pauses after each piece, so that the caller can hand on what the visitor has gathered, or stop. */
  private async *visitInSteps(path: string, visitor: XmlVisitor): AsyncGenerator<void> {
    const part = this.parts.get(path.toLowerCase());
    if (!part) throw damaged(`it has no part ${path}`);
    const parser = parserFor(visitor);
    let decoder: InstanceType<typeof TextDecoder> | undefined;
    try {
      for await (const chunk of part.chunks()) {
        decoder ??= new TextDecoder(evidentEncoding(chunk) ?? 'utf-8', { fatal: true });
        parser.write(decoder.decode(chunk, { stream: true }));
        yield;
      }
      parser.close();
    } catch (error) {
      throw asFault(error);
    }
  }
}

function parserFor(visitor: XmlVisitor): SaxesParser {
  const parser = new SaxesParser();
  const localName = (name: string) => name.slice(name.indexOf(':') + 1);
  let depth = 0;
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > MAX_DEPTH) throw damaged(`its XML is more than ${MAX_DEPTH} levels deep`);
    visitor.open?.(localName(name), attributes as Attributes);
  });
  parser.on('closetag', ({ name }) => {
    depth--;
    visitor.close?.(localName(name));
  });
  parser.on('text', (text) => visitor.text?.(text));
  parser.on('cdata', (text) => visitor.text?.(text));
  return parser;
}

function asFault(error: unknown): TableFault {
  if (error instanceof TableFault) return error;
  if (error instanceof ZipFault && error.reason !== 'damaged') return new TableFault({ kind: 'unpacks-too-large' });
  return damaged((error as Error).message.slice(0, 200));
}
