// What a display shows in turn.

import { escapeExpression } from 'handlebars';
import type { Sport } from '../../kernel/contract/sport';
import { groupBy } from '../../kernel/group-by';
import type { Translate } from '../../kernel/messages';
import type { SlideChoice } from '../../kernel/public/hall-setup';
import { viewStage } from '../../kernel/stage-view';
import type { EventState } from '../../kernel/state';
import { barcodeSvg } from '../printing/barcodes';
import { documentBody, publicDocuments, tablesHtml } from './contents';
import type { Audience } from './contents';
import { stationsTable } from './stations-table';

export interface Slide {
  readonly key: string;
  readonly title: string;
  readonly subtitle: string;
  /** Null for the clock and the message alone, as large as they go. */
  readonly html: string | null;
  readonly screen?: ShownScreen;
}

/** One of the sport's own screens, which then has the whole display. */
export interface ShownScreen {
  readonly sport: string;
  readonly id: string;
  readonly view: object;
}

/** The sport's screens that a display can show. */
export function screenSlides(
  sport: Sport,
  state: EventState,
  t: Translate,
): { key: string; title: string; show(): ShownScreen }[] {
  const stage = viewStage(state, state.all('stages')[0].id);
  return (sport.screens ?? []).flatMap((screen) =>
    (screen.onDisplays?.(stage, t) ?? []).map(({ title, query }) => ({
      key: `@screen/${screen.id}?${new URLSearchParams(query).toString()}`,
      title,
      show: () => ({ sport: sport.id, id: screen.id, view: screen.view(stage, t, query) }),
    })),
  );
}

/** A document follows the play: it is that of the latest stage that has it, in the current round. */
export function slidesOf(
  audience: Audience,
  choices: readonly SlideChoice[],
  address: string | null,
): Slide[] {
  const { mirror, t } = audience;
  return choices.flatMap(({ document: key, competitionId }): Slide[] => {
    const slide = (title: string, html: string | null): Slide[] => [
      { key, title, subtitle: '', html },
    ];
    if (key.startsWith('@screen/')) {
      return screenSlides(audience.installed.sport, mirror.state, t)
        .filter((offered) => offered.key === key)
        .map(({ title, show }) => ({ key, title, subtitle: '', html: '', screen: show() }));
    }
    if (key === '@clock') return slide('', null);
    if (key === '@stations')
      return slide(
        t('section.stations'),
        tablesHtml(audience, [stationsTable(audience)], () => undefined),
      );
    if (key === '@address') {
      return address
        ? slide(
            t('public.scan'),
            `<div class="address">${barcodeSvg('qrcode', address)}<p>${escapeExpression(address)}</p></div>`,
          )
        : [];
    }
    const slides = mirror.state
      .all('competitions')
      .filter(({ id }) => id === (competitionId ?? id))
      .flatMap(({ id }) => {
        const found = publicDocuments(audience, id)
          .flatMap(({ stage, documents }) => documents.map((document) => ({ stage, document })))
          .findLast(({ stage, document }) => document.id === key && stage.entrants.length > 0);
        if (!found) return [];
        const { title, subtitle, html } = documentBody(audience, found.stage, found.document);
        return { key: `${key} ${id}`, title, subtitle, html };
      });
    // A document about the whole event is the same in every competition.
    return [...groupBy(slides, ({ subtitle, html }) => subtitle + html).values()].map(
      ([one]) => one,
    );
  });
}
