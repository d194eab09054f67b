// One case's first replication as docs/report.md describes it, and what the reader has chosen in it.

/**
 * @typedef {(number|null)[]} Track one value, or one for each frame
 * @typedef {{name: string, x_m: Track, y_m: Track}} SceneNode
 * @typedef {{small_cell: number, macro_user: number, made_s: number, distance_m: number, low_m: number,
 *   high_m: number|null, too_weak: boolean, first_frame: number, last_frame: number}} Estimate
 */

/** @type {(track: Track, frame: number) => number|null} */
const valueAt = (track, frame) => track[track.length === 1 ? 0 : frame];

class Scene {
  /** @param {{label: string, target: number|null, notes: string[], scene: object}} entry */
  constructor({target, notes, scene}) {
    this.data = scene;
    this.target = target;
    this.notes = notes;
    this.frames = scene.frames.map((block, frame) => frame);
    this.endSeconds = scene.blocks * scene.block_s;
    this.heat = scene.interference && new Heat(scene.interference);
    this.showsHeat = Boolean(this.heat);
    this.channels = Math.max(0, ...scene.small_cells.map((cell) => cell.power_dbm.length));
    const [x, y] = scene.wrap_m ?? [];
    this.periods = (scene.wrap_m ? [0, 1, 2] : []).map((turn) => {
      const [cos, sin] = [Math.cos((turn * Math.PI) / 3), Math.sin((turn * Math.PI) / 3)];
      return [x * cos - y * sin, x * sin + y * cos];
    });
    this.chooseCell(scene.estimates[0]?.small_cell ?? 0);
    this.frame = this.tellingFrame();
    this.followUser();
  }

  get cell() {
    return this.data.small_cells[this.cellIndex];
  }

  get user() {
    return this.data.macro_users[this.userIndex];
  }

  /** Returns the macro users that are ever in the chosen small cell's macro cell. @returns {number[]} */
  users() {
    const all = this.data.macro_users.map((user, index) => index);
    const home = this.cell?.cell ?? null;
    const near = all.filter((index) => this.data.macro_users[index].cell.includes(home));
    return home !== null && near.length > 0 ? near : all;
  }

  /** @param {number} index */
  chooseCell(index) {
    this.cellIndex = index;
    if (!this.users().includes(this.userIndex)) {
      this.userIndex = this.data.estimates.find((held) => held.small_cell === index)?.macro_user ?? this.users()[0];
    }
  }

  /** Turns the heat map to the chosen user's channel. */
  followUser() {
    const channel = this.user ? valueAt(this.user.channel, this.frame) : null;
    this.channel = channel !== null && channel <= this.channels ? channel : this.channel ?? 1;
  }

  /** Returns the first frame with an estimate and a power to show, or the best there is. */
  tellingFrame() {
    const estimated = (frame) => this.estimateAt(frame) !== undefined;
    const radiates = (frame) => this.powerAt(frame) !== null;
    return (
      this.frames.find((frame) => estimated(frame) && radiates(frame)) ??
      this.frames.find(estimated) ??
      this.frames.find(radiates) ??
      0
    );
  }

  /** @param {number} frame @returns {number} */
  seconds(frame) {
    return this.data.frames[frame] * this.data.block_s;
  }

  /** Returns when a frame starts and ends. @param {number} frame @returns {number[]} */
  span(frame) {
    const length = this.data.blocks_per_frame * this.data.block_s;
    return [frame * length, Math.min(this.endSeconds, (frame + 1) * length)];
  }

  /** Returns the chosen small cell's estimates of the chosen user. @returns {Estimate[]} */
  estimates() {
    return this.data.estimates.filter((held) => held.small_cell === this.cellIndex && held.macro_user === this.userIndex);
  }

  /** @param {number} frame @returns {Estimate|undefined} */
  estimateAt(frame) {
    return this.estimates().findLast((held) => held.first_frame <= frame && frame <= held.last_frame);
  }

  /** Returns the chosen cell's power, if the chosen user is scheduled in its macro cell. @returns {number|null} */
  powerAt(/** @type {number} */ frame) {
    const {cell, user} = this;
    if (!cell || (user && !(valueAt(user.scheduled, frame) && valueAt(user.cell, frame) === cell.cell))) return null;
    const track = cell.power_dbm[user ? valueAt(user.channel, frame) - 1 : 0];
    return track ? valueAt(track, frame) : null;
  }

  /** Returns the shortest copy of a step on a plane that may wrap around. @returns {number[]} */
  fold(/** @type {number} */ x, /** @type {number} */ y) {
    for (let shortened = this.periods.length > 0; shortened; ) {
      shortened = false;
      for (const [px, py] of this.periods) {
        const along = (x * px + y * py) / (px * px + py * py);
        if (Math.abs(along) > 0.5 + 1e-9) {
          [x, y] = [x - Math.round(along) * px, y - Math.round(along) * py];
          shortened = true;
        }
      }
    }
    return [x, y];
  }

  /** Returns where a node is, or null while it is away. @param {SceneNode} node @param {number} frame */
  place(node, frame = this.frame) {
    const x = valueAt(node.x_m, frame);
    return x === null ? null : this.fold(x, valueAt(node.y_m, frame));
  }

  /** Returns the outage at any place, in the chosen frame and channel. @returns {(x: number, y: number) => number} */
  outageField() {
    const present = (nodes) =>
      nodes.map((node, index) => ({node, index, at: this.place(node)})).filter(({at}) => at !== null);
    const macros = present(this.data.macro_cells);
    const radiating = present(this.data.small_cells)
      .map((one) => ({...one, dbm: valueAt(one.node.power_dbm[this.channel - 1] ?? [null], this.frame)}))
      .filter(({dbm}) => dbm !== null);
    return (x, y) => {
      const metresTo = ({at}) => {
        const [dx, dy] = this.fold(at[0] - x, at[1] - y);
        return Math.sqrt(dx * dx + dy * dy);
      };
      let [band, nearest] = [null, Infinity];
      for (const macro of macros) {
        const metres = metresTo(macro);
        if (metres < nearest) [band, nearest] = [macro.node.band, metres];
      }
      const heard = radiating.filter(({node}) => node.band === band);
      return this.heat.outage(heard.map((one) => ({cell: one.index, dbm: one.dbm, metres: metresTo(one)})));
    };
  }
}
