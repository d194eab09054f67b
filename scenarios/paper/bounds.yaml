# The paper's first result: Theorem 2's bounds against the number of blocks I, with J = 1.
# interval_coverage is the measured probability that the bounds hold d0.
format: 1
name: paper-bounds
replications: 10000
duration: sensing
frame: {subblocks_per_block: 1}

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
    receiver: ideal
    estimator: paper-bounds
    policy: silent

sweep:
  small_cells.sbs.sensing.blocks: [4, 8, 12, 20, 30, 50, 80, 120, 160, 200]
