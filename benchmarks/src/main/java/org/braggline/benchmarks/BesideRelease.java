package org.braggline.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Times a pipeline in the last release and in this checkout in turn, each in a Java of its own. */
public final class BesideRelease {
  private static final int ROUNDS = 15;

  private BesideRelease() {}

  /** Takes the release's class path, a folder of inputs, and the release's pipeline file. */
  public static void main(String[] arguments) throws IOException {
    String own = System.getProperty("java.class.path");
    double[] before = new double[ROUNDS];
    double[] now = new double[ROUNDS];
    double[] gains = new double[ROUNDS];
    double[] reading = new double[ROUNDS];
    List<Path> files;
    try (Stream<Path> all = Files.walk(Path.of(arguments[1]), FileVisitOption.FOLLOW_LINKS)) {
      files =
          all.filter(Files::isRegularFile)
              .filter(file -> !file.toString().matches(".*\\.(yaml|json|csv|txt)"))
              .toList();
    }
    try (Side release = new Side(arguments[0], arguments[1], arguments[2]);
        Side checkout = new Side(own, arguments[1], arguments[2])) {
      for (int n = 0; n < ROUNDS; n++) {
        before[n] = release.msPerFile();
        now[n] = checkout.msPerFile();
        gains[n] = before[n] / now[n];
        reading[n] = WarmRuns.readingMs(files);
      }
    }
    System.out.println(ROUNDS + " rounds: median (lowest to highest)");
    WarmRuns.print("The release, ms a file", before);
    WarmRuns.print("Now, ms a file", now);
    WarmRuns.print("Reading, ms a file", reading);
    WarmRuns.print("Times as fast", gains);
  }

  /** A warm {@link OnRequest}, started with the options of this Java. */
  private static final class Side implements AutoCloseable {
    private final Process process;
    private final BufferedReader answers;

    Side(String classPath, String inputs, String pipeline) throws IOException {
      List<String> command = new ArrayList<>();
      command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
      command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
      command.addAll(List.of("-cp", classPath, OnRequest.class.getName(), inputs, pipeline));
      process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
      answers = process.inputReader(UTF_8);
      // Its first answer comes when it is warm, so the two sides do not warm up at once.
      msPerFile();
    }

    double msPerFile() throws IOException {
      process.getOutputStream().write('\n');
      process.getOutputStream().flush();
      String answer = answers.readLine();
      if (answer == null) {
        throw new IOException("a run has failed");
      }
      return Double.parseDouble(answer);
    }

    @Override
    public void close() throws IOException {
      process.getOutputStream().close();
      process.onExit().join();
    }
  }
}
