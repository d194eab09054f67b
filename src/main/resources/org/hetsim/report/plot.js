// Draws the charts that Chart.java describes.

/**
 * @typedef {(number|null)[]} Point x, y, then y's interval and x's
 * @typedef {{name: string, style: string, shade: number, mark: number, measure: string, points: Point[], labels: string[]}} Series
 * @typedef {{axis: string, value: number, text: string}} Mark
 * @typedef {{label: string, series: Series[], marks: Mark[], rows: string[], range: (number|null)[]}} View
 * @typedef {{label: string, scale: string, least: number|null, most: number|null}} Axis
 * @typedef {{id: string, x: Axis, y: Axis, views: View[]}} Chart
 */

const SYMBOLS = ['circle', 'rect', 'triangle', 'diamond', 'emptyCircle', 'emptyRect', 'emptyTriangle', 'emptyDiamond'];
const DASHES = ['solid', [9, 3], [2, 2], [9, 3, 2, 3], [4, 4], [14, 4], [2, 6], [9, 3, 2, 3, 2, 3]];
const MOST_MEASURES = 4;
const MOST_NAMED_POINTS = 10;

/** @type {(point: Point, from: number) => boolean} */
const hasInterval = (point, from) => Number.isFinite(point[from]) && Number.isFinite(point[from + 1]);

/** Returns whether all values are positive, and a linear axis would squeeze most of them. */
function spansWidely(/** @type {View} */ view, /** @type {string} */ axis) {
  const values = view.series.flatMap((series) => series.points.map((point) => point[axis === 'x' ? 0 : 1]));
  const [low, high] = [Math.min(...values), Math.max(...values)];
  return view.marks.length === 0 && low > 0 && high > 15 * low && high < 1e5 * low;
}

/**
 * Returns the ends of an axis that holds a view. Those of a logarithmic one are exponents of 10.
 * @type {(given: Axis, view: View, axis: string, ticks: number) => object}
 */
function rangeOf({scale: given, least, most}, view, axis, ticks) {
  const scale = given === 'zero_or_log' ? (spansWidely(view, axis) ? 'log' : 'zero') : given;
  if (scale === 'share') return {min: 0, max: 100, interval: 20};
  if (scale === 'log_share') return {log: true, min: -2, max: 2, interval: 1};
  // The interval of an outer percentile may have no end, and must not squeeze the curves.
  const places = axis === 'y' ? [1, 2, 3] : view.series[0].style === 'spread' ? [0] : [0, 4, 5];
  let [low, high] = [Infinity, -Infinity];
  const hold = (value) => {
    if (Number.isFinite(value) && (scale !== 'log' || value > 0)) {
      [low, high] = [Math.min(low, value), Math.max(high, value)];
    }
  };
  view.series.forEach((series) => series.points.forEach((point) => places.forEach((i) => hold(point[i]))));
  if (axis === 'x') [low, high] = [view.range[0] ?? low, view.range[1] ?? high];
  // A unit's usual bounds must not hide data: a bias is a negative share, and an error may pass 100 %.
  const floor = least !== null && low >= least ? least : -Infinity;
  const ceiling = most !== null && high <= most ? most : Infinity;
  view.marks.filter((mark) => mark.axis === axis).forEach((mark) => hold(mark.value * 1.05));
  view.marks.filter((mark) => mark.axis === axis).forEach((mark) => hold(mark.value * 0.95));
  if (scale === 'zero') hold(0);
  if (scale === 'log' && low <= high) {
    const [min, top] = [low, high].map((value) => Math.floor(Math.log10(value)));
    const max = top + Math.log10([1, 2, 5, 10].find((digit) => digit * 10 ** top >= high) ?? 10);
    return {log: true, min, max: Math.max(max, min + 1), interval: 1};
  }
  const range = roundRange(low, Math.min(high, ceiling), ticks);
  return {...range, min: Math.max(range.min, floor), max: Math.min(range.max, ceiling)};
}

/** One chart, with a list of its views if it has several. */
class Plot {
  /** @param {Chart} chart */
  constructor(chart) {
    this.chart = chart;
    this.view = chart.views[0];
    this.sideways = chart.x.scale === 'rows';
    const figure = new Figure(chart.id, this);
    const measures = Object.assign(element('p'), {className: 'note measures'});
    const show = (index) => {
      this.view = chart.views[index];
      measures.textContent = this.about().detail;
      figure.draw();
    };
    const chooser = new Chooser('Show', show);
    chooser.offer(chart.views.map((view, index) => [index, view.label]), 0);
    chooser.label.hidden &&= this.view.label === '';
    figure.plot.before(measures, chooser.label);
    show(0);
  }

  about() {
    const all = [...new Set(this.view.series.flatMap((series) => series.measure.split('; ')))].filter(Boolean);
    const more = all.length > MOST_MEASURES ? [`and ${all.length - MOST_MEASURES} more`] : [];
    return {case: this.view.label, detail: [...all.slice(0, MOST_MEASURES), ...more].join('; '), tableCase: ''};
  }

  /** @param {number} width @returns {{height: number, option: object}} */
  design(width) {
    const {chart, view} = this;
    const ticks = Math.max(4, Math.min(9, width / 85));
    this.x = this.sideways ? {min: -1, max: view.rows.length} : rangeOf(chart.x, view, 'x', ticks);
    this.y = rangeOf(chart.y, view, 'y', this.sideways ? ticks - 2 : 6);
    const series = [
      ...view.series.map((one, index) => this.line(one, index)),
      ...view.series.map((one, index) => shapes((at) => this.intervals(one, at), {name: `s${index}`})),
      shapes((at) => this.marks(at), {z: 5, clip: false}),
      ...view.series.map((one, index) => shapes((at) => this.pointNames(one, at), {name: `s${index}`, z: 5, clip: false})),
      shapes((at) => this.minorLines(at), {z: 1}),
    ];
    const tooltip = {formatter: (hit) => this.describe(view.series[hit.seriesIndex], hit.data.point)};
    if (this.sideways) {
      const names = view.rows.map((row) => shorten(row, width * 0.45));
      const yAxis = {
        type: 'category',
        inverse: true,
        data: names.map((name, index) => String(index)),
        axisLabel: {color: INK, interval: 0, formatter: (key) => names[Number(key)]},
        axisLine: {show: false},
        axisTick: {show: false},
      };
      // Where each series has one row, the rows' names are the legend.
      const key = view.series.length > 1 && view.series[0].points.length > 1 ? legendOf(view.series.map((one) => one.name), width) : {height: 0};
      this.top = 22 + key.height;
      const grid = {left: Math.max(...names.map(textWidth)) + 24, right: 22, top: this.top, bottom: 44};
      const option = {legend: key.legend, grid, xAxis: valueAxis(chart.y.label, 28, this.y), yAxis, series, tooltip};
      return {height: this.top + 44 + Math.max(names.length * 22, Math.min(264, names.length * 44)), option};
    }
    const {legend, height} = legendOf(view.series.map((one) => one.name), width);
    const ends = [this.y.min, this.y.min + this.y.interval, this.y.max];
    const gap = 20 + Math.max(...ends.map((value) => textWidth(tickText(value, this.y))));
    const option = {
      legend,
      grid: {left: gap + 18, right: 18, top: height + 8, bottom: 44},
      xAxis: valueAxis(shorten(chart.x.label, width - 90), 28, this.x),
      yAxis: valueAxis(chart.y.label, gap, this.y),
      series,
      tooltip,
    };
    return {height: height + (width > 900 ? 380 : 300), option};
  }

  /** @param {Series} series @returns {string} */
  colour(series) {
    return series.shade < 0 ? INK : COLOURS[series.shade % COLOURS.length];
  }

  /** Orders a point for the screen. What a logarithmic axis cannot hold goes below its end. */
  place(/** @type {number} */ x, /** @type {number} */ y) {
    const fit = (value, axis) => (axis.log ? Math.max(Math.log10(Math.max(0, value)), axis.min - 2) : value);
    return this.sideways ? [fit(y, this.y), x] : [fit(x, this.x), fit(y, this.y)];
  }

  /** @param {Series} series @param {number} index @returns {object} */
  line(series, index) {
    const plain = ['line', 'dashed', 'spread'].includes(series.style);
    // Where the colours start over, the marks move on.
    const mark = series.mark + Math.floor(Math.max(0, series.shade) / COLOURS.length);
    const dash = series.style === 'dashed' ? [5, 4] : plain || series.mark !== series.shade ? DASHES[mark % DASHES.length] : 'solid';
    const symbol = series.shade < 0 ? 'emptyDiamond' : SYMBOLS[mark % SYMBOLS.length];
    const size = series.style === 'points' ? (series.shade < 0 ? 14 : 9) : series.points.length > 40 ? 3 : 7;
    return {
      type: 'line',
      name: `s${index}`,
      z: series.shade < 0 ? 4 : 3,
      data: series.points.map((point) => ({value: this.place(point[0], point[1]), point})),
      symbol: plain ? 'circle' : symbol,
      symbolSize: size,
      showAllSymbol: true,
      clip: plain,
      itemStyle: {color: this.colour(series), opacity: plain ? 0 : 1},
      emphasis: {itemStyle: {opacity: 1}},
      lineStyle: {type: dash, width: series.style === 'path' ? 1 : 2, opacity: series.style === 'points' ? 0 : 1},
    };
  }

  /** @param {Series} series @param {(x: number, y: number) => number[]} pixel @returns {object[]} */
  intervals(series, pixel) {
    const at = (x, y) => pixel(...this.place(x, y));
    const colour = this.colour(series);
    const known = series.points.filter((point) => hasInterval(point, 2));
    if (series.style === 'curve' && known.length > 1 && known.length === series.points.length) {
      const lower = known.map((point) => at(point[0], point[2]));
      return [polygon([...lower, ...known.map((point) => at(point[0], point[3])).reverse()], colour, 0.17)];
    }
    if (series.style === 'spread') {
      const bounded = series.points.filter((point) => hasInterval(point, 4));
      const edge = (end) => bounded.map((point) => at(point[end], point[1]));
      // With few replications most intervals have no end, and scraps of a band would mislead.
      return bounded.length > 0.75 * series.points.length ? [polygon([...edge(4), ...edge(5).reverse()], colour, Math.min(0.17, 0.4 / this.view.series.length))] : [];
    }
    const bar = ([x0, y0], [x1, y1], upright) => {
      const [dx, dy] = upright ? [3, 0] : [0, 3];
      const cap = (x, y) => [[x, y], [x - dx, y - dy], [x + dx, y + dy], [x, y]];
      return polyline([...cap(x0, y0), ...cap(x1, y1)], colour, {lineWidth: 1.2});
    };
    return [
      ...known.map(([x, , low, high]) => bar(at(x, low), at(x, high), !this.sideways)),
      ...series.points.filter((point) => hasInterval(point, 4))
        .map(([, y, , , low, high]) => bar(at(low, y), at(high, y), false)),
    ];
  }

  /** Names a path's points in its colour: all of them if they are few, and else the longest path's ends. @returns {object[]} */
  pointNames(/** @type {Series} */ path, /** @type {(x: number, y: number) => number[]} */ at) {
    const paths = this.view.series.filter((series) => series.style === 'path');
    const length = ({points}) => Math.hypot(...at(...points[0]).map((pixels, i) => pixels - at(...points.at(-1))[i]));
    if (!paths.includes(path) || length(path) < 60) return [];
    const few = paths.flatMap((one) => one.points).length <= MOST_NAMED_POINTS;
    const longest = paths.every((other) => length(other) <= length(path));
    return (few ? [...path.points.keys()] : longest ? [0, path.points.length - 1] : []).map((index) => {
      const [x, y] = at(...path.points[index]);
      const [nextX, nextY] = at(...path.points[index === 0 ? 1 : index - 1]);
      const text = shorten(path.labels[index], 120);
      // It stands on the side that the path does not come from, if there is room.
      const room = [x - at(this.x.min, 0)[0], at(this.x.max, 0)[0] - x].map((pixels) => pixels > textWidth(text) + 6);
      const left = room[0] && (nextX > x || !room[1]);
      const below = y - at(0, this.y.max)[1] < 18 || (nextY < y && at(0, this.y.min)[1] - y > 22);
      const name = caption(text, [x + (left ? -6 : 6), y + (below ? 6 : -6)], left ? 'right' : 'left', below ? 'top' : 'bottom');
      return {...name, style: {...name.style, fill: this.colour(path)}};
    });
  }

  /** @param {(x: number, y: number) => number[]} at @returns {object[]} */
  minorLines(at) {
    const within = ({log, min, max}) =>
      Array.from({length: log ? 8 * Math.ceil(max - min) : 0}, (unused, i) => min + Math.floor(i / 8) + Math.log10(2 + (i % 8)));
    const ends = [
      ...within(this.x).map((x) => [at(x, this.y.min), at(x, this.y.max)]),
      ...within(this.y).map((y) => [at(this.x.min, y), at(this.x.max, y)]),
    ];
    return ends.map((points) => polyline(points, '#f3f4f6', {lineWidth: 1}));
  }

  /** @param {(x: number, y: number) => number[]} at @returns {object[]} */
  marks(at) {
    return this.view.marks.flatMap((mark, index) => {
      const rule = (from, to) => polyline([from, to], INK, {lineWidth: 1, lineDash: [4, 3]});
      if (this.sideways) {
        const [x] = at(mark.value, 0);
        const bottom = at(mark.value, this.view.rows.length - 1)[1] + at(mark.value, 0)[1] - this.top;
        return [rule([x, this.top], [x, bottom]), caption(mark.text, [x, this.top - 3], 'center', 'bottom')];
      }
      if (mark.axis === 'y') {
        const [x, y] = at(this.x.max, mark.value);
        return [rule(at(this.x.min, mark.value), [x, y]), caption(mark.text, [x - 8, y - 7], 'right', 'bottom')];
      }
      const [x, y] = at(mark.value, this.y.min);
      const [gap, align] = x - at(this.x.min, 0)[0] < textWidth(mark.text) + 8 ? [4, 'left'] : [-4, 'right'];
      return [rule(at(mark.value, this.y.max), [x, y]), caption(mark.text, [x + gap, y - 4 - 16 * index], align, 'bottom')];
    });
  }

  /** @param {Series} series @param {Point} point @returns {HTMLElement} */
  describe(series, point) {
    const value = (axis, place, from) =>
      `${axis.label}: ${digits(point[place])}` +
      (hasInterval(point, from) ? ` (${digits(point[from])} to ${digits(point[from + 1])})` : '');
    const where = this.sideways ? this.view.rows[point[0]] : value(this.chart.x, 0, 4);
    return lines(series.name, series.labels[series.points.indexOf(point)], where, value(this.chart.y, 1, 2));
  }

  /** Returns the data of all views. @returns {(string|number|null)[][]} */
  table() {
    const {x, y, views} = this.chart;
    const headings = [x.label, y.label, 'ci_low', 'ci_high', 'x_ci_low', 'x_ci_high'];
    const all = views.flatMap((view) => view.series.map((series) => ({view, series})));
    const count = Math.max(...all.map(({series}) => series.points[0].length));
    const labelled = all.some(({series}) => series.labels.length > 0);
    const rows = all.flatMap(({view, series}) =>
      series.points.map((point, index) => {
        const cells = Array.from({length: count}, (unused, i) => point[i]);
        const label = labelled ? [series.labels[index]] : [];
        return [view.label, series.name, this.sideways ? view.rows[point[0]] : point[0], ...cells.slice(1), ...label, series.measure];
      }));
    return [['view', 'series', ...headings.slice(0, count), ...(labelled ? ['point'] : []), 'metric'], ...rows];
  }
}
