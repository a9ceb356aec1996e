package org.braggline.runtime.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** What shows that a file has changed. */
public record FileStamp(long bytes, long modifiedMillis) {
  /** That of a file which is not there. */
  public static final FileStamp ABSENT = new FileStamp(0, Long.MIN_VALUE);

  public static FileStamp of(BasicFileAttributes attributes) {
    return new FileStamp(attributes.size(), attributes.lastModifiedTime().toMillis());
  }

  public static FileStamp of(Path file) {
    try {
      return of(Files.readAttributes(file, BasicFileAttributes.class));
    } catch (IOException e) {
      return ABSENT;
    }
  }
}
