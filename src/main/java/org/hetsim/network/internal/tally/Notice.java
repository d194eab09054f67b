package org.hetsim.network.internal.tally;

/** What a run counts in order to warn of it once. */
public enum Notice {
  CLAMPED(
      "%d times a link was shorter than its path-loss model's least distance, and was clamped to"
          + " it. Keep nodes apart with 'beyond', or choose a model for short links."),
  EXTENDED(
      "%d times a link was longer than its path-loss model's greatest distance, and the formula was"
          + " extended. Choose a model for long links, or a smaller layout."),
  POWER_LIMITED(
      "In %d decisions a policy asked for more than max_power, and was limited to it. Raise"
          + " max_power if that limit is not meant."),
  WEAK(
      "%d estimates were too weak to use, as the signal lay near the receiver's noise, so a policy"
          + " had to do without them. They count in estimation_error, but not in"
          + " interval_coverage. The estimator likelihood and more receiver samples reach lower."),
  OVERLOADED(
      "%d times a run ended with a user waiting in an overloaded queue, so its file times grow with"
          + " the duration and mean little. Lower the traffic's rate or size."),
  FEW_BLOCKS(
      "%d estimates were too weak to use, as their user was heard in too few blocks, so a policy"
          + " had to do without them. They count in estimation_error, but not in"
          + " interval_coverage. Raise sensing.blocks."),
  DROWNED(
      "%d estimates were too weak to use, as other cells drowned the signal, so a policy had to do"
          + " without them. They count in estimation_error, but not in interval_coverage."
          + " Raise the receiver's samples."),
  NO_POWER_CONTROL(
      "%d estimates were made under a macro cell with a fixed power, which says nothing of its"
          + " user's distance. Use power_control: clpc, the estimator exact, or sensing.blocks:"
          + " 0."),
  OPPORTUNISTIC(
      "%d estimates were made of users whom the macro cell served at their best moments, so they"
          + " read too near and an outage target may be missed. Use the estimator"
          + " scheduler-aware, or report estimation_bias with the results."),
  BEYOND_RADIUS(
      "%d wide or weak estimates were of users far outside their macro cell's radius, where a"
          + " policy with an outage target expects hardly any. Raise radius."),
  NO_CROSS_GAIN(
      "In %d decisions a policy had heard too little of a user's uplink for a cross gain, and met"
          + " its target only on average over the ring. Raise its memory, or sensing.blocks."),
  BEYOND_MAX_OUTPUT(
      "%d times a cell radiated more than its energy model's transceivers × max_output, and the"
          + " model's line was extended. Choose a larger class, or give the cell's own values."),
  CONTROLLER_LIMITED(
      "%d times the controller asked a cell for more than max_power, and was limited to it."),
  SILENT_CELL(
      "%d times a user spent over a tenth of a run on a small cell that was sensing or silent, and"
          + " got nothing then. Users choose by reference_power, whether the cell sends data or"
          + " not. To turn a cell off, use 'active: false', 'leave' or 'sleep'; to skip its"
          + " sensing, use sensing.blocks: 0 or a warm_up."),
  MOSTLY_EMPTY(
      "%d times most of each subblock that a cell used was empty, since a channel's subblock goes"
          + " to one user however little data it has. So utilisation and interference are far above"
          + " the load. Split the band into more channels, or send larger packets."),
  GUESSED_LOSS(
      "%d times a small cell guarded a user under CLPC of whom it had no usable estimate, and"
          + " guessed that user's uplink power. The guess is unsafe for about one such user in six,"
          + " so check outage_caused.p95. Sense longer or more often, or use the receiver"
          + " correlator with more samples."),
  CONTROLLER_SILENCED(
      "%d times a cell's controller silenced it during a run while its user had data. sinr and"
          + " outage leave those subblocks out, and so flatter it. Judge it by throughput.");

  private final String text;

  Notice(String text) {
    this.text = text;
  }

  /** Returns the warning. */
  public String text(long count) {
    return text.replace("%d", Long.toString(count));
  }
}
