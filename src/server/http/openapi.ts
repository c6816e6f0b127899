// The API's description: Nest's routes, and a route for each command of the kernel and the sports.

import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import type { OpenAPIObject } from '@nestjs/swagger';
import { KERNEL_COMMANDS, sportCommands } from '../../kernel/commands/catalogue';
import type { Command } from '../../kernel/commands/command';
import { entryFieldsOf } from '../../kernel/entry-fields';
import { fieldsOf } from '../../kernel/fields/decorators';
import { roleForCommand } from '../../kernel/roles';
import type { Role } from '../../kernel/roles';
import { ROLE_EXTENSION } from '../access/access.guard';
import { SESSION_COOKIE } from '../access/accounts';
import { CommandBody, SERVER_COMMANDS } from '../events/command-shapes';
import { Sports } from '../sports/sports';
import { schemaOf } from './json-schema';

const PROBLEM = {
  description: 'RFC 9457 problem details. Nothing has changed.',
  content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
};

const text = { type: 'string' };
const PROBLEM_SCHEMA = {
  type: 'object',
  properties: {
    type: text,
    title: text,
    status: { type: 'integer' },
    detail: text,
    problems: {
      type: 'array',
      items: {
        type: 'object',
        properties: {
          severity: { enum: ['error', 'warning', 'notice'] },
          code: text,
          text,
          field: text,
        },
      },
    },
  },
};

function commandPath(
  { type, description, input }: Omit<Command, 'run'>,
  tag: string,
  role: Role,
): [string, object] {
  const body = schemaOf(fieldsOf(CommandBody));
  const schema = { ...body, properties: { ...body.properties, input: schemaOf(input) } };
  const post = {
    operationId: type,
    [ROLE_EXTENSION]: role,
    summary: description,
    tags: [tag],
    parameters: [{ name: 'eventId', in: 'path', required: true, schema: text }],
    requestBody: { required: true, content: { 'application/json': { schema } } },
    responses: { 200: { description: 'What changed or, in a dry run, would change.' } },
  };
  return [`/api/v1/events/{eventId}/commands/${type}`, { post }];
}

function describe(app: INestApplication): OpenAPIObject {
  const base = new DocumentBuilder()
    .setTitle('Agon')
    .setDescription(
      "Every write to an event is a command. A sport's fields are under Schemas. Each operation's least role is its `x-agon-role`.",
    )
    .setVersion('1')
    .addBearerAuth({ type: 'http', scheme: 'bearer', bearerFormat: 'API token' })
    .addCookieAuth(SESSION_COOKIE)
    .addSecurityRequirements('bearer')
    .addSecurityRequirements('cookie')
    .build();
  const document = SwaggerModule.createDocument(app, base);
  const sports = app.get(Sports).all.map(({ sport }) => sport);
  const commands = [
    ...[...KERNEL_COMMANDS, ...SERVER_COMMANDS].map((command) =>
      commandPath(command, 'Commands', roleForCommand(command.type)),
    ),
    ...sports.flatMap((sport) =>
      sportCommands(sport).map((command) => commandPath(command, `Commands: ${sport.id}`, 'desk')),
    ),
  ];
  const paths = { ...document.paths, ...Object.fromEntries(commands) } as OpenAPIObject['paths'];
  for (const operation of Object.values(paths).flatMap((path) => Object.values(path))) {
    operation.responses.default = PROBLEM;
  }
  const schemas = sports.flatMap((sport) => [
    [`${sport.id}.settings`, schemaOf(fieldsOf(sport.fields.settings))],
    [`${sport.id}.entry`, schemaOf(entryFieldsOf(sport))],
    [`${sport.id}.result`, schemaOf(fieldsOf(sport.fields.result))],
  ]);
  const components = {
    ...document.components,
    schemas: { Problem: PROBLEM_SCHEMA, ...Object.fromEntries(schemas) },
  };
  return { ...document, paths, components };
}

/** The description is built when it is first asked for, not at start. */
export function serveOpenApi(app: INestApplication): void {
  SwaggerModule.setup('api/docs', app, () => describe(app), {
    jsonDocumentUrl: 'api/openapi.json',
    raw: ['json'],
    customSiteTitle: 'Agon API',
    swaggerOptions: { validatorUrl: null },
  });
}
