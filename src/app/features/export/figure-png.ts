import { Refusal } from '../../../support/refusal.ts';
import type { Image as SvgImage } from './figure-svg.ts';

/** About 300 dots an inch at the size on screen. */
const SCALE = 3;
/** What every browser's canvas can hold. */
const MOST_PIXELS = 4096 ** 2;

export async function pngOf({ content, width, height }: SvgImage): Promise<Blob> {
  const scale = Math.min(SCALE, Math.sqrt(MOST_PIXELS / (width * height)));
  const canvas = document.createElement('canvas');
  canvas.width = Math.floor(width * scale);
  canvas.height = Math.floor(height * scale);
  const image = new Image();
  image.src = URL.createObjectURL(content);
  try {
    await image.decode();
    canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  } finally {
    URL.revokeObjectURL(image.src);
  }
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!png) throw new Refusal('This figure is too large for a PNG image. Export it as SVG.');
  return png;
}
