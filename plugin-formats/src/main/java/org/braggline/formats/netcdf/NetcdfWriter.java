package org.braggline.formats.netcdf;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.braggline.api.config.Parameter;
import org.braggline.api.data.Currents;
import org.braggline.api.data.Radials;
import org.braggline.api.io.Output;
import org.braggline.api.step.Batch;
import org.braggline.api.step.Context;
import org.braggline.api.step.StepInfo;
import org.braggline.api.step.WriteStep;
import org.braggline.api.table.Tabular;
import org.braggline.formats.Metadata;
import org.braggline.formats.Sheet;
import org.braggline.formats.frames.NetworkFrames;
import org.osgi.service.component.annotations.Component;

/**
 * Writes CF NetCDF: radials and current vectors by the European model, whose variables hold more
 * than their tables do, and every other product by its declaration.
 */
@Component
public final class NetcdfWriter implements WriteStep<Tabular> {
  static final String HISTORY = "Made by Braggline";

  private static final List<Metadata> METADATA =
      List.of(
          Metadata.TITLE,
          Metadata.SUMMARY,
          Metadata.INSTITUTION,
          Metadata.INSTITUTION_EDMO_CODE,
          Metadata.NETWORK,
          Metadata.SITE_CODE,
          Metadata.DATA_MODE,
          Metadata.MANUFACTURER,
          Metadata.DOA_ESTIMATION_METHOD,
          Metadata.CALIBRATION_TYPE,
          Metadata.LAST_CALIBRATION_DATE,
          Metadata.LICENSE,
          Metadata.CITATION,
          Metadata.PUBLISHER_NAME,
          Metadata.PUBLISHER_EMAIL,
          Metadata.PUBLISHER_URL);

  @Override
  public StepInfo info() {
    return StepInfo.of("formats.netcdf", "Writes each product as CF NetCDF files")
        .withSiteKeys(
            Stream.concat(METADATA.stream().map(Metadata::key), NetworkFrames.KEYS.stream())
                .toArray(Parameter<?>[]::new));
  }

  @Override
  public Class<Tabular> input() {
    return Tabular.class;
  }

  @Override
  public void write(Batch<Tabular> batch, Output output, Context context) throws IOException {
    for (Sheet sheet : Sheet.of(batch, context)) {
      if (sheet.blocks().stream().anyMatch(WaveSpectra::goWith)) {
        writeSpectra(batch, sheet, output, context);
      }
      List<Batch.Result<Tabular>> results =
          sheet.blocks().stream().map(Sheet.Block::result).toList();
      boolean european =
          results.stream()
              .allMatch(
                  result ->
                      result.value() instanceof Radials || result.value() instanceof Currents);
      if (sheet.rows() == 0 || !(european || CurrentGrid.suits(sheet))) {
        sheet.store(
            batch,
            "nc",
            output,
            out -> described(PointTable.of(sheet), sheet, context).writeTo(out));
        continue;
      }
      for (int n = 0; n < results.size(); n++) {
        Tabular map = results.get(n).value();
        if (sheet.blocks().get(n).table().rows() > 0) {
          output.write(
              Sheet.mapPath(batch, sheet.product().name(), results, n, "nc"),
              described(
                      map instanceof Radials radials
                          ? MapVariables.of(radials, sheet.blocks().get(n).table(), context)
                          : map instanceof Currents currents
                              ? MapVariables.of(
                                  currents, sheet.blocks().get(n).table(), context.geography())
                              : CurrentGrid.of(
                                  sheet.blocks().get(n), sheet.variables(), context.geography()),
                      sheet,
                      context)
                  ::writeTo);
        }
      }
    }
  }

  private static void writeSpectra(
      Batch<Tabular> batch, Sheet sheet, Output output, Context context) throws IOException {
    List<Batch.Result<Tabular>> results = sheet.blocks().stream().map(Sheet.Block::result).toList();
    for (int n = 0; n < results.size(); n++) {
      String path = Sheet.mapPath(batch, WaveSpectra.FOLDER, results, n, "nc");
      Optional<ClassicFile> spectra = WaveSpectra.of(results.get(n).value(), results.get(n).step());
      if (spectra.isPresent()) {
        output.write(path, described(spectra.get(), sheet, context)::writeTo);
      } else {
        output.remove(path);
      }
    }
  }

  /** There is no date of creation, so that the same results give the same bytes. */
  private static ClassicFile described(ClassicFile file, Sheet sheet, Context context) {
    String time = sheet.blocks().get(0).result().time().toString();
    file.global()
        .text(
            "Conventions",
            "CF-1.11",
            "title",
            "HF radar " + sheet.product().name(),
            "summary",
            sheet.product().title(),
            "source",
            "coastal HF radar",
            "history",
            HISTORY,
            "time_coverage_start",
            time);
    METADATA.forEach(item -> file.global().text(item.attribute(), item.in(context.site())));
    return file;
  }
}
