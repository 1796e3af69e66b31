package org.orthotour.job.commit;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.hadoop.fs.Path;
import org.orthotour.job.storage.PathNames;
import org.orthotour.job.storage.Storage;

/**
 * The files of rows that an output must have.
 *
 * @param sizes in bytes, by the path within the output; 0 where the size is not known
 */
public record Manifest(Map<String, Long> sizes) {
  /** A folder does not hold the rows that were committed to it. */
  static final class Mismatch extends IOException {
    private static final long serialVersionUID = 1L;

    private Mismatch(String message) {
      super(message);
    }
  }

  /**
   * Requires each file at its size, and deletes any file of rows beside them that is not listed.
   */
  void enforce(Storage storage, Path root) throws IOException {
    Map<Path, Map<String, Long>> folders = new HashMap<>();
    for (Map.Entry<String, Long> expected : sizes.entrySet()) {
      Path file = new Path(root, expected.getKey());
      Map<String, Long> listed = folders.get(file.getParent());
      if (listed == null) {
        listed = sizesIn(storage, file.getParent());
        folders.put(file.getParent(), listed);
      }
      Long size = listed.remove(file.getName());
      if (size == null || !fits(expected.getValue(), size)) {
        String state =
            size == null
                ? "is missing"
                : "has %s bytes instead of %s".formatted(size, expected.getValue());
        throw new Mismatch(
            "Nothing was published, because %s %s.".formatted(PathNames.display(file), state));
      }
    }
    for (Map.Entry<Path, Map<String, Long>> folder : folders.entrySet()) {
      for (String name : folder.getValue().keySet()) {
        if (name.matches("part-\\d+\\.parquet")) {
          storage.delete(new Path(folder.getKey(), name));
        }
      }
    }
  }

  static boolean fits(long expected, long size) {
    return size > 0 && (expected == 0 || size == expected);
  }

  static Map<String, Long> sizesIn(Storage storage, Path folder) throws IOException {
    Map<String, Long> sizes = new HashMap<>();
    storage.list(folder).forEach(file -> sizes.put(file.getPath().getName(), file.getLen()));
    return sizes;
  }
}
