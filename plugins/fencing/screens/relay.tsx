// The team matches of a stage, each typed leg by leg.

import { Empty, IconPencil, PrintLink, useAddress, useWords } from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import { useState } from 'react';
import type { ReactNode } from 'react';
import type { RelayView } from '../teams/relay-entry';
import { RelaySheet } from './parts/RelaySheet';
import './sheets.css';

export default function RelayScreen({ view: { matches } }: ScreenProps<RelayView>): ReactNode {
  const { t } = useWords();
  const [address, setAddress] = useAddress();
  const [firstOpen] = useState(matches.find(({ result }) => !result)?.id);
  const match =
    matches.find(({ id }) => id === Number(address.match ?? firstOpen)) ?? matches.at(0);
  if (!match) return <Empty icon={IconPencil} title={t('relay.none')} />;
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{match.label}</h1>
        <span className="dim">{match.details}</span>
        <span className="spacer" />
        <PrintLink document="relay-sheets" />
      </div>
      <div className="columns">
        <nav className="aside panel relay-matches" aria-label={t('screen.relay')}>
          {matches.map(({ id, label, teams, result }) => (
            <button
              key={id}
              type="button"
              className={id === match.id ? 'choice-row active' : 'choice-row'}
              onClick={() => setAddress({ match: id })}
            >
              <span className="spacer">
                {teams.map(({ name }) => name).join(' – ')}
                <small className="dim">{label}</small>
              </span>
              <span className="strong">{result}</span>
            </button>
          ))}
        </nav>
        <RelaySheet key={match.id} match={match} />
      </div>
    </div>
  );
}
