import { fieldsOf, typeOf, type FieldType, type JsonSchema, type Shape } from '../shapes/field.js';

/** Turns field types into JSON Schema, and collects the classes that they mention as named components. */
export class Schemas {
  readonly components: Record<string, JsonSchema> = {};
  private readonly names = new Map<Shape, string>();

  of(typeOrShape: FieldType | Shape): JsonSchema {
    const { shape, schema, item, nullable } = typeOf(typeOrShape);
    const plain = shape
      ? { $ref: `#/components/schemas/${this.nameOf(shape)}` }
      : { ...schema, ...(item && { items: this.of(item) }) };
    return nullable ? { anyOf: [plain, { type: 'null' }] } : plain;
  }

  private nameOf(shape: Shape): string {
    const known = this.names.get(shape);
    if (known) return known;
    // Modules know nothing of each other's class names, so two may well have a `Line`.
    const namesakes = [...this.names.keys()].filter((other) => other.name === shape.name).length;
    const name = namesakes === 0 ? shape.name : `${shape.name}_${namesakes + 1}`;
    this.names.set(shape, name);
    const fields = [...fieldsOf(shape)];
    this.components[name] = {
      type: 'object',
      properties: Object.fromEntries(
        fields.map(([field, { type, description }]) => [field, { ...this.of(type), description }]),
      ),
      required: fields.filter(([, { presence }]) => presence === 'required').map(([field]) => field),
    };
    return name;
  }
}
