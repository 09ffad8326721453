import { Body, Controller } from '@nestjs/common';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { ValidationError } from '../../api/v1/index.js';
import {
  Action,
  bytes,
  Describe,
  FormBody,
  Optional,
  OwnTransaction,
  Requires,
  text,
  type Answer,
  type Form,
} from '../http/index.js';
import { documentAnswer } from './document-answer.js';
import { RenderFailure } from './render-failure.js';
import type { RenderRequest } from './render-job.js';
import { ReportRenderer } from './report-renderer.js';

const MAX_FORM_BYTES = 64 * 1024 * 1024;
const PING_TEMPLATE = readFileSync(new URL('./templates/ping.jrxml', import.meta.url));

class PingRequest {
  @Optional(text({ min: 0 }), 'Whom to greet: "world" if left out.') name?: string;
}

@Controller('reports')
export class ReportsController {
  constructor(private readonly renderer: ReportRenderer) {}

  @Action('ping')
  @Requires('reports.report.render')
  @OwnTransaction()
  @Describe('Render a one-page greeting, to show that the engine works', bytes('application/pdf'))
  ping(@Body() { name }: PingRequest): Promise<Answer> {
    return this.answer({ template: PING_TEMPLATE, name: 'ping.jrxml', input: { parameters: { name } } });
  }

  @Action('render')
  @Requires('reports.report.render')
  @OwnTransaction()
  @FormBody(MAX_FORM_BYTES, {
    template: 'JRXML, or a zip of it with its subreports, images, styles, bundles and fonts. Required.',
    filename: "The template's name, which also names the document. In a zip it picks the main template.",
    input: 'A render input, as JSON.',
    data: "A file that feeds the template's query, or else is the rows.",
    format: 'pdf if left out.',
  })
  @Describe('Render an uploaded template', bytes())
  render(@Body() form: Form): Promise<Answer> {
    const template = form.get('template');
    if (!template) throw new ValidationError("The part 'template' is required: send the JRXML file in it.");
    const textOf = (part: string) => form.get(part)?.bytes.toString().trim() || undefined;
    const [input, data, format] = [form.get('input'), form.get('data'), textOf('format')];
    return this.answer({
      template: template.bytes,
      name: (textOf('filename') ?? template.filename)?.slice(-255),
      access: { kind: 'views' },
      foreignQueries: 'skip',
      inputJson: input?.bytes.length ? input.bytes : undefined,
      input: {
        ...(format && { format }),
        ...(data && { dataFile: { name: data.filename ?? 'data', bytes: data.bytes } }),
      },
    });
  }

  private async answer(request: RenderRequest): Promise<Answer> {
    const document = await this.renderer.open(request).catch((error) => {
      throw error instanceof RenderFailure ? new ValidationError(error.message) : error;
    });
    return documentAnswer(document, path.win32.parse(request.name ?? '').name || 'report');
  }
}
