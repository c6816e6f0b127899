// The desk's language. Inside an event, the sport's own words come first.

import { useLocalStorage } from '@mantine/hooks';
import { createContext, useContext, useMemo } from 'react';
import type { ReactNode } from 'react';
import type { Translate } from '../../src/kernel/messages';
import type { Words } from '../../src/server/sports/sports.controller';
import { localeOf, translator } from '../../src/toolkit/translate';
import { speakToServer } from '../api/client';
import { useApi } from '../api/queries';

export interface Speech {
  readonly language: string;
  readonly languages: Words['languages'];
  readonly t: Translate;
  /** The words of another sport, or with no id Agon's own. */
  of(sport?: string): Translate;
  choose(language: string): void;
}

const SpeechContext = createContext<Speech | null>(null);

/** The desk's language, and `t` for the sport's sentences and Agon's. */
export function useWords(): Speech {
  return useContext(SpeechContext)!;
}

/** Empty where the locale files have no such sentence, as for a field without help. */
export function optionalText(t: Translate, key: string): string {
  return t({ key, fallback: '' });
}

export function formatMoment(language: string, iso: string): string {
  const moment = new Date(iso);
  const dateStyle = moment.toDateString() === new Date().toDateString() ? undefined : 'medium';
  return moment.toLocaleString(localeOf(language), { dateStyle, timeStyle: 'medium' });
}

/** With `language`, the browser's own choice does not count. */
export function WordsProvider({
  language: given,
  children,
}: {
  language?: string;
  children: ReactNode;
}): ReactNode {
  const [wish, choose] = useLocalStorage({
    key: 'agon.language',
    defaultValue: navigator.languages.join(),
    getInitialValueInEffect: false,
  });
  const words = useApi<Words>(
    `/languages/${encodeURIComponent(given || wish || 'en')}`,
    {},
    true,
  ).data;
  const speech = useMemo(() => {
    if (!words) return null;
    const { language, languages, core, sports } = words;
    const made = new Map<string, Translate>();
    const of = (sport = ''): Translate => {
      if (!made.has(sport)) made.set(sport, translator(language, { ...core, ...sports[sport] }));
      return made.get(sport)!;
    };
    // Set while rendering, so that the children's first requests already use it.
    speakToServer(language, of()('live.noAnswer'));
    document.documentElement.lang = language;
    return { language, languages, t: of(), of, choose };
  }, [words, choose]);
  // What the server has said is in the old language: start the screens afresh.
  return (
    speech && (
      <SpeechContext key={speech.language} value={speech}>
        {children}
      </SpeechContext>
    )
  );
}

export function SportWords({ sport, children }: { sport: string; children: ReactNode }): ReactNode {
  const speech = useWords();
  const own = useMemo(() => ({ ...speech, t: speech.of(sport) }), [speech, sport]);
  return <SpeechContext value={own}>{children}</SpeechContext>;
}
