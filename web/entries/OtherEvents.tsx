// Enters the selected people in other events of the sport, such as the next days of a championship.

import { Checkbox } from '@mantine/core';
import { useState } from 'react';
import type { ReactNode } from 'react';
import type { Field } from '../../src/kernel/fields/field';
import { pickValues } from '../../src/kernel/fields/validate';
import { People } from '../../src/kernel/people';
import type { EntryView } from '../../src/kernel/views/entries';
import type { EventOverview } from '../../src/kernel/views/overview';
import type { EventListing } from '../../src/server/storage/event-repository';
import { formatDays } from '../../src/toolkit/translate';
import { api, newId } from '../api/client';
import { refetchEvent, useApi } from '../api/queries';
import { useEvent } from '../event/context';
import { Dialog } from '../kit/dialogs';
import type { Close } from '../kit/dialogs';
import { inform, Problems, remarksOf } from '../kit/feedback';
import type { Remark } from '../kit/feedback';
import { useWords } from '../kit/words';

const OF_ONE_EVENT = ['absentRounds', 'paid', 'checkedIn'];

/** Into the competition of the same name, else the first. Returns how many were not yet there. */
async function enterIn(
  eventId: string,
  competition: string,
  selected: readonly EntryView[],
  fields: readonly Field[],
): Promise<number> {
  const path = `/events/${eventId}`;
  const { stages } = await api<EventOverview>('GET', path);
  const { id, competitionId } =
    stages.find((stage) => stage.competition === competition) ?? stages[0];
  const { entries: present } = await api<{ entries: EntryView[] }>(
    'GET',
    `${path}/stages/${id}/entries`,
  );
  const people = new People(fields, present, ({ values }) => values);
  const taken = new Set(present.map(({ values }) => values.number));
  const carried = fields.filter(({ name, hidden }) => !hidden && !OF_ONE_EVENT.includes(name));
  const entries = selected
    .filter(({ values }) => !people.take(values))
    .map(({ values }) => ({
      ...pickValues(carried, values),
      number: taken.has(values.number) ? null : values.number,
      status: values.status === 'waiting' ? 'waiting' : 'active',
    }));
  if (entries.length === 0) return 0;
  const input = { competitionId, entries };
  await api('POST', `${path}/commands/entry.add`, { id: newId(), confirm: true, input });
  await refetchEvent(eventId, ['entries']);
  return entries.length;
}

interface OtherEventsProps {
  readonly selected: readonly EntryView[];
  readonly close: Close<true>;
}

export function OtherEvents({ selected, close }: OtherEventsProps): ReactNode {
  const { t, language } = useWords();
  const { id: ownId, sport, stage } = useEvent();
  const [chosen, choose] = useState<string[]>([]);
  const [remarks, setRemarks] = useState<readonly Remark[]>([]);
  const [busy, setBusy] = useState(false);
  const events = useApi<{ events: EventListing[] }>('/events').data?.events.filter(
    (event) => event.sport === sport.id && event.shelf === 'active' && event.id !== ownId,
  );
  const enter = async (): Promise<void> => {
    setBusy(true);
    const refused: Remark[] = [];
    for (const { id, name } of events?.filter((event) => chosen.includes(event.id)) ?? []) {
      try {
        const count = await enterIn(id, stage.competition, selected, sport.entryFields);
        inform(`${name}: ${t('entries.newThere', { count })}`);
      } catch (thrown) {
        for (const remark of remarksOf(thrown, t))
          refused.push({ ...remark, text: `${name}: ${remark.text}` });
      }
    }
    setRemarks(refused);
    setBusy(false);
    if (refused.length === 0) close(true);
  };
  return (
    <Dialog
      title={t('entries.toEvents')}
      close={close}
      action={t('action.apply')}
      busy={busy}
      onAction={() => void enter()}
    >
      <div className="dim">
        {t(events?.length === 0 ? 'series.noEvents' : 'entries.toEventsHelp')}
      </div>
      <Checkbox.Group value={chosen} onChange={choose}>
        {events?.map(({ id, name, date }) => (
          <Checkbox key={id} py={4} value={id} label={`${name}, ${formatDays(language, date)}`} />
        ))}
      </Checkbox.Group>
      <Problems problems={remarks} />
    </Dialog>
  );
}
