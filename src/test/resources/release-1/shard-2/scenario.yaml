format: 1
name: old
seed: 1
replications: 4
duration: 4 blocks
frame: {subblock: 1 ms, subblocks_per_block: 2}
channel: {noise: -114 dBm, path_loss: paper, shadowing: per-block, fading: rayleigh}
outage: {margin: 3 dB}
handover: {hysteresis: 3 dB}
macro_cells:
  mbs:
    mobility: static
    position: [0 m, 0 m]
    height: 25 m
    active: true
    channels: 1
    reference_power: 20 dBm
    power_control: {model: clpc, track: snr, delay: 0 s}
    scheduler: round-robin
macro_users:
  mu:
    mobility: static
    position: {around: mbs, distance: 250 m}
    height: 1.5 m
    active: true
    target_snr: 10 dB
small_cells:
  sbs:
    mobility: static
    position: [100 m, 0 m]
    height: 10 m
    active: true
    max_power: 20 dBm
    wall_loss: 0 dB
    sensing: {blocks: 2}
    identify: control-channel
    receiver: {model: energy, samples: 100, noise_uncertainty: 0 dB}
    estimator: median
    policy: {model: blind, outage: 5 %, sharers: 1}
small_users:
  su:
    mobility: static
    position: {around: sbs, distance: 35 m}
    height: 1.5 m
    active: true
    rate: shannon
