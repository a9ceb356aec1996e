package org.braggline.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.braggline.api.config.Arguments;
import org.braggline.api.run.Tool;
import org.braggline.api.step.StepInfo;
import org.osgi.service.component.annotations.Component;

/** {@code braggline report}. */
@Component
public final class ReportTool implements Tool {
  @Override
  public StepInfo info() {
    return StepInfo.of("report", "Writes an output folder's report.html anew");
  }

  @Override
  public Operands operands() {
    return new Operands("DIR", 1, 1, "The output folder.");
  }

  @Override
  public Outcome run(List<String> operands, Arguments options, Console console) throws IOException {
    Path folder = FolderViewer.folder(operands.get(0));
    new FolderViewer().report(folder, console.output(folder));
    console.print("Wrote " + folder.resolve(ReportFile.NAME));
    return Outcome.DONE;
  }
}
