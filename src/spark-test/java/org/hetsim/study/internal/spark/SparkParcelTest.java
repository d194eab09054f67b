package org.hetsim.study.internal.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hetsim.input.BadInputException;
import org.hetsim.scenario.internal.Catalog;
import org.hetsim.scenario.internal.Design;
import org.hetsim.scenario.internal.Draft;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SparkParcelTest {
  @TempDir private Path driver;
  @TempDir private Path executor;
  private Path trace;
  private Path zip;
  private Design design;

  @BeforeEach
  void readStudy() throws IOException {
    zip = driver.resolve("study.zip");
    trace = Files.writeString(driver.resolve("walk.csv"), "time,x,y\n0,200,0\n9,210,0\n");
    Path scenario =
        Files.writeString(
            driver.resolve("study.yaml"),
            """
            macro_cells: {mbs: {position: [0 m, 0 m]}}
            macro_users: {mu: {mobility: {model: trace, file: walk.csv}}}
            """);
    design = Draft.read(scenario, Catalog.with(List.of())).check();
  }

  @Test
  void anExecutorNeedsNoneOfTheDriversFiles() throws IOException {
    Parcel parcel = pack();
    Files.delete(trace);

    assertEquals(design.hash(), parcel.unpack(zip, executor).hash());
  }

  @Test
  void anInputThatChangedAfterItWasReadIsRefused() throws IOException {
    Files.writeString(trace, "time,x,y\n0,300,0\n9,310,0\n");

    assertRefused(pack(), "not those that the driver read");
  }

  @Test
  void anotherBuildIsRefused() throws IOException {
    Parcel own = pack();

    assertRefused(new Parcel(own.name(), own.hash(), "another", own.plugins()), "build of hetsim");
  }

  private Parcel pack() throws IOException {
    return Parcel.pack(design, Map.of(design.files().get("walk.csv").copy(), trace), zip);
  }

  private void assertRefused(Parcel parcel, String cause) {
    String message =
        assertThrows(BadInputException.class, () -> parcel.unpack(zip, executor)).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
