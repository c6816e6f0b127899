// A route's input is declared as a plugin's fields are: one class gives its type, its checks in
// the caller's language, and its part of the API's description.

import { applyDecorators, createParamDecorator } from '@nestjs/common';
import type { ExecutionContext } from '@nestjs/common';
import { ApiBody, ApiConsumes, ApiOperation, ApiQuery } from '@nestjs/swagger';
import type { Request } from 'express';
import { fieldsOf } from '../../kernel/fields/decorators';
import type { Shape } from '../../kernel/fields/decorators';
import type { Field } from '../../kernel/fields/field';
import { isRequired } from '../../kernel/fields/field';
import { valueFromText } from '../../kernel/fields/from-text';
import { reject, validate } from '../../kernel/fields/validate';
import { refuse } from '../../kernel/messages';
import { schemaOf, schemaOfType } from './json-schema';

export const requestOf = (context: ExecutionContext): Request =>
  context.switchToHttp().getRequest<Request>();

export const Summary = (summary: string): MethodDecorator => ApiOperation({ summary });

function parameter(
  read: (request: Request) => unknown,
  ...described: MethodDecorator[]
): ParameterDecorator {
  const inject = createParamDecorator((_: unknown, context: ExecutionContext) =>
    read(requestOf(context)),
  );
  return (target, method, index) => {
    inject()(target, method, index);
    applyDecorators(...described)(target, method, Object.getOwnPropertyDescriptor(target, method!));
  };
}

/** The JSON body. */
export function JsonBody(shape: Shape): ParameterDecorator {
  const fields = fieldsOf(shape);
  return parameter(
    (request) => validate(fields, request.body ?? {}),
    ApiBody({ schema: schemaOf(fields) }),
  );
}

function fromQuery(field: Field | undefined, text: string): unknown {
  if (field?.type !== 'data') return field ? valueFromText(field, text) : text;
  try {
    return JSON.parse(text);
  } catch {
    return reject(field, 'notJson', text);
  }
}

/** The query string. A field declared as `Data` is JSON there. */
export function QueryString(shape: Shape): ParameterDecorator {
  const fields = fieldsOf(shape);
  const read = (request: Request): unknown => {
    const pairs = Object.entries(request.query).map(([name, text]) => [
      name,
      fromQuery(
        fields.find((field) => field.name === name),
        String(text),
      ),
    ]);
    return validate(fields, Object.fromEntries(pairs));
  };
  const described = fields.map((field) =>
    ApiQuery({ name: field.name, required: isRequired(field), schema: schemaOfType(field) }),
  );
  return parameter(read, ...described);
}

/** The body as the bytes of a file. */
export function FileBody(): ParameterDecorator {
  return parameter(
    (request) => (Buffer.isBuffer(request.body) ? request.body : refuse('file.empty')),
    ApiConsumes('application/octet-stream'),
    ApiBody({ schema: { type: 'string', format: 'binary' } }),
  );
}

export const wholeNumber = {
  transform: (text: string): number =>
    /^\d{1,9}$/.test(text) ? Number(text) : refuse('http.notFound', undefined, 'missing'),
};
