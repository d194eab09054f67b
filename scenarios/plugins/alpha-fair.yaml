# What does fairness between a near and a far user cost?
# ./hetsim run scenarios/plugins/alpha-fair.yaml --plugin scenarios/plugins/AlphaFair.java
format: 1
name: alpha-fair
replications: 40
duration: 4 s

channel: {shadowing: none}
macro_cells:
  mbs:
    power_control: {model: fixed, power: 10 dBm}
    scheduler: {model: alpha-fair}
macro_users:
  near: {position: [200 m, 0 m]}
  far: {position: [450 m, 0 m]}

sweep:
  macro_cells.mbs.scheduler.alpha: [0, 0.5, 1, 2, 20]
