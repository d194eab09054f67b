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
      "%d estimates were too weak to use, so a policy that needs one acted as blind. They count in"
          + " estimation_error."),
  OVERLOADED(
      "%d times a run ended with a user waiting in an overloaded queue, so its file times grow with"
          + " the duration and mean little. Lower the traffic's rate or size.");

  private final String text;

  Notice(String text) {
    this.text = text;
  }

  /** Returns the warning. */
  public String text(long count) {
    return text.replace("%d", Long.toString(count));
  }
}
