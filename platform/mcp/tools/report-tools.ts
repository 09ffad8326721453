import { z } from 'zod';
import { FORMAT_NAMES } from '../../jrxml/index.js';
import { pageResult, readResult } from './results.js';
import { defineRouteTool, jsonObject, paging, type Tool } from './tool.js';

const LISTED_FIELDS = ['path', 'title', 'description', 'entity'];

const report = {
  path: z.string().describe('From list_reports.'),
  recordId: z.string().optional().describe("For a report with an entity: the id of one of that entity's records."),
  parameters: jsonObject.optional().describe('By name, as describe_report gives them.'),
};

export const REPORT_TOOLS: readonly Tool[] = [
  defineRouteTool({
    name: 'list_reports',
    description: 'List the reports and printable documents that you may run, such as statements and invoices.',
    effect: 'reads',
    input: {
      search: z.string().max(200).optional().describe('Words that must all occur in the path, title or description.'),
      entity: z.string().max(200).optional().describe("Only the documents of this entity's records."),
      ...paging,
      limit: paging.limit.unwrap().default(100),
    },
    route: ['GET', '/reports/library'],
    request: (query) => ({ query }),
    result: (answer, { offset }) => pageResult(answer, { offset, fields: LISTED_FIELDS }),
  }),
  defineRouteTool({
    name: 'describe_report',
    description: "Get the JSON Schema of a report's parameters, with the choices that suit those given so far.",
    effect: 'reads',
    input: report,
    route: ['POST', '/reports/form'],
    request: (body) => ({ body }),
    result: readResult,
  }),
  defineRouteTool({
    name: 'run_report',
    description: 'Run a report. A text format comes back as text, and any other as an embedded file.',
    effect: 'reads',
    input: {
      ...report,
      format: z.enum(FORMAT_NAMES).default('csv').describe('csv to read it yourself; pdf or xlsx for a person.'),
    },
    route: ['POST', '/reports/run'],
    request: (body) => ({ body }),
    result: readResult,
  }),
];
