package org.braggline.api.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/**
 * A mistake in something that the user supplied. The message is shown as it is, with no stack
 * trace, so it should name the file, the place, what was expected and what to do.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** A mistake whose place the caller adds. */
  public InputException(String message) {
    super(message);
  }

  /** A mistake in a file as a whole. */
  public InputException(Path file, String problem) {
    super(file + ": " + problem);
  }

  /** A mistake on a line of a file, counted from 1. */
  public InputException(Path file, long line, String problem) {
    super(file + ", line " + line + ": " + problem);
  }

  /** A file that the operating system would not give. */
  public static InputException unreadable(Path file, IOException cause) {
    return new InputException(file, "cannot be read: " + explain(cause));
  }

  /** The cause of a failed read or write in plain words. */
  public static String explain(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof FileAlreadyExistsException existing) {
      return existing.getFile() + " is in the way";
    }
    if (cause instanceof FileSystemException failure && failure.getReason() != null) {
      return failure.getReason();
    }
    return Objects.requireNonNullElse(cause.getMessage(), "input/output error");
  }

  /** A piece of the user's text, shortened and made safe to print inside a message. */
  public static String quote(String text) {
    String shown = text.length() > 60 ? text.substring(0, 57) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
  }

  @Override
  public String getMessage() {
    return Objects.requireNonNullElse(super.getMessage(), "");
  }
}
