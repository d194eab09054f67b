package org.hetsim.mobility.internal;

import java.util.ArrayList;
import java.util.List;
import org.hetsim.attribute.Arguments;
import org.hetsim.attribute.Declaration;
import org.hetsim.attribute.Parameter;
import org.hetsim.mobility.Mobility;
import org.hetsim.mobility.MobilityModel;
import org.hetsim.mobility.Point;
import org.hetsim.mobility.Trajectory;

/** Follows a movement file: each member of a group takes the track with its number. */
public final class TraceMobility implements MobilityModel {
  private static final Parameter<Trajectory[]> FILE =
      Parameter.of("file", Trajectory[].class, "The trace, relative to the scenario file.");
  private static final Parameter<Point> OFFSET =
      Parameter.of("offset", Point.class, "Added to each position of the trace.").optional();

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "trace", "Follows an ns-2, BonnMotion, SUMO FCD, GPX or CSV file.", FILE, OFFSET);
  }

  @Override
  public Mobility create(Arguments arguments) {
    Point offset = arguments.find(OFFSET).orElse(new Point(0, 0));
    List<Trajectory> shifted = new ArrayList<>();
    for (Trajectory track : arguments.get(FILE)) {
      shifted.add(new Shifted(track, offset));
    }
    return new Tracks(shifted);
  }

  /** The tracks of a file. They also place their nodes, so the network takes them by number. */
  public record Tracks(List<Trajectory> tracks) implements Mobility {
    @Override
    public Trajectory trajectory(Start start) {
      return tracks.get(0);
    }
  }

  private record Shifted(Trajectory track, Point offset) implements Trajectory {
    @Override
    public Point at(double seconds) {
      Point point = track.at(seconds);
      return new Point(point.xMetres() + offset.xMetres(), point.yMetres() + offset.yMetres());
    }

    @Override
    public boolean presentAt(double seconds) {
      return track.presentAt(seconds);
    }
  }
}
