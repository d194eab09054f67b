package org.hetsim.mobility.internal;

import org.hetsim.mobility.Point;
import org.hetsim.random.RandomStream;

/** The area between two circles. */
public record Ring(Point centre, double innerMetres, double outerMetres) implements Area {
  @Override
  public Point draw(RandomStream random) {
    double inner = innerMetres * innerMetres;
    double radius = Math.sqrt(inner + random.uniform() * (outerMetres * outerMetres - inner));
    return centre.offset(radius, 2 * Math.PI * random.uniform());
  }
}
