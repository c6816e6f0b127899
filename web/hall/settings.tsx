// Rows of the hall's settings: the server's own, and those that travel with the event.

import type { ReactNode } from 'react';
import { fieldsOf } from '../../src/kernel/fields/decorators';
import { HallSetup } from '../../src/kernel/public/hall-setup';
import { Publicity } from '../../src/kernel/public/publicity';
import { useCommands } from '../event/commands';
import { useEvent } from '../event/context';
import { SettingRows } from '../kit/SettingRows';
import type { Hall } from './status';

export function HallRows({
  hall,
  names,
}: {
  hall: Hall;
  names: readonly (keyof HallSetup)[];
}): ReactNode {
  return (
    <SettingRows
      fields={fieldsOf(HallSetup).filter(({ name }) => names.includes(name as keyof HallSetup))}
      values={hall.setup}
      store={({ name }, value) => hall.write('PATCH', '', { values: { [name]: value } })}
    />
  );
}

export function PublicityRows({ names }: { names: readonly (keyof Publicity)[] }): ReactNode {
  const { run } = useCommands();
  return (
    <SettingRows
      fields={fieldsOf(Publicity).filter(({ name }) => names.includes(name as keyof Publicity))}
      values={useEvent().details.publicity}
      store={({ name }, value) => run('event.publicity', { values: { [name]: value } })}
    />
  );
}
