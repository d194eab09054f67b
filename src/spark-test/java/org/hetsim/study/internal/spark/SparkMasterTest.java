package org.hetsim.study.internal.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import org.hetsim.input.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparkMasterTest {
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
  void aStandaloneClusterNeedsOneMasterThatListens() throws IOException {
    InetAddress loopback = InetAddress.getByName("127.0.0.1");
    try (Socket deaf = new Socket();
        ServerSocket listening = new ServerSocket(0, 1, loopback)) {
      deaf.bind(new InetSocketAddress(loopback, 0));
      String down = "spark://127.0.0.1:" + deaf.getLocalPort();

      String message = assertThrows(BadInputException.class, () -> Master.find(down)).getMessage();

      assertTrue(message.contains(down + " cannot be reached"), message);
      assertEquals(
          "127.0.0.1", Master.find(down + ",127.0.0.1:" + listening.getLocalPort()).loopback());
    }
  }
}
