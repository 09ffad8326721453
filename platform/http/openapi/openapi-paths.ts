import { Injectable } from '@nestjs/common';
import type { Registration } from '../../../api/v1/index.js';

/** An operation that no controller declares, such as a plug-in's endpoint. */
export interface ContributedOperation {
  readonly method: string;
  /** Below `/api/v1`, with parameters in braces: `/plugins/shop/orders/{id}`. */
  readonly path: string;
  /** The heading that it is listed under. */
  readonly tag: string;
  readonly permission: string;
  readonly summary?: string;
  /** Parts of an OpenAPI operation, such as `requestBody`, that replace the general ones. */
  readonly details?: object;
}

/** Adds operations to the OpenAPI document while the server runs. */
@Injectable()
export class OpenApiPaths {
  private readonly sources = new Set<() => Iterable<ContributedOperation>>();

  /** @param source Asked each time that the document is requested. */
  contribute(source: () => Iterable<ContributedOperation>): Registration {
    this.sources.add(source);
    return { close: () => void this.sources.delete(source) };
  }

  operations(): ContributedOperation[] {
    return [...this.sources].flatMap((source) => [...source()]);
  }
}
