// Reads a set of sign pictures, each named after its sign, and scales them down for the score sheet.

const SIDE = 200;

export function pickPictures(): Promise<File[]> {
  return new Promise((resolve) => {
    const input = Object.assign(document.createElement('input'), {
      type: 'file',
      accept: 'image/*',
      multiple: true,
    });
    input.onchange = input.oncancel = () => resolve([...(input.files ?? [])]);
    input.click();
  });
}

/** Null where the name holds no sign's number, or the file is no picture. */
export async function readPicture(file: File): Promise<{ number: string; picture: string } | null> {
  const number = file.name
    .replace(/\.\w+$/, '')
    .match(/(?<!\d)\d{1,3}(?!\d)/g)
    ?.sort((a, b) => b.length - a.length)[0];
  const bitmap = await createImageBitmap(file).catch(() => null);
  if (!number || !bitmap) return null;
  const scale = SIDE / Math.max(bitmap.width, bitmap.height);
  const canvas = document.createElement('canvas');
  canvas.width = Math.ceil(bitmap.width * scale);
  canvas.height = Math.ceil(bitmap.height * scale);
  const context = canvas.getContext('2d')!;
  context.fillStyle = '#fff';
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
  return { number: number.padStart(3, '0'), picture: canvas.toDataURL('image/jpeg', 0.85) };
}
