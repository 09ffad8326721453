import { Injectable } from '@nestjs/common';
import { ValidationError, type NewEvent, type Registration, type Topic } from '../../../api/v1/index.js';
import { toJsonText } from '../../background/json-text.js';
import { OwnedRegistry, type Registrant } from '../../background/owned-registry.js';
import { requireValid } from '../../background/require-valid.js';
import { invalidFields, matching } from '../../http/index.js';
import type { SchemaCheck } from '../../json-schema/compile-schema.js';
import { FOR_TOPIC } from '../../json-schema/schema-use.js';
import type { CheckedEvent } from '../outbox.js';
import { nameOf, topicName } from '../topic-names.js';

interface Declaration {
  readonly topic: Topic;
  check?: Promise<SchemaCheck>;
}

const MAX_SCHEMA_LENGTH = 16_384;
const aggregateName = matching(/^\P{Cc}{1,200}$/u, 'text of 1 to 200 characters');

/** The declared topics, and the checks that an event must pass. */
@Injectable()
export class Topics {
  private readonly declarations = new OwnedRegistry<Declaration>('topic');

  declare(registrant: Registrant, topic: Topic): Registration {
    requireValid('topic', topicName, topic.name);
    if (toJsonText('schema', topic.schema).length > MAX_SCHEMA_LENGTH) {
      throw invalidFields([{ field: 'schema', message: `must be at most ${MAX_SCHEMA_LENGTH} characters as JSON` }]);
    }
    return this.declarations.add(registrant, topic.name, { topic });
  }

  /** Finds a faulty schema now, and not when the first event meets it. */
  async compileAllOf(registrant: Registrant): Promise<void> {
    for (const declaration of this.declarations.listOf(registrant)) await checkOf(declaration);
  }

  async check(source: string, { topic, payload, aggregateId }: NewEvent): Promise<CheckedEvent> {
    const name = nameOf(topic);
    requireValid('topic', topicName, name);
    if (aggregateId !== undefined) requireValid('aggregateId', aggregateName, aggregateId);
    const payloadText = toJsonText('payload', payload);

    const check = await checkOf(this.declarations.find(name));
    const problems = check?.(JSON.parse(payloadText)) ?? [];
    if (problems.length > 0) {
      const { message, errors } = invalidFields(problems);
      throw new ValidationError(`The event '${name}' is not valid: ${message}`, errors);
    }
    return { topic: name, payloadText, aggregateId: aggregateId ?? null, source };
  }
}

function checkOf(declaration: Declaration | undefined): Promise<SchemaCheck> | undefined {
  if (!declaration?.topic.schema) return undefined;
  return (declaration.check ??= compileCheck(declaration.topic));
}

async function compileCheck({ name, schema = {} }: Topic): Promise<SchemaCheck> {
  const { compileSchema } = await import('../../json-schema/compile-schema.js');
  try {
    return compileSchema(schema, FOR_TOPIC);
  } catch (cause) {
    throw new ValidationError(`The schema of the topic '${name}' is not valid: ${(cause as Error).message}`);
  }
}
