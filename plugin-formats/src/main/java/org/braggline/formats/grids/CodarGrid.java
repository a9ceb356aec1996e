package org.braggline.formats.grids;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.braggline.api.data.Position;
import org.braggline.api.io.FileHead;
import org.braggline.api.io.FileKind;
import org.braggline.api.io.InputException;
import org.braggline.api.io.NumberText;
import org.braggline.api.io.TextFile;
import org.osgi.service.component.annotations.Component;

/**
 * CODAR's combine grid: 27 numbered lines, then x, y, a flag, longitude and latitude of each point.
 * Only flag 0 is open sea.
 */
@Component(service = FileKind.class)
public final class CodarGrid extends GridFile {
  private static final Pattern COUNT =
      Pattern.compile("(?im)^\\h*(\\d{1,7})\\h*!\\h*27\\h+Number\\hof\\hgrid\\hpoints");

  @Override
  public String name() {
    return "CODAR grid";
  }

  @Override
  public boolean recognises(FileHead head) {
    return head.isText() && COUNT.matcher(head.text()).find();
  }

  @Override
  public List<Position> points(Path file) {
    List<String> lines = TextFile.read(file).lines().toList();
    List<Position> points = new ArrayList<>();
    int left = -1;
    for (int n = 0; n < lines.size() && left != 0; n++) {
      Matcher count = COUNT.matcher(lines.get(n));
      String[] words = NumberText.trim(lines.get(n).replaceFirst("!.*", "")).split("\\h+", -1);
      if (left < 0) {
        left = count.find() ? Integer.parseInt(count.group(1)) : -1;
      } else if (!words[0].isEmpty()) {
        if (words.length != 5) {
          throw new InputException(file, n + 1, "expected x, y, flag, longitude and latitude");
        }
        if (words[2].equals("0")) {
          points.add(point(file, n + 1, words[4], words[3]));
        }
        left--;
      }
    }
    if (left != 0) {
      throw new InputException(file, "is truncated: " + left + " of its points are missing");
    }
    return points;
  }
}
