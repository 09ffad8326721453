import { ExportProperties } from '../export-properties.js';
import type { PlacedElement } from '../grid/grid.js';
import type { Arrangement, Fields } from './arrange-by-place.js';

const propertiesOf = ({ element }: PlacedElement) => new ExportProperties(element.source.properties);
const nameOf = (text: PlacedElement) => propertiesOf(text).text('csv.column.name');

/** Nothing unless the report lists its columns, or texts of the sample name theirs. */
export function arrangeByName(
  sample: readonly PlacedElement[],
  properties: ExportProperties,
  warn: (message: string) => void,
): Arrangement | undefined {
  const listed = properties
    .startingWith('csv.column.names')
    .flatMap(([, list]) => list.split(',').map((name) => name.trim()));
  const found = sample.flatMap((text) => nameOf(text) ?? []);
  const names = [...new Set(listed.length > 0 ? listed.filter(Boolean) : found)];
  if (names.length === 0) return undefined;
  const onUnknown = (name: string) => {
    if (listed.length === 0)
      warn(`the column '${name}' starts too late to be in the CSV file; list it in csv.column.names`);
  };
  return new NamedColumns(names, properties.flag('csv.write.header') ? names : undefined, onUnknown);
}

/** Only texts with a column name are written. A record ends where the report comes back to an earlier column. */
class NamedColumns implements Arrangement {
  private record = new Map<string, PlacedElement>();
  private readonly repeated = new Map<string, PlacedElement>();
  /** The order in which the report first printed them. */
  private readonly ranks = new Map<string, number>();
  private last = { rank: -1, top: -1 };

  constructor(
    private readonly names: readonly string[],
    readonly header: readonly string[] | undefined,
    private readonly onUnknown: (name: string) => void,
  ) {}

  add(texts: readonly PlacedElement[]): Fields[] {
    const records: Fields[] = [];
    for (const text of texts) {
      const name = nameOf(text);
      if (name === undefined) continue;
      if (!this.names.includes(name)) {
        this.onUnknown(name);
        continue;
      }
      const rank = this.ranks.get(name) ?? this.ranks.size;
      this.ranks.set(name, rank);
      if (this.record.has(name) || (rank < this.last.rank && text.top !== this.last.top)) records.push(...this.end());
      this.record.set(name, text);
      if (propertiesOf(text).flag('csv.repeat.value')) this.repeated.set(name, text);
      this.last = { rank, top: text.top };
    }
    return records;
  }

  end(): Fields[] {
    const { record } = this;
    this.record = new Map();
    return record.size === 0 ? [] : [this.names.map((name) => record.get(name) ?? this.repeated.get(name))];
  }
}
