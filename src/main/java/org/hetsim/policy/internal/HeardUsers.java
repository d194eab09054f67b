package org.hetsim.policy.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.hetsim.estimation.Receiver;
import org.hetsim.numeric.internal.Decibels;
import org.hetsim.policy.CrossGain;
import org.hetsim.policy.HeardUser;
import org.hetsim.policy.Policy;
import org.hetsim.policy.internal.GuardedUser.Demand;
import org.jspecify.annotations.Nullable;

/**
 * The macro users whose uplink one small cell has listened to, and the power that they allow it. It
 * is given only measurements and broadcasts. For one thread.
 */
public final class HeardUsers {
  /** With a memory, a user is forgotten after this much silence, or the memory if that is more. */
  public static final double SILENCE_SECONDS = 10;

  /** It looks for silent users once in so many blocks. */
  private static final int FORGET_BLOCKS = 10;

  private final Map<String, TrackedUser> users = new LinkedHashMap<>();
  private final Map<Integer, Unscheduled> unscheduled = new HashMap<>();
  private final int memoryBlocks;
  private final int silenceBlocks;
  private final BiConsumer<String, CrossGain> measured;

  /** Stands for all users of unreadable cells that lie just under the receiver's floor. */
  private @Nullable TrackedUser unheard;

  private double thresholdsDb;
  private int thresholds;
  private @Nullable Neighbourhood around;
  private Set<String> readable = Set.of();
  private double[] smallCellMetres = {};
  private int block;
  private int generation;
  private boolean sensing;
  private int sensingStart;
  private int earlierSensingStart;
  private boolean guessed;

  /** A user that a readable cell serves now. */
  public record Scheduled(String user, String cell) {}

  /**
   * The strictest of a channel's users whose schedule it cannot read, but for those that have
   * changed.
   */
  private record Unscheduled(Demand demand, Strictest strictest, Set<TrackedUser> changed) {}

  /**
   * Starts with nobody heard.
   *
   * @param memoryBlocks 0 to measure each user once after each start of sensing
   * @param silenceBlocks {@link #SILENCE_SECONDS} in blocks
   * @param measured is told each cross gain that rests on an estimate, for the run's metrics
   */
  public HeardUsers(int memoryBlocks, int silenceBlocks, BiConsumer<String, CrossGain> measured) {
    this.memoryBlocks = memoryBlocks;
    this.silenceBlocks = Math.max(memoryBlocks, silenceBlocks);
    this.measured = measured;
  }

  /**
   * Takes the latest that is known of the cells around.
   *
   * @param readableCells the macro cells whose schedules it can read
   */
  public void survey(Neighbourhood latest, Set<String> readableCells) {
    boolean changed = !latest.equals(around);
    if (changed) {
      around = latest;
      smallCellMetres = latest.smallCellMetres();
      users.values().removeIf(tracked -> !latest.macroCells().containsKey(tracked.cell()));
    }
    if (changed || !readableCells.equals(readable)) {
      readable = readableCells;
      generation++;
      unscheduled.clear();
    }
  }

  /** Moves on to a block. */
  public void startBlock(int number, boolean senses) {
    block = number;
    if (senses && !sensing) {
      generation++;
      earlierSensingStart = sensingStart;
      sensingStart = number;
      if (memoryBlocks == 0) {
        users.values().forEach(tracked -> tracked.track.restart());
      }
    }
    sensing = senses;
    if (memoryBlocks > 0
        && number % FORGET_BLOCKS == 0
        && users.values().removeIf(tracked -> tracked.track.lastBlock() < number - silenceBlocks)) {
      unscheduled.clear();
    }
  }

  /**
   * Ends a sensing phase, whose estimates replace the last ones. A user that has been silent
   * through a whole cycle is forgotten.
   */
  public void endSensing(Map<String, UserEstimate> estimates) {
    sensing = false;
    unscheduled.clear();
    users.values().removeIf(tracked -> tracked.track.lastBlock() < earlierSensingStart);
    users.values().forEach(tracked -> tracked.see(estimates.get(tracked.name)));
  }

  /** Returns whether the receiver should measure a user that sends on a channel now. */
  public boolean wants(String user, String cell, int channel) {
    TrackedUser tracked = users.get(user);
    return memoryBlocks > 0
        || sensing
        || tracked == null
        || !tracked.track.isSettled()
        || !tracked.uses(channel)
        || !tracked.cell().equals(cell)
        || (!tracked.track.isHeard() && reads(cell));
  }

  /** Returns a number that changes whenever a user that it did not want may be wanted again. */
  public int generation() {
    return generation;
  }

  /** Returns whether a user's uplink has been heard. */
  public boolean hears(String user) {
    TrackedUser tracked = users.get(user);
    return tracked != null && tracked.track.isHeard();
  }

  /** Returns whether the small cell can read a macro cell's schedule. */
  public boolean reads(String cell) {
    return readable.contains(cell);
  }

  /** Files what was measured of a user's uplink on one channel in this block. */
  public void add(
      String user, UserIdentity identity, int channel, double[] values, double[] floors) {
    TrackedUser tracked =
        users.computeIfAbsent(
            user, name -> new TrackedUser(name, identity, new UplinkTrack(memoryBlocks)));
    if (tracked.sends(identity, channel)) {
      outdate(tracked);
    }
    boolean known = reads(identity.cell());
    boolean heard = known || tracked.track.isHeard();
    if (!heard) {
      Receiver receiver = identity.meter().receiver();
      double threshold = UplinkTrack.threshold(receiver, values.length, floors);
      heard = UplinkTrack.mean(values) - receiver.noiseFloor() > threshold;
      if (!heard && threshold > 0) {
        missed(identity, threshold);
      }
    }
    tracked.track.add(block, values, floors, heard);
    if (!known && tracked.track.isDue()) {
      outdate(tracked);
    }
  }

  /** Only a change in one of the strictest users calls for a look at all the others. */
  private void outdate(TrackedUser tracked) {
    unscheduled.values().removeIf(kept -> kept.strictest().has(tracked));
    unscheduled.values().forEach(kept -> kept.changed().add(tracked));
  }

  /** The typical threshold is taken afresh whenever the count of misses has doubled. */
  private void missed(UserIdentity identity, double threshold) {
    thresholdsDb += Decibels.of(threshold);
    if (Integer.bitCount(++thresholds) == 1) {
      unheard = new TrackedUser("", identity, UplinkTrack.at(thresholdsDb / thresholds));
      unscheduled.clear();
    }
  }

  /** Returns whether, since the last call, it has had to guess the loss of a user under CLPC. */
  public boolean hasGuessed() {
    boolean since = guessed;
    guessed = false;
    return since;
  }

  /** Returns a user's cross gain as last worked out. */
  public Optional<CrossGain> crossGain(String user) {
    TrackedUser tracked = users.get(user);
    return tracked == null ? Optional.empty() : tracked.crossGain();
  }

  /**
   * Returns the highest power that keeps each user who may be served now within a target.
   *
   * @param sharers NaN to count them
   */
  double powerDbm(int channel, List<Scheduled> now, double outage, double sharers, double maxDbm) {
    if (around == null) {
      return maxDbm;
    }
    Demand demand = new Demand(around, smallCellMetres, outage, sharers);
    Strictest strictest = unscheduled(channel, demand);
    for (Scheduled served : now) {
      TrackedUser tracked = known(served);
      if (tracked == null) {
        return Policy.SILENT;
      }
      strictest = strictest.with(tracked, limit(tracked, demand));
    }
    return strictest.powerDbm(sharers, maxDbm);
  }

  private Strictest unscheduled(int channel, Demand demand) {
    Unscheduled kept = unscheduled.get(channel);
    Strictest strictest;
    if (kept == null || !kept.demand().equals(demand)) {
      strictest = among(Strictest.NOBODY, users.values(), channel, demand);
      if (unheard != null && readable.size() < demand.around().macroCells().size()) {
        strictest = strictest.with(unheard, limit(unheard, demand));
      }
    } else if (kept.changed().isEmpty()) {
      return kept.strictest();
    } else {
      strictest = among(kept.strictest(), kept.changed(), channel, demand);
    }
    unscheduled.put(channel, new Unscheduled(demand, strictest, new LinkedHashSet<>()));
    return strictest;
  }

  private Strictest among(Strictest soFar, Iterable<TrackedUser> more, int channel, Demand demand) {
    Strictest strictest = soFar;
    for (TrackedUser tracked : more) {
      if (isAlwaysServed(tracked, channel)) {
        strictest = strictest.with(tracked, limit(tracked, demand));
      }
    }
    return strictest;
  }

  /** Returns the users who may be served now, those that are known to be first. */
  List<HeardUser> list(int channel, List<Scheduled> now, double outage, int sharers) {
    if (around == null) {
      return List.of();
    }
    Demand demand = new Demand(around, smallCellMetres, outage, sharers);
    List<HeardUser> heard = new ArrayList<>();
    for (Scheduled served : now) {
      TrackedUser tracked = known(served);
      heard.add(
          tracked != null
              ? describe(tracked, demand)
              : new HeardUser(
                  served.user(),
                  served.cell(),
                  true,
                  Optional.empty(),
                  Optional.empty(),
                  Policy.SILENT));
    }
    for (TrackedUser tracked : users.values()) {
      if (isAlwaysServed(tracked, channel)) {
        heard.add(describe(tracked, demand));
      }
    }
    return List.copyOf(heard);
  }

  private HeardUser describe(TrackedUser tracked, Demand demand) {
    limit(tracked, demand);
    return new HeardUser(
        tracked.name,
        tracked.cell(),
        reads(tracked.cell()),
        tracked.estimate().flatMap(UserEstimate::usable),
        tracked.crossGain(),
        tracked.powerDbm());
  }

  private @Nullable GuardedUser limit(TrackedUser tracked, Demand demand) {
    GuardedUser limit = tracked.limit(demand, measured);
    guessed |= limit != null && limit.guessed() && !tracked.equals(unheard);
    return limit;
  }

  private @Nullable TrackedUser known(Scheduled served) {
    TrackedUser tracked = users.get(served.user());
    return tracked != null && tracked.cell().equals(served.cell()) ? tracked : null;
  }

  private boolean isAlwaysServed(TrackedUser tracked, int channel) {
    return tracked.track.isHeard() && tracked.uses(channel) && !reads(tracked.cell());
  }
}
