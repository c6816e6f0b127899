// Entering, correcting or clearing one result at the desk.

import { useState } from 'react';
import type { ReactNode } from 'react';
import { Button, Dialog, Group, Problems, remarksOf, Select, TextInput } from 'agon/sdk/ui';
import { useCommands, useConsole, useWords } from 'agon/sdk/ui';
import type { Remark } from 'agon/sdk/ui';
import type { Mark } from '../../contest/board';
import { TECHNIQUES } from '../../contest/score';
import type { ContestView, SheetView } from '../../views/sheet';
import { Log } from './Log';

/** The winner's side of the notation, then the loser's. */
const WAYS = {
  ippon: ['100', '000'],
  wazaAri: ['010', '000'],
  yuko: ['001', '000'],
  hansoku: ['000', '000H'],
  fusen: ['000', '000F'],
  kiken: ['000', '000K'],
};

interface ResultProps {
  readonly contest: ContestView;
  readonly sheet: SheetView;
  readonly close: (saved?: true) => void;
}

export function ResultDialog({ contest, sheet, close }: ResultProps): ReactNode {
  const { t } = useWords();
  const { run } = useCommands();
  const [text, setText] = useState(contest.text);
  const [technique, setTechnique] = useState<string | null>(contest.technique ?? null);
  const [remarks, setRemarks] = useState<readonly Remark[]>([]);
  const marks = useConsole<Mark>('board', contest.subject)[0].map(({ data }) => data);
  const save = (typed: string): void =>
    void run('judo.result', { matchId: contest.id, text: typed, technique }).then(
      (outcome) => outcome && close(true),
      (thrown: unknown) => setRemarks(remarksOf(thrown, t)),
    );
  return (
    <Dialog
      title={`${t('contest.number', { number: contest.number })} · ${contest.round}`}
      size={640}
      close={close}
      action={t('action.apply')}
      onAction={() => save(text)}
      aside={
        contest.text && (
          <Button variant="default" onClick={() => save('')}>
            {t('sheet.clear')}
          </Button>
        )
      }
    >
      {contest.seats.map(({ name, origin }, side) => (
        <div key={side}>
          <span className="dim">{t(`side.${side}`)}: </span>
          <span className="strong">{name}</span> <span className="dim">{origin}</span>
          <Group gap={4} mt={4}>
            <span className="small dim">{t('sheet.winsBy')}</span>
            {Object.entries(WAYS)
              .filter(([way]) => !sheet.hasTeams || way === 'fusen')
              .map(([way, sides]) => (
                <Button
                  key={way}
                  variant="default"
                  size="compact-sm"
                  onClick={() => save((side === 0 ? sides : sides.toReversed()).join('-'))}
                >
                  {t(`method.${way}`)}
                </Button>
              ))}
          </Group>
        </div>
      ))}
      <Group align="start" wrap="nowrap">
        <TextInput
          flex={1}
          data-autofocus
          name="result"
          autoComplete="off"
          label={t('field.result.label')}
          description={t(sheet.hasTeams ? 'result.teamHint' : 'result.hint')}
          inputWrapperOrder={['label', 'input', 'description']}
          value={text}
          onFocus={({ target }) => target.select()}
          onChange={({ target }) => setText(target.value)}
        />
        {!sheet.hasTeams && (
          <Select
            w={150}
            clearable
            label={t('field.technique.label')}
            data={TECHNIQUES.map((value) => ({
              value,
              label: t(`field.technique.options.${value}`),
            }))}
            value={technique}
            onChange={setTechnique}
          />
        )}
      </Group>
      <Problems problems={remarks} />
      {marks.length > 0 && <Log marks={marks} rules={sheet.rules} />}
    </Dialog>
  );
}
