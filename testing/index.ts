/** Tests a plug-in in a real server, under any test runner. */
export { Client, type Reply } from './client.js';
export type { Command, CommandResult, Variables } from './command.js';
export { Host, type HostOptions, type LogLine, type PackageContent } from './host.js';
export { readPdf, type PdfPage } from './pdf-text.js';
export type { Row } from './run-sql.js';
export { startHost, type StartOptions } from './start-host.js';
