// What belongs to this computer and not to the event: its keys, its sound and its pause pictures.

import type { ReactNode } from 'react';
import { Button, complain, Dialog, Group, hallTime, pickFile, SegmentedControl } from 'agon/sdk/ui';
import { useHallTime, useKept, useWords } from 'agon/sdk/ui';
import { soundGong } from './gong';
import { ACTIONS, KEY_MAPS, keyCap, keyName } from './keys';
import type { Action, KeyMap } from './keys';

/** The browser's store must keep room for results that wait for the network. */
const [MOST_PICTURES, WIDEST_PICTURE, LARGEST_SOUND] = [5, 1280, 400_000];
const PICTURE_SECONDS = 8;

export function useKeyMap(): [KeyMap, (keys: KeyMap) => void] {
  const [keys, keep] = useKept<KeyMap>('agon.judo.keys');
  return [keys ?? KEY_MAPS.JudoShiai, keep];
}

export const useOwnSound = (): ReturnType<typeof useKept<string>> => useKept('agon.judo.sound');
const usePictures = (): ReturnType<typeof useKept<string[]>> => useKept('agon.judo.pictures');

export function Pause(): ReactNode {
  const { t } = useWords();
  const pictures = usePictures()[0] ?? [];
  const turn = Math.floor(useHallTime(1000) / 1000 / PICTURE_SECONDS) % pictures.length;
  return (
    <div className="judo-face idle">
      {pictures.length > 0 ? (
        <img className="judo-picture" src={pictures[turn]} alt="" />
      ) : (
        t('key.pause')
      )}
    </div>
  );
}

async function shrunk(file: File): Promise<string> {
  const picture = await createImageBitmap(file);
  const scale = Math.min(1, WIDEST_PICTURE / Math.max(picture.width, picture.height));
  const [width, height] = [picture.width * scale, picture.height * scale];
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d')!.drawImage(picture, 0, 0, width, height);
  return canvas.toDataURL('image/webp', 0.7);
}

function asAddress(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

export function BoardOptions({ close }: { close: () => void }): ReactNode {
  const { t } = useWords();
  const [keys, keepKeys] = useKeyMap();
  const [sound, keepSound] = useOwnSound();
  const [pictures, keepPictures] = usePictures();
  const labelOf = (action: Action): string => {
    const [type, side] = action.split(' ');
    return side
      ? t('mark.for', { name: t(`mark.${type}`), side: t(`side.${side}`) })
      : t(`key.${type}`);
  };
  const chooseSound = async (): Promise<void> => {
    const file = await pickFile('audio/*');
    if (!file) return;
    if (file.size > LARGEST_SOUND)
      return complain(t('board.soundTooLarge', { max: LARGEST_SOUND / 1000 }));
    const address = await asAddress(file);
    keepSound(address);
    soundGong(hallTime(), address);
  };
  const addPicture = async (): Promise<void> => {
    const file = await pickFile('image/*');
    if (file) keepPictures([...(pictures ?? []), await shrunk(file)].slice(-MOST_PICTURES));
  };
  const presets = Object.entries(KEY_MAPS);
  return (
    <Dialog title={t('board.options')} close={close} size={820}>
      <Group gap="xs">
        <SegmentedControl
          data={presets.map(([name]) => name)}
          value={presets.find(([, map]) => JSON.stringify(map) === JSON.stringify(keys))?.[0] ?? ''}
          onChange={(name) => keepKeys(presets.find(([each]) => each === name)![1])}
        />
        <span className="dim small">{t('board.keysHelp')}</span>
      </Group>
      <div className="judo-keys">
        {ACTIONS.map((action) => (
          <label key={action}>
            {labelOf(action)}
            <input
              readOnly
              value={keyCap(keys[action] ?? '', t)}
              onKeyDown={(event) => {
                if (/^(Tab|Escape|Shift|Control|Alt|Meta)$/.test(event.key)) return;
                event.preventDefault();
                const key = keyName(event);
                const others = Object.entries(keys).filter(([, each]) => each !== key);
                keepKeys({ ...Object.fromEntries(others), [action]: key });
              }}
            />
          </label>
        ))}
      </div>
      <Group gap="xs">
        <Button
          variant="default"
          onClick={() => (sound ? keepSound(null) : void chooseSound().catch(complain))}
        >
          {t(sound ? 'board.usualSound' : 'board.ownSound')}
        </Button>
        <Button variant="default" onClick={() => void addPicture().catch(complain)}>
          {t('board.addPicture')}
        </Button>
        {pictures && (
          <Button variant="default" onClick={() => keepPictures(null)}>
            {t('board.removePictures', { count: pictures.length })}
          </Button>
        )}
      </Group>
    </Dialog>
  );
}
