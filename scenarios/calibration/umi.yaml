# TR 38.901's large-scale calibration, street canyon at 6 GHz.
format: 1
name: calibration-umi
replications: 40
duration: 1 blocks
frame: {subblocks_per_block: 1}

channel:
  noise: {bandwidth: 20 MHz, noise_figure: 9 dB}
  path_loss: {model: 3gpp-umi, frequency: 6 GHz}
  shadowing: static
  fading: none

macro_cells:
  site:
    position: {layout: hexagonal, rings: 2, spacing: 200 m, wrap_around: true}
    height: 10 m
    sectors: 3
    antenna: {model: 3gpp-38901, elements: 10, tilt: 12 deg}
    power_control: {model: fixed, power: 44 dBm}
    load: full
users:
  ue:
    count: 570
    position: {over: site, beyond: 10 m}
    indoor: {model: 3gpp, share: 80 %, high_loss: 50 %}
