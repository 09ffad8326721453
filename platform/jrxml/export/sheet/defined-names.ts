import type { DefinedName } from './workbook.js';

const NAME = /^[\p{L}_][\p{L}\d_.]{0,254}$/u;
const CELL_REFERENCE = /^(?:[a-z]{1,3}\d+|r\d*(?:c\d*)?|c\d*)$/i;

/** Each is declared as `formula`, or as `formula|sheet` if only that sheet is to know it. */
export function definedNames(
  declared: ReadonlyMap<string, string>,
  sheetNames: readonly string[],
  warn: (message: string) => void,
): DefinedName[] {
  return [...declared].flatMap(([name, declaration]) => {
    const [, formula = '', scope = 'workbook'] = /^=?(.*?)(?:\|([^|"]*))?$/s.exec(declaration.trim())!;
    const sheet = sheetNames.indexOf(scope.trim());
    if (!NAME.test(name) || CELL_REFERENCE.test(name)) warn(`'${name}' cannot be a defined name, and is left out`);
    else if (sheet < 0 && scope.trim().toLowerCase() !== 'workbook')
      warn(`the defined name '${name}' is left out, because there is no sheet '${scope}'`);
    else if (formula !== '') return { name, formula, sheet: sheet < 0 ? undefined : sheet };
    return [];
  });
}
