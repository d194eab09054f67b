package org.hetsim.network.internal.sensing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hetsim.network.internal.cell.CellChannel;
import org.hetsim.network.internal.cell.MacroBaseStation;
import org.hetsim.network.internal.cell.Observer;
import org.hetsim.network.internal.clock.Clock;
import org.hetsim.network.internal.spec.Settings;
import org.hetsim.network.internal.tally.Sources;
import org.hetsim.network.internal.user.User;
import org.hetsim.policy.Policy;
import org.hetsim.policy.internal.HeardUsers;
import org.hetsim.policy.internal.UserEstimate;
import org.hetsim.policy.internal.UserIdentity;
import org.jspecify.annotations.Nullable;

/**
 * Listens to all macro cells within a small cell's reach, for a policy with a {@link
 * Policy#decodeSinrDb}: to their users' uplink, and while sensing to their downlink toward each
 * user that it has heard. What it measures goes to {@link HeardUsers}.
 */
final class NeighbourListeners implements Observer {
  /** It looks at the cells' reference signals and broadcasts once in so many blocks. */
  private static final int SURVEY_BLOCKS = 10;

  private final Underlay underlay;
  private final SensingReceiver receiver;
  private final EstimationMetrics metrics;
  private final Sources sources;
  private final Clock clock;
  private final Map<MacroBaseStation, Neighbour> neighbours = new LinkedHashMap<>();
  private final Map<CellChannel, Background> uplinks = new HashMap<>();
  private final Map<CellChannel, Background> downlinks = new HashMap<>();

  /** For the metrics, which hold each cross gain against the truth. */
  private final Map<String, User> users = new HashMap<>();

  private final List<Neighbour> inReach = new ArrayList<>();
  private final List<Neighbour> readable = new ArrayList<>();
  private @Nullable HeardUsers heard;
  private double decodeDb;
  private int memoryBlocks;
  private int surveyBlock;
  private boolean on;

  /**
   * The listeners to one macro cell. The small cell has those to its own cell's downlink anyway.
   */
  private final class Neighbour implements UplinkListener.Sink {
    final Underlay view;
    final String name;
    final DownlinkWindows windows;
    final List<Observer> listeners = new ArrayList<>();

    /** The connections that need no more listening, which saves a look-up in each subblock. */
    final BitSet settled = new BitSet();

    int generation;

    Neighbour(MacroBaseStation macro) {
      view = underlay.toward(macro);
      name = macro.cell().radio().name();
      windows = new DownlinkWindows(view, receiver, metrics);
      List<CellChannel> own = underlay.cell().channels();
      for (int c = 0; c < Math.min(own.size(), macro.cell().channels().size()); c++) {
        CellChannel channel = macro.cell().channels().get(c);
        Background uplink =
            uplinks.computeIfAbsent(own.get(c), key -> new Background(underlay, key, true, true));
        listeners.add(new UplinkListener(view, this, channel, receiver.meter(), uplink));
        if (!view.isOwnMacro()) {
          Background downlink =
              downlinks.computeIfAbsent(
                  own.get(c), key -> new Background(underlay, key, false, true));
          listeners.add(
              new DownlinkListener(
                  view,
                  receiver,
                  windows,
                  channel,
                  downlink,
                  user -> heard().hears(user.name()),
                  sources));
        }
      }
    }

    @Override
    public boolean wants(CellChannel channel, User user) {
      if (generation != heard().generation()) {
        generation = heard().generation();
        settled.clear();
      }
      int bit =
          channel.resources().served().id() * channel.cell().channels().size() + channel.channel();
      if (!settled.get(bit) && !heard().wants(user.name(), name, channel.channel())) {
        settled.set(bit);
      }
      return !settled.get(bit);
    }

    @Override
    public void addBlock(CellChannel channel, User user, double[] values, double[] floors) {
      UserPriors.Kind kind = view.priors().of(user);
      double targetDb =
          underlay.settings().assumptions().aboutTarget(user.settings().targetSnrDb());
      users.put(user.name(), user);
      heard()
          .add(
              user.name(),
              new UserIdentity(
                  name,
                  targetDb,
                  user.settings().attach() == Settings.Attach.STRONGEST,
                  kind.prior(),
                  view.crossGainEstimator(kind)),
              channel.channel(),
              values,
              floors);
    }
  }

  NeighbourListeners(
      Underlay underlay, SensingReceiver receiver, EstimationMetrics metrics, Sources sources) {
    this.underlay = underlay;
    this.receiver = receiver;
    this.metrics = metrics;
    this.sources = sources;
    clock = underlay.clock();
  }

  /** Listens as a policy asks. What it has heard stays good if the memory is as before. */
  void serve(Policy policy) {
    boolean wanted = Underlay.hearsAllCells(policy);
    int blocks = wanted ? underlay.blocksIn(policy.uplinkMemorySeconds()) : 0;
    decodeDb = wanted ? policy.decodeSinrDb().getAsDouble() : 0;
    surveyBlock = 0;
    if (wanted != (heard != null) || blocks != memoryBlocks) {
      memoryBlocks = blocks;
      restart(wanted);
    }
  }

  /** Drops all that it has heard. */
  void forget() {
    restart(heard != null);
  }

  private void restart(boolean wanted) {
    neighbours.clear();
    inReach.clear();
    readable.clear();
    surveyBlock = 0;
    heard =
        wanted
            ? new HeardUsers(
                memoryBlocks,
                underlay.blocksIn(HeardUsers.SILENCE_SECONDS),
                (name, gain) -> metrics.heard(gain, Objects.requireNonNull(users.get(name))))
            : null;
  }

  void forgetWindows() {
    neighbours.values().forEach(neighbour -> neighbour.windows.forget());
  }

  /** Returns the users that it has heard, unless the policy has no use for them. */
  @Nullable HeardUsers heardUsers() {
    return heard;
  }

  private HeardUsers heard() {
    return Objects.requireNonNull(heard);
  }

  void startBlock(boolean present, boolean senses) {
    on = present && heard != null;
    if (!on) {
      return;
    }
    if (clock.block() >= surveyBlock) {
      surveyBlock = clock.block() + SURVEY_BLOCKS;
      survey();
    }
    heard().startBlock(clock.block(), senses);
  }

  private void survey() {
    List<MacroBaseStation> macroCells = underlay.macroCellsInReach(0).toList();
    heard()
        .survey(
            CellSurvey.of(underlay, macroCells),
            CellSurvey.readable(underlay, macroCells, decodeDb));
    inReach.clear();
    readable.clear();
    for (MacroBaseStation macro : macroCells) {
      Neighbour neighbour = neighbours.computeIfAbsent(macro, Neighbour::new);
      inReach.add(neighbour);
      if (heard().reads(neighbour.name)) {
        readable.add(neighbour);
      }
    }
  }

  /** Returns whom the macro cells that it can read serve now on a channel. */
  List<HeardUsers.Scheduled> scheduled(int channel) {
    List<HeardUsers.Scheduled> scheduled = new ArrayList<>(readable.size());
    for (Neighbour neighbour : readable) {
      List<CellChannel> channels = neighbour.view.macro().cell().channels();
      User user = channel < channels.size() ? channels.get(channel).scheduled() : null;
      if (user != null) {
        scheduled.add(new HeardUsers.Scheduled(user.name(), neighbour.name));
      }
    }
    return scheduled;
  }

  /** Makes the other cells' estimates, and hands them on with those of its own macro cell. */
  void endSensing(Map<String, UserEstimate> own) {
    if (heard != null) {
      Map<String, UserEstimate> estimates = new HashMap<>(own);
      for (Neighbour neighbour : neighbours.values()) {
        neighbour.windows.estimateAll(
            (key, user, estimate) -> estimates.put(user.name(), estimate));
      }
      heard().endSensing(estimates);
    }
  }

  @Override
  public void observe() {
    for (int n = 0; on && n < inReach.size(); n++) {
      inReach.get(n).listeners.forEach(Observer::observe);
    }
  }

  @Override
  public void endBlock() {
    for (int n = 0; on && n < inReach.size(); n++) {
      inReach.get(n).listeners.forEach(Observer::endBlock);
    }
  }
}
