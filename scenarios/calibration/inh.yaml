# TR 38.901's large-scale calibration, open office at 6 GHz.
format: 1
name: calibration-inh
replications: 40
duration: 1 blocks
frame: {subblocks_per_block: 1}

channel:
  noise: {bandwidth: 20 MHz, noise_figure: 9 dB}
  path_loss: {model: 3gpp-inh, frequency: 6 GHz, office: open}
  shadowing: static
  fading: none

macro_cells:
  site:
    position: [
      [-50 m, -10 m], [-30 m, -10 m], [-10 m, -10 m], [10 m, -10 m], [30 m, -10 m], [50 m, -10 m],
      [-50 m, 10 m], [-30 m, 10 m], [-10 m, 10 m], [10 m, 10 m], [30 m, 10 m], [50 m, 10 m]]
    height: 3 m
    sectors: 3
    bearing: 30 deg
    antenna: {model: 3gpp-38901, elements: 10, tilt: 20 deg}
    power_control: {model: fixed, power: 24 dBm}
    load: full
users:
  ue:
    count: 360
    position: {layout: rectangle, from: [-60 m, -25 m], to: [60 m, 25 m]}
    height: 1 m
