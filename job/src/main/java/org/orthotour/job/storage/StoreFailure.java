package org.orthotour.job.storage;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.util.regex.Pattern;
import org.apache.hadoop.security.AccessControlException;
import org.jspecify.annotations.Nullable;

/** The file system did not give what it was asked for. That says nothing about the bytes. */
public final class StoreFailure extends IOException {
  private static final long serialVersionUID = 1L;

  /** As the local disk, GCS and older connectors of Azure word a denial. */
  private static final Pattern DENIAL =
      Pattern.compile("\\(Permission denied\\)|403 Forbidden|, 403, ");

  /** As the connectors of S3, Azure and GCS word a missing bucket. */
  private static final Pattern NO_BUCKET =
      Pattern.compile(
          "NoSuchBucket|(Container|Filesystem)NotFound|(?i:(bucket|container|filesystem) does not exist)");

  public StoreFailure(String message) {
    super(message);
  }

  StoreFailure(Exception cause) {
    super(cause.getMessage() == null ? cause.toString() : cause.getMessage(), cause);
  }

  /** The one among an exception's causes, however a parser has wrapped it. */
  public static @Nullable StoreFailure behind(Throwable thrown) {
    Throwable cause = thrown;
    while (cause != null && !(cause instanceof StoreFailure)) {
      cause = cause.getCause();
    }
    return (StoreFailure) cause;
  }

  /** Whether the store did answer, and has no such file. */
  boolean isAbsence() {
    return getCause() instanceof FileNotFoundException;
  }

  /** Whether the store did answer, and this user may not read. */
  public boolean isDenial() {
    return denies(getCause()) || denies(this);
  }

  /** Whether the store did answer, and would answer the same again: a denial, or no such bucket. */
  public static boolean isFinal(IOException failure) {
    return denies(failure)
        || lacksBucket(failure)
        || (failure.getCause() instanceof IOException cause && isFinal(cause));
  }

  private static boolean denies(@Nullable Throwable failure) {
    return failure instanceof AccessDeniedException
        || failure instanceof AccessControlException
        || (failure != null && DENIAL.matcher(String.valueOf(failure.getMessage())).find());
  }

  private static boolean lacksBucket(IOException failure) {
    return failure.getClass().getSimpleName().equals("UnknownStoreException")
        || NO_BUCKET.matcher(String.valueOf(failure.getMessage())).find();
  }
}
