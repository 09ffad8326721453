import { Module } from '@nestjs/common';
import { DocumentSources } from './document-sources.js';
import { Letterhead } from './letterhead.js';

/** Imported by each business module that has documents. */
@Module({ providers: [DocumentSources, Letterhead], exports: [DocumentSources] })
export class DocumentsModule {}
