package org.orthotour.job.results;

/** The names of what a command leaves in its OUTPUT. */
public final class OutputFiles {
  public static final String RESULTS = "results";
  public static final String SUMMARY = "summary.json";
  public static final String REPORT = "report.html";
  public static final String MEMO = "_report.json";
  public static final String GENERATED = "_generated.json";
  public static final String HASHES = "_hashes";
  public static final String RUN = "_run.json";
  public static final String SUCCESS = "_SUCCESS";

  private OutputFiles() {}
}
