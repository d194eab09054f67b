# 0.1.0 ran this with --shard 1/2 and 2/2 into shard-1 and shard-2, and merged them into whole.
name: old
replications: 4
duration: 4 blocks
frame: {subblocks_per_block: 2}
macro_cells: {mbs: {}}
macro_users:
  mu: {position: {around: mbs, distance: 250 m}}
small_cells:
  sbs: {position: [100 m, 0 m], sensing: {blocks: 2}, policy: blind}
small_users:
  su: {position: {around: sbs, distance: 35 m}}
