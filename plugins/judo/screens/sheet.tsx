// A category's sheet at the desk: a click on a contest sets or clears its result.

import type { ReactNode } from 'react';
import { askForm, Button, ButtonMenu, InventResults, Menu, PrintLink, Switch } from 'agon/sdk/ui';
import { useAddress, useAsk, useCommands, useEvent, useKeys, useWords } from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import type { ContestView, SheetView } from '../views/sheet';
import { ResultDialog } from './parts/ResultDialog';
import { Sheet } from './parts/Sheet';

function Tie({ stageId, tie }: { stageId: number; tie: SheetView['ties'][number] }): ReactNode {
  const { t } = useWords();
  const ask = useAsk();
  const { fire, run } = useCommands();
  const { ranking, judoka } = tie;
  const order = (): unknown => {
    const names = judoka.map((_, at) => `${at + 1}.`);
    const options = judoka.map(({ id, name }) => ({ value: String(id), label: name }));
    return askForm(ask, {
      title: t('sheet.orderTie'),
      action: t('action.apply'),
      fields: names.map((name) => ({ name, type: 'text' })),
      choices: Object.fromEntries(names.map((name) => [name, options])),
      submit: (values) =>
        run('decision.make', {
          stageId,
          ranking,
          order: names.map((name) => Number(values[name])),
        }),
    });
  };
  return (
    <div className="problem warning" role="status" style={{ alignItems: 'center' }}>
      <span className="spacer">{t('pool.openTie', { names: judoka.map(({ name }) => name) })}</span>
      <Button
        size="compact-sm"
        onClick={() =>
          void fire('judo.deciders', { stageId, entryIds: judoka.map(({ id }) => id) })
        }
      >
        {t('command.deciders.label')}
      </Button>
      <Button size="compact-sm" variant="default" onClick={() => void order()}>
        {t('sheet.orderTie')}
      </Button>
    </div>
  );
}

export default function SheetScreen({ view }: ScreenProps<SheetView>): ReactNode {
  const { t } = useWords();
  const { stage } = useEvent();
  const ask = useAsk();
  const { fire } = useCommands();
  const [address, setAddress] = useAddress();
  const { stageId } = view;
  const contests = [
    ...view.pools.flatMap((pool) => pool.contests),
    ...view.trees.flatMap(({ nodes }) => nodes),
  ];
  const [next] = contests.filter(({ isReady }) => isReady).sort((a, b) => a.number - b.number);
  const open = (contest: ContestView): void =>
    void ask((close) => <ResultDialog contest={contest} sheet={view} close={close} />);
  useKeys({ n: () => next && open(next) });
  const judoka = [
    ...new Map(contests.flatMap(({ seats }) => seats.map((seat) => [seat.id, seat]))).values(),
  ]
    .filter(({ id }) => id !== null)
    .sort((first, second) => first.name.localeCompare(second.name));
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{view.name || t('step.results')}</h1>
        <span className="dim">{view.caption}</span>
        <span className="spacer" />
        <Switch
          label={t('sheet.follow')}
          checked={!!address.follow}
          onChange={({ target }) => setAddress({ follow: target.checked ? 1 : null })}
        />
        <ButtonMenu label={t('sheet.out')}>
          {judoka.map(({ id, name, isOut }) => (
            <Menu.Item
              key={id}
              onClick={() =>
                void fire(isOut ? 'judo.reinstate' : 'judo.withdraw', { stageId, entryIds: [id] })
              }
            >
              {t(isOut ? 'sheet.reinstate' : 'sheet.withdraw', { name })}
            </Menu.Item>
          ))}
        </ButtonMenu>
        {stageId === stage.id && <InventResults />}
        {stageId === stage.id && <PrintLink document="sheet" />}
      </div>
      {view.ties.map((tie) => (
        <Tie key={tie.judoka[0].id} stageId={stageId} tie={tie} />
      ))}
      <div className="columns">
        <div className="panel fills padded">
          <Sheet sheet={view} open={open} />
        </div>
        {view.places.length > 0 && (
          <div className="aside panel padded" style={{ width: 200, gap: 6 }}>
            <h2>{t('ranking.places')}</h2>
            {view.places.map(({ place, name, origin }, at) => (
              <div key={at}>
                <span className="strong">{place}.</span> {name}
                <div className="dim small">{origin}</div>
              </div>
            ))}
          </div>
        )}
      </div>
      {next && <div className="dim small">{t('sheet.help')}</div>}
    </div>
  );
}
