package org.hetsim;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles a program and a plugin jar against 0.1.0's sources, and runs them on this build. */
class ReleaseOneProgramTest {
  private static final String RELEASE = "63b3dfb";
  private static final Path SOURCES = Path.of("src/test/resources/release-1");
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  @TempDir Path root;

  @Test
  void theyRunUnchanged() throws IOException, InterruptedException {
    Path release = root.resolve("release.zip");
    assumeTrue(checkOut(release), "this needs git and the history back to " + RELEASE);
    Path program = compile("Program", release);
    Path models = compile("Models", release);
    Path jar = root.resolve("models.jar");
    tool("jar", "cf", jar, "-C", models, ".");
    try (FileSystem files = FileSystems.newFileSystem(jar)) {
      Files.write(
          Files.createDirectories(files.getPath("META-INF/services"))
              .resolve("org.hetsim.attribute.Model"),
          Stream.of("Slope", "Haze", "Flat", "Aside", "First", "Ramp")
              .map(name -> "Models$" + name)
              .toList());
    }

    Path errors = root.resolve("errors.txt");
    Process run =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                program + File.pathSeparator + CLASS_PATH,
                "Program",
                jar.toString(),
                root.resolve("results").toString())
            .redirectError(errors.toFile())
            .start();
    String out = new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, run.waitFor(), Files.readString(errors));
    // At 1 km the link loses 130 + 2 dB, so 10 dB over -100 dBm takes 42 dBm. The ramp gives
    // -15 dBm + 1000 m / 100 m, for two of the four blocks.
    assertEquals(
        List.of(
            "macro_power 42.00",
            "power -5.00",
            "report true",
            "mu 1000.00",
            "access 0.50",
            "faults 1"),
        out.lines().toList());
  }

  private static boolean checkOut(Path zip) throws InterruptedException {
    try {
      return new ProcessBuilder("git", "archive", "-o", zip.toString(), RELEASE + ":src/main/java")
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start()
              .waitFor()
          == 0;
    } catch (IOException noGit) {
      return false;
    }
  }

  /** Of the class path the compiler sees only the libraries, and so nothing of this build. */
  private Path compile(String name, Path release) {
    String libraries =
        Stream.of(CLASS_PATH.split(File.pathSeparator, -1))
            .filter(entry -> entry.endsWith(".jar"))
            .collect(Collectors.joining(File.pathSeparator));
    Path classes = root.resolve(name);
    Path source = SOURCES.resolve(name + ".java");
    tool(
        "javac",
        "-encoding",
        "UTF-8",
        "-proc:none",
        "-implicit:none",
        "-sourcepath",
        release,
        "-cp",
        libraries,
        "-d",
        classes,
        source);
    return classes;
  }

  private static void tool(String name, Object... arguments) {
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    var out = new java.io.PrintStream(said, true, StandardCharsets.UTF_8);
    int status =
        ToolProvider.findFirst(name)
            .orElseThrow()
            .run(out, out, Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    assertEquals(0, status, said.toString(StandardCharsets.UTF_8));
  }
}
