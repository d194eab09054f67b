package org.hetsim.mobility.internal.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hetsim.mobility.Point;
import org.hetsim.mobility.internal.Square;
import org.jspecify.annotations.Nullable;

/** Site lists often have a row for each sector, band or operator of one mast. This gathers them. */
final class Masts {
  private static final double ONE_PLACE_METRES = 1;
  private static final double LEAST_SQUARE_METRES = 1e-3;

  /** The antennas of one site stand on one roof. Radio heads that share its id may be anywhere. */
  private static final double ONE_ID_METRES = 100;

  private final boolean merging;
  private final double metres;
  private final Map<Square, List<Integer>> grid = new HashMap<>();
  private final Map<String, Integer> byId = new HashMap<>();
  private final List<Site> sites = new ArrayList<>();
  private int sharingPlace;
  private int sharingAzimuth;
  private int farFromId;

  /** Takes how near two rows must be for the later one to be dropped, or null to drop none. */
  Masts(@Nullable Double mergeMetres) {
    merging = mergeMetres != null;
    metres = mergeMetres == null ? ONE_PLACE_METRES : mergeMetres;
  }

  /** Adds a row: as a site, as a sector of an earlier site, or not at all. */
  void add(Point place, Site.Sector row) {
    Integer named = byId.get(row.mast());
    if (named != null
        && sites.get(named).place().distanceMetres(place) > Math.max(metres, ONE_ID_METRES)) {
      named = null;
    }
    int mast = named == null ? near(place) : named;
    boolean hasAzimuth = !Double.isNaN(row.azimuthDegrees());
    if (mast < 0) {
      farFromId += byId.containsKey(row.mast()) ? 1 : 0;
      mast = sites.size();
      grid.computeIfAbsent(square(place), key -> new ArrayList<>(1)).add(mast);
      sites.add(new Site(place, List.of(row)));
    } else if (hasAzimuth) {
      addSector(mast, row);
    } else if (!merging && named == null) {
      sharingPlace++;
      sites.add(new Site(place, List.of(row)));
    }
    if (!row.mast().isEmpty()) {
      byId.putIfAbsent(row.mast(), mast);
    }
  }

  private void addSector(int mast, Site.Sector row) {
    Site site = sites.get(mast);
    boolean repeated =
        site.sectors().stream()
            .anyMatch(other -> (other.azimuthDegrees() - row.azimuthDegrees()) % 360 == 0);
    if (site.sectors().size() <= Sites.MAX_SECTORS && !(repeated && merging)) {
      sharingAzimuth += repeated ? 1 : 0;
      List<Site.Sector> sectors = new ArrayList<>(site.sectors());
      sectors.add(row);
      sites.set(mast, new Site(site.place(), List.copyOf(sectors)));
    }
  }

  /** Returns the nearest mast within the distance, or −1. */
  private int near(Point place) {
    int nearest = -1;
    double least = Math.nextUp(metres);
    for (int i = 0; i < 9; i++) {
      for (int mast : grid.getOrDefault(square(place).shifted(i % 3 - 1, i / 3 - 1), List.of())) {
        double distance = sites.get(mast).place().distanceMetres(place);
        if (distance < least) {
          least = distance;
          nearest = mast;
        }
      }
    }
    return nearest;
  }

  private Square square(Point place) {
    return Square.at(place.xMetres(), place.yMetres(), Math.max(metres, LEAST_SQUARE_METRES));
  }

  List<Site> sites() {
    return sites;
  }

  /** Returns the doubts that arise if the rows are cells. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (sharingPlace > 0) {
      warnings.add(
          sharingPlace
              + " row(s) are at the place of an earlier one. Each is a cell of its own, so they jam"
              + " each other. For one cell on each mast, add 'merge: 1 m'.");
    }
    if (sharingAzimuth > 0) {
      warnings.add(
          sharingAzimuth
              + " row(s) have the mast and the azimuth of an earlier one, as another band would."
              + " Each is a sector of its own, so they jam each other. To keep the first, add"
              + " 'merge: 1 m'.");
    }
    if (farFromId > 0) {
      warnings.add(
          farFromId
              + " row(s) are over 100 m from the first with their id, and are masts of their own.");
    }
    return warnings;
  }
}
