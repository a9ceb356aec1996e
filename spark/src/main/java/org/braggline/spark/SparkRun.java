package org.braggline.spark;

import java.io.OutputStreamWriter;
import java.io.Serializable;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Runs each piece of an archive as a Spark task, all into one folder. A task that Spark starts
 * again does only what is missing. A last run on the driver then writes the record and the report
 * of the whole, and gives the exit status.
 */
public final class SparkRun {
  /**
   * Each piece lists all inputs, so they are few, but enough that none holds up the end for long.
   */
  private static final int PIECES_PER_CORE = 4;

  private SparkRun() {}

  /** A piece's exit status and messages. */
  private record Ending(int status, String said) implements Serializable {
    /** A piece without acquisitions has not. */
    boolean failed() {
      return status != 0 && status != 3 && !said.contains("error: nothing usable");
    }
  }

  /** Takes the product's folder, and then the user's arguments. */
  public static void main(String[] arguments) {
    int status;
    try {
      Product product = Product.at(arguments[0]);
      Job job = Job.of(List.of(arguments).subList(1, arguments.length), product::time);
      Optional<Ending> failure =
          spread(arguments[0], job).stream().filter(Ending::failed).findFirst();
      failure.ifPresent(ending -> System.err.print(ending.said()));
      status =
          failure
              .map(Ending::status)
              .orElseGet(
                  () ->
                      product.run(
                          job.last(),
                          new OutputStreamWriter(System.out, Charset.defaultCharset()),
                          new OutputStreamWriter(System.err, Charset.defaultCharset())));
    } catch (IllegalArgumentException e) {
      System.err.println("error: " + e.getMessage());
      status = 2;
    } catch (SparkException e) {
      System.err.println("error: " + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
      status = 1;
    }
    System.exit(status);
  }

  private static List<Ending> spread(String home, Job job) throws SparkException {
    try (JavaSparkContext spark = new JavaSparkContext(new SparkConf().setAppName("Braggline"))) {
      List<List<String>> pieces =
          job.commands(job.pieces().orElse(PIECES_PER_CORE * spark.defaultParallelism()));
      System.err.println("Processing " + pieces.size() + " pieces on " + spark.master());
      return spark
          .parallelize(pieces, pieces.size())
          .map(command -> piece(home, command))
          .collect();
    }
  }

  private static Ending piece(String home, List<String> command) {
    List<String> arguments = new ArrayList<>(command);
    if (!arguments.contains("--threads")) {
      arguments.addAll(1, List.of("--threads", "1"));
    }
    StringWriter said = new StringWriter();
    int status = Product.at(home).run(arguments, Writer.nullWriter(), said);
    if (said.toString().contains("another run is writing")) {
      // That may be an earlier try that is still ending, so Spark tries again.
      throw new IllegalStateException(said.toString());
    }
    return new Ending(status, said.toString());
  }
}
