// The right side of the designer: the chosen item, or else the paper.

import { Button, Group, Select } from '@mantine/core';
import type { ReactNode } from 'react';
import { Design, DesignItem, Stock } from '../../src/kernel/designs/design';
import { STOCKS } from '../../src/kernel/designs/stocks';
import { fieldsOf } from '../../src/kernel/fields/decorators';
import { sameData } from '../../src/kernel/same';
import type { MergeView } from '../../src/server/printing/designs.controller';
import { api } from '../api/client';
import { complain } from '../kit/feedback';
import { FieldStack } from '../kit/FormDialog';
import { pickPicture } from '../kit/pictures';
import { useWords } from '../kit/words';

function PictureButtons({
  label,
  other,
  onChange,
}: {
  label: string;
  other?: { label: string; id: string };
  onChange: (id: string) => void;
}): ReactNode {
  const upload = async (): Promise<void> => {
    const base64 = await pickPicture();
    if (base64) onChange((await api<{ id: string }>('POST', '/pictures', { base64 })).id);
  };
  return (
    <Group gap={6}>
      <Button variant="default" onClick={() => void upload().catch(complain)}>
        {label}
      </Button>
      {other && (
        <Button variant="subtle" onClick={() => onChange(other.id)}>
          {other.label}
        </Button>
      )}
    </Group>
  );
}

interface ItemPropertiesProps {
  readonly item: DesignItem;
  readonly fields: MergeView['fields'];
  readonly onChange: (patch: Partial<DesignItem> | null) => void;
  readonly onCopy: () => void;
}

export function ItemProperties({ item, fields, onChange, onCopy }: ItemPropertiesProps): ReactNode {
  const { t } = useWords();
  return (
    <>
      <h2>{t(`design.kind.${item.kind}`)}</h2>
      {(item.kind === 'text' || item.kind === 'barcode') && (
        <Select
          searchable
          value={null}
          aria-label={t('design.insertField')}
          placeholder={t('design.insertField')}
          data={fields.map(({ id, label }) => ({ value: id, label }))}
          onChange={(id) => onChange({ text: `${item.text} {${id}}`.trim() })}
        />
      )}
      {item.kind === 'picture' && (
        <PictureButtons
          label={t('action.chooseFile')}
          other={item.picture === 'logo' ? undefined : { label: t('picture.logo'), id: 'logo' }}
          onChange={(picture) => onChange({ picture })}
        />
      )}
      <div className="design-fields">
        <FieldStack
          fields={fieldsOf(DesignItem)}
          values={{ ...item }}
          onChange={(name, value) => onChange({ [name]: value })}
        />
      </div>
      <Group gap={6}>
        <Button variant="default" onClick={onCopy}>
          {t('design.duplicate')}
        </Button>
        <Button variant="default" onClick={() => onChange(null)}>
          {t('action.remove')}
        </Button>
      </Group>
      <div className="dim small">{t('design.itemHint')}</div>
    </>
  );
}

export function PaperProperties({
  design,
  onChange,
}: {
  design: Design;
  onChange: (patch: Partial<Design>) => void;
}): ReactNode {
  const { t, language } = useWords();
  const { stock } = design;
  const stocks = Object.entries(STOCKS);
  const [name, ...others] = fieldsOf(Design);
  const set = (field: string, value: unknown): void => onChange({ [field]: value });
  const sizeOf = ({ columns, rows, width, height }: Stock): string =>
    `${columns * rows > 1 ? `${columns} × ${rows}, ` : ''}${width.toLocaleString(language)} × ${height.toLocaleString(language)} mm`;
  return (
    <>
      <FieldStack fields={[name]} values={{ ...design }} onChange={set} />
      <Select
        label={t('design.stock')}
        placeholder={t('design.ownStock')}
        value={stocks.find(([, known]) => sameData({ ...known }, { ...stock }))?.[0] ?? null}
        data={stocks.map(([value, known]) => ({ value, label: `${value}: ${sizeOf(known)}` }))}
        onChange={(chosen) => chosen && onChange({ stock: STOCKS[chosen as keyof typeof STOCKS] })}
      />
      <details>
        <summary className="strong">{t('design.measures')}</summary>
        <div className="design-fields">
          <FieldStack
            fields={fieldsOf(Stock)}
            values={{ ...stock }}
            onChange={(field, value) => onChange({ stock: { ...stock, [field]: value } })}
          />
        </div>
      </details>
      <PictureButtons
        label={t('design.background')}
        other={design.background ? { label: t('action.remove'), id: '' } : undefined}
        onChange={(background) => onChange({ background })}
      />
      <FieldStack
        fields={others.filter((field) => design.background || field.name !== 'printBackground')}
        values={{ ...design }}
        onChange={set}
      />
    </>
  );
}
