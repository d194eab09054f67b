// What lies under the map's nodes: the heat map, the best server or the geometry SINR, on a grid.

const PICTURE_PIXELS = 600;

/** Each shade holds the values from its level up. They darken steadily, so they need no hue. */
const HEAT_SCALE = {
  levels: [0.1, 1, 5, 10, 25, 50],
  ticks: ['0.1', '1', '5', '10', '25', '50', '100'],
  shades: [[255, 249, 227], [254, 235, 184], [253, 210, 140], [250, 177, 108], [239, 138, 88], [212, 98, 76]],
};
const SINR_SCALE = {
  levels: [-Infinity, -5, 0, 5, 10, 15, 20],
  ticks: ['', '−5', '0', '5', '10', '15', '20', ''],
  shades: [[125, 115, 165], [150, 150, 195], [165, 185, 213], [178, 212, 218], [200, 230, 208], [228, 242, 200], [253, 252, 222]],
};

/** A macro cell's area is blue, in a shade for its sector, and a small cell's is orange. */
const MACRO_SHADES = [[226, 238, 248], [205, 225, 242], [238, 244, 250]];
const SMALL_SHADE = [253, 222, 184];
const BORDER_SHADE = [150, 163, 178];

/** Beyond this many links for a picture, its grid gets coarser. */
const MOST_LINKS = 4e6;

/** The kinds of shading, in the order of {@link Scene#layers}' numbers. */
const [PLAIN, HEAT, SERVER, SINR] = [0, 1, 2, 3];
const LAYER_NAMES = ['none', 'Outage from small cells', 'Best server', 'Geometry SINR'];

/** @type {(shadeAt: (x: number, y: number) => number[]|undefined) => string} */
function picture(shadeAt) {
  const canvas = Object.assign(element('canvas'), {width: PICTURE_PIXELS, height: PICTURE_PIXELS});
  const image = new ImageData(PICTURE_PIXELS, PICTURE_PIXELS);
  for (let row = 0; row < PICTURE_PIXELS; row++) {
    for (let column = 0; column < PICTURE_PIXELS; column++) {
      const shade = shadeAt((column + 0.5) / PICTURE_PIXELS, 1 - (row + 0.5) / PICTURE_PIXELS);
      if (shade) {
        const pixel = 4 * (row * PICTURE_PIXELS + column);
        image.data.set(shade, pixel);
        image.data[pixel + 3] = 255;
      }
    }
  }
  canvas.getContext('2d').putImageData(image, 0, 0);
  return canvas.toDataURL();
}

/** One scene's shading in its chosen frame, over a square. */
class Shading {
  /** @param {Scene} scene @param {{x: number, y: number, side: number}} bounds */
  constructor(scene, bounds) {
    this.scene = scene;
    this.bounds = bounds;
    this.isHeat = scene.layer === HEAT;
    this.field = this.isHeat ? scene.outageField() : scene.serviceField();
    const fine = Math.max(61, Math.min(301, Math.round(Math.sqrt(MOST_LINKS / scene.cells.length))));
    this.count = this.isHeat ? (scene.data.small_cells.length > 100 ? 61 : 121) : fine;
    this.grid = Array.from({length: this.count ** 2}, (unused, i) => this.field(...this.place(i)));
    this.urls = [];
  }

  /** Returns where an entry of the grid lies. Its first row is the lowest. @param {number} index */
  place(index) {
    const {bounds: {x, y, side}, count} = this;
    return [x + ((index % count) * side) / (count - 1), y + (Math.floor(index / count) * side) / (count - 1)];
  }

  /** Returns the picture of a layer that this grid holds. @param {number} layer @returns {string} */
  url(layer) {
    const {bounds: {x, y, side}, scene} = this;
    const shadeAt = layer === SERVER ? this.areas() : this.bands(layer === HEAT ? HEAT_SCALE : SINR_SCALE);
    this.urls[layer] ??= picture((u, v) => (scene.isCopy(x + u * side, y + v * side) ? undefined : shadeAt(u, v)));
    return this.urls[layer];
  }

  /** @param {{levels: number[], shades: number[][]}} scale */
  bands({levels, shades}) {
    const {count} = this;
    const values = this.grid.map((entry) => (this.isHeat ? 100 * entry : entry?.sinrDb ?? NaN));
    return (u, v) => {
      const row = v * (count - 1);
      const place = Math.floor(row) * count + u * (count - 1);
      const value = (1 - (row % 1)) * between(values, place) + (row % 1) * between(values, place + count);
      let shade = -1;
      while (value >= levels[shade + 1]) shade++;
      return shades[shade];
    };
  }

  areas() {
    const {count, grid, scene} = this;
    const cellAt = (u, v) => grid[Math.round(v * (count - 1)) * count + Math.round(u * (count - 1))]?.cell;
    const before = (share) => Math.max(0, share - 1 / PICTURE_PIXELS);
    return (u, v) => {
      const cell = cellAt(u, v);
      if (cell === undefined) return undefined;
      if (cell !== cellAt(before(u), v) || cell !== cellAt(u, before(v))) return BORDER_SHADE;
      return scene.isMacro(cell) ? MACRO_SHADES[scene.cells[cell].sector % MACRO_SHADES.length] : SMALL_SHADE;
    };
  }

  /** Returns the outage, best server and SINR of an entry, as cells of a table. @returns {(string|number|null)[]} */
  cells(/** @type {number|Service|null} */ entry) {
    return this.isHeat ? [entry, null, null] : [null, this.scene.cells[entry?.cell]?.name, entry?.sinrDb];
  }

  /** Says what it has at a place. @param {number} x @param {number} y @returns {string} */
  words(x, y) {
    const [outage, server, sinrDb] = this.cells(this.field(x, y));
    if (this.isHeat) return `the heat map has ${digits(100 * outage, 3)} % here`;
    return server ? `without shadowing: ${server} is best here, at ${digits(sinrDb, 3)} dB SINR` : '';
  }

  /** Returns a layer's key, which is 48 pixels high. @returns {object[]} */
  key(/** @type {number} */ layer, /** @type {number} */ left, /** @type {number} */ top, /** @type {number} */ width) {
    const {scene} = this;
    const both = scene.budgets?.tables.both_tiers && scene.data.small_cells.length > 0;
    const {shades, ticks} = layer === SERVER
      ? {shades: [MACRO_SHADES[1], ...(both ? [SMALL_SHADE] : [])], ticks: ['a macro cell', ...(both ? ['a small cell'] : [])]}
      : layer === HEAT ? HEAT_SCALE : SINR_SCALE;
    const title = layer === HEAT
      ? `Outage from small cells (%): channel ${scene.channel}, ${digits(scene.seconds(scene.frame), 6)} s`
      : layer === SERVER ? `Best server${both ? '' : ' for a macro user'}, without shadowing` : 'Geometry SINR (dB), without shadowing';
    const step = width / shades.length;
    const boxes = shades.map((shade, i) => ({
      type: 'rect',
      shape: {x: left + i * step, y: top + 18, width: step, height: 10},
      style: {fill: `rgb(${shade})`},
    }));
    const ends = ticks.map((tick, i) => caption(tick, [left + (i + (layer === SERVER ? 0.5 : 0)) * step, top + 32], 'center', 'top'));
    return [caption(title, [left, top], 'left', 'top'), ...boxes, ...ends].map((part) => ({...part, silent: true}));
  }
}
