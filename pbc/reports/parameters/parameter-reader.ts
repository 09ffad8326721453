import { message, type FieldProblemInput, type Message } from '../../../api/v1/index.js';
import { currentCall } from '../../../platform/context/call-context.js';
import { invalidFields } from '../../../platform/http/index.js';
import { mustBe } from '../../../platform/http/shapes/field.js';
import type { SelectedRows } from '../../../platform/jrxml/index.js';
import { inLanguage, type Scalar } from '../definition/field-types.js';
import { isReserved } from './injected.js';
import type { Prompt } from './prompts.js';
import { readValue, type Calendar } from './value-kinds.js';

export type Values = Readonly<Record<string, unknown>>;

export interface Choice {
  readonly value: Scalar;
  readonly title: string;
}

/** Runs one of the report's queries, with these values for its parameters. */
export type QueryRunner = (sql: string, values: Values) => Promise<SelectedRows>;

const MAX_LIST_LENGTH = 1000;
const MAX_CHOICES_NAMED = 10;

const isBlank = (value: unknown) => value === undefined || value === null || value === '';

/** Holds what users give against a report's rules. One reader asks each query once, however many sets it reads. */
export class ParameterReader {
  private readonly choiceLists = new Map<string, Promise<Map<string, Choice>>>();

  constructor(
    readonly prompts: readonly Prompt[],
    readonly calendar: Calendar,
    private readonly runQuery: QueryRunner,
  ) {}

  /** @throws ValidationError, which lists every wrong parameter. */
  async read(given: Values): Promise<Values> {
    const { values, problems } = await this.examine(given);
    if (problems.length > 0) throw invalidFields(problems);
    return values;
  }

  /** The values that are right, with the rules' defaults, and what is wrong with the rest. */
  async examine(given: Values): Promise<{ values: Values; problems: FieldProblemInput[] }> {
    const problems = this.findStrangers(given);
    let values: Values = {};
    for (const prompt of this.prompts) {
      const { name, rule } = prompt;
      const items = this.itemsOf(prompt, Object.hasOwn(given, name) ? given[name] : undefined);
      const read = items.length > 0 ? items : this.itemsOf(prompt, rule.default);
      const problem = await this.findProblem(prompt, read, values);
      if (problem) problems.push({ field: name, message: problem });
      else if (read.length > 0) values = { ...values, [name]: prompt.isList ? read : read[0] };
    }
    return { values, problems };
  }

  /** @throws ValidationError if a name is not that of a parameter that users may set. */
  refuseStrangers(given: Values): void {
    const problems = this.findStrangers(given);
    if (problems.length > 0) throw invalidFields(problems);
  }

  /** Those that the rules give. The template applies its own. */
  defaults(): Values {
    const entries = this.prompts.flatMap((prompt) => {
      const items = this.itemsOf(prompt, prompt.rule.default);
      return items.length > 0 ? [[prompt.name, prompt.isList ? items : items[0]] as const] : [];
    });
    return Object.fromEntries(entries);
  }

  /** By their values as text. Nothing if any value will do. */
  choicesOf(prompt: Prompt, values: Values): Promise<Map<string, Choice>> | undefined {
    const { choices, choicesQuery = '' } = prompt.rule;
    if (!choices && !choicesQuery) return undefined;
    const before = this.prompts
      .slice(0, this.prompts.indexOf(prompt))
      .filter(({ name }) => choicesQuery.includes(name));
    const used = Object.fromEntries(before.map(({ name, declared }) => [name, values[name] ?? declared.defaultValue]));
    const key = JSON.stringify([prompt.name, used]);
    const list = this.choiceLists.get(key) ?? this.listChoices(prompt, used);
    this.choiceLists.set(key, list);
    return list;
  }

  /** The rule's minimum and maximum, with relative dates spelt out. */
  rangeOf({ rule, kind }: Prompt): (Scalar | undefined)[] {
    return [rule.minimum, rule.maximum].map((bound) => readValue(kind, bound, this.calendar));
  }

  private findStrangers(given: Values): FieldProblemInput[] {
    const names = this.prompts.map(({ name }) => name);
    const unknown = message('reports.parameter.unknown', { count: names.length, names });
    return Object.keys(given)
      .filter((name) => !names.includes(name))
      .map((name) => ({
        field: name.slice(0, 64),
        message: isReserved(name) ? message('reports.parameter.injected') : unknown,
      }));
  }

  /** A form sends a field that was left empty as an empty text. */
  private itemsOf({ isList, kind }: Prompt, value: unknown): (Scalar | undefined)[] {
    const items: unknown[] = isList && Array.isArray(value) ? value : [value];
    return items.filter((item) => !isBlank(item)).map((item) => readValue(kind, item, this.calendar));
  }

  private async findProblem(
    prompt: Prompt,
    read: (Scalar | undefined)[],
    values: Values,
  ): Promise<Message | undefined> {
    const { rule, kind, declared } = prompt;
    if (read.length === 0)
      return rule.required && !declared.defaultExpression ? message('http.field.required') : undefined;
    if (read.length > MAX_LIST_LENGTH) return message('records.filter.too-many', { max: MAX_LIST_LENGTH });
    if (!read.every((value) => value !== undefined)) return mustBe(kind.type);

    const [minimum, maximum] = this.rangeOf(prompt);
    const compare = (value: Scalar, bound?: Scalar) =>
      bound === undefined ? 0 : (kind.order?.compare(value, bound, this.calendar) ?? 0);
    if (read.some((value) => compare(value, minimum) < 0))
      return message('reports.parameter.minimum', { bound: String(minimum) });
    if (read.some((value) => compare(value, maximum) > 0))
      return message('reports.parameter.maximum', { bound: String(maximum) });

    const choices = await this.choicesOf(prompt, values);
    if (!choices || read.every((value) => choices.has(keyOf(prompt, value)))) return undefined;
    if (rule.choicesQuery || choices.size > MAX_CHOICES_NAMED) return message('reports.parameter.not-a-choice');
    return mustBe({ expected: message('http.expected.one-of', { values: [...choices.keys()] }) });
  }

  private async listChoices(prompt: Prompt, values: Values): Promise<Map<string, Choice>> {
    const { choices = [], choicesQuery } = prompt.rule;
    const rows = choicesQuery
      ? (await this.runQuery(choicesQuery, values)).rows
      : choices.map(({ value, title }) => [value, inLanguage(title, currentCall().locale)]);
    const list = new Map<string, Choice>();
    for (const [given, title] of rows) {
      const value = readValue(prompt.kind, given, this.calendar);
      if (value !== undefined) list.set(keyOf(prompt, value), { value, title: String(title ?? value) });
    }
    return list;
  }
}

/** `19` and `19.00` are one choice of a number. */
function keyOf({ kind }: Prompt, value: Scalar): string {
  return kind.order ? String(value).replace(/^(-?\d+)(?:\.0*|(\.\d*[1-9])0*)$/, '$1$2') : String(value);
}
