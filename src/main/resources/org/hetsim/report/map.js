// The map: nodes, paths, the estimated ring and the heat map, with one scale on both axes.

const KINDS = [
  {key: 'macro_cells', name: 'macro cell', symbol: 'triangle', size: 15, colour: INK},
  {key: 'macro_users', name: 'macro user', symbol: 'circle', size: 9, colour: COLOURS[0]},
  {key: 'small_cells', name: 'small cell', symbol: 'rect', size: 10, colour: INK},
  {key: 'small_users', name: 'small-cell user', symbol: 'diamond', size: 9, colour: COLOURS[2]},
];

/** The least outage in per cent of each shade. The shades darken steadily, so they need no hue. */
const HEAT_LEVELS = [0.1, 1, 5, 10, 25, 50];
const HEAT_SHADES = [[255, 249, 227], [254, 235, 184], [253, 210, 140], [250, 177, 108], [239, 138, 88], [212, 98, 76]];
const HEAT_PIXELS = 600;
const MOST_LABELS = 16;

/**
 * Returns the square in metres that holds the cells and all paths.
 * @type {(scene: Scene) => {x: number, y: number, side: number}}
 */
function boundsOf(scene) {
  const [low, high] = [[Infinity, Infinity], [-Infinity, -Infinity]];
  for (const node of KINDS.flatMap((kind) => scene.data[kind.key])) {
    for (const frame of node.x_m.length + node.y_m.length > 2 ? scene.frames : [0]) {
      scene.place(node, frame)?.forEach((metres, axis) => {
        low[axis] = Math.min(low[axis], metres - (node.radius_m ?? 0));
        high[axis] = Math.max(high[axis], metres + (node.radius_m ?? 0));
      });
    }
  }
  if (low[0] > high[0]) return {x: -50, y: -50, side: 100};
  const side = 1.06 * Math.max(10, high[0] - low[0], high[1] - low[1]);
  return {x: (low[0] + high[0] - side) / 2, y: (low[1] + high[1] - side) / 2, side};
}

/**
 * Paints a square grid of outages, whose first row is the lowest.
 * @type {(grid: Float64Array, count: number) => HTMLCanvasElement}
 */
function paintHeat(grid, count) {
  const canvas = Object.assign(element('canvas'), {width: HEAT_PIXELS, height: HEAT_PIXELS});
  const picture = new ImageData(HEAT_PIXELS, HEAT_PIXELS);
  const scale = (count - 1) / HEAT_PIXELS;
  for (let row = 0; row < HEAT_PIXELS; row++) {
    const y = (HEAT_PIXELS - row - 0.5) * scale;
    const first = Math.floor(y) * count;
    const line = Array.from({length: count}, (unused, i) =>
      grid[first + i] + (y % 1) * (grid[first + count + i] - grid[first + i]));
    for (let column = 0; column < HEAT_PIXELS; column++) {
      const percent = 100 * between(line, (column + 0.5) * scale);
      let shade = -1;
      while (percent >= HEAT_LEVELS[shade + 1]) shade++;
      if (shade >= 0) {
        const pixel = 4 * (row * HEAT_PIXELS + column);
        picture.data.set(HEAT_SHADES[shade], pixel);
        picture.data[pixel + 3] = 255;
      }
    }
  }
  canvas.getContext('2d').putImageData(picture, 0, 0);
  return canvas;
}

class SceneMap {
  constructor() {
    this.figure = new Figure('map', (width) => this.design(width), () => this.table());
  }

  /** @param {Scene} scene */
  show(scene) {
    if (scene !== this.scene) this.bounds = boundsOf(scene);
    this.scene = scene;
    this.field = scene.showsHeat ? scene.outageField() : null;
    const key = this.field && JSON.stringify([scene.frame, scene.channel]);
    if (this.field && (this.painted?.scene !== scene || this.painted.key !== key)) {
      const count = scene.data.small_cells.length > 100 ? 61 : 121;
      const grid = new Float64Array(count * count).map((unused, i) => this.field(...this.gridPlace(i, count)));
      this.painted = {scene, key, count, grid, image: paintHeat(grid, count)};
    }
    document.getElementById('map-state').textContent = this.state().replace(/(\d) ([ms%])(?=[ ,.)])/g, '$1\u00a0$2');
    document.getElementById('heat-note').hidden = !this.field;
    document.getElementById('heat-height').textContent = scene.data.interference?.user_height_m ?? '';
    this.figure.draw();
  }

  /** @param {number} index @param {number} count @returns {number[]} */
  gridPlace(index, count) {
    const {x, y, side} = this.bounds;
    return [x + ((index % count) * side) / (count - 1), y + (Math.floor(index / count) * side) / (count - 1)];
  }

  /** Says in words what the ring shows. @returns {string} */
  state() {
    const {scene} = this;
    const held = scene.estimateAt(scene.frame);
    const wraps = scene.data.wrap_m ? ' The plane wraps around: distances are to the nearest copy, and the shading repeats.' : '';
    if (!held) {
      const {cell, user} = scene;
      return (cell && user ? `No estimate of ${user.name} by ${cell.name} to show at this time.` : '') + wraps;
    }
    const high = held.high_m === null ? 'or more' : `to ${digits(held.high_m)} m`;
    return (
      `At ${digits(held.made_s, 6)} s, ${scene.cell.name} put ${scene.user.name} ${digits(held.distance_m)} m from its ` +
      `macro cell (95 % interval: ${digits(held.low_m)} m ${high})${held.too_weak ? ', too weak to use' : ''}. ` +
      `It is now ${digits(valueAt(scene.user.distance_m, scene.frame))} m away.${wraps}`
    );
  }

  /** @param {number} width @returns {{height: number, option: object}} */
  design(width) {
    const {x, y, side} = this.bounds;
    const kinds = KINDS.filter((kind) => this.scene.data[kind.key].length > 0);
    const ringed = this.scene.estimates().length > 0;
    const {legend, height} = legendOf([...kinds.map((kind) => kind.name), ...(ringed ? ['estimate'] : [])], width);
    const pixels = Math.min(width - 72, 560);
    const left = 60 + (width - 72 - pixels) / 2;
    const axis = (name, gap, min) => {
      const made = valueAxis(name, gap, {min, max: min + side, splitLine: {show: false}});
      return {...made, axisLabel: {...made.axisLabel, showMinLabel: false, showMaxLabel: false}};
    };
    const ring = {name: `s${kinds.length}`, z: 3};
    const series = [
      ...kinds.map((kind, index) => this.nodes(kind, index)),
      {...ring, type: 'scatter', data: [], itemStyle: {color: '#d1e6f1', borderColor: COLOURS[0], borderWidth: 1.5}},
      shapes((at) => this.ring(at), ring),
      shapes((at) => this.ground(at), {z: 1}),
    ];
    const bottom = height + 4 + pixels;
    const option = {
      legend: {...legend, itemWidth: 12, itemHeight: 12},
      grid: {left, top: height + 4, width: pixels, height: pixels, show: true, borderColor: '#c5ccd5'},
      xAxis: axis('x (m)', 26, x),
      yAxis: axis('y (m)', 44, y),
      series,
      graphic: this.field ? this.key(left, bottom + 48, pixels) : [],
      tooltip: {formatter: (hit) => this.describe(hit.data)},
    };
    return {height: bottom + (this.field ? 96 : 44), option};
  }

  /** Returns the heat map's key. @returns {object[]} */
  key(/** @type {number} */ left, /** @type {number} */ top, /** @type {number} */ width) {
    const step = width / HEAT_LEVELS.length;
    const when = `channel ${this.scene.channel}, ${digits(this.scene.seconds(this.scene.frame), 6)} s`;
    const boxes = HEAT_SHADES.map((shade, i) => ({
      type: 'rect',
      shape: {x: left + i * step, y: top + 18, width: step, height: 10},
      style: {fill: `rgb(${shade})`},
    }));
    const ends = [...HEAT_LEVELS, 100].map((level, i) => caption(String(level), [left + i * step, top + 32], 'center', 'top'));
    return [caption(`Outage of a macro user here (%): ${when}`, [left, top], 'left', 'top'), ...boxes, ...ends]
      .map((part) => ({...part, silent: true}));
  }

  /** @param {object} kind @param {number} index @returns {object} */
  nodes(kind, index) {
    const {scene} = this;
    const count = KINDS.reduce((sum, one) => sum + scene.data[one.key].length, 0);
    const shrink = count > 300 ? 0.5 : count > 60 ? 0.72 : 1;
    const data = scene.data[kind.key].filter((node) => scene.place(node)).map((node) => {
      const chosen = node === scene.cell || node === scene.user;
      const show = chosen || (count <= MOST_LABELS && kind.key !== 'small_users');
      const label = {show, fontWeight: chosen ? 'bold' : 'normal', formatter: () => shorten(node.name, 130)};
      return {value: scene.place(node), symbolSize: kind.size * (chosen ? 1.3 : shrink), label, about: () => node};
    });
    return {
      type: 'scatter',
      name: `s${index}`,
      z: kind.key === 'small_users' ? 4 : 5,
      data,
      symbol: kind.symbol,
      itemStyle: {color: kind.colour, opacity: 1, borderColor: '#fff', borderWidth: 0.8},
      label: {position: kind.key === 'macro_users' ? 'top' : 'bottom', color: INK, textBorderColor: '#fff', textBorderWidth: 2.5},
    };
  }

  /** @param {{value: number[], about: () => SceneNode}} item @returns {HTMLElement} */
  describe({value: [x, y], about}) {
    const node = about();
    const now = (track) => (track ? valueAt(track, this.scene.frame) : null);
    const [dbm, channel] = [now(node.power_dbm?.[this.scene.channel - 1]), now(node.channel)];
    return lines(
      node.name,
      `x = ${digits(x, 5)} m, y = ${digits(y, 5)} m`,
      channel === null ? '' : `on channel ${channel}, ${digits(now(node.distance_m))} m from its macro cell`,
      dbm === null ? '' : `${digits(dbm)} dBm on channel ${this.scene.channel}`,
      this.field ? `the heat map has ${digits(100 * this.field(x, y), 3)} % here` : '',
    );
  }

  /** Returns the heat map, the macro cells' radii and the paths. @returns {object[]} */
  ground(/** @type {(x: number, y: number) => number[]} */ at) {
    const {scene} = this;
    const {x, y, side} = this.bounds;
    const [[left, top], [right]] = [at(x, y + side), at(x + side, y)];
    const size = right - left;
    const parts = [];
    if (this.field) {
      this.painted.url ??= this.painted.image.toDataURL();
      parts.push({type: 'image', style: {image: this.painted.url, x: left, y: top, width: size, height: size}});
    }
    for (const cell of scene.data.macro_cells.filter((one) => scene.place(one))) {
      const [cx, cy] = at(...scene.place(cell));
      const style = {fill: 'none', stroke: '#8b95a1', lineDash: [4, 4]};
      parts.push({type: 'circle', shape: {cx, cy, r: (cell.radius_m * size) / side}, style});
    }
    for (const kind of KINDS) {
      for (const node of scene.data[kind.key].filter((one) => one.x_m.length + one.y_m.length > 2)) {
        const look = node === scene.user ? {lineWidth: 2} : {lineWidth: 1.2, opacity: 0.55};
        this.legs(node).forEach((leg) => parts.push(polyline(leg.map((place) => at(...place)), kind.colour, look)));
      }
    }
    return parts;
  }

  /** Splits a path where the node is away, or leaves by one edge of a wrapped plane. @returns {number[][][]} */
  legs(/** @type {SceneNode} */ node) {
    const legs = [[]];
    for (const frame of this.scene.frames) {
      const place = this.scene.place(node, frame);
      const last = legs.at(-1).at(-1);
      const step = place && last && [place[0] - last[0], place[1] - last[1]];
      if (!place || (step && Math.hypot(...this.scene.fold(...step)) < Math.hypot(...step))) legs.push([]);
      if (place) legs.at(-1).push(place);
    }
    return legs.filter((leg) => leg.length > 1);
  }

  /** Returns the estimate and its interval, as circles around the macro cell. @returns {object[]} */
  ring(/** @type {(x: number, y: number) => number[]} */ at) {
    const {scene} = this;
    const held = scene.estimateAt(scene.frame);
    const macro = held && scene.data.macro_cells[scene.cell.cell];
    if (!macro || !scene.place(macro)) return [];
    const [cx, cy] = at(...scene.place(macro));
    const radius = (metres) => Math.min(metres ?? Infinity, 2 * this.bounds.side) * (at(1, 0)[0] - at(0, 0)[0]);
    const circle = (look) => ({type: 'circle', shape: {cx, cy, r: radius(held.distance_m)}, style: {fill: 'none', ...look}});
    // The interval of a weak estimate may cover the whole map.
    if (held.too_weak) return [circle({stroke: COLOURS[0], lineDash: [2, 3]})];
    const band = {cx, cy, r0: radius(held.low_m), r: radius(held.high_m)};
    return [{type: 'ring', shape: band, style: {fill: COLOURS[0], opacity: 0.18}}, circle({stroke: COLOURS[0], lineWidth: 1.5})];
  }

  /** Returns the nodes of the chosen frame, and the heat map's grid. @returns {(string|number|null)[][]} */
  table() {
    const {scene} = this;
    const when = [scene.seconds(scene.frame), scene.channel];
    const rows = [['kind', 'name', 'time_s', 'channel', 'x_m', 'y_m', 'power_dbm', 'heat_map_outage']];
    for (const kind of KINDS) {
      for (const node of scene.data[kind.key].filter((one) => scene.place(one))) {
        const dbm = valueAt(node.power_dbm?.[scene.channel - 1] ?? [null], scene.frame);
        rows.push([kind.name, node.name, ...when, ...scene.place(node), dbm, this.field?.(...scene.place(node))]);
      }
    }
    if (this.field) {
      const {grid, count} = this.painted;
      grid.forEach((outage, i) => rows.push(['place', '', ...when, ...this.gridPlace(i, count), null, outage]));
    }
    return rows;
  }
}
