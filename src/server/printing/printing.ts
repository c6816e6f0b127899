import { Injectable } from '@nestjs/common';
import type { OnApplicationShutdown } from '@nestjs/common';
import type { Response } from 'express';
import type { PrintSetting, RenderedDocument } from '../../host/printing/html';
import { OUTPUTS as FILE_OUTPUTS, writeOutput } from '../../host/printing/output';
import { PdfPrinter } from '../../host/printing/pdf';
import type { ColumnChoice } from '../../kernel/documents';
import { refuse } from '../../kernel/messages';
import { ServerConfig } from '../config';
import type { OpenEvent } from '../events/event-store';
import { sendFile } from '../http/download';
import { Sports } from '../sports/sports';
import { HouseStyles } from './house-styles';

export const OUTPUTS = [...FILE_OUTPUTS, 'preview'] as const;
export type Output = (typeof OUTPUTS)[number];

export interface Preview extends Omit<RenderedDocument, 'content'> {
  readonly columns: readonly ColumnChoice[];
  /** The pools and matches to remember as printed. */
  readonly covers: readonly number[];
  /** Of a bundle, the preview shows only the first. */
  readonly parts: number;
}

@Injectable()
export class Printing implements OnApplicationShutdown {
  private readonly printer: PdfPrinter;

  constructor(
    config: ServerConfig,
    private readonly sports: Sports,
    private readonly house: HouseStyles,
  ) {
    this.printer = new PdfPrinter(config.browser);
  }

  /** By default in the event's language. */
  settingFor(
    { organisationId, sport, state }: OpenEvent,
    language = state.event.language,
  ): Required<PrintSetting> {
    const house = this.house.of(organisationId, sport.id);
    return { ...this.sports.speech([language], sport.id), now: new Date(), house };
  }

  async send(
    response: Response,
    owner: string,
    documents: readonly RenderedDocument[],
    output: Output,
    language: string,
    /** Runs once the file is made, before it leaves. */
    whenMade?: () => Promise<void>,
  ): Promise<void> {
    if (documents.length === 0) refuse('print.nothingYet');
    const [{ content, ...page }] = documents;
    const name =
      documents.length > 1
        ? owner
        : [owner, content.title, content.subtitle].filter(Boolean).join(' - ');
    const file =
      output === 'preview' ? null : await writeOutput(documents, output, language, this.printer);
    await whenMade?.();
    if (file) return sendFile(response, name, `.${output}`, file);
    const { columns, covers } = content;
    response.json({ ...page, columns, covers, parts: documents.length } satisfies Preview);
  }

  onApplicationShutdown(): Promise<void> {
    return this.printer.close();
  }
}
