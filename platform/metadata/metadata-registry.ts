import { ConflictError, type Registration } from '../../api/v1/index.js';
import { readMetadataFile, type Declaration, type MetadataFile } from './read-metadata-file.js';
import { PERMISSIONS, type PermissionEntry, type Section } from './sections.js';

/** An entry with who declared it: `core:<module>` or `plugin:<id>`. */
export type Owned<Entry> = Entry & { readonly owner: string };

interface Contribution {
  readonly owner: string;
  /** By section and identity. */
  readonly declarations: ReadonlyMap<string, Declaration>;
}

const labelOf = (section: Section, identity: string) => `${section.noun} '${identity}'`;

/** What the running modules and plug-ins declare about themselves. */
export class MetadataRegistry {
  private readonly contributions = new Set<Contribution>();

  /**
   * Adds all of an owner's files, or nothing. While an owner has two registrations, as during an upgrade, the newer
   * one hides the older.
   * @param implied Permissions that the owner has whether or not its files declare them.
   * @throws ValidationError or ConflictError, naming the file and line.
   */
  register(owner: string, files: readonly MetadataFile[], implied: readonly PermissionEntry[] = []): Registration {
    const declarations = new Map<string, Declaration>();
    for (const declaration of files.flatMap(readMetadataFile)) {
      const label = labelOf(declaration.section, declaration.section.identify(declaration.entry));
      const earlier = declarations.get(label);
      if (earlier)
        throw new ConflictError(
          `${declaration.place}: ${owner} declares the ${label} twice, first at ${earlier.place}`,
        );
      declarations.set(label, declaration);
    }
    for (const entry of implied) {
      const label = labelOf(PERMISSIONS, entry.key);
      if (!declarations.has(label)) declarations.set(label, { section: PERMISSIONS, entry, place: owner });
    }
    const contribution = { owner, declarations };
    this.refuseClashes(contribution);
    this.contributions.add(contribution);
    return { close: () => void this.contributions.delete(contribution) };
  }

  list<Entry extends object>(section: Section<Entry>): Owned<Entry>[] {
    return this.visible().flatMap(({ owner, declarations }) =>
      [...declarations.values()]
        .filter((declaration) => declaration.section === section)
        .map(({ entry }) => ({ ...(entry as Entry), owner })),
    );
  }

  find<Entry extends object>(section: Section<Entry>, identity: string): Owned<Entry> | undefined {
    const label = labelOf(section, identity);
    for (const { owner, declarations } of this.visible()) {
      const declaration = declarations.get(label);
      if (declaration) return { ...(declaration.entry as Entry), owner };
    }
    return undefined;
  }

  private visible(): Contribution[] {
    return [...new Map([...this.contributions].map((contribution) => [contribution.owner, contribution])).values()];
  }

  private refuseClashes({ owner, declarations }: Contribution): void {
    const others = [...this.contributions].filter((other) => other.owner !== owner);
    for (const [label, { place }] of declarations) {
      const holder = others.find((other) => other.declarations.has(label));
      if (holder)
        throw new ConflictError(`${place}: ${owner} declares the ${label}, which ${holder.owner} already declares`);
    }
  }
}
