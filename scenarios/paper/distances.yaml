# The paper's third and fourth results: the measured SNR and the estimation error against the
# macro user's distance d0 and the small cell's distance d1.
format: 1
name: paper-distances
replications: 10000
duration: sensing

macro_cells:
  mbs:
    position: [0 m, 0 m]
macro_users:
  mu:
    position: {around: mbs, distance: 250 m}
small_cells:
  sbs:
    position: {around: mbs, distance: 100 m, bearing: 0 deg}
    sensing: {blocks: 200}
    receiver: {model: energy, samples: 100}
    estimator: median
    policy: silent

sweep:
  macro_users.mu.position.distance: {from: 50 m, to: 500 m, step: 50 m}
  small_cells.sbs.position.distance: [100 m, 200 m, 300 m]
