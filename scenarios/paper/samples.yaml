# The paper's second result: the estimation error against I blocks and J subblocks in a block.
format: 1
name: paper-samples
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
    receiver: ideal
    estimator: median
    policy: silent

sweep:
  small_cells.sbs.sensing.blocks: [10, 20, 50, 100, 150, 200]
  frame.subblocks_per_block: [1, 5, 20]
