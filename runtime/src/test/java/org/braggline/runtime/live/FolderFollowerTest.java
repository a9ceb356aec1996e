package org.braggline.runtime.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderFollowerTest {
  @TempDir Path in;

  @Test
  void aFileCountsOnceItHasStayedTheSameAndAgainWhenItChanges() throws IOException {
    FolderFollower follower = follower();
    Path file = Files.writeString(Files.createDirectories(in.resolve("2020/03")).resolve("a"), "1");
    assertThat(follower.look().arrived()).isEmpty();
    Files.writeString(file, "12");
    assertThat(follower.look().arrived()).isEmpty();
    assertThat(follower.look().arrived()).containsExactly(Map.entry(file, in));
    assertThat(follower.look().arrived()).isEmpty();
    Files.writeString(file, "123");
    follower.look();
    assertThat(follower.look().arrived()).containsExactly(Map.entry(file, in));
    Files.delete(file);
    assertThat(follower.look().gone()).containsExactly(file);
  }

  @Test
  void temporaryNamesTheOutputAndLinksInACircleAreLeftAlone() throws IOException {
    FolderFollower follower = follower();
    Files.createSymbolicLink(in.resolve("again"), in);
    for (Path file :
        List.of(
            in.resolve(".a.Xy12"),
            in.resolve("a.part"),
            Files.createDirectories(in.resolve("out")).resolve("run.json"))) {
      Files.writeString(file, "1");
    }
    follower.look();
    assertThat(follower.look().arrived()).isEmpty();
    Path whole = Files.move(in.resolve("a.part"), in.resolve("a"));
    follower.look();
    assertThat(follower.look().arrived()).containsExactly(Map.entry(whole, in));
  }

  private FolderFollower follower() {
    return new FolderFollower(
        List.of(in),
        in.resolve("out"),
        Duration.ZERO,
        warning -> {
          throw new AssertionError(warning);
        });
  }
}
