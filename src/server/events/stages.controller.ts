import { Controller, Get, Param, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { checkTask, withTask } from '../../kernel/drawing/task';
import { Flag, Int, Str } from '../../kernel/fields/decorators';
import { refuse } from '../../kernel/messages';
import { viewStage } from '../../kernel/stage-view';
import { problemViews } from '../../kernel/views/context';
import type { ProblemView } from '../../kernel/views/context';
import { entryViews } from '../../kernel/views/entries';
import type { EntryView } from '../../kernel/views/entries';
import { explainPlace } from '../../kernel/views/explanation';
import type { Explanation } from '../../kernel/views/explanation';
import { groupsView } from '../../kernel/views/groups';
import type { GroupsView } from '../../kernel/views/groups';
import { cardView, roundView } from '../../kernel/views/round';
import type { CardLine, RoundDetail } from '../../kernel/views/round';
import { groupStandingsView, standingsView } from '../../kernel/views/standings';
import type { GroupStandingsView, StandingsView } from '../../kernel/views/standings';
import { Needs } from '../access/access.guard';
import { QueryString, Summary, wholeNumber } from '../http/input';
import { drawRequest } from './draws';
import { TheEvent } from './event-param';
import type { OpenEvent } from './event-store';

class RoundQuery {
  @Flag() report = false;
}

class StandingsQuery {
  @Str({ optional: true }) ranking?: string;
  @Int({ min: 0, optional: true }) round?: number;
}

class FilterQuery extends StandingsQuery {
  @Str({ optional: true }) field?: string;
  @Str({ optional: true }) group?: string;
}

class GroupQuery extends StandingsQuery {
  @Str() field = 'club';
  @Int({ min: 1, optional: true }) best?: number;
}

export interface NextDraw {
  readonly rounds: readonly number[];
  /** How many there are to draw in the first of them. */
  readonly pool: number;
  readonly problems: readonly ProblemView[];
}

const StageId = (): ParameterDecorator => Param('stageId', wholeNumber);
const EntryId = (): ParameterDecorator => Param('entryId', wholeNumber);

@ApiTags('Stages')
@Controller('api/v1/events/:eventId/stages/:stageId')
@Needs('viewer')
export class StagesController {
  @Get('entries')
  @Summary('The entries, each as one flat row.')
  entries(@TheEvent() event: OpenEvent, @StageId() stageId: number): { entries: EntryView[] } {
    return { entries: entryViews(event, stageId) };
  }

  @Get('entries/:entryId/matches')
  @Summary("One entry's matches, by round.")
  card(
    @TheEvent() event: OpenEvent,
    @StageId() stageId: number,
    @EntryId() entryId: number,
  ): { matches: CardLine[] } {
    return { matches: cardView(event, stageId, entryId) };
  }

  @Get('draw')
  @Summary('What the next draw would cover, and what stands in its way.')
  nextDraw(@TheEvent() event: OpenEvent, @StageId() stageId: number): NextDraw {
    const request = drawRequest(event, { stageId, replace: false }, 0);
    return withTask(event.sport, event.state, request, (task) => ({
      rounds: request.rounds,
      pool: task.rounds[0]?.pool.length ?? 0,
      problems: problemViews(checkTask(event.sport, task), event.t),
    }));
  }

  @Get('rounds/:round')
  @Summary("A round's matches and results, and if asked the draw's quality report.")
  round(
    @TheEvent() event: OpenEvent,
    @StageId() stageId: number,
    @Param('round', wholeNumber) round: number,
    @QueryString(RoundQuery) { report }: RoundQuery,
  ): RoundDetail {
    return roundView(event, stageId, round, report);
  }

  @Get('groups')
  @Summary('The pools or the bracket, with their matches.')
  poolsOrBracket(@TheEvent() event: OpenEvent, @StageId() stageId: number): GroupsView {
    return groupsView(event, stageId);
  }

  @Get('screens/:screen')
  @Summary("What one of the sport's own screens shows.")
  screen(
    @TheEvent() { sport, state, t }: OpenEvent,
    @StageId() stageId: number,
    @Param('screen') id: string,
    @Query() query: object,
  ): object {
    const screen =
      sport.screens?.find((declared) => declared.id === id) ??
      refuse('http.notFound', undefined, 'missing');
    const texts = Object.entries(query).map(([name, value]) => [name, String(value)]);
    return screen.view(viewStage(state, stageId), t, Object.fromEntries(texts));
  }

  @Get('standings')
  @Summary('The standings after any round, whole or of one club or group.')
  standings(
    @TheEvent() event: OpenEvent,
    @StageId() stageId: number,
    @QueryString(FilterQuery) query: FilterQuery,
  ): StandingsView {
    return standingsView(event, stageId, query);
  }

  @Get('standings/groups')
  @Summary('The standings summed by club, team or another field.')
  groups(
    @TheEvent() event: OpenEvent,
    @StageId() stageId: number,
    @QueryString(GroupQuery) query: GroupQuery,
  ): GroupStandingsView {
    return groupStandingsView(event, stageId, query);
  }

  @Get('standings/:entryId')
  @Summary('Why an entry has its place.')
  why(
    @TheEvent() event: OpenEvent,
    @StageId() stageId: number,
    @EntryId() entryId: number,
    @QueryString(StandingsQuery) query: StandingsQuery,
  ): Explanation {
    return explainPlace(event, stageId, entryId, query);
  }
}
