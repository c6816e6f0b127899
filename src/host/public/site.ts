// An event's public pages as one folder of files. They link to each other by name alone, so the
// server and a static copy show the very same ones.

import type { SportDocument } from '../../kernel/contract/document';
import type { Entrant, StageView } from '../../kernel/contract/stage';
import { groupBy } from '../../kernel/group-by';
import { compareNames, fold, matchesSearch } from '../../kernel/names';
import { nameKey } from '../../kernel/people';
import type { PictureData } from '../../kernel/pictures';
import { stageName, stagesOf } from '../../kernel/stage-view';
import { formatDays } from '../../toolkit/translate';
import { picturesFor } from '../printing/house-style';
import {
  documentBody,
  entryPage,
  nameLinks,
  publicDocuments,
  roundsOf,
  tablesHtml,
} from './contents';
import type { Audience } from './contents';
import { dayOf, matchTable } from './find-me';
import { resultsJson } from './results-json';
import { hallScript } from './scripts';
import { stationsTable } from './stations-table';

/** In each page too, since a static copy has no headers. */
export const PUBLIC_POLICY =
  "default-src 'none'; frame-src 'self'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; connect-src 'self'; form-action 'self'; base-uri 'none'";

/** A map may give away what an embargo holds back. */
const shownPictures = (embargoed: boolean): string[] => [
  'logo',
  'banner',
  ...(embargoed ? [] : ['map']),
];

const documentPage = (stage: StageView, { id }: SportDocument, round?: number): string =>
  `${[stage.id, id, round].filter((part) => part !== undefined).join('.')}.html`;

/** Valid until its mirror is next updated. */
export class PublicSite {
  private readonly event: object;
  private readonly competitionIds: readonly number[];
  private readonly pictures = new Map<string, { file: string; picture: PictureData }>();
  private everyone?: {
    entrants: Map<number, Entrant>;
    clubs: Map<string, Entrant[]>;
    namesakes: Map<string, Entrant[]>;
  };

  constructor(readonly audience: Audience) {
    const { state } = audience.mirror;
    const { withheldCompetitions } = state.event.publicity;
    this.competitionIds = state
      .all('competitions')
      .map(({ id }) => id)
      .filter((id) => !withheldCompetitions.includes(id));
    for (const [name, picture] of picturesFor(state, audience.house)) {
      if (shownPictures(audience.mirror.embargoed).includes(name))
        this.pictures.set(name, { file: `${name}.${picture.mediaType.split('/')[1]}`, picture });
    }
    const { name, date, endDate, place, organiser, publicity, rehearsal } = state.event;
    const { language, t } = audience;
    this.event = {
      name,
      details: [
        formatDays(language, date, endDate),
        place,
        organiser,
        rehearsal && t('event.rehearsal'),
      ]
        .filter(Boolean)
        .join(' · '),
      colour: publicity.colour,
      logo: this.pictures.get('logo')?.file,
      banner: this.pictures.get('banner')?.file,
    };
  }

  names(): string[] {
    const documents = this.competitionIds
      .flatMap((id) => this.documentsIn(id))
      .flatMap(({ stage, documents: own }) =>
        own.flatMap((document) =>
          [undefined, ...roundsOf(this.audience, stage, document)].map((round) =>
            documentPage(stage, document, round),
          ),
        ),
      );
    return [
      ...['live.css', 'live.js', 'results.json', 'people.html'],
      ...[...this.pictures.values()].map(({ file }) => file),
      ...(this.hasStations ? ['stations.html'] : []),
      ...documents,
      ...[...this.people.entrants.keys()].map(entryPage),
      ...[...this.people.clubs.values()].map(([first]) => `club.${first.id}.html`),
      'index.html',
    ];
  }

  /** Null where there is none. `search` narrows the list of people. */
  file(name: string, search = ''): string | Buffer | null {
    const { house, t, mirror } = this.audience;
    const picture = [...this.pictures.values()].find(({ file }) => file === name)?.picture;
    if (picture) return Buffer.from(picture.base64, 'base64');
    if (name === 'live.css') return house.templates.styles('live.css', 'own-live.css');
    if (name === 'live.js') return hallScript('live');
    if (name === 'results.json')
      return JSON.stringify(resultsJson(this.audience, this.competitionIds));
    if (name === 'index.html') return this.index();
    if (name === 'people.html') return this.everybody(search);
    if (name === 'stations.html' && this.hasStations) {
      const table = stationsTable(this.audience, mirror.state.event.publicity.withheldCompetitions);
      return this.page({
        title: t('section.stations'),
        body: tablesHtml(this.audience, [table], () => undefined),
      });
    }
    const [, kind, id] = /^(entry|club)\.(\d+)\.html$/.exec(name) ?? [];
    if (!kind) return this.document(name);
    const entrant = this.people.entrants.get(Number(id));
    return entrant ? (kind === 'entry' ? this.person(entrant) : this.club(entrant)) : null;
  }

  private get hasStations(): boolean {
    return this.audience.mirror.state.count('stations') > 0;
  }

  private get people(): NonNullable<PublicSite['everyone']> {
    if (!this.everyone) {
      const all = this.competitionIds.flatMap(
        (id) => stagesOf(this.audience.mirror.state, id)[0].entrants,
      );
      this.everyone = {
        entrants: new Map(all.map((entrant) => [entrant.id, entrant])),
        clubs: groupBy(
          all.filter(({ club }) => club),
          ({ club }) => fold(club),
        ),
        namesakes: groupBy(all, ({ player }) => nameKey(player)),
      };
    }
    return this.everyone;
  }

  private documentsIn(competitionId: number): ReturnType<typeof publicDocuments> {
    const { withheldDocuments } = this.audience.mirror.state.event.publicity;
    return publicDocuments(this.audience, competitionId).map(({ stage, documents }) => ({
      stage,
      documents: documents.filter(({ id }) => !withheldDocuments.includes(id)),
    }));
  }

  private linksOf(competitionId: number, current?: string): object[] {
    const { t } = this.audience;
    return this.documentsIn(competitionId)
      .toReversed()
      .filter(({ documents }) => documents.length > 0)
      .map(({ stage, documents }) => ({
        name: stageName(stage, t),
        links: documents.map((document) => {
          const href = documentPage(stage, document);
          return { href, label: t(`document.${document.id}.title`), current: href === current };
        }),
      }));
  }

  private page(model: object): string {
    const { mirror, house, language, t } = this.audience;
    const { event } = this;
    const page = house.templates.render(
      'live',
      { ...model, event, language, embargoed: mirror.embargoed },
      t,
    );
    const policy = `<meta http-equiv="Content-Security-Policy" content="${PUBLIC_POLICY}">`;
    return `<!doctype html>${policy}${page.replace(/^\s*<!doctype html>/i, '')}`;
  }

  private index(): string {
    const { state } = this.audience.mirror;
    const paragraphs = state.event.publicity.note.split('\n').filter(Boolean);
    const entered = this.competitionIds.filter((id) => stagesOf(state, id)[0].entrants.length > 0);
    const listed = entered.length > 0 ? entered : this.competitionIds;
    return this.page({
      stations: this.hasStations,
      map: this.pictures.get('map')?.file,
      note: paragraphs.map((line) =>
        line
          .split(/(https?:\/\/[^\s<>"]*[^\s<>".,;:)])/)
          .map((text, at) => ({ text, isLink: at % 2 === 1 })),
      ),
      competitions: listed.map((id) => ({
        name:
          state.get('competitions', id).name ||
          (listed.length > 1 ? this.audience.t('competition.unnamed') : ''),
        stages: this.linksOf(id),
      })),
    });
  }

  private document(name: string): string | null {
    const { audience } = this;
    const found = audience.mirror.state.find('stages', parseInt(name));
    if (!found || !this.competitionIds.includes(found.competitionId)) return null;
    const { stage, documents = [] } =
      this.documentsIn(found.competitionId).find((own) => own.stage.id === found.id) ?? {};
    for (const document of documents) {
      const rounds = roundsOf(audience, stage!, document);
      const at = [undefined, ...rounds].findIndex(
        (round) => documentPage(stage!, document, round) === name,
      );
      if (at < 0) continue;
      const { title, subtitle, html, round } = documentBody(
        audience,
        stage!,
        document,
        rounds[at - 1],
      );
      return this.page({
        title,
        subtitle,
        body: html,
        stages: this.linksOf(found.competitionId, documentPage(stage!, document)),
        rounds:
          rounds.length > 1 &&
          rounds.map((number) => ({
            href: documentPage(stage!, document, number),
            label: number,
            current: number === round,
          })),
      });
    }
    return null;
  }

  private listOf(
    entrants: readonly Entrant[],
    more: Record<string, (entrant: Entrant) => string>,
  ): string {
    const { t } = this.audience;
    const rows = entrants
      .toSorted((a, b) => compareNames(a.name, b.name))
      .map((entrant) => ({
        id: entrant.id,
        name: { text: entrant.name, small: String(entrant.number ?? '') },
        ...Object.fromEntries(Object.entries(more).map(([key, text]) => [key, text(entrant)])),
      }));
    const filled = Object.keys(more).filter((key) => rows.some((row) => row[key as 'id']));
    const columns = [
      { id: 'name', label: t('field.name.label'), grow: 1, strong: true },
      ...filled.map((id) => ({ id, label: t(id), grow: id === 'column.place' ? 0 : 1 })),
    ];
    return tablesHtml(this.audience, [{ columns, rows }], (_, row, column) =>
      column === 'name' ? entryPage(Number(row.id)) : undefined,
    );
  }

  private everybody(search: string): string {
    const { t, mirror } = this.audience;
    const found = [...this.people.entrants.values()].filter(
      ({ name, club, number }) => !search || matchesSearch(`${name} ${club} ${number}`, search),
    );
    const body = this.listOf(found, {
      'field.club.label': ({ club }) => club,
      'field.competition.label': ({ competitionId }) =>
        mirror.state.get('competitions', competitionId).name,
    });
    return this.page({ title: t('public.findMe'), search, isList: true, body });
  }

  /** With the same person's entries in other competitions. */
  private person(entrant: Entrant): string {
    const { audience, people } = this;
    const others = people.namesakes
      .get(nameKey(entrant.player))!
      .filter(
        ({ competitionId, club }) =>
          competitionId !== entrant.competitionId && club === entrant.club,
      );
    const days = [entrant, ...others].map((own) => {
      const { installed, mirror, t } = audience;
      const [stage] = stagesOf(mirror.state, own.competitionId);
      const tables = [
        matchTable(audience, own) ?? [],
        mirror.embargoed ? [] : (installed.sport.entries?.publicTables?.(own, stage, t) ?? []),
      ].flat();
      const links = stage.memo('agon name links', () => nameLinks(stage));
      return {
        ...dayOf(audience, own),
        matches: tablesHtml(audience, tables, (line, ...cell) =>
          line === own.name ? undefined : links(line, ...cell),
        ),
      };
    });
    const [first] = people.clubs.get(fold(entrant.club)) ?? [];
    return this.page({
      title: entrant.name,
      club: first && { name: entrant.club, href: `club.${first.id}.html` },
      days,
    });
  }

  /** What a coach wants: where everybody has to be next. */
  private club({ club }: Entrant): string | null {
    const members = this.people.clubs.get(fold(club));
    if (!members) return null;
    const days = new Map(members.map((entrant) => [entrant, dayOf(this.audience, entrant)]));
    const body = this.listOf(members, {
      'field.competition.label': (entrant) => days.get(entrant)!.competition,
      'public.next': (entrant) => days.get(entrant)!.next?.where ?? '',
      'column.place': (entrant) => days.get(entrant)!.place,
    });
    return this.page({ title: club, body });
  }
}
