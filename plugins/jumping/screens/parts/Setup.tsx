// An arena's timer and scoreboard settings, which take effect at once, and their file.

import { Button, complain, Group, LinkCard, Link, pickFile, SettingRows } from 'agon/sdk/ui';
import { useEvent, useWords } from 'agon/sdk/ui';
import type { ReactNode } from 'react';
import type { TimingView } from '../../views/desk';
import { useJumping } from './commands';
import { useArenaLinks } from './log';

const FORMAT = 'agon-jumping-arena';
const OF_BOARDS = [
  'boardShows',
  'muted',
  'boardCategory',
  'textLayout',
  'digitLayout',
  'brightness',
];

export function SetupRows({
  view,
  part,
}: {
  view: TimingView;
  part: 'timer' | 'boards';
}): ReactNode {
  const { run } = useJumping();
  const choicesOf = (names: readonly string[]): { value: string; label: string }[] =>
    names.map((value) => ({ value, label: value }));
  const namesOn = (kind: string): string[] =>
    view.layouts.filter(({ board }) => board === kind).map(({ name }) => name);
  const choices = {
    boardCategory: view.sheet.categories,
    textLayout: namesOn('text'),
    digitLayout: namesOn('digits'),
  };
  const fields = view.setupFields
    .filter(({ name }) => OF_BOARDS.includes(name) === (part === 'boards'))
    .map((field) =>
      field.name in choices
        ? {
            ...field,
            type: 'choice' as const,
            literal: true,
            optional: true,
            default: undefined,
            options: choices[field.name as keyof typeof choices],
          }
        : field,
    );
  const { textLayout, digitLayout, boardCategory } = view.setup;
  const values = {
    ...view.setup,
    boardCategory: boardCategory || undefined,
    textLayout: textLayout || choices.textLayout[0],
    digitLayout: digitLayout || choices.digitLayout[0],
  };
  return (
    <div>
      <SettingRows
        fields={fields}
        values={values}
        choices={Object.fromEntries(
          Object.entries(choices).map(([name, names]) => [name, choicesOf(names)]),
        )}
        store={({ name }, value) => run('setUp', { values: { [name]: value ?? null } })}
      />
    </div>
  );
}

export function Links({ arena, close }: { arena: number; close: () => void }): ReactNode {
  const { t } = useWords();
  const { link } = useEvent();
  const links = useArenaLinks(arena);
  return (
    <>
      {links.map((own) => (
        <LinkCard key={own.id} link={own} />
      ))}
      <Button variant="light" w="fit-content" component={Link} to={link('devices')} onClick={close}>
        {t('timing.connect')}
      </Button>
    </>
  );
}

export function SetupFile({
  view: { setup, setupFields, layouts, ownLayouts },
}: {
  view: TimingView;
}): ReactNode {
  const { t } = useWords();
  const { run } = useJumping();
  const save = (): void => {
    const own = layouts.filter(({ name }) => ownLayouts.includes(name));
    const text = JSON.stringify({ format: FORMAT, values: setup, layouts: own }, null, 2);
    const href = URL.createObjectURL(new Blob([text], { type: 'application/json' }));
    Object.assign(document.createElement('a'), {
      href,
      download: `arena-${setup.arena}.json`,
    }).click();
    URL.revokeObjectURL(href);
  };
  const load = async (): Promise<void> => {
    const file = await pickFile('.json');
    if (!file) return;
    const read = (await new Response(file).json().catch(() => null)) as {
      format?: string;
      values?: object;
      layouts?: object;
    } | null;
    if (read?.format !== FORMAT) throw new Error(t('arena.notSetupFile', { name: file.name }));
    const cleared = Object.fromEntries(setupFields.map(({ name }) => [name, null]));
    await run('setUp', { values: { ...cleared, ...read.values }, layouts: read.layouts });
  };
  return (
    <Group gap="xs">
      <Button variant="default" onClick={save}>
        {t('arena.save')}
      </Button>
      <Button variant="default" onClick={() => void load().catch(complain)}>
        {t('arena.load')}
      </Button>
    </Group>
  );
}
