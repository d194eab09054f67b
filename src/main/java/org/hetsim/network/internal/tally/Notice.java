package org.hetsim.network.internal.tally;

/** What a run counts in order to warn of it once. */
public enum Notice {
  CLAMPED(
      "In %d link-blocks a link was shorter than its path-loss model's least distance, and was"
          + " clamped to it."),
  EXTENDED(
      "In %d link-blocks a link was longer than its path-loss model's greatest distance, and the"
          + " formula was extended."),
  POWER_LIMITED("In %d decisions a policy asked for more than max_power, and was limited to it."),
  WEAK(
      "%d estimates were too weak to use, so a policy that needs one acted as blind. They count in"
          + " estimation_error.");

  private final String text;

  Notice(String text) {
    this.text = text;
  }

  /** Returns the warning. */
  public String text(long count) {
    return text.replace("%d", Long.toString(count));
  }
}
