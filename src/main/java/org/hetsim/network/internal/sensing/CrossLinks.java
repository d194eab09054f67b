package org.hetsim.network.internal.sensing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.hetsim.estimation.internal.SampleWindow;
import org.hetsim.input.BadInputException;
import org.hetsim.network.internal.cell.CellChannel;
import org.hetsim.network.internal.clock.Clock;
import org.hetsim.network.internal.spec.Uplink;
import org.hetsim.network.internal.user.User;
import org.hetsim.policy.CrossGain;
import org.hetsim.policy.Policy;
import org.hetsim.policy.internal.CrossMeter;
import org.hetsim.policy.internal.OutageModel;
import org.hetsim.policy.internal.Sighting;
import org.jspecify.annotations.Nullable;

/** What a small cell has heard of each macro user's uplink, and the cross gains that follow. */
final class CrossLinks {
  private static final double[] NONE = {};

  /** With a memory, a gain is measured afresh this often within it. */
  private static final int REFRESHES = 10;

  private final Underlay underlay;
  private final Clock clock;
  private final Score score;
  private final Function<Subject, @Nullable Sighting> sightings;
  private final Map<Subject, Track> tracks = new LinkedHashMap<>();
  private boolean wanted;

  /** 0 to listen only while sensing. */
  private int memoryBlocks;

  private boolean on;

  /** One subject's uplink. The user is the latest one heard, for its kind and for scoring. */
  private static final class Track {
    final SampleWindow window = new SampleWindow(0);
    final Deque<Integer> blocks = new ArrayDeque<>();
    User user;
    Optional<CrossGain> gain = Optional.empty();
    long dueBlock;

    Track(User user) {
      this.user = user;
    }

    void forgetBefore(long block) {
      int count = 0;
      for (; !blocks.isEmpty() && blocks.peekFirst() < block; count++) {
        blocks.removeFirst();
      }
      window.dropBlocks(count);
    }
  }

  CrossLinks(Underlay underlay, Score score, Function<Subject, @Nullable Sighting> sightings) {
    this.underlay = underlay;
    this.score = score;
    this.sightings = sightings;
    clock = underlay.clock();
  }

  /** Listens as a policy asks. What it has heard stays good if that is as before. */
  void serve(Policy policy) {
    boolean listens = policy.usesUplink();
    if (listens && underlay.spec().uplink() == null) {
      throw new BadInputException(
          underlay.cell().node().group().name() + ".policy",
          0,
          "the policy listens to the uplink, and the scenario has none",
          "Add: uplink: {power_control: {model: fractional, p0: -90 dBm, alpha: 0.8}}");
    }
    double seconds = listens ? policy.uplinkMemorySeconds() : 0;
    int blocks = seconds > 0 ? (int) Math.ceil(seconds / clock.frame().seconds(1) - 1e-9) : 0;
    if (listens != wanted || blocks != memoryBlocks) {
      forget();
    }
    wanted = listens;
    memoryBlocks = blocks;
  }

  boolean isWanted() {
    return wanted;
  }

  boolean isOn() {
    return on;
  }

  void startBlock(boolean present, boolean senses) {
    on = wanted && (memoryBlocks > 0 ? present : senses);
  }

  void forget() {
    tracks.clear();
  }

  /** Files what was measured in one block while a user was served. */
  void addBlock(CellChannel channel, User user, double[] values, double[] floors) {
    Track track =
        tracks.computeIfAbsent(underlay.subject(user, channel.channel()), key -> new Track(user));
    if (memoryBlocks > 0 && track.blocks.size() / 2 > memoryBlocks) {
      track.forgetBefore((long) clock.block() - memoryBlocks);
    }
    track.user = user;
    track.window.addBlock(values, NONE, floors);
    track.blocks.addLast(clock.block());
  }

  /** Measures each gain by the new estimates, once sensing has ended. */
  void endSensing() {
    if (memoryBlocks > 0) {
      tracks.values().forEach(track -> track.forgetBefore((long) clock.block() - memoryBlocks));
    }
    tracks.values().removeIf(track -> track.blocks.isEmpty());
    tracks.forEach(
        (subject, track) -> {
          track.dueBlock = 0;
          if (memoryBlocks == 0) {
            measure(subject, track);
            track.forgetBefore(Long.MAX_VALUE);
          }
        });
  }

  /** Returns a subject's gain for a decision in this block. */
  Optional<CrossGain> current(Subject subject) {
    Track track = tracks.get(subject);
    if (track == null) {
      return Optional.empty();
    }
    if (memoryBlocks > 0 && clock.block() >= track.dueBlock) {
      track.forgetBefore((long) clock.block() - memoryBlocks);
      measure(subject, track);
      // While the window is short, each block adds much.
      track.dueBlock = clock.block() + 1L + Math.min(memoryBlocks, track.blocks.size()) / REFRESHES;
    }
    return track.gain;
  }

  /** Returns a subject's gain as last measured. */
  Optional<CrossGain> latest(Subject subject) {
    Track track = tracks.get(subject);
    return track == null ? Optional.empty() : track.gain;
  }

  private void measure(Subject subject, Track track) {
    if (track.blocks.isEmpty()) {
      track.gain = Optional.empty();
      return;
    }
    Uplink uplink = Objects.requireNonNull(underlay.spec().uplink());
    OutageModel.Setting setting = underlay.expectations().of(track.user).setting();
    Sighting sighting = sightings.apply(subject);
    track.gain =
        new CrossMeter(
                setting.link(),
                setting.blockSigmaDb(),
                underlay.settings().receiver(),
                uplink.noiseDbm(),
                uplink::powerDbm)
            .measure(track.window, sighting == null ? Sighting.UNKNOWN : sighting.lastingLoss());
    track.gain.ifPresent(gain -> score.heard(gain, track.user));
  }
}
