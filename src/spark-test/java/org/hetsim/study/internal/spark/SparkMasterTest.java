package org.hetsim.study.internal.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.Callable;
import org.apache.spark.rpc.RpcEnv;
import org.apache.spark.rpc.netty.RpcEndpointVerifier;
import org.hetsim.input.BadInputException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparkMasterTest {
  private static final String LOOPBACK = "127.0.0.1";

  @BeforeAll
  static void quieten() {
    SparkLog.quieten();
  }

  @ParameterizedTest
  @ValueSource(strings = {"local", "local[3]", "local[*]", "local[2,4]"})
  void localMastersBindToLoopback(String url) throws IOException {
    assertTrue(InetAddress.getByName(Master.find(url).loopback()).isLoopbackAddress());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "local[0]", "local[", "spark://", "spark://127.0.0.1", "spark://[::1]:70000"})
  void malformedMastersAreRefusedWithTheForms(String url) {
    String message = assertThrows(BadInputException.class, () -> Master.find(url)).getMessage();
    assertTrue(message.contains("is not a Spark master") && message.contains("HOST:PORT"), message);
  }

  @Test
  void aClosedPortCannotBeReached() throws IOException {
    try (Socket deaf = new Socket()) {
      deaf.bind(new InetSocketAddress(LOOPBACK, 0));

      assertRefused(deaf.getLocalPort(), "cannot be reached");
    }
  }

  @Test
  void aPortThatStaysSilentIsNoMaster() throws IOException {
    try (ServerSocket silent = new ServerSocket(0, 5, InetAddress.getByName(LOOPBACK))) {
      assertRefused(silent.getLocalPort(), "is no Spark master: it has not answered as one in 6 s");
    }
  }

  @Test
  void aStandaloneClusterNeedsOneAddressThatAnswersAsAMaster() throws IOException {
    RpcEnv server =
        MasterProbe.environment(Cluster.settings(new Master("local", LOOPBACK), "mock"), false);
    try (ServerSocket silent = new ServerSocket(0, 5, InetAddress.getByName(LOOPBACK))) {
      int port = server.address().port();
      assertRefused(port, "is no Spark master: it answers as something else");

      server.setupEndpoint(
          org.apache.spark.deploy.master.Master.ENDPOINT_NAME(),
          new RpcEndpointVerifier(server, null));

      String both = "spark://%1$s:%2$d,%1$s:%3$d".formatted(LOOPBACK, silent.getLocalPort(), port);
      assertEquals(LOOPBACK, Master.find(both).loopback());
    } finally {
      server.shutdown();
    }
  }

  @Test
  void aJavaThatHadoopCannotUseIsNamedAsTheCause() {
    Callable<?> asOnJava23 =
        () -> {
          throw new UnsupportedOperationException("getSubject is not supported");
        };

    String message =
        assertThrows(BadInputException.class, () -> Cluster.requireFitJava(asOnJava23))
            .getMessage();

    assertTrue(message.contains("Subject.getSubject") && message.contains("JDK 17"), message);
  }

  private static void assertRefused(int port, String words) {
    String url = "spark://" + LOOPBACK + ":" + port;
    String message = assertThrows(BadInputException.class, () -> Master.find(url)).getMessage();
    assertTrue(message.contains(url + " " + words), message);
  }
}
