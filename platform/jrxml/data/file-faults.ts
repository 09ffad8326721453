import { InputError, type Faults } from '../faults.js';
import { limitExceeded, type Limits } from '../limits.js';
import { TableFault } from './table/table-fault.js';

const NAME_ENCODING = "the parameter 'net.sf.jasperreports.csv.encoding'";
const OR_NAME_IT = `or give its locale or, for CSV, its encoding in ${NAME_ENCODING}`;

/** Words what is wrong with a whole data file. Any other error comes back as it was. */
export function fileFault(error: unknown, file: string, limits: Limits): unknown {
  if (!(error instanceof TableFault)) return error;
  const { problem } = error;
  const place = { file, line: 'line' in problem ? problem.line : undefined };
  const refusal = (reason: string) => new InputError(reason, place);
  switch (problem.kind) {
    case 'other-format':
      return refusal(`the file is ${problem.format}, which is not read; save it as XLSX or CSV, with no password`);
    case 'unknown-encoding':
      return refusal(`the encoding '${problem.encoding}' is unknown; save the file as UTF-8`);
    case 'which-encoding':
      return refusal(
        `the text is not valid UTF-8, and could be ${problem.readings.join(', ')}; save the file as UTF-8, ${OR_NAME_IT}`,
      );
    case 'not-text':
      return refusal(`the line is not text in ${problem.encoding}; save the file as UTF-8`);
    case 'open-quote':
      return refusal(
        'malformed CSV: a double quote here or below is never closed; write a quote within a value as two',
      );
    case 'which-sheet':
      return refusal(
        `it is unclear which sheet holds the rows; give one of ${problem.sheets.join(', ')} in the parameter 'net.sf.jasperreports.xls.sheet.selection'`,
      );
    case 'damaged':
      return refusal(`this is not a readable workbook (${problem.cause}); save it again as XLSX or CSV`);
    case 'long-row':
      return limitExceeded('a row is too long', 'rowBytes', limits, place);
    case 'too-many-lines':
    case 'unpacks-too-large':
      return limitExceeded('the table is too large', 'dataBytes', limits, place);
  }
}

export function warnOfEncoding(assumed: string | undefined, file: string, faults: Faults): void {
  if (assumed)
    faults.warn('data', `the file is not UTF-8 and is read as ${assumed}; if letters look wrong, save it as UTF-8`, {
      file,
    });
}
