# A policy that learns its power from a reward, against one that must assume the worst.
# ./hetsim run scenarios/plugins/learner.yaml --plugin scenarios/plugins/learner.py
format: 1
name: learner
replications: 40
duration: 60 s

macro_cells:
  mbs: {}
macro_users:
  mu: {position: {around: mbs, distance: 400 m}}
small_cells:
  sbs:
    position: [100 m, 0 m]
    sensing: {blocks: 0}    # neither policy uses an estimate
    policy: {model: blind, outage: 5 %}
small_users:
  su: {position: {around: sbs, distance: 35 m}}

variants:
  blind: {}
  learner: {small_cells.sbs.policy: {model: learner, outage: 5 %}}
