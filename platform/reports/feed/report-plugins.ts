import { Injectable } from '@nestjs/common';
import type { Registration } from '../../../api/v1/index.js';
import type { SeamPlugin } from '../../plugins/seams/seam.js';
import type { SqlScope } from '../../reporting/queries/sql-scope.js';

export interface ReportFunction {
  /** What a caller needs to use it in a template that is not the plug-in's own. */
  readonly permission?: string;
  readonly call: (values: unknown[]) => Promise<unknown>;
}

/** One version of a plug-in, as reports see it. */
export interface ReportPlugin extends Pick<SeamPlugin, 'isVisible' | 'enter' | 'connections'> {
  readonly id: string;
  readonly tables: SqlScope;
  readonly functions: ReadonlyMap<string, ReportFunction>;
}

@Injectable()
export class ReportPlugins {
  private readonly plugins = new Set<ReportPlugin>();

  add(plugin: ReportPlugin): Registration {
    this.plugins.add(plugin);
    return { close: () => void this.plugins.delete(plugin) };
  }

  /** Each in the version that the caller sees. */
  get running(): ReportPlugin[] {
    return [...this.plugins].filter((plugin) => plugin.isVisible());
  }
}

/** `plugins.BakeShop.words`. In a package of its own, no function can stand in for one that a template relies on. */
export function qualifiedName({ id }: ReportPlugin, name: string): string {
  return `plugins.${id.replace(/(?:^|[-_])(\w)/g, (_start, letter: string) => letter.toUpperCase())}.${name}`;
}
