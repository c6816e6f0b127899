// The register as an event uses it: to find people, to refresh entries, and to keep them.

import { Controller, Get, HttpCode, Param, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { OnStage, RowId } from '../../kernel/commands/command';
import { Choice, Int, List, Str } from '../../kernel/fields/decorators';
import type { Field } from '../../kernel/fields/field';
import { pickValues } from '../../kernel/fields/validate';
import { refuse } from '../../kernel/messages';
import type { Values } from '../../kernel/model';
import { animalOf } from '../../kernel/names';
import { People, playerValues } from '../../kernel/people';
import { viewStage } from '../../kernel/stage-view';
import type { CommandOutcome } from '../../kernel/views/history';
import { holdsPeople } from '../../toolkit/register/fields';
import type { ListKind } from '../../toolkit/register/fields';
import { differencesFrom, refreshOperation } from '../../toolkit/register/refresh';
import type { Difference } from '../../toolkit/register/refresh';
import { searchNames, searchText } from '../../toolkit/register/search';
import { demand, Needs } from '../access/access.guard';
import { Sending } from '../events/command-shapes';
import { TheEvent } from '../events/event-param';
import { EventStore } from '../events/event-store';
import type { OpenEvent } from '../events/event-store';
import { Who } from '../http/caller';
import type { Caller } from '../http/caller';
import { JsonBody, QueryString, Summary } from '../http/input';
import { Register } from './register';
import type { LoadedList } from './register';

class Lookup {
  @Str() search!: string;
  @Choice(['people', 'clubs', 'terms', 'animals']) kind: ListKind = 'people';
  @Str({ optional: true }) listId?: string;
  @Int({ min: 1, max: 200 }) limit = 8;
}

class Refresh extends Sending {
  @RowId() stageId!: number;
  @List(RowId(), { min: 1 }) playerIds!: number[];
}

export interface Suggestion {
  readonly list: string;
  readonly asOf: string;
  readonly values: Values;
}

function compare(
  { state }: OpenEvent,
  { fields, rows }: LoadedList,
  stageId: number,
): Difference[] {
  return differencesFrom(
    fields,
    rows.map(({ values }) => values),
    viewStage(state, stageId).entrants,
  );
}

/** An animal may be entered with several people. */
function eachOnce(fields: readonly Field[], animals: readonly Values[]): Values[] {
  const seen = new People<Values>(fields, [], (values) => values);
  return animals.filter((animal) => {
    const isNew = animal.name !== undefined && seen.candidates(animal).length === 0;
    if (isNew) seen.add(animal);
    return isNew;
  });
}

@ApiTags('Register')
@Controller('api/v1/events/:eventId/register')
export class RegisterUseController {
  constructor(
    private readonly register: Register,
    private readonly store: EventStore,
  ) {}

  @Get()
  @Needs('desk')
  @Summary("Type-ahead over all of the sport's lists of people, of clubs, or of terms.")
  async suggest(
    @TheEvent() { sport, organisationId }: OpenEvent,
    @QueryString(Lookup) { search, kind, listId, limit }: Lookup,
  ): Promise<{ suggestions: Suggestion[] }> {
    const lists = (await this.register.lists(organisationId)).filter(
      (list) =>
        list.sport === sport.id &&
        list.id === (listId ?? list.id) &&
        (kind === 'people' ? holdsPeople(list.kind) : list.kind === kind),
    );
    const found: Suggestion[] = [];
    for (const { id, name, asOf } of lists) {
      const rows = this.register.search(
        await this.register.open(organisationId, id),
        search,
        limit,
      );
      found.push(...rows.map(({ values }) => ({ list: name, asOf, values })));
    }
    const texts = found.map(({ values }) =>
      searchText([values.name, values.firstName, ...Object.values(values)]),
    );
    return { suggestions: searchNames(texts, search, limit).map((at) => found[at]) };
  }

  @Get(':listId/differences')
  @Needs('desk')
  @Summary('How the entries differ from a list.')
  async differences(
    @TheEvent() event: OpenEvent,
    @Param('listId') listId: string,
    @QueryString(OnStage) { stageId }: OnStage,
  ): Promise<{ differences: Difference[] }> {
    return { differences: compare(event, await this.peopleList(event, listId), stageId) };
  }

  @Post(':listId/refresh')
  @Needs('desk')
  @HttpCode(200)
  @Summary("Gives the chosen people the list's values, as one command.")
  async refresh(
    @TheEvent() event: OpenEvent,
    @Param('listId') listId: string,
    @JsonBody(Refresh) { stageId, playerIds, ...sent }: Refresh,
    @Who() caller: Caller,
  ): Promise<CommandOutcome> {
    const list = await this.peopleList(event, listId);
    const chosen = new Set(playerIds);
    return this.store.perform(event.id, caller, sent, (current) =>
      refreshOperation(
        list.list.name,
        compare(current, list, stageId).filter(({ playerId }) => chosen.has(playerId)),
      ),
    );
  }

  @Post(':listId/keep')
  @Needs('director')
  @HttpCode(204)
  @Summary("Adds the event's people, or their animals, to a list, and updates those that it has.")
  async keep(
    @TheEvent() event: OpenEvent,
    @Param('listId') listId: string,
    @Who() caller: Caller,
  ): Promise<void> {
    demand(caller.role, 'director');
    const loaded = await this.register.open(event.organisationId, listId);
    const ofAnimals = loaded.list.kind === 'animals' && loaded.list.sport === event.sport.id;
    const { fields } = ofAnimals ? loaded : await this.peopleList(event, listId);
    const players = event.state.all('players').map((player) => {
      const values = { ...playerValues(player), ...(ofAnimals && { name: animalOf(player) }) };
      const filled = Object.entries(values).filter(([, value]) => value !== '');
      return pickValues(fields, Object.fromEntries(filled));
    });
    const rows = ofAnimals ? eachOnce(fields, players) : players;
    await this.register.change(event.organisationId, listId, (list) =>
      this.register.merging(list, rows),
    );
  }

  private async peopleList(
    { sport, organisationId }: OpenEvent,
    listId: string,
  ): Promise<LoadedList> {
    const loaded = await this.register.open(organisationId, listId);
    return loaded.list.sport === sport.id && holdsPeople(loaded.list.kind)
      ? loaded
      : refuse('register.notPeople');
  }
}
