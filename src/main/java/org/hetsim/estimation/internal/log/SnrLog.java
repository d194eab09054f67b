package org.hetsim.estimation.internal.log;

import java.io.InputStream;
import java.util.List;
import org.hetsim.input.internal.TextFile;
import org.hetsim.input.internal.TextStream;
import org.jspecify.annotations.Nullable;

/** SNR measurements from a testbed or another simulator, by user and by block. */
public final class SnrLog {
  /** The most bytes in a log, after inflation. */
  public static final long MAX_BYTES = 2L << 30;

  /** The most samples, over all users. */
  static final int MAX_SAMPLES = 4_000_000;

  /** The most blocks that a block column may name, over all users. */
  static final int MAX_BLOCKS = 500_000;

  /** The most users. */
  static final int MAX_USERS = 65_536;

  /**
   * The names of the columns, or their numbers from 1, as given by flags. Null means to look for
   * the usual names.
   *
   * @param snr the SNR
   * @param block what tells the blocks apart
   * @param user what tells the users apart
   * @param pilot the SNR of the reference signal
   */
  public record Columns(
      @Nullable String snr,
      @Nullable String block,
      @Nullable String user,
      @Nullable String pilot) {}

  /**
   * How the SNRs are written.
   *
   * @param linear whether they are ratios of power, and not dB
   * @param missing the placeholders that stand for no value, besides the usual ones
   */
  public record Values(boolean linear, List<String> missing) {}

  /** One user's samples, with those of each block adjacent. Accessors return copies. */
  public static final class User {
    private final String name;
    private final double[] snr;
    private final double[] pilot;
    private final int[] blockSizes;

    User(String name, double[] snr, double[] pilot, int[] blockSizes) {
      this.name = name;
      this.snr = snr;
      this.pilot = pilot;
      this.blockSizes = blockSizes;
    }

    /** Returns the text of the user's cell, or "all" without a user column. */
    public String name() {
      return name;
    }

    /** Returns the number of samples. */
    public int size() {
      return snr.length;
    }

    /** Returns the samples as the log writes them; there is at least one. */
    public double[] snr() {
      return snr.clone();
    }

    /** Returns the reference signal's SNR for each sample, or nothing without a pilot column. */
    public double[] pilot() {
      return pilot.clone();
    }

    /** Returns the samples in each block, in order of first appearance; ones without blocks. */
    public int[] blockSizes() {
      return blockSizes.clone();
    }
  }

  private final List<User> users;
  private final boolean hasBlocks;
  private final boolean hasPilot;
  private final boolean isLinear;
  private final List<String> warnings;

  SnrLog(
      List<User> users,
      boolean hasBlocks,
      boolean hasPilot,
      boolean isLinear,
      List<String> warnings) {
    this.users = List.copyOf(users);
    this.hasBlocks = hasBlocks;
    this.hasPilot = hasPilot;
    this.isLinear = isLinear;
    this.warnings = warnings;
  }

  /**
   * Reads a log to its end and leaves the stream open.
   *
   * @param source the name of the log in messages
   * @throws org.hetsim.input.BadInputException if a row is unreadable or there are no samples
   */
  public static SnrLog read(InputStream in, String source, Columns columns, Values values) {
    TextStream text = TextFile.open(in, source, MAX_BYTES);
    return new LogReader(LogColumns.find(text, columns, values.linear()), values).read();
  }

  /** Returns the users that have a sample, in order of first appearance. */
  public List<User> users() {
    return users;
  }

  /** Returns whether the log has a block column. */
  public boolean hasBlocks() {
    return hasBlocks;
  }

  /** Returns whether the log has a pilot column. */
  public boolean hasPilot() {
    return hasPilot;
  }

  /** Returns whether the values are ratios of power, and not dB. */
  public boolean isLinear() {
    return isLinear;
  }

  /** Returns what was left out in reading. */
  public List<String> warnings() {
    return warnings;
  }
}
