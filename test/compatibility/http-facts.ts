// The API's description as one line for each operation, with its role, and one for each input.

function schemaFacts(
  at,
  { type, enum: options, properties = {}, required = [], items, minimum, maximum, maxLength },
) {
  const bounds = Object.entries({ minimum, maximum, maxLength }).filter(
    ([, value]) => value !== undefined,
  );
  return [
    ...(type === 'object'
      ? []
      : [`${at}: ${[type ?? 'any', ...bounds.map((bound) => bound.join(' '))].join(', ')}`]),
    ...(options ?? []).map((option) => `${at} takes ${option}`),
    ...required.map((name) => `${at}.${name} is required`),
    ...(items ? schemaFacts(`${at}[]`, items) : []),
    ...Object.entries(properties).flatMap(([name, inner]) => schemaFacts(`${at}.${name}`, inner)),
  ];
}

export function httpFacts({ paths, components }) {
  const operations = Object.entries(paths).flatMap(([route, methods]) =>
    Object.entries(methods).flatMap(
      ([method, { parameters = [], requestBody, 'x-agon-role': role }]) => {
        const command = /commands\/(.+)/.exec(route)?.[1];
        const name = command ? `command ${command}` : `${method.toUpperCase()} ${route}`;
        const [{ schema } = {}] = Object.values(requestBody?.content ?? {});
        return [
          `${name} needs ${role}`,
          ...parameters
            .filter((one) => one.in === 'query')
            .flatMap((one) => [
              ...schemaFacts(`${name} ?${one.name}`, one.schema),
              ...(one.required ? [`${name} ?${one.name} is required`] : []),
            ]),
          // Every command has the same envelope, so it is listed once.
          ...(command
            ? [
                ...schemaFacts(`${name} input`, schema.properties.input),
                ...schemaFacts('command', {
                  ...schema,
                  properties: { ...schema.properties, input: {} },
                }),
              ]
            : schema
              ? schemaFacts(`${name} body`, schema)
              : []),
        ];
      },
    ),
  );
  return [
    ...new Set([
      ...operations,
      ...Object.entries(components.schemas).flatMap(([name, schema]) => schemaFacts(name, schema)),
    ]),
  ];
}
