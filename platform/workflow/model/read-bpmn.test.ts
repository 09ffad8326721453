import 'reflect-metadata';
import { describe, expect, it } from 'vitest';
import { Evaluator } from '../expressions/evaluator.js';
import { bpmn, extensions, line, path, timer, when } from '../fixtures/bpmn.js';
import { readBpmn } from './read-bpmn.js';

const read = (content) => readBpmn({ name: 'a.bpmn', bytes: Buffer.from(content) }, new Evaluator());
const nodeOf = async (element) => (await read(bpmn('p', line(element)))).graphs[0].nodes[1];

describe('reading BPMN', () => {
  const file = bpmn('p', line('<userTask id="check" name="Prüfen"/>'));

  it.each([
    ['a byte-order mark and CRLF', `\ufeff${file.replaceAll('\n', '\r\n')}`],
    ['UTF-16', Buffer.from(`\ufeff${file}`, 'utf16le')],
    ['a declared code page', Buffer.from(file.replace('UTF-8', 'ISO-8859-1'), 'latin1')],
  ])('reads %s as it reads a clean file', async (_, content) => {
    expect((await read(content)).graphs).toEqual((await read(file)).graphs);
  });

  it.each([
    ['<serviceTask id="a.b"/>', ['a.b']],
    ['<serviceTask id="t" flowable:class="com.acme.Ship"/>', ['com.acme.Ship', 't']],
    ['<serviceTask id="t" camunda:delegateExpression="#{ship}"/>', ['ship', 't']],
    ['<serviceTask id="t" camunda:type="external" camunda:topic="ship"/>', ['ship', 't']],
    ['<serviceTask id="t" flowable:expression="${orders.ship(execution)}"/>', ['orders.ship', 'orders', 't']],
    [`<sendTask id="t">${extensions('<zeebe:taskDefinition type="ship"/>')}</sendTask>`, ['ship', 't']],
  ])('finds the handler of %s', async (element, keys) => expect((await nodeOf(element)).handlerKeys).toEqual(keys));

  it("reads the standard's potential owners", async () => {
    const node = await nodeOf(`<userTask id="t"><potentialOwner><resourceAssignmentExpression>
      <formalExpression>user(anna), group(sales), buyers</formalExpression>
      </resourceAssignmentExpression></potentialOwner></userTask>`);
    expect([node.candidateUsers.source, node.candidateRoles.source]).toEqual(['anna', 'sales,buyers']);
  });

  it.each([
    [line('<task id="a"/>', '<scriptTask id="s"/>'), 'a.bpmn, line 4, <scriptTask id="s">: scripts are never run'],
    [line('<complexGateway id="g"/>'), '<complexGateway id="g">: this kind of element is not supported'],
    [line('<task id="a"/>') + path('a', 'nowhere'), '<sequenceFlow id="a-nowhere">: its targetRef names no element'],
    [line('<task id="a"/>') + when('a', 'a', '${n >}'), '<sequenceFlow id="a-a">: in "${n >}", a value is expected'],
    [
      line(`<intermediateCatchEvent id="t">${timer('Duration', 'soon')}</intermediateCatchEvent>`),
      '"soon" is not an ISO',
    ],
    [line(`<task id="a">${extensions('<camunda:executionListener class="X"/>')}</task>`), '<executionListener> is not'],
    [line('<task id="a"/>') + '\n<task id="a"/>', 'line 4: duplicate ID <a>'],
    [line('<servicetask id="a"/>'), 'line 3: unknown type'],
    ['<task id="a"/>', '<process id="p">: it has no start event'],
    ['<task id="a">', 'line 4'],
    ['<task id="a" name="&#0;"/>', 'line 3: XML does not allow this character'],
  ])('refuses %s', (body, message) => expect(read(bpmn('p', body))).rejects.toThrow(message));

  it('expands no entity', async () => {
    const withEntity = bpmn('p', line('<task id="a" name="&big;"/>')).replace(
      '?>',
      '?><!DOCTYPE d [<!ENTITY big "x">]>',
    );
    await expect(read(withEntity)).rejects.toThrow('line 3: the entity &big; is not expanded');
  });

  it('says so if no process is executable', async () => {
    await expect(read(file.replace('"true"', '"false"'))).rejects.toThrow('a.bpmn holds no executable process');
  });
});
