package twosat.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.StringJoiner;

/** The three files that a run writes. */
final class StageFiles {
  private static final List<Path> ALL =
      List.of(
          Path.of("formula_part1.txt"), Path.of("formula_part2.txt"), Path.of("formula_part3.txt"));

  private StageFiles() {}

  static void remove() throws IOException {
    for (Path file : ALL) {
      Files.deleteIfExists(file);
    }
  }

  static String inBase64() {
    StringJoiner all = new StringJoiner(",");
    for (Path file : ALL) {
      try {
        byte[] bytes = Files.isRegularFile(file) ? Files.readAllBytes(file) : new byte[0];
        all.add(Base64.getEncoder().encodeToString(bytes));
      } catch (IOException error) {
        throw new UncheckedIOException(error);
      }
    }
    return all.toString();
  }
}
