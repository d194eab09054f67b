# The paper's Table I, and the other estimators on the same measurements.
# With d0 = d1 the true median SNR at the small cell equals the target SNR.
format: 1
name: paper-table
replications: 10000
duration: sensing

macro_cells:
  mbs:
    position: [0 m, 0 m]
macro_users:
  mu:
    position: {around: mbs, distance: 100 m}
small_cells:
  sbs:
    position: {around: mbs, distance: 100 m, bearing: 0 deg}
    sensing: {blocks: 200}
    receiver: {model: energy, samples: 100}
    estimator: median
    policy: silent

sweep:
  macro_users.mu.target_snr: {from: -20 dB, to: 20 dB, step: 5 dB}
variants:
  median: {}
  denoised-median: {small_cells.sbs.estimator: denoised-median}
  likelihood: {small_cells.sbs.estimator: likelihood}
  pilot: {small_cells.sbs.estimator: pilot}
