// Draws the page's charts, and ties the first replication's controls to its map and time line.

/** @param {{label: string, target: number|null, notes: string[], scene: object}[]} entries */
function showScenes(entries) {
  const [map, timeline] = [new SceneMap(), new Timeline()];
  // The middle one of the cases with an estimate has the most to show.
  const telling = [...entries.keys()].filter((index) => entries[index].scene.estimates.length > 0);
  let caseIndex = telling[(telling.length - 1) >> 1] ?? 0;
  let scene = new Scene(entries[caseIndex]);
  const choose = (title, act) => new Chooser(title, (value) => {
    act(value);
    refresh();
  });
  const cases = choose('Case', (index) => {
    [caseIndex, scene] = [index, new Scene(entries[index])];
  });
  const cells = choose('Small cell', (index) => {
    scene.chooseCell(index);
    scene.followUser();
  });
  const users = choose('Macro user', (index) => {
    scene.userIndex = index;
    scene.followUser();
  });
  const channels = choose('Channel', (channel) => {
    scene.channel = channel;
  });
  const heat = Object.assign(element('input'), {type: 'checkbox'});
  const heatLabel = element('label', heat, 'Heat map');
  const slider = Object.assign(element('input'), {type: 'range', min: 0});
  const clock = element('output');
  const time = Object.assign(element('label', 'Time', slider, clock), {className: 'time'});

  function draw() {
    clock.textContent = `${digits(scene.seconds(scene.frame), 6)} s`;
    timeline.show(scene);
    map.show(scene);
  }

  function refresh() {
    const {small_cells: smallCells, macro_users: macroUsers} = scene.data;
    cases.offer(entries.map((entry, index) => [index, entry.label]), caseIndex);
    cases.label.hidden &&= entries[0].label === '';
    cells.offer(smallCells.map((cell, index) => [index, cell.name]), scene.cellIndex);
    users.offer(scene.users().map((index) => [index, macroUsers[index].name]), scene.userIndex);
    channels.offer(Array.from({length: scene.channels}, (unused, i) => [i + 1, String(i + 1)]), scene.channel);
    heatLabel.hidden = !scene.heat;
    heat.checked = scene.showsHeat;
    slider.max = scene.frames.length - 1;
    slider.value = scene.frame;
    time.hidden = scene.frames.length < 2;
    document.getElementById('scene-notes').replaceChildren(...scene.notes.map((note) => element('p', note)));
    draw();
  }

  heat.onchange = () => {
    scene.showsHeat = heat.checked;
    draw();
  };
  slider.oninput = () => {
    scene.frame = Number(slider.value);
    draw();
  };
  document.getElementById('scene-controls').append(cases.label, cells.label, users.label, channels.label, heatLabel, time);
  refresh();
}

const stored = JSON.parse(document.getElementById('data').textContent);
if (stored.scenes.length > 0) showScenes(stored.scenes);
stored.charts.forEach((chart) => new Plot(chart));
