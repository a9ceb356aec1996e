package org.braggline.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.braggline.api.io.InputException;
import org.braggline.api.io.Output;
import org.braggline.api.run.Viewer;
import org.braggline.api.table.Archive;
import org.osgi.service.component.annotations.Component;

/** The viewer, for the commands that show a folder. */
@Component
public final class FolderViewer implements Viewer {
  @Override
  public void report(Path folder, Output output) throws IOException {
    ReportFile.write(folder, output, Status.of(folder), LocalDate.MIN, List.of());
  }

  @Override
  public Server serve(Path folder, String address, int port, List<String> hostNames)
      throws IOException {
    return new WebServer(folder, address, port, hostNames);
  }

  /**
   * The folder that a command is given.
   *
   * @throws InputException if it is no output folder
   */
  static Path folder(String operand) throws IOException {
    Path folder = Path.of(operand);
    if (!Files.isDirectory(folder)) {
      throw new InputException(folder, "is no folder; expected the --out of a run");
    }
    for (String product : Catalogue.products(folder)) {
      if (!new Archive(folder).days(product).isEmpty()) {
        return folder;
      }
    }
    if (!Files.exists(folder.resolve("run.json"))) {
      throw new InputException(folder, "holds no results; expected the --out of a run");
    }
    return folder;
  }
}
