// Declared fields as the schemas of the API's description.

import type { Field, FieldType } from '../../kernel/fields/field';
import { isRequired } from '../../kernel/fields/field';

export function schemaOfType(type: FieldType): object {
  switch (type.type) {
    case 'int':
    case 'decimal':
      return {
        type: type.type === 'int' ? 'integer' : 'number',
        minimum: type.min,
        maximum: type.max,
      };
    case 'entry':
      return { type: 'integer', description: "An entry's id." };
    case 'text':
      return {
        type: 'string',
        maxLength: type.maxLength ?? 200,
        pattern: type.pattern && `^(?:${type.pattern})$`,
      };
    case 'flag':
      return { type: 'boolean' };
    case 'date':
      return { type: 'string', format: 'date' };
    case 'choice':
      return { enum: type.options };
    case 'list':
      return {
        type: 'array',
        items: schemaOfType(type.of),
        minItems: type.min,
        maxItems: type.max,
      };
    case 'group':
      return schemaOf(type.fields);
    case 'data':
      return { type: 'object' };
  }
}

export function schemaOf(fields: readonly Field[]): {
  type: 'object';
  properties: Record<string, object>;
  required?: string[];
} {
  const required = fields.filter(isRequired).map(({ name }) => name);
  const properties = fields.map((field) => [
    field.name,
    { ...schemaOfType(field), default: field.default },
  ]);
  return {
    type: 'object',
    properties: Object.fromEntries(properties),
    ...(required.length > 0 && { required }),
  };
}
