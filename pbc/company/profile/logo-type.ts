import { message } from '../../../api/v1/index.js';
import { invalidFields } from '../../../platform/http/index.js';

const FORMATS = [
  { contentType: 'image/png', start: Buffer.from('89504e470d0a1a0a', 'hex'), end: Buffer.from('IEND') },
  { contentType: 'image/jpeg', start: Buffer.from('ffd8ff', 'hex'), end: Buffer.from('ffd9', 'hex') },
];

/** By its bytes, whatever the upload claims. A file that is cut short would spoil every document. */
export function logoTypeOf(bytes: Buffer): string {
  const format = FORMATS.find(({ start, end }) => bytes.subarray(0, start.length).equals(start) && bytes.includes(end));
  if (!format) throw invalidFields([{ field: 'file', message: message('company.logo.not-an-image') }]);
  return format.contentType;
}
