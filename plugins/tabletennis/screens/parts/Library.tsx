// The formulas to choose from: the ready ones, and those saved or imported.

import { askForm, Button, Select, useAsk, useCommands, useEvent, useWords } from 'agon/sdk/ui';
import { useState } from 'react';
import type { ReactNode } from 'react';
import type { Formula } from '../../formulas/formula';
import { hasPools } from '../../formulas/shape';
import type { Offer } from '../../views/formula';
import { useOffers } from './offers';

interface Props {
  readonly offers: readonly Offer[];
  readonly formula: Formula;
  readonly onChange: (formula: Formula) => void;
}

/** Equal for two formulas that do the same. */
function signature(formula: Formula): string {
  const { poolSize, poolCount, gamesToWin, exits } = formula;
  const brackets = exits.map((exit) => Object.entries(exit).sort().join());
  return JSON.stringify([hasPools(formula) && [poolSize, poolCount, gamesToWin], brackets]);
}

export function Library({ offers: own, formula, onChange }: Props): ReactNode {
  const { t } = useWords();
  const { stage } = useEvent();
  const { run, fire } = useCommands();
  const offers = useOffers(own);
  const ask = useAsk();
  const [chosen, setChosen] = useState<string | null>(null);
  const alike = offers.filter((offer) => signature(offer.formula) === signature(formula));
  const current =
    alike.find(({ key }) => key === chosen) ??
    alike.find(({ recordId }) => recordId) ??
    alike.at(0);
  const save = (): void =>
    void askForm(ask, {
      title: t('command.saveFormula.label'),
      action: t('action.apply'),
      fields: [{ name: 'name', key: 'formulaName', type: 'text' }],
      submit: ({ name }) => run('tabletennis.saveFormula', { stageId: stage.id, ...formula, name }),
    });
  const formulaId = current?.recordId;
  const remove = (): void =>
    void fire('tabletennis.removeFormula', { stageId: stage.id, formulaId });
  return (
    <div className="tt-line">
      <Select
        flex={1}
        name="formula"
        aria-label={t('screen.formula')}
        placeholder={t('formula.own')}
        value={current?.key ?? null}
        data={offers.map(({ key, name }) => ({ value: key, label: name }))}
        onChange={(key) => {
          const offer = offers.find((each) => each.key === key);
          setChosen(key);
          if (offer) onChange(offer.formula);
        }}
      />
      <Button variant="default" onClick={formulaId ? remove : save}>
        {t(formulaId ? 'action.remove' : 'formula.save')}
      </Button>
    </div>
  );
}
