package org.braggline.example.beamiq;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.braggline.api.io.FileHead;
import org.braggline.api.io.FileKind;
import org.braggline.api.io.NumberText;

/** Tells beam I/Q files from all others, by their first bytes. */
final class BeamIqFile implements FileKind {
  @Override
  public String name() {
    return "beam I/Q recording";
  }

  @Override
  public boolean recognises(FileHead head) {
    return head.size() >= BeamIqHeader.MAGIC.length
        && head.bytes()
            .limit(BeamIqHeader.MAGIC.length)
            .equals(ByteBuffer.wrap(BeamIqHeader.MAGIC));
  }

  @Override
  public boolean resembles(FileHead head) {
    return head.hasExtension("biq");
  }

  @Override
  public Optional<String> pipeline() {
    return Optional.of("beam-iq");
  }

  @Override
  public List<Fact> describe(Path file) throws IOException {
    BeamIqHeader header = BeamIqHeader.read(file);
    return List.of(
        new Fact("station", header.station()),
        new Fact("start", header.start().toString()),
        new Fact("frequency", NumberText.show(header.radarHz() / 1e6, 4) + " MHz"),
        new Fact("cells", Integer.toString(header.cells())),
        new Fact(
            "samples", header.samples() + " of " + NumberText.show(header.sampleS(), 4) + " s"));
  }
}
