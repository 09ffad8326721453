import { deflateSync } from 'node:zlib';
import PDFDocument from 'pdfkit';
import { ByteBuffer } from './byte-buffer.js';
import type { Encryption } from './encryption.js';

/** A numbered object. Others can refer to it before `end` writes it. */
export interface PdfObject<Data = PdfDictionary> {
  readonly id: number;
  data: Data;
  end(stream?: Uint8Array): void;
}

/** In pdfkit's notation: a string is a name, text is made by `pdfText`, and an undefined entry is left out. */
export type PdfDictionary = Record<string, unknown>;

/** What pdfkit has and its type declarations lack. */
interface Undeclared {
  page: { dictionary: PdfObject; height: number };
  readonly _root: PdfObject<{ Pages: PdfObject<{ Count: number; Kids: PdfObject[] }>; Names: PdfObject }>;
  _id: Uint8Array;
  _security: { dictionary: PdfObject; getEncryptFn(): Encryption['encrypt']; end(): void };
}

export interface OutlineItem {
  addItem(title: string, place: { pageNumber: number; left: number; top: number }): OutlineItem;
}

/** Below this, the filter's own name and header cost more than it saves. */
const SHORTEST_COMPRESSED = 160;
/** pdfkit's own level takes three times as long on page content, for a tenth less. */
const FAST = 1;

/** Node.js allocates `chunkSize` for every call, and its default of 16 KB keeps the garbage collector busy. */
const compress = (bytes: Uint8Array) => deflateSync(bytes, { level: FAST, chunkSize: 128 + (bytes.length >> 1) });

/** Without a date, unless `info` has one. */
class Document extends PDFDocument {
  // Only declared, because pdfkit's constructor already writes.
  declare output: ByteBuffer;
  declare private _offset: number;

  constructor(info: PDFKit.DocumentInfo) {
    // No first page and no default font: pages and fonts come from the report.
    super({
      pdfVersion: '1.7',
      autoFirstPage: false,
      font: '',
      compress: false,
      info: { ...info, CreationDate: new Date(0) },
    });
    this.info = info;
  }

  /** XMP metadata would only repeat `info`. An archive, which needs it, writes its own. */
  override endMetadata(): void {}

  /** pdfkit would make a stream chunk of every line, which costs a short document a fifth of its time. */
  _write(data: string | Uint8Array): void {
    const output = (this.output ??= new ByteBuffer(4000));
    const start = output.length;
    if (typeof data === 'string') output.ascii(`${data}\n`);
    else output.append(data);
    this._offset += output.length - start;
  }

  /** Nobody reads the stream, and its end event would keep the document alive until the event loop's next turn. */
  override push(): boolean {
    return true;
  }
}

/** The document as pdfkit keeps it: objects, page tree, destinations, outline, cross-reference table and trailer. */
export class PdfFile {
  private readonly document: Omit<Document, 'page'> & Undeclared;

  constructor(info: PDFKit.DocumentInfo) {
    this.document = new Document(info) as unknown as PdfFile['document'];
  }

  get pendingBytes(): number {
    return this.document.output.length;
  }

  get outline(): OutlineItem {
    return this.document.outline as unknown as OutlineItem;
  }

  get catalog(): PdfDictionary {
    return this.document._root.data;
  }

  get names(): PdfDictionary {
    return this.document._root.data.Names.data;
  }

  /** Encrypts every string and stream that is written from now on. */
  encryptWith({ entries, encrypt }: Encryption): void {
    this.catalog.Extensions = { ADBE: { BaseVersion: '1.7', ExtensionLevel: 8 } };
    this.document._security = { dictionary: this.write(entries), getEncryptFn: () => encrypt, end() {} };
  }

  /** pdfkit derives the file's id from its metadata alone. */
  makeIdUnique(): void {
    this.document._id = crypto.getRandomValues(new Uint8Array(16));
  }

  reserve(data: PdfDictionary = {}): PdfObject {
    return this.document.ref(data) as unknown as PdfObject;
  }

  write(data: PdfDictionary): PdfObject {
    const object = this.reserve(data);
    object.end();
    return object;
  }

  /** Compresses the bytes, unless the object names the filter that they have been through. */
  writeStream(object: PdfObject, bytes: Uint8Array): PdfObject {
    const isCompressed = !object.data.Filter && bytes.length >= SHORTEST_COMPRESSED;
    if (isCompressed) object.data.Filter = 'FlateDecode';
    // To pdfkit, an object without bytes is no stream.
    object.end(isCompressed ? compress(bytes) : bytes.length > 0 ? bytes : Buffer.from(' '));
    // Whatever refers to the object keeps it alive, and needs only its number.
    object.data = {};
    return object;
  }

  /** Unlike `writeStream`, this keeps even an empty stream exactly. */
  writeCompressed(entries: PdfDictionary, bytes: Uint8Array): PdfObject {
    return this.writeStream(this.reserve({ ...entries, Filter: 'FlateDecode' }), deflateSync(bytes));
  }

  writeUncompressed(entries: PdfDictionary, bytes: Uint8Array): PdfObject {
    const object = this.reserve(entries);
    object.end(bytes);
    return object;
  }

  /** Not pdfkit's `addPage`, which ends a page when the next begins: late content may still add links to this one. */
  reservePage(entries: PdfDictionary): PdfObject {
    const tree = this.document._root.data.Pages;
    const page = this.reserve({ Type: 'Page', Parent: tree, ...entries });
    tree.data.Count = tree.data.Kids.push(page);
    return page;
  }

  /** `top` is measured down from the page's top. */
  addDestination(name: string, page: Undeclared['page'], left: number, top: number): void {
    this.document.page = page;
    this.document.addNamedDestination(name, 'XYZ', left, top, 0);
  }

  /** Every reserved object must have been ended. */
  end(): void {
    this.document.end();
  }

  /** The bytes written since the last call, in memory of their own so that they can be sent to another thread. */
  take(): Uint8Array {
    return new Uint8Array(this.document.output.drain());
  }
}
