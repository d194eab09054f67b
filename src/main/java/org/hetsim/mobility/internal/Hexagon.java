package org.hetsim.mobility.internal;

import org.hetsim.mobility.Point;
import org.hetsim.random.RandomStream;

/**
 * The ground that is nearest to one site of a hexagonal layout, less a disc around the site.
 *
 * @param spacingMetres to the next site, which lies along the x axis
 * @param innerMetres the disc's radius, short of the corners
 */
public record Hexagon(Point centre, double spacingMetres, double innerMetres) implements Area {
  private static final double ROOT_3 = Math.sqrt(3);

  /** Refuses a disc that leaves nothing, where a draw would never end. */
  public Hexagon {
    if (innerMetres >= cornerMetres(spacingMetres)) {
      throw new IllegalArgumentException("a disc of " + innerMetres + " m covers the hexagon");
    }
  }

  /** Returns how far a hexagon's corners are from its site. */
  public static double cornerMetres(double spacingMetres) {
    return spacingMetres / ROOT_3;
  }

  /**
   * Draws in the twelfth between 0° and 30°, then mirrors and turns. The box that it draws from
   * shrinks with what the disc leaves, so a few tries are enough however little that is.
   */
  @Override
  public Point draw(RandomStream random) {
    double right = spacingMetres / 2;
    double top = right / ROOT_3;
    double left = innerMetres * ROOT_3 / 2;
    double bottom = Math.sqrt(Math.max(0, innerMetres * innerMetres - right * right));
    double x;
    double y;
    // The slack ends the draw where rounding leaves no point between the disc and the corner.
    double slackMetres = 1e-12 * spacingMetres;
    do {
      x = left + (right - left) * random.uniform();
      y = bottom + (top - bottom) * random.uniform();
    } while (y * ROOT_3 > x + slackMetres || Math.sqrt(x * x + y * y) < innerMetres - slackMetres);
    int twelfth = (int) (12 * random.uniform());
    double turn = (twelfth >> 1) * Math.PI / 3;
    return centre.offset(x, turn).offset(twelfth % 2 == 0 ? y : -y, turn + Math.PI / 2);
  }
}
