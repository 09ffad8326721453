import { SaxesParser } from 'saxes';
import { fromBufferPromise, type Entry, type ZipFile } from 'yauzl';

const MAX_ENTRIES = 10_000;
const MAX_DEPTH = 64;

/** The file is no workbook, is damaged, or unpacks to too much. */
export class XlsxFault extends Error {
  constructor(
    readonly reason: 'damaged' | 'too-large',
    message: string,
  ) {
    super(message);
  }
}

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Element names come without their prefixes. */
export interface XmlVisitor {
  open?(name: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
}

/** The zip of XML parts that an XLSX file is. A part is never whole in memory, and no entity is expanded. */
export class XlsxPackage {
  private constructor(
    private readonly zip: ZipFile,
    private readonly entries: ReadonlyMap<string, Entry>,
    private bytesLeft: number,
  ) {}

  /** @param maxBytes What may be unpacked in all. */
  static async open(bytes: Buffer, maxBytes: number): Promise<XlsxPackage> {
    try {
      const zip = await fromBufferPromise(bytes);
      if (zip.entryCount > MAX_ENTRIES) throw new XlsxFault('too-large', `it has more than ${MAX_ENTRIES} parts`);
      const entries = new Map<string, Entry>();
      for await (const entry of zip.eachEntry()) entries.set(entry.fileName.toLowerCase(), entry);
      return new XlsxPackage(zip, entries, maxBytes);
    } catch (error) {
      throw asFault(error);
    }
  }

  async visit(path: string, visitor: XmlVisitor): Promise<void> {
    const steps = this.visitInSteps(path, visitor);
    while (!(await steps.next()).done);
  }

  /** Pauses after each piece, so that the caller can hand on what the visitor has gathered, or stop. */
  async *visitInSteps(path: string, visitor: XmlVisitor): AsyncGenerator<void> {
    const entry = this.entries.get(path.toLowerCase());
    if (!entry) throw new XlsxFault('damaged', `it has no part ${path}`);
    // The zip reader fails a part that unpacks to more than it declares.
    if (entry.uncompressedSize > this.bytesLeft) throw new XlsxFault('too-large', `${path} unpacks to too much`);
    const parser = parserFor(visitor);
    const decoder = new TextDecoder('utf-8', { fatal: true });
    try {
      for await (const chunk of await this.zip.openReadStreamPromise(entry)) {
        this.bytesLeft -= (chunk as Buffer).length;
        parser.write(decoder.decode(chunk as Buffer, { stream: true }));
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
    if (++depth > MAX_DEPTH) throw new XlsxFault('damaged', `its XML is more than ${MAX_DEPTH} levels deep`);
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

function asFault(error: unknown): XlsxFault {
  return error instanceof XlsxFault ? error : new XlsxFault('damaged', (error as Error).message.slice(0, 200));
}
