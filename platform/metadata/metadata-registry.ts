import { ConflictError, type Registration } from '../../api/v1/index.js';
import { readMetadataFile, type Declaration, type MetadataFile } from './read-metadata-file.js';
import type { Section } from './sections.js';

/** The owner of what users define over HTTP. */
export const USER = 'user';

/** An entry with who declared it: `core:<module>`, `plugin:<id>` or `user`. */
export type Owned<Entry> = Entry & { readonly owner: string };

/** An entry as the database holds it for users. */
export interface UserEntry {
  readonly section: string;
  readonly identity: string;
  readonly entry: object;
}

/** One of the places that an owner's declarations come from, such as its YAML files or its forms. */
export interface Source {
  readonly owner: string;
  readonly name: string;
  /** Of a plug-in's versions, each transaction sees one at most. */
  readonly isVisible?: () => boolean;
}

interface Contribution extends Source {
  /** By `keyOf`. */
  readonly declarations: ReadonlyMap<string, Declaration>;
}

type Index = Map<string, Map<string, Owned<object>>>;

const keyOf = (sectionName: string, identity: string) => `${sectionName} ${identity}`;
const labelOf = ({ section, entry }: Declaration) => `${section.noun} '${section.identify(entry)}'`;

/** What the running modules and plug-ins declare about themselves, and what users have defined. */
export class MetadataRegistry {
  private readonly contributions = new Set<Contribution>();
  private userEntries: readonly UserEntry[] = [];
  /** Entries by section and identity, worked out once after each change for each set of visible contributions. */
  private readonly indexes = new Map<string, Index>();

  /**
   * Adds all of an owner's YAML files, or nothing.
   * @throws ValidationError or ConflictError, naming the file and line.
   */
  register(owner: string, files: readonly MetadataFile[], isVisible?: Source['isVisible']): Registration {
    return this.declare({ owner, name: 'files', isVisible }, files.flatMap(readMetadataFile));
  }

  /** Adds all or nothing. While a source is there twice, as during an upgrade, the newer hides the older. */
  declare(source: Source, declared: readonly Declaration[]): Registration {
    const declarations = new Map<string, Declaration>();
    for (const declaration of declared) {
      const key = keyOf(declaration.section.name, declaration.section.identify(declaration.entry));
      const claim = `${declaration.place}: ${source.owner} declares the ${labelOf(declaration)}`;
      const earlier = declarations.get(key);
      if (earlier) throw new ConflictError(`${claim} twice, first at ${earlier.place}`);
      const rival = this.rivalOf(source.owner, key);
      if (rival) throw new ConflictError(`${claim}, which ${rival} already declares`);
      declarations.set(key, declaration);
    }
    const contribution = { ...source, declarations };
    this.contributions.add(contribution);
    this.indexes.clear();
    return {
      close: () => {
        this.contributions.delete(contribution);
        this.indexes.clear();
      },
    };
  }

  replaceUserEntries(entries: readonly UserEntry[]): void {
    this.userEntries = entries;
    this.indexes.clear();
  }

  list<Entry extends object>(section: Section<Entry>): Owned<Entry>[] {
    return [...(this.entriesOf(section)?.values() ?? [])];
  }

  find<Entry extends object>(section: Section<Entry>, identity: string): Owned<Entry> | undefined {
    return this.entriesOf(section)?.get(identity);
  }

  private entriesOf<Entry extends object>(section: Section<Entry>) {
    let view = '';
    for (const { isVisible } of this.contributions) if (isVisible) view += Number(isVisible());
    const index = this.indexes.get(view) ?? this.buildIndex();
    this.indexes.set(view, index);
    return index.get(section.name) as Map<string, Owned<Entry>> | undefined;
  }

  // Users' entries come last and yield, so that a core that comes to declare the same name can still start.
  private buildIndex(): Index {
    const index: Index = new Map();
    const add = (owner: string, { section, identity, entry }: UserEntry) => {
      const entries = index.get(section) ?? new Map<string, Owned<object>>();
      if (!entries.has(identity)) index.set(section, entries.set(identity, { ...entry, owner }));
    };
    const visible = [...this.contributions].filter(({ isVisible }) => isVisible?.() ?? true);
    const newest = new Map(visible.map((each) => [`${each.owner} ${each.name}`, each]));
    for (const { owner, declarations } of newest.values()) {
      for (const { section, entry } of declarations.values()) {
        add(owner, { section: section.name, identity: section.identify(entry), entry });
      }
    }
    for (const userEntry of this.userEntries) add(USER, userEntry);
    return index;
  }

  private rivalOf(owner: string, key: string): string | undefined {
    const holders = [...this.contributions].filter(({ declarations }) => declarations.has(key));
    if (holders.length > 0) return holders.find((holder) => holder.owner !== owner)?.owner;
    return this.userEntries.some(({ section, identity }) => keyOf(section, identity) === key) ? USER : undefined;
  }
}
