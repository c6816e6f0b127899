import { Button } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import { IconAlertCircle } from '@tabler/icons-react';
import { lazy, Suspense, useEffect } from 'react';
import type { ReactNode } from 'react';
import { Link, Navigate, Route, Routes, useParams } from 'react-router';
import type { EventOverview } from '../../src/kernel/views/overview';
import type { SportDeclaration } from '../../src/kernel/views/sport';
import { useApi } from '../api/queries';
import { DrawScreen } from '../draw/DrawScreen';
import { HistoryScreen } from '../history/HistoryScreen';
import { DialogHost } from '../kit/dialogs';
import { Empty, Pending } from '../kit/feedback';
import { SportWords, useWords } from '../kit/words';
import { PrintScreen } from '../print/PrintScreen';
import { ResultsScreen } from '../results/ResultsScreen';
import { SetupScreen } from '../setup/SetupScreen';
import { StandingsScreen } from '../standings/StandingsScreen';
import { EventContext, isGrouped, useEvent } from './context';
import type { OpenEvent } from './context';
import { dueStep } from './day';
import { EventBar } from './EventBar';
import { useDelivery } from './outbox';
import { PluginScreen } from './PluginScreen';
import { Steps } from './Steps';

// These are large, or only some sports need them.
const EntriesScreen = lazy(() => import('../entries/EntriesScreen'));

const StageDrawScreen = lazy(() => import('../groups/StageDrawScreen'));
const StageResultsScreen = lazy(() => import('../groups/StageResultsScreen'));
const DevicesScreen = lazy(() => import('../devices/DevicesScreen'));
const HallScreen = lazy(() => import('../hall/HallScreen'));
const DesignerScreen = lazy(() => import('../designer/DesignerScreen'));
const StationsScreen = lazy(() => import('../stations/StationsScreen'));

function Screens(): ReactNode {
  const { t } = useWords();
  const { chain, stage, link } = useEvent();
  const due = dueStep(chain, t);
  const drawRound = dueStep([stage], t).screen.startsWith('draw')
    ? stage.nextRounds[0]
    : stage.currentRound;
  const [ownDraw, ownResults, ownStations] = ['draw', 'results', 'stations'].map((step) =>
    stage.screens.find(({ replaces }) => replaces === step),
  );
  const draw = ownDraw && <PluginScreen key={ownDraw.id} id={ownDraw.id} />;
  return (
    <Routes>
      <Route path="setup" element={<SetupScreen />} />
      <Route path="entries" element={<EntriesScreen />} />
      {isGrouped(stage) ? (
        <>
          <Route path="draw" element={draw ?? <StageDrawScreen />} />
          <Route path="results" element={<StageResultsScreen screen={ownResults?.id} />} />
        </>
      ) : (
        <>
          <Route path="draw/:round" element={draw ?? <DrawScreen />} />
          <Route path="draw" element={<Navigate to={link(`draw/${drawRound}`)} replace />} />
          <Route
            path="results/:round"
            element={
              ownResults ? (
                <PluginScreen key={ownResults.id} id={ownResults.id} />
              ) : (
                <ResultsScreen />
              )
            }
          />
          <Route
            path="results"
            element={<Navigate to={link(`results/${stage.currentRound}`)} replace />}
          />
        </>
      )}
      {stage.screens.map(({ id }) => (
        <Route key={id} path={`screens/${id}`} element={<PluginScreen key={id} id={id} />} />
      ))}
      <Route path="devices" element={<DevicesScreen />} />
      <Route
        path="stations"
        element={
          ownStations ? (
            <PluginScreen key={ownStations.id} id={ownStations.id} />
          ) : (
            <StationsScreen />
          )
        }
      />
      <Route path="standings" element={<StandingsScreen />} />
      <Route path="print/:document?" element={<PrintScreen />} />
      <Route path="design/:design" element={<DesignerScreen />} />
      <Route path="hall" element={<HallScreen />} />
      <Route path="history" element={<HistoryScreen />} />
      <Route path="*" element={<Navigate to={link(due.screen, due.stageId)} replace />} />
    </Routes>
  );
}

export function EventFrame(): ReactNode {
  const { t } = useWords();
  const { eventId: id = '', stageId, '*': screen } = useParams();
  const path = `/events/${id}`;
  const { data: overview, error } = useApi<EventOverview>(path);
  const sport = useApi<SportDeclaration>(
    overview ? `/sports/${overview.details.sport}` : null,
  ).data;
  useDelivery(id);
  const { sport: sportId, autoCheckIn } = overview?.details ?? {};
  // This desk's next event of the sport starts with the same habit.
  useEffect(() => {
    if (sportId) localStorage.setItem(`agon.autoCheckIn.${sportId}`, String(autoCheckIn));
  }, [sportId, autoCheckIn]);
  useDocumentTitle(overview ? `${overview.details.name} · Agon` : 'Agon');
  if (error && (!overview || error.kind === 'missing')) {
    return (
      <Empty icon={IconAlertCircle} title={error.message}>
        <Button component={Link} to="/">
          {t('place.events')}
        </Button>
      </Empty>
    );
  }
  if (!overview || !sport) return <Pending />;
  const stage = overview.stages.find((candidate) => String(candidate.id) === stageId);
  if (!stage) {
    // A screen that spans the event outlives the competition that it was opened from.
    const rest = screen?.startsWith('screens/') ? `/${screen}${location.search}` : '';
    return <Navigate to={`${path}/${overview.stages[0].id}${rest}`} replace />;
  }
  const bare = stage.screens.find((own) => own.bare && screen === `screens/${own.id}`);
  const sizes = { minWidth: 0, '--result-width': sport.resultWidth && `${sport.resultWidth}ch` };
  const event: OpenEvent = {
    ...overview,
    id,
    sport,
    stage,
    path,
    stagePath: `${path}/stages/${stage.id}`,
    chain: overview.stages.filter(({ competitionId }) => competitionId === stage.competitionId),
    link: (screen, other = stage.id) => `${path}/${other}/${screen}`,
  };
  return (
    <SportWords sport={sport.id}>
      <EventContext value={event}>
        <DialogHost>
          {bare ? (
            <main className="bare-screen">
              <PluginScreen key={bare.id} id={bare.id} />
            </main>
          ) : (
            <div className="frame">
              <EventBar />
              <div className="frame-body">
                <Steps />
                <main className="frame-body" style={sizes} key={stage.id}>
                  <Suspense fallback={<Pending />}>
                    <Screens />
                  </Suspense>
                </main>
              </div>
            </div>
          )}
        </DialogHost>
      </EventContext>
    </SportWords>
  );
}
