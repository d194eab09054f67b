package org.hetsim.random;

import java.util.function.DoubleUnaryOperator;

/**
 * The layers of Marsaglia and Tsang's ziggurat (2000): boxes of equal area that cover a falling
 * density. Layer i spans 0 ≤ x < width[i] between height[i] and height[i + 1]. Layer 0 stands for
 * the base and the tail beyond width[1].
 */
final class Ziggurat {
  static final int LAYERS = 1024;

  /** The tail's start and a layer's area are those for which the top layer closes at x = 0. */
  static final Ziggurat EXPONENTIAL =
      new Ziggurat(9.256164544265545, 0.00097967899066202, x -> Math.exp(-x), y -> -Math.log(y));

  static final Ziggurat NORMAL =
      new Ziggurat(
          4.038849846109505,
          0.0012263246463530852,
          x -> Math.exp(-x * x / 2),
          y -> Math.sqrt(-2 * Math.log(y)));

  final double[] width = new double[LAYERS + 1];
  final double[] height = new double[LAYERS + 1];

  private final DoubleUnaryOperator density;

  private Ziggurat(
      double tailStart, double area, DoubleUnaryOperator density, DoubleUnaryOperator inverse) {
    this.density = density;
    width[1] = tailStart;
    height[1] = density.applyAsDouble(tailStart);
    width[0] = area / height[1];
    for (int i = 2; i < LAYERS; i++) {
      height[i] = height[i - 1] + area / width[i - 1];
      width[i] = inverse.applyAsDouble(height[i]);
    }
    height[LAYERS] = 1;
  }

  /** Returns whether the point at x, a share of the way up a layer, lies under the density. */
  boolean covers(int layer, double x, double share) {
    return height[layer] + share * (height[layer + 1] - height[layer]) < density.applyAsDouble(x);
  }
}
