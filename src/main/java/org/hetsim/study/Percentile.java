package org.hetsim.study;

import java.util.OptionalDouble;

/**
 * A row of {@code percentiles.csv}: the least value that a share of a group's single users do not
 * exceed, with its 95 % interval. What does not exist is empty.
 *
 * @param point counted from 0
 * @param percentile 5, 10 … 95
 */
public record Percentile(
    String variant,
    int point,
    String node,
    String metric,
    String unit,
    int percentile,
    OptionalDouble value,
    OptionalDouble ciLow,
    OptionalDouble ciHigh) {}
