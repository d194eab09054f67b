package org.hetsim.network.internal.stage;

import java.util.List;
import org.hetsim.network.internal.cell.CellChannel;
import org.hetsim.network.internal.cell.Connection;
import org.hetsim.network.internal.cell.Resources;
import org.hetsim.network.internal.cell.UplinkConnection;
import org.hetsim.network.internal.clock.Clock;

/** The stage Receive: the SINR of each served user, and of its uplink at its cell. */
final class Receiving {
  private final Clock clock;
  private final double[] others;

  Receiving(Clock clock) {
    this.clock = clock;
    others = new double[clock.subblocks()];
  }

  void receive(List<CellChannel> serving) {
    for (int c = 0; c < serving.size(); c++) {
      Resources resources = serving.get(c).resources();
      Connection connection = resources.served();
      downlink(connection, resources);
      UplinkConnection uplink = connection.uplink();
      if (uplink != null) {
        uplink(uplink, resources);
      }
    }
  }

  private void downlink(Connection connection, Resources resources) {
    double[] macro = resources.fromMacroCells;
    double[] small = resources.fromSmallCells;
    resources.interfered = connection.interference().receive(macro, small);
    double[] snrs = connection.signal().snrsPerMilliwatt();
    double[] milliwatts = resources.milliwatts;
    double[] sinrs = resources.sinrs;
    boolean interfered = resources.interfered;
    for (int j = clock.subblock(), end = clock.spanEnd(); j < end; j++) {
      double snr = milliwatts[j] * snrs[j];
      sinrs[j] = interfered ? snr / (1 + macro[j] + small[j]) : snr;
    }
  }

  private void uplink(UplinkConnection uplink, Resources resources) {
    boolean interfered = uplink.interference().receive(others);
    double[] snrs = uplink.signal().snrsPerMilliwatt();
    for (int j = clock.subblock(), end = clock.spanEnd(); j < end; j++) {
      double snr = uplink.milliwatts() * snrs[j];
      resources.uplinkSinrs[j] = interfered ? snr / (1 + others[j]) : snr;
    }
  }
}
