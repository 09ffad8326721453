import { FillError } from '../../faults.js';
import { compare, JavaException, type JavaLocale, type Value } from '../../java/index.js';
import { limitExceeded, type Limits } from '../../limits.js';
import type { Task } from '../task.js';
import type { DatasetCursor } from './dataset-cursor.js';
import { SortedSource } from './sorted-source.js';

interface HeldRow {
  readonly fields: Value[];
  readonly keys: readonly Value[];
}

/** Java's collation looks past spaces and hyphens unless the texts are otherwise equal. */
const IGNORABLE = /[\s-]+/g;

/** Reads all of a cursor's rows, and gives them back in the order of the dataset's sort fields. */
export function* sortRows(cursor: DatasetCursor, limits: Limits): Task<SortedSource> {
  const { plan, current } = cursor;
  const held: HeldRow[] = [];
  while (yield* cursor.advance()) {
    if (held.length >= limits.heldRows) throw limitExceeded('too many rows to sort', 'heldRows', limits, plan.design);
    const keys = plan.sortKeys.map(
      ({ kind, index }) => (kind === 'field' ? current.fields : current.variables)[index]!,
    );
    held.push({ fields: [...current.fields], keys });
  }
  cursor.close();

  const orders = plan.sortKeys.map((_, position) => orderOf(held, position, current.environment.locale));
  try {
    held.sort((first, second) => {
      for (let position = 0; position < orders.length; position++) {
        const order = orders[position]!(first.keys[position]!, second.keys[position]!);
        if (order !== 0) return order * plan.sortKeys[position]!.direction;
      }
      return 0;
    });
  } catch (error) {
    if (!(error instanceof JavaException)) throw error;
    throw new FillError(`cannot sort the rows: ${error.message}`, plan.design.sortFields[0], { cause: error });
  }
  return new SortedSource(
    plan.design.fields,
    held.map(({ fields }) => fields),
  );
}

/** Nulls come first. Texts are ranked once, since collating them costs far more than comparing two numbers. */
function orderOf(rows: readonly HeldRow[], position: number, locale: JavaLocale): (a: Value, b: Value) => number {
  const texts = new Set(rows.map(({ keys }) => keys[position]).filter((key) => typeof key === 'string'));
  const ranks = rankTexts(texts, locale);
  return (first, second) => {
    if (first === null || second === null) return Number(second === null) - Number(first === null);
    if (typeof first === 'string' && typeof second === 'string') return ranks.get(first)! - ranks.get(second)!;
    return compare(first, second);
  };
}

function rankTexts(texts: ReadonlySet<string>, locale: JavaLocale): Map<string, number> {
  if (texts.size === 0) return new Map();
  const collate = new Intl.Collator(/^[a-z]{2,3}$/.test(locale.language) ? locale.language : 'en').compare;
  const ordered = [...texts]
    .map((text) => ({ text, letters: text.replace(IGNORABLE, '') }))
    .sort((a, b) => collate(a.letters, b.letters) || collate(b.text, a.text));
  return new Map(ordered.map(({ text }, rank) => [text, rank]));
}
