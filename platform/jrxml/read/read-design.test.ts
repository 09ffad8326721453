import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ReportError } from '../faults.js';
import { AT, inTitle, meaningOf, read, readElement, report } from './fixtures/designs.js';

const fixture = (name) => readFileSync(new URL(`./fixtures/${name}.jrxml`, import.meta.url), 'utf8');

describe('the syntaxes', () => {
  it('reads version 7 to the same design as its XSD twin, with no warning', () => {
    const [classic, modern] = [read(fixture('classic')), read(fixture('version-7'))];
    expect(meaningOf(modern.design)).toEqual(meaningOf(classic.design));
    expect([...classic.warnings, ...modern.warnings]).toEqual([]);
    expect(modern.design.title.children[1]).toMatchObject({ tag: 'textField', line: 30, textAdjust: 'StretchHeight' });
    expect(modern.design.detail.bands[0].children[0].columns[0].columns[0].groupHeaders.get('byItem').rowSpan).toBe(2);
  });

  it('translates the deprecated attributes of the DTD', () => {
    const { design } =
      read(`<!DOCTYPE jasperReport PUBLIC "-//JasperReports//DTD Report Design//EN" "http://example.invalid/r.dtd">
      ${report(`<reportFont name="loud" isBold="true"/><title><band height="50" isSplitAllowed="false">
        <staticText><reportElement ${AT}/><box border="Thin" topBorder="Dotted" topBorderColor="red"/>
          <textElement isStyledText="true" lineSpacing="Double"><font reportFont="loud"/></textElement></staticText>
        <line><reportElement ${AT}/><graphicElement pen="4Point" stretchType="RelativeToBandHeight"/></line></band></title>`)}`);
    const [text, line] = design.title.children;
    expect(design.title.splitType).toBe('Prevent');
    expect(design.styles[0]).toMatchObject({ name: 'loud', attributes: { bold: true } });
    expect(text.styleName).toBe('loud');
    expect(text.ownStyle).toMatchObject({ markup: 'styled', lineSpacing: 'Double', leftLineWidth: 0.5 });
    expect(text.ownStyle).toMatchObject({ topLineWidth: 1, topLineStyle: 'Dashed', topLineColor: '#ff0000' });
    expect(line).toMatchObject({ stretchType: 'RelativeToBandHeight', ownStyle: { lineWidth: 4 } });
  });

  it("takes a band's default split type from the report's property", () => {
    const property = '<property name="net.sf.jasperreports.band.split.type" value="Prevent"/>';
    expect(read(report(property + inTitle(''))).design.title.splitType).toBe('Prevent');
  });

  it.each([
    ['#0A0B0C', '#0a0b0c'],
    ['#FFF', '#000fff'],
    ['rgba(255, 0, 0, 0.5)', '#ff000080'],
    ['lightGray', '#c0c0c0'],
    ['255', '#0000ff'],
  ])('reads the colour %s as %s', (written, color) =>
    expect(readElement(`<element kind="line" ${AT} forecolor="${written}"/>`).ownStyle.forecolor).toBe(color),
  );
});

describe('what designers leave behind', () => {
  it('takes a blank expression for none, and ignores a group that no longer applies', () => {
    const field = readElement(
      `<textField evaluationGroup="gone"><reportElement ${AT}/><textFieldExpression> </textFieldExpression></textField>`,
    );
    expect(field).toMatchObject({ expression: undefined, evaluationGroup: undefined });
  });

  it('takes a blank condition as never holding, and says so', () => {
    const { design, warnings } = read(report(inTitle('<printWhenExpression><![CDATA[]]></printWhenExpression>')));
    expect(design.title.printWhen.text).toBe('false');
    expect(warnings).toEqual(['r.jrxml, line 1, <printWhenExpression>: this condition is empty, so it never holds']);
  });
});

describe('faults', () => {
  it('warns, with the line, of everything that it does not know or support', () => {
    const { warnings } = read(
      report(
        inTitle(`
      <staticText shadow="2"><reportElement ${AT}/></staticText>
      <hologram/>
      <componentElement><reportElement ${AT}/><c:map xmlns:c="urn:c" mapType="terrain"/></componentElement>`),
        'scriptletClass="com.acme.Hooks"',
      ),
    );
    expect(warnings).toEqual([
      'r.jrxml, line 1, <jasperReport>: the Java class com.acme.Hooks cannot be loaded: the scriptlet is not run',
      "r.jrxml, line 4, <componentElement>: the component 'map' is not supported, and its place stays empty",
      "r.jrxml, line 2, <staticText>: the attribute 'shadow' is unknown and ignored",
      'r.jrxml, line 3, <hologram>: this element is unknown inside <band> and ignored',
    ]);
  });

  it.each([
    [report('\n<title height="tall"/>'), 'line 2, <title>: height="tall" is not a whole number'],
    [report('<title splitType="Never"/>'), 'splitType="Never" is not one of Stretch, Prevent, Immediate'],
    [report('<field name="a"/>\n<field name="a"/>'), "line 2, <field>: the field 'a' is declared twice"],
    [report('<variable name="v" resetType="Group" resetGroup="g"/>'), "there is no group 'g'"],
    [report('<field/>'), "the attribute 'name' is missing"],
    [report('', 'columnCount="0"'), 'columnCount must be at least 1'],
    ['<html/>', 'this is not a JRXML template'],
    [Uint8Array.of(0xac, 0xed, 0, 5), 'compiled .jasper file, which holds Java bytecode; give the .jrxml'],
  ])('refuses %s', (source, message) => expect(() => read(source)).toThrow(message));

  it('answers any damage to a template with a design or a fault of its own', () => {
    const pieces = [
      '',
      '<',
      '>',
      '"',
      '&',
      '&#x110000;',
      '<![CDATA[',
      '<!--',
      '<?',
      '<!DOCTYPE',
      '</band>',
      '<__proto__/>',
      ' constructor="x"',
      '-',
      '1e99',
      '\0',
    ];
    const edit = fc.record({ at: fc.nat(5000), cut: fc.nat(30), piece: fc.constantFrom(...pieces) });
    const damaged = fc.tuple(
      fc.constantFrom(fixture('classic'), fixture('version-7')),
      fc.array(edit, { minLength: 1, maxLength: 3 }),
    );
    const outcome = ([text, edits]) => {
      try {
        return read(edits.reduce((all, { at, cut, piece }) => all.slice(0, at) + piece + all.slice(at + cut), text))
          .design.file;
      } catch (error) {
        return error instanceof ReportError ? error.place.file : error;
      }
    };
    fc.assert(
      fc.property(damaged, (input) => void expect(outcome(input)).toBe('r.jrxml')),
      { seed: 3, numRuns: 600 },
    );
  });
});
