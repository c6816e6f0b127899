// The weigh-in and judogi station: scan a card or type a name, take the weight, and on to the next.

import { useEffect, useRef, useState } from 'react';
import type { KeyboardEvent, ReactNode } from 'react';
import { matchesSearch } from 'agon/sdk/basics';
import {
  Button,
  Checkbox,
  complain,
  Group,
  PrintLink,
  Problems,
  SegmentedControl,
} from 'agon/sdk/ui';
import {
  Select,
  TextInput,
  useAddress,
  useCommands,
  useEvent,
  useKept,
  useLinks,
} from 'agon/sdk/ui';
import { usePrinter, useWords } from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import type { Weighed, WeighInView } from '../views/weigh-in';
import './parts/desk.css';

const MOST_LISTED = 8;
/** Four digits or more are a card, also where a weight was expected. */
const CARD = /^\d{4,}$/;

function found(all: readonly Weighed[], search: string): readonly Weighed[] {
  const text = search.trim();
  if (!text) return [];
  const carded = all.filter(
    ({ number, licence }) => licence === text || (/^\d+$/.test(text) && number === Number(text)),
  );
  return carded.length > 0 || /^\d+$/.test(text)
    ? carded
    : all.filter(({ name, club }) => matchesSearch(`${name} ${club}`, text));
}

/** The reading of this station's scale, in kilograms. */
function useScale(): { reading: number | null; picker: ReactNode; hasScale: boolean } {
  const { t } = useWords();
  const { id } = useEvent();
  const [kept, keep] = useKept<string>('agon.judo.scale');
  const scales = (useLinks(300) ?? []).filter(
    ({ setup }) => setup.device === 'scale' && setup.on && setup.eventIds.includes(id),
  );
  // With several, a station must say which is its own.
  const scale = scales.length === 1 ? scales[0] : scales.find((each) => each.id === kept);
  const picker = scales.length > 1 && (
    <Select
      w={170}
      placeholder={t('device.scale.title')}
      data={scales.map((each) => ({ value: each.id, label: each.setup.name }))}
      value={scale?.id ?? null}
      onChange={keep}
    />
  );
  const reading = scale?.light === 'good' ? parseFloat(scale.panels[0]?.main ?? '') : NaN;
  return { reading: reading || null, picker, hasScale: !!scale };
}

export default function WeighInScreen({ view }: ScreenProps<WeighInView>): ReactNode {
  const { t, language } = useWords();
  const { fire } = useCommands();
  const print = usePrinter();
  const [address, setAddress] = useAddress();
  const [printsLabels, setPrintsLabels] = useKept<boolean>('agon.judo.labels');
  const { reading, picker, hasScale } = useScale();
  const [search, setSearch] = useState('');
  const [typed, setTyped] = useState('');
  const [fault, setFault] = useState('');
  const [chosenId, setChosenId] = useState<number | null>(null);
  const [toLabel, setToLabel] = useState<number | null>(null);
  const [searchBox, weightBox] = [useRef<HTMLInputElement>(null), useRef<HTMLInputElement>(null)];
  const isJudogi = address.station === 'judogi';
  const judoka = view.judoka.find(({ id }) => id === chosenId);
  const matches = found(view.judoka, search);
  const kg = (weight: number): string =>
    `${weight.toLocaleString(language, { minimumFractionDigits: 1 })} kg`;
  useEffect(
    () => (chosenId && !isJudogi ? weightBox : searchBox).current?.focus(),
    [chosenId, isJudogi, searchBox, weightBox],
  );
  // The label waits for the view, which knows the category that the weight has led to.
  useEffect(() => {
    const labelled = view.judoka.find(({ id }) => id === toLabel);
    if (!labelled) return;
    setToLabel(null);
    print('weight-labels', { entryIds: [labelled.id] }, false, labelled.stageId).catch(complain);
  }, [toLabel, view, print]);

  const choose = (id: number | null): void => {
    setChosenId(id);
    setSearch('');
    setTyped('');
    setFault('');
  };
  const lookUp = (text: string): void => {
    const [first, second] = found(view.judoka, text);
    if (first && !second) choose(first.id);
    else if (first) setSearch(text);
    else {
      choose(null);
      setFault(t('weighIn.unknown', { text }));
    }
  };
  const weigh = async (): Promise<void> => {
    if (CARD.test(typed)) return lookUp(typed);
    const weight = typed ? Number(typed.replace(',', '.').replace(/\s*kg$/i, '')) : reading;
    if (!judoka || !weight) return setFault(t('weighIn.noWeight'));
    if (!(await fire('judo.weigh', { stageId: judoka.stageId, entryIds: [judoka.id], weight })))
      return;
    if (printsLabels) setToLabel(judoka.id);
    choose(null);
  };
  const control = (verdict: Weighed['control']): void =>
    void fire('entry.update', { entryIds: [chosenId], values: { control: verdict } }).then(
      (done) => done && isJudogi && choose(null),
    );
  const keys = (enter: () => unknown) => (event: KeyboardEvent) => {
    const verdict = judoka && ({ '+': 'ok', '*': 'failed' } as const)[event.key];
    if (verdict) control(verdict);
    else if (event.key === 'Enter') enter();
    else if (event.key === 'Escape') choose(null);
    else return;
    event.preventDefault();
  };
  const weighed = view.judoka.filter(({ weight }) => weight);
  const log = view.judoka
    .filter(({ weighedAt }) => weighedAt)
    .sort((a, b) => b.weighedAt! - a.weighedAt!);
  const isOver = !!reading && !!judoka?.limit && reading > judoka.limit;
  return (
    <div className="page">
      <div className="toolbar">
        <SegmentedControl
          data={[
            { value: 'scale', label: t('screen.weigh-in') },
            { value: 'judogi', label: t('weighIn.judogi') },
          ]}
          value={address.station ?? 'scale'}
          onChange={(station) => setAddress({ station })}
        />
        <span className="dim">
          {t('weighIn.count', { weighed: weighed.length, entered: view.judoka.length })}
        </span>
        <span className="spacer" />
        {picker}
        <Checkbox
          label={t('weighIn.printLabels')}
          checked={!!printsLabels}
          onChange={({ target }) => setPrintsLabels(target.checked)}
        />
        <PrintLink document="weights" />
      </div>
      <div className="columns">
        <div className="panel padded judo-station">
          <TextInput
            ref={searchBox}
            size="lg"
            name="card"
            autoComplete="off"
            placeholder={t('weighIn.scan')}
            aria-label={t('weighIn.scan')}
            value={search}
            onChange={({ target }) => setSearch(target.value)}
            onKeyDown={keys(() => search && lookUp(search))}
          />
          {fault && <Problems problems={[{ severity: 'error', text: fault }]} />}
          <div>
            {matches.slice(0, MOST_LISTED).map(({ id, number, name, club, category }) => (
              <button key={id} type="button" className="choice-row" onClick={() => choose(id)}>
                <span className="dim">{number}</span>
                <span className="strong">{name}</span>
                <span className="dim spacer">{club}</span>
                {category}
              </button>
            ))}
          </div>
          {judoka && (
            <div>
              <div className="name">{judoka.name}</div>
              <div className="facts">
                {[judoka.club, judoka.born, judoka.category || judoka.entered]
                  .filter(Boolean)
                  .join(' · ')}
              </div>
              <div className="dim">
                {[
                  judoka.weight && t('weighIn.before', { weight: kg(judoka.weight) }),
                  judoka.randomLimit &&
                    t('weighIn.randomLimit', { weight: kg(judoka.randomLimit) }),
                ]
                  .filter(Boolean)
                  .join(' · ')}
              </div>
            </div>
          )}
          {hasScale && !isJudogi && (
            <div className="judo-reading" style={{ color: isOver ? 'var(--bad)' : undefined }}>
              {reading ? kg(reading) : '– kg'}{' '}
              {isOver && <span className="facts">{t('weighIn.over')}</span>}
            </div>
          )}
          {judoka && !isJudogi && (
            <Group gap="xs">
              <TextInput
                ref={weightBox}
                w={180}
                size="lg"
                name="weight"
                inputMode="decimal"
                autoComplete="off"
                aria-label={t('field.weight.label')}
                rightSection="kg"
                value={typed}
                onChange={({ target }) => setTyped(target.value.trim())}
                onKeyDown={keys(weigh)}
              />
              <Button size="lg" onClick={() => void weigh()}>
                {t('command.weigh.label')}
              </Button>
            </Group>
          )}
          {judoka && (
            <Group gap="xs">
              {(['ok', 'failed'] as const).map((verdict) => (
                <Button
                  key={verdict}
                  size={isJudogi ? 'lg' : 'sm'}
                  color={verdict === 'ok' ? undefined : 'red.9'}
                  variant={judoka.control === verdict ? 'filled' : 'default'}
                  onClick={() => control(verdict)}
                >
                  {t(`field.control.options.${verdict}`)}
                </Button>
              ))}
            </Group>
          )}
          <span className="spacer" />
          <div className="dim small">{t(isJudogi ? 'weighIn.judogiHelp' : 'weighIn.help')}</div>
        </div>
        <div className="aside panel" style={{ width: 430 }}>
          <table className="table">
            <thead>
              <tr>
                <th colSpan={2}>{t(isJudogi ? 'weighIn.failedControl' : 'weighIn.log')}</th>
                <th colSpan={2} />
              </tr>
            </thead>
            <tbody>
              {(isJudogi
                ? view.judoka.filter((each) => each.control === 'failed')
                : log.slice(0, 50)
              ).map((each) => (
                <tr key={each.id} className="opens" onClick={() => choose(each.id)}>
                  <td className="tight dim">
                    {each.weighedAt &&
                      new Date(each.weighedAt).toLocaleTimeString(language, {
                        timeStyle: 'short',
                        hour12: false,
                      })}
                  </td>
                  <td>{each.name}</td>
                  <td className="right strong">{each.weight && kg(each.weight)}</td>
                  <td className="tight">{each.category}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      </div>
    </div>
  );
}
