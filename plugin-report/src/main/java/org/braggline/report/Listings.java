package org.braggline.report;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.NoSuchFileException;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.braggline.results.ResultFile;
import org.braggline.results.ResultFolder;

/**
 * Lists a folder's files for the server. A day is listed again only if its folder has changed, or
 * was changing when it was listed. What is kept gives way when memory is short.
 */
final class Listings {
  private final ResultFolder folder;
  private final Map<String, SoftReference<Map<LocalDate, Listing>>> byProduct = new HashMap<>();

  private record Listing(FileTime changed, Instant listed, List<ResultFile> files) {}

  Listings(ResultFolder folder) {
    this.folder = folder;
  }

  /** The files of some products. */
  synchronized Catalogue of(List<String> products) throws IOException {
    Catalogue catalogue = new Catalogue();
    for (String product : products) {
      SoftReference<Map<LocalDate, Listing>> kept = byProduct.remove(product);
      Map<LocalDate, Listing> before = kept == null ? null : kept.get();
      Map<LocalDate, Listing> days = list(product, before == null ? Map.of() : before);
      if (!days.isEmpty()) {
        byProduct.put(product, new SoftReference<>(days));
      }
      days.values().forEach(listing -> catalogue.addAll(listing.files()));
    }
    return catalogue;
  }

  private Map<LocalDate, Listing> list(String product, Map<LocalDate, Listing> before)
      throws IOException {
    Map<LocalDate, Listing> days = new TreeMap<>();
    for (LocalDate day : folder.days(product)) {
      try {
        FileTime changed = folder.changed(product, day);
        Listing listing = before.get(day);
        days.put(
            day,
            listing != null
                    && listing.changed().equals(changed)
                    && ResultFolder.isSettled(changed, listing.listed())
                ? listing
                : new Listing(changed, Instant.now(), folder.files(product, day)));
      } catch (NoSuchFileException e) {
        // The day has been archived meanwhile.
      }
    }
    return days;
  }
}
