package org.braggline.runtime.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.braggline.runtime.pipeline.Stage;

/**
 * Entries for the journal, written on a worker thread and entered later, in the order of the jobs.
 */
final class Notes {
  private final List<Consumer<Journal>> entries = Collections.synchronizedList(new ArrayList<>());

  void add(Consumer<Journal> entry) {
    entries.add(entry);
  }

  /** Notes a fault in the code of a stage. */
  void fail(Stage stage, String where, Throwable fault) {
    add(journal -> journal.fail("step '" + stage.name() + "' of " + stage.bundle(), where, fault));
  }

  /** Notes that a file is of no use, naming it if the message does not. */
  void skip(Path file, String message) {
    add(journal -> journal.skip(file, naming(file, message)));
  }

  /** Notes that a job made nothing of a file. */
  void waste(Path file, String message) {
    add(journal -> journal.waste(file, naming(file, message)));
  }

  private static String naming(Path file, String message) {
    return message.startsWith(file.toString()) ? message : file + ": " + message;
  }

  void enterIn(Journal journal) {
    entries.forEach(entry -> entry.accept(journal));
  }
}
