export * from '../testing/open-pdf.js';
export * from '../testing/pdf-text.js';
