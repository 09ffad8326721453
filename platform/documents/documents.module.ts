import { Module } from '@nestjs/common';
import { DocumentSources } from './document-sources.js';

/** Imported by each business module that has documents. */
@Module({ providers: [DocumentSources], exports: [DocumentSources] })
export class DocumentsModule {}
