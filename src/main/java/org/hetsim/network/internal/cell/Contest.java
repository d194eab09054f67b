package org.hetsim.network.internal.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hetsim.network.internal.clock.Clock;
import org.hetsim.random.RandomStream;
import org.hetsim.random.internal.Keys;
import org.hetsim.scheduling.Candidates;
import org.hetsim.scheduling.UserScheduler;
import org.jspecify.annotations.Nullable;

/**
 * The choice among a channel's users that have data: what its scheduler sees, and the scheduler.
 */
final class Contest implements Candidates {
  private final Clock clock;
  private final long key;
  private final List<Seat> found = new ArrayList<>();
  private List<Seat> waiting = found;
  private UserScheduler scheduler;
  private boolean eachSubblock;

  /** Reported rates, worked out when first asked for; −1 until then. */
  private double[] rates = {};

  private double milliwatts;
  private long turn;
  private boolean askedRates;

  Contest(Clock clock, long key, UserScheduler scheduler) {
    this.clock = clock;
    this.key = key;
    this.scheduler = scheduler;
    use(scheduler);
  }

  void use(UserScheduler next) {
    scheduler = next;
    eachSubblock = next.eachSubblock();
  }

  boolean eachSubblock() {
    return eachSubblock;
  }

  /** Returns whether the last choice went by the users' rates. */
  boolean choseByRate() {
    return askedRates;
  }

  /** Finds the users that have data now, unless all are known to. Returns whether there are any. */
  boolean open(List<Seat> seats, boolean saturated) {
    waiting = saturated ? seats : found;
    found.clear();
    double seconds = clock.seconds();
    for (int s = 0; s < seats.size() && !saturated; s++) {
      if (seats.get(s).user().backlog().hasData(seconds)) {
        found.add(seats.get(s));
      }
    }
    return !waiting.isEmpty();
  }

  /**
   * Returns whom to serve, if anyone.
   *
   * @param holder who was served before in this block
   * @param reportMilliwatts the power on which users base their reports
   */
  @Nullable Seat decide(@Nullable Seat holder, double reportMilliwatts, long blockTurn) {
    askedRates = false;
    if (waiting.size() < 2) {
      return waiting.isEmpty() ? null : waiting.get(0);
    }
    if (!eachSubblock && holder != null && holder.user().backlog().hasData(clock.seconds())) {
      return holder;
    }
    if (rates.length < waiting.size()) {
      rates = new double[2 * waiting.size()];
    }
    Arrays.fill(rates, 0, waiting.size(), -1);
    milliwatts = reportMilliwatts;
    turn = blockTurn;
    return waiting.get(scheduler.pick(this));
  }

  @Override
  public int size() {
    return waiting.size();
  }

  @Override
  public int id(int index) {
    return waiting.get(index).id();
  }

  @Override
  public String name(int index) {
    return waiting.get(index).user().name();
  }

  @Override
  public double rate(int index) {
    Seat seat = waiting.get(index);
    if (rates[index] < 0) {
      askedRates = true;
      rates[index] = seat.reception().reportedRate(milliwatts);
    }
    return rates[index];
  }

  @Override
  public double waitedSeconds(int index) {
    return waiting.get(index).user().backlog().waitedSeconds(clock.seconds());
  }

  @Override
  public long unservedSubblocks(int index) {
    long picked = waiting.get(index).pickedTick();
    return picked < 0 ? Long.MAX_VALUE : clock.tick() - picked;
  }

  @Override
  public long turn() {
    return turn;
  }

  @Override
  public double seconds() {
    return clock.seconds();
  }

  @Override
  public double subblockSeconds() {
    return clock.subblockSeconds();
  }

  /** A stream of its own, since asking for a rate draws from the shared one. */
  @Override
  public RandomStream random() {
    int subblock = clock.subblock();
    return RandomStream.of(subblock == 0 ? key : Keys.child(key, -subblock - 1L)).at(clock.block());
  }
}
