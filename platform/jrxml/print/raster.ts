/** An image file whose header has been read. Exporters store the same object, or the same bytes, once. */
export interface Raster {
  readonly kind: 'raster';
  readonly format: 'png' | 'jpeg' | 'gif' | 'bmp';
  /** In pixels, each of which is one point at real size. */
  readonly width: number;
  readonly height: number;
  readonly bytes: Uint8Array;
}
