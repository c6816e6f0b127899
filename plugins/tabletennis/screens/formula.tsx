// Starting an event: pick players, pick a formula, start. Later, changing its formula.

import {
  Button,
  Checkbox,
  inform,
  SegmentedControl,
  TextInput,
  useCommands,
  useEvent,
  useNavigate,
  useWords,
} from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import { useState } from 'react';
import type { ReactNode } from 'react';
import type { Formula } from '../formulas/formula';
import type { FormulaView } from '../views/formula';
import { FormulaEditor } from './parts/FormulaEditor';
import { Library } from './parts/Library';
import { PlayerPicker } from './parts/PlayerPicker';
import './tabletennis.css';

export default function FormulaScreen({ view }: ScreenProps<FormulaView>): ReactNode {
  const { t } = useWords();
  const { stage, link } = useEvent();
  const { fire } = useCommands();
  const navigate = useNavigate();
  const [isNew, setNew] = useState(false);
  const [name, setName] = useState('');
  const [newDoubles, setNewDoubles] = useState(false);
  // Null follows the event, also when another desk changes it.
  const [edited, setEdited] = useState<Formula | null>(null);
  const [ticked, setTicked] = useState<readonly number[] | null>(null);
  const [busy, setBusy] = useState(false);

  const formula = edited ?? view.formula;
  const doubles = isNew ? newDoubles : view.doubles;
  const isRunning = !isNew && view.started;
  const own = view.candidates.filter(({ isIn }) => isIn).map(({ entryId }) => entryId);
  const picked = ticked ?? (isNew ? [] : own);
  const absent = view.candidates.filter(
    (one) => !one.present && picked.includes(one.entryId),
  ).length;
  const pairs = (isNew ? 0 : view.entered) + Math.floor((picked.length - absent) / 2);
  const count = doubles ? pairs : picked.length - absent;
  const isUnnamed = isNew && name.trim() === '';

  const prepare = async (start: boolean): Promise<void> => {
    const { pathname } = location;
    setBusy(true);
    const outcome = await fire('tabletennis.prepare', {
      stageId: view.firstStageId,
      formula,
      ...(ticked && { players: ticked }),
      ...(isNew && { name, doubles, unnamed: t('competition.unnamed') }),
    });
    const created = outcome?.changes.filter(({ table }) => table === 'stages').map(({ id }) => id);
    const stageId = isNew && created ? Math.min(...created) : view.firstStageId;
    const drawn = outcome && start && (await fire('draw', { stageId, rounds: [1] }));
    setBusy(false);
    if (!outcome) return;
    if (!start) inform(t('formula.stored'));
    setEdited(null);
    setTicked(null);
    // The operator may have gone on to another screen meanwhile.
    if (location.pathname === pathname)
      void navigate(link(drawn ? 'draw' : 'screens/formula', stageId));
  };

  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('screen.formula')}</h1>
        <SegmentedControl
          value={isNew ? 'new' : 'this'}
          data={[
            { value: 'this', label: stage.competition || t('formula.thisEvent') },
            { value: 'new', label: t('formula.newEvent') },
          ]}
          onChange={(value) => {
            setNew(value === 'new');
            setTicked(null);
          }}
        />
        {isNew && (
          <>
            <TextInput
              autoFocus
              name="eventName"
              aria-label={t('field.competitionName.label')}
              placeholder={t('field.competitionName.label')}
              value={name}
              onChange={({ target }) => setName(target.value)}
            />
            <Checkbox
              label={t('field.doubles.label')}
              checked={newDoubles}
              onChange={({ target }) => setNewDoubles(target.checked)}
            />
          </>
        )}
        <span className="spacer" />
        <Button
          variant={isRunning ? 'light' : 'default'}
          disabled={busy || isUnnamed || (!isNew && !edited && !ticked)}
          onClick={() => void prepare(false)}
        >
          {t(isRunning ? 'formula.change' : 'formula.later')}
        </Button>
        {!isRunning && (
          <Button disabled={busy || isUnnamed || count < 2} onClick={() => void prepare(true)}>
            {t('formula.start')}
          </Button>
        )}
      </div>
      <div className="columns">
        <PlayerPicker
          key={String(isNew)}
          candidates={view.candidates}
          picked={picked}
          absent={absent}
          inPairs={doubles}
          onChange={isRunning ? null : setTicked}
        />
        <div className="panel padded tt-formula">
          <h2>{t('formula.pickFormula')}</h2>
          <Library offers={view.offers} formula={formula} onChange={setEdited} />
          <FormulaEditor formula={formula} players={count} onChange={setEdited} />
        </div>
      </div>
    </div>
  );
}
