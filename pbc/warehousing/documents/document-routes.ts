import { Body, Inject } from '@nestjs/common';
import { Action, Describe, Id, Requires } from '../../../platform/http/index.js';
import { readRoutes, VersionCheck } from '../../../platform/records/index.js';
import type { DocumentKind, StockDocument } from './document-shapes.js';
import { StockDocuments } from './stock-documents.js';

/** A controller's base class: the read routes, and `POST {id}/cancel`, which needs `<permissions>.cancel`. */
export function documentRoutes<Document extends StockDocument>(kind: DocumentKind<Document>, permissions: string) {
  class DocumentRoutes extends readRoutes(kind, permissions) {
    @Inject(StockDocuments) readonly documents!: StockDocuments;

    @Action(':id/cancel')
    @Requires(`${permissions}.cancel`)
    @Describe('Cancel it, and reverse what it has moved', kind.shape)
    cancel(@Id() id: string, @Body() check: VersionCheck) {
      return this.documents.cancel(kind, id, check);
    }
  }
  // OpenAPI's operation ids start with the name of the class that declares the route.
  return Object.defineProperty(DocumentRoutes, 'name', { value: `${kind.referenceType}s` });
}
