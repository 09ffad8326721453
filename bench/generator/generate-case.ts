import { randomRows } from './data.js';
import { Dice } from './dice.js';
import { LOGO } from './elements.js';
import type { Draft } from './looks.js';
import { mainReport } from './report.js';
import { toVersion7 } from './version-7.js';
import { write, type Xml } from './xml.js';

export type Files = Map<string, Buffer>;

export interface Case {
  /** `report.jrxml`, `input.json` and the resources. */
  readonly files: Files;
  /** The same in the syntax of version 7, which JasperReports 6 cannot read. A DTD template has none. */
  readonly twin: Files | undefined;
}

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';
const DOCTYPE =
  '<!DOCTYPE jasperReport PUBLIC "-//JasperReports//DTD Report Design//EN" "http://jasperreports.sourceforge.net/dtds/jasperreport.dtd">\n';
/** 60 by 24 pixels of plain blue. */
const LOGO_BYTES = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAADwAAAAYCAIAAAApowkFAAAAMElEQVR42u3OQQkAAAgEsOtkJ8OZ0gi+hcECLNXzTqSlpaWlpaWlpaWlpaWlpaVvCwdgGUrX5G40AAAAAElFTkSuQmCC',
  'base64',
);

export function generateCase(seed: number): Case {
  const dice = new Dice(seed);
  const draft: Draft = {
    dice,
    isLegacy: dice.chance(15),
    subreports: new Map(),
    parameters: {},
    datasets: {},
    subDatasets: [],
  };
  const templates = new Map([['report.jrxml', mainReport(draft)], ...draft.subreports]);
  const input = {
    rows: randomRows(dice, dice.pick(1, 3, 8, 15, 30)),
    parameters: draft.parameters,
    datasets: draft.datasets,
    locale: dice.pick('en-US', 'en-US', 'de-DE', 'fr-FR', 'pt-BR', 'es-ES'),
    timeZone: dice.pick('UTC', 'Europe/Berlin', 'America/Sao_Paulo'),
  };
  const filesOf = (convert: (template: Xml) => Xml): Files => {
    const head = draft.isLegacy ? DECLARATION + DOCTYPE : DECLARATION;
    const written = [...templates].map(
      ([name, template]) => [name, Buffer.from(head + write(convert(template)))] as const,
    );
    return new Map([...written, ['input.json', Buffer.from(JSON.stringify(input))], [LOGO, LOGO_BYTES]]);
  };
  return { files: filesOf((template) => template), twin: draft.isLegacy ? undefined : filesOf(toVersion7) };
}
