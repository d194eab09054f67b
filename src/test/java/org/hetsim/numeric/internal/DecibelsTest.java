package org.hetsim.numeric.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

class DecibelsTest {
  /** Whole tens of dB are exact powers of ten. */
  @Test
  void theQuickRatioIsRightToTwoUnitsInTheLastPlace() {
    for (int power = -290; power <= 290; power++) {
      double exact = BigDecimal.ONE.scaleByPowerOfTen(power).doubleValue();
      assertEquals(exact, Decibels.quickRatio(10.0 * power), 2 * Math.ulp(exact), "at " + power);
    }
  }

  @Test
  void theQuickRatioKeepsTheEnds() {
    assertEquals(0, Decibels.quickRatio(Double.NEGATIVE_INFINITY));
    assertEquals(Double.POSITIVE_INFINITY, Decibels.quickRatio(4000));
    assertEquals(Double.NaN, Decibels.quickRatio(Double.NaN));
  }
}
