package org.orthotour.job.source;

import java.io.IOException;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.cluster.Cluster;
import org.orthotour.job.cluster.SharedDisk;
import org.orthotour.job.format.InputOptions;
import org.orthotour.job.layout.InstanceReader;
import org.orthotour.job.storage.PathNames;
import org.orthotour.problem.Rules;
import org.orthotour.problem.SizeLimits;

/** A file, a folder or a glob. It is read where it lies, and a file that changes is noticed. */
final class Files implements Source {
  private final Cluster cluster;
  private final Listing listing;
  private final InputOptions options;
  private final boolean mayBeEmpty;
  private @Nullable FileSource described;

  Files(Cluster cluster, Listing listing, InputOptions options, boolean mayBeEmpty) {
    this.mayBeEmpty = mayBeEmpty;
    this.cluster = cluster;
    this.listing = listing;
    this.options = options;
  }

  @Override
  public String name() {
    return PathNames.display(listing.path());
  }

  @Override
  public @Nullable String query() {
    return null;
  }

  @Override
  public void requireApart(Path output) throws IOException {
    Separation.require(cluster.storage(), listing, output);
  }

  @Override
  public void check() {
    described();
  }

  @Override
  public String fingerprint() {
    return listing.fingerprint();
  }

  @Override
  public boolean hasFingerprint(String earlier) {
    return earlier.equals(fingerprint()) || earlier.equals(listing.fingerprintByTime());
  }

  @Override
  public FileSource pin(Path folder) {
    return described();
  }

  @Override
  public Instances read(SizeLimits limits, Rules rules) {
    FileSource files = described();
    InstanceReader reader = files.schema().reader(limits);
    Scan scan = new Scan(cluster.storage(), reader);
    return new Instances(
        reader,
        scan.rows(cluster.spark(), files.chunks(cluster.slots())),
        files.reading(),
        files.warnings(rules));
  }

  private FileSource described() {
    if (described == null) {
      SharedDisk.require(cluster, listing.roots().get(0));
      described =
          mayBeEmpty
              ? FileSource.ofPerhapsNone(cluster, listing, options)
              : FileSource.of(cluster, listing, options);
    }
    return described;
  }
}
