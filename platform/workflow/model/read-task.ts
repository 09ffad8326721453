import { VALUE_METHODS } from '../expressions/juel-methods.js';
import { refuse, short, type BpmnElement } from './bpmn-element.js';
import type { Behaviour } from './graph.js';
import { readValue } from './read-expression.js';
import { readFields, readPassing } from './read-mappings.js';

const BEAN = /^[$#]\{\s*([\w.-]+)\s*\}$/;
const BEAN_CALL = /^[$#]\{\s*(\w+)\.(\w+)\(\s*(execution)?\s*\)\s*\}$/;
const SET_VARIABLE = /^[$#]\{\s*execution\.setVariable\(\s*(['"])(\w+)\1\s*,(.+)\)\s*\}$/s;
const SCRIPT_TYPES = ['shell', 'script'];

/** The keys that an element's attributes give its handler. An event has them on itself or on its definition. */
export function namedHandlers(element: BpmnElement): string[] {
  const delegate = element.setting('delegateExpression');
  const [, bean, method = ''] = BEAN_CALL.exec(element.setting('expression') ?? '') ?? [];
  const type = element.setting('type');
  if (type && SCRIPT_TYPES.includes(type)) refuse(`tasks of the type '${type}' are not run; use a handler`);
  const keys = [
    element.extension('taskDefinition')?.text('type'),
    element.extension('calledDecision')?.text('decisionId'),
    delegate && (BEAN.exec(delegate)?.[1] ?? refuse('a delegateExpression must be one name, such as ${archive}')),
    ...(bean && !VALUE_METHODS.has(method) ? [`${bean}.${method}`, bean] : []),
    element.setting('class', 'topic', 'decisionRef'),
    type?.startsWith('external') ? undefined : type,
  ];
  return keys.filter((key) => key !== undefined).map(short);
}

export function readServiceTask(element: BpmnElement, definition?: BpmnElement): Behaviour<'service' | 'assign'> {
  const named = [element, definition].flatMap((holder) => (holder ? namedHandlers(holder) : []));
  const resultVariable =
    element.setting('resultVariable', 'resultVariableName') ??
    element.extension('calledDecision')?.text('resultVariable');
  const expression = element.setting('expression');
  if (expression && named.length === 0) return readAssignment(expression, resultVariable);
  return { kind: 'service', handlerKeys: [...named, element.id], fields: readFields(element), resultVariable };
}

function readAssignment(expression: string, resultVariable?: string): Behaviour<'assign'> {
  const [, , name, argument] = SET_VARIABLE.exec(expression) ?? [];
  const target = name ?? resultVariable ?? refuse('its expression neither names a handler nor sets a variable');
  return { kind: 'assign', assignment: { target, value: readValue(name ? `\${${argument}}` : expression) } };
}

export function readFormKey(element: BpmnElement): string | undefined {
  const form = element.extension('formDefinition');
  return short(element.setting('formKey', 'formRef') ?? form?.text('formId') ?? form?.text('formKey'));
}

export function readUserTask(element: BpmnElement): Behaviour<'user'> {
  const zeebe = element.extension('assignmentDefinition');
  const setting = (name: string) => element.setting(name) ?? zeebe?.text(name);
  const standard = readResourceRoles(element);
  const assignee = setting('assignee') ?? standard.assignee;
  const users = setting('candidateUsers');
  const roles = setting('candidateGroups');
  // An engine's own attributes say who works; beside them, the standard's roles only describe.
  const candidates = (users ?? roles ?? setting('assignee')) ? { users, roles } : standard;
  return {
    kind: 'user',
    assignee: readValue(assignee),
    candidateUsers: readValue(candidates.users),
    candidateRoles: readValue(candidates.roles),
    dueDate: readValue(element.setting('dueDate') ?? element.extension('taskSchedule')?.text('dueDate')),
    formKey: readFormKey(element),
    description: element.child('documentation')?.text('text'),
  };
}

/** `humanPerformer`, and `potentialOwner` with `user(anna), group(sales)` or with a resource, whose name is a role. */
function readResourceRoles(element: BpmnElement): { assignee?: string; users?: string; roles?: string } {
  const textsOf = (type: string) =>
    element
      .children('resources')
      .filter((role) => role.type === type)
      .map((role) => {
        const expression = role.child('resourceAssignmentExpression')?.child('expression');
        return expression?.text('body') ?? role.child('resourceRef')?.text('name') ?? '';
      });
  const owners = textsOf('potentialOwner').flatMap((text) => text.split(',').map((owner) => owner.trim()));
  const join = (names: string[]) =>
    names.map((name) => name.replace(/^(user|group)\((.*)\)$/, '$2')).join() || undefined;
  return {
    assignee: textsOf('humanPerformer')[0] || undefined,
    users: join(owners.filter((owner) => owner.startsWith('user('))),
    roles: join(owners.filter((owner) => !owner.startsWith('user('))),
  };
}

export function readCallActivity(element: BpmnElement): Behaviour<'call'> {
  const key = element.extension('calledElement')?.text('processId') ?? element.text('calledElement');
  return {
    kind: 'call',
    processKey: readValue(key?.replace(/^\w+:(?=[\w.-]+$)/, '') ?? refuse('it names no process to call')),
    passIn: readPassing(element, 'in'),
    passOut: readPassing(element, 'out'),
  };
}
