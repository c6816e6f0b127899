// Everything under /live. It stands before the API's middleware, since a whole hall asks at once.

import { Injectable } from '@nestjs/common';
import { Router } from 'express';
import type { NextFunction, Request, Response } from 'express';
import { hallScript } from '../../host/public/scripts';
import { PUBLIC_POLICY } from '../../host/public/site';
import { formatDays } from '../../toolkit/translate';
import { log } from '../log';
import { HouseStyles } from '../printing/house-styles';
import { Sports } from '../sports/sports';
import { FIRST_ORGANISATION } from '../storage/access-tables';
import { isStorageFault } from '../storage/database';
import { EventRepository } from '../storage/event-repository';
import { PublicFile } from './edition';
import { Editions } from './editions';
import { Halls } from './halls';

const LISTING_MS = 2000;
const DAY_S = 86_400;

function send(
  request: Request,
  response: Response,
  name: string,
  file: PublicFile,
  caching = 'no-cache',
): void {
  const tag = `W/"${file.tag}"`;
  const isPacked = /\bgzip\b/.test(request.headers['accept-encoding'] ?? '');
  response.type(name.slice(name.lastIndexOf('.'))).set({
    ETag: tag,
    'Cache-Control': caching,
    Vary: 'Accept-Encoding, Accept-Language',
    'Content-Security-Policy': PUBLIC_POLICY,
    'X-Content-Type-Options': 'nosniff',
    'Referrer-Policy': 'same-origin',
    'Access-Control-Allow-Origin': '*',
  });
  if (response.statusCode === 200 && request.headers['if-none-match'] === tag)
    return void response.status(304).end();
  if (!isPacked) return void response.end(file.bytes);
  file.gzipped().then(
    (packed) => response.set('Content-Encoding', 'gzip').end(packed),
    () => response.end(file.bytes),
  );
}

@Injectable()
export class LivePages {
  readonly router = Router({ strict: true });
  private listing?: { readonly at: number; readonly events: ReturnType<EventRepository['list']> };

  constructor(
    private readonly editions: Editions,
    private readonly halls: Halls,
    private readonly house: HouseStyles,
    private readonly sports: Sports,
    private readonly repository: EventRepository,
  ) {
    const { router } = this;
    router.get(['/live', '/live/'], (request, response) => this.home(request, response));
    router.get('/tv', (_, response) => response.redirect('/live/display'));
    router.get('/live/display', (request, response) => this.shell('display', request, response));
    // Plain HTTP has no service workers: the browser's cache is what opens this page offline.
    router.get('/live/score', (request, response) =>
      this.shell('phone', request, response, `private, max-age=${DAY_S}`),
    );
    for (const name of ['display', 'phone'] as const) {
      router.get(`/live/${name}.js`, (request, response) =>
        send(request, response, '.js', new PublicFile(hallScript(name)), `max-age=${30 * DAY_S}`),
      );
    }
    router.get('/live/:eventId', ({ params }, response) =>
      response.redirect(`/live/${encodeURIComponent(params.eventId)}/`),
    );
    router.get('/live/:eventId/{:name}', (request, response) => this.page(request, response));
    router.use(
      '/live',
      (
        thrown: Error & { status?: number },
        request: Request,
        response: Response,
        next: NextFunction,
      ) => {
        if (response.headersSent) return next(thrown);
        const status = thrown.status ?? (isStorageFault(thrown) ? 503 : 500);
        if (status === 500) log.error({ err: thrown }, 'A public page failed');
        this.notice(request, response.status(status), 'public.failed');
      },
    );
  }

  /** The first wish that Agon can meet; undefined leaves it to the event. */
  languageFor({ headers }: Pick<Request, 'headers'>): string | undefined {
    const { codes } = this.sports.languages;
    const wishes = (headers['accept-language'] ?? '').match(/[a-z]{2,3}(?:-\w+)?/gi) ?? [];
    return wishes
      .flatMap((wish) => [wish, wish.split('-')[0]])
      .find((code) => codes.includes(code));
  }

  private async page(request: Request, response: Response): Promise<void> {
    const { eventId, name = 'index.html' } = request.params as Record<string, string>;
    const search =
      name === 'people.html' && typeof request.query.q === 'string'
        ? request.query.q.slice(0, 100)
        : '';
    const file = (await this.editions.published(eventId))?.file(
      name,
      this.languageFor(request),
      search,
    );
    if (file) send(request, response, name, file);
    else this.notice(request, response.status(404), 'public.notFound');
  }

  private async home(request: Request, response: Response): Promise<void> {
    if (!this.listing || Date.now() - this.listing.at > LISTING_MS)
      this.listing = { at: Date.now(), events: this.repository.list() };
    const wishes = request.acceptsLanguages();
    const events = (await this.listing.events)
      .filter(
        ({ id, shelf, sport }) =>
          this.halls.of(id).published && shelf !== 'bin' && this.sports.find(sport),
      )
      .sort((a, b) => b.date.localeCompare(a.date))
      .map(({ id, name, sport, date, endDate, place }) => {
        const { language, t } = this.sports.speech(wishes, sport);
        return {
          id,
          name,
          details: [t('sport.name'), formatDays(language, date, endDate), place]
            .filter(Boolean)
            .join(' · '),
        };
      });
    this.notice(request, response, 'public.noEvents', events);
  }

  private notice(request: Request, response: Response, key: string, events: object[] = []): void {
    const { language, t } = this.sports.speech(request.acceptsLanguages());
    const { templates } = this.house.of(FIRST_ORGANISATION);
    const model = {
      language,
      events,
      title: t('public.title'),
      text: t(key),
      styles: templates.styles('live.css', 'own-live.css'),
    };
    send(request, response, '.html', new PublicFile(templates.render('live-home', model, t)));
  }

  private shell(
    name: 'display' | 'phone',
    request: Request,
    response: Response,
    caching?: string,
  ): void {
    const { language, t } = this.sports.speech(request.acceptsLanguages());
    const { templates } = this.house.of(FIRST_ORGANISATION);
    const styles = templates.styles('live.css', `${name}.css`, 'own-live.css');
    const script = `/live/${name}.js?${new PublicFile(hallScript(name)).tag}`;
    send(
      request,
      response,
      '.html',
      new PublicFile(templates.render(name, { language, styles, script }, t)),
      caching,
    );
  }
}
