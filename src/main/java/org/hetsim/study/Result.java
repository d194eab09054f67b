package org.hetsim.study;

import java.util.OptionalDouble;

/**
 * A row of a result table: a metric with its 95 % interval. What does not exist is empty.
 *
 * @param point counted from 0
 */
public record Result(
    String variant,
    int point,
    String node,
    String metric,
    String unit,
    OptionalDouble mean,
    OptionalDouble ciLow,
    OptionalDouble ciHigh,
    int replications) {}
