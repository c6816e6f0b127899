// The teams of one round: their line-ups, their matches, and the standings after it.

import { Button, DocumentTableView, Empty, IconUsers, PrintLink } from 'agon/sdk/ui';
import { SegmentedControl, Tabs, useAddress, useEvent, useWords } from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import type { ReactNode } from 'react';
import type { TeamsView } from '../views/teams';
import './go.css';
import { useGoCommands } from './parts/commands';
import { LineUpActions, LineUps } from './parts/LineUps';
import { Matches } from './parts/Matches';

/** Each tab, and the document that prints it. */
const TABS = { lineUps: 'teams', matches: 'matches', standings: 'team-standings' };

export default function Teams({ view }: ScreenProps<TeamsView>): ReactNode {
  const { t } = useWords();
  const { stage } = useEvent();
  const { form, send } = useGoCommands();
  const [address, setAddress] = useAddress();
  const { round } = view;
  const tab = address.tab === 'matches' || address.tab === 'standings' ? address.tab : 'lineUps';
  const addTeam = (): void => form('nameTeam', {}, {}, t('teams.add'));
  if (view.teams.length === 0) {
    return (
      <Empty icon={IconUsers} title={t('teams.none')} text={t('teams.noneHelp')}>
        <Button onClick={addTeam}>{t('teams.add')}</Button>
        <Button variant="default" onClick={() => void send('teamsFromEntries')}>
          {t('command.teamsFromEntries.label')}
        </Button>
      </Empty>
    );
  }
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('screen.teams')}</h1>
        <SegmentedControl
          value={tab}
          onChange={(next) => setAddress({ tab: next })}
          data={Object.keys(TABS).map((value) => ({ value, label: t(`teams.tab.${value}`) }))}
        />
        <Tabs
          label={t('field.rounds.label')}
          current={round}
          onChange={(next) => setAddress({ round: next })}
          tabs={stage.rounds.map(({ number, games, results }) => ({
            id: number,
            label: String(number),
            state: games === 0 ? 'waiting' : results < games ? 'running' : 'closed',
          }))}
        />
        <span className="spacer" />
        {tab === 'lineUps' && <LineUpActions round={round} addTeam={addTeam} />}
        {tab === 'matches' && view.matches.length > 1 && (
          <Button variant="default" onClick={() => void send('renumberMatches', { round })}>
            {t('command.renumberMatches.label')}
          </Button>
        )}
        <PrintLink document={TABS[tab]} round={round} />
      </div>
      {tab === 'lineUps' && <LineUps view={view} />}
      {tab === 'matches' && <Matches key={round} view={view} />}
      {tab === 'standings' && (
        <div className="panel fills">
          <DocumentTableView table={view.standings} />
        </div>
      )}
    </div>
  );
}
