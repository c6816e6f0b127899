// Remembers what was printed, and says which of it no longer holds.

import { createHash } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { documentContents } from '../../kernel/documents';
import type { DocumentContent, DocumentRequest } from '../../kernel/documents';
import { Refusal } from '../../kernel/messages';
import { marksOf, outdatedIn } from '../../kernel/print-marks';
import { entrantOf } from '../../kernel/stage-view';
import type { OpenEvent } from '../events/event-store';
import { Sports } from '../sports/sports';
import { Database } from '../storage/database';
import { replaceRow } from '../storage/rows';
import { Prints } from '../storage/schema';
import type { Print } from '../storage/schema';
import { HouseStyles } from './house-styles';

export interface PrintView extends Pick<Print, 'id' | 'at' | 'actor' | 'title' | 'language'> {
  readonly outdated: boolean;
  /** Of labels: whose are wrong. */
  readonly names: readonly string[];
  /** What to print instead; null where there is no such document any more. */
  readonly again: DocumentRequest | null;
}

/** Labels printed in several goes are one print, whoever was chosen each time. */
function requestToKeep({ request, body }: DocumentContent): DocumentRequest {
  if (!('design' in body)) return request!;
  const { everyCompetition, ranking, blank, order } = body.options;
  return {
    document: request!.document,
    stageId: request!.stageId,
    options: { everyCompetition, ranking, blank, order },
  };
}

function idOf({ document, stageId, round, options = {} }: DocumentRequest): string {
  const chosen = Object.entries(options)
    .filter(([name, value]) => name !== 'order' && value !== undefined)
    .sort();
  return createHash('sha256')
    .update(JSON.stringify([document, stageId, round, chosen]))
    .digest('hex')
    .slice(0, 16);
}

@Injectable()
export class PrintMemory {
  /** For each event, the views of its latest revision. */
  private readonly judged = new WeakMap<
    object,
    { revision: number; views: Map<string, PrintView> }
  >();

  constructor(
    private readonly database: Database,
    private readonly sports: Sports,
    private readonly house: HouseStyles,
  ) {}

  remember(
    eventId: string,
    actor: string,
    language: string,
    contents: readonly DocumentContent[],
  ): Promise<void> {
    const at = new Date().toISOString();
    return this.database.write(
      async (manager) => {
        for (const content of contents) {
          const request = requestToKeep(content);
          const where = { eventId, id: idOf(request) };
          const earlier = await manager.findOneBy(Prints, where);
          const { values, labels } = marksOf(content);
          const marks = { values, labels: { ...earlier?.marks.labels, ...labels } };
          const title = [content.title, content.subtitle].filter(Boolean).join(' · ');
          await replaceRow(manager, Prints, where, {
            ...where,
            at,
            actor,
            title,
            request,
            language,
            marks,
          });
        }
      },
      { lock: `prints ${eventId}` },
    );
  }

  async forget(eventId: string, id: string): Promise<void> {
    await this.database.write((manager) => manager.delete(Prints, { eventId, id }));
  }

  /** Newest first. */
  async list(event: OpenEvent): Promise<PrintView[]> {
    const { id: eventId, state } = event;
    const prints = await this.database.read((manager) =>
      manager.find(Prints, { where: { eventId }, order: { at: 'DESC' } }),
    );
    if (this.judged.get(state)?.revision !== state.revision)
      this.judged.set(state, { revision: state.revision, views: new Map() });
    const { views } = this.judged.get(state)!;
    return prints.map((print) => {
      const key = `${print.id} ${print.at}`;
      if (!views.has(key)) views.set(key, this.judge(event, print));
      return views.get(key)!;
    });
  }

  private judge(
    { sport, state, organisationId }: OpenEvent,
    { id, at, actor, title, language, request, marks }: Print,
  ): PrintView {
    const head = { id, at, actor, title, language };
    const printedIds = Object.keys(marks.labels).map(Number);
    const forEntries = (entryIds: number[]): DocumentRequest =>
      printedIds.length > 0 ? { ...request, options: { ...request.options, entryIds } } : request;
    try {
      const reader = {
        ...this.sports.speech([language], sport.id),
        designs: this.house.of(organisationId, sport.id).designs,
      };
      const now = marksOf(documentContents(sport, state, forEntries(printedIds), reader)[0]);
      const wrong = outdatedIn(marks, now);
      const entryIds = wrong?.entryIds ?? printedIds;
      const stillDue = entryIds.filter((entryId) => entryId in now.labels);
      return {
        ...head,
        outdated: wrong !== null,
        names: (wrong?.entryIds ?? []).map((entryId) =>
          state.find('entries', entryId) ? entrantOf(state, entryId).name : '?',
        ),
        again: printedIds.length > 0 && stillDue.length === 0 ? null : forEntries(stillDue),
      };
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      return { ...head, outdated: true, names: [], again: null };
    }
  }
}
