package org.hetsim.study.internal.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.hetsim.input.BadInputException;
import org.hetsim.input.Fault;
import org.hetsim.scenario.internal.Catalog;
import org.hetsim.scenario.internal.Design;
import org.hetsim.scenario.internal.Draft;
import org.hetsim.scenario.internal.Fingerprint;

/**
 * The label of a zip file that holds a scenario with its input files and plugins, laid out as in a
 * result folder.
 *
 * @param name of the zip file
 * @param hash of the driver's scenario
 * @param build a hash of the driver's code
 * @param plugins each plugin's name in the zip file, and the path that the user gave for it
 */
record Parcel(String name, String hash, String build, Map<String, String> plugins)
    implements Serializable {
  private static final String SCENARIO = "scenario.yaml";

  /** Writes a design, and its files under the names that they are mapped by, into a zip file. */
  static Parcel pack(Design design, Map<String, Path> files, Path zip) throws IOException {
    Catalog catalog = design.draft().catalog();
    Map<String, String> plugins = new LinkedHashMap<>();
    try (var out = new ZipOutputStream(Files.newOutputStream(zip))) {
      out.putNextEntry(new ZipEntry(SCENARIO));
      out.write(design.storedYaml().getBytes(StandardCharsets.UTF_8));
      for (Map.Entry<String, Path> file : files.entrySet()) {
        out.putNextEntry(new ZipEntry(file.getKey()));
        Files.copy(file.getValue(), out);
        if (catalog.plugins().contains(file.getValue())) {
          plugins.put(file.getKey(), file.getValue().toString());
        }
      }
    }
    return new Parcel(
        String.valueOf(zip.getFileName()), design.hash(), Fingerprint.ofCode(catalog), plugins);
  }

  /** Reads the design in an empty folder, and refuses one that is not the driver's. */
  Design unpack(Path zip, Path folder) throws IOException {
    try (ZipFile packed = new ZipFile(zip.toFile())) {
      for (ZipEntry entry : Collections.list(packed.entries())) {
        Path file = folder.resolve(entry.getName());
        Files.createDirectories(Objects.requireNonNull(file.getParent()));
        try (InputStream in = packed.getInputStream(entry)) {
          Files.copy(in, file);
        }
      }
    }
    Catalog catalog = Catalog.with(plugins.keySet().stream().map(folder::resolve).toList());
    if (!Fingerprint.ofCode(catalog).equals(build)) {
      throw new BadInputException(
          "--spark",
          0,
          "the build of hetsim or of the models on its class path is not the driver's",
          "Take other copies of them off the executors' class path, and send models with"
              + " --plugin.");
    }
    Design design = Draft.read(folder.resolve(SCENARIO), catalog).check();
    if (!design.hash().equals(hash)) {
      throw new BadInputException(
          "--spark",
          0,
          "the scenario, its input files or its plugins are not those that the driver read",
          "Leave them unchanged while the run starts, and run again.");
    }
    return design;
  }

  /** Returns faults with the user's paths of the plugins, in place of an executor's. */
  List<Fault> asTheUserKnows(List<Fault> faults) {
    List<Fault> renamed = new ArrayList<>();
    for (Fault fault : faults) {
      String source =
          plugins.entrySet().stream()
              .filter(plugin -> fault.source().replace('\\', '/').endsWith("/" + plugin.getKey()))
              .map(Map.Entry::getValue)
              .findFirst()
              .orElse(fault.source());
      renamed.add(new Fault(source, fault.line(), fault.cause(), fault.mend()));
    }
    return renamed;
  }
}
